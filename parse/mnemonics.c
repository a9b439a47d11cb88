// Every way to write an instruction, derived from the suffixes in the opcode table.
#include "parse/parser.h"

#include <string.h>

// Notes one part of a suffix: in `conv.ovf.u1.un`, these are `ovf`, `u1` and `un`.
static void apply_suffix(Spelling *spelling, const char *part) {
    static const struct {
        const char *part;
        Kind kind;
    } kinds[] = {{"i1", KIND_I8},  {"u1", KIND_U8},  {"i2", KIND_I16}, {"u2", KIND_U16},   {"i4", KIND_I32},
                 {"u4", KIND_U32}, {"i8", KIND_I64}, {"u8", KIND_U64}, {"i", KIND_INT},    {"u", KIND_UINT},
                 {"r4", KIND_F32}, {"r8", KIND_F64}, {"r", KIND_F64},  {"ref", KIND_CLASS}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        if (strcmp(part, kinds[i].part) != 0) continue;
        spelling->suffix = kinds[i].kind;
        spelling->has_operand = true;
    }
    if (!strcmp(part, "s")) spelling->is_short = true;
    if (!strcmp(part, "un")) spelling->flags |= INSTR_UNSIGNED;
    if (!strcmp(part, "ovf")) spelling->flags |= INSTR_CHECKED;

    bool is_digit = *part >= '0' && *part <= '9';
    bool is_minus_one = *part == 'm' || *part == 'M';
    if (is_digit || is_minus_one) {
        spelling->operand = is_digit ? *part - '0' : -1;
        spelling->has_operand = true;
    }
}

static uint32_t operand_bytes(const Spelling *spelling) {
    Op op = spelling->op;
    if (spelling->has_operand) return 0;
    if (spelling->is_short || op == OP_UNALIGNED) return 1;
    switch (op_info[op].operand) {
    case OPERAND_NONE: return 0;
    case OPERAND_ARGUMENT:
    case OPERAND_LOCAL: return 2;
    case OPERAND_INTEGER:
    case OPERAND_REAL: return op == OP_LDC_I8 || op == OP_LDC_R8 ? 8 : 4;
    case OPERAND_STRING:
    case OPERAND_LABEL:
    case OPERAND_LABELS:
    case OPERAND_TYPE:
    case OPERAND_FIELD:
    case OPERAND_METHOD:
    case OPERAND_TOKEN: return 4;
    }
    UNREACHABLE("an operand has one of these kinds");
}

// The rarer instructions have an opcode of two bytes (ECMA-335 III.1.2.1).
static uint32_t opcode_bytes(const Spelling *spelling) {
    const OpInfo *info = &op_info[spelling->op];
    if (info->family == FAMILY_PREFIX) return 2;
    if (info->family == FAMILY_VARIABLE) return spelling->is_short || spelling->has_operand ? 1 : 2;
    return is_among(info->name, " ceq cgt clt ldftn ldvirtftn endfilter initobj rethrow sizeof ") ? 2 : 1;
}

static void add_spelling(Parser *parser, const char *text, Spelling *spelling) {
    Name mnemonic = intern(parser->program, text);
    map_put(parser->arena, &parser->spellings, mnemonic, NULL, spelling);
    PUSH(parser->arena, parser->mnemonics, mnemonic);
}

static void add_suffixed(Parser *parser, Op op, char *suffix) {
    Spelling *spelling = NEW(parser->arena, Spelling);
    spelling->op = op;
    add_spelling(parser, arena_print(parser->arena, "%s%s", op_info[op].name, suffix), spelling);
    while (suffix) apply_suffix(spelling, strsep(&suffix, "."));
    spelling->bytes = opcode_bytes(spelling) + operand_bytes(spelling);
}

void add_spellings(Parser *parser) {
    for (Op op = 0; op < OP_COUNT; op++) {
        char *suffixes = arena_copy(parser->arena, op_info[op].suffixes, strlen(op_info[op].suffixes) + 1);
        while (suffixes && *suffixes) {
            char *suffix = strsep(&suffixes, " ");
            add_suffixed(parser, op, *suffix == '-' ? suffix + 1 : suffix);
        }
    }

    static const struct {
        const char *word, *meaning;
    } synonyms[] = {{"break", "nop"},         {"endfault", "endfinally"}, {"brinst", "brtrue"},
                    {"brinst.s", "brtrue.s"}, {"brnull", "brfalse"},      {"brnull.s", "brfalse.s"},
                    {"brzero", "brfalse"},    {"brzero.s", "brfalse.s"}};
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        Name meaning = intern(parser->program, synonyms[i].meaning);
        add_spelling(parser, synonyms[i].word, map_get(&parser->spellings, meaning, NULL));
    }
}

const Spelling *expect_mnemonic(Parser *parser) {
    Token token = parser->token;
    if (token.kind != TOKEN_WORD) fail_expected(parser, "an instruction");
    const Spelling *spelling = map_get(&parser->spellings, token.text, NULL);
    if (spelling) {
        bool is_bil = op_has(spelling->op, TRAIT_BIL) && !spelling->suffix;
        if (!is_bil && program_is_strict(parser->program) && !parser->file->is_library)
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
