// Copies a method's code into a body, resolving what each instruction names, reachable or not, before any
// types flow. Only trusted code leaves its members and types for fold.c, which skips what cannot run. Every
// type that the body mentions is left complete.
#include "check/verifier.h"

static Tag variable_rule(Op op) {
    if (op == OP_STARG) return TAG_BODY_STARG;
    return op_info[op].operand == OPERAND_ARGUMENT ? TAG_BODY_LDARGA : TAG_UNKNOWN;
}

// The side condition of (Body ldarga) and (Body starg).
static bool resolve_variable(Checker *checker, const Method *method, uint32_t number, Instr *instr) {
    bool is_local = op_info[instr->op].operand == OPERAND_LOCAL;
    uint32_t local_count = method->def->variables.count - method->argument_count;
    uint32_t count = is_local ? local_count : method->argument_count;
    if (number < count) {
        instr->variable = is_local ? method->argument_count + number : number;
        return true;
    }
    const char *noun = is_local ? "local" : "argument";
    const char *range = count ? arena_print(checker->arena, "%ss 0 to %u", noun, count - 1) : "none";
    error_at(checker->diagnostics, instr->pos, variable_rule(instr->op), "there is no %s %u: '%s' has %s",
             noun, number, method_name(checker->arena, method), range);
    return false;
}

static bool set_type(const Scope *scope, Type *type, Pos pos, Instr *instr) {
    instr->type = type;
    if (type->role == ROLE_ERROR) return false;
    complete_type(scope->checker, type);
    return check_type_access(scope, type, pos);
}

bool resolve_type_operand(const Scope *scope, const TypeRef *ref, Instr *instr) {
    TypeUse use = instr->op == OP_LDTOKEN ? USE_RESULT : USE_OPERAND;
    return set_type(scope, resolve_type(scope, ref, use), ref->pos, instr);
}

bool resolve_owner(const Scope *scope, const MemberRef *ref, Instr *instr) {
    const TypeRef *owner = ref->owner;
    if (!owner)
        return set_type(scope, typical_class(scope->checker, scope->class->assembly->module)->type, 0, instr);
    if (owner->form == NAMED_ARRAY) return resolve_type_operand(scope, owner, instr);
    const Class *class = resolve_class(scope, owner);
    return class && set_type(scope, class->type, owner->pos, instr);
}

static bool resolve_field_operand(const Scope *scope, const MemberRef *ref, Instr *instr) {
    Checker *checker = scope->checker;
    if (!resolve_owner(scope, ref, instr)) return false;
    Field *field = resolve_field(scope, instr->type->class, ref);
    if (!field || field->is_broken || field->type->role == ROLE_ERROR) return false;
    instr->field = field;
    complete_type(checker, field->type);
    if (is_strict(scope) && is_in_library(field->owner)) {
        error_at(checker->diagnostics, ref->pos, TAG_NOT_BIL,
                 "the core library is not part of BIL; -std=il has it");
        return false;
    }
    return check_access(scope, field->owner->def, field->def->access, field->name, ref->pos, field->def->pos);
}

// `box class V` means `box V`, and so for `unbox`.
static bool resolve_class_operand(const Scope *scope, const TypeRef *ref, Instr *instr) {
    if (!resolve_type_operand(scope, ref, instr)) return false;
    bool wants_value = instr->op == OP_BOX || instr->op == OP_UNBOX;
    if (wants_value && instr->type->kind == KIND_CLASS) instr->type = instr->type->class->type;
    return true;
}

// Only here may a generic class be named with no arguments, as C#'s `typeof(List<>)` does.
static bool resolve_type_token(const Scope *scope, const TypeRef *ref, Instr *instr) {
    const ClassDef *def = ref->arguments.count ? NULL : find_definition(scope, ref);
    if (!def || !def->type_parameters.count) return resolve_type_operand(scope, ref, instr);
    instr->flags |= INSTR_OF_GENERIC;
    return set_type(scope, typical_class(scope->checker, def)->type, ref->pos, instr);
}

static bool resolve_token(const Scope *scope, const MemberRef *ref, Instr *instr) {
    if (!ref->name) return resolve_type_token(scope, ref->type, instr);
    instr->flags |= ref->is_method ? INSTR_OF_METHOD : INSTR_OF_FIELD;
    return ref->is_method ? resolve_method_operand(scope, ref, instr)
                          : resolve_field_operand(scope, ref, instr);
}

