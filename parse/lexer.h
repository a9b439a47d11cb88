// Splits IL text into tokens. Keywords are ordinary words: only the parser knows where one is expected.
#pragma once

#include "model/program.h"

// A punctuation token's kind is its character.
enum {
    TOKEN_END = 256,
    TOKEN_WORD,      // a dotted name, keyword or mnemonic
    TOKEN_QUOTED,    // a dotted name with a part in single quotes, so never a keyword
    TOKEN_DIRECTIVE, // .class
    TOKEN_STRING,
    TOKEN_INTEGER,
    TOKEN_REAL,
    TOKEN_SCOPE,    // ::
    TOKEN_ELLIPSIS, // ...
    TOKEN_ERROR,    // reported only if the parser does not skip it
};

typedef struct {
    int kind;
    Pos pos;
    const char *text; // a Name, the UTF-8 of a string, or the message of an error
    union {
        size_t length; // of a string
        int64_t integer;
        double real;
        struct { // of an error
            Tag tag;
            bool is_from_preprocessor;
        };
    };
} Token;

typedef struct {
    Program *program;
    const Source *source;
    const char *at;
} Lexer;

Token lex_token(Lexer *lexer);
// Reads hexadecimal bytes up to the first thing that is not one.
void lex_bytes(Lexer *lexer, Text *bytes);
