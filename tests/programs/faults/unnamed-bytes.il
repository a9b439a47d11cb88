
// Metadata version: v4.0.30319
.module extern 'libc.so.6'
.assembly extern mscorlib
{
  .publickeytoken = (B7 7A 5C 56 19 34 E0 89 )                         // .z\V.4..
  .ver 4:0:0:0
}
.assembly 'unnamed-bytes'
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                             63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.
  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'unnamed-bytes.exe'
// MVID: {0377822A-DDA5-4797-B69E-38D9DEF2CE56}
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY


// =============== CLASS MEMBERS DECLARATION ===================

.class private explicit ansi sealed beforefieldinit Gap
       extends [mscorlib]System.ValueType
{
  .field [0] public uint8 first
  .field [7] public uint8 last
} // end of class Gap

.class private sequential ansi sealed beforefieldinit Outer
       extends [mscorlib]System.ValueType
{
  .field public valuetype Gap gap
} // end of class Outer

.class private auto ansi beforefieldinit P
       extends [mscorlib]System.Object
{
  .field private static valuetype Outer savedOuter
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [mscorlib]System.Object::.ctor()
    IL_0006:  ret
  } // end of method P::.ctor

  .method private hidebysig static pinvokeimpl("libc.so.6" winapi) 
          native int  strcpy(valuetype Outer& 'to',
                             string from) cil managed preservesig
  {
  }
  .method private hidebysig static pinvokeimpl("libc.so.6" winapi) 
          int32  strlen(valuetype Outer& text) cil managed preservesig
  {
  }
  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       76 (0x4c)
    .maxstack  2
    .locals init (valuetype Outer V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    Outer
    IL_0008:  ldloca.s   V_0
    IL_000a:  ldstr      "seven.."
    IL_000f:  call       native int P::strcpy(valuetype Outer&,
                                              string)
    IL_0014:  pop
    IL_0015:  ldloc.0
    IL_0016:  stsfld     valuetype Outer P::savedOuter
    IL_001b:  ldsflda    valuetype Outer P::savedOuter
    IL_0020:  call       int32 P::strlen(valuetype Outer&)
    IL_0025:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_002a:  ldloca.s   V_0
    IL_002c:  initobj    Outer
    IL_0032:  ldloca.s   V_0
    IL_0034:  ldflda     valuetype Gap Outer::gap
    IL_0039:  ldc.i4.1
    IL_003a:  stfld      uint8 Gap::first
    IL_003f:  ldloca.s   V_0
    IL_0041:  call       int32 P::strlen(valuetype Outer&)
    IL_0046:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_004b:  ret
  } // end of method P::Main

} // end of class P


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
