
//  .NET IL Disassembler.  Version 10.0.12



// Metadata version: v4.0.30319
.assembly extern System.Runtime
{
  .publickeytoken = (B0 3F 5F 7F 11 D5 0A 3A )                         // .?_....:
  .ver 10:0:0:0
}
.assembly extern System.Console
{
  .publickeytoken = (B0 3F 5F 7F 11 D5 0A 3A )                         // .?_....:
  .ver 10:0:0:0
}
.assembly 'sort-order'
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'sort-order.dll'
// MVID: {3d2c7d27-3c61-4afc-a7b7-e06181b3928a}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f8470ee7000


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi beforefieldinit Adversary
       extends [System.Runtime]System.Object
       implements [System.Runtime]System.Collections.IComparer
{
  .field public initonly int32[] Values
  .field private int32 decided
  .field private int32 candidate
  .field private static literal int32 Open = int32(0x7FFFFFFF)
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       52 (0x34)
    .maxstack  3
    .locals init (int32 V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.s   120
    IL_0003:  newarr     [System.Runtime]System.Int32
    IL_0008:  stfld      int32[] Adversary::Values
    IL_000d:  ldarg.0
    IL_000e:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0013:  ldc.i4.0
    IL_0014:  stloc.0
    IL_0015:  br.s       IL_0028

    IL_0017:  ldarg.0
    IL_0018:  ldfld      int32[] Adversary::Values
    IL_001d:  ldloc.0
    IL_001e:  ldc.i4     0x7fffffff
    IL_0023:  stelem.i4
    IL_0024:  ldloc.0
    IL_0025:  ldc.i4.1
    IL_0026:  add
    IL_0027:  stloc.0
    IL_0028:  ldloc.0
    IL_0029:  ldarg.0
    IL_002a:  ldfld      int32[] Adversary::Values
    IL_002f:  ldlen
    IL_0030:  conv.i4
    IL_0031:  blt.s      IL_0017

    IL_0033:  ret
  } // end of method Adversary::.ctor

  .method public hidebysig newslot virtual final 
          instance int32  Compare(object left,
                                  object right) cil managed
  {
    // Code size       153 (0x99)
    .maxstack  5
    .locals init (int32 V_0,
             int32 V_1,
             int32 V_2)
    IL_0000:  ldarg.1
    IL_0001:  unbox.any  [System.Runtime]System.Int32
    IL_0006:  stloc.0
    IL_0007:  ldarg.2
    IL_0008:  unbox.any  [System.Runtime]System.Int32
    IL_000d:  stloc.1
    IL_000e:  ldarg.0
    IL_000f:  ldfld      int32[] Adversary::Values
    IL_0014:  ldloc.0
    IL_0015:  ldelem.i4
    IL_0016:  ldc.i4     0x7fffffff
    IL_001b:  bne.un.s   IL_0051

    IL_001d:  ldarg.0
    IL_001e:  ldfld      int32[] Adversary::Values
    IL_0023:  ldloc.1
    IL_0024:  ldelem.i4
    IL_0025:  ldc.i4     0x7fffffff
    IL_002a:  bne.un.s   IL_0051

    IL_002c:  ldarg.0
    IL_002d:  ldfld      int32[] Adversary::Values
    IL_0032:  ldloc.0
    IL_0033:  ldarg.0
    IL_0034:  ldfld      int32 Adversary::candidate
    IL_0039:  beq.s      IL_003e

    IL_003b:  ldloc.1
    IL_003c:  br.s       IL_003f

    IL_003e:  ldloc.0
    IL_003f:  ldarg.0
    IL_0040:  ldarg.0
    IL_0041:  ldfld      int32 Adversary::decided
    IL_0046:  stloc.2
    IL_0047:  ldloc.2
    IL_0048:  ldc.i4.1
    IL_0049:  add
    IL_004a:  stfld      int32 Adversary::decided
    IL_004f:  ldloc.2
    IL_0050:  stelem.i4
    IL_0051:  ldarg.0
    IL_0052:  ldfld      int32[] Adversary::Values
    IL_0057:  ldloc.0
    IL_0058:  ldelem.i4
    IL_0059:  ldc.i4     0x7fffffff
    IL_005e:  bne.un.s   IL_0069

    IL_0060:  ldarg.0
    IL_0061:  ldloc.0
    IL_0062:  stfld      int32 Adversary::candidate
    IL_0067:  br.s       IL_007f

    IL_0069:  ldarg.0
    IL_006a:  ldfld      int32[] Adversary::Values
    IL_006f:  ldloc.1
    IL_0070:  ldelem.i4
    IL_0071:  ldc.i4     0x7fffffff
    IL_0076:  bne.un.s   IL_007f

    IL_0078:  ldarg.0
    IL_0079:  ldloc.1
    IL_007a:  stfld      int32 Adversary::candidate
    IL_007f:  ldarg.0
    IL_0080:  ldfld      int32[] Adversary::Values
    IL_0085:  ldloc.0
    IL_0086:  ldelema    [System.Runtime]System.Int32
    IL_008b:  ldarg.0
    IL_008c:  ldfld      int32[] Adversary::Values
    IL_0091:  ldloc.1
    IL_0092:  ldelem.i4
    IL_0093:  call       instance int32 [System.Runtime]System.Int32::CompareTo(int32)
    IL_0098:  ret
  } // end of method Adversary::Compare

} // end of class Adversary

