// RuntimeHelpers.TryEnsureSufficientExecutionStack, by which deep recursion can stop short of an overflow.
#include "rt/system/strands.h"

#include <pthread.h>

enum { SUFFICIENT_STACK = 128 << 10 }; // as on .NET

// The lowest address of the process's own stack, or zero if the system does not say.
static uintptr_t find_main_limit(void) {
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes)) return 0;
    void *end = NULL;
    size_t size = 0;
    pthread_attr_getstack(&attributes, &end, &size);
    pthread_attr_destroy(&attributes);
    return (uintptr_t)end;
}

bool bil_has_sufficient_stack(void) {
    static uintptr_t main_limit;
    if (!main_limit) main_limit = find_main_limit();
    uintptr_t worker_limit = (uintptr_t)bil_worker_stack_limit();
    uintptr_t limit = worker_limit ? worker_limit : main_limit;
    return (uintptr_t)__builtin_frame_address(0) > limit + SUFFICIENT_STACK;
}
