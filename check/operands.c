// Resolves what each instruction names, reachable or not, before any types flow.
#include "check/checker.h"

#include <string.h>

static Tag variable_rule(Op op) {
    if (op == OP_STARG) return TAG_BODY_STARG;
    return op_info[op].operand == OPERAND_ARGUMENT ? TAG_BODY_LDARGA : TAG_UNKNOWN;
}

// The side condition of (Body ldarga) and (Body starg).
static bool resolve_variable(Checker *checker, const Method *method, Instr *instr) {
    bool is_local = op_info[instr->op].operand == OPERAND_LOCAL;
    uint32_t count = is_local ? method->variables.count - method->argument_count : method->argument_count;
    const char *noun = is_local ? "local" : "argument";
    if (instr->variable >= count) {
        const char *range = count ? arena_print(checker->arena, "%ss 0 to %u", noun, count - 1) : "none";
        error_at(checker->diagnostics, instr->pos, variable_rule(instr->op), "there is no %s %u: '%s' has %s",
                 noun, instr->variable, method_name(checker->program, method), range);
        return false;
    }
    if (is_local) instr->variable += method->argument_count;
    instr->type = method->variables.items[instr->variable].type;
    return true;
}

static bool resolve_type_operand(Checker *checker, Instr *instr, const TypeRef *ref) {
    instr->type = resolve_type(checker, ref, instr->op == OP_LDTOKEN ? USE_RESULT : USE_OPERAND);
    const Type *core = instr->type;
    while (core->element) core = core->element;
    return core->role != ROLE_ERROR && check_class_access(checker, core->class, ref->pos);
}

// Sets the instruction's type to the class that a member is named through.
static bool resolve_owner(Checker *checker, Instr *instr) {
    const TypeRef *owner = instr->ref->owner;
    if (owner && owner->form == NAMED_ARRAY) return resolve_type_operand(checker, instr, owner);
    Class *class = owner ? resolve_class(checker, owner) : checker->program->globals;
    if (class) instr->type = class->type;
    return class && (!owner || check_class_access(checker, class, owner->pos));
}

static bool resolve_field_operand(Checker *checker, Instr *instr) {
    if (!resolve_owner(checker, instr)) return false;
    const Field *field = instr->field = resolve_field(checker, instr->type->class, instr->ref);
    if (!field || (field->flags & IS_BROKEN) || field->type->role == ROLE_ERROR) return false;
    if (!is_strict(checker) || !(field->owner->flags & IS_LIBRARY))
        return check_access(checker, field->owner, field->access, field->name, instr->ref->pos, field->pos);
    error_at(checker->diagnostics, instr->ref->pos, TAG_NOT_BIL,
             "the core library is not part of BIL; -std=il has it");
    return false;
}

// The methods that the runtime gives every array type become instructions.
static bool resolve_array_method(Checker *checker, Instr *instr, Op op, const Signature *signature) {
    Program *program = checker->program;
    Type *element = instr->type->element, *parameters[2 * LIMIT_RANK];
    size_t count = index_count(instr->type);
    if (op == OP_ARRAY_NEW && instr->type->rank && signature->count == 2 * count)
        count *= 2; // with lower bounds
    for (size_t i = 0; i < count; i++) parameters[i] = program->primitives[KIND_I32];
    if (op == OP_ARRAY_SET) parameters[count++] = element;
    Type *result = op == OP_ARRAY_GET  ? element
                   : op == OP_ARRAY_AT ? pointer_to(program, element)
                                       : program->primitives[KIND_VOID];
    const Signature *expected = signature_of(program, result, parameters, count, NULL);
    bool is_call = (instr->op == OP_CALL || instr->op == OP_CALLVIRT) && !instr->ref->constrained;
    if (signature != expected) {
        error_at(checker->diagnostics, instr->ref->pos, TAG_UNKNOWN,
                 "'%s' has no method '%s'; did you mean '%s'?", type_name(program, instr->type),
                 signature_description(program, op_info[op].name, signature),
                 signature_description(program, op_info[op].name, expected));
    } else if (op == OP_ARRAY_NEW ? instr->op != OP_NEWOBJ : !is_call) {
        error_at(checker->diagnostics, instr->pos, TAG_CALL, "an array's '%s' needs a plain '%s'",
                 op_info[op].name, op == OP_ARRAY_NEW ? "newobj" : "call");
    } else {
        instr->op = op;
        return true;
    }
    return false;
}

// The side conditions of (Ref newobj) and (Val newobj). Constructors are not inherited.
static Method *resolve_constructor(Checker *checker, const Instr *instr, const Signature *signature) {
    Program *program = checker->program;
    Class *class = instr->type->class;
    Method *paper = paper_constructor(checker, class);
    Method *declared =
        map_get(&program->members, class, method_key(program, instr->ref->name, signature, false));
    if (declared || (class->flags & IS_BROKEN)) return declared;
    if (paper && paper->signature == signature) return paper;
    EACH (method, class->methods)
        if ((method->flags & IS_CONSTRUCTOR) && !method->signature) return NULL;
    Tag tag = class->flags & IS_VALUE ? TAG_VAL_NEWOBJ : TAG_REF_NEWOBJ;
    if ((class->flags & IS_LIBRARY) && !is_strict(checker)) tag = TAG_UNSUPPORTED;
    error_at(checker->diagnostics, instr->pos, tag, "class '%s' has no constructor '%s'", class->name,
             signature_description(program, ".ctor", signature));
    if (paper)
        note_at(checker->diagnostics, class->pos, "its constructor takes one argument for each field: '%s'",
                method_description(program, paper));
    EACH (method, class->methods)
        if (method->flags & IS_CONSTRUCTOR)
            note_at(checker->diagnostics, method->pos, "there is '%s'", method_description(program, method));
    return NULL;
}

