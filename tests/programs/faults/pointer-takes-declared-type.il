// A bare `ldind` goes by the type that a pointer was last given, not by what it first pointed to.
.class sealed Shade extends [mscorlib]System.Enum { .field specialname rtspecialname uint8 value__ }
.class value Holder { .field uint8& target }
.class Reader { .method virtual int32 read(int16& p) { ldarg p ldind } }
.method static void shade(valuetype Shade& p) {
  ldarg p ldind call void [mscorlib]System.Console::WriteLine(int32)
  ldarg p box Shade call void [mscorlib]System.Console::WriteLine(object)
}
.method static void deeper(uint8&& p) { ldarg p ldind ldind call void [mscorlib]System.Console::WriteLine(int32) }
.method static void join(bool first, uint8& a, int8& b) {
  ldarg first brfalse second ldarg a br meet
second: ldarg b
meet: ldind call void [mscorlib]System.Console::WriteLine(int32)
}
.method static void main() {
  .entrypoint
  .locals (int8 small, uint8& p, char letter)
  ldc.i4.m1 stloc small ldc.i4.m1 stloc letter
  ldloca small stloc p
  ldloc p ldind call void [mscorlib]System.Console::WriteLine(int32) // expect: 255
  ldloca p call void deeper(uint8&&) // expect: 255
  ldloca small call void shade(valuetype Shade&) // expect: 255
  // expect: 255
  ldloca small newobj void Holder::.ctor(uint8&) ldfld uint8& Holder::target
  ldind call void [mscorlib]System.Console::WriteLine(int32) // expect: 255
  newobj void Reader::.ctor() ldloca letter callvirt int32 Reader::read(int16&)
  call void [mscorlib]System.Console::WriteLine(int32) // expect: -1
  ldc.i4.1 ldloca small ldloca small call void join(bool, uint8&, int8&) // expect: 255
  ldc.i4.0 ldloca small ldloca small call void join(bool, uint8&, int8&) // expect: 255
}
