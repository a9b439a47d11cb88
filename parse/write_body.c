// A verified body as standard IL, with BIL's forms spelt out.
#include "parse/writer.h"

#include <inttypes.h>
#include <string.h>

typedef struct {
    Writer *writer;
    const Method *method;
    LIST(const Type *) temporaries; // locals added after the method's own
    Map temporary_numbers;
    bool copies_this;
} Body;

static uint32_t local_count(const Method *method) { return method->variables.count - method->argument_count; }

static uint32_t temporary(Body *body, const Type *type, size_t position) {
    Arena *arena = body->writer->program->arena;
    uint32_t *number = map_get(&body->temporary_numbers, type, number_key(position));
    if (!number) {
        map_put(arena, &body->temporary_numbers, type, number_key(position),
                number = arena_copy(arena, &body->temporaries.count, sizeof *number));
        PUSH(arena, body->temporaries, type);
    }
    return local_count(body->method) + *number;
}

static void write_with_type(Writer *writer, const char *mnemonic, const Type *type) {
    WRITE(writer, "    %s ", mnemonic);
    write_type_operand(writer, type);
    WRITE(writer, "\n");
}

// Unboxes a receiver that lies under other operands.
static void unbox_beneath(Body *body, const Type *box, Type *const *types, size_t count) {
    for (size_t i = count; i--;) WRITE(body->writer, "    stloc %u\n", temporary(body, types[i], i));
    write_with_type(body->writer, "unbox", box);
    for (size_t i = 0; i < count; i++) WRITE(body->writer, "    ldloc %u\n", temporary(body, types[i], i));
}

// A stored box has the type `object`, and a stored pointer the size of a native int.
static const Type *stored_type(const Program *program, const Type *type) {
    if (is_boxed(type)) return program->known.object->type;
    return type->kind == KIND_POINTER ? program->primitives[KIND_INT] : type;
}

static void write_indirect(Writer *writer, const Type *type, bool is_store) {
    static const char *const suffixes[] = {
        [KIND_BOOL] = "u1",   "u2",  "i1", "u1", "i2", "u2", "i4", "i4", "i8", "i8", "i", "i", "r4", "r8",
        [KIND_CLASS] = "ref", "ref", "i"};
    const char *suffix = suffixes[type->kind];
    if (!suffix)
        write_with_type(writer, is_store ? "stobj" : "ldobj", type);
    else
        WRITE(writer, "    %s.%c%s\n", is_store ? "stind" : "ldind",
              is_store && *suffix == 'u' ? 'i' : *suffix, suffix + 1);
}

static bool is_plain_text(const StringLiteral *string) {
    for (const uint16_t *at = string->chars; at < string->chars + string->length; at++)
        if (*at < ' ' || *at > '~' || *at == '"' || *at == '\\') return false;
    return true;
}

static void write_string(Writer *writer, const StringLiteral *string) {
    if (is_plain_text(string)) {
        WRITE(writer, "\"");
        for (uint32_t i = 0; i < string->length; i++) WRITE(writer, "%c", string->chars[i]);
        WRITE(writer, "\"");
    } else {
        WRITE(writer, "bytearray ");
        write_bytes(writer, string->chars, string->length * sizeof(uint16_t));
    }
}

static void write_array_method(Writer *writer, const Instr *instr) {
    const Type *element = instr->type->element, *nothing = writer->program->primitives[KIND_VOID];
    WRITE(writer, "    %s instance ", instr->op == OP_ARRAY_NEW ? "newobj" : "call");
    write_type(writer, instr->op == OP_ARRAY_GET  ? element
                       : instr->op == OP_ARRAY_AT ? element->pointer
                                                  : nothing);
    WRITE(writer, " ");
    write_type(writer, instr->type);
    WRITE(writer, "::%s(int32", op_info[instr->op].name);
    for (uint32_t i = 1 + (instr->op == OP_ARRAY_SET); i < instr->ref->parameters.count; i++)
        WRITE(writer, ", int32");
    if (instr->op == OP_ARRAY_SET) {
        WRITE(writer, ", ");
        write_type(writer, element);
    }
    WRITE(writer, ")\n");
}

