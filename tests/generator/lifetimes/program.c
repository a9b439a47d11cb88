// Programs that pass pointers down, return them and store them, along random chains of the routes in
// routes.c.
//
// The generator does not work out ages as the verifier does. It goes the other way: each hole knows how old
// its pointer must be, and takes only sources that are old enough. Each source names a younger one as its
// alternative, for a mutant to take.
#include "tests/generator/lifetimes/routes.h"

#include <ctype.h>
#include <string.h>

enum { ERRANDS = 6, LONGEST_CHAIN = 4 };

// Where the pointer for a hole comes from: anywhere, or the caller's hole, by way of a parameter.
typedef enum { FROM_ANYWHERE, FROM_GIVEN, FROM_HELD } Origin;

typedef struct {
    Shape shape;
    Age needs;
    Origin origin;
    unsigned routes; // how many more the chain may have
} Hole;

// One use of a pattern.
typedef struct {
    Writer *out;
    Text *text; // of the method that is being written
    Number content;
    Hole hole;
    unsigned number;
    const Route *route;
    const char *call; // of the route's callee, once it is declared
} Use;

static void expand(Use *use, const char *pattern);

// Sources. Each is one line.

#define NEW_OWN "ldc.i4 0 @number newobj void Own::.ctor(int32, @T) "
#define NEW_BOX NEW_OWN "newobj void Box::.ctor(valuetype Own) "
#define LOCAL_SOURCE                                                                   \
    "$(ldloca own|ldarga number|ldloca owner ldflda @T Own::number|ldloca owner call " \
    "instance @T& Own::address())"
#define GIVEN_SOURCE "ldarg given"
#define HELD_SOURCE "$(ldarg|ldarga) held ldfld " CELL
#define OUTER_SOURCE                                                                            \
    "$(" HELD_SOURCE "|ldsflda @T global|@number call @T& $(element|jump)(@T)"                  \
    "|" NEW_OWN "box Own unbox Own ldflda @T Own::number|" NEW_BOX "call @T& inside(class Box)" \
    "|" NEW_BOX "callvirt instance @T& Box::address()"                                          \
    "|" NEW_BOX "ldflda valuetype Own Box::own ldflda @T Own::number)"

static const char *old_source(Hole hole) {
    if (hole.origin == FROM_GIVEN) return GIVEN_SOURCE;
    if (hole.origin == FROM_HELD) return HELD_SOURCE;
    switch (hole.needs) {
    case AGE_LOCAL: return "$(" LOCAL_SOURCE "|" LOCAL_SOURCE "|" OUTER_SOURCE ")";
    case AGE_RETURNABLE: return "$(" GIVEN_SOURCE "|" OUTER_SOURCE "|" OUTER_SOURCE ")";
    case AGE_OUTER: return OUTER_SOURCE;
    }
    UNREACHABLE("every age has sources");
}

static void write_source(Use *use, Shape shape, const char *source, const char *alternative) {
    expand(use, "\n");
    expand(use, source);
    if (alternative) {
        expand(use, OR);
        expand(use, alternative);
    }
    expand(use, shape == SHAPE_CARRIER ? "\n" NEW_REF : "\n");
}

static void write_old(Use *use, Hole hole, bool has_alternative) {
    const char *younger = hole.needs == AGE_OUTER ? "$(" GIVEN_SOURCE "|" LOCAL_SOURCE ")" : LOCAL_SOURCE;
    write_source(use, hole.shape, old_source(hole), has_alternative ? younger : NULL);
}

// A younger bystander seldom reaches the end of a chain, so few mutants are spent on them.
static void write_bystander(Use *use, Shape shape) {
    write_old(use, (Hole){.shape = shape, .needs = use->hole.needs}, one_in(use->out, 12));
}

// Holes

static const Route *pick_route(Writer *out, Shape shape) {
    const Routes *tables[] = {&local_routes, &handler_routes, &library_routes, &leaving_routes};
    for (;;) {
        const Routes *table = PICK_IN_ARRAY(out, tables);
        const Route *route = &table->items[below(out, table->count)];
        if (route->makes == SHAPE_EITHER || route->makes == shape) return route;
    }
}

static void fill(Use *outer, Hole hole) {
    if (!hole.routes) {
        write_old(outer, hole, true);
        return;
    }

    Use use = *outer;
    use.hole = hole;
    use.hole.routes--;
    use.number = new_label(use.out);
    use.route = pick_route(use.out, hole.shape);
    expand(&use, use.route->code);
    expand(&use, "\n");
}

