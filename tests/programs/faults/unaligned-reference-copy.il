
// Metadata version: v4.0.30319
.assembly extern mscorlib
{
  .publickeytoken = (B7 7A 5C 56 19 34 E0 89 )                         // .z\V.4..
  .ver 4:0:0:0
}
.assembly 'unaligned-reference-copy'
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                             63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.
  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'unaligned-reference-copy.exe'
// MVID: {211FA575-BE5E-4BC2-9D00-E3F0352D1F94}
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi beforefieldinit Node
       extends [mscorlib]System.Object
{
  .field public int64 'value'
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [mscorlib]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Node::.ctor

} // end of class Node

.class private sequential ansi sealed beforefieldinit State
       extends [mscorlib]System.ValueType
{
  .field public int32 depth
  .field public int32 'flags'
  .field public class Node node
  .field public int64 a
  .field public int64 b
  .field public int64 c
  .field public int64 d
  .field public int64 e
  .field public int64 f
  .field public int64 g
} // end of class State

.class private auto ansi beforefieldinit P
       extends [mscorlib]System.Object
{
  .field private static valuetype State current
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

  .method private hidebysig static void  Work() cil managed noinlining
  {
    // Code size       64 (0x40)
    .maxstack  2
    .locals init (int32 V_0,
             class Node V_1)
    IL_0000:  ldc.i4.0
    IL_0001:  stloc.0
    IL_0002:  br         IL_0034

    IL_0007:  ldloc.0
    IL_0008:  brtrue     IL_0012

    IL_000d:  call       void [mscorlib]System.GC::Collect()
    IL_0012:  newobj     instance void Node::.ctor()
    IL_0017:  stloc.1
    IL_0018:  ldloc.1
    IL_0019:  ldc.i4.m1
    IL_001a:  conv.i8
    IL_001b:  stfld      int64 Node::'value'
    IL_0020:  ldloc.1
    IL_0021:  stsfld     object P::sink
    IL_0026:  ldsfld     object P::sink
    IL_002b:  call       void [mscorlib]System.GC::KeepAlive(object)
    IL_0030:  ldloc.0
    IL_0031:  ldc.i4.1
    IL_0032:  add
    IL_0033:  stloc.0
    IL_0034:  ldloc.0
    IL_0035:  ldc.i4     0x12c
    IL_003a:  blt        IL_0007

    IL_003f:  ret
  } // end of method P::Work

  .method private hidebysig static void  Nested() cil managed noinlining
  {
    // Code size       47 (0x2f)
    .maxstack  3
    .locals init (valuetype State V_0,
             valuetype State V_1)
    IL_0000:  ldsfld     valuetype State P::current
    IL_0005:  stloc.0
    IL_0006:  ldloca.s   V_1
    IL_0008:  initobj    State
    IL_000e:  ldloc.1
    IL_000f:  stsfld     valuetype State P::current
    IL_0014:  call       void P::Work()
    IL_0019:  ldloca.s   V_0
    IL_001b:  dup
    IL_001c:  ldfld      int32 State::depth
    IL_0021:  ldc.i4.1
    IL_0022:  add
    IL_0023:  stfld      int32 State::depth
    IL_0028:  ldloc.0
    IL_0029:  stsfld     valuetype State P::current
    IL_002e:  ret
  } // end of method P::Nested

  .method private hidebysig static void  Start(int32 i) cil managed noinlining
  {
    // Code size       26 (0x1a)
    .maxstack  3
    .locals init (class Node V_0)
    IL_0000:  ldsflda    valuetype State P::current
    IL_0005:  newobj     instance void Node::.ctor()
    IL_000a:  stloc.0
    IL_000b:  ldloc.0
    IL_000c:  ldarg.0
    IL_000d:  conv.i8
    IL_000e:  stfld      int64 Node::'value'
    IL_0013:  ldloc.0
    IL_0014:  stfld      class Node State::node
    IL_0019:  ret
  } // end of method P::Start

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       70 (0x46)
    .maxstack  2
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldc.i4.0
    IL_0001:  stloc.0
    IL_0002:  ldc.i4.0
    IL_0003:  stloc.1
    IL_0004:  br         IL_0037

    IL_0009:  ldloc.1
    IL_000a:  call       void P::Start(int32)
    IL_000f:  call       void P::Work()
    IL_0014:  call       void P::Nested()
    IL_0019:  ldsflda    valuetype State P::current
    IL_001e:  ldfld      class Node State::node
    IL_0023:  ldfld      int64 Node::'value'
    IL_0028:  ldloc.1
    IL_0029:  conv.i8
    IL_002a:  beq        IL_0033

    IL_002f:  ldloc.0
    IL_0030:  ldc.i4.1
    IL_0031:  add
    IL_0032:  stloc.0
    IL_0033:  ldloc.1
    IL_0034:  ldc.i4.1
    IL_0035:  add
    IL_0036:  stloc.1
    IL_0037:  ldloc.1
    IL_0038:  ldc.i4.s   10
    IL_003a:  blt        IL_0009

    IL_003f:  ldloc.0
    IL_0040:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_0045:  ret
  } // end of method P::Main

} // end of class P


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
