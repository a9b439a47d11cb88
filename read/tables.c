// Metadata's heaps and tables (ECMA-335 II.24.2).
//
// A table is an array of rows of one size. That size is not in the file: a column that refers to a heap or a
// table takes two bytes if those are enough, and otherwise four. So the reader works out every column's width
// from the numbers of rows, and from those where each table starts.
#include "read/image.h"

#include <stdlib.h>
#include <string.h>

typedef enum { HAS_U16, HAS_U32, HAS_STRING, HAS_GUID, HAS_BLOB, HAS_ROW, HAS_CODED } Content;

typedef struct {
    TableId table;
    Content content;
    TableId target;    // of a row
    CodedIndex coding; // of a coded index
} ColumnInfo;

#define HAS_ROW(name) HAS_ROW, .target = TABLE_##name
#define HAS_CODED(name) HAS_CODED, .coding = CODED_##name
static const ColumnInfo columns[COLUMN_COUNT] = {
#define X(owner, name, what) {.table = TABLE_##owner, .content = HAS_##what},
    COLUMNS(X)
#undef X
};

typedef struct {
    const TableId *tables;
    uint32_t count;
} Coding;

static const Coding codings[] = {
#define X(name, ...) {(const TableId[]){__VA_ARGS__}, COUNT_OF(((const TableId[]){__VA_ARGS__}))},
    CODED_INDICES(X)
#undef X
};

static unsigned tag_bits(CodedIndex coding) {
    unsigned bits = 0;
    while (1U << bits < codings[coding].count) bits++;
    return bits;
}

enum { WIDE_STRINGS = 1 << 0, WIDE_GUIDS = 1 << 1, WIDE_BLOBS = 1 << 2, EXTRA_WORD = 1 << 6 };

static bool is_wide(const ColumnInfo *column, const uint32_t *counts, unsigned heap_flags) {
    switch (column->content) {
    case HAS_U16: return false;
    case HAS_U32: return true;
    case HAS_STRING: return heap_flags & WIDE_STRINGS;
    case HAS_GUID: return heap_flags & WIDE_GUIDS;
    case HAS_BLOB: return heap_flags & WIDE_BLOBS;
    case HAS_ROW: return counts[column->target] > UINT16_MAX;
    case HAS_CODED: break;
    }
    const Coding *coding = &codings[column->coding];
    for (uint32_t i = 0; i < coding->count; i++)
        if (counts[coding->tables[i]] > (uint32_t)UINT16_MAX >> tag_bits(column->coding)) return true;
    return false;
}

static void take_counts(Cursor *cursor, uint64_t present, uint32_t *counts) {
    for (int table = 0; table < TABLE_COUNT; table++) {
        if (!(present >> table & 1)) continue;
        counts[table] = take_u32(cursor);
        if (counts[table] > TOKEN_MOST_ROWS) damaged(cursor->image, "table 0x%x is too long", table);
    }
}

// A PDB refers to its assembly's tables, so it repeats their numbers of rows.
static void take_assembly_counts(Cursor header, uint32_t *counts) {
    enum { ID_BYTES = 20 };
    if (!bytes_left(header)) return;
    take_bytes(&header, ID_BYTES + sizeof(Token));
    uint64_t present = take_fixed(&header, sizeof present);
    take_counts(&header, present, counts);
}

static void read_tables(Image *image, Cursor stream) {
    take_bytes(&stream, 6); // a reserved word and a version
    unsigned heap_flags = take_u8(&stream);
    take_u8(&stream);
    uint64_t present = take_fixed(&stream, sizeof present);
    take_bytes(&stream, sizeof(uint64_t)); // which tables claim to be sorted
    uint32_t counts[TABLE_COUNT] = {0};
    take_assembly_counts(image->symbols_header, counts);
    take_counts(&stream, present, counts);
    if (heap_flags & EXTRA_WORD) take_u32(&stream);

    for (Column column = 0; column < COLUMN_COUNT; column++) {
        TableData *table = &image->tables[columns[column].table];
        image->offsets[column] = (uint8_t)table->row_size;
        image->widths[column] = is_wide(&columns[column], counts, heap_flags) ? 4 : 2;
        table->row_size += image->widths[column];
    }
    for (int id = 0; id < TABLE_LOCAL_CONSTANT; id++) {
        TableData *table = &image->tables[id];
        if (!(present >> id & 1) || !counts[id]) continue;
        if (!table->row_size)
            refuse_image(image, TAG_UNSUPPORTED, "has table 0x%x, which no compiler's final output has", id);
        table->count = counts[id];
        table->rows = take_bytes(&stream, (size_t)table->count * table->row_size).at;
    }
}

void read_metadata(Image *image, Cursor metadata) {
    Cursor header = metadata;
    if (memcmp(take_bytes(&header, 4).at, "BSJB", 4) != 0) damaged(image, "its metadata has no signature");
    take_bytes(&header, 8); // a version, and a reserved word
    take_bytes(&header, take_u32(&header));
    take_u16(&header);

    Cursor none = {.image = image};
    Cursor tables = none;
    image->strings = image->blobs = image->literals = image->symbols_header = none;
    for (uint16_t count = take_u16(&header); count; count--) {
        Cursor rest = bytes_from(metadata, take_u32(&header));
        Cursor stream = take_bytes(&rest, take_u32(&header));
        const char *name = take_text(&header);
        take_bytes(&header, -(strlen(name) + 1) % 4);
        if (!strcmp(name, "#~") || !strcmp(name, "#-")) tables = stream;
        if (!strcmp(name, "#Strings")) image->strings = stream;
        if (!strcmp(name, "#Blob")) image->blobs = stream;
        if (!strcmp(name, "#US")) image->literals = stream;
        if (!strcmp(name, "#Pdb")) image->symbols_header = stream;
    }
    read_tables(image, tables);
}

