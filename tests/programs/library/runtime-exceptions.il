// The exceptions that stand for a broken rule of the runtime have .NET's base classes and usual messages.
.method static void show(class System.Exception) {
  ldarg 0 callvirt instance class System.Type object::GetType()
  callvirt instance class System.Type System.Type::get_BaseType()
  call void System.Console::WriteLine(object)
  ldarg 0 callvirt instance string System.Exception::get_Message() call void System.Console::WriteLine(string)
}

.method static void main() {
  .entrypoint
  newobj void System.Runtime.AmbiguousImplementationException::.ctor() call void show(class System.Exception)
  // expect: System.Exception
  // expect: Ambiguous implementation found.
  newobj void System.EntryPointNotFoundException::.ctor() call void show(class System.Exception)
  // expect: System.TypeLoadException
  // expect: Entry point was not found.
  newobj void System.TypeLoadException::.ctor() call void show(class System.Exception)
  // expect: System.SystemException
  // expect: Failure has occurred while loading a type.
  ldstr "plain" newobj void System.Runtime.CompilerServices.RuntimeWrappedException::.ctor(object)
  call instance object System.Runtime.CompilerServices.RuntimeWrappedException::get_WrappedException()
  call void System.Console::WriteLine(object)
  // expect: plain
}
