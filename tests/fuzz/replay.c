// Runs a fuzz target on each file named, without libFuzzer.
#include "tests/fuzz/fuzz.h"
#include "tests/support/process.h"

int main(int argc, char **argv) {
    Arena arena = {0};
    int replayed = 0;
    for (int i = 1; i < argc; i++) {
        Text input = read_whole(&arena, argv[i]);
        fprintf(stderr, "%s\n", argv[i]);
        if (input.bytes) LLVMFuzzerTestOneInput((const uint8_t *)input.bytes, input.length);
        replayed += input.bytes != NULL;
    }
    arena_free(&arena);
    return !replayed || replayed < argc - 1;
}
