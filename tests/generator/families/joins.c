// Numbers of different types that meet on the operand stack: an int32 and a native int, or a float32 and a
// float64. Where paths join, the verifier gives them the wider type, and what follows must treat a value
// alike whichever path brought it. So each join is followed by operations whose results depend on the width.
//
// Pointers join types too: one to an int8 may be passed for one to a uint8, and is then read as the latter.
#include "tests/generator/families/parts.h"

enum { METHODS = 10, MOST_PATHS = 4 };

#define EDGE "$(-1|-8|7|255|-129|2147483647|-2147483648)"

// The numbers that can meet, as code for each, and for what may be done to them afterwards.
typedef struct {
    const char *narrow, *wide;
    const char *unary, *binary, *show;
} Meeting;

static const Meeting meetings[] = {
    {.narrow = "ldc.i4 " EDGE " $(|ldsfld int32 zero add) $(|||conv.i1|conv.u2|conv.u4)",
     .wide = "$(ldc.i4 " EDGE " $(conv.i|conv.u)|ldc.i8 $(4294967296|-4294967297) conv.i)",
     .unary = "$(neg|not|ldc.i4 $(1|31|33) $(shl|shr|shr.un)|dup $(add|mul))",
     .binary = "$(add|sub|mul|and|xor|div.un|rem.un|add.ovf|add.ovf.un|mul.ovf.un|clt.un|cgt.un|ceq)",
     .show = "$(conv.i8|conv.u8|conv.u conv.u8|conv.r.un conv.i8|conv.ovf.u8.un)"},
    {.narrow = "ldc.r4 $(0.1|16777216.0|-3.3|1e30)",
     .wide = "ldc.r8 $(0.1|16777217.0|-3.3|1e300)",
     .unary = "$(neg|dup $(add|mul)|ldc.r4 $(1.0|0.7) $(add|div))",
     .binary = "$(add|sub|mul|div)",
     .show = "conv.r8 call int64 System.BitConverter::DoubleToInt64Bits(float64)"},
};

// One path is sure to be narrow and one wide. The argument chooses among them.
static void write_switch(Writer *out, const Meeting *meeting) {
    unsigned paths = between(out, 2, MOST_PATHS);
    unsigned first_narrow = below(out, 2);
    unsigned label = new_label(out);
    Text targets = {.arena = out->arena};
    for (unsigned i = 0; i < paths; i++) append_item(&targets, spell(out, "L%u_%u", label, i));

    emit(out, "ldarg path\nswitch (%s)", text_string(&targets));
    for (unsigned i = 0; i < paths; i++) {
        const char *number = i % 2 == first_narrow ? meeting->narrow : meeting->wide;
        emit(out, "L%u_%u:\n%s\nbr L%u", label, i, number, label);
    }
    emit(out, "L%u:", label);
}

// The narrow number enters a loop on the stack, and a wide one comes round.
static void write_loop(Writer *out, const Meeting *meeting) {
    unsigned label = new_label(out);
    emit(out, "%s\nldarg path stloc turns", meeting->narrow);
    emit(out, "L%1$u: ldloc turns { br L%1$u_end } { } cond", label);
    emit(out, "%s\n%s\nadd", meeting->unary, meeting->wide);
    emit(out, "{ ldloc turns ldc.i4 1 sub stloc turns } br L%1$u L%1$u_end:", label);
}

static void write_join(Writer *out, const Meeting *meeting) {
    switch (below(out, 4)) {
    case 0: write_loop(out, meeting); break;
    case 1: emit(out, "ldarg path {\n%s\n} {\n%s\n} cond", meeting->narrow, meeting->wide); break;
    default: write_switch(out, meeting); break;
    }
}

static void write_numbers(Writer *out) {
    const Meeting *meeting = &meetings[one_in(out, 4)];
    write_join(out, meeting);
    for (unsigned count = below(out, 3); count > 0; count--) emit(out, "%s", meeting->unary);
    if (one_in(out, 2)) {
        if (one_in(out, 3))
            write_join(out, meeting);
        else
            emit(out, "$(%s|%s)", meeting->narrow, meeting->wide);
        emit(out, "%s", meeting->binary);
    }
    emit(out, "%s\n" PRINT "(int64)", meeting->show);
}

// Stores a number in a variable, and reads it through a pointer to the same size with the other sign.
static void write_pointers(Writer *out) {
    int bits = ONE_OF(out, 8, 16, 32);
    bool is_signed = one_in(out, 2);
    const char *stored = spell(out, "%sint%d", is_signed ? "" : "u", bits);
    const char *read = spell(out, "%sint%d", is_signed ? "u" : "", bits);
    emit(out, ".locals (%s number, %s& pointer)", stored, read);
    emit(out, "ldc.i4 " EDGE "\nstloc number\nldloca number\nstloc pointer");
    emit(out, "ldloc pointer\n$(ldind|ldobj %s)\n" PRINT_NUMBER, read);
}

void write_joins(Writer *out) {
    for (unsigned i = 0; i < METHODS; i++) {
        emit(out, ".method static void meet%u(int32 path) $(|noinlining) { .locals (int32 turns)", i);
        emit(out, ".try {");
        if (one_in(out, 12))
            write_pointers(out);
        else
            write_numbers(out);
        emit(out, "leave end } catch System.ArithmeticException {\n" PRINT_CLASS "\nleave end } end: }");
    }

    begin_main(out);
    emit(out, ".locals (int32 path)");
    begin_count(out, "path", constant(out, MOST_PATHS));
    for (unsigned i = 0; i < METHODS; i++) emit(out, "ldloc path call void meet%u(int32)", i);
    end_count(out, "path");
    end_main(out);
}
