// The names in the file system: folders, links, and what is recorded about each file.
#include "rt/system/system.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

// The library's numbers for these are Linux's own.
_Static_assert(S_IFDIR == 0x4000 && S_IFREG == 0x8000 && S_IFLNK == 0xa000, "Interop.Sys.FileTypes");
_Static_assert(DT_DIR == 4 && DT_REG == 8 && DT_LNK == 10, "Interop.Sys.NodeType");
_Static_assert(X_OK == 1 && W_OK == 2 && R_OK == 4, "Interop.Sys.AccessMode");

// Interop.Sys.FileStatus. Without flags, it has no time of birth.
typedef struct {
    int32_t flags;
    uint32_t mode, user, group;
    int64_t size;
    struct timespec accessed, modified, changed, born;
    uint64_t device, special_device, inode;
    uint32_t user_flags;
} FileStatus;

static int32_t describe(long result, const struct stat *own, FileStatus *status) {
    if (result < 0) return -1;
    *status = (FileStatus){
        .mode = own->st_mode,
        .user = own->st_uid,
        .group = own->st_gid,
        .size = own->st_size,
        .accessed = own->st_atim,
        .modified = own->st_mtim,
        .changed = own->st_ctim,
        .device = own->st_dev,
        .special_device = own->st_rdev,
        .inode = own->st_ino,
    };
    return 0;
}

int32_t SystemNative_Stat(const char *path, FileStatus *status) {
    struct stat own;
    return describe(UNINTERRUPTED(stat(path, &own)), &own, status);
}

int32_t SystemNative_LStat(const char *path, FileStatus *status) {
    struct stat own;
    return describe(UNINTERRUPTED(lstat(path, &own)), &own, status);
}

int32_t SystemNative_FStat(Descriptor file, FileStatus *status) {
    struct stat own;
    return describe(UNINTERRUPTED(fstat((int)file, &own)), &own, status);
}

int32_t SystemNative_Access(const char *path, int32_t mode) { return access(path, mode); }

int32_t SystemNative_ChMod(const char *path, int32_t mode) {
    return (int32_t)UNINTERRUPTED(chmod(path, (mode_t)mode));
}

int32_t SystemNative_FChMod(Descriptor file, int32_t mode) {
    return (int32_t)UNINTERRUPTED(fchmod((int)file, (mode_t)mode));
}

int32_t SystemNative_UTimensat(const char *path, const struct timespec times[2]) {
    return (int32_t)UNINTERRUPTED(utimensat(AT_FDCWD, path, times, AT_SYMLINK_NOFOLLOW));
}

int32_t SystemNative_FUTimens(Descriptor file, const struct timespec times[2]) {
    return (int32_t)UNINTERRUPTED(futimens((int)file, times));
}

// Linux has no flags of BSD's sort. A file is hidden only by its name.
int32_t SystemNative_CanGetHiddenFlag(void) { return false; }

int32_t SystemNative_LChflagsCanSetHiddenFlag(void) { return false; }

int32_t SystemNative_LChflags(const char *path, uint32_t flags) {
    (void)path;
    (void)flags;
    errno = ENOTSUP;
    return -1;
}

int32_t SystemNative_FChflags(Descriptor file, uint32_t flags) {
    (void)file;
    return SystemNative_LChflags(NULL, flags);
}

int32_t SystemNative_Rename(const char *old, const char *fresh) {
    return (int32_t)UNINTERRUPTED(rename(old, fresh));
}

int32_t SystemNative_Unlink(const char *path) { return (int32_t)UNINTERRUPTED(unlink(path)); }

int32_t SystemNative_Link(const char *target, const char *path) {
    return (int32_t)UNINTERRUPTED(link(target, path));
}

int32_t SystemNative_SymLink(const char *target, const char *path) {
    return (int32_t)UNINTERRUPTED(symlink(target, path));
}

int32_t SystemNative_ReadLink(const char *path, char *buffer, int32_t size) {
    return (int32_t)readlink(path, buffer, (size_t)size);
}

int32_t SystemNative_MkDir(const char *path, int32_t mode) {
    return (int32_t)UNINTERRUPTED(mkdir(path, (mode_t)mode));
}

char *SystemNative_MkdTemp(char *pattern) { return mkdtemp(pattern); }

int32_t SystemNative_RmDir(const char *path) { return (int32_t)UNINTERRUPTED(rmdir(path)); }

int32_t SystemNative_ChDir(const char *path) { return (int32_t)UNINTERRUPTED(chdir(path)); }

char *SystemNative_GetCwd(char *buffer, int32_t size) { return getcwd(buffer, (size_t)size); }

DIR *SystemNative_OpenDir(const char *path) { return opendir(path); }

int32_t SystemNative_CloseDir(DIR *folder) { return closedir(folder); }

// Interop.Sys.DirectoryEntry
typedef struct {
    const char *name; // lasts until the folder is next read
    int32_t name_length;
    int32_t type;
} FolderEntry;

// Returns 0 for an entry, -1 at the end, or else the error.
int32_t SystemNative_ReadDir(DIR *folder, FolderEntry *entry) {
    errno = 0;
    const struct dirent *own = readdir(folder);
    if (!own) {
        *entry = (FolderEntry){0};
        return errno ? errno : -1;
    }
    *entry = (FolderEntry){own->d_name, (int32_t)strlen(own->d_name), own->d_type};
    return 0;
}

// Interop.Sys.MountPointInformation, in bytes.
typedef struct {
    uint64_t available, free, total;
} Space;

int32_t SystemNative_GetSpaceInfoForMountPoint(const char *path, Space *space) {
    struct statvfs system;
    if (UNINTERRUPTED(statvfs(path, &system)) < 0) return -1;
    uint64_t block = system.f_frsize;
    *space = (Space){system.f_bavail * block, system.f_bfree * block, system.f_blocks * block};
    return 0;
}
