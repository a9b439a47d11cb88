// The limits that docs/limits.md states. They bound every recursion and keep time and memory linear in the
// input.
#pragma once

enum {
    LIMIT_SOURCE_BYTES = 64 << 20,
    LIMIT_INSTRUCTIONS = 1 << 22, // in a program, counting braces
    LIMIT_MACRO_BYTES = 4 << 20,  // that the macros of one file expand to
    LIMIT_NAME_BYTES = 4096,
    LIMIT_NESTING = 1000, // of blocks, classes, types, protected regions, superclasses and value classes
    LIMIT_INTERFACES = 1000,
    LIMIT_TYPE_PARAMETERS = 1000,
    LIMIT_TYPE_WEIGHT = 4096,      // the names, brackets and stars in one type
    LIMIT_TYPE_PARTS = 1 << 24,    // and in all the types that are read from one assembly
    LIMIT_INSTANCES = 1 << 20,     // of classes; and of generic methods
    LIMIT_SURE_EXPANSIONS = 4,     // times that a method may recur at a larger instance,
    LIMIT_SURE_METHODS = 10000,    // while the program has no more than this many such methods;
    LIMIT_EXPANSIONS = 10,         // and times that it may
    LIMIT_EXPANDED_METHODS = 2000, // while it has no more than this many
    LIMIT_RANK = 32,
    LIMIT_VALUE_BYTES = 64 << 20,
    LIMIT_FRAME_BYTES = 1 << 30,
    LIMIT_VARIABLES = 65535,
    LIMIT_STACK_DEPTH = 65535,
    LIMIT_CARRIED_OPERANDS = 1 << 21, // that one method holds on its stack across branches, summed
    LIMIT_CELLS = 1 << 16,            // in the carriers of one method's variables, and behind its parameters
    LIMIT_LIFETIME_STEPS = 1 << 25,   // the ages that are copied or merged for one method
    LIMIT_ERRORS = 100,
};