// A string's length is fixed as it is allocated, so its constructors are the library's static methods named
// `New`.
static Method *resolve_string_factory(Checker *checker, const Instr *instr, const Signature *signature) {
    Program *program = checker->program;
    signature = signature_of(program, instr->type, signature->parameters, signature->count, NULL);
    return map_get(&program->members, instr->type->class,
                   method_key(program, intern(program, "New"), signature, true));
}

// In the core library, a method that is named without a class is a function of the runtime.
static Method *runtime_function(Checker *checker, Name name, const Signature *signature) {
    Method *method = NEW(checker->arena, Method);
    *method = (Method){.name = name,
                       .native = name,
                       .flags = IS_STATIC,
                       .owner = checker->scope,
                       .signature = signature,
                       .argument_count = (uint32_t)signature->count};
    for (size_t i = 0; i < signature->count; i++)
        PUSH(checker->arena, method->variables, {.type = signature->parameters[i]});
    return method;
}

static bool is_bil_callee(Program *program, const Instr *instr) {
    const Method *method = instr->method;
    if (!(method->owner->flags & IS_LIBRARY))
        return method_has_this(method) && (instr->op == OP_NEWOBJ || !(method->flags & IS_CONSTRUCTOR));
    if (instr->op == OP_NEWOBJ) return method->owner == program->known.object;
    return !strcmp(method_description(program, method), "void System.Console::WriteLine(int32)");
}

static bool check_callee(Checker *checker, const Instr *instr) {
    const Method *method = instr->method;
    if (is_strict(checker) && !is_bil_callee(checker->program, instr))
        error_at(checker->diagnostics, instr->pos, TAG_NOT_BIL,
                 "BIL can call only virtual methods and 'void System.Console::WriteLine(int32)'; -std=il can "
                 "call '%s'",
                 method_description(checker->program, method));
    else if ((method->flags & IS_RUNTIME) && !(method->flags & IS_CONSTRUCTOR) &&
             method != method->owner->invoke)
        error_at(checker->diagnostics, instr->pos, TAG_UNSUPPORTED,
                 "asynchronous delegate calls such as '%s' are not supported", method->name);
    else
        return check_access(checker, method->owner, method->access, method->name, instr->ref->pos,
                            method->pos);
    return false;
}

static bool resolve_method_operand(Checker *checker, Instr *instr) {
    const MemberRef *ref = instr->ref;
    const Signature *signature = resolve_owner(checker, instr) ? resolve_signature(checker, ref) : NULL;
    if (!signature) return false;
    if (!ref->owner && in_library(checker)) {
        instr->method = runtime_function(checker, ref->name, signature);
        return true;
    }
    if (instr->type->kind == KIND_ARRAY)
        for (Op op = OP_ARRAY_NEW; op <= OP_ARRAY_AT; op++)
            if (!strcmp(ref->name, op_info[op].name))
                return resolve_array_method(checker, instr, op, signature);
    bool is_constructor = !strcmp(ref->name, ".ctor");
    if (is_constructor && instr->op == OP_NEWOBJ && instr->type->class == checker->program->known.string &&
        signature->result->kind == KIND_VOID) {
        instr->method = resolve_string_factory(checker, instr, signature);
        if (instr->method) instr->op = OP_CALL;
        if (instr->method && !is_strict(checker)) return true;
    }
    bool is_static =
        !ref->is_instance && instr->op != OP_CALLVIRT && instr->op != OP_NEWOBJ && instr->op != OP_LDVIRTFTN;
    instr->method = is_constructor ? resolve_constructor(checker, instr, signature)
                                   : resolve_method(checker, instr->type->class, ref, signature, is_static);
    if (!instr->method || !check_callee(checker, instr)) return false;
    return !ref->constrained || resolve_type_operand(checker, instr, ref->constrained);
}

static bool resolve_operand(Checker *checker, const Method *method, Instr *instr) {
    switch (op_info[instr->op].operand) {
    case OPERAND_ARGUMENT:
    case OPERAND_LOCAL: return resolve_variable(checker, method, instr);
    case OPERAND_TYPE: return instr->suffix || resolve_type_operand(checker, instr, instr->ref->type);
    case OPERAND_FIELD: return resolve_field_operand(checker, instr);
    case OPERAND_METHOD: return resolve_method_operand(checker, instr);
    case OPERAND_TOKEN:
        if (!instr->ref->name) return resolve_type_operand(checker, instr, instr->ref->type);
        return instr->ref->is_method ? resolve_method_operand(checker, instr)
                                     : resolve_field_operand(checker, instr);
    default: return true;
    }
}

bool resolve_operands(Checker *checker, Method *method) {
    bool is_whole = true;
    for (uint32_t i = 0; i < method->code.count; i++)
        is_whole &= resolve_operand(checker, method, &method->code.items[i]);
    EACH (clause, method->clauses) {
        if (!clause->caught_ref) continue;
        clause->caught = boxed_type(resolve_type(checker, clause->caught_ref, USE_OPERAND));
        if (!is_reference(clause->caught))
            error_at(checker->diagnostics, clause->caught_ref->pos, TAG_OPERAND,
                     "only objects can be caught, not '%s'", type_name(checker->program, clause->caught));
        is_whole &= is_reference(clause->caught) && !is_error(clause->caught);
    }
    return is_whole;
}
