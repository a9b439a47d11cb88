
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
.assembly members
{
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilationRelaxationsAttribute::.ctor(int32) = ( 01 00 08 00 00 00 00 00 ) 
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.RuntimeCompatibilityAttribute::.ctor() = ( 01 00 01 00 54 02 16 57 72 61 70 4E 6F 6E 45 78   // ....T..WrapNonEx
                                                                                                                   63 65 70 74 69 6F 6E 54 68 72 6F 77 73 01 )       // ceptionThrows.

  // --- The following custom attribute is added automatically, do not uncomment -------
  //  .custom instance void [System.Runtime]System.Diagnostics.DebuggableAttribute::.ctor(valuetype [System.Runtime]System.Diagnostics.DebuggableAttribute/DebuggingModes) = ( 01 00 02 00 00 00 00 00 ) 

  .hash algorithm 0x00008004
  .ver 0:0:0:0
}
.module members.dll
// MVID: {30e60c01-4c03-4033-aecc-be9f902f1731}
.custom instance void [System.Runtime]System.Runtime.CompilerServices.RefSafetyRulesAttribute::.ctor(int32) = ( 01 00 0B 00 00 00 00 00 ) 
.imagebase 0x00400000
.file alignment 0x00000200
.stackreserve 0x00100000
.subsystem 0x0003       // WINDOWS_CUI
.corflags 0x00000001    //  ILONLY
// Image base: 0x0x7f7b836ef000


// =============== CLASS MEMBERS DECLARATION ===================

.class private abstract auto ansi beforefieldinit Visitor`1<R>
       extends [System.Runtime]System.Object
{
  .method public hidebysig newslot abstract virtual 
          instance !R  Visit<T>(!!T x) cil managed
  {
  } // end of method Visitor`1::Visit

  .method public hidebysig newslot virtual 
          instance string  Bound<(!!U) T,U>(!!T x) cil managed
  {
    // Code size       33 (0x21)
    .maxstack  8
    IL_0000:  ldstr      "base "
    IL_0005:  ldtoken    !!U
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
  } // end of method Visitor`1::Bound

  .method public hidebysig newslot virtual 
          instance class Visitor`1<!R>  Self<T>() cil managed
  {
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ret
  } // end of method Visitor`1::Self

  .method public hidebysig newslot virtual 
          instance string  Same(!R x) cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "R"
    IL_0005:  ret
  } // end of method Visitor`1::Same

  .method public hidebysig newslot virtual 
          instance string  Same(int32 x) cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "int"
    IL_0005:  ret
  } // end of method Visitor`1::Same

  .method public hidebysig newslot virtual 
          instance string  Under<(!R) T>(!!T x) cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "under"
    IL_0005:  ret
  } // end of method Visitor`1::Under

  .method family hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Visitor`1::.ctor

} // end of class Visitor`1

.class private auto ansi beforefieldinit Namer`1<K>
       extends class Visitor`1<string>
{
  .method public hidebysig virtual instance string 
          Visit<T>(!!T x) cil managed
  {
    // Code size       107 (0x6b)
    .maxstack  5
    .locals init (!!T V_0)
    IL_0000:  ldc.i4.5
    IL_0001:  newarr     [System.Runtime]System.String
    IL_0006:  dup
    IL_0007:  ldc.i4.0
    IL_0008:  ldtoken    !K
    IL_000d:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0012:  dup
    IL_0013:  brtrue.s   IL_0019

    IL_0015:  pop
    IL_0016:  ldnull
    IL_0017:  br.s       IL_001e

    IL_0019:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_001e:  stelem.ref
    IL_001f:  dup
    IL_0020:  ldc.i4.1
    IL_0021:  ldstr      ":"
    IL_0026:  stelem.ref
    IL_0027:  dup
    IL_0028:  ldc.i4.2
    IL_0029:  ldtoken    !!T
    IL_002e:  call       class [System.Runtime]System.Type [System.Runtime]System.Type::GetTypeFromHandle(valuetype [System.Runtime]System.RuntimeTypeHandle)
    IL_0033:  dup
    IL_0034:  brtrue.s   IL_003a

    IL_0036:  pop
    IL_0037:  ldnull
    IL_0038:  br.s       IL_003f

    IL_003a:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_003f:  stelem.ref
    IL_0040:  dup
    IL_0041:  ldc.i4.3
    IL_0042:  ldstr      ":"
    IL_0047:  stelem.ref
    IL_0048:  dup
    IL_0049:  ldc.i4.4
    IL_004a:  ldarg.1
    IL_004b:  stloc.0
    IL_004c:  ldloc.0
    IL_004d:  box        !!T
    IL_0052:  brtrue.s   IL_0057

    IL_0054:  ldnull
    IL_0055:  br.s       IL_0064

    IL_0057:  ldloca.s   V_0
    IL_0059:  constrained. !!T
    IL_005f:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0064:  stelem.ref
    IL_0065:  call       string [System.Runtime]System.String::Concat(string[])
    IL_006a:  ret
  } // end of method Namer`1::Visit

  .method public hidebysig virtual instance string 
          Bound<(!!B) A,B>(!!A x) cil managed
  {
    // Code size       54 (0x36)
    .maxstack  4
    .locals init (!!B V_0)
    IL_0000:  ldstr      "namer "
    IL_0005:  ldarg.1
    IL_0006:  box        !!A
    IL_000b:  unbox.any  !!B
    IL_0010:  stloc.0
    IL_0011:  ldloc.0
    IL_0012:  box        !!B
    IL_0017:  brtrue.s   IL_001c

    IL_0019:  ldnull
    IL_001a:  br.s       IL_0029

    IL_001c:  ldloca.s   V_0
    IL_001e:  constrained. !!B
    IL_0024:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0029:  ldarg.0
    IL_002a:  ldarg.1
    IL_002b:  call       instance string class Visitor`1<string>::Bound<!!0,!!1>(!!0)
    IL_0030:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0035:  ret
  } // end of method Namer`1::Bound

  .method public hidebysig newslot virtual 
          instance class Namer`1<!K>  Self<T>() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.PreserveBaseOverridesAttribute::.ctor() = ( 01 00 00 00 ) 
    .override  method instance class Visitor`1<!0> class Visitor`1<string>::Self<[1]>()
    // Code size       2 (0x2)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ret
  } // end of method Namer`1::Self

  .method public hidebysig virtual instance string 
          Under<([System.Runtime]System.String) T>(!!T x) cil managed
  {
    // Code size       17 (0x11)
    .maxstack  8
    IL_0000:  ldstr      "string "
    IL_0005:  ldarg.1
    IL_0006:  box        !!T
    IL_000b:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0010:  ret
  } // end of method Namer`1::Under

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Visitor`1<string>::.ctor()
    IL_0006:  ret
  } // end of method Namer`1::.ctor

} // end of class Namer`1

.class private auto ansi beforefieldinit Middle`1<R>
       extends class Visitor`1<!R>
{
  .method public hidebysig virtual instance !R 
          Visit<T>(!!T x) cil managed
  {
    // Code size       10 (0xa)
    .maxstack  1
    .locals init (!R V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    !R
    IL_0008:  ldloc.0
    IL_0009:  ret
  } // end of method Middle`1::Visit

  .method public hidebysig virtual instance string 
          Same(!R x) cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "middle R"
    IL_0005:  ret
  } // end of method Middle`1::Same

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Visitor`1<!R>::.ctor()
    IL_0006:  ret
  } // end of method Middle`1::.ctor

} // end of class Middle`1

.class private auto ansi beforefieldinit Ints
       extends class Middle`1<int32>
{
  .method public hidebysig virtual instance string 
          Under<([System.Runtime]System.Int32) T>(!!T x) cil managed
  {
    // Code size       26 (0x1a)
    .maxstack  2
    .locals init (!!T V_0)
    IL_0000:  ldstr      "int "
    IL_0005:  ldarg.1
    IL_0006:  stloc.0
    IL_0007:  ldloca.s   V_0
    IL_0009:  constrained. !!T
    IL_000f:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0014:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0019:  ret
  } // end of method Ints::Under

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Middle`1<int32>::.ctor()
    IL_0006:  ret
  } // end of method Ints::.ctor

} // end of class Ints

