// bilcc's own passes over LLVM's IR. Each is explained in its file, and pipeline.c puts them in order.
#pragma once

#include "lower/unit.h"

#include <llvm-c/TargetMachine.h>

// Takes the module from how it was written to how it is emitted.
void run_pipeline(Unit *unit, LLVMTargetMachineRef machine);

void limit_inlining(Unit *unit);        // inlining.c
bool move_objects_to_stack(Unit *unit); // escape.c; returns whether any moved
void expand_header_reads(Unit *unit);   // ../headers.c
void expand_narrowings(Unit *unit);     // ../narrowing.c
void expand_allocations(Unit *unit);    // allocator.c
void protect_tail_calls(Unit *unit);    // tail_calls.c
void mark_call_sites(Unit *unit);       // sites.c
void keep_bases_alive(Unit *unit);      // keep_alive.c
void fence_landing_pads(Unit *unit);    // landing_pads.c

// recursion.c: marks the functions that may recurse, which then take in no callee with a larger frame than
// this.
void limit_recursive_frames(Unit *unit, unsigned most_inlined_bytes);
enum { RECURSIVE_VALUE_BYTES = 256, RECURSIVE_OBJECT_BYTES = 64 };
