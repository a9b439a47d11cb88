// What the files of lower/ share: the module under construction, and the function being written in it.
#pragma once

#include "lower/lower.h"
#include "model/names.h"
#include "world/world.h"

#include <llvm-c/Core.h>
#include <llvm-c/TargetMachine.h>

typedef LLVMValueRef Value;
typedef LLVMBasicBlockRef Block;
typedef LIST(Value) Values;

// A list of values as the two arguments that LLVM takes for one.
#define VALUES(...) (Value[]){__VA_ARGS__}, sizeof((Value[]){__VA_ARGS__}) / sizeof(Value)

#define NODES(...) \
    (LLVMMetadataRef[]){__VA_ARGS__}, sizeof((LLVMMetadataRef[]){__VA_ARGS__}) / sizeof(LLVMMetadataRef)

// Functions that stand for an operation while the optimiser reasons about it, and are given bodies
// afterwards.
#define ALLOCATOR "bil.allocate"
#define HEADER_READER "bil.header"
#define NARROWER "bil.narrow"

enum { INTEGER_REGISTERS = 6, FLOAT_REGISTERS = 8 }; // that carry arguments

// The ways into a method.
typedef enum {
    ENTRY_PLAIN,
    ENTRY_BOXED,   // of a value class's method: takes a box
    ENTRY_UNBOUND, // of a static method: takes a delegate's target and drops it
} Entry;

typedef struct {
    Method *method;
    Entry entry;
} Pending;

typedef struct {
    const Program *program;
    Diagnostics *diagnostics;
    Arena *arena;
    const LowerOptions *options;
    const World *world;
    Interner traces;
    LLVMContextRef context;
    LLVMModuleRef module;
    LLVMBuilderRef builder, slot_builder;
    LLVMTypeRef void_type, i1, i8, i32, i64, ptr;
    LIST(Pending) pending_functions;
    Types pending_descriptors;
    Map functions, globals, shapes, leaves, alias_tags, type_sets;
    Value argument_buffer; // see abi.c
    uint64_t argument_buffer_size;
    bool lends_pointers_to_c;
    Map recursive_functions, array_holders;
    struct Debug *debug;
} Unit;

// A value on the operand stack. One of a value class is the address of a copy that nothing else can reach.
typedef struct {
    Type *type;
    Value value;
} Operand;

// Somewhere that a value is stored. `key` tells alias analysis which field, or that it is an element; NULL is
// anywhere.
typedef struct {
    Value address;
    Type *type;
    const void *key;
} Place;

typedef struct {
    Unit *unit;
    LLVMBuilderRef builder;
    Method *method; // NULL in a function that the compiler makes up
    Value value;
    Value result_address;
    uint64_t frame_size;
    LLVMMetadataRef scope;
    uint32_t line;

    const Instr *instr;
    const Region *region;
    Block *blocks;    // by instruction
    Value *variables; // their addresses
    LIST(Operand) stack;
    Map homes, failures;
    const struct Part *part; // if the function is one part of a long method

    Value frame; // holds the variables, if the method has filters
    const size_t *frame_offsets;
    Map handlers, landing_pads, dispatchers, exits;
    Value passing;   // a slot for the exception that is passing through
    Block outer_pad; // takes what no try block does
} Function;

// build.c: small steps that everything else is made of.
LLVMTypeRef storage_type(const Unit *unit, Kind kind);
// A value class is its bytes.
LLVMTypeRef memory_type(const Unit *unit, const Type *type);
static inline LLVMTypeRef operand_type(const Unit *unit, const Type *type) {
    return storage_type(unit, stack_kind(type->kind));
}
static inline Value const_i32(const Unit *unit, int64_t value) {
    return LLVMConstInt(unit->i32, (uint32_t)value, false);
}
static inline Value const_i64(const Unit *unit, int64_t value) {
    return LLVMConstInt(unit->i64, (uint64_t)value, false);
}
static inline Value const_struct(const Unit *unit, Value *members, unsigned count) {
    return LLVMConstStructInContext(unit->context, members, count, false);
}
Value add_global(Unit *unit, const char *name, Value initializer, bool is_constant);
Value add_function(Unit *unit, const char *name, LLVMTypeRef type);
Function begin_function(Unit *unit, Value value, Method *method);
Function begin_expansion(Unit *unit, Value placeholder);
Block new_block(Function *fn);
static inline void continue_at(Function *fn, Block block) { LLVMPositionBuilderAtEnd(fn->builder, block); }
Value new_slot(Function *fn, LLVMTypeRef type, unsigned alignment);
Value new_slot_for(Function *fn, const Type *type);
Value offset_by(Function *fn, Value address, uint64_t bytes);
static inline Value payload_of(Function *fn, Value object) {
    return offset_by(fn, object, sizeof(BilObject));
}
Value compare(Function *fn, LLVMIntPredicate predicate, Value left, Value right);
static inline Value is_null(Function *fn, Value value) { return LLVMBuildIsNull(fn->builder, value, ""); }
static inline bool is_call(Value value) { return LLVMIsACallInst(value) || LLVMIsAInvokeInst(value); }
void set_metadata(Unit *unit, Value instruction, const char *kind, LLVMMetadataRef *nodes, size_t count);
// Branches to `rare` if the condition holds, and otherwise goes on in a new block.
void branch_rarely(Function *fn, Value condition, Block rare);
// The same, but goes on in the rare block, and returns the usual one.
Block enter_rare_branch(Function *fn, Value condition);
Value call_intrinsic(Function *fn, const char *name, LLVMTypeRef first_overload, LLVMTypeRef second_overload,
                     Value *arguments, unsigned count);
