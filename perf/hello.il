.method static void main() {
  .entrypoint
  ldstr "Hello, world!" call void [mscorlib]System.Console::WriteLine(string)
}
