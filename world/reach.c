// Which methods can run: rapid type analysis (Bacon and Sweeney).
//
// From the entry point, follow calls. A virtual call reaches a method only for the types that reachable code
// makes objects of, so a class that is never constructed costs nothing, and nor do its overrides. Calls and
// types turn up in any order; sets.c matches each new one with all that came before. Each method is scanned
// once, in the order that it was reached, so its chain of reasons is a shortest one.
#include "model/names.h"
#include "world/explorer.h"

ClassFacts *facts_for(Explorer *explorer, const Class *class) {
    ClassFacts *facts = table_get(&explorer->world->classes, class->id);
    if (!facts) {
        facts = NEW(explorer->arena, ClassFacts);
        table_put(explorer->arena, &explorer->world->classes, class->id, facts);
    }
    return facts;
}

static void reach_initializer(Explorer *explorer, Class *class) {
    assert(class->stage == STAGE_MEMBERS);
    if (!class->initializer || class_facts(explorer->world, class)->is_initialized) return;
    facts_for(explorer, class)->is_initialized = true;
    PUSH(explorer->arena, explorer->world->initialized, class);
    reach_method(explorer, class->initializer);
}

void reach_method(Explorer *explorer, Method *method) {
    World *world = explorer->world;
    if (method_facts(world, method)) return;
    MethodFacts *facts = NEW(explorer->arena, MethodFacts);
    facts->reason = explorer->scanning;
    table_put(explorer->arena, &world->method_facts, method->id, facts);
    PUSH(explorer->arena, world->methods, method);
    if (method_triggers_initializer(method)) reach_initializer(explorer, method->owner);
    Class *initialized = class_initialized_by(method);
    if (initialized) {
        load_class(explorer->checker, initialized, STAGE_MEMBERS);
        reach_initializer(explorer, initialized);
    }
    if (method_has(method, METHOD_BOXING)) world->has_boxing_natives = true;
}

// The verifier may know the receiver better than the instruction says, and then fewer methods are reached.
static Type *receiver_of(const Instr *instr) {
    if (instr->flags & INSTR_CONSTRAINED) return boxed_type(instr->type);
    const Method *method = instr->method;
    uint32_t depth = instr->op == OP_LDVIRTFTN ? 0 : (uint32_t)method->signature->count;
    Type *receiver = instr_operand(instr, depth);
    bool is_useful = receiver->role == ROLE_PLAIN && receiver->class->sort != SORT_JOIN &&
                     is_subtype(receiver, method->owner->boxed);
    return is_useful ? receiver : method->owner->boxed;
}

static void scan_virtual_call(Explorer *explorer, const Instr *instr) {
    if ((instr->flags & INSTR_CONSTRAINED) && is_value_type(instr->type))
        reach_type(explorer, boxed_type(instr->type));
    if (!instr->method->slot) {
        reach_method(explorer, instr->method);
        return;
    }
    Dispatch *dispatch = reach_dispatch(explorer, receiver_of(instr), instr->method->slot);
    map_put(explorer->arena, &explorer->world->dispatch_by_instr, instr, NULL, dispatch);
}

// `call` and `ldftn` do not test a receiver for null.
static void scan_direct_call(Explorer *explorer, Method *method) {
    reach_method(explorer, method);
    MethodFacts *facts = table_get(&explorer->world->method_facts, method->id);
    if (method_has_this(method) && !method_has(method, METHOD_CONSTRUCTOR)) facts->may_have_null_this = true;
}

// The instruction before a delegate's constructor gives its method.
static void scan_delegate(Explorer *explorer, const Instr *instr) {
    const Class *class = instr->method->owner;
    const Instr *load = address_load_before(instr);
    ClassFacts *facts = facts_for(explorer, class);
    if (!load || load->op == OP_LDVIRTFTN) {
        facts->has_other_targets = true;
    } else if (!map_get(&explorer->targets, class, load->method)) {
        map_put(explorer->arena, &explorer->targets, class, load->method, facts);
        PUSH(explorer->arena, facts->delegate_targets, load->method);
    }
}

