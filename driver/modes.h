// What the command line can ask bilcc to do with a program.
#pragma once

#include <stdbool.h>

// A row holds: the mode; its option; where its output goes unless -o says; and whether it runs the program.
// clang-format off
#define MODES(X) \
    X(LINK,      NULL,          A_OUT,    false) \
    X(OBJECT,    "-c",          BESIDE,   false) \
    X(ASSEMBLY,  "-S",          BESIDE,   false) \
    X(IL,        "-emit-il",    STANDARD, false) \
    X(CHECK,     "--check",     NOWHERE,  false) \
    X(RUN,       "--run",       NOWHERE,  true) \
    X(INTERPRET, "--interpret", NOWHERE,  true)
// clang-format on

typedef enum {
#define X(id, ...) MODE_##id,
    MODES(X)
#undef X
        MODE_COUNT
} Mode;

typedef enum {
    OUTPUT_A_OUT,
    OUTPUT_BESIDE, // a file named for the first source
    OUTPUT_STANDARD,
    OUTPUT_NOWHERE, // so -o is an error
} DefaultOutput;

typedef struct {
    const char *option;
    DefaultOutput output;
    bool runs;
} ModeInfo;

static inline ModeInfo mode_info(Mode mode) {
    static const ModeInfo table[] = {
#define X(id, option, output, runs) {option, OUTPUT_##output, runs},
        MODES(X)
#undef X
    };
    return table[mode];
}
