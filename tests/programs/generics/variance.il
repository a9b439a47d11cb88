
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
.assembly variance
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module variance.dll
// MVID: {f3b3217a-4a13-4c65-b27e-cc35ddc94ccf}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7fad9a3ef000


// =============== CLASS MEMBERS DECLARATION ===================

.class interface private abstract auto ansi beforefieldinit IOut`1<+ T>
{
  .method public hidebysig newslot abstract virtual 
          instance string  Get() cil managed
  {
  } // end of method IOut`1::Get

  .method public hidebysig newslot virtual 
          instance string  Pick<U>() cil managed
  {
    // Code size       55 (0x37)
    .maxstack  8
    IL_0000:  ldstr      "default "
    IL_0005:  ldtoken    !T
    IL_000a:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_000f:  dup
    IL_0010:  brtrue.s   IL_0016

    IL_0012:  pop
    IL_0013:  ldnull
    IL_0014:  br.s       IL_001b

    IL_0016:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_001b:  ldtoken    !!U
    IL_0020:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0025:  dup
    IL_0026:  brtrue.s   IL_002c

    IL_0028:  pop
    IL_0029:  ldnull
    IL_002a:  br.s       IL_0031

    IL_002c:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0031:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0036:  ret
  } // end of method IOut`1::Pick

} // end of class IOut`1

.class interface private abstract auto ansi beforefieldinit IIn`1<- T>
{
  .method public hidebysig newslot abstract virtual 
          instance string  Put(!T item) cil managed
  {
  } // end of method IIn`1::Put

} // end of class IIn`1

.class interface private abstract auto ansi beforefieldinit IBoth`3<- A,+ B,C>
{
} // end of class IBoth`3

.class private auto ansi sealed Map`2<- A,+ R>
       extends [System.Runtime]System.MulticastDelegate
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(object 'object',
                               native int 'method') runtime managed
  {
  } // end of method Map`2::.ctor

  .method public hidebysig newslot virtual 
          instance !R  Invoke(!A a) runtime managed
  {
  } // end of method Map`2::Invoke

  .method public hidebysig newslot virtual 
          instance class [System.Runtime]System.IAsyncResult 
          BeginInvoke(!A a,
                      class [System.Runtime]System.AsyncCallback callback,
                      object 'object') runtime managed
  {
  } // end of method Map`2::BeginInvoke

  .method public hidebysig newslot virtual 
          instance !R  EndInvoke(class [System.Runtime]System.IAsyncResult result) runtime managed
  {
  } // end of method Map`2::EndInvoke

} // end of class Map`2

.class private auto ansi beforefieldinit Animal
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
  } // end of method Animal::.ctor

} // end of class Animal

.class private auto ansi beforefieldinit Cat
       extends Animal
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Animal::.ctor()
    IL_0006:  ret
  } // end of method Cat::.ctor

} // end of class Cat

.class private auto ansi beforefieldinit Dog
       extends Animal
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Animal::.ctor()
    IL_0006:  ret
  } // end of method Dog::.ctor

} // end of class Dog

.class private auto ansi sealed Small
       extends [System.Runtime]System.Enum
{
  .field public specialname rtspecialname uint8 value__
  .field public static literal valuetype Small One = uint8(0x01)
} // end of class Small

.class private auto ansi sealed Wide
       extends [System.Runtime]System.Enum
{
  .field public specialname rtspecialname int32 value__
  .field public static literal valuetype Wide One = int32(0x00000001)
  .field public static literal valuetype Wide Two = int32(0x00000002)
} // end of class Wide

.class private auto ansi beforefieldinit Two
       extends [System.Runtime]System.Object
       implements class IOut`1<class Cat>,
                  class IOut`1<class Dog>,
                  class IIn`1<class Animal>,
                  class IIn`1<object>
{
  .method private hidebysig newslot virtual final 
          instance string  'IOut<Cat>.Get'() cil managed
  {
    .override  method instance string class IOut`1<class Cat>::Get()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "cat"
    IL_0005:  ret
  } // end of method Two::'IOut<Cat>.Get'

  .method private hidebysig newslot virtual final 
          instance string  'IOut<Dog>.Get'() cil managed
  {
    .override  method instance string class IOut`1<class Dog>::Get()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "dog"
    IL_0005:  ret
  } // end of method Two::'IOut<Dog>.Get'

  .method private hidebysig newslot virtual final 
          instance string  'IIn<Animal>.Put'(class Animal a) cil managed
  {
    .override  method instance string class IIn`1<class Animal>::Put(!0)
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "animal"
    IL_0005:  ret
  } // end of method Two::'IIn<Animal>.Put'

  .method private hidebysig newslot virtual final 
          instance string  'IIn<System.Object>.Put'(object a) cil managed
  {
    .override  method instance string class IIn`1<object>::Put(!0)
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "object"
    IL_0005:  ret
  } // end of method Two::'IIn<System.Object>.Put'

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Two::.ctor

} // end of class Two

