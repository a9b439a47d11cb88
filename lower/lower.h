// A checked program to LLVM IR, and on to assembly or object code.
#pragma once

#include "world/world.h"

typedef enum { EMIT_OBJECT, EMIT_ASSEMBLY, EMIT_LLVM } Emit;

typedef struct {
    Emit emit;
    unsigned optimization; // 0 to 3
    const char *cpu;       // NULL for the host's
    bool has_debug_info;
    const char *directory; // that relative paths in debug information start from
} LowerOptions;

// Returns false after an error. It only reads the world and its program.
// This is all that the back end's shared object exports.
__attribute__((visibility("default"))) bool lower_program(const World *world, const LowerOptions *options,
                                                          Diagnostics *diagnostics, Text *output);

// version.c, which is part of the driver's executable
bool is_known_cpu(const char *name);
const char *llvm_version(void);
