// Which type initialisers can run at start-up, so that their classes need no test at each use.
//
// That is sound if no program can tell when the initialiser ran: it, and all that it calls, touch nothing but
// its own class's static fields and the objects that they make. Unless the class is `beforefieldinit`, it
// must also end, since the program might never have run it. So it can have no loop and no recursion.
#include "world/explorer.h"

#include <string.h>

enum { MOST_METHODS = 64 }; // that an initialiser may call and still be examined

typedef struct {
    Arena *arena;
    const Class *class;
    bool must_end;
    Methods methods; // to examine
} Examination;

static bool is_harmless_native(const Method *callee) {
    if (method_has(callee, METHOD_PURE)) return true;
    return method_is_runtime_function(callee) && !strcmp(callee->def->native, "bil_array_initialize");
}

// Whether the call runs just the named method, with no effect beyond that method's own instructions.
static bool is_plain_call(const Class *class, const Instr *instr) {
    const Method *callee = instr->method;
    if (callee->slot && instr->op != OP_CALL) return false;
    if (callee->owner != class && method_triggers_initializer(callee)) return false;
    if (method_has(callee, METHOD_RUNTIME)) return method_has(callee, METHOD_CONSTRUCTOR);
    return !callee->def->native || is_harmless_native(callee);
}

// Where the initialiser must end, a method is listed again after each one that calls it. Recursion then runs
// into the bound.
static bool follow_call(Examination *examination, Method *callee, uint32_t caller_index) {
    EACH (listed, examination->methods)
        if (listed == callee && (!examination->must_end || listed_index > caller_index)) return true;
    PUSH(examination->arena, examination->methods, callee);
    return examination->methods.count <= MOST_METHODS;
}

static bool keeps_to_itself(Examination *examination, uint32_t method_index, uint32_t instr_index) {
    const Instr *instr = &examination->methods.items[method_index]->body->code.items[instr_index];
    Labels targets = instr_targets(instr);
    EACH (target, targets)
        if (examination->must_end && target <= instr_index) return false;
    Family family = op_info[instr->op].family;
    if (family == FAMILY_FIELD)
        return is_instance_field(instr->field) || instr->field->owner == examination->class;
    if (family != FAMILY_CALL || instr->op == OP_LDFTN) return true;
    return is_plain_call(examination->class, instr) && follow_call(examination, instr->method, method_index);
}

bool is_self_contained(Arena *arena, const Class *class) {
    Examination examination = {arena, class, !class_has(class, CLASS_BEFORE_FIELD_INIT), {0}};
    PUSH(arena, examination.methods, class->initializer);
    EACH (method, examination.methods) {
        const Body *body = method->body;
        for (uint32_t i = 0; body && i < body->code.count; i++)
            if (body->code.items[i].stack && !keeps_to_itself(&examination, method_index, i)) return false;
    }
    return true;
}