.class private auto ansi beforefieldinit Nulls
       extends class Middle`1<valuetype [System.Runtime]System.Nullable`1<int32>>
{
  .method public hidebysig virtual instance string 
          Under<(valuetype [System.Runtime]System.Nullable`1<int32>) T>(!!T x) cil managed
  {
    // Code size       26 (0x1a)
    .maxstack  2
    .locals init (!!T V_0)
    IL_0000:  ldstr      "nullable "
    IL_0005:  ldarg.1
    IL_0006:  stloc.0
    IL_0007:  ldloca.s   V_0
    IL_0009:  constrained. !!T
    IL_000f:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0014:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0019:  ret
  } // end of method Nulls::Under

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Middle`1<valuetype [System.Runtime]System.Nullable`1<int32>>::.ctor()
    IL_0006:  ret
  } // end of method Nulls::.ctor

} // end of class Nulls

.class interface private abstract auto ansi beforefieldinit IPair`2<A,B>
{
  .method public hidebysig newslot abstract virtual 
          instance string  F(!A a) cil managed
  {
  } // end of method IPair`2::F

  .method public hidebysig newslot abstract virtual 
          instance string  F(!B b) cil managed
  {
  } // end of method IPair`2::F

  .method public hidebysig newslot abstract virtual 
          instance string  G<T>(!!T t,
                                !A a) cil managed
  {
  } // end of method IPair`2::G

} // end of class IPair`2

.class private auto ansi beforefieldinit Pair`2<A,B>
       extends [System.Runtime]System.Object
       implements class IPair`2<!A,!B>
{
  .method public hidebysig newslot virtual final 
          instance string  F(!A a) cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "A"
    IL_0005:  ret
  } // end of method Pair`2::F

  .method public hidebysig newslot virtual 
          instance string  F(!B b) cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "B"
    IL_0005:  ret
  } // end of method Pair`2::F

  .method private hidebysig newslot virtual final 
          instance string  'IPair<A,B>.G'<T>(!!T t,
                                             !A a) cil managed
  {
    .override  method instance string class IPair`2<!A,!B>::G<[1]>(!!T,
                                                              !0)
    // Code size       63 (0x3f)
    .maxstack  3
    .locals init (!!T V_0,
             !A V_1)
    IL_0000:  ldstr      "G"
    IL_0005:  ldarg.1
    IL_0006:  stloc.0
    IL_0007:  ldloc.0
    IL_0008:  box        !!T
    IL_000d:  brtrue.s   IL_0012

    IL_000f:  ldnull
    IL_0010:  br.s       IL_001f

    IL_0012:  ldloca.s   V_0
    IL_0014:  constrained. !!T
    IL_001a:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_001f:  ldarg.2
    IL_0020:  stloc.1
    IL_0021:  ldloc.1
    IL_0022:  box        !A
    IL_0027:  brtrue.s   IL_002c

    IL_0029:  ldnull
    IL_002a:  br.s       IL_0039

    IL_002c:  ldloca.s   V_1
    IL_002e:  constrained. !A
    IL_0034:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0039:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_003e:  ret
  } // end of method Pair`2::'IPair<A,B>.G'

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Pair`2::.ctor

} // end of class Pair`2

.class private auto ansi beforefieldinit SubPair`2<A,B>
       extends class Pair`2<!A,!B>
{
  .method public hidebysig virtual instance string 
          F(!B b) cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "sub B"
    IL_0005:  ret
  } // end of method SubPair`2::F

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Pair`2<!A,!B>::.ctor()
    IL_0006:  ret
  } // end of method SubPair`2::.ctor

} // end of class SubPair`2

.class interface private abstract auto ansi beforefieldinit IOne`1<T>
{
  .method public hidebysig newslot abstract virtual 
          instance string  F() cil managed
  {
  } // end of method IOne`1::F

} // end of class IOne`1

