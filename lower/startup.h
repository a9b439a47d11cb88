// Where a compiled program starts.
#pragma once

#include "lower/unit.h"

// Defines `main`, which asks for everything else.
void define_startup(Unit *unit);
