// Monitors, and the events, semaphores and mutexes behind wait handles. A strand is never interrupted, so
// nothing here needs to be atomic.
#include "rt/system/strands.h"

#include <stdlib.h>

// An object has no room for a lock. Few are held at once, so they are listed, with the latest last.
typedef struct {
    const BilObject *object;
    int32_t owner, depth;
} Hold;

static struct {
    Hold *items;
    size_t count, capacity;
} holds;

static Hold *find_hold(const BilObject *object) {
    for (size_t i = holds.count; i--;)
        if (holds.items[i].object == object) return &holds.items[i];
    return NULL;
}

static void add_hold(const BilObject *object) {
    if (holds.count == holds.capacity) {
        size_t capacity = 2 * holds.capacity + 4;
        Hold *larger = bil_allocate(capacity * sizeof(Hold), true);
        if (holds.count) memcpy(larger, holds.items, holds.count * sizeof(Hold));
        holds.items = larger;
        holds.capacity = capacity;
    }
    holds.items[holds.count++] = (Hold){object, bil_thread_id(), 1};
}

// Strands wait for an object's lock under its address, and for a pulse under the next.
static const void *pulse_key(const BilObject *object) { return (const char *)object + 1; }

static void drop_hold(Hold *hold) {
    const BilObject *object = hold->object;
    *hold = holds.items[--holds.count];
    holds.items[holds.count] = (Hold){0};
    bil_wake(object, false);
}

bool bil_monitor_is_entered(const BilObject *object) {
    const Hold *hold = find_hold(object);
    return hold && hold->owner == bil_thread_id();
}

bool bil_monitor_enter(const BilObject *object, int32_t timeout) {
    Hold *hold = find_hold(object);
    if (hold && hold->owner == bil_thread_id()) {
        hold->depth++;
        return true;
    }
    if (hold) {
        Moment deadline = bil_deadline_after(timeout);
        while (find_hold(object))
            if (!bil_wait_until(object, deadline)) return false;
    }
    add_hold(object);
    return true;
}

// For these three, the running strand must hold the lock.

void bil_monitor_exit(const BilObject *object) {
    Hold *hold = find_hold(object);
    if (!--hold->depth) drop_hold(hold);
}

void bil_monitor_pulse(const BilObject *object, bool wakes_all) { bil_wake(pulse_key(object), wakes_all); }

bool bil_monitor_wait(const BilObject *object, int32_t timeout) {
    Hold *hold = find_hold(object);
    int32_t depth = hold->depth;
    drop_hold(hold);
    bool was_pulsed = bil_wait_until(pulse_key(object), bil_deadline_after(timeout));
    bil_monitor_enter(object, FOREVER);
    find_hold(object)->depth = depth;
    return was_pulsed;
}

// A wait takes one from a handle's count, and must wait while that is zero. So an event is a semaphore with a
// maximum of one, and so is a mutex, but its owner may take it again and drive the count below zero.
typedef struct {
    int32_t count, maximum;
    bool stays_set; // it is a manual-reset event
    bool is_mutex;
    int32_t owner; // of a mutex
} Waitable;

// Whoever waits for any handle waits under this key, and looks again when any is signalled.
static const char any_handle;

static Waitable *new_waitable(Waitable initial) {
    Waitable *handle = malloc(sizeof *handle);
    if (!handle) bil_fail(BIL_OUT_OF_MEMORY);
    *handle = initial;
    return handle;
}

Waitable *bil_new_event(bool is_set, bool stays_set) {
    return new_waitable((Waitable){.count = is_set, .maximum = 1, .stays_set = stays_set});
}

Waitable *bil_new_semaphore(int32_t count, int32_t maximum) {
    return new_waitable((Waitable){.count = count, .maximum = maximum});
}

Waitable *bil_new_mutex(bool is_owned) {
    return new_waitable(
        (Waitable){.count = !is_owned, .maximum = 1, .is_mutex = true, .owner = bil_thread_id()});
}

// Returns the count as it was, or -1 if it cannot rise so far or the mutex is another's. Those who wait run
// at once, for they must see even an event that is reset straight away.
int32_t bil_signal(Waitable *handle, int32_t amount) {
    int32_t before = handle->count;
    if (before > handle->maximum - amount) return -1;
    if (handle->is_mutex && handle->owner != bil_thread_id()) return -1;
    handle->count += amount;
    if (bil_wake(&any_handle, true)) bil_yield();
    return before < 0 ? 0 : before;
}

void bil_reset_event(Waitable *event) { event->count = 0; }

static bool is_available(const Waitable *handle) {
    return handle->count > 0 || (handle->is_mutex && handle->owner == bil_thread_id());
}

static void take(Waitable *handle) {
    if (!handle->stays_set) handle->count--;
    handle->owner = bil_thread_id();
}

// These return the index to report, or -1.
static int32_t take_any(Waitable *const *handles, int32_t count) {
    for (int32_t i = 0; i < count; i++) {
        if (!is_available(handles[i])) continue;
        take(handles[i]);
        return i;
    }
    return -1;
}

static int32_t take_all(Waitable *const *handles, int32_t count) {
    for (int32_t i = 0; i < count; i++)
        if (!is_available(handles[i])) return -1;
    for (int32_t i = 0; i < count; i++) take(handles[i]);
    return 0;
}

int32_t bil_wait_for_handles(Waitable *const *handles, int32_t count, bool needs_all, int32_t timeout) {
    enum { TIMED_OUT = 0x102 }; // WaitHandle.WaitTimeout
    Moment deadline = bil_deadline_after(timeout);
    for (;;) {
        int32_t index = needs_all ? take_all(handles, count) : take_any(handles, count);
        if (index >= 0) return index;
        if (!timeout) bil_yield(); // the caller may be polling
        if (!timeout || !bil_wait_until(&any_handle, deadline)) return TIMED_OUT;
    }
}
