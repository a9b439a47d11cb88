// Whatever is accepted can be lowered. The back end aborts if LLVM's module verifier objects.
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Arena arena = {0};
    Text object = {.arena = &arena};
    Program *program = load_text(&arena, level_for(length), bytes, length);
    LowerOptions options = {
        .optimization = length % 5 ? 0 : 2, .has_debug_info = length % 3 == 0, .directory = ""};
    bool is_lowered =
        !program_has_errors(program) && prepare_to_run(program) && lower_program(program, &options, &object);
    arena_free(&arena);
    return is_lowered ? 0 : -1; // only accepted programs join the corpus
}