// A call, or an invoke if there is a handler to unwind to.
Value call_value(Function *fn, LLVMTypeRef type, Value callee, Value *arguments, unsigned count);
LLVMTypeRef type_for_call(Unit *unit, LLVMTypeRef result, const Value *arguments, unsigned count,
                          bool is_variadic);
Value declare_runtime(Unit *unit, const char *name, LLVMTypeRef result, const Value *arguments,
                      unsigned count);
Value call_runtime(Function *fn, const char *name, LLVMTypeRef result, Value *arguments, unsigned count);
// Ends the block with a call that does not return.
void call_and_stop(Function *fn, const char *name, Value *arguments, unsigned count);
Block failure_block(Function *fn, BilClassName exception);
void fail_if(Function *fn, Value condition, BilClassName exception);
static inline Value non_null(Function *fn, Value value) {
    fail_if(fn, is_null(fn, value), BIL_NULL_REFERENCE);
    return value;
}
// A managed pointer can be null only in a program that reads a pointer local before storing to it.
static inline Value usable_pointer(Function *fn, Value pointer) {
    return fn->unit->world->has_zeroed_pointers ? non_null(fn, pointer) : pointer;
}

// attributes.c
void add_attribute(Value function_or_call, LLVMAttributeIndex index, const char *name, uint64_t value);
void mark_function(Unit *unit, Value function);
void forbid_inlining(Value function);
void mark_unoptimized(Value function);
void mark_pointer_parameter(Unit *unit, Value function, unsigned index, const Type *target);
void mark_by_value(Unit *unit, Value call, unsigned index, const Type *type);
void mark_runtime_function(Unit *unit, Value function, const char *name);
void mark_recursion(Unit *unit, Value function, bool may_recurse, unsigned most_inlined_bytes);
void mark_expansion(Value function);
bool may_inline(Value function);
bool may_unwind(Value callee);
bool is_optimized(const Unit *unit, Value function);
bool keeps_no_copy(Value function, unsigned parameter);

// values.c: operands, and their loads, stores and copies.
typedef struct {
    Type *type;
    uint32_t offset;
    const Field *field;
} Leaf;
typedef LIST(Leaf) Leaves;
extern const char ELEMENT_KEY[], CLASS_KEY[], LENGTH_KEY[];
// Returns NULL for a value class with more than `most` scalars.
const Leaves *leaves_of(Unit *unit, const Type *type, uint32_t most);
// Narrows and widens a value as storing it in a place of another type would.
Value convert(Function *fn, Operand operand, const Type *place);
void describe_aliasing(Unit *unit, Value access, Place place);
// Copies a value of any type, with no claims about aliasing. LLVM cannot put off moving its references.
void copy_volatile(Function *fn, const Type *type, Value to, Value from);
Value load_raw(Function *fn, Place place);
void store_raw(Function *fn, Place place, Value value);
Value load(Function *fn, Place place);
void store(Function *fn, Place place, Value value);
void store_zero(Function *fn, Place place);
Place leaf_place(Function *fn, Value address, Leaf leaf);
// Where a value of this type waits at this depth of the operand stack.
Value home(Function *fn, uint32_t depth, const Type *type);
void push(Function *fn, Value value);
void push_from(Function *fn, Place place);
static inline Operand pop(Function *fn) { return fn->stack.items[--fn->stack.count]; }
static inline Value pop_as(Function *fn, const Type *place) { return convert(fn, pop(fn), place); }

