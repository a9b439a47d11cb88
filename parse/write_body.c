// A verified body as standard IL, with BIL's forms spelt out. Those that reach into a box get an `unbox`, and
// those that leave a type to the operand get the suffix that the verifier found.
#include "parse/writer.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    Writer *writer;
    const Method *method;
    const Body *body;
    LIST(const Type *) temporaries; // locals added after the method's own
    Map temporary_numbers;
    bool copies_this;
} BodyWriter;

static const size_t FOR_THIS = SIZE_MAX;

static uint32_t local_count(const BodyWriter *out) {
    return out->body->variables.count - out->method->argument_count;
}

// The number of an added local. `purpose` tells apart those of one type that are needed together.
static uint32_t temporary(BodyWriter *out, const Type *type, size_t purpose) {
    Arena *arena = out->writer->arena;
    uint32_t *number = map_get(&out->temporary_numbers, type, number_key(purpose));
    if (!number) {
        number = arena_copy(arena, &out->temporaries.count, sizeof *number);
        map_put(arena, &out->temporary_numbers, type, number_key(purpose), number);
        PUSH(arena, out->temporaries, type);
    }
    return local_count(out) + *number;
}

static void write_with_type(Writer *writer, const char *mnemonic, const Type *type) {
    WRITE(writer, "    %s ", mnemonic);
    write_type_operand(writer, type);
    WRITE(writer, "\n");
}

// Unboxes a receiver that lies under other operands.
static void unbox_beneath(BodyWriter *out, const Type *box, Type *const *types, size_t count) {
    for (size_t i = count; i--;) WRITE(out->writer, "    stloc %u\n", temporary(out, types[i], i));
    write_with_type(out->writer, "unbox", box);
    for (size_t i = 0; i < count; i++) WRITE(out->writer, "    ldloc %u\n", temporary(out, types[i], i));
}

// A stored box has the type `object`, and a stored pointer the size of a native int.
static const Type *stored_type(const Program *program, const Type *type) {
    if (is_boxed(type)) return program->known.object->type;
    return type->kind == KIND_POINTER ? program->primitives[KIND_INT] : type;
}

// Only a load of a small integer says whether it has a sign.
static void write_indirect(Writer *writer, const Type *type, bool is_store) {
    Kind kind = type->kind;
    if (kind == KIND_VALUE) {
        write_with_type(writer, is_store ? "stobj" : "ldobj", type);
        return;
    }
    WRITE(writer, "    %s.", is_store ? "stind" : "ldind");
    bool extends_zeros = !is_store && kind_is_unsigned(kind) && kind_size(kind) < sizeof(int32_t);
    if (kind_is_reference(kind))
        WRITE(writer, "ref\n");
    else if (kind == KIND_POINTER || stack_kind(kind) == KIND_INT)
        WRITE(writer, "i\n");
    else if (kind_is_float(kind))
        WRITE(writer, "r%u\n", kind_size(kind));
    else
        WRITE(writer, "%c%u\n", extends_zeros ? 'u' : 'i', kind_size(kind));
}

static bool is_plain_text(const StringLiteral *string) {
    for (const uint16_t *at = string->chars; at < string->chars + string->length; at++)
        if (*at < ' ' || *at > '~' || *at == '"' || *at == '\\') return false;
    return true;
}

static void write_string(Writer *writer, const StringLiteral *string) {
    if (!is_plain_text(string)) {
        WRITE(writer, "bytearray ");
        write_bytes(writer, string->chars, string->length * sizeof(uint16_t));
        return;
    }
    WRITE(writer, "\"");
    for (uint32_t i = 0; i < string->length; i++) WRITE(writer, "%c", string->chars[i]);
    WRITE(writer, "\"");
}

// The bytes are exact, and the comment is for a reader.
static void write_real(Writer *writer, const Instr *instr) {
    float narrow = (float)instr->real;
    if (instr->op == OP_LDC_R4)
        write_bytes(writer, &narrow, sizeof narrow);
    else
        write_bytes(writer, &instr->real, sizeof instr->real);
    WRITE(writer, " // %g", instr->real);
}

