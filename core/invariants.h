// Invariants are checked in every build: a compiler that goes on past a broken one writes wrong code.
#pragma once

#include <assert.h>

_Noreturn void fail_invariant(const char *file, int line, const char *what);

// For the `default` of a switch that handles every case which can arise, and the like.
#define UNREACHABLE(what) fail_invariant(__FILE__, __LINE__, what)
