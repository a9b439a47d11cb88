// The scheduler. Each strand has its own stack and thread statics, and runs until it waits. Then the strand
// that has been ready for longest goes on. If none is ready the process sleeps, and if none ever will be, the
// program is deadlocked.
//
// Apart from the first, strands are the thread pool's workers. One is made only when somebody waits while
// there is work and no worker is free. So `Task.Run(a); Task.Run(b); Task.WaitAll(...)` takes one worker if
// `a` just computes, and two if `a` waits for `b`.
#include "rt/system/strands.h"

#include "rt/collector.h"

#include <assert.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <time.h>
#include <ucontext.h>

enum { STACK_BYTES = 8 << 20, GUARD_BYTES = 1 << 16 };
#define NEVER INT64_MAX

typedef struct Strand {
    struct Strand *next;
    int32_t id;
    bool is_free;     // it is a worker, and is between two pieces of work
    bool was_woken;   // its last wait ended before the deadline
    const void *key;  // what it is waiting for, if anything
    Moment since;     // when it began to wait
    Moment ready_at;  // when it could run again, which may be past
    char *stack_end;  // the highest address
    char *statics;    // its thread statics, while it is not running
    ucontext_t state; // likewise its registers
} Strand;

static Strand first = {.id = 1};

static struct {
    Strand *running;
    Strand *idle; // workers that have found nothing to do. The others follow `first`.
    int32_t last_id, worker_count;
    ManagedCode serve; // a worker's loop, if there is work for it
    GC_push_other_roots_proc push_other_roots;
} scheduler = {.running = &first, .last_id = 1};

// The compiler puts every [ThreadStatic] field in this section, and the linker marks its ends.
extern char thread_statics[] __asm__("__start_" BIL_THREAD_STATICS) __attribute__((weak));
extern char thread_statics_end[] __asm__("__stop_" BIL_THREAD_STATICS) __attribute__((weak));

static size_t statics_size(void) { return (size_t)(thread_statics_end - thread_statics); }

int32_t bil_thread_id(void) { return scheduler.running->id; }

int32_t bil_new_thread_id(void) { return ++scheduler.last_id; }

int32_t bil_worker_count(void) { return scheduler.worker_count; }

char *bil_worker_stack_limit(void) {
    return scheduler.running == &first ? NULL : scheduler.running->stack_end - STACK_BYTES + GUARD_BYTES;
}

// The collector scans the running strand by itself.
static void push_strands(Strand *list) {
    for (Strand *strand = list; strand; strand = strand->next) {
        if (strand == scheduler.running) continue;
        // NOLINTNEXTLINE(performance-no-int-to-ptr): the register holds an address
        char *stack_pointer = (char *)strand->state.uc_mcontext.gregs[REG_RSP];
        GC_push_all_eager(stack_pointer, strand->stack_end);
        GC_push_all_eager(strand, strand + 1);
        GC_push_all_eager(strand->statics, strand->statics + statics_size());
    }
}

static void push_waiting_strands(void) {
    push_strands(&first);
    push_strands(scheduler.idle);
    if (scheduler.push_other_roots) scheduler.push_other_roots();
}

static void *allocate_zeroed(size_t size) {
    void *block = calloc(1, size + 1);
    if (!block) bil_crash(BIL_STATUS_CRASHED, "Out of memory.\n");
    return block;
}

static void prepare_for_workers(void) {
    struct GC_stack_base base;
    GC_get_my_stackbottom(&base);
    first.stack_end = base.mem_base;
    first.statics = allocate_zeroed(statics_size());
    scheduler.push_other_roots = GC_get_push_other_roots();
    GC_set_push_other_roots(push_waiting_strands);
}

// Without room for another worker, the work waits for one of those that there are.
static void add_idle_worker(void) {
    assert(!scheduler.idle);
    if (scheduler.worker_count == BIL_MOST_WORKERS) return;
    int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK;
    char *stack = mmap(NULL, STACK_BYTES, PROT_READ | PROT_WRITE, flags, -1, 0);
    if (stack == MAP_FAILED) return;
    mprotect(stack, GUARD_BYTES, PROT_NONE);
    if (!scheduler.worker_count++) prepare_for_workers();

    Strand *worker = allocate_zeroed(sizeof *worker);
    worker->id = bil_new_thread_id();
    worker->is_free = true;
    worker->stack_end = stack + STACK_BYTES;
    worker->statics = allocate_zeroed(statics_size());
    getcontext(&worker->state);
    worker->state.uc_stack = (stack_t){.ss_sp = stack, .ss_size = STACK_BYTES};
    makecontext(&worker->state, (void (*)(void))scheduler.serve, 0);
    scheduler.idle = worker;
}

