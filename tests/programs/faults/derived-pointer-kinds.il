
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
// MVID: {482250D2-1D5F-4FC1-9737-3467E75BB21A}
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

  .method private hidebysig static void  Work(int64 t) cil managed noinlining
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
          Chosen(int64 n,
                 int64 delay) cil managed noinlining
  {
    // Code size       128 (0x80)
    .maxstack  3
    .locals init (int64[] V_0,
             int64 V_1,
             int64 V_2,
             int64 V_3,
             int64 V_4)
    IL_0000:  ldarg.1
    IL_0001:  ldc.i4.2
    IL_0002:  conv.i8
    IL_0003:  rem
    IL_0004:  ldc.i4.0
    IL_0005:  conv.i8
    IL_0006:  bne.un     IL_0018

    IL_000b:  ldarg.0
    IL_000c:  ldc.i4.1
    IL_000d:  conv.i8
    IL_000e:  call       int64[] P::Fill(int64,
                                         int64)
    IL_0013:  br         IL_0023

    IL_0018:  ldarg.0
    IL_0019:  ldc.i4.1
    IL_001a:  conv.i8
    IL_001b:  add
    IL_001c:  ldc.i4.2
    IL_001d:  conv.i8
    IL_001e:  call       int64[] P::Fill(int64,
                                         int64)
    IL_0023:  stloc.0
    IL_0024:  ldc.i4.0
    IL_0025:  conv.i8
    IL_0026:  stloc.1
    IL_0027:  ldc.i4.0
    IL_0028:  conv.i8
    IL_0029:  stloc.2
    IL_002a:  br         IL_0072

    IL_002f:  ldc.i4.0
    IL_0030:  conv.i8
    IL_0031:  stloc.3
    IL_0032:  br         IL_005f

    IL_0037:  ldloc.2
    IL_0038:  ldloc.3
    IL_0039:  add
    IL_003a:  ldarg.1
    IL_003b:  sub
    IL_003c:  stloc.s    V_4
    IL_003e:  ldloc.s    V_4
    IL_0040:  ldc.i4.0
    IL_0041:  conv.i8
    IL_0042:  blt        IL_005a

    IL_0047:  ldloc.s    V_4
    IL_0049:  ldloc.0
    IL_004a:  ldlen
    IL_004b:  conv.i4
    IL_004c:  conv.i8
    IL_004d:  bge        IL_005a

    IL_0052:  ldloc.1
    IL_0053:  ldloc.0
    IL_0054:  ldloc.s    V_4
    IL_0056:  conv.ovf.i
    IL_0057:  ldelem.i8
    IL_0058:  add
    IL_0059:  stloc.1
    IL_005a:  ldloc.3
    IL_005b:  ldc.i4.1
    IL_005c:  conv.i8
    IL_005d:  add
    IL_005e:  stloc.3
    IL_005f:  ldloc.3
    IL_0060:  ldc.i4.4
    IL_0061:  conv.i8
    IL_0062:  blt        IL_0037

    IL_0067:  ldloc.2
    IL_0068:  call       void P::Work(int64)
    IL_006d:  ldloc.2
    IL_006e:  ldc.i4.1
    IL_006f:  conv.i8
    IL_0070:  add
    IL_0071:  stloc.2
    IL_0072:  ldloc.2
    IL_0073:  ldc.i4     0x8fc
    IL_0078:  conv.i8
    IL_0079:  blt        IL_002f

    IL_007e:  ldloc.1
    IL_007f:  ret
  } // end of method P::Chosen

  .method private hidebysig static void  Add(int64& sum,
                                             int64& item) cil managed noinlining
  {
    // Code size       26 (0x1a)
    .maxstack  5
    .locals init (int64 V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldarg.0
    IL_0002:  ldind.i8
    IL_0003:  ldarg.1
    IL_0004:  ldarg.1
    IL_0005:  ldind.i8
    IL_0006:  dup
    IL_0007:  stloc.0
    IL_0008:  ldc.i4.1
    IL_0009:  conv.i8
    IL_000a:  add
    IL_000b:  stind.i8
    IL_000c:  ldloc.0
    IL_000d:  add
    IL_000e:  stind.i8
    IL_000f:  ldsfld     object P::sink
    IL_0014:  call       void [mscorlib]System.GC::KeepAlive(object)
    IL_0019:  ret
  } // end of method P::Add

  .method private hidebysig static int64 
          Lent(int64 n,
               int64 delay) cil managed noinlining
  {
    // Code size       109 (0x6d)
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
    IL_000f:  br         IL_005f

    IL_0014:  ldc.i4.0
    IL_0015:  conv.i8
    IL_0016:  stloc.3
    IL_0017:  br         IL_004c

    IL_001c:  ldloc.2
    IL_001d:  ldloc.3
    IL_001e:  add
    IL_001f:  ldarg.1
    IL_0020:  sub
    IL_0021:  stloc.s    V_4
    IL_0023:  ldloc.s    V_4
    IL_0025:  ldc.i4.0
    IL_0026:  conv.i8
    IL_0027:  blt        IL_0047

    IL_002c:  ldloc.s    V_4
    IL_002e:  ldloc.0
    IL_002f:  ldlen
    IL_0030:  conv.i4
    IL_0031:  conv.i8
    IL_0032:  bge        IL_0047

    IL_0037:  ldloca.s   V_1
    IL_0039:  ldloc.0
    IL_003a:  ldloc.s    V_4
    IL_003c:  conv.ovf.i
    IL_003d:  ldelema    [mscorlib]System.Int64
    IL_0042:  call       void P::Add(int64&,
                                     int64&)
    IL_0047:  ldloc.3
    IL_0048:  ldc.i4.1
    IL_0049:  conv.i8
    IL_004a:  add
    IL_004b:  stloc.3
    IL_004c:  ldloc.3
    IL_004d:  ldc.i4.4
    IL_004e:  conv.i8
    IL_004f:  blt        IL_001c

    IL_0054:  ldloc.2
    IL_0055:  call       void P::Work(int64)
    IL_005a:  ldloc.2
    IL_005b:  ldc.i4.1
    IL_005c:  conv.i8
    IL_005d:  add
    IL_005e:  stloc.2
    IL_005f:  ldloc.2
    IL_0060:  ldc.i4     0x8fc
    IL_0065:  conv.i8
    IL_0066:  blt        IL_0014

    IL_006b:  ldloc.1
    IL_006c:  ret
  } // end of method P::Lent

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
    // Code size       38 (0x26)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       void P::Work(int64)
    IL_0006:  ldarg.0
    IL_0007:  ldc.i4     0x8fc
    IL_000c:  conv.i8
    IL_000d:  bne.un     IL_0025

    IL_0012:  ldarga.s   sum
    IL_0014:  constrained. [mscorlib]System.Int64
    IL_001a:  callvirt   instance string [mscorlib]System.Object::ToString()
    IL_001f:  newobj     instance void [mscorlib]System.Exception::.ctor(string)
    IL_0024:  throw

    IL_0025:  ret
  } // end of method P::Step

  .method private hidebysig static void  Main(string[] z) cil managed
  {
    .entrypoint
    // Code size       108 (0x6c)
    .maxstack  3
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
    IL_0014:  call       int64 P::Chosen(int64,
                                         int64)
    IL_0019:  call       void [mscorlib]System.Console::WriteLine(int64)
    IL_001e:  ldc.i4     0x12c
    IL_0023:  ldarg.0
    IL_0024:  ldlen
    IL_0025:  conv.i4
    IL_0026:  add
    IL_0027:  conv.i8
    IL_0028:  ldc.i4     0x7d0
    IL_002d:  ldarg.0
    IL_002e:  ldlen
    IL_002f:  conv.i4
    IL_0030:  add
    IL_0031:  conv.i8
    IL_0032:  call       int64 P::Lent(int64,
                                       int64)
    IL_0037:  call       void [mscorlib]System.Console::WriteLine(int64)
    .try
    {
      IL_003c:  ldc.i4     0x12c
      IL_0041:  ldarg.0
      IL_0042:  ldlen
      IL_0043:  conv.i4
      IL_0044:  add
      IL_0045:  conv.i8
      IL_0046:  ldc.i4     0x7d0
      IL_004b:  ldarg.0
      IL_004c:  ldlen
      IL_004d:  conv.i4
      IL_004e:  add
      IL_004f:  conv.i8
      IL_0050:  call       void P::Endless(int64,
                                           int64)
      IL_0055:  leave      IL_006b

    }  // end .try
    catch [mscorlib]System.Exception 
    {
      IL_005a:  stloc.0
      IL_005b:  ldloc.0
      IL_005c:  callvirt   instance string [mscorlib]System.Exception::get_Message()
      IL_0061:  call       void [mscorlib]System.Console::WriteLine(string)
      IL_0066:  leave      IL_006b

    }  // end handler
    IL_006b:  ret
  } // end of method P::Main

} // end of class P


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
