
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
.assembly containers
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module containers.dll
// MVID: {3e16284f-285d-435d-9be2-e6f7a899ae23}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f663e435000


// =============== CLASS MEMBERS DECLARATION ===================

.class private auto ansi beforefieldinit Vec`1<T>
       extends [System.Runtime]System.Object
       implements class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T>,
                  [System.Runtime]System.Collections.IEnumerable
{
  .custom instance void [System.Runtime]System.Reflection.DefaultMemberAttribute::.ctor(string) = ( 01 00 04 49 74 65 6D 00 00 )                      // ...Item..
  .class sequential ansi sealed nested public beforefieldinit Cursor<T>
         extends [System.Runtime]System.ValueType
         implements class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T>,
                    [System.Runtime]System.Collections.IEnumerator,
                    [System.Runtime]System.IDisposable
  {
    .field assembly class Vec`1<!T> vec
    .field private int32 'at'
    .method public hidebysig newslot specialname virtual final 
            instance !T  get_Current() cil managed
    {
      // Code size       25 (0x19)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      class Vec`1<!0> valuetype Vec`1/Cursor<!T>::vec
      IL_0006:  ldfld      !0[] class Vec`1<!T>::items
      IL_000b:  ldarg.0
      IL_000c:  ldfld      int32 valuetype Vec`1/Cursor<!T>::'at'
      IL_0011:  ldc.i4.1
      IL_0012:  sub
      IL_0013:  ldelem     !T
      IL_0018:  ret
    } // end of method Cursor::get_Current

    .method private hidebysig newslot specialname virtual final 
            instance object  System.Collections.IEnumerator.get_Current() cil managed
    {
      .override [System.Runtime]System.Collections.IEnumerator::get_Current
      // Code size       12 (0xc)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  call       instance !0 valuetype Vec`1/Cursor<!T>::get_Current()
      IL_0006:  box        !T
      IL_000b:  ret
    } // end of method Cursor::System.Collections.IEnumerator.get_Current

    .method public hidebysig newslot virtual final 
            instance bool  MoveNext() cil managed
    {
      // Code size       31 (0x1f)
      .maxstack  3
      .locals init (int32 V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldarg.0
      IL_0002:  ldfld      int32 valuetype Vec`1/Cursor<!T>::'at'
      IL_0007:  stloc.0
      IL_0008:  ldloc.0
      IL_0009:  ldc.i4.1
      IL_000a:  add
      IL_000b:  stfld      int32 valuetype Vec`1/Cursor<!T>::'at'
      IL_0010:  ldloc.0
      IL_0011:  ldarg.0
      IL_0012:  ldfld      class Vec`1<!0> valuetype Vec`1/Cursor<!T>::vec
      IL_0017:  callvirt   instance int32 class Vec`1<!T>::get_Count()
      IL_001c:  clt
      IL_001e:  ret
    } // end of method Cursor::MoveNext

    .method public hidebysig newslot virtual final 
            instance void  Reset() cil managed
    {
      // Code size       8 (0x8)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldc.i4.0
      IL_0002:  stfld      int32 valuetype Vec`1/Cursor<!T>::'at'
      IL_0007:  ret
    } // end of method Cursor::Reset

    .method public hidebysig newslot virtual final 
            instance void  Dispose() cil managed
    {
      // Code size       1 (0x1)
      .maxstack  8
      IL_0000:  ret
    } // end of method Cursor::Dispose

    .property instance callconv(8) !T Current()
    {
      .get instance !T Vec`1/Cursor::get_Current()
    } // end of property Cursor::Current
    .property instance callconv(8) object
            System.Collections.IEnumerator.Current()
    {
      .get instance object Vec`1/Cursor::System.Collections.IEnumerator.get_Current()
    } // end of property Cursor::System.Collections.IEnumerator.Current
  } // end of class Cursor

  .field private !T[] items
  .field private int32 '<Count>k__BackingField'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .method public hidebysig specialname instance int32 
          get_Count() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32 class Vec`1<!T>::'<Count>k__BackingField'
    IL_0006:  ret
  } // end of method Vec`1::get_Count

  .method private hidebysig specialname instance void 
          set_Count(int32 'value') cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int32 class Vec`1<!T>::'<Count>k__BackingField'
    IL_0007:  ret
  } // end of method Vec`1::set_Count

  .method public hidebysig specialname instance !T 
          get_Item(int32 i) cil managed
  {
    // Code size       13 (0xd)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      !0[] class Vec`1<!T>::items
    IL_0006:  ldarg.1
    IL_0007:  ldelem     !T
    IL_000c:  ret
  } // end of method Vec`1::get_Item

  .method public hidebysig specialname instance void 
          set_Item(int32 i,
                   !T 'value') cil managed
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      !0[] class Vec`1<!T>::items
    IL_0006:  ldarg.1
    IL_0007:  ldarg.2
    IL_0008:  stelem     !T
    IL_000d:  ret
  } // end of method Vec`1::set_Item

  .method public hidebysig instance void 
          Add(!T x) cil managed
  {
    // Code size       85 (0x55)
    .maxstack  4
    .locals init (!T[] V_0,
             int32 V_1)
    IL_0000:  ldarg.0
    IL_0001:  call       instance int32 class Vec`1<!T>::get_Count()
    IL_0006:  ldarg.0
    IL_0007:  ldfld      !0[] class Vec`1<!T>::items
    IL_000c:  ldlen
    IL_000d:  conv.i4
    IL_000e:  bne.un.s   IL_0037

    IL_0010:  ldc.i4.2
    IL_0011:  ldarg.0
    IL_0012:  call       instance int32 class Vec`1<!T>::get_Count()
    IL_0017:  mul
    IL_0018:  newarr     !T
    IL_001d:  stloc.0
    IL_001e:  ldarg.0
    IL_001f:  ldfld      !0[] class Vec`1<!T>::items
    IL_0024:  ldloc.0
    IL_0025:  ldarg.0
    IL_0026:  call       instance int32 class Vec`1<!T>::get_Count()
    IL_002b:  call       void [System.Runtime]System.Array::Copy(class [System.Runtime]System.Array,
                                                                 class [System.Runtime]System.Array,
                                                                 int32)
    IL_0030:  ldarg.0
    IL_0031:  ldloc.0
    IL_0032:  stfld      !0[] class Vec`1<!T>::items
    IL_0037:  ldarg.0
    IL_0038:  ldfld      !0[] class Vec`1<!T>::items
    IL_003d:  ldarg.0
    IL_003e:  call       instance int32 class Vec`1<!T>::get_Count()
    IL_0043:  stloc.1
    IL_0044:  ldarg.0
    IL_0045:  ldloc.1
    IL_0046:  ldc.i4.1
    IL_0047:  add
    IL_0048:  call       instance void class Vec`1<!T>::set_Count(int32)
    IL_004d:  ldloc.1
    IL_004e:  ldarg.1
    IL_004f:  stelem     !T
    IL_0054:  ret
  } // end of method Vec`1::Add

  .method public hidebysig instance valuetype Vec`1/Cursor<!T> 
          GetEnumerator() cil managed
  {
    // Code size       18 (0x12)
    .maxstack  2
    .locals init (valuetype Vec`1/Cursor<!T> V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    valuetype Vec`1/Cursor<!T>
    IL_0008:  ldloca.s   V_0
    IL_000a:  ldarg.0
    IL_000b:  stfld      class Vec`1<!0> valuetype Vec`1/Cursor<!T>::vec
    IL_0010:  ldloc.0
    IL_0011:  ret
  } // end of method Vec`1::GetEnumerator

  .method private hidebysig newslot virtual final 
          instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T> 
          'System.Collections.Generic.IEnumerable<T>.GetEnumerator'() cil managed
  {
    .override  method instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T>::GetEnumerator()
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance valuetype Vec`1/Cursor<!0> class Vec`1<!T>::GetEnumerator()
    IL_0006:  box        valuetype Vec`1/Cursor<!T>
    IL_000b:  ret
  } // end of method Vec`1::'System.Collections.Generic.IEnumerable<T>.GetEnumerator'

  .method private hidebysig newslot virtual final 
          instance class [System.Runtime]System.Collections.IEnumerator 
          System.Collections.IEnumerable.GetEnumerator() cil managed
  {
    .override [System.Runtime]System.Collections.IEnumerable::GetEnumerator
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance valuetype Vec`1/Cursor<!0> class Vec`1<!T>::GetEnumerator()
    IL_0006:  box        valuetype Vec`1/Cursor<!T>
    IL_000b:  ret
  } // end of method Vec`1::System.Collections.IEnumerable.GetEnumerator

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       19 (0x13)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.2
    IL_0002:  newarr     !T
    IL_0007:  stfld      !0[] class Vec`1<!T>::items
    IL_000c:  ldarg.0
    IL_000d:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0012:  ret
  } // end of method Vec`1::.ctor

  .property instance callconv(8) int32 Count()
  {
    .get instance int32 Vec`1::get_Count()
    .set instance void Vec`1::set_Count(int32)
  } // end of property Vec`1::Count
  .property instance callconv(8) !T Item(int32)
  {
    .get instance !T Vec`1::get_Item(int32)
    .set instance void Vec`1::set_Item(int32,
                                       !T)
  } // end of property Vec`1::Item
} // end of class Vec`1

.class private auto ansi beforefieldinit Table`2<(class [System.Runtime]System.IEquatable`1<!K>) K,V>
       extends [System.Runtime]System.Object
{
  .class sequential ansi sealed nested private beforefieldinit Entry<(class [System.Runtime]System.IEquatable`1<!K>) K,V>
         extends [System.Runtime]System.ValueType
  {
    .field public !K key
    .field public !V 'value'
    .field public bool used
  } // end of class Entry

  .field private initonly valuetype Table`2/Entry<!K,!V>[] entries
  .method private hidebysig instance int32 
          Find(!K key) cil managed
  {
    // Code size       78 (0x4e)
    .maxstack  2
    .locals init (int32 V_0)
    IL_0000:  ldarga.s   key
    IL_0002:  constrained. !K
    IL_0008:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
    IL_000d:  ldc.i4.s   15
    IL_000f:  and
    IL_0010:  stloc.0
    IL_0011:  br.s       IL_001a

    IL_0013:  ldloc.0
    IL_0014:  ldc.i4.1
    IL_0015:  add
    IL_0016:  ldc.i4.s   15
    IL_0018:  and
    IL_0019:  stloc.0
    IL_001a:  ldarg.0
    IL_001b:  ldfld      valuetype Table`2/Entry<!0,!1>[] class Table`2<!K,!V>::entries
    IL_0020:  ldloc.0
    IL_0021:  ldelema    valuetype Table`2/Entry<!K,!V>
    IL_0026:  ldfld      bool valuetype Table`2/Entry<!K,!V>::used
    IL_002b:  brfalse.s  IL_004c

    IL_002d:  ldarg.0
    IL_002e:  ldfld      valuetype Table`2/Entry<!0,!1>[] class Table`2<!K,!V>::entries
    IL_0033:  ldloc.0
    IL_0034:  ldelema    valuetype Table`2/Entry<!K,!V>
    IL_0039:  ldflda     !0 valuetype Table`2/Entry<!K,!V>::key
    IL_003e:  ldarg.1
    IL_003f:  constrained. !K
    IL_0045:  callvirt   instance bool class [System.Runtime]System.IEquatable`1<!K>::Equals(!0)
    IL_004a:  brfalse.s  IL_0013

    IL_004c:  ldloc.0
    IL_004d:  ret
  } // end of method Table`2::Find

  .method public hidebysig instance void 
          Put(!K key,
              !V 'value') cil managed
  {
    // Code size       52 (0x34)
    .maxstack  4
    .locals init (valuetype Table`2/Entry<!K,!V> V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldfld      valuetype Table`2/Entry<!0,!1>[] class Table`2<!K,!V>::entries
    IL_0006:  ldarg.0
    IL_0007:  ldarg.1
    IL_0008:  call       instance int32 class Table`2<!K,!V>::Find(!0)
    IL_000d:  ldloca.s   V_0
    IL_000f:  initobj    valuetype Table`2/Entry<!K,!V>
    IL_0015:  ldloca.s   V_0
    IL_0017:  ldarg.1
    IL_0018:  stfld      !0 valuetype Table`2/Entry<!K,!V>::key
    IL_001d:  ldloca.s   V_0
    IL_001f:  ldarg.2
    IL_0020:  stfld      !1 valuetype Table`2/Entry<!K,!V>::'value'
    IL_0025:  ldloca.s   V_0
    IL_0027:  ldc.i4.1
    IL_0028:  stfld      bool valuetype Table`2/Entry<!K,!V>::used
    IL_002d:  ldloc.0
    IL_002e:  stelem     valuetype Table`2/Entry<!K,!V>
    IL_0033:  ret
  } // end of method Table`2::Put

  .method public hidebysig instance bool 
          TryGet(!K key,
                 [out] !V& 'value') cil managed
  {
    // Code size       38 (0x26)
    .maxstack  3
    .locals init (valuetype Table`2/Entry<!K,!V>& V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldfld      valuetype Table`2/Entry<!0,!1>[] class Table`2<!K,!V>::entries
    IL_0006:  ldarg.0
    IL_0007:  ldarg.1
    IL_0008:  call       instance int32 class Table`2<!K,!V>::Find(!0)
    IL_000d:  ldelema    valuetype Table`2/Entry<!K,!V>
    IL_0012:  stloc.0
    IL_0013:  ldarg.2
    IL_0014:  ldloc.0
    IL_0015:  ldfld      !1 valuetype Table`2/Entry<!K,!V>::'value'
    IL_001a:  stobj      !V
    IL_001f:  ldloc.0
    IL_0020:  ldfld      bool valuetype Table`2/Entry<!K,!V>::used
    IL_0025:  ret
  } // end of method Table`2::TryGet

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       20 (0x14)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldc.i4.s   16
    IL_0003:  newarr     valuetype Table`2/Entry<!K,!V>
    IL_0008:  stfld      valuetype Table`2/Entry<!0,!1>[] class Table`2<!K,!V>::entries
    IL_000d:  ldarg.0
    IL_000e:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0013:  ret
  } // end of method Table`2::.ctor

} // end of class Table`2

.class private abstract auto ansi beforefieldinit Tree`2<.ctor (class Tree`2<!S,!T>) S,(class [System.Runtime]System.IComparable`1<!T>) T>
       extends [System.Runtime]System.Object
       implements class [System.Runtime]System.IComparable`1<!S>
{
  .class auto ansi sealed nested private beforefieldinit '<Walk>d__8'<.ctor (class Tree`2<!S,!T>) S,(class [System.Runtime]System.IComparable`1<!T>) T>
         extends [System.Runtime]System.Object
         implements class [System.Runtime]System.Collections.Generic.IEnumerable`1<string>,
                    [System.Runtime]System.Collections.IEnumerable,
                    class [System.Runtime]System.Collections.Generic.IEnumerator`1<string>,
                    [System.Runtime]System.Collections.IEnumerator,
                    [System.Runtime]System.IDisposable
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field private int32 '<>1__state'
    .field private string '<>2__current'
    .field private int32 '<>l__initialThreadId'
    .field public class Tree`2<!S,!T> '<>4__this'
    .field private class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> '<>7__wrap1'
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
      IL_0008:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
      IL_000d:  ldarg.0
      IL_000e:  call       int32 [System.Runtime]System.Environment::get_CurrentManagedThreadId()
      IL_0013:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>l__initialThreadId'
      IL_0018:  ret
    } // end of method '<Walk>d__8'::.ctor

    .method private hidebysig newslot virtual final 
            instance void  System.IDisposable.Dispose() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.IDisposable::Dispose
      // Code size       70 (0x46)
      .maxstack  2
      .locals init (int32 V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
      IL_0006:  stloc.0
      IL_0007:  ldloc.0
      IL_0008:  ldc.i4.s   -3
      IL_000a:  bgt.s      IL_0018

      IL_000c:  ldloc.0
      IL_000d:  ldc.i4.s   -4
      IL_000f:  beq.s      IL_002c

      IL_0011:  ldloc.0
      IL_0012:  ldc.i4.s   -3
      IL_0014:  beq.s      IL_0022

      IL_0016:  br.s       IL_0036

      IL_0018:  ldloc.0
      IL_0019:  ldc.i4.1
      IL_001a:  beq.s      IL_0022

      IL_001c:  ldloc.0
      IL_001d:  ldc.i4.3
      IL_001e:  beq.s      IL_002c

      IL_0020:  br.s       IL_0036

      IL_0022:  nop
      .try
      {
        IL_0023:  leave.s    IL_0036

      }  // end .try
      finally
      {
        IL_0025:  ldarg.0
        IL_0026:  call       instance void class Tree`2/'<Walk>d__8'<!S,!T>::'<>m__Finally1'()
        IL_002b:  endfinally
      }  // end handler
      IL_002c:  nop
      .try
      {
        IL_002d:  leave.s    IL_0036

      }  // end .try
      finally
      {
        IL_002f:  ldarg.0
        IL_0030:  call       instance void class Tree`2/'<Walk>d__8'<!S,!T>::'<>m__Finally2'()
        IL_0035:  endfinally
      }  // end handler
      IL_0036:  ldarg.0
      IL_0037:  ldnull
      IL_0038:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
      IL_003d:  ldarg.0
      IL_003e:  ldc.i4.s   -2
      IL_0040:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
      IL_0045:  ret
    } // end of method '<Walk>d__8'::System.IDisposable.Dispose

    .method private hidebysig newslot virtual final 
            instance bool  MoveNext() cil managed
    {
      .override [System.Runtime]System.Collections.IEnumerator::MoveNext
      // Code size       392 (0x188)
      .maxstack  3
      .locals init (bool V_0,
               int32 V_1,
               class Tree`2<!S,!T> V_2,
               string V_3,
               !T V_4,
               string V_5)
      .try
      {
        IL_0000:  ldarg.0
        IL_0001:  ldfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_0006:  stloc.1
        IL_0007:  ldarg.0
        IL_0008:  ldfld      class Tree`2<!0,!1> class Tree`2/'<Walk>d__8'<!S,!T>::'<>4__this'
        IL_000d:  stloc.2
        IL_000e:  ldloc.1
        IL_000f:  switch     ( 
                              IL_002b,
                              IL_0085,
                              IL_0100,
                              IL_0159)
        IL_0024:  ldc.i4.0
        IL_0025:  stloc.0
        IL_0026:  leave      IL_0186

        IL_002b:  ldarg.0
        IL_002c:  ldc.i4.m1
        IL_002d:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_0032:  ldloc.2
        IL_0033:  ldfld      !0 class Tree`2<!S,!T>::left
        IL_0038:  box        !S
        IL_003d:  brfalse.s  IL_00a7

        IL_003f:  ldarg.0
        IL_0040:  ldloc.2
        IL_0041:  ldfld      !0 class Tree`2<!S,!T>::left
        IL_0046:  box        !S
        IL_004b:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerable`1<string> class Tree`2<!S,!T>::Walk()
        IL_0050:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<string>::GetEnumerator()
        IL_0055:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
        IL_005a:  ldarg.0
        IL_005b:  ldc.i4.s   -3
        IL_005d:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_0062:  br.s       IL_008d

        IL_0064:  ldarg.0
        IL_0065:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
        IL_006a:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<string>::get_Current()
        IL_006f:  stloc.3
        IL_0070:  ldarg.0
        IL_0071:  ldloc.3
        IL_0072:  stfld      string class Tree`2/'<Walk>d__8'<!S,!T>::'<>2__current'
        IL_0077:  ldarg.0
        IL_0078:  ldc.i4.1
        IL_0079:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_007e:  ldc.i4.1
        IL_007f:  stloc.0
        IL_0080:  leave      IL_0186

        IL_0085:  ldarg.0
        IL_0086:  ldc.i4.s   -3
        IL_0088:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_008d:  ldarg.0
        IL_008e:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
        IL_0093:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
        IL_0098:  brtrue.s   IL_0064

        IL_009a:  ldarg.0
        IL_009b:  call       instance void class Tree`2/'<Walk>d__8'<!S,!T>::'<>m__Finally1'()
        IL_00a0:  ldarg.0
        IL_00a1:  ldnull
        IL_00a2:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
        IL_00a7:  ldarg.0
        IL_00a8:  ldloc.2
        IL_00a9:  ldfld      !0 class Tree`2<!S,!T>::right
        IL_00ae:  dup
        IL_00af:  box        !S
        IL_00b4:  brtrue.s   IL_00bd

        IL_00b6:  pop
        IL_00b7:  ldloc.2
        IL_00b8:  unbox.any  !S
        IL_00bd:  box        !S
        IL_00c2:  callvirt   instance string class Tree`2<!S,!T>::get_Kind()
        IL_00c7:  ldloc.2
        IL_00c8:  ldfld      !1 class Tree`2<!S,!T>::item
        IL_00cd:  stloc.s    V_4
        IL_00cf:  ldloc.s    V_4
        IL_00d1:  box        !T
        IL_00d6:  brtrue.s   IL_00db

        IL_00d8:  ldnull
        IL_00d9:  br.s       IL_00e8

        IL_00db:  ldloca.s   V_4
        IL_00dd:  constrained. !T
        IL_00e3:  callvirt   instance string [System.Runtime]System.Object::ToString()
        IL_00e8:  call       string [System.Runtime]System.String::Concat(string,
                                                                          string)
        IL_00ed:  stfld      string class Tree`2/'<Walk>d__8'<!S,!T>::'<>2__current'
        IL_00f2:  ldarg.0
        IL_00f3:  ldc.i4.2
        IL_00f4:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_00f9:  ldc.i4.1
        IL_00fa:  stloc.0
        IL_00fb:  leave      IL_0186

        IL_0100:  ldarg.0
        IL_0101:  ldc.i4.m1
        IL_0102:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_0107:  ldloc.2
        IL_0108:  ldfld      !0 class Tree`2<!S,!T>::right
        IL_010d:  box        !S
        IL_0112:  brfalse.s  IL_017b

        IL_0114:  ldarg.0
        IL_0115:  ldloc.2
        IL_0116:  ldfld      !0 class Tree`2<!S,!T>::right
        IL_011b:  box        !S
        IL_0120:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerable`1<string> class Tree`2<!S,!T>::Walk()
        IL_0125:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<string>::GetEnumerator()
        IL_012a:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
        IL_012f:  ldarg.0
        IL_0130:  ldc.i4.s   -4
        IL_0132:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_0137:  br.s       IL_0161

        IL_0139:  ldarg.0
        IL_013a:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
        IL_013f:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<string>::get_Current()
        IL_0144:  stloc.s    V_5
        IL_0146:  ldarg.0
        IL_0147:  ldloc.s    V_5
        IL_0149:  stfld      string class Tree`2/'<Walk>d__8'<!S,!T>::'<>2__current'
        IL_014e:  ldarg.0
        IL_014f:  ldc.i4.3
        IL_0150:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_0155:  ldc.i4.1
        IL_0156:  stloc.0
        IL_0157:  leave.s    IL_0186

        IL_0159:  ldarg.0
        IL_015a:  ldc.i4.s   -4
        IL_015c:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
        IL_0161:  ldarg.0
        IL_0162:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
        IL_0167:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
        IL_016c:  brtrue.s   IL_0139

        IL_016e:  ldarg.0
        IL_016f:  call       instance void class Tree`2/'<Walk>d__8'<!S,!T>::'<>m__Finally2'()
        IL_0174:  ldarg.0
        IL_0175:  ldnull
        IL_0176:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
        IL_017b:  ldc.i4.0
        IL_017c:  stloc.0
        IL_017d:  leave.s    IL_0186

      }  // end .try
      fault
      {
        IL_017f:  ldarg.0
        IL_0180:  call       instance void class Tree`2/'<Walk>d__8'<!S,!T>::System.IDisposable.Dispose()
        IL_0185:  endfinally
      }  // end handler
      IL_0186:  ldloc.0
      IL_0187:  ret
    } // end of method '<Walk>d__8'::MoveNext

    .method private hidebysig instance void 
            '<>m__Finally1'() cil managed
    {
      // Code size       27 (0x1b)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldc.i4.m1
      IL_0002:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
      IL_0007:  ldarg.0
      IL_0008:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
      IL_000d:  brfalse.s  IL_001a

      IL_000f:  ldarg.0
      IL_0010:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
      IL_0015:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_001a:  ret
    } // end of method '<Walk>d__8'::'<>m__Finally1'

    .method private hidebysig instance void 
            '<>m__Finally2'() cil managed
    {
      // Code size       27 (0x1b)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldc.i4.m1
      IL_0002:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
      IL_0007:  ldarg.0
      IL_0008:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
      IL_000d:  brfalse.s  IL_001a

      IL_000f:  ldarg.0
      IL_0010:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'<>7__wrap1'
      IL_0015:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_001a:  ret
    } // end of method '<Walk>d__8'::'<>m__Finally2'

    .method private hidebysig newslot specialname virtual final 
            instance string  'System.Collections.Generic.IEnumerator<System.String>.get_Current'() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override  method instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<string>::get_Current()
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string class Tree`2/'<Walk>d__8'<!S,!T>::'<>2__current'
      IL_0006:  ret
    } // end of method '<Walk>d__8'::'System.Collections.Generic.IEnumerator<System.String>.get_Current'

    .method private hidebysig newslot virtual final 
            instance void  System.Collections.IEnumerator.Reset() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.Collections.IEnumerator::Reset
      // Code size       6 (0x6)
      .maxstack  8
      IL_0000:  newobj     instance void [System.Runtime]System.NotSupportedException::.ctor()
      IL_0005:  throw
    } // end of method '<Walk>d__8'::System.Collections.IEnumerator.Reset

    .method private hidebysig newslot specialname virtual final 
            instance object  System.Collections.IEnumerator.get_Current() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.Collections.IEnumerator::get_Current
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      string class Tree`2/'<Walk>d__8'<!S,!T>::'<>2__current'
      IL_0006:  ret
    } // end of method '<Walk>d__8'::System.Collections.IEnumerator.get_Current

    .method private hidebysig newslot virtual final 
            instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> 
            'System.Collections.Generic.IEnumerable<System.String>.GetEnumerator'() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .param [0]
      .custom instance void [System.Runtime]System.Runtime.CompilerServices.NullableAttribute::.ctor(uint8[]) = ( 01 00 02 00 00 00 01 00 00 00 ) 
      .override  method instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<string>::GetEnumerator()
      // Code size       55 (0x37)
      .maxstack  2
      .locals init (class Tree`2/'<Walk>d__8'<!S,!T> V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
      IL_0006:  ldc.i4.s   -2
      IL_0008:  bne.un.s   IL_0022

      IL_000a:  ldarg.0
      IL_000b:  ldfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>l__initialThreadId'
      IL_0010:  call       int32 [System.Runtime]System.Environment::get_CurrentManagedThreadId()
      IL_0015:  bne.un.s   IL_0022

      IL_0017:  ldarg.0
      IL_0018:  ldc.i4.0
      IL_0019:  stfld      int32 class Tree`2/'<Walk>d__8'<!S,!T>::'<>1__state'
      IL_001e:  ldarg.0
      IL_001f:  stloc.0
      IL_0020:  br.s       IL_0035

      IL_0022:  ldc.i4.0
      IL_0023:  newobj     instance void class Tree`2/'<Walk>d__8'<!S,!T>::.ctor(int32)
      IL_0028:  stloc.0
      IL_0029:  ldloc.0
      IL_002a:  ldarg.0
      IL_002b:  ldfld      class Tree`2<!0,!1> class Tree`2/'<Walk>d__8'<!S,!T>::'<>4__this'
      IL_0030:  stfld      class Tree`2<!0,!1> class Tree`2/'<Walk>d__8'<!S,!T>::'<>4__this'
      IL_0035:  ldloc.0
      IL_0036:  ret
    } // end of method '<Walk>d__8'::'System.Collections.Generic.IEnumerable<System.String>.GetEnumerator'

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
      IL_0001:  call       instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<string> class Tree`2/'<Walk>d__8'<!S,!T>::'System.Collections.Generic.IEnumerable<System.String>.GetEnumerator'()
      IL_0006:  ret
    } // end of method '<Walk>d__8'::System.Collections.IEnumerable.GetEnumerator

    .property instance callconv(8) string
            'System.Collections.Generic.IEnumerator<System.String>.Current'()
    {
      .get instance string Tree`2/'<Walk>d__8'::'System.Collections.Generic.IEnumerator<System.String>.get_Current'()
    } // end of property '<Walk>d__8'::'System.Collections.Generic.IEnumerator<System.String>.Current'
    .property instance callconv(8) object
            System.Collections.IEnumerator.Current()
    {
      .get instance object Tree`2/'<Walk>d__8'::System.Collections.IEnumerator.get_Current()
    } // end of property '<Walk>d__8'::System.Collections.IEnumerator.Current
  } // end of class '<Walk>d__8'

  .field family !S left
  .field family !S right
  .field public !T item
  .method family hidebysig newslot specialname virtual 
          instance string  get_Kind() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "tree"
    IL_0005:  ret
  } // end of method Tree`2::get_Kind

  .method public hidebysig newslot virtual final 
          instance int32  CompareTo(!S other) cil managed
  {
    // Code size       29 (0x1d)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldflda     !1 class Tree`2<!S,!T>::item
    IL_0006:  ldarg.1
    IL_0007:  box        !S
    IL_000c:  ldfld      !1 class Tree`2<!S,!T>::item
    IL_0011:  constrained. !T
    IL_0017:  callvirt   instance int32 class [System.Runtime]System.IComparable`1<!T>::CompareTo(!0)
    IL_001c:  ret
  } // end of method Tree`2::CompareTo

  .method public hidebysig instance void 
          Insert(!S node) cil managed
  {
    // Code size       60 (0x3c)
    .maxstack  2
    .locals init (!S& V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  call       instance int32 class Tree`2<!S,!T>::CompareTo(!0)
    IL_0007:  ldc.i4.0
    IL_0008:  bgt.s      IL_0012

    IL_000a:  ldarg.0
    IL_000b:  ldflda     !0 class Tree`2<!S,!T>::right
    IL_0010:  br.s       IL_0018

    IL_0012:  ldarg.0
    IL_0013:  ldflda     !0 class Tree`2<!S,!T>::left
    IL_0018:  stloc.0
    IL_0019:  ldloc.0
    IL_001a:  ldobj      !S
    IL_001f:  box        !S
    IL_0024:  brtrue.s   IL_002e

    IL_0026:  ldloc.0
    IL_0027:  ldarg.1
    IL_0028:  stobj      !S
    IL_002d:  ret

    IL_002e:  ldloc.0
    IL_002f:  ldarg.1
    IL_0030:  constrained. !S
    IL_0036:  callvirt   instance void class Tree`2<!S,!T>::Insert(!0)
    IL_003b:  ret
  } // end of method Tree`2::Insert

  .method public hidebysig instance !S  With(!T x) cil managed
  {
    // Code size       30 (0x1e)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       !!0 [System.Runtime]System.Activator::CreateInstance<!S>()
    IL_0006:  dup
    IL_0007:  box        !S
    IL_000c:  ldarg.1
    IL_000d:  stfld      !1 class Tree`2<!S,!T>::item
    IL_0012:  call       instance void class Tree`2<!S,!T>::Insert(!0)
    IL_0017:  ldarg.0
    IL_0018:  unbox.any  !S
    IL_001d:  ret
  } // end of method Tree`2::With

  .method public hidebysig instance class [System.Runtime]System.Collections.Generic.IEnumerable`1<string> 
          Walk() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IteratorStateMachineAttribute::.ctor(class [System.Runtime]System.Type) = ( 01 00 11 54 72 65 65 60 32 2B 3C 57 61 6C 6B 3E   // ...Tree`2+<Walk>
                                                                                                                                                      64 5F 5F 38 00 00 )                               // d__8..
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldc.i4.s   -2
    IL_0002:  newobj     instance void class Tree`2/'<Walk>d__8'<!S,!T>::.ctor(int32)
    IL_0007:  dup
    IL_0008:  ldarg.0
    IL_0009:  stfld      class Tree`2<!0,!1> class Tree`2/'<Walk>d__8'<!S,!T>::'<>4__this'
    IL_000e:  ret
  } // end of method Tree`2::Walk

  .method family hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Tree`2::.ctor

  .property instance callconv(8) string Kind()
  {
    .get instance string Tree`2::get_Kind()
  } // end of property Tree`2::Kind
} // end of class Tree`2

.class private auto ansi beforefieldinit Oak`1<(class [System.Runtime]System.IComparable`1<!T>) T>
       extends class Tree`2<class Oak`1<!T>,!T>
{
  .method family hidebysig specialname virtual 
          instance string  get_Kind() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "oak"
    IL_0005:  ret
  } // end of method Oak`1::get_Kind

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Tree`2<class Oak`1<!T>,!T>::.ctor()
    IL_0006:  ret
  } // end of method Oak`1::.ctor

  .property instance callconv(8) string Kind()
  {
    .get instance string Oak`1::get_Kind()
  } // end of property Oak`1::Kind
} // end of class Oak`1

.class interface private abstract auto ansi beforefieldinit IGraph`2<(class INode`2<!N,!E>) N,(class IEdge`2<!N,!E>) E>
{
} // end of class IGraph`2

.class interface private abstract auto ansi beforefieldinit INode`2<(class INode`2<!N,!E>) N,(class IEdge`2<!N,!E>) E>
{
  .method public hidebysig newslot specialname abstract virtual 
          instance !E  get_Out() cil managed
  {
  } // end of method INode`2::get_Out

  .property instance callconv(8) !E Out()
  {
    .get instance !E INode`2::get_Out()
  } // end of property INode`2::Out
} // end of class INode`2

.class interface private abstract auto ansi beforefieldinit IEdge`2<(class INode`2<!N,!E>) N,(class IEdge`2<!N,!E>) E>
{
  .method public hidebysig newslot specialname abstract virtual 
          instance !N  get_To() cil managed
  {
  } // end of method IEdge`2::get_To

  .property instance callconv(8) !N To()
  {
    .get instance !N IEdge`2::get_To()
  } // end of property IEdge`2::To
} // end of class IEdge`2

.class private sequential ansi sealed beforefieldinit Town
       extends [System.Runtime]System.ValueType
       implements class INode`2<valuetype Town,valuetype Road>
{
  .field public int32 n
  .method public hidebysig newslot specialname virtual final 
          instance valuetype Road  get_Out() cil managed
  {
    // Code size       23 (0x17)
    .maxstack  2
    .locals init (valuetype Road V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    Road
    IL_0008:  ldloca.s   V_0
    IL_000a:  ldarg.0
    IL_000b:  ldobj      Town
    IL_0010:  stfld      valuetype Town Road::from
    IL_0015:  ldloc.0
    IL_0016:  ret
  } // end of method Town::get_Out

  .property instance callconv(8) valuetype Road
          Out()
  {
    .get instance valuetype Road Town::get_Out()
  } // end of property Town::Out
} // end of class Town

.class private sequential ansi sealed beforefieldinit Road
       extends [System.Runtime]System.ValueType
       implements class IEdge`2<valuetype Town,valuetype Road>
{
  .field public valuetype Town from
  .method public hidebysig newslot specialname virtual final 
          instance valuetype Town  get_To() cil managed
  {
    // Code size       30 (0x1e)
    .maxstack  3
    .locals init (valuetype Town V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    Town
    IL_0008:  ldloca.s   V_0
    IL_000a:  ldarg.0
    IL_000b:  ldflda     valuetype Town Road::from
    IL_0010:  ldfld      int32 Town::n
    IL_0015:  ldc.i4.1
    IL_0016:  add
    IL_0017:  stfld      int32 Town::n
    IL_001c:  ldloc.0
    IL_001d:  ret
  } // end of method Road::get_To

  .property instance callconv(8) valuetype Town
          To()
  {
    .get instance valuetype Town Road::get_To()
  } // end of property Road::To
} // end of class Road

.class private sequential ansi sealed beforefieldinit Key`2<(class [System.Runtime]System.IEquatable`1<!A>) A,valuetype .ctor ([System.Runtime]System.Enum, [System.Runtime]System.ValueType) B>
       extends [System.Runtime]System.ValueType
       implements class [System.Runtime]System.IEquatable`1<valuetype Key`2<!A,!B>>
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
  .field private initonly !A a
  .field private initonly valuetype [System.Runtime]System.Nullable`1<!B> b
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(!A a,
                               valuetype [System.Runtime]System.Nullable`1<!B> b) cil managed
  {
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      !0 valuetype Key`2<!A,!B>::a
    IL_0007:  ldarg.0
    IL_0008:  ldarg.2
    IL_0009:  stfld      valuetype [System.Runtime]System.Nullable`1<!1> valuetype Key`2<!A,!B>::b
    IL_000e:  ret
  } // end of method Key`2::.ctor

  .method public hidebysig newslot virtual final 
          instance bool  Equals(valuetype Key`2<!A,!B> o) cil managed
  {
    // Code size       62 (0x3e)
    .maxstack  2
    .locals init (!A V_0,
             valuetype [System.Runtime]System.Nullable`1<!B> V_1)
    IL_0000:  ldarg.0
    IL_0001:  ldfld      !0 valuetype Key`2<!A,!B>::a
    IL_0006:  stloc.0
    IL_0007:  ldloca.s   V_0
    IL_0009:  ldarg.1
    IL_000a:  ldfld      !0 valuetype Key`2<!A,!B>::a
    IL_000f:  constrained. !A
    IL_0015:  callvirt   instance bool class [System.Runtime]System.IEquatable`1<!A>::Equals(!0)
    IL_001a:  brfalse.s  IL_003c

    IL_001c:  ldarg.0
    IL_001d:  ldfld      valuetype [System.Runtime]System.Nullable`1<!1> valuetype Key`2<!A,!B>::b
    IL_0022:  stloc.1
    IL_0023:  ldloca.s   V_1
    IL_0025:  ldarg.1
    IL_0026:  ldfld      valuetype [System.Runtime]System.Nullable`1<!1> valuetype Key`2<!A,!B>::b
    IL_002b:  box        valuetype [System.Runtime]System.Nullable`1<!B>
    IL_0030:  constrained. valuetype [System.Runtime]System.Nullable`1<!B>
    IL_0036:  callvirt   instance bool [System.Runtime]System.Object::Equals(object)
    IL_003b:  ret

    IL_003c:  ldc.i4.0
    IL_003d:  ret
  } // end of method Key`2::Equals

  .method public hidebysig virtual instance int32 
          GetHashCode() cil managed
  {
    // Code size       21 (0x15)
    .maxstack  1
    .locals init (valuetype [System.Runtime]System.Nullable`1<!B> V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldfld      valuetype [System.Runtime]System.Nullable`1<!1> valuetype Key`2<!A,!B>::b
    IL_0006:  stloc.0
    IL_0007:  ldloca.s   V_0
    IL_0009:  constrained. valuetype [System.Runtime]System.Nullable`1<!B>
    IL_000f:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
    IL_0014:  ret
  } // end of method Key`2::GetHashCode

} // end of class Key`2

.class private auto ansi sealed Suit
       extends [System.Runtime]System.Enum
{
  .field public specialname rtspecialname int64 value__
  .field public static literal valuetype Suit Club = int64(0x0)
  .field public static literal valuetype Suit Spade = int64(0x1)
} // end of class Suit

.class private abstract auto ansi beforefieldinit Expr`1<T>
       extends [System.Runtime]System.Object
{
  .method public hidebysig newslot abstract virtual 
          instance !!R  Fold<R>(class IFold`1<!!R> f) cil managed
  {
  } // end of method Expr`1::Fold

  .method family hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Expr`1::.ctor

} // end of class Expr`1

