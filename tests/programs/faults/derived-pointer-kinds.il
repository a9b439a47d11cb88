
// Metadata version: v4.0.30319
.assembly extern mscorlib
{
  .publickeytoken = (B7 7A 5C 56 19 34 E0 89 )                         // .z\V.4..
  .ver 4:0:0:0
}
.assembly 'derived-pointer-kinds'
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                             63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.
  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'derived-pointer-kinds.exe'
// MVID: {5F20BB58-5EC9-4D68-ACF9-EB8F9E693A9F}
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi beforefieldinit P
       extends [mscorlib]System.Object
{
  .field private static object sink
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [mscorlib]System.Object::.ctor()
    IL_0006:  ret
  } // end of method P::.ctor

  .method private hidebysig static int64[] 
          Fill(int64 n,
               int64 v) cil managed noinlining
  {
    // Code size       33 (0x21)
    .maxstack  3
    .locals init (int64[] V_0,
             int32 V_1)
    IL_0000:  ldarg.0
    IL_0001:  conv.ovf.i
    IL_0002:  newarr     [mscorlib]System.Int64
    IL_0007:  stloc.0
    IL_0008:  ldc.i4.0
    IL_0009:  stloc.1
    IL_000a:  br         IL_0017

    IL_000f:  ldloc.0
    IL_0010:  ldloc.1
    IL_0011:  ldarg.1
    IL_0012:  stelem.i8
    IL_0013:  ldloc.1
    IL_0014:  ldc.i4.1
    IL_0015:  add
    IL_0016:  stloc.1
    IL_0017:  ldloc.1
    IL_0018:  conv.i8
    IL_0019:  ldarg.0
    IL_001a:  blt        IL_000f

    IL_001f:  ldloc.0
    IL_0020:  ret
  } // end of method P::Fill

  .method private hidebysig static void  Work() cil managed noinlining
  {
    // Code size       29 (0x1d)
    .maxstack  8
    IL_0000:  ldc.i4     0x12c
    IL_0005:  conv.i8
    IL_0006:  ldc.i4.m1
    IL_0007:  conv.i8
    IL_0008:  call       int64[] P::Fill(int64,
                                         int64)
    IL_000d:  stsfld     object P::sink
    IL_0012:  ldsfld     object P::sink
    IL_0017:  call       void [mscorlib]System.GC::KeepAlive(object)
    IL_001c:  ret
  } // end of method P::Work

  .method private hidebysig static int64 
          Rounds(int64 n,
                 int64 delay,
                 int64 rounds) cil managed noinlining
  {
    // Code size       142 (0x8e)
    .maxstack  4
    .locals init (int64 V_0,
             int64 V_1,
             int64[] V_2,
             int64 V_3,
             int64 V_4,
             int64 V_5,
             int64 V_6)
    IL_0000:  ldc.i4.0
    IL_0001:  conv.i8
    IL_0002:  stloc.0
    IL_0003:  ldc.i4.0
    IL_0004:  conv.i8
    IL_0005:  stloc.1
    IL_0006:  br         IL_0085

    IL_000b:  ldarg.0
    IL_000c:  ldloc.1
    IL_000d:  ldc.i4.1
    IL_000e:  conv.i8
    IL_000f:  add
    IL_0010:  call       int64[] P::Fill(int64,
                                         int64)
    IL_0015:  stloc.2
    IL_0016:  ldc.i4.0
    IL_0017:  conv.i8
    IL_0018:  stloc.3
    IL_0019:  br         IL_0074

    IL_001e:  ldc.i4.0
    IL_001f:  conv.i8
    IL_0020:  stloc.s    V_4
    IL_0022:  br         IL_0061

    IL_0027:  ldloc.3
    IL_0028:  ldloc.s    V_4
    IL_002a:  add
    IL_002b:  ldarg.1
    IL_002c:  sub
    IL_002d:  stloc.s    V_5
    IL_002f:  ldloc.s    V_5
    IL_0031:  ldc.i4.0
    IL_0032:  conv.i8
    IL_0033:  blt        IL_005a

    IL_0038:  ldloc.s    V_5
    IL_003a:  ldloc.2
    IL_003b:  ldlen
    IL_003c:  conv.i4
    IL_003d:  conv.i8
    IL_003e:  bge        IL_005a

    IL_0043:  ldloc.0
    IL_0044:  ldloc.2
    IL_0045:  ldloc.s    V_5
    IL_0047:  conv.ovf.i
    IL_0048:  ldelema    [mscorlib]System.Int64
    IL_004d:  dup
    IL_004e:  ldind.i8
    IL_004f:  dup
    IL_0050:  stloc.s    V_6
    IL_0052:  ldc.i4.1
    IL_0053:  conv.i8
    IL_0054:  add
    IL_0055:  stind.i8
    IL_0056:  ldloc.s    V_6
    IL_0058:  add
    IL_0059:  stloc.0
    IL_005a:  ldloc.s    V_4
    IL_005c:  ldc.i4.1
    IL_005d:  conv.i8
    IL_005e:  add
    IL_005f:  stloc.s    V_4
    IL_0061:  ldloc.s    V_4
    IL_0063:  ldc.i4.4
    IL_0064:  conv.i8
    IL_0065:  blt        IL_0027

    IL_006a:  call       void P::Work()
    IL_006f:  ldloc.3
    IL_0070:  ldc.i4.1
    IL_0071:  conv.i8
    IL_0072:  add
    IL_0073:  stloc.3
    IL_0074:  ldloc.3
    IL_0075:  ldc.i4     0x8fc
    IL_007a:  conv.i8
    IL_007b:  blt        IL_001e

    IL_0080:  ldloc.1
    IL_0081:  ldc.i4.1
    IL_0082:  conv.i8
    IL_0083:  add
    IL_0084:  stloc.1
    IL_0085:  ldloc.1
    IL_0086:  ldarg.2
    IL_0087:  blt        IL_000b

    IL_008c:  ldloc.0
    IL_008d:  ret
  } // end of method P::Rounds

  .method private hidebysig static void  Endless(int64 n,
                                                 int64 delay) cil managed noinlining
  {
    // Code size       93 (0x5d)
    .maxstack  3
    .locals init (int64[] V_0,
             int64 V_1,
             int64 V_2,
             int64 V_3,
             int64 V_4)
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.1
    IL_0002:  conv.i8
    IL_0003:  call       int64[] P::Fill(int64,
                                         int64)
    IL_0008:  stloc.0
    IL_0009:  ldc.i4.0
    IL_000a:  conv.i8
    IL_000b:  stloc.1
    IL_000c:  ldc.i4.0
    IL_000d:  conv.i8
    IL_000e:  stloc.2
    IL_000f:  br         IL_0058

    IL_0014:  ldc.i4.0
    IL_0015:  conv.i8
    IL_0016:  stloc.3
    IL_0017:  br         IL_0044

    IL_001c:  ldloc.2
    IL_001d:  ldloc.3
    IL_001e:  add
    IL_001f:  ldarg.1
    IL_0020:  sub
    IL_0021:  stloc.s    V_4
    IL_0023:  ldloc.s    V_4
    IL_0025:  ldc.i4.0
    IL_0026:  conv.i8
    IL_0027:  blt        IL_003f

    IL_002c:  ldloc.s    V_4
    IL_002e:  ldloc.0
    IL_002f:  ldlen
    IL_0030:  conv.i4
    IL_0031:  conv.i8
    IL_0032:  bge        IL_003f

    IL_0037:  ldloc.1
    IL_0038:  ldloc.0
    IL_0039:  ldloc.s    V_4
    IL_003b:  conv.ovf.i
    IL_003c:  ldelem.i8
    IL_003d:  add
    IL_003e:  stloc.1
    IL_003f:  ldloc.3
    IL_0040:  ldc.i4.1
    IL_0041:  conv.i8
    IL_0042:  add
    IL_0043:  stloc.3
    IL_0044:  ldloc.3
    IL_0045:  ldc.i4.4
    IL_0046:  conv.i8
    IL_0047:  blt        IL_001c

    IL_004c:  ldloc.2
    IL_004d:  ldloc.1
    IL_004e:  call       void P::Step(int64,
                                      int64)
    IL_0053:  ldloc.2
    IL_0054:  ldc.i4.1
    IL_0055:  conv.i8
    IL_0056:  add
    IL_0057:  stloc.2
    IL_0058:  br         IL_0014
  } // end of method P::Endless

  .method private hidebysig static void  Step(int64 t,
                                              int64 sum) cil managed noinlining
  {
    // Code size       37 (0x25)
    .maxstack  8
    IL_0000:  call       void P::Work()
    IL_0005:  ldarg.0
    IL_0006:  ldc.i4     0x8fc
    IL_000b:  conv.i8
    IL_000c:  bne.un     IL_0024

    IL_0011:  ldarga.s   sum
    IL_0013:  constrained. [mscorlib]System.Int64
    IL_0019:  callvirt   instance string [mscorlib]System.Object::ToString()
    IL_001e:  newobj     instance void [mscorlib]System.Exception::.ctor(string)
    IL_0023:  throw

    IL_0024:  ret
  } // end of method P::Step

  .method private hidebysig static void  Main(string[] z) cil managed
  {
    .entrypoint
    // Code size       84 (0x54)
    .maxstack  4
    .locals init ([mscorlib]System.Exception V_0)
    IL_0000:  ldc.i4     0x12c
    IL_0005:  ldarg.0
    IL_0006:  ldlen
    IL_0007:  conv.i4
    IL_0008:  add
    IL_0009:  conv.i8
    IL_000a:  ldc.i4     0x7d0
    IL_000f:  ldarg.0
    IL_0010:  ldlen
    IL_0011:  conv.i4
    IL_0012:  add
    IL_0013:  conv.i8
    IL_0014:  ldc.i4.3
    IL_0015:  ldarg.0
    IL_0016:  ldlen
    IL_0017:  conv.i4
    IL_0018:  add
    IL_0019:  conv.i8
    IL_001a:  call       int64 P::Rounds(int64,
                                         int64,
                                         int64)
    IL_001f:  call       void [mscorlib]System.Console::WriteLine(int64)
    .try
    {
      IL_0024:  ldc.i4     0x12c
      IL_0029:  ldarg.0
      IL_002a:  ldlen
      IL_002b:  conv.i4
      IL_002c:  add
      IL_002d:  conv.i8
      IL_002e:  ldc.i4     0x7d0
      IL_0033:  ldarg.0
      IL_0034:  ldlen
      IL_0035:  conv.i4
      IL_0036:  add
      IL_0037:  conv.i8
      IL_0038:  call       void P::Endless(int64,
                                           int64)
      IL_003d:  leave      IL_0053

    }  // end .try
    catch [mscorlib]System.Exception 
    {
      IL_0042:  stloc.0
      IL_0043:  ldloc.0
      IL_0044:  callvirt   instance string [mscorlib]System.Exception::get_Message()
      IL_0049:  call       void [mscorlib]System.Console::WriteLine(string)
      IL_004e:  leave      IL_0053

    }  // end handler
    IL_0053:  ret
  } // end of method P::Main

} // end of class P


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
