// Every way to write an instruction, derived from the suffixes in the opcode table.
#include "parse/parser.h"

#include <string.h>

static void apply_suffix(Spelling *spelling, const char *part) {
    static const char *const kinds[] = {
        [KIND_I8] = "i1",  [KIND_U8] = "u1",  [KIND_I16] = "i2",   [KIND_U16] = "u2", [KIND_I32] = "i4",
        [KIND_U32] = "u4", [KIND_I64] = "i8", [KIND_U64] = "u8",   [KIND_INT] = "i",  [KIND_UINT] = "u",
        [KIND_F32] = "r4", [KIND_F64] = "r8", [KIND_CLASS] = "ref"};
    for (size_t kind = 0; kind < COUNT_OF(kinds); kind++)
        if (kinds[kind] && !strcmp(part, kinds[kind])) spelling->suffix = (Kind)kind;
    if (!strcmp(part, "r")) spelling->suffix = KIND_F64;
    if (!strcmp(part, "s")) spelling->is_short = true;
    if (!strcmp(part, "un")) spelling->flags |= INSTR_UNSIGNED;
    if (!strcmp(part, "ovf")) spelling->flags |= INSTR_CHECKED;
    bool is_digit = *part >= '0' && *part <= '9', is_minus_one = *part == 'm' || *part == 'M';
    if (is_digit || is_minus_one) spelling->operand = is_digit ? *part - '0' : -1;
    spelling->has_operand |= is_digit || is_minus_one || spelling->suffix;
}

static void add_spelling(Parser *parser, const char *text, Spelling *spelling) {
    Name mnemonic = intern(parser->program, text);
    map_put(parser->arena, &parser->spellings, mnemonic, NULL, spelling);
    PUSH(parser->arena, parser->mnemonics, mnemonic);
}

void add_spellings(Parser *parser) {
    for (Op op = 0; op < OP_COUNT; op++) {
        char *suffixes = arena_copy(parser->arena, op_info[op].suffixes, strlen(op_info[op].suffixes) + 1);
        for (char *suffix = NULL; (suffix = strsep(&suffixes, " ")) && *suffix;) {
            if (*suffix == '-') suffix++;
            Spelling *spelling = NEW(parser->arena, Spelling);
            spelling->op = op;
            add_spelling(parser, arena_print(parser->arena, "%s%s", op_info[op].name, suffix), spelling);
            for (char *part = NULL; (part = strsep(&suffix, "."));) apply_suffix(spelling, part);
        }
    }
    static const char *const aliases[][2] = {
        {"break", "nop"},      {"endfault", "endfinally"}, {"brinst", "brtrue"},  {"brinst.s", "brtrue"},
        {"brnull", "brfalse"}, {"brnull.s", "brfalse"},    {"brzero", "brfalse"}, {"brzero.s", "brfalse"}};
    for (size_t i = 0; i < COUNT_OF(aliases); i++)
        add_spelling(parser, aliases[i][0],
                     map_get(&parser->spellings, intern(parser->program, aliases[i][1]), NULL));
}

const Spelling *expect_mnemonic(Parser *parser) {
    Token token = parser->token;
    if (token.kind != TOKEN_WORD) fail_expected(parser, "an instruction");
    const Spelling *spelling = map_get(&parser->spellings, token.text, NULL);
    if (spelling) {
        bool is_bil = op_has(spelling->op, TRAIT_BIL) && !spelling->suffix;
        if (!is_bil && program_is_strict(parser->program) && !parser->lexer.source->is_library)
            fail_at(parser, token.pos, TAG_NOT_BIL, "'%s' is not an instruction of BIL; -std=il has it",
                    token.text);
        advance(parser);
        return spelling;
    }
    if (token_is_among(token, " calli jmp localloc cpblk initblk no. "))
        fail_unsupported(parser,
                         arena_print(parser->arena, "unverifiable instructions such as '%s'", token.text));
    if (token_is_among(token, " mkrefany refanyval refanytype "))
        fail_unsupported(parser, "typed references");
    if (token_is(token, "arglist")) fail_unsupported(parser, "varargs");
    Guess guess = {.misspelt = token.text};
    EACH (mnemonic, parser->mnemonics) guess_consider(&guess, mnemonic);
    guess_consider(&guess, "cond");
    guess_consider(&guess, "while");
    fail_at(parser, token.pos, TAG_SYNTAX, "'%s' is not an instruction%s", token.text,
            guess_text(parser->arena, &guess));
}