static void fill_as(Use *use, Shape shape) {
    Hole hole = use->hole;
    hole.shape = shape;
    fill(use, hole);
}

// Methods

#define PARAMETERS "@T& given, " REF " held, @T number"
#define FRAME                                      \
    ".locals init (@T own, valuetype Own owner)\n" \
    "@number stloc own ldloca owner @number stfld @T Own::number\n"

// A way to declare a route's method and to call it. Only the body's own attributes keep their alternatives,
// so that a mutant can make it disagree with the declaration that its caller sees.
typedef struct {
    const char *declaration, *receiver, *call;
} Dispatch;

#define METHOD(name) "@result " name "(@parameters)"
#define VIRTUAL(name) ".method virtual instance " METHOD(name)
#define DECLARED(name) VIRTUAL(name) " {\n@attributes ldnull throw } }\n"
#define OVERRIDE(name) VIRTUAL(name) " {\n@body } }\n"
#define GLOBAL ".method static " METHOD("send#") " $(|noinlining) {\n@body }\n"
#define DELEGATE                                            \
    ".class sealed D# extends System.MulticastDelegate {\n" \
    ".method instance void .ctor(object target, native int code) runtime { }\n"

static const Dispatch dispatches[] = {
    {GLOBAL, "", "call " METHOD("send#")},
    {".class Base# { " DECLARED("send") ".class C# extends Base# { " OVERRIDE("send"),
     "newobj void C#::.ctor()", "callvirt instance " METHOD("Base#::send")},
    {".class interface I# { " DECLARED("send") ".class C# implements I# { " OVERRIDE("send"),
     "newobj void C#::.ctor()", "callvirt instance " METHOD("I#::send")},
    {".class interface I# { " DECLARED("send<U>") ".class value C# implements I# { " OVERRIDE("send<U>"),
     ".locals init (valuetype C# sender#) ldloca sender#",
     "constrained. C# callvirt instance " METHOD("I#::send<@T>")},
    {GLOBAL DELEGATE VIRTUAL("Invoke") " runtime {\n@attributes } }\n",
     "ldnull ldftn " METHOD("send#") "\nnewobj instance void D#::.ctor(object, native int)",
     "callvirt instance " METHOD("D#::Invoke")},
};

#define HOLDER ".class value Holder# {\n" BYREFLIKE "\n.field " REF " inner\n"
static const Dispatch to_member = {HOLDER ".method instance " METHOD("@member") " {\n@body } }\n",
                                   ".locals init (valuetype Holder# holder#) ldloca holder#",
                                   "call instance " METHOD("Holder#::@member")};

// Writes a whole declaration into the program, before the method that is still being written.
static void declare(const Use *use, const char *pattern) {
    Text text = {.arena = use->out->arena};
    Use apart = *use;
    apart.text = &text;
    expand(&apart, pattern);
    emit(use->out, "%s", text_string(&text));
}

// The chain goes on in the callee. It may end there, or come back through a parameter and go on here. A
// callee that needs an outer pointer can make no use of `given`, so that can point into this frame.
static void write_arguments_of_callee(Use *use) {
    Writer *out = use->out;
    assert(use->route && "only a route has a callee");
    const Callee *callee = &use->route->callee;
    bool takes_given = callee->needs != AGE_OUTER;
    Origin origin = takes_given && one_in(out, 2) ? FROM_GIVEN : FROM_HELD;
    if (use->hole.origin == FROM_ANYWHERE && one_in(out, 2)) origin = FROM_ANYWHERE;

    Use inner = *use;
    inner.hole.needs = callee->needs;
    inner.hole.origin = origin;
    if (origin != FROM_ANYWHERE) {
        inner.hole.routes = below(out, use->hole.routes + 1);
        use->hole.routes -= inner.hole.routes;
    }
    const Dispatch *dispatch = callee->member ? &to_member : &PICK_IN_ARRAY(out, dispatches);
    declare(&inner, dispatch->declaration);
    use->call = dispatch->call;

    if (origin == FROM_GIVEN) expand(use, ".locals init (@T& given#)\n@holePointer stloc given#\n");
    if (origin == FROM_HELD) expand(use, ".locals init (" REF " held#)\n@holeCarrier stloc held#\n");
    expand(use, dispatch->receiver);
    const char *bystander = takes_given ? "@oldPointer" : "@youngPointer";
    expand(use, origin == FROM_GIVEN ? "\nldloc given#\n" : bystander);
    expand(use, origin == FROM_HELD ? "ldloc held#\n" : "@oldCarrier");
    expand(use, "@number\n");
}

