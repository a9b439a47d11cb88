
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
.assembly parameters
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 1:2:3:4
}
.module parameters.dll
// MVID: {6e5c1ebc-f35e-419b-9ae5-4a175bf83a2b}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f7328caf000


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi Cell`1<T>
       extends [System.Runtime]System.Object
{
  .class auto ansi nested public beforefieldinit Inner`1<T,U>
         extends [System.Runtime]System.Object
  {
    .class auto ansi sealed nested public Mode<T,U>
           extends [System.Runtime]System.Enum
    {
      .field public specialname rtspecialname int32 value__
      .field public static literal valuetype Cell`1/Inner`1/Mode<!T,!U> On = int32(0x00000000)
      .field public static literal valuetype Cell`1/Inner`1/Mode<!T,!U> Off = int32(0x00000001)
    } // end of class Mode

    .class sequential ansi sealed nested public beforefieldinit Part<T,U>
           extends [System.Runtime]System.ValueType
    {
      .field private !T t
      .field private !U u
    } // end of class Part

    .field public static int32 count
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method Inner`1::.ctor

  } // end of class Inner`1

  .class auto ansi sealed nested public Make`1<T,U>
         extends [System.Runtime]System.MulticastDelegate
  {
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor(object 'object',
                                 native int 'method') runtime managed
    {
    } // end of method Make`1::.ctor

    .method public hidebysig newslot virtual 
            instance !T  Invoke(!U u) runtime managed
    {
    } // end of method Make`1::Invoke

    .method public hidebysig newslot virtual 
            instance class [System.Runtime]System.IAsyncResult 
            BeginInvoke(!U u,
                        class [System.Runtime]System.AsyncCallback callback,
                        object 'object') runtime managed
    {
    } // end of method Make`1::BeginInvoke

    .method public hidebysig newslot virtual 
            instance !T  EndInvoke(class [System.Runtime]System.IAsyncResult result) runtime managed
    {
    } // end of method Make`1::EndInvoke

  } // end of class Make`1

  .field public static int32 count
  .field public static !T last
  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       76 (0x4c)
    .maxstack  3
    IL_0000:  ldstr      "init "
    IL_0005:  ldtoken    !T
    IL_000a:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_000f:  dup
    IL_0010:  brtrue.s   IL_0016

    IL_0012:  pop
    IL_0013:  ldnull
    IL_0014:  br.s       IL_001b

    IL_0016:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_001b:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0020:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0025:  ldtoken    !T
    IL_002a:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_002f:  ldtoken    [System.Runtime]System.Char
    IL_0034:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0039:  call       bool [System.Runtime]System.Type::op_Equality(class [System.Runtime]System.Type,
                                                                       class [System.Runtime]System.Type)
    IL_003e:  brfalse.s  IL_004b

    IL_0040:  ldstr      "no"
    IL_0045:  newobj     instance void [System.Runtime]System.Exception::.ctor(string)
    IL_004a:  throw

    IL_004b:  ret
  } // end of method Cell`1::.cctor

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Cell`1::.ctor

} // end of class Cell`1

.class private auto ansi beforefieldinit Child`1<T>
       extends class Cell`1<!T[]>
{
  .field public static int32 own
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Cell`1<!T[]>::.ctor()
    IL_0006:  ret
  } // end of method Child`1::.ctor

  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldsfld     int32 class Cell`1<!T>::count
    IL_0005:  ldc.i4.s   100
    IL_0007:  add
    IL_0008:  stsfld     int32 class Child`1<!T>::own
    IL_000d:  ret
  } // end of method Child`1::.cctor

} // end of class Child`1

.class interface private abstract auto ansi beforefieldinit IStatic`1<T>
{
  .field public static int32 count
  .method public hidebysig static int32  Next() cil managed
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldsfld     int32 class IStatic`1<!T>::count
    IL_0005:  ldc.i4.1
    IL_0006:  add
    IL_0007:  dup
    IL_0008:  stsfld     int32 class IStatic`1<!T>::count
    IL_000d:  ret
  } // end of method IStatic`1::Next

  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldc.i4.5
    IL_0001:  stsfld     int32 class IStatic`1<!T>::count
    IL_0006:  ret
  } // end of method IStatic`1::.cctor

} // end of class IStatic`1

.class private auto ansi beforefieldinit Fault`1<T>
       extends [System.Runtime]System.Exception
{
  .field public !T item
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Exception::.ctor()
    IL_0006:  ret
  } // end of method Fault`1::.ctor

} // end of class Fault`1

.class private auto ansi beforefieldinit SubFault`1<T>
       extends class Fault`1<!T[]>
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Fault`1<!T[]>::.ctor()
    IL_0006:  ret
  } // end of method SubFault`1::.ctor

} // end of class SubFault`1

.class private sequential ansi sealed beforefieldinit Started
       extends [System.Runtime]System.ValueType
{
  .field public int32 n
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.7
    IL_0002:  stfld      int32 Started::n
    IL_0007:  ret
  } // end of method Started::.ctor

  .method public hidebysig virtual instance string 
          ToString() cil managed
  {
    // Code size       22 (0x16)
    .maxstack  8
    IL_0000:  ldstr      "started"
    IL_0005:  ldarg.0
    IL_0006:  ldflda     int32 Started::n
    IL_000b:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0010:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0015:  ret
  } // end of method Started::ToString

} // end of class Started

.class private sequential ansi sealed beforefieldinit Failing
       extends [System.Runtime]System.ValueType
{
  .pack 0
  .size 1
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  newobj     instance void class Fault`1<int32>::.ctor()
    IL_0005:  throw
  } // end of method Failing::.ctor

} // end of class Failing

.class private auto ansi beforefieldinit Throws
       extends [System.Runtime]System.Object
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  newobj     instance void class Fault`1<string>::.ctor()
    IL_000b:  throw
  } // end of method Throws::.ctor

} // end of class Throws

.class private auto ansi beforefieldinit Needy
       extends [System.Runtime]System.Object
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(int32 x) cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Needy::.ctor

} // end of class Needy

.class private sequential ansi sealed beforefieldinit Pair`2<A,B>
       extends [System.Runtime]System.ValueType
{
  .field public !A a
  .field public !B b
} // end of class Pair`2

.class private auto ansi beforefieldinit Outer
       extends [System.Runtime]System.Object
{
  .class auto ansi nested public beforefieldinit Inner`1<T>
         extends [System.Runtime]System.Object
  {
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method Inner`1::.ctor

  } // end of class Inner`1

  .class auto ansi nested public beforefieldinit Leaf
         extends [System.Runtime]System.Object
  {
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method Leaf::.ctor

  } // end of class Leaf

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Outer::.ctor

} // end of class Outer

.class interface private abstract auto ansi beforefieldinit IShow
{
  .method public hidebysig newslot abstract virtual 
          instance string  Show() cil managed
  {
  } // end of method IShow::Show

} // end of class IShow

