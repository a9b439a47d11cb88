// The mnemonics are derived from the suffixes in the opcode table.
#include "model/spellings.h"

// Runs of consecutive opcodes (ECMA-335 III.1.2.1).
// clang-format off
static const struct {
    uint32_t first;
    const char *mnemonics;
} opcodes[] = {
    {0x000, "nop break ldarg.0 ldarg.1 ldarg.2 ldarg.3 ldloc.0 ldloc.1 ldloc.2 ldloc.3 stloc.0"},
    {0x00b, "stloc.1 stloc.2 stloc.3 ldarg.s ldarga.s starg.s ldloc.s ldloca.s stloc.s ldnull"},
    {0x015, "ldc.i4.m1 ldc.i4.0 ldc.i4.1 ldc.i4.2 ldc.i4.3 ldc.i4.4 ldc.i4.5 ldc.i4.6 ldc.i4.7"},
    {0x01e, "ldc.i4.8 ldc.i4.s ldc.i4 ldc.i8 ldc.r4 ldc.r8"},
    {0x025, "dup pop jmp call calli ret br.s brfalse.s brtrue.s beq.s bge.s bgt.s ble.s blt.s"},
    {0x033, "bne.un.s bge.un.s bgt.un.s ble.un.s blt.un.s br brfalse brtrue beq bge bgt ble blt"},
    {0x040, "bne.un bge.un bgt.un ble.un blt.un switch ldind.i1 ldind.u1 ldind.i2 ldind.u2 ldind.i4"},
    {0x04b, "ldind.u4 ldind.i8 ldind.i ldind.r4 ldind.r8 ldind.ref stind.ref stind.i1 stind.i2"},
    {0x054, "stind.i4 stind.i8 stind.r4 stind.r8 add sub mul div div.un rem rem.un and or xor shl"},
    {0x063, "shr shr.un neg not conv.i1 conv.i2 conv.i4 conv.i8 conv.r4 conv.r8 conv.u4 conv.u8"},
    {0x06f, "callvirt cpobj ldobj ldstr newobj castclass isinst conv.r.un"},
    {0x079, "unbox throw ldfld ldflda stfld ldsfld ldsflda stsfld stobj conv.ovf.i1.un"},
    {0x083, "conv.ovf.i2.un conv.ovf.i4.un conv.ovf.i8.un conv.ovf.u1.un conv.ovf.u2.un"},
    {0x088, "conv.ovf.u4.un conv.ovf.u8.un conv.ovf.i.un conv.ovf.u.un box newarr ldlen ldelema"},
    {0x090, "ldelem.i1 ldelem.u1 ldelem.i2 ldelem.u2 ldelem.i4 ldelem.u4 ldelem.i8 ldelem.i"},
    {0x098, "ldelem.r4 ldelem.r8 ldelem.ref stelem.i stelem.i1 stelem.i2 stelem.i4 stelem.i8"},
    {0x0a0, "stelem.r4 stelem.r8 stelem.ref ldelem stelem unbox.any"},
    {0x0b3, "conv.ovf.i1 conv.ovf.u1 conv.ovf.i2 conv.ovf.u2 conv.ovf.i4 conv.ovf.u4 conv.ovf.i8"},
    {0x0ba, "conv.ovf.u8"},
    {0x0c2, "refanyval ckfinite"},
    {0x0c6, "mkrefany"},
    {0x0d0, "ldtoken conv.u2 conv.u1 conv.i conv.ovf.i conv.ovf.u add.ovf add.ovf.un mul.ovf"},
    {0x0d9, "mul.ovf.un sub.ovf sub.ovf.un endfinally leave leave.s stind.i conv.u"},
    {0x100, "arglist ceq cgt cgt.un clt clt.un ldftn ldvirtftn"},
    {0x109, "ldarg ldarga starg ldloc ldloca stloc localloc"},
    {0x111, "endfilter unaligned. volatile. tail. initobj constrained. cpblk initblk no. rethrow"},
    {0x11c, "sizeof refanytype readonly."},
};
// clang-format on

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
    case OPERAND_SIGNATURE:
    case OPERAND_TOKEN: return 4;
    }
    UNREACHABLE("an operand has one of these kinds");
}

static void add_spelling(Program *program, const char *text, Spelling *spelling) {
    Name mnemonic = intern(program, text);
    map_put(program->arena, &program->spellings->by_mnemonic, mnemonic, NULL, spelling);
    PUSH(program->arena, program->spellings->mnemonics, mnemonic);
}

