// The table of families, and the way from a seed to a program's text.
#include "tests/generator/generator.h"

#include "tests/generator/families.h"
#include "tests/generator/mutate.h"

#include <string.h>

const Family families[] = {
    {"bil", write_bil, "-std=bil", .share = 2, .stress_period = 1, .is_portable = true},
    {"liberal", write_liberal, "-std=bil-liberal", .share = 2, .stress_period = 1},
    {"portable", write_portable, "-std=il", .share = 3, .stress_period = 1, .is_portable = true},
    {"standard", write_standard, "-std=il", .share = 3, .stress_period = 1},
    {"bounds", write_bounds, "-std=il", .share = 1, .stress_period = 1},
    {"windows", write_windows, "-std=il", .share = 1, .stress_period = 29},
    {"statics", write_statics, "-std=il", .share = 1, .stress_period = 1},
    {"values", write_values, "-std=il", .share = 1, .stress_period = 7},
    {"arguments", write_arguments, "-std=il", .share = 1, .stress_period = 5},
    {"recursion", write_recursion, "-std=il", .share = 1, .stress_period = 49999},
    {"filters", write_filters, "-std=il", .share = 1, .stress_period = 1},
    {"joins", write_joins, "-std=il", .share = 1, .stress_period = 1},
    {"padding", write_padding, "-std=il", .share = 1, .stress_period = 1, .mutation = MUTANTS_NONE},
    {"leaks", write_leaks, "-std=il", .share = 1, .stress_period = 1, .mutation = MUTANTS_LEAK},
    {"generics", write_generics, "-std=il", .share = 3, .stress_period = 3, .is_reprinted = true},
    {"lifetimes", write_lifetimes, "-std=il", .share = 6, .stress_period = 1, .is_reprinted = true,
     .moves_pointers = true},
};
const unsigned family_count = COUNT_OF(families);

const Family *family_named(const char *name) {
    for (unsigned i = 0; i < family_count; i++)
        if (!strcmp(families[i].name, name)) return &families[i];
    return NULL;
}

const Family *family_of_seed(uint64_t seed) {
    unsigned shares = 0;
    for (unsigned i = 0; i < family_count; i++) shares += families[i].share;

    uint64_t rest = seed % shares;
    const Family *family = families;
    while (rest >= family->share) {
        rest -= family->share;
        family++;
    }
    return family;
}

const char *sample_text(Arena *arena, Sample sample) {
    Writer out = new_writer(arena, sample.seed);
    out.mutant = sample.mutant;
    sample.family->write(&out);
    if (!sample.mutant || sample.family->mutation != MUTANTS_EDIT_A_LINE) return out.text.bytes;

    uint64_t seed_of_edit = sample.seed << 16 | sample.mutant;
    return edit_a_line(arena, out.text.bytes, seed_of_edit);
}
