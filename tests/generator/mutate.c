// Small edits to a program's text. They know nothing of types, so most break a rule.
#include "tests/generator/generator.h"

#include <string.h>

typedef LIST(const char *) Lines;

// Lines that open or close something are left alone, since editing them only gives syntax errors.
static uint32_t pick_line(Lines lines, uint64_t *random) {
    for (;;) {
        uint32_t index = (uint32_t)(next_random(random) % lines.count);
        if (!strpbrk(lines.items[index], "{}") && *lines.items[index]) return index;
    }
}

static const char *replace_word(Arena *arena, const char *line, uint64_t *random) {
    static const char *const edits[][2] = {{"value class", "class"},
                                           {"int32", "int32&"},
                                           {"&", ""},
                                           {"&", "&&"},
                                           {"ldarga", "ldarg"},
                                           {"ldarg ", "ldarga "},
                                           {"ldflda", "ldfld"},
                                           {"ldfld ", "ldflda "},
                                           {"ldloca", "ldloc"},
                                           {"ldloc ", "ldloca "},
                                           {"starg", "ldarg"},
                                           {"callvirt", "call instance"},
                                           {"call instance", "callvirt"},
                                           {"call ", "tail. call "},
                                           {"unbox", "box"},
                                           {"box", "unbox"},
                                           {"ldind", "stind"},
                                           {" 0", " 1"},
                                           {" 1", " 2"},
                                           {" 2", " 0"},
                                           {" 3", " 4"},
                                           {"f0", "f1"},
                                           {"f1", "f0"},
                                           {"int32", "int64"}};
    size_t start = next_random(random) % COUNT_OF(edits);
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        const char *const *edit = edits[(start + i) % COUNT_OF(edits)], *at = strstr(line, edit[0]);
        if (at) return arena_print(arena, "%.*s%s%s", (int)(at - line), line, edit[1], at + strlen(edit[0]));
    }
    return "";
}

// Another line with the same instruction, which has the best chance of fitting.
static const char *similar_line(Lines lines, const char *line, uint64_t *random) {
    const char *other = line;
    for (int tries = 0;
         tries < 100 && (!strcmp(other, line) || strncmp(other, line, strcspn(line, " ")) != 0); tries++)
        other = lines.items[pick_line(lines, random)];
    return other;
}

const char *mutate_program(Arena *arena, const char *text, uint64_t seed) {
    Lines lines = {0};
    for (char *rest = arena_copy(arena, text, strlen(text) + 1), *line = NULL; (line = strsep(&rest, "\n"));)
        PUSH(arena, lines, line);
    if (!lines.count) return text;
    uint32_t index = pick_line(lines, &seed);
    const char **line = &lines.items[index], *original = *line;
    switch (next_random(&seed) % 8) {
    case 0: *line = ""; break;
    case 1: *line = arena_print(arena, "%s\n%s", original, lines.items[pick_line(lines, &seed)]); break;
    case 2:
        *line = line[1];
        line[1] = original;
        break;
    case 3 ... 5: *line = similar_line(lines, original, &seed); break;
    default: *line = replace_word(arena, original, &seed); break;
    }
    Text mutant = {.arena = arena};
    EACH (kept, lines) text_print(&mutant, "%s\n", kept);
    return mutant.bytes;
}
