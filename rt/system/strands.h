// Strands: what .NET's library takes for threads. They take turns on the process's one thread.
#pragma once

#include "rt/system/system.h"

enum { FOREVER = -1 }; // as a timeout in milliseconds

// What `ldftn` gives for a static method with no arguments. C may call one only if it never returns, since
// the two may disagree about who pops the stack.
typedef void (*ManagedCode)(void *ignored);

// A time on the monotonic clock, in nanoseconds.
typedef int64_t Moment;

// The running strand's ManagedThreadId. The first strand's is 1.
int32_t bil_thread_id(void);

Moment bil_deadline_after(int32_t timeout);
// Lets other strands run until one calls `bil_wake` with this key, which is any address. Returns false if the
// deadline came first.
bool bil_wait_until(const void *key, Moment deadline);
// Wakes all who wait for the key, or the one who has waited longest. They run when the caller next waits.
bool bil_wake(const void *key, bool wakes_all);
// Lets those who are ready go first.
void bil_yield(void);

// The lowest address that the running strand's stack may use, or NULL if it is the first strand.
char *bil_worker_stack_limit(void);
