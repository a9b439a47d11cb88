// Reads the files that were named, and gives the program the library that they call for.
#include "core/limits.h"
#include "driver/driver.h"
#include "read/read.h"

#include <string.h>

typedef struct {
    const char *path;
    Text bytes;
} Input;

typedef LIST(Input) Inputs;

static Inputs read_inputs(Program *program, const Options *options) {
    Inputs inputs = {0};
    size_t room = LIMIT_SOURCE_BYTES;
    EACH (path, options->sources) {
        Text bytes = {.arena = program->arena};
        if (read_file(program, path, room, &bytes))
            PUSH(program->arena, inputs, {strcmp(path, "-") ? path : "<stdin>", bytes});
        if (bytes.length > room) break;
        room -= bytes.length;
    }
    return inputs;
}

static bool is_binary(Input input) { return is_binary_file(text_string(&input.bytes), input.bytes.length); }

static bool add_library(Program *program, const Options *options, Inputs inputs) {
    bool uses_dotnet = options->library == LIBRARY_DOTNET;
    bool has_binary = false;
    EACH (input, inputs) has_binary |= is_binary(input);
    if (options->library == LIBRARY_BY_INPUTS) uses_dotnet = has_binary;

    if (program_is_strict(program) && (has_binary || uses_dotnet))
        error_at(&program->diagnostics, 0, TAG_NOT_BIL,
                 "assemblies and .NET's library are not BIL; -std=il has them");
    else if (uses_dotnet && options->mode == MODE_INTERPRET)
        error_at(&program->diagnostics, 0, TAG_UNSUPPORTED,
                 "the interpreter cannot run .NET's library; use --run, or --library=builtin");
    else if (uses_dotnet)
        add_dotnet_library(program, options->framework);
    else
        add_builtin_library(program);
    return !program_has_errors(program);
}

bool add_inputs(Program *program, const Options *options) {
    Inputs inputs = read_inputs(program, options);
    if (program_has_errors(program) || !add_library(program, options, inputs)) return false;
    EACH (input, inputs) {
        if (is_binary(input))
            add_input_assembly(program, input.path, input.bytes.bytes, input.bytes.length);
        else
            source_add(&program->sources, input.path, text_string(&input.bytes), input.bytes.length);
    }
    return !program_has_errors(program);
}
