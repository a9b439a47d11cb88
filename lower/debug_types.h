// IL's types, as a debugger sees them.
#pragma once

#include "lower/unit.h"

#include <llvm-c/DebugInfo.h>

typedef LLVMMetadataRef Node;
typedef struct TypeNodes TypeNodes;

TypeNodes *begin_type_nodes(Unit *unit, LLVMDIBuilderRef builder, Node file);
// NULL for void.
Node type_node(TypeNodes *nodes, Type *type);
void finish_type_nodes(TypeNodes *nodes);
