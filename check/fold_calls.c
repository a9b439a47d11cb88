// Calls of .NET's library whose results are known once the types are.
#include "check/folding.h"
#include "read/read.h"

static bool is_member(const Method *method, const char *class, const char *name) {
    return !strcmp(method->name, name) && !strcmp(method->owner->def->name, class);
}

// Each returns -1 if it is not the question that it knows.
static int ask_of_type(const Checker *checker, Name question, Type *type) {
    bool is_plain_value = is_value_type(type) && !type->element;
    if (!strcmp(question, "get_IsValueType")) return is_plain_value;
    if (!strcmp(question, "get_IsEnum")) return is_plain_value && is_enum(type->class);
    if (!strcmp(question, "get_IsPrimitive"))
        return is_plain_value && type == checker->program->primitives[type->kind];
    if (!strcmp(question, "IsNullable")) return is_nullable(checker, type);
    if (!strcmp(question, "get_IsByRefLike"))
        return is_plain_value && class_has(type->class, CLASS_BY_REF_LIKE);
    return -1;
}

// To System.Type, a T is also assignable to a Nullable<T>.
static bool can_assign(const Checker *checker, Type *from, Type *to) {
    if (is_nullable(checker, to) && to->class->arguments->items[0] == from) return true;
    return is_subtype(boxed_type(from), boxed_type(to));
}

static int ask_of_types(const Checker *checker, Name question, Type *first, Type *second) {
    if (!strcmp(question, "op_Equality")) return first == second;
    if (!strcmp(question, "op_Inequality")) return first != second;
    if (!strcmp(question, "IsAssignableFrom")) return can_assign(checker, second, first);
    if (!strcmp(question, "IsAssignableTo")) return can_assign(checker, first, second);
    return -1;
}

// The token that the constant starts with now names the integer.
static bool become_underlying_type(Folder *folder) {
    Constant *constant = &LAST(folder->constants);
    if (!is_value_type(constant->type) || !is_enum(constant->type->class)) return false;
    constant->type = folder->checker->program->primitives[constant->type->kind];
    folder->body->code.items[constant->start].type = constant->type;
    become(current(folder), OP_NOP);
    return true;
}

static bool fold_type_call(Folder *folder, const Method *callee) {
    if (!strcmp(callee->name, "GetTypeFromHandle") && constant_at(folder, 0, CONSTANT_HANDLE)) {
        LAST(folder->constants).sort = CONSTANT_TYPE;
        return true;
    }
    const Constant *last = constant_at(folder, 0, CONSTANT_TYPE);
    const Constant *before = constant_at(folder, 1, CONSTANT_TYPE);
    if (last && !strcmp(callee->name, "GetEnumUnderlyingType")) return become_underlying_type(folder);
    int answer = -1;
    if (last && callee->argument_count == 1) answer = ask_of_type(folder->checker, callee->name, last->type);
    if (last && before && callee->argument_count == 2)
        answer = ask_of_types(folder->checker, callee->name, before->type, last->type);
    return answer >= 0 && become_integer(folder, callee->argument_count, answer);
}

// Each of the framework's assemblies has a class SR that finds its messages by name.
static bool fold_resource(Folder *folder, const Method *callee) {
    const Constant *key = constant_at(folder, 0, CONSTANT_STRING);
    const StringLiteral *text = key ? resource_string(callee->owner->def->assembly, key->string) : NULL;
    if (!text || callee->argument_count != 1) return false;
    drop_constants(folder, 1);
    become(current(folder), OP_LDSTR);
    current(folder)->string = text;
    return push_constant(folder, (Constant){CONSTANT_STRING, folder->at, .string = text});
}

// The instruction that runs next and does something. A loop of branches ends the search.
static const Instr *next_effect(const Body *body, const Instr *instr) {
    for (uint32_t steps = 0; steps < body->code.count && (instr->op == OP_NOP || instr->op == OP_BR); steps++)
        instr = instr->op == OP_BR ? &body->code.items[instr->target] : instr + 1;
    return instr;
}

// A static method that takes nothing, and whose own folded body only returns a constant.
static bool fold_getter(Folder *folder, Method *callee) {
    bool may_be_constant = !callee->argument_count &&
                           stack_kind(callee->signature->result->kind) == KIND_I32 &&
                           method_has_body(callee) && !callee->is_being_prepared;
    if (!may_be_constant || !prepare_method(folder->checker, callee, folder->method)) return false;
    const Body *body = callee->body;
    const Instr *load = next_effect(body, body->code.items);
    if (load->op != OP_LDC_I4 || next_effect(body, load + 1)->op != OP_RET) return false;
    return become_integer(folder, 0, (int32_t)load->integer);
}

static bool call_nullable_namesake(Folder *folder, const Method *callee) {
    Type *nullable = callee->arguments->items[0];
    assert(is_nullable(folder->checker, nullable));
    current(folder)->method = method_named(folder->checker, nullable->class, callee->name);
    return false;
}

static bool only_loads(Op op) {
    return op == OP_LDSFLD || op == OP_LDLOC || op == OP_LDC_I4 || op == OP_LDC_I8;
}

// Nothing can listen to an EventSource. So `Log.IsEnabled(...)` is false, and if the instructions just before
// it only load its operands, they go too. That way the source is never even made.
static bool fold_event_test(Folder *folder, const Method *callee) {
    Instr *code = folder->body->code.items;
    uint32_t start = folder->at;
    for (uint32_t missing = callee->argument_count; missing;) {
        if (!start || (code[start].flags & INSTR_LEADER)) return false;
        Op op = code[--start].op;
        if (only_loads(op))
            missing--;
        else if (op != OP_CONV)
            return false;
    }
    for (uint32_t i = start; i < folder->at; i++) become(&code[i], OP_NOP);
    folder->constants.count = 0;
    return become_integer(folder, 0, false);
}

bool fold_call(Folder *folder) {
    const Instr *instr = current(folder);
    Method *callee = instr->method;
    if (instr->flags & INSTR_TAIL) return false;
    if (instr->flags & INSTR_CONSTRAINED) {
        if (instr->op != OP_CALL || !callee->slot) return false;
        callee = find_implementation(folder->checker, instr->type, callee);
    }
    if (!is_in_library(callee->owner)) return false;

    if (is_member(callee, "System.Activator", "HasConstructor")) return false; // bind.c has the answer
    if (!strcmp(callee->owner->def->name, "System.Type")) return fold_type_call(folder, callee);
    if (is_member(callee, "System.SR", "GetResourceString")) return fold_resource(folder, callee);
    if (is_member(callee, "System.Nullable", "NewComparer") ||
        is_member(callee, "System.Nullable", "NewEqualityComparer"))
        return call_nullable_namesake(folder, callee);
    if (is_member(callee, "System.Diagnostics.Tracing.EventSource", "IsEnabled"))
        return fold_event_test(folder, callee);
    const char *helpers = "System.Runtime.CompilerServices.RuntimeHelpers";
    if (is_member(callee, helpers, "IsReferenceOrContainsReferences"))
        return become_integer(folder, 0, holds_reference(callee->arguments->items[0]));
    if (is_member(callee, helpers, "IsBitwiseEquatable"))
        return become_integer(folder, 0, kind_is_integer(callee->arguments->items[0]->kind));
    return fold_getter(folder, callee);
}
