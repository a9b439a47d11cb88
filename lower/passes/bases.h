// The bases of the addresses in one function, which bases.c finds for keep_alive.c.
#pragma once

#include "lower/unit.h"

typedef struct {
    Unit *unit;
    Map computed;     // the phis and selects that may merge the results of arithmetic
    Values twins;     // one for each of those
    Map replacements; // from such a merge to its twin, and from a needless twin to its one value
} Bases;

Bases find_bases(Unit *unit, Value function);
// Whether the address, or a step on the way to it, might point outside its object.
bool may_hide_object(const Bases *bases, Value address);
Value base_of(const Bases *bases, Value address);
// After this, no more bases may be asked for.
void delete_unused_twins(const Bases *bases);
