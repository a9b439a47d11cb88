// Binary assemblies to definitions, on demand. Opening a file reads only the names of its classes. A class is
// read when it is first looked for, and a body when it is first checked.
//
// Damage is found when the damaged part is read. It is reported once, and ends all other reporting.
#pragma once

#include "model/program.h"

// Whether a file is meant as an assembly, rather than as text.
bool is_binary_file(const char *bytes, size_t length);
// Adds an input to the program. Its bytes must outlive the program. Returns NULL after an error.
Assembly *add_input_assembly(Program *program, const char *path, const void *bytes, size_t size);
// Makes the .NET in this folder the program's library, or else the installed one if `folder` is NULL.
bool use_framework(Program *program, const char *folder);

// Looks among the inputs, beside them, and then in the framework. Reports nothing if there is none.
Assembly *find_assembly(Program *program, Name name);
// The class that an assembly, binary or not, defines or forwards under this name; or NULL.
const ClassDef *find_class(Program *program, const Assembly *assembly, Name name);
// Fills in the assembly's lists of classes and methods.
void read_all_classes(const Assembly *assembly);
// Fills in a method's locals, code and clauses, unless it has them. Returns false after an error.
bool read_body(const MethodDef *method);
// A string from the assembly's embedded `.resources`, or NULL.
const StringLiteral *resource_string(const Assembly *assembly, const StringLiteral *key);

// What a position in an assembly stands for, such as "Program::Main, IL_001c". Also finds its place in the
// source, if the assembly has symbols.
const char *describe_binary_position(const Program *program, Pos pos, Location *location);
