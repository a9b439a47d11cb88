
// Metadata version: v4.0.30319
.assembly extern mscorlib
{
  .publickeytoken = (B7 7A 5C 56 19 34 E0 89 )                         // .z\V.4..
  .ver 4:0:0:0
}
.assembly 'speculated-header'
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                             63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.
  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'speculated-header.exe'
// MVID: {408DF0C8-ED36-49F8-9379-218B6746DA4B}
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY


// =============== CLASS MEMBERS DECLARATION ===================

.class private abstract auto ansi beforefieldinit Shape
       extends [mscorlib]System.Object
{
  .method family hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [mscorlib]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Shape::.ctor

  .method public hidebysig newslot abstract virtual 
          instance int32  First(int32 i) cil managed
  {
  } // end of method Shape::First

} // end of class Shape

.class private auto ansi beforefieldinit Circle
       extends Shape
{
  .field public int64 radius
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       22 (0x16)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i8     0x123456789
    IL_000a:  stfld      int64 Circle::radius
    IL_000f:  ldarg.0
    IL_0010:  call       instance void Shape::.ctor()
    IL_0015:  ret
  } // end of method Circle::.ctor

  .method public hidebysig instance int32 
          At(int32 i) cil managed
  {
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldc.i4.2
    IL_0001:  ret
  } // end of method Circle::At

  .method public hidebysig virtual instance int32 
          First(int32 i) cil managed
  {
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldc.i4.1
    IL_0001:  ret
  } // end of method Circle::First

} // end of class Circle

.class private auto ansi beforefieldinit Row
       extends Shape
{
  .field public int32[] cells
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       30 (0x1e)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.3
    IL_0002:  newarr     [mscorlib]System.Int32
    IL_0007:  dup
    IL_0008:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'$ArrayType=12' '<PrivateImplementationDetails>'::'$field-32E085535BB03717F572AA256A8DBF59DA8BE00C'
    IL_000d:  call       void [mscorlib]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray([mscorlib]System.Array,
                                                                                                        [mscorlib]System.RuntimeFieldHandle)
    IL_0012:  stfld      int32[] Row::cells
    IL_0017:  ldarg.0
    IL_0018:  call       instance void Shape::.ctor()
    IL_001d:  ret
  } // end of method Row::.ctor

  .method public hidebysig virtual instance int32 
          First(int32 i) cil managed
  {
    // Code size       9 (0x9)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32[] Row::cells
    IL_0006:  ldarg.1
    IL_0007:  ldelem.i4
    IL_0008:  ret
  } // end of method Row::First

} // end of class Row

.class private auto ansi beforefieldinit Label
       extends [mscorlib]System.Object
{
  .field public string text
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       18 (0x12)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldstr      "label"
    IL_0006:  stfld      string Label::text
    IL_000b:  ldarg.0
    IL_000c:  call       instance void [mscorlib]System.Object::.ctor()
    IL_0011:  ret
  } // end of method Label::.ctor

  .method public hidebysig instance int32 
          At(int32 i) cil managed
  {
    // Code size       13 (0xd)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      string Label::text
    IL_0006:  ldarg.1
    IL_0007:  callvirt   instance char [mscorlib]System.String::get_Chars(int32)
    IL_000c:  ret
  } // end of method Label::At

} // end of class Label

.class private auto ansi sealed Getter
       extends [mscorlib]System.MulticastDelegate
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(object 'object',
                               native int 'method') runtime managed
  {
  } // end of method Getter::.ctor

  .method public hidebysig newslot virtual 
          instance int32  Invoke(int32 i) runtime managed
  {
  } // end of method Getter::Invoke

  .method public hidebysig newslot virtual 
          instance [mscorlib]System.IAsyncResult 
          BeginInvoke(int32 i,
                      [mscorlib]System.AsyncCallback callback,
                      object 'object') runtime managed
  {
  } // end of method Getter::BeginInvoke

  .method public hidebysig newslot virtual 
          instance int32  EndInvoke([mscorlib]System.IAsyncResult result) runtime managed
  {
  } // end of method Getter::EndInvoke

} // end of class Getter

.class private sequential ansi sealed beforefieldinit Pair
       extends [mscorlib]System.ValueType
{
  .field public int32[] cells
} // end of class Pair

