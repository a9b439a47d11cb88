// Writes the numbers from 1 to 30,000, more than a pipe holds, to standard output and then to standard error.
.method static void count(class System.IO.TextWriter writer) {
  .locals (int32 i)
  { ldloc i ldc.i4 30000 clt } {
    ldloc i ldc.i4 1 add stloc i
    ldarg writer ldloc i callvirt instance void System.IO.TextWriter::WriteLine(int32)
  } while
}

.method static void main() {
  .entrypoint
  call class System.IO.TextWriter System.Console::get_Out() call void count(class System.IO.TextWriter)
  call class System.IO.TextWriter System.Console::get_Error() call void count(class System.IO.TextWriter)
}
