// From source text to a checked program.
#include "check/check.h"
#include "driver/driver.h"
#include "parse/parse.h"

#include <string.h>

__asm__(".pushsection .rodata\n"
        "core_library: .incbin \"" CORE_LIBRARY_PATH "\"\n"
        ".byte 0\n"
        ".popsection");
extern const char core_library[];

Program *start_program(Arena *arena, Level level) {
    Program *program = program_new(arena, level);
    Source *library = source_add(&program->sources, "<core library>", core_library, strlen(core_library));
    library->is_library = true;
    parse_source(program, library);
    return program;
}

bool finish_program(Program *program) {
    bool is_whole = true;
    EACH (source, program->sources.files) is_whole &= source->is_library || parse_source(program, source);
    if (is_whole) check_program(program);
    return !program_has_errors(program);
}

bool prepare_to_run(Program *program) {
    if (program->entry_point)
        check_library(program);
    else
        error_at(&program->diagnostics, program->sources.files.items[1]->start, TAG_ENTRY_POINT,
                 "the program has no entry point; put '.entrypoint' in a static method, or use --check");
    return !program_has_errors(program);
}
