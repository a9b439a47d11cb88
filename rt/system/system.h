// What the files of this folder share. They supply the C functions that .NET's library imports from
// libSystem.Native, so that an executable needs no part of .NET. The library fixes each `SystemNative_` name,
// and the numbers and structs that it takes. The build lists those names for read/members.c.
//
// Unless it says otherwise, a function fails as a system call does: it returns -1 or NULL, and sets errno.
#pragma once

#include "rt/constants.h"
#include "rt/runtime.h"

#include <errno.h>
#include <unistd.h>

// Makes a system call again for as long as a signal interrupts it.
#define UNINTERRUPTED(call) TEMP_FAILURE_RETRY(call)

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

enum {
    NANOSECONDS_PER_TICK = 100,
    NANOSECONDS_PER_MILLISECOND = 1000000,
    NANOSECONDS_PER_SECOND = 1000000000
};

// A file descriptor, which the library keeps in a handle as wide as a pointer.
typedef intptr_t Descriptor;
