// Resolves the method that an instruction names. A few calls are not of a declared method at all: those of an
// array type become instructions, and a string's constructors become static calls.
#include "check/verifier.h"

#include <string.h>

static const Op array_methods[] = {OP_ARRAY_NEW, OP_ARRAY_GET, OP_ARRAY_SET, OP_ARRAY_AT};

static Type *array_method_result(Program *program, Op op, Type *element) {
    if (op == OP_ARRAY_GET) return element;
    return op == OP_ARRAY_AT ? pointer_to(program, element) : program->primitives[KIND_VOID];
}

static const Signature *array_method_signature(Program *program, Op op, const Type *array, uint32_t indices) {
    Type *parameters[2 * LIMIT_RANK];
    size_t count = 0;
    while (count < indices) parameters[count++] = program->primitives[KIND_I32];
    if (op == OP_ARRAY_SET) parameters[count++] = array->element;
    return signature_of(program, array_method_result(program, op, array->element), parameters, count, NULL);
}

// An array type has no type parameters of its own, so its methods' signatures are in the caller's terms.
static bool resolve_array_method(const Scope *scope, const MemberRef *ref, Op op, Instr *instr) {
    Checker *checker = scope->checker;
    const Type *array = instr->type;
    const Signature *signature = resolve_signature(scope, ref);
    if (!signature) return false;

    bool has_lower_bounds = op == OP_ARRAY_NEW && array->rank && signature->count == 2 * (size_t)array->rank;
    uint32_t indices = has_lower_bounds ? 2 * array->rank : index_count(array);
    const Signature *expected = array_method_signature(checker->program, op, array, indices);
    const char *name = op_info[op].name;
    if (signature != expected || ref->arity) {
        error_at(checker->diagnostics, ref->pos, TAG_UNKNOWN, "'%s' has no method '%s'; did you mean '%s'?",
                 type_name(checker->arena, array), signature_description(checker->arena, name, signature),
                 signature_description(checker->arena, name, expected));
        return false;
    }
    bool is_plain_call = op_has(instr->op, TRAIT_INVOKE) && !ref->constrained;
    if (op == OP_ARRAY_NEW ? instr->op != OP_NEWOBJ : !is_plain_call) {
        error_at(checker->diagnostics, instr->pos, TAG_CALL, "an array's '%s' needs a plain '%s'", name,
                 op == OP_ARRAY_NEW ? "newobj" : "call");
        return false;
    }
    instr->op = op;
    if (has_lower_bounds) instr->flags |= INSTR_LOWER_BOUNDS;
    return true;
}

static void report_missing_constructor(const Scope *scope, Class *class, const Signature *signature,
                                       Pos pos) {
    Checker *checker = scope->checker;
    Arena *arena = checker->arena;
    EACH (method, class->methods)
        if (method_has(method, METHOD_CONSTRUCTOR) && !method->signature) return; // it may be the one
    Tag tag = is_value_class(class) ? TAG_VAL_NEWOBJ : TAG_REF_NEWOBJ;
    if (is_in_library(class) && !is_strict(scope) && !checker->program->framework) tag = TAG_UNSUPPORTED;
    error_at(checker->diagnostics, pos, tag, "class '%s' has no constructor '%s'", class->def->name,
             signature_description(arena, ".ctor", signature));

    const Method *paper = paper_constructor(checker, class);
    if (paper)
        note_at(checker->diagnostics, class->def->pos,
                "its constructor takes one argument for each field: '%s'", method_description(arena, paper));
    EACH (method, class->methods)
        if (method_has(method, METHOD_CONSTRUCTOR))
            note_at(checker->diagnostics, method->def->pos, "there is '%s'",
                    method_description(arena, method));
}

// The side conditions of (Ref newobj) and (Val newobj). Constructors are not inherited.
static Method *resolve_constructor(const Scope *scope, const MemberRef *ref, const Signature *signature,
                                   const Instr *instr) {
    Checker *checker = scope->checker;
    Class *class = instr->type->class;
    Class *typical = class->typical;
    Method *paper = paper_constructor(checker, typical);
    Name key = method_key(checker->program, ref->name, signature, ref->arity, false);
    Method *found = map_get(&checker->members, typical, key);
    if (typical->is_broken && !found) return NULL;
    if (paper && paper->signature == signature && !ref->arity) found = paper;
    if (found) return substitute_method(&(Substitution){checker, class->arguments, NULL}, found);
    report_missing_constructor(scope, typical, signature, instr->pos);
    return NULL;
}

// A string's length is fixed as it is allocated, so its constructors are static methods. .NET calls them
// `Ctor`.
static Method *find_string_factory(Checker *checker, const Signature *signature) {
    Program *program = checker->program;
    Class *string = program->known.string;
    if (signature->result->kind != KIND_VOID) return NULL;
    load_class(checker, string, STAGE_MEMBERS);
    signature = signature_of(program, string->type, signature->parameters, signature->count, NULL);
    Name name = intern(program, program->framework ? "Ctor" : "New");
    return map_get(&checker->members, string, method_key(program, name, signature, 0, true));
}

