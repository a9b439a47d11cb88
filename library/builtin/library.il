// The core library. It is IL, so the compiler and the interpreter share it and the verifier checks it. The
// build runs it through the C preprocessor and embeds the result.
//
// It may do three things that programs may not:
//
// - A body of `.native f` is the C function `f`, and so is a method that is called without a class. `pure`
//   says that the function only computes its result, and `boxing` that it makes boxes of whatever it finds.
// - A string can be indexed as a `char[]`.
// - A class can be opened again to add members.
//
// `call` does not test its receiver, so `this` may be null. It goes to C only as the `this` of a `.native`
// method, which is tested. The C functions test their other references themselves.

#include "kinds.il" // make_kinds.c writes this at build time
#include "rt/constants.h"

#include "macros.il"

#include "objects.il"
#include "types.il"
#include "enums.il"
#include "exceptions.il"
#include "primitives.il"
#include "characters.il"
#include "strings.il"
#include "searching.il"
#include "builder.il"
#include "arrays.il"
#include "sorting.il"
#include "delegates.il"
#include "math.il"
#include "convert.il"
#include "console.il"
#include "environment.il"
#include "generics.il"
#include "nullable.il"
#include "activator.il"
