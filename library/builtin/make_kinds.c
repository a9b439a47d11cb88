// Prints the kinds of rt/kinds.h as macros, for the library's IL to pass to the runtime.
#include "rt/kinds.h"

#include <stdio.h>

int main(void) {
#define X(id, ...) printf("#define KIND_%s %d\n", #id, KIND_##id);
    KINDS(X)
#undef X
    return fflush(stdout) != 0;
}
