// What LLVM is told about parameters and loops must hold for a null `this`, a zeroed pointer and an array
// that is seen through another type.
.class Cell {
  .field int32 n
  .method instance int32 sum(int32 count) noinlining {
    .locals (int32 total)
    { ldarg count } { ldloc total ldarg 0 ldfld int32 Cell::n add ldc.i4 3 mul stloc total
                      ldarg count ldc.i4 1 sub starg count } while
    ldloc total
  }
  .method virtual int32 isNull() noinlining { ldarg 0 ldnull ceq }
  .method static int32 absent(class Cell) noinlining { ldarg 0 ldnull ceq }
}
.class sealed Test extends System.MulticastDelegate {
  .method void .ctor(object, native int) runtime { }
  .method virtual int32 Invoke() runtime { }
}

.method static int32 zero() noinlining { call int32 System.Console::Read() ldc.i4 1 add }
.method static int32 read(int32& place, int32 wanted) noinlining {
  ldarg wanted { ldc.i4 7 } { ldarg place ldind.i4 } cond
}
.method static int32 both(int32[] signed, uint32[] other) noinlining {
  ldarg signed ldc.i4 0 ldc.i4 1 stelem.i4
  ldarg other ldc.i4 0 ldc.i4 2 stelem.i4
  ldarg signed ldc.i4 0 ldelem.i4
}

.method static void main() {
  .entrypoint
  .locals (int32& nowhere, int32[] numbers)
  ldnull call int32 zero() call instance int32 Cell::sum(int32)
  call void System.Console::WriteLine(int32) // expect: 0
  ldnull call instance int32 Cell::isNull()
  call void System.Console::WriteLine(int32) // expect: 1
  ldnull ldftn int32 Cell::absent(class Cell) newobj void Test::.ctor(object, native int)
  callvirt instance int32 Test::Invoke()
  call void System.Console::WriteLine(int32) // expect: 1
  ldloc nowhere call int32 zero() call int32 read(int32&, int32)
  call void System.Console::WriteLine(int32) // expect: 7
  ldc.i4 1 newarr int32 dup castclass object castclass uint32[] call int32 both(int32[], uint32[])
  call void System.Console::WriteLine(int32) // expect: 2
  ret
}
