// Forms that Mono's assembler has no keyword for, and the two-byte bool that .NET has only on Windows.
.method static pinvokeimpl("libc.so.6" as "strlen") int32 named(string marshal(lputf8str)) { }
.method static pinvokeimpl("libc.so.6" as "strlen" unicode) int32 coded(string marshal({ 30 })) { }
.method static pinvokeimpl("libc.so.6" as "htons") uint16 marshal(uint16) bits(bool marshal(variant bool)) { }
.method static pinvokeimpl("libc.so.6" as "abs") bool marshal(variant bool) low(int32) { }
.method static void unused(object marshal(custom("A", "B")) ignored) { }
.method static void main() {
  .entrypoint
  ldstr "né" call int32 named(string) call void [mscorlib]System.Console::WriteLine(int32) // expect: 3
  ldstr "né" call int32 coded(string) call void [mscorlib]System.Console::WriteLine(int32) // expect: 3
  ldc.i4.1 call uint16 bits(bool) call void [mscorlib]System.Console::WriteLine(int32) // expect: 65535
  ldc.i4 0x10000 call bool low(int32) call void [mscorlib]System.Console::WriteLine(int32) // expect: 0
  ldc.i4 0x100 call bool low(int32) call void [mscorlib]System.Console::WriteLine(int32) // expect: 1
}
