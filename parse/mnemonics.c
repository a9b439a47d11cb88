// Finds the instruction that a word names, or says why there is none.
#include "parse/parser.h"

#include <string.h>

const Spelling *expect_mnemonic(Parser *parser) {
    Token token = parser->token;
    if (token.kind != TOKEN_WORD) fail_expected(parser, "an instruction");
    const Spellings *spellings = all_spellings(parser->program);
    const Spelling *spelling = map_get(&spellings->by_mnemonic, token.text, NULL);
    if (spelling) {
        bool is_bil = op_has(spelling->op, TRAIT_BIL) && !spelling->suffix;
        if (!is_bil && program_is_strict(parser->program) && !parser->file->is_library)
            fail_at(parser, token.pos, TAG_NOT_BIL, "'%s' is not an instruction of BIL; -std=il has it",
                    token.text);
        advance(parser);
        return spelling;
    }
    if (token_is_among(token, " jmp no. "))
        fail_unsupported(parser,
                         arena_print(parser->arena, "unverifiable instructions such as '%s'", token.text));
    if (token_is_among(token, " mkrefany refanyval refanytype "))
        fail_unsupported(parser, "typed references");
    if (token_is(token, "arglist")) fail_unsupported(parser, "varargs");
    Guess guess = {.misspelt = token.text};
    EACH (mnemonic, spellings->mnemonics) guess_consider(&guess, mnemonic);
    guess_consider(&guess, "cond");
    guess_consider(&guess, "while");
    fail_at(parser, token.pos, TAG_SYNTAX, "'%s' is not an instruction%s", token.text,
            guess_text(parser->arena, &guess));
}
