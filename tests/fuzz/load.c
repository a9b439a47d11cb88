// Parsing the core library would take most of each run, so it is parsed once into memory that is saved and
// restored.
#include "read/read.h"
#include "tests/fuzz/fuzz.h"

#include <assert.h>
#include <string.h>

enum { LIBRARY_BYTES = 16 << 20 };

static Program *fresh_program(Arena *arena, Level level) {
    static _Alignas(void *) char memory[LIBRARY_BYTES], saved[LIBRARY_BYTES];
    static Program *program;
    static size_t used;
    if (!program) {
        Arena fixed = {.next = memory, .room = sizeof memory};
        program = start_program(&fixed, level);
        assert(!fixed.chunks);
        memcpy(saved, memory, used = sizeof memory - fixed.room);
    }
    memcpy(memory, saved, used);
    program->arena = arena;
    program->sources.arena = arena;
    program->diagnostics.arena = arena;
    program->assembly->data.arena = arena;
    program->level = level;
    return program;
}

Loaded load_text(Arena *arena, Level level, const void *text, size_t length) {
    Program *program = fresh_program(arena, level);
    source_add(&program->sources, "input.il", text, length);
    return (Loaded){program, finish_program(program)};
}

Loaded load_assembly(Arena *arena, const void *bytes, size_t length) {
    Program *program = fresh_program(arena, LEVEL_IL);
    bool is_open = add_input_assembly(program, "nowhere/input.dll", bytes, length);
    return (Loaded){program, is_open ? finish_program(program) : NULL};
}
