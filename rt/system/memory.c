// Memory that the collector does not manage, and random bytes.
#include "rt/system/system.h"

#include <malloc.h>
#include <stdlib.h>
#include <sys/random.h>

void *SystemNative_Malloc(size_t size) { return malloc(size); }

void *SystemNative_Calloc(size_t count, size_t size) { return calloc(count, size); }

void *SystemNative_Realloc(void *block, size_t size) { return realloc(block, size); }

void SystemNative_Free(void *block) { free(block); }

void *SystemNative_AlignedAlloc(size_t alignment, size_t size) { return aligned_alloc(alignment, size); }

void SystemNative_AlignedFree(void *block) { free(block); }

// `realloc` would not keep the alignment.
void *SystemNative_AlignedRealloc(void *block, size_t alignment, size_t size) {
    void *moved = aligned_alloc(alignment, size);
    if (!moved || !block) return moved;

    size_t old_size = malloc_usable_size(block);
    memcpy(moved, block, old_size < size ? old_size : size);
    free(block);
    return moved;
}

int32_t SystemNative_GetCryptographicallySecureRandomBytes(uint8_t *buffer, int32_t length) {
    for (ssize_t filled = 0; filled < length;) {
        ssize_t count = UNINTERRUPTED(getrandom(buffer + filled, (size_t)(length - filled), 0));
        if (count < 0) return -1;
        filled += count;
    }
    return 0;
}

// For RandomNumberGenerator, which .NET leaves to OpenSSL.
void bil_random_bytes(uint8_t *buffer, int32_t length) {
    if (SystemNative_GetCryptographicallySecureRandomBytes(buffer, length) < 0)
        bil_crash(BIL_STATUS_CRASHED, "The system gives no random bytes.\n");
}

// This seeds Random and the hashes of strings.
void SystemNative_GetNonCryptographicallySecureRandomBytes(uint8_t *buffer, int32_t length) {
    bil_random_bytes(buffer, length);
}