static void add_suffixed(Program *program, Op op, char *suffix) {
    Spelling *spelling = NEW(program->arena, Spelling);
    spelling->op = op;
    add_spelling(program, arena_print(program->arena, "%s%s", op_info[op].name, suffix), spelling);
    while (suffix) apply_suffix(spelling, strsep(&suffix, "."));
    spelling->operand_bytes = operand_bytes(spelling);
    spelling->bytes = 1 + spelling->operand_bytes;
}

static void add_mnemonics(Program *program) {
    for (Op op = 0; op < OP_COUNT; op++) {
        char *suffixes = arena_copy(program->arena, op_info[op].suffixes, strlen(op_info[op].suffixes) + 1);
        while (suffixes && *suffixes) {
            char *suffix = strsep(&suffixes, " ");
            add_suffixed(program, op, *suffix == '-' ? suffix + 1 : suffix);
        }
    }

    static const struct {
        const char *word, *meaning;
    } synonyms[] = {{"break", "nop"},         {"endfault", "endfinally"}, {"brinst", "brtrue"},
                    {"brinst.s", "brtrue.s"}, {"brnull", "brfalse"},      {"brnull.s", "brfalse.s"},
                    {"brzero", "brfalse"},    {"brzero.s", "brfalse.s"}};
    for (size_t i = 0; i < COUNT_OF(synonyms); i++) {
        Name meaning = intern(program, synonyms[i].meaning);
        add_spelling(program, synonyms[i].word, map_get(&program->spellings->by_mnemonic, meaning, NULL));
    }
}

static void add_opcodes(Program *program, uint32_t opcode, const char *mnemonics) {
    for (; *mnemonics; opcode++) {
        size_t length = strcspn(mnemonics, " ");
        Name mnemonic = intern_bytes(program->arena, &program->interner, mnemonics, length);
        mnemonics += length + (mnemonics[length] == ' ');
        assert(opcode < OPCODE_COUNT);
        program->spellings->by_opcode[opcode] = mnemonic;
        Spelling *spelling = map_get(&program->spellings->by_mnemonic, mnemonic, NULL);
        if (spelling && opcode >= ONE_BYTE_OPCODES) spelling->bytes++;
    }
}

const Spellings *all_spellings(Program *program) {
    if (program->spellings) return program->spellings;
    program->spellings = NEW(program->arena, Spellings);
    add_mnemonics(program);
    for (size_t i = 0; i < COUNT_OF(opcodes); i++)
        add_opcodes(program, opcodes[i].first, opcodes[i].mnemonics);
    return program->spellings;
}

InstrDef spelt_instruction(const Spelling *spelling, Name mnemonic, Pos pos) {
    InstrDef instr = {.mnemonic = mnemonic,
                      .op = spelling->op,
                      .suffix = spelling->suffix,
                      .flags = spelling->flags,
                      .pos = pos};
    if (spelling->has_operand && instr.op == OP_LDC_I4)
        instr.integer = spelling->operand;
    else if (spelling->has_operand)
        instr.variable = (uint32_t)spelling->operand;
    return instr;
}

InstrDef implicit_return(Program *program, Pos pos) {
    return (InstrDef){.mnemonic = intern(program, "ret"), .op = OP_RET, .flags = INSTR_IMPLICIT, .pos = pos};
}

void add_prefix(InstrDef *prefixes, const InstrDef *prefix) {
    if (!prefixes->pos) prefixes->pos = prefix->pos;
    switch (prefix->op) {
    case OP_TAIL: prefixes->flags |= INSTR_TAIL; break;
    case OP_READONLY: prefixes->flags |= INSTR_READONLY; break;
    case OP_VOLATILE: prefixes->flags |= INSTR_VOLATILE; break;
    case OP_UNALIGNED: prefixes->flags |= INSTR_UNALIGNED; break;
    case OP_CONSTRAINED: prefixes->ref = prefix->ref; break;
    default: UNREACHABLE("the instruction is not a prefix");
    }
}

bool apply_prefixes(const InstrDef *prefixes, InstrDef *instr) {
    Op op = instr->op;
    unsigned allowed = 0;
    if (op_has(op, TRAIT_INVOKE)) allowed |= INSTR_TAIL | INSTR_READONLY; // an array's `Address` is a call
    if (op_has(op, TRAIT_ACCESS)) allowed |= INSTR_VOLATILE | INSTR_UNALIGNED;
    if (op == OP_LDELEMA) allowed |= INSTR_READONLY;
    if (op == OP_CALLI) allowed |= INSTR_TAIL;
    bool may_be_constrained = op_has(op, TRAIT_INVOKE) || op == OP_LDFTN;
    if ((prefixes->flags & ~allowed) || (prefixes->ref && !may_be_constrained)) return false;

    if (prefixes->ref) instr->ref->constrained = prefixes->ref->type;
    instr->flags |= prefixes->flags;
    return true;
}
