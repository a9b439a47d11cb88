// Rapid type analysis: from the entry point, follow calls, and let a virtual call reach only the types that
// reachable code makes objects of.
#include "model/descriptor.h"
#include "world/world.h"

static void reach_method(World *world, Method *method);

static void reach_initializer(World *world, Class *class) {
    ClassFacts *facts = facts_of(world, class);
    if (!class->initializer || facts->is_initialized) return;
    facts->is_initialized = true;
    PUSH(world->arena, world->initialized, class);
    reach_method(world, class->initializer);
}

static void reach_method(World *world, Method *method) {
    if (method_triggers_initializer(method)) reach_initializer(world, method->owner);
    world->has_boxing_natives |= (method->flags & IS_BOXING) != 0;
    // These have no code of their own.
    if ((method->flags & IS_CONSTRUCTOR) && (method->flags & (IS_PAPER_CONSTRUCTOR | IS_RUNTIME))) return;
    if (method_is_runtime_function(method) || world->facts[method->index].is_reachable) return;
    world->facts[method->index].is_reachable = true;
    PUSH(world->arena, world->methods, method);
}

static void add_target(World *world, Dispatch *dispatch, LiveType *live) {
    Method *method = find_implementation(world->program, live->type->class, dispatch->slot);
    Target *target = map_get(&world->target_by_method, dispatch, method);
    if (!target) {
        target = NEW(world->arena, Target);
        target->method = method;
        map_put(world->arena, &world->target_by_method, dispatch, method, target);
        PUSH(world->arena, dispatch->targets, target);
        reach_method(world, method);
    }
    PUSH(world->arena, target->types, live);
    dispatch->type_count++;
}

static void add_to_class(World *world, const Class *class, LiveType *live) {
    ClassFacts *facts = facts_of(world, class);
    PUSH(world->arena, facts->live_types, live);
    EACH (dispatch, facts->dispatches) add_target(world, dispatch, live);
}

static void reach_type(World *world, Type *type) {
    if (map_get(&world->live_by_type, type, NULL)) return;
    LiveType *live = NEW(world->arena, LiveType);
    live->type = type;
    map_put(world->arena, &world->live_by_type, type, NULL, live);
    PUSH(world->arena, world->live_types, live);
    if (type->kind == KIND_ARRAY) PUSH(world->arena, world->live_arrays, live);
    EACH (interface, type->class->interfaces) add_to_class(world, interface, live);
    for (const Class *class = type->class; class; class = class->super) add_to_class(world, class, live);
}

static Dispatch *reach_dispatch(World *world, const Class *receiver, Method *slot) {
    Dispatch *dispatch = map_get(&world->dispatch_by_slot, receiver, slot);
    if (dispatch) return dispatch;
    dispatch = NEW(world->arena, Dispatch);
    dispatch->slot = slot;
    map_put(world->arena, &world->dispatch_by_slot, receiver, slot, dispatch);
    PUSH(world->arena, world->dispatches, dispatch);
    ClassFacts *facts = facts_of(world, receiver);
    PUSH(world->arena, facts->dispatches, dispatch);
    EACH (live, facts->live_types) add_target(world, dispatch, live);
    return dispatch;
}

Dispatch *dispatch_of(World *world, const Instr *instr) {
    const Method *method = instr->method;
    if (!(method->flags & IS_VIRTUAL) || (instr->ref->constrained && is_value_type(instr->type))) return NULL;
    uint32_t depth = instr->op == OP_LDVIRTFTN ? 0 : (uint32_t)method->signature->count;
    const Type *receiver = instr->ref->constrained ? instr->type : instr_operand(instr, depth);
    bool is_precise = receiver->role == ROLE_PLAIN && !(receiver->class->flags & IS_JOIN);
    return reach_dispatch(world, is_precise ? receiver->class : method->owner, method->slot);
}

Dispatch *message_dispatch(World *world) {
    const Class *exception = world->program->known.exception;
    return reach_dispatch(world, exception, method_named(world->program, exception, "get_Message"));
}

