// errno, and the numbers by which .NET's library knows its values on every system.
#include "rt/system/system.h"

#include <stdio.h>

enum { FIRST_PORTABLE = 0x10000, NOT_PORTABLE = 0x1ffff };

// This system's number for each member of Interop.Error, less FIRST_PORTABLE.
static const uint8_t system_errors[] = {
    [0x01] = E2BIG,        [0x02] = EACCES,
    [0x03] = EADDRINUSE,   [0x04] = EADDRNOTAVAIL,
    [0x05] = EAFNOSUPPORT, [0x06] = EAGAIN,
    [0x07] = EALREADY,     [0x08] = EBADF,
    [0x09] = EBADMSG,      [0x0a] = EBUSY,
    [0x0b] = ECANCELED,    [0x0c] = ECHILD,
    [0x0d] = ECONNABORTED, [0x0e] = ECONNREFUSED,
    [0x0f] = ECONNRESET,   [0x10] = EDEADLK,
    [0x11] = EDESTADDRREQ, [0x12] = EDOM,
    [0x13] = EDQUOT,       [0x14] = EEXIST,
    [0x15] = EFAULT,       [0x16] = EFBIG,
    [0x17] = EHOSTUNREACH, [0x18] = EIDRM,
    [0x19] = EILSEQ,       [0x1a] = EINPROGRESS,
    [0x1b] = EINTR,        [0x1c] = EINVAL,
    [0x1d] = EIO,          [0x1e] = EISCONN,
    [0x1f] = EISDIR,       [0x20] = ELOOP,
    [0x21] = EMFILE,       [0x22] = EMLINK,
    [0x23] = EMSGSIZE,     [0x24] = EMULTIHOP,
    [0x25] = ENAMETOOLONG, [0x26] = ENETDOWN,
    [0x27] = ENETRESET,    [0x28] = ENETUNREACH,
    [0x29] = ENFILE,       [0x2a] = ENOBUFS,
    [0x2c] = ENODEV,       [0x2d] = ENOENT,
    [0x2e] = ENOEXEC,      [0x2f] = ENOLCK,
    [0x30] = ENOLINK,      [0x31] = ENOMEM,
    [0x32] = ENOMSG,       [0x33] = ENOPROTOOPT,
    [0x34] = ENOSPC,       [0x37] = ENOSYS,
    [0x38] = ENOTCONN,     [0x39] = ENOTDIR,
    [0x3a] = ENOTEMPTY,    [0x3b] = ENOTRECOVERABLE,
    [0x3c] = ENOTSOCK,     [0x3d] = ENOTSUP,
    [0x3e] = ENOTTY,       [0x3f] = ENXIO,
    [0x40] = EOVERFLOW,    [0x41] = EOWNERDEAD,
    [0x42] = EPERM,        [0x43] = EPIPE,
    [0x44] = EPROTO,       [0x45] = EPROTONOSUPPORT,
    [0x46] = EPROTOTYPE,   [0x47] = ERANGE,
    [0x48] = EROFS,        [0x49] = ESPIPE,
    [0x4a] = ESRCH,        [0x4b] = ESTALE,
    [0x4d] = ETIMEDOUT,    [0x4e] = ETXTBSY,
    [0x4f] = EXDEV,        [0x5e] = ESOCKTNOSUPPORT,
    [0x60] = EPFNOSUPPORT, [0x6c] = ESHUTDOWN,
    [0x70] = EHOSTDOWN,    [0x71] = ENODATA,
};

int32_t SystemNative_ConvertErrorPlatformToPal(int32_t error) {
    if (!error) return 0;
    for (size_t i = 0; i < COUNT_OF(system_errors); i++)
        if (system_errors[i] == error) return FIRST_PORTABLE + (int32_t)i;
    return NOT_PORTABLE;
}

int32_t SystemNative_ConvertErrorPalToPlatform(int32_t portable) {
    if (!portable) return 0;
    uint32_t index = (uint32_t)portable - FIRST_PORTABLE;
    bool is_known = index < COUNT_OF(system_errors) && system_errors[index];
    return is_known ? system_errors[index] : -1;
}

const char *SystemNative_StrErrorR(int32_t error, char *buffer, int32_t size) {
    return strerror_r(error, buffer, (size_t)size);
}

int32_t SystemNative_GetErrNo(void) { return errno; }

void SystemNative_SetErrNo(int32_t error) { errno = error; }
