// The routes by which a pointer can travel. routes.h explains the notation. A mutant leaves alone a line that
// has a brace, so the stores inside a handler have lines of their own.
#include "tests/generator/lifetimes/routes.h"

#define VARIABLES ".locals init (@type a#, @type b#, @type c#)\n"
#define CARRIERS ".locals init (" REF " a#, " REF " b#, " REF " c#)\n"
#define POINTER ".locals init (@T& p#)\n@holePointer stloc p#\n"
#define PAIR ".locals init (" REF " a#, valuetype Pair pair#)\n@hole stloc a#\n"
#define LEFT REF " Pair::left"
#define RIGHT REF " Pair::right"
// Puts the hole in a#, and bystanders in the others.
#define START "@hole stloc a#\n@old stloc b#\n@old stloc c#\n"
// Puts the hole in a#, and in b# what must be replaced before it is read.
#define START_YOUNG "@hole stloc a#\n@young stloc b#\n"
#define BEGIN_LOOP ".locals init (int32 i#) ldc.i4 0 stloc i# { ldloc i# ldc.i4 2 clt } {\n"
#define END_LOOP "ldloc i# ldc.i4 1 add stloc i# } while\n"

// clang-format off
static const Route in_variables[] = {
    // Loads
    {SHAPE_POINTER, .code = "@holeCarrier ldfld " CELL},
    {SHAPE_POINTER, .code = CARRIERS "@holeCarrier stloc a#\nldloca a#\nldfld " CELL},
    {SHAPE_CARRIER, .code = CARRIERS "@hole stloc a#\nldloca a#\nldobj Ref"},

    // Stores that replace
    {SHAPE_EITHER, .code = VARIABLES START_YOUNG "ldloc a#\nstloc b#" OR "pop\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS POINTER
        "@young stloc a#\nldloca a#" OR "ldloca b#\nldloc p#\nstfld " CELL "\nldloc a#"},
    {SHAPE_CARRIER, .code = CARRIERS START_YOUNG
        "ldloca b#" OR "ldloca c#\n$(ldloca a# cpobj Ref|ldloc a# stobj Ref)\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START_YOUNG
        "ldloca b# initobj Ref\nldloca a# ldloca b# call void swap(" REF "&, " REF "&)\nldloc b#"},

    // One cell of two
    {SHAPE_CARRIER, .code = PAIR
        "ldloca pair# ldloc a# stfld " LEFT "\nldloca pair# @young stfld " RIGHT "\n"
        "ldloca pair#\nldfld " LEFT OR "ldfld " RIGHT},
    {SHAPE_CARRIER, .code = PAIR
        "ldloca pair# ldflda " RIGHT "\nldloc a# stobj Ref\nldloca pair# @old stfld " LEFT "\n"
        "$(ldloc|ldloca) pair#\nldfld " RIGHT},

    // Joins, on the stack and in a variable
    {SHAPE_EITHER, .code = "@hole " ZERO "brfalse L#\npop @old L#:"},
    {SHAPE_EITHER, .code = VARIABLES START "ldloc b#\n" ZERO "brtrue L#\npop ldloc a#\nL#:"},
    {SHAPE_EITHER, .code = VARIABLES START ZERO "brtrue L#\nldloc a# stloc b#\nL#:\nldloc b#"},
    {SHAPE_EITHER, .code = VARIABLES START ZERO "brfalse L#\nldloc b# stloc a#\nL#:\nldloc a#"},

    // Loops that take two turns to deliver
    {SHAPE_EITHER, .code = VARIABLES START BEGIN_LOOP
        "ldloc b# stloc c#\nldloc a# stloc b#\n" END_LOOP "ldloc c#"},
    {SHAPE_CARRIER, .code = CARRIERS START ".locals init (" REF "& to#)\nldloca b# stloc to#\n" BEGIN_LOOP
        "ldloc to# ldloc a# stobj Ref\nldloca c# stloc to#\n" END_LOOP "ldloc c#"},

    // Stores through a pointer that may be to either of two carriers: one that hits, and one that misses
    {SHAPE_CARRIER, .code = CARRIERS START
        "ldloca b#\n" ZERO "brfalse L#\npop ldloca c#\nL#:\nldloc a# stobj Ref\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START
        "ldloca a#\n" ZERO "brtrue L#\npop ldloca b#\nL#:\n$(ldloc c# stobj Ref|initobj Ref)\nldloc a#"},

    // A pointer of any age may go down
    {SHAPE_EITHER, .code = "@any call void use(@T&)\n@hole"},
};
const Routes local_routes = {in_variables, COUNT_OF(in_variables)};

