.method static void main() {
  .entrypoint
  call string [right]Right::get_Name()
  call void System.Console::WriteLine(string)
}
