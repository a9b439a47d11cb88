// "Did you mean": the candidate that is fewest edits away wins, if it is near enough for its length.
#include "core/guess.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_GUESS = 63, MOST_CANDIDATES = 10000 };

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }
static bool same_letter(char a, char b) { return tolower((unsigned char)a) == tolower((unsigned char)b); }

// Counts insertions, deletions, replacements and swaps of neighbours, ignoring case: `ldflad` is one edit
// from `ldflda`. Cell j of row i is the distance between the first i letters of `a` and the first j of `b`.
// It depends only on its own row and the two above, so three rows are reused in turn.
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
    size_t rows[3][LONGEST_GUESS + 1] = {0};
    for (size_t j = 0; j <= b_length; j++) rows[0][j] = j;
    for (size_t i = 1; i <= a_length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        const size_t *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= b_length; j++) {
            size_t by_insertion_or_deletion = smaller(row[j - 1], above[j]) + 1;
            size_t by_replacement = above[j - 1] + !same_letter(a[i - 1], b[j - 1]);
            row[j] = smaller(by_insertion_or_deletion, by_replacement);
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1]))
                row[j] = smaller(row[j], two_above[j - 2] + 1);
        }
    }
    return rows[a_length % 3][b_length];
}

static void keep_if_nearer(Guess *guess, const char *candidate) {
    size_t length = strlen(guess->misspelt);
    size_t candidate_length = strlen(candidate);
    size_t allowed = smaller((length + 1) / 3, 2); // edits
    if (length > LONGEST_GUESS || candidate_length > LONGEST_GUESS) return;
    if (length > candidate_length + allowed || candidate_length > length + allowed) return;
    size_t distance = edit_distance(guess->misspelt, length, candidate, candidate_length);
    if (distance > allowed || (guess->best && distance >= guess->distance)) return;
    guess->best = candidate;
    guess->distance = distance;
}

bool guess_consider(Guess *guess, const char *candidate) {
    if (guess->candidates == MOST_CANDIDATES) return false;
    guess->candidates++;
    keep_if_nearer(guess, candidate);
    return true;
}

const char *guess_text(Arena *arena, const Guess *guess) {
    return guess->best ? arena_print(arena, "; did you mean '%s'?", guess->best) : "";
}
