// Arguments, locals, a pointer to one, and a result, each used in more than one part.
// expect: 1.5-557x5
.class value Pair { .field int8 small .field string name }

.method static valuetype Pair make(int8 small, valuetype Pair from, int32& count) {
  .locals (int32 seen, int32& alias, float32 real, string name)
  ldloca seen stloc alias
  ldc.r4 1.5 stloc real
  ldc.i4 7 box int32 callvirt string object::ToString() stloc name
  /* long */
  ldloc alias ldc.i4 5 stind
  ldarg small ldc.i4 200 add starg small
  newobj void object::.ctor() pop
  /* long */
  ldarg count ldloc seen stind
  ldloc real call void System.Console::Write(float32)
  ldarg small
  ldloc name ldarg from ldfld string Pair::name call string string::Concat(string, string)
  newobj void Pair::.ctor(int8, string)
}

.method static void main() {
  .entrypoint
  .locals (int32 count, valuetype Pair pair)
  ldc.i4 1 ldc.i4 0 ldstr "x" newobj void Pair::.ctor(int8, string) ldloca count
  call valuetype Pair make(int8, valuetype Pair, int32&) stloc pair
  ldloc pair ldfld int8 Pair::small call void System.Console::Write(int32)
  ldloc pair ldfld string Pair::name call void System.Console::Write(string)
  ldloc count call void System.Console::WriteLine(int32)
}