// Sees that some worker is ready to take the next piece of work.
static void summon_worker(void) {
    for (const Strand *strand = first.next; strand; strand = strand->next)
        if (strand->is_free) return;
    if (!scheduler.idle) add_idle_worker();
    Strand *worker = scheduler.idle;
    if (!worker) return;

    scheduler.idle = worker->next;
    worker->next = first.next;
    first.next = worker;
    worker->ready_at = bil_nanoseconds();
}

static void sleep_until(Moment moment) {
    if (moment == NEVER)
        bil_crash(BIL_STATUS_CRASHED,
                  "Deadlock: the program waits for something that nothing can bring about.\n");
    if (moment <= bil_nanoseconds()) return;

    bil_flush();
    struct timespec time = {moment / NANOSECONDS_PER_SECOND, moment % NANOSECONDS_PER_SECOND};
    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL) == EINTR) continue;
}

static void switch_to(Strand *next) {
    Strand *self = scheduler.running;
    if (statics_size()) {
        memcpy(self->statics, thread_statics, statics_size());
        memcpy(thread_statics, next->statics, statics_size());
    }
    scheduler.running = next;
    GC_set_stackbottom(NULL, &(struct GC_stack_base){.mem_base = next->stack_end});
    swapcontext(&self->state, &next->state);
}

Moment bil_deadline_after(int32_t timeout) {
    if (timeout == FOREVER) return NEVER;
    return bil_nanoseconds() + (int64_t)timeout * NANOSECONDS_PER_MILLISECOND;
}

bool bil_wait_until(const void *key, Moment deadline) {
    Strand *self = scheduler.running;
    self->key = key;
    self->since = bil_nanoseconds();
    self->ready_at = deadline;
    self->was_woken = false;
    if (scheduler.serve) summon_worker();

    Strand *next = &first;
    for (Strand *strand = first.next; strand; strand = strand->next)
        if (strand->ready_at < next->ready_at) next = strand;
    sleep_until(next->ready_at);
    if (next != self) switch_to(next);
    self->key = NULL;
    return self->was_woken;
}

bool bil_wait(const void *key, int32_t timeout) { return bil_wait_until(key, bil_deadline_after(timeout)); }

// The worker is summoned first so that it has been ready for longer than this strand.
void bil_yield(void) {
    if (scheduler.serve) summon_worker();
    bil_wait(NULL, 0);
}

static void wake(Strand *strand) {
    Moment now = bil_nanoseconds();
    if (now < strand->ready_at) strand->ready_at = now;
    strand->key = NULL;
    strand->was_woken = true;
}

bool bil_wake(const void *key, bool wakes_all) {
    assert(key);
    Strand *longest = NULL;
    for (Strand *strand = &first; strand; strand = strand->next) {
        if (strand->key != key) continue;
        if (!longest || strand->since < longest->since) longest = strand;
        if (wakes_all) wake(strand);
    }
    if (longest) wake(longest);
    return longest;
}

// The pool passes its loop when it has work, and NULL when it has run out.
void bil_offer_work(ManagedCode serve) { scheduler.serve = serve; }

// Keeps a worker out of the scheduler's searches until it is summoned.
static void retire(Strand *worker) {
    Strand *before = &first;
    while (before->next != worker) before = before->next;
    before->next = worker->next;
    worker->next = scheduler.idle;
    scheduler.idle = worker;
    bil_wait(NULL, FOREVER);
}

// A worker calls this before each piece of work.
void bil_await_work(void) {
    Strand *self = scheduler.running;
    self->is_free = true;
    bil_wait(NULL, 0);
    while (!scheduler.serve) retire(self);
    self->is_free = false;
}

static bool others_can_run(void) {
    for (const Strand *strand = &first; strand; strand = strand->next)
        if (strand != scheduler.running && strand->ready_at != NEVER) return true;
    return scheduler.serve;
}

// Reading would stop every strand, so one that wants input looks for it now and then while the others run.
void bil_await_input(void) {
    enum { MILLISECONDS_BETWEEN_LOOKS = 5 };
    struct pollfd input = {.fd = STDIN_FILENO, .events = POLLIN};
    while (others_can_run() && !bil_has_input_at_hand() && poll(&input, 1, 0) == 0)
        bil_wait(NULL, MILLISECONDS_BETWEEN_LOOKS);
}
