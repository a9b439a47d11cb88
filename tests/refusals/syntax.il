// A mistake in one body does not hide those in the others.
.method static void misspelt() { ldc.i5 1 } // error: syntax
.method static void operand() { ldc.i4 "one" } // error: syntax
.method static void range() { ldc.i4 4294967296 } // error: syntax
.method static void blocks() { { } cond } // error: syntax
.method static void prefix() { tail. nop } // error: syntax
.method static void intoPrefix() { br in volatile. in: ldind } // error: syntax
.method static void label() { br nowhere } // error: unknown
.method static void labels() { a: a: } // error: duplicate
.method static void name(int32 count) { ldarg cuont } // error: unknown
.method static void first() { .entrypoint }
.method static void second() { .entrypoint } // error: duplicate
.method static void indirect() { calli void() } // error: unsupported
.method static void stack() { ldc.i4 8 localloc } // error: unsupported
.method static void typed() { mkrefany int32 } // error: unsupported
.method static void variadic() { arglist } // error: unsupported
.method static void varargs() { call vararg void print(string, ..., int32) } // error: unsupported
.method static int32 stillChecked() { ldnull } // error: result