static void write_call(Body *body, const Instr *instr) {
    Writer *writer = body->writer;
    const Method *method = instr->method;
    bool is_on_box =
        instr->op == OP_CALLVIRT && (method->owner->flags & IS_VALUE) && !instr->ref->constrained;
    if (instr->op == OP_CALL && !strcmp(instr->mnemonic, "newobj")) {
        WRITE(writer, "    newobj instance void [mscorlib]System.String::.ctor");
        write_parameters(writer, method->signature);
    } else {
        if (is_on_box)
            unbox_beneath(body, method->owner->type, method->signature->parameters, method->signature->count);
        else if (instr->flags & INSTR_TAIL)
            WRITE(writer, "    tail.\n");
        if (instr->ref->constrained && is_boxed(instr->type))
            refuse_for_clr(writer, "a call constrained to a boxed value");
        if (instr->ref->constrained) write_with_type(writer, "constrained.", instr->type);
        WRITE(writer, "    %s ", is_on_box ? "call" : op_info[instr->op].name);
        write_method_ref(writer, method, method->owner);
    }
    WRITE(writer, "\n");
}

static void write_token(Writer *writer, const Instr *instr) {
    if (instr->ref->name) WRITE(writer, instr->ref->is_method ? "method " : "field ");
    if (!instr->ref->name)
        write_type_operand(writer, instr->type);
    else if (instr->ref->is_method)
        write_method_ref(writer, instr->method, instr->method->owner);
    else
        write_field_ref(writer, instr->field);
}

// An instruction in its long form, with its operand.
static void write_plain(Body *body, const Instr *instr) {
    Writer *writer = body->writer;
    OperandKind operand = instr->suffix ? OPERAND_NONE : op_info[instr->op].operand;
    bool is_cast = instr->op == OP_CASTCLASS || instr->op == OP_ISINST;
    if (operand == OPERAND_NONE)
        WRITE(writer, "    %s", instr->mnemonic);
    else
        WRITE(writer, "    %s%s ", op_info[instr->op].name, instr->flags & INSTR_UNSIGNED ? ".un" : "");
    switch (operand) {
    case OPERAND_INTEGER:
        WRITE(writer, instr->integer == INT64_MIN ? "0x%" PRIx64 : "%" PRId64, instr->integer);
        break;
    case OPERAND_REAL:
        if (instr->op == OP_LDC_R4)
            write_bytes(writer, &(float){(float)instr->real}, sizeof(float));
        else
            write_bytes(writer, &instr->real, sizeof instr->real);
        WRITE(writer, " // %g", instr->real);
        break;
    case OPERAND_STRING: write_string(writer, instr->string); break;
    case OPERAND_ARGUMENT: WRITE(writer, "%u", instr->variable); break;
    case OPERAND_LOCAL: WRITE(writer, "%u", instr->variable - body->method->argument_count); break;
    case OPERAND_LABEL: WRITE(writer, "L%u", instr->target); break;
    case OPERAND_LABELS:
        EACH (target, *instr->targets) WRITE(writer, target_index ? ", L%u" : "(L%u", target);
        WRITE(writer, instr->targets->count ? ")" : "()");
        break;
    case OPERAND_TYPE:
        write_type_operand(writer, is_cast ? instr->type : stored_type(writer->program, instr->type));
        break;
    case OPERAND_FIELD: write_field_ref(writer, instr->field); break;
    case OPERAND_TOKEN: write_token(writer, instr); break;
    default: break;
    }
    WRITE(writer, "\n");
}

static bool is_this(const Body *body, const Instr *instr) {
    return op_info[instr->op].operand == OPERAND_ARGUMENT && !instr->variable &&
           method_has_this(body->method);
}

// Mono mistypes the address of `this`, so a method that takes it works on a copy in a local.
static void copy_this(Body *body) {
    const Method *method = body->method;
    EACH (instr, method->code)
        body->copies_this |=
            instr.op == OP_LDARGA && is_this(body, &instr) && !(method->flags & IS_CONSTRUCTOR);
    if (body->copies_this)
        WRITE(body->writer, "    ldarg 0\n    stloc %u\n",
              temporary(body, method->variables.items[0].type, SIZE_MAX));
}

