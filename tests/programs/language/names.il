// Names are data: they may be those of C, of LLVM or of the assembler.
.class 'llvm.memcpy' { .field static int32 '.L1' .method static int32 'a@b\"; .byte 0\n'() noinlining { ldsfld int32 'llvm.memcpy'::'.L1' } }
.class '.text' { .method static int32 größe() noinlining { ldc.i4 1 } }
.method static int32 malloc() noinlining { ldc.i4 2 }
.method static int32 'llvm.trap'() noinlining { ldc.i4 3 }
.method static int32 bil_allocate() noinlining { ldc.i4 4 }
.method static int32 main() noinlining { ldc.i4 5 }
.method static int32 main(int32) noinlining { ldc.i4 6 }
.method static int32 modopt(System.Attribute) main() noinlining { ldc.i4 7 }
.method static void memset() {
  .entrypoint
  call int32 'llvm.memcpy'::'a@b\"; .byte 0\n'() call int32 '.text'::größe() call int32 malloc() call int32 'llvm.trap'() call int32 bil_allocate()
  call int32 main() ldc.i4 0 call int32 main(int32) call int32 modopt(System.Attribute) main() add add add add add add add
  box int32 call void System.Console::WriteLine(object) // expect: 28
  ldstr "%s%n \"quoted\" " + "and joined" call void System.Console::WriteLine(string) // expect: %s%n "quoted" and joined
}
