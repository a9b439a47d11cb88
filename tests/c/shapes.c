// The C half of calls.il: a struct for each way that the System V ABI can pass one.
#include <stdint.h>
#include <string.h>

typedef struct {
    float x, y, z;
} Floats;

typedef struct {
    int8_t tag;
    double weight;
} Mixed;

typedef struct {
    int64_t a, b;
} Pair;

typedef struct {
    Pair pair;
    int16_t c;
} Large;

Floats rotate(Floats v) { return (Floats){v.y, v.z, v.x}; }
Mixed reweigh(float by, Mixed m) { return (Mixed){(int8_t)-m.tag, m.weight * by}; }
Large grow(Large l, int8_t by) { return (Large){{l.pair.a + by, l.pair.b + by}, (int16_t)(l.c + by)}; }

// Only one register is left for the pair, so all of it goes on the stack, and `last` takes that register.
int64_t crowded(int a, int b, int c, int d, int e, Pair pair, int last) {
    return a + b + c + d + e + pair.a * pair.b - last;
}

void fill(int32_t *items, int32_t count, Pair *total) {
    for (int32_t i = 0; i < count; i++) total->b += items[i] = i + 1;
}

const char *after_space(const char *text) { return strchr(text, ' ') + 1; }
int is_missing(const char *text) { return text ? 0 : 256; }
