// Constants that the runtime reads as C structs. Each is made from the struct itself, so its layout is
// declared once, in rt/layout.h.
#pragma once

#include "lower/unit.h"

// A member that is a pointer, and what it points to. A value of NULL is the null pointer.
typedef struct {
    size_t offset;
    Value value;
} Link;

#define LINK(Struct, member, value) {offsetof(Struct, member), value}

// The bytes of a struct, with these pointers in place of its own. They come in the order of its members.
Value record_constant(Unit *unit, const void *bytes, size_t size, const Link *links, size_t count);
#define RECORD(unit, image, ...)                                          \
    record_constant(unit, &(image), sizeof(image), (Link[]){__VA_ARGS__}, \
                    sizeof((Link[]){__VA_ARGS__}) / sizeof(Link))
