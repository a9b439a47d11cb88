// Finds the back end and the runtime. The back end is loaded only to compile, because loading LLVM takes
// longer than checking most programs.
#include "driver/driver.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

// It is lib/bilcc beside bin/ once installed, and beside the compiler itself in a build folder.
const char *find_support_folder(Program *program) {
    static const char *const places[] = {"lib/bilcc", "../lib/bilcc"};
    char self[PATH_MAX];
    if (realpath("/proc/self/exe", self)) {
        *strrchr(self, '/') = 0;
        for (size_t i = 0; i < COUNT_OF(places); i++) {
            const char *folder = arena_print(program->arena, "%s/%s", self, places[i]);
            if (!access(arena_print(program->arena, "%s/libbilrt.a", folder), R_OK)) return folder;
        }
    }
    error_at(&program->diagnostics, 0, TAG_LINK,
             "cannot find the runtime, lib/bilcc/libbilrt.a, near the compiler; reinstall bilcc");
    return NULL;
}

bool run_back_end(Program *program, const World *world, const char *support, const LowerOptions *options,
                  Text *output) {
    void *back_end = dlopen(arena_print(program->arena, "%s/lower.so", support), RTLD_LAZY);
    typeof(lower_program) *lower = back_end ? dlsym(back_end, "lower_program") : NULL;
    if (!lower) error_at(&program->diagnostics, 0, TAG_LINK, "cannot load the back end: %s", dlerror());
    return lower && lower(world, options, &program->diagnostics, output);
}