// A method that is declared nowhere stands for the signature of a `calli`.
static bool resolve_call_signature(const Scope *scope, const MemberRef *ref, Instr *instr) {
    Checker *checker = scope->checker;
    const Signature *signature = resolve_signature(scope, ref);
    if (!signature) return false;
    MethodDef *def = NEW(checker->arena, MethodDef);
    *def = (MethodDef){.name = instr->mnemonic, .pos = ref->pos, .signature = *ref};
    if (!ref->is_instance) def->flags = METHOD_STATIC;
    instr->method = new_method(checker, def, checker->program->known.object, signature);
    return complete_signature(checker, instr->method);
}

bool resolve_operand(const Scope *scope, const Method *method, const InstrDef *def, Instr *instr) {
    switch (op_info[def->op].operand) {
    case OPERAND_NONE: return true;
    case OPERAND_INTEGER: instr->integer = def->integer; return true;
    case OPERAND_REAL: instr->real = def->real; return true;
    case OPERAND_STRING: instr->string = def->string; return true;
    case OPERAND_LABEL: instr->target = def->target; return true;
    case OPERAND_LABELS: instr->targets = def->targets; return true;
    case OPERAND_ARGUMENT:
    case OPERAND_LOCAL: return resolve_variable(scope->checker, method, def->variable, instr);
    case OPERAND_TYPE: return def->suffix || resolve_class_operand(scope, def->ref->type, instr);
    case OPERAND_FIELD: return resolve_field_operand(scope, def->ref, instr);
    case OPERAND_METHOD: return resolve_method_operand(scope, def->ref, instr);
    case OPERAND_SIGNATURE: return resolve_call_signature(scope, def->ref, instr);
    case OPERAND_TOKEN: return resolve_token(scope, def->ref, instr);
    }
    UNREACHABLE("these are all the kinds of operand");
}

static bool resolve_code(const Scope *scope, const Method *method, Body *body) {
    const CodeDef *code = &method->def->code;
    body->code.items = NEW_ARRAY(scope->checker->arena, Instr, code->count);
    body->code.count = code->count;
    bool is_whole = true;
    for (uint32_t i = 0; i < code->count; i++) {
        const InstrDef *def = &code->items[i];
        Instr *instr = &body->code.items[i];
        *instr = (Instr){.mnemonic = def->mnemonic,
                         .op = def->op,
                         .suffix = def->suffix,
                         .flags = def->flags,
                         .pos = def->pos};
        if (is_trusted(scope) && op_names_definition(def->op))
            instr->flags |= INSTR_UNRESOLVED;
        else
            is_whole &= resolve_operand(scope, method, def, instr);
    }
    return is_whole;
}

static bool resolve_variables(const Scope *scope, const Method *method, Body *body) {
    Checker *checker = scope->checker;
    bool is_whole = true;
    EACH (variable, method->def->variables) {
        bool is_argument = variable_index < method->argument_count;
        Type *type = is_argument ? argument_type(method, variable_index)
                                 : resolve_type(scope, variable.type, USE_VALUE);
        complete_type(checker, type);
        is_whole &= type->role != ROLE_ERROR;
        bool may_pin =
            !is_argument && is_trusted(scope) && (is_reference(type) || type->kind == KIND_POINTER);
        PUSH(checker->arena, body->variables,
             {variable.name, type, may_pin && (variable.type->marks & MARK_PINNED)});
    }
    return is_whole;
}

static bool resolve_caught(const Scope *scope, const TypeRef *ref, Clause *clause) {
    Checker *checker = scope->checker;
    Type *type = resolve_type(scope, ref, USE_OPERAND);
    if (type->role == ROLE_ERROR) return false;
    complete_type(checker, type);
    clause->caught = object_type(checker, type);
    if (is_reference(clause->caught)) return !is_error(clause->caught);
    error_at(checker->diagnostics, ref->pos, TAG_OPERAND, "only objects can be caught, not '%s'",
             type_name(checker->arena, type));
    return false;
}

static bool resolve_clauses(const Scope *scope, const Method *method, Body *body) {
    Arena *arena = scope->checker->arena;
    bool is_whole = true;
    EACH (def, method->def->clauses) {
        Clause *clause = NEW(arena, Clause);
        *clause = (Clause){.kind = def->kind,
                           .pos = def->pos,
                           .try_start = def->try_start,
                           .try_end = def->try_end,
                           .filter_start = def->filter_start,
                           .handler_start = def->handler_start,
                           .handler_end = def->handler_end};
        if (def->caught) is_whole &= resolve_caught(scope, def->caught, clause);
        PUSH(arena, body->clauses, clause);
    }
    return is_whole;
}

bool resolve_body(const Scope *scope, const Method *method, Body *body) {
    complete_signature(scope->checker, method);
    if (!resolve_variables(scope, method, body)) return false;
    bool is_whole = resolve_code(scope, method, body);
    is_whole &= resolve_clauses(scope, method, body);
    if (is_whole && !is_trusted(scope)) mark_abbreviations(body);
    return is_whole;
}
