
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
.assembly 'by-ref-like'
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module 'by-ref-like.dll'
// MVID: {01d598a7-3ed4-4283-a25d-ca3df56ebae5}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f137886e000


// =============== CLASS MEMBERS DECLARATION ===================

.class interface private abstract auto ansi beforefieldinit IShow
{
  .method public hidebysig newslot abstract virtual 
          instance string  Show() cil managed
  {
  } // end of method IShow::Show

  .method public hidebysig static abstract virtual 
          string  Kind() cil managed
  {
  } // end of method IShow::Kind

} // end of class IShow

.class private sequential ansi sealed beforefieldinit Cursor
       extends [System.Runtime]System.ValueType
       implements IShow,
                  [System.Runtime]System.IDisposable
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.ObsoleteAttribute::.ctor(string,
                                                                        bool) = ( 01 00 52 54 79 70 65 73 20 77 69 74 68 20 65 6D   // ..RTypes with em
                                                                                  62 65 64 64 65 64 20 72 65 66 65 72 65 6E 63 65   // bedded reference
                                                                                  73 20 61 72 65 20 6E 6F 74 20 73 75 70 70 6F 72   // s are not suppor
                                                                                  74 65 64 20 69 6E 20 74 68 69 73 20 76 65 72 73   // ted in this vers
                                                                                  69 6F 6E 20 6F 66 20 79 6F 75 72 20 63 6F 6D 70   // ion of your comp
                                                                                  69 6C 65 72 2E 01 00 00 )                         // iler....
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerFeatureRequiredAttribute::.ctor(string) = ( 01 00 0A 52 65 66 53 74 72 75 63 74 73 00 00 )    // ...RefStructs..
  .field public int32& n
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(int32& n) cil managed
  {
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int32& Cursor::n
    IL_0007:  ret
  } // end of method Cursor::.ctor

  .method public hidebysig newslot virtual final 
          instance string  Show() cil managed
  {
    // Code size       36 (0x24)
    .maxstack  4
    .locals init (int32 V_0)
    IL_0000:  ldstr      "at"
    IL_0005:  ldarg.0
    IL_0006:  ldfld      int32& Cursor::n
    IL_000b:  ldarg.0
    IL_000c:  ldfld      int32& Cursor::n
    IL_0011:  ldind.i4
    IL_0012:  ldc.i4.1
    IL_0013:  add
    IL_0014:  stloc.0
    IL_0015:  ldloc.0
    IL_0016:  stind.i4
    IL_0017:  ldloca.s   V_0
    IL_0019:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_001e:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0023:  ret
  } // end of method Cursor::Show

  .method public hidebysig static string 
          Kind() cil managed
  {
    .override IShow::Kind
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "cursor"
    IL_0005:  ret
  } // end of method Cursor::Kind

  .method public hidebysig newslot virtual final 
          instance void  Dispose() cil managed
  {
    // Code size       9 (0x9)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32& Cursor::n
    IL_0006:  ldc.i4.m1
    IL_0007:  stind.i4
    IL_0008:  ret
  } // end of method Cursor::Dispose

} // end of class Cursor

.class private auto ansi beforefieldinit Plain
       extends [System.Runtime]System.Object
       implements IShow
{
  .method public hidebysig newslot virtual final 
          instance string  Show() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "plain"
    IL_0005:  ret
  } // end of method Plain::Show

  .method public hidebysig static string 
          Kind() cil managed
  {
    .override IShow::Kind
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "class"
    IL_0005:  ret
  } // end of method Plain::Kind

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

.class private sequential ansi sealed beforefieldinit Wrap`1<byreflike T>
       extends [System.Runtime]System.ValueType
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.ObsoleteAttribute::.ctor(string,
                                                                        bool) = ( 01 00 52 54 79 70 65 73 20 77 69 74 68 20 65 6D   // ..RTypes with em
                                                                                  62 65 64 64 65 64 20 72 65 66 65 72 65 6E 63 65   // bedded reference
                                                                                  73 20 61 72 65 20 6E 6F 74 20 73 75 70 70 6F 72   // s are not suppor
                                                                                  74 65 64 20 69 6E 20 74 68 69 73 20 76 65 72 73   // ted in this vers
                                                                                  69 6F 6E 20 6F 66 20 79 6F 75 72 20 63 6F 6D 70   // ion of your comp
                                                                                  69 6C 65 72 2E 01 00 00 )                         // iler....
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerFeatureRequiredAttribute::.ctor(string) = ( 01 00 0A 52 65 66 53 74 72 75 63 74 73 00 00 )    // ...RefStructs..
  .field public !T item
} // end of class Wrap`1

