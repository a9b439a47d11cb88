// Instructions, from their bytes (ECMA-335 III.1.2). An opcode is only another way to spell a mnemonic, so
// model/spellings.c says what each means. Prefixes are folded into their instructions, as for text.
#include "model/spellings.h"
#include "read/image.h"

#include <string.h>

enum { TWO_BYTE_OPCODE = 0xfe, TABLE_OF_LITERALS = 0x70 };

typedef struct {
    Image *image;
    MethodDef *method;
    Cursor code;
    const uint8_t *start;
    int32_t *indices;
} CodeReader;

static uint32_t offset_of(const CodeReader *reader) { return (uint32_t)(reader->code.at - reader->start); }

uint32_t instruction_at(Image *image, const int32_t *indices, size_t code_size, int64_t offset) {
    if (offset < 0 || (size_t)offset > code_size || indices[offset] == NO_INSTRUCTION)
        damaged(image, "a branch or a clause refers to offset %ld, where no instruction starts", offset);
    return (uint32_t)indices[offset];
}

// Until all the instructions are read, a target is an offset in bytes.
static uint32_t take_target(CodeReader *reader, size_t size) {
    int64_t distance = take_signed(&reader->code, size);
    return offset_of(reader) + (uint32_t)distance;
}

static Targets *take_targets(CodeReader *reader) {
    Targets *targets = NEW(reader->image->arena, Targets);
    size_t count = take_u32(&reader->code);
    Cursor distances = take_bytes(&reader->code, count * sizeof(int32_t));
    while (bytes_left(distances))
        PUSH(reader->image->arena, *targets, offset_of(reader) + take_u32(&distances));
    return targets;
}

static double take_real(Cursor *code, size_t size) {
    const uint8_t *bytes = take_bytes(code, size).at;
    float single = 0;
    double real = 0;
    memcpy(size == sizeof single ? (void *)&single : (void *)&real, bytes, size);
    return size == sizeof single ? single : real;
}

// A byte of flags follows the characters.
static const StringLiteral *read_literal(Image *image, Token token) {
    if ((int)token_table(token) != TABLE_OF_LITERALS) damaged(image, "token 0x%08x is not a string", token);
    Cursor blob = blob_at(image->literals, token_row(token));
    return string_literal(image->program, blob.at, bytes_left(blob) & ~(size_t)1);
}

static bool is_type_token(Token token) {
    TableId table = token_table(token);
    return table == TABLE_TYPE_DEF || table == TABLE_TYPE_REF || table == TABLE_TYPE_SPEC;
}

static MemberRef *read_type_operand(Image *image, Token token) {
    MemberRef *ref = NEW(image->arena, MemberRef);
    ref->type = read_type(image, token);
    return ref;
}

static MemberRef *read_signature_operand(Image *image, Token token) {
    if (token_table(token) != TABLE_SIGNATURE) damaged(image, "token 0x%08x is not a signature", token);
    MemberRef *ref = NEW(image->arena, MemberRef);
    return read_signature(blob_cell(image, COL_SIGNATURE_VALUE, token_row(token)), ref) ? ref : NULL;
}

static MemberRef *read_named_operand(CodeReader *reader, OperandKind operand) {
    Image *image = reader->image;
    Token token = take_u32(&reader->code);
    if (operand == OPERAND_TYPE || (operand == OPERAND_TOKEN && is_type_token(token)))
        return read_type_operand(image, token);
    MemberRef *ref =
        operand == OPERAND_SIGNATURE ? read_signature_operand(image, token) : read_member(image, token);
    if (!ref)
        reader->method->unsupported = "passes a variable number of arguments";
    else if (operand != OPERAND_TOKEN && ref->is_method == (operand == OPERAND_FIELD))
        damaged(image, "token 0x%08x is the wrong sort of member for its instruction", token);
    return ref;
}