uint32_t cell(Image *image, Column column, uint32_t row) {
    const TableData *table = &image->tables[columns[column].table];
    if (!row || row > table->count) damaged(image, "table 0x%x has no row %u", columns[column].table, row);
    const uint8_t *at = table->rows + (size_t)(row - 1) * table->row_size + image->offsets[column];
    uint32_t value = at[0] | (uint32_t)at[1] << 8;
    return image->widths[column] == 2 ? value : value | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

Name name_cell(Image *image, Column column, uint32_t row) {
    assert(columns[column].content == HAS_STRING);
    Cursor rest = bytes_from(image->strings, cell(image, column, row));
    const char *text = take_text(&rest);
    if (strlen(text) > LIMIT_NAME_BYTES)
        refuse_image(image, TAG_LIMIT, "has a name of more than %d bytes", LIMIT_NAME_BYTES);
    return intern(image->program, text);
}

Cursor blob_at(Cursor heap, uint32_t offset) {
    Cursor rest = bytes_from(heap, offset);
    uint32_t size = take_compressed(&rest);
    return take_bytes(&rest, size);
}

Cursor blob_cell(Image *image, Column column, uint32_t row) {
    assert(columns[column].content == HAS_BLOB);
    uint32_t offset = cell(image, column, row);
    return offset ? blob_at(image->blobs, offset) : (Cursor){.image = image};
}

Token decode_index(Image *image, CodedIndex coding, uint32_t value) {
    uint32_t tag = value & ((1U << tag_bits(coding)) - 1);
    uint32_t row = value >> tag_bits(coding);
    if (tag >= codings[coding].count || row > TOKEN_MOST_ROWS) damaged(image, "0x%x is not an index", value);
    return make_token(codings[coding].tables[tag], row);
}

Token token_cell(Image *image, Column column, uint32_t row) {
    assert(columns[column].content == HAS_CODED);
    return decode_index(image, columns[column].coding, cell(image, column, row));
}

// What a cell of this column holds if it refers to the token.
static uint32_t encode(const ColumnInfo *column, Token token) {
    if (column->content == HAS_ROW) return token_row(token);
    const Coding *coding = &codings[column->coding];
    for (uint32_t tag = 0; tag < coding->count; tag++)
        if (coding->tables[tag] == token_table(token))
            return token_row(token) << tag_bits(column->coding) | tag;
    UNREACHABLE("the column cannot refer to that table");
}

typedef struct {
    Image *image;
    Column column;
} Sorting;

static int by_cell(const void *first, const void *second, void *context) {
    const Sorting *sorting = context;
    uint32_t a = *(const uint32_t *)first;
    uint32_t b = *(const uint32_t *)second;
    uint32_t left = cell(sorting->image, sorting->column, a);
    uint32_t right = cell(sorting->image, sorting->column, b);
    if (left != right) return left < right ? -1 : 1;
    return a < b ? -1 : 1;
}

// The tables that are searched should be sorted already, but not every writer sorts them.
static const uint32_t *order_of(Image *image, Column column) {
    if (image->orders[column]) return image->orders[column];
    uint32_t count = row_count(image, columns[column].table);
    uint32_t *order = NEW_ARRAY(image->arena, uint32_t, count + 1);
    bool is_sorted = true;
    for (uint32_t row = 1; row <= count; row++) {
        order[row - 1] = row;
        if (row > 1 && cell(image, column, row - 1) > cell(image, column, row)) is_sorted = false;
    }
    if (!is_sorted) qsort_r(order, count, sizeof *order, by_cell, &(Sorting){image, column});
    image->orders[column] = order;
    return order;
}

Rows rows_about(Image *image, Column column, Token token) {
    const uint32_t *order = order_of(image, column);
    uint32_t count = row_count(image, columns[column].table);
    uint32_t wanted = encode(&columns[column], token);
    uint32_t first = 0;
    for (uint32_t high = count; first < high;) {
        uint32_t middle = (first + high) / 2;
        if (cell(image, column, order[middle]) < wanted)
            first = middle + 1;
        else
            high = middle;
    }
    uint32_t end = first;
    while (end < count && cell(image, column, order[end]) == wanted) end++;
    return (Rows){order + first, end - first};
}

uint32_t row_about(Image *image, Column column, Token token) {
    Rows rows = rows_about(image, column, token);
    return rows.count ? rows.items[0] : 0;
}

// A run ends where the next row's starts. Runs that overlapped would let a small file have endless members.
Run run_of(Image *image, Column column, uint32_t row) {
    const ColumnInfo *info = &columns[column];
    uint32_t limit = row_count(image, info->target) + 1;
    uint32_t first = cell(image, column, row);
    uint32_t end = row < row_count(image, info->table) ? cell(image, column, row + 1) : limit;
    bool is_in_order = order_of(image, column)[row - 1] == row;
    if (!is_in_order || !first || first > end || end > limit)
        damaged(image, "row %u of table 0x%x has members that are out of order", row, info->table);
    return (Run){first, end};
}

// The last row whose run starts at or before the member.
uint32_t owner_of(Image *image, Column column, uint32_t member) {
    uint32_t low = 1;
    for (uint32_t high = row_count(image, columns[column].table) + 1; high - low > 1;) {
        uint32_t middle = (low + high) / 2;
        if (cell(image, column, middle) <= member)
            low = middle;
        else
            high = middle;
    }
    Run run = run_of(image, column, low);
    if (member < run.first || member >= run.end) damaged(image, "member %u belongs to no class", member);
    return low;
}
