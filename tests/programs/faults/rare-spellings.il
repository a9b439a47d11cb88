// Attributes as numbers, and other spellings that disassemblers seldom write.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
.typelist { Base Derived }
.class flags(0x100081) Base {
  .field flags(0x16) int32 shared
  .method flags(0x1886) instance void .ctor() { ldarg.0 call instance void .base::.ctor() ret }
  .method flags(0x5c6) instance string name() { }
}
.class private public Derived extends Base {
  .method public instance void .ctor() { ldarg.0 call instance void .base::.ctor() ret }
  .method private public virtual callconv(0x20) [out] string name() flags(0x8) { ldstr "derived" ret }
}
.method privatescope static int32 same$PST06000001([in][opt] int32 n) { ldc.i4.1 ret }
.method privatescope static int32 same$PST06000002([1] int32 n) { ldc.i4.2 ret }
.method static void main() {
  .entrypoint
  ldc.i4 8 stsfld int32 Base::shared
  ldsfld int32 Base::shared call Print // expect: 8
  newobj instance void Derived::.ctor() callvirt instance string Base::name() call Say // expect: derived
  ldc.i4.0 call int32 same$PST06000002(int32) call Print // expect: 2
  ldstr ansi("o\000k") call Say // expect: ok
  ret
}