.class private auto ansi beforefieldinit Again
       extends Two
       implements class IOut`1<class Dog>
{
  .method public hidebysig newslot virtual 
          instance string  Get() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "again"
    IL_0005:  ret
  } // end of method Again::Get

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Two::.ctor()
    IL_0006:  ret
  } // end of method Again::.ctor

} // end of class Again

.class private auto ansi beforefieldinit Later
       extends Again
{
  .method public hidebysig virtual instance string 
          Get() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "later"
    IL_0005:  ret
  } // end of method Later::Get

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Again::.ctor()
    IL_0006:  ret
  } // end of method Later::.ctor

} // end of class Later

.class private auto ansi beforefieldinit Exact
       extends [System.Runtime]System.Object
       implements class IOut`1<class Cat>,
                  class IOut`1<class Animal>
{
  .method private hidebysig newslot virtual final 
          instance string  'IOut<Cat>.Get'() cil managed
  {
    .override  method instance string class IOut`1<class Cat>::Get()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "cat"
    IL_0005:  ret
  } // end of method Exact::'IOut<Cat>.Get'

  .method private hidebysig newslot virtual final 
          instance string  'IOut<Animal>.Get'() cil managed
  {
    .override  method instance string class IOut`1<class Animal>::Get()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "animal"
    IL_0005:  ret
  } // end of method Exact::'IOut<Animal>.Get'

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Exact::.ctor

} // end of class Exact

.class private auto ansi beforefieldinit Any`1<T>
       extends [System.Runtime]System.Object
       implements class IOut`1<!T>,
                  class IIn`1<!T>,
                  class IBoth`3<!T,!T,!T>
{
  .method public hidebysig newslot virtual final 
          instance string  Get() cil managed
  {
    // Code size       33 (0x21)
    .maxstack  8
    IL_0000:  ldstr      "any "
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
    IL_0020:  ret
  } // end of method Any`1::Get

  .method public hidebysig newslot virtual final 
          instance string  Put(!T item) cil managed
  {
    // Code size       33 (0x21)
    .maxstack  8
    IL_0000:  ldstr      "put "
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
    IL_0020:  ret
  } // end of method Any`1::Put

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Any`1::.ctor

} // end of class Any`1

.class private sequential ansi sealed beforefieldinit Boxed`1<T>
       extends [System.Runtime]System.ValueType
       implements class IOut`1<!T>
{
  .field public int32 n
  .method public hidebysig newslot virtual final 
          instance string  Get() cil managed
  {
    // Code size       56 (0x38)
    .maxstack  5
    .locals init (int32 V_0)
    IL_0000:  ldstr      "boxed "
    IL_0005:  ldtoken    !T
    IL_000a:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_000f:  dup
    IL_0010:  brtrue.s   IL_0016

    IL_0012:  pop
    IL_0013:  ldnull
    IL_0014:  br.s       IL_001b

    IL_0016:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_001b:  ldarg.0
    IL_001c:  ldarg.0
    IL_001d:  ldfld      int32 valuetype Boxed`1<!T>::n
    IL_0022:  ldc.i4.1
    IL_0023:  add
    IL_0024:  stloc.0
    IL_0025:  ldloc.0
    IL_0026:  stfld      int32 valuetype Boxed`1<!T>::n
    IL_002b:  ldloca.s   V_0
    IL_002d:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0032:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0037:  ret
  } // end of method Boxed`1::Get

} // end of class Boxed`1

.class private auto ansi beforefieldinit Loop
       extends [System.Runtime]System.Object
       implements class IIn`1<class IIn`1<class Loop>>
{
  .method public hidebysig newslot virtual final 
          instance string  Put(class IIn`1<class Loop> x) cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "loop"
    IL_0005:  ret
  } // end of method Loop::Put

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Loop::.ctor

} // end of class Loop

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .class auto ansi serializable sealed nested private beforefieldinit '<>c'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Program/'<>c' '<>9'
    .field public static class [System.Runtime]System.Func`1<object> '<>9__5_0'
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
            '<Main>b__5_0'() cil managed
    {
      // Code size       6 (0x6)
      .maxstack  8
      IL_0000:  newobj     instance void [System.Runtime]System.Object::.ctor()
      IL_0005:  ret
    } // end of method '<>c'::'<Main>b__5_0'

    .method assembly hidebysig instance class Cat 
            '<.cctor>b__6_0'() cil managed
    {
      // Code size       2 (0x2)
      .maxstack  8
      IL_0000:  ldnull
      IL_0001:  ret
    } // end of method '<>c'::'<.cctor>b__6_0'

    .method assembly hidebysig instance int32 
            '<.cctor>b__6_1'() cil managed
    {
      // Code size       2 (0x2)
      .maxstack  8
      IL_0000:  ldc.i4.1
      IL_0001:  ret
    } // end of method '<>c'::'<.cctor>b__6_1'

    .method assembly hidebysig instance void 
            '<.cctor>b__6_2'(class Animal x) cil managed
    {
      // Code size       1 (0x1)
      .maxstack  8
      IL_0000:  ret
    } // end of method '<>c'::'<.cctor>b__6_2'

    .method assembly hidebysig instance class Cat 
            '<.cctor>b__6_3'(class Animal x) cil managed
    {
      // Code size       2 (0x2)
      .maxstack  8
      IL_0000:  ldnull
      IL_0001:  ret
    } // end of method '<>c'::'<.cctor>b__6_3'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<Twice>d__4`1'<T>
         extends [System.Runtime]System.Object
         implements class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T>,
                    [System.Runtime]System.Collections.IEnumerable,
                    class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T>,
                    [System.Runtime]System.Collections.IEnumerator,
                    [System.Runtime]System.IDisposable
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field private int32 '<>1__state'
    .field private !T '<>2__current'
    .field private int32 '<>l__initialThreadId'
    .field private class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T> items
    .field public class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T> '<>3__items'
    .field private class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T> '<>7__wrap1'
    .field private !T '<x>5__3'
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor(int32 '<>1__state') cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      // Code size       25 (0x19)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ldarg.0
      IL_0007:  ldarg.1
      IL_0008:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
      IL_000d:  ldarg.0
      IL_000e:  call       int32 [System.Runtime]System.Environment::get_CurrentManagedThreadId()
      IL_0013:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>l__initialThreadId'
      IL_0018:  ret
    } // end of method '<Twice>d__4`1'::.ctor

    .method private hidebysig newslot virtual final 
            instance void  System.IDisposable.Dispose() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.IDisposable::Dispose
      // Code size       79 (0x4f)
      .maxstack  2
      .locals init (int32 V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
      IL_0006:  stloc.0
      IL_0007:  ldloc.0
      IL_0008:  ldc.i4.s   -4
      IL_000a:  sub
      IL_000b:  ldc.i4.1
      IL_000c:  ble.un.s   IL_0014

      IL_000e:  ldloc.0
      IL_000f:  ldc.i4.1
      IL_0010:  sub
      IL_0011:  ldc.i4.1
      IL_0012:  bgt.un.s   IL_0033

      IL_0014:  nop
      .try
      {
        IL_0015:  ldloc.0
        IL_0016:  ldc.i4.s   -4
        IL_0018:  beq.s      IL_0022

        IL_001a:  ldloc.0
        IL_001b:  ldc.i4.1
        IL_001c:  sub
        IL_001d:  ldc.i4.1
        IL_001e:  ble.un.s   IL_0022

        IL_0020:  leave.s    IL_0033

        IL_0022:  nop
        .try
        {
          IL_0023:  leave.s    IL_0033

        }  // end .try
        finally
        {
          IL_0025:  ldarg.0
          IL_0026:  call       instance void class Program/'<Twice>d__4`1'<!T>::'<>m__Finally2'()
          IL_002b:  endfinally
        }  // end handler
      }  // end .try
      finally
      {
        IL_002c:  ldarg.0
        IL_002d:  call       instance void class Program/'<Twice>d__4`1'<!T>::'<>m__Finally1'()
        IL_0032:  endfinally
      }  // end handler
      IL_0033:  ldarg.0
      IL_0034:  ldnull
      IL_0035:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Twice>d__4`1'<!T>::'<>7__wrap1'
      IL_003a:  ldarg.0
      IL_003b:  ldflda     !0 class Program/'<Twice>d__4`1'<!T>::'<x>5__3'
      IL_0040:  initobj    !T
      IL_0046:  ldarg.0
      IL_0047:  ldc.i4.s   -2
      IL_0049:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
      IL_004e:  ret
    } // end of method '<Twice>d__4`1'::System.IDisposable.Dispose

    .method private hidebysig newslot virtual final 
            instance bool  MoveNext() cil managed
    {
      .override [System.Runtime]System.Collections.IEnumerator::MoveNext
      // Code size       210 (0xd2)
      .maxstack  2
      .locals init (bool V_0,
               int32 V_1)
      .try
      {
        IL_0000:  ldarg.0
        IL_0001:  ldfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
        IL_0006:  stloc.1
        IL_0007:  ldloc.1
        IL_0008:  switch     ( 
                              IL_0020,
                              IL_0072,
                              IL_0091)
        IL_0019:  ldc.i4.0
        IL_001a:  stloc.0
        IL_001b:  leave      IL_00d0

        IL_0020:  ldarg.0
        IL_0021:  ldc.i4.m1
        IL_0022:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
        IL_0027:  ldarg.0
        IL_0028:  ldc.i4.s   -3
        IL_002a:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
        IL_002f:  ldarg.0
        IL_0030:  ldarg.0
        IL_0031:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerable`1<!0> class Program/'<Twice>d__4`1'<!T>::items
        IL_0036:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T>::GetEnumerator()
        IL_003b:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Twice>d__4`1'<!T>::'<>7__wrap1'
        IL_0040:  ldarg.0
        IL_0041:  ldc.i4.s   -4
        IL_0043:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
        IL_0048:  br.s       IL_00a5

        IL_004a:  ldarg.0
        IL_004b:  ldarg.0
        IL_004c:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Twice>d__4`1'<!T>::'<>7__wrap1'
        IL_0051:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T>::get_Current()
        IL_0056:  stfld      !0 class Program/'<Twice>d__4`1'<!T>::'<x>5__3'
        IL_005b:  ldarg.0
        IL_005c:  ldarg.0
        IL_005d:  ldfld      !0 class Program/'<Twice>d__4`1'<!T>::'<x>5__3'
        IL_0062:  stfld      !0 class Program/'<Twice>d__4`1'<!T>::'<>2__current'
        IL_0067:  ldarg.0
        IL_0068:  ldc.i4.1
        IL_0069:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
        IL_006e:  ldc.i4.1
        IL_006f:  stloc.0
        IL_0070:  leave.s    IL_00d0

        IL_0072:  ldarg.0
        IL_0073:  ldc.i4.s   -4
        IL_0075:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
        IL_007a:  ldarg.0
        IL_007b:  ldarg.0
        IL_007c:  ldfld      !0 class Program/'<Twice>d__4`1'<!T>::'<x>5__3'
        IL_0081:  stfld      !0 class Program/'<Twice>d__4`1'<!T>::'<>2__current'
        IL_0086:  ldarg.0
        IL_0087:  ldc.i4.2
        IL_0088:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
        IL_008d:  ldc.i4.1
        IL_008e:  stloc.0
        IL_008f:  leave.s    IL_00d0

        IL_0091:  ldarg.0
        IL_0092:  ldc.i4.s   -4
        IL_0094:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
        IL_0099:  ldarg.0
        IL_009a:  ldflda     !0 class Program/'<Twice>d__4`1'<!T>::'<x>5__3'
        IL_009f:  initobj    !T
        IL_00a5:  ldarg.0
        IL_00a6:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Twice>d__4`1'<!T>::'<>7__wrap1'
        IL_00ab:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
        IL_00b0:  brtrue.s   IL_004a

        IL_00b2:  ldarg.0
        IL_00b3:  call       instance void class Program/'<Twice>d__4`1'<!T>::'<>m__Finally2'()
        IL_00b8:  ldarg.0
        IL_00b9:  ldnull
        IL_00ba:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Twice>d__4`1'<!T>::'<>7__wrap1'
        IL_00bf:  ldarg.0
        IL_00c0:  call       instance void class Program/'<Twice>d__4`1'<!T>::'<>m__Finally1'()
        IL_00c5:  ldc.i4.0
        IL_00c6:  stloc.0
        IL_00c7:  leave.s    IL_00d0

      }  // end .try
      fault
      {
        IL_00c9:  ldarg.0
        IL_00ca:  call       instance void class Program/'<Twice>d__4`1'<!T>::System.IDisposable.Dispose()
        IL_00cf:  endfinally
      }  // end handler
      IL_00d0:  ldloc.0
      IL_00d1:  ret
    } // end of method '<Twice>d__4`1'::MoveNext

    .method private hidebysig instance void 
            '<>m__Finally1'() cil managed
    {
      // Code size       18 (0x12)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldc.i4.m1
      IL_0002:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
      IL_0007:  ldstr      "end"
      IL_000c:  call       void [System.Console]System.Console::WriteLine(string)
      IL_0011:  ret
    } // end of method '<Twice>d__4`1'::'<>m__Finally1'

    .method private hidebysig instance void 
            '<>m__Finally2'() cil managed
    {
      // Code size       28 (0x1c)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldc.i4.s   -3
      IL_0003:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
      IL_0008:  ldarg.0
      IL_0009:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Twice>d__4`1'<!T>::'<>7__wrap1'
      IL_000e:  brfalse.s  IL_001b

      IL_0010:  ldarg.0
      IL_0011:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Twice>d__4`1'<!T>::'<>7__wrap1'
      IL_0016:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_001b:  ret
    } // end of method '<Twice>d__4`1'::'<>m__Finally2'

    .method private hidebysig newslot specialname virtual final 
            instance !T  'System.Collections.Generic.IEnumerator<T>.get_Current'() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override  method instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T>::get_Current()
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      !0 class Program/'<Twice>d__4`1'<!T>::'<>2__current'
      IL_0006:  ret
    } // end of method '<Twice>d__4`1'::'System.Collections.Generic.IEnumerator<T>.get_Current'

    .method private hidebysig newslot virtual final 
            instance void  System.Collections.IEnumerator.Reset() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.Collections.IEnumerator::Reset
      // Code size       6 (0x6)
      .maxstack  8
      IL_0000:  newobj     instance void [System.Runtime]System.NotSupportedException::.ctor()
      IL_0005:  throw
    } // end of method '<Twice>d__4`1'::System.Collections.IEnumerator.Reset

    .method private hidebysig newslot specialname virtual final 
            instance object  System.Collections.IEnumerator.get_Current() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.Collections.IEnumerator::get_Current
      // Code size       12 (0xc)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      !0 class Program/'<Twice>d__4`1'<!T>::'<>2__current'
      IL_0006:  box        !T
      IL_000b:  ret
    } // end of method '<Twice>d__4`1'::System.Collections.IEnumerator.get_Current

    .method private hidebysig newslot virtual final 
            instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T> 
            'System.Collections.Generic.IEnumerable<T>.GetEnumerator'() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .param [0]
      .custom instance void [System.Runtime]System.Runtime.CompilerServices.NullableAttribute::.ctor(uint8[]) = ( 01 00 02 00 00 00 01 00 00 00 ) 
      .override  method instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T>::GetEnumerator()
      // Code size       55 (0x37)
      .maxstack  2
      .locals init (class Program/'<Twice>d__4`1'<!T> V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
      IL_0006:  ldc.i4.s   -2
      IL_0008:  bne.un.s   IL_0022

      IL_000a:  ldarg.0
      IL_000b:  ldfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>l__initialThreadId'
      IL_0010:  call       int32 [System.Runtime]System.Environment::get_CurrentManagedThreadId()
      IL_0015:  bne.un.s   IL_0022

      IL_0017:  ldarg.0
      IL_0018:  ldc.i4.0
      IL_0019:  stfld      int32 class Program/'<Twice>d__4`1'<!T>::'<>1__state'
      IL_001e:  ldarg.0
      IL_001f:  stloc.0
      IL_0020:  br.s       IL_0029

      IL_0022:  ldc.i4.0
      IL_0023:  newobj     instance void class Program/'<Twice>d__4`1'<!T>::.ctor(int32)
      IL_0028:  stloc.0
      IL_0029:  ldloc.0
      IL_002a:  ldarg.0
      IL_002b:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerable`1<!0> class Program/'<Twice>d__4`1'<!T>::'<>3__items'
      IL_0030:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerable`1<!0> class Program/'<Twice>d__4`1'<!T>::items
      IL_0035:  ldloc.0
      IL_0036:  ret
    } // end of method '<Twice>d__4`1'::'System.Collections.Generic.IEnumerable<T>.GetEnumerator'

    .method private hidebysig newslot virtual final 
            instance class [System.Runtime]System.Collections.IEnumerator 
            System.Collections.IEnumerable.GetEnumerator() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .param [0]
      .custom instance void [System.Runtime]System.Runtime.CompilerServices.NullableAttribute::.ctor(uint8) = ( 01 00 01 00 00 ) 
      .override [System.Runtime]System.Collections.IEnumerable::GetEnumerator
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Twice>d__4`1'<!T>::'System.Collections.Generic.IEnumerable<T>.GetEnumerator'()
      IL_0006:  ret
    } // end of method '<Twice>d__4`1'::System.Collections.IEnumerable.GetEnumerator

    .property instance callconv(8) !T 'System.Collections.Generic.IEnumerator<T>.Current'()
    {
      .get instance !T Program/'<Twice>d__4`1'::'System.Collections.Generic.IEnumerator<T>.get_Current'()
    } // end of property '<Twice>d__4`1'::'System.Collections.Generic.IEnumerator<T>.Current'
    .property instance callconv(8) object
            System.Collections.IEnumerator.Current()
    {
      .get instance object Program/'<Twice>d__4`1'::System.Collections.IEnumerator.get_Current()
    } // end of property '<Twice>d__4`1'::System.Collections.IEnumerator.Current
  } // end of class '<Twice>d__4`1'

  .field private static object[] all
  .method private hidebysig static void  Row<T>() cil managed
  {
    // Code size       161 (0xa1)
    .maxstack  4
    .locals init (string V_0,
             !!T[] V_1,
             object[] V_2,
             int32 V_3,
             object V_4,
             int32 V_5)
    IL_0000:  ldstr      ""
    IL_0005:  stloc.0
    IL_0006:  ldc.i4.1
    IL_0007:  newarr     !!T
    IL_000c:  stloc.1
    IL_000d:  ldsfld     object[] Program::all
    IL_0012:  stloc.2
    IL_0013:  ldc.i4.0
    IL_0014:  stloc.3
    IL_0015:  br.s       IL_0074

    IL_0017:  ldloc.2
    IL_0018:  ldloc.3
    IL_0019:  ldelem.ref
    IL_001a:  stloc.s    V_4
    IL_001c:  ldloc.s    V_4
    IL_001e:  isinst     !!T
    IL_0023:  ldnull
    IL_0024:  cgt.un
    IL_0026:  stloc.s    V_5
    IL_0028:  ldtoken    !!T
    IL_002d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0032:  ldloc.s    V_4
    IL_0034:  callvirt   instance bool [System.Runtime]System.Type::IsInstanceOfType(object)
    IL_0039:  brfalse.s  IL_0041

    IL_003b:  ldloc.s    V_5
    IL_003d:  ldc.i4.2
    IL_003e:  add
    IL_003f:  stloc.s    V_5
    IL_0041:  nop
    .try
    {
      IL_0042:  ldloc.1
      IL_0043:  castclass  object[]
      IL_0048:  ldc.i4.0
      IL_0049:  ldloc.s    V_4
      IL_004b:  stelem.ref
      IL_004c:  ldloc.s    V_5
      IL_004e:  ldc.i4.4
      IL_004f:  add
      IL_0050:  stloc.s    V_5
      IL_0052:  leave.s    IL_0057

    }  // end .try
    catch [System.Runtime]System.ArrayTypeMismatchException 
    {
      IL_0054:  pop
      IL_0055:  leave.s    IL_0057

    }  // end handler
    IL_0057:  ldloc.0
    IL_0058:  ldloc.s    V_5
    IL_005a:  brfalse.s  IL_0065

    IL_005c:  ldloca.s   V_5
    IL_005e:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0063:  br.s       IL_006a

    IL_0065:  ldstr      "."
    IL_006a:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_006f:  stloc.0
    IL_0070:  ldloc.3
    IL_0071:  ldc.i4.1
    IL_0072:  add
    IL_0073:  stloc.3
    IL_0074:  ldloc.3
    IL_0075:  ldloc.2
    IL_0076:  ldlen
    IL_0077:  conv.i4
    IL_0078:  blt.s      IL_0017

    IL_007a:  ldloc.0
    IL_007b:  ldstr      " "
    IL_0080:  ldtoken    !!T
    IL_0085:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_008a:  dup
    IL_008b:  brtrue.s   IL_0091

    IL_008d:  pop
    IL_008e:  ldnull
    IL_008f:  br.s       IL_0096

    IL_0091:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0096:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_009b:  call       void [System.Console]System.Console::WriteLine(string)
    IL_00a0:  ret
  } // end of method Program::Row

  .method private hidebysig static string 
          Get<(class IOut`1<class Animal>) T>(!!T x) cil managed
  {
    // Code size       45 (0x2d)
    .maxstack  8
    IL_0000:  ldarga.s   x
    IL_0002:  constrained. !!T
    IL_0008:  callvirt   instance string class IOut`1<class Animal>::Get()
    IL_000d:  ldarga.s   x
    IL_000f:  constrained. !!T
    IL_0015:  callvirt   instance string class IOut`1<class Animal>::Get()
    IL_001a:  ldarga.s   x
    IL_001c:  constrained. !!T
    IL_0022:  callvirt   instance string class IOut`1<class Animal>::Pick<int32>()
    IL_0027:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_002c:  ret
  } // end of method Program::Get

  .method private hidebysig static void  Each<T>(object items) cil managed
  {
    // Code size       139 (0x8b)
    .maxstack  4
    .locals init (class [System.Runtime]System.Collections.Generic.IEnumerator`1<!!T> V_0,
             !!T V_1)
    IL_0000:  ldarg.0
    IL_0001:  castclass  class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T>
    IL_0006:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T>::GetEnumerator()
    IL_000b:  stloc.0
    .try
    {
      IL_000c:  ldloc.0
      IL_000d:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!!T>::get_Current()
      IL_0012:  pop
      IL_0013:  leave.s    IL_0061

    }  // end .try
    catch [System.Runtime]System.InvalidOperationException 
    {
      IL_0015:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_001a:  call       void [System.Console]System.Console::WriteLine(string)
      IL_001f:  leave.s    IL_0061

    }  // end handler
    IL_0021:  ldloc.0
    IL_0022:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!!T>::get_Current()
    IL_0027:  stloc.1
    IL_0028:  ldloc.1
    IL_0029:  box        !!T
    IL_002e:  brtrue.s   IL_0033

    IL_0030:  ldnull
    IL_0031:  br.s       IL_0040

    IL_0033:  ldloca.s   V_1
    IL_0035:  constrained. !!T
    IL_003b:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0040:  ldstr      " "
    IL_0045:  ldloc.0
    IL_0046:  callvirt   instance object [System.Runtime]System.Collections.IEnumerator::get_Current()
    IL_004b:  dup
    IL_004c:  brtrue.s   IL_0052

    IL_004e:  pop
    IL_004f:  ldnull
    IL_0050:  br.s       IL_0057

    IL_0052:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0057:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_005c:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0061:  ldloc.0
    IL_0062:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
    IL_0067:  brtrue.s   IL_0021

    IL_0069:  nop
    .try
    {
      IL_006a:  ldloc.0
      IL_006b:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!!T>::get_Current()
      IL_0070:  pop
      IL_0071:  leave.s    IL_007f

    }  // end .try
    catch [System.Runtime]System.InvalidOperationException 
    {
      IL_0073:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_0078:  call       void [System.Console]System.Console::WriteLine(string)
      IL_007d:  leave.s    IL_007f

    }  // end handler
    IL_007f:  ldloc.0
    IL_0080:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Object::GetType()
    IL_0085:  call       void [System.Console]System.Console::WriteLine(object)
    IL_008a:  ret
  } // end of method Program::Each

  .method private hidebysig static class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T> 
          Twice<T>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T> items) cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IteratorStateMachineAttribute::.ctor(class [System.Runtime]System.Type) = ( 01 00 15 50 72 6F 67 72 61 6D 2B 3C 54 77 69 63   // ...Program+<Twic
                                                                                                                                                      65 3E 64 5F 5F 34 60 31 00 00 )                   // e>d__4`1..
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldc.i4.s   -2
    IL_0002:  newobj     instance void class Program/'<Twice>d__4`1'<!!T>::.ctor(int32)
    IL_0007:  dup
    IL_0008:  ldarg.0
    IL_0009:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerable`1<!0> class Program/'<Twice>d__4`1'<!!T>::'<>3__items'
    IL_000e:  ret
  } // end of method Program::Twice

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       846 (0x34e)
    .maxstack  4
    .locals init (class IOut`1<class Animal>[] V_0,
             class [System.Runtime]System.Func`1<string> V_1,
             class [System.Runtime]System.Func`1<object> V_2,
             valuetype Boxed`1<class Cat> V_3,
             class IOut`1<class Animal>[] V_4,
             int32 V_5,
             class IOut`1<class Animal> V_6,
             valuetype Boxed`1<class Dog> V_7,
             class [System.Runtime]System.Collections.Generic.IEnumerator`1<char> V_8,
             class [System.Runtime]System.Collections.Generic.IEnumerator`1<object> V_9)
    IL_0000:  call       void Program::Row<class IOut`1<class Animal>>()
    IL_0005:  call       void Program::Row<class IOut`1<object>>()
    IL_000a:  call       void Program::Row<class IOut`1<int32>>()
    IL_000f:  call       void Program::Row<class IOut`1<uint32>>()
    IL_0014:  call       void Program::Row<class IOut`1<class [System.Runtime]System.ValueType>>()
    IL_0019:  call       void Program::Row<class IOut`1<class Animal[]>>()
    IL_001e:  call       void Program::Row<class IOut`1<uint32[]>>()
    IL_0023:  call       void Program::Row<class IOut`1<class [System.Runtime]System.Collections.Generic.IEnumerable`1<class Animal>>>()
    IL_0028:  call       void Program::Row<class IOut`1<class [System.Runtime]System.Array>>()
    IL_002d:  call       void Program::Row<class IOut`1<class IOut`1<object>>>()
    IL_0032:  call       void Program::Row<class IOut`1<class IIn`1<class Cat>>>()
    IL_0037:  call       void Program::Row<class IIn`1<class Cat>>()
    IL_003c:  call       void Program::Row<class IIn`1<int32>>()
    IL_0041:  call       void Program::Row<class IIn`1<class Loop>>()
    IL_0046:  call       void Program::Row<class IIn`1<class IOut`1<class Cat>>>()
    IL_004b:  call       void Program::Row<class IIn`1<class IIn`1<object>>>()
    IL_0050:  call       void Program::Row<class IIn`1<class Two>>()
    IL_0055:  call       void Program::Row<class IBoth`3<class Cat,object,class Cat>>()
    IL_005a:  call       void Program::Row<class IBoth`3<class Cat,object,object>>()
    IL_005f:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<object>>()
    IL_0064:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<class Animal>>()
    IL_0069:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<int32>>()
    IL_006e:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<uint32>>()
    IL_0073:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<valuetype Wide>>()
    IL_0078:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<int8>>()
    IL_007d:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<bool>>()
    IL_0082:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<char>>()
    IL_0087:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<uint16>>()
    IL_008c:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<int64>>()
    IL_0091:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<native uint>>()
    IL_0096:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<uint32[]>>()
    IL_009b:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<class [System.Runtime]System.Collections.Generic.IEnumerable`1<uint32>>>()
    IL_00a0:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<valuetype [System.Runtime]System.Nullable`1<int32>>>()
    IL_00a5:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<class IOut`1<class Animal>>>()
    IL_00aa:  call       void Program::Row<class IOut`1<class Animal>[]>()
    IL_00af:  call       void Program::Row<class [System.Runtime]System.Collections.IEnumerable>()
    IL_00b4:  call       void Program::Row<class [System.Runtime]System.Collections.Generic.IEnumerable`1<class Animal>[]>()
    IL_00b9:  call       void Program::Row<class [System.Runtime]System.IComparable`1<int32>>()
    IL_00be:  call       void Program::Row<class [System.Runtime]System.IComparable`1<string>>()
    IL_00c3:  call       void Program::Row<class [System.Runtime]System.IEquatable`1<int32>>()
    IL_00c8:  call       void Program::Row<class [System.Runtime]System.Func`1<object>>()
    IL_00cd:  call       void Program::Row<class [System.Runtime]System.Action`1<class Cat>>()
    IL_00d2:  call       void Program::Row<class [System.Runtime]System.Action`1<object>>()
    IL_00d7:  call       void Program::Row<class Map`2<class Cat,class Animal>>()
    IL_00dc:  ldc.i4.6
    IL_00dd:  newarr     class IOut`1<class Animal>
    IL_00e2:  dup
    IL_00e3:  ldc.i4.0
    IL_00e4:  newobj     instance void Two::.ctor()
    IL_00e9:  stelem.ref
    IL_00ea:  dup
    IL_00eb:  ldc.i4.1
    IL_00ec:  newobj     instance void Again::.ctor()
    IL_00f1:  stelem.ref
    IL_00f2:  dup
    IL_00f3:  ldc.i4.2
    IL_00f4:  newobj     instance void Later::.ctor()
    IL_00f9:  stelem.ref
    IL_00fa:  dup
    IL_00fb:  ldc.i4.3
    IL_00fc:  newobj     instance void Exact::.ctor()
    IL_0101:  stelem.ref
    IL_0102:  dup
    IL_0103:  ldc.i4.4
    IL_0104:  newobj     instance void class Any`1<class Dog>::.ctor()
    IL_0109:  stelem.ref
    IL_010a:  dup
    IL_010b:  ldc.i4.5
    IL_010c:  ldloca.s   V_3
    IL_010e:  initobj    valuetype Boxed`1<class Cat>
    IL_0114:  ldloc.3
    IL_0115:  box        valuetype Boxed`1<class Cat>
    IL_011a:  stelem.ref
    IL_011b:  stloc.0
    IL_011c:  ldloc.0
    IL_011d:  stloc.s    V_4
    IL_011f:  ldc.i4.0
    IL_0120:  stloc.s    V_5
    IL_0122:  br.s       IL_0149

    IL_0124:  ldloc.s    V_4
    IL_0126:  ldloc.s    V_5
    IL_0128:  ldelem.ref
    IL_0129:  stloc.s    V_6
    IL_012b:  ldloc.s    V_6
    IL_012d:  call       string Program::Get<class IOut`1<class Animal>>(!!0)
    IL_0132:  ldloc.s    V_6
    IL_0134:  callvirt   instance string class IOut`1<object>::Get()
    IL_0139:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_013e:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0143:  ldloc.s    V_5
    IL_0145:  ldc.i4.1
    IL_0146:  add
    IL_0147:  stloc.s    V_5
    IL_0149:  ldloc.s    V_5
    IL_014b:  ldloc.s    V_4
    IL_014d:  ldlen
    IL_014e:  conv.i4
    IL_014f:  blt.s      IL_0124

    IL_0151:  ldloca.s   V_7
    IL_0153:  initobj    valuetype Boxed`1<class Dog>
    IL_0159:  ldloc.s    V_7
    IL_015b:  call       string Program::Get<valuetype Boxed`1<class Dog>>(!!0)
    IL_0160:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0165:  newobj     instance void Two::.ctor()
    IL_016a:  ldnull
    IL_016b:  callvirt   instance string class IIn`1<class Cat>::Put(!0)
    IL_0170:  newobj     instance void Two::.ctor()
    IL_0175:  ldnull
    IL_0176:  callvirt   instance string class IIn`1<string>::Put(!0)
    IL_017b:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0180:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0185:  ldloc.0
    IL_0186:  ldc.i4.2
    IL_0187:  ldelem.ref
    IL_0188:  dup
    IL_0189:  ldvirtftn  instance string class IOut`1<class Animal>::Get()
    IL_018f:  newobj     instance void class [System.Runtime]System.Func`1<string>::.ctor(object,
                                                                                          native int)
    IL_0194:  stloc.1
    IL_0195:  ldloc.1
    IL_0196:  stloc.2
    IL_0197:  ldloc.2
    IL_0198:  callvirt   instance !0 class [System.Runtime]System.Func`1<object>::Invoke()
    IL_019d:  dup
    IL_019e:  brtrue.s   IL_01a4

    IL_01a0:  pop
    IL_01a1:  ldnull
    IL_01a2:  br.s       IL_01a9

    IL_01a4:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_01a9:  ldstr      " "
    IL_01ae:  ldloc.2
    IL_01af:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Object::GetType()
    IL_01b4:  dup
    IL_01b5:  brtrue.s   IL_01bb

    IL_01b7:  pop
    IL_01b8:  ldnull
    IL_01b9:  br.s       IL_01c0

    IL_01bb:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_01c0:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_01c5:  call       void [System.Console]System.Console::WriteLine(string)
    .try
    {
      IL_01ca:  ldloc.2
      IL_01cb:  ldsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__5_0'
      IL_01d0:  dup
      IL_01d1:  brtrue.s   IL_01ea

      IL_01d3:  pop
      IL_01d4:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
      IL_01d9:  ldftn      instance object Program/'<>c'::'<Main>b__5_0'()
      IL_01df:  newobj     instance void class [System.Runtime]System.Func`1<object>::.ctor(object,
                                                                                            native int)
      IL_01e4:  dup
      IL_01e5:  stsfld     class [System.Runtime]System.Func`1<object> Program/'<>c'::'<>9__5_0'
      IL_01ea:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Combine(class [System.Runtime]System.Delegate,
                                                                                                          class [System.Runtime]System.Delegate)
      IL_01ef:  castclass  class [System.Runtime]System.Func`1<object>
      IL_01f4:  stloc.2
      IL_01f5:  leave.s    IL_0203

    }  // end .try
    catch [System.Runtime]System.ArgumentException 
    {
      IL_01f7:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_01fc:  call       void [System.Console]System.Console::WriteLine(string)
      IL_0201:  leave.s    IL_0203

    }  // end handler
    IL_0203:  ldloc.2
    IL_0204:  ldloc.1
    IL_0205:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Combine(class [System.Runtime]System.Delegate,
                                                                                                        class [System.Runtime]System.Delegate)
    IL_020a:  castclass  class [System.Runtime]System.Func`1<object>
    IL_020f:  stloc.2
    IL_0210:  ldloc.2
    IL_0211:  callvirt   instance !0 class [System.Runtime]System.Func`1<object>::Invoke()
    IL_0216:  dup
    IL_0217:  brtrue.s   IL_021d

    IL_0219:  pop
    IL_021a:  ldnull
    IL_021b:  br.s       IL_0222

    IL_021d:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0222:  ldstr      " "
    IL_0227:  ldloc.2
    IL_0228:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Object::GetType()
    IL_022d:  dup
    IL_022e:  brtrue.s   IL_0234

    IL_0230:  pop
    IL_0231:  ldnull
    IL_0232:  br.s       IL_0239

    IL_0234:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0239:  ldloc.2
    IL_023a:  callvirt   instance class [System.Runtime]System.Delegate[] [System.Runtime]System.Delegate::GetInvocationList()
    IL_023f:  ldlen
    IL_0240:  conv.i4
    IL_0241:  stloc.s    V_5
    IL_0243:  ldloca.s   V_5
    IL_0245:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_024a:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string,
                                                                      string)
    IL_024f:  call       void [System.Console]System.Console::WriteLine(string)
    IL_0254:  ldc.i4.1
    IL_0255:  newarr     [System.Runtime]System.Int32
    IL_025a:  dup
    IL_025b:  ldc.i4.0
    IL_025c:  ldc.i4.m1
    IL_025d:  stelem.i4
    IL_025e:  call       void Program::Each<uint32>(object)
    IL_0263:  ldc.i4.1
    IL_0264:  newarr     [System.Runtime]System.Int32
    IL_0269:  dup
    IL_026a:  ldc.i4.0
    IL_026b:  ldc.i4.2
    IL_026c:  stelem.i4
    IL_026d:  call       void Program::Each<valuetype Wide>(object)
    IL_0272:  ldc.i4.1
    IL_0273:  newarr     Wide
    IL_0278:  dup
    IL_0279:  ldc.i4.0
    IL_027a:  ldc.i4.2
    IL_027b:  stelem.i4
    IL_027c:  call       void Program::Each<int32>(object)
    IL_0281:  ldc.i4.1
    IL_0282:  newarr     [System.Runtime]System.String
    IL_0287:  dup
    IL_0288:  ldc.i4.0
    IL_0289:  ldstr      "s"
    IL_028e:  stelem.ref
    IL_028f:  call       void Program::Each<object>(object)
    IL_0294:  ldc.i4.2
    IL_0295:  newarr     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_029a:  dup
    IL_029b:  ldc.i4.0
    IL_029c:  ldc.i4.1
    IL_029d:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_02a2:  stelem     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_02a7:  call       void Program::Each<valuetype [System.Runtime]System.Nullable`1<int32>>(object)
    IL_02ac:  ldc.i4.0
    IL_02ad:  newarr     Cat
    IL_02b2:  call       void Program::Each<class Cat>(object)
    IL_02b7:  ldstr      "ab"
    IL_02bc:  call       class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0> Program::Twice<char>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0>)
    IL_02c1:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<char>::GetEnumerator()
    IL_02c6:  stloc.s    V_8
    .try
    {
      IL_02c8:  br.s       IL_02d6

      IL_02ca:  ldloc.s    V_8
      IL_02cc:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<char>::get_Current()
      IL_02d1:  call       void [System.Console]System.Console::Write(char)
      IL_02d6:  ldloc.s    V_8
      IL_02d8:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
      IL_02dd:  brtrue.s   IL_02ca

      IL_02df:  leave.s    IL_02ed

    }  // end .try
    finally
    {
      IL_02e1:  ldloc.s    V_8
      IL_02e3:  brfalse.s  IL_02ec

      IL_02e5:  ldloc.s    V_8
      IL_02e7:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_02ec:  endfinally
    }  // end handler
    IL_02ed:  ldc.i4.1
    IL_02ee:  newarr     [System.Runtime]System.String
    IL_02f3:  dup
    IL_02f4:  ldc.i4.0
    IL_02f5:  ldstr      "x"
    IL_02fa:  stelem.ref
    IL_02fb:  call       class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0> Program::Twice<string>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0>)
    IL_0300:  call       class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0> Program::Twice<object>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0>)
    IL_0305:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<object>::GetEnumerator()
    IL_030a:  stloc.s    V_9
    .try
    {
      IL_030c:  br.s       IL_031a

      IL_030e:  ldloc.s    V_9
      IL_0310:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<object>::get_Current()
      IL_0315:  call       void [System.Console]System.Console::Write(object)
      IL_031a:  ldloc.s    V_9
      IL_031c:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
      IL_0321:  brtrue.s   IL_030e

      IL_0323:  leave.s    IL_0331

    }  // end .try
    finally
    {
      IL_0325:  ldloc.s    V_9
      IL_0327:  brfalse.s  IL_0330

      IL_0329:  ldloc.s    V_9
      IL_032b:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_0330:  endfinally
    }  // end handler
    IL_0331:  nop
    .try
    {
      IL_0332:  ldsfld     object[] Program::all
      IL_0337:  ldc.i4.1
      IL_0338:  ldelem.ref
      IL_0339:  castclass  class IOut`1<class Dog>
      IL_033e:  pop
      IL_033f:  leave.s    IL_034d

    }  // end .try
    catch [System.Runtime]System.InvalidCastException 
    {
      IL_0341:  callvirt   instance string [System.Runtime]System.Exception::get_Message()
      IL_0346:  call       void [System.Console]System.Console::WriteLine(string)
      IL_034b:  leave.s    IL_034d

    }  // end handler
    IL_034d:  ret
  } // end of method Program::Main

  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       392 (0x188)
    .maxstack  5
    .locals init (valuetype Boxed`1<class Cat> V_0)
    IL_0000:  ldc.i4.s   35
    IL_0002:  newarr     [System.Runtime]System.Object
    IL_0007:  dup
    IL_0008:  ldc.i4.0
    IL_0009:  newobj     instance void Two::.ctor()
    IL_000e:  stelem.ref
    IL_000f:  dup
    IL_0010:  ldc.i4.1
    IL_0011:  newobj     instance void class Any`1<class Cat>::.ctor()
    IL_0016:  stelem.ref
    IL_0017:  dup
    IL_0018:  ldc.i4.2
    IL_0019:  newobj     instance void class Any`1<object>::.ctor()
    IL_001e:  stelem.ref
    IL_001f:  dup
    IL_0020:  ldc.i4.3
    IL_0021:  newobj     instance void class Any`1<int32>::.ctor()
    IL_0026:  stelem.ref
    IL_0027:  dup
    IL_0028:  ldc.i4.4
    IL_0029:  newobj     instance void class Any`1<class Cat[]>::.ctor()
    IL_002e:  stelem.ref
    IL_002f:  dup
    IL_0030:  ldc.i4.5
    IL_0031:  newobj     instance void class Any`1<int32[]>::.ctor()
    IL_0036:  stelem.ref
    IL_0037:  dup
    IL_0038:  ldc.i4.6
    IL_0039:  newobj     instance void class Any`1<class IOut`1<class Cat>>::.ctor()
    IL_003e:  stelem.ref
    IL_003f:  dup
    IL_0040:  ldc.i4.7
    IL_0041:  newobj     instance void class Any`1<class IIn`1<class Animal>>::.ctor()
    IL_0046:  stelem.ref
    IL_0047:  dup
    IL_0048:  ldc.i4.8
    IL_0049:  ldloca.s   V_0
    IL_004b:  initobj    valuetype Boxed`1<class Cat>
    IL_0051:  ldloc.0
    IL_0052:  box        valuetype Boxed`1<class Cat>
    IL_0057:  stelem.ref
    IL_0058:  dup
    IL_0059:  ldc.i4.s   9
    IL_005b:  newobj     instance void Loop::.ctor()
    IL_0060:  stelem.ref
    IL_0061:  dup
    IL_0062:  ldc.i4.s   10
    IL_0064:  newobj     instance void class Any`1<valuetype Wide>::.ctor()
    IL_0069:  stelem.ref
    IL_006a:  dup
    IL_006b:  ldc.i4.s   11
    IL_006d:  ldc.i4.1
    IL_006e:  newarr     Cat
    IL_0073:  stelem.ref
    IL_0074:  dup
    IL_0075:  ldc.i4.s   12
    IL_0077:  ldc.i4.1
    IL_0078:  ldc.i4.1
    IL_0079:  newobj     instance void class Cat[0...,0...]::.ctor(int32,
                                                                   int32)
    IL_007e:  stelem.ref
    IL_007f:  dup
    IL_0080:  ldc.i4.s   13
    IL_0082:  ldc.i4.1
    IL_0083:  newarr     class Cat[]
    IL_0088:  stelem.ref
    IL_0089:  dup
    IL_008a:  ldc.i4.s   14
    IL_008c:  ldc.i4.1
    IL_008d:  newarr     [System.Runtime]System.Int32
    IL_0092:  stelem.ref
    IL_0093:  dup
    IL_0094:  ldc.i4.s   15
    IL_0096:  ldc.i4.1
    IL_0097:  newarr     [System.Runtime]System.UInt32
    IL_009c:  stelem.ref
    IL_009d:  dup
    IL_009e:  ldc.i4.s   16
    IL_00a0:  ldc.i4.1
    IL_00a1:  newarr     Wide
    IL_00a6:  stelem.ref
    IL_00a7:  dup
    IL_00a8:  ldc.i4.s   17
    IL_00aa:  ldc.i4.1
    IL_00ab:  newarr     Small
    IL_00b0:  stelem.ref
    IL_00b1:  dup
    IL_00b2:  ldc.i4.s   18
    IL_00b4:  ldc.i4.1
    IL_00b5:  newarr     [System.Runtime]System.Boolean
    IL_00ba:  stelem.ref
    IL_00bb:  dup
    IL_00bc:  ldc.i4.s   19
    IL_00be:  ldc.i4.1
    IL_00bf:  newarr     [System.Runtime]System.Char
    IL_00c4:  stelem.ref
    IL_00c5:  dup
    IL_00c6:  ldc.i4.s   20
    IL_00c8:  ldc.i4.1
    IL_00c9:  newarr     [System.Runtime]System.Int16
    IL_00ce:  stelem.ref
    IL_00cf:  dup
    IL_00d0:  ldc.i4.s   21
    IL_00d2:  ldc.i4.1
    IL_00d3:  newarr     int32[]
    IL_00d8:  stelem.ref
    IL_00d9:  dup
    IL_00da:  ldc.i4.s   22
    IL_00dc:  ldc.i4.1
    IL_00dd:  newarr     [System.Runtime]System.Int64
    IL_00e2:  stelem.ref
    IL_00e3:  dup
    IL_00e4:  ldc.i4.s   23
    IL_00e6:  ldc.i4.1
    IL_00e7:  newarr     [System.Runtime]System.IntPtr
    IL_00ec:  stelem.ref
    IL_00ed:  dup
    IL_00ee:  ldc.i4.s   24
    IL_00f0:  ldc.i4.1
    IL_00f1:  newarr     [System.Runtime]System.Single
    IL_00f6:  stelem.ref
    IL_00f7:  dup
    IL_00f8:  ldc.i4.s   25
    IL_00fa:  ldc.i4.1
    IL_00fb:  newarr     valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0100:  stelem.ref
    IL_0101:  dup
    IL_0102:  ldc.i4.s   26
    IL_0104:  ldc.i4.1
    IL_0105:  newarr     class IOut`1<class Cat>
    IL_010a:  stelem.ref
    IL_010b:  dup
    IL_010c:  ldc.i4.s   27
    IL_010e:  ldc.i4.1
    IL_010f:  newarr     valuetype Boxed`1<class Cat>
    IL_0114:  stelem.ref
    IL_0115:  dup
    IL_0116:  ldc.i4.s   28
    IL_0118:  ldstr      "text"
    IL_011d:  stelem.ref
    IL_011e:  dup
    IL_011f:  ldc.i4.s   29
    IL_0121:  ldc.i4.1
    IL_0122:  box        [System.Runtime]System.Int32
    IL_0127:  stelem.ref
    IL_0128:  dup
    IL_0129:  ldc.i4.s   30
    IL_012b:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0130:  ldftn      instance class Cat Program/'<>c'::'<.cctor>b__6_0'()
    IL_0136:  newobj     instance void class [System.Runtime]System.Func`1<class Cat>::.ctor(object,
                                                                                             native int)
    IL_013b:  stelem.ref
    IL_013c:  dup
    IL_013d:  ldc.i4.s   31
    IL_013f:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0144:  ldftn      instance int32 Program/'<>c'::'<.cctor>b__6_1'()
    IL_014a:  newobj     instance void class [System.Runtime]System.Func`1<int32>::.ctor(object,
                                                                                         native int)
    IL_014f:  stelem.ref
    IL_0150:  dup
    IL_0151:  ldc.i4.s   32
    IL_0153:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0158:  ldftn      instance void Program/'<>c'::'<.cctor>b__6_2'(class Animal)
    IL_015e:  newobj     instance void class [System.Runtime]System.Action`1<class Animal>::.ctor(object,
                                                                                                  native int)
    IL_0163:  stelem.ref
    IL_0164:  dup
    IL_0165:  ldc.i4.s   33
    IL_0167:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_016c:  ldftn      instance class Cat Program/'<>c'::'<.cctor>b__6_3'(class Animal)
    IL_0172:  newobj     instance void class Map`2<class Animal,class Cat>::.ctor(object,
                                                                                  native int)
    IL_0177:  stelem.ref
    IL_0178:  dup
    IL_0179:  ldc.i4.s   34
    IL_017b:  ldc.i4.0
    IL_017c:  newarr     [System.Runtime]System.Object
    IL_0181:  stelem.ref
    IL_0182:  stsfld     object[] Program::all
    IL_0187:  ret
  } // end of method Program::.cctor

} // end of class Program


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
