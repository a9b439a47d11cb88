// Random choices, and the expansion of `$(A|B|...)` in a program's text.
#include "tests/generator/writer.h"

#include <string.h>

Writer new_writer(Arena *arena, uint64_t seed) {
    return (Writer){.arena = arena, .text.arena = arena, .random = seed};
}

unsigned new_label(Writer *out) { return out->labels++; }

// SplitMix64, which gives unrelated sequences even for consecutive seeds.
uint64_t random_bits(Writer *out) {
    out->random += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t bits = out->random;
    bits = (bits ^ bits >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ bits >> 27) * UINT64_C(0x94d049bb133111eb);
    return bits ^ bits >> 31;
}

unsigned below(Writer *out, unsigned bound) { return bound ? (unsigned)(random_bits(out) % bound) : 0; }

unsigned between(Writer *out, unsigned least, unsigned most) {
    assert(least <= most);
    return least + below(out, most - least + 1);
}

bool one_in(Writer *out, unsigned count) { return below(out, count) == 0; }

// Finds the `|` or `)` that ends an alternative. Parentheses inside it, as of a signature, come in pairs.
static const char *end_of_alternative(const char *at) {
    for (unsigned depth = 0; depth || (*at != '|' && *at != ')'); at++) {
        assert(*at && "a choice is not closed");
        if (*at == '(') depth++;
        if (*at == ')') depth--;
    }
    return at;
}

static void expand(Writer *out, Text *text, const char *start, const char *end) {
    for (;;) {
        const char *choice = memmem(start, (size_t)(end - start), "$(", 2);
        if (!choice) break;
        text_append(text, start, (size_t)(choice - start));

        // Alternative i lies between marks i and i + 1.
        LIST(const char *) marks = {0};
        PUSH(out->arena, marks, choice + 1);
        while (*LAST(marks) != ')') PUSH(out->arena, marks, end_of_alternative(LAST(marks) + 1));

        unsigned chosen = below(out, marks.count - 1);
        expand(out, text, marks.items[chosen] + 1, marks.items[chosen + 1]);
        start = LAST(marks) + 1;
    }
    text_append(text, start, (size_t)(end - start));
}

static void spell_into(Writer *out, Text *text, const char *format, va_list arguments) {
    Text pattern = {.arena = out->arena};
    text_vprint(&pattern, format, arguments);
    const char *start = text_string(&pattern);
    expand(out, text, start, start + pattern.length);
}

const char *spell(Writer *out, const char *format, ...) {
    Text text = {.arena = out->arena};
    va_list arguments;
    va_start(arguments, format);
    spell_into(out, &text, format, arguments);
    va_end(arguments);
    return text_string(&text);
}

void emit(Writer *out, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    spell_into(out, &out->text, format, arguments);
    va_end(arguments);
    text_append(&out->text, "\n", 1);
}

void expect_line(Writer *out, const char *line) { text_print(&out->text, EXPECTATION "%s\n", line); }

void append_item(Text *list, const char *item) { text_print(list, "%s%s", list->length ? ", " : "", item); }
