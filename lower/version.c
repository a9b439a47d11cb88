// What the driver can say about LLVM without loading it.
#include "lower/lower.h"

#include <llvm/Config/llvm-config.h>

const char *llvm_version(void) { return LLVM_VERSION_STRING; }

// The C API cannot be asked, and LLVM aborts on a name that it does not know.
bool is_known_cpu(const char *name) {
    return is_among(
        name,
        " x86-64 x86-64-v2 x86-64-v3 x86-64-v4 nocona core2 penryn bonnell atom silvermont slm goldmont "
        "goldmont-plus tremont nehalem corei7 westmere sandybridge corei7-avx ivybridge core-avx-i haswell "
        "core-avx2 broadwell skylake skylake-avx512 skx cascadelake cooperlake cannonlake icelake-client "
        "rocketlake icelake-server tigerlake sapphirerapids alderlake raptorlake meteorlake arrowlake "
        "arrowlake-s lunarlake gracemont pantherlake sierraforest grandridge graniterapids graniterapids-d "
        "emeraldrapids clearwaterforest knl knm k8 athlon64 athlon-fx opteron k8-sse3 athlon64-sse3 "
        "opteron-sse3 "
        "amdfam10 barcelona btver1 btver2 bdver1 bdver2 bdver3 bdver4 znver1 znver2 znver3 znver4 znver5 ");
}
