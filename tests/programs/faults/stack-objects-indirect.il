
// Metadata version: v4.0.30319
.assembly extern mscorlib
{
  .publickeytoken = (B7 7A 5C 56 19 34 E0 89 )                         // .z\V.4..
  .ver 4:0:0:0
}
.assembly 'stack-objects-indirect'
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                             63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.
  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'stack-objects-indirect.exe'
// MVID: {E9A366FE-8AAF-493E-9B5E-C57C2BDEA7C6}
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi sealed Step
       extends [mscorlib]System.MulticastDelegate
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(object 'object',
                               native int 'method') runtime managed
  {
  } // end of method Step::.ctor

  .method public hidebysig newslot virtual 
          instance int32  Invoke(int32 n) runtime managed
  {
  } // end of method Step::Invoke

  .method public hidebysig newslot virtual 
          instance [mscorlib]System.IAsyncResult 
          BeginInvoke(int32 n,
                      [mscorlib]System.AsyncCallback callback,
                      object 'object') runtime managed
  {
  } // end of method Step::BeginInvoke

  .method public hidebysig newslot virtual 
          instance int32  EndInvoke([mscorlib]System.IAsyncResult result) runtime managed
  {
  } // end of method Step::EndInvoke

} // end of class Step

.class private auto ansi beforefieldinit P
       extends [mscorlib]System.Object
{
  .field private static class Step[] steps
  .field private static class Step '<>f__mg$cache0'
  .custom instance void [mscorlib]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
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
    // Code size       117 (0x75)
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
    IL_000c:  brfalse    IL_0026

    IL_0011:  ldsfld     class Step[] P::steps
    IL_0016:  ldarg.0
    IL_0017:  ldc.i4.s   30
    IL_0019:  shr
    IL_001a:  ldelem.ref
    IL_001b:  ldarg.0
    IL_001c:  ldc.i4.1
    IL_001d:  sub
    IL_001e:  callvirt   instance int32 Step::Invoke(int32)
    IL_0023:  ldc.i4.1
    IL_0024:  add
    IL_0025:  ret

    IL_0026:  ldc.i4.s   26
    IL_0028:  newarr     [mscorlib]System.Int32
    IL_002d:  stloc.0
    IL_002e:  ldc.i4.s   50
    IL_0030:  newarr     [mscorlib]System.Int32
    IL_0035:  stloc.1
    IL_0036:  ldloc.0
    IL_0037:  ldarg.0
    IL_0038:  ldc.i4.s   26
    IL_003a:  rem
    IL_003b:  ldelema    [mscorlib]System.Int32
    IL_0040:  dup
    IL_0041:  ldind.i4
    IL_0042:  ldc.i4.1
    IL_0043:  add
    IL_0044:  stind.i4
    IL_0045:  ldloc.1
    IL_0046:  ldarg.0
    IL_0047:  ldc.i4.s   50
    IL_0049:  rem
    IL_004a:  ldelema    [mscorlib]System.Int32
    IL_004f:  dup
    IL_0050:  ldind.i4
    IL_0051:  ldc.i4.1
    IL_0052:  add
    IL_0053:  stind.i4
    IL_0054:  ldsfld     class Step[] P::steps
    IL_0059:  ldarg.0
    IL_005a:  ldc.i4.s   30
    IL_005c:  shr
    IL_005d:  ldelem.ref
    IL_005e:  ldarg.0
    IL_005f:  ldc.i4.1
    IL_0060:  sub
    IL_0061:  callvirt   instance int32 Step::Invoke(int32)
    IL_0066:  ldloc.0
    IL_0067:  ldarg.0
    IL_0068:  ldc.i4.s   13
    IL_006a:  rem
    IL_006b:  ldelem.i4
    IL_006c:  add
    IL_006d:  ldloc.1
    IL_006e:  ldarg.0
    IL_006f:  ldc.i4.s   25
    IL_0071:  rem
    IL_0072:  ldelem.i4
    IL_0073:  add
    IL_0074:  ret
  } // end of method P::Walk

  .method private hidebysig static int32 
          Leaf(int32 n) cil managed
  {
    // Code size       71 (0x47)
    .maxstack  4
    .locals init (int32[] V_0,
             int32[] V_1)
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.s   100
    IL_0003:  rem
    IL_0004:  brfalse    IL_000b

    IL_0009:  ldc.i4.1
    IL_000a:  ret

    IL_000b:  ldc.i4.s   50
    IL_000d:  newarr     [mscorlib]System.Int32
    IL_0012:  stloc.0
    IL_0013:  ldc.i4.s   50
    IL_0015:  newarr     [mscorlib]System.Int32
    IL_001a:  stloc.1
    IL_001b:  ldloc.0
    IL_001c:  ldarg.0
    IL_001d:  ldc.i4.s   26
    IL_001f:  rem
    IL_0020:  ldelema    [mscorlib]System.Int32
    IL_0025:  dup
    IL_0026:  ldind.i4
    IL_0027:  ldc.i4.1
    IL_0028:  add
    IL_0029:  stind.i4
    IL_002a:  ldloc.1
    IL_002b:  ldarg.0
    IL_002c:  ldc.i4.s   50
    IL_002e:  rem
    IL_002f:  ldelema    [mscorlib]System.Int32
    IL_0034:  dup
    IL_0035:  ldind.i4
    IL_0036:  ldc.i4.1
    IL_0037:  add
    IL_0038:  stind.i4
    IL_0039:  ldloc.0
    IL_003a:  ldarg.0
    IL_003b:  ldc.i4.s   13
    IL_003d:  rem
    IL_003e:  ldelem.i4
    IL_003f:  ldloc.1
    IL_0040:  ldarg.0
    IL_0041:  ldc.i4.s   25
    IL_0043:  rem
    IL_0044:  ldelem.i4
    IL_0045:  add
    IL_0046:  ret
  } // end of method P::Leaf

  .method private hidebysig static int32 
          Even(int32 n) cil managed
  {
    // Code size       28 (0x1c)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  brtrue     IL_000c

    IL_0006:  ldc.i4.0
    IL_0007:  br         IL_001b

    IL_000c:  ldarg.0
    IL_000d:  ldc.i4.1
    IL_000e:  sub
    IL_000f:  call       int32 P::Odd(int32)
    IL_0014:  ldarg.0
    IL_0015:  call       int32 P::Leaf(int32)
    IL_001a:  add
    IL_001b:  ret
  } // end of method P::Even

  .method private hidebysig static int32 
          Odd(int32 n) cil managed
  {
    // Code size       30 (0x1e)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  brtrue     IL_000c

    IL_0006:  ldc.i4.0
    IL_0007:  br         IL_001d

    IL_000c:  ldarg.0
    IL_000d:  ldc.i4.1
    IL_000e:  sub
    IL_000f:  call       int32 P::Even(int32)
    IL_0014:  ldarg.0
    IL_0015:  ldc.i4.1
    IL_0016:  add
    IL_0017:  call       int32 P::Leaf(int32)
    IL_001c:  sub
    IL_001d:  ret
  } // end of method P::Odd

  .method private hidebysig static void  Main(string[] a) cil managed
  {
    .entrypoint
    // Code size       39 (0x27)
    .maxstack  8
    IL_0000:  ldc.i4     0x5dc0
    IL_0005:  ldarg.0
    IL_0006:  ldlen
    IL_0007:  conv.i4
    IL_0008:  add
    IL_0009:  call       int32 P::Walk(int32)
    IL_000e:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_0013:  ldc.i4     0x5dc0
    IL_0018:  ldarg.0
    IL_0019:  ldlen
    IL_001a:  conv.i4
    IL_001b:  add
    IL_001c:  call       int32 P::Even(int32)
    IL_0021:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_0026:  ret
  } // end of method P::Main

  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       104 (0x68)
    .maxstack  5
    IL_0000:  ldc.i4.5
    IL_0001:  newarr     Step
    IL_0006:  dup
    IL_0007:  ldc.i4.0
    IL_0008:  ldsfld     class Step P::'<>f__mg$cache0'
    IL_000d:  brtrue.s   IL_0020

    IL_000f:  ldnull
    IL_0010:  ldftn      int32 P::Walk(int32)
    IL_0016:  newobj     instance void Step::.ctor(object,
                                                   native int)
    IL_001b:  stsfld     class Step P::'<>f__mg$cache0'
    IL_0020:  ldsfld     class Step P::'<>f__mg$cache0'
    IL_0025:  stelem.ref
    IL_0026:  dup
    IL_0027:  ldc.i4.1
    IL_0028:  ldnull
    IL_0029:  ldftn      int32 P::'<steps>m__0'(int32)
    IL_002f:  newobj     instance void Step::.ctor(object,
                                                   native int)
    IL_0034:  stelem.ref
    IL_0035:  dup
    IL_0036:  ldc.i4.2
    IL_0037:  ldnull
    IL_0038:  ldftn      int32 P::'<steps>m__1'(int32)
    IL_003e:  newobj     instance void Step::.ctor(object,
                                                   native int)
    IL_0043:  stelem.ref
    IL_0044:  dup
    IL_0045:  ldc.i4.3
    IL_0046:  ldnull
    IL_0047:  ldftn      int32 P::'<steps>m__2'(int32)
    IL_004d:  newobj     instance void Step::.ctor(object,
                                                   native int)
    IL_0052:  stelem.ref
    IL_0053:  dup
    IL_0054:  ldc.i4.4
    IL_0055:  ldnull
    IL_0056:  ldftn      int32 P::'<steps>m__3'(int32)
    IL_005c:  newobj     instance void Step::.ctor(object,
                                                   native int)
    IL_0061:  stelem.ref
    IL_0062:  stsfld     class Step[] P::steps
    IL_0067:  ret
  } // end of method P::.cctor

  .method private hidebysig static int32 
          '<steps>m__0'(int32 n) cil managed
  {
    .custom instance void [mscorlib]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldc.i4.0
    IL_0001:  ret
  } // end of method P::'<steps>m__0'

  .method private hidebysig static int32 
          '<steps>m__1'(int32 n) cil managed
  {
    .custom instance void [mscorlib]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldc.i4.1
    IL_0001:  ret
  } // end of method P::'<steps>m__1'

  .method private hidebysig static int32 
          '<steps>m__2'(int32 n) cil managed
  {
    .custom instance void [mscorlib]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldc.i4.2
    IL_0001:  ret
  } // end of method P::'<steps>m__2'

  .method private hidebysig static int32 
          '<steps>m__3'(int32 n) cil managed
  {
    .custom instance void [mscorlib]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldc.i4.3
    IL_0001:  ret
  } // end of method P::'<steps>m__3'

} // end of class P


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
