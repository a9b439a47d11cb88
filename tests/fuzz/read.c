// Any bytes, taken as an assembly, are accepted or refused. The built-in library keeps each run short.
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Arena arena = {0};
    Text listing = {.arena = &arena};
    Loaded loaded = load_assembly(&arena, bytes, length);
    if (loaded.checker) check_inputs(loaded.checker);
    dump_types(loaded.program, &listing);
    describe_diagnostics(loaded.program, &(Options){.reports_json = length % 2}, &listing);
    arena_free(&arena);
    return 0;
}
