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
    case OPERAND_SIGNATURE: instr->ref = parse_call_signature(parser); break;
    }
}

static void apply_prefix(BodyReader *body, InstrDef *instr) {
    if (!apply_prefixes(&body->prefix, instr))
        fail_at(body->parser, body->prefix.pos, TAG_SYNTAX, "this prefix does not apply to '%s'",
                instr->mnemonic);
    body->prefix = (InstrDef){0};
    body->prefix_bytes = 0;
}

// instruction = mnemonic operand?
void parse_instruction(BodyReader *body) {
    Token token = body->parser->token;
    const Spelling *spelling = expect_mnemonic(body->parser);
    InstrDef instr = spelt_instruction(spelling, token.text, token.pos);
    if (!spelling->has_operand) parse_operand(body, spelling, &instr);

    uint32_t bytes = body->prefix_bytes + spelling->bytes;
    if (instr.op == OP_SWITCH) bytes += instr.targets->count * (uint32_t)sizeof(int32_t);
    if (op_info[instr.op].flow == FLOW_PREFIX) {
        add_prefix(&body->prefix, &instr);
        body->prefix_bytes = bytes;
        return;
    }
    if (body->prefix.pos) apply_prefix(body, &instr);
    add_instruction(body, &instr, bytes);
}
