// Expressions of a given type. Any operand may have side effects.
#include "tests/generator/model.h"

static bool is_a(const Sort *sort, const Sort *super) {
    while (sort && sort != super && sort->form == OBJECT) sort = sort->inner;
    return sort == super;
}

static bool has_variable(const Generator *generator, const Sort *sort) {
    EACH (variable, generator->variables)
        if (variable == sort) return true;
    return false;
}

bool can_make(const Generator *generator, const Sort *sort) {
    if (!sort->has_pointer || has_variable(generator, sort)) return true;
    if (sort->form == POINTER) return !sort->inner->has_pointer || has_variable(generator, sort->inner);
    EACH (field, sort->fields)
        if (!can_make(generator, field.sort)) return false;
    return true;
}

// `verb` is "ld", "lda" or "st".
void write_variable(Generator *generator, const char *verb, unsigned variable) {
    bool is_local = variable >= generator->argument_count;
    LINE(generator, "%.2s%s%s %u", verb, is_local ? "loc" : "arg", verb + 2,
         is_local ? variable - generator->argument_count + MOST_LOOPS : variable);
}

static bool use_variable(Generator *generator, const Sort *sort) {
    unsigned count = generator->variables.count, start = below(generator, count);
    for (unsigned i = 0; i < count; i++) {
        const Sort *variable = generator->variables.items[(start + i) % count];
        if (!is_a(variable, sort) && variable->pointer != sort) continue;
        write_variable(generator, variable->pointer == sort ? "lda" : "ld", (start + i) % count);
        return true;
    }
    return false;
}

static Sort *pick_subclass(Generator *generator, Sort *class) {
    Sort *other = PICK(generator, generator->sorts);
    for (int tries = 0; tries < 8 && !is_a(other, class); tries++) other = PICK(generator, generator->sorts);
    return is_a(other, class) ? other : class;
}

static void construct_class(Generator *generator, const Sort *class, unsigned depth) {
    Text types = {.arena = generator->arena};
    EACH (field, class->fields) {
        write_expression(generator, field.sort, class->fields.count > 3 && !one_in(generator, 4) ? 0 : depth);
        text_print(&types, field_index ? ", %s" : "%s", field.sort->name);
    }
    LINE(generator, "newobj void %s::.ctor(%s)", class->class, types.bytes);
}

// `verb` is "Get", "Set" or "Address".
void write_element_access(Generator *generator, const Sort *array, const char *verb) {
    const char *element = array->inner->name;
    if (!array->is_rectangular)
        LINE(generator, "%s %s", *verb == 'G' ? "ldelem" : *verb == 'S' ? "stelem" : "ldelema", element);
    else if (*verb == 'S')
        LINE(generator, "call instance void %s::Set(int32, int32, %s)", array->name, element);
    else
        LINE(generator, "call instance %s%s %s::%s(int32, int32)", element, *verb == 'A' ? "&" : "",
             array->name, verb);
}

// Every array has two elements. One of a class may really be of a subclass.
static void construct_array(Generator *generator, Sort *array) {
    Sort *element = array->is_rectangular || !one_in(generator, 4) ? array->inner
                                                                   : pick_subclass(generator, array->inner);
    if (array->is_rectangular)
        LINE(generator, "ldc.i4 1\nldc.i4 2\nnewobj void %s::.ctor(int32, int32)", array->name);
    else
        LINE(generator, "ldc.i4 2\nnewarr %s", element->name);
    for (int i = 0; i < 2; i++) {
        LINE(generator, "dup\n%sldc.i4 %d", array->is_rectangular ? "ldc.i4 0\n" : "", i);
        write_expression(generator, element->weight > array->inner->weight + 4 ? array->inner : element, 0);
        write_element_access(generator, array, "Set");
    }
}

static void construct_box(Generator *generator, const Sort *box, unsigned depth) {
    write_expression(
        generator, generator->is_standard && one_in(generator, 2) ? box->inner : box->inner->pointer, depth);
    LINE(generator, "box %s", box->class);
}

static void construct_pointer(Generator *generator, Sort *target, unsigned depth) {
    if (target->has_pointer) {
        use_variable(generator, target->pointer);
    } else if (target->box && depth && one_in(generator, 2)) {
        write_expression(generator, target->box, depth - 1);
        LINE(generator, "unbox %s", target->class);
    } else {
        write_expression(generator, target, depth);
        LINE(generator, "newobj void H%u::.ctor(%s)\nldflda %s H%u::held", target->number, target->name,
             target->name, target->number);
    }
}

static void construct(Generator *generator, Sort *sort, unsigned depth) {
    if (sort->form <= REAL)
        write_constant(generator, sort);
    else if (sort->form == ARRAY)
        construct_array(generator, sort);
    else if (sort->form == BOX)
        construct_box(generator, sort, depth);
    else if (sort->form == POINTER)
        construct_pointer(generator, sort->inner, depth);
    else if (sort->has_pointer && has_variable(generator, sort))
        use_variable(generator, sort);
    else
        construct_class(generator, sort, depth);
}

void write_owner(Generator *generator, Sort *class, unsigned depth) {
    write_expression(generator,
                     class->form == OBJECT                ? class
                     : class->box && one_in(generator, 3) ? class->box
                                                          : class->pointer,
                     depth);
}

