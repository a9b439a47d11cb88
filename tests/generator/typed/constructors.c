// Expressions that make a new value of a given type. At depth zero their operands are of lighter types, which
// is why writing an expression ends.
#include "tests/generator/typed/plan.h"

Sort *pick_subclass(Plan *plan, Sort *class) {
    for (int tries = 0; tries < 9; tries++) {
        Sort *other = PICK(plan->out, plan->sorts);
        if (is_a(other, class)) return other;
    }
    return class;
}

// Most fields of a large class get simple operands, to keep the program small.
static void construct_class(Plan *plan, const Sort *class, unsigned depth) {
    Text types = {.arena = plan->out->arena};
    EACH (field, class->fields) {
        bool is_simple = class->fields.count > 3 && !one_in(plan->out, 4);
        write_expression(plan, field.sort, is_simple ? 0 : depth);
        append_item(&types, field.sort->name);
    }
    emit(plan->out, "newobj void %s::.ctor(%s)", class->class, text_string(&types));
}

// A vector of a class may really be of a subclass. If that is much heavier, the elements are of the class
// itself, and storing them fails.
static void construct_array(Plan *plan, Sort *array) {
    Writer *out = plan->out;
    Sort *element = array->inner;
    if (array->is_rectangular) {
        emit(out, "ldc.i4 1\nldc.i4 2\nnewobj void %s::.ctor(int32, int32)", array->name);
    } else {
        if (one_in(out, 4)) element = pick_subclass(plan, element);
        emit(out, "ldc.i4 2\nnewarr %s", element->name);
    }

    if (element->weight > array->inner->weight + 4) element = array->inner;
    for (int i = 0; i < 2; i++) {
        emit(out, "dup\n%sldc.i4 %d", array->is_rectangular ? "ldc.i4 0\n" : "", i);
        write_expression(plan, element, 0);
        write_element_access(plan, STORE, array);
    }
}

// BIL boxes what a pointer points to, and standard IL a value.
static void construct_box(Plan *plan, const Sort *box, unsigned depth) {
    bool takes_value = plan->is_standard && one_in(plan->out, 2);
    write_expression(plan, takes_value ? box->inner : box->inner->pointer, depth);
    emit(plan->out, "box %s", box->class);
}

static void construct_pointer(Plan *plan, Sort *target, unsigned depth) {
    if (target->has_pointer) {
        bool is_found = use_variable(plan, target->pointer);
        assert(is_found && "can_make was asked first");
    } else if (target->box && depth && one_in(plan->out, 2)) {
        write_expression(plan, target->box, depth - 1);
        emit(plan->out, "unbox %s", target->class);
    } else {
        write_expression(plan, target, depth);
        write_holder(plan, target);
    }
}

void construct(Plan *plan, Sort *sort, unsigned depth) {
    switch (sort->form) {
    case INT32:
    case INT64:
    case NATIVE:
    case REAL: write_constant(plan, sort); break;
    case ARRAY: construct_array(plan, sort); break;
    case BOX: construct_box(plan, sort, depth); break;
    case POINTER: construct_pointer(plan, sort->inner, depth); break;
    case OBJECT:
    case VALUE:
        // There may be no way to make the pointers in it.
        if (sort->has_pointer && has_variable(plan, sort))
            use_variable(plan, sort);
        else
            construct_class(plan, sort, depth);
        break;
    }
}
