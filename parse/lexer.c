// The lexer. It keeps no state but its place, so the parser looks ahead by lexing from a copy. A bad token is
// a token too, which carries its message: text that the parser skips may be anything.
#include "parse/lexer.h"

#include "core/limits.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { DIGIT = 1, LETTER = 2, DOT = 4, NOT_ASCII = 8, SPACE = 16 };

// What each byte can be in a name or a number.
// clang-format off
static const uint8_t classes[256] = {
    ['0' ... '9'] = DIGIT,
    ['a' ... 'z'] = LETTER, ['A' ... 'Z'] = LETTER,
    ['_'] = LETTER, ['$'] = LETTER, ['@'] = LETTER, ['?'] = LETTER, ['`'] = LETTER,
    ['.'] = DOT,
    [' '] = SPACE, ['\t' ... '\r'] = SPACE,
    [0x80 ... 0xff] = NOT_ASCII};
// clang-format on

static bool is_in(char c, unsigned wanted) { return classes[(uint8_t)c] & wanted; }
static bool is_digit(char c) { return is_in(c, DIGIT); }
static bool is_hex_digit(char c) { return isxdigit((unsigned char)c); }
static bool is_octal_digit(char c) { return c >= '0' && c <= '7'; }
static bool starts_name(char c) { return is_in(c, LETTER | NOT_ASCII); }

static const char *text_end(const Lexer *lexer) { return lexer->source->text + lexer->source->length; }
static bool at_end(const Lexer *lexer) { return lexer->at == text_end(lexer); }

static Pos position(const Lexer *lexer, const char *at) {
    return lexer->source->start + (Pos)(at - lexer->source->text);
}

static Token error_token(const Lexer *lexer, const char *at, Tag tag, const char *message) {
    return (Token){.kind = TOKEN_ERROR, .pos = position(lexer, at), .text = message, .tag = tag};
}

// The length of the Unicode space at `at`, such as the no-break spaces that come with text copied from a
// page.
static size_t wide_space_length(const char *at) {
    if (!is_in(*at, NOT_ASCII)) return 0;
    int32_t code_point = 0;
    ptrdiff_t length = utf8proc_iterate((const uint8_t *)at, -1, &code_point);
    bool is_space =
        length > 0 && (code_point == 0xfeff || utf8proc_category(code_point) == UTF8PROC_CATEGORY_ZS);
    return is_space ? (size_t)length : 0;
}

// The length of the comment at `at`, or 0 if there is none or it never ends.
static size_t comment_length(const Lexer *lexer, const char *at) {
    size_t rest = (size_t)(text_end(lexer) - at);
    if (at[1] == '/') {
        const char *newline = memchr(at, '\n', rest);
        return newline ? (size_t)(newline - at) : rest;
    }
    if (at[1] != '*') return 0;
    const char *close = memmem(at + 2, rest - 2, "*/", 2);
    return close ? (size_t)(close + 2 - at) : 0;
}

static inline void skip_blanks(Lexer *lexer) {
    const char *at = lexer->at;
    for (;;) {
        while (is_in(*at, SPACE)) at++;
        size_t length = 0;
        if (*at == '/') length = comment_length(lexer, at);
        if (is_in(*at, NOT_ASCII)) length = wide_space_length(at);
        if (!length) break;
        at += length;
    }
    lexer->at = at;
}

static Token encoding_error(const Lexer *lexer, const char *at) {
    const char *message =
        arena_print(lexer->program->arena,
                    "byte 0x%02X is not UTF-8; the file seems to be in a legacy encoding such as "
                    "Windows-1252, so save it as UTF-8",
                    *at & 0xff);
    return error_token(lexer, at, TAG_ENCODING, message);
}

// Returns the first byte since `start` that is not UTF-8, or NULL.
static const char *find_bad_byte(const Lexer *lexer, const char *start) {
    for (const char *at = start; at < lexer->at; at++) {
        if (!is_in(*at, NOT_ASCII)) continue;
        int32_t code_point = 0;
        ptrdiff_t length = utf8proc_iterate((const uint8_t *)at, lexer->at - at, &code_point);
        if (length < 0) return at;
        at += length - 1;
    }
    return NULL;
}

