// The process, its user and its machine.
#include "rt/system/strands.h"

#include <pwd.h>
#include <sched.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/utsname.h>

int32_t SystemNative_GetPid(void) { return getpid(); }

uint32_t SystemNative_GetEUid(void) { return geteuid(); }

uint32_t SystemNative_GetEGid(void) { return getegid(); }

int32_t SystemNative_GetGroups(int32_t capacity, gid_t *groups) { return getgroups(capacity, groups); }

int32_t SystemNative_GetHostName(char *name, int32_t size) { return gethostname(name, (size_t)size); }

// The library sends only signals whose numbers are the same everywhere, or 0 to ask if the process exists.
int32_t SystemNative_Kill(int32_t process, int32_t number) { return kill(process, number); }

int32_t SystemNative_SchedGetCpu(void) { return sched_getcpu(); }

uint32_t SystemNative_TryGetUInt32OSThreadId(void) { return (uint32_t)bil_thread_id(); }

int32_t SystemNative_GetOSArchitecture(void) {
    enum { ARCHITECTURE_X64 = 1 };
    return ARCHITECTURE_X64;
}

// The caller frees the results of these two.
char *SystemNative_GetProcessPath(void) { return realpath("/proc/self/exe", NULL); }

char *SystemNative_GetUnixRelease(void) {
    struct utsname system;
    return uname(&system) < 0 ? NULL : strdup(system.release);
}

// If the text does not fit, this says how much room it needs.
int32_t SystemNative_GetUnixVersion(char *text, int32_t *capacity) {
    struct utsname system;
    if (uname(&system) < 0) return -1;
    int length =
        snprintf(text, (size_t)*capacity, "%s %s %s", system.sysname, system.release, system.version);
    if (length < *capacity) return 0;
    *capacity = length + 1;
    return -1;
}

int64_t SystemNative_SysConf(int32_t name) {
    enum { CLOCK_TICKS = 1, PAGE_BYTES = 2 };
    if (name == CLOCK_TICKS) return sysconf(_SC_CLK_TCK);
    if (name == PAGE_BYTES) return sysconf(_SC_PAGESIZE);
    errno = EINVAL;
    return -1;
}

// Interop.Sys.Passwd has the members of `struct passwd`. Returns 0, -1 if there is no such user, or else the
// error. This reads the file itself, because `getpwuid_r` loads libraries, which a static executable cannot.
int32_t SystemNative_GetPwUidR(uint32_t user, struct passwd *entry, char *buffer, int32_t size) {
    FILE *file = fopen("/etc/passwd", "re");
    if (!file) return -1;
    struct passwd *found = NULL;
    int error = 0;
    do error = fgetpwent_r(file, entry, buffer, (size_t)size, &found);
    while (!error && entry->pw_uid != user);
    fclose(file);
    return error == ENOENT ? -1 : error;
}

// Interop.Sys.ProcessCpuInformation, in nanoseconds.
typedef struct {
    int64_t now, kernel, user;
} CpuTimes;

static int64_t nanoseconds_in(struct timeval time) {
    enum { NANOSECONDS_PER_MICROSECOND = 1000 };
    return time.tv_sec * NANOSECONDS_PER_SECOND + time.tv_usec * NANOSECONDS_PER_MICROSECOND;
}

// Brings the times up to date, and returns the percentage of a processor that was used meanwhile.
double SystemNative_GetCpuUtilization(CpuTimes *times) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    CpuTimes before = *times;
    *times = (CpuTimes){bil_nanoseconds(), nanoseconds_in(usage.ru_stime), nanoseconds_in(usage.ru_utime)};
    int64_t busy = times->kernel + times->user - before.kernel - before.user;
    return 100.0 * (double)busy / (double)(times->now - before.now);
}

int32_t bil_processor_count(void) {
    cpu_set_t allowed;
    return sched_getaffinity(0, sizeof allowed, &allowed) < 0 ? 1 : CPU_COUNT(&allowed);
}

// A null value removes the variable.
void bil_set_environment_variable(const BilString *name, const BilString *value) {
    int result = value ? setenv(bil_to_utf8(name), bil_to_utf8(value), true) : unsetenv(bil_to_utf8(name));
    if (result < 0) bil_fail(BIL_OUT_OF_MEMORY);
}

// NAME=VALUE, or NULL just after the last.
BilString *bil_environment_entry(int32_t index) { return bil_from_utf8(environ[index]); }

static void run_exit_handler(int status, void *handler) {
    bil_set_exit_code(status);
    ((ManagedCode)handler)(NULL);
}

// The handler ends by calling `exit` again, with a status that it may have changed. glibc allows that, and
// goes on with the handlers that remain.
void bil_call_at_exit(ManagedCode handler) { on_exit(run_exit_handler, (void *)handler); }
