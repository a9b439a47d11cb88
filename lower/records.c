#include "lower/records.h"

static void add_bytes(Unit *unit, Values *parts, const char *bytes, size_t start, size_t end) {
    assert(start <= end && "the links are out of order");
    if (start < end)
        PUSH(unit->arena, *parts, LLVMConstStringInContext2(unit->context, bytes + start, end - start, true));
}

// Pointers are aligned in C as they are in LLVM, so the parts need no padding between them.
Value record_constant(Unit *unit, const void *bytes, size_t size, const Link *links, size_t count) {
    Values parts = {0};
    size_t done = 0;
    for (const Link *link = links; link < links + count; link++) {
        assert(link->offset % sizeof(void *) == 0);
        add_bytes(unit, &parts, bytes, done, link->offset);
        PUSH(unit->arena, parts, link->value ? link->value : LLVMConstNull(unit->ptr));
        done = link->offset + sizeof(void *);
    }
    add_bytes(unit, &parts, bytes, done, size);
    return const_struct(unit, parts.items, parts.count);
}
