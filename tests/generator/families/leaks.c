// Programs that carry a number out of a frame, and mutants that carry a pointer to it by the same route.
//
// In each errand, `send` takes the address of one of its own variables and makes a parcel. It hands the
// parcel over in one of the ways that confinement closes to pointers, and once its frame is gone, `receive`
// opens the parcel and prints the number. In the program itself, every parcel holds a copy. In a mutant, one
// holds the address, so the mutant would use a dangling pointer if it were accepted.
#include "tests/generator/families/parts.h"

// The parts of a route are patterns, in which @ stands for the parcel's type and # for the errand's number.
typedef struct {
    const char *declarations;
    const char *result, *parameter;  // of `send`, whose first parameter is the number
    const char *before, *after;      // in `send`, around the code that makes the parcel
    const char *prologue, *argument; // in `receive`, before and after the number that it passes
    const char *fetch;               // after the call, to bring the parcel to the stack
} Route;

#define KEEPER ".class Keeper# { .field @ kept }"
#define NEW_KEEPER "newobj void Keeper#::.ctor(@)"
#define SLOT ".class value Slot# { .field @ kept }"

static const Route routes[] = {
    // As a result
    {.result = "@"},
    {.declarations = ".method static @ relay#(@ parcel) { ldarg parcel }",
     .result = "@",
     .after = "call @ relay#(@)"},
    // Through a pointer
    {.parameter = "@&",
     .before = "ldarg 1",
     .after = "$(stind|stobj @)",
     .argument = ".locals (@ parcel) ldloca parcel",
     .fetch = "ldloc parcel"},
    {.parameter = "@&",
     .before = ".locals (@ parcel) ldarg 1",
     .after = "stloc parcel ldloca parcel cpobj @",
     .argument = ".locals (@ parcel) ldloca parcel",
     .fetch = "ldloc parcel"},
    {.declarations = SLOT,
     .parameter = "valuetype Slot#&",
     .before = "ldarg 1",
     .after = "stfld @ Slot#::kept",
     .argument = ".locals (valuetype Slot# slot) ldloca slot",
     .fetch = "ldloca slot ldfld @ Slot#::kept"},
    // In an object, returned or thrown
    {.declarations = KEEPER,
     .result = "class Keeper#",
     .after = NEW_KEEPER,
     .fetch = "ldfld @ Keeper#::kept"},
    {.declarations = KEEPER,
     .after = NEW_KEEPER " throw",
     .prologue = ".locals (class Keeper# keeper) .try {",
     .fetch = "leave on } catch Keeper# { stloc keeper leave on } on: ldloc keeper ldfld @ Keeper#::kept"},
    // In a static field
    {.declarations = ".field static @ kept#", .after = "stsfld @ kept#", .fetch = "ldsfld @ kept#"},
    // In an array
    {.result = "object",
     .before = "ldc.i4 1 newarr @ dup ldc.i4 0",
     .after = "stelem @",
     .fetch = "castclass @[] ldc.i4 0 ldelem @"},
    // In a box
    {.declarations = SLOT,
     .result = "object",
     .after = "newobj void Slot#::.ctor(@) box Slot#",
     .fetch = "unbox Slot# ldfld @ Slot#::kept"},
    // As the argument of a tail call
    {.after = "tail. call void open#(@) ret"},
    {.declarations =
         ".class Opener# { .method virtual void take(@ parcel) { ldarg parcel call void open#(@) } }",
     .before = "newobj void Opener#::.ctor()",
     .after = "tail. callvirt void Opener#::take(@) ret"},
};

typedef struct {
    unsigned number;
    Number content;
    unsigned wrappers; // how many value classes lie around the content
    bool leaks;
} Errand;

// The type of the content inside this many of its wrappers.
static const char *type_of(Writer *out, const Errand *errand, unsigned wrappers) {
    if (wrappers) return spell(out, "valuetype Wrapper%u_%u", errand->number, wrappers);
    return spell(out, "%s%s", errand->content.name, errand->leaks ? "&" : "");
}

// Fills in a pattern of a route, which may be NULL.
static const char *fill_in(Writer *out, const Errand *errand, const char *pattern) {
    Text text = {.arena = out->arena};
    for (const char *at = pattern; at && *at; at++) {
        if (*at == '@')
            text_print(&text, "%s", type_of(out, errand, errand->wrappers));
        else if (*at == '#')
            text_print(&text, "%u", errand->number);
        else
            text_append(&text, at, 1);
    }
    return text_string(&text);
}