.class private auto ansi beforefieldinit Always
       extends [System.Runtime]System.Object
       implements [System.Runtime]System.Collections.IComparer
{
  .method public hidebysig newslot virtual final 
          instance int32  Compare(object left,
                                  object right) cil managed
  {
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldc.i4.m1
    IL_0001:  ret
  } // end of method Always::Compare

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Always::.ctor

} // end of class Always

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .class auto ansi serializable sealed nested private beforefieldinit '<>c'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Program/'<>c' '<>9'
    .field public static class [System.Runtime]System.Action '<>9__3_0'
    .field public static class [System.Runtime]System.Action '<>9__3_1'
    .field public static class [System.Runtime]System.Action '<>9__3_2'
    .field public static class [System.Runtime]System.Action '<>9__3_7'
    .method private hidebysig specialname rtspecialname static 
            void  .cctor() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  newobj     instance void Program/'<>c'::.ctor()
      IL_0005:  stsfld     class Program/'<>c' Program/'<>c'::'<>9'
      IL_000a:  ret
    } // end of method '<>c'::.cctor

    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c'::.ctor

    .method assembly hidebysig instance void 
            '<Main>b__3_0'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldc.i4.s   40
      IL_0002:  call       int32[] Program::Count(int32)
      IL_0007:  newobj     instance void Always::.ctor()
      IL_000c:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Collections.IComparer)
      IL_0011:  ret
    } // end of method '<>c'::'<Main>b__3_0'

    .method assembly hidebysig instance void 
            '<Main>b__3_1'() cil managed
    {
      // Code size       19 (0x13)
      .maxstack  8
      IL_0000:  ldc.i4.2
      IL_0001:  newarr     [System.Runtime]System.Int32
      IL_0006:  ldc.i4.1
      IL_0007:  ldc.i4.2
      IL_0008:  newobj     instance void int32[0...,0...]::.ctor(int32,
                                                                 int32)
      IL_000d:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array)
      IL_0012:  ret
    } // end of method '<>c'::'<Main>b__3_1'

    .method assembly hidebysig instance void 
            '<Main>b__3_2'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldc.i4.2
      IL_0001:  newarr     [System.Runtime]System.Int32
      IL_0006:  ldc.i4.1
      IL_0007:  newarr     [System.Runtime]System.Int32
      IL_000c:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array)
      IL_0011:  ret
    } // end of method '<>c'::'<Main>b__3_2'

    .method assembly hidebysig instance void 
            '<Main>b__3_7'() cil managed
    {
      // Code size       20 (0x14)
      .maxstack  8
      IL_0000:  ldc.i4.1
      IL_0001:  ldc.i4.1
      IL_0002:  newobj     instance void int32[0...,0...]::.ctor(int32,
                                                                 int32)
      IL_0007:  ldc.i4.0
      IL_0008:  box        [System.Runtime]System.Int32
      IL_000d:  callvirt   instance bool [System.Runtime]System.Collections.IList::Contains(object)
      IL_0012:  pop
      IL_0013:  ret
    } // end of method '<>c'::'<Main>b__3_7'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass3_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public class [System.Runtime]System.Collections.IList list
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass3_0'::.ctor

    .method assembly hidebysig instance void 
            '<Main>b__3'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
      IL_0006:  ldstr      "d"
      IL_000b:  callvirt   instance int32 [System.Runtime]System.Collections.IList::Add(object)
      IL_0010:  pop
      IL_0011:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Main>b__3'

    .method assembly hidebysig instance void 
            '<Main>b__4'() cil managed
    {
      // Code size       13 (0xd)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
      IL_0006:  ldc.i4.0
      IL_0007:  callvirt   instance void [System.Runtime]System.Collections.IList::RemoveAt(int32)
      IL_000c:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Main>b__4'

    .method assembly hidebysig instance void 
            '<Main>b__5'() cil managed
    {
      // Code size       19 (0x13)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
      IL_0006:  ldc.i4.0
      IL_0007:  ldc.i4.1
      IL_0008:  box        [System.Runtime]System.Int32
      IL_000d:  callvirt   instance void [System.Runtime]System.Collections.IList::set_Item(int32,
                                                                                            object)
      IL_0012:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Main>b__5'

    .method assembly hidebysig instance void 
            '<Main>b__6'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
      IL_0006:  ldc.i4.3
      IL_0007:  ldstr      "e"
      IL_000c:  callvirt   instance void [System.Runtime]System.Collections.IList::set_Item(int32,
                                                                                            object)
      IL_0011:  ret
    } // end of method '<>c__DisplayClass3_0'::'<Main>b__6'

  } // end of class '<>c__DisplayClass3_0'

  .method private hidebysig static void  Show(class [System.Runtime]System.Collections.IEnumerable items) cil managed
  {
    // Code size       65 (0x41)
    .maxstack  2
    .locals init (class [System.Runtime]System.Collections.IEnumerator V_0,
             object V_1,
             class [System.Runtime]System.IDisposable V_2)
    IL_0000:  ldarg.0
    IL_0001:  callvirt   instance class [System.Runtime]System.Collections.IEnumerator [System.Runtime]System.Collections.IEnumerable::GetEnumerator()
    IL_0006:  stloc.0
    .try
    {
      IL_0007:  br.s       IL_001b

      IL_0009:  ldloc.0
      IL_000a:  callvirt   instance object [System.Runtime]System.Collections.IEnumerator::get_Current()
      IL_000f:  stloc.1
      IL_0010:  ldstr      "{0} "
      IL_0015:  ldloc.1
      IL_0016:  call       void [System.Console]System.Console::Write(string,
                                                                      object)
      IL_001b:  ldloc.0
      IL_001c:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
      IL_0021:  brtrue.s   IL_0009

      IL_0023:  leave.s    IL_0036

    }  // end .try
    finally
    {
      IL_0025:  ldloc.0
      IL_0026:  isinst     [System.Runtime]System.IDisposable
      IL_002b:  stloc.2
      IL_002c:  ldloc.2
      IL_002d:  brfalse.s  IL_0035

      IL_002f:  ldloc.2
      IL_0030:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_0035:  endfinally
    }  // end handler
    IL_0036:  ldstr      "|"
    IL_003b:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0040:  ret
  } // end of method Program::Show

  .method private hidebysig static int32[] 
          Count(int32 length) cil managed
  {
    // Code size       25 (0x19)
    .maxstack  3
    .locals init (int32[] V_0,
             int32 V_1)
    IL_0000:  ldarg.0
    IL_0001:  newarr     [System.Runtime]System.Int32
    IL_0006:  stloc.0
    IL_0007:  ldc.i4.0
    IL_0008:  stloc.1
    IL_0009:  br.s       IL_0013

    IL_000b:  ldloc.0
    IL_000c:  ldloc.1
    IL_000d:  ldloc.1
    IL_000e:  stelem.i4
    IL_000f:  ldloc.1
    IL_0010:  ldc.i4.1
    IL_0011:  add
    IL_0012:  stloc.1
    IL_0013:  ldloc.1
    IL_0014:  ldarg.0
    IL_0015:  blt.s      IL_000b

    IL_0017:  ldloc.0
    IL_0018:  ret
  } // end of method Program::Count

  .method private hidebysig static void  Try(class [System.Runtime]System.Action action) cil managed
  {
    // Code size       21 (0x15)
    .maxstack  1
    .try
    {
      IL_0000:  ldarg.0
      IL_0001:  callvirt   instance void [System.Runtime]System.Action::Invoke()
      IL_0006:  leave.s    IL_0014

    }  // end .try
    catch [System.Runtime]System.Exception 
    {
      IL_0008:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_000d:  call       void [System.Console]System.Console::WriteLine(object)
      IL_0012:  leave.s    IL_0014

    }  // end handler
    IL_0014:  ret
  } // end of method Program::Try

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       691 (0x2b3)
    .maxstack  5
    .locals init (class Program/'<>c__DisplayClass3_0' V_0,
             class Adversary V_1,
             float64[] V_2,
             float64[] V_3,
             int32[] V_4,
             object[] V_5,
             int32[] V_6,
             int32 V_7,
             int32 V_8,
             int32[] V_9,
             int32[] V_10,
             int32 V_11)
    IL_0000:  newobj     instance void Program/'<>c__DisplayClass3_0'::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldc.i4.6
    IL_0007:  newarr     [System.Runtime]System.Int32
    IL_000c:  dup
    IL_000d:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=24' '<PrivateImplementationDetails>'::'7DEE7A29253C735ABC014AEDDBC0A351916192937D804D3ED2E378D0C9015112'
    IL_0012:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_0017:  stloc.s    V_6
    IL_0019:  ldc.i4.0
    IL_001a:  stloc.s    V_7
    IL_001c:  br.s       IL_006c

    IL_001e:  ldloc.s    V_6
    IL_0020:  ldloc.s    V_7
    IL_0022:  ldelem.i4
    IL_0023:  stloc.s    V_8
    IL_0025:  ldloc.s    V_8
    IL_0027:  call       int32[] Program::Count(int32)
    IL_002c:  stloc.s    V_9
    IL_002e:  ldloc.s    V_8
    IL_0030:  call       int32[] Program::Count(int32)
    IL_0035:  stloc.s    V_10
    IL_0037:  ldc.i4.0
    IL_0038:  stloc.s    V_11
    IL_003a:  br.s       IL_0050

    IL_003c:  ldloc.s    V_9
    IL_003e:  ldloc.s    V_11
    IL_0040:  ldloc.s    V_11
    IL_0042:  ldloc.s    V_11
    IL_0044:  mul
    IL_0045:  ldc.i4.2
    IL_0046:  add
    IL_0047:  ldc.i4.3
    IL_0048:  rem
    IL_0049:  stelem.i4
    IL_004a:  ldloc.s    V_11
    IL_004c:  ldc.i4.1
    IL_004d:  add
    IL_004e:  stloc.s    V_11
    IL_0050:  ldloc.s    V_11
    IL_0052:  ldloc.s    V_8
    IL_0054:  blt.s      IL_003c

    IL_0056:  ldloc.s    V_9
    IL_0058:  ldloc.s    V_10
    IL_005a:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array,
                                                                 class [System.Runtime]System.Array)
    IL_005f:  ldloc.s    V_10
    IL_0061:  call       void Program::Show(class [System.Runtime]System.Collections.IEnumerable)
    IL_0066:  ldloc.s    V_7
    IL_0068:  ldc.i4.1
    IL_0069:  add
    IL_006a:  stloc.s    V_7
    IL_006c:  ldloc.s    V_7
    IL_006e:  ldloc.s    V_6
    IL_0070:  ldlen
    IL_0071:  conv.i4
    IL_0072:  blt.s      IL_001e

    IL_0074:  newobj     instance void Adversary::.ctor()
    IL_0079:  stloc.1
    IL_007a:  ldloc.1
    IL_007b:  ldfld      int32[] Adversary::Values
    IL_0080:  ldlen
    IL_0081:  conv.i4
    IL_0082:  call       int32[] Program::Count(int32)
    IL_0087:  dup
    IL_0088:  ldloc.1
    IL_0089:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array,
                                                                 class [System.Runtime]System.Collections.IComparer)
    IL_008e:  call       void Program::Show(class [System.Runtime]System.Collections.IEnumerable)
    IL_0093:  ldloc.1
    IL_0094:  ldfld      int32[] Adversary::Values
    IL_0099:  call       void Program::Show(class [System.Runtime]System.Collections.IEnumerable)
    IL_009e:  ldc.i4.7
    IL_009f:  newarr     [System.Runtime]System.Double
    IL_00a4:  dup
    IL_00a5:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=56' '<PrivateImplementationDetails>'::'49D5CB1A1E4A75F5D9CFF777CD978C5EA0A79BB3B7A12756A76037E670BDC25E'
    IL_00aa:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_00af:  stloc.2
    IL_00b0:  ldc.i4.7
    IL_00b1:  newarr     [System.Runtime]System.Double
    IL_00b6:  dup
    IL_00b7:  ldtoken    field valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=56' '<PrivateImplementationDetails>'::'329F5AE25DC7EB9FD186B80964D919BBA304F9BED7DF21069CAD578BE585D638'
    IL_00bc:  call       void [System.Runtime]System.Runtime.CompilerServices.RuntimeHelpers::InitializeArray(class [System.Runtime]System.Array,
                                                                                                              valuetype [System.Runtime]System.RuntimeFieldHandle)
    IL_00c1:  stloc.3
    IL_00c2:  ldloc.2
    IL_00c3:  ldlen
    IL_00c4:  conv.i4
    IL_00c5:  call       int32[] Program::Count(int32)
    IL_00ca:  stloc.s    V_4
    IL_00cc:  ldloc.2
    IL_00cd:  callvirt   instance object [System.Runtime]System.Array::Clone()
    IL_00d2:  castclass  [System.Runtime]System.Array
    IL_00d7:  ldloc.3
    IL_00d8:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array,
                                                                 class [System.Runtime]System.Array)
    IL_00dd:  ldloc.2
    IL_00de:  callvirt   instance object [System.Runtime]System.Array::Clone()
    IL_00e3:  castclass  [System.Runtime]System.Array
    IL_00e8:  ldloc.s    V_4
    IL_00ea:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array,
                                                                 class [System.Runtime]System.Array)
    IL_00ef:  ldloc.2
    IL_00f0:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array)
    IL_00f5:  ldloc.3
    IL_00f6:  call       void Program::Show(class [System.Runtime]System.Collections.IEnumerable)
    IL_00fb:  ldloc.s    V_4
    IL_00fd:  call       void Program::Show(class [System.Runtime]System.Collections.IEnumerable)
    IL_0102:  ldloc.2
    IL_0103:  call       void Program::Show(class [System.Runtime]System.Collections.IEnumerable)
    IL_0108:  ldsfld     class [System.Runtime]System.Action Program/'<>c'::'<>9__3_0'
    IL_010d:  dup
    IL_010e:  brtrue.s   IL_0127

    IL_0110:  pop
    IL_0111:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0116:  ldftn      instance void Program/'<>c'::'<Main>b__3_0'()
    IL_011c:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0121:  dup
    IL_0122:  stsfld     class [System.Runtime]System.Action Program/'<>c'::'<>9__3_0'
    IL_0127:  call       void Program::Try(class [System.Runtime]System.Action)
    IL_012c:  ldsfld     class [System.Runtime]System.Action Program/'<>c'::'<>9__3_1'
    IL_0131:  dup
    IL_0132:  brtrue.s   IL_014b

    IL_0134:  pop
    IL_0135:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_013a:  ldftn      instance void Program/'<>c'::'<Main>b__3_1'()
    IL_0140:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0145:  dup
    IL_0146:  stsfld     class [System.Runtime]System.Action Program/'<>c'::'<>9__3_1'
    IL_014b:  call       void Program::Try(class [System.Runtime]System.Action)
    IL_0150:  ldsfld     class [System.Runtime]System.Action Program/'<>c'::'<>9__3_2'
    IL_0155:  dup
    IL_0156:  brtrue.s   IL_016f

    IL_0158:  pop
    IL_0159:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_015e:  ldftn      instance void Program/'<>c'::'<Main>b__3_2'()
    IL_0164:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0169:  dup
    IL_016a:  stsfld     class [System.Runtime]System.Action Program/'<>c'::'<>9__3_2'
    IL_016f:  call       void Program::Try(class [System.Runtime]System.Action)
    IL_0174:  ldloc.0
    IL_0175:  ldc.i4.3
    IL_0176:  newarr     [System.Runtime]System.String
    IL_017b:  dup
    IL_017c:  ldc.i4.0
    IL_017d:  ldstr      "b"
    IL_0182:  stelem.ref
    IL_0183:  dup
    IL_0184:  ldc.i4.1
    IL_0185:  ldstr      "a"
    IL_018a:  stelem.ref
    IL_018b:  stfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_0190:  ldloc.0
    IL_0191:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_0196:  ldc.i4.0
    IL_0197:  ldstr      "c"
    IL_019c:  callvirt   instance void [System.Runtime]System.Collections.IList::set_Item(int32,
                                                                                          object)
    IL_01a1:  ldstr      "{0} {1} {2}"
    IL_01a6:  ldloc.0
    IL_01a7:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_01ac:  callvirt   instance int32 [System.Runtime]System.Collections.ICollection::get_Count()
    IL_01b1:  box        [System.Runtime]System.Int32
    IL_01b6:  ldloc.0
    IL_01b7:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_01bc:  ldc.i4.0
    IL_01bd:  callvirt   instance object [System.Runtime]System.Collections.IList::get_Item(int32)
    IL_01c2:  ldloc.0
    IL_01c3:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_01c8:  ldnull
    IL_01c9:  callvirt   instance int32 [System.Runtime]System.Collections.IList::IndexOf(object)
    IL_01ce:  box        [System.Runtime]System.Int32
    IL_01d3:  call       void [System.Console]System.Console::WriteLine(string,
                                                                        object,
                                                                        object,
                                                                        object)
    IL_01d8:  ldstr      "{0} {1} {2}"
    IL_01dd:  ldloc.0
    IL_01de:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_01e3:  ldstr      "b"
    IL_01e8:  callvirt   instance bool [System.Runtime]System.Collections.IList::Contains(object)
    IL_01ed:  box        [System.Runtime]System.Boolean
    IL_01f2:  ldloc.0
    IL_01f3:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_01f8:  callvirt   instance bool [System.Runtime]System.Collections.IList::get_IsFixedSize()
    IL_01fd:  box        [System.Runtime]System.Boolean
    IL_0202:  ldloc.0
    IL_0203:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_0208:  callvirt   instance bool [System.Runtime]System.Collections.IList::get_IsReadOnly()
    IL_020d:  box        [System.Runtime]System.Boolean
    IL_0212:  call       void [System.Console]System.Console::WriteLine(string,
                                                                        object,
                                                                        object,
                                                                        object)
    IL_0217:  ldloc.0
    IL_0218:  ldftn      instance void Program/'<>c__DisplayClass3_0'::'<Main>b__3'()
    IL_021e:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0223:  call       void Program::Try(class [System.Runtime]System.Action)
    IL_0228:  ldloc.0
    IL_0229:  ldftn      instance void Program/'<>c__DisplayClass3_0'::'<Main>b__4'()
    IL_022f:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0234:  call       void Program::Try(class [System.Runtime]System.Action)
    IL_0239:  ldloc.0
    IL_023a:  ldftn      instance void Program/'<>c__DisplayClass3_0'::'<Main>b__5'()
    IL_0240:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0245:  call       void Program::Try(class [System.Runtime]System.Action)
    IL_024a:  ldloc.0
    IL_024b:  ldftn      instance void Program/'<>c__DisplayClass3_0'::'<Main>b__6'()
    IL_0251:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0256:  call       void Program::Try(class [System.Runtime]System.Action)
    IL_025b:  ldsfld     class [System.Runtime]System.Action Program/'<>c'::'<>9__3_7'
    IL_0260:  dup
    IL_0261:  brtrue.s   IL_027a

    IL_0263:  pop
    IL_0264:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0269:  ldftn      instance void Program/'<>c'::'<Main>b__3_7'()
    IL_026f:  newobj     instance void [System.Runtime]System.Action::.ctor(object,
                                                                            native int)
    IL_0274:  dup
    IL_0275:  stsfld     class [System.Runtime]System.Action Program/'<>c'::'<>9__3_7'
    IL_027a:  call       void Program::Try(class [System.Runtime]System.Action)
    IL_027f:  ldc.i4.4
    IL_0280:  newarr     [System.Runtime]System.Object
    IL_0285:  stloc.s    V_5
    IL_0287:  ldloc.0
    IL_0288:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_028d:  ldloc.s    V_5
    IL_028f:  ldc.i4.1
    IL_0290:  callvirt   instance void [System.Runtime]System.Collections.ICollection::CopyTo(class [System.Runtime]System.Array,
                                                                                              int32)
    IL_0295:  ldloc.0
    IL_0296:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_029b:  callvirt   instance void [System.Runtime]System.Collections.IList::Clear()
    IL_02a0:  ldloc.s    V_5
    IL_02a2:  call       void Program::Show(class [System.Runtime]System.Collections.IEnumerable)
    IL_02a7:  ldloc.0
    IL_02a8:  ldfld      class [System.Runtime]System.Collections.IList Program/'<>c__DisplayClass3_0'::list
    IL_02ad:  call       void Program::Show(class [System.Runtime]System.Collections.IEnumerable)
    IL_02b2:  ret
  } // end of method Program::Main

} // end of class Program

