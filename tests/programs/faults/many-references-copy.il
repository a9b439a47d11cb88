
// Metadata version: v4.0.30319
.assembly extern mscorlib
{
  .publickeytoken = (B7 7A 5C 56 19 34 E0 89 )                         // .z\V.4..
  .ver 4:0:0:0
}
.assembly 'many-references-copy'
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                             63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.
  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'many-references-copy.exe'
// MVID: {FB5E76C5-51F8-491F-A4F8-60893AAB35DF}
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

.class private sequential ansi sealed beforefieldinit Six
       extends [mscorlib]System.ValueType
{
  .field public class Node a
  .field public class Node b
  .field public class Node c
  .field public class Node d
  .field public class Node e
  .field public class Node f
} // end of class Six

.class private sequential ansi sealed beforefieldinit State
       extends [mscorlib]System.ValueType
{
  .field public int32 depth
  .field public int32 'flags'
  .field public valuetype Six x
  .field public valuetype Six y
  .field public valuetype Six z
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
    // Code size       58 (0x3a)
    .maxstack  2
    .locals init (int32 V_0,
             class Node V_1)
    IL_0000:  call       void [mscorlib]System.GC::Collect()
    IL_0005:  ldc.i4.0
    IL_0006:  stloc.0
    IL_0007:  br         IL_002e

    IL_000c:  newobj     instance void Node::.ctor()
    IL_0011:  stloc.1
    IL_0012:  ldloc.1
    IL_0013:  ldc.i4.m1
    IL_0014:  conv.i8
    IL_0015:  stfld      int64 Node::'value'
    IL_001a:  ldloc.1
    IL_001b:  stsfld     object P::sink
    IL_0020:  ldsfld     object P::sink
    IL_0025:  call       void [mscorlib]System.GC::KeepAlive(object)
    IL_002a:  ldloc.0
    IL_002b:  ldc.i4.1
    IL_002c:  add
    IL_002d:  stloc.0
    IL_002e:  ldloc.0
    IL_002f:  ldc.i4     0x12c
    IL_0034:  blt        IL_000c

    IL_0039:  ret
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
    // Code size       31 (0x1f)
    .maxstack  3
    .locals init (class Node V_0)
    IL_0000:  ldsflda    valuetype State P::current
    IL_0005:  ldflda     valuetype Six State::z
    IL_000a:  newobj     instance void Node::.ctor()
    IL_000f:  stloc.0
    IL_0010:  ldloc.0
    IL_0011:  ldarg.0
    IL_0012:  conv.i8
    IL_0013:  stfld      int64 Node::'value'
    IL_0018:  ldloc.0
    IL_0019:  stfld      class Node Six::c
    IL_001e:  ret
  } // end of method P::Start

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       75 (0x4b)
    .maxstack  2
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldc.i4.0
    IL_0001:  stloc.0
    IL_0002:  ldc.i4.0
    IL_0003:  stloc.1
    IL_0004:  br         IL_003c

    IL_0009:  ldloc.1
    IL_000a:  call       void P::Start(int32)
    IL_000f:  call       void P::Work()
    IL_0014:  call       void P::Nested()
    IL_0019:  ldsflda    valuetype State P::current
    IL_001e:  ldflda     valuetype Six State::z
    IL_0023:  ldfld      class Node Six::c
    IL_0028:  ldfld      int64 Node::'value'
    IL_002d:  ldloc.1
    IL_002e:  conv.i8
    IL_002f:  beq        IL_0038

    IL_0034:  ldloc.0
    IL_0035:  ldc.i4.1
    IL_0036:  add
    IL_0037:  stloc.0
    IL_0038:  ldloc.1
    IL_0039:  ldc.i4.1
    IL_003a:  add
    IL_003b:  stloc.1
    IL_003c:  ldloc.1
    IL_003d:  ldc.i4.s   10
    IL_003f:  blt        IL_0009

    IL_0044:  ldloc.0
    IL_0045:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_004a:  ret
  } // end of method P::Main

} // end of class P


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
