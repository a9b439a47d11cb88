// Resolves names, checks the class hierarchy and verifies every method body.
#pragma once

#include "model/program.h"

// Completes the model, or adds errors to the program's diagnostics.
void check_program(Program *program);
// Does the same for the bodies of the core library, which only a program that is to run needs.
void check_library(Program *program);