.class private auto ansi beforefieldinit Lower`1<T>
       extends [System.Runtime]System.Object
       implements class IOne`1<!T>
{
  .method private hidebysig newslot virtual final 
          instance string  'IOne<T>.F'() cil managed
  {
    .override  method instance string class IOne`1<!T>::F()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "lower"
    IL_0005:  ret
  } // end of method Lower`1::'IOne<T>.F'

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Lower`1::.ctor

} // end of class Lower`1

.class private auto ansi beforefieldinit Upper`2<T,U>
       extends class Lower`1<!T>
       implements class IOne`1<!U>
{
  .method private hidebysig newslot virtual final 
          instance string  'IOne<U>.F'() cil managed
  {
    .override  method instance string class IOne`1<!U>::F()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "upper"
    IL_0005:  ret
  } // end of method Upper`2::'IOne<U>.F'

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Lower`1<!T>::.ctor()
    IL_0006:  ret
  } // end of method Upper`2::.ctor

} // end of class Upper`2

.class interface private abstract auto ansi beforefieldinit ITop`1<T>
{
  .method public hidebysig newslot virtual 
          instance string  Who() cil managed
  {
    // Code size       33 (0x21)
    .maxstack  8
    IL_0000:  ldstr      "top "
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
  } // end of method ITop`1::Who

  .method public hidebysig newslot specialname abstract virtual 
          instance int32  get_Count() cil managed
  {
  } // end of method ITop`1::get_Count

  .method public hidebysig newslot specialname abstract virtual 
          instance void  set_Count(int32 'value') cil managed
  {
  } // end of method ITop`1::set_Count

  .method public hidebysig newslot virtual 
          instance void  Bump() cil managed
  {
    // Code size       17 (0x11)
    .maxstack  3
    .locals init (int32 V_0)
    IL_0000:  ldarg.0
    IL_0001:  callvirt   instance int32 class ITop`1<!T>::get_Count()
    IL_0006:  stloc.0
    IL_0007:  ldarg.0
    IL_0008:  ldloc.0
    IL_0009:  ldc.i4.1
    IL_000a:  add
    IL_000b:  callvirt   instance void class ITop`1<!T>::set_Count(int32)
    IL_0010:  ret
  } // end of method ITop`1::Bump

  .property instance callconv(8) int32 Count()
  {
    .get instance int32 ITop`1::get_Count()
    .set instance void ITop`1::set_Count(int32)
  } // end of property ITop`1::Count
} // end of class ITop`1

.class interface private abstract auto ansi beforefieldinit ILeft`1<T>
       implements class ITop`1<!T>
{
  .method private hidebysig virtual final 
          instance string  'ITop<T>.Who'() cil managed
  {
    .override  method instance string class ITop`1<!T>::Who()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "left"
    IL_0005:  ret
  } // end of method ILeft`1::'ITop<T>.Who'

} // end of class ILeft`1

.class interface private abstract auto ansi beforefieldinit IRight`1<T>
       implements class ITop`1<!T>
{
  .method private hidebysig virtual final 
          instance string  'ITop<T>.Who'() cil managed
  {
    .override  method instance string class ITop`1<!T>::Who()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "right"
    IL_0005:  ret
  } // end of method IRight`1::'ITop<T>.Who'

} // end of class IRight`1

.class interface private abstract auto ansi beforefieldinit IBottom`1<T>
       implements class ILeft`1<!T>,
                  class ITop`1<!T>,
                  class IRight`1<!T>
{
  .method private hidebysig virtual final 
          instance string  'ITop<T>.Who'() cil managed
  {
    .override  method instance string class ITop`1<!T>::Who()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "bottom"
    IL_0005:  ret
  } // end of method IBottom`1::'ITop<T>.Who'

} // end of class IBottom`1

.class interface private abstract auto ansi beforefieldinit IAgain`1<T>
       implements class ILeft`1<!T>,
                  class ITop`1<!T>
{
  .method private hidebysig abstract virtual final 
          instance string  'ITop<T>.Who'() cil managed
  {
    .override  method instance string class ITop`1<!T>::Who()
  } // end of method IAgain`1::'ITop<T>.Who'

} // end of class IAgain`1

.class private sequential ansi sealed beforefieldinit Leftist`1<T>
       extends [System.Runtime]System.ValueType
       implements class ILeft`1<!T>,
                  class ITop`1<!T>
{
  .field private int32 '<Count>k__BackingField'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .method public hidebysig newslot specialname virtual final 
          instance int32  get_Count() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.IsReadOnlyAttribute::.ctor() = ( 01 00 00 00 ) 
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32 valuetype Leftist`1<!T>::'<Count>k__BackingField'
    IL_0006:  ret
  } // end of method Leftist`1::get_Count

  .method public hidebysig newslot specialname virtual final 
          instance void  set_Count(int32 'value') cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int32 valuetype Leftist`1<!T>::'<Count>k__BackingField'
    IL_0007:  ret
  } // end of method Leftist`1::set_Count

  .property instance callconv(8) int32 Count()
  {
    .get instance int32 Leftist`1::get_Count()
    .set instance void Leftist`1::set_Count(int32)
  } // end of property Leftist`1::Count
} // end of class Leftist`1