.class private auto ansi beforefieldinit P
       extends [mscorlib]System.Object
{
  .field private static object[] kept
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
          ByCast(bool isRow,
                 object o,
                 int32 i) cil managed
  {
    // Code size       26 (0x1a)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  brfalse    IL_0018

    IL_0006:  ldarg.1
    IL_0007:  castclass  Row
    IL_000c:  ldfld      int32[] Row::cells
    IL_0011:  ldarg.2
    IL_0012:  ldelem.i4
    IL_0013:  br         IL_0019

    IL_0018:  ldc.i4.1
    IL_0019:  ret
  } // end of method P::ByCast

  .method private hidebysig static int32 
          ByTest(object o,
                 int32 i) cil managed
  {
    // Code size       28 (0x1c)
    .maxstack  2
    .locals init (class Row V_0)
    IL_0000:  ldarg.0
    IL_0001:  isinst     Row
    IL_0006:  stloc.0
    IL_0007:  ldloc.0
    IL_0008:  brfalse    IL_001a

    IL_000d:  ldloc.0
    IL_000e:  ldfld      int32[] Row::cells
    IL_0013:  ldarg.1
    IL_0014:  ldelem.i4
    IL_0015:  br         IL_001b

    IL_001a:  ldc.i4.1
    IL_001b:  ret
  } // end of method P::ByTest

  .method private hidebysig static int32 
          ByUnbox(bool isPair,
                  object o,
                  int32 i) cil managed
  {
    // Code size       29 (0x1d)
    .maxstack  2
    .locals init (valuetype Pair V_0)
    IL_0000:  ldarg.0
    IL_0001:  brfalse    IL_001b

    IL_0006:  ldarg.1
    IL_0007:  unbox.any  Pair
    IL_000c:  stloc.0
    IL_000d:  ldloca.s   V_0
    IL_000f:  ldfld      int32[] Pair::cells
    IL_0014:  ldarg.2
    IL_0015:  ldelem.i4
    IL_0016:  br         IL_001c

    IL_001b:  ldc.i4.1
    IL_001c:  ret
  } // end of method P::ByUnbox

  .method private hidebysig static int32 
          Cast(bool[] 'flags',
               class Circle c) cil managed noinlining
  {
    // Code size       45 (0x2d)
    .maxstack  4
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldarg.1
    IL_0001:  ldfld      int64 Circle::radius
    IL_0006:  conv.i4
    IL_0007:  ldc.i4.1
    IL_0008:  and
    IL_0009:  stloc.0
    IL_000a:  ldc.i4.0
    IL_000b:  stloc.1
    IL_000c:  br         IL_0022

    IL_0011:  ldloc.0
    IL_0012:  ldarg.0
    IL_0013:  ldloc.1
    IL_0014:  ldelem.u1
    IL_0015:  ldarg.1
    IL_0016:  ldloc.1
    IL_0017:  call       int32 P::ByCast(bool,
                                         object,
                                         int32)
    IL_001c:  add
    IL_001d:  stloc.0
    IL_001e:  ldloc.1
    IL_001f:  ldc.i4.1
    IL_0020:  add
    IL_0021:  stloc.1
    IL_0022:  ldloc.1
    IL_0023:  ldarg.0
    IL_0024:  ldlen
    IL_0025:  conv.i4
    IL_0026:  blt        IL_0011

    IL_002b:  ldloc.0
    IL_002c:  ret
  } // end of method P::Cast

  .method private hidebysig static int32 
          Test(bool[] 'flags',
               class Circle c) cil managed noinlining
  {
    // Code size       50 (0x32)
    .maxstack  3
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldarg.1
    IL_0001:  ldfld      int64 Circle::radius
    IL_0006:  conv.i4
    IL_0007:  ldc.i4.1
    IL_0008:  and
    IL_0009:  stloc.0
    IL_000a:  ldc.i4.0
    IL_000b:  stloc.1
    IL_000c:  br         IL_0027

    IL_0011:  ldarg.0
    IL_0012:  ldloc.1
    IL_0013:  ldelem.u1
    IL_0014:  brtrue     IL_0023

    IL_0019:  ldloc.0
    IL_001a:  ldarg.1
    IL_001b:  ldloc.1
    IL_001c:  call       int32 P::ByTest(object,
                                         int32)
    IL_0021:  add
    IL_0022:  stloc.0
    IL_0023:  ldloc.1
    IL_0024:  ldc.i4.1
    IL_0025:  add
    IL_0026:  stloc.1
    IL_0027:  ldloc.1
    IL_0028:  ldarg.0
    IL_0029:  ldlen
    IL_002a:  conv.i4
    IL_002b:  blt        IL_0011

    IL_0030:  ldloc.0
    IL_0031:  ret
  } // end of method P::Test

  .method private hidebysig static int32 
          Unbox(bool[] 'flags',
                class Circle c) cil managed noinlining
  {
    // Code size       45 (0x2d)
    .maxstack  4
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldarg.1
    IL_0001:  ldfld      int64 Circle::radius
    IL_0006:  conv.i4
    IL_0007:  ldc.i4.1
    IL_0008:  and
    IL_0009:  stloc.0
    IL_000a:  ldc.i4.0
    IL_000b:  stloc.1
    IL_000c:  br         IL_0022

    IL_0011:  ldloc.0
    IL_0012:  ldarg.0
    IL_0013:  ldloc.1
    IL_0014:  ldelem.u1
    IL_0015:  ldarg.1
    IL_0016:  ldloc.1
    IL_0017:  call       int32 P::ByUnbox(bool,
                                          object,
                                          int32)
    IL_001c:  add
    IL_001d:  stloc.0
    IL_001e:  ldloc.1
    IL_001f:  ldc.i4.1
    IL_0020:  add
    IL_0021:  stloc.1
    IL_0022:  ldloc.1
    IL_0023:  ldarg.0
    IL_0024:  ldlen
    IL_0025:  conv.i4
    IL_0026:  blt        IL_0011

    IL_002b:  ldloc.0
    IL_002c:  ret
  } // end of method P::Unbox

  .method private hidebysig static int32 
          Dispatch(bool[] 'flags',
                   class Circle c) cil managed noinlining
  {
    // Code size       50 (0x32)
    .maxstack  3
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldarg.1
    IL_0001:  ldfld      int64 Circle::radius
    IL_0006:  conv.i4
    IL_0007:  ldc.i4.1
    IL_0008:  and
    IL_0009:  stloc.0
    IL_000a:  ldc.i4.0
    IL_000b:  stloc.1
    IL_000c:  br         IL_0027

    IL_0011:  ldarg.0
    IL_0012:  ldloc.1
    IL_0013:  ldelem.u1
    IL_0014:  brtrue     IL_0023

    IL_0019:  ldloc.0
    IL_001a:  ldarg.1
    IL_001b:  ldloc.1
    IL_001c:  callvirt   instance int32 Shape::First(int32)
    IL_0021:  add
    IL_0022:  stloc.0
    IL_0023:  ldloc.1
    IL_0024:  ldc.i4.1
    IL_0025:  add
    IL_0026:  stloc.1
    IL_0027:  ldloc.1
    IL_0028:  ldarg.0
    IL_0029:  ldlen
    IL_002a:  conv.i4
    IL_002b:  blt        IL_0011

    IL_0030:  ldloc.0
    IL_0031:  ret
  } // end of method P::Dispatch

  .method private hidebysig static int32 
          Diagonal(bool[] isMatrix,
                   object o) cil managed noinlining
  {
    // Code size       54 (0x36)
    .maxstack  4
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldc.i4.0
    IL_0001:  stloc.0
    IL_0002:  ldc.i4.0
    IL_0003:  stloc.1
    IL_0004:  br         IL_002b

    IL_0009:  ldloc.0
    IL_000a:  ldarg.0
    IL_000b:  ldloc.1
    IL_000c:  ldelem.u1
    IL_000d:  brfalse    IL_0024

    IL_0012:  ldarg.1
    IL_0013:  castclass  int32[0...,0...]
    IL_0018:  ldloc.1
    IL_0019:  ldloc.1
    IL_001a:  call       instance int32 int32[0...,0...]::Get(int32,
                                                              int32)
    IL_001f:  br         IL_0025

    IL_0024:  ldc.i4.1
    IL_0025:  add
    IL_0026:  stloc.0
    IL_0027:  ldloc.1
    IL_0028:  ldc.i4.1
    IL_0029:  add
    IL_002a:  stloc.1
    IL_002b:  ldloc.1
    IL_002c:  ldarg.0
    IL_002d:  ldlen
    IL_002e:  conv.i4
    IL_002f:  blt        IL_0009

    IL_0034:  ldloc.0
    IL_0035:  ret
  } // end of method P::Diagonal

  .method private hidebysig static int32 
          ByText(bool isLabel,
                 object o,
                 int32 i) cil managed
  {
    // Code size       30 (0x1e)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  brfalse    IL_001c

    IL_0006:  ldarg.1
    IL_0007:  castclass  Label
    IL_000c:  ldfld      string Label::text
    IL_0011:  ldarg.2
    IL_0012:  callvirt   instance char [mscorlib]System.String::get_Chars(int32)
    IL_0017:  br         IL_001d

    IL_001c:  ldc.i4.1
    IL_001d:  ret
  } // end of method P::ByText

  .method private hidebysig static int32 
          Text(bool[] 'flags',
               class Circle c) cil managed noinlining
  {
    // Code size       45 (0x2d)
    .maxstack  4
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldarg.1
    IL_0001:  ldfld      int64 Circle::radius
    IL_0006:  conv.i4
    IL_0007:  ldc.i4.1
    IL_0008:  and
    IL_0009:  stloc.0
    IL_000a:  ldc.i4.0
    IL_000b:  stloc.1
    IL_000c:  br         IL_0022

    IL_0011:  ldloc.0
    IL_0012:  ldarg.0
    IL_0013:  ldloc.1
    IL_0014:  ldelem.u1
    IL_0015:  ldarg.1
    IL_0016:  ldloc.1
    IL_0017:  call       int32 P::ByText(bool,
                                         object,
                                         int32)
    IL_001c:  add
    IL_001d:  stloc.0
    IL_001e:  ldloc.1
    IL_001f:  ldc.i4.1
    IL_0020:  add
    IL_0021:  stloc.1
    IL_0022:  ldloc.1
    IL_0023:  ldarg.0
    IL_0024:  ldlen
    IL_0025:  conv.i4
    IL_0026:  blt        IL_0011

    IL_002b:  ldloc.0
    IL_002c:  ret
  } // end of method P::Text

  .method private hidebysig static int32 
          Through(bool[] 'flags',
                  class Getter get) cil managed noinlining
  {
    // Code size       42 (0x2a)
    .maxstack  3
    .locals init (int32 V_0,
             int32 V_1)
    IL_0000:  ldc.i4.0
    IL_0001:  stloc.0
    IL_0002:  ldc.i4.0
    IL_0003:  stloc.1
    IL_0004:  br         IL_001f

    IL_0009:  ldarg.0
    IL_000a:  ldloc.1
    IL_000b:  ldelem.u1
    IL_000c:  brtrue     IL_001b

    IL_0011:  ldloc.0
    IL_0012:  ldarg.1
    IL_0013:  ldloc.1
    IL_0014:  callvirt   instance int32 Getter::Invoke(int32)
    IL_0019:  add
    IL_001a:  stloc.0
    IL_001b:  ldloc.1
    IL_001c:  ldc.i4.1
    IL_001d:  add
    IL_001e:  stloc.1
    IL_001f:  ldloc.1
    IL_0020:  ldarg.0
    IL_0021:  ldlen
    IL_0022:  conv.i4
    IL_0023:  blt        IL_0009

    IL_0028:  ldloc.0
    IL_0029:  ret
  } // end of method P::Through

  .method private hidebysig static void  Main(string[] args) cil managed
  {
    .entrypoint
    // Code size       254 (0xfe)
    .maxstack  5
    .locals init (bool[] V_0,
             valuetype Pair V_1,
             class Circle V_2)
    IL_0000:  ldc.i4.3
    IL_0001:  ldarg.0
    IL_0002:  ldlen
    IL_0003:  conv.i4
    IL_0004:  add
    IL_0005:  newarr     [mscorlib]System.Boolean
    IL_000a:  stloc.0
    IL_000b:  ldc.i4.5
    IL_000c:  newarr     [mscorlib]System.Object
    IL_0011:  dup
    IL_0012:  ldc.i4.0
    IL_0013:  newobj     instance void Circle::.ctor()
    IL_0018:  stelem.ref
    IL_0019:  dup
    IL_001a:  ldc.i4.1
    IL_001b:  newobj     instance void Row::.ctor()
    IL_0020:  stelem.ref
    IL_0021:  dup
    IL_0022:  ldc.i4.2
    IL_0023:  ldloca.s   V_1
    IL_0025:  initobj    Pair
    IL_002b:  ldloca.s   V_1
    IL_002d:  ldc.i4.1
    IL_002e:  newarr     [mscorlib]System.Int32
    IL_0033:  stfld      int32[] Pair::cells
    IL_0038:  ldloc.1
    IL_0039:  box        Pair
    IL_003e:  stelem.ref
    IL_003f:  dup
    IL_0040:  ldc.i4.3
    IL_0041:  ldc.i4.3
    IL_0042:  ldc.i4.3
    IL_0043:  newobj     instance void int32[0...,0...]::.ctor(int32,
                                                               int32)
    IL_0048:  stelem.ref
    IL_0049:  dup
    IL_004a:  ldc.i4.4
    IL_004b:  newobj     instance void Label::.ctor()
    IL_0050:  stelem.ref
    IL_0051:  stsfld     object[] P::kept
    IL_0056:  ldsfld     object[] P::kept
    IL_005b:  ldarg.0
    IL_005c:  ldlen
    IL_005d:  conv.i4
    IL_005e:  ldelem.ref
    IL_005f:  castclass  Circle
    IL_0064:  stloc.2
    IL_0065:  ldloc.0
    IL_0066:  ldloc.2
    IL_0067:  call       int32 P::Cast(bool[],
                                       class Circle)
    IL_006c:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_0071:  ldloc.0
    IL_0072:  ldloc.2
    IL_0073:  call       int32 P::Test(bool[],
                                       class Circle)
    IL_0078:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_007d:  ldloc.0
    IL_007e:  ldloc.2
    IL_007f:  call       int32 P::Unbox(bool[],
                                        class Circle)
    IL_0084:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_0089:  ldloc.0
    IL_008a:  ldloc.2
    IL_008b:  call       int32 P::Dispatch(bool[],
                                           class Circle)
    IL_0090:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_0095:  ldloc.0
    IL_0096:  ldloc.2
    IL_0097:  call       int32 P::Text(bool[],
                                       class Circle)
    IL_009c:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_00a1:  ldloc.0
    IL_00a2:  ldloc.2
    IL_00a3:  ldftn      instance int32 Circle::At(int32)
    IL_00a9:  newobj     instance void Getter::.ctor(object,
                                                     native int)
    IL_00ae:  call       int32 P::Through(bool[],
                                          class Getter)
    IL_00b3:  ldloc.0
    IL_00b4:  ldsfld     object[] P::kept
    IL_00b9:  ldc.i4.4
    IL_00ba:  ldelem.ref
    IL_00bb:  castclass  Label
    IL_00c0:  ldftn      instance int32 Label::At(int32)
    IL_00c6:  newobj     instance void Getter::.ctor(object,
                                                     native int)
    IL_00cb:  call       int32 P::Through(bool[],
                                          class Getter)
    IL_00d0:  add
    IL_00d1:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_00d6:  ldloc.0
    IL_00d7:  ldloc.2
    IL_00d8:  call       int32 P::Diagonal(bool[],
                                           object)
    IL_00dd:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_00e2:  ldc.i4.2
    IL_00e3:  newarr     [mscorlib]System.Boolean
    IL_00e8:  dup
    IL_00e9:  ldc.i4.0
    IL_00ea:  ldc.i4.1
    IL_00eb:  stelem.i1
    IL_00ec:  ldsfld     object[] P::kept
    IL_00f1:  ldc.i4.3
    IL_00f2:  ldelem.ref
    IL_00f3:  call       int32 P::Diagonal(bool[],
                                           object)
    IL_00f8:  call       void [mscorlib]System.Console::WriteLine(int32)
    IL_00fd:  ret
  } // end of method P::Main

} // end of class P

.class private abstract auto ansi sealed beforefieldinit '<PrivateImplementationDetails>'
       extends [mscorlib]System.Object
{
  .custom instance void [mscorlib]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .class sequential ansi sealed nested private beforefieldinit '$ArrayType=12'
         extends [mscorlib]System.ValueType
  {
    .pack 1
    .size 12
  } // end of class '$ArrayType=12'

  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'$ArrayType=12' '$field-32E085535BB03717F572AA256A8DBF59DA8BE00C' at D_00004000
} // end of class '<PrivateImplementationDetails>'


// =============================================================

.data D_00004000 = bytearray (
                 05 00 00 00 06 00 00 00 07 00 00 00) 
// *********** DISASSEMBLY COMPLETE ***********************
