// The body that runs for an instance of a method.
//
// A generic body is verified once, against its constraints. An instance takes a copy with the type arguments
// put in, and the verifier's analysis finds that copy's types with its rules of safety off. So `List<int32>`
// gets the code that a list of integers would have been written with, and a back end never meets a type
// parameter.
//
// A method may need itself at an ever larger type, as `Grow<T>` does if it calls `Grow<Twin<T>>`. No finite
// set of instances serves it. Each instance therefore remembers which method first needed it. An endless
// family makes an endless chain of those, in which some definition comes back again and again, larger each
// time. After a few returns, the instance gets a body that throws.
#include "check/verifier.h"
#include "read/read.h"

typedef struct {
    const Method *caller;
    uint32_t expansions; // the most times that a definition has come back larger, on the way here
} Origin;

static uint32_t weight_of(const Method *method) {
    return method->owner->type->weight + (method->arguments ? method->arguments->weight : 0);
}

static const Origin *origin_of(const Checker *checker, const Method *method) {
    return method ? table_get(&checker->origins, method->id) : NULL;
}

// Only generic instances have origins. Any other method is needed once, so an endless chain leaves them
// behind.
static uint32_t count_expansions(const Checker *checker, const Method *method, const Method *caller) {
    const Origin *origin = origin_of(checker, caller);
    uint32_t inherited = origin ? origin->expansions : 0;
    uint32_t own = 0;
    uint32_t weight = weight_of(method);
    const Method *lightest = map_get(&checker->lightest, method->def, NULL);
    if (!lightest || weight_of(lightest) >= weight) return inherited; // which spares most instances the walk
    for (; origin; origin = origin_of(checker, caller)) {
        if (caller->def == method->def && weight_of(caller) < weight) {
            weight = weight_of(caller);
            own++;
        }
        caller = origin->caller;
    }
    return own > inherited ? own : inherited;
}

static uint32_t record_origin(Checker *checker, const Method *method, const Method *caller) {
    Origin *origin = NEW(checker->arena, Origin);
    *origin = (Origin){caller, count_expansions(checker, method, caller)};
    table_put(checker->arena, &checker->origins, method->id, origin);
    const Method *lightest = map_get(&checker->lightest, method->def, NULL);
    if (!lightest || weight_of(method) < weight_of(lightest))
        map_put(checker->arena, &checker->lightest, method->def, NULL, (void *)method);
    return origin->expansions;
}

// A recursion that branches makes exponentially many instances, so the deeper levels share a budget. The
// first few have a larger one, which only a wide recursion can spend: six methods that all call each other
// have millions of instances before any has recurred twice.
static bool may_expand(Checker *checker, uint32_t expansions) {
    if (!expansions) return true;
    checker->expanded_body_count++;
    if (expansions <= LIMIT_SURE_EXPANSIONS) return checker->expanded_body_count <= LIMIT_SURE_METHODS;
    return expansions <= LIMIT_EXPANSIONS && checker->expanded_body_count <= LIMIT_EXPANDED_METHODS;
}

// `ldstr MESSAGE; newobj EXCEPTION::.ctor(string); throw`
static Body *throwing_body(Checker *checker, const Method *method, const char *exception,
                           const char *message) {
    Program *program = checker->program;
    Class *class = library_class(checker, exception);
    load_class(checker, class, STAGE_MEMBERS);
    const Signature *signature =
        signature_of(program, program->primitives[KIND_VOID], &program->known.string->type, 1, NULL);
    Method *constructor =
        map_get(&checker->members, class, method_key(program, intern(program, ".ctor"), signature, 0, false));
    assert(constructor && "a library exception takes a message");

    Body *body = NEW(checker->arena, Body);
    for (uint32_t i = 0; i < method->argument_count; i++)
        PUSH(checker->arena, body->variables, {.type = argument_type(method, i)});
    const Instr code[] = {{.op = OP_LDSTR, .string = utf8_literal(program, message)},
                          {.op = OP_NEWOBJ, .method = constructor, .type = class->type},
                          {.op = OP_THROW}};
    for (size_t i = 0; i < COUNT_OF(code); i++) {
        PUSH(checker->arena, body->code, code[i]);
        LAST(body->code).mnemonic = op_info[code[i].op].name;
        LAST(body->code).pos = method->def->pos;
    }
    if (!type_body(checker, method, body)) UNREACHABLE("these three instructions are well typed");
    return body;
}

