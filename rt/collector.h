// libgc's interface, and what collector.c offers to the allocator in heap.c.
#pragma once

#include "rt/runtime.h"

// Debian's libgc is built for threads. The runtime starts none, so libgc need not wrap `pthread_create`.
#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

// The size of libgc's blocks, which is also that of the kernel's pages.
enum { BIL_PAGE = 4096 };

// Comes before each request to libgc for memory: it starts the collector, and does its periodic work.
void bil_prepare_collector(void);
// Whether BIL_GC_STRESS is in force.
bool bil_collector_is_stressed(void);
