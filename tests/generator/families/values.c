// Large values with references among their numbers, which are saved, replaced and restored around
// collections:
//
//     saved = current; current = default; churn(); saved.f0++; current = saved;
//
// For a while the saved copy is all that holds its objects. An optimiser may keep that copy in pieces, and
// the collector sees a reference only if it is whole and aligned in one of them.
#include "tests/generator/families/parts.h"

enum { STATES = 4 };

typedef struct {
    const char *address; // code that takes a pointer to the whole value to one to this field
    Number number;       // if it is no reference
    bool is_reference;
} Leaf;

typedef struct {
    unsigned number;
    const char *type;
    LIST(Leaf) leaves; // at any depth
} State;

// Declares a value class and any that it holds. `path` is the code that reaches it from the whole value.
static void declare_class(Writer *out, State *state, const char *name, const char *path, unsigned count) {
    Text fields = {.arena = out->arena};
    unsigned certain_reference = below(out, count);
    for (unsigned i = 0; i < count; i++) {
        Leaf leaf = {.number = pick_number(out)};
        leaf.is_reference = i == certain_reference || one_in(out, 6);
        bool is_nested = !leaf.is_reference && !*path && one_in(out, 10);

        const char *inner = spell(out, "%sPart%u", name, i);
        const char *type = leaf.is_reference ? "class Node" : leaf.number.name;
        if (is_nested) type = spell(out, "valuetype %s", inner);
        text_print(&fields, ".field %s f%u\n", type, i);

        leaf.address = spell(out, "%sldflda %s %s::f%u\n", path, type, name, i);
        if (is_nested)
            declare_class(out, state, inner, leaf.address, between(out, 1, 4));
        else
            PUSH(out->arena, state->leaves, leaf);
    }
    emit(out, ".class value %s {\n%s}", name, text_string(&fields));
}

static void declare_fill_and_show(Writer *out, const State *state) {
    emit(out, ".method static void fill(%s& state, int64 first) noinlining {", state->type);
    EACH (leaf, state->leaves) {
        emit(out, "ldarg state\n%sldarg first ldc.i8 %u add", leaf.address, leaf_index);
        emit(out, "%s\nstind", leaf.is_reference ? MAKE_NODE : spell(out, "conv.%s", leaf.number.suffix));
    }
    emit(out, "}");

    emit(out, ".method static void show(%s& state) noinlining {", state->type);
    EACH (leaf, state->leaves)
        emit(out, "ldarg state\n%sldind %s\n" PRINT_NUMBER, leaf.address, leaf.is_reference ? READ_NODE : "");
    emit(out, "}");
}

// Declares somewhere for a value to live. Returns code for its address, and adds to `setup` what makes it.
static const char *declare_home(Writer *out, const State *state, Text *setup) {
    const char *type = state->type;
    unsigned number = state->number;
    switch (below(out, 4)) {
    case 0:
        emit(out, ".field static %s[] home%u", type, number);
        text_print(setup, "ldc.i4 3 newarr %1$s stsfld %1$s[] home%2$u\n", type, number);
        return spell(out, "ldsfld %1$s[] home%2$u ldc.i4 $(0|1|2) ldelema %1$s", type, number);
    case 1:
        emit(out, ".field static object home%u", number);
        text_print(setup, "ldc.i4 1 newarr %1$s ldc.i4 0 ldelem %1$s box %1$s stsfld object home%2$u\n", type,
                   number);
        return spell(out, "ldsfld object home%u unbox %s", number, type);
    default:
        emit(out, ".field static %s home%u", type, number);
        return spell(out, "ldsflda %s home%u", type, number);
    }
}

// Changes a few numbers of the saved copy, which invites the optimiser to split it there.
static void write_tweaks(Writer *out, const State *state) {
    assert(state->leaves.count >= 2);
    for (unsigned count = below(out, 4); count > 0; count--) {
        unsigned reach = one_in(out, 2) ? 2 : state->leaves.count;
        Leaf leaf = state->leaves.items[below(out, reach)];
        if (leaf.is_reference) continue;
        emit(out, "ldloca saved\n%sdup ldind", leaf.address);
        emit(out, "ldc.i4 1 conv.%1$s add conv.%1$s\nstind", leaf.number.suffix);
    }
}

static void write_detour(Writer *out, const State *state, const char *home) {
    const char *type = state->type;
    emit(out, ".method static %1$s relay(%1$s state) $(|noinlining) { $(|" CHURN ") ldarg state }", type);

    emit(out, ".method static void detour%u() noinlining { .locals (%s saved)", state->number, type);
    emit(out, "$(%1$s\nldobj %2$s\nstloc saved|ldloca saved\n%1$s\ncpobj %2$s)", home, type);
    emit(out, "%1$s\n$(initobj %2$s|ldc.i8 500 call void fill(%2$s&, int64))", home, type);
    if (one_in(out, 3)) write_tweaks(out, state);
    emit(out, CHURN);
    write_tweaks(out, state);
    if (one_in(out, 4)) emit(out, "ldloc saved\ncall %1$s relay(%1$s)\nstloc saved", type);
    emit(out, "%s\nldloc saved\nstobj %s\n}", home, type);
}

void write_values(Writer *out) {
    declare_heap(out);
    declare_churn(out, "ldc.i8 -7 " MAKE_NODE, 40);
    Text steps = {.arena = out->arena};
    if (one_in(out, 3)) text_print(&steps, "%s\n", declare_tail_call(out));

    for (unsigned i = 0; i < STATES; i++) {
        const char *name = spell(out, "State%u", i);
        State state = {.number = i, .type = spell(out, "valuetype %s", name)};
        declare_class(out, &state, name, "", ONE_OF(out, 3, 6, 9, 10, 12, 16));
        declare_fill_and_show(out, &state);
        const char *home = declare_home(out, &state, &steps);
        write_detour(out, &state, home);

        // The first churn overwrites the copies of the references that `fill` left on the stack.
        text_print(&steps, "%s ldc.i8 %u call void fill(%s&, int64)\n", home, 20 * i, state.type);
        text_print(&steps, CHURN "\ncall void detour%u()\n", i);
        text_print(&steps, "%s call void show(%s&)\n", home, state.type);
    }

    begin_main(out);
    emit(out, "%s", text_string(&steps));
    end_main(out);
}
