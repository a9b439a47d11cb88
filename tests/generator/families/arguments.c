// Chains of methods with more arguments than there are registers, mostly in programs that have tail calls.
// Each method allocates, and then passes its arguments on to the next, in the same order or another. The last
// one prints them all.
//
// An argument is all that holds its object, and may be a pointer into the middle of it. So wherever the
// calling convention leaves an argument, the collector must look there, and must honour interior pointers.
#include "tests/generator/families/parts.h"

enum { CHAINS = 3, ARRAY_LENGTH = 8 };

typedef struct {
    const char *type;
    const char *make; // code that turns an int64 into one
    const char *read; // and back
    bool has_pointer;
} Cargo;

#define IN_ARRAY "call int64[] makeArray(int64) ldc.i4 $(0|3|7) ldelema int64"
#define IN_NODE MAKE_NODE " ldflda int64 Node::value"

static const Cargo cargoes[] = {
    {"int32", "conv.i4", "conv.i8", false},
    {"int64", "nop", "nop", false},
    {"float64", "conv.r8", "conv.i8", false},
    {"class Node", MAKE_NODE, READ_NODE, false},
    {"valuetype Wide", MAKE_NODE " call valuetype Wide widen(class Node)",
     "ldfld class Node Wide::node " READ_NODE, false},
    {"int64&", IN_ARRAY, "ldind.i8", true},
    {"int64&", IN_NODE, "ldind.i8", true},
    {"int64&", "box int64 unbox int64", "ldind.i8", true},
    {"valuetype Cursor", "$(" IN_ARRAY "|" IN_NODE ") ldc.i4 0 newobj void Cursor::.ctor(int64&, int32)",
     "ldfld int64& Cursor::at ldind.i8", true},
};

// Parameters keep their names all along a chain, wherever they stand.
typedef struct {
    Cargo cargo;
    unsigned name;
} Parameter;
typedef LIST(Parameter) Parameters;

static void declare_cargoes(Writer *out) {
    emit(out, ".class value Cursor { .field int64& at .field int32 spare }");
    emit(out, ".class value Wide { .field int32 a .field int32 b .field class Node node");
    for (unsigned i = between(out, 1, 8); i > 0; i--) emit(out, ".field int64 f%u", i);
    emit(out, "}");
    emit(out, ".method static valuetype Wide widen(class Node node) { .locals (valuetype Wide wide)");
    emit(out, "ldloca wide ldarg node stfld class Node Wide::node ldloc wide }");

    emit(out, ".method static int64[] makeArray(int64 number) noinlining { .locals (int64[] a, int32 i)");
    emit(out, "ldc.i4 %d newarr int64 stloc a", ARRAY_LENGTH);
    begin_count(out, "i", constant(out, ARRAY_LENGTH));
    emit(out, "ldloc a ldloc i ldarg number stelem.i8");
    end_count(out, "i");
    emit(out, "ldloc a }");
}

static const char *signature_of(Writer *out, Parameters parameters, unsigned chain, unsigned link) {
    Text list = {.arena = out->arena};
    EACH (parameter, parameters)
        append_item(&list, spell(out, "%s p%u", parameter.cargo.type, parameter.name));
    return spell(out, "void chain%u_%u(%s)", chain, link, text_string(&list));
}

static void swap_two(Writer *out, Parameters parameters) {
    Parameter *first = &PICK(out, parameters);
    Parameter *second = &PICK(out, parameters);
    Parameter kept = *first;
    *first = *second;
    *second = kept;
}

// Either in line, where the optimiser knows that the arguments' memory is left alone, or behind a call.
static void write_allocations(Writer *out) {
    if (one_in(out, 4))
        emit(out, CHURN);
    else
        write_decoys(out, spell(out, "ldc.i4 $(%d|%d|0) newarr int64", ARRAY_LENGTH, ARRAY_LENGTH), 50);
}

static void write_links(Writer *out, Parameters parameters, unsigned chain, bool may_jump) {
    unsigned last = between(out, 1, 3);
    for (unsigned link = 0; link < last; link++) {
        emit(out, ".method static %s noinlining {", signature_of(out, parameters, chain, link));
        emit(out, ".locals (int32 decoy)");
        write_allocations(out);
        if (one_in(out, 2)) swap_two(out, parameters);
        EACH (parameter, parameters) emit(out, "ldarg p%u", parameter.name);
        const char *callee = signature_of(out, parameters, chain, link + 1);
        emit(out, "%scall %s\nret }", may_jump ? "$(tail. |tail. |)" : "", callee);
    }

    emit(out, ".method static %s noinlining {", signature_of(out, parameters, chain, last));
    EACH (parameter, parameters)
        emit(out, "ldarg p%u\n%s\n" PRINT_NUMBER, parameter.name, parameter.cargo.read);
    emit(out, "ldsfld object decoys call void System.GC::KeepAlive(object) }");
}

static void write_chain(Writer *out, unsigned chain, bool has_tail_calls) {
    // No tail call may pass a pointer.
    bool may_jump = has_tail_calls && one_in(out, 4);
    Parameters parameters = {0};
    for (unsigned count = between(out, 5, 14); parameters.count < count;) {
        Cargo cargo = PICK_IN_ARRAY(out, cargoes);
        if (!may_jump || !cargo.has_pointer) PUSH(out->arena, parameters, {cargo, parameters.count});
    }

    emit(out, ".method static void start%u(int64 first) $(|noinlining) {", chain);
    EACH (parameter, parameters)
        emit(out, "ldarg first ldc.i8 %u add\n%s", parameter.name, parameter.cargo.make);
    emit(out, "call %s\n}", signature_of(out, parameters, chain, 0));
    write_links(out, parameters, chain, may_jump);
}

void write_arguments(Writer *out) {
    bool has_tail_calls = !one_in(out, 4);
    const char *tail_call = has_tail_calls ? declare_tail_call(out) : "";
    declare_heap(out);
    declare_cargoes(out);
    declare_churn(out, "ldc.i8 -7 call int64[] makeArray(int64)", 30);
    for (unsigned chain = 0; chain < CHAINS; chain++) write_chain(out, chain, has_tail_calls);

    begin_main(out);
    emit(out, "%s", tail_call);
    for (unsigned chain = 0; chain < CHAINS; chain++)
        emit(out, "%s conv.i8\ncall void start%u(int64)", opaque(out, (int)(100 * chain + 1)), chain);
    end_main(out);
}
