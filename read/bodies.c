// A method's body: its header, its locals and its exception clauses (ECMA-335 II.25.4). code.c reads the
// instructions.
#include "read/image.h"

enum { FORMAT_MASK = 0x3, TINY_FORMAT = 0x2, FAT_FORMAT = 0x3, HAS_SECTIONS = 0x8 };
enum { SECTION_OF_CLAUSES = 0x1, FAT_SECTION = 0x40, MORE_SECTIONS = 0x80, SECTION_HEADER_BYTES = 4 };

typedef struct {
    Image *image;
    MethodDef *method;
    const int32_t *indices;
    size_t code_size;
} BodyReader;

static RegionKind clause_kind(Image *image, uint32_t flags) {
    switch (flags) {
    case 0: return REGION_CATCH;
    case 1: return REGION_FILTER;
    case 2: return REGION_FINALLY;
    case 4: return REGION_FAULT;
    default: damaged(image, "an exception clause is of sort %u", flags);
    }
}

static uint32_t index_at(const BodyReader *body, uint64_t offset) {
    return instruction_at(body->image, body->indices, body->code_size, (int64_t)offset);
}

// A fat clause has four bytes for each number. A small one has two for an offset and one for a length.
static void read_clause(const BodyReader *body, Cursor *section, bool is_fat) {
    Image *image = body->image;
    size_t offset_size = is_fat ? 4 : 2;
    size_t length_size = is_fat ? 4 : 1;
    ClauseDef *clause = NEW(image->arena, ClauseDef);
    clause->kind = clause_kind(image, (uint32_t)take_fixed(section, offset_size));
    uint64_t try_start = take_fixed(section, offset_size);
    clause->try_start = index_at(body, try_start);
    clause->try_end = index_at(body, try_start + take_fixed(section, length_size));
    uint64_t handler_start = take_fixed(section, offset_size);
    clause->handler_start = index_at(body, handler_start);
    clause->handler_end = index_at(body, handler_start + take_fixed(section, length_size));

    clause->pos = body->method->code_start + (Pos)handler_start;
    image->pos = clause->pos;
    uint32_t last = take_u32(section);
    if (clause->kind == REGION_CATCH) clause->caught = read_type(image, last);
    if (clause->kind == REGION_FILTER) clause->filter_start = index_at(body, last);
    PUSH(image->arena, body->method->clauses, clause);
}

static void read_sections(const BodyReader *body, Cursor rest) {
    for (bool has_more = true; has_more;) {
        take_bytes(&rest, -(size_t)(rest.at - body->image->file.at) % 4);
        uint32_t header = take_u32(&rest);
        bool is_fat = header & FAT_SECTION;
        size_t size = is_fat ? header >> 8 : (header >> 8) & UINT8_MAX;
        size_t clause_size = is_fat ? 24 : 12;
        has_more = header & MORE_SECTIONS;
        if (!(header & SECTION_OF_CLAUSES) || size < SECTION_HEADER_BYTES)
            damaged(body->image, "'%s' has a section of no known sort", body->method->name);
        // Some writers leave the header out of the size, which this division forgives.
        Cursor section = take_bytes(&rest, size / clause_size * clause_size);
        while (bytes_left(section)) read_clause(body, &section, is_fat);
    }
}

static void read_locals(Image *image, MethodDef *method, Token token) {
    if (!token_row(token)) return;
    if (token_table(token) != TABLE_SIGNATURE) damaged(image, "token 0x%08x is not a list of locals", token);
    Cursor blob = blob_cell(image, COL_SIGNATURE_VALUE, token_row(token));
    TypeRefs types = take_types(&blob);
    EACH (type, types) PUSH(image->arena, method->variables, {.type = type});
}

// The verifier finds the stack's true depth and always zeroes locals, so the header's word on those is
// ignored.
static void read_whole_body(Image *image, void *context) {
    MethodDef *method = context;
    Cursor rest = bytes_at(image, cell(image, COL_METHOD_RVA, token_row(method->token)));
    uint32_t flags = take_u8(&rest);
    uint32_t code_size = flags >> 2;
    image->pos = method->pos;
    if ((flags & FORMAT_MASK) == FAT_FORMAT) {
        size_t header_size = (size_t)(take_u8(&rest) >> 4) * 4;
        Cursor header = take_bytes(&rest, header_size - sizeof(uint16_t));
        take_u16(&header);
        code_size = take_u32(&header);
        read_locals(image, method, take_u32(&header));
    } else if ((flags & FORMAT_MASK) != TINY_FORMAT) {
        damaged(image, "the body of '%s' has no header", method->name);
    }

    Cursor code = take_bytes(&rest, code_size);
    Place place = {.class = method->owner, .member = method->name, .method = method};
    method->code_start = add_place(image, place, code_size + 1);
    BodyReader body = {image, method, read_code(image, method, code), code_size};
    bool has_sections = (flags & FORMAT_MASK) == FAT_FORMAT && (flags & HAS_SECTIONS);
    if (has_sections && !method->unsupported) read_sections(&body, rest);
    if (image->assembly->is_library)
        mark_if_intrinsic(image->program, method);
    else
        read_symbols(image, method);
}

bool read_body(const MethodDef *method) {
    if (!(method->flags & METHOD_UNREAD)) return true;
    MethodDef *own = method->owner->methods.items[method->index];
    if (!try_reading(method->owner->assembly->image, read_whole_body, own)) return false;
    own->flags &= ~METHOD_UNREAD;
    return true;
}
