// Macros expand where they are used, and conditionals may stand between any two tokens.
.assembly extern mscorlib { }
.assembly sample { }
.typedef method void [mscorlib]System.Console::WriteLine(string) as Say
.typedef method void [mscorlib]System.Console::WriteLine(int32) as Print
#define SIX "ldc.i4 6"
#define PRODUCT "SIX FACTOR mul"
#define FACTOR "ldc.i4 7"
#define WIDE
#define DONE "done"
.method static void main() {
  .entrypoint
  PRODUCT call Print // expect: 42
#undef FACTOR
#define FACTOR "ldc.i4 2"
  PRODUCT call Print // expect: 12
  ldstr
#ifdef WIDE
  #ifndef WIDE
    "never" this is not IL
  #else
    "wide" // expect: wide
  #endif
#else
  #ifdef WIDE
    "never"
  #else
    "nor this"
  #endif
#endif
  call Say
  br DONE
  ldstr "skipped" call Say
DONE:
  // The parser looks past `string` for a name, and so reads these directives twice.
  ldstr "once" call void [mscorlib]System.Console::WriteLine
#ifdef WIDE
  #undef WIDE
  (string) // expect: once
#endif
#ifndef WIDE
  ldstr "narrow" call Say // expect: narrow
#endif
  ret
}
