// Finds the functions that may be on the stack many times at once, whose frames must therefore stay small.
//
// In the graph of calls, one extra node stands for every indirect call, and leads to each function whose
// address is taken. A node with no callers or no callees is on no cycle, so it can be removed, which may
// leave others like it. What remains in the end is every cycle, and the paths from one cycle to another.
#include "lower/attributes.h"
#include "lower/passes/passes.h"

typedef struct Node Node;
typedef LIST(Node *) Nodes;

struct Node {
    Nodes callers, callees;
    uint32_t callers_left, callees_left;
    bool is_removed;
};

typedef struct {
    Arena *arena;
    Map by_function;
    Nodes nodes;
} Graph;

// The node of NULL is the one for indirect calls.
static Node *node_of(Graph *graph, Value function) {
    Node *node = map_get(&graph->by_function, graph, function);
    if (node) return node;
    node = NEW(graph->arena, Node);
    map_put(graph->arena, &graph->by_function, graph, function, node);
    PUSH(graph->arena, graph->nodes, node);
    return node;
}

static void add_edge(Graph *graph, Value from, Value to) {
    Node *caller = node_of(graph, from);
    Node *callee = node_of(graph, to);
    PUSH(graph->arena, caller->callees, callee);
    PUSH(graph->arena, callee->callers, caller);
    caller->callees_left++;
    callee->callers_left++;
}

static bool is_address_taken(Value function) {
    EACH_USE (use, function) {
        Value user = LLVMGetUser(use);
        if (!is_call(user) || LLVMGetCalledValue(user) != function) return true;
    }
    return false;
}

static void add_calls(Graph *graph, Value function) {
    if (is_address_taken(function)) add_edge(graph, NULL, function);
    EACH_BLOCK (block, function)
        EACH_INSTRUCTION (at, block)
            if (is_call(at)) add_edge(graph, function, LLVMIsAFunction(LLVMGetCalledValue(at)));
}

static void remove_if_at_an_end(Graph *graph, Nodes *removed, Node *node) {
    if (node->is_removed || (node->callers_left && node->callees_left)) return;
    node->is_removed = true;
    PUSH(graph->arena, *removed, node);
}

static void remove_ends(Graph *graph) {
    Nodes removed = {0};
    EACH (node, graph->nodes) remove_if_at_an_end(graph, &removed, node);
    EACH (node, removed) {
        EACH (caller, node->callers) {
            caller->callees_left--;
            remove_if_at_an_end(graph, &removed, caller);
        }
        EACH (callee, node->callees) {
            callee->callers_left--;
            remove_if_at_an_end(graph, &removed, callee);
        }
    }
}

void limit_recursive_frames(Unit *unit, unsigned most_inlined_bytes) {
    Graph graph = {.arena = unit->arena};

    EACH_FUNCTION (function, unit->module) add_calls(&graph, function);
    remove_ends(&graph);

    EACH_FUNCTION (function, unit->module) {
        const Node *node = map_get(&graph.by_function, &graph, function);
        mark_recursion(unit, function, node && !node->is_removed, most_inlined_bytes);
    }
}
