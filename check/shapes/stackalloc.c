// The shape of C#'s `stackalloc`:
//
//     SIZE  localloc  INIT  COUNT  newobj Span<T>::.ctor(void*, int32)
//
// INIT stores values whose code may branch and call, while the address waits on the stack. So the shape
// cannot be matched as a flat sequence. Instead `localloc` pushes a type that is made for that one
// instruction. It is a native int to the eye, but this file sees every instruction that pops it, and allows
// only those of the shape, each with its bounds checked. For `stackalloc int[] { 7, f() }`:
//
//     ldc.i4 8  conv.u  localloc              [start]
//     dup  ldc.i4 7  stind.i4                 [start]
//     dup  ldc.i4 4  add                      [start, element]
//     call f  stind.i4                        [start]
//     ldc.i4 2  newobj Span<int32>::.ctor     [Span<int32>]
//
// If a path that brings anything else meets this one, the type becomes a plain native int, which no rule lets
// untrusted code follow.
#include "check/shapes/shapes.h"

typedef struct {
    const Instr *span; // the `newobj` that ends the shape
    Type *element;
    int64_t count;         // 0 if it is a variable, so that INIT can reach nothing
    Type *start;           // the type of its address
    Type *element_address; // and of that address with an offset
} Buffer;

static _Noreturn void refuse_shape(Verifier *verifier, const char *problem) {
    refuse(verifier, TAG_UNVERIFIABLE, "'%s' does not fit the shape of a safe 'stackalloc': %s",
           verifier->instr->mnemonic, problem);
}

// The size of an open type is not known until it has arguments, so only `sizeof` can stand for it.
static int64_t known_size(const Type *type) { return type->is_open ? 0 : type_size(type); }

static bool take_element_size(Lookback *back, const Type *element) {
    Lookback trial = *back;
    const Instr *size = take_op(&trial, OP_SIZEOF);
    int64_t bytes = 0;
    bool is_right =
        size ? size->type == element : take_count(&trial, &bytes) && bytes && bytes == known_size(element);
    if (is_right) *back = trial;
    return is_right;
}

// Takes the end of `COUNT; conv.u; SIZE-OF-T; mul.ovf.un`, back to its COUNT. Bytes need no product.
static bool take_scaling(Lookback *back, const Type *element) {
    enum { UNSIGNED_OVERFLOW = INSTR_CHECKED | INSTR_UNSIGNED };
    const Instr *product = take_op(back, OP_MUL);
    if (!product) return known_size(element) == 1 && take_conversion(back, KIND_UINT);
    return (product->flags & UNSIGNED_OVERFLOW) == UNSIGNED_OVERFLOW && take_element_size(back, element) &&
           take_conversion(back, KIND_UINT);
}

static bool has_room_for_constant(const Instr *allocation, const Type *element, int64_t count) {
    Lookback scaled = {allocation};
    int64_t room = 0;
    if (take_scaling(&scaled, element) && take_count(&scaled, &room)) return room >= count;

    Lookback bytes = {allocation};
    if (!known_size(element) || !take_conversion(&bytes, KIND_UINT)) return false;
    return take_count(&bytes, &room) && room >= count * known_size(element);
}

// A COUNT that is not constant: a variable, or in the debug build of an async method a field of one.
typedef struct {
    const Instr *variable, *field;
} Count;

static Count take_variable_count(Lookback *back) {
    Count count = {.field = take_op(back, OP_LDFLD)};
    count.variable = take_op(back, OP_LDLOC);
    if (!count.variable) count.variable = take_op(back, OP_LDARG);
    return count;
}

static bool are_same_count(Count a, Count b) {
    if (!a.variable || !b.variable || a.variable->variable != b.variable->variable) return false;
    return a.field && b.field ? a.field->field == b.field->field : a.field == b.field;
}

// This thread cannot change the count, because nothing but SIZE and `localloc` lies between its two loads.
static bool has_room_for_variable(const Verifier *verifier, const Buffer *buffer) {
    Lookback after = {buffer->span};
    Count count = take_variable_count(&after);
    if (take_op(&after, OP_LOCALLOC) != verifier->instr) return false;
    Lookback before = {verifier->instr};
    if (!take_scaling(&before, buffer->element) || !are_same_count(count, take_variable_count(&before)))
        return false;
    const Instr *first_load = before.at + (count.field != NULL);
    return first_load->result->kind == KIND_I32;
}