static void declare_wrappers_and_open(Writer *out, const Errand *errand) {
    for (unsigned i = 1; i <= errand->wrappers; i++)
        emit(out, ".class value Wrapper%u_%u { .field %s inner .field int32 spare }", errand->number, i,
             type_of(out, errand, i - 1));

    emit(out, "%s", fill_in(out, errand, ".method static void open#(@ parcel) { ldarg parcel"));
    for (unsigned i = errand->wrappers; i > 0; i--)
        emit(out, "ldfld %s Wrapper%u_%u::inner", type_of(out, errand, i - 1), errand->number, i);
    emit(out, "%s\n" PRINT_NUMBER "\n}", errand->leaks ? "ldind" : "");
}

// Writes an address in the frame of `send`, which may pass through variables or meet one in the heap.
static void write_address(Writer *out, const Errand *errand) {
    const char *type = errand->content.name;
    switch (below(out, 3)) {
    case 0: emit(out, "ldarga number"); break;
    case 1: emit(out, ".locals (%s own)\nldarg number stloc own ldloca own", type); break;
    default:
        emit(out, ".locals (valuetype Own%u own)", errand->number);
        emit(out, "ldloca own ldflda %s Own%u::f0 dup ldarg number stind", type, errand->number);
        break;
    }

    if (one_in(out, 3)) emit(out, ".locals (%s& alias)\nstloc alias ldloc alias", type);
    if (one_in(out, 3)) {
        unsigned label = new_label(out);
        emit(out, "ldsfld int32 zero brfalse L%u", label);
        emit(out, "pop ldc.i4 1 newarr %1$s ldc.i4 0 ldelema %1$s\nL%2$u:", type, label);
    }
}

static void write_parcel(Writer *out, const Errand *errand) {
    write_address(out, errand);
    emit(out, "%s", errand->leaks ? "" : "ldind");
    for (unsigned i = 1; i <= errand->wrappers; i++)
        emit(out, "ldc.i4 0 newobj void Wrapper%u_%u::.ctor(%s, int32)", errand->number, i,
             type_of(out, errand, i - 1));
}

static void write_errand(Writer *out, const Errand *errand, const Route *route) {
    const char *type = errand->content.name;
    emit(out, ".class value Own%u { .field int32 spare .field %s f0 }", errand->number, type);
    emit(out, "%s", fill_in(out, errand, route->declarations));
    declare_wrappers_and_open(out, errand);

    Text parameters = {.arena = out->arena};
    append_item(&parameters, spell(out, "%s number", type));
    if (route->parameter) append_item(&parameters, fill_in(out, errand, route->parameter));
    const char *result = route->result ? fill_in(out, errand, route->result) : "void";
    const char *send = spell(out, "%s send%u(%s)", result, errand->number, text_string(&parameters));

    emit(out, ".method static %s $(|noinlining) {\n%s", send, fill_in(out, errand, route->before));
    write_parcel(out, errand);
    emit(out, "%s\n}", fill_in(out, errand, route->after));

    emit(out, ".method static void receive%u() {\n%s", errand->number, fill_in(out, errand, route->prologue));
    emit(out, "ldc.i4 %u conv.%s", between(out, 1, 99), errand->content.suffix);
    emit(out, "%s\ncall %s", fill_in(out, errand, route->argument), send);
    emit(out, "%s", fill_in(out, errand, route->fetch));
    if (route->result || route->fetch) emit(out, "%s", fill_in(out, errand, "call void open#(@)"));
    emit(out, "}");
}

// There is an errand for each route. The mutants take them in turn, each round with one more wrapper.
void write_leaks(Writer *out) {
    enum { ERRANDS = COUNT_OF(routes), MOST_WRAPPERS = 2 };
    unsigned round = out->mutant ? (out->mutant - 1) / ERRANDS : 0;
    unsigned leaking = (out->mutant + below(out, ERRANDS)) % ERRANDS;
    for (unsigned i = 0; i < ERRANDS; i++) {
        Errand errand = {.number = i, .leaks = out->mutant && i == leaking};
        errand.content = pick_number(out);
        errand.wrappers = below(out, MOST_WRAPPERS + 1);
        if (errand.leaks) errand.wrappers = (errand.wrappers + round) % (MOST_WRAPPERS + 1);
        write_errand(out, &errand, &routes[i]);
    }

    begin_main(out);
    for (unsigned i = 0; i < ERRANDS; i++) emit(out, "call void receive%u()", i);
    end_main(out);
}
