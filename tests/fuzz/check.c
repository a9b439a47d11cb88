// Any bytes are accepted or refused. What -emit-il writes for an accepted program is accepted too.
#include "parse/parse.h"
#include "tests/fuzz/fuzz.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Arena arena = {0};
    Text listing = {.arena = &arena}, standard = listing;
    Program *program = load_text(&arena, level_for(length), bytes, length).program;
    dump_types(program, &listing);
    if (!program_has_errors(program)) emit_il(program, "input", &standard);
    describe_diagnostics(program, &(Options){.reports_json = length % 2}, &listing);
    if (!program_has_errors(program)) {
        Loaded again = load_text(&arena, LEVEL_IL, standard.bytes, standard.length);
        report_diagnostics(again.program, &(Options){0});
        if (!again.checker) abort();
    }
    arena_free(&arena);
    return 0;
}
