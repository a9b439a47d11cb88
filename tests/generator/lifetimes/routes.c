// The routes that stay in one frame, though they may call the library. routes.h explains the notation.
#include "tests/generator/lifetimes/routes.h"

#define VARIABLES ".locals init (@type a#, @type b#, @type c#)\n"
#define CARRIERS ".locals init (" REF " a#, " REF " b#, " REF " c#)\n"
#define PAIR ".locals init (" REF " a#, valuetype Pair pair#)\n"
#define LEFT REF " Pair::left\n"
#define RIGHT REF " Pair::right\n"
// Puts the hole in a#, and bystanders in the others.
#define START "@hole stloc a#\n@old stloc b#\n@old stloc c#\n"

static const Route in_variables[] = {
    // Loads
    {SHAPE_POINTER, .code = "@holeCarrier ldfld " CELL},
    {SHAPE_POINTER, .code = CARRIERS "@holeCarrier stloc a#\nldloca a#\nldfld " CELL},
    {SHAPE_CARRIER, .code = CARRIERS "@hole stloc a#\nldloca a#\nldobj Ref"},
    // Stores that replace
    {SHAPE_EITHER,
     .code = VARIABLES "@hole stloc a#\n@young stloc b#\nldloc a#\nstloc b#" OR "pop\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS "@holePointer .locals init (@T& p#) stloc p#\n@young stloc a#\n"
                                     "ldloca a#" OR "ldloca b#\nldloc p#\nstfld " CELL "\nldloc a#"},
    {SHAPE_CARRIER, .code = CARRIERS "@hole stloc a#\n@young stloc b#\nldloca b#" OR "ldloca c#\n"
                                     "$(ldloca a# cpobj Ref|ldloc a# stobj Ref)\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS "@hole stloc a#\n@young stloc b#\nldloca b# initobj Ref\n"
                                     "ldloca a# ldloca b# call void swap(" REF "&, " REF "&)\nldloc b#"},
    // One cell of two
    {SHAPE_CARRIER, .code = PAIR "@hole stloc a#\nldloca pair# ldloc a# stfld " LEFT
                                 "ldloca pair# @young stfld " RIGHT "ldloca pair#\nldfld " REF
                                 " Pair::left" OR "ldfld " RIGHT},
    {SHAPE_CARRIER, .code = PAIR "@hole stloc a#\nldloca pair# ldflda " RIGHT "ldloc a# stobj Ref\n"
                                 "ldloca pair# @old stfld " LEFT "$(ldloc|ldloca) pair#\nldfld " RIGHT},
    // Joins, on the stack and in a variable
    {SHAPE_EITHER, .code = "@hole " ZERO "brfalse L#\npop @old L#:"},
    {SHAPE_EITHER, .code = VARIABLES START "ldloc b#\n" ZERO "brtrue L#\npop ldloc a#\nL#:"},
    {SHAPE_EITHER, .code = VARIABLES START ZERO "brtrue L#\nldloc a# stloc b#\nL#:\nldloc b#"},
    {SHAPE_EITHER, .code = VARIABLES START ZERO "brfalse L#\nldloc b# stloc a#\nL#:\nldloc a#"},
    // A loop that takes two turns to deliver
    {SHAPE_EITHER, .code =
                       VARIABLES START ".locals init (int32 i#) ldc.i4 0 stloc i# L#: { }\n"
                                       "ldloc b# stloc c#\nldloc a# stloc b#\n"
                                       "{ } ldloc i# ldc.i4 1 add dup stloc i# ldc.i4 2 blt L#\nldloc c#"},
    // Stores through a pointer that may be to either of two carriers: one that hits, and one that misses
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca b#\n" ZERO "brfalse L#\npop ldloca c#\nL#:\n"
                                           "ldloc a# stobj Ref\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca a#\n" ZERO "brtrue L#\npop ldloca b#\nL#:\n"
                                           "$(ldloc c# stobj Ref|initobj Ref)\nldloc a#"},
    // A pointer of any age may go down
    {SHAPE_EITHER, .code = "@any call void use(@T&)\n@hole"},
};
const Routes local_routes = {in_variables, COUNT_OF(in_variables)};

#define CATCH "leave L# } catch object { pop leave L# } L#:\n"
#define ACCEPT "ldc.i4 1 endfilter } { pop leave L# } L#:\n"

