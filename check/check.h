// The checker: turns definitions into instances, and verifies bodies. It works on demand, so any class can be
// loaded, and any method verified, at any time. What it finds wrong goes to the program's diagnostics.
#pragma once

#include "model/subtyping.h"

typedef struct Checker Checker;

// The core library must have been read.
Checker *checker_new(Program *program);

// Checks every declaration and body of the program's text, used or not, and lists their instances.
void check_program(Checker *checker);
// The same for the binaries that were named, which are otherwise checked only as far as they are used.
void check_inputs(Checker *checker);
// Gives each of the program's methods that is never verified a `verified` body all the same, with its names
// resolved and its types found, so that it can be written out.
void type_unverified_methods(Checker *checker);
// Like check_program for the core library, which a program otherwise has checked only as far as it uses it.
void check_library(Checker *checker);

// Brings a class up to a stage.
void load_class(Checker *checker, Class *class, Stage stage);
// Lays a type out, with all that a test of subtyping could ask about. Every type that a body mentions is
// complete already.
void complete_type(Checker *checker, const Type *type);

// A complete class of the core library, which must exist.
Class *library_class(Checker *checker, const char *name);
// The same for a generic class with one type parameter.
Class *library_instance(Checker *checker, const char *name, Type *argument);
// The class that this one is nested in, with its own type parameters as arguments; or NULL.
Class *enclosing_class(Checker *checker, const Class *class);
// The class that holds an assembly's globals and its initialiser.
Class *globals_of(Checker *checker, const Assembly *assembly);
// The type that an entry of BilProgram.classes stands for.
Type *runtime_type(Checker *checker, BilClassName name);
// The generic interfaces that a vector of these elements has, beyond System.Array's own.
Classes vector_interfaces(Checker *checker, Type *element);
// The first method of that name, or NULL: for library members that have no overloads.
Method *method_named(Checker *checker, Class *class, const char *name);

// Readies a method to run: completes its types, and sets its `body` if it is written in IL. That body has no
// type parameters. `caller` is the method that needs it, if any. Returns false after an error.
bool prepare_method(Checker *checker, Method *method, const Method *caller);

// What a call of `method` runs for an object of this type. If the object's class leaves the choice open, that
// is a method which throws.
Method *find_implementation(Checker *checker, const Type *receiver, Method *method);
