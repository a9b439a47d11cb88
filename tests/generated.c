// A quick, fixed batch of generated programs and mutants. The `campaign` program runs a long one.
#include "tests/generator/trial.h"
#include "tests/support/fixture.h"

#include <criterion/redirect.h>

SUITE(generated);

static void try_seeds(uint64_t first) {
    enum { PROGRAMS = 16, MUTANTS = 8 };
    Tally tally = {0};
    bool has_mono = has_command(&arena, "mono") && has_command(&arena, "ilasm");
    for (uint64_t seed = first; seed < first + PROGRAMS; seed++)
        try_seed(BILCC_PATH, seed, MUTANTS, has_mono, &tally);
    cr_expect_eq(tally.failures, 0);
    cr_expect(tally.refused_mutants && tally.accepted_mutants, "the mutants fall on one side only");
}

Test(generated, first_batch) { try_seeds(0); }
Test(generated, second_batch) { try_seeds(32); }

Test(generated, a_seed_always_gives_the_same_text) {
    cr_expect_str_eq(sample_text(&arena, 7, 3), sample_text(&arena, 7, 3));
    cr_expect_str_neq(sample_text(&arena, 7, 0), sample_text(&arena, 11, 0));
}

Test(generated, a_compiler_that_disagrees_is_caught) {
    Tally tally = {0};
    save("liar", "#!/bin/sh\n" BILCC_PATH
                 " \"$@\"; status=$?; [ \"$2\" = -O2 ] && printf '#!/bin/sh\\necho 0' >a.out; exit $status");
    cr_redirect_stderr();
    try_seed(FORMAT("%s/liar", strtok((char *)expect_success(RUN("pwd")), "\n")), 1, 0, false, &tally);
    cr_expect_eq(tally.failures, 1);
}
