// Each form that a `marshal` clause or a character set can choose. The output is .NET 10's.
.assembly extern mscorlib { }
.assembly sample { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  int32 TrueIsOne(bool) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  int32 ByteTrueIsOne(bool marshal(int8)) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  bool marshal(bool) WideBool(int32) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  bool marshal(int8) ByteBool(int32) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  int32 AnsiChar(char) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  int32 LoneSurrogate(char) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" autochar cdecl)
  int32 AutoChar(char) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" unicode cdecl)
  int32 WideChar(char) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" unicode cdecl)
  int32 NarrowedChar(char marshal(int8)) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" ansi cdecl)
  int32 WidenedChar(char marshal(unsigned int16)) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  char AnsiResult(int32) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  char NotAscii(int32) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  char marshal(int16) WideResult(int32) preservesig { }
.method static pinvokeimpl("libc.so.6" as "abs" cdecl)
  int8 marshal(unsigned int8) OtherSign(int32 marshal(error)) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strlen" unicode cdecl)
  int32 Utf8(string marshal(lpstr)) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strlen" cdecl)
  int32 Utf16(string marshal(lpwstr)) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strlen" cdecl)
  int32 Platform(string marshal(lptstr)) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strlen" autochar cdecl)
  int32 AutoString(string) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strlen" cdecl)
  int32 Elements([in][out] int32[] marshal(int32[+0])) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strlen" unicode cdecl)
  int32 Chars(char[] marshal([])) preservesig { }
.method static void show(string label, native int result) {
  ldstr "{0}: {1:x}" ldarg label ldarg result conv.i8 box [mscorlib]System.Int64
  call void [mscorlib]System.Console::WriteLine(string, object, object) ret
}
.method static void main() {
  .entrypoint
  ldstr "TrueIsOne" ldc.i4.2
  call int32 TrueIsOne(bool) conv.i call void show(string, native int)
  ldstr "ByteTrueIsOne" ldc.i4.2
  call int32 ByteTrueIsOne(bool) conv.i call void show(string, native int)
  ldstr "WideBool" ldc.i4 0x300
  call bool WideBool(int32) conv.i call void show(string, native int)
  ldstr "ByteBool" ldc.i4 0x302
  call bool ByteBool(int32) conv.i call void show(string, native int)
  ldstr "AnsiChar" ldc.i4 0x20ac
  call int32 AnsiChar(char) conv.i call void show(string, native int)
  ldstr "LoneSurrogate" ldc.i4 0xd800
  call int32 LoneSurrogate(char) conv.i call void show(string, native int)
  ldstr "AutoChar" ldc.i4 0xe9
  call int32 AutoChar(char) conv.i call void show(string, native int)
  ldstr "WideChar" ldc.i4 0x20ac
  call int32 WideChar(char) conv.i call void show(string, native int)
  ldstr "NarrowedChar" ldc.i4 0xe9
  call int32 NarrowedChar(char) conv.i call void show(string, native int)
  ldstr "WidenedChar" ldc.i4 0x20ac
  call int32 WidenedChar(char) conv.i call void show(string, native int)
  ldstr "AnsiResult" ldc.i4 0x141
  call char AnsiResult(int32) conv.i call void show(string, native int)
  ldstr "NotAscii" ldc.i4 0xe9
  call char NotAscii(int32) conv.i call void show(string, native int)
  ldstr "WideResult" ldc.i4 0x141
  call char WideResult(int32) conv.i call void show(string, native int)
  ldstr "OtherSign" ldc.i4 0xf0
  call int8 OtherSign(int32) conv.i call void show(string, native int)
  ldstr "Utf8" ldstr "né"
  call int32 Utf8(string) conv.i call void show(string, native int)
  ldstr "Utf16" ldstr "abc"
  call int32 Utf16(string) conv.i call void show(string, native int)
  ldstr "Platform" ldstr "abc"
  call int32 Platform(string) conv.i call void show(string, native int)
  ldstr "AutoString" ldstr "abc"
  call int32 AutoString(string) conv.i call void show(string, native int)
  ldstr "Elements" ldc.i4.2 newarr int32 dup ldc.i4.0 ldc.i4 0x4141 stelem.i4
  call int32 Elements(int32[]) conv.i call void show(string, native int)
  ldstr "Chars" ldc.i4.2 newarr char dup ldc.i4.0 ldc.i4 0x4141 stelem.i2
  call int32 Chars(char[]) conv.i call void show(string, native int)
  ret
}
