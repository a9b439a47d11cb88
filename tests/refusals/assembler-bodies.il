// Mistakes with the assembler's forms, each of which spoils only its own method.
#define ENDLESS "nop ENDLESS"
#define WRONG "ldc.i4 ldc.i4"
.method static void endless() { ENDLESS } // error: limit
.method static void wrong() { WRONG } // error: syntax
.method static void outside() { ldnull castclass .this pop } // error: unknown
.class Top {
  .method static void nester() { ldnull castclass .nester pop } // error: unknown
}
.class interface Face {
  .method static void base() { ldnull castclass .base pop } // error: unknown
}
.method static void within() { br.s 1 ldc.i4 5 pop } // error: unknown
.method static void beyond() { br 9 ret } // error: unknown
.method static void mixed() { br 0 ldc.i4 0 { } { } cond } // error: syntax
.method static void far() { .locals init ([65535] int32 x) } // error: limit
.method static void ended() { { .locals init ([1] int32 x) } ldloc x pop } // error: unknown
.method static void token() { ldtoken mdtoken(0x02000001) pop } // error: unsupported
.method static void raw() { .emitbyte 0 } // error: unsupported
.class Hidden { .method flags(0x11) void secret() { } }
.method static void peek() { call void Hidden::secret() } // error: access
