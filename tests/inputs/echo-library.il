// The other half of echo-main.il.
.class Echo {
  .method static void all(string[]) {
    ldstr "|" ldarg 0 call string string::Join(string, string[])
    call void System.Console::Write(string)
  }
}