.class private auto ansi sealed '<PrivateImplementationDetails>'
       extends [System.Runtime]System.Object
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .class explicit ansi sealed nested assembly '__StaticArrayInitTypeSize=24'
         extends [System.Runtime]System.ValueType
  {
    .pack 1
    .size 24
  } // end of class '__StaticArrayInitTypeSize=24'

  .class explicit ansi sealed nested assembly '__StaticArrayInitTypeSize=56'
         extends [System.Runtime]System.ValueType
  {
    .pack 1
    .size 56
  } // end of class '__StaticArrayInitTypeSize=56'

  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=56' '329F5AE25DC7EB9FD186B80964D919BBA304F9BED7DF21069CAD578BE585D638' at I_00003140
  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=56' '49D5CB1A1E4A75F5D9CFF777CD978C5EA0A79BB3B7A12756A76037E670BDC25E' at I_00003178
  .field static assembly initonly valuetype '<PrivateImplementationDetails>'/'__StaticArrayInitTypeSize=24' '7DEE7A29253C735ABC014AEDDBC0A351916192937D804D3ED2E378D0C9015112' at I_000031B0
} // end of class '<PrivateImplementationDetails>'


// =============================================================

.data cil I_00003140 = bytearray (
                 00 00 00 00 00 00 00 00 00 00 00 00 00 00 F0 3F  // ...............?
                 00 00 00 00 00 00 00 40 00 00 00 00 00 00 08 40  // .......@.......@
                 00 00 00 00 00 00 10 40 00 00 00 00 00 00 14 40  // .......@.......@
                 00 00 00 00 00 00 18 40)                         // .......@
.data cil I_00003178 = bytearray (
                 00 00 00 00 00 00 00 00 00 00 00 00 00 00 F8 FF
                 00 00 00 00 00 00 00 80 00 00 00 00 00 00 F0 3F  // ...............?
                 00 00 00 00 00 00 00 00 00 00 00 00 00 00 F8 FF
                 00 00 00 00 00 00 00 80) 
.data cil I_000031B0 = bytearray (
                 02 00 00 00 03 00 00 00 04 00 00 00 10 00 00 00
                 11 00 00 00 3C 00 00 00)                         // ....<...
// *********** DISASSEMBLY COMPLETE ***********************
