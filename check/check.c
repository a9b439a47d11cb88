// Starts the checker, and takes it through a whole assembly or through one method.
#include "check/verifier.h"
#include "read/read.h"

static Field *library_field(Checker *checker, const char *class_name, const char *name) {
    Program *program = checker->program;
    Name key = field_key(program, intern(program, name), NULL);
    Field *field = find_member(checker, library_class(checker, class_name), key);
    assert(field && "the core library lacks a field that the compiler needs");
    return field;
}

static const ClassDef *library_definition(Checker *checker, const char *name) {
    Program *program = checker->program;
    const ClassDef *def = find_class(program, program->library, intern(program, name));
    assert(def && "the core library lacks a class that the compiler needs");
    return def;
}

Class *library_class(Checker *checker, const char *name) {
    Class *class = typical_class(checker, library_definition(checker, name));
    complete_type(checker, class->type);
    return class;
}

Class *library_instance(Checker *checker, const char *name, Type *argument) {
    const TypeList *arguments = type_list_of(checker->program, &argument, 1);
    Class *class = class_instance(checker, library_class(checker, name), arguments);
    complete_type(checker, class->type);
    return class;
}

Class *enclosing_class(Checker *checker, const Class *class) {
    return class->def->enclosing ? typical_class(checker, class->def->enclosing) : NULL;
}

Type *runtime_type(Checker *checker, BilClassName name) {
#define X(id, class_name) [BIL_##id] = (class_name),
    static const char *const names[] = {BIL_RUNTIME_CLASSES(X)};
#undef X
    if (name == BIL_STRING_ARRAY) return array_of(checker->program, checker->program->known.string->type, 0);
    if (name == BIL_TYPE && checker->program->framework)
        return library_class(checker, "System.RuntimeType")->type;
    return library_class(checker, names[name])->boxed;
}

// A pointer cannot be a type argument.
Classes vector_interfaces(Checker *checker, Type *element) {
    Classes interfaces = {0};
    if (element->element && !is_reference(element)) return interfaces;
    const TypeList *arguments = type_list_of(checker->program, &element, 1);
    const Program *program = checker->program;
    EACH (marked, (program->framework ? program->replacements : program->library)->vector_interfaces) {
        const ClassDef *def = library_definition(checker, marked->name);
        Class *interface = class_instance(checker, typical_class(checker, def), arguments);
        complete_type(checker, interface->type);
        PUSH(checker->arena, interfaces, interface);
    }
    return interfaces;
}

// The types of these classes are the primitives, not value classes with one field.
static void name_primitives(Checker *checker) {
    // clang-format off
    static const char *const names[KIND_COUNT] = {
        [KIND_VOID] = "Void",  [KIND_BOOL] = "Boolean", [KIND_CHAR] = "Char",
        [KIND_I8] = "SByte",   [KIND_U8] = "Byte",      [KIND_I16] = "Int16", [KIND_U16] = "UInt16",
        [KIND_I32] = "Int32",  [KIND_U32] = "UInt32",   [KIND_I64] = "Int64", [KIND_U64] = "UInt64",
        [KIND_INT] = "IntPtr", [KIND_UINT] = "UIntPtr", [KIND_F32] = "Single", [KIND_F64] = "Double",
    };
    // clang-format on
    for (int kind = 0; kind < KIND_COUNT; kind++) {
        if (!kind_is_primitive(kind)) continue;
        const char *name = arena_print(checker->arena, "System.%s", names[kind]);
        Class *class = typical_class(checker, library_definition(checker, name));
        class->type->kind = kind;
        checker->program->primitives[kind] = class->type;
    }
}

// The known classes mention each other, so all are named before any is loaded.
Checker *checker_new(Program *program) {
    Checker *checker = NEW(program->arena, Checker);
    *checker = (Checker){.program = program, .arena = program->arena, .diagnostics = &program->diagnostics};
    program->known.nullable = library_definition(checker, "System.Nullable`1");
#define X(member, name) program->known.member = typical_class(checker, library_definition(checker, name));
    KNOWN_CLASSES(X)
#undef X
    name_primitives(checker);
    program->null_type = with_role(program, program->known.object->type, ROLE_NULL);
    program->error_type = with_role(program, program->primitives[KIND_I32], ROLE_ERROR);

#define X(member, name) complete_type(checker, program->known.member->type);
    KNOWN_CLASSES(X)
#undef X
    for (int kind = 0; kind < KIND_COUNT; kind++)
        if (kind_is_primitive(kind)) complete_type(checker, program->primitives[kind]);
#define X(member, class_name, name) program->known.member = library_field(checker, class_name, name);
    KNOWN_FIELDS(X)
#undef X
    return checker;
}