// Another thread could change a field. So its value is kept in a new local, and the same slots hold
//
//     ldarg 0  ldfld n  conv.u         SIZE-OF-T  mul.ovf.un  localloc  ldarg 0  ldfld n      as written
//     ldarg 0  ldfld n  dup  stloc k   SIZE-OF-T  mul.ovf.un  localloc  ldloc k               as it runs
//
// The product is checked and unsigned without the conversion too. Unreachable code has no `result`.
void settle_count(Arena *arena, Body *body, Instr *allocation) {
    if (!allocation->result) return;
    Instr *conversion = allocation - (allocation[-1].op == OP_MUL ? 3 : 1);
    assert(conversion->op == OP_CONV);
    if (conversion[-1].op != OP_LDFLD) return;
    uint32_t kept = body->variables.count;
    PUSH(arena, body->variables, {.type = allocation[2].result});

    Instr fresh = {.mnemonic = allocation->mnemonic, .pos = allocation->pos, .variable = kept};
    memmove(conversion + 2, conversion + 1, (size_t)(allocation - conversion) * sizeof(Instr));
    Instr *const slots[] = {conversion, conversion + 1, allocation + 2};
    static const Op ops[] = {OP_DUP, OP_STLOC, OP_LDLOC};
    for (size_t i = 0; i < COUNT_OF(slots); i++) {
        *slots[i] = fresh;
        slots[i]->op = ops[i];
    }
}

// C#'s `unmanaged` is only `valuetype` in IL. The span's constructor tests an open type's instances as they
// run, and throws for one that holds a reference.
static bool may_lie_in_raw_memory(const Type *element) {
    if (!is_value_type(element) || holds_pointer(element)) return false;
    const Parameter *parameter = as_parameter(element);
    if (parameter) return parameter->def->flags & PARAMETER_VALUE;
    return element->is_open || !holds_reference(element);
}

// Shapes do not nest, since `localloc` needs an empty stack.
static const Instr *find_span(const Instr *allocation) {
    for (const Instr *at = allocation + 1; !(at->flags & INSTR_IMPLICIT) && at->op != OP_LOCALLOC; at++)
        if (makes_stack_span(at)) return at;
    return NULL;
}

static Type *new_address_type(Verifier *verifier, Buffer *buffer) {
    const Type *plain = verifier->program->primitives[KIND_INT];
    Type *type = arena_copy(verifier->arena, plain, sizeof *plain);
    map_put(verifier->arena, &verifier->buffers, type, NULL, buffer);
    return type;
}

static Buffer *new_buffer(Verifier *verifier, const Instr *span) {
    Buffer *buffer = NEW(verifier->arena, Buffer);
    *buffer = (Buffer){.span = span, .element = element_of_raw_span(span, "System.Span`1")};
    if (!may_lie_in_raw_memory(buffer->element))
        refuse_shape(verifier, "the elements may hold a reference, which the memory could forge");

    Lookback back = {span};
    bool has_room = take_count(&back, &buffer->count)
                        ? has_room_for_constant(verifier->instr, buffer->element, buffer->count)
                        : has_room_for_variable(verifier, buffer);
    if (!has_room) refuse_shape(verifier, "its size is not sure to cover the length of the span");

    buffer->start = new_address_type(verifier, buffer);
    buffer->element_address = new_address_type(verifier, buffer);
    map_put(verifier->arena, &verifier->buffers, verifier->instr, NULL, buffer);
    return buffer;
}

// push_type would make it a plain native int.
static void push_address(Verifier *verifier, Type *address) {
    push_type(verifier, address);
    verifier->stack = stack_with(verifier->arena, verifier->stack->below, address);
}

// A handler may run in a frame of its own, which the span would outlive (ECMA-335 III.3.47).
static void require_own_frame(Verifier *verifier) {
    for (const Region *region = verifier->instr->region; region; region = region->parent)
        if (region->kind != REGION_TRY) refuse_shape(verifier, "it lies in a handler or a filter");
}

bool verify_stackalloc(Verifier *verifier) {
    const Buffer *buffer = map_get(&verifier->buffers, verifier->instr, NULL);
    if (!buffer) {
        const Instr *span = find_span(verifier->instr);
        if (!span) return false;
        require_own_frame(verifier);
        buffer = new_buffer(verifier, span);
    }
    pop_type(verifier);
    push_address(verifier, buffer->start);
    return true;
}

// Which element an offset is that of, or -1. It is `BYTES`, `SIZE-OF-T`, or `INDEX; conv.i; SIZE-OF-T; mul`.
static int64_t index_at_offset(const Instr *sum, const Type *element) {
    Lookback back = {sum};
    int64_t number = 0;
    if (take_op(&back, OP_MUL)) {
        bool is_scaled = take_element_size(&back, element) && take_conversion(&back, KIND_INT);
        return is_scaled && take_count(&back, &number) ? number : -1;
    }
    if (take_element_size(&back, element)) return 1;
    int64_t size = known_size(element);
    return size && take_count(&back, &number) && number % size == 0 ? number / size : -1;
}

