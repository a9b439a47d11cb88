// Whatever is accepted can be lowered. The back end aborts if LLVM's module verifier objects.
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Arena arena = {0};
    Text object = {.arena = &arena};
    Loaded loaded = load_text(&arena, level_for(length), bytes, length);
    Program *program = loaded.program;
    LowerOptions options = {
        .optimization = length % 5 ? 0 : 2, .has_debug_info = length % 3 == 0, .directory = ""};
    const World *world = loaded.checker && program->entry_point ? build_world(program, loaded.checker) : NULL;
    bool is_lowered = world && lower_program(world, &options, &program->diagnostics, &object);
    arena_free(&arena);
    return is_lowered ? 0 : -1; // only accepted programs join the corpus
}
