// The assembler's preprocessor, which stands between the lexer and the parser.
#pragma once

#include "parse/lexer.h"

typedef struct Macros Macros;
typedef struct Expansion Expansion;

// A place in a file's stream of tokens. A copy is a bookmark: reading from it again gives the same tokens.
typedef struct {
    Lexer lexer;                // in the file, or in the text of a macro
    const Expansion *expansion; // the innermost macro that is being read
    Macros *macros;             // NULL until the file's first directive
    uint32_t change_count;      // of `#define` and `#undef` so far
    uint32_t expanded_bytes;
    uint32_t open_conditionals;
    Pos outermost_conditional;
} Reader;

// Obeys the token if it is a directive or a macro, and goes on to the first token that is for the parser.
Token preprocess(Reader *reader, Token token);

static inline Token read_token(Reader *reader) {
    Token token = lex_token(&reader->lexer);
    bool is_plain = !reader->macros && !(token.kind == TOKEN_DIRECTIVE && token.text[0] == '#');
    return is_plain ? token : preprocess(reader, token);
}
