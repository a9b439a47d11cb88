// For the tests that need .NET's SDK or Mono's tools.
#pragma once

#include "tests/support/fixture.h"

// Skips the test if there is no such command, unless BILCC_TESTS_NEED_DOTNET is set: then the test fails.
void need_command(const char *name);
// Compiles C# to an assembly in the scratch folder, and returns its name. The rest are files and options.
#define CSC(output, ...) compile_csharp(COMMAND(csc_path, output, __VA_ARGS__))
extern const char csc_path[];
const char *compile_csharp(const char *const *command);
