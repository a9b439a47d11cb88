// What takes the place of the parts of .NET's library that belong to its own runtime. Everything else is the
// installed IL. read/replacements.c has the rules by which a class here patches or replaces one of .NET's.
//
// This is written as library/builtin is, and may do what that may. Beyond that:
//
// - It is trusted, and each instance of a generic method is typed by itself, after check/fold.c. So a body may
//   add `!!T`s, or name a class whose constraints only one branch's `T` meets.
// - A body of `.unsupported "REASON"` is a warning if it is reached, and throws if it runs.

#include "kinds.il"
#include "rt/constants.h"

#include "library/common/macros.il"
#include "macros.il"

#include "library/common/activator.il"
#include "library/common/delegates.il"
#include "library/common/nullable.il"
#include "library/common/values.il"

#include "settings.il"
#include "unsafe.il"
#include "memory.il"
#include "objects.il"
#include "arrays.il"
#include "inline_arrays.il"
#include "types.il"
#include "factories.il"
#include "reflection.il"
#include "handles.il"
#include "enums.il"
#include "comparers.il"
#include "exceptions.il"
#include "math.il"
#include "console.il"
#include "environment.il"
#include "threads.il"
#include "tasks.il"
#include "terminal.il"
#include "files.il"
