// Settles what only an instance's own types can: the last step before a body runs. Some instructions mean
// different things for different types, and each becomes here the plain one that it stands for, so that
// neither back end has to know.
#include "check/verifier.h"

#include <string.h>

static void become_call(Checker *checker, Instr *instr, Method *method) {
    assert(method && "the core library lacks a method that the compiler needs");
    complete_signature(checker, method);
    instr->op = OP_CALL;
    instr->method = method;
    instr->type = method->owner->type;
    instr->flags &= ~INSTR_CONSTRAINED;
}

// A value that holds a pointer cannot be boxed, so it cannot reach an interface's default method.
static Method *refusal_to_box(Checker *checker, Class *class, const Method *target) {
    Method *own = new_method(checker, target->def, class, target->signature);
    own->arguments = target->arguments;
    const char *message = arena_print(checker->arena, "'%s' holds a pointer, so it cannot be boxed for '%s'.",
                                      class_name(checker->arena, class), method_name(checker->arena, target));
    return stand_in_for(checker, own, "System.InvalidProgramException", message);
}

// ECMA-335 III.2.1: a value whose own class has the method is passed by its address. Anything else is first
// made an object, and keeps the prefix.
static void bind_constrained_receiver(Checker *checker, const Method *caller, Instr *instr) {
    Type *type = instr->type;
    if (!is_value_type(type)) return;
    Method *target = find_implementation(checker, type, instr->method);
    if (target->owner == type->class) {
        become_call(checker, instr, target);
    } else if (holds_pointer(type) && caller != caller->typical) { // the verifier has judged any other caller
        become_call(checker, instr, refusal_to_box(checker, type->class, target));
    } else if (is_nullable(checker, type)) {
        // Its box is not of its own class, so it has even `GetType` itself.
        Method *own = method_named(checker, type->class, target->name);
        if (own) become_call(checker, instr, own);
    }
}

static void bind_static_choice(Checker *checker, Instr *instr) {
    instr->method = find_implementation(checker, instr->type, instr->method);
    instr->type = instr->method->owner->type;
    instr->flags &= ~INSTR_CONSTRAINED;
    complete_signature(checker, instr->method);
}

// A Nullable<T> is boxed as a T, or as null (ECMA-335 I.8.2.4). The library does the work.
static void bind_nullable(Checker *checker, Instr *instr) {
    const char *name = instr->op == OP_UNBOX ? "UnboxToAddress" : "Unbox";
    if (instr->op == OP_BOX) name = instr_operand(instr, 0)->kind == KIND_POINTER ? "BoxFromAddress" : "Box";
    become_call(checker, instr, method_named(checker, instr->type->class, name));
}

static bool is_intrinsic(const Method *method, const char *name) {
    return is_in_library(method->owner) && !strcmp(method->owner->def->name, "System.Activator") &&
           !strcmp(method->name, name);
}

static Method *default_constructor(Checker *checker, const Type *type) {
    if (type->element || !has_default_constructor(checker, type->class)) return NULL;
    if (is_reference(type) && is_value_class(type->class)) return NULL;
    load_class(checker, type->class, STAGE_MEMBERS);
    Method *paper = paper_constructor(checker, type->class);
    if (paper) return paper;
    EACH (method, type->class->methods)
        if (method_has(method, METHOD_CONSTRUCTOR) && !method->signature->count) return method;
    return NULL;
}

// IL cannot name the constructor of a type parameter. Activator has two methods that stand for it, whose own
// bodies serve for a type that has none.
static void bind_activator(Checker *checker, Instr *instr) {
    bool asks = is_intrinsic(instr->method, "HasConstructor");
    if (!asks && !is_intrinsic(instr->method, "Construct")) return;
    Type *type = instr->method->arguments->items[0];
    Method *constructor = default_constructor(checker, type);
    if (asks && (constructor || is_value_type(type))) {
        instr->op = OP_LDC_I4;
        instr->integer = true;
    } else if (!asks && constructor) {
        instr->op = OP_NEWOBJ;
        instr->method = constructor;
        instr->type = type;
    }
}

static void bind_throw(Checker *checker, Instr *instr) {
    if (is_subtype(instr_operand(instr, 0), checker->program->known.exception->type)) return;
    Class *wrapper = library_class(checker, "System.Runtime.CompilerServices.RuntimeWrappedException");
    instr->method = method_named(checker, wrapper, "Wrap");
}

static void bind_instruction(Checker *checker, const Method *method, Instr *instr) {
    if (instr->flags & INSTR_CONSTRAINED) {
        if (instr->op == OP_CALLVIRT)
            bind_constrained_receiver(checker, method, instr);
        else
            bind_static_choice(checker, instr);
    } else if (op_info[instr->op].family == FAMILY_OBJECT && is_nullable(checker, instr->type)) {
        bind_nullable(checker, instr);
    } else if (instr->op == OP_CALL && instr->method->arguments) {
        Method *supplied = supplied_helper(checker, instr->method);
        if (supplied) become_call(checker, instr, supplied);
        bind_activator(checker, instr);
    } else if (instr->op == OP_THROW && method->owner->def->assembly->wraps_throws) {
        bind_throw(checker, instr);
    }
}

// (Lifetime 3) A caller forgets what a carrier held before it was constructed, so nothing of that may be
// left.
static void bind_constructor(Checker *checker, const Method *method, Body *body) {
    bool follows_lifetimes = checker->program->needs_lifetimes || is_in_library(method->owner);
    body->clears_this = follows_lifetimes && is_carrier(checker, method->owner->type);
    body->reads_zeroed_pointer |= body->clears_this;
}

void bind_instructions(Checker *checker, const Method *method, Body *body) {
    if (method_has(method, METHOD_CONSTRUCTOR)) bind_constructor(checker, method, body);
    for (uint32_t i = 0; i < body->code.count; i++)
        if (body->code.items[i].stack) bind_instruction(checker, method, &body->code.items[i]);
}
