// The shapes that the built-in library has too: a null pointer field, and a null test of a `byreflike` T.
.class value Cell {
  .custom instance void System.Runtime.CompilerServices.IsByRefLikeAttribute::.ctor()
  .field int32& target
}

.method static int32 is_something<byreflike T>(!!T item) {
  ldarg item box !!T brfalse NOTHING
  ldarg item box !!T brtrue SOMETHING
  NOTHING: ldc.i4 0 ret
  SOMETHING: ldc.i4 1 ret
}

.method static void main() {
  .entrypoint
  .locals (Cell cell, int32 n)
  ldloca cell ldloca n stfld int32& Cell::target
  ldloc cell call int32 is_something<Cell>(!!0) call void System.Console::WriteLine(int32) // expect: 1
  ldc.i4 0 call int32 is_something<int32>(!!0) call void System.Console::WriteLine(int32)  // expect: 1
  ldnull call int32 is_something<string>(!!0) call void System.Console::WriteLine(int32)   // expect: 0

  ldloca cell ldc.i4 0 conv.u stfld int32& Cell::target
  .try {
    ldloca cell ldfld int32& Cell::target ldind.i4 call void System.Console::WriteLine(int32)
    leave END
  } catch System.NullReferenceException {
    pop ldstr "null" call void System.Console::WriteLine(string) // expect: null
    leave END
  }
  END: ret
}