static void write_array_method(Writer *writer, const Instr *instr) {
    const Type *element = instr->type->element;
    const Type *result = writer->program->primitives[KIND_VOID];
    if (instr->op == OP_ARRAY_GET) result = element;
    if (instr->op == OP_ARRAY_AT) result = element->pointer;

    WRITE(writer, "    %s instance ", instr->op == OP_ARRAY_NEW ? "newobj" : "call");
    write_type(writer, result);
    WRITE(writer, " ");
    write_type(writer, instr->type);
    WRITE(writer, "::%s(int32", op_info[instr->op].name);
    for (uint32_t i = 1; i < array_method_indices(instr); i++) WRITE(writer, ", int32");
    if (instr->op == OP_ARRAY_SET) {
        WRITE(writer, ", ");
        write_type(writer, element);
    }
    WRITE(writer, ")\n");
}

static void write_call(BodyWriter *out, const Instr *instr) {
    Writer *writer = out->writer;
    const Method *method = instr->method;
    bool makes_string = instr->op == OP_CALL && !strcmp(instr->mnemonic, "newobj");
    if (makes_string) {
        WRITE(writer, "    newobj instance void [mscorlib]System.String::.ctor");
        write_parameters(writer, method->signature);
        WRITE(writer, "\n");
        return;
    }

    bool is_constrained = instr->flags & INSTR_CONSTRAINED;
    bool is_on_box = instr->op == OP_CALLVIRT && is_value_class(method->owner) && !is_constrained;
    if (is_on_box)
        unbox_beneath(out, method->owner->type, method->signature->parameters, method->signature->count);
    else if (instr->flags & INSTR_TAIL)
        WRITE(writer, "    tail.\n");
    if (is_constrained && is_boxed(instr->type))
        refuse_for_clr(writer, "a call constrained to a boxed value");
    if (is_constrained) write_with_type(writer, "constrained.", instr->type);
    WRITE(writer, "    %s ", is_on_box ? "call" : op_info[instr->op].name);
    write_method_ref(writer, method);
    WRITE(writer, "\n");
}

static void write_token(Writer *writer, const Instr *instr) {
    if (instr->flags & INSTR_OF_METHOD) {
        WRITE(writer, "method ");
        write_method_ref(writer, instr->method);
    } else if (instr->flags & INSTR_OF_FIELD) {
        WRITE(writer, "field ");
        write_field_ref(writer, instr->field);
    } else if (instr->flags & INSTR_OF_GENERIC) {
        write_class_name(writer, instr->type->class->def);
    } else {
        write_type_operand(writer, instr->type);
    }
}

static void write_operand(BodyWriter *out, const Instr *instr) {
    Writer *writer = out->writer;
    bool is_cast = instr->op == OP_CASTCLASS || instr->op == OP_ISINST;
    switch (op_info[instr->op].operand) {
    case OPERAND_INTEGER:
        WRITE(writer, instr->integer == INT64_MIN ? "0x%" PRIx64 : "%" PRId64, instr->integer);
        break;
    case OPERAND_REAL: write_real(writer, instr); break;
    case OPERAND_STRING: write_string(writer, instr->string); break;
    case OPERAND_ARGUMENT: WRITE(writer, "%u", instr->variable); break;
    case OPERAND_LOCAL: WRITE(writer, "%u", instr->variable - out->method->argument_count); break;
    case OPERAND_LABEL: WRITE(writer, "L%u", instr->target); break;
    case OPERAND_LABELS:
        WRITE(writer, "(");
        EACH (target, *instr->targets) WRITE(writer, target_index ? ", L%u" : "L%u", target);
        WRITE(writer, ")");
        break;
    case OPERAND_TYPE:
        write_type_operand(writer, is_cast ? instr->type : stored_type(writer->program, instr->type));
        break;
    case OPERAND_FIELD: write_field_ref(writer, instr->field); break;
    case OPERAND_TOKEN: write_token(writer, instr); break;
    case OPERAND_SIGNATURE:
        if (instr->method->def->signature.is_unmanaged) WRITE(writer, "unmanaged cdecl ");
        write_result(writer, instr->method, instr->method->signature);
        write_parameters(writer, instr->method->signature);
        break;
    case OPERAND_NONE:
    case OPERAND_METHOD: UNREACHABLE("this instruction is written elsewhere");
    }
}

