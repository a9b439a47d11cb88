// An alias may name a class, a type, a field, a method or a custom attribute.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
.typedef [mscorlib]System.Object as Root
.typedef int32 as Number
.typedef Number[] as Numbers
.typedef int32 modopt([mscorlib]System.Runtime.CompilerServices.IsLong) as Long
.typedef Counter as C
.typedef field int32 Counter::total as Total
.typedef method instance string Root::ToString() as Show
.typedef .custom instance void [mscorlib]System.FlagsAttribute::.ctor() = (01 00 00 00) as Flags
.class Counter extends Root {
  .field public static Number total
  .method public static void pick(Number) { ldstr "plain" call Say ret }
  .method public static void pick(Long) { ldstr "long" call Say ret }
}
.class sealed Sides extends [mscorlib]System.Enum {
  Flags
  .field public specialname rtspecialname int32 value__
  .field public static literal valuetype Sides Left = int32(1)
  .field public static literal valuetype Sides Right = int32(2)
}
.method static void main() {
  .entrypoint
  .locals init (Numbers row, class C none, valuetype Sides both)
  ldc.i4 3 newarr Number stloc row
  ldloc row ldlen conv.i4 stsfld Total
  ldsfld Number C::total call Print // expect: 3
  ldc.i4.0 call void C::pick(int32) // expect: plain
  ldc.i4.0 call void C::pick(int32 modopt([mscorlib]System.Runtime.CompilerServices.IsLong)) // expect: long
  ldc.i4.3 stloc both
  ldloca both constrained. Sides callvirt Show call Say // expect: Left, Right
  ldstr "text" callvirt Show call Say // expect: text
  ret
}
