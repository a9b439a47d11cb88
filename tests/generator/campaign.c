// A long run of generated programs, on every core.
#include "tests/generator/trial.h"
#include "tests/support/process.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

static const char usage[] = "Usage: campaign FIRST-SEED PROGRAMS MUTANTS-OF-EACH\n"
                            "       campaign --print SEED MUTANT\n"
                            "BILCC names another compiler to try, and JOBS the number of processes.\n";

static unsigned number(const char *text) { return (unsigned)strtoul(text, NULL, 10); }

static Tally run_jobs(const char *bilcc, unsigned jobs, unsigned first, unsigned count, unsigned mutants,
                      bool uses_mono) {
    Tally *tallies =
              mmap(NULL, jobs * sizeof(Tally), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0),
          total = {0};
    for (unsigned job = 0; job < jobs; job++) {
        if (fork()) continue;
        // The low bits of a seed choose its level, so each job takes runs of four.
        for (unsigned i = 0; i < count; i++)
            if (i / 4 % jobs == job) try_seed(bilcc, first + i, mutants, uses_mono, &tallies[job]);
        exit(0);
    }
    for (int status = 0; wait(&status) > 0;) total.failures += status != 0;
    for (const Tally *part = tallies; part < tallies + jobs; part++) {
        total.programs += part->programs;
        total.on_mono += part->on_mono;
        total.refused_mutants += part->refused_mutants;
        total.accepted_mutants += part->accepted_mutants;
        total.compiled_mutants += part->compiled_mutants;
        total.unfinished_mutants += part->unfinished_mutants;
        total.failures += part->failures;
    }
    return total;
}

int main(int argc, char **argv) {
    Arena arena = {0};
    if (argc != 4) return fputs(usage, stderr), 2;
    if (!strcmp(argv[1], "--print"))
        return fputs(sample_text(&arena, number(argv[2]), number(argv[3])), stdout) < 0;
    const char *bilcc = getenv("BILCC"), *jobs = getenv("JOBS");
    bool uses_mono = has_command(&arena, "mono") && has_command(&arena, "ilasm");
    Tally tally =
        run_jobs(bilcc ? bilcc : BILCC_PATH, jobs ? number(jobs) : (unsigned)sysconf(_SC_NPROCESSORS_ONLN),
                 number(argv[1]), number(argv[2]), number(argv[3]), uses_mono);
    printf("%u programs, of which Mono confirmed %u\n", tally.programs, tally.on_mono);
    printf(
        "%u mutants refused; %u accepted, of which %u were also compiled and %u ran out of time or memory\n",
        tally.refused_mutants, tally.accepted_mutants, tally.compiled_mutants, tally.unfinished_mutants);
    printf("%u disagreements\n", tally.failures);
    arena_free(&arena);
    return tally.failures || !tally.programs;
}
