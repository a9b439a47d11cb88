// A checked program to LLVM IR, and on to assembly or object code.
#pragma once

#include "model/program.h"

typedef enum { EMIT_OBJECT, EMIT_ASSEMBLY, EMIT_LLVM } Emit;

typedef struct {
    Emit emit;
    unsigned optimization; // 0 to 3
    const char *cpu;       // NULL for the host's
    bool has_debug_info;
    const char *directory; // that relative paths in debug information start from
} LowerOptions;

// The program must have an entry point. Returns false after adding an error to its diagnostics.
// This is all that the back end's shared object exports.
__attribute__((visibility("default"))) bool lower_program(Program *program, const LowerOptions *options,
                                                          Text *output);

// version.c, which is part of the driver's executable
bool is_known_cpu(const char *name);
const char *llvm_version(void);
