// Starts and steers libgc 8.2, a conservative collector that never moves an object. Each setting is made
// here, beside the assumption that needs it. heap.c does the allocating.
#include "rt/collector.h"

#include <ctype.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    KIBIBYTE = 1 << 10,
    MEBIBYTE = 1 << 20,
    GIBIBYTE = 1 << 30,
    LEAST_BETWEEN_COLLECTIONS = MEBIBYTE, // so a program with little live data works within the cache
    HUGE_PAGE_HEAP = 4 * MEBIBYTE,        // below this, huge pages would be mostly empty
    PARALLEL_HEAP = 16 * MEBIBYTE,        // below this, waking the markers costs more than they save
    THRIFTY_HEAP = 256 * MEBIBYTE,        // above this, memory matters more than time
};

static struct {
    bool is_started, is_parallel;
    GC_word first_collection;    // libgc's count once it had started, which it does with a collection
    unsigned long stress_period; // BIL_GC_STRESS, or zero
    unsigned long requests;      // counted only under stress
} collector;

// libgc reads some thirty variables of the environment, and several would break the assumptions below:
// GC_ENABLE_INCREMENTAL and GC_ALL_INTERIOR_POINTERS make it free live objects. So the build renames `getenv`
// to this function throughout its copy of libgc.a. The environment stays whole for everybody else.
char *bil_collector_getenv(const char *name) {
    (void)name;
    return NULL;
}

// Reads a number of bytes such as "4096" or "32M". Returns SIZE_MAX for anything else, such as "max".
static size_t read_size(const char *text) {
    if (!text || *text < '0' || *text > '9') return SIZE_MAX;
    char *suffix = NULL;
    size_t size = strtoull(text, &suffix, 10);

    size_t unit = 1;
    if (tolower(*suffix) == 'k') unit = KIBIBYTE;
    if (tolower(*suffix) == 'm') unit = MEBIBYTE;
    if (tolower(*suffix) == 'g') unit = GIBIBYTE;
    const char *rest = unit == 1 ? suffix : suffix + 1;

    bool is_whole = *rest == '\0' || *rest == '\n';
    return is_whole && size && size <= SIZE_MAX / unit ? size * unit : SIZE_MAX;
}

static size_t read_size_from(const char *path) {
    FILE *file = fopen(path, "re");
    if (!file) return SIZE_MAX;
    char text[32];
    size_t size = read_size(fgets(text, sizeof text, file));
    fclose(file);
    return size;
}

// Past the memory of the machine or its container, the kernel would kill the program instead of refusing it
// more. A quarter is left for everything but the heap.
static size_t heap_limit(void) {
    size_t chosen = read_size(getenv("GC_MAXIMUM_HEAP_SIZE"));
    if (chosen != SIZE_MAX) return chosen;

    size_t machine = (size_t)sysconf(_SC_PHYS_PAGES) * (size_t)sysconf(_SC_PAGESIZE);
    size_t container = read_size_from("/sys/fs/cgroup/memory.max");
    if (container == SIZE_MAX) container = read_size_from("/sys/fs/cgroup/memory/memory.limit_in_bytes");
    size_t memory = container < machine ? container : machine;
    return memory / 4 * 3;
}

// The collector does not look inside a pointer-free object, so it would keep only the head of a list of them
// and hand the rest out again. All the lists go back to it before it marks. It calls this at the start of
// full collections only, and there are no others as long as nothing makes it incremental.
static void drop_free_lists(void) { memset((void *)bil_free_lists, 0, sizeof bil_free_lists); }

// A large heap in huge pages takes fewer faults and fewer misses in the TLB. The heap lies within libgc's
// plausible range; the advice skips what is not mapped there, and does the other mappings no harm.
static void ask_for_huge_pages(void) {
    char *least = GC_least_plausible_heap_addr;
    char *greatest = GC_greatest_plausible_heap_addr;
    char *start = least - (uintptr_t)least % BIL_PAGE;
    madvise(start, (size_t)(greatest - start), MADV_HUGEPAGE);
}

// libgc holds its lock here, so this may call only those of its functions that take none.
static void on_heap_growth(GC_word heap_size) {
    if (heap_size > HUGE_PAGE_HEAP) ask_for_huge_pages();
    if (heap_size > THRIFTY_HEAP) GC_set_free_space_divisor(2);
}

// libgc installs handlers for two signals, to stop and restart threads. Its own choice, SIGPWR and SIGXCPU,
// would make a program outlive its limit on CPU time. Nobody sends these two.
static void choose_signals(void) {
    GC_set_suspend_signal(SIGRTMIN + 6);
    GC_set_thr_restart_signal(SIGRTMIN + 5);
}

// A collection comes when the program has allocated twice its live scanned bytes, over the divisor. So the
// heap may grow to three times its live data, and to twice once it is past THRIFTY_HEAP.
static void choose_pace(void) {
    GC_set_free_space_divisor(1);
    GC_set_min_bytes_allocd(LEAST_BETWEEN_COLLECTIONS);
    GC_set_on_heap_resize(on_heap_growth);
    GC_set_max_heap_size(heap_limit());
}

// The roots are the stack, the registers, and the executable's writable data, which holds static fields and
// the runtime's variables. Memory from malloc, thread-local variables and shared libraries are not scanned.
//
// On the stack and in registers, a pointer to any byte of an object keeps it alive. Anywhere else it must
// point to the start, or to one of the offsets registered here, at which heap.c may start an object within
// its cell. Confinement keeps every other interior pointer out of the heap and the static fields.
static void describe_references(void) {
    extern char data_start[], end[]; // from the linker
    GC_add_roots(data_start, end);
    for (size_t offset = BIL_GRANULE; offset < BIL_PAGE; offset += BIL_GRANULE)
        GC_register_displacement(offset);
}

void bil_start_collector(void) {
    if (collector.is_started) return;
    collector.is_started = true;
    const char *stress = getenv("BIL_GC_STRESS");
    collector.stress_period = stress ? strtoul(stress, NULL, 10) : 0;

    // With interior pointers on everywhere, libgc would not scan an object's last word, which heap.c uses.
    GC_set_all_interior_pointers(0);
    GC_set_no_dls(1);                      // it is to find no roots by itself
    GC_set_handle_fork(1);                 // the child of a `fork` must not wait for marker threads
    GC_set_warn_proc(GC_ignore_warn_proc); // standard error belongs to the program
    choose_signals();
    GC_init();

    collector.first_collection = GC_get_gc_no();
    GC_set_start_callback(drop_free_lists);
    describe_references();
    choose_pace();
}

bool bil_collector_is_stressed(void) { return collector.stress_period != 0; }

void bil_prepare_collector(void) {
    if (!collector.is_started) bil_start_collector();
    if (!collector.is_parallel && GC_get_heap_size() > PARALLEL_HEAP) {
        collector.is_parallel = true;
        GC_start_mark_threads();
    }
    if (collector.stress_period && ++collector.requests % collector.stress_period == 0) GC_gcollect();
}

// System.GC

void bil_collect(void) {
    bil_start_collector();
    GC_gcollect();
}

int32_t bil_collection_count(void) { return (int32_t)(GC_get_gc_no() - collector.first_collection); }

int64_t bil_total_memory(void) { return collector.is_started ? (int64_t)GC_get_memory_use() : 0; }

void bil_keep_alive(const BilObject *object) { GC_reachable_here(object); }
