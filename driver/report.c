// Diagnostics for people, and as JSON for programs.
#include "core/limits.h"
#include "driver/driver.h"
#include "read/read.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utf8proc.h>

enum { REPLACEMENT = 0xfffd, CONTEXT_BYTES = 100 };

static int32_t next_code_point(const char **at, const char *end) {
    int32_t code_point = 0;
    ptrdiff_t length = utf8proc_iterate((const uint8_t *)*at, end - *at, &code_point);
    *at += length > 0 ? length : 1;
    return length > 0 ? code_point : REPLACEMENT;
}

// A terminal might obey a control, a formatting character or a separator of lines.
static int32_t printable(int32_t code_point) {
    utf8proc_category_t category = utf8proc_category(code_point);
    bool is_control = category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF ||
                      category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP;
    return is_control && code_point != '\t' ? REPLACEMENT : code_point;
}

void append_printable(Text *text, const char *bytes, size_t length) {
    text_append(text, "", 0);
    for (const char *end = bytes + length; bytes < end;)
        text_append_code_point(text, printable(next_code_point(&bytes, end)));
}

// The line that a PDB names, if its file is still there.
static void find_source_line(Program *program, Location *location) {
    struct stat status;
    if (stat(location->path, &status) || !S_ISREG(status.st_mode) || access(location->path, R_OK)) return;
    Program scratch = {
        .arena = program->arena, .diagnostics.arena = program->arena, .sources.arena = program->arena};
    Text bytes = {.arena = program->arena};
    if (!read_file(&scratch, location->path, LIMIT_SOURCE_BYTES, &bytes)) return;
    const char *line = source_add(&scratch.sources, location->path, text_string(&bytes), bytes.length)->text;
    for (uint32_t number = 1; line && number < location->line; number++) {
        line = strchr(line, '\n');
        if (line) line++;
    }
    if (!line || !location->column || location->column > strcspn(line, "\n")) return;
    location->line_text = line;
    location->offset = location->column - 1;
}

// The library's text is of no use to a reader. A place in a binary also says which member it is in.
static Location locate(Program *program, Note *message) {
    const Source *source = message->pos ? source_at(&program->sources, message->pos) : NULL;
    if (!source || (source->is_library && source->text)) return (Location){0};
    if (source->text) return source_locate(&program->sources, message->pos);
    Location location;
    const char *member = describe_binary_position(program, message->pos, &location);
    if (member) message->message = arena_print(program->arena, "in %s: %s", member, message->message);
    if (location.line) find_source_line(program, &location);
    return location;
}

static bool continues_character(char byte) { return (byte & 0xc0) == 0x80; }
static bool ends_line(char byte) { return !byte || byte == '\n'; }

// The part of a line that is near the caret, in whole characters.
typedef struct {
    const char *start, *caret, *end;
} Excerpt;

static Excerpt excerpt_of(Location location) {
    enum { MOST_CONTINUATIONS = 3 };
    const char *caret = location.line_text + location.offset;
    const char *start = location.line_text;
    if (location.offset > CONTEXT_BYTES) {
        start = caret - CONTEXT_BYTES;
        while (start < caret && continues_character(*start)) start++;
    }
    const char *end = caret;
    while (!ends_line(*end) && end - caret < CONTEXT_BYTES) end++;
    for (int i = 0; i < MOST_CONTINUATIONS && continues_character(*end); i++) end++;
    return (Excerpt){start, caret, end};
}

// Under the excerpt, a tab is a tab and any other character is as wide as a terminal shows it.
static void append_padding(Text *text, const char *start, const char *end) {
    while (start < end) {
        int32_t code_point = printable(next_code_point(&start, end));
        if (code_point == '\t')
            text_print(text, "\t");
        else
            text_print(text, "%*s", utf8proc_charwidth(code_point), "");
    }
}

static void append_source_line(Text *text, Location location, bool has_color) {
    Excerpt excerpt = excerpt_of(location);
    bool is_cut_before = excerpt.start > location.line_text;
    const char *number = arena_print(text->arena, "%5u", location.line);
    text_print(text, "%s | %s", number, is_cut_before ? "..." : "");
    append_printable(text, excerpt.start, (size_t)(excerpt.end - excerpt.start));
    text_print(text, "%s\n", ends_line(*excerpt.end) ? "" : "...");

    text_print(text, "%*s | %s", (int)strlen(number), "", is_cut_before ? "   " : "");
    append_padding(text, excerpt.start, excerpt.caret);
    text_print(text, has_color ? "\033[1;32m^\033[0m\n" : "^\n");
}