static const Route in_handlers[] = {
    // A handler sees what was there in the middle of its try block
    {SHAPE_EITHER,
     .code = VARIABLES START ".try {\nldloc a# stloc b#\n" FAIL "ldloc c# stloc b#\n" CATCH "ldloc b#"},
    {SHAPE_EITHER, .code = VARIABLES START
                   ".try { .try {\nldloc a# stloc b#\n" FAIL "@old stloc b#\n"
                   "leave L# } $(fault|finally) {\nldloc b# stloc c#\nendfinally }\n" CATCH "ldloc c#"},
    // A finally handler runs on the way out
    {SHAPE_EITHER,
     .code = VARIABLES START ".try { leave L# } finally {\nldloc a# stloc b#\nendfinally } L#:\nldloc b#"},
    {SHAPE_EITHER, .code =
                       VARIABLES START ".try { .try { leave L# } finally {\nldloc a# stloc b#\nendfinally }\n"
                                       "} finally {\nldloc b# stloc c#\nendfinally } L#:\nldloc c#"},
    {SHAPE_CARRIER, .code = CARRIERS START ".try { leave L# } finally {\n"
                                           "ldloca b# ldloc a# call instance void Ref::set(" REF ")\n"
                                           "endfinally } L#:\nldloc b#"},
    // A filter runs before the finally handlers inside its try block, and those of callees
    {SHAPE_EITHER, .code =
                       VARIABLES START ".try { .try {\n" FAIL "leave L# } finally {\nldloc b# stloc c#\n"
                                       "endfinally } } filter { pop\nldloc a# stloc b#\n" ACCEPT "ldloc c#"},
    {SHAPE_CARRIER, .code = CARRIERS START ".try {\nldloca c# ldloca b# call void copyOnFailing(" REF
                                           "&, " REF "&)\n"
                                           "leave L# } filter { pop\nldloc a# stloc b#\n" ACCEPT "ldloc c#"},
    // A callee that throws may have stored, or not
    {SHAPE_CARRIER,
     .code = CARRIERS START ".try {\nldloca a# call void failToFill(" REF "&)\n" CATCH "ldloc a#"},
    {SHAPE_CARRIER, .code = CARRIERS START ".try {\nldloca b# ldloca a# call void copyOnFailing(" REF
                                           "&, " REF "&)\n" CATCH "ldloc b#"},
};
const Routes handler_routes = {in_handlers, COUNT_OF(in_handlers)};

#define SECOND "$(call " REF "& second(" REF "&, " REF "&)|call !!0& either<" REF ">(!!0&, !!0&))\n"
#define POINTER ".locals init (@T& p#)\n@holePointer stloc p#\n"

static const Route through_library[] = {
    // Results
    {SHAPE_CARRIER, .code = "@holePointer " NEW_REF},
    {SHAPE_POINTER, .code = "@hole call !!0& same<@T>(!!0&)"},
    {SHAPE_CARRIER, .code = "@hole call !!0 copy<" REF ">(!!0)"},
    {SHAPE_POINTER, .code = CARRIERS
                    "@holeCarrier stloc a#\nldloca a#\n"
                    "$(call instance @T& Ref::get()|constrained. Ref callvirt instance @T& IHolder::get())"},
    {SHAPE_POINTER, .code = "@holeCarrier call @T& open<" REF ">(!!0)"},
    {SHAPE_POINTER, .code = "@hole newobj instance void valuetype Slot`1<@T>::.ctor(!0&)\n"
                            "ldfld !0& valuetype Slot`1<@T>::cell"},
    // Stores by a callee
    {SHAPE_CARRIER, .code = CARRIERS POINTER "@young stloc a#\nldloca a#" OR "ldloca b#\nldloc p#\n"
                                             "call instance void Ref::.ctor(@T&)\nldloc a#"},
    {SHAPE_CARRIER,
     .code = CARRIERS START "ldloca b# ldloc a#\ncall instance void Ref::set(" REF ")\nldloc b#"},
    {SHAPE_CARRIER,
     .code = CARRIERS START "ldloca a# ldloca b#\ncall void swap(" REF "&, " REF "&)\nldloc b#"},
    {SHAPE_CARRIER,
     .code = CARRIERS START "ldloca b# ldloc a#\ncall void assign<" REF ">(!!0&, !!0)\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca a# @young call void peek(" REF "&, " REF ")\nldloc a#"},
    // What a callee stores behind one argument, it can read behind another
    {SHAPE_CARRIER, .code = CARRIERS POINTER "ldloca a# ldloc p# ldloca a# ldloca b#\n"
                                             "call void fillAndCopy(" REF "&, @T&, " REF "&, " REF
                                             "&)\nldloc b#"},
    // A result that points to a carrier: a load, a store that hits, and one that misses
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca b# ldloca a#\n" SECOND "ldobj Ref"},
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca c# ldloca b#\n" SECOND "ldloc a# stobj Ref\nldloc b#"},
    {SHAPE_CARRIER, .code = CARRIERS START "ldloca a# ldloca b#\n" SECOND "ldloc c# stobj Ref\nldloc a#"},
    {SHAPE_CARRIER,
     .code = CARRIERS START "ldloca b# call instance " REF "& Ref::self()\nldloc a# stobj Ref\nldloc b#"},
    {SHAPE_CARRIER, .code = PAIR "@hole stloc a#\nldloca pair# ldloc a# stfld " LEFT "ldloca pair#\n"
                                 "call " REF
                                 "& rightOf(valuetype Pair&)\n@old stobj Ref\nldloca pair# ldfld " LEFT},
};
const Routes library_routes = {through_library, COUNT_OF(through_library)};