Method *stand_in_for(Checker *checker, const Method *method, const char *exception, const char *message) {
    Name key = intern(checker->program, exception);
    Method *stand_in = map_get(&checker->stand_ins, method, key);
    if (stand_in) return stand_in;

    MethodDef *def = NEW(checker->arena, MethodDef);
    *def = (MethodDef){
        .name = method->name, .pos = method->def->pos, .flags = method->def->flags & METHOD_STATIC};
    stand_in = new_method(checker, def, method->owner, method->signature);
    stand_in->arguments = method->arguments;
    complete_signature(checker, stand_in);
    stand_in->body = throwing_body(checker, stand_in, exception, message);
    map_put(checker->arena, &checker->stand_ins, method, key, stand_in);
    return stand_in;
}

Method *failure_for(Checker *checker, const Method *method, const char *reason) {
    Program *program = checker->program;
    Method *failure = map_get(&checker->stand_ins, method, reason);
    if (failure) return failure;
    MethodDef *def = NEW(checker->arena, MethodDef);
    *def = (MethodDef){
        .name = method->name, .flags = METHOD_STATIC, .unsupported = reason, .pos = method->def->pos};
    failure = new_method(checker, def, method->owner,
                         signature_of(program, program->primitives[KIND_VOID], NULL, 0, NULL));
    map_put(checker->arena, &checker->stand_ins, method, reason, failure);
    return failure;
}

// Substitution in one body. Arguments can make a type too large, which its definition could not foresee.
typedef struct {
    Substitution by;
    bool is_within_limits;
} Specialiser;

static Type *admit(Specialiser *specialiser, Type *type) {
    if (type->weight <= LIMIT_TYPE_WEIGHT) complete_type(specialiser->by.checker, type);
    if (type->weight > LIMIT_TYPE_WEIGHT || innermost_class(type)->is_broken)
        specialiser->is_within_limits = false;
    return type;
}

static Type *specialise_type(Specialiser *specialiser, Type *type) {
    return admit(specialiser, substitute_type(&specialiser->by, type));
}

static Method *specialise_callee(Specialiser *specialiser, Method *generic) {
    Method *method = substitute_method(&specialiser->by, generic);
    admit(specialiser, method->signature->result);
    for (uint32_t i = 0; i < method->argument_count; i++) admit(specialiser, argument_type(method, i));
    if (method->arguments)
        EACH (argument, *method->arguments) admit(specialiser, argument);
    return method;
}

// A member's token stands for no code, so it is left as it is.
static void specialise_operand(Specialiser *specialiser, Instr *instr) {
    OperandKind operand = op_info[instr->op].operand;
    bool is_type_token =
        operand == OPERAND_TOKEN && !(instr->flags & (INSTR_OF_FIELD | INSTR_OF_METHOD | INSTR_OF_GENERIC));
    bool names_member =
        operand == OPERAND_FIELD || operand == OPERAND_METHOD || op_has(instr->op, TRAIT_MEMBER);
    if ((operand == OPERAND_TYPE && !instr->suffix) || is_type_token || names_member)
        instr->type = specialise_type(specialiser, instr->type);
    if (operand == OPERAND_METHOD) instr->method = specialise_callee(specialiser, instr->method);
    if (operand == OPERAND_FIELD) {
        instr->field = substitute_field(&specialiser->by, instr->field);
        admit(specialiser, instr->field->type);
    }
}

static Body *copy_body(Arena *arena, const Body *original) {
    Body *body = arena_copy(arena, original, sizeof *original);
    body->code.items = arena_copy(arena, original->code.items, original->code.count * sizeof(Instr));
    return body;
}

// The code that the definition could not reach is dead in the instance too.
static Body *substitute_body(Specialiser *specialiser, const Body *generic) {
    Arena *arena = specialiser->by.checker->arena;
    Body *body = NEW(arena, Body);
    body->code = copy_body(arena, generic)->code;
    for (uint32_t i = 0; i < body->code.count; i++) {
        Instr *instr = &body->code.items[i];
        if (instr->stack) specialise_operand(specialiser, instr);
        instr->stack = NULL;
    }
    EACH (variable, generic->variables)
        PUSH(arena, body->variables,
             {.name = variable.name, .type = specialise_type(specialiser, variable.type)});
    EACH (original, generic->clauses) {
        Clause *clause = arena_copy(arena, original, sizeof *original);
        if (clause->caught) clause->caught = specialise_type(specialiser, clause->caught);
        PUSH(arena, body->clauses, clause);
    }
    return body;
}

