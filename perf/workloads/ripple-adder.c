// The C twin of ripple-adder.bil.
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    int a, b, c, d;
} Nibble;

typedef struct {
    Nibble a, b, c, d;
} Word;

static void add_bit(int *carry, int *target, int other) {
    if (other ? !*carry : *carry) {
        *carry = *target;
        *target = !*target;
    }
}

static void add_nibble(int *carry, Nibble *target, Nibble other) {
    add_bit(carry, &target->a, other.a);
    add_bit(carry, &target->b, other.b);
    add_bit(carry, &target->c, other.c);
    add_bit(carry, &target->d, other.d);
}

static void add_word(int *carry, Word *target, Word other) {
    add_nibble(carry, &target->a, other.a);
    add_nibble(carry, &target->b, other.b);
    add_nibble(carry, &target->c, other.c);
    add_nibble(carry, &target->d, other.d);
}

static void show(Nibble nibble) { printf("%d\n%d\n%d\n%d\n", nibble.a, nibble.b, nibble.c, nibble.d); }

int main(int argc, char **argv) {
    Word one = {.a.a = 1}, x = one, y = one;
    for (int repeats = argc > 1 ? atoi(argv[1]) : 100; repeats > 0; repeats--) {
        Word count = one;
        for (int counter = 0, mixer = 1; add_word(&counter, &count, one), !counter;) {
            add_word(&mixer, &x, y);
            add_word(&mixer, &y, x);
        }
    }
    show(x.a);
    show(x.b);
    show(x.c);
    show(x.d);
}
