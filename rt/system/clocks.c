// The time of day, and the clock that never goes back.
#include "rt/system/system.h"

#include <time.h>

static int64_t nanoseconds_of(clockid_t clock) {
    struct timespec now;
    clock_gettime(clock, &now);
    return now.tv_sec * NANOSECONDS_PER_SECOND + now.tv_nsec;
}

// Since 1970.
int64_t SystemNative_GetSystemTimeAsTicks(void) {
    return nanoseconds_of(CLOCK_REALTIME) / NANOSECONDS_PER_TICK;
}

int64_t SystemNative_GetTimestamp(void) { return nanoseconds_of(CLOCK_MONOTONIC); }

// Timers go by this. On the coarse clock, a delay could end a little before a Stopwatch says that it should.
int64_t SystemNative_GetLowResolutionTimestamp(void) {
    return nanoseconds_of(CLOCK_MONOTONIC) / NANOSECONDS_PER_MILLISECOND;
}

// When the machine started, as a DateTime's ticks.
int64_t SystemNative_GetBootTimeTicks(void) {
    const int64_t ticks_before_1970 = 621355968000000000;
    int64_t nanoseconds = nanoseconds_of(CLOCK_REALTIME) - nanoseconds_of(CLOCK_BOOTTIME);
    return ticks_before_1970 + nanoseconds / NANOSECONDS_PER_TICK;
}
