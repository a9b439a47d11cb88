// IL text to the program model, and back.
#pragma once

#include "model/program.h"

// Adds one file's declarations to an assembly. An error inside a body marks that method as broken and leaves
// the rest fit to check. Returns false after any other error, since a lost declaration would cause false
// ones.
bool parse_source(Program *program, const Source *source, Assembly *assembly);

// Writes a checked program as standard IL, or reports what the CLR cannot express.
void emit_il(Program *program, const char *assembly_name, Text *output);
