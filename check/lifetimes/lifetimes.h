// The lifetime rule: when a method may return a pointer, or store one through another. docs/language.md
// states its seven parts, and a comment such as "(Lifetime 3)" marks where each is applied.
//
// It is a second flow analysis, over a body whose types are verified. It runs the body on *ages*, which say
// how far out a pointer may go. Callers and callees know each other only by their signatures. For example, in
//
//     int32& pick(int32& given) { .locals (int32 n)  ldarg given  ldloca n  call int32& either(...)  ret }
//
// `given` is returnable and the address of `n` is local. The call may return either, so its result is local,
// and `ret` is refused.
#pragma once

#include "check/verifier.h"

// Each number counts the things that a pointer of that age may not do.
typedef enum {
    AGE_OUTER = 0,      // it may go wherever a pointer can
    AGE_RETURNABLE = 1, // it may be returned, or left behind an [out] parameter
    AGE_LOCAL = 2,      // it must not outlive this call
} Age;

static inline bool is_younger(Age a, Age b) { return a > b; }

// The pointers in a carrier, at any depth, are its *cells*. What a method may do with those behind a pointer:
typedef enum {
    CELLS_NONE,      // there are none, or they are confined
    CELLS_READ_ONLY, // read them
    CELLS_WRITABLE,  // also store what is outer
    CELLS_OUT,       // fill them with what is at least returnable, and never see what they held
} CellUse;

// What a method and its callers agree about one argument.
typedef struct {
    Age age; // as the method sees it
    CellUse cells;
    bool is_read_only;
} Terms;

// The analysis keeps an age in a *slot* for each pointer variable, each cell of a variable, and each cell
// behind a parameter. The cells of one carrier have consecutive slots.
typedef struct {
    uint32_t first, count;
    bool is_exact; // the pointer's target has just these cells; otherwise it has some of them
} CellRange;

// The cells that a pointer may cover, as a sorted set. NULL is the empty one.
typedef struct {
    uint32_t count;
    CellRange items[];
} Cover;

// This slot stands for every cell that is reached through something confined.
enum { CONFINED_SLOT = 0 };

// What made a pointer as young as it is, for an error to name.
typedef enum {
    MADE_BY_ADDRESS,       // `origin` is the `ldloca` or `ldarga`
    MADE_BY_STACKALLOC,    // `origin` is the `newobj` of the span
    MADE_BY_CONFINEMENT,   // `origin` is the instruction that met a confined type
    MADE_BY_PARAMETER,     // `origin` is the argument
    MADE_BEHIND_PARAMETER, // likewise
} Maker;

// What is known of an operand or a slot. All zeros describe null, or a value with no pointers; merging those
// into anything changes nothing.
typedef struct {
    const Cover *cover;
    uint32_t origin;
    uint8_t maker;
    uint8_t age;
    bool is_read_only;
} Pointer;

// The age of a mixture, with the reason for it.
static inline Pointer youngest(Pointer a, Pointer b) {
    Pointer chosen = is_younger(b.age, a.age) ? b : a;
    return (Pointer){.origin = chosen.origin, .maker = chosen.maker, .age = chosen.age};
}

typedef struct {
    uint32_t first_slot; // of the pointer that it is, or of its cells
    bool has_address_taken;
} VariableSlots;

// Whose a slot is.
typedef struct {
    CellUse use;       // CELLS_NONE unless it lies behind a parameter
    uint32_t argument; // that parameter
} SlotOwner;

typedef struct {
    Pointer *entry;  // the slots and then the operands, once it is reached
    Pointer *stores; // if it starts a filter or a finally handler: what that may store in each slot
    bool is_queued;
    bool has_new_stores;
} AgedBlock;

typedef struct {
    Checker *checker;
    Arena *arena; // lasts only for this method
    const Method *method;
    const Body *body;
    jmp_buf refused;
    uint64_t steps;

    VariableSlots *variables;
    LIST(SlotOwner) slots;
    const Cover *confined; // just CONFINED_SLOT
    AgedBlock *blocks;     // by instruction, for leaders
    BlockQueue queue;

    // The instruction at hand, and the state as its rule runs.
    const Instr *instr;
    Pointer *state; // the slots and then the operands
    uint32_t depth; // of the operands
} Tracker;

// Returns the first of them. They stay where they are until the next push.
static inline Pointer *pop_operands(Tracker *tracker, uint32_t count) {
    assert(count <= tracker->depth);
    tracker->depth -= count;
    return &tracker->state[tracker->slots.count + tracker->depth];
}

static inline Pointer pop_operand(Tracker *tracker) { return *pop_operands(tracker, 1); }

static inline uint32_t instr_index(const Tracker *tracker) {
    return (uint32_t)(tracker->instr - tracker->body->code.items);
}

// terms.c. `type` is the argument's, which for a receiver with `constrained.` is not the declared one.
Terms terms_of(Checker *checker, const Method *method, uint32_t argument, const Type *type);

// covers.c
const Cover *cover_of(Tracker *tracker, CellRange range);
// Returns `known` itself if it has all of `other`.
const Cover *unite_covers(Tracker *tracker, const Cover *known, const Cover *other);
const Cover *cover_of_field(Tracker *tracker, const Cover *owner, const Field *field);
// The same cells, with no telling which of them a pointer covers.
const Cover *blur_cover(Tracker *tracker, const Cover *cover);

// slots.c
// Gives out the slots, and sets the state to that at the start of the method.
void start_slots(Tracker *tracker);
// The cells of a variable that is a carrier.
const Cover *cells_of_variable(Tracker *tracker, uint32_t variable);
// Returns whether `known` has changed.
bool merge_pointer(Tracker *tracker, Pointer *known, Pointer other);
Pointer confined_pointer(const Tracker *tracker);
// The youngest of these cells, in the state or in another array of slots.
Pointer load_cells(Tracker *tracker, const Pointer *slots, const Cover *cover);
typedef enum { MAY_STORE, DOES_STORE } Certainty;
void store_slot(Tracker *tracker, uint32_t slot, Pointer stored, Certainty certainty);
void store_cells(Tracker *tracker, const Cover *cover, Pointer stored, Certainty certainty);

// flow.c
void spend_steps(Tracker *tracker, uint64_t count);
void queue_block(Tracker *tracker, uint32_t start);
// Brings the slots, and as many operands as there are, to a block.
void flow_into(Tracker *tracker, uint32_t start, uint32_t depth);

// handlers.c
void enter_regions(Tracker *tracker);
void show_store_to_handlers(Tracker *tracker, uint32_t slot, Pointer stored);
void run_finally_handlers(Tracker *tracker);
// The youngest that the filters around the instruction may store in these cells.
Pointer stored_by_filters(Tracker *tracker, const Cover *cover);
// Queues the try blocks whose handlers have been found to store more.
void revisit_try_blocks(Tracker *tracker);

// instructions.c
void track_instruction(Tracker *tracker);

// calls.c: pops the arguments, and returns the result.
Pointer track_call(Tracker *tracker);

// agreement.c
void check_delegate_target(Tracker *tracker);

// refusals.c. Each ends the method's analysis.
PRINTF_LIKE(3) _Noreturn void refuse_here(Tracker *tracker, Tag tag, const char *format, ...);
_Noreturn void refuse_return(Tracker *tracker, Pointer result);
_Noreturn void refuse_store(Tracker *tracker, uint32_t slot, Pointer stored);
_Noreturn void refuse_unfilled(Tracker *tracker, uint32_t argument);
// "local 'n'", "parameter 2" or "'this'".
const char *variable_description(Arena *arena, const Method *method, uint32_t variable);