// What follows a backslash: a letter, a line's end, up to three octal digits, or any other character.
static void lex_escape(Lexer *lexer, Text *text) {
    static const char letters[] = "abfnrtv";
    static const char meanings[] = "\a\b\f\n\r\t\v";
    char c = *lexer->at++;
    const char *letter = c ? strchr(letters, c) : NULL;
    if (letter) {
        text_append(text, &meanings[letter - letters], 1);
    } else if (c == '\n') {
        lexer->at += strspn(lexer->at, " \t\n");
    } else if (is_octal_digit(c)) {
        int code = c - '0';
        for (int i = 0; i < 2 && is_octal_digit(*lexer->at); i++) code = code * 8 + *lexer->at++ - '0';
        text_append_code_point(text, code);
    } else {
        text_append(text, &c, 1);
    }
}

// Returns false if the line ends first.
static bool lex_quoted(Lexer *lexer, Text *text) {
    char quote = *lexer->at++;
    while (*lexer->at != quote) {
        if (at_end(lexer) || *lexer->at == '\n') return false;
        if (*lexer->at++ != '\\')
            text_append(text, lexer->at - 1, 1);
        else if (!at_end(lexer))
            lex_escape(lexer, text);
    }
    lexer->at++;
    return true;
}

// Returns whether the word is all ASCII.
static bool skip_word(Lexer *lexer) {
    const char *at = lexer->at;
    bool is_ascii = true;
    for (;; at++) {
        while (is_in(*at, LETTER | DIGIT | DOT)) at++;
        if (!is_in(*at, NOT_ASCII) || wide_space_length(at)) break;
        is_ascii = false;
    }
    lexer->at = at;
    return is_ascii;
}

// `start` is where the name begins in the source, and `text` is what it spells.
static Token name_token(Lexer *lexer, int kind, const char *start, const char *text, size_t length) {
    Program *program = lexer->program;
    if (length > LIMIT_NAME_BYTES) {
        const char *message =
            arena_print(program->arena, "a name may have at most %d bytes", LIMIT_NAME_BYTES);
        return error_token(lexer, start, TAG_LIMIT, message);
    }
    Name name = intern_bytes(program->arena, &program->interner, text, length);
    return (Token){.kind = kind, .pos = position(lexer, start), .text = name};
}

// A name that is the text from `start` up to here.
static Token word_token(Lexer *lexer, int kind, const char *start, bool is_ascii) {
    const char *bad = is_ascii ? NULL : find_bad_byte(lexer, start);
    if (bad) return encoding_error(lexer, bad);
    return name_token(lexer, kind, start, start, (size_t)(lexer->at - start));
}

// name = part ("." part)*, where a part is a word or is quoted
static Token lex_name(Lexer *lexer) {
    const char *start = lexer->at;
    bool is_ascii = skip_word(lexer);
    bool has_quoted_part = *lexer->at == '\'' && (lexer->at == start || lexer->at[-1] == '.');
    if (!has_quoted_part) return word_token(lexer, TOKEN_WORD, start, is_ascii);

    Text text = {.arena = lexer->program->arena};
    text_append(&text, start, (size_t)(lexer->at - start));
    do {
        if (!lex_quoted(lexer, &text))
            return error_token(lexer, start, TAG_SYNTAX, "this quoted name does not end on its line");
        const char *word = lexer->at;
        if (*word == '.') skip_word(lexer);
        text_append(&text, word, (size_t)(lexer->at - word));
    } while (*lexer->at == '\'' && lexer->at[-1] == '.');
    if (strlen(text.bytes) != text.length)
        return error_token(lexer, start, TAG_SYNTAX, "a name cannot contain a zero byte");
    const char *bad = find_bad_byte(lexer, start);
    if (bad) return encoding_error(lexer, bad);
    return name_token(lexer, TOKEN_QUOTED, start, text.bytes, text.length);
}

