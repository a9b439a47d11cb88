// Running programs and handling files, for tests. Failures here end the process.
#pragma once

#include "core/arena.h"

// The exit statuses that docs/command-line.md promises. The tests do not take them from the compiler's
// source.
enum { EXITS_REFUSED = 1, EXITS_MISUSED = 2, EXITS_STUCK = 70, EXITS_UNHANDLED = 134 };

typedef struct {
    int status; // the exit status, or minus the signal
    Text output, errors;
} Outcome;

typedef struct {
    const char *input;         // a path; nothing by default
    const char *directory;     // to run in
    const char *variable;      // NAME=VALUE, added to the environment
    unsigned seconds;          // before SIGALRM; two minutes by default
    unsigned cpu_milliseconds; // before SIGPROF, however busy the machine is; no limit by default
} Setting;

#define COMMAND(...) ((const char *const[]){__VA_ARGS__, NULL})

Outcome run_command(Arena *arena, Setting setting, const char *const *command);
bool has_command(Arena *arena, const char *name);

// Returns text with no bytes if there is no such file.
Text read_whole(Arena *arena, const char *path);
// The file is executable, so that it can be a script.
void write_whole(const char *path, const void *bytes, size_t length);
const char *make_scratch_folder(Arena *arena);
void remove_folder(const char *path);

// Unless a system call succeeded, prints why not and ends the process.
void require(bool succeeded, const char *what);
