// The members of '<Module>' are the globals, by either name.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
.field static int32 count
.class private auto ansi '<Module>' {
  .method privatescope specialname rtspecialname static void '.cctor$PST06000001'() {
    ldc.i4 4 stsfld int32 count
    ret
  }
  .method assembly static int32 doubled() { ldsfld int32 '<Module>'::count ldc.i4.2 mul ret }
}
.method static int32 global() { call int32 doubled() ret }
.class Program {
  .method static void main() {
    .entrypoint
    call int32 '<Module>'::global() call Print // expect: 8
    ret
  }
}
