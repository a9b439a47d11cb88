// Starts the collector, says so, and runs for ever.
.method static void main() {
  .entrypoint
  call void System.GC::Collect()
  call class System.IO.TextWriter System.Console::get_Error()
  ldstr "spinning" callvirt instance void System.IO.TextWriter::WriteLine(string)
again:
  br again
}
