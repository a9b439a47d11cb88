// One instruction: its mnemonic, its operand, and the prefixes that are folded into it.
#include "core/limits.h"
#include "parse/body.h"

void count_instructions(Parser *parser, Pos pos, uint32_t count) {
    Program *program = parser->program;
    if (program->instruction_count + count > LIMIT_INSTRUCTIONS)
        fail_at(parser, pos, TAG_LIMIT, "a program may have at most %d instructions", LIMIT_INSTRUCTIONS);
    program->instruction_count += count;
}

void add_instruction(BodyReader *body, const InstrDef *instr, uint32_t bytes) {
    Parser *parser = body->parser;
    count_instructions(parser, instr->pos, 1);
    PUSH(body->arena, parser->code, *instr);
    PUSH(body->arena, parser->offsets, body->bytes);
    body->bytes += bytes;
}

// targets = "(" (label ("," label)* ","?)? ")"
static Targets *parse_targets(BodyReader *body) {
    Parser *parser = body->parser;
    Targets *targets = NEW(body->arena, Targets);
    expect(parser, '(');
    while (!accept_kind(parser, ')')) {
        PUSH(body->arena, *targets, parse_label_use(body, LABEL_RELATIVE));
        if (parser->token.kind != ')') expect(parser, ',');
    }
    return targets;
}

// An integer may be given by its bits, as in `ldc.i4 0x80000000`.
static int64_t parse_integer_operand(Parser *parser, const Spelling *spelling) {
    if (spelling->op == OP_LDC_I8) return expect_integer(parser, INT64_MIN, INT64_MAX);
    int32_t value = (int32_t)expect_integer(parser, INT32_MIN, UINT32_MAX);
    return spelling->is_short ? (int8_t)value : value;
}

static void parse_operand(BodyReader *body, const Spelling *spelling, InstrDef *instr) {
    Parser *parser = body->parser;
    switch (op_info[instr->op].operand) {
    case OPERAND_NONE: break;
    case OPERAND_INTEGER: instr->integer = parse_integer_operand(parser, spelling); break;
    case OPERAND_REAL:
        instr->real = instr->op == OP_LDC_R4 ? (float)parse_real(parser) : parse_real(parser);
        break;
    case OPERAND_STRING: instr->string = parse_string_literal(parser); break;
    case OPERAND_ARGUMENT: instr->variable = parse_variable(body, false); break;
    case OPERAND_LOCAL: instr->variable = parse_variable(body, true); break;
    case OPERAND_LABEL: instr->target = parse_label_use(body, LABEL_RELATIVE); break;
    case OPERAND_LABELS: instr->targets = parse_targets(body); break;
    case OPERAND_TYPE: instr->ref = parse_type_token(parser); break;
    case OPERAND_TOKEN: instr->ref = parse_token(parser); break;
    case OPERAND_FIELD: instr->ref = parse_field_ref(parser); break;
    case OPERAND_METHOD: instr->ref = parse_method_ref(parser); break;
    }
}

static void remember_prefix(BodyReader *body, const InstrDef *prefix) {
    if (!body->prefix.pos) body->prefix.pos = prefix->pos;
    if (prefix->op == OP_TAIL)
        body->prefix.flags |= INSTR_TAIL;
    else if (prefix->op == OP_READONLY)
        body->prefix.flags |= INSTR_READONLY;
    else if (prefix->op == OP_VOLATILE)
        body->prefix.flags |= INSTR_VOLATILE;
    else if (prefix->op == OP_UNALIGNED)
        body->prefix.flags |= INSTR_UNALIGNED;
    else
        body->prefix.ref = prefix->ref;
}

static void apply_prefix(BodyReader *body, InstrDef *instr) {
    Op op = instr->op;
    unsigned allowed = 0;
    if (op_has(op, TRAIT_INVOKE)) allowed |= INSTR_TAIL | INSTR_READONLY; // an array's `Address` is a call
    if (op_has(op, TRAIT_ACCESS)) allowed |= INSTR_VOLATILE | INSTR_UNALIGNED;
    if (op == OP_LDELEMA) allowed |= INSTR_READONLY;
    bool may_be_constrained = op_has(op, TRAIT_INVOKE) || op == OP_LDFTN;
    if ((body->prefix.flags & ~allowed) || (body->prefix.ref && !may_be_constrained))
        fail_at(body->parser, body->prefix.pos, TAG_SYNTAX, "this prefix does not apply to '%s'",
                instr->mnemonic);

    if (body->prefix.ref) instr->ref->constrained = body->prefix.ref->type;
    instr->flags |= body->prefix.flags;
    body->prefix = (InstrDef){0};
    body->prefix_bytes = 0;
}

// instruction = mnemonic operand?
void parse_instruction(BodyReader *body) {
    Token token = body->parser->token;
    const Spelling *spelling = expect_mnemonic(body->parser);
    InstrDef instr = {.mnemonic = token.text,
                      .op = spelling->op,
                      .suffix = spelling->suffix,
                      .flags = spelling->flags,
                      .pos = token.pos};
    if (!spelling->has_operand)
        parse_operand(body, spelling, &instr);
    else if (instr.op == OP_LDC_I4)
        instr.integer = spelling->operand;
    else
        instr.variable = (uint32_t)spelling->operand;

    uint32_t bytes = body->prefix_bytes + spelling->bytes;
    if (instr.op == OP_SWITCH) bytes += instr.targets->count * (uint32_t)sizeof(int32_t);
    if (op_info[instr.op].flow == FLOW_PREFIX) {
        remember_prefix(body, &instr);
        body->prefix_bytes = bytes;
        return;
    }
    if (body->prefix.pos) apply_prefix(body, &instr);
    add_instruction(body, &instr, bytes);
}