static void check_class(Checker *checker, Class *class) {
    complete_type(checker, class->type);
    load_class(checker, class, STAGE_MEMBERS);
    check_variance(checker, class);
    check_library_internals(checker, class);
    check_implementations(checker, class);
}

// Testing one obligation may load classes, and so add more. A program with binaries is never seen whole, so
// the lifetime rule applies to each part as it comes.
void discharge_obligations(Checker *checker) {
    EACH (obligation, checker->obligations) {
        if (obligation.element) confine(checker, ESCAPE_ELEMENT, obligation.element, obligation.pos);
        if (obligation.class) check_class_arguments(checker, obligation.class, obligation.pos);
        if (obligation.method) check_method_arguments(checker, obligation.method, obligation.pos);
        if (obligation.declared) check_class(checker, obligation.declared);
    }
    checker->obligations.count = 0;
    if (checker->program->inputs.count && checker->program->confined) check_agreements(checker);
}

// The bodies of the program's text wait for check_all_lifetimes. One of a binary or of the library is judged
// at once, and leaves the program as it is.
static bool attend_to_lifetimes(Checker *checker, const Method *method) {
    Program *program = checker->program;
    bool is_needed = method->verified->needs_lifetimes;
    if (is_in_library(method->owner)) return !is_needed || check_lifetimes(checker, method);
    if (method->owner->def->assembly->image) return !program->confined || check_lifetimes(checker, method);
    program->needs_lifetimes |= is_needed;
    return true;
}

// A direct call of a helper for inline arrays never comes to its body.
static bool require_own_body(Checker *checker, const Method *method) {
    if (!supplied_helper(checker, method)) return true;
    error_at(checker->diagnostics, method->def->pos, TAG_UNVERIFIABLE, "'%s' can only be called directly",
             method->name);
    note_trust(checker, method->owner->def->assembly);
    return false;
}

static bool require_body(Checker *checker, const Method *method) {
    if (!read_body(method->def)) return false;
    if (!method->def->unsupported) return true;
    error_at(checker->diagnostics, method->def->pos, TAG_UNSUPPORTED, "'%s' %s, which is not supported",
             method_name(checker->arena, method), method->def->unsupported);
    return false;
}

// The body stays with the method even if it is refused, so that --dump-types can show how far it got.
const Body *verify_method(Checker *checker, Method *method) {
    assert(is_typical(method->owner) && method_has_body(method));
    if (!method->verified && !method->is_broken) {
        Scope scope = method_scope(checker, method);
        Body *body = NEW(checker->arena, Body);
        method->verified = body;
        bool is_sound = require_own_body(checker, method) && require_body(checker, method) &&
                        resolve_body(&scope, method, body) && build_regions(checker, body) &&
                        verify_body(checker, method, body);
        if (is_sound && is_strict(&scope)) check_strict_body(checker, method, body);
        method->is_broken = !is_sound || !attend_to_lifetimes(checker, method);
        discharge_obligations(checker);
    }
    return method->is_broken ? NULL : method->verified;
}

static void check_entry_point(Program *program, const Method *entry) {
    const Signature *signature = entry->signature;
    Type *strings = array_of(program, program->known.string->type, 0);
    bool takes_right = !signature->count || (signature->count == 1 && signature->parameters[0] == strings);
    bool returns_right =
        signature->result->kind == KIND_VOID || kind_signed(signature->result->kind) == KIND_I32;
    if (entry->arguments || entry->owner->arguments) {
        error_at(&program->diagnostics, entry->def->pos, TAG_ENTRY_POINT,
                 "the entry point cannot be generic, or belong to a generic class");
    } else if (method_has_this(entry) || entry->def->native || !takes_right || !returns_right) {
        error_at(&program->diagnostics, entry->def->pos, TAG_ENTRY_POINT,
                 "the entry point must be static, take nothing or 'string[]', and return 'void' or 'int32'; "
                 "this is '%s%s'",
                 method_has_this(entry) ? "instance " : "", method_description(program->arena, entry));
    }
}

