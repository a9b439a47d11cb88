// From source text to a checked program.
#include "driver/driver.h"
#include "parse/parse.h"
#include "read/read.h"

#include <string.h>

__asm__(".pushsection .rodata\n"
        "core_library: .incbin \"" CORE_LIBRARY_PATH "\"\n"
        ".byte 0\n"
        "replacements: .incbin \"" REPLACEMENTS_PATH "\"\n"
        ".byte 0\n"
        ".popsection");
extern const char core_library[], replacements[];

static void parse_embedded(Program *program, const char *name, const char *text, Assembly *assembly) {
    Source *source = source_add(&program->sources, name, text, strlen(text));
    source->is_library = true;
    parse_source(program, source, assembly);
}

void add_builtin_library(Program *program) {
    parse_embedded(program, "<core library>", core_library, program->library);
}

bool add_dotnet_library(Program *program, const char *framework) {
    program->replacements = new_text_assembly(program, true);
    parse_embedded(program, "<replacements>", replacements, program->replacements);
    return use_framework(program, framework);
}

Program *start_program(Arena *arena, Level level) {
    Program *program = program_new(arena, level);
    add_builtin_library(program);
    return program;
}

// If a declaration was lost to a syntax error, checking would report false errors about it.
Checker *finish_program(Program *program) {
    bool is_whole = true;
    program->assembly->is_trusted = program_trusts(program, NULL);
    EACH (source, program->sources.files)
        if (source->text && !source->is_library) is_whole &= parse_source(program, source, program->assembly);
    if (!is_whole) return NULL;
    Checker *checker = checker_new(program);
    check_program(checker);
    return program_has_errors(program) ? NULL : checker;
}

bool require_entry_point(Program *program) {
    if (program->entry_point) return true;
    uint32_t first = 0;
    while (program->sources.files.items[first]->is_library) first++;
    const Source *source = program->sources.files.items[first];
    error_at(&program->diagnostics, source->start, TAG_ENTRY_POINT,
             "the program has no entry point; %s, or use --check",
             source->text ? "put '.entrypoint' in a static method"
                          : "name an application, not just a library");
    return false;
}
