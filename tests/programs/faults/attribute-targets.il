// An attribute belongs to the field that it follows, or to the owner that it names.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
.custom (Named) instance void [mscorlib]System.FlagsAttribute::.ctor() = { }
.class sealed Named extends [mscorlib]System.Enum {
  .field public specialname rtspecialname int32 value__
  .field public static literal valuetype Named A = int32(1)
  .field public static literal valuetype Named B = int32(2)
}
.class sealed OnField extends [mscorlib]System.Enum {
  .field public specialname rtspecialname int32 value__
  .field public static literal valuetype OnField A = int32(1)
  .field public static literal valuetype OnField B = int32(2)
  .custom instance void [mscorlib]System.FlagsAttribute::.ctor() = (01 00 00 00)
}
.method static void main() {
  .entrypoint
  ldc.i4.3 box Named callvirt instance string object::ToString() call Say // expect: A, B
  ldc.i4.3 box OnField callvirt instance string object::ToString() call Say // expect: 3
  ret
}
