// Allocation. Small objects come from free lists, which compiled code also pops inline. The lists, and larger
// objects, come from libgc, which collector.c sets up.
#include "rt/collector.h"

enum { CACHE_LINE = 64, LARGEST_SMALL = BIL_SMALL_GRANULES * BIL_GRANULE };

_Static_assert(BIL_GRANULE == GC_GRANULE_BYTES, "GC_generic_malloc_many takes whole granules");

// A free cell's first word points to the next. The rest of a scanned cell is zero, and of any other is not.
void *bil_free_lists[2][BIL_SMALL_GRANULES + 1];

static inline size_t granules_in(size_t size) { return (size + BIL_GRANULE - 1) / BIL_GRANULE; }

static int collector_kind(bool is_scanned) { return is_scanned ? GC_I_NORMAL : GC_I_PTRFREE; }

static size_t smaller(size_t a, size_t b) { return a < b ? a : b; }

// The collector starts large cells at the same few places in their pages, so the rows of a matrix would fight
// over the same few sets of the cache. Each object gets some slack, and in turn starts at each place in it
// that puts an array's elements on a cache line. Such an offset is whole granules and less than a page, as
// `describe_references` in collector.c requires.
static void *allocate_large(size_t size, bool is_scanned) {
    static size_t turn;
    size_t slack = smaller(size / 3, BIL_PAGE / 4);
    char *cell = GC_generic_malloc(size + slack, collector_kind(is_scanned));
    if (!cell) return NULL;

    size_t first_offset = -((uintptr_t)cell + sizeof(BilArray)) % CACHE_LINE;
    size_t last_offset = smaller(GC_size(cell) - size, BIL_PAGE - 1);
    size_t places = (last_offset - first_offset) / CACHE_LINE + 1;
    return cell + first_offset + turn++ % places * CACHE_LINE;
}

// Fills an empty list, and returns its first cell.
static void *refill(size_t granules, bool is_scanned) {
    void *list = NULL;
    GC_generic_malloc_many(granules * BIL_GRANULE, collector_kind(is_scanned), &list);
    if (list) bil_free_lists[is_scanned][granules] = GC_NEXT(list);
    return list;
}

static void *ask_collector(size_t size, bool is_scanned) {
    if (size > LARGEST_SMALL) return allocate_large(size, is_scanned);
    // Under stress the lists stay empty, so that every allocation comes here to be counted.
    if (bil_collector_is_stressed() || !size) return GC_generic_malloc(size, collector_kind(is_scanned));
    return refill(granules_in(size), is_scanned);
}

// libgc collects only when enough has been allocated since the last time, so it may refuse memory just after
// the program has let go of plenty. Its own retries would not do: once they are used up, it makes no more
// until an allocation succeeds.
static void *allocate_slowly(size_t size, bool is_scanned) {
    bil_prepare_collector();
    void *cell = ask_collector(size, is_scanned);
    if (cell) return cell;
    GC_gcollect();
    return ask_collector(size, is_scanned);
}

// Returns NULL if the size is not small, or its list is empty.
static inline char *take_small(size_t size, bool is_scanned) {
    size_t granules = granules_in(size);
    if (granules > BIL_SMALL_GRANULES) return NULL;
    char *cell = bil_free_lists[is_scanned][granules];
    if (cell) bil_free_lists[is_scanned][granules] = GC_NEXT(cell);
    return cell;
}

static inline void *try_allocate(size_t size, bool is_scanned) {
    char *cell = take_small(size, is_scanned);
    if (!cell) {
        cell = allocate_slowly(size, is_scanned);
        return cell ? memset(cell, 0, is_scanned ? sizeof(void *) : size) : NULL;
    }
    size_t dirty_granules = is_scanned ? 1 : granules_in(size);
    while (dirty_granules--) {
        memset(cell + dirty_granules * BIL_GRANULE, 0, BIL_GRANULE);
        __asm__(""); // keeps this a loop: for so few bytes, a call of memset costs more
    }
    return cell;
}

static inline void *allocate(size_t size, bool is_scanned) {
    void *memory = try_allocate(size, is_scanned);
    if (!memory) bil_fail(BIL_OUT_OF_MEMORY);
    return memory;
}

void *bil_try_allocate(size_t size, bool is_scanned) { return try_allocate(size, is_scanned); }

void *bil_allocate(size_t size, bool is_scanned) { return allocate(size, is_scanned); }

// A class word points outside the heap, so only fields and elements can make an object worth scanning.
static bool needs_scanning(const BilClass *class) { return class->flags & BIL_HAS_REFERENCES; }

BilObject *bil_new_object(const BilClass *class) {
    BilObject *object = allocate(sizeof(BilObject) + class->size, needs_scanning(class));
    object->class = class;
    return object;
}

// One byte more than it needs keeps an array alive while a loop holds only a pointer to its end.
BilArray *bil_new_vector(const BilClass *class, int64_t length) {
    if (length < 0 || length > INT32_MAX) bil_fail(BIL_OVERFLOW);
    if (length > BIL_MAX_LENGTH) bil_fail(BIL_OUT_OF_MEMORY);

    size_t header = sizeof(BilArray) + class->rank * sizeof(BilBound);
    BilArray *array = allocate(header + (size_t)length * class->size + 1, needs_scanning(class));
    array->class = class;
    array->length = (int32_t)length;
    return array;
}

BilArray *bil_new_array(const BilClass *class, const BilBound *bounds) {
    int64_t length = 1;
    for (unsigned i = 0; i < class->rank; i++) {
        int64_t last_index = (int64_t)bounds[i].lower + bounds[i].length - 1;
        if (bounds[i].length < 0) bil_fail(BIL_OVERFLOW);
        if (last_index > INT32_MAX) bil_fail_range("lowerBounds");
        length *= bounds[i].length;
        if (length > BIL_MAX_LENGTH) length = BIL_MAX_LENGTH + 1; // too long, unless a later length is zero
    }

    BilArray *array = bil_new_vector(class, length);
    memcpy(array->data, bounds, class->rank * sizeof *bounds);
    return array;
}

// The zero after the characters is for C, and ends the runtime's own scans.
BilString *bil_new_string(int64_t length) {
    enum { LONGEST = 0x3fffffdf }; // as on .NET
    if (length > LONGEST) bil_fail(BIL_OUT_OF_MEMORY);

    size_t size = sizeof(BilString) + ((size_t)length + 1) * sizeof(uint16_t);
    BilString *string = (BilString *)take_small(size, false);
    if (!string) string = allocate_slowly(size, false);
    if (!string) bil_fail(BIL_OUT_OF_MEMORY);

    *string = (BilString){.class = bil_program->classes[BIL_STRING], .length = (int32_t)length};
    string->chars[length] = 0;
    return string;
}