static void write_instruction(Body *body, const Instr *instr) {
    Writer *writer = body->writer;
    Op op = instr->op;
    if (instr->flags & INSTR_READONLY) WRITE(writer, "    readonly.\n");
    if (op == OP_NEWARR && is_boxed(instr->type)) refuse_for_clr(writer, "an array of boxed values");
    if (op == OP_BOX && instr_operand(instr, 0)->kind == KIND_POINTER)
        write_indirect(writer, instr->type, false);
    bool is_on_box = op >= OP_LDFLD && op <= OP_STFLD && is_instance_field(instr->field) &&
                     (instr->field->owner->flags & IS_VALUE) &&
                     is_reference(instr_operand(instr, op == OP_STFLD));
    if (is_on_box) unbox_beneath(body, instr->field->owner->type, &instr->field->type, op == OP_STFLD);

    if (op >= OP_LDIND && op <= OP_STOBJ)
        write_indirect(writer, instr->type, op == OP_STIND || op == OP_STOBJ);
    else if (op >= OP_ARRAY_NEW && op <= OP_ARRAY_AT)
        write_array_method(writer, instr);
    else if (op_info[op].operand == OPERAND_METHOD)
        write_call(body, instr);
    else if (body->copies_this && is_this(body, instr))
        WRITE(writer, "    %s %u\n", op_info[op + OP_LDLOC - OP_LDARG].name,
              temporary(body, instr->type, SIZE_MAX));
    else
        write_plain(body, instr);

    // A box that comes out of storage gets its class back.
    bool names_class = op == OP_BOX || op == OP_CASTCLASS || op == OP_ISINST || op == OP_DUP;
    if (instr->result && is_boxed(instr->result) && !names_class && !(instr->flags & INSTR_TAIL))
        write_with_type(writer, "castclass", instr->result);
}

// ECMA-335 III.1.7.5: the CLR must be able to find every stack in one pass from the top.
static void write_code(Body *body) {
    const Method *method = body->method;
    bool *is_expected = NEW_ARRAY(body->writer->program->arena, bool, method->code.count + 1);
    EACH (clause, method->clauses)
        is_expected[clause->filter_start] = is_expected[clause->handler_start] = true;
    EACH (instr, method->code) {
        body->writer->pos = instr.pos;
        if (instr.flags & INSTR_LEADER) WRITE(body->writer, "  L%u:\n", instr_index);
        if (!instr.stack) continue;
        if (instr.stack->depth && !is_expected[instr_index])
            refuse_for_clr(body->writer,
                           "code that only a backward branch reaches, with operands on the stack");
        Targets targets = instr_targets(&instr);
        EACH (target, targets) is_expected[target] = true;
        is_expected[instr_index + 1] |= op_falls_through(instr.op);
        write_instruction(body, &instr);
    }
}

static void write_clause(Writer *writer, const Clause *clause) {
    static const char *const kinds[] = {[REGION_CATCH] = "catch ", "filter ", "finally", "fault"};
    WRITE(writer, "    .try L%u to L%u %s", clause->try_start, clause->try_end, kinds[clause->kind]);
    if (clause->caught) write_type_operand(writer, clause->caught);
    if (clause->kind == REGION_FILTER) WRITE(writer, "L%u", clause->filter_start);
    WRITE(writer, " handler L%u to L%u\n", clause->handler_start, clause->handler_end);
}

// The CLR wants inner clauses first.
static void write_clauses(Writer *writer, const Method *method) {
    uint32_t deepest = 0;
    EACH (clause, method->clauses)
        if (clause->try_region->depth > deepest) deepest = clause->try_region->depth;
    for (uint32_t depth = deepest; depth; depth--)
        EACH (clause, method->clauses)
            if (clause->try_region->depth == depth && method->code.items[clause->try_start].stack)
                write_clause(writer, clause);
}

void write_body(Writer *writer, const Method *method) {
    Body body = {.writer = writer, .method = method};
    Text *output = writer->text, code = {.arena = writer->program->arena};
    writer->text = &code; // the locals come first, but the code may add some
    copy_this(&body);
    write_code(&body);
    write_clauses(writer, method);
    writer->text = output;
    writer->pos = method->pos;
    WRITE(writer, "    .maxstack %u\n", method->max_stack + 1);
    uint32_t own = local_count(method), count = own + body.temporaries.count;
    for (uint32_t i = 0; i < count; i++) {
        WRITE(writer, i ? ", " : "    .locals init (");
        write_type(writer, i < own ? method->variables.items[method->argument_count + i].type
                                   : body.temporaries.items[i - own]);
    }
    WRITE(writer, "%s%s", count ? ")\n" : "", code.bytes);
}
