// The size of an inline array, and the type `void`.
#define SAY "call void [mscorlib]System.Console::WriteLine(object)"

.class value Odd { .field int32 n .field int8 b }
.class value Three {
  .custom instance void [mscorlib]System.Runtime.CompilerServices.InlineArrayAttribute::.ctor(int32) =
    (01 00 03 00 00 00 00 00)
  .field valuetype Odd item
}
.class value Around { .field int8 before .field valuetype Three items .field int8 after }

.method static void main() {
  .entrypoint
  sizeof Three box int32 SAY
  sizeof Around box int32 SAY
  ldtoken void call class System.Type System.Type::GetTypeFromHandle(valuetype System.RuntimeTypeHandle)
  dup SAY
  dup callvirt bool System.Type::get_IsValueType() box bool SAY
  dup callvirt bool System.Type::get_IsPrimitive() box bool SAY
  ldtoken System.Void
  call class System.Type System.Type::GetTypeFromHandle(valuetype System.RuntimeTypeHandle)
  ceq box bool SAY
}