static Method *instance_of(Checker *checker, const MethodDef *def) {
    Class *class = typical_class(checker, def->owner);
    load_class(checker, class, STAGE_MEMBERS);
    return class->methods.items[def->index]->typical;
}

// Declarations come first, so that their errors are the ones shown if there are too many.
static void check_assembly(Checker *checker, const Assembly *assembly) {
    read_all_classes(assembly);
    EACH (def, assembly->classes) {
        Class *class = typical_class(checker, def);
        if (assembly->image && !assembly->is_trusted)
            load_class(checker, class, STAGE_MEMBERS); // which leaves an obligation
        else
            check_class(checker, class);
        if (class->forging_field) refuse_overlap(checker, class->forging_field);
        discharge_obligations(checker);
    }
    EACH (def, assembly->methods) {
        Method *method = instance_of(checker, def);
        if (checker->diagnostics->overflowed || assembly->is_trusted) return;
        if (method_has_body(method) && !supplied_helper(checker, method)) verify_method(checker, method);
        if (assembly->image && method_has(method, METHOD_PINVOKE)) check_native_call(checker, method);
    }
}

// Each body relies on every other to keep the lifetime rule, so it applies to all of them or to none.
static void check_all_lifetimes(Checker *checker, const Assembly *assembly) {
    if (!checker->program->confined) return;
    check_agreements(checker);
    EACH (def, assembly->methods) {
        Method *method = instance_of(checker, def);
        if (method->verified && !method->is_broken && !checker->diagnostics->overflowed)
            method->is_broken = !check_lifetimes(checker, method);
    }
}

void check_library(Checker *checker) {
    check_assembly(checker, checker->program->library);
    check_all_lifetimes(checker, checker->program->library);
}

static void list_instances(Checker *checker, const Assembly *assembly) {
    Program *program = checker->program;
    EACH (def, assembly->classes) PUSH(checker->arena, program->classes, typical_class(checker, def));
    EACH (def, assembly->methods) PUSH(checker->arena, program->methods, instance_of(checker, def));
}

void check_inputs(Checker *checker) {
    EACH (assembly, checker->program->inputs) {
        check_assembly(checker, assembly);
        list_instances(checker, assembly);
    }
}

static void type_unverified_method(Checker *checker, Method *method) {
    Scope scope = method_scope(checker, method);
    Body *body = NEW(checker->arena, Body);
    if (!require_body(checker, method) || !resolve_body(&scope, method, body)) return;
    for (uint32_t i = 0; i < body->code.count; i++) {
        Instr *instr = &body->code.items[i];
        if (!(instr->flags & INSTR_UNRESOLVED)) continue;
        instr->flags &= ~INSTR_UNRESOLVED;
        if (!resolve_operand(&scope, method, &method->def->code.items[i], instr)) return;
    }
    if (build_regions(checker, body) && type_body(checker, method, body)) method->verified = body;
}

void type_unverified_methods(Checker *checker) {
    EACH (method, checker->program->methods) {
        if (checker->diagnostics->overflowed) return;
        if (method_has_body(method) && !method->verified) type_unverified_method(checker, method);
    }
}

// The first that any input has, since a program may use another as a library.
static const MethodDef *find_entry_point(const Program *program) {
    if (program->assembly->entry_point) return program->assembly->entry_point;
    EACH (assembly, program->inputs)
        if (assembly->entry_point) return assembly->entry_point;
    return NULL;
}

void check_program(Checker *checker) {
    Program *program = checker->program;
    const Assembly *assembly = program->assembly;
    program->needs_lifetimes = program->inputs.count;
    program->globals = typical_class(checker, assembly->module);
    check_assembly(checker, assembly);
    if (program->needs_lifetimes) check_all_lifetimes(checker, assembly);
    list_instances(checker, assembly);

    const MethodDef *def = find_entry_point(program);
    if (!def) return;
    Method *entry = instance_of(checker, def);
    if (entry->signature && !method_has(entry, METHOD_UNPARSED)) check_entry_point(program, entry);
    program->entry_point = entry;
    discharge_obligations(checker);
}

Class *globals_of(Checker *checker, const Assembly *assembly) {
    Class *class = typical_class(checker, assembly->module);
    load_class(checker, class, STAGE_MEMBERS);
    return class;
}