.class private auto ansi beforefieldinit Diamond
       extends [System.Runtime]System.Object
       implements class ILeft`1<int32>,
                  class ITop`1<int32>,
                  class IRight`1<int32>,
                  class IBottom`1<int32>,
                  class IRight`1<string>,
                  class ITop`1<string>,
                  class ITop`1<char>
{
  .field private int32 '<Count>k__BackingField'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .method public hidebysig newslot specialname virtual final 
          instance int32  get_Count() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32 Diamond::'<Count>k__BackingField'
    IL_0006:  ret
  } // end of method Diamond::get_Count

  .method public hidebysig newslot specialname virtual final 
          instance void  set_Count(int32 'value') cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int32 Diamond::'<Count>k__BackingField'
    IL_0007:  ret
  } // end of method Diamond::set_Count

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Diamond::.ctor

  .property instance callconv(8) int32 Count()
  {
    .get instance int32 Diamond::get_Count()
    .set instance void Diamond::set_Count(int32)
  } // end of property Diamond::Count
} // end of class Diamond

.class private auto ansi beforefieldinit Mended
       extends [System.Runtime]System.Object
       implements class IAgain`1<int32>,
                  class ILeft`1<int32>,
                  class ITop`1<int32>
{
  .field private int32 '<Count>k__BackingField'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .method public hidebysig newslot specialname virtual final 
          instance int32  get_Count() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32 Mended::'<Count>k__BackingField'
    IL_0006:  ret
  } // end of method Mended::get_Count

  .method public hidebysig newslot specialname virtual final 
          instance void  set_Count(int32 'value') cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int32 Mended::'<Count>k__BackingField'
    IL_0007:  ret
  } // end of method Mended::set_Count

  .method public hidebysig newslot virtual final 
          instance string  Who() cil managed
  {
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "mended"
    IL_0005:  ret
  } // end of method Mended::Who

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Mended::.ctor

  .property instance callconv(8) int32 Count()
  {
    .get instance int32 Mended::get_Count()
    .set instance void Mended::set_Count(int32)
  } // end of property Mended::Count
} // end of class Mended

.class private auto ansi beforefieldinit Left`1<T>
       extends [System.Runtime]System.Object
       implements class ILeft`1<!T>,
                  class ITop`1<!T>
{
  .field private int32 '<Count>k__BackingField'
  .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
  .method public hidebysig newslot specialname virtual final 
          instance int32  get_Count() cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      int32 class Left`1<!T>::'<Count>k__BackingField'
    IL_0006:  ret
  } // end of method Left`1::get_Count

  .method public hidebysig newslot specialname virtual final 
          instance void  set_Count(int32 'value') cil managed
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    // Code size       8 (0x8)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldarg.1
    IL_0002:  stfld      int32 class Left`1<!T>::'<Count>k__BackingField'
    IL_0007:  ret
  } // end of method Left`1::set_Count

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Left`1::.ctor

  .property instance callconv(8) int32 Count()
  {
    .get instance int32 Left`1::get_Count()
    .set instance void Left`1::set_Count(int32)
  } // end of property Left`1::Count
} // end of class Left`1

.class private auto ansi beforefieldinit Clash`2<T,U>
       extends class Left`1<!T>
       implements class IRight`1<!U>,
                  class ITop`1<!U>
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void class Left`1<!T>::.ctor()
    IL_0006:  ret
  } // end of method Clash`2::.ctor

} // end of class Clash`2

.class interface private abstract auto ansi beforefieldinit INum`1<(class INum`1<!T>) T>
{
  .method public hidebysig specialname static abstract virtual 
          !T  get_Zero() cil managed
  {
  } // end of method INum`1::get_Zero

  .method public hidebysig specialname static abstract virtual 
          !T  op_Addition(!T a,
                          !T b) cil managed
  {
  } // end of method INum`1::op_Addition

  .method public hidebysig static virtual 
          string  Name<U>() cil managed
  {
    // Code size       91 (0x5b)
    .maxstack  4
    .locals init (!T V_0)
    IL_0000:  ldstr      "num "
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
    IL_0031:  constrained. !T
    IL_0037:  call       !0 class INum`1<!T>::get_Zero()
    IL_003c:  stloc.0
    IL_003d:  ldloc.0
    IL_003e:  box        !T
    IL_0043:  brtrue.s   IL_0048

    IL_0045:  ldnull
    IL_0046:  br.s       IL_0055

    IL_0048:  ldloca.s   V_0
    IL_004a:  constrained. !T
    IL_0050:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0055:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string,
                                                                      string)
    IL_005a:  ret
  } // end of method INum`1::Name

  .property callconv(8) !T Zero()
  {
    .get !T INum`1::get_Zero()
  } // end of property INum`1::Zero
} // end of class INum`1

.class interface private abstract auto ansi beforefieldinit INamed`1<(class INamed`1<!T>) T>
       implements class INum`1<!T>
{
  .method private hidebysig static string 
          'INum<T>.Name'<U>() cil managed
  {
    .override  method string class INum`1<!T>::Name<[1]>()
    // Code size       33 (0x21)
    .maxstack  8
    IL_0000:  ldstr      "named "
    IL_0005:  ldtoken    !!U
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
  } // end of method INamed`1::'INum<T>.Name'

} // end of class INamed`1

