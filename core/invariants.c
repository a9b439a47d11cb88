// What happens when the compiler finds a fault in itself.
#include "core/invariants.h"

#include <stdio.h>
#include <stdlib.h>

void fail_invariant(const char *file, int line, const char *what) {
    fprintf(stderr, "bilcc: internal error at %s:%d: %s\n", file, line, what);
    abort();
}