static void scan_newobj(Explorer *explorer, const Instr *instr) {
    Class *class = instr->method->owner;
    if (!is_value_class(class)) reach_type(explorer, class->type);
    reach_method(explorer, instr->method);
    if (method_has(instr->method, METHOD_RUNTIME)) scan_delegate(explorer, instr);
}

static void note_loose_address(Explorer *explorer, const Instr *instr) {
    const Instr *next = instr + 1;
    bool makes_delegate =
        next->op == OP_NEWOBJ && address_load_before(next) && method_has(next->method, METHOD_RUNTIME);
    const Method *method = instr->method;
    if (makes_delegate || method_has_this(method) || !method->signature->count) return;
    if (is_reference(method->signature->parameters[0]))
        PUSH(explorer->arena, explorer->world->loose_statics, instr->method);
}

static void scan_call(Explorer *explorer, const Instr *instr) {
    if (instr->op == OP_LDFTN) note_loose_address(explorer, instr);
    if (instr->flags & INSTR_TAIL) explorer->world->has_tail_calls = true;
    switch (instr->op) {
    case OP_NEWOBJ: scan_newobj(explorer, instr); break;
    case OP_CALL:
    case OP_LDFTN: scan_direct_call(explorer, instr->method); break;
    case OP_CALLVIRT:
    case OP_LDVIRTFTN: scan_virtual_call(explorer, instr); break;
    default: UNREACHABLE("the instruction is not a call");
    }
}

static void scan_field(Explorer *explorer, const Instr *instr) {
    const Field *field = instr->field;
    if (!is_instance_field(field)) reach_initializer(explorer, field->owner);
    if (instr->op == OP_STFLD && field == explorer->program->known.delegate_list)
        explorer->world->has_multicast = true;
}

static void scan_object(Explorer *explorer, const Instr *instr) {
    if (instr->op != OP_BOX)
        set_of(explorer, instr->type);
    else if (is_value_type(instr->type))
        reach_type(explorer, instr->result);
}

// The constructor of an array of rank one makes a vector, unless it is given a lower bound other than zero.
static void scan_new_array(Explorer *explorer, const Instr *instr) {
    Type *type = instr->result;
    if (type->rank == 1) {
        set_of(explorer, type); // where the back end finds the vector
        reach_type(explorer, array_of(explorer->program, type->element, 0));
    }
    if (type->rank != 1 || (instr->flags & INSTR_LOWER_BOUNDS)) reach_type(explorer, type);
}

// A store into an array needs no check if all the arrays that it can meet have just its declared type.
static void scan_array(Explorer *explorer, const Instr *instr) {
    if (instr->op == OP_NEWARR || instr->op == OP_ARRAY_NEW) scan_new_array(explorer, instr);
    if (instr->flags & INSTR_LOWER_BOUNDS) explorer->world->has_lower_bounds = true;
    if (!op_has(instr->op, TRAIT_STORE | TRAIT_ADDRESS)) return;
    Type *array = instr_operand(instr, instr_pops(explorer->scanning, instr) - 1);
    if (array->kind == KIND_ARRAY && is_reference(array->element)) set_of(explorer, array);
}

static void scan_instruction(Explorer *explorer, const Instr *instr) {
    note_names(explorer, instr);
    switch (op_info[instr->op].family) {
    case FAMILY_CALL: scan_call(explorer, instr); break;
    case FAMILY_FIELD: scan_field(explorer, instr); break;
    case FAMILY_OBJECT: scan_object(explorer, instr); break;
    case FAMILY_ARRAY: scan_array(explorer, instr); break;
    case FAMILY_CONSTANT:
        if (instr->result->class == explorer->program->known.type_handle)
            PUSH(explorer->arena, explorer->tokens, instr->type);
        break;
    case FAMILY_HANDLER:
        if ((instr->op == OP_THROW || instr->op == OP_FAIL) && instr->method)
            reach_method(explorer, instr->method);
        break;
    case FAMILY_VARIABLE:
    case FAMILY_NUMBER:
    case FAMILY_CONTROL:
    case FAMILY_UNSAFE:
    case FAMILY_POINTER: break;
    case FAMILY_PREFIX: UNREACHABLE("a prefix is folded into its instruction");
    }
}

