// From source text to a checked program.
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

// If a declaration was lost to a syntax error, checking would report false errors about it.
Checker *finish_program(Program *program) {
    bool is_whole = true;
    EACH (source, program->sources.files)
        if (!source->is_library) is_whole &= parse_source(program, source);
    if (!is_whole) return NULL;
    Checker *checker = checker_new(program);
    check_program(checker);
    return program_has_errors(program) ? NULL : checker;
}

bool require_entry_point(Program *program) {
    if (program->entry_point) return true;
    const Source *first = program->sources.files.items[1]; // after the core library
    error_at(&program->diagnostics, first->start, TAG_ENTRY_POINT,
             "the program has no entry point; put '.entrypoint' in a static method, or use --check");
    return false;
}