.class private sequential ansi sealed beforefieldinit Mod
       extends [System.Runtime]System.ValueType
       implements class INum`1<valuetype Mod>
{
  .field public int32 n
  .method public hidebysig specialname static 
          valuetype Mod  get_Zero() cil managed
  {
    .override  method !0 class INum`1<valuetype Mod>::get_Zero()
    // Code size       18 (0x12)
    .maxstack  2
    .locals init (valuetype Mod V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    Mod
    IL_0008:  ldloca.s   V_0
    IL_000a:  ldc.i4.1
    IL_000b:  stfld      int32 Mod::n
    IL_0010:  ldloc.0
    IL_0011:  ret
  } // end of method Mod::get_Zero

  .method public hidebysig specialname static 
          valuetype Mod  op_Addition(valuetype Mod a,
                                     valuetype Mod b) cil managed
  {
    .override  method !0 class INum`1<valuetype Mod>::op_Addition(!0,
                                                                  !0)
    // Code size       30 (0x1e)
    .maxstack  3
    .locals init (valuetype Mod V_0)
    IL_0000:  ldloca.s   V_0
    IL_0002:  initobj    Mod
    IL_0008:  ldloca.s   V_0
    IL_000a:  ldarg.0
    IL_000b:  ldfld      int32 Mod::n
    IL_0010:  ldarg.1
    IL_0011:  ldfld      int32 Mod::n
    IL_0016:  add
    IL_0017:  stfld      int32 Mod::n
    IL_001c:  ldloc.0
    IL_001d:  ret
  } // end of method Mod::op_Addition

  .method public hidebysig virtual instance string 
          ToString() cil managed
  {
    // Code size       22 (0x16)
    .maxstack  8
    IL_0000:  ldstr      "mod"
    IL_0005:  ldarg.0
    IL_0006:  ldflda     int32 Mod::n
    IL_000b:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0010:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0015:  ret
  } // end of method Mod::ToString

  .property callconv(8) valuetype Mod Zero()
  {
    .get valuetype Mod Mod::get_Zero()
  } // end of property Mod::Zero
} // end of class Mod

.class private auto ansi Text`1<K>
       extends [System.Runtime]System.Object
       implements class INamed`1<class Text`1<!K>>,
                  class INum`1<class Text`1<!K>>
{
  .field public string s
  .method private hidebysig specialname rtspecialname static 
          void  .cctor() cil managed
  {
    // Code size       38 (0x26)
    .maxstack  8
    IL_0000:  ldstr      "init "
    IL_0005:  ldtoken    !K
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
    IL_0025:  ret
  } // end of method Text`1::.cctor

  .method private hidebysig specialname static 
          class Text`1<!K>  'INum<Text<K>>.get_Zero'() cil managed
  {
    .override  method !0 class INum`1<class Text`1<!K>>::get_Zero()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  newobj     instance void class Text`1<!K>::.ctor()
    IL_0005:  ret
  } // end of method Text`1::'INum<Text<K>>.get_Zero'

  .method public hidebysig specialname static 
          class Text`1<!K>  op_Addition(class Text`1<!K> a,
                                        class Text`1<!K> b) cil managed
  {
    .override  method !0 class INum`1<class Text`1<!K>>::op_Addition(!0,
                                                                     !0)
    // Code size       29 (0x1d)
    .maxstack  8
    IL_0000:  newobj     instance void class Text`1<!K>::.ctor()
    IL_0005:  dup
    IL_0006:  ldarg.0
    IL_0007:  ldfld      string class Text`1<!K>::s
    IL_000c:  ldarg.1
    IL_000d:  ldfld      string class Text`1<!K>::s
    IL_0012:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0017:  stfld      string class Text`1<!K>::s
    IL_001c:  ret
  } // end of method Text`1::op_Addition

  .method public hidebysig virtual instance string 
          ToString() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldfld      string class Text`1<!K>::s
    IL_0006:  ret
  } // end of method Text`1::ToString

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       18 (0x12)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  ldstr      "t"
    IL_0006:  stfld      string class Text`1<!K>::s
    IL_000b:  ldarg.0
    IL_000c:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0011:  ret
  } // end of method Text`1::.ctor

  .property callconv(8) class Text`1<!K> 'INum<Text<K>>.Zero'()
  {
    .get class Text`1<!K> Text`1::'INum<Text<K>>.get_Zero'()
  } // end of property Text`1::'INum<Text<K>>.Zero'
} // end of class Text`1

.class interface private abstract auto ansi beforefieldinit IMake`1<+ T>
{
  .method public hidebysig static abstract virtual 
          !T  Make() cil managed
  {
  } // end of method IMake`1::Make

  .method public hidebysig static virtual 
          string  Tag() cil managed
  {
    // Code size       33 (0x21)
    .maxstack  8
    IL_0000:  ldstr      "tag "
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
  } // end of method IMake`1::Tag

} // end of class IMake`1

.class private auto ansi beforefieldinit Maker
       extends [System.Runtime]System.Object
       implements class IMake`1<string>
{
  .method public hidebysig static string 
          Make() cil managed
  {
    .override  method !0 class IMake`1<string>::Make()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "made"
    IL_0005:  ret
  } // end of method Maker::Make

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void [System.Runtime]System.Object::.ctor()
    IL_0006:  ret
  } // end of method Maker::.ctor

} // end of class Maker

.class private auto ansi beforefieldinit SubMaker
       extends Maker
{
  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Maker::.ctor()
    IL_0006:  ret
  } // end of method SubMaker::.ctor

} // end of class SubMaker

.class private auto ansi beforefieldinit Remaker
       extends Maker
       implements class IMake`1<object>
{
  .method private hidebysig static object 
          'IMake<System.Object>.Make'() cil managed
  {
    .override  method !0 class IMake`1<object>::Make()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "remade"
    IL_0005:  ret
  } // end of method Remaker::'IMake<System.Object>.Make'

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Maker::.ctor()
    IL_0006:  ret
  } // end of method Remaker::.ctor

} // end of class Remaker

.class private auto ansi beforefieldinit Lowest
       extends Remaker
       implements class IMake`1<string>
{
  .method private hidebysig static string 
          'IMake<System.String>.Make'() cil managed
  {
    .override  method !0 class IMake`1<string>::Make()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "lowest"
    IL_0005:  ret
  } // end of method Lowest::'IMake<System.String>.Make'

  .method public hidebysig specialname rtspecialname 
          instance void  .ctor() cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       instance void Remaker::.ctor()
    IL_0006:  ret
  } // end of method Lowest::.ctor

} // end of class Lowest

