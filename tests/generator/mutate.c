// Small edits to a program's text. They know nothing of types, so most break a rule. Those that do not make
// programs that no family would have written.
#include "tests/generator/mutate.h"

#include "tests/generator/writer.h"

#include <string.h>

typedef LIST(const char *) Lines;

static const struct {
    const char *from, *to;
} word_edits[] = {
    // Types
    {"value class", "class"},
    {"int32", "int32&"},
    {"int32", "int64"},
    {"&", ""},
    {"&", "&&"},
    // Type arguments, parameters and constraints
    {"!0", "!1"},
    {"!1", "!0"},
    {"!!", "!"},
    {" !0", " !!0"},
    {"<!0", "<!!0"},
    {"!!0", "object"},
    {"<object", "<string"},
    {"<string", "<object"},
    {"<string", "<int64"},
    {"<float", "<int"},
    {"ISource", "ISink"},
    {"ISink", "ISource"},
    {"<+", "<-"},
    {"<-", "<+"},
    {"class T", "T"},
    {"(IShape) T", "T"},
    {"valuetype .ctor (System.ValueType) T", "T"},
    {"T0", "class T0"},
    // Values and their addresses
    {"ldarga", "ldarg"},
    {"ldarg ", "ldarga "},
    {"ldflda", "ldfld"},
    {"ldfld ", "ldflda "},
    {"ldloca", "ldloc"},
    {"ldloc ", "ldloca "},
    // Related instructions
    {"starg", "ldarg"},
    {"callvirt", "call instance"},
    {"call instance", "callvirt"},
    {"call ", "tail. call "},
    {"unbox", "box"},
    {"box", "unbox"},
    {"ldind", "stind"},
    // Operands
    {" 0", " 1"},
    {" 1", " 2"},
    {" 2", " 0"},
    {" 3", " 4"},
    {"f0", "f1"},
    {"f1", "f0"},
};

// Lines that open or close something are left alone, since editing them only gives syntax errors.
static uint32_t pick_line(Writer *out, Lines lines) {
    for (;;) {
        uint32_t index = below(out, lines.count);
        const char *line = lines.items[index];
        bool is_comment = !strncmp(line, "//", 2);
        if (*line && !is_comment && !strpbrk(line, "{}")) return index;
    }
}

// Makes the first edit that applies, from a random place in the table. If none does, the line is dropped.
static const char *replace_word(Writer *out, const char *line) {
    unsigned start = below(out, COUNT_OF(word_edits));
    for (size_t i = 0; i < COUNT_OF(word_edits); i++) {
        size_t edit = (start + i) % COUNT_OF(word_edits);
        const char *word = strstr(line, word_edits[edit].from);
        if (!word) continue;

        const char *rest = word + strlen(word_edits[edit].from);
        return arena_print(out->arena, "%.*s%s%s", (int)(word - line), line, word_edits[edit].to, rest);
    }
    return "";
}

// Looks for another line with the same instruction, which has the best chance of fitting.
static const char *similar_line(Writer *out, Lines lines, const char *line) {
    enum { TRIES = 100 };
    size_t instruction_length = strcspn(line, " ");
    for (int i = 0; i < TRIES; i++) {
        const char *other = lines.items[pick_line(out, lines)];
        if (strcmp(other, line) != 0 && !strncmp(other, line, instruction_length)) return other;
    }
    return lines.items[pick_line(out, lines)];
}

static void edit_at_random(Writer *out, Lines lines) {
    const char **line = &lines.items[pick_line(out, lines)];
    const char *original = *line;
    switch (below(out, 8)) {
    case 0: *line = ""; break;
    case 1: *line = arena_print(out->arena, "%s\n%s", original, lines.items[pick_line(out, lines)]); break;
    case 2:
        line[0] = line[1];
        line[1] = original;
        break;
    case 3 ... 5: *line = similar_line(out, lines, original); break;
    default: *line = replace_word(out, original); break;
    }
}

const char *without_alternative(Arena *arena, const char *line) {
    const char *mark = strstr(line, OR);
    return mark ? arena_print(arena, "%.*s", (int)(mark - line), line) : line;
}

typedef struct {
    uint32_t line;
    const char *text;
} Alternative;

const char *edit_a_line(Arena *arena, const char *text, uint64_t seed) {
    Lines lines = {0};
    LIST(Alternative) alternatives = {0};
    char *rest = arena_copy(arena, text, strlen(text) + 1);
    while (rest) {
        const char *line = strsep(&rest, "\n");
        const char *mark = strstr(line, OR);
        if (mark) PUSH(arena, alternatives, (Alternative){lines.count, mark + strlen(OR)});
        PUSH(arena, lines, without_alternative(arena, line));
    }
    assert(!*LAST(lines) && "the text ends in a newline, so each line that can be picked has a next");

    Writer out = new_writer(arena, seed);
    if (alternatives.count && !one_in(&out, 3)) {
        Alternative taken = PICK(&out, alternatives);
        lines.items[taken.line] = taken.text;
    } else {
        edit_at_random(&out, lines);
    }

    EACH (kept, lines) text_print(&out.text, "%s\n", kept);
    return out.text.bytes;
}
