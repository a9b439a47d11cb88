// Small edits to a program's text.
#pragma once

#include "core/arena.h"

// A family can suggest an edit: a line `ldarg given // or: ldloca own` may become `ldloca own`.
#define OR " // or: "
const char *without_alternative(Arena *arena, const char *line);

const char *edit_a_line(Arena *arena, const char *text, uint64_t seed);
