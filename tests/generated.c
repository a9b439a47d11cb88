// A quick, fixed batch of generated programs and mutants from each family. `campaign` runs a long one.
#include "tests/generator/trial.h"
#include "tests/support/fixture.h"

#include <criterion/redirect.h>

SUITE(generated);

// The same seeds for each family. Among them are those that docs/testing.md says found faults.
ParameterizedTestParameters(generated, every_way_agrees) {
    unsigned *indices = cr_calloc(family_count, sizeof *indices);
    for (unsigned i = 0; i < family_count; i++) indices[i] = i;
    return cr_make_param_array(unsigned, indices, family_count, free_parameters);
}

ParameterizedTest(const unsigned *index, generated, every_way_agrees) {
    enum { FIRST_SEED = 1, SEEDS = 4, MUTANTS = 16 };
    const Family *family = &families[*index];
    Rules rules = {.bilcc = BILCC_PATH, .mutants = MUTANTS, .uses_mono = has_mono()};
    Tally tally = {0};
    for (uint64_t seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) try_seed(rules, family, seed, &tally);
    cr_expect_eq(tally.of[DISAGREEMENTS], 0, "the family '%s' finds a disagreement", family->name);

    switch (family->mutation) {
    case MUTANTS_EDIT_A_LINE:
        cr_expect(tally.of[REFUSED_MUTANTS] && tally.of[ACCEPTED_MUTANTS],
                  "the mutants of '%s' fall on one side only", family->name);
        break;
    case MUTANTS_LEAK: cr_expect_eq(tally.of[REFUSED_LEAKS], SEEDS * MUTANTS); break;
    case MUTANTS_NONE: cr_expect_eq(tally.of[PROGRAMS], SEEDS); break;
    }
}

static const char *text_of(uint64_t seed, unsigned mutant) {
    return sample_text(&arena, (Sample){family_named("standard"), seed, mutant});
}

Test(generated, a_seed_always_gives_the_same_text) {
    cr_expect_str_eq(text_of(7, 3), text_of(7, 3));
    cr_expect_str_neq(text_of(7, 0), text_of(11, 0));
}

Test(generated, each_choice_is_replaced_by_one_alternative) {
    enum { TRIES = 100 };
    Writer out = new_writer(&arena, 0);
    for (int i = 0; i < TRIES; i++) emit(&out, "<$(|f(%s)|$(a|b)c)>", "x");

    const char *alternatives[] = {"<>", "<f(x)>", "<ac>", "<bc>"};
    size_t total = 0;
    for (size_t i = 0; i < COUNT_OF(alternatives); i++) {
        expect_contains(out.text.bytes, alternatives[i]);
        total += count_of(out.text.bytes, alternatives[i]);
    }
    cr_expect_eq(total, TRIES);
}

// Tries a seed on a script that stands in for bilcc, and which can run the real one as $bilcc.
static unsigned disagreements_with(const char *script, const char *family, unsigned mutants) {
    save("liar", FORMAT("#!/bin/sh\nbilcc=" BILCC_PATH "\n%s\n", script));
    Rules rules = {.bilcc = in_scratch("liar"), .mutants = mutants};
    Tally tally = {0};
    cr_redirect_stderr();
    try_seed(rules, family_named(family), 1, &tally);
    return tally.of[DISAGREEMENTS];
}

Test(generated, a_compiler_that_disagrees_is_caught) {
    const char *script = "$bilcc \"$@\"; status=$?\n"
                         "case $2 in -O[123]) printf '#!/bin/sh\\necho 0' >a.out; esac\n"
                         "exit $status";
    cr_expect_eq(disagreements_with(script, "liberal", 0), 1);
}

Test(generated, a_verifier_that_lets_pointers_leak_is_caught) {
    cr_expect_eq(disagreements_with("[ $2 = --check ] || exec $bilcc \"$@\"", "leaks", 3), 3);
}
