// A stack overflow ends with a message, and what was printed before it is not lost.
.method static void down() { call void down() }
.method static void main() {
  .entrypoint
  ldstr "before" call void System.Console::WriteLine(string) // expect: before
  call void down()
}
// stderr: Stack overflow.
