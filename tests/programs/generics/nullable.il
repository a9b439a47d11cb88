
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
.assembly nullable
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module nullable.dll
// MVID: {7735d963-befd-46b5-993f-d0aa447bc2f5}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7fcb7ec38000


// =============== CLASS MEMBERS DECLARATION ===================

.class interface private abstract auto ansi beforefieldinit IBump
{
  .method public hidebysig newslot abstract virtual 
          instance int32  Bump() cil managed
  {
  } // end of method IBump::Bump

} // end of class IBump

.class private sequential ansi sealed beforefieldinit Counter
       extends [System.Runtime]System.ValueType
       implements IBump
{
  .field public int32 n
  .field public string s
  .method public hidebysig newslot virtual final 
          instance int32  Bump() cil managed
  {
    // Code size       18 (0x12)
    .maxstack  3
    .locals init (int32 V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldarg.0
    IL_0002:  ldfld      int32 Counter::n
    IL_0007:  ldc.i4.1
    IL_0008:  add
    IL_0009:  stloc.0
    IL_000a:  ldloc.0
    IL_000b:  stfld      int32 Counter::n
    IL_0010:  ldloc.0
    IL_0011:  ret
  } // end of method Counter::Bump

} // end of class Counter

.class private sequential ansi sealed beforefieldinit Holder
       extends [System.Runtime]System.ValueType
{
  .field public valuetype [System.Runtime]System.Nullable`1<int32> a
  .field public valuetype [System.Runtime]System.Nullable`1<valuetype Colour> b
  .field public valuetype [System.Runtime]System.Nullable`1<valuetype Counter> c
} // end of class Holder

.class private auto ansi sealed Colour
       extends [System.Runtime]System.Enum
{
  .field public specialname rtspecialname int32 value__
  .field public static literal valuetype Colour Red = int32(0x00000000)
  .field public static literal valuetype Colour Green = int32(0x00000001)
} // end of class Colour

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .class auto ansi serializable sealed nested private beforefieldinit '<>c__2`1'<T>
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Program/'<>c__2`1'<!T> '<>9'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__2_2'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__2_4'
    .method private hidebysig specialname rtspecialname static 
            void  .cctor() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  newobj     instance void class Program/'<>c__2`1'<!T>::.ctor()
      IL_0005:  stsfld     class Program/'<>c__2`1'<!0> class Program/'<>c__2`1'<!T>::'<>9'
      IL_000a:  ret
    } // end of method '<>c__2`1'::.cctor

    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__2`1'::.ctor

    .method assembly hidebysig instance object 
            '<Probe>b__2_2'() cil managed
    {
      // Code size       12 (0xc)
      .maxstack  8
      IL_0000:  ldnull
      IL_0001:  unbox.any  !T
      IL_0006:  box        !T
      IL_000b:  ret
    } // end of method '<>c__2`1'::'<Probe>b__2_2'

    .method assembly hidebysig instance object 
            '<Probe>b__2_4'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  call       !!0 [System.Runtime]System.Activator::CreateInstance<!T>()
      IL_0005:  box        !T
      IL_000a:  ret
    } // end of method '<>c__2`1'::'<Probe>b__2_4'

  } // end of class '<>c__2`1'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass2_0`1'<T>
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public !T x
    .field public object other
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass2_0`1'::.ctor

    .method assembly hidebysig instance object 
            '<Probe>b__0'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldflda     !0 class Program/'<>c__DisplayClass2_0`1'<!T>::x
      IL_0006:  constrained. !T
      IL_000c:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Object::GetType()
      IL_0011:  ret
    } // end of method '<>c__DisplayClass2_0`1'::'<Probe>b__0'

    .method assembly hidebysig instance object 
            '<Probe>b__1'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      object class Program/'<>c__DisplayClass2_0`1'<!T>::other
      IL_0006:  unbox.any  !T
      IL_000b:  box        !T
      IL_0010:  ret
    } // end of method '<>c__DisplayClass2_0`1'::'<Probe>b__1'

    .method assembly hidebysig instance object 
            '<Probe>b__3'() cil managed
    {
      // Code size       40 (0x28)
      .maxstack  1
      .locals init (!T V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      object class Program/'<>c__DisplayClass2_0`1'<!T>::other
      IL_0006:  isinst     !T
      IL_000b:  brfalse.s  IL_001b

      IL_000d:  ldarg.0
      IL_000e:  ldfld      object class Program/'<>c__DisplayClass2_0`1'<!T>::other
      IL_0013:  unbox.any  !T
      IL_0018:  stloc.0
      IL_0019:  br.s       IL_0021

      IL_001b:  ldstr      "no"
      IL_0020:  ret

      IL_0021:  ldloc.0
      IL_0022:  box        !T
      IL_0027:  ret
    } // end of method '<>c__DisplayClass2_0`1'::'<Probe>b__3'

  } // end of class '<>c__DisplayClass2_0`1'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass4_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public valuetype [System.Runtime]System.Nullable`1<int32> none
    .field public valuetype [System.Runtime]System.Nullable`1<int32> four
    .field public class [System.Runtime]System.Array 'array'
    .field public valuetype [System.Runtime]System.Nullable`1<int32>[] items
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass4_0'::.ctor

    .method assembly hidebysig instance object 
            '<Main>b__0'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldflda     valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::none
      IL_0006:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::get_Value()
      IL_000b:  box        [System.Runtime]System.Int32
      IL_0010:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__0'

    .method assembly hidebysig instance object 
            '<Main>b__1'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldflda     valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::none
      IL_0006:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::get_Value()
      IL_000b:  box        [System.Runtime]System.Int32
      IL_0010:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__1'

    .method assembly hidebysig instance object 
            '<Main>b__2'() cil managed
    {
      // Code size       23 (0x17)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::four
      IL_0006:  box        valuetype [System.Runtime]System.Nullable`1<int32>
      IL_000b:  ldc.i4.5
      IL_000c:  callvirt   instance int32 class [System.Runtime]System.IComparable`1<int32>::CompareTo(!0)
      IL_0011:  box        [System.Runtime]System.Int32
      IL_0016:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__2'

    .method assembly hidebysig instance object 
            '<Main>b__3'() cil managed
    {
      // Code size       24 (0x18)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
      IL_0006:  ldstr      "s"
      IL_000b:  ldc.i4.2
      IL_000c:  callvirt   instance void [System.Runtime]System.Array::SetValue(object,
                                                                                int32)
      IL_0011:  ldc.i4.0
      IL_0012:  box        [System.Runtime]System.Int32
      IL_0017:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__3'

    .method assembly hidebysig instance object 
            '<Main>b__4'() cil managed
    {
      // Code size       25 (0x19)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
      IL_0006:  ldc.i4.2
      IL_0007:  box        [System.Runtime]System.Int16
      IL_000c:  ldc.i4.2
      IL_000d:  callvirt   instance void [System.Runtime]System.Array::SetValue(object,
                                                                                int32)
      IL_0012:  ldc.i4.0
      IL_0013:  box        [System.Runtime]System.Int32
      IL_0018:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__4'

    .method assembly hidebysig instance object 
            '<Main>b__5'() cil managed
    {
      // Code size       36 (0x24)
      .maxstack  8
      IL_0000:  ldc.i4.3
      IL_0001:  newarr     [System.Runtime]System.Int32
      IL_0006:  ldarg.0
      IL_0007:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
      IL_000c:  ldc.i4.3
      IL_000d:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array,
                                                                   int32)
      IL_0012:  ldarg.0
      IL_0013:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
      IL_0018:  ldc.i4.0
      IL_0019:  ldelem     valuetype [System.Runtime]System.Nullable`1<int32>
      IL_001e:  box        valuetype [System.Runtime]System.Nullable`1<int32>
      IL_0023:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__5'

    .method assembly hidebysig instance object 
            '<Main>b__6'() cil managed
    {
      // Code size       25 (0x19)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
      IL_0006:  ldc.i4.3
      IL_0007:  newarr     [System.Runtime]System.Int32
      IL_000c:  ldc.i4.3
      IL_000d:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array,
                                                                   int32)
      IL_0012:  ldc.i4.0
      IL_0013:  box        [System.Runtime]System.Int32
      IL_0018:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__6'

    .method assembly hidebysig instance object 
            '<Main>b__7'() cil managed
    {
      // Code size       25 (0x19)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
      IL_0006:  ldc.i4.3
      IL_0007:  newarr     [System.Runtime]System.IComparable
      IL_000c:  ldc.i4.3
      IL_000d:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array,
                                                                   int32)
      IL_0012:  ldc.i4.0
      IL_0013:  box        [System.Runtime]System.Int32
      IL_0018:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__7'

    .method assembly hidebysig instance object 
            '<Main>b__8'() cil managed
    {
      // Code size       54 (0x36)
      .maxstack  8
      IL_0000:  ldc.i4.3
      IL_0001:  newarr     [System.Runtime]System.IComparable
      IL_0006:  dup
      IL_0007:  ldc.i4.0
      IL_0008:  ldc.i4.3
      IL_0009:  box        [System.Runtime]System.Int32
      IL_000e:  stelem.ref
      IL_000f:  dup
      IL_0010:  ldc.i4.2
      IL_0011:  ldc.i4.1
      IL_0012:  box        [System.Runtime]System.Int32
      IL_0017:  stelem.ref
      IL_0018:  ldarg.0
      IL_0019:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
      IL_001e:  ldc.i4.3
      IL_001f:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                   class [System.Runtime]System.Array,
                                                                   int32)
      IL_0024:  ldarg.0
      IL_0025:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
      IL_002a:  ldc.i4.0
      IL_002b:  ldelem     valuetype [System.Runtime]System.Nullable`1<int32>
      IL_0030:  box        valuetype [System.Runtime]System.Nullable`1<int32>
      IL_0035:  ret
    } // end of method '<>c__DisplayClass4_0'::'<Main>b__8'

  } // end of class '<>c__DisplayClass4_0'

  .method private hidebysig static void  Say(object x) cil managed
  {
    // Code size       16 (0x10)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  dup
    IL_0002:  brtrue.s   IL_000a

    IL_0004:  pop
    IL_0005:  ldstr      "null"
    IL_000a:  call       void [System.Console]System.Console::WriteLine(object)
    IL_000f:  ret
  } // end of method Program::Say

  .method private hidebysig static void  Try(class [System.Runtime]System.Func`1<object> f) cil managed
  {
    // Code size       49 (0x31)
    .maxstack  3
    .locals init (class [System.Runtime]System.Exception V_0)
    .try
    {
      IL_0000:  ldarg.0
      IL_0001:  callvirt   instance !0 class [System.Runtime]System.Func`1<object>::Invoke()
      IL_0006:  call       void Program::Say(object)
      IL_000b:  leave.s    IL_0030

    }  // end .try
    catch [System.Runtime]System.Exception 
    {
      IL_000d:  stloc.0
      IL_000e:  ldloc.0
      IL_000f:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_0014:  callvirt   instance string [System.Runtime]System.Reflection.MemberInfo::get_Name()
      IL_0019:  ldstr      ": "
      IL_001e:  ldloc.0
      IL_001f:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_0024:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_0029:  call       void Program::Say(object)
      IL_002e:  leave.s    IL_0030

    }  // end handler
    IL_0030:  ret
  } // end of method Program::Try

  .method private hidebysig static void  Probe<T>(!!T x,
                                                  object other) cil managed
  {
    // Code size       541 (0x21d)
    .maxstack  5
    .locals init (class Program/'<>c__DisplayClass2_0`1'<!!T> V_0,
             object V_1,
             bool V_2,
             !!T V_3)
    IL_0000:  newobj     instance void class Program/'<>c__DisplayClass2_0`1'<!!T>::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldloc.0
    IL_0007:  ldarg.0
    IL_0008:  stfld      !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_000d:  ldloc.0
    IL_000e:  ldarg.1
    IL_000f:  stfld      object class Program/'<>c__DisplayClass2_0`1'<!!T>::other
    IL_0014:  ldloc.0
    IL_0015:  ldfld      !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_001a:  box        !!T
    IL_001f:  stloc.1
    IL_0020:  ldc.i4.8
    IL_0021:  newarr     [System.Runtime]System.String
    IL_0026:  dup
    IL_0027:  ldc.i4.0
    IL_0028:  ldtoken    !!T
    IL_002d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0032:  dup
    IL_0033:  brtrue.s   IL_0039

    IL_0035:  pop
    IL_0036:  ldnull
    IL_0037:  br.s       IL_003e

    IL_0039:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_003e:  stelem.ref
    IL_003f:  dup
    IL_0040:  ldc.i4.1
    IL_0041:  ldstr      " "
    IL_0046:  stelem.ref
    IL_0047:  dup
    IL_0048:  ldc.i4.2
    IL_0049:  ldloc.1
    IL_004a:  ldnull
    IL_004b:  ceq
    IL_004d:  stloc.2
    IL_004e:  ldloca.s   V_2
    IL_0050:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0055:  stelem.ref
    IL_0056:  dup
    IL_0057:  ldc.i4.3
    IL_0058:  ldloc.0
    IL_0059:  ldfld      !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_005e:  box        !!T
    IL_0063:  ldnull
    IL_0064:  ceq
    IL_0066:  stloc.2
    IL_0067:  ldloca.s   V_2
    IL_0069:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_006e:  stelem.ref
    IL_006f:  dup
    IL_0070:  ldc.i4.4
    IL_0071:  ldloc.0
    IL_0072:  ldfld      !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_0077:  box        !!T
    IL_007c:  isinst     [System.Runtime]System.Int32
    IL_0081:  ldnull
    IL_0082:  cgt.un
    IL_0084:  stloc.2
    IL_0085:  ldloca.s   V_2
    IL_0087:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_008c:  stelem.ref
    IL_008d:  dup
    IL_008e:  ldc.i4.5
    IL_008f:  ldloc.0
    IL_0090:  ldfld      !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_0095:  box        !!T
    IL_009a:  isinst     IBump
    IL_009f:  ldnull
    IL_00a0:  cgt.un
    IL_00a2:  stloc.2
    IL_00a3:  ldloca.s   V_2
    IL_00a5:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_00aa:  stelem.ref
    IL_00ab:  dup
    IL_00ac:  ldc.i4.6
    IL_00ad:  ldloc.0
    IL_00ae:  ldfld      !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_00b3:  box        !!T
    IL_00b8:  isinst     [System.Runtime]System.Enum
    IL_00bd:  ldnull
    IL_00be:  cgt.un
    IL_00c0:  stloc.2
    IL_00c1:  ldloca.s   V_2
    IL_00c3:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_00c8:  stelem.ref
    IL_00c9:  dup
    IL_00ca:  ldc.i4.7
    IL_00cb:  ldloc.0
    IL_00cc:  ldfld      object class Program/'<>c__DisplayClass2_0`1'<!!T>::other
    IL_00d1:  isinst     !!T
    IL_00d6:  ldnull
    IL_00d7:  cgt.un
    IL_00d9:  stloc.2
    IL_00da:  ldloca.s   V_2
    IL_00dc:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_00e1:  stelem.ref
    IL_00e2:  call       string [System.Runtime]System.String::Concat(string[])
    IL_00e7:  call       void Program::Say(object)
    IL_00ec:  ldc.i4.6
    IL_00ed:  newarr     [System.Runtime]System.String
    IL_00f2:  dup
    IL_00f3:  ldc.i4.0
    IL_00f4:  ldloc.0
    IL_00f5:  ldflda     !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_00fa:  constrained. !!T
    IL_0100:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0105:  stelem.ref
    IL_0106:  dup
    IL_0107:  ldc.i4.1
    IL_0108:  ldstr      "|"
    IL_010d:  stelem.ref
    IL_010e:  dup
    IL_010f:  ldc.i4.2
    IL_0110:  ldloc.0
    IL_0111:  ldflda     !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_0116:  ldloc.0
    IL_0117:  ldfld      object class Program/'<>c__DisplayClass2_0`1'<!!T>::other
    IL_011c:  constrained. !!T
    IL_0122:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
    IL_0127:  stloc.2
    IL_0128:  ldloca.s   V_2
    IL_012a:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_012f:  stelem.ref
    IL_0130:  dup
    IL_0131:  ldc.i4.3
    IL_0132:  ldloc.0
    IL_0133:  ldflda     !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_0138:  ldnull
    IL_0139:  constrained. !!T
    IL_013f:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
    IL_0144:  stloc.2
    IL_0145:  ldloca.s   V_2
    IL_0147:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_014c:  stelem.ref
    IL_014d:  dup
    IL_014e:  ldc.i4.4
    IL_014f:  ldloc.0
    IL_0150:  ldflda     !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_0155:  ldloc.0
    IL_0156:  ldfld      !0 class Program/'<>c__DisplayClass2_0`1'<!!T>::x
    IL_015b:  box        !!T
    IL_0160:  constrained. !!T
    IL_0166:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
    IL_016b:  stloc.2
    IL_016c:  ldloca.s   V_2
    IL_016e:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0173:  stelem.ref
    IL_0174:  dup
    IL_0175:  ldc.i4.5
    IL_0176:  ldloca.s   V_3
    IL_0178:  initobj    !!T
    IL_017e:  ldloc.3
    IL_017f:  box        !!T
    IL_0184:  brtrue.s   IL_0189

    IL_0186:  ldnull
    IL_0187:  br.s       IL_0196

    IL_0189:  ldloca.s   V_3
    IL_018b:  constrained. !!T
    IL_0191:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0196:  stelem.ref
    IL_0197:  call       string [System.Runtime]System.String::Concat(string[])
    IL_019c:  call       void Program::Say(object)
    IL_01a1:  ldloc.0
    IL_01a2:  ldftn      instance object class Program/'<>c__DisplayClass2_0`1'<!!T>::'<Probe>b__0'()
    IL_01a8:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_01ad:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_01b2:  ldloc.0
    IL_01b3:  ldftn      instance object class Program/'<>c__DisplayClass2_0`1'<!!T>::'<Probe>b__1'()
    IL_01b9:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_01be:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_01c3:  ldsfld     class [System.Runtime]System.Func`1<object> class Program/'<>c__2`1'<!!T>::'<>9__2_2'
    IL_01c8:  dup
    IL_01c9:  brtrue.s   IL_01e2

    IL_01cb:  pop
    IL_01cc:  ldsfld     class Program/'<>c__2`1'<!0> class Program/'<>c__2`1'<!!T>::'<>9'
    IL_01d1:  ldftn      instance object class Program/'<>c__2`1'<!!T>::'<Probe>b__2_2'()
    IL_01d7:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_01dc:  dup
    IL_01dd:  stsfld     class [System.Runtime]System.Func`1<object> class Program/'<>c__2`1'<!!T>::'<>9__2_2'
    IL_01e2:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_01e7:  ldloc.0
    IL_01e8:  ldftn      instance object class Program/'<>c__DisplayClass2_0`1'<!!T>::'<Probe>b__3'()
    IL_01ee:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_01f3:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_01f8:  ldsfld     class [System.Runtime]System.Func`1<object> class Program/'<>c__2`1'<!!T>::'<>9__2_4'
    IL_01fd:  dup
    IL_01fe:  brtrue.s   IL_0217

    IL_0200:  pop
    IL_0201:  ldsfld     class Program/'<>c__2`1'<!0> class Program/'<>c__2`1'<!!T>::'<>9'
    IL_0206:  ldftn      instance object class Program/'<>c__2`1'<!!T>::'<Probe>b__2_4'()
    IL_020c:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0211:  dup
    IL_0212:  stsfld     class [System.Runtime]System.Func`1<object> class Program/'<>c__2`1'<!!T>::'<>9__2_4'
    IL_0217:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_021c:  ret
  } // end of method Program::Probe

  .method private hidebysig static valuetype [System.Runtime]System.Nullable`1<!!T> 
          Lift<valuetype .ctor ([System.Runtime]System.ValueType) T>(object x) cil managed
  {
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  isinst     valuetype [System.Runtime]System.Nullable`1<!!T>
    IL_0006:  unbox.any  valuetype [System.Runtime]System.Nullable`1<!!T>
    IL_000b:  ret
  } // end of method Program::Lift

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       1804 (0x70c)
    .maxstack  6
    .locals init (class Program/'<>c__DisplayClass4_0' V_0,
             object[] V_1,
             valuetype Holder V_2,
             valuetype Holder V_3,
             valuetype [System.Runtime]System.Nullable`1<int32> V_4,
             valuetype Counter V_5,
             valuetype [System.Runtime]System.Nullable`1<int32> V_6,
             valuetype [System.Runtime]System.Nullable`1<int32> V_7,
             class [System.Runtime]System.Collections.IEnumerator V_8,
             class [System.Runtime]System.IDisposable V_9,
             int32 V_10,
             valuetype Holder V_11,
             bool V_12)
    IL_0000:  newobj     instance void Program/'<>c__DisplayClass4_0'::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldc.i4.5
    IL_0007:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_000c:  ldc.i4.5
    IL_000d:  box        [System.Runtime]System.Int32
    IL_0012:  call       void Program::Probe<valuetype [System.Runtime]System.Nullable`1<int32>>(!!0,
                                                                                                 object)
    IL_0017:  ldloca.s   V_4
    IL_0019:  initobj    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_001f:  ldloc.s    V_4
    IL_0021:  ldc.i4.5
    IL_0022:  conv.i8
    IL_0023:  box        [System.Runtime]System.Int64
    IL_0028:  call       void Program::Probe<valuetype [System.Runtime]System.Nullable`1<int32>>(!!0,
                                                                                                 object)
    IL_002d:  ldc.i4.1
    IL_002e:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_0033:  ldc.i4.1
    IL_0034:  box        Colour
    IL_0039:  call       void Program::Probe<valuetype [System.Runtime]System.Nullable`1<int32>>(!!0,
                                                                                                 object)
    IL_003e:  ldc.i4.1
    IL_003f:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<valuetype Colour>::.ctor(!0)
    IL_0044:  ldc.i4.1
    IL_0045:  box        [System.Runtime]System.Int32
    IL_004a:  call       void Program::Probe<valuetype [System.Runtime]System.Nullable`1<valuetype Colour>>(!!0,
                                                                                                            object)
    IL_004f:  ldloca.s   V_5
    IL_0051:  initobj    Counter
    IL_0057:  ldloc.s    V_5
    IL_0059:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<valuetype Counter>::.ctor(!0)
    IL_005e:  ldloca.s   V_5
    IL_0060:  initobj    Counter
    IL_0066:  ldloca.s   V_5
    IL_0068:  ldc.i4.2
    IL_0069:  stfld      int32 Counter::n
    IL_006e:  ldloc.s    V_5
    IL_0070:  box        Counter
    IL_0075:  call       void Program::Probe<valuetype [System.Runtime]System.Nullable`1<valuetype Counter>>(!!0,
                                                                                                             object)
    IL_007a:  ldc.r8     2.5
    IL_0083:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<float64>::.ctor(!0)
    IL_0088:  ldstr      "x"
    IL_008d:  call       void Program::Probe<valuetype [System.Runtime]System.Nullable`1<float64>>(!!0,
                                                                                                   object)
    IL_0092:  ldc.i4.0
    IL_0093:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<bool>::.ctor(!0)
    IL_0098:  ldc.i4.0
    IL_0099:  box        [System.Runtime]System.Boolean
    IL_009e:  call       void Program::Probe<valuetype [System.Runtime]System.Nullable`1<bool>>(!!0,
                                                                                                object)
    IL_00a3:  ldc.i4.1
    IL_00a4:  ldc.i4.1
    IL_00a5:  box        Colour
    IL_00aa:  call       void Program::Probe<int32>(!!0,
                                                    object)
    IL_00af:  ldc.i4.1
    IL_00b0:  ldc.i4.1
    IL_00b1:  box        [System.Runtime]System.Int32
    IL_00b6:  call       void Program::Probe<valuetype Colour>(!!0,
                                                               object)
    IL_00bb:  ldc.i4.1
    IL_00bc:  ldc.i4.1
    IL_00bd:  box        [System.Runtime]System.Int32
    IL_00c2:  call       void Program::Probe<uint32>(!!0,
                                                     object)
    IL_00c7:  ldc.i4.1
    IL_00c8:  box        [System.Runtime]System.Int32
    IL_00cd:  ldc.i4.2
    IL_00ce:  box        [System.Runtime]System.Int32
    IL_00d3:  call       void Program::Probe<object>(!!0,
                                                     object)
    IL_00d8:  ldc.i4.3
    IL_00d9:  box        [System.Runtime]System.Int32
    IL_00de:  call       valuetype [System.Runtime]System.Nullable`1<!!0> Program::Lift<int32>(object)
    IL_00e3:  box        valuetype [System.Runtime]System.Nullable`1<int32>
    IL_00e8:  call       void Program::Say(object)
    IL_00ed:  ldstr      "s"
    IL_00f2:  call       valuetype [System.Runtime]System.Nullable`1<!!0> Program::Lift<int32>(object)
    IL_00f7:  box        valuetype [System.Runtime]System.Nullable`1<int32>
    IL_00fc:  call       void Program::Say(object)
    IL_0101:  ldc.i4.3
    IL_0102:  box        [System.Runtime]System.Int32
    IL_0107:  call       valuetype [System.Runtime]System.Nullable`1<!!0> Program::Lift<int64>(object)
    IL_010c:  box        valuetype [System.Runtime]System.Nullable`1<int64>
    IL_0111:  call       void Program::Say(object)
    IL_0116:  ldc.i4.1
    IL_0117:  box        [System.Runtime]System.Int32
    IL_011c:  call       valuetype [System.Runtime]System.Nullable`1<!!0> Program::Lift<valuetype Colour>(object)
    IL_0121:  box        valuetype [System.Runtime]System.Nullable`1<valuetype Colour>
    IL_0126:  call       void Program::Say(object)
    IL_012b:  ldloc.0
    IL_012c:  ldflda     valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::none
    IL_0131:  initobj    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0137:  ldloc.0
    IL_0138:  ldc.i4.4
    IL_0139:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_013e:  stfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::four
    IL_0143:  ldloc.0
    IL_0144:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::none
    IL_0149:  stloc.s    V_4
    IL_014b:  ldloc.0
    IL_014c:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::four
    IL_0151:  stloc.s    V_6
    IL_0153:  ldloca.s   V_4
    IL_0155:  call       instance bool valuetype [System.Runtime]System.Nullable`1<int32>::get_HasValue()
    IL_015a:  ldloca.s   V_6
    IL_015c:  call       instance bool valuetype [System.Runtime]System.Nullable`1<int32>::get_HasValue()
    IL_0161:  and
    IL_0162:  brtrue.s   IL_0170

    IL_0164:  ldloca.s   V_7
    IL_0166:  initobj    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_016c:  ldloc.s    V_7
    IL_016e:  br.s       IL_0184

    IL_0170:  ldloca.s   V_4
    IL_0172:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::GetValueOrDefault()
    IL_0177:  ldloca.s   V_6
    IL_0179:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::GetValueOrDefault()
    IL_017e:  add
    IL_017f:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_0184:  box        valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0189:  call       void Program::Say(object)
    IL_018e:  ldloc.0
    IL_018f:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::four
    IL_0194:  stloc.s    V_6
    IL_0196:  ldloc.0
    IL_0197:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::four
    IL_019c:  stloc.s    V_4
    IL_019e:  ldloca.s   V_6
    IL_01a0:  call       instance bool valuetype [System.Runtime]System.Nullable`1<int32>::get_HasValue()
    IL_01a5:  ldloca.s   V_4
    IL_01a7:  call       instance bool valuetype [System.Runtime]System.Nullable`1<int32>::get_HasValue()
    IL_01ac:  and
    IL_01ad:  brtrue.s   IL_01bb

    IL_01af:  ldloca.s   V_7
    IL_01b1:  initobj    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_01b7:  ldloc.s    V_7
    IL_01b9:  br.s       IL_01cf

    IL_01bb:  ldloca.s   V_6
    IL_01bd:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::GetValueOrDefault()
    IL_01c2:  ldloca.s   V_4
    IL_01c4:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::GetValueOrDefault()
    IL_01c9:  mul
    IL_01ca:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_01cf:  box        valuetype [System.Runtime]System.Nullable`1<int32>
    IL_01d4:  call       void Program::Say(object)
    IL_01d9:  ldloc.0
    IL_01da:  ldflda     valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::none
    IL_01df:  ldc.i4.7
    IL_01e0:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::GetValueOrDefault(!0)
    IL_01e5:  box        [System.Runtime]System.Int32
    IL_01ea:  call       void Program::Say(object)
    IL_01ef:  ldloc.0
    IL_01f0:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::none
    IL_01f5:  stloc.s    V_4
    IL_01f7:  ldloc.0
    IL_01f8:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::four
    IL_01fd:  stloc.s    V_6
    IL_01ff:  ldloca.s   V_4
    IL_0201:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::GetValueOrDefault()
    IL_0206:  ldloca.s   V_6
    IL_0208:  call       instance !0 valuetype [System.Runtime]System.Nullable`1<int32>::GetValueOrDefault()
    IL_020d:  clt
    IL_020f:  ldloca.s   V_4
    IL_0211:  call       instance bool valuetype [System.Runtime]System.Nullable`1<int32>::get_HasValue()
    IL_0216:  ldloca.s   V_6
    IL_0218:  call       instance bool valuetype [System.Runtime]System.Nullable`1<int32>::get_HasValue()
    IL_021d:  and
    IL_021e:  and
    IL_021f:  box        [System.Runtime]System.Boolean
    IL_0224:  call       void Program::Say(object)
    IL_0229:  ldloc.0
    IL_022a:  ldflda     valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::four
    IL_022f:  constrained. valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0235:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
    IL_023a:  ldloc.0
    IL_023b:  ldflda     valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::none
    IL_0240:  constrained. valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0246:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
    IL_024b:  add
    IL_024c:  box        [System.Runtime]System.Int32
    IL_0251:  call       void Program::Say(object)
    IL_0256:  ldloc.0
    IL_0257:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__0'()
    IL_025d:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0262:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0267:  ldloc.0
    IL_0268:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__1'()
    IL_026e:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0273:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0278:  ldloc.0
    IL_0279:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__2'()
    IL_027f:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0284:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0289:  ldloc.0
    IL_028a:  ldc.i4.3
    IL_028b:  newarr     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0290:  dup
    IL_0291:  ldc.i4.0
    IL_0292:  ldc.i4.1
    IL_0293:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_0298:  stelem     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_029d:  dup
    IL_029e:  ldc.i4.2
    IL_029f:  ldc.i4.3
    IL_02a0:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_02a5:  stelem     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_02aa:  stfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_02af:  ldloc.0
    IL_02b0:  ldloc.0
    IL_02b1:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_02b6:  stfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
    IL_02bb:  ldloc.0
    IL_02bc:  ldfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
    IL_02c1:  callvirt   instance class [System.Runtime]System.Collections.IEnumerator [System.Runtime]System.Array::GetEnumerator()
    IL_02c6:  stloc.s    V_8
    .try
    {
      IL_02c8:  br.s       IL_02d6

      IL_02ca:  ldloc.s    V_8
      IL_02cc:  callvirt   instance object [System.Runtime]System.Collections.IEnumerator::get_Current()
      IL_02d1:  call       void Program::Say(object)
      IL_02d6:  ldloc.s    V_8
      IL_02d8:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
      IL_02dd:  brtrue.s   IL_02ca

      IL_02df:  leave.s    IL_02f6

    }  // end .try
    finally
    {
      IL_02e1:  ldloc.s    V_8
      IL_02e3:  isinst     [System.Runtime]System.IDisposable
      IL_02e8:  stloc.s    V_9
      IL_02ea:  ldloc.s    V_9
      IL_02ec:  brfalse.s  IL_02f5

      IL_02ee:  ldloc.s    V_9
      IL_02f0:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_02f5:  endfinally
    }  // end handler
    IL_02f6:  ldloc.0
    IL_02f7:  ldfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
    IL_02fc:  ldnull
    IL_02fd:  ldc.i4.0
    IL_02fe:  callvirt   instance void [System.Runtime]System.Array::SetValue(object,
                                                                              int32)
    IL_0303:  ldloc.0
    IL_0304:  ldfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
    IL_0309:  ldc.i4.8
    IL_030a:  box        [System.Runtime]System.Int32
    IL_030f:  ldc.i4.1
    IL_0310:  callvirt   instance void [System.Runtime]System.Array::SetValue(object,
                                                                              int32)
    IL_0315:  ldloc.0
    IL_0316:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__3'()
    IL_031c:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0321:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0326:  ldloc.0
    IL_0327:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__4'()
    IL_032d:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0332:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0337:  ldc.i4.3
    IL_0338:  newarr     [System.Runtime]System.Object
    IL_033d:  stloc.1
    IL_033e:  ldloc.0
    IL_033f:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_0344:  ldloc.1
    IL_0345:  ldc.i4.3
    IL_0346:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                 class [System.Runtime]System.Array,
                                                                 int32)
    IL_034b:  ldstr      ","
    IL_0350:  ldloc.1
    IL_0351:  call       string [System.Runtime]System.String::Join(string,
                                                                    object[])
    IL_0356:  call       void Program::Say(object)
    IL_035b:  ldc.i4.3
    IL_035c:  newarr     [System.Runtime]System.Object
    IL_0361:  dup
    IL_0362:  ldc.i4.0
    IL_0363:  ldc.i4.4
    IL_0364:  box        [System.Runtime]System.Int32
    IL_0369:  stelem.ref
    IL_036a:  dup
    IL_036b:  ldc.i4.2
    IL_036c:  ldc.i4.6
    IL_036d:  box        [System.Runtime]System.Int32
    IL_0372:  stelem.ref
    IL_0373:  ldloc.0
    IL_0374:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_0379:  ldc.i4.3
    IL_037a:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                 class [System.Runtime]System.Array,
                                                                 int32)
    IL_037f:  ldc.i4.6
    IL_0380:  newarr     [System.Runtime]System.String
    IL_0385:  dup
    IL_0386:  ldc.i4.0
    IL_0387:  ldloc.0
    IL_0388:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_038d:  ldc.i4.0
    IL_038e:  ldelem     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0393:  stloc.s    V_6
    IL_0395:  ldloca.s   V_6
    IL_0397:  constrained. valuetype [System.Runtime]System.Nullable`1<int32>
    IL_039d:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_03a2:  stelem.ref
    IL_03a3:  dup
    IL_03a4:  ldc.i4.1
    IL_03a5:  ldstr      ","
    IL_03aa:  stelem.ref
    IL_03ab:  dup
    IL_03ac:  ldc.i4.2
    IL_03ad:  ldloc.0
    IL_03ae:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_03b3:  ldc.i4.1
    IL_03b4:  ldelem     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_03b9:  stloc.s    V_6
    IL_03bb:  ldloca.s   V_6
    IL_03bd:  constrained. valuetype [System.Runtime]System.Nullable`1<int32>
    IL_03c3:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_03c8:  stelem.ref
    IL_03c9:  dup
    IL_03ca:  ldc.i4.3
    IL_03cb:  ldstr      ","
    IL_03d0:  stelem.ref
    IL_03d1:  dup
    IL_03d2:  ldc.i4.4
    IL_03d3:  ldloc.0
    IL_03d4:  ldfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
    IL_03d9:  ldc.i4.6
    IL_03da:  box        [System.Runtime]System.Int32
    IL_03df:  call       int32 [System.Runtime]System.Array::IndexOf(class [System.Runtime]System.Array,
                                                                     object)
    IL_03e4:  stloc.s    V_10
    IL_03e6:  ldloca.s   V_10
    IL_03e8:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_03ed:  stelem.ref
    IL_03ee:  dup
    IL_03ef:  ldc.i4.5
    IL_03f0:  ldloc.0
    IL_03f1:  ldfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
    IL_03f6:  ldnull
    IL_03f7:  call       int32 [System.Runtime]System.Array::IndexOf(class [System.Runtime]System.Array,
                                                                     object)
    IL_03fc:  stloc.s    V_10
    IL_03fe:  ldloca.s   V_10
    IL_0400:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0405:  stelem.ref
    IL_0406:  call       string [System.Runtime]System.String::Concat(string[])
    IL_040b:  call       void Program::Say(object)
    IL_0410:  ldloc.0
    IL_0411:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__5'()
    IL_0417:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_041c:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0421:  ldloc.0
    IL_0422:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__6'()
    IL_0428:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_042d:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0432:  ldloc.0
    IL_0433:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__7'()
    IL_0439:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_043e:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0443:  ldloc.0
    IL_0444:  ldftn      instance object Program/'<>c__DisplayClass4_0'::'<Main>b__8'()
    IL_044a:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_044f:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0454:  ldloc.0
    IL_0455:  ldfld      class [System.Runtime]System.Array Program/'<>c__DisplayClass4_0'::'array'
    IL_045a:  call       void [System.Runtime]System.Array::Sort(class [System.Runtime]System.Array)
    IL_045f:  ldc.i4.5
    IL_0460:  newarr     [System.Runtime]System.String
    IL_0465:  dup
    IL_0466:  ldc.i4.0
    IL_0467:  ldloc.0
    IL_0468:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_046d:  ldc.i4.0
    IL_046e:  ldelem     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0473:  stloc.s    V_6
    IL_0475:  ldloca.s   V_6
    IL_0477:  constrained. valuetype [System.Runtime]System.Nullable`1<int32>
    IL_047d:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0482:  stelem.ref
    IL_0483:  dup
    IL_0484:  ldc.i4.1
    IL_0485:  ldstr      ","
    IL_048a:  stelem.ref
    IL_048b:  dup
    IL_048c:  ldc.i4.2
    IL_048d:  ldloc.0
    IL_048e:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_0493:  ldc.i4.1
    IL_0494:  ldelem     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0499:  stloc.s    V_6
    IL_049b:  ldloca.s   V_6
    IL_049d:  constrained. valuetype [System.Runtime]System.Nullable`1<int32>
    IL_04a3:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_04a8:  stelem.ref
    IL_04a9:  dup
    IL_04aa:  ldc.i4.3
    IL_04ab:  ldstr      ","
    IL_04b0:  stelem.ref
    IL_04b1:  dup
    IL_04b2:  ldc.i4.4
    IL_04b3:  ldloc.0
    IL_04b4:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_04b9:  ldc.i4.2
    IL_04ba:  ldelem     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_04bf:  stloc.s    V_6
    IL_04c1:  ldloca.s   V_6
    IL_04c3:  constrained. valuetype [System.Runtime]System.Nullable`1<int32>
    IL_04c9:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_04ce:  stelem.ref
    IL_04cf:  call       string [System.Runtime]System.String::Concat(string[])
    IL_04d4:  call       void Program::Say(object)
    IL_04d9:  ldloc.0
    IL_04da:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_04df:  isinst     int32[]
    IL_04e4:  ldnull
    IL_04e5:  cgt.un
    IL_04e7:  box        [System.Runtime]System.Boolean
    IL_04ec:  call       void Program::Say(object)
    IL_04f1:  ldc.i4.0
    IL_04f2:  newarr     [System.Runtime]System.Int32
    IL_04f7:  isinst     valuetype [System.Runtime]System.Nullable`1<int32>[]
    IL_04fc:  ldnull
    IL_04fd:  cgt.un
    IL_04ff:  box        [System.Runtime]System.Boolean
    IL_0504:  call       void Program::Say(object)
    IL_0509:  ldloc.0
    IL_050a:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32>[] Program/'<>c__DisplayClass4_0'::items
    IL_050f:  isinst     valuetype [System.Runtime]System.Nullable`1<uint32>[]
    IL_0514:  ldnull
    IL_0515:  cgt.un
    IL_0517:  box        [System.Runtime]System.Boolean
    IL_051c:  call       void Program::Say(object)
    IL_0521:  ldc.i4.2
    IL_0522:  ldc.i4.2
    IL_0523:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<valuetype Counter>[0...,0...]::.ctor(int32,
                                                                                                                        int32)
    IL_0528:  dup
    IL_0529:  ldc.i4.1
    IL_052a:  ldc.i4.1
    IL_052b:  ldloca.s   V_5
    IL_052d:  initobj    Counter
    IL_0533:  ldloca.s   V_5
    IL_0535:  ldc.i4.4
    IL_0536:  stfld      int32 Counter::n
    IL_053b:  ldloca.s   V_5
    IL_053d:  ldstr      "s"
    IL_0542:  stfld      string Counter::s
    IL_0547:  ldloc.s    V_5
    IL_0549:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<valuetype Counter>::.ctor(!0)
    IL_054e:  call       instance void valuetype [System.Runtime]System.Nullable`1<valuetype Counter>[0...,0...]::Set(int32,
                                                                                                                      int32,
                                                                                                                      valuetype [System.Runtime]System.Nullable`1<valuetype Counter>)
    IL_0553:  dup
    IL_0554:  ldc.i4.1
    IL_0555:  ldc.i4.1
    IL_0556:  callvirt   instance object [System.Runtime]System.Array::GetValue(int32,
                                                                                int32)
    IL_055b:  castclass  IBump
    IL_0560:  callvirt   instance int32 IBump::Bump()
    IL_0565:  box        [System.Runtime]System.Int32
    IL_056a:  call       void Program::Say(object)
    IL_056f:  dup
    IL_0570:  ldc.i4.0
    IL_0571:  ldc.i4.1
    IL_0572:  callvirt   instance object [System.Runtime]System.Array::GetValue(int32,
                                                                                int32)
    IL_0577:  call       void Program::Say(object)
    IL_057c:  call       void Program::Say(object)
    IL_0581:  ldloca.s   V_11
    IL_0583:  initobj    Holder
    IL_0589:  ldloca.s   V_11
    IL_058b:  ldc.i4.1
    IL_058c:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_0591:  stfld      valuetype [System.Runtime]System.Nullable`1<int32> Holder::a
    IL_0596:  ldloca.s   V_11
    IL_0598:  ldloca.s   V_5
    IL_059a:  initobj    Counter
    IL_05a0:  ldloca.s   V_5
    IL_05a2:  ldstr      "x"
    IL_05a7:  stfld      string Counter::s
    IL_05ac:  ldloc.s    V_5
    IL_05ae:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<valuetype Counter>::.ctor(!0)
    IL_05b3:  stfld      valuetype [System.Runtime]System.Nullable`1<valuetype Counter> Holder::c
    IL_05b8:  ldloc.s    V_11
    IL_05ba:  stloc.2
    IL_05bb:  ldloc.2
    IL_05bc:  stloc.3
    IL_05bd:  ldloca.s   V_2
    IL_05bf:  ldloc.3
    IL_05c0:  box        Holder
    IL_05c5:  constrained. Holder
    IL_05cb:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
    IL_05d0:  stloc.s    V_12
    IL_05d2:  ldloca.s   V_12
    IL_05d4:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_05d9:  ldstr      " "
    IL_05de:  ldloca.s   V_2
    IL_05e0:  constrained. Holder
    IL_05e6:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
    IL_05eb:  ldloca.s   V_3
    IL_05ed:  constrained. Holder
    IL_05f3:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
    IL_05f8:  ceq
    IL_05fa:  stloc.s    V_12
    IL_05fc:  ldloca.s   V_12
    IL_05fe:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0603:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0608:  call       void Program::Say(object)
    IL_060d:  ldloca.s   V_3
    IL_060f:  ldc.i4.0
    IL_0610:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<valuetype Colour>::.ctor(!0)
    IL_0615:  stfld      valuetype [System.Runtime]System.Nullable`1<valuetype Colour> Holder::b
    IL_061a:  ldloca.s   V_2
    IL_061c:  ldloc.3
    IL_061d:  box        Holder
    IL_0622:  constrained. Holder
    IL_0628:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
    IL_062d:  box        [System.Runtime]System.Boolean
    IL_0632:  call       void Program::Say(object)
    IL_0637:  ldtoken    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_063c:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0641:  ldtoken    [System.Runtime]System.Int32
    IL_0646:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_064b:  callvirt   instance bool [System.Runtime]System.Type::IsAssignableFrom(class [System.Runtime]System.Type)
    IL_0650:  stloc.s    V_12
    IL_0652:  ldloca.s   V_12
    IL_0654:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0659:  ldstr      " "
    IL_065e:  ldtoken    [System.Runtime]System.Int32
    IL_0663:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0668:  ldtoken    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_066d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0672:  callvirt   instance bool [System.Runtime]System.Type::IsAssignableFrom(class [System.Runtime]System.Type)
    IL_0677:  stloc.s    V_12
    IL_0679:  ldloca.s   V_12
    IL_067b:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0680:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0685:  call       void Program::Say(object)
    IL_068a:  ldtoken    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_068f:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0694:  ldc.i4.1
    IL_0695:  box        [System.Runtime]System.Int32
    IL_069a:  callvirt   instance bool [System.Runtime]System.Type::IsInstanceOfType(object)
    IL_069f:  stloc.s    V_12
    IL_06a1:  ldloca.s   V_12
    IL_06a3:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_06a8:  ldstr      " "
    IL_06ad:  ldtoken    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_06b2:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06b7:  call       instance bool [System.Runtime]System.Type::get_IsValueType()
    IL_06bc:  stloc.s    V_12
    IL_06be:  ldloca.s   V_12
    IL_06c0:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_06c5:  ldtoken    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_06ca:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06cf:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Type::get_BaseType()
    IL_06d4:  dup
    IL_06d5:  brtrue.s   IL_06db

    IL_06d7:  pop
    IL_06d8:  ldnull
    IL_06d9:  br.s       IL_06e0

    IL_06db:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_06e0:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string,
                                                                      string)
    IL_06e5:  call       void Program::Say(object)
    IL_06ea:  ldloc.0
    IL_06eb:  ldfld      valuetype [System.Runtime]System.Nullable`1<int32> Program/'<>c__DisplayClass4_0'::four
    IL_06f0:  box        valuetype [System.Runtime]System.Nullable`1<int32>
    IL_06f5:  dup
    IL_06f6:  ldvirtftn  instance string [System.Runtime]System.Object::ToString()
    IL_06fc:  newobj     instance void class [System.Runtime]System.Func`1<string>::.ctor(object,
                                                                                          native int)
    IL_0701:  callvirt   instance !0 class [System.Runtime]System.Func`1<string>::Invoke()
    IL_0706:  call       void Program::Say(object)
    IL_070b:  ret
  } // end of method Program::Main

} // end of class Program


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
