// The result of `inner` is used, and that of `outer` never is.
.method static int32 inner() noinlining { call int32 System.Console::Read() ret }
.method static int32 outer() noinlining { tail. call int32 inner() ret }

.method static void main() {
  .entrypoint
  call int32 outer() pop
  call int32 inner()
  call void System.Console::WriteLine(int32)
}