.class interface private abstract auto ansi beforefieldinit IFull
       implements class IMake`1<string>
{
  .method private hidebysig static string 
          'IMake<System.String>.Make'() cil managed
  {
    .override  method !0 class IMake`1<string>::Make()
    // Code size       6 (0x6)
    .maxstack  8
    IL_0000:  ldstr      "interface"
    IL_0005:  ret
  } // end of method IFull::'IMake<System.String>.Make'

} // end of class IFull

.class private abstract auto ansi sealed beforefieldinit Program
       extends [System.Runtime]System.Object
{
  .class abstract auto ansi sealed nested private beforefieldinit '<Sum>O__4_0`1'<(class INum`1<!T>) T>
         extends [System.Runtime]System.Object
  {
    .custom instance void [System.Runtime]System.Runtime.CompilerServices.CompilerGeneratedAttribute::.ctor() = ( 01 00 00 00 ) 
    .field public static class [System.Runtime]System.Func`1<string> '<0>__Name'
  } // end of class '<Sum>O__4_0`1'

  .method private hidebysig static void  Say(object x) cil managed
  {
    // Code size       7 (0x7)
    .maxstack  8
    IL_0000:  ldarg.0
    IL_0001:  call       void [System.Console]System.Console::WriteLine(object)
    IL_0006:  ret
  } // end of method Program::Say

  .method private hidebysig static string 
          Both<R>(class Visitor`1<!!R> v) cil managed
  {
    // Code size       33 (0x21)
    .maxstack  4
    .locals init (!!R V_0)
    IL_0000:  ldarg.0
    IL_0001:  ldloca.s   V_0
    IL_0003:  initobj    !!R
    IL_0009:  ldloc.0
    IL_000a:  callvirt   instance string class Visitor`1<!!R>::Same(!0)
    IL_000f:  ldstr      ","
    IL_0014:  ldarg.0
    IL_0015:  ldc.i4.1
    IL_0016:  callvirt   instance string class Visitor`1<!!R>::Same(int32)
    IL_001b:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0020:  ret
  } // end of method Program::Both

  .method private hidebysig static string 
          Both<A,B>(class IPair`2<!!A,!!B> p) cil managed
  {
    // Code size       60 (0x3c)
    .maxstack  5
    .locals init (!!A V_0,
             !!B V_1)
    IL_0000:  ldarg.0
    IL_0001:  ldloca.s   V_0
    IL_0003:  initobj    !!A
    IL_0009:  ldloc.0
    IL_000a:  callvirt   instance string class IPair`2<!!A,!!B>::F(!0)
    IL_000f:  ldarg.0
    IL_0010:  ldloca.s   V_1
    IL_0012:  initobj    !!B
    IL_0018:  ldloc.1
    IL_0019:  callvirt   instance string class IPair`2<!!A,!!B>::F(!1)
    IL_001e:  ldarg.0
    IL_001f:  ldc.r8     1.5
    IL_0028:  ldloca.s   V_0
    IL_002a:  initobj    !!A
    IL_0030:  ldloc.0
    IL_0031:  callvirt   instance string class IPair`2<!!0,!!1>::G<float64>(!!0,
                                                                            !0)
    IL_0036:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_003b:  ret
  } // end of method Program::Both

  .method private hidebysig static string 
          Who<(class ITop`1<!!U>) T,U>(!!T& x) cil managed
  {
    // Code size       109 (0x6d)
    .maxstack  3
    .locals init (!!T& V_0,
             !!T V_1,
             !!T& V_2,
             !!T V_3,
             int32 V_4)
    IL_0000:  ldarg.0
    IL_0001:  constrained. !!T
    IL_0007:  callvirt   instance void class ITop`1<!!U>::Bump()
    IL_000c:  ldarg.0
    IL_000d:  stloc.2
    IL_000e:  ldloca.s   V_3
    IL_0010:  initobj    !!T
    IL_0016:  ldloc.3
    IL_0017:  box        !!T
    IL_001c:  brtrue.s   IL_0029

    IL_001e:  ldloc.2
    IL_001f:  ldobj      !!T
    IL_0024:  stloc.1
    IL_0025:  ldloca.s   V_1
    IL_0027:  br.s       IL_002a

    IL_0029:  ldloc.2
    IL_002a:  stloc.0
    IL_002b:  ldloc.0
    IL_002c:  ldloc.0
    IL_002d:  constrained. !!T
    IL_0033:  callvirt   instance int32 class ITop`1<!!U>::get_Count()
    IL_0038:  ldc.i4.s   10
    IL_003a:  add
    IL_003b:  constrained. !!T
    IL_0041:  callvirt   instance void class ITop`1<!!U>::set_Count(int32)
    IL_0046:  ldarg.0
    IL_0047:  constrained. !!T
    IL_004d:  callvirt   instance string class ITop`1<!!U>::Who()
    IL_0052:  ldarg.0
    IL_0053:  constrained. !!T
    IL_0059:  callvirt   instance int32 class ITop`1<!!U>::get_Count()
    IL_005e:  stloc.s    V_4
    IL_0060:  ldloca.s   V_4
    IL_0062:  call       instance string [System.Runtime]System.Int32::ToString()
    IL_0067:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_006c:  ret
  } // end of method Program::Who

  .method private hidebysig static !!T  Sum<(class INum`1<!!T>) T>() cil managed
  {
    // Code size       93 (0x5d)
    .maxstack  2
    IL_0000:  ldsfld     class [System.Runtime]System.Func`1<string> class Program/'<Sum>O__4_0`1'<!!T>::'<0>__Name'
    IL_0005:  dup
    IL_0006:  brtrue.s   IL_0021

    IL_0008:  pop
    IL_0009:  ldnull
    IL_000a:  constrained. !!T
    IL_0010:  ldftn      string class INum`1<!!0>::Name<!!0[]>()
    IL_0016:  newobj     instance void class [System.Runtime]System.Func`1<string>::.ctor(object,
                                                                                          native int)
    IL_001b:  dup
    IL_001c:  stsfld     class [System.Runtime]System.Func`1<string> class Program/'<Sum>O__4_0`1'<!!T>::'<0>__Name'
    IL_0021:  callvirt   instance !0 class [System.Runtime]System.Func`1<string>::Invoke()
    IL_0026:  constrained. !!T
    IL_002c:  call       string class INum`1<!!0>::Name<int32>()
    IL_0031:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0036:  call       void Program::Say(object)
    IL_003b:  constrained. !!T
    IL_0041:  call       !0 class INum`1<!!T>::get_Zero()
    IL_0046:  constrained. !!T
    IL_004c:  call       !0 class INum`1<!!T>::get_Zero()
    IL_0051:  constrained. !!T
    IL_0057:  call       !0 class INum`1<!!T>::op_Addition(!0,
                                                           !0)
    IL_005c:  ret
  } // end of method Program::Sum

  .method private hidebysig static string 
          Make<(class IMake`1<!!T>) M,T>() cil managed
  {
    // Code size       53 (0x35)
    .maxstack  2
    .locals init (!!T V_0)
    IL_0000:  constrained. !!M
    IL_0006:  call       !0 class IMake`1<!!T>::Make()
    IL_000b:  stloc.0
    IL_000c:  ldloc.0
    IL_000d:  box        !!T
    IL_0012:  brtrue.s   IL_0017

    IL_0014:  ldnull
    IL_0015:  br.s       IL_0024

    IL_0017:  ldloca.s   V_0
    IL_0019:  constrained. !!T
    IL_001f:  callvirt   instance string [System.Runtime]System.Object::ToString()
    IL_0024:  constrained. !!M
    IL_002a:  call       string class IMake`1<!!T>::Tag()
    IL_002f:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_0034:  ret
  } // end of method Program::Make

  .method private hidebysig static void  Main() cil managed
  {
    .entrypoint
    // Code size       529 (0x211)
    .maxstack  5
    .locals init (class Visitor`1<string> V_0,
             class [System.Runtime]System.Func`2<int64,string> V_1,
             valuetype Leftist`1<int32> V_2,
             class ITop`1<int32> V_3,
             class Diamond V_4,
             valuetype [System.Runtime]System.Nullable`1<int32> V_5)
    IL_0000:  newobj     instance void class Namer`1<uint8>::.ctor()
    IL_0005:  stloc.0
    IL_0006:  ldloc.0
    IL_0007:  dup
    IL_0008:  ldvirtftn  instance !0 class Visitor`1<string>::Visit<int64>(!!0)
    IL_000e:  newobj     instance void class [System.Runtime]System.Func`2<int64,string>::.ctor(object,
                                                                                                native int)
    IL_0013:  stloc.1
    IL_0014:  ldc.i4.5
    IL_0015:  newarr     [System.Runtime]System.String
    IL_001a:  dup
    IL_001b:  ldc.i4.0
    IL_001c:  ldloc.0
    IL_001d:  ldc.i4.1
    IL_001e:  callvirt   instance !0 class Visitor`1<string>::Visit<int32>(!!0)
    IL_0023:  stelem.ref
    IL_0024:  dup
    IL_0025:  ldc.i4.1
    IL_0026:  ldloc.0
    IL_0027:  ldstr      "s"
    IL_002c:  callvirt   instance !0 class Visitor`1<string>::Visit<string>(!!0)
    IL_0031:  stelem.ref
    IL_0032:  dup
    IL_0033:  ldc.i4.2
    IL_0034:  ldloc.1
    IL_0035:  ldc.i4.2
    IL_0036:  conv.i8
    IL_0037:  callvirt   instance !1 class [System.Runtime]System.Func`2<int64,string>::Invoke(!0)
    IL_003c:  stelem.ref
    IL_003d:  dup
    IL_003e:  ldc.i4.3
    IL_003f:  ldloc.0
    IL_0040:  ldc.i4.3
    IL_0041:  callvirt   instance string class Visitor`1<string>::Bound<int32,class [System.Runtime]System.IComparable>(!!0)
    IL_0046:  stelem.ref
    IL_0047:  dup
    IL_0048:  ldc.i4.4
    IL_0049:  ldloc.0
    IL_004a:  ldc.i4.4
    IL_004b:  callvirt   instance string class Visitor`1<string>::Bound<int32,int32>(!!0)
    IL_0050:  stelem.ref
    IL_0051:  call       string [System.Runtime]System.String::Concat(string[])
    IL_0056:  call       void Program::Say(object)
    IL_005b:  ldloc.0
    IL_005c:  callvirt   instance class Visitor`1<!0> class Visitor`1<string>::Self<int32>()
    IL_0061:  ldstr      "u"
    IL_0066:  callvirt   instance string class Visitor`1<string>::Under<string>(!!0)
    IL_006b:  ldloc.0
    IL_006c:  ldc.i4.5
    IL_006d:  newobj     instance void valuetype [System.Runtime]System.Nullable`1<int32>::.ctor(!0)
    IL_0072:  callvirt   instance string class Visitor`1<string>::Bound<valuetype [System.Runtime]System.Nullable`1<int32>,object>(!!0)
    IL_0077:  ldloc.0
    IL_0078:  ldloca.s   V_5
    IL_007a:  initobj    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_0080:  ldloc.s    V_5
    IL_0082:  callvirt   instance string class Visitor`1<string>::Bound<valuetype [System.Runtime]System.Nullable`1<int32>,valuetype [System.Runtime]System.Nullable`1<int32>>(!!0)
    IL_0087:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_008c:  call       void Program::Say(object)
    IL_0091:  newobj     instance void Ints::.ctor()
    IL_0096:  call       string Program::Both<int32>(class Visitor`1<!!0>)
    IL_009b:  newobj     instance void class Middle`1<char>::.ctor()
    IL_00a0:  call       string Program::Both<char>(class Visitor`1<!!0>)
    IL_00a5:  ldloc.0
    IL_00a6:  call       string Program::Both<string>(class Visitor`1<!!0>)
    IL_00ab:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_00b0:  call       void Program::Say(object)
    IL_00b5:  newobj     instance void Ints::.ctor()
    IL_00ba:  ldc.i4.3
    IL_00bb:  callvirt   instance string class Visitor`1<int32>::Under<int32>(!!0)
    IL_00c0:  newobj     instance void Nulls::.ctor()
    IL_00c5:  ldloca.s   V_5
    IL_00c7:  initobj    valuetype [System.Runtime]System.Nullable`1<int32>
    IL_00cd:  ldloc.s    V_5
    IL_00cf:  callvirt   instance string class Visitor`1<valuetype [System.Runtime]System.Nullable`1<int32>>::Under<valuetype [System.Runtime]System.Nullable`1<int32>>(!!0)
    IL_00d4:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_00d9:  call       void Program::Say(object)
    IL_00de:  newobj     instance void class Pair`2<int32,int32>::.ctor()
    IL_00e3:  call       string Program::Both<int32,int32>(class IPair`2<!!0,!!1>)
    IL_00e8:  newobj     instance void class SubPair`2<int32,int32>::.ctor()
    IL_00ed:  call       string Program::Both<int32,int32>(class IPair`2<!!0,!!1>)
    IL_00f2:  newobj     instance void class SubPair`2<string,string>::.ctor()
    IL_00f7:  call       string Program::Both<string,string>(class IPair`2<!!0,!!1>)
    IL_00fc:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0101:  call       void Program::Say(object)
    IL_0106:  newobj     instance void class Upper`2<int32,int32>::.ctor()
    IL_010b:  callvirt   instance string class IOne`1<int32>::F()
    IL_0110:  newobj     instance void class Upper`2<int32,char>::.ctor()
    IL_0115:  callvirt   instance string class IOne`1<int32>::F()
    IL_011a:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_011f:  call       void Program::Say(object)
    IL_0124:  ldloca.s   V_2
    IL_0126:  initobj    valuetype Leftist`1<int32>
    IL_012c:  ldloc.2
    IL_012d:  box        valuetype Leftist`1<int32>
    IL_0132:  stloc.3
    IL_0133:  newobj     instance void Diamond::.ctor()
    IL_0138:  stloc.s    V_4
    IL_013a:  ldloca.s   V_2
    IL_013c:  call       string Program::Who<valuetype Leftist`1<int32>,int32>(!!0&)
    IL_0141:  ldloca.s   V_3
    IL_0143:  call       string Program::Who<class ITop`1<int32>,int32>(!!0&)
    IL_0148:  ldloca.s   V_4
    IL_014a:  call       string Program::Who<class Diamond,int32>(!!0&)
    IL_014f:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0154:  call       void Program::Say(object)
    IL_0159:  ldloca.s   V_4
    IL_015b:  call       string Program::Who<class Diamond,string>(!!0&)
    IL_0160:  ldloca.s   V_4
    IL_0162:  call       string Program::Who<class Diamond,char>(!!0&)
    IL_0167:  newobj     instance void Mended::.ctor()
    IL_016c:  callvirt   instance string class ITop`1<int32>::Who()
    IL_0171:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_0176:  call       void Program::Say(object)
    IL_017b:  newobj     instance void class Clash`2<int32,char>::.ctor()
    IL_0180:  callvirt   instance string class ITop`1<int32>::Who()
    IL_0185:  call       void Program::Say(object)
    .try
    {
      IL_018a:  newobj     instance void class Clash`2<int32,int32>::.ctor()
      IL_018f:  callvirt   instance string class ITop`1<int32>::Who()
      IL_0194:  call       void Program::Say(object)
      IL_0199:  leave.s    IL_01a7

    }  // end .try
    catch [System.Runtime]System.Exception 
    {
      IL_019b:  callvirt   instance class [System.Runtime]System.Type [System.Runtime]System.Exception::GetType()
      IL_01a0:  call       void Program::Say(object)
      IL_01a5:  leave.s    IL_01a7

    }  // end handler
    IL_01a7:  call       !!0 Program::Sum<valuetype Mod>()
    IL_01ac:  box        Mod
    IL_01b1:  call       void Program::Say(object)
    IL_01b6:  call       !!0 Program::Sum<class Text`1<int32>>()
    IL_01bb:  call       void Program::Say(object)
    IL_01c0:  call       !!0 Program::Sum<class Text`1<string>>()
    IL_01c5:  call       void Program::Say(object)
    IL_01ca:  call       string Program::Make<class Maker,string>()
    IL_01cf:  call       string Program::Make<class SubMaker,string>()
    IL_01d4:  call       string Program::Make<class SubMaker,object>()
    IL_01d9:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_01de:  call       void Program::Say(object)
    IL_01e3:  call       string Program::Make<class Remaker,object>()
    IL_01e8:  call       string Program::Make<class Remaker,string>()
    IL_01ed:  call       string Program::Make<class Lowest,object>()
    IL_01f2:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string,
                                                                      string)
    IL_01f7:  call       void Program::Say(object)
    IL_01fc:  call       string Program::Make<class IFull,string>()
    IL_0201:  call       string Program::Make<class IFull,object>()
    IL_0206:  call       string [System.Runtime]System.String::Concat(string,
                                                                      string)
    IL_020b:  call       void Program::Say(object)
    IL_0210:  ret
  } // end of method Program::Main

} // end of class Program


// =============================================================

// *********** DISASSEMBLY COMPLETE ***********************
