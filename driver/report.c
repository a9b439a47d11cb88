// Diagnostics for people, and as JSON for programs.
#include "driver/driver.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { REPLACEMENT = 0xfffd, CONTEXT_BYTES = 100 };

static int32_t next_code_point(const char **at, const char *end) {
    int32_t code_point = 0;
    ptrdiff_t length = utf8proc_iterate((const uint8_t *)*at, end - *at, &code_point);
    *at += length > 0 ? length : 1;
    return length > 0 ? code_point : REPLACEMENT;
}

static int32_t printable(int32_t code_point) {
    utf8proc_category_t category = utf8proc_category(code_point);
    bool is_control = category >= UTF8PROC_CATEGORY_ZL && category <= UTF8PROC_CATEGORY_CF;
    return is_control && code_point != '\t' ? REPLACEMENT : code_point;
}

void append_printable(Text *text, const char *bytes, size_t length) {
    text_append(text, "", 0);
    for (const char *end = bytes + length; bytes < end;)
        text_append_code_point(text, printable(next_code_point(&bytes, end)));
}

// The core library's text is of no use to a reader.
static Location location_of(const Program *program, Pos pos) {
    if (!pos || source_at(&program->sources, pos)->is_library) return (Location){0};
    return source_locate(&program->sources, pos);
}

// Shows only the part of a long line that is near the caret.
static void append_source_line(Text *text, Location location, bool has_color) {
    const char *caret = location.line_text + location.offset, *start = location.line_text, *end = caret;
    if (caret - start > CONTEXT_BYTES) start = caret - CONTEXT_BYTES;
    while (start < caret && start > location.line_text && (*start & 0xc0) == 0x80) start++;
    while (*end && *end != '\n' &&
           (end - caret < CONTEXT_BYTES || ((*end & 0xc0) == 0x80 && end - caret < CONTEXT_BYTES + 3)))
        end++;
    text_print(text, "%5u | %s", location.line, start > location.line_text ? "..." : "");
    append_printable(text, start, (size_t)(end - start));
    text_print(text, "%s\n%*s | %s", *end && *end != '\n' ? "..." : "",
               snprintf(NULL, 0, "%5u", location.line), "", start > location.line_text ? "   " : "");
    while (start < caret) {
        int32_t code_point = printable(next_code_point(&start, caret));
        if (code_point == '\t')
            text_print(text, "\t");
        else
            text_print(text, "%*s", utf8proc_charwidth(code_point), "");
    }
    text_print(text, has_color ? "\033[1;32m^\033[0m\n" : "^\n");
}

static void append_message(Text *text, const Program *program, Note message, const char *tag,
                           bool has_color) {
    Location location = location_of(program, message.pos);
    if (has_color) text_print(text, "\033[1m");
    if (location.path) {
        append_printable(text, location.path, strlen(location.path));
        text_print(text, ":%u:%u: ", location.line, location.column);
    } else if (tag) {
        text_print(text, "bilcc: ");
    }
    if (has_color)
        text_print(text, tag ? "\033[31merror: \033[39m" : "\033[36mnote: \033[0m");
    else
        text_print(text, tag ? "error: " : "note: ");
    append_printable(text, message.message, strlen(message.message));
    if (tag) text_print(text, " [%s]", tag);
    text_print(text, has_color ? "\033[0m\n" : "\n");
    if (location.path) append_source_line(text, location, has_color);
}

static void append_for_people(Text *text, const Program *program, bool has_color) {
    EACH (error, program->diagnostics.errors) {
        append_message(text, program, (Note){error.pos, error.message}, tag_name(error.tag), has_color);
        EACH (note, error.notes) append_message(text, program, note, NULL, has_color);
    }
}

static void append_json_string(Text *text, const char *string) {
    text_print(text, "\"");
    for (const char *end = string + strlen(string); string < end;) {
        int32_t code_point = next_code_point(&string, end);
        if (code_point == '"' || code_point == '\\')
            text_print(text, "\\%c", code_point);
        else if (code_point <= 0xffff && (code_point == '\t' || printable(code_point) != code_point))
            text_print(text, "\\u%04x", code_point);
        else
            text_append_code_point(text, code_point);
    }
    text_print(text, "\"");
}

static void append_json_members(Text *text, const Program *program, Note message) {
    Location location = location_of(program, message.pos);
    if (location.path) {
        text_print(text, "\"file\": ");
        append_json_string(text, location.path);
        text_print(text, ", \"line\": %u, \"column\": %u, ", location.line, location.column);
    }
    text_print(text, "\"message\": ");
    append_json_string(text, message.message);
}

static void append_json(Text *text, const Program *program) {
    text_print(text, "[");
    EACH (error, program->diagnostics.errors) {
        text_print(text, "%s\n  {\"severity\": \"error\", \"tag\": \"%s\", ", error_index ? "," : "",
                   tag_name(error.tag));
        append_json_members(text, program, (Note){error.pos, error.message});
        text_print(text, ", \"notes\": [");
        EACH (note, error.notes) {
            text_print(text, note_index ? ", {" : "{");
            append_json_members(text, program, note);
            text_print(text, "}");
        }
        text_print(text, "]}");
    }
    text_print(text, program_has_errors(program) ? "\n]\n" : "]\n");
}

static int by_position(const void *first, const void *second) {
    const Diagnostic *a = first, *b = second;
    return a->pos != b->pos ? (a->pos < b->pos ? -1 : 1) : strcmp(a->message, b->message);
}

// A note such as "it is declared here" says nothing without its place.
static void drop_library_notes(const Program *program, Diagnostic *error) {
    uint32_t kept = 0;
    EACH (note, error->notes)
        if (!note.pos || location_of(program, note.pos).path || !strstr(note.message, " here"))
            error->notes.items[kept++] = note;
    error->notes.count = kept;
}

void describe_diagnostics(Program *program, const Options *options, Text *text) {
    Diagnostics *diagnostics = &program->diagnostics;
    if (program_has_errors(program))
        qsort(diagnostics->errors.items, diagnostics->errors.count - diagnostics->overflowed,
              sizeof(Diagnostic), by_position);
    for (uint32_t i = 0; i < diagnostics->errors.count; i++)
        drop_library_notes(program, &diagnostics->errors.items[i]);
    if (options->reports_json)
        append_json(text, program);
    else
        append_for_people(text, program, options->has_color);
}

void report_diagnostics(Program *program, const Options *options) {
    Text text = {.arena = program->arena};
    describe_diagnostics(program, options, &text);
    fputs(text_string(&text), stderr);
}