typedef struct {
    const char *word, *color;
} Severity;

static const Severity as_error = {"error", "\033[31m"};
static const Severity as_warning = {"warning", "\033[35m"};
static const Severity as_note = {"note", "\033[36m"};

// `tag` is NULL for a note.
static void append_message(Text *text, Program *program, Note message, Severity severity, const char *tag,
                           bool has_color) {
    Location location = locate(program, &message);
    if (has_color) text_print(text, "\033[1m");
    if (location.path) {
        append_printable(text, location.path, strlen(location.path));
        if (location.line) text_print(text, ":%u:%u", location.line, location.column);
        text_print(text, ": ");
    } else if (tag) {
        text_print(text, "bilcc: ");
    }
    if (has_color)
        text_print(text, "%s%s: %s", severity.color, severity.word, tag ? "\033[39m" : "\033[0m");
    else
        text_print(text, "%s: ", severity.word);
    append_printable(text, message.message, strlen(message.message));
    if (tag) text_print(text, " [%s]", tag);
    text_print(text, has_color ? "\033[0m\n" : "\n");
    if (location.line_text) append_source_line(text, location, has_color);
}

static void append_for_people(Text *text, Program *program, Diagnostic diagnostic, Severity severity,
                              bool has_color) {
    Note message = {diagnostic.pos, diagnostic.message};
    append_message(text, program, message, severity, tag_name(diagnostic.tag), has_color);
    EACH (note, diagnostic.notes) append_message(text, program, note, as_note, NULL, has_color);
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

static void append_json_members(Text *text, Program *program, Note message) {
    Location location = locate(program, &message);
    if (location.path) {
        text_print(text, "\"file\": ");
        append_json_string(text, location.path);
        text_print(text, ", ");
        if (location.line) text_print(text, "\"line\": %u, \"column\": %u, ", location.line, location.column);
    }
    text_print(text, "\"message\": ");
    append_json_string(text, message.message);
}

static void append_json(Text *text, Program *program, Diagnostic diagnostic, Severity severity) {
    text_print(text, "%s\n  {\"severity\": \"%s\", \"tag\": \"%s\", ", text->length > 1 ? "," : "",
               severity.word, tag_name(diagnostic.tag));
    append_json_members(text, program, (Note){diagnostic.pos, diagnostic.message});
    text_print(text, ", \"notes\": [");
    EACH (note, diagnostic.notes) {
        text_print(text, note_index ? ", {" : "{");
        append_json_members(text, program, note);
        text_print(text, "}");
    }
    text_print(text, "]}");
}

// The checker finds errors in the order that it needs things. A reader wants the order of the text.
static int by_position(const void *first, const void *second) {
    const Diagnostic *a = first;
    const Diagnostic *b = second;
    if (a->pos == b->pos) return strcmp(a->message, b->message);
    return a->pos < b->pos ? -1 : 1;
}

// A note such as "it is declared here" says nothing without its place.
static void drop_library_notes(const Program *program, Diagnostic *error) {
    uint32_t kept = 0;
    EACH (note, error->notes)
        if (!note.pos || !source_at(&program->sources, note.pos)->is_library ||
            !strstr(note.message, " here"))
            error->notes.items[kept++] = note;
    error->notes.count = kept;
}

static void append_diagnostic(Text *text, Program *program, const Options *options, Diagnostic diagnostic,
                              Severity severity) {
    if (options->reports_json)
        append_json(text, program, diagnostic, severity);
    else
        append_for_people(text, program, diagnostic, severity, options->has_color);
}

void describe_diagnostics(Program *program, const Options *options, Text *text) {
    Diagnostics *diagnostics = &program->diagnostics;
    if (program_has_errors(program))
        qsort(diagnostics->errors.items, diagnostics->errors.count - diagnostics->overflowed,
              sizeof(Diagnostic), by_position);
    for (uint32_t i = 0; i < diagnostics->errors.count; i++)
        drop_library_notes(program, &diagnostics->errors.items[i]);
    if (options->reports_json) text_print(text, "[");
    EACH (warning, diagnostics->warnings) append_diagnostic(text, program, options, warning, as_warning);
    EACH (error, diagnostics->errors) append_diagnostic(text, program, options, error, as_error);
    if (options->reports_json) text_print(text, text->length > 1 ? "\n]\n" : "]\n");
}

void report_diagnostics(Program *program, const Options *options) {
    Text text = {.arena = program->arena};
    describe_diagnostics(program, options, &text);
    write_all(STDERR_FILENO, text.bytes, text.length);
}
