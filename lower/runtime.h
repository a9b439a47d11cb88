// What a function of the runtime does, as far as the optimiser cares. attributes.c says it in LLVM's terms.
#pragma once

#include "lower/unit.h"

typedef enum {
    ANY_EFFECT = 0,
    ONLY_READS = 1 << 0,           // always returns, and writes nothing
    ONLY_READS_OR_THROWS = 1 << 1, // writes nothing but a new exception of the core library's
    NEVER_RETURNS = 1 << 2,
    NEVER_NULL = 1 << 3,    // of its result
    KEEPS_NO_COPY = 1 << 4, // of its first argument
} Effects;

Effects runtime_effects(const char *name);
