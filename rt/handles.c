// GCHandle, on which .NET's library builds weak references, and what else it asks of the collector.
//
// A handle is the address of a cell that lives until it is freed. The collector scans a strong handle's cell.
// It does not scan a weak one's, and clears it once the object is dead. No object moves, so pinning is free.
#include "rt/collector.h"

#include <stdlib.h>

typedef struct {
    BilObject *target;
    bool is_weak;
} Handle;

// An object may start inside its cell, and a literal or a type lies outside the heap and never dies.
void bil_handle_set(Handle *handle, BilObject *target) {
    if (handle->is_weak) GC_unregister_disappearing_link((void **)&handle->target);
    handle->target = target;
    void *cell = handle->is_weak ? GC_base(target) : NULL;
    if (cell && GC_general_register_disappearing_link((void **)&handle->target, cell) == GC_NO_MEMORY)
        bil_fail(BIL_OUT_OF_MEMORY);
}

Handle *bil_handle_new(BilObject *target, bool is_weak) {
    bil_start_collector();
    Handle *handle = is_weak ? malloc(sizeof *handle) : GC_malloc_uncollectable(sizeof *handle);
    if (!handle) bil_fail(BIL_OUT_OF_MEMORY);
    *handle = (Handle){.is_weak = is_weak};
    bil_handle_set(handle, target);
    return handle;
}

BilObject *bil_handle_get(const Handle *handle) { return handle->target; }

void bil_handle_free(Handle *handle) {
    bil_handle_set(handle, NULL);
    if (handle->is_weak)
        free(handle);
    else
        GC_free(handle);
}

int64_t bil_allocated_bytes(void) {
    bil_start_collector();
    return (int64_t)GC_get_total_bytes();
}