// constants.c
Value descriptor_of(Unit *unit, Type *type);
void define_descriptor(Unit *unit, Type *type);
Value string_constant(Unit *unit, const StringLiteral *literal);
Value bytes_constant(Unit *unit, const void *bytes, size_t length);
Value static_field(Unit *unit, const Field *field);

// abi.c: how arguments and results travel between methods.
typedef struct {
    Value code; // NULL for a plain call of `method`
    Method *method;
    bool has_this; // of the code, which may differ from the method's
    Value *arguments;
    Value result_address; // for a value class
    bool is_tail;
} Call;
Value function_for(Unit *unit, Method *method, Entry entry);
Value *receive_arguments(Function *fn, const Signature *signature, bool has_this);
// Returns the result. A tail call returns from the function instead.
Value emit_call(Function *fn, Call call);
void emit_return(Function *fn, const Type *type, Value value);
void finish_argument_buffer(Unit *unit);

// body.c
void lower_body(Function *fn);
Block block_at(Function *fn, uint32_t index);
void lower_blocks(Function *fn, uint32_t start, uint32_t end);

// parts.c: long methods.
// Returns NULL if the method is to be one function.
const struct Parts *plan_parts(Unit *unit, Method *method);
void lower_in_parts(Function *fn, Method *method, const struct Parts *parts);
void limit_optimization(Function *fn, uint32_t instruction_count);
// Returns NULL for an instruction of this part.
Block way_out_of_part(Function *fn, uint32_t index);
void return_from_part(Function *fn, Type *type, Value value);

// Each of these lowers the current instruction if it is one of its own.
bool lower_arithmetic(Function *fn);
bool lower_memory(Function *fn);
bool lower_array(Function *fn);
bool lower_call(Function *fn);
bool lower_exception(Function *fn);

// arithmetic.c
Value pop_comparison(Function *fn);

// memory.c
Place field_place(Function *fn, Value payload, const Field *field);

// objects.c
Value allocate(Function *fn, Type *type, Value size, bool is_scanned);
Value new_object(Function *fn, Class *class);
Value new_box(Function *fn, Type *type, Value value);
Value class_of(Function *fn, Value object);
Value is_one_of(Function *fn, Value class, LiveTypes types);
Value cast(Function *fn, Operand operand, Type *type, bool must_succeed);
// The same object, which is not null, once a test has shown that it has this type.
Value narrow(Function *fn, Value object, Type *type);
Value narrow_or_null(Function *fn, Value object, Type *type);
Value unbox(Function *fn, Operand operand, Type *type);

// calls.c
Value call_method(Function *fn, Call call);
Value call_virtual(Function *fn, const Dispatch *dispatch, Call call);

// thunks.c
void define_function(Unit *unit, Pending pending);
Value delegate_code(Unit *unit, Method *method, bool is_bound);

// natives.c
Value call_native(Function *fn, const Method *method, Value *arguments);
Value call_pinvoke(Function *fn, const Method *method, Value *arguments);

// exceptions.c
Block landing_pad(Function *fn);
// A landing pad that takes any exception. It leaves the builder in the pad, and returns the exception.
Value catch_all(Function *fn, Block pad, bool keeps_trace);
void open_frame(Function *fn);
void close_frame(Function *fn);
void define_filters(Function *fn);

// startup.c
void ensure_initialized(Function *fn, Class *class);
void define_startup(Unit *unit);

// debug.c
void begin_debug_info(Unit *unit);
void describe_function(Function *fn);
void describe_variables(Function *fn);
void describe_static_field(Unit *unit, const Field *field, Value global);
void locate(Function *fn, Pos pos);
void finish_debug_info(Unit *unit);

// These work on optimised IR.
void limit_inlining(Unit *unit);        // inlining.c
bool move_objects_to_stack(Unit *unit); // escape.c
void expand_header_reads(Unit *unit);   // arrays.c
void expand_allocations(Unit *unit);    // allocator.c
void expand_narrowings(Unit *unit);     // objects.c
void protect_tail_calls(Unit *unit);    // tail_calls.c
void keep_bases_alive(Unit *unit);      // keep_alive.c
void mark_call_sites(Unit *unit);       // sites.c
void fence_landing_pads(Unit *unit);    // exceptions.c

// recursion.c: fills in `recursive_functions`, which then take in no callee with a larger frame than this.
void limit_recursive_frames(Unit *unit, unsigned most_inlined_bytes);
enum { RECURSIVE_VALUE_BYTES = 256, RECURSIVE_OBJECT_BYTES = 64 };
