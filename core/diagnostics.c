// Collects errors. Past the limit, one last error says so and the rest are dropped.
#include "core/diagnostics.h"

#include "core/limits.h"

const char *tag_name(Tag tag) {
#define X(id, name) name,
    static const char *const names[] = {TAGS(X)};
#undef X
    return names[tag];
}

void verror_at(Diagnostics *diagnostics, Pos pos, Tag tag, const char *format, va_list arguments) {
    if (diagnostics->overflowed) return;
    Text message = {.arena = diagnostics->arena};
    if (diagnostics->errors.count == LIMIT_ERRORS) {
        diagnostics->overflowed = true;
        tag = TAG_LIMIT;
        text_print(&message, "more than %d errors; stopping here", LIMIT_ERRORS);
    } else {
        text_vprint(&message, format, arguments);
    }
    PUSH(diagnostics->arena, diagnostics->errors, {.pos = pos, .tag = tag, .message = message.bytes});
}

void error_at(Diagnostics *diagnostics, Pos pos, Tag tag, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    verror_at(diagnostics, pos, tag, format, arguments);
    va_end(arguments);
}

void note_at(Diagnostics *diagnostics, Pos pos, const char *format, ...) {
    if (diagnostics->overflowed) return;
    Text message = {.arena = diagnostics->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprint(&message, format, arguments);
    va_end(arguments);
    PUSH(diagnostics->arena, LAST(diagnostics->errors).notes, {pos, message.bytes});
}

void fatal_error(Diagnostics *diagnostics, Tag tag, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    verror_at(diagnostics, 0, tag, format, arguments);
    va_end(arguments);
    diagnostics->overflowed = true;
}

void demote_to_warning(Diagnostics *diagnostics) {
    if (diagnostics->overflowed) return;
    PUSH(diagnostics->arena, diagnostics->warnings, LAST(diagnostics->errors));
    diagnostics->errors.count--;
}