.class private sequential ansi sealed beforefieldinit Plain
       extends [System.Runtime]System.ValueType
       implements IShow
{
  .pack 0
  .size 1
  .method public hidebysig newslot virtual final 
          instance string  Show() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "plain"
    IL_0005:  ret
  } // end of method Plain::Show

} // end of class Plain

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .class abstract auto ansi sealed nested private beforefieldinit '<>O'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static class [System.Runtime]System.Func`1<object> '<0>__CreateInstance'
    .field public static class [System.Runtime]System.Func`1<object> '<1>__CreateInstance'
  } // end of class '<>O'

  .class auto ansi serializable sealed nested private beforefieldinit '<>c'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Program/'<>c' '<>9'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_0'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_1'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_2'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_3'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_4'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_5'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_6'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_7'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_8'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_9'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_10'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_11'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_12'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_13'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_14'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_15'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_16'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_18'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_19'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_20'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__12_21'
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

    .method assembly hidebysig instance object 
            '<Main>b__12_0'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  ldsfld     int32 class Cell`1<char>::count
      IL_0005:  box        [System.Runtime]System.Int32
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__12_0'

    .method assembly hidebysig instance object 
            '<Main>b__12_1'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  ldsfld     !0 class Cell`1<char>::last
      IL_0005:  box        [System.Runtime]System.Char
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__12_1'

    .method assembly hidebysig instance object 
            '<Main>b__12_2'() cil managed
    {
      // Code size       6 (0x6)
      .maxstack  8
      IL_0000:  newobj     instance void class SubFault`1<valuetype Pair`2<int32,string>>::.ctor()
      IL_0005:  throw
    } // end of method '<>c'::'<Main>b__12_2'

    .method assembly hidebysig instance object 
            '<Main>b__12_3'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<valuetype Started>()
      IL_0005:  box        Started
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__12_3'

    .method assembly hidebysig instance object 
            '<Main>b__12_4'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<valuetype Failing>()
      IL_0005:  box        Failing
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__12_4'

    .method assembly hidebysig instance object 
            '<Main>b__12_5'() cil managed
    {
      // Code size       6 (0x6)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<class Throws>()
      IL_0005:  ret
    } // end of method '<>c'::'<Main>b__12_5'

    .method assembly hidebysig instance object 
            '<Main>b__12_6'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<int32>()
      IL_0005:  box        [System.Runtime]System.Int32
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__12_6'

    .method assembly hidebysig instance object 
            '<Main>b__12_7'() cil managed
    {
      // Code size       6 (0x6)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<object>()
      IL_0005:  ret
    } // end of method '<>c'::'<Main>b__12_7'

    .method assembly hidebysig instance object 
            '<Main>b__12_8'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<class Fault`1<int32>>()
      IL_0005:  ldfld      !0 class Fault`1<int32>::item
      IL_000a:  box        [System.Runtime]System.Int32
      IL_000f:  ret
    } // end of method '<>c'::'<Main>b__12_8'

    .method assembly hidebysig instance object 
            '<Main>b__12_9'() cil managed
    {
      // Code size       6 (0x6)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<class Cell`1<char>>()
      IL_0005:  ret
    } // end of method '<>c'::'<Main>b__12_9'

    .method assembly hidebysig instance object 
            '<Main>b__12_10'() cil managed
    {
      // Code size       12 (0xc)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<class [System.Runtime]System.Text.StringBuilder>()
      IL_0005:  ldc.i4.1
      IL_0006:  callvirt   instance class [System.Runtime]System.Text.StringBuilder [System.Runtime]System.Text.StringBuilder::Append(int32)
      IL_000b:  ret
    } // end of method '<>c'::'<Main>b__12_10'

    .method assembly hidebysig instance object 
            '<Main>b__12_11'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  call       !!0 Program::New<valuetype Cell`1/Inner`1/Mode<int32,int32>>()
      IL_0005:  box        valuetype Cell`1/Inner`1/Mode<int32,int32>
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__12_11'

    .method assembly hidebysig instance object 
            '<Main>b__12_12'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldc.i4.2
      IL_0001:  newarr     [System.Runtime]System.Byte
      IL_0006:  ldc.i4     0xc8
      IL_000b:  call       object Program::Shuffle<uint8>(!!0[],
                                                          !!0)
      IL_0010:  ret
    } // end of method '<>c'::'<Main>b__12_12'

    .method assembly hidebysig instance object 
            '<Main>b__12_13'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldc.i4.2
      IL_0001:  newarr     [System.Runtime]System.Single
      IL_0006:  ldc.r4     0.1
      IL_000b:  call       object Program::Shuffle<float32>(!!0[],
                                                            !!0)
      IL_0010:  ret
    } // end of method '<>c'::'<Main>b__12_13'

    .method assembly hidebysig instance object 
            '<Main>b__12_14'() cil managed
    {
      // Code size       17 (0x11)
      .maxstack  8
      IL_0000:  ldc.i4.2
      IL_0001:  newarr     Started
      IL_0006:  newobj     instance void Started::.ctor()
      IL_000b:  call       object Program::Shuffle<valuetype Started>(!!0[],
                                                                      !!0)
      IL_0010:  ret
    } // end of method '<>c'::'<Main>b__12_14'

    .method assembly hidebysig instance object 
            '<Main>b__12_15'() cil managed
    {
      // Code size       19 (0x13)
      .maxstack  2
      .locals init (object[] V_0)
      IL_0000:  ldc.i4.2
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  stloc.0
      IL_0007:  ldloc.0
      IL_0008:  ldstr      "s"
      IL_000d:  call       object Program::Shuffle<object>(!!0[],
                                                           !!0)
      IL_0012:  ret
    } // end of method '<>c'::'<Main>b__12_15'

    .method assembly hidebysig instance object 
            '<Main>b__12_16'() cil managed
    {
      // Code size       20 (0x14)
      .maxstack  2
      .locals init (object[] V_0)
      IL_0000:  ldc.i4.2
      IL_0001:  newarr     [System.Runtime]System.String
      IL_0006:  stloc.0
      IL_0007:  ldloc.0
      IL_0008:  ldc.i4.1
      IL_0009:  box        [System.Runtime]System.Int32
      IL_000e:  call       object Program::Shuffle<object>(!!0[],
                                                           !!0)
      IL_0013:  ret
    } // end of method '<>c'::'<Main>b__12_16'

    .method assembly hidebysig instance object 
            '<Main>b__12_18'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  newobj     instance void class Fault`1<int32[]>::.ctor()
      IL_0005:  castclass  class Cell`1<int32>
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__12_18'

    .method assembly hidebysig instance object 
            '<Main>b__12_19'() cil managed
    {
      // Code size       11 (0xb)
      .maxstack  8
      IL_0000:  newobj     instance void class Outer/Inner`1<class Outer/Leaf[]>::.ctor()
      IL_0005:  castclass  class Cell`1<class Outer/Leaf>
      IL_000a:  ret
    } // end of method '<>c'::'<Main>b__12_19'

    .method assembly hidebysig instance object 
            '<Main>b__12_20'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldtoken    class Cell`1<int32>
      IL_0005:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_000a:  callvirt   instance string [System.Runtime]System.Type::get_FullName()
      IL_000f:  ret
    } // end of method '<>c'::'<Main>b__12_20'

    .method assembly hidebysig instance object 
            '<Main>b__12_21'() cil managed
    {
      // Code size       16 (0x10)
      .maxstack  8
      IL_0000:  ldtoken    class Cell`1/Inner`1<valuetype Plain[],valuetype [System.Runtime]System.Nullable`1<int32>>[]
      IL_0005:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
      IL_000a:  callvirt   instance string [System.Runtime]System.Type::get_FullName()
      IL_000f:  ret
    } // end of method '<>c'::'<Main>b__12_21'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass12_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public valuetype Pair`2<int8,string> pair
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass12_0'::.ctor

    .method assembly hidebysig instance object 
            '<Main>b__17'() cil managed
    {
      // Code size       22 (0x16)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      valuetype Pair`2<int8,string> Program/'<>c__DisplayClass12_0'::pair
      IL_0006:  box        valuetype Pair`2<int8,string>
      IL_000b:  unbox.any  valuetype Pair`2<int32,int32>
      IL_0010:  box        valuetype Pair`2<int32,int32>
      IL_0015:  ret
    } // end of method '<>c__DisplayClass12_0'::'<Main>b__17'

  } // end of class '<>c__DisplayClass12_0'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass7_0`2'<T,U>
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public !T t
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass7_0`2'::.ctor

    .method assembly hidebysig instance valuetype Pair`2<!T,!U> 
            '<Curry>b__0'(!U u) cil managed
    {
      // Code size       31 (0x1f)
      .maxstack  2
      .locals init (valuetype Pair`2<!T,!U> V_0)
      IL_0000:  ldloca.s   V_0
      IL_0002:  initobj    valuetype Pair`2<!T,!U>
      IL_0008:  ldloca.s   V_0
      IL_000a:  ldarg.0
      IL_000b:  ldfld      !0 class Program/'<>c__DisplayClass7_0`2'<!T,!U>::t
      IL_0010:  stfld      !0 valuetype Pair`2<!T,!U>::a
      IL_0015:  ldloca.s   V_0
      IL_0017:  ldarg.1
      IL_0018:  stfld      !1 valuetype Pair`2<!T,!U>::b
      IL_001d:  ldloc.0
      IL_001e:  ret
    } // end of method '<>c__DisplayClass7_0`2'::'<Curry>b__0'

  } // end of class '<>c__DisplayClass7_0`2'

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
    // Code size       86 (0x56)
    .maxstack  5
    .locals init (class [System.Runtime]System.Exception V_0)
    .try
    {
      IL_0000:  ldarg.0
      IL_0001:  callvirt   instance !0 class [System.Runtime]System.Func`1<object>::Invoke()
      IL_0006:  call       void Program::Say(object)
      IL_000b:  leave.s    IL_0055

    }  // end .try
    catch [System.Runtime]System.Exception 
    {
      IL_000d:  stloc.0
      IL_000e:  ldloc.0
      IL_000f:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_0014:  dup
      IL_0015:  brtrue.s   IL_001b

      IL_0017:  pop
      IL_0018:  ldnull
      IL_0019:  br.s       IL_0020

      IL_001b:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0020:  ldstr      ": "
      IL_0025:  ldloc.0
      IL_0026:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_002b:  ldloc.0
      IL_002c:  callvirt   instance class [System.Runtime]System.Exception [System.Runtime]System.Exception::get_InnerException()
      IL_0031:  dup
      IL_0032:  brtrue.s   IL_0038

      IL_0034:  pop
      IL_0035:  ldnull
      IL_0036:  br.s       IL_003d

      IL_0038:  call       instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_003d:  dup
      IL_003e:  brtrue.s   IL_0044

      IL_0040:  pop
      IL_0041:  ldnull
      IL_0042:  br.s       IL_0049

      IL_0044:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_0049:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string,
                                                                        string)
      IL_004e:  call       void Program::Say(object)
      IL_0053:  leave.s    IL_0055

    }  // end handler
    IL_0055:  ret
  } // end of method Program::Try

  .method private hidebysig static string 
          Catch<([System.Runtime]System.Exception) E>(class [System.Runtime]System.Exception thrown) cil managed
  {
    // Code size       98 (0x62)
    .maxstack  3
    .locals init (!!E V_0,
             string V_1)
    .try
    {
      .try
      {
        IL_0000:  ldarg.0
        IL_0001:  throw

      }  // end .try
      catch !!E 
      {
        IL_0002:  unbox.any  !!E
        IL_0007:  stloc.0
        IL_0008:  ldstr      "caught "
        IL_000d:  ldloc.0
        IL_000e:  box        !!E
        IL_0013:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
        IL_0018:  dup
        IL_0019:  brtrue.s   IL_001f

        IL_001b:  pop
        IL_001c:  ldnull
        IL_001d:  br.s       IL_0024

        IL_001f:  callvirt   instance string [System.Runtime]System.Object::ToString()
        IL_0024:  call       string [System.Runtime]System.String::Concat(string,
                                                                          string)
        IL_0029:  stloc.1
        IL_002a:  leave.s    IL_0060

      }  // end handler
    }  // end .try
    catch class Fault`1<!!E[]> 
    {
      IL_002c:  pop
      IL_002d:  ldstr      "array"
      IL_0032:  stloc.1
      IL_0033:  leave.s    IL_0060

    }  // end handler
    filter
    {
      IL_0035:  isinst     [System.Runtime]System.Exception
      IL_003a:  dup
      IL_003b:  brtrue.s   IL_0041

      IL_003d:  pop
      IL_003e:  ldc.i4.0
      IL_003f:  br.s       IL_004c

      IL_0041:  isinst     class Fault`1<!!E>
      IL_0046:  ldnull
      IL_0047:  cgt.un
      IL_0049:  ldc.i4.0
      IL_004a:  cgt.un
      IL_004c:  endfilter
    }  // end filter
    {  // handler
      IL_004e:  pop
      IL_004f:  ldstr      "filtered"
      IL_0054:  stloc.1
      IL_0055:  leave.s    IL_0060

    }  // end handler
    catch [System.Runtime]System.Object 
    {
      IL_0057:  pop
      IL_0058:  ldstr      "missed"
      IL_005d:  stloc.1
      IL_005e:  leave.s    IL_0060

    }  // end handler
    IL_0060:  ldloc.1
    IL_0061:  ret
  } // end of method Program::Catch

  .method private hidebysig static !!T  New<.ctor T>() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  call       !!0 [System.Runtime]System.Activator::CreateInstance<!!0>()
    IL_0005:  ret
  } // end of method Program::New

  .method private hidebysig static void  Swap<T>(!!T& a,
                                                 !!T& b) cil managed
  {
    // Code size       27 (0x1b)
    .maxstack  2
    .locals init (!!T V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldobj      !!T
    IL_0006:  stloc.0
    IL_0007:  ldarg.0
    IL_0008:  ldarg.1
    IL_0009:  ldobj      !!T
    IL_000e:  stobj      !!T
    IL_0013:  ldarg.1
    IL_0014:  ldloc.0
    IL_0015:  stobj      !!T
    IL_001a:  ret
  } // end of method Program::Swap

  .method private hidebysig static object 
          Shuffle<T>(!!T[] items,
                     !!T x) cil managed
  {
    // Code size       132 (0x84)
    .maxstack  5
    .locals init (!!T[0...,0...] V_0,
             !!T V_1)
    IL_0000:  ldc.i4.2
    IL_0001:  ldc.i4.2
    IL_0002:  newobj     instance void !!T[0...,0...]::.ctor(int32,
                                                             int32)
    IL_0007:  stloc.0
    IL_0008:  ldarg.0
    IL_0009:  ldc.i4.0
    IL_000a:  ldarg.1
    IL_000b:  stelem     !!T
    IL_0010:  ldloc.0
    IL_0011:  ldc.i4.1
    IL_0012:  ldc.i4.0
    IL_0013:  ldarg.0
    IL_0014:  ldc.i4.0
    IL_0015:  ldelem     !!T
    IL_001a:  call       instance void !!T[0...,0...]::Set(int32,
                                                           int32,
                                                           !!T)
    IL_001f:  ldarg.0
    IL_0020:  ldc.i4.0
    IL_0021:  readonly.
    IL_0023:  ldelema    !!T
    IL_0028:  constrained. !!T
    IL_002e:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0033:  call       void Program::Say(object)
    IL_0038:  ldloc.0
    IL_0039:  ldc.i4.1
    IL_003a:  ldc.i4.0
    IL_003b:  call       instance !!T& !!T[0...,0...]::Address(int32,
                                                               int32)
    IL_0040:  ldarg.0
    IL_0041:  ldc.i4.1
    IL_0042:  ldelema    !!T
    IL_0047:  call       void Program::Swap<!!0>(!!0&,
                                                 !!0&)
    IL_004c:  ldarg.0
    IL_004d:  ldc.i4.1
    IL_004e:  ldelem     !!T
    IL_0053:  stloc.1
    IL_0054:  ldloc.1
    IL_0055:  box        !!T
    IL_005a:  brtrue.s   IL_005f

    IL_005c:  ldnull
    IL_005d:  br.s       IL_006c

    IL_005f:  ldloca.s   V_1
    IL_0061:  constrained. !!T
    IL_0067:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_006c:  ldstr      " "
    IL_0071:  ldloc.0
    IL_0072:  dup
    IL_0073:  brtrue.s   IL_0079

    IL_0075:  pop
    IL_0076:  ldnull
    IL_0077:  br.s       IL_007e

    IL_0079:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_007e:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0083:  ret
  } // end of method Program::Shuffle

  .method private hidebysig static string 
          Show<(IShow) T>(!!T x) cil managed
  {
    // Code size       47 (0x2f)
    .maxstack  3
    .locals init (!!T V_0)
    IL_0000:  ldarg.0
    IL_0001:  stloc.0
    IL_0002:  ldarga.s   x
    IL_0004:  constrained. !!T
    IL_000a:  callvirt   instance string IShow::Show()
    IL_000f:  ldarga.s   x
    IL_0011:  constrained. !!T
    IL_0017:  callvirt   instance string IShow::Show()
    IL_001c:  ldloca.s   V_0
    IL_001e:  constrained. !!T
    IL_0024:  callvirt   instance string IShow::Show()
    IL_0029:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_002e:  ret
  } // end of method Program::Show

  .method private hidebysig static class [System.Runtime]System.Func`2<!!U,valuetype Pair`2<!!T,!!U>> 
          Curry<T,U>(!!T t) cil managed
  {
    // Code size       24 (0x18)
    .maxstack  8
    IL_0000:  newobj     instance void class Program/'<>c__DisplayClass7_0`2'<!!T,!!U>::.ctor()
    IL_0005:  dup
    IL_0006:  ldarg.0
    IL_0007:  stfld      !0 class Program/'<>c__DisplayClass7_0`2'<!!T,!!U>::t
    IL_000c:  ldftn      instance valuetype Pair`2<!0,!1> class Program/'<>c__DisplayClass7_0`2'<!!T,!!U>::'<Curry>b__0'(!1)
    IL_0012:  newobj     instance void class [System.Runtime]System.Func`2<!!U,valuetype Pair`2<!!T,!!U>>::.ctor(object,
                                                                                                                 native int)
    IL_0017:  ret
  } // end of method Program::Curry

  .method private hidebysig static !!T  Max<(class [System.Runtime]System.IComparable`1<!!T>, class [System.Runtime]System.IEquatable`1<!!T>) T>(!!T a,
                                                                                                                                                 !!T b) cil managed
  {
    // Code size       37 (0x25)
    .maxstack  8
    IL_0000:  ldarga.s   a
    IL_0002:  ldarg.1
    IL_0003:  constrained. !!T
    IL_0009:  callvirt   instance bool class [System.Runtime]System.IEquatable`1<!!T>::Equals(!0)
    IL_000e:  brtrue.s   IL_0023

    IL_0010:  ldarga.s   a
    IL_0012:  ldarg.1
    IL_0013:  constrained. !!T
    IL_0019:  callvirt   instance int32 class [System.Runtime]System.IComparable`1<!!T>::CompareTo(!0)
    IL_001e:  ldc.i4.0
    IL_001f:  bgt.s      IL_0023

    IL_0021:  ldarg.1
    IL_0022:  ret

    IL_0023:  ldarg.0
    IL_0024:  ret
  } // end of method Program::Max

  .method private hidebysig static int32 
          Hash<([System.Runtime]System.Enum) T>(!!T x) cil managed
  {
    // Code size       61 (0x3d)
    .maxstack  8
    IL_0000:  ldarga.s   x
    IL_0002:  constrained. !!T
    IL_0008:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
    IL_000d:  ldarga.s   x
    IL_000f:  ldarg.0
    IL_0010:  box        !!T
    IL_0015:  constrained. !!T
    IL_001b:  callvirt   instance int32 [System.Runtime]System.Enum::CompareTo(object)
    IL_0020:  add
    IL_0021:  ldarga.s   x
    IL_0023:  ldarg.0
    IL_0024:  box        !!T
    IL_0029:  constrained. !!T
    IL_002f:  callvirt   instance bool [System.Runtime]System.Enum::HasFlag(class [System.Runtime]System.Enum)
    IL_0034:  brtrue.s   IL_0039

    IL_0036:  ldc.i4.0
    IL_0037:  br.s       IL_003b

    IL_0039:  ldc.i4.s   10
    IL_003b:  add
    IL_003c:  ret
  } // end of method Program::Hash

  .method private hidebysig static !!T  As<class T>(object x) cil managed
  {
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  isinst     !!T
    IL_0006:  unbox.any  !!T
    IL_000b:  ret
  } // end of method Program::As

  .method private hidebysig static void  Name(class [System.Runtime]System.Type t) cil managed
  {
    // Code size       96 (0x60)
    .maxstack  5
    IL_0000:  ldc.i4.7
    IL_0001:  newarr     [System.Runtime]System.String
    IL_0006:  dup
    IL_0007:  ldc.i4.0
    IL_0008:  ldarg.0
    IL_0009:  dup
    IL_000a:  brtrue.s   IL_0010

    IL_000c:  pop
    IL_000d:  ldnull
    IL_000e:  br.s       IL_0015

    IL_0010:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0015:  stelem.ref
    IL_0016:  dup
    IL_0017:  ldc.i4.1
    IL_0018:  ldstr      " | "
    IL_001d:  stelem.ref
    IL_001e:  dup
    IL_001f:  ldc.i4.2
    IL_0020:  ldarg.0
    IL_0021:  callvirt   instance string [System.Runtime]System.Reflection.MemberInfo::get_Name()
    IL_0026:  stelem.ref
    IL_0027:  dup
    IL_0028:  ldc.i4.3
    IL_0029:  ldstr      " | "
    IL_002e:  stelem.ref
    IL_002f:  dup
    IL_0030:  ldc.i4.4
    IL_0031:  ldarg.0
    IL_0032:  callvirt   instance string [System.Runtime]System.Type::get_Namespace()
    IL_0037:  stelem.ref
    IL_0038:  dup
    IL_0039:  ldc.i4.5
    IL_003a:  ldstr      " | "
    IL_003f:  stelem.ref
    IL_0040:  dup
    IL_0041:  ldc.i4.6
    IL_0042:  ldarg.0
    IL_0043:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Type::get_BaseType()
    IL_0048:  dup
    IL_0049:  brtrue.s   IL_004f

    IL_004b:  pop
    IL_004c:  ldnull
    IL_004d:  br.s       IL_0054

    IL_004f:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0054:  stelem.ref
    IL_0055:  call       string [System.Runtime]System.String::Concat(string[])
    IL_005a:  call       void Program::Say(object)
    IL_005f:  ret
  } // end of method Program::Name

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       1907 (0x773)
    .maxstack  6
    .locals init (class Program/'<>c__DisplayClass12_0' V_0,
             int32 V_1,
             valuetype Plain V_2,
             bool V_3,
             valuetype Pair`2<uint8,string> V_4,
             float64 V_5,
             char V_6,
             uint64 V_7)
    IL_0000:  newobj     instance void Program/'<>c__DisplayClass12_0'::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldsfld     int32 class Cell`1<int32>::count
    IL_000b:  ldc.i4.1
    IL_000c:  add
    IL_000d:  stsfld     int32 class Cell`1<int32>::count
    IL_0012:  ldsfld     int32 class Cell`1<string>::count
    IL_0017:  ldc.i4.2
    IL_0018:  add
    IL_0019:  stsfld     int32 class Cell`1<string>::count
    IL_001e:  ldsfld     int32 class Cell`1<object>::count
    IL_0023:  ldc.i4.3
    IL_0024:  add
    IL_0025:  stsfld     int32 class Cell`1<object>::count
    IL_002a:  ldsfld     int32 class Cell`1/Inner`1<int32,int32>::count
    IL_002f:  ldc.i4.4
    IL_0030:  add
    IL_0031:  stsfld     int32 class Cell`1/Inner`1<int32,int32>::count
    IL_0036:  ldc.i4.5
    IL_0037:  newarr     [System.Runtime]System.String
    IL_003c:  dup
    IL_003d:  ldc.i4.0
    IL_003e:  ldsflda    int32 class Cell`1<int32>::count
    IL_0043:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0048:  stelem.ref
    IL_0049:  dup
    IL_004a:  ldc.i4.1
    IL_004b:  ldstr      " "
    IL_0050:  stelem.ref
    IL_0051:  dup
    IL_0052:  ldc.i4.2
    IL_0053:  ldsflda    int32 class Cell`1<string>::count
    IL_0058:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_005d:  stelem.ref
    IL_005e:  dup
    IL_005f:  ldc.i4.3
    IL_0060:  ldsflda    int32 class Cell`1<uint32>::count
    IL_0065:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_006a:  stelem.ref
    IL_006b:  dup
    IL_006c:  ldc.i4.4
    IL_006d:  ldsflda    int32 class Cell`1/Inner`1<int32,int64>::count
    IL_0072:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0077:  stelem.ref
    IL_0078:  call       string [System.Runtime]System.String::Concat(string[])
    IL_007d:  call       void Program::Say(object)
    IL_0082:  ldc.i4.6
    IL_0083:  newarr     [System.Runtime]System.String
    IL_0088:  dup
    IL_0089:  ldc.i4.0
    IL_008a:  ldsflda    int32 class Child`1<int32>::own
    IL_008f:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0094:  stelem.ref
    IL_0095:  dup
    IL_0096:  ldc.i4.1
    IL_0097:  ldstr      " "
    IL_009c:  stelem.ref
    IL_009d:  dup
    IL_009e:  ldc.i4.2
    IL_009f:  ldsflda    int32 class Cell`1<int32[]>::count
    IL_00a4:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00a9:  stelem.ref
    IL_00aa:  dup
    IL_00ab:  ldc.i4.3
    IL_00ac:  call       int32 class IStatic`1<int32>::Next()
    IL_00b1:  stloc.1
    IL_00b2:  ldloca.s   V_1
    IL_00b4:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00b9:  stelem.ref
    IL_00ba:  dup
    IL_00bb:  ldc.i4.4
    IL_00bc:  call       int32 class IStatic`1<int32>::Next()
    IL_00c1:  stloc.1
    IL_00c2:  ldloca.s   V_1
    IL_00c4:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00c9:  stelem.ref
    IL_00ca:  dup
    IL_00cb:  ldc.i4.5
    IL_00cc:  call       int32 class IStatic`1<uint8>::Next()
    IL_00d1:  stloc.1
    IL_00d2:  ldloca.s   V_1
    IL_00d4:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_00d9:  stelem.ref
    IL_00da:  call       string [System.Runtime]System.String::Concat(string[])
    IL_00df:  call       void Program::Say(object)
    IL_00e4:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_0'
    IL_00e9:  dup
    IL_00ea:  brtrue.s   IL_0103

    IL_00ec:  pop
    IL_00ed:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_00f2:  ldftn      instance object Program/'<>c'::'<Main>b__12_0'()
    IL_00f8:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_00fd:  dup
    IL_00fe:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_0'
    IL_0103:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0108:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_1'
    IL_010d:  dup
    IL_010e:  brtrue.s   IL_0127

    IL_0110:  pop
    IL_0111:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0116:  ldftn      instance object Program/'<>c'::'<Main>b__12_1'()
    IL_011c:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0121:  dup
    IL_0122:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_1'
    IL_0127:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_012c:  newobj     instance void class Fault`1<int32>::.ctor()
    IL_0131:  call       string Program::Catch<class Fault`1<int32>>(class [System.Runtime]System.Exception)
    IL_0136:  newobj     instance void class Fault`1<uint32>::.ctor()
    IL_013b:  call       string Program::Catch<class Fault`1<int32>>(class [System.Runtime]System.Exception)
    IL_0140:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0145:  call       void Program::Say(object)
    IL_014a:  newobj     instance void class SubFault`1<int32>::.ctor()
    IL_014f:  call       string Program::Catch<class Fault`1<int32[]>>(class [System.Runtime]System.Exception)
    IL_0154:  newobj     instance void class Fault`1<string>::.ctor()
    IL_0159:  call       string Program::Catch<class Fault`1<object>>(class [System.Runtime]System.Exception)
    IL_015e:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0163:  call       void Program::Say(object)
    IL_0168:  newobj     instance void class SubFault`1<class [System.Runtime]System.SystemException>::.ctor()
    IL_016d:  call       string Program::Catch<class [System.Runtime]System.SystemException>(class [System.Runtime]System.Exception)
    IL_0172:  newobj     instance void class Fault`1<class [System.Runtime]System.SystemException>::.ctor()
    IL_0177:  call       string Program::Catch<class [System.Runtime]System.SystemException>(class [System.Runtime]System.Exception)
    IL_017c:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0181:  call       void Program::Say(object)
    IL_0186:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_2'
    IL_018b:  dup
    IL_018c:  brtrue.s   IL_01a5

    IL_018e:  pop
    IL_018f:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0194:  ldftn      instance object Program/'<>c'::'<Main>b__12_2'()
    IL_019a:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_019f:  dup
    IL_01a0:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_2'
    IL_01a5:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_01aa:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_3'
    IL_01af:  dup
    IL_01b0:  brtrue.s   IL_01c9

    IL_01b2:  pop
    IL_01b3:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_01b8:  ldftn      instance object Program/'<>c'::'<Main>b__12_3'()
    IL_01be:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_01c3:  dup
    IL_01c4:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_3'
    IL_01c9:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_01ce:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_4'
    IL_01d3:  dup
    IL_01d4:  brtrue.s   IL_01ed

    IL_01d6:  pop
    IL_01d7:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_01dc:  ldftn      instance object Program/'<>c'::'<Main>b__12_4'()
    IL_01e2:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_01e7:  dup
    IL_01e8:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_4'
    IL_01ed:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_01f2:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_5'
    IL_01f7:  dup
    IL_01f8:  brtrue.s   IL_0211

    IL_01fa:  pop
    IL_01fb:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0200:  ldftn      instance object Program/'<>c'::'<Main>b__12_5'()
    IL_0206:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_020b:  dup
    IL_020c:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_5'
    IL_0211:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0216:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_6'
    IL_021b:  dup
    IL_021c:  brtrue.s   IL_0235

    IL_021e:  pop
    IL_021f:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0224:  ldftn      instance object Program/'<>c'::'<Main>b__12_6'()
    IL_022a:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_022f:  dup
    IL_0230:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_6'
    IL_0235:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_023a:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_7'
    IL_023f:  dup
    IL_0240:  brtrue.s   IL_0259

    IL_0242:  pop
    IL_0243:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0248:  ldftn      instance object Program/'<>c'::'<Main>b__12_7'()
    IL_024e:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0253:  dup
    IL_0254:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_7'
    IL_0259:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_025e:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_8'
    IL_0263:  dup
    IL_0264:  brtrue.s   IL_027d

    IL_0266:  pop
    IL_0267:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_026c:  ldftn      instance object Program/'<>c'::'<Main>b__12_8'()
    IL_0272:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0277:  dup
    IL_0278:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_8'
    IL_027d:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0282:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_9'
    IL_0287:  dup
    IL_0288:  brtrue.s   IL_02a1

    IL_028a:  pop
    IL_028b:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0290:  ldftn      instance object Program/'<>c'::'<Main>b__12_9'()
    IL_0296:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_029b:  dup
    IL_029c:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_9'
    IL_02a1:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_02a6:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_10'
    IL_02ab:  dup
    IL_02ac:  brtrue.s   IL_02c5

    IL_02ae:  pop
    IL_02af:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_02b4:  ldftn      instance object Program/'<>c'::'<Main>b__12_10'()
    IL_02ba:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_02bf:  dup
    IL_02c0:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_10'
    IL_02c5:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_02ca:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_11'
    IL_02cf:  dup
    IL_02d0:  brtrue.s   IL_02e9

    IL_02d2:  pop
    IL_02d3:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_02d8:  ldftn      instance object Program/'<>c'::'<Main>b__12_11'()
    IL_02de:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_02e3:  dup
    IL_02e4:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_11'
    IL_02e9:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_02ee:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>O'::'<0>__CreateInstance'
    IL_02f3:  dup
    IL_02f4:  brtrue.s   IL_0309

    IL_02f6:  pop
    IL_02f7:  ldnull
    IL_02f8:  ldftn      !!0 [System.Runtime]System.Activator::CreateInstance<class Needy>()
    IL_02fe:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0303:  dup
    IL_0304:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>O'::'<0>__CreateInstance'
    IL_0309:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_030e:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>O'::'<1>__CreateInstance'
    IL_0313:  dup
    IL_0314:  brtrue.s   IL_0329

    IL_0316:  pop
    IL_0317:  ldnull
    IL_0318:  ldftn      !!0 [System.Runtime]System.Activator::CreateInstance<class IShow>()
    IL_031e:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0323:  dup
    IL_0324:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>O'::'<1>__CreateInstance'
    IL_0329:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_032e:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_12'
    IL_0333:  dup
    IL_0334:  brtrue.s   IL_034d

    IL_0336:  pop
    IL_0337:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_033c:  ldftn      instance object Program/'<>c'::'<Main>b__12_12'()
    IL_0342:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0347:  dup
    IL_0348:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_12'
    IL_034d:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0352:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_13'
    IL_0357:  dup
    IL_0358:  brtrue.s   IL_0371

    IL_035a:  pop
    IL_035b:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0360:  ldftn      instance object Program/'<>c'::'<Main>b__12_13'()
    IL_0366:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_036b:  dup
    IL_036c:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_13'
    IL_0371:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0376:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_14'
    IL_037b:  dup
    IL_037c:  brtrue.s   IL_0395

    IL_037e:  pop
    IL_037f:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0384:  ldftn      instance object Program/'<>c'::'<Main>b__12_14'()
    IL_038a:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_038f:  dup
    IL_0390:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_14'
    IL_0395:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_039a:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_15'
    IL_039f:  dup
    IL_03a0:  brtrue.s   IL_03b9

    IL_03a2:  pop
    IL_03a3:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_03a8:  ldftn      instance object Program/'<>c'::'<Main>b__12_15'()
    IL_03ae:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_03b3:  dup
    IL_03b4:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_15'
    IL_03b9:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_03be:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_16'
    IL_03c3:  dup
    IL_03c4:  brtrue.s   IL_03dd

    IL_03c6:  pop
    IL_03c7:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_03cc:  ldftn      instance object Program/'<>c'::'<Main>b__12_16'()
    IL_03d2:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_03d7:  dup
    IL_03d8:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_16'
    IL_03dd:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_03e2:  ldloca.s   V_2
    IL_03e4:  initobj    Plain
    IL_03ea:  ldloc.2
    IL_03eb:  call       string Program::Show<valuetype Plain>(!!0)
    IL_03f0:  ldloca.s   V_2
    IL_03f2:  initobj    Plain
    IL_03f8:  ldloc.2
    IL_03f9:  box        Plain
    IL_03fe:  call       string Program::Show<class IShow>(!!0)
    IL_0403:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0408:  call       void Program::Say(object)
    IL_040d:  ldloc.0
    IL_040e:  ldc.i4.s   -3
    IL_0410:  call       class [System.Runtime]System.Func`2<!!1,valuetype Pair`2<!!0,!!1>> Program::Curry<int8,string>(!!0)
    IL_0415:  ldstr      "b"
    IL_041a:  callvirt   instance !1 class [System.Runtime]System.Func`2<string,valuetype Pair`2<int8,string>>::Invoke(!0)
    IL_041f:  stfld      valuetype Pair`2<int8,string> Program/'<>c__DisplayClass12_0'::pair
    IL_0424:  ldc.i4.5
    IL_0425:  newarr     [System.Runtime]System.String
    IL_042a:  dup
    IL_042b:  ldc.i4.0
    IL_042c:  ldloc.0
    IL_042d:  ldflda     valuetype Pair`2<int8,string> Program/'<>c__DisplayClass12_0'::pair
    IL_0432:  ldflda     !0 valuetype Pair`2<int8,string>::a
    IL_0437:  call       instance string [System.Runtime]System.SByte::ToString()
    IL_043c:  stelem.ref
    IL_043d:  dup
    IL_043e:  ldc.i4.1
    IL_043f:  ldloc.0
    IL_0440:  ldflda     valuetype Pair`2<int8,string> Program/'<>c__DisplayClass12_0'::pair
    IL_0445:  ldfld      !1 valuetype Pair`2<int8,string>::b
    IL_044a:  stelem.ref
    IL_044b:  dup
    IL_044c:  ldc.i4.2
    IL_044d:  ldloc.0
    IL_044e:  ldflda     valuetype Pair`2<int8,string> Program/'<>c__DisplayClass12_0'::pair
    IL_0453:  constrained. valuetype Pair`2<int8,string>
    IL_0459:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_045e:  stelem.ref
    IL_045f:  dup
    IL_0460:  ldc.i4.3
    IL_0461:  ldloc.0
    IL_0462:  ldflda     valuetype Pair`2<int8,string> Program/'<>c__DisplayClass12_0'::pair
    IL_0467:  ldc.i4.s   -3
    IL_0469:  call       class [System.Runtime]System.Func`2<!!1,valuetype Pair`2<!!0,!!1>> Program::Curry<int8,string>(!!0)
    IL_046e:  ldstr      "b"
    IL_0473:  callvirt   instance !1 class [System.Runtime]System.Func`2<string,valuetype Pair`2<int8,string>>::Invoke(!0)
    IL_0478:  box        valuetype Pair`2<int8,string>
    IL_047d:  constrained. valuetype Pair`2<int8,string>
    IL_0483:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
    IL_0488:  stloc.3
    IL_0489:  ldloca.s   V_3
    IL_048b:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0490:  stelem.ref
    IL_0491:  dup
    IL_0492:  ldc.i4.4
    IL_0493:  ldloc.0
    IL_0494:  ldflda     valuetype Pair`2<int8,string> Program/'<>c__DisplayClass12_0'::pair
    IL_0499:  ldloca.s   V_4
    IL_049b:  initobj    valuetype Pair`2<uint8,string>
    IL_04a1:  ldloc.s    V_4
    IL_04a3:  box        valuetype Pair`2<uint8,string>
    IL_04a8:  constrained. valuetype Pair`2<int8,string>
    IL_04ae:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
    IL_04b3:  stloc.3
    IL_04b4:  ldloca.s   V_3
    IL_04b6:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_04bb:  stelem.ref
    IL_04bc:  call       string [System.Runtime]System.String::Concat(string[])
    IL_04c1:  call       void Program::Say(object)
    IL_04c6:  ldc.i4.6
    IL_04c7:  newarr     [System.Runtime]System.String
    IL_04cc:  dup
    IL_04cd:  ldc.i4.0
    IL_04ce:  ldc.i4.1
    IL_04cf:  ldc.i4.2
    IL_04d0:  call       !!0 Program::Max<int32>(!!0,
                                                 !!0)
    IL_04d5:  stloc.1
    IL_04d6:  ldloca.s   V_1
    IL_04d8:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_04dd:  stelem.ref
    IL_04de:  dup
    IL_04df:  ldc.i4.1
    IL_04e0:  ldstr      "b"
    IL_04e5:  ldstr      "a"
    IL_04ea:  call       !!0 Program::Max<string>(!!0,
                                                  !!0)
    IL_04ef:  stelem.ref
    IL_04f0:  dup
    IL_04f1:  ldc.i4.2
    IL_04f2:  ldc.r8     2.5
    IL_04fb:  ldc.r8     1
    IL_0504:  call       !!0 Program::Max<float64>(!!0,
                                                   !!0)
    IL_0509:  stloc.s    V_5
    IL_050b:  ldloca.s   V_5
    IL_050d:  call       instance string [System.Runtime]System.Double::ToString()
    IL_0512:  stelem.ref
    IL_0513:  dup
    IL_0514:  ldc.i4.3
    IL_0515:  ldc.i4.s   97
    IL_0517:  ldc.i4.s   122
    IL_0519:  call       !!0 Program::Max<char>(!!0,
                                                !!0)
    IL_051e:  stloc.s    V_6
    IL_0520:  ldloca.s   V_6
    IL_0522:  call       instance string [System.Runtime]System.Char::ToString()
    IL_0527:  stelem.ref
    IL_0528:  dup
    IL_0529:  ldc.i4.4
    IL_052a:  ldc.i4.1
    IL_052b:  ldc.i4.0
    IL_052c:  call       !!0 Program::Max<bool>(!!0,
                                                !!0)
    IL_0531:  stloc.3
    IL_0532:  ldloca.s   V_3
    IL_0534:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0539:  stelem.ref
    IL_053a:  dup
    IL_053b:  ldc.i4.5
    IL_053c:  ldc.i4.1
    IL_053d:  conv.i8
    IL_053e:  ldc.i4.m1
    IL_053f:  conv.i8
    IL_0540:  call       !!0 Program::Max<uint64>(!!0,
                                                  !!0)
    IL_0545:  stloc.s    V_7
    IL_0547:  ldloca.s   V_7
    IL_0549:  call       instance string [System.Runtime]System.UInt64::ToString()
    IL_054e:  stelem.ref
    IL_054f:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0554:  call       void Program::Say(object)
    IL_0559:  ldc.i4.1
    IL_055a:  call       int32 Program::Hash<valuetype Cell`1/Inner`1/Mode<int32,int32>>(!!0)
    IL_055f:  stloc.1
    IL_0560:  ldloca.s   V_1
    IL_0562:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0567:  ldstr      " "
    IL_056c:  ldc.i4.1
    IL_056d:  box        valuetype Cell`1/Inner`1/Mode<int32,int32>
    IL_0572:  call       int32 Program::Hash<class [System.Runtime]System.Enum>(!!0)
    IL_0577:  stloc.1
    IL_0578:  ldloca.s   V_1
    IL_057a:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_057f:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0584:  call       void Program::Say(object)
    IL_0589:  ldc.i4.1
    IL_058a:  box        [System.Runtime]System.Int32
    IL_058f:  call       !!0 Program::As<string>(object)
    IL_0594:  ldc.i4.1
    IL_0595:  box        [System.Runtime]System.Int32
    IL_059a:  call       !!0 Program::As<class [System.Runtime]System.IComparable>(object)
    IL_059f:  dup
    IL_05a0:  brtrue.s   IL_05a6

    IL_05a2:  pop
    IL_05a3:  ldnull
    IL_05a4:  br.s       IL_05ab

    IL_05a6:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_05ab:  ldc.i4.2
    IL_05ac:  box        [System.Runtime]System.Int32
    IL_05b1:  call       !!0 Program::As<class [System.Runtime]System.ValueType>(object)
    IL_05b6:  dup
    IL_05b7:  brtrue.s   IL_05bd

    IL_05b9:  pop
    IL_05ba:  ldnull
    IL_05bb:  br.s       IL_05c2

    IL_05bd:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_05c2:  ldc.i4.0
    IL_05c3:  newarr     [System.Runtime]System.UInt32
    IL_05c8:  call       !!0 Program::As<int32[]>(object)
    IL_05cd:  dup
    IL_05ce:  brtrue.s   IL_05d4

    IL_05d0:  pop
    IL_05d1:  ldnull
    IL_05d2:  br.s       IL_05d9

    IL_05d4:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_05d9:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string,
                                                                      string)
    IL_05de:  call       void Program::Say(object)
    IL_05e3:  ldloc.0
    IL_05e4:  ldftn      instance object Program/'<>c__DisplayClass12_0'::'<Main>b__17'()
    IL_05ea:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_05ef:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_05f4:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_18'
    IL_05f9:  dup
    IL_05fa:  brtrue.s   IL_0613

    IL_05fc:  pop
    IL_05fd:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0602:  ldftn      instance object Program/'<>c'::'<Main>b__12_18'()
    IL_0608:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_060d:  dup
    IL_060e:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_18'
    IL_0613:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0618:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_19'
    IL_061d:  dup
    IL_061e:  brtrue.s   IL_0637

    IL_0620:  pop
    IL_0621:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0626:  ldftn      instance object Program/'<>c'::'<Main>b__12_19'()
    IL_062c:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0631:  dup
    IL_0632:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_19'
    IL_0637:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_063c:  ldtoken    Cell`1
    IL_0641:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0646:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_064b:  ldtoken    Cell`1/Inner`1
    IL_0650:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0655:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_065a:  ldtoken    Child`1
    IL_065f:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0664:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_0669:  ldtoken    class Child`1<int32>[0...,0...]
    IL_066e:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0673:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_0678:  ldtoken    valuetype Cell`1/Inner`1/Mode<int32,string>
    IL_067d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0682:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_0687:  ldtoken    class Cell`1/Make`1<int32,valuetype [System.Runtime]System.Nullable`1<int32>>
    IL_068c:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0691:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_0696:  ldtoken    [System.Runtime]System.Func`2
    IL_069b:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06a0:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_06a5:  ldtoken    class Deep.Space.Outer`1/Plain/In`2<class Deep.Space.Outer`1/Plain<int32>,int32[],valuetype Pair`2<int32,char>>[]
    IL_06aa:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06af:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_06b4:  ldtoken    valuetype Pair`2<class [System.Runtime]System.Text.StringBuilder,int32>
    IL_06b9:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06be:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_06c3:  ldtoken    [System.Runtime]System.Nullable`1
    IL_06c8:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06cd:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_06d2:  ldtoken    IStatic`1
    IL_06d7:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06dc:  call       void Program::Name(class [System.Runtime]System.Type)
    IL_06e1:  ldtoken    Cell`1
    IL_06e6:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06eb:  callvirt   instance string [System.Runtime]System.Type::get_FullName()
    IL_06f0:  ldtoken    Cell`1/Inner`1
    IL_06f5:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_06fa:  callvirt   instance string [System.Runtime]System.Type::get_FullName()
    IL_06ff:  ldtoken    Cell`1
    IL_0704:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0709:  ldtoken    class Cell`1<int32>
    IL_070e:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0713:  call       bool [System.Runtime]System.Type::op_Equality(class [System.Runtime]System.Type,
                                                                       class [System.Runtime]System.Type)
    IL_0718:  stloc.3
    IL_0719:  ldloca.s   V_3
    IL_071b:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_0720:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0725:  call       void Program::Say(object)
    IL_072a:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_20'
    IL_072f:  dup
    IL_0730:  brtrue.s   IL_0749

    IL_0732:  pop
    IL_0733:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0738:  ldftn      instance object Program/'<>c'::'<Main>b__12_20'()
    IL_073e:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0743:  dup
    IL_0744:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_20'
    IL_0749:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_074e:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_21'
    IL_0753:  dup
    IL_0754:  brtrue.s   IL_076d

    IL_0756:  pop
    IL_0757:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_075c:  ldftn      instance object Program/'<>c'::'<Main>b__12_21'()
    IL_0762:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                          native int)
    IL_0767:  dup
    IL_0768:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__12_21'
    IL_076d:  call       void Program::Try(class [System.Runtime]System.Func`1<object>)
    IL_0772:  ret
  } // end of method Program::Main

} // end of class Program

.class private auto ansi beforefieldinit Deep.Space.Outer`1<T>
       extends [System.Runtime]System.Object
{
  .class auto ansi nested public beforefieldinit Plain<T>
         extends [System.Runtime]System.Object
  {
    .class auto ansi nested public beforefieldinit In`2<T,U,V>
           extends [System.Runtime]System.Object
    {
      .method public hidebysig specialname rtspecialname 
              instance void  .ctor() cil managed
      {
        // Code size       7 (0x7)
        .maxstack  8
        IL_0000:  ldarg.0
        IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
        IL_0006:  ret
      } // end of method In`2::.ctor

    } // end of class In`2

    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method Plain::.ctor

  } // end of class Plain

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Outer`1::.ctor

} // end of class Deep.Space.Outer`1


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