// An instruction with an operand is written in its long form, since the code around it may have grown.
static void write_plain(BodyWriter *out, const Instr *instr) {
    Writer *writer = out->writer;
    if (instr->suffix || op_info[instr->op].operand == OPERAND_NONE) {
        WRITE(writer, "    %s\n", instr->mnemonic);
        return;
    }
    WRITE(writer, "    %s%s ", op_info[instr->op].name, instr->flags & INSTR_UNSIGNED ? ".un" : "");
    write_operand(out, instr);
    WRITE(writer, "\n");
}

static bool names_this(const BodyWriter *out, const Instr *instr) {
    return op_info[instr->op].operand == OPERAND_ARGUMENT && !instr->variable && method_has_this(out->method);
}

// Mono mistypes the address of `this`, so a method that takes it works on a copy in a local.
static void copy_this(BodyWriter *out) {
    if (method_has(out->method, METHOD_CONSTRUCTOR)) return;
    EACH (instr, out->body->code) out->copies_this |= instr.op == OP_LDARGA && names_this(out, &instr);
    if (out->copies_this)
        WRITE(out->writer, "    ldarg 0\n    stloc %u\n", temporary(out, out->method->self, FOR_THIS));
}

static void write_use_of_copy(BodyWriter *out, const Instr *instr) {
    Op op = OP_LDLOC;
    if (instr->op == OP_LDARGA) op = OP_LDLOCA;
    if (instr->op == OP_STARG) op = OP_STLOC;
    WRITE(out->writer, "    %s %u\n", op_info[op].name, temporary(out, out->method->self, FOR_THIS));
}

// Turns the operands that only BIL allows into those that the standard instruction takes.
static void adapt_operands(BodyWriter *out, const Instr *instr) {
    if (instr->op == OP_BOX && instr_operand(instr, 0)->kind == KIND_POINTER)
        write_indirect(out->writer, instr->type, false);
    if (op_info[instr->op].family != FAMILY_FIELD || !is_instance_field(instr->field)) return;
    uint32_t above = op_has(instr->op, TRAIT_STORE) ? 1 : 0;
    const Class *owner = instr->field->owner;
    if (is_value_class(owner) && is_reference(instr_operand(instr, above)))
        unbox_beneath(out, owner->type, &instr->field->type, above);
}

// A box that comes out of storage is an `object` to the CLR, and needs its class back.
static void adapt_result(Writer *writer, const Instr *instr) {
    Op op = instr->op;
    bool has_class = op == OP_BOX || op == OP_CASTCLASS || op == OP_ISINST || op == OP_DUP;
    if (instr->result && is_boxed(instr->result) && !has_class && !(instr->flags & INSTR_TAIL))
        write_with_type(writer, "castclass", instr->result);
}

static void write_instruction(BodyWriter *out, const Instr *instr) {
    Writer *writer = out->writer;
    Op op = instr->op;
    if (instr->flags & INSTR_READONLY) WRITE(writer, "    readonly.\n");
    if (op == OP_NEWARR && is_boxed(instr->type)) refuse_for_clr(writer, "an array of boxed values");
    adapt_operands(out, instr);
    if (instr->flags & INSTR_VOLATILE) WRITE(writer, "    volatile.\n");
    if (instr->flags & INSTR_UNALIGNED) WRITE(writer, "    unaligned. 1\n");

    if (op_info[op].family == FAMILY_POINTER && op_has(op, TRAIT_ACCESS))
        write_indirect(writer, instr->type, op_has(op, TRAIT_STORE));
    else if (op_has(op, TRAIT_MEMBER))
        write_array_method(writer, instr);
    else if (op_info[op].family == FAMILY_CALL)
        write_call(out, instr);
    else if (out->copies_this && names_this(out, instr))
        write_use_of_copy(out, instr);
    else
        write_plain(out, instr);
    adapt_result(writer, instr);
}

