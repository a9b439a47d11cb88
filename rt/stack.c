// RuntimeHelpers.TryEnsureSufficientExecutionStack, by which deep recursion can stop short of an overflow.
#include "rt/runtime.h"

#include <pthread.h>

enum { SUFFICIENT_STACK = 128 << 10 }; // as on .NET

// The lowest address of this thread's stack, or zero if the system does not say.
static uintptr_t find_stack_end(void) {
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes)) return 0;
    void *end = NULL;
    size_t size = 0;
    pthread_attr_getstack(&attributes, &end, &size);
    pthread_attr_destroy(&attributes);
    return (uintptr_t)end;
}

bool bil_has_sufficient_stack(void) {
    static _Thread_local uintptr_t end;
    if (!end) end = find_stack_end();
    return (uintptr_t)__builtin_frame_address(0) - end > SUFFICIENT_STACK;
}