static bool use_field(Generator *generator, const Sort *sort, unsigned depth) {
    Sort *class = PICK(generator, generator->sorts);
    if (!class->fields.count || (class->form == VALUE && !can_make(generator, class->pointer))) return false;
    Slot field = PICK(generator, class->fields);
    bool is_address = field.sort->pointer == sort;
    if (!is_address && !is_a(field.sort, sort)) return false;
    if (generator->is_standard && !is_address && one_in(generator, 4) && can_make(generator, class))
        write_expression(generator, class, depth);
    else
        write_owner(generator, class, depth);
    LINE(generator, "ldfld%s %s %s::%s", is_address ? "a" : "", field.sort->name, class->class, field.name);
    return true;
}

// Now and then an index is out of range.
void write_element(Generator *generator, Sort *array, unsigned depth) {
    write_expression(generator, array, depth);
    if (array->is_rectangular) LINE(generator, "ldc.i4 %d", one_in(generator, 30));
    write_expression(generator, generator->int32, depth);
    if (!one_in(generator, 20)) LINE(generator, "ldc.i4 1\nand");
}

static bool use_element(Generator *generator, const Sort *sort, unsigned depth) {
    Sort *array = PICK(generator, generator->sorts);
    if (array->form != ARRAY || (array->inner != sort && array->inner->pointer != sort)) return false;
    write_element(generator, array, depth);
    write_element_access(generator, array, array->inner == sort ? "Get" : "Address");
    return true;
}

static bool use_static(Generator *generator, const Sort *sort) {
    EACH (field, generator->statics) {
        if (field.sort != sort && field.sort->pointer != sort) continue;
        LINE(generator, "ldsfld%s %s Globals::%s", field.sort == sort ? "" : "a", field.sort->name,
             field.name);
        return true;
    }
    return false;
}

static bool use_cast(Generator *generator, Sort *sort, unsigned depth) {
    if (!generator->is_standard || sort->has_pointer) return false;
    if (sort->form == OBJECT || sort->form == BOX || sort->form == ARRAY) {
        if (one_in(generator, 10))
            LINE(generator, "ldnull");
        else
            write_expression(generator,
                             sort->form == OBJECT && sort->inner && one_in(generator, 3) ? sort->inner : sort,
                             depth);
        LINE(generator, "castclass object\n%s %s", CHOICE(generator, "castclass", "isinst"), sort->name);
    } else {
        Sort *boxed = one_in(generator, 20) ? generator->int32 : sort;
        write_expression(generator, boxed, depth);
        LINE(generator, "box %s\nunbox.any %s", boxed->name, sort->name);
    }
    return true;
}

static bool use_pointer(Generator *generator, const Sort *sort, unsigned depth) {
    if (!sort->pointer || !can_make(generator, sort->pointer)) return false;
    write_expression(generator, sort->pointer, depth);
    if (generator->is_standard && !sort->has_pointer && one_in(generator, 2))
        LINE(generator, "ldobj %s", sort->name);
    else
        LINE(generator, "ldind");
    return true;
}

static void write_cond(Generator *generator, Sort *sort, unsigned depth) {
    write_expression(generator, generator->int32, depth);
    bool has_labels = one_in(generator, 3);
    unsigned label = generator->labels++;
    if (has_labels)
        LINE(generator, "brtrue else%u", label);
    else
        LINE(generator, "{");
    write_expression(generator, sort, depth);
    if (has_labels)
        LINE(generator, "br end%u else%u:", label, label);
    else
        LINE(generator, "} {");
    write_expression(generator, sort, depth);
    if (has_labels)
        LINE(generator, "end%u:", label);
    else
        LINE(generator, "} cond");
}

static bool try_compound(Generator *generator, Sort *sort, unsigned depth) {
    unsigned routine = below(generator, generator->callable);
    switch (below(generator, 16)) {
    case 0 ... 4: return use_field(generator, sort, depth);
    case 5 ... 7:
        return generator->callable && generator->routines.items[routine].result == sort &&
               write_call(generator, routine, depth, false);
    case 8 ... 9: return use_element(generator, sort, depth);
    case 10: return one_in(generator, 2) ? use_static(generator, sort) : use_cast(generator, sort, depth);
    case 11: return use_pointer(generator, sort, depth);
    case 12: write_cond(generator, sort, depth); return true;
    case 13:
        write_statement(generator, depth);
        write_expression(generator, sort, depth);
        return true;
    default:
        if (generator->is_standard && sort->form <= REAL)
            write_arithmetic(generator, sort, depth);
        else
            construct(generator, sort->form == OBJECT ? pick_subclass(generator, sort) : sort, depth);
        return true;
    }
}

void write_expression(Generator *generator, Sort *sort, unsigned depth) {
    generator->operands++;
    bool is_done = depth && generator->is_standard && sort->form <= REAL && one_in(generator, 2);
    if (is_done) write_arithmetic(generator, sort, depth - 1);
    for (int tries = depth ? 3 : 0; tries-- && !is_done;) is_done = try_compound(generator, sort, depth - 1);
    if (!is_done && (one_in(generator, sort->weight > 1 ? 8 : 3) || !use_variable(generator, sort)))
        construct(generator, sort, 0);
    // Mono does not narrow a small result or argument by itself.
    if (generator->is_portable && sort->form == INT32 && sort != generator->int32)
        LINE(generator, "conv.%s", sort->class);
    generator->operands--;
}