// ECMA-335 III.1.7.5: the CLR must be able to find every stack in one pass from the top.
static void write_code(BodyWriter *out) {
    Writer *writer = out->writer;
    const Body *body = out->body;
    bool *is_expected = NEW_ARRAY(writer->arena, bool, body->code.count + 1);
    EACH (clause, body->clauses) {
        if (clause->kind == REGION_FILTER) is_expected[clause->filter_start] = true;
        is_expected[clause->handler_start] = true;
    }
    for (uint32_t i = 0; i < body->code.count; i++) {
        const Instr *instr = &body->code.items[i];
        writer->pos = instr->pos;
        if (instr->flags & INSTR_LEADER) WRITE(writer, "  L%u:\n", i);
        if (!instr->stack) continue;
        if (instr->stack->depth && !is_expected[i])
            refuse_for_clr(writer, "code that only a backward branch reaches, with operands on the stack");
        Labels targets = instr_targets(instr);
        EACH (target, targets) is_expected[target] = true;
        is_expected[i + 1] |= op_falls_through(instr->op);
        write_instruction(out, instr);
    }
}

static void write_clause(Writer *writer, const Clause *clause) {
    WRITE(writer, "    .try L%u to L%u ", clause->try_start, clause->try_end);
    switch (clause->kind) {
    case REGION_CATCH:
        WRITE(writer, "catch ");
        write_type_operand(writer, clause->caught);
        break;
    case REGION_FILTER: WRITE(writer, "filter L%u", clause->filter_start); break;
    case REGION_FINALLY: WRITE(writer, "finally"); break;
    case REGION_FAULT: WRITE(writer, "fault"); break;
    case REGION_TRY: UNREACHABLE("a clause has the kind of its handler");
    }
    WRITE(writer, " handler L%u to L%u\n", clause->handler_start, clause->handler_end);
}

// The CLR wants inner clauses first.
static void write_clauses(Writer *writer, const Body *body) {
    uint32_t deepest = 0;
    EACH (clause, body->clauses)
        if (clause->try_region->depth > deepest) deepest = clause->try_region->depth;
    for (uint32_t depth = deepest; depth; depth--)
        EACH (clause, body->clauses)
            if (clause->try_region->depth == depth && body->code.items[clause->try_start].stack)
                write_clause(writer, clause);
}

static void write_local(Writer *writer, uint32_t number, const Type *type) {
    WRITE(writer, number ? ", " : "    .locals init (");
    write_type(writer, type);
}

static void write_locals(BodyWriter *out) {
    uint32_t own = local_count(out);
    for (uint32_t i = 0; i < own; i++) {
        Variable local = out->body->variables.items[out->method->argument_count + i];
        write_local(out->writer, i, local.type);
        if (local.is_pinned) WRITE(out->writer, " pinned");
    }
    EACH (temporary, out->temporaries) write_local(out->writer, own + temporary_index, temporary);
    if (own + out->temporaries.count) WRITE(out->writer, ")\n");
}

// The locals come first in the text, but the code may add some, so it is written aside.
void write_body(Writer *writer, const Method *method) {
    BodyWriter out = {.writer = writer, .method = method, .body = method->verified};
    Text *output = writer->text;
    Text code = {.arena = writer->arena};
    writer->text = &code;
    copy_this(&out);
    write_code(&out);
    write_clauses(writer, out.body);

    writer->text = output;
    writer->pos = method->def->pos;
    WRITE(writer, "    .maxstack %u\n", out.body->max_stack + 1);
    write_locals(&out);
    text_append(output, code.bytes, code.length);
}
