// Expressions of a given type. Any operand may have side effects.
//
// Each `use_` function tries one construct on something picked at random. If that cannot give the type, it
// writes nothing and returns false.
#include "tests/generator/typed/plan.h"

static bool use_field(Plan *plan, const Sort *sort, unsigned depth) {
    Writer *out = plan->out;
    Sort *class = PICK(out, plan->sorts);
    if (!is_class(class)) return false;
    if (class->form == VALUE && !can_make(plan, class->pointer)) return false;
    Slot field = PICK(out, class->fields);
    bool is_address = field.sort->pointer == sort;
    if (!is_address && !is_a(field.sort, sort)) return false;

    // Standard IL can also load a field from a value on the stack.
    if (plan->is_standard && !is_address && one_in(out, 4) && can_make(plan, class))
        write_expression(plan, class, depth);
    else
        write_owner(plan, class, depth);
    write_field_access(plan, is_address ? ADDRESS : LOAD, class, field);
    return true;
}

static bool use_element(Plan *plan, const Sort *sort, unsigned depth) {
    Sort *array = PICK(plan->out, plan->sorts);
    if (array->form != ARRAY) return false;
    bool is_address = array->inner->pointer == sort;
    if (!is_address && array->inner != sort) return false;

    write_element(plan, array, depth);
    write_element_access(plan, is_address ? ADDRESS : LOAD, array);
    return true;
}

static bool use_static(Plan *plan, const Sort *sort) {
    EACH (field, plan->statics) {
        bool is_address = field.sort->pointer == sort;
        if (!is_address && field.sort != sort) continue;
        emit(plan->out, "%s %s Globals::%s", is_address ? "ldsflda" : "ldsfld", field.sort->name, field.name);
        return true;
    }
    return false;
}

// Now and then the operand is null, or of a type for which the cast fails.
static bool use_cast(Plan *plan, Sort *sort, unsigned depth) {
    Writer *out = plan->out;
    if (!plan->is_standard || sort->has_pointer) return false;
    if (is_number(sort) || sort->form == VALUE) {
        Sort *boxed = one_in(out, 20) ? plan->int32 : sort;
        write_expression(plan, boxed, depth);
        emit(out, "box %s\nunbox.any %s", boxed->name, sort->name);
        return true;
    }

    bool has_super = sort->form == OBJECT && sort->inner;
    if (one_in(out, 10))
        emit(out, "ldnull");
    else if (has_super && one_in(out, 3))
        write_expression(plan, sort->inner, depth);
    else
        write_expression(plan, sort, depth);
    emit(out, "castclass object\n$(castclass|isinst) %s", sort->name);
    return true;
}

static bool use_pointer(Plan *plan, const Sort *sort, unsigned depth) {
    if (!sort->pointer || !can_make(plan, sort->pointer)) return false;
    write_expression(plan, sort->pointer, depth);
    if (plan->is_standard && !sort->has_pointer)
        emit(plan->out, "$(ldind|ldobj %s)", sort->name);
    else
        emit(plan->out, "ldind");
    return true;
}

static bool use_call(Plan *plan, const Sort *sort, unsigned depth) {
    if (!plan->body.callable) return false;
    unsigned routine = below(plan->out, plan->body.callable);
    return plan->routines.items[routine].result == sort && write_call(plan, routine, depth, false);
}

// With braces, or in the paper's labelled form. Two native ints may really be an int32 and a native int.
static void write_cond(Plan *plan, Sort *sort, unsigned depth) {
    Writer *out = plan->out;
    bool has_labels = one_in(out, 3);
    unsigned label = new_label(out);
    const char *opening = has_labels ? spell(out, "brtrue else%u", label) : "{";
    const char *middle = has_labels ? spell(out, "br end%1$u else%1$u:", label) : "} {";
    const char *closing = has_labels ? spell(out, "end%u:", label) : "} cond";

    write_expression(plan, plan->int32, depth);
    emit(out, "%s", opening);
    write_expression(plan, sort, depth);
    emit(out, "%s", middle);
    if (sort->form == NATIVE)
        write_partner(plan, sort, depth);
    else
        write_expression(plan, sort, depth);
    emit(out, "%s", closing);
}

static bool has_arithmetic(const Plan *plan, const Sort *sort) {
    return plan->is_standard && is_number(sort);
}

static bool try_compound(Plan *plan, Sort *sort, unsigned depth) {
    switch (below(plan->out, 16)) {
    case 0 ... 4: return use_field(plan, sort, depth);
    case 5 ... 7: return use_call(plan, sort, depth);
    case 8 ... 9: return use_element(plan, sort, depth);
    case 10: return one_in(plan->out, 2) ? use_static(plan, sort) : use_cast(plan, sort, depth);
    case 11: return use_pointer(plan, sort, depth);
    case 12: write_cond(plan, sort, depth); return true;
    case 13:
        write_statement(plan, depth);
        write_expression(plan, sort, depth);
        return true;
    default:
        if (has_arithmetic(plan, sort))
            write_arithmetic(plan, sort, depth);
        else
            construct(plan, sort->form == OBJECT ? pick_subclass(plan, sort) : sort, depth);
        return true;
    }
}

static bool write_compound(Plan *plan, Sort *sort, unsigned depth) {
    if (has_arithmetic(plan, sort) && one_in(plan->out, 2)) {
        write_arithmetic(plan, sort, depth);
        return true;
    }
    for (int tries = 0; tries < 3; tries++)
        if (try_compound(plan, sort, depth)) return true;
    return false;
}

// A variable is preferred, and more so where making a value would take many lines.
static void write_simple(Plan *plan, Sort *sort) {
    bool is_fresh = one_in(plan->out, sort->weight > 1 ? 8 : 3);
    if (is_fresh || !use_variable(plan, sort)) construct(plan, sort, 0);
}

void write_expression(Plan *plan, Sort *sort, unsigned depth) {
    plan->body.operands++;
    if (!depth || !write_compound(plan, sort, depth - 1)) write_simple(plan, sort);
    plan->body.operands--;

    // Mono does not narrow a small result or argument by itself.
    if (plan->is_portable && sort->form == INT32 && sort != plan->int32)
        emit(plan->out, "conv.%s", sort->class);
}