.class private auto ansi beforefieldinit Cursors
       extends [System.Runtime]System.Object
       implements class [System.Runtime]System.Collections.Generic.IEnumerable`1<valuetype Cursor>,
                  [System.Runtime]System.Collections.IEnumerable,
                  class [System.Runtime]System.Collections.Generic.IEnumerator`1<valuetype Cursor>,
                  [System.Runtime]System.Collections.IEnumerator,
                  [System.Runtime]System.IDisposable
{
  .field public int32[] cells
  .field private int32 'at'
  .method public hidebysig newslot specialname virtual final 
          instance valuetype Cursor  get_Current() cil managed
  {
    // Code size       23 (0x17)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32[] Cursors::cells
    IL_0006:  ldarg.0
    IL_0007:  ldfld      int32 Cursors::'at'
    IL_000c:  ldelema    [System.Runtime]System.Int32
    IL_0011:  newobj     instance void Cursor::.ctor(int32&)
    IL_0016:  ret
  } // end of method Cursors::get_Current

  .method public hidebysig newslot virtual final 
          instance bool  MoveNext() cil managed
  {
    // Code size       28 (0x1c)
    .maxstack  3
    .locals init (int32 V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldarg.0
    IL_0002:  ldfld      int32 Cursors::'at'
    IL_0007:  ldc.i4.1
    IL_0008:  add
    IL_0009:  stloc.0
    IL_000a:  ldloc.0
    IL_000b:  stfld      int32 Cursors::'at'
    IL_0010:  ldloc.0
    IL_0011:  ldarg.0
    IL_0012:  ldfld      int32[] Cursors::cells
    IL_0017:  ldlen
    IL_0018:  conv.i4
    IL_0019:  clt
    IL_001b:  ret
  } // end of method Cursors::MoveNext

  .method public hidebysig newslot virtual final 
          instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<valuetype Cursor> 
          GetEnumerator() cil managed
  {
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ret
  } // end of method Cursors::GetEnumerator

  .method private hidebysig newslot virtual final 
          instance class [System.Runtime]System.Collections.IEnumerator 
          System.Collections.IEnumerable.GetEnumerator() cil managed
  {
    .override [System.Runtime]System.Collections.IEnumerable::GetEnumerator
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ret
  } // end of method Cursors::System.Collections.IEnumerable.GetEnumerator

  .method private hidebysig newslot specialname virtual final 
          instance object  System.Collections.IEnumerator.get_Current() cil managed
  {
    .override [System.Runtime]System.Collections.IEnumerator::get_Current
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldnull
    IL_0001:  ret
  } // end of method Cursors::System.Collections.IEnumerator.get_Current

  .method public hidebysig newslot virtual final 
          instance void  Reset() cil managed
  {
    // Code size       1 (0x1)
    .maxstack  8
    IL_0000:  ret
  } // end of method Cursors::Reset

  .method public hidebysig newslot virtual final 
          instance void  Dispose() cil managed
  {
    // Code size       1 (0x1)
    .maxstack  8
    IL_0000:  ret
  } // end of method Cursors::Dispose

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       36 (0x24)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.2
    IL_0002:  newarr     [System.Runtime]System.Int32
    IL_0007:  dup
    IL_0008:  ldc.i4.0
    IL_0009:  ldc.i4.s   10
    IL_000b:  stelem.i4
    IL_000c:  dup
    IL_000d:  ldc.i4.1
    IL_000e:  ldc.i4.s   20
    IL_0010:  stelem.i4
    IL_0011:  stfld      int32[] Cursors::cells
    IL_0016:  ldarg.0
    IL_0017:  ldc.i4.m1
    IL_0018:  stfld      int32 Cursors::'at'
    IL_001d:  ldarg.0
    IL_001e:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0023:  ret
  } // end of method Cursors::.ctor

  .property instance callconv(8) valuetype Cursor
          Current()
  {
    .get instance valuetype Cursor Cursors::get_Current()
  } // end of property Cursors::Current
  .property instance callconv(8) object System.Collections.IEnumerator.Current()
  {
    .get instance object Cursors::System.Collections.IEnumerator.get_Current()
  } // end of property Cursors::System.Collections.IEnumerator.Current
} // end of class Cursors

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .class auto ansi serializable sealed nested private beforefieldinit '<>c'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Program/'<>c' '<>9'
    .field public static class [System.Runtime]System.Action`1<valuetype Cursor> '<>9__7_0'
    .field public static class [System.Runtime]System.Func`2<valuetype Cursor,valuetype Cursor> '<>9__7_1'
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
            '<Main>b__7_0'(valuetype Cursor c) cil managed
    {
      // Code size       13 (0xd)
      .maxstack  8
      IL_0000:  ldarga.s   c
      IL_0002:  call       instance string Cursor::Show()
      IL_0007:  call       void Program::Say(object)
      IL_000c:  ret
    } // end of method '<>c'::'<Main>b__7_0'

    .method assembly hidebysig instance valuetype Cursor 
            '<Main>b__7_1'(valuetype Cursor c) cil managed
    {
      // Code size       2 (0x2)
      .maxstack  8
      IL_0000:  ldarg.1
      IL_0001:  ret
    } // end of method '<>c'::'<Main>b__7_1'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass7_0'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public class Cursors cursors
    .method public hidebysig specialname rtspecialname 
            instance void  .ctor() cil managed
    {
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
      IL_0006:  ret
    } // end of method '<>c__DisplayClass7_0'::.ctor

    .method assembly hidebysig instance valuetype Cursor 
            '<Main>b__2'(int32 i) cil managed
    {
      // Code size       23 (0x17)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class Cursors Program/'<>c__DisplayClass7_0'::cursors
      IL_0006:  ldfld      int32[] Cursors::cells
      IL_000b:  ldarg.1
      IL_000c:  ldelema    [System.Runtime]System.Int32
      IL_0011:  newobj     instance void Cursor::.ctor(int32&)
      IL_0016:  ret
    } // end of method '<>c__DisplayClass7_0'::'<Main>b__2'

  } // end of class '<>c__DisplayClass7_0'

  .method private hidebysig static void  Say(object x) cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       void [System.Console]System.Console::WriteLine(object)
    IL_0006:  ret
  } // end of method Program::Say

  .method private hidebysig static string 
          Show<byreflike (IShow) T>(!!T x) cil managed
  {
    // Code size       88 (0x58)
    .maxstack  5
    .locals init (valuetype Wrap`1<!!T> V_0,
             valuetype Wrap`1<!!T> V_1)
    IL_0000:  ldloca.s   V_1
    IL_0002:  initobj    valuetype Wrap`1<!!T>
    IL_0008:  ldloca.s   V_1
    IL_000a:  ldarg.0
    IL_000b:  stfld      !0 valuetype Wrap`1<!!T>::item
    IL_0010:  ldloc.1
    IL_0011:  stloc.0
    IL_0012:  constrained. !!T
    IL_0018:  call       string IShow::Kind()
    IL_001d:  ldarga.s   x
    IL_001f:  constrained. !!T
    IL_0025:  callvirt   instance string IShow::Show()
    IL_002a:  ldloca.s   V_0
    IL_002c:  ldflda     !0 valuetype Wrap`1<!!T>::item
    IL_0031:  constrained. !!T
    IL_0037:  callvirt   instance string IShow::Show()
    IL_003c:  ldtoken    !!T
    IL_0041:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0046:  dup
    IL_0047:  brtrue.s   IL_004d

    IL_0049:  pop
    IL_004a:  ldnull
    IL_004b:  br.s       IL_0052

    IL_004d:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0052:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string,
                                                                      string)
    IL_0057:  ret
  } // end of method Program::Show

  .method private hidebysig static void  Each<byreflike T>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T> items,
                                                           class [System.Runtime]System.Action`1<!!T> act) cil managed
  {
    // Code size       44 (0x2c)
    .maxstack  2
    .locals init (class [System.Runtime]System.Collections.Generic.IEnumerator`1<!!T> V_0,
             !!T V_1)
    IL_0000:  ldarg.0
    IL_0001:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T>::GetEnumerator()
    IL_0006:  stloc.0
    .try
    {
      IL_0007:  br.s       IL_0017

      IL_0009:  ldloc.0
      IL_000a:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!!T>::get_Current()
      IL_000f:  stloc.1
      IL_0010:  ldarg.1
      IL_0011:  ldloc.1
      IL_0012:  callvirt   instance void class [System.Runtime]System.Action`1<!!T>::Invoke(!0)
      IL_0017:  ldloc.0
      IL_0018:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
      IL_001d:  brtrue.s   IL_0009

      IL_001f:  leave.s    IL_002b

    }  // end .try
    finally
    {
      IL_0021:  ldloc.0
      IL_0022:  brfalse.s  IL_002a

      IL_0024:  ldloc.0
      IL_0025:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_002a:  endfinally
    }  // end handler
    IL_002b:  ret
  } // end of method Program::Each

  .method private hidebysig static !!R  Apply<byreflike T,byreflike R>(class [System.Runtime]System.Func`2<!!T,!!R> f,
                                                                       !!T x) cil managed
  {
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  callvirt   instance !1 class [System.Runtime]System.Func`2<!!T,!!R>::Invoke(!0)
    IL_0007:  ret
  } // end of method Program::Apply

  .method private hidebysig static void  Close<byreflike ([System.Runtime]System.IDisposable) T>(!!T x) cil managed
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldarga.s   x
    IL_0002:  constrained. !!T
    IL_0008:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
    IL_000d:  ret
  } // end of method Program::Close

  .method private hidebysig static !!T  Zero<byreflike T>() cil managed
  {
    // Code size       10 (0xa)
    .maxstack  1
    .locals init (!!T V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    !!T
    IL_0008:  ldloc.0
    IL_0009:  ret
  } // end of method Program::Zero

  .method private hidebysig static !!T  Make<byreflike .ctor T>() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  call       !!0 [System.Runtime]System.Activator::CreateInstance<!!0>()
    IL_0005:  ret
  } // end of method Program::Make

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       260 (0x104)
    .maxstack  4
    .locals init (int32 V_0,
             valuetype Cursor V_1,
             valuetype Cursor V_2,
             valuetype Cursor V_3)
    IL_0000:  newobj     instance void Program/'<>c__DisplayClass7_0'::.ctor()
    IL_0005:  ldc.i4.0
    IL_0006:  stloc.0
    IL_0007:  ldloca.s   V_0
    IL_0009:  newobj     instance void Cursor::.ctor(int32&)
    IL_000e:  call       string Program::Show<valuetype Cursor>(!!0)
    IL_0013:  newobj     instance void Plain::.ctor()
    IL_0018:  call       string Program::Show<class Plain>(!!0)
    IL_001d:  ldloca.s   V_0
    IL_001f:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0024:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0029:  call       void Program::Say(object)
    IL_002e:  dup
    IL_002f:  newobj     instance void Cursors::.ctor()
    IL_0034:  stfld      class Cursors Program/'<>c__DisplayClass7_0'::cursors
    IL_0039:  dup
    IL_003a:  ldfld      class Cursors Program/'<>c__DisplayClass7_0'::cursors
    IL_003f:  ldsfld     class [System.Runtime]System.Action`1<valuetype Cursor> Program/'<>c'::'<>9__7_0'
    IL_0044:  dup
    IL_0045:  brtrue.s   IL_005e

    IL_0047:  pop
    IL_0048:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_004d:  ldftn      instance void Program/'<>c'::'<Main>b__7_0'(valuetype Cursor)
    IL_0053:  newobj     instance void class [System.Runtime]System.Action`1<valuetype Cursor>::.ctor(object,
                                                                                                      native int)
    IL_0058:  dup
    IL_0059:  stsfld     class [System.Runtime]System.Action`1<valuetype Cursor> Program/'<>c'::'<>9__7_0'
    IL_005e:  call       void Program::Each<valuetype Cursor>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0>,
                                                              class [System.Runtime]System.Action`1<!!0>)
    IL_0063:  ldsfld     class [System.Runtime]System.Func`2<valuetype Cursor,valuetype Cursor> Program/'<>c'::'<>9__7_1'
    IL_0068:  dup
    IL_0069:  brtrue.s   IL_0082

    IL_006b:  pop
    IL_006c:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0071:  ldftn      instance valuetype Cursor Program/'<>c'::'<Main>b__7_1'(valuetype Cursor)
    IL_0077:  newobj     instance void class [System.Runtime]System.Func`2<valuetype Cursor,valuetype Cursor>::.ctor(object,
                                                                                                                     native int)
    IL_007c:  dup
    IL_007d:  stsfld     class [System.Runtime]System.Func`2<valuetype Cursor,valuetype Cursor> Program/'<>c'::'<>9__7_1'
    IL_0082:  ldloca.s   V_0
    IL_0084:  newobj     instance void Cursor::.ctor(int32&)
    IL_0089:  call       !!1 Program::Apply<valuetype Cursor,valuetype Cursor>(class [System.Runtime]System.Func`2<!!0,!!1>,
                                                                               !!0)
    IL_008e:  stloc.1
    IL_008f:  ldloca.s   V_1
    IL_0091:  call       instance string Cursor::Show()
    IL_0096:  call       void Program::Say(object)
    IL_009b:  dup
    IL_009c:  ldftn      instance valuetype Cursor Program/'<>c__DisplayClass7_0'::'<Main>b__2'(int32)
    IL_00a2:  newobj     instance void class [System.Runtime]System.Func`2<int32,valuetype Cursor>::.ctor(object,
                                                                                                          native int)
    IL_00a7:  ldc.i4.1
    IL_00a8:  call       !!1 Program::Apply<int32,valuetype Cursor>(class [System.Runtime]System.Func`2<!!0,!!1>,
                                                                    !!0)
    IL_00ad:  call       void Program::Close<valuetype Cursor>(!!0)
    IL_00b2:  ldfld      class Cursors Program/'<>c__DisplayClass7_0'::cursors
    IL_00b7:  ldfld      int32[] Cursors::cells
    IL_00bc:  ldc.i4.1
    IL_00bd:  ldelem.i4
    IL_00be:  box        [System.Runtime]System.Int32
    IL_00c3:  call       void Program::Say(object)
    .try
    {
      IL_00c8:  call       !!0 Program::Zero<valuetype Cursor>()
      IL_00cd:  stloc.2
      IL_00ce:  ldloca.s   V_2
      IL_00d0:  call       instance string Cursor::Show()
      IL_00d5:  pop
      IL_00d6:  leave.s    IL_00e5

    }  // end .try
    catch [System.Runtime]System.NullReferenceException 
    {
      IL_00d8:  pop
      IL_00d9:  ldstr      "zeroed"
      IL_00de:  call       void Program::Say(object)
      IL_00e3:  leave.s    IL_00e5

    }  // end handler
    IL_00e5:  nop
    .try
    {
      IL_00e6:  call       !!0 Program::Make<valuetype Cursor>()
      IL_00eb:  stloc.3
      IL_00ec:  ldloca.s   V_3
      IL_00ee:  call       instance string Cursor::Show()
      IL_00f3:  pop
      IL_00f4:  leave.s    IL_0103

    }  // end .try
    catch [System.Runtime]System.NullReferenceException 
    {
      IL_00f6:  pop
      IL_00f7:  ldstr      "made"
      IL_00fc:  call       void Program::Say(object)
      IL_0101:  leave.s    IL_0103

    }  // end handler
    IL_0103:  ret
  } // end of method Program::Main

} // end of class Program


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
