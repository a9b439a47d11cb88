// The routes by which a pointer travels in a `lifetimes` program.
//
// A route is a pattern of code that starts on an empty stack, and leaves there a pointer to a number, or a
// carrier that holds one. Its hole is filled by another route, and the last hole by a source: an address that
// is old enough for wherever the routes lead. At run time each route really delivers the pointer from its
// hole. So if a mutant takes a younger source, and the verifier loses track of its age on any route, it
// dangles.
//
// In a pattern, # is a number that makes names unique, and these words are replaced:
//
//     @T                                  the type of the program's numbers
//     @type                               @T& or the carrier Ref, whichever the route is to make
//     @hole, @holePointer, @holeCarrier   the hole: of that type, or of the type named
//     @old, @oldPointer, @oldCarrier      a bystander that is old enough
//     @young, @youngPointer, @youngCarrier   one that points into this frame, and must not leave it
//     @any                                a hole for a pointer of any age
//     @arguments, @call                   the first arguments of the route's own method, and its call
#pragma once

#include "tests/generator/families/parts.h"
#include "tests/generator/mutate.h"

typedef enum { AGE_LOCAL, AGE_RETURNABLE, AGE_OUTER } Age;
typedef enum { SHAPE_EITHER, SHAPE_POINTER, SHAPE_CARRIER } Shape;

// A method that a route declares for itself. Its parameters start `@T& given, Ref held, @T number`.
typedef struct {
    Age needs; // of the hole in the body
    const char *body;
    const char *result;     // void by default
    const char *parameter;  // a fourth, if any
    const char *attributes; // which a declaration and its override both have
    const char *member;     // its name, if it belongs to a carrier, Holder#, with the field `Ref inner`
} Callee;

typedef struct {
    Shape makes;
    const char *code;
    Callee callee;
} Route;

typedef struct {
    const Route *items;
    unsigned count;
} Routes;

extern const Routes local_routes, handler_routes, library_routes, leaving_routes;

// The classes and methods that patterns use, itself a pattern.
extern const char *const route_library;

#define REF "valuetype Ref"
#define CELL "@T& Ref::cell"
#define NEW_REF "newobj instance void Ref::.ctor(@T&)\n"
// Pushes zero, which neither the verifier nor the optimiser can know.
#define ZERO "ldsfld int32 zero "
#define FAIL "call void fail()\n"

#define ATTRIBUTE(name) ".custom instance void System." name "Attribute::.ctor() = (01 00 00 00)"
#define BYREFLIKE ATTRIBUTE("Runtime.CompilerServices.IsByRefLike")
#define SCOPED ATTRIBUTE("Runtime.CompilerServices.ScopedRef")
#define READ_ONLY ATTRIBUTE("Runtime.CompilerServices.IsReadOnly")
#define UNSCOPED ATTRIBUTE("Diagnostics.CodeAnalysis.UnscopedRef")
