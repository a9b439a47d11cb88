// flags: --library=dotnet --trust=all
// What hand-written IL gets away with on .NET.
.assembly extern System.Runtime { }
.assembly extern System.Console { }
.assembly 'hand-written' { }

.class Base extends [System.Runtime]System.Object {
  .field public int32 n
  .method public specialname rtspecialname instance void .ctor() { ldarg 0 ldc.i4 9 stfld int32 Base::n ret }
  .method public virtual instance int32 get() { ldarg 0 ldfld int32 Base::n ret }
}
.class Derived extends Base { .method public specialname rtspecialname instance void .ctor() { ret } }
.class Twin extends [System.Runtime]System.Object { .field public float32 x }
.class sealed Pair extends [System.Runtime]System.ValueType { .field public int32 a .field public int32 b }
.class sealed Other extends [System.Runtime]System.ValueType { .field public int32 a .field public int32 b }
.class sealed Day extends [System.Runtime]System.Enum {
  .field public specialname rtspecialname int32 value__
}

.method static void show(int32) { ldarg 0 call void [System.Console]System.Console::WriteLine(int32) ret }
.method static int32 five() { ldc.i4 5 ret }
.method static int32 length(string) { ldarg 0 call instance int32 string::get_Length() ret }

.method static void invoke(object target, native int code) {
  ldarg target ldarg code
  newobj instance void class [System.Runtime]System.Func`1<int32>::.ctor(object, native int)
  callvirt instance !0 class [System.Runtime]System.Func`1<int32>::Invoke()
  call void show(int32)
  ret
}

.method static int32 pun(class Base whole, class Twin real) noinlining {
  ldarg whole ldc.i4 1 stfld int32 Base::n
  ldarg real ldc.r4 2 stfld float32 Twin::x
  ldarg whole ldfld int32 Base::n
  ret
}

.method static void main() {
  .entrypoint
  .locals init (valuetype Pair pair, valuetype Other other, object row, int32 n)

  // A constructor that skips its base's.
  newobj instance void Derived::.ctor() ldfld int32 Base::n call void show(int32)

  // Integers of mixed widths.
  ldc.i8 5 ldc.i4 -2 add conv.i4 call void show(int32)

  // Delegates from addresses that have travelled.
  ldnull ldftn int32 five() call void invoke(object, native int)
  newobj instance void Base::.ctor() dup ldvirtftn instance int32 Base::get()
  call void invoke(object, native int)
  ldstr "abc" ldftn int32 length(string) call void invoke(object, native int)

  // A field of a number, through its address.
  ldc.i4 7 stloc n ldloca n ldfld int32 Day::value__ call void show(int32)

  // One class taken for another.
  ldloca pair ldc.i4 4 stfld int32 Pair::b
  ldloc pair stloc other ldloc other ldfld int32 Other::b call void show(int32)
  ldloc pair ldfld int32 Other::b call void show(int32)
  newobj instance void Base::.ctor() dup call int32 pun(class Base, class Twin) call void show(int32)

  // An array that is known only as an object.
  ldc.i4 2 newarr float32 stloc row
  ldloc row ldc.i4 1 ldc.r4 2 stelem.r4
  ldloc row ldc.i4 1 ldelem.i4 call void show(int32)
  ret
}
