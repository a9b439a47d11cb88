// There is never an object of just the class A.
.class A { .method virtual int32 f() { ldc.i4 111111 } }
.class B extends A { .method virtual int32 f() { ldc.i4 222222 } }
.method static int32 use(class A) noinlining { ldarg 0 callvirt int32 A::f() }

.method static void main() {
  .entrypoint
  call int32 System.Console::Read() { ldnull } { newobj void B::.ctor() } cond
  call int32 use(class A)
  call void System.Console::WriteLine(int32)
}
