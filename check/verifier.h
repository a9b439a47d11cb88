// The steps that take a method's code to a verified body, and the verifier's state while it runs that body on
// types instead of values.
#pragma once

#include "check/checker.h"

#include <setjmp.h>

// Each of these returns false after an error.
// operands.c: copies the definition's code, with its names resolved.
bool resolve_body(const Scope *scope, const Method *method, Body *body);
bool resolve_operand(const Scope *scope, const Method *method, const InstrDef *def, Instr *instr);
// fold.c
bool fold_body(Checker *checker, const Method *method, Body *body);
// Replaces an instruction with one that has no operand yet.
void become(Instr *instr, Op op);
// callees.c
bool resolve_method_operand(const Scope *scope, const MemberRef *ref, Instr *instr);
// regions.c
bool build_regions(Checker *checker, Body *body);
// flow.c
bool verify_body(Checker *checker, const Method *method, Body *body);
// The same analysis with the rules of safety off, for a body that is known to keep them. It finds the types.
bool type_body(Checker *checker, const Method *method, Body *body);

void mark_leaders(Body *body);

// operands.c. A member is named through a class, which becomes the instruction's type.
bool resolve_owner(const Scope *scope, const MemberRef *ref, Instr *instr);
// Resolves and completes a type, and checks that the scope may use it.
bool resolve_type_operand(const Scope *scope, const TypeRef *ref, Instr *instr);

// strict.c
void mark_abbreviations(Body *body);
void check_strict_body(Checker *checker, const Method *method, const Body *body);

// queue.c. A block is named by its first instruction.
typedef LIST(uint32_t) BlockQueue;
void enqueue_block(Arena *arena, BlockQueue *queue, uint32_t block);
uint32_t dequeue_block(BlockQueue *queue);

// calls.c: the method whose declaration a call is judged by.
Method *judged_callee(Checker *checker, const Instr *instr);

// What may be so on some path to an instruction. Where paths meet, the sets are united.
typedef uint64_t Facts;
// In a constructor of a reference class. With both, the paths disagree, and `this` cannot be used.
#define THIS_UNBUILT ((Facts)1 << 63)
#define THIS_BUILT ((Facts)1 << 62)
// Each other bit says that one of the first locals which hold pointers has had nothing stored in it.
enum { MOST_POINTER_FACTS = 62 };

enum { SHOWN_OPERANDS = 8 }; // of a stack, in an error

typedef struct {
    const Instr *source; // the first instruction that led here
    Facts facts;
    bool is_queued;
} BlockEntry;

typedef struct {
    Checker *checker;
    Program *program;
    Arena *arena;
    Scope scope;
    const Method *method;
    Body *body;
    bool is_trusted;
    jmp_buf refused;

    // The instruction at hand, and the state as its rule runs.
    Instr *instr;
    const Stack *stack;
    Facts facts;

    Facts *unset_facts;  // by variable: its bit, if it has one
    BlockEntry *entries; // by instruction, for leaders
    BlockQueue queue;
    uint64_t carried_operands;
    Map buffers; // what is known of each `stackalloc`, by its instruction and by the types of its addresses
} Verifier;

// stack.c. A refusal ends the method's verification, so that one mistake gives one error.
extern const Stack empty_stack;
PRINTF_LIKE(3) _Noreturn void refuse(Verifier *verifier, Tag tag, const char *format, ...);
// "'stfld' expects EXPECTED, but found FOUND".
_Noreturn void refuse_operand(Verifier *verifier, Tag tag, const char *expected, const Type *found);
// The same for a type. `purpose` completes "expects 'int32' ...", and may be empty.
_Noreturn void refuse_type(Verifier *verifier, Tag tag, const Type *expected, const char *purpose,
                           const Type *found);
// Ends verification after an error that is already reported.
_Noreturn void abandon(Verifier *verifier);
void require_confined(Verifier *verifier, Escape route, const Type *type);
// The same for a store through a pointer to `holder`, which the lifetime rule may judge instead.
void require_storable(Verifier *verifier, Escape route, const Type *type, const Type *holder);
const Type *as_reference(const Verifier *verifier, const Type *type);
// These are is_subtype, is_assignable and may_reach_through, but for trusted code.
bool fits_class(const Verifier *verifier, const Type *type, const Type *super);
bool fits_place(const Verifier *verifier, const Type *type, const Type *place);
bool may_reach(const Verifier *verifier, const Class *owner, Access access, const Type *receiver);

const Stack *stack_with(Arena *arena, const Stack *below, Type *type);
void push_type(Verifier *verifier, Type *type);
Type *pop_type(Verifier *verifier);
Type *pop_assignable(Verifier *verifier, const Type *place, Tag tag, const char *purpose);
static inline bool has_read_only_operand(const Verifier *verifier) {
    return verifier->stack->depth && verifier->stack->type->role == ROLE_READONLY;
}
// If the top operand is a read-only pointer that fits this place, pops it. The place must be one that may
// take it.
bool accept_read_only(Verifier *verifier, const Type *place);
Type *pop_reference(Verifier *verifier, Tag tag);
Type *pop_pointer(Verifier *verifier, Tag tag);
void pop_index(Verifier *verifier);

// joins.c
Type *join_references(Checker *checker, Type *a, Type *b);
// The stack that an instruction has once another path brings this one.
const Stack *join_stacks(Verifier *verifier, uint32_t target, const Stack *stack);

// flow.c
// Brings the current state to an instruction.
void merge_into(Verifier *verifier, uint32_t target, const Stack *stack);

// edges.c
const char *region_name(const Region *region);
void follow_edge(Verifier *verifier, const Region *from, uint32_t target);
// Brings the current state to the handlers of a try block.
void reach_handlers(Verifier *verifier, const Region *try);
void reach_all_handlers(Verifier *verifier);

// construction.c
void verify_this(Verifier *verifier);
void pop_constructed(Verifier *verifier);

// unsafe.c
bool is_address(const Type *type);
bool fits_when_trusted(const Type *type, const Type *place);
Type *join_when_trusted(Program *program, Type *old, Type *fresh);
// Returns false, having done nothing, unless the code is trusted and an operand is not a number.
bool type_address_arithmetic(Verifier *verifier);
void verify_unsafe(Verifier *verifier);

// shapes/
// Returns false if the instruction is left to its own rule.
bool verify_shape(Verifier *verifier);
// For an instance of a verified body, before its types are found.
void settle_shapes(Arena *arena, Body *body);
// Whether a verified instruction ends a `stackalloc`.
bool makes_stack_span(const Instr *instr);
// What a call of one of C#'s helpers for inline arrays runs instead, or NULL for any other method.
Method *supplied_helper(Checker *checker, const Method *method);

// numbers.c
void verify_comparison(Verifier *verifier);

// delegates.c
void pop_delegate_parts(Verifier *verifier);

// The typing rules of each family of instructions.
void verify_constant(Verifier *verifier); // numbers.c
void verify_number(Verifier *verifier);
void verify_control(Verifier *verifier); // control.c
void verify_handler(Verifier *verifier);
void verify_variable(Verifier *verifier); // pointers.c
void verify_pointer(Verifier *verifier);
void verify_field(Verifier *verifier); // objects.c
void verify_object(Verifier *verifier);
void verify_call(Verifier *verifier);  // calls.c
void verify_array(Verifier *verifier); // arrays.c