static void scan_call(World *world, const Instr *instr) {
    Method *method = instr->method;
    world->has_tail_calls |= (instr->flags & INSTR_TAIL) != 0;
    if (instr->op == OP_CALL || instr->op == OP_LDFTN) {
        if (method_has_this(method) && !(method->flags & IS_CONSTRUCTOR))
            world->facts[method->index].may_have_null_this = true;
    } else if (dispatch_of(world, instr)) {
        return;
    } else if (instr->ref->constrained && is_value_type(instr->type)) {
        method = find_implementation(world->program, instr->type->class, method);
        if (method->owner != instr->type->class) reach_type(world, instr->type->class->boxed);
    }
    reach_method(world, method);
}

static void scan_newobj(World *world, const Instr *instr) {
    Class *class = instr->method->owner;
    if (!(class->flags & IS_VALUE)) reach_type(world, class->type);
    reach_method(world, instr->method);
    if (!(instr->method->flags & IS_RUNTIME)) return;
    ClassFacts *facts = facts_of(world, class);
    if (instr[-1].op == OP_LDVIRTFTN)
        facts->has_virtual_target = true;
    else if (!map_get(&world->target_by_method, class, instr[-1].method))
        PUSH(world->arena, facts->delegate_targets, instr[-1].method);
    map_put(world->arena, &world->target_by_method, class, instr[-1].method, facts);
}

static void scan_field(World *world, const Instr *instr) {
    if (!is_instance_field(instr->field)) reach_initializer(world, instr->field->owner);
    world->has_multicast |=
        instr->op == OP_STFLD && instr->field->owner == world->program->known.delegate->super;
}

static void scan_instruction(World *world, const Instr *instr) {
    world->has_lower_bounds |=
        instr->op == OP_ARRAY_NEW && instr->ref->parameters.count > index_count(instr->type);
    if (op_info[instr->op].operand == OPERAND_FIELD)
        scan_field(world, instr);
    else if (instr->op == OP_NEWOBJ)
        scan_newobj(world, instr);
    else if (op_info[instr->op].operand == OPERAND_METHOD)
        scan_call(world, instr);
    else if (instr->op == OP_NEWARR || instr->op == OP_ARRAY_NEW ||
             (instr->op == OP_BOX && is_value_type(instr->type)))
        reach_type(world, instr->result);
    else if (instr->op == OP_LDTOKEN && !instr->ref->name)
        PUSH(world->arena, world->tokens, instr->type);
}

// The boxes and arrays that the runtime can make from what it knows of this type.
static void reach_contents(World *world, Type *type) {
    if (type->element) type = type->element;
    while (type->element && !kind_is_number(type->kind)) type = type->element;
    if (!type->class || !(type->class->flags & IS_VALUE) || type->class->pointer_field) return;
    reach_type(world, type->class->boxed);
    if (type->class->flags & IS_ENUM) reach_type(world, array_of(world->program, type->class->type, 0));
    Fields fields = instance_fields(world->arena, type->class);
    EACH (field, fields)
        if (is_value_type(field->type)) reach_type(world, field->type->class->boxed);
}

void explore_world(World *world, Program *program) {
    Arena *arena = program->arena;
    *world = (World){.program = program,
                     .arena = arena,
                     .classes = NEW_ARRAY(arena, ClassFacts, program->classes.count),
                     .facts = NEW_ARRAY(arena, MethodFacts, program->methods.count)};
    for (BilClassName name = 0; name < BIL_CLASS_COUNT; name++)
        reach_type(world, runtime_class_type(program, name));
    reach_initializer(world, program->globals);
    reach_method(world, program->entry_point);
    message_dispatch(world);
    for (uint32_t methods = 0, types = 0, tokens = 0;;) {
        if (methods < world->methods.count) {
            const Method *method = world->methods.items[methods++];
            world->has_zeroed_pointers |= method->reads_zeroed_pointer;
            world->has_filters |= method_has_filter(method);
            for (const Instr *instr = method->code.items; instr < method->code.items + method->code.count;
                 instr++)
                if (instr->stack) scan_instruction(world, instr);
        } else if (world->has_boxing_natives && types < world->live_types.count) {
            reach_contents(world, world->live_types.items[types++]->type);
        } else if (world->has_boxing_natives && tokens < world->tokens.count) {
            reach_contents(world, world->tokens.items[tokens++]);
        } else {
            break;
        }
    }
    const Class *exception = program->known.exception;
    world->shows_traces =
        world->facts[method_named(program, exception, "get_StackTrace")->index].is_reachable ||
        world->facts[method_named(program, exception, "ToString")->index].is_reachable;
}
