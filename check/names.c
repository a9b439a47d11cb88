// From names to classes, types, fields and methods.
#include "check/checker.h"
#include "core/guess.h"

#include <string.h>

static bool is_framework_assembly(const char *name) {
    return !strcmp(name, "mscorlib") || !strcmp(name, "netstandard") || !strcmp(name, "System") ||
           !strncmp(name, "System.", 7);
}

// A program's own class hides a library class of the same name, unless the reference names a framework
// assembly.
static Class *find_class(const Checker *checker, const TypeRef *ref) {
    const Program *program = checker->program;
    Class *own = in_library(checker) ? NULL : map_get(&program->user_classes, ref->name, NULL);
    Class *library = map_get(&program->library_classes, ref->name, NULL);
    if (library && library->access != ACCESS_PUBLIC && !in_library(checker)) library = NULL;
    return own && !(library && ref->assembly && is_framework_assembly(ref->assembly)) ? own : library;
}

static Guess guess_class(const Checker *checker, Name name) {
    Guess guess = {.misspelt = name};
    if (checker->diagnostics->overflowed) return guess;
    EACH (class, checker->program->classes)
        if (!guess_consider(&guess, class->name)) return guess;
    return guess;
}

static void report_unknown_class(Checker *checker, const TypeRef *ref) {
    Guess guess = guess_class(checker, ref->name);
    const char *hint = guess_text(checker->arena, &guess);
    if (strncmp(ref->name, "System.", 7) != 0)
        error_at(checker->diagnostics, ref->pos, TAG_UNKNOWN, "there is no class '%s'%s", ref->name, hint);
    else if (!strncmp(ref->name, "System.Threading.", 17))
        error_at(checker->diagnostics, ref->pos, TAG_UNSUPPORTED,
                 "threads are not supported, so there is no '%s'", ref->name);
    else if (!strncmp(ref->name, "System.Reflection.", 18))
        error_at(checker->diagnostics, ref->pos, TAG_UNSUPPORTED,
                 "reflection beyond names is not supported, so there is no '%s'", ref->name);
    else
        error_at(checker->diagnostics, ref->pos, *hint ? TAG_UNKNOWN : TAG_UNSUPPORTED,
                 "the core library has no class '%s'%s", ref->name, hint);
}

Class *resolve_class(Checker *checker, const TypeRef *ref) {
    if (ref->form == NAMED_PRIMITIVE) return checker->program->primitives[ref->primitive]->class;
    if (ref->element) {
        error_at(checker->diagnostics, ref->pos, TAG_SYNTAX,
                 "expected a class, found an array or pointer type");
        return NULL;
    }
    Class *class = find_class(checker, ref);
    if (!class) report_unknown_class(checker, ref);
    return class;
}

// A declaration may mention a framework class that the core library lacks. Such a class has no objects, so
// only null has its type; any instruction that names it is still refused.
static Class *absent_class(Checker *checker, const TypeRef *ref) {
    Program *program = checker->program;
    if (ref->form != NAMED_CLASS || !ref->assembly || !is_framework_assembly(ref->assembly) ||
        find_class(checker, ref))
        return NULL;
    Class *class = map_get(&checker->absent_classes, ref->name, NULL);
    if (class || checker->absent_classes.count == LIMIT_ERRORS || guess_class(checker, ref->name).best)
        return class;
    map_put(checker->arena, &checker->absent_classes, ref->name, NULL, class = NEW(checker->arena, Class));
    *class = (Class){
        .name = ref->name, .flags = IS_LIBRARY | IS_ABSTRACT, .super = program->known.object, .depth = 1};
    class->type = class->boxed = type_new(program, KIND_CLASS, class);
    return class;
}

static Type *resolve_named_type(Checker *checker, const TypeRef *ref, TypeUse use) {
    Class *class = use != USE_OPERAND ? absent_class(checker, ref) : NULL;
    if (!class) class = resolve_class(checker, ref);
    if (!class) return checker->program->error_type;
    if (ref->form != NAMED_VALUE || (class->flags & IS_VALUE))
        return ref->form == NAMED_CLASS ? class->boxed : class->type;
    if (!(class->flags & IS_BROKEN)) {
        error_at(checker->diagnostics, ref->pos, TAG_UNKNOWN,
                 "there is no value class '%s': it is a reference class", class->name);
        note_at(checker->diagnostics, class->pos, "it is declared here");
    }
    return checker->program->error_type;
}

static bool is_bil_type(const Program *program, const Type *type) {
    if (type->role == ROLE_ERROR || type->kind == KIND_POINTER || type->kind == KIND_VOID ||
        type == program->primitives[KIND_I32])
        return true;
    return !(type->class->flags & IS_LIBRARY) || type->class == program->known.object;
}

static Type *resolve_form(Checker *checker, const TypeRef *ref, TypeUse use) {
    Program *program = checker->program;
    if (!ref->element) return resolve_named_type(checker, ref, use);
    Type *element =
        resolve_type(checker, ref->element, ref->form == NAMED_UNMANAGED ? USE_RESULT : USE_VALUE);
    if (ref->form == NAMED_POINTER) return pointer_to(program, element);
    if (ref->form == NAMED_UNMANAGED) return unmanaged_pointer_to(program, element);
    if (element->kind >= KIND_VALUE && !is_reference(element))
        PUSH(checker->arena, checker->element_uses, {element, ref->pos});
    return array_of(program, element, ref->rank);
}

