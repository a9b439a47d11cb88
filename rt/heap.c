// Allocation, on libgc. Small objects come from free lists that compiled code also pops inline.
#include "rt/runtime.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    CACHE_LINE = 64,
    PAGE = 4096,
    MEBIBYTE = 1 << 20,
    LEAST_BETWEEN_COLLECTIONS = MEBIBYTE, // so a program with little live data works within the cache
    HUGE_PAGE_HEAP = 4 * MEBIBYTE,
    THRIFTY_HEAP =
        256 * MEBIBYTE, // a smaller heap may grow to three times its live data, and a larger one to twice
    PARALLEL_HEAP = 16 * MEBIBYTE, // below this, waking the markers costs more than they save
};

// The linker's bounds of the program's writable data, which holds its static fields.
extern char data_start[], end[];

void *bil_free_lists[2][BIL_SMALL_GRANULES + 1];
static bool is_started, is_parallel;
static unsigned long stress_period, stress_count;

// The collector cannot follow a list of pointer-free objects, so it takes all the lists back.
static void drop_free_lists(void) { memset((void *)bil_free_lists, 0, sizeof bil_free_lists); }

// Past this, the kernel would kill the program instead of refusing it memory.
static size_t memory_limit(void) {
    size_t limit = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
    char text[32] = "";
    FILE *file = fopen("/sys/fs/cgroup/memory.max", "re");
    if (file) {
        size_t container = fgets(text, sizeof text, file) ? strtoull(text, NULL, 10) : 0;
        if (container && container < limit) limit = container;
        fclose(file);
    }
    return limit / 4 * 3;
}

static void on_heap_growth(GC_word heap_size) {
    // A large heap in huge pages takes fewer faults and fewer misses in the TLB. The advice skips what is not
    // mapped.
    char *start = (char *)GC_least_plausible_heap_addr - (uintptr_t)GC_least_plausible_heap_addr % PAGE;
    if (heap_size > HUGE_PAGE_HEAP)
        madvise(start, (size_t)((char *)GC_greatest_plausible_heap_addr - start), MADV_HUGEPAGE);
    if (heap_size > THRIFTY_HEAP) GC_set_free_space_divisor(2);
}

void bil_start_collector(void) {
    is_started = true;
    const char *stress = getenv("BIL_GC_STRESS");
    stress_period = stress ? strtoul(stress, NULL, 10) : 0;
    // Confinement keeps interior pointers on the stack, where they count anyway. With them on everywhere, the
    // collector would not scan an object's last word.
    unsetenv("GC_ALL_INTERIOR_POINTERS");
    GC_set_all_interior_pointers(0);
    GC_set_no_dls(1);
    GC_set_warn_proc(GC_ignore_warn_proc);
    GC_set_max_heap_size(memory_limit());
    GC_set_max_retries(1);
    GC_set_min_bytes_allocd(LEAST_BETWEEN_COLLECTIONS);
    GC_set_free_space_divisor(1);
    GC_init();
    for (size_t offset = BIL_GRANULE; offset < PAGE; offset += BIL_GRANULE) GC_register_displacement(offset);
    GC_add_roots(data_start, end);
    GC_set_on_heap_resize(on_heap_growth);
    GC_set_start_callback(drop_free_lists);
}

// The collector starts large objects at the same few places in their pages, so the rows of a matrix would
// fight over the same few sets of the cache. Each gets some slack and starts further in, with its elements on
// a cache line.
static void *allocate_large(size_t size, bool is_scanned) {
    static size_t turn;
    size_t slack = size / 3 < PAGE / 4 ? size / 3 : PAGE / 4;
    char *cell = GC_generic_malloc(size + slack, is_scanned ? GC_I_NORMAL : GC_I_PTRFREE);
    if (!cell) return NULL;
    size_t aligned = -((uintptr_t)cell + sizeof(BilArray)) % CACHE_LINE, room = GC_size(cell) - size;
    return cell + aligned +
           turn++ % (((room < PAGE ? room : PAGE - 1) - aligned) / CACHE_LINE + 1) * CACHE_LINE;
}

static inline size_t granules_in(size_t size) { return (size + BIL_GRANULE - 1) / BIL_GRANULE; }

