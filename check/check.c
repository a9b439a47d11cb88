// The order of the checker's passes.
#include "check/check.h"

#include "check/checker.h"

static void find_known_classes(Program *program) {
    static const char *const primitive_classes[] = {"Void",   "Boolean", "Char",    "SByte",  "Byte",
                                                    "Int16",  "UInt16",  "Int32",   "UInt32", "Int64",
                                                    "UInt64", "IntPtr",  "UIntPtr", "Single", "Double"};
#define X(member, name) program->known.member = library_class(program, name);
    KNOWN_CLASSES(X)
#undef X
    for (Kind kind = KIND_VOID; kind <= KIND_F64; kind++) {
        Class *class =
            library_class(program, arena_print(program->arena, "System.%s", primitive_classes[kind]));
        program->primitives[kind] = class->type = type_new(program, kind, class);
    }
    program->null_type = with_role(program, type_new(program, KIND_CLASS, program->known.object), ROLE_NULL);
    program->error_type = with_role(program, program->primitives[KIND_I32], ROLE_ERROR);
}

static void check_entry_point(Program *program, const Method *entry) {
    const Signature *signature = entry->signature;
    Kind result = signature->result->kind;
    bool takes_strings = signature->count == 1 &&
                         signature->parameters[0] == array_of(program, program->known.string->type, 0);
    if (method_has_this(entry) || entry->native || (signature->count && !takes_strings) ||
        (result != KIND_VOID && kind_signed(result) != KIND_I32))
        error_at(&program->diagnostics, entry->pos, TAG_ENTRY_POINT,
                 "the entry point must be static, take nothing or 'string[]', and return 'void' or 'int32'; "
                 "this is '%s%s'",
                 method_has_this(entry) ? "instance " : "", method_description(program, entry));
}

static void check_body(Checker *checker, Method *method) {
    if (method->native || (method->flags & (IS_BROKEN | IS_ABSTRACT | IS_RUNTIME))) return;
    mark_abbreviations(method);
    if (resolve_operands(checker, method) && build_regions(checker, method) && verify_body(checker, method) &&
        is_strict(checker))
        check_strict_body(checker, method);
}

static void check_bodies(Checker *checker, bool of_library) {
    EACH (method, checker->program->methods) {
        checker->scope = method->owner;
        if (in_library(checker) == of_library && !checker->diagnostics->overflowed)
            check_body(checker, method);
    }
}

static Checker new_checker(Program *program) {
    return (Checker){.program = program, .arena = program->arena, .diagnostics = &program->diagnostics};
}

void check_library(Program *program) {
    Checker checker = new_checker(program);
    check_bodies(&checker, true);
}

static void for_each_class(Checker *checker, void (*pass)(Checker *checker, Class *class)) {
    EACH (class, checker->program->classes) {
        checker->scope = class;
        pass(checker, class);
    }
}

static void check_members(Checker *checker, Class *class) {
    lay_out(checker, class, 0);
    if (is_strict(checker)) check_strict_class(checker, class);
}

static void check_signatures(Checker *checker, Class *class) {
    confine_fields(checker, class);
    declare_methods(checker, class);
    assign_slots(checker, class);
}

void check_program(Program *program) {
    Checker checker = new_checker(program);
    find_known_classes(program);
    check_hierarchy(&checker);
    for_each_class(&checker, declare_fields);
    for_each_class(&checker, check_members);
    for_each_class(&checker, check_signatures);
    for_each_class(&checker, resolve_overrides);
    for_each_class(&checker, check_implementations);
    if (program->entry_point && !(program->entry_point->flags & IS_BROKEN))
        check_entry_point(program, program->entry_point);
    check_bodies(&checker, false);
    EACH (use, checker.element_uses) confine(&checker, ESCAPE_ELEMENT, use.element, use.pos);
}
