// An unhandled exception names the methods that it passed through.
.class A {
  .method static void inner(int32) {
    ldc.i4 1 ldarg 0
    div pop
  }
  .method static void outer() {
    .try { ldc.i4 0 call void A::inner(int32) leave end }
    finally { endfinally }
  end:
  }
}
.method static void main() {
  .entrypoint
  ldstr "before" call void System.Console::WriteLine(string) // expect: before
  call void A::outer()
}
// stderr: Unhandled exception. System.DivideByZeroException: Attempted to divide by zero.
// stderr:    at A::inner
// stderr:    at A::outer
// stderr:    at main
