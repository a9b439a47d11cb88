// Small edits to a program's text.
#pragma once

#include "core/arena.h"

const char *edit_a_line(Arena *arena, const char *text, uint64_t seed);
