// A method's variables and basic blocks.
#pragma once

#include "lower/function.h"

void lower_body(Function *fn);
// Lowers the instructions from `start` up to `end`.
void lower_blocks(Function *fn, uint32_t start, uint32_t end);
// The block that starts at an instruction.
Block block_at(Function *fn, uint32_t index);
// The same, having left the operands where that block expects them.
Block edge_to(Function *fn, uint32_t target);