Type *resolve_type(Checker *checker, const TypeRef *ref, TypeUse use) {
    Program *program = checker->program;
    Type *type = resolve_form(checker, ref, use);
    if (type->kind == KIND_VOID && use != USE_RESULT)
        error_at(checker->diagnostics, ref->pos, TAG_VOID,
                 "'void' has no values, so it can only be the result of a method");
    else if (is_strict(checker) && !is_bil_type(program, type))
        error_at(checker->diagnostics, ref->pos, TAG_NOT_BIL, "'%s' is not a type of BIL; -std=il has it",
                 type_name(program, type));
    else if (is_strict(checker) && ref->form == NAMED_BARE && use != USE_OPERAND && type->role != ROLE_ERROR)
        error_at(checker->diagnostics, ref->pos, TAG_NOT_BIL, "in BIL, this type is written '%s'",
                 type_name(program, type));
    else
        return type;
    return program->error_type;
}

// Returns NULL if any of its types is in error.
const Signature *resolve_signature(Checker *checker, const MemberRef *ref) {
    Type *result = resolve_type(checker, ref->type, USE_RESULT);
    Type **parameters = NEW_ARRAY(checker->arena, Type *, ref->parameters.count);
    bool is_whole = result->role != ROLE_ERROR;
    EACH (parameter, ref->parameters) {
        parameters[parameter_index] = resolve_type(checker, parameter, USE_VALUE);
        is_whole &= parameters[parameter_index]->role != ROLE_ERROR;
    }
    return is_whole
               ? signature_of(checker->program, result, parameters, ref->parameters.count, ref->modifiers)
               : NULL;
}

void *find_member(const Program *program, const Class *class, Name key) {
    void *member = NULL;
    for (; class && !member; class = class->super) member = map_get(&program->members, class, key);
    return member;
}

Name method_key(Program *program, Name name, const Signature *signature, bool is_static) {
    Name key = member_key(program, name, signature);
    return is_static ? member_key(program, key, NULL) : key;
}

static void report_missing_member(Checker *checker, const Class *class, Pos pos, const char *what,
                                  const Guess *guess) {
    const char *hint = guess_text(checker->arena, guess);
    if (class == checker->program->globals)
        error_at(checker->diagnostics, pos, TAG_UNKNOWN, "there is no global %s%s", what, hint);
    else if (class->flags & IS_LIBRARY)
        error_at(checker->diagnostics, pos, *hint ? TAG_UNKNOWN : TAG_UNSUPPORTED,
                 "the core library's '%s' has no %s%s", class->name, what, hint);
    else
        error_at(checker->diagnostics, pos, TAG_UNKNOWN, "class '%s' has no %s%s", class->name, what, hint);
}

Field *resolve_field(Checker *checker, const Class *class, const MemberRef *ref) {
    Program *program = checker->program;
    Type *type = resolve_type(checker, ref->type, USE_VALUE);
    Field *field = find_member(program, class, member_key(program, ref->name, type));
    if (type->role == ROLE_ERROR) return NULL;
    if (field || (class->flags & IS_BROKEN) || checker->diagnostics->overflowed) return field;
    const Field *namesake = find_member(program, class, member_key(program, ref->name, NULL));
    if (namesake && namesake->type->role == ROLE_ERROR) return NULL;
    Guess guess = {.misspelt = ref->name};
    for (const Class *at = class; at && !namesake; at = at->super)
        EACH (other, at->fields) guess_consider(&guess, other->name);
    report_missing_member(checker, class, ref->pos,
                          arena_print(checker->arena, "field '%s %s'", type_name(program, type), ref->name),
                          &guess);
    if (namesake)
        note_at(checker->diagnostics, namesake->pos, "its field '%s' is '%s'", ref->name,
                type_name(program, namesake->type));
    return NULL;
}

static void report_missing_method(Checker *checker, const Class *class, const MemberRef *ref,
                                  const Signature *signature, bool is_static) {
    enum { MOST_CANDIDATES = 5 };
    Guess guess = {.misspelt = ref->name};
    Methods candidates = {0};
    for (const Class *at = class; at; at = at->super) {
        EACH (method, at->methods) {
            if (method->name != ref->name)
                guess_consider(&guess, method->name);
            else if (!method->signature)
                return; // it may be the one that was meant
            else if (candidates.count < MOST_CANDIDATES)
                PUSH(checker->arena, candidates, method);
        }
    }
    if (candidates.count) guess.best = NULL;
    const char *what = arena_print(checker->arena, "%s method '%s'", is_static ? "static" : "instance",
                                   signature_description(checker->program, ref->name, signature));
    report_missing_member(checker, class, ref->pos, what, &guess);
    EACH (method, candidates)
        note_at(checker->diagnostics, method->pos, "there is '%s %s'",
                method_has_this(method) ? "instance" : "static",
                method_description(checker->program, method));
}

Method *resolve_method(Checker *checker, const Class *class, const MemberRef *ref, const Signature *signature,
                       bool is_static) {
    Program *program = checker->program;
    Name key = method_key(program, ref->name, signature, is_static);
    Method *method = find_member(program, class, key);
    if (class->flags & IS_INTERFACE)
        EACH (interface, class->interfaces)
            if (!method) method = map_get(&program->members, interface, key);
    if (!method && !(class->flags & IS_BROKEN) && !checker->diagnostics->overflowed)
        report_missing_method(checker, class, ref, signature, is_static);
    return method;
}
