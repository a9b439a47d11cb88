// Tail calls run in constant stack with many arguments, large values, a virtual callee and a delegate.
.method static void show(int64) { ldarg 0 call void System.Console::WriteLine(int64) }
.method static void say(object) { ldarg 0 call void System.Console::WriteLine(object) }
.class value Big { .field int64 a .field int64 b .field float64 c .field object d .field int64 e }
.class Next extends System.MulticastDelegate { .method void .ctor(object, native int) runtime { } .method virtual valuetype Big Invoke(int32, valuetype Big) runtime { } }
.class Hop { .method virtual valuetype Big go(int32, valuetype Big) { ldarg 2 } }
.class value Skip extends Hop {
  .method virtual valuetype Big go(int32, valuetype Big) { ldsfld class Next next ldarg 1 ldarg 2 tail. callvirt valuetype Big Next::Invoke(int32, valuetype Big) ret }
}
.field static class Next next
.field static class Hop hop
.method static valuetype Big few(int32 n, valuetype Big big) {
  ldarg n { ldarg big ret } { } cond
  ldc.i4 1 ldc.i4 2 ldc.i4 3 ldc.i4 4 ldc.i4 5 ldc.i4 6 ldarg big ldarg n ldc.r4 1
  tail. call valuetype Big many(int32, int32, int32, int32, int32, int32, valuetype Big, int32, float32) ret
}
.method static valuetype Big many(int32, int32, int32, int32, int32, int32 six, valuetype Big big, int32 n, float32) {
  ldarga big ldarg big ldfld int64 Big::e ldarg six conv.i8 add stfld int64 Big::e
  ldsfld class Hop hop ldarg n ldc.i4 1 sub ldarg big tail. callvirt valuetype Big Hop::go(int32, valuetype Big) ret
}
.method static int32 wide() { ldc.i4 300 }
.method static int8 narrow() { tail. call int32 wide() ret }
.method static void main() {
  .entrypoint
  .locals (valuetype Big big)
  newobj void Hop::.ctor() stsfld class Hop hop
  newobj void Skip::.ctor() box Skip stsfld class Hop hop
  ldnull ldftn valuetype Big few(int32, valuetype Big) newobj void Next::.ctor(object, native int) stsfld class Next next
  ldc.i4 1000000 ldloc big call valuetype Big few(int32, valuetype Big) ldfld int64 Big::e call void show(int64) // expect: 6000000
  call int8 narrow() conv.i8 call void show(int64) // expect: 44
}