static Token lex_string(Lexer *lexer) {
    const char *start = lexer->at;
    Text text = {.arena = lexer->program->arena};
    if (!lex_quoted(lexer, &text))
        return error_token(lexer, start, TAG_SYNTAX, "this string does not end on its line");
    const char *bad = find_bad_byte(lexer, start);
    if (bad) return encoding_error(lexer, bad);
    return (Token){TOKEN_STRING, position(lexer, start), text_string(&text), {.length = text.length}};
}

// number = ("-" | "+")? ("0x" hex+ | decimal). A decimal integer that is too large for 64 bits is a real.
static Token lex_number(Lexer *lexer) {
    const char *start = lexer->at;
    const char *digits = start + (*start == '-' || *start == '+');
    bool is_hex = digits[0] == '0' && (digits[1] == 'x' || digits[1] == 'X');
    char *end = NULL;
    errno = 0;
    uint64_t magnitude = strtoull(digits, &end, is_hex ? 16 : 10);
    Token token = {.kind = TOKEN_INTEGER,
                   .pos = position(lexer, start),
                   .integer = (int64_t)(*start == '-' ? -magnitude : magnitude)};

    bool has_fraction = *end == '.' && end[1] != '.'; // `0...9` is a pair of bounds
    bool has_exponent = *end == 'e' || *end == 'E';
    if (!is_hex && (has_fraction || has_exponent || errno == ERANGE)) {
        token.kind = TOKEN_REAL;
        token.real = strtod(start, &end);
    } else if (errno == ERANGE) {
        token = error_token(lexer, start, TAG_SYNTAX, "this integer does not fit in 64 bits");
    }
    lexer->at = end;
    if (!starts_name(*end) || wide_space_length(end)) return token;
    skip_word(lexer);
    return error_token(lexer, start, TAG_SYNTAX, "this is not a number");
}

static Token lex_punctuation(Lexer *lexer) {
    const char *start = lexer->at++;
    Token token = {.kind = *start, .pos = position(lexer, start)};
    if (start[0] == ':' && start[1] == ':') {
        token.kind = TOKEN_SCOPE;
        lexer->at++;
    } else if (!strncmp(start, "...", 3)) {
        token.kind = TOKEN_ELLIPSIS;
        lexer->at += 2;
    } else if (start[0] == '/' && start[1] == '*') {
        lexer->at = text_end(lexer);
        return error_token(lexer, start, TAG_SYNTAX, "this comment does not end");
    } else if (!isprint(*start)) {
        return error_token(lexer, start, TAG_SYNTAX,
                           arena_print(lexer->program->arena, "stray control character 0x%02X", *start));
    }
    return token;
}

Token lex_token(Lexer *lexer) {
    skip_blanks(lexer);
    const char *start = lexer->at;
    if (at_end(lexer)) return (Token){.kind = TOKEN_END, .pos = position(lexer, start)};
    if (starts_name(*start) || *start == '\'') return lex_name(lexer);
    if (*start == '"') return lex_string(lexer);
    const char *digits = start + (*start == '-' || *start == '+');
    if (is_digit(*digits) || (*digits == '.' && is_digit(digits[1]))) return lex_number(lexer);
    if ((*start != '.' && *start != '#') || !starts_name(start[1])) return lex_punctuation(lexer);
    lexer->at++;
    bool is_ascii = skip_word(lexer);
    return word_token(lexer, TOKEN_DIRECTIVE, start, is_ascii);
}

void lex_bytes(Lexer *lexer, Text *bytes) {
    for (skip_blanks(lexer); is_hex_digit(*lexer->at); skip_blanks(lexer)) {
        char digits[3] = {*lexer->at++};
        if (is_hex_digit(*lexer->at)) digits[1] = *lexer->at++;
        uint8_t byte = (uint8_t)strtoul(digits, NULL, 16);
        text_append(bytes, &byte, 1);
    }
}