#define CATCH "leave L# } catch object { pop leave L# } L#:\n"
#define FILTER(code) "} filter { pop\n" code "ldc.i4 1 endfilter } { pop leave L# } L#:\n"
#define FINALLY(code) "} finally {\n" code "endfinally }\n"
#define A_TO_B "ldloc a# stloc b#\n"
#define B_TO_C "ldloc b# stloc c#\n"
#define COPY_ON_FAILING "call void copyOnFailing(" REF "&, " REF "&)\n"

static const Route in_handlers[] = {
    // A handler sees what was there in the middle of its try block, and what an inner handler has stored
    {SHAPE_EITHER, .code = VARIABLES START ".try {\n" A_TO_B FAIL "ldloc c# stloc b#\n" CATCH "ldloc b#"},
    {SHAPE_EITHER, .code = VARIABLES START
        ".try { .try {\n" A_TO_B FAIL "@old stloc b#\n"
        "leave L# } $(fault|finally) {\n" B_TO_C "endfinally }\n" CATCH "ldloc c#"},

    // A finally handler runs on the way out
    {SHAPE_EITHER, .code = VARIABLES START ".try { leave L# " FINALLY(A_TO_B) "L#:\nldloc b#"},
    {SHAPE_EITHER, .code = VARIABLES START
        ".try { .try { leave L# " FINALLY(A_TO_B) FINALLY(B_TO_C) "L#:\nldloc c#"},
    {SHAPE_EITHER, .code = VARIABLES START
        ".try { .try {\n" FAIL "leave L# } catch object { pop\n" A_TO_B "leave L# }\n" FINALLY(B_TO_C)
        "L#:\nldloc c#"},
    {SHAPE_CARRIER, .code = CARRIERS START
        ".try { leave L# " FINALLY("ldloca b# ldloc a# call instance void Ref::set(" REF ")\n")
        "L#:\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START ".locals init (" REF "& to#)\nldloca c# stloc to#\n"
        ".try { leave L# " FINALLY("ldloca b# stloc to#\n") "L#:\nldloc to# ldloc a# stobj Ref\nldloc b#"},

    // A filter runs before the finally handlers inside its try block, and those of callees
    {SHAPE_EITHER, .code = VARIABLES START
        ".try { .try {\n" FAIL "leave L# " FINALLY(B_TO_C) FILTER(A_TO_B) "ldloc c#"},
    {SHAPE_CARRIER, .code = CARRIERS START
        ".try {\nldloca c# ldloca b# " COPY_ON_FAILING "leave L# " FILTER(A_TO_B) "ldloc c#"},
    {SHAPE_CARRIER, .code = CARRIERS START
        ".try {\nldloca b# call " REF " readBack(" REF "&)\nstloc c#\nleave L# " FILTER(A_TO_B) "ldloc c#"},

    // A callee that throws may have stored, or not
    {SHAPE_CARRIER, .code = CARRIERS START
        ".try {\nldloca a# call void failToFill(" REF "&)\n" CATCH "ldloc a#"},
    {SHAPE_CARRIER, .code = CARRIERS START ".try {\nldloca b# ldloca a# " COPY_ON_FAILING CATCH "ldloc b#"},
};
const Routes handler_routes = {in_handlers, COUNT_OF(in_handlers)};

#define SECOND "$(call " REF "& second(" REF "&, " REF "&)|call !!0& either<" REF ">(!!0&, !!0&))\n"
#define STORE "$(stobj Ref|call instance void Ref::set(" REF ")|call void assign<" REF ">(!!0&, !!0))\n"
#define SLOT "valuetype Slot`1<@T>"
#define WRAPPER "valuetype Wrapper`1<" REF ">"

static const Route through_library[] = {
    // Results
    {SHAPE_CARRIER, .code = "@holePointer " NEW_REF},
    {SHAPE_POINTER, .code = "@hole call !!0& same<@T>(!!0&)"},
    {SHAPE_CARRIER, .code = "@hole call !!0 copy<" REF ">(!!0)"},
    {SHAPE_POINTER, .code = "@holeCarrier call @T& open<" REF ">(!!0)"},
    {SHAPE_POINTER, .code = CARRIERS "@holeCarrier stloc a#\nldloca a#\n"
        "$(call instance @T& Ref::get()|constrained. Ref callvirt instance @T& IHolder::get())"},

    // Generic carriers
    {SHAPE_POINTER, .code = "@hole newobj instance void " SLOT "::.ctor(!0&)\nldfld !0& " SLOT "::cell"},
    {SHAPE_CARRIER, .code = "@hole newobj instance void " WRAPPER "::.ctor(!0)\nldfld !0 " WRAPPER "::inner"},

    // Stores by a callee
    {SHAPE_CARRIER, .code = CARRIERS POINTER
        "@young stloc a#\nldloca a#" OR "ldloca b#\nldloc p#\ncall instance void Ref::.ctor(@T&)\nldloc a#"},
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca b# ldloc a#\n" STORE "ldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START
        "ldloca a# ldloca b#\ncall void swap(" REF "&, " REF "&)\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca a# @young call void peek(" REF "&, " REF ")\nldloc a#"},

    // What a callee stores behind one argument, it can read behind another
    {SHAPE_CARRIER, .code = CARRIERS POINTER
        "ldloca a# ldloc p# ldloca a# ldloca b#\n"
        "call void fillAndCopy(" REF "&, @T&, " REF "&, " REF "&)\nldloc b#"},

    // A result that points to a carrier: a load, stores that hit, and stores that miss
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca b# ldloca a#\n" SECOND "ldobj Ref"},
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca c# ldloca b#\n" SECOND "ldloc a# stobj Ref\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START
        "ldloca b# call instance " REF "& Ref::self()\nldloc a# stobj Ref\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca a# ldloca b#\n" SECOND "ldloc c# stobj Ref\nldloc a#"},
    {SHAPE_CARRIER, .code = PAIR
        "ldloca pair# ldloc a# stfld " LEFT "\nldloca pair# call " REF "& rightOf(valuetype Pair&)\n"
        "@old stobj Ref\nldloca pair# ldfld " LEFT},
};
const Routes library_routes = {through_library, COUNT_OF(through_library)};

