// What the files that read a method's body share.
#pragma once

#include "parse/parser.h"

typedef enum {
    LABEL_UNDEFINED, // used, but not yet seen
    LABEL_PLACED,    // at the instruction `index`
    LABEL_ABSOLUTE,  // `offset` bytes from the start of the body
    LABEL_RELATIVE,  // `offset` bytes from the end of the instruction `index`
} LabelKind;

typedef struct {
    LabelKind kind;
    Name name; // may be NULL
    Pos pos;   // of its definition, or until then of its first use
    uint32_t index;
    int32_t offset;
    bool is_after_prefix;
} Label;

// A variable's name, and what it hides until its block ends.
typedef struct Binding {
    Name name;
    uint32_t number;
    uint32_t nesting; // of the block that declares it
    struct Binding *hidden;
} Binding;

// A pair of braces. Each brace holds a place in the code, in case a later `cond` or `while` needs a branch
// there.
typedef struct {
    uint32_t open, close;
} Block;

enum { PLACEHOLDER = OP_COUNT }; // the `op` of a brace

typedef struct {
    Parser *parser;
    Arena *arena;
    MethodDef *method;
    LIST(Label) labels; // until the body ends, branches and clauses hold indices into this
    Map label_numbers;
    Map arguments, locals; // from names to Bindings
    LIST(Binding *) scope; // the locals of all the open blocks
    InstrDef prefix;       // the flags and `constrained.` type that wait for an instruction
    uint32_t prefix_bytes; // their size in a binary body
    uint32_t bytes;        // the size of the instructions so far
    bool has_abbreviation; // `cond` or `while`, which have no size
} BodyReader;

// The index that the next instruction will have.
static inline uint32_t here(const BodyReader *body) { return body->parser->code.count; }

// body.c
Block parse_braces(BodyReader *body);

// instructions.c
void add_instruction(BodyReader *body, const InstrDef *instr, uint32_t bytes);
void parse_instruction(BodyReader *body);

// labels.c. Labels are known by their numbers.
uint32_t label_at(BodyReader *body, uint32_t index);
// `offset_kind` says what an integer in place of the label counts from.
uint32_t parse_label_use(BodyReader *body, LabelKind offset_kind);
void parse_label(BodyReader *body);
// Gives the method its code, without the unused placeholders, and with indices in place of labels.
void finish_code(BodyReader *body);

// variables.c
void bind_arguments(BodyReader *body);
void parse_locals(BodyReader *body);
// Forgets the names of all but the first `count` locals in scope.
void leave_scope(BodyReader *body, uint32_t count);
uint32_t parse_variable(BodyReader *body, bool is_local);

// clauses.c
void parse_try(BodyReader *body);
