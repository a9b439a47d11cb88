// Objects and arrays that only a static field holds, and that are replaced while the old one is still in use:
//
//     static void advance(int n) { old = row; row = new int[8]; if (n > 0) row[1] = old[0] + old[1]; ... }
//
// Often that is the field's only store. An optimiser that takes one store for one object would then give the
// old row and the new one the same memory.
#include "tests/generator/families/parts.h"

enum { HOLDERS = 6 };

typedef enum { VECTOR, MATRIX, INSTANCE, BOXED } Shape;

// A static field, and what it holds: a row of numbered cells, in one shape or another.
typedef struct {
    unsigned number, cells;
    Shape shape;
    Number cell;
    const char *type;
    const char *field; // with its type, as an operand
} Holder;

static Holder declare_holder(Writer *out, unsigned number) {
    Holder holder = {.number = number};
    holder.cells = between(out, 2, 6);
    holder.shape = ONE_OF(out, VECTOR, VECTOR, MATRIX, INSTANCE, INSTANCE, BOXED);
    holder.cell = pick_number(out);

    if (holder.shape == VECTOR || holder.shape == MATRIX) {
        holder.type = spell(out, "%s[%s]", holder.cell.name, holder.shape == MATRIX ? "," : "");
    } else {
        holder.type = spell(out, "class Row%u", number);
        emit(out, ".class %s Row%u {", holder.shape == BOXED ? "value" : "", number);
        for (unsigned i = 0; i < holder.cells; i++) emit(out, ".field %s f%u", holder.cell.name, i);
        emit(out, "}");
    }

    emit(out, ".class Holder%u { .field static %s row }", number, holder.type);
    holder.field = spell(out, "%s Holder%u::row", holder.type, number);
    return holder;
}

static void write_new_row(Writer *out, const Holder *holder) {
    if (holder->shape == VECTOR) {
        unsigned length = holder->cells + ONE_OF(out, 0, 0, 10, 30, 600);
        emit(out, "ldc.i4 %u $(||||ldarg n add)\nnewarr %s", length, holder->cell.name);
    } else if (holder->shape == MATRIX) {
        emit(out, "ldc.i4 2\nldc.i4 %u\nnewobj void %s::.ctor(int32, int32)", holder->cells, holder->type);
    } else {
        Text types = {.arena = out->arena};
        for (unsigned i = 0; i < holder->cells; i++) {
            emit(out, "ldc.i4 0 conv.%s", holder->cell.suffix);
            append_item(&types, holder->cell.name);
        }
        emit(out, "newobj void Row%u::.ctor(%s)", holder->number, types.bytes);
        if (holder->shape == BOXED) emit(out, "box Row%u", holder->number);
    }
}

// Writes the address of a cell. `row` is code for the row.
static void write_cell(Writer *out, const Holder *holder, const char *row, unsigned cell) {
    const char *name = holder->cell.name;
    emit(out, "%s", row);
    if (holder->shape == VECTOR)
        emit(out, "ldc.i4 %u\nldelema %s", cell, name);
    else if (holder->shape == MATRIX)
        emit(out, "ldc.i4 1\nldc.i4 %u\ncall instance %s& %s::Address(int32, int32)", cell, name,
             holder->type);
    else
        emit(out, "ldflda %s Row%u::f%u", name, holder->number, cell);
}

// Sets a cell of the new row to the sum of two of the old.
static void write_carry(Writer *out, const Holder *holder, const char *row, unsigned cell) {
    write_cell(out, holder, row, cell);
    for (int term = 0; term < 2; term++) {
        write_cell(out, holder, "ldloc old", below(out, holder->cells));
        emit(out, "ldind");
    }
    emit(out, "add\nconv.%s\nstind", holder->cell.suffix);
}

// The first call has n = 0, and finds no old row.
static void write_advance(Writer *out, const Holder *holder) {
    const char *row = spell(out, "ldsfld %s", holder->field);
    emit(out, ".method static void advance%u(int32 n) $(|noinlining) {", holder->number);
    emit(out, ".locals (%s old)\n%s\nstloc old", holder->type, row);
    write_new_row(out, holder);
    emit(out, "stsfld %s", holder->field);
    if (one_in(out, 4)) emit(out, CHURN);

    write_cell(out, holder, row, 0);
    emit(out, "ldarg n ldc.i4 %u add\nconv.%s\nstind", between(out, 1, 9), holder->cell.suffix);
    emit(out, "ldarg n { } {");
    for (unsigned cell = 1; cell < holder->cells; cell++) write_carry(out, holder, row, cell);
    emit(out, "} cond");

    for (unsigned cell = 0; cell < holder->cells; cell++) {
        write_cell(out, holder, row, cell);
        emit(out, "ldind\n" PRINT_NUMBER);
    }
    emit(out, "}");
}

static void write_calls(Writer *out, const Holder *holder) {
    unsigned count = between(out, 2, 5);
    if (one_in(out, 2)) {
        for (unsigned n = 0; n < count; n++)
            emit(out, "ldc.i4 %u call void advance%u(int32)", n, holder->number);
    } else {
        begin_count(out, "n", opaque(out, (int)count));
        emit(out, "ldloc n call void advance%u(int32)", holder->number);
        end_count(out, "n");
    }
    if (one_in(out, 6)) emit(out, "ldnull stsfld %s", holder->field);
}

void write_statics(Writer *out) {
    declare_heap(out);
    declare_churn(out, "ldloc decoy newarr int64", 8);

    Holder holders[HOLDERS];
    for (unsigned i = 0; i < HOLDERS; i++) {
        holders[i] = declare_holder(out, i);
        write_advance(out, &holders[i]);
    }

    begin_main(out);
    emit(out, ".locals (int32 n)");
    for (unsigned i = 0; i < HOLDERS; i++) write_calls(out, &holders[i]);
    end_main(out);
}