#define RESULT ".locals init (" REF " r#)\n"
#define FILLED RESULT "@arguments ldloca r#\n@call ldloc r#"
#define KEEP RESULT "@hole stloc r#\n"
#define INTO REF "& into"
#define INNER REF " Holder#::inner"

// These have a method of their own, whose frame the pointer must outlive.
static const Route leaving[] = {
    // As a result
    {SHAPE_EITHER, "@arguments @call", {AGE_RETURNABLE, "@hole", .result = "@type"}},
    {SHAPE_POINTER, "@arguments @call",
        {AGE_RETURNABLE, "@hole call !!0& same<@T>(!!0&)" OR "tail. call !!0& same<@T>(!!0&)",
         .result = "@type"}},

    // As a result that owes nothing to a scoped parameter
    {SHAPE_EITHER, "@arguments @call",
        {AGE_OUTER, "@hole", .result = "@type", .attributes = ".param [1] " SCOPED OR ""}},
    {SHAPE_POINTER, "@arguments @call",
        {AGE_OUTER, "@hole", .result = "@type", .attributes = ".param [1] " SCOPED OR "ldarg given ret"}},
    {SHAPE_CARRIER, "@arguments @young @call",
        {AGE_RETURNABLE, "@hole nop" OR "pop ldarg other", .result = "@type", .parameter = REF " other",
         .attributes = ".param [4] " SCOPED}},

    // Behind a parameter
    {SHAPE_CARRIER, FILLED, {AGE_OUTER, KEEP "ldarg into ldloc r#\n" STORE, .parameter = INTO}},
    {SHAPE_CARRIER, FILLED, {AGE_OUTER, POINTER "ldarg into ldloc p#\nstfld " CELL, .parameter = INTO}},
    {SHAPE_CARRIER, RESULT "@young stloc r#\n@arguments ldloca r#\n@call ldloc r#",
        {AGE_RETURNABLE, KEEP "ldarg into ldloc r#\nstobj Ref" OR "pop pop", .parameter = "[out] " INTO}},

    // Behind a parameter that has been through a call, while a younger pointer stays at home
    {SHAPE_CARRIER, FILLED,
        {AGE_OUTER, KEEP "ldarg into dup\n" SECOND "ldloc r#\nstobj Ref\n"
         "ldloca r#" OR "ldarg into\n@young " STORE, .parameter = INTO}},

    // Behind a result
    {SHAPE_CARRIER, RESULT "@arguments ldloca r#\n@call ldobj Ref",
        {AGE_OUTER, KEEP "ldarg into ldloc r#\nstobj Ref\nldarg into\nldarg into" OR "ldloca r#\n" SECOND,
         .result = REF "&", .parameter = INTO}},

    // In the receiver
    {SHAPE_CARRIER, "@arguments @call ldloc holder#\nldfld " INNER,
        {AGE_OUTER, KEEP "ldarg.0 ldloc r#\nstfld " INNER, .member = "fill"}},
    {SHAPE_CARRIER, "@arguments @call ldloca holder#\nldfld " INNER,
        {AGE_RETURNABLE, KEEP "ldarg.0 ldloc r#\nstfld " INNER, .member = ".ctor"}},
};
const Routes leaving_routes = {leaving, COUNT_OF(leaving)};
// clang-format on