static void verify_offset(Verifier *verifier, const Buffer *buffer) {
    int64_t index = index_at_offset(verifier->instr, buffer->element);
    if (index < 0 || index >= buffer->count)
        refuse_shape(verifier, "the offset is not that of one of the elements");
    pop_type(verifier);
    pop_type(verifier);
    push_address(verifier, buffer->element_address);
}

static void verify_element_store(Verifier *verifier, const Buffer *buffer) {
    Instr *instr = verifier->instr;
    if (instr->op == OP_STIND) {
        bool names_number = kind_is_number(instr->suffix);
        instr->type = names_number ? verifier->program->primitives[instr->suffix] : NULL;
    }
    if (!buffer->count || !instr->type || !same_storage(instr->type, buffer->element))
        refuse_shape(verifier, "it does not store one of the elements");
    pop_assignable(verifier, instr->type, TAG_BODY_STIND, "to store");
    pop_type(verifier);
}

// `ldtoken DATA; call CreateSpan; stloc V; ldloca V; ldc.i4.0; call get_Item`
static const Field *take_first_constant(Lookback *back) {
    const Instr *item = take_op(back, OP_CALL);
    if (!item || !is_library_method(item->method, "System.ReadOnlySpan`1", "get_Item")) return NULL;
    int64_t index = 0;
    const Instr *address = take_count(back, &index) && !index ? take_op(back, OP_LDLOCA) : NULL;
    const Instr *store = address ? take_op(back, OP_STLOC) : NULL;
    if (!store || store->variable != address->variable) return NULL;
    const Instr *creation = take_op(back, OP_CALL);
    return creation && creates_constant_span(creation) ? take_data(back, OP_LDTOKEN) : NULL;
}

// `initblk` and `cpblk` write bytes with no regard to types, which only numbers can bear.
static void verify_block_store(Verifier *verifier, const Buffer *buffer) {
    Lookback back = {verifier->instr};
    int64_t bytes = 0;
    if (!kind_is_number(buffer->element->kind)) refuse_shape(verifier, "the elements are not numbers");
    if (!take_count(&back, &bytes) || bytes > buffer->count * known_size(buffer->element))
        refuse_shape(verifier, "it may write past the last element");
    pop_type(verifier);

    if (verifier->instr->op == OP_CPBLK) {
        const Field *data = take_data(&back, OP_LDSFLDA);
        if (!data) data = take_first_constant(&back);
        if (!data || bytes > type_size(data->type))
            refuse_shape(verifier, "it does not copy from constant data that is long enough");
        pop_type(verifier);
    } else {
        pop_index(verifier);
    }
    pop_type(verifier);
}

static void verify_span(Verifier *verifier, const Buffer *buffer) {
    pop_type(verifier);
    pop_type(verifier);
    push_type(verifier, buffer->span->method->owner->type);
    verifier->body->needs_lifetimes = true;
}

// The instruction's first operand is `address`, and no other is one of a buffer's.
static void verify_use(Verifier *verifier, const Buffer *buffer, Type *address) {
    const Instr *instr = verifier->instr;
    bool is_start = address == buffer->start;
    if (instr->op == OP_STIND || instr->op == OP_STOBJ)
        verify_element_store(verifier, buffer);
    else if (is_start && instr->op == OP_DUP)
        push_address(verifier, address);
    else if (is_start && instr->op == OP_ADD)
        verify_offset(verifier, buffer);
    else if (is_start && (instr->op == OP_INITBLK || instr->op == OP_CPBLK))
        verify_block_store(verifier, buffer);
    else if (is_start && instr == buffer->span)
        verify_span(verifier, buffer);
    else
        refuse_shape(verifier, "the address may only be filled and made into a span");
}

bool verify_use_of_buffer(Verifier *verifier) {
    uint32_t count = instr_pops(verifier->method, verifier->instr);
    if (count > verifier->stack->depth) return false; // its own rule refuses it
    for (const Stack *operand = verifier->stack; count; operand = operand->below) {
        count--;
        const Buffer *buffer = map_get(&verifier->buffers, operand->type, NULL);
        if (!buffer) continue;
        if (count) refuse_shape(verifier, "the address may only be filled and made into a span");
        verify_use(verifier, buffer, operand->type);
        return true;
    }
    return false;
}

bool makes_stack_span(const Instr *instr) {
    return instr->op == OP_NEWOBJ && element_of_raw_span(instr, "System.Span`1");
}
