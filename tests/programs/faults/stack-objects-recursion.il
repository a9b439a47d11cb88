
// Metadata version: v4.0.30319
.assembly extern mscorlib
{
  .publickeytoken = (B7 7A 5C 56 19 34 E0 89 )                         // .z\V.4..
  .ver 4:0:0:0
}
.assembly 'stack-objects-recursion'
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                             63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.
  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'stack-objects-recursion.exe'
// MVID: {74AE7203-7E2E-437C-A6AB-B509189F38CC}
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi beforefieldinit P
       extends [mscorlib]System.Object
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [mscorlib]System.Object::.ctor()
    IL_0006:  ret
  } // end of method P::.ctor

  .method private hidebysig static int32 
          Walk(int32 n) cil managed
  {
    // Code size       97 (0x61)
    .maxstack  4
    .locals init (int32[] V_0,
             int32[] V_1)
    IL_0000:  ldarg.0
    IL_0001:  brtrue     IL_0008

    IL_0006:  ldc.i4.0
    IL_0007:  ret

    IL_0008:  ldarg.0
    IL_0009:  ldc.i4.s   100
    IL_000b:  rem
    IL_000c:  brfalse    IL_001c

    IL_0011:  ldarg.0
    IL_0012:  ldc.i4.1
    IL_0013:  sub
    IL_0014:  call       int32 P::Walk(int32)
    IL_0019:  ldc.i4.1
    IL_001a:  add
    IL_001b:  ret

    IL_001c:  ldc.i4.s   26
    IL_001e:  newarr     [mscorlib]System.Int32
    IL_0023:  stloc.0
    IL_0024:  ldc.i4.s   50
    IL_0026:  newarr     [mscorlib]System.Int32
    IL_002b:  stloc.1
    IL_002c:  ldloc.0
    IL_002d:  ldarg.0
    IL_002e:  ldc.i4.s   26
    IL_0030:  rem
    IL_0031:  ldelema    [mscorlib]System.Int32
    IL_0036:  dup
    IL_0037:  ldind.i4
    IL_0038:  ldc.i4.1
    IL_0039:  add
    IL_003a:  stind.i4
    IL_003b:  ldloc.1
    IL_003c:  ldarg.0
    IL_003d:  ldc.i4.s   50
    IL_003f:  rem
    IL_0040:  ldelema    [mscorlib]System.Int32
    IL_0045:  dup
    IL_0046:  ldind.i4
    IL_0047:  ldc.i4.1
    IL_0048:  add
    IL_0049:  stind.i4
    IL_004a:  ldarg.0
    IL_004b:  ldc.i4.1
    IL_004c:  sub
    IL_004d:  call       int32 P::Walk(int32)
    IL_0052:  ldloc.0
    IL_0053:  ldarg.0
    IL_0054:  ldc.i4.s   13
    IL_0056:  rem
    IL_0057:  ldelem.i4
    IL_0058:  add
    IL_0059:  ldloc.1
    IL_005a:  ldarg.0
    IL_005b:  ldc.i4.s   25
    IL_005d:  rem
    IL_005e:  ldelem.i4
    IL_005f:  add
    IL_0060:  ret
  } // end of method P::Walk

  .method private hidebysig static void  Main(string[] a) cil managed
  {
    .entrypoint
    // Code size       20 (0x14)
    .maxstack  8
    IL_0000:  ldc.i4     0x7530
    IL_0005:  ldarg.0
    IL_0006:  ldlen
    IL_0007:  conv.i4
    IL_0008:  add
    IL_0009:  call       int32 P::Walk(int32)
    IL_000e:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_0013:  ret
  } // end of method P::Main

} // end of class P


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
