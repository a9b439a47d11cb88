// Reading files, and writing them whole or not at all.
#include "core/limits.h"
#include "driver/driver.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// The standard streams may be non-blocking, since other processes share them. After a call that failed for
// that reason, this waits until it would not.
static bool should_retry(int file, short event) {
    if (errno == EAGAIN)
        return poll(&(struct pollfd){.fd = file, .events = event}, 1, -1) >= 0 || errno == EINTR;
    return errno == EINTR;
}

// Stops once past the limit. Returns 0, or the number of an error.
static int read_all(int file, size_t limit, Text *bytes) {
    char buffer[1 << 16];
    while (bytes->length <= limit) {
        ssize_t count = read(file, buffer, sizeof buffer);
        if (count < 0 && should_retry(file, POLLIN)) continue;
        if (count <= 0) return count ? errno : 0;
        text_append(bytes, buffer, (size_t)count);
    }
    return 0;
}

bool read_file(Program *program, const char *path, size_t limit, Text *bytes) {
    Diagnostics *diagnostics = &program->diagnostics;
    int file = strcmp(path, "-") ? open(path, O_RDONLY | O_CLOEXEC) : dup(STDIN_FILENO);
    int failure = file < 0 ? errno : read_all(file, limit, bytes);
    if (file >= 0) close(file);

    if (bytes->length > limit)
        error_at(diagnostics, 0, TAG_LIMIT, "'%s' is too large: a program's source may have at most %d MiB",
                 path, LIMIT_SOURCE_BYTES >> 20);
    else if (failure == EISDIR)
        error_at(diagnostics, 0, TAG_FILE, "'%s' is a folder; name the IL files in it instead", path);
    else if (failure)
        error_at(diagnostics, 0, TAG_FILE, "cannot read '%s': %s", path, strerror(failure));
    return !failure && bytes->length <= limit;
}

sigset_t defer_signals(sigset_t *deferred) {
    static const int endings[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
    sigset_t old;
    sigemptyset(deferred);
    sigaddset(deferred, SIGCHLD);
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        struct sigaction action;
        if (!sigaction(endings[i], NULL, &action) && action.sa_handler != SIG_IGN)
            sigaddset(deferred, endings[i]);
    }
    sigprocmask(SIG_BLOCK, deferred, &old);
    return old;
}

bool write_all(int file, const char *bytes, size_t length) {
    while (length) {
        ssize_t count = write(file, bytes, length);
        if (count < 0 && should_retry(file, POLLOUT)) continue;
        if (count <= 0) return false;
        bytes += count;
        length -= (size_t)count;
    }
    return true;
}

// `errno` tells of the first failure.
static bool write_and_close(int file, const Text *bytes) {
    if (file < 0) return false;
    bool is_written = write_all(file, bytes->bytes, bytes->length);
    int reason = errno;
    if (close(file)) return false;
    errno = reason;
    return is_written;
}

// Writes a temporary file beside the target and renames it, so that a reader sees the old bytes or the new.
static bool replace_file(Arena *arena, const char *path, const Text *bytes, mode_t permissions) {
    char resolved[PATH_MAX];
    if (realpath(path, resolved)) path = resolved; // keep a symbolic link, and replace its target
    const char *slash = strrchr(path, '/');
    char *temporary =
        (char *)arena_print(arena, "%.*s.bilcc-XXXXXX", slash ? (int)(slash + 1 - path) : 0, path);
    mode_t mask = umask(0);
    umask(mask);

    sigset_t deferred;
    sigset_t old = defer_signals(&deferred);
    int file = mkostemp(temporary, O_CLOEXEC);
    bool is_replaced =
        write_and_close(file, bytes) && !chmod(temporary, permissions & ~mask) && !rename(temporary, path);
    int reason = errno;
    if (!is_replaced && file >= 0) unlink(temporary);
    sigprocmask(SIG_SETMASK, &old, NULL);
    errno = reason;
    return is_replaced;
}

// A device or a pipe cannot be replaced, so it is written in place.
bool write_file(Program *program, const char *path, const Text *bytes, bool is_executable) {
    struct stat status;
    bool is_written = false;
    if (!strcmp(path, "-"))
        is_written = write_and_close(dup(STDOUT_FILENO), bytes);
    else if (!stat(path, &status) && !S_ISREG(status.st_mode))
        is_written = write_and_close(open(path, O_WRONLY | O_CLOEXEC), bytes);
    else
        is_written = replace_file(program->arena, path, bytes, is_executable ? 0777 : 0666);
    if (!is_written)
        error_at(&program->diagnostics, 0, TAG_FILE, "cannot write '%s': %s", path, strerror(errno));
    return is_written;
}