// Adds the chain of calls that leads to a method to the latest error.
static void note_reasons(Explorer *explorer, const Method *method) {
    for (; method; method = method_facts(explorer->world, method)->reason)
        note_at(&explorer->program->diagnostics, 0, "needed by '%s'", method_name(explorer->arena, method));
}

// The program may well never call it, so it is compiled to throw.
static void warn_of_unsupported(Explorer *explorer, const Method *method) {
    Diagnostics *diagnostics = &explorer->program->diagnostics;
    error_at(diagnostics, 0, TAG_UNSUPPORTED, "'%s' %s, so it will throw if it is called",
             method_name(explorer->arena, method), method->def->unsupported);
    note_reasons(explorer, method_facts(explorer->world, method)->reason);
    demote_to_warning(diagnostics);
}

// An assembly's own initialiser runs at start-up, if any of its code can run.
static void reach_module(Explorer *explorer, const Assembly *assembly) {
    Class *globals = globals_of(explorer->checker, assembly);
    if (!globals->initializer || classes_contain(explorer->world->modules, globals)) return;
    PUSH(explorer->arena, explorer->world->modules, globals);
    reach_initializer(explorer, globals);
}

static void scan_method(Explorer *explorer, Method *method) {
    World *world = explorer->world;
    explorer->scanning = method;
    if (!prepare_method(explorer->checker, method, method_facts(world, method)->reason)) {
        if (is_trusted_class(method->owner) && program_has_errors(explorer->program))
            note_reasons(explorer, method);
        return;
    }
    if (method->def->unsupported) warn_of_unsupported(explorer, method);
    if (method->owner->def->assembly->image) reach_module(explorer, method->owner->def->assembly);
    // Through variance, a delegate of one class may be called as another.
    if (method == method->owner->invoke && is_variant(method->owner))
        facts_for(explorer, method->owner)->has_other_targets = true;
    const Body *body = method->body;
    if (!body) return;

    world->has_zeroed_pointers |= body->reads_zeroed_pointer;
    world->has_filters |= body_has_filter(body);
    for (uint32_t i = 0; i < body->code.count; i++)
        if (body->code.items[i].stack) scan_instruction(explorer, &body->code.items[i]);
}

// The boxes and arrays that the runtime can make from what it knows of this type: its elements, its fields,
// and an enum's values.
static void reach_contents(Explorer *explorer, Type *type) {
    if (type->element) type = type->element;
    while (type->element && !kind_is_number(type->kind)) type = type->element;
    Class *class = type->class;
    if (!class || !is_value_class(class) || class->has_pointers || type->is_open) return;

    reach_type(explorer, class->boxed);
    if (is_enum(class)) reach_type(explorer, class->vector);
    Fields fields = instance_fields(explorer->arena, class);
    EACH (field, fields)
        if (is_value_type(field->type)) reach_type(explorer, field->type->class->boxed);
}

static void reach_roots(Explorer *explorer) {
    World *world = explorer->world;
    Program *program = explorer->program;
    for (BilClassName name = 0; name < BIL_CLASS_COUNT; name++) {
        world->runtime_types[name] = runtime_type(explorer->checker, name);
        reach_type(explorer, world->runtime_types[name]);
    }
    reach_module(explorer, program->assembly);
    reach_method(explorer, program->entry_point);
    Class *exception = program->known.exception;
    Method *get_message = method_named(explorer->checker, exception, "get_Message");
    world->message_dispatch = reach_dispatch(explorer, exception->type, get_message);
}

// Each of the three lists grows as it is worked through.
void explore(Explorer *explorer) {
    World *world = explorer->world;
    reach_roots(explorer);
    uint32_t methods = 0;
    uint32_t types = 0;
    uint32_t tokens = 0;
    while (!program_has_errors(explorer->program)) {
        if (methods < world->methods.count)
            scan_method(explorer, world->methods.items[methods++]);
        else if (world->has_boxing_natives && types < world->live_types.count)
            reach_contents(explorer, world->live_types.items[types++]->type);
        else if (world->has_boxing_natives && tokens < explorer->tokens.count)
            reach_contents(explorer, explorer->tokens.items[tokens++]);
        else if (!reach_factories(explorer))
            break;
    }
}
