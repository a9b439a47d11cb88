// Prompts, and then repeats each line of its input in brackets.
.method static void main() {
  .entrypoint
  .locals (string line)
  ldstr "ready" call void System.Console::WriteLine(string)
  { call string System.Console::ReadLine() dup stloc line } {
    ldstr "[{0}]" ldloc line call void System.Console::WriteLine(string, object)
  } while
}
