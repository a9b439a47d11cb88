// Opening, reading, writing and locking files.
#include "rt/system/system.h"

#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/uio.h>
#include <sys/vfs.h>

// The library's numbers for these are Linux's own.
_Static_assert(O_RDONLY == 0 && O_WRONLY == 1 && O_RDWR == 2, "Interop.Sys.OpenFlags");
_Static_assert(SEEK_SET == 0 && SEEK_CUR == 1 && SEEK_END == 2, "Interop.Sys.SeekWhence");
_Static_assert(LOCK_SH == 1 && LOCK_EX == 2 && LOCK_NB == 4 && LOCK_UN == 8, "Interop.Sys.LockOperations");
_Static_assert(F_RDLCK == 0 && F_WRLCK == 1 && F_UNLCK == 2, "Interop.Sys.LockType");
_Static_assert(POSIX_FADV_RANDOM == 1 && POSIX_FADV_SEQUENTIAL == 2, "Interop.Sys.FileAdvice");

static const struct {
    int32_t portable;
    int own;
} open_flags[] = {
    {0x10, O_CLOEXEC}, {0x20, O_CREAT}, {0x40, O_EXCL}, {0x80, O_TRUNC}, {0x100, O_SYNC}, {0x200, O_NOFOLLOW},
};

Descriptor SystemNative_Open(const char *path, int32_t portable, int32_t mode) {
    int flags = portable & O_ACCMODE;
    for (size_t i = 0; i < COUNT_OF(open_flags); i++)
        if (portable & open_flags[i].portable) flags |= open_flags[i].own;
    return UNINTERRUPTED(open(path, flags, (mode_t)mode));
}

Descriptor SystemNative_MksTemps(char *pattern, int32_t suffix_length) {
    return UNINTERRUPTED(mkostemps(pattern, suffix_length, O_CLOEXEC));
}

int32_t SystemNative_Close(Descriptor file) { return close((int)file); }

int32_t SystemNative_Read(Descriptor file, void *buffer, int32_t size) {
    bil_flush(); // it may be a terminal or a pipe, and a prompt must show before the program waits
    return (int32_t)UNINTERRUPTED(read((int)file, buffer, (size_t)size));
}

int32_t SystemNative_Write(Descriptor file, const void *buffer, int32_t size) {
    bil_flush(); // it may be standard output under another name
    return (int32_t)UNINTERRUPTED(write((int)file, buffer, (size_t)size));
}

int32_t SystemNative_PRead(Descriptor file, void *buffer, int32_t size, int64_t offset) {
    return (int32_t)UNINTERRUPTED(pread((int)file, buffer, (size_t)size, offset));
}

int32_t SystemNative_PWrite(Descriptor file, const void *buffer, int32_t size, int64_t offset) {
    return (int32_t)UNINTERRUPTED(pwrite((int)file, buffer, (size_t)size, offset));
}

// The caller expects that only some of the bytes may be moved.
static int at_most_allowed(int32_t count) { return count < IOV_MAX ? count : IOV_MAX; }

int64_t SystemNative_PReadV(Descriptor file, const struct iovec *buffers, int32_t count, int64_t offset) {
    return UNINTERRUPTED(preadv((int)file, buffers, at_most_allowed(count), offset));
}

int64_t SystemNative_PWriteV(Descriptor file, const struct iovec *buffers, int32_t count, int64_t offset) {
    return UNINTERRUPTED(pwritev((int)file, buffers, at_most_allowed(count), offset));
}

int64_t SystemNative_LSeek(Descriptor file, int64_t offset, int32_t whence) {
    return lseek((int)file, offset, whence);
}

int32_t SystemNative_FSync(Descriptor file) { return (int32_t)UNINTERRUPTED(fsync((int)file)); }

int32_t SystemNative_FTruncate(Descriptor file, int64_t length) {
    return (int32_t)UNINTERRUPTED(ftruncate((int)file, length));
}

int32_t SystemNative_FAllocate(Descriptor file, int64_t offset, int64_t length) {
    return (int32_t)UNINTERRUPTED(fallocate((int)file, FALLOC_FL_KEEP_SIZE, offset, length));
}

// Returns the error itself.
int32_t SystemNative_PosixFAdvise(Descriptor file, int64_t offset, int64_t length, int32_t advice) {
    return posix_fadvise((int)file, offset, length, advice);
}

int32_t SystemNative_FLock(Descriptor file, int32_t operation) {
    return (int32_t)UNINTERRUPTED(flock((int)file, operation));
}

int32_t SystemNative_LockFileRegion(Descriptor file, int64_t offset, int64_t length, int16_t type) {
    if (offset < 0 || length < 0) {
        errno = EINVAL;
        return -1;
    }
    struct flock region = {.l_type = type, .l_whence = SEEK_SET, .l_start = offset, .l_len = length};
    return (int32_t)UNINTERRUPTED(fcntl((int)file, F_SETLK, &region));
}

// The file system's magic number, or 0.
uint32_t SystemNative_GetFileSystemType(Descriptor file) {
    struct statfs system;
    return UNINTERRUPTED(fstatfs((int)file, &system)) < 0 ? 0 : (uint32_t)system.f_type;
}

static bool copy_contents(int source, int destination) {
    char buffer[1 << 15];
    for (;;) {
        ssize_t count = UNINTERRUPTED(read(source, buffer, sizeof buffer));
        if (count <= 0) return count == 0;
        for (ssize_t done = 0; done < count;) {
            ssize_t written = UNINTERRUPTED(write(destination, buffer + done, (size_t)(count - done)));
            if (written < 0) return false;
            done += written;
        }
    }
}

// The copy gets the times and the permissions too, unless it belongs to someone else.
int32_t SystemNative_CopyFile(Descriptor source, Descriptor destination, int64_t expected_length) {
    (void)expected_length;
    struct stat status;
    if (!copy_contents((int)source, (int)destination) || fstat((int)source, &status) < 0) return -1;

    const struct timespec times[] = {status.st_atim, status.st_mtim};
    if (futimens((int)destination, times) < 0 && errno != EPERM) return -1;
    if (fchmod((int)destination, status.st_mode & ACCESSPERMS) < 0 && errno != EPERM) return -1;
    return 0;
}
