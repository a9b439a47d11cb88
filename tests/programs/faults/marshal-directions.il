// What needs converting reaches C as a copy, which goes in and comes back as `[in]` and `[out]` say. The
// output is .NET 10's.
.assembly extern mscorlib { }
.assembly sample { }
.method static pinvokeimpl("libc.so.6" as "memset" cdecl)
  void both(bool&, int32, native int) preservesig { }
.method static pinvokeimpl("libc.so.6" as "memset" cdecl)
  void inward([in] bool&, int32, native int) preservesig { }
.method static pinvokeimpl("libc.so.6" as "memset" cdecl)
  void outward([out] bool&, int32, native int) preservesig { }
.method static pinvokeimpl("libc.so.6" as "memset" cdecl)
  void plain(bool[], int32, native int) preservesig { }
.method static pinvokeimpl("libc.so.6" as "memset" cdecl)
  void ints([out] bool[], int32, native int) preservesig { }
.method static pinvokeimpl("libc.so.6" as "memset" cdecl)
  void bytes([in][out] bool[] marshal(int8[]), int32, native int) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strlen" cdecl)
  int32 length(char[]) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strcpy" cdecl)
  void letters([out] char[], string) preservesig { }
.method static pinvokeimpl("libc.so.6" as "strcmp" cdecl)
  int32 compare(bool[], string) preservesig { }
.method static pinvokeimpl("libc.so.6" as "getsubopt" cdecl)
  int32 option(native int&, string[], native int&) preservesig { }
.method static pinvokeimpl("libc.so.6" cdecl) void setenv(string, string, int32) preservesig { }
.method static pinvokeimpl("libc.so.6" cdecl) native int getenv(string) preservesig { }
.method static pinvokeimpl("libc.so.6" as "memcpy" cdecl)
  void hand_over([out] string&, native int&, native int) preservesig { }
// A copy that C owns, and that is no leak.
.method static native int duplicate(string) {
  ldstr "COPY" ldarg.0 ldc.i4.1 call void setenv(string, string, int32)
  ldstr "COPY" call native int getenv(string)
  ret
}
.method static void main() {
  .entrypoint
  .locals init (bool flag, native int rest, native int setting, string text)
  ldc.i4.0 stloc flag ldloca flag ldc.i4.2 ldc.i4.4 conv.i call void both(bool&, int32, native int)
  ldloc flag call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.0 stloc flag ldloca flag ldc.i4.2 ldc.i4.4 conv.i call void inward(bool&, int32, native int)
  ldloc flag call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.0 stloc flag ldloca flag ldc.i4.2 ldc.i4.4 conv.i call void outward(bool&, int32, native int)
  ldloc flag call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.2 newarr bool dup ldc.i4.2 ldc.i4.2 conv.i call void plain(bool[], int32, native int)
  dup ldc.i4.0 ldelem.u1 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.1 ldelem.u1 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.2 newarr bool dup ldc.i4.2 ldc.i4.2 conv.i call void ints(bool[], int32, native int)
  dup ldc.i4.0 ldelem.u1 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.1 ldelem.u1 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.2 newarr bool dup ldc.i4.2 ldc.i4.2 conv.i call void bytes(bool[], int32, native int)
  dup ldc.i4.0 ldelem.u1 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.1 ldelem.u1 call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.3 newarr char dup ldc.i4.0 ldc.i4 0xe9 stelem.i2 call int32 length(char[])
  call void [mscorlib]System.Console::WriteLine(int32)
  ldc.i4.3 newarr char dup ldstr "ok" call void letters(char[], string)
  ldc.i4.1 ldelem.u2 call void [mscorlib]System.Console::WriteLine(char)
  ldc.i4.1 newarr bool dup ldc.i4.0 ldc.i4.5 stelem.i1 ldstr "\001" call int32 compare(bool[], string)
  call void [mscorlib]System.Console::WriteLine(int32)
  ldstr "two" call native int duplicate(string) stloc rest ldloca rest
  ldc.i4.3 newarr string dup ldc.i4.0 ldstr "one" stelem.ref dup ldc.i4.1 ldstr "two" stelem.ref
  ldloca setting call int32 option(native int&, string[], native int&)
  call void [mscorlib]System.Console::WriteLine(int32)
  ldstr "made by C" call native int duplicate(string) stloc rest
  ldloca text ldloca rest ldc.i4.8 call void hand_over(string&, native int&, native int)
  ldloc text call void [mscorlib]System.Console::WriteLine(string)
  ret
}