static void *allocate_slowly(size_t size, bool is_scanned) {
    if (!is_started) bil_start_collector();
    if (!is_parallel && GC_get_heap_size() > PARALLEL_HEAP) {
        is_parallel = true;
        GC_start_mark_threads();
    }
    if (stress_period && ++stress_count % stress_period == 0) GC_gcollect();
    if (size > (size_t)BIL_SMALL_GRANULES * BIL_GRANULE) return allocate_large(size, is_scanned);
    // Under stress the lists stay empty, so that every allocation comes here to be counted.
    if (stress_period) return GC_generic_malloc(size, is_scanned ? GC_I_NORMAL : GC_I_PTRFREE);
    void *list = NULL;
    size_t granules = granules_in(size);
    GC_generic_malloc_many(granules * BIL_GRANULE, is_scanned ? GC_I_NORMAL : GC_I_PTRFREE, &list);
    if (list) bil_free_lists[is_scanned][granules] = GC_NEXT(list);
    return list;
}

static inline char *take_small(size_t size, bool is_scanned) {
    char *cell =
        granules_in(size) <= BIL_SMALL_GRANULES ? bil_free_lists[is_scanned][granules_in(size)] : NULL;
    if (cell) bil_free_lists[is_scanned][granules_in(size)] = GC_NEXT(cell);
    return cell;
}

// The collector zeroes what it scans, but for the link.
static inline void *try_allocate(size_t size, bool is_scanned) {
    char *cell = take_small(size, is_scanned);
    if (!cell) {
        cell = allocate_slowly(size, is_scanned);
        return cell ? memset(cell, 0, is_scanned ? sizeof(void *) : size) : NULL;
    }
    for (size_t i = is_scanned ? 1 : granules_in(size); i--;) {
        memset(cell + i * BIL_GRANULE, 0, BIL_GRANULE);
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

BilObject *bil_new_object(const BilClass *class) {
    BilObject *object = allocate(sizeof(BilObject) + class->size, class->flags & BIL_HAS_REFERENCES);
    object->class = class;
    return object;
}

// One byte more than it needs keeps an array alive while a loop holds only a pointer to its end.
BilArray *bil_new_vector(const BilClass *class, int64_t length) {
    if (length < 0 || length > INT32_MAX) bil_fail(BIL_OVERFLOW);
    if (length > BIL_MAX_LENGTH) bil_fail(BIL_OUT_OF_MEMORY);
    size_t size = sizeof(BilArray) + class->rank * sizeof(BilBound) + (size_t)length * class->size + 1;
    BilArray *array = allocate(size, class->flags & BIL_HAS_REFERENCES);
    array->class = class;
    array->length = (int32_t)length;
    return array;
}

BilArray *bil_new_array(const BilClass *class, const BilBound *bounds) {
    int64_t length = 1;
    for (unsigned i = 0; i < class->rank; i++) {
        if (bounds[i].length < 0) bil_fail(BIL_OVERFLOW);
        if ((int64_t)bounds[i].lower + bounds[i].length - 1 > INT32_MAX) bil_fail_range("lowerBounds");
        length *= bounds[i].length;
        if (length > BIL_MAX_LENGTH) length = BIL_MAX_LENGTH + 1;
    }
    BilArray *array = bil_new_vector(class, length);
    memcpy(array->data, bounds, class->rank * sizeof *bounds);
    return array;
}

// The zero after the characters is for C.
BilString *bil_new_string(int64_t length) {
    enum { LONGEST = 0x3fffffdf };
    if (length > LONGEST) bil_fail(BIL_OUT_OF_MEMORY);
    size_t size = sizeof(BilString) + ((size_t)length + 1) * sizeof(uint16_t);
    BilString *string = (BilString *)take_small(size, false);
    if (!string && !(string = allocate_slowly(size, false))) bil_fail(BIL_OUT_OF_MEMORY);
    *string = (BilString){.class = bil_program->classes[BIL_STRING], .length = (int32_t)length};
    string->chars[length] = 0;
    return string;
}

void bil_collect(void) {
    if (is_started) GC_gcollect();
}

int32_t bil_collection_count(void) { return (int32_t)GC_get_gc_no(); }
int64_t bil_total_memory(void) { return is_started ? (int64_t)GC_get_memory_use() : 0; }
void bil_keep_alive(const BilObject *object) { GC_reachable_here(object); }
