// Value classes with bytes that no field names, because of `.size` or explicit offsets, nested in each other.
// C# makes its fixed buffers so. Only C can see those bytes, so the program fills a value with memcpy, copies
// or zeroes it in IL, and reads it back with memcpy.
//
// The gaps that alignment alone leaves need not be copied, so these classes have none: every size is a whole
// number of words, and a field smaller than a word is only ever followed by declared padding.
#include "tests/generator/families/parts.h"

enum { CLASSES = 5, WORD = 8, LARGEST_NESTED = 64, MOST_WORDS = 64 };

typedef struct {
    const char *type;
    unsigned size;
} Member;
typedef LIST(Member) Members;

static Member pick_member(Writer *out, Members classes, bool may_be_small) {
    if (classes.count && one_in(out, 2)) {
        Member nested = PICK(out, classes);
        if (nested.size <= LARGEST_NESTED) return nested;
    }
    Number number = pick_number(out);
    if (number.size < WORD && !may_be_small) return (Member){"int64", WORD};
    return (Member){number.name, number.size};
}

static unsigned round_up_to_word(unsigned size) { return (size + WORD - 1) / WORD * WORD; }

static Member declare_class(Writer *out, Members classes) {
    bool is_explicit = one_in(out, 3);
    bool has_size = is_explicit || !one_in(out, 3);
    emit(out, ".class value %s Block%u {", is_explicit ? "explicit" : "sequential", classes.count);

    unsigned size = 0;
    for (unsigned left = between(out, 1, 3); left > 0; left--) {
        Member member = pick_member(out, classes, is_explicit || (has_size && left == 1));
        if (is_explicit) size += WORD * below(out, 2);
        emit(out, ".field %s %s f%u", is_explicit ? spell(out, "[%u]", size) : "", member.type, left);
        size = round_up_to_word(size + member.size);
    }

    if (has_size) {
        size += WORD * ONE_OF(out, 1, 1, 2, 3, 12);
        emit(out, ".size %u", size);
    }
    emit(out, "}");
    assert(size <= MOST_WORDS * WORD);
    return (Member){spell(out, "valuetype Block%u", classes.count), size};
}

static void declare_helpers(Writer *out, Member class) {
    const char *import = ".method static pinvokeimpl(\"libc.so.6\" as \"memcpy\" cdecl) native int";
    emit(out, "%s copy(%s&, int64&, native int) { }", import, class.type);
    emit(out, "%s copy(int64&, %s&, native int) { }", import, class.type);

    emit(out, ".method static void fill(%s& block) {", class.type);
    emit(out, "ldarg block ldsfld int64[] pattern ldc.i4 0 ldelema int64 ldc.i4 %u conv.i", class.size);
    emit(out, "call native int copy(%s&, int64&, native int) pop }", class.type);

    emit(out, ".method static void show(%s& block) { .locals (int64[] words, int32 i)", class.type);
    emit(out, "ldc.i4 %u newarr int64 stloc words", class.size / WORD);
    emit(out, "ldloc words ldc.i4 0 ldelema int64 ldarg block ldc.i4 %u conv.i", class.size);
    emit(out, "call native int copy(int64&, %s&, native int) pop", class.type);
    begin_count(out, "i", constant(out, class.size / WORD));
    emit(out, "ldloc words ldloc i ldelem.i8 " PRINT "(int64)");
    end_count(out, "i");
    emit(out, "}");

    emit(out, ".method static %1$s relay(%1$s block) $(|noinlining) { ldarg block }", class.type);
}

// Each step takes a value from one place to another, by one of the ways that IL has, and shows what arrived.
static void write_moves(Writer *out, Member class, unsigned number) {
    const char *type = class.type;
    const char *places[] = {
        "ldloca a",
        "ldloca b",
        spell(out, "ldsflda %s kept%u", type, number),
        spell(out, "ldloc array ldc.i4 1 ldelema %s", type),
    };
    emit(out, ".field static %s kept%u", type, number);
    emit(out, ".method static void move%2$u() { .locals (%1$s a, %1$s b, %1$s[] array)", type, number);
    emit(out, "ldc.i4 2 newarr %s stloc array", type);

    for (unsigned count = between(out, 2, 4); count > 0; count--) {
        const char *from = PICK_IN_ARRAY(out, places);
        const char *to = PICK_IN_ARRAY(out, places);
        emit(out, "%s call void fill(%s&)", from, type);
        if (one_in(out, 4)) {
            emit(out, "%s initobj %s", from, type);
            to = from;
        } else if (one_in(out, 4)) {
            emit(out, "%s %s cpobj %s", to, from, type);
        } else {
            emit(out, "%s %s ldobj %s", to, from, type);
            emit(out, "$(|call %1$s relay(%1$s)|box %1$s unbox.any %1$s) stobj %1$s", type);
        }
        emit(out, "%s call void show(%s&)", to, type);
    }
    emit(out, "}");
}

void write_padding(Writer *out) {
    Members classes = {0};
    emit(out, ".field static int64[] pattern");
    for (unsigned i = 0; i < CLASSES; i++) {
        Member class = declare_class(out, classes);
        PUSH(out->arena, classes, class);
        declare_helpers(out, class);
        write_moves(out, class, i);
    }

    begin_main(out);
    emit(out, ".locals (int32 i)\nldc.i4 %d newarr int64 stsfld int64[] pattern", MOST_WORDS);
    begin_count(out, "i", constant(out, MOST_WORDS));
    emit(out, "ldsfld int64[] pattern ldloc i ldloc i conv.i8 ldc.i8 0x1122334455667701 add stelem.i8");
    end_count(out, "i");
    for (unsigned i = 0; i < CLASSES; i++) emit(out, "call void move%u()", i);
    end_main(out);
}
