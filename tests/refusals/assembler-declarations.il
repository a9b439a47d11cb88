// Mistakes with aliases, directives and attributes.
.typedef int32 as Number
.typedef int64 as Number // error: duplicate
.class A { }
#include "other.il" // error: unsupported
.class B { }
#endif // error: syntax
.class C { }
#define 5 // error: syntax
.class value Empty {
  .custom void System.Runtime.CompilerServices.InlineArrayAttribute::.ctor(int32) // error: declaration
    = { int32(0) }
  .field int32 item
}
.method static void accessor(class A) {
  .custom void System.Runtime.CompilerServices.UnsafeAccessorAttribute::.ctor(int32) // error: unsupported
}
.method static void inner() flags(0x1000) { } // error: unsupported
#ifdef UNDEFINED // error: syntax