// Patterns

// Returns the pattern that a word stands for, or NULL if it is not that simple.
static const char *meaning_of(const Use *use, const char *word) {
    Writer *out = use->out;
    if (!strcmp(word, "T")) return use->content.name;
    if (!strcmp(word, "type")) return use->hole.shape == SHAPE_POINTER ? "@T&" : REF;
    if (!strcmp(word, "number"))
        return spell(out, "ldc.i4 %u conv.%s", between(out, 1, 99), use->content.suffix);
    if (!use->route) return NULL;

    const Callee *callee = &use->route->callee;
    const char *attributes = callee->attributes ? callee->attributes : "";
    if (!strcmp(word, "call")) return spell(out, "%s\n", use->call);
    if (!strcmp(word, "member")) return callee->member;
    if (!strcmp(word, "result")) return callee->result ? callee->result : "void";
    if (!strcmp(word, "parameters"))
        return callee->parameter ? spell(out, PARAMETERS ", %s", callee->parameter) : PARAMETERS;
    if (!strcmp(word, "attributes")) return spell(out, "%s\n", without_alternative(out->arena, attributes));
    if (!strcmp(word, "body")) return spell(out, "%s\n" FRAME "%s\nret", attributes, callee->body);
    return NULL;
}

static bool starts_with(const char *word, const char *start) { return !strncmp(word, start, strlen(start)); }

static void expand_word(Use *use, const char *word) {
    Shape shape = use->hole.shape;
    if (strstr(word, "Pointer")) shape = SHAPE_POINTER;
    if (strstr(word, "Carrier")) shape = SHAPE_CARRIER;

    const char *meaning = meaning_of(use, word);
    if (meaning)
        expand(use, meaning);
    else if (starts_with(word, "hole"))
        fill_as(use, shape);
    else if (starts_with(word, "old"))
        write_bystander(use, shape);
    else if (starts_with(word, "young"))
        write_source(use, shape, LOCAL_SOURCE, NULL);
    else if (!strcmp(word, "any"))
        fill(use, (Hole){SHAPE_POINTER, AGE_LOCAL, FROM_ANYWHERE, use->hole.routes});
    else if (!strcmp(word, "arguments"))
        write_arguments_of_callee(use);
    else
        UNREACHABLE("a pattern has only the words that routes.h and this file name");
}

static bool ends_a_line(const Text *text) { return text->bytes && text->bytes[text->length - 1] == '\n'; }

static void expand(Use *use, const char *pattern) {
    const char *at = spell(use->out, "%s", pattern);
    while (*at) {
        char next = *at++;
        if (next == '#') {
            text_print(use->text, "%u", use->number);
        } else if (next == '@') {
            const char *word = at;
            while (isalpha((unsigned char)*at)) at++;
            expand_word(use, arena_print(use->out->arena, "%.*s", (int)(at - word), word));
            // The word's code may end a line, and the next should not start with a space.
            if (*at == ' ' && ends_a_line(use->text)) at++;
        } else {
            text_append(use->text, &next, 1);
        }
    }
}

// Each errand returns a pointer, which its caller uses once the errand's frames are gone. The caller then
// prints its own numbers, which that may have changed.
void write_lifetimes(Writer *out) {
    Use use = {.out = out, .content = pick_number(out)};
    declare_heap(out);
    declare(&use, route_library);
    declare_churn(out, "ldloc decoy conv.i8 " MAKE_NODE, 4);

    for (use.number = 0; use.number < ERRANDS; use.number++) {
        use.hole = (Hole){ONE_OF(out, SHAPE_POINTER, SHAPE_CARRIER, SHAPE_CARRIER), .needs = AGE_RETURNABLE};
        use.hole.routes = between(out, 1, LONGEST_CHAIN);
        declare(&use, ".method static @type errand#(" PARAMETERS ") $(|noinlining) {\n" FRAME "@hole ret }");
        declare(&use, ".method static void run#(@T number) {\n" FRAME "@youngPointer @youngCarrier @number\n"
                      "call @type errand#(" PARAMETERS ")");
        if (use.hole.shape == SHAPE_CARRIER) declare(&use, "ldfld " CELL);
        declare(&use, "call void use(@T&)\nldloc own ldarg number add ldloc owner ldfld @T Own::number add\n"
                      "ldsfld @T global add " PRINT_NUMBER "\n}");
    }

    begin_main(out);
    for (use.number = 0; use.number < ERRANDS; use.number++) declare(&use, "@number call void run#(@T)");
    end_main(out);
}
