// Constants, arithmetic and comparisons, with a taste for the edges of each type.
#include "tests/generator/model.h"

#include <inttypes.h>

void write_constant(Generator *generator, const Sort *sort) {
    static const int64_t edges[] = {0,         0,         1,          -1,        2,        31,   32,
                                    64,        127,       128,        255,       256,      -129, 65535,
                                    INT32_MAX, INT32_MIN, UINT32_MAX, INT64_MAX, INT64_MIN};
    int64_t value = one_in(generator, 2)   ? below(generator, 100)
                    : one_in(generator, 4) ? (int64_t)next_random(&generator->random)
                                           : edges[below(generator, COUNT_OF(edges))];
    if (sort->form == INT32)
        LINE(generator, "ldc.i4 %d", (int32_t)value);
    else if (sort->form != REAL)
        LINE(generator, "ldc.i8 %" PRId64 "%s", value, sort->form == NATIVE ? "\nconv.i" : "");
    else if (one_in(generator, 8))
        LINE(generator, "ldc.%s %s", sort->class,
             CHOICE(generator, "nan", "inf", "-inf", "-0.0", "1e30", "1e-40"));
    else
        LINE(generator, "ldc.%s %" PRId64 ".%u", sort->class, value, below(generator, 10));
}

// Mono differs from .NET on reals that are out of range, and takes a native int to be 32 bits in `conv.r.un`.
static void write_conversion(Generator *generator, const Sort *sort, unsigned depth) {
    Sort *from = PICK(generator, generator->numbers);
    if (generator->is_portable && from->form == REAL && sort->form != REAL) from = generator->int32;
    write_expression(generator, from, depth);
    unsigned checking = below(generator, 12);
    if (sort->form != REAL)
        LINE(generator, "conv.%s%s%s", checking < 2 ? "ovf." : "", sort->class, checking ? "" : ".un");
    else
        LINE(generator, "%sconv.%s",
             from->form != REAL && (from->form != NATIVE || !generator->is_portable) && one_in(generator, 3)
                 ? "conv.r.un\n"
                 : "",
             sort->class);
}

// The second operand of a pair. It may be of another type that converts to the first's.
static void write_partner(Generator *generator, Sort *sort, unsigned depth) {
    Sort *other = PICK(generator, generator->numbers);
    bool mixes = sort->form == REAL ? other->form == REAL : sort->form == NATIVE && other->form == INT32;
    write_expression(generator,
                     (other->form == sort->form && sort->form != REAL) || (mixes && !generator->is_portable)
                         ? other
                         : sort,
                     depth);
}

static void write_pair(Generator *generator, unsigned depth) {
    Sort *sort = PICK(generator, generator->numbers);
    write_expression(generator, sort, depth);
    write_partner(generator, sort, depth);
}

static void write_binary(Generator *generator, Sort *sort, unsigned depth) {
    write_expression(generator, sort, depth);
    if (sort->form != REAL && one_in(generator, 6)) {
        write_expression(generator, generator->int32, depth);
        LINE(generator, "%s%s", generator->is_portable ? "ldc.i4 31\nand\n" : "",
             CHOICE(generator, "shl", "shr", "shr.un"));
        return;
    }
    write_partner(generator, sort, depth);
    if (sort->form == REAL)
        LINE(generator, "%s", CHOICE(generator, "add", "sub", "mul", "div", "rem"));
    else if (!one_in(generator, 4))
        LINE(generator, "%s", CHOICE(generator, "add", "sub", "mul", "and", "or", "xor"));
    else
        LINE(generator, "%s",
             CHOICE(generator, "div", "rem", "div.un", "rem.un", "add.ovf", "sub.ovf", "mul.ovf",
                    "add.ovf.un", "sub.ovf.un", "mul.ovf.un"));
}

void write_arithmetic(Generator *generator, Sort *sort, unsigned depth) {
    unsigned choice = below(generator, 8);
    if (choice < 2) {
        write_conversion(generator, sort, depth);
    } else if (choice == 2 && sort->form == INT32) {
        write_pair(generator, depth);
        LINE(generator, "%s", CHOICE(generator, "ceq", "cgt", "clt", "cgt.un", "clt.un"));
    } else if (choice == 3) {
        write_expression(generator, sort, depth);
        LINE(generator, "%s",
             one_in(generator, 2)     ? "neg"
             : sort->form != REAL     ? "not"
             : generator->is_portable ? "nop"
                                      : "ckfinite");
    } else {
        write_binary(generator, sort, depth);
    }
}

void write_branch(Generator *generator, unsigned label, unsigned depth) {
    write_pair(generator, depth);
    LINE(generator, "%s L%u",
         CHOICE(generator, "beq", "bne.un", "bge", "bgt", "ble", "blt", "bge.un", "bgt.un", "ble.un",
                "blt.un"),
         label);
}
