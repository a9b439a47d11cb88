// What the driver's files share.
#pragma once

#include "check/check.h"
#include "driver/modes.h"
#include "lower/lower.h"

#include <signal.h>
#include <stdio.h>

enum { STATUS_REFUSED = 1, STATUS_USAGE = 2 };

typedef enum { LIBRARY_BY_INPUTS, LIBRARY_BUILTIN, LIBRARY_DOTNET } Library;

typedef struct {
    Arena *arena;
    Mode mode;
    Library library;
    const char *framework;
    Strings trusted;
    const char *why;
    Level level;
    LowerOptions lower;
    Strings sources;
    Strings link_inputs; // objects, libraries and -l options, in order
    Strings library_directories;
    Strings program_arguments; // the first names the program
    const char *output;
    bool is_static;
    bool is_unconfined;
    bool dumps_types;
    bool has_color;
    bool reports_json;
} Options;

// options.c. Ends the process if the command line is wrong, or only asks for information.
Options parse_options(Arena *arena, int argc, char **argv);

// inputs.c. Returns false after an error.
bool add_inputs(Program *program, const Options *options);

// frontend.c
// A program that holds only the built-in library so far.
Program *start_program(Arena *arena, Level level);
void add_builtin_library(Program *program);
// `framework` is NULL to look for .NET. Returns false after an error.
bool add_dotnet_library(Program *program, const char *framework);
// Parses and checks the sources that have been added. Returns NULL unless they are accepted.
Checker *finish_program(Program *program);
bool require_entry_point(Program *program);

// report.c
void describe_diagnostics(Program *program, const Options *options, Text *text);
void report_diagnostics(Program *program, const Options *options);
// Appends text with nothing in it that a terminal would obey.
void append_printable(Text *text, const char *bytes, size_t length);

// listings.c
void dump_types(Program *program, Text *output);
// Returns false if no method of that name is reached.
bool explain_reach(const World *world, const char *member, Text *output);
// Returns false if there is no such tag.
bool explain_tag(const char *tag, Text *output);

// files.c. These report failure as a diagnostic.
bool read_file(Program *program, const char *path, size_t limit, Text *bytes);
// Replaces the file all at once, or not at all.
bool write_file(Program *program, const char *path, const Text *bytes, bool is_executable);
// Reports nothing, and leaves the reason in `errno`.
bool write_all(int file, const char *bytes, size_t length);
// Holds back the signals that would end the process, until the temporary files are gone. Returns the old
// mask.
sigset_t defer_signals(sigset_t *deferred);

// backend.c. These too report failure as a diagnostic.
const char *find_support_folder(Program *program);
bool run_back_end(Program *program, const World *world, const char *support, const LowerOptions *options,
                  Text *output);

// link.c. Returns a descriptor of the executable, which has no name, or -1.
int link_executable(Program *program, const char *support, const Options *options, const Text *object);
