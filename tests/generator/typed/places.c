// Where values are kept: variables, fields and elements. Each can be loaded, stored, or have its address
// taken.
#include "tests/generator/typed/plan.h"

bool is_a(const Sort *sort, const Sort *super) {
    while (sort && sort != super && sort->form == OBJECT) sort = sort->inner;
    return sort == super;
}

bool has_variable(const Plan *plan, const Sort *sort) {
    EACH (variable, plan->body.variables)
        if (variable == sort) return true;
    return false;
}

bool can_make(const Plan *plan, const Sort *sort) {
    if (!sort->has_pointer || has_variable(plan, sort)) return true;
    if (sort->form == POINTER) return !sort->inner->has_pointer || has_variable(plan, sort->inner);
    EACH (field, sort->fields)
        if (!can_make(plan, field.sort)) return false;
    return true;
}

void write_variable(Plan *plan, Access access, unsigned variable) {
    static const char *const on_argument[] = {[LOAD] = "ldarg", [STORE] = "starg", [ADDRESS] = "ldarga"};
    static const char *const on_local[] = {[LOAD] = "ldloc", [STORE] = "stloc", [ADDRESS] = "ldloca"};
    unsigned arguments = plan->body.argument_count;
    if (variable < arguments)
        emit(plan->out, "%s %u", on_argument[access], variable);
    else
        emit(plan->out, "%s %u", on_local[access], variable - arguments + MOST_LOOPS);
}

bool use_variable(Plan *plan, const Sort *sort) {
    Sorts variables = plan->body.variables;
    unsigned start = below(plan->out, variables.count);
    for (unsigned i = 0; i < variables.count; i++) {
        unsigned index = (start + i) % variables.count;
        bool is_address = variables.items[index]->pointer == sort;
        if (!is_address && !is_a(variables.items[index], sort)) continue;
        write_variable(plan, is_address ? ADDRESS : LOAD, index);
        return true;
    }
    return false;
}

void write_owner(Plan *plan, Sort *class, unsigned depth) {
    if (class->form == OBJECT)
        write_expression(plan, class, depth);
    else if (class->box && one_in(plan->out, 3))
        write_expression(plan, class->box, depth);
    else
        write_expression(plan, class->pointer, depth);
}

void write_field_access(Plan *plan, Access access, const Sort *class, Slot field) {
    static const char *const on_field[] = {[LOAD] = "ldfld", [STORE] = "stfld", [ADDRESS] = "ldflda"};
    emit(plan->out, "%s %s %s::%s", on_field[access], field.sort->name, class->class, field.name);
}

// Every array has two elements, in one row if it is rectangular. Now and then an index is out of range.
void write_element(Plan *plan, Sort *array, unsigned depth) {
    Writer *out = plan->out;
    write_expression(plan, array, depth);
    if (array->is_rectangular) emit(out, "ldc.i4 %d", one_in(out, 30) ? 1 : 0);
    write_expression(plan, plan->int32, depth);
    if (!one_in(out, 20)) emit(out, "ldc.i4 1\nand");
}

void write_element_access(Plan *plan, Access access, const Sort *array) {
    static const char *const on_vector[] = {[LOAD] = "ldelem", [STORE] = "stelem", [ADDRESS] = "ldelema"};
    Writer *out = plan->out;
    const char *element = array->inner->name;
    if (!array->is_rectangular)
        emit(out, "%s %s", on_vector[access], element);
    else if (access == LOAD)
        emit(out, "call instance %s %s::Get(int32, int32)", element, array->name);
    else if (access == STORE)
        emit(out, "call instance void %s::Set(int32, int32, %s)", array->name, element);
    else
        emit(out, "call instance %s& %s::Address(int32, int32)", element, array->name);
}

// BIL has no locals, so it gets a pointer to a temporary by keeping that in an object.
void write_holder(Plan *plan, const Sort *sort) {
    emit(plan->out, "newobj void H%u::.ctor(%s)", sort->number, sort->name);
    emit(plan->out, "ldflda %s H%u::held", sort->name, sort->number);
}
