// The reference interpreter. It follows the paper's evaluation rules, and checks every step as it goes:
// values carry their own types, and pointers know the frame that they point into.
#pragma once

#include "check/check.h"

typedef struct {
    int argument_count; // the first names the program
    char **arguments;
    bool shows_lines;                       // in stack traces
    const char *const *library_directories; // where to look for C libraries; ends with NULL
    // Prints the diagnostics, if the interpreter has to stop.
    void (*report)(Program *program, const void *context);
    const void *context;
} InterpretOptions;

// Runs a checked program, and ends the process with its status.
_Noreturn void interpret(Program *program, Checker *checker, const InterpretOptions *options);