static void read_operand(CodeReader *reader, const Spelling *spelling, InstrDef *instr) {
    Cursor *code = &reader->code;
    size_t size = spelling->operand_bytes;
    OperandKind operand = op_info[instr->op].operand;
    switch (operand) {
    case OPERAND_NONE: break;
    case OPERAND_INTEGER: instr->integer = take_signed(code, size); break;
    case OPERAND_REAL: instr->real = take_real(code, size); break;
    case OPERAND_STRING: instr->string = read_literal(reader->image, take_u32(code)); break;
    case OPERAND_ARGUMENT:
    case OPERAND_LOCAL: instr->variable = (uint32_t)take_fixed(code, size); break;
    case OPERAND_LABEL: instr->target = take_target(reader, size); break;
    case OPERAND_LABELS: instr->targets = take_targets(reader); break;
    case OPERAND_TYPE:
    case OPERAND_TOKEN:
    case OPERAND_FIELD:
    case OPERAND_METHOD:
    case OPERAND_SIGNATURE: instr->ref = read_named_operand(reader, operand); break;
    }
}

// Returns false if the method turns out to be unsupported.
static bool take_instruction(CodeReader *reader, InstrDef *instr) {
    Image *image = reader->image;
    unsigned opcode = take_u8(&reader->code);
    if (opcode == TWO_BYTE_OPCODE) opcode = ONE_BYTE_OPCODES + take_u8(&reader->code);
    const Spellings *spellings = all_spellings(image->program);
    Name mnemonic = opcode < OPCODE_COUNT ? spellings->by_opcode[opcode] : NULL;
    if (!mnemonic) damaged(image, "'%s' has an opcode that means nothing", reader->method->name);
    const Spelling *spelling = map_get(&spellings->by_mnemonic, mnemonic, NULL);
    if (!spelling) {
        reader->method->unsupported = arena_print(image->arena, "uses the instruction '%s'", mnemonic);
        return false;
    }
    *instr = spelt_instruction(spelling, mnemonic, image->pos);
    if (!spelling->has_operand) read_operand(reader, spelling, instr);
    if (reader->method->unsupported) return false;
    // F# calls its base class's constructor so, and .NET allows it.
    if (instr->op == OP_CALLVIRT && !strcmp(instr->ref->name, ".ctor")) instr->op = OP_CALL;
    return true;
}

static bool take_prefixed_instruction(CodeReader *reader, InstrDef *instr) {
    InstrDef prefixes = {0};
    while (take_instruction(reader, instr)) {
        if (op_info[instr->op].flow == FLOW_PREFIX) {
            add_prefix(&prefixes, instr);
            continue;
        }
        if (!apply_prefixes(&prefixes, instr))
            damaged(reader->image, "'%s' has a prefix that does not apply to it", instr->mnemonic);
        return true;
    }
    return false;
}

static void resolve_targets(const CodeReader *reader, size_t code_size) {
    CodeDef *code = &reader->method->code;
    for (uint32_t i = 0; i < code->count; i++) {
        InstrDef *instr = &code->items[i];
        OperandKind operand = op_info[instr->op].operand;
        uint32_t *targets = operand == OPERAND_LABELS ? instr->targets->items : &instr->target;
        uint32_t count = operand == OPERAND_LABELS ? instr->targets->count : operand == OPERAND_LABEL;
        for (uint32_t j = 0; j < count; j++)
            targets[j] = instruction_at(reader->image, reader->indices, code_size, (int32_t)targets[j]);
    }
}

static void add_instruction(CodeReader *reader, uint32_t offset, InstrDef instr) {
    Image *image = reader->image;
    if (++image->program->instruction_count > LIMIT_INSTRUCTIONS)
        refuse_image(image, TAG_LIMIT, "brings the program past %d instructions", LIMIT_INSTRUCTIONS);
    reader->indices[offset] = (int32_t)reader->method->code.count;
    PUSH(image->arena, reader->method->code, instr);
}

const int32_t *read_code(Image *image, MethodDef *method, Cursor code) {
    size_t size = bytes_left(code);
    CodeReader reader = {image, method, code, code.at, NEW_ARRAY(image->arena, int32_t, size + 1)};
    for (size_t offset = 0; offset <= size; offset++) reader.indices[offset] = NO_INSTRUCTION;
    while (bytes_left(reader.code)) {
        uint32_t offset = offset_of(&reader);
        image->pos = method->code_start + offset;
        InstrDef instr;
        if (!take_prefixed_instruction(&reader, &instr)) return reader.indices;
        add_instruction(&reader, offset, instr);
    }
    add_instruction(&reader, (uint32_t)size, implicit_return(image->program, method->code_start + (Pos)size));
    resolve_targets(&reader, size);
    return reader.indices;
}