// In the core library, a method that is named without a class is a function of the runtime.
static Method *runtime_function(const Scope *scope, Name name, const Signature *signature) {
    Checker *checker = scope->checker;
    MethodDef *def = NEW(checker->arena, MethodDef);
    *def = (MethodDef){.name = name, .native = name, .flags = METHOD_STATIC};
    return new_method(checker, def, typical_class(checker, scope->class->assembly->module), signature);
}

static bool is_bil_callee(Checker *checker, const Instr *instr) {
    const Method *method = instr->method;
    if (!is_in_library(method->owner))
        return method_has_this(method) && (instr->op == OP_NEWOBJ || !method_has(method, METHOD_CONSTRUCTOR));
    if (instr->op == OP_NEWOBJ) return method->owner == checker->program->known.object;
    return !strcmp(method_description(checker->arena, method), "void System.Console::WriteLine(int32)");
}

static bool check_callee(const Scope *scope, const MemberRef *ref, const Instr *instr) {
    Checker *checker = scope->checker;
    const Method *method = instr->method;
    bool is_asynchronous = method_has(method, METHOD_RUNTIME) && !method_has(method, METHOD_CONSTRUCTOR) &&
                           method != method->owner->invoke;
    if (is_strict(scope) && !is_bil_callee(checker, instr)) {
        error_at(checker->diagnostics, instr->pos, TAG_NOT_BIL,
                 "BIL can call only virtual methods and 'void System.Console::WriteLine(int32)'; -std=il can "
                 "call '%s'",
                 method_description(checker->arena, method));
        return false;
    }
    if (is_asynchronous) {
        error_at(checker->diagnostics, instr->pos, TAG_UNSUPPORTED,
                 "asynchronous delegate calls such as '%s' are not supported", method->name);
        return false;
    }
    return check_access(scope, method->owner->def, method->def->access, method->name, ref->pos,
                        method->def->pos);
}

// Only `ldtoken` may leave a generic method without arguments.
static Method *give_arguments(const Scope *scope, const MemberRef *ref, Method *listed, const Instr *instr) {
    Checker *checker = scope->checker;
    if (!ref->arity || (!ref->arguments.count && instr->op == OP_LDTOKEN)) return listed;
    if (!ref->arguments.count) {
        error_at(checker->diagnostics, ref->pos, TAG_TYPE_ARGUMENT,
                 "'%s' is generic, so it needs type arguments", ref->name);
        return NULL;
    }
    const TypeList *arguments = resolve_type_arguments(scope, ref->arguments);
    if (!arguments) return NULL;
    EACH (argument, *arguments)
        if (!check_type_access(scope, argument, ref->arguments.items[argument_index]->pos)) return NULL;
    Method *method = method_instance(checker, listed, arguments);
    if (!is_trusted(scope)) PUSH(checker->arena, checker->obligations, {.pos = ref->pos, .method = method});
    return method;
}

static Method *find_callee(const Scope *scope, const MemberRef *ref, const Signature *signature,
                           Instr *instr) {
    Checker *checker = scope->checker;
    Class *class = instr->type->class;
    if (!ref->owner && in_library(scope)) return runtime_function(scope, ref->name, signature);
    if (!strcmp(ref->name, ".ctor")) {
        bool makes_string = instr->op == OP_NEWOBJ && class == checker->program->known.string;
        Method *factory = makes_string && !is_strict(scope) ? find_string_factory(checker, signature) : NULL;
        if (factory) instr->op = OP_CALL;
        return factory ? factory : resolve_constructor(scope, ref, signature, instr);
    }
    // Assemblers let these three instructions leave out `instance`.
    bool implies_instance = instr->op == OP_CALLVIRT || instr->op == OP_NEWOBJ || instr->op == OP_LDVIRTFTN;
    Method *listed = resolve_method(checker, class, ref, signature, !ref->is_instance && !implies_instance);
    return listed ? give_arguments(scope, ref, listed, instr) : NULL;
}

bool resolve_method_operand(const Scope *scope, const MemberRef *ref, Instr *instr) {
    if (!resolve_owner(scope, ref, instr)) return false;
    if (instr->type->kind == KIND_ARRAY)
        for (size_t i = 0; i < COUNT_OF(array_methods); i++)
            if (!strcmp(ref->name, op_info[array_methods[i]].name))
                return resolve_array_method(scope, ref, array_methods[i], instr);

    const Signature *signature = resolve_member_signature(scope, instr->type->class, ref);
    Op written = instr->op;
    instr->method = signature ? find_callee(scope, ref, signature, instr) : NULL;
    if (!instr->method || !complete_signature(scope->checker, instr->method)) return false;
    bool is_factory = instr->op != written; // which is private, so that no program names it
    if (!is_factory && !check_callee(scope, ref, instr)) return false;
    if (!ref->constrained) return true;
    instr->flags |= INSTR_CONSTRAINED;
    return resolve_type_operand(scope, ref->constrained, instr);
}