#define RESULT ".locals init (" REF " r#)\n"
#define FILLED RESULT "@arguments ldloca r#\n@call ldloc r#"
#define KEEP RESULT "@hole stloc r#\n"
#define STORE "$(stobj Ref|call instance void Ref::set(" REF ")|call void assign<" REF ">(!!0&, !!0))\n"
#define INNER REF " Holder#::inner\n"

// These have a method of their own, whose frame the pointer must outlive.
static const Route leaving[] = {
    // As a result
    {SHAPE_EITHER, .code = "@arguments @call", .callee = {"@type", .body = "@hole", .needs = AGE_RETURNABLE}},
    {SHAPE_POINTER, .code = "@arguments @call",
     .callee = {"@type", .body = "@hole call !!0& same<@T>(!!0&)" OR "tail. call !!0& same<@T>(!!0&)",
                .needs = AGE_RETURNABLE}},
    // As a result that owes nothing to a scoped parameter
    {SHAPE_EITHER, .code = "@arguments @call",
     .callee = {"@type", .attributes = ".param [1] " SCOPED OR "", .body = "@hole", .needs = AGE_OUTER}},
    {SHAPE_POINTER, .code = "@arguments @call",
     .callee = {"@type", .attributes = ".param [1] " SCOPED OR "ldarg given ret", .body = "@hole",
                .needs = AGE_OUTER}},
    {SHAPE_CARRIER, .code = "@arguments @young @call",
     .callee = {"@type", REF " other", .attributes = ".param [4] " SCOPED,
                .body = "@hole nop" OR "pop ldarg other", .needs = AGE_RETURNABLE}},
    // Behind a parameter
    {SHAPE_CARRIER, .code = FILLED,
     .callee = {.parameter = REF "& into", .body = KEEP "ldarg into ldloc r#\n" STORE, .needs = AGE_OUTER}},
    {SHAPE_CARRIER, .code = FILLED,
     .callee = {.parameter = REF "& into",
                .body = POINTER "ldarg into ldloc p#\nstfld " CELL,
                .needs = AGE_OUTER}},
    {SHAPE_CARRIER, .code = FILLED,
     .callee = {.parameter = "[out] " REF "& into",
                .body = KEEP "ldarg into ldloc r#\nstobj Ref",
                .needs = AGE_RETURNABLE}},
    // Behind a parameter that has been through a call, with a pointer that stays at home
    {SHAPE_CARRIER, .code = FILLED,
     .callee = {.parameter = REF "& into",
                .body = KEEP ".locals init (" REF " s#)\nldloca s#" OR "ldarg into\n@young " STORE
                             "ldarg into dup\n" SECOND "ldloc r#\nstobj Ref",
                .needs = AGE_OUTER}},
    // Behind a result
    {SHAPE_CARRIER, .code = RESULT "@arguments ldloca r#\n@call ldobj Ref",
     .callee = {REF "&", REF "& into",
                .body = KEEP "ldarg into ldloc r#\nstobj Ref\nldarg into\nldarg into" OR "ldloca r#\n" SECOND,
                .needs = AGE_OUTER}},
    // In the receiver
    {SHAPE_CARRIER, .code = "@arguments @call ldloc holder#\nldfld " INNER,
     .callee = {.member = "fill", .body = KEEP "ldarg.0 ldloc r#\nstfld " INNER, .needs = AGE_OUTER}},
    {SHAPE_CARRIER, .code = "@arguments @call ldloca holder#\nldfld " INNER,
     .callee = {.member = ".ctor", .body = KEEP "ldarg.0 ldloc r#\nstfld " INNER, .needs = AGE_RETURNABLE}},
};
const Routes leaving_routes = {leaving, COUNT_OF(leaving)};
