// Dies with a message of 100,000 z's, which is more than a pipe holds.
.method static void main() {
  .entrypoint
  ldstr "start" call void System.Console::WriteLine(string)
  ldc.i4 0x7a ldc.i4 100000 newobj void string::.ctor(char, int32)
  newobj void System.Exception::.ctor(string) throw
}