.class interface private abstract auto ansi beforefieldinit IFold`1<R>
{
  .method public hidebysig newslot abstract virtual 
          instance !R  Leaf<T>(!!T x) cil managed
  {
  } // end of method IFold`1::Leaf

  .method public hidebysig newslot abstract virtual 
          instance !R  Both<A,B>(class Expr`1<!!A> a,
                                 class Expr`1<!!B> b) cil managed
  {
  } // end of method IFold`1::Both

} // end of class IFold`1

.class private auto ansi beforefieldinit Leaf`1<T>
       extends class Expr`1<!T>
{
  .field private !T '<x>P'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(!T x) cil managed
  {
    // Code size       14 (0xe)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      !0 class Leaf`1<!T>::'<x>P'
    IL_0007:  ldarg.0
    IL_0008:  call       instance void class Expr`1<!T>::.ctor()
    IL_000d:  ret
  } // end of method Leaf`1::.ctor

  .method public hidebysig virtual instance !!R 
          Fold<R>(class IFold`1<!!R> f) cil managed
  {
    // Code size       13 (0xd)
    .maxstack  8
    IL_0000:  ldarg.1
    IL_0001:  ldarg.0
    IL_0002:  ldfld      !0 class Leaf`1<!T>::'<x>P'
    IL_0007:  callvirt   instance !0 class IFold`1<!!0>::Leaf<!0>(!!0)
    IL_000c:  ret
  } // end of method Leaf`1::Fold

} // end of class Leaf`1

.class private auto ansi beforefieldinit Both`2<A,B>
       extends class Expr`1<class [System.Runtime]System.Func`2<!A,!B>>
{
  .field private class Expr`1<!A> '<a>P'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .field private class Expr`1<!B> '<b>P'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor(class Expr`1<!A> a,
                               class Expr`1<!B> b) cil managed
  {
    // Code size       21 (0x15)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      class Expr`1<!0> class Both`2<!A,!B>::'<a>P'
    IL_0007:  ldarg.0
    IL_0008:  ldarg.2
    IL_0009:  stfld      class Expr`1<!1> class Both`2<!A,!B>::'<b>P'
    IL_000e:  ldarg.0
    IL_000f:  call       instance void class Expr`1<class [System.Runtime]System.Func`2<!A,!B>>::.ctor()
    IL_0014:  ret
  } // end of method Both`2::.ctor

  .method public hidebysig virtual instance !!R 
          Fold<R>(class IFold`1<!!R> f) cil managed
  {
    // Code size       19 (0x13)
    .maxstack  8
    IL_0000:  ldarg.1
    IL_0001:  ldarg.0
    IL_0002:  ldfld      class Expr`1<!0> class Both`2<!A,!B>::'<a>P'
    IL_0007:  ldarg.0
    IL_0008:  ldfld      class Expr`1<!1> class Both`2<!A,!B>::'<b>P'
    IL_000d:  callvirt   instance !0 class IFold`1<!!0>::Both<!0,!1>(class Expr`1<!!0>,
                                                                     class Expr`1<!!1>)
    IL_0012:  ret
  } // end of method Both`2::Fold

} // end of class Both`2

.class private sequential ansi sealed beforefieldinit Show
       extends [System.Runtime]System.ValueType
       implements class IFold`1<string>
{
  .pack 0
  .size 1
  .method public hidebysig newslot virtual final 
          instance string  Leaf<T>(!!T x) cil managed
  {
    // Code size       107 (0x6b)
    .maxstack  2
    .locals init (int32 V_0,
             string V_1,
             string V_2)
    IL_0000:  ldarg.1
    IL_0001:  box        !!T
    IL_0006:  isinst     [System.Runtime]System.Int32
    IL_000b:  brfalse.s  IL_0020

    IL_000d:  ldarg.1
    IL_000e:  box        !!T
    IL_0013:  isinst     [System.Runtime]System.Int32
    IL_0018:  unbox.any  [System.Runtime]System.Int32
    IL_001d:  stloc.0
    IL_001e:  br.s       IL_0039

    IL_0020:  ldarg.1
    IL_0021:  box        !!T
    IL_0026:  isinst     [System.Runtime]System.String
    IL_002b:  stloc.1
    IL_002c:  ldloc.1
    IL_002d:  brtrue.s   IL_004d

    IL_002f:  ldarg.1
    IL_0030:  box        !!T
    IL_0035:  brfalse.s  IL_0051

    IL_0037:  br.s       IL_0059

    IL_0039:  ldstr      "#"
    IL_003e:  ldloca.s   V_0
    IL_0040:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0045:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_004a:  stloc.2
    IL_004b:  br.s       IL_0069

    IL_004d:  ldloc.1
    IL_004e:  stloc.2
    IL_004f:  br.s       IL_0069

    IL_0051:  ldstr      "null"
    IL_0056:  stloc.2
    IL_0057:  br.s       IL_0069

    IL_0059:  ldtoken    !!T
    IL_005e:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0063:  callvirt   instance string [System.Runtime]System.Reflection.MemberInfo::get_Name()
    IL_0068:  stloc.2
    IL_0069:  ldloc.2
    IL_006a:  ret
  } // end of method Show::Leaf

  .method public hidebysig newslot virtual final 
          instance string  Both<A,B>(class Expr`1<!!A> a,
                                     class Expr`1<!!B> b) cil managed
  {
    // Code size       76 (0x4c)
    .maxstack  5
    IL_0000:  ldc.i4.5
    IL_0001:  newarr     [System.Runtime]System.String
    IL_0006:  dup
    IL_0007:  ldc.i4.0
    IL_0008:  ldstr      "("
    IL_000d:  stelem.ref
    IL_000e:  dup
    IL_000f:  ldc.i4.1
    IL_0010:  ldarg.1
    IL_0011:  ldarg.0
    IL_0012:  ldobj      Show
    IL_0017:  box        Show
    IL_001c:  callvirt   instance !!0 class Expr`1<!!0>::Fold<string>(class IFold`1<!!0>)
    IL_0021:  stelem.ref
    IL_0022:  dup
    IL_0023:  ldc.i4.2
    IL_0024:  ldstr      " "
    IL_0029:  stelem.ref
    IL_002a:  dup
    IL_002b:  ldc.i4.3
    IL_002c:  ldarg.2
    IL_002d:  ldarg.0
    IL_002e:  ldobj      Show
    IL_0033:  box        Show
    IL_0038:  callvirt   instance !!0 class Expr`1<!!1>::Fold<string>(class IFold`1<!!0>)
    IL_003d:  stelem.ref
    IL_003e:  dup
    IL_003f:  ldc.i4.4
    IL_0040:  ldstr      ")"
    IL_0045:  stelem.ref
    IL_0046:  call       string [System.Runtime]System.String::Concat(string[])
    IL_004b:  ret
  } // end of method Show::Both

} // end of class Show

.class private sequential ansi sealed beforefieldinit Guard`1<T>
       extends [System.Runtime]System.ValueType
       implements [System.Runtime]System.IDisposable
{
  .field public !T name
  .method public hidebysig newslot virtual final 
          instance void  Dispose() cil managed
  {
    // Code size       47 (0x2f)
    .maxstack  2
    .locals init (!T V_0)
    IL_0000:  ldstr      "left "
    IL_0005:  ldarg.0
    IL_0006:  ldfld      !0 valuetype Guard`1<!T>::name
    IL_000b:  stloc.0
    IL_000c:  ldloc.0
    IL_000d:  box        !T
    IL_0012:  brtrue.s   IL_0017

    IL_0014:  ldnull
    IL_0015:  br.s       IL_0024

    IL_0017:  ldloca.s   V_0
    IL_0019:  constrained. !T
    IL_001f:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0024:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0029:  call       void [System.Console]System.Console::WriteLine(string)
    IL_002e:  ret
  } // end of method Guard`1::Dispose

} // end of class Guard`1

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
  .class abstract auto ansi sealed nested private beforefieldinit '<>O'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static class [System.Runtime]System.Func`3<string,string,string> '<0>__Concat'
    .field public static class [System.Runtime]System.Action`1<string> '<1>__Say'
  } // end of class '<>O'

  .class auto ansi serializable sealed nested private beforefieldinit '<>c'
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static initonly class Program/'<>c' '<>9'
    .field public static class [System.Runtime]System.Func`2<valuetype [System.Runtime]System.Nullable`1<float64>,string> '<>9__9_3'
    .field public static class [System.Runtime]System.Func`3<string,string,string> '<>9__9_0'
    .field public static class [System.Runtime]System.Action`1<string> '<>9__9_1'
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

    .method assembly hidebysig instance string 
            '<Main>b__9_3'(valuetype [System.Runtime]System.Nullable`1<float64> x) cil managed
    {
      // Code size       26 (0x1a)
      .maxstack  2
      .locals init (valuetype [System.Runtime]System.Nullable`1<float64> V_0)
      IL_0000:  ldarg.1
      IL_0001:  stloc.0
      IL_0002:  ldloca.s   V_0
      IL_0004:  constrained. valuetype [System.Runtime]System.Nullable`1<float64>
      IL_000a:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_000f:  ldstr      "!"
      IL_0014:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_0019:  ret
    } // end of method '<>c'::'<Main>b__9_3'

    .method assembly hidebysig instance string 
            '<Main>b__9_0'(string a,
                           string x) cil managed
    {
      // Code size       13 (0xd)
      .maxstack  8
      IL_0000:  ldarg.1
      IL_0001:  ldarg.2
      IL_0002:  ldstr      " "
      IL_0007:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string,
                                                                        string)
      IL_000c:  ret
    } // end of method '<>c'::'<Main>b__9_0'

    .method assembly hidebysig instance void 
            '<Main>b__9_1'(string x) cil managed
    {
      // Code size       13 (0xd)
      .maxstack  8
      IL_0000:  ldarg.1
      IL_0001:  ldarg.1
      IL_0002:  call       string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_0007:  call       void Program::Say(object)
      IL_000c:  ret
    } // end of method '<>c'::'<Main>b__9_1'

  } // end of class '<>c'

  .class auto ansi sealed nested private beforefieldinit '<>c__DisplayClass9_0'
         extends [System.Runtime]System.ValueType
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public class Vec`1<valuetype Key`2<string,valuetype Suit>> vec
  } // end of class '<>c__DisplayClass9_0'

  .class auto ansi sealed nested private beforefieldinit '<Map>d__1`2'<T,U>
         extends [System.Runtime]System.Object
         implements class [System.Runtime]System.Collections.Generic.IEnumerable`1<!U>,
                    [System.Runtime]System.Collections.IEnumerable,
                    class [System.Runtime]System.Collections.Generic.IEnumerator`1<!U>,
                    [System.Runtime]System.Collections.IEnumerator,
                    [System.Runtime]System.IDisposable
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field private int32 '<>1__state'
    .field private !U '<>2__current'
    .field private int32 '<>l__initialThreadId'
    .field private class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T> xs
    .field public class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T> '<>3__xs'
    .field private class [System.Runtime]System.Func`2<!T,!U> f
    .field public class [System.Runtime]System.Func`2<!T,!U> '<>3__f'
    .field private class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T> '<>7__wrap1'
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
      IL_0008:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
      IL_000d:  ldarg.0
      IL_000e:  call       int32 [System.Runtime]System.Environment::get_CurrentManagedThreadId()
      IL_0013:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>l__initialThreadId'
      IL_0018:  ret
    } // end of method '<Map>d__1`2'::.ctor

    .method private hidebysig newslot virtual final 
            instance void  System.IDisposable.Dispose() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.IDisposable::Dispose
      // Code size       42 (0x2a)
      .maxstack  2
      .locals init (int32 V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
      IL_0006:  stloc.0
      IL_0007:  ldloc.0
      IL_0008:  ldc.i4.s   -3
      IL_000a:  beq.s      IL_0010

      IL_000c:  ldloc.0
      IL_000d:  ldc.i4.1
      IL_000e:  bne.un.s   IL_001a

      IL_0010:  nop
      .try
      {
        IL_0011:  leave.s    IL_001a

      }  // end .try
      finally
      {
        IL_0013:  ldarg.0
        IL_0014:  call       instance void class Program/'<Map>d__1`2'<!T,!U>::'<>m__Finally1'()
        IL_0019:  endfinally
      }  // end handler
      IL_001a:  ldarg.0
      IL_001b:  ldnull
      IL_001c:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Map>d__1`2'<!T,!U>::'<>7__wrap1'
      IL_0021:  ldarg.0
      IL_0022:  ldc.i4.s   -2
      IL_0024:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
      IL_0029:  ret
    } // end of method '<Map>d__1`2'::System.IDisposable.Dispose

    .method private hidebysig newslot virtual final 
            instance bool  MoveNext() cil managed
    {
      .override [System.Runtime]System.Collections.IEnumerator::MoveNext
      // Code size       140 (0x8c)
      .maxstack  3
      .locals init (bool V_0,
               int32 V_1,
               !T V_2)
      .try
      {
        IL_0000:  ldarg.0
        IL_0001:  ldfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
        IL_0006:  stloc.1
        IL_0007:  ldloc.1
        IL_0008:  brfalse.s  IL_0012

        IL_000a:  ldloc.1
        IL_000b:  ldc.i4.1
        IL_000c:  beq.s      IL_005d

        IL_000e:  ldc.i4.0
        IL_000f:  stloc.0
        IL_0010:  leave.s    IL_008a

        IL_0012:  ldarg.0
        IL_0013:  ldc.i4.m1
        IL_0014:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
        IL_0019:  ldarg.0
        IL_001a:  ldarg.0
        IL_001b:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerable`1<!0> class Program/'<Map>d__1`2'<!T,!U>::xs
        IL_0020:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<!T>::GetEnumerator()
        IL_0025:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Map>d__1`2'<!T,!U>::'<>7__wrap1'
        IL_002a:  ldarg.0
        IL_002b:  ldc.i4.s   -3
        IL_002d:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
        IL_0032:  br.s       IL_0065

        IL_0034:  ldarg.0
        IL_0035:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Map>d__1`2'<!T,!U>::'<>7__wrap1'
        IL_003a:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!T>::get_Current()
        IL_003f:  stloc.2
        IL_0040:  ldarg.0
        IL_0041:  ldarg.0
        IL_0042:  ldfld      class [System.Runtime]System.Func`2<!0,!1> class Program/'<Map>d__1`2'<!T,!U>::f
        IL_0047:  ldloc.2
        IL_0048:  callvirt   instance !1 class [System.Runtime]System.Func`2<!T,!U>::Invoke(!0)
        IL_004d:  stfld      !1 class Program/'<Map>d__1`2'<!T,!U>::'<>2__current'
        IL_0052:  ldarg.0
        IL_0053:  ldc.i4.1
        IL_0054:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
        IL_0059:  ldc.i4.1
        IL_005a:  stloc.0
        IL_005b:  leave.s    IL_008a

        IL_005d:  ldarg.0
        IL_005e:  ldc.i4.s   -3
        IL_0060:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
        IL_0065:  ldarg.0
        IL_0066:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Map>d__1`2'<!T,!U>::'<>7__wrap1'
        IL_006b:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
        IL_0070:  brtrue.s   IL_0034

        IL_0072:  ldarg.0
        IL_0073:  call       instance void class Program/'<Map>d__1`2'<!T,!U>::'<>m__Finally1'()
        IL_0078:  ldarg.0
        IL_0079:  ldnull
        IL_007a:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Map>d__1`2'<!T,!U>::'<>7__wrap1'
        IL_007f:  ldc.i4.0
        IL_0080:  stloc.0
        IL_0081:  leave.s    IL_008a

      }  // end .try
      fault
      {
        IL_0083:  ldarg.0
        IL_0084:  call       instance void class Program/'<Map>d__1`2'<!T,!U>::System.IDisposable.Dispose()
        IL_0089:  endfinally
      }  // end handler
      IL_008a:  ldloc.0
      IL_008b:  ret
    } // end of method '<Map>d__1`2'::MoveNext

    .method private hidebysig instance void 
            '<>m__Finally1'() cil managed
    {
      // Code size       27 (0x1b)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldc.i4.m1
      IL_0002:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
      IL_0007:  ldarg.0
      IL_0008:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Map>d__1`2'<!T,!U>::'<>7__wrap1'
      IL_000d:  brfalse.s  IL_001a

      IL_000f:  ldarg.0
      IL_0010:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class Program/'<Map>d__1`2'<!T,!U>::'<>7__wrap1'
      IL_0015:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_001a:  ret
    } // end of method '<Map>d__1`2'::'<>m__Finally1'

    .method private hidebysig newslot specialname virtual final 
            instance !U  'System.Collections.Generic.IEnumerator<U>.get_Current'() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override  method instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!U>::get_Current()
      // Code size       7 (0x7)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      !1 class Program/'<Map>d__1`2'<!T,!U>::'<>2__current'
      IL_0006:  ret
    } // end of method '<Map>d__1`2'::'System.Collections.Generic.IEnumerator<U>.get_Current'

    .method private hidebysig newslot virtual final 
            instance void  System.Collections.IEnumerator.Reset() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.Collections.IEnumerator::Reset
      // Code size       6 (0x6)
      .maxstack  8
      IL_0000:  newobj     instance void [System.Runtime]System.NotSupportedException::.ctor()
      IL_0005:  throw
    } // end of method '<Map>d__1`2'::System.Collections.IEnumerator.Reset

    .method private hidebysig newslot specialname virtual final 
            instance object  System.Collections.IEnumerator.get_Current() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .override [System.Runtime]System.Collections.IEnumerator::get_Current
      // Code size       12 (0xc)
      .maxstack  8
      IL_0000:  ldarg.0
      IL_0001:  ldfld      !1 class Program/'<Map>d__1`2'<!T,!U>::'<>2__current'
      IL_0006:  box        !U
      IL_000b:  ret
    } // end of method '<Map>d__1`2'::System.Collections.IEnumerator.get_Current

    .method private hidebysig newslot virtual final 
            instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!U> 
            'System.Collections.Generic.IEnumerable<U>.GetEnumerator'() cil managed
    {
      .custom instance void [System.Runtime]System.Diagnostics.DebuggerHiddenAttribute::.ctor() = ( 01 00 00 00 ) 
      .param [0]
      .custom instance void [System.Runtime]System.Runtime.CompilerServices.NullableAttribute::.ctor(uint8[]) = ( 01 00 02 00 00 00 01 00 00 00 ) 
      .override  method instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<!U>::GetEnumerator()
      // Code size       67 (0x43)
      .maxstack  2
      .locals init (class Program/'<Map>d__1`2'<!T,!U> V_0)
      IL_0000:  ldarg.0
      IL_0001:  ldfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
      IL_0006:  ldc.i4.s   -2
      IL_0008:  bne.un.s   IL_0022

      IL_000a:  ldarg.0
      IL_000b:  ldfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>l__initialThreadId'
      IL_0010:  call       int32 [System.Runtime]System.Environment::get_CurrentManagedThreadId()
      IL_0015:  bne.un.s   IL_0022

      IL_0017:  ldarg.0
      IL_0018:  ldc.i4.0
      IL_0019:  stfld      int32 class Program/'<Map>d__1`2'<!T,!U>::'<>1__state'
      IL_001e:  ldarg.0
      IL_001f:  stloc.0
      IL_0020:  br.s       IL_0029

      IL_0022:  ldc.i4.0
      IL_0023:  newobj     instance void class Program/'<Map>d__1`2'<!T,!U>::.ctor(int32)
      IL_0028:  stloc.0
      IL_0029:  ldloc.0
      IL_002a:  ldarg.0
      IL_002b:  ldfld      class [System.Runtime]System.Collections.Generic.IEnumerable`1<!0> class Program/'<Map>d__1`2'<!T,!U>::'<>3__xs'
      IL_0030:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerable`1<!0> class Program/'<Map>d__1`2'<!T,!U>::xs
      IL_0035:  ldloc.0
      IL_0036:  ldarg.0
      IL_0037:  ldfld      class [System.Runtime]System.Func`2<!0,!1> class Program/'<Map>d__1`2'<!T,!U>::'<>3__f'
      IL_003c:  stfld      class [System.Runtime]System.Func`2<!0,!1> class Program/'<Map>d__1`2'<!T,!U>::f
      IL_0041:  ldloc.0
      IL_0042:  ret
    } // end of method '<Map>d__1`2'::'System.Collections.Generic.IEnumerable<U>.GetEnumerator'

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
      IL_0001:  call       instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!1> class Program/'<Map>d__1`2'<!T,!U>::'System.Collections.Generic.IEnumerable<U>.GetEnumerator'()
      IL_0006:  ret
    } // end of method '<Map>d__1`2'::System.Collections.IEnumerable.GetEnumerator

    .property instance callconv(8) !U 'System.Collections.Generic.IEnumerator<U>.Current'()
    {
      .get instance !U Program/'<Map>d__1`2'::'System.Collections.Generic.IEnumerator<U>.get_Current'()
    } // end of property '<Map>d__1`2'::'System.Collections.Generic.IEnumerator<U>.Current'
    .property instance callconv(8) object
            System.Collections.IEnumerator.Current()
    {
      .get instance object Program/'<Map>d__1`2'::System.Collections.IEnumerator.get_Current()
    } // end of property '<Map>d__1`2'::System.Collections.IEnumerator.Current
  } // end of class '<Map>d__1`2'

  .method private hidebysig static void  Say(object x) cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       void [System.Console]System.Console::WriteLine(object)
    IL_0006:  ret
  } // end of method Program::Say

  .method private hidebysig static class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!U> 
          Map<T,U>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T> xs,
                   class [System.Runtime]System.Func`2<!!T,!!U> f) cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IteratorStateMachineAttribute::.ctor(class [System.Runtime]System.Type) = ( 01 00 13 50 72 6F 67 72 61 6D 2B 3C 4D 61 70 3E   // ...Program+<Map>
                                                                                                                                                      64 5F 5F 31 60 32 00 00 )                         // d__1`2..
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       22 (0x16)
    .maxstack  8
    IL_0000:  ldc.i4.s   -2
    IL_0002:  newobj     instance void class Program/'<Map>d__1`2'<!!T,!!U>::.ctor(int32)
    IL_0007:  dup
    IL_0008:  ldarg.0
    IL_0009:  stfld      class [System.Runtime]System.Collections.Generic.IEnumerable`1<!0> class Program/'<Map>d__1`2'<!!T,!!U>::'<>3__xs'
    IL_000e:  dup
    IL_000f:  ldarg.1
    IL_0010:  stfld      class [System.Runtime]System.Func`2<!0,!1> class Program/'<Map>d__1`2'<!!T,!!U>::'<>3__f'
    IL_0015:  ret
  } // end of method Program::Map

  .method private hidebysig static !!A  Fold<T,A>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T> xs,
                                                  !!A a,
                                                  class [System.Runtime]System.Func`3<!!A,!!T,!!A> f) cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.ExtensionAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       48 (0x30)
    .maxstack  3
    .locals init (class [System.Runtime]System.Collections.Generic.IEnumerator`1<!!T> V_0,
             !!T V_1)
    IL_0000:  ldarg.0
    IL_0001:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerator`1<!0> class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!T>::GetEnumerator()
    IL_0006:  stloc.0
    .try
    {
      IL_0007:  br.s       IL_001a

      IL_0009:  ldloc.0
      IL_000a:  callvirt   instance !0 class [System.Runtime]System.Collections.Generic.IEnumerator`1<!!T>::get_Current()
      IL_000f:  stloc.1
      IL_0010:  ldarg.2
      IL_0011:  ldarg.1
      IL_0012:  ldloc.1
      IL_0013:  callvirt   instance !2 class [System.Runtime]System.Func`3<!!A,!!T,!!A>::Invoke(!0,
                                                                                                !1)
      IL_0018:  starg.s    a
      IL_001a:  ldloc.0
      IL_001b:  callvirt   instance bool [System.Runtime]System.Collections.IEnumerator::MoveNext()
      IL_0020:  brtrue.s   IL_0009

      IL_0022:  leave.s    IL_002e

    }  // end .try
    finally
    {
      IL_0024:  ldloc.0
      IL_0025:  brfalse.s  IL_002d

      IL_0027:  ldloc.0
      IL_0028:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_002d:  endfinally
    }  // end handler
    IL_002e:  ldarg.1
    IL_002f:  ret
  } // end of method Program::Fold

  .method private hidebysig static !!N  Hop<(class INode`2<!!N,!!E>) N,(class IEdge`2<!!N,!!E>) E>(!!N n) cil managed
  {
    // Code size       56 (0x38)
    .maxstack  1
    .locals init (!!E V_0,
             !!N V_1)
    IL_0000:  ldarga.s   n
    IL_0002:  constrained. !!N
    IL_0008:  callvirt   instance !1 class INode`2<!!N,!!E>::get_Out()
    IL_000d:  stloc.0
    IL_000e:  ldloca.s   V_0
    IL_0010:  constrained. !!E
    IL_0016:  callvirt   instance !0 class IEdge`2<!!N,!!E>::get_To()
    IL_001b:  stloc.1
    IL_001c:  ldloca.s   V_1
    IL_001e:  constrained. !!N
    IL_0024:  callvirt   instance !1 class INode`2<!!N,!!E>::get_Out()
    IL_0029:  stloc.0
    IL_002a:  ldloca.s   V_0
    IL_002c:  constrained. !!E
    IL_0032:  callvirt   instance !0 class IEdge`2<!!N,!!E>::get_To()
    IL_0037:  ret
  } // end of method Program::Hop

  .method private hidebysig static string 
          Use<([System.Runtime]System.IDisposable) D>(!!D d) cil managed
  {
    // Code size       53 (0x35)
    .maxstack  1
    .locals init (!!D V_0,
             string V_1)
    IL_0000:  ldarg.0
    IL_0001:  stloc.0
    .try
    {
      IL_0002:  ldarg.0
      IL_0003:  box        !!D
      IL_0008:  brtrue.s   IL_000d

      IL_000a:  ldnull
      IL_000b:  br.s       IL_001a

      IL_000d:  ldarga.s   d
      IL_000f:  constrained. !!D
      IL_0015:  callvirt   instance string [System.Runtime]System.Object::ToString()
      IL_001a:  stloc.1
      IL_001b:  leave.s    IL_0033

    }  // end .try
    finally
    {
      IL_001d:  ldloc.0
      IL_001e:  box        !!D
      IL_0023:  brfalse.s  IL_0032

      IL_0025:  ldloca.s   V_0
      IL_0027:  constrained. !!D
      IL_002d:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_0032:  endfinally
    }  // end handler
    IL_0033:  ldloc.1
    IL_0034:  ret
  } // end of method Program::Use

  .method private hidebysig static !!D  Join<([System.Runtime]System.Delegate) D>(!!D a,
                                                                                  !!D b) cil managed
  {
    // Code size       23 (0x17)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  box        !!D
    IL_0006:  ldarg.1
    IL_0007:  box        !!D
    IL_000c:  call       class [System.Runtime]System.Delegate [System.Runtime]System.Delegate::Combine(class [System.Runtime]System.Delegate,
                                                                                                        class [System.Runtime]System.Delegate)
    IL_0011:  unbox.any  !!D
    IL_0016:  ret
  } // end of method Program::Join

  .method private hidebysig static !!T  Pick<valuetype .ctor (class [System.Runtime]System.ValueType modreq([System.Runtime]System.Runtime.InteropServices.UnmanagedType)) T>(bool first,
                                                                                                                                                                              !!T a,
                                                                                                                                                                              [in] !!T& b) cil managed
  {
    .param type T 
      .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsUnmanagedAttribute::.ctor() = ( 01 00 00 00 ) 
    .param [3]
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       12 (0xc)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  brtrue.s   IL_000a

    IL_0003:  ldarg.2
    IL_0004:  ldobj      !!T
    IL_0009:  ret

    IL_000a:  ldarg.1
    IL_000b:  ret
  } // end of method Program::Pick

  .method private hidebysig static !!B  Up<B,class (!!B) D>(!!D d,
                                                            !!B b) cil managed
  {
    // Code size       22 (0x16)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  box        !!D
    IL_0006:  unbox.any  !!B
    IL_000b:  dup
    IL_000c:  box        !!B
    IL_0011:  brtrue.s   IL_0015

    IL_0013:  pop
    IL_0014:  ldarg.1
    IL_0015:  ret
  } // end of method Program::Up

  .method private hidebysig static bool  Same<class T>(!!T a,
                                                       !!T b) cil managed
  {
    // Code size       15 (0xf)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  box        !!T
    IL_0006:  ldarg.1
    IL_0007:  box        !!T
    IL_000c:  ceq
    IL_000e:  ret
  } // end of method Program::Same

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       693 (0x2b5)
    .maxstack  5
    .locals init (valuetype Program/'<>c__DisplayClass9_0' V_0,
             class Table`2<valuetype Key`2<string,valuetype Suit>,class Vec`1<valuetype [System.Runtime]System.Nullable`1<float64>>> V_1,
             valuetype [System.Runtime]System.Nullable`1<valuetype Suit> V_2,
             valuetype Vec`1/Cursor<valuetype Key`2<string,valuetype Suit>> V_3,
             valuetype Key`2<string,valuetype Suit> V_4,
             class Vec`1<valuetype [System.Runtime]System.Nullable`1<float64>> V_5,
             valuetype [System.Runtime]System.Nullable`1<float64> V_6,
             valuetype Town V_7,
             valuetype Show V_8,
             valuetype Guard`1<int32> V_9,
             float32 V_10,
             float32 V_11,
             bool V_12)
    IL_0000:  ldloca.s   V_0
    IL_0002:  newobj     instance void class Vec`1<valuetype Key`2<string,valuetype Suit>>::.ctor()
    IL_0007:  dup
    IL_0008:  ldstr      "a"
    IL_000d:  ldc.i4.1
    IL_000e:  conv.i8
    IL_000f:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<valuetype Suit>::.ctor(!0)
    IL_0014:  newobj     instance void valuetype Key`2<string,valuetype Suit>::.ctor(!0,
                                                                                     valuetype [System.Runtime]System.Nullable`1<!1>)
    IL_0019:  callvirt   instance void class Vec`1<valuetype Key`2<string,valuetype Suit>>::Add(!0)
    IL_001e:  dup
    IL_001f:  ldstr      "b"
    IL_0024:  ldloca.s   V_2
    IL_0026:  initobj    valuetype [System.Runtime]System.Nullable`1<valuetype Suit>
    IL_002c:  ldloc.2
    IL_002d:  newobj     instance void valuetype Key`2<string,valuetype Suit>::.ctor(!0,
                                                                                     valuetype [System.Runtime]System.Nullable`1<!1>)
    IL_0032:  callvirt   instance void class Vec`1<valuetype Key`2<string,valuetype Suit>>::Add(!0)
    IL_0037:  dup
    IL_0038:  ldstr      "a"
    IL_003d:  ldc.i4.1
    IL_003e:  conv.i8
    IL_003f:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<valuetype Suit>::.ctor(!0)
    IL_0044:  newobj     instance void valuetype Key`2<string,valuetype Suit>::.ctor(!0,
                                                                                     valuetype [System.Runtime]System.Nullable`1<!1>)
    IL_0049:  callvirt   instance void class Vec`1<valuetype Key`2<string,valuetype Suit>>::Add(!0)
    IL_004e:  stfld      class Vec`1<valuetype Key`2<string,valuetype Suit>> Program/'<>c__DisplayClass9_0'::vec
    IL_0053:  newobj     instance void class Table`2<valuetype Key`2<string,valuetype Suit>,class Vec`1<valuetype [System.Runtime]System.Nullable`1<float64>>>::.ctor()
    IL_0058:  stloc.1
    IL_0059:  ldloc.0
    IL_005a:  ldfld      class Vec`1<valuetype Key`2<string,valuetype Suit>> Program/'<>c__DisplayClass9_0'::vec
    IL_005f:  callvirt   instance valuetype Vec`1/Cursor<!0> class Vec`1<valuetype Key`2<string,valuetype Suit>>::GetEnumerator()
    IL_0064:  stloc.3
    .try
    {
      IL_0065:  br         IL_010a

      IL_006a:  ldloca.s   V_3
      IL_006c:  call       instance !0 valuetype Vec`1/Cursor<valuetype Key`2<string,valuetype Suit>>::get_Current()
      IL_0071:  stloc.s    V_4
      IL_0073:  ldloc.1
      IL_0074:  ldloc.s    V_4
      IL_0076:  ldloca.s   V_5
      IL_0078:  callvirt   instance bool class Table`2<valuetype Key`2<string,valuetype Suit>,class Vec`1<valuetype [System.Runtime]System.Nullable`1<float64>>>::TryGet(!0,
                                                                                                                                                                         !1&)
      IL_007d:  brtrue.s   IL_008f

      IL_007f:  ldloc.1
      IL_0080:  ldloc.s    V_4
      IL_0082:  newobj     instance void class Vec`1<valuetype [System.Runtime]System.Nullable`1<float64>>::.ctor()
      IL_0087:  dup
      IL_0088:  stloc.s    V_5
      IL_008a:  callvirt   instance void class Table`2<valuetype Key`2<string,valuetype Suit>,class Vec`1<valuetype [System.Runtime]System.Nullable`1<float64>>>::Put(!0,
                                                                                                                                                                      !1)
      IL_008f:  ldloc.s    V_5
      IL_0091:  ldloc.s    V_5
      IL_0093:  callvirt   instance int32 class Vec`1<valuetype [System.Runtime]System.Nullable`1<float64>>::get_Count()
      IL_0098:  ldc.i4.0
      IL_0099:  bgt.s      IL_00ab

      IL_009b:  ldc.r8     1.5
      IL_00a4:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<float64>::.ctor(!0)
      IL_00a9:  br.s       IL_00b5

      IL_00ab:  ldloca.s   V_6
      IL_00ad:  initobj    valuetype [System.Runtime]System.Nullable`1<float64>
      IL_00b3:  ldloc.s    V_6
      IL_00b5:  callvirt   instance void class Vec`1<valuetype [System.Runtime]System.Nullable`1<float64>>::Add(!0)
      IL_00ba:  ldloc.s    V_5
      IL_00bc:  ldsfld     class [System.Runtime]System.Func`2<valuetype [System.Runtime]System.Nullable`1<float64>,string> Program/'<>c'::'<>9__9_3'
      IL_00c1:  dup
      IL_00c2:  brtrue.s   IL_00db

      IL_00c4:  pop
      IL_00c5:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
      IL_00ca:  ldftn      instance string Program/'<>c'::'<Main>b__9_3'(valuetype [System.Runtime]System.Nullable`1<float64>)
      IL_00d0:  newobj     instance void class [System.Runtime]System.Func`2<valuetype [System.Runtime]System.Nullable`1<float64>,string>::.ctor(object,
                                                                                                                                                 native int)
      IL_00d5:  dup
      IL_00d6:  stsfld     class [System.Runtime]System.Func`2<valuetype [System.Runtime]System.Nullable`1<float64>,string> Program/'<>c'::'<>9__9_3'
      IL_00db:  call       class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!1> Program::Map<valuetype [System.Runtime]System.Nullable`1<float64>,string>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0>,
                                                                                                                                                                         class [System.Runtime]System.Func`2<!!0,!!1>)
      IL_00e0:  ldstr      ""
      IL_00e5:  ldsfld     class [System.Runtime]System.Func`3<string,string,string> Program/'<>O'::'<0>__Concat'
      IL_00ea:  dup
      IL_00eb:  brtrue.s   IL_0100

      IL_00ed:  pop
      IL_00ee:  ldnull
      IL_00ef:  ldftn      string [System.Runtime]System.String::Concat(string,
                                                                        string)
      IL_00f5:  newobj     instance void class [System.Runtime]System.Func`3<string,string,string>::.ctor(object,
                                                                                                          native int)
      IL_00fa:  dup
      IL_00fb:  stsfld     class [System.Runtime]System.Func`3<string,string,string> Program/'<>O'::'<0>__Concat'
      IL_0100:  call       !!1 Program::Fold<string,string>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0>,
                                                            !!1,
                                                            class [System.Runtime]System.Func`3<!!1,!!0,!!1>)
      IL_0105:  call       void Program::Say(object)
      IL_010a:  ldloca.s   V_3
      IL_010c:  call       instance bool valuetype Vec`1/Cursor<valuetype Key`2<string,valuetype Suit>>::MoveNext()
      IL_0111:  brtrue     IL_006a

      IL_0116:  leave.s    IL_0126

    }  // end .try
    finally
    {
      IL_0118:  ldloca.s   V_3
      IL_011a:  constrained. valuetype Vec`1/Cursor<valuetype Key`2<string,valuetype Suit>>
      IL_0120:  callvirt   instance void [System.Runtime]System.IDisposable::Dispose()
      IL_0125:  endfinally
    }  // end handler
    IL_0126:  newobj     instance void class Oak`1<char>::.ctor()
    IL_012b:  dup
    IL_012c:  ldc.i4.s   109
    IL_012e:  stfld      !1 class Tree`2<class Oak`1<char>,char>::item
    IL_0133:  ldc.i4.s   122
    IL_0135:  callvirt   instance !0 class Tree`2<class Oak`1<char>,char>::With(!1)
    IL_013a:  ldc.i4.s   97
    IL_013c:  callvirt   instance !0 class Tree`2<class Oak`1<char>,char>::With(!1)
    IL_0141:  ldc.i4.s   99
    IL_0143:  callvirt   instance !0 class Tree`2<class Oak`1<char>,char>::With(!1)
    IL_0148:  callvirt   instance class [System.Runtime]System.Collections.Generic.IEnumerable`1<string> class Tree`2<class Oak`1<char>,char>::Walk()
    IL_014d:  ldstr      ""
    IL_0152:  ldsfld     class [System.Runtime]System.Func`3<string,string,string> Program/'<>c'::'<>9__9_0'
    IL_0157:  dup
    IL_0158:  brtrue.s   IL_0171

    IL_015a:  pop
    IL_015b:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0160:  ldftn      instance string Program/'<>c'::'<Main>b__9_0'(string,
                                                                       string)
    IL_0166:  newobj     instance void class [System.Runtime]System.Func`3<string,string,string>::.ctor(object,
                                                                                                        native int)
    IL_016b:  dup
    IL_016c:  stsfld     class [System.Runtime]System.Func`3<string,string,string> Program/'<>c'::'<>9__9_0'
    IL_0171:  call       !!1 Program::Fold<string,string>(class [System.Runtime]System.Collections.Generic.IEnumerable`1<!!0>,
                                                          !!1,
                                                          class [System.Runtime]System.Func`3<!!1,!!0,!!1>)
    IL_0176:  call       void Program::Say(object)
    IL_017b:  ldloca.s   V_7
    IL_017d:  initobj    Town
    IL_0183:  ldloc.s    V_7
    IL_0185:  call       !!0 Program::Hop<valuetype Town,valuetype Road>(!!0)
    IL_018a:  ldfld      int32 Town::n
    IL_018f:  box        [System.Runtime]System.Int32
    IL_0194:  call       void Program::Say(object)
    IL_0199:  ldc.i4.1
    IL_019a:  newobj     instance void class Leaf`1<int32>::.ctor(!0)
    IL_019f:  ldstr      "s"
    IL_01a4:  newobj     instance void class Leaf`1<string>::.ctor(!0)
    IL_01a9:  ldc.i4.2
    IL_01aa:  conv.u1
    IL_01ab:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<uint8>::.ctor(!0)
    IL_01b0:  newobj     instance void class Leaf`1<valuetype [System.Runtime]System.Nullable`1<uint8>>::.ctor(!0)
    IL_01b5:  newobj     instance void class Both`2<string,valuetype [System.Runtime]System.Nullable`1<uint8>>::.ctor(class Expr`1<!0>,
                                                                                                                      class Expr`1<!1>)
    IL_01ba:  newobj     instance void class Both`2<int32,class [System.Runtime]System.Func`2<string,valuetype [System.Runtime]System.Nullable`1<uint8>>>::.ctor(class Expr`1<!0>,
                                                                                                                                                                 class Expr`1<!1>)
    IL_01bf:  ldloca.s   V_8
    IL_01c1:  initobj    Show
    IL_01c7:  ldloc.s    V_8
    IL_01c9:  box        Show
    IL_01ce:  callvirt   instance !!0 class Both`2<int32,class [System.Runtime]System.Func`2<string,valuetype [System.Runtime]System.Nullable`1<uint8>>>::Fold<string>(class IFold`1<!!0>)
    IL_01d3:  call       void Program::Say(object)
    IL_01d8:  ldloca.s   V_9
    IL_01da:  initobj    valuetype Guard`1<int32>
    IL_01e0:  ldloca.s   V_9
    IL_01e2:  ldc.i4.3
    IL_01e3:  stfld      !0 valuetype Guard`1<int32>::name
    IL_01e8:  ldloc.s    V_9
    IL_01ea:  call       string Program::Use<valuetype Guard`1<int32>>(!!0)
    IL_01ef:  ldnull
    IL_01f0:  call       string Program::Use<class [System.Runtime]System.IDisposable>(!!0)
    IL_01f5:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_01fa:  call       void Program::Say(object)
    IL_01ff:  ldsfld     class [System.Runtime]System.Action`1<string> Program/'<>O'::'<1>__Say'
    IL_0204:  dup
    IL_0205:  brtrue.s   IL_021a

    IL_0207:  pop
    IL_0208:  ldnull
    IL_0209:  ldftn      void Program::Say(object)
    IL_020f:  newobj     instance void class [System.Runtime]System.Action`1<string>::.ctor(object,
                                                                                            native int)
    IL_0214:  dup
    IL_0215:  stsfld     class [System.Runtime]System.Action`1<string> Program/'<>O'::'<1>__Say'
    IL_021a:  ldsfld     class [System.Runtime]System.Action`1<string> Program/'<>c'::'<>9__9_1'
    IL_021f:  dup
    IL_0220:  brtrue.s   IL_0239

    IL_0222:  pop
    IL_0223:  ldsfld     class Program/'<>c' Program/'<>c'::'<>9'
    IL_0228:  ldftn      instance void Program/'<>c'::'<Main>b__9_1'(string)
    IL_022e:  newobj     instance void class [System.Runtime]System.Action`1<string>::.ctor(object,
                                                                                            native int)
    IL_0233:  dup
    IL_0234:  stsfld     class [System.Runtime]System.Action`1<string> Program/'<>c'::'<>9__9_1'
    IL_0239:  call       !!0 Program::Join<class [System.Runtime]System.Action`1<string>>(!!0,
                                                                                          !!0)
    IL_023e:  ldstr      "go"
    IL_0243:  callvirt   instance void class [System.Runtime]System.Action`1<string>::Invoke(!0)
    IL_0248:  ldc.i4.0
    IL_0249:  ldc.r4     1.5
    IL_024e:  ldc.r4     2.5
    IL_0253:  stloc.s    V_10
    IL_0255:  ldloca.s   V_10
    IL_0257:  call       !!0 Program::Pick<float32>(bool,
                                                    !!0,
                                                    !!0&)
    IL_025c:  stloc.s    V_11
    IL_025e:  ldloca.s   V_11
    IL_0260:  call       instance string [System.Runtime]System.Single::ToString()
    IL_0265:  ldnull
    IL_0266:  ldstr      "up"
    IL_026b:  call       !!0 Program::Up<object,string>(!!1,
                                                        !!0)
    IL_0270:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0275:  ldstr      "a"
    IL_027a:  ldstr      "a"
    IL_027f:  call       bool Program::Same<string>(!!0,
                                                    !!0)
    IL_0284:  stloc.s    V_12
    IL_0286:  ldloca.s   V_12
    IL_0288:  call       instance string [System.Runtime]System.Boolean::ToString()
    IL_028d:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0292:  call       void Program::Say(object)
    IL_0297:  ldc.i4.1
    IL_0298:  conv.i8
    IL_0299:  ldloca.s   V_0
    IL_029b:  call       int32 Program::'<Main>g__Local|9_2'<valuetype Suit>(!!0,
                                                                             valuetype Program/'<>c__DisplayClass9_0'&)
    IL_02a0:  ldc.i4.s   97
    IL_02a2:  ldloca.s   V_0
    IL_02a4:  call       int32 Program::'<Main>g__Local|9_2'<char>(!!0,
                                                                   valuetype Program/'<>c__DisplayClass9_0'&)
    IL_02a9:  add
    IL_02aa:  box        [System.Runtime]System.Int32
    IL_02af:  call       void Program::Say(object)
    IL_02b4:  ret
  } // end of method Program::Main

  .method assembly hidebysig static int32 
          '<Main>g__Local|9_2'<T>(!!T x,
                                  valuetype Program/'<>c__DisplayClass9_0'& A_1) cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       26 (0x1a)
    .maxstack  8
    IL_0000:  ldarg.1
    IL_0001:  ldfld      class Vec`1<valuetype Key`2<string,valuetype Suit>> Program/'<>c__DisplayClass9_0'::vec
    IL_0006:  callvirt   instance int32 class Vec`1<valuetype Key`2<string,valuetype Suit>>::get_Count()
    IL_000b:  ldarga.s   x
    IL_000d:  constrained. !!T
    IL_0013:  callvirt   instance int32 [System.Runtime]System.Object::GetHashCode()
    IL_0018:  add
    IL_0019:  ret
  } // end of method Program::'<Main>g__Local|9_2'

} // end of class Program


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
