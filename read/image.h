// An open assembly or PDB, and what the reader's files share.
//
// Nothing in the file is trusted. Every byte is reached through a Cursor or a cell, which check their bounds,
// and a failed check jumps back to the `try_reading` that is under way.
#pragma once

#include "core/limits.h"
#include "model/attributes.h"
#include "read/read.h"
#include "read/tables.h"

#include <setjmp.h>

typedef struct Image Image;

// Some bytes of an image, from which reading takes the first.
typedef struct {
    Image *image;
    const uint8_t *at, *end;
} Cursor;

typedef struct {
    uint32_t address; // once loaded, from the start of the image
    Cursor bytes;
} Section;

typedef struct {
    const uint8_t *rows;
    uint32_t count, row_size;
} TableData;

typedef struct {
    const uint32_t *items;
    uint32_t count;
} Rows;

// Rows `first` up to `end`, which is left out.
typedef struct {
    uint32_t first, end;
} Run;

// What the positions from `start` on stand for.
typedef struct {
    Pos start;
    const ClassDef *class;
    Name member;
    const MethodDef *method; // if they are its code
} Place;

struct Image {
    Program *program;
    Arena *arena;
    const char *path;
    jmp_buf *recovery;
    bool is_damaged;

    Cursor file;
    LIST(Section) sections;
    Cursor debug_directory, resources;
    Token entry_point;
    Cursor strings, blobs, literals;
    Cursor symbols_header; // the #Pdb stream
    TableData tables[TABLE_COUNT];
    uint8_t offsets[COLUMN_COUNT], widths[COLUMN_COUNT];
    const uint32_t *orders[COLUMN_COUNT]; // of a column that has been searched: the rows, sorted by it

    Assembly *assembly;
    Name *class_names;  // by row of TypeDef
    ClassDef **classes; // likewise, once read
    Map rows_by_name;   // a class's name to its row
    Map forwards;       // a class's name to that of the assembly which has it
    Map references;     // a TypeRef token to a TypeRef, without its position
    Map attributes;     // a constructor's token to its KnownAttribute
    Map resource_strings;
    Image *symbols;
    bool has_sought_symbols;

    LIST(Place) places;
    Pos pos, next_pos;   // of what is being read, and the first that is unused
    uint32_t type_parts; // that have been decoded
};

// cursor.c
// Runs `step`, and returns false if it found damage, or if the image had any already.
bool try_reading(Image *image, void (*step)(Image *image, void *context), void *context);
// These complete "PATH ...", and "PATH is damaged: ...".
PRINTF_LIKE(3) _Noreturn void refuse_image(Image *image, Tag tag, const char *format, ...);
PRINTF_LIKE(2) _Noreturn void damaged(Image *image, const char *format, ...);

static inline size_t bytes_left(Cursor cursor) { return (size_t)(cursor.end - cursor.at); }
Cursor take_bytes(Cursor *cursor, size_t count);
Cursor bytes_from(Cursor cursor, size_t offset);
// A little-endian number of up to 8 bytes.
uint64_t take_fixed(Cursor *cursor, size_t size);
static inline uint8_t take_u8(Cursor *cursor) { return (uint8_t)take_fixed(cursor, 1); }
static inline uint16_t take_u16(Cursor *cursor) { return (uint16_t)take_fixed(cursor, 2); }
static inline uint32_t take_u32(Cursor *cursor) { return (uint32_t)take_fixed(cursor, 4); }
int64_t take_signed(Cursor *cursor, size_t size);
uint32_t take_compressed(Cursor *cursor);
int32_t take_signed_compressed(Cursor *cursor);
// Up to a zero, which is also taken.
const char *take_text(Cursor *cursor);

// pe.c
void read_pe_file(Image *image);
// The bytes from a relative virtual address to the end of its section.
Cursor bytes_at(Image *image, uint32_t address);

// tables.c
void read_metadata(Image *image, Cursor metadata);
static inline uint32_t row_count(const Image *image, TableId table) { return image->tables[table].count; }
uint32_t cell(Image *image, Column column, uint32_t row);
Name name_cell(Image *image, Column column, uint32_t row);
Cursor blob_cell(Image *image, Column column, uint32_t row);
Token token_cell(Image *image, Column column, uint32_t row);
Cursor blob_at(Cursor heap, uint32_t offset);
Token decode_index(Image *image, CodedIndex coding, uint32_t value);
// The rows whose cell in this column refers to the token, in order; and the first of them, or 0.
Rows rows_about(Image *image, Column column, Token token);
uint32_t row_about(Image *image, Column column, Token token);
// A column such as TypeDef's Methods gives each row a run of another table's.
Run run_of(Image *image, Column column, uint32_t row);
uint32_t owner_of(Image *image, Column column, uint32_t member);

// places.c. Makes `count` new positions stand for something, and returns the first, which becomes current.
Pos add_place(Image *image, Place place, uint32_t count);

// class_names.c
void index_classes(Image *image);
// A reference to a TypeDef or a TypeRef, with no arguments.
TypeRef *name_class(Image *image, Token token);

// signatures.c. `modifiers` gathers those of a method's signature, and may be NULL.
TypeRef *take_type(Cursor *blob, Name *modifiers, uint32_t parameter_number);
TypeRefs take_types(Cursor *blob);
TypeRef *read_type(Image *image, Token token);
// Returns false if the method takes a variable number of arguments.
bool read_signature(Cursor blob, MemberRef *ref);

// references.c
Name member_name(Image *image, Token token);
// Returns NULL if it is a call with a variable number of arguments.
MemberRef *read_member(Image *image, Token token);

// classes.c
ClassDef *read_class(Image *image, uint32_t row);
ParameterDefs read_type_parameters(Image *image, Token owner);

// members.c
FieldDef *read_field(Image *image, ClassDef *owner, uint32_t row);
MethodDef *read_method(Image *image, ClassDef *owner, uint32_t row);

// custom.c
void read_attributes(Image *image, Token parent, AttributeTarget target);
void read_property_attributes(Image *image, ClassDef *class, uint32_t row);

// code.c
// Returns the index of the instruction at each offset, or NO_INSTRUCTION; the last is for the end of the
// code.
enum { NO_INSTRUCTION = -1 };
const int32_t *read_code(Image *image, MethodDef *method, Cursor code);
uint32_t instruction_at(Image *image, const int32_t *indices, size_t code_size, int64_t offset);

// symbols.c. Gives a method its lines and the names of its locals, if there is a PDB.
void read_symbols(Image *image, MethodDef *method);

// replacements.c. Returns the class that stands for one of the framework's.
ClassDef *apply_replacements(Program *program, ClassDef *class);
// Marks a method whose body only calls itself, which is how the library leaves one to the JIT.
void mark_if_intrinsic(Program *program, MethodDef *method);
// A class that only the replacements have, which counts as the core library's.
ClassDef *find_added_class(Program *program, Name name);

// assemblies.c
Assembly *open_assembly(Program *program, const char *path, bool is_library);
// Maps a file for the life of the process. Returns false, with `errno` set, if it cannot.
bool map_file(const char *path, Cursor *bytes);

// folders.c
const char *without_extension(Arena *arena, const char *path);
void add_search_paths(Program *program, const char *input);