static Body *too_deep(Checker *checker, const Method *method) {
    const char *name = method_name(checker->arena, method->typical);
    const char *message = arena_print(checker->arena,
                                      "'%s' has recurred at ever larger types, past the depth "
                                      "that was compiled.",
                                      name);
    return throwing_body(checker, method, "System.TypeLoadException", message);
}

// Folds a body whose types are all closed, and finds the types on its stack. The built-in library has no use
// for folding.
static Body *finish_body(Checker *checker, const Method *method, Body *body) {
    bool folds = checker->program->framework || is_trusted_class(method->owner);
    bool is_sound = build_regions(checker, body) && (!folds || fold_body(checker, method, body)) &&
                    type_body(checker, method, body);
    return is_sound ? body : NULL;
}

// Within a recursion that expands, a type that is too large only ends the recursion sooner.
static Body *specialise_body(Checker *checker, const Method *method, uint32_t expansions) {
    Diagnostics *diagnostics = checker->diagnostics;
    const Body *generic = verify_method(checker, method->typical);
    if (!generic) return NULL;
    if (method == method->typical && !checker->program->framework) return copy_body(checker->arena, generic);

    Diagnostics before = *diagnostics;
    Specialiser specialiser = {{checker, method->owner->arguments, method->arguments}, true};
    Body *body = substitute_body(&specialiser, generic);
    if (specialiser.is_within_limits) {
        settle_shapes(checker->arena, body);
        return finish_body(checker, method, body);
    }
    if (expansions) {
        *diagnostics = before;
        return too_deep(checker, method);
    }
    if (!diagnostics->errors.count)
        error_at(diagnostics, method->def->pos, TAG_LIMIT,
                 "an instance of '%s' needs a type that is too large", method->name);
    return NULL;
}

// Trusted code is not verified, so an instance is resolved straight from the definition.
static Body *trusted_body(Checker *checker, const Method *method) {
    const MethodDef *def = method->def;
    checker->program->reinterprets = true;
    if (!read_body(def)) return NULL;
    if (def->unsupported) {
        const char *message = arena_print(checker->arena, "'%s' %s, which bilcc does not support.",
                                          method_name(checker->arena, method), def->unsupported);
        const char *exception = checker->program->framework ? "System.PlatformNotSupportedException"
                                                            : "System.NotSupportedException";
        return throwing_body(checker, method, exception, message);
    }
    Scope scope = method_scope(checker, method);
    Body *body = NEW(checker->arena, Body);
    body->reads_zeroed_pointer = true;
    return resolve_body(&scope, method, body) ? finish_body(checker, method, body) : NULL;
}

static Body *make_body(Checker *checker, const Method *method, const Method *caller) {
    bool is_generic = method != method->typical;
    uint32_t expansions = is_generic ? record_origin(checker, method, caller) : 0;
    if (!may_expand(checker, expansions)) return too_deep(checker, method);
    if (is_generic && ++checker->generic_body_count > LIMIT_INSTANCES) {
        error_at(checker->diagnostics, method->def->pos, TAG_LIMIT,
                 "a program may have at most %d instances of methods", LIMIT_INSTANCES);
        return NULL;
    }
    if (is_trusted_class(method->owner)) return trusted_body(checker, method);
    return specialise_body(checker, method, expansions);
}

bool prepare_method(Checker *checker, Method *method, const Method *caller) {
    if (method->body) return true;
    if (!complete_signature(checker, method)) return false;
    if (method_has(method, METHOD_PINVOKE) && method->owner->def->assembly->image)
        check_native_call(checker, method);
    if (method_has_body(method)) {
        method->is_being_prepared = true;
        Body *body = make_body(checker, method, caller);
        method->is_being_prepared = false;
        if (!body) return false;
        bind_instructions(checker, method, body);
        method->body = body;
    }
    discharge_obligations(checker);
    return !program_has_errors(checker->program);
}
