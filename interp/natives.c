// Calls into C: the core library's native methods, and `pinvokeimpl`.
//
// libffi cannot describe a packed struct, or one with gaps, so it is told of no struct argument at all.
// model/c_abi.h cuts each argument into words and says where they go. libffi gets those for integer
// registers, then those for floating-point registers, and then the rest, which it has to put on the stack in
// order.
#include "interp/values.h"
#include "model/c_abi.h"
#include "rt/marshal.h"

#include <dlfcn.h>
#include <ffi.h>

typedef uint64_t Word;

// A C function that is ready to call.
typedef struct {
    CCall plan;
    uint32_t first_float, first_on_stack, word_count; // among the words that libffi gets
    ffi_cif interface;
    void (*function)(void);
} Native;

static _Noreturn void refuse_call(Machine *machine, const Method *method, const char *reason) {
    const char *message =
        arena_print(machine->arena, "the interpreter cannot call '%s': %s; compile the program instead",
                    method->def->native, reason);
    stop(machine, 1, TAG_UNSUPPORTED, message);
}

// Tries the library's name as it is, and as "libNAME.so".
static void *open_library(Arena *arena, const char *prefix, const char *name) {
    void *library = dlopen(arena_print(arena, "%s%s", prefix, name), RTLD_NOW);
    return library ? library : dlopen(arena_print(arena, "%slib%s.so", prefix, name), RTLD_NOW);
}

// Looks where the system does, and then in each directory given.
static void *find_library(Machine *machine, const char *name) {
    void *library = open_library(machine->arena, "", name);
    for (const char *const *folder = machine->options->library_directories; !library && *folder; folder++)
        library = open_library(machine->arena, arena_print(machine->arena, "%s/", *folder), name);
    return library;
}

static void *find_function(Machine *machine, const Method *method) {
    void *library = method->def->native_library ? find_library(machine, method->def->native_library) : NULL;
    void *function = library ? dlsym(library, method->def->native) : NULL;
    if (!function) function = dlsym(RTLD_DEFAULT, method->def->native);
    if (!function) refuse_call(machine, method, "it is in no shared library that can be found");
    return function;
}

// Words reach the stack only once the integer registers are full, so dummies may have to fill them.
static void count_words(Native *native) {
    uint32_t integers = native->plan.result.in_memory;
    uint32_t floats = 0;
    uint32_t on_stack = 0;
    EACH (argument, native->plan.arguments) {
        for (uint32_t piece = 0; piece < argument.eightbytes; piece++) {
            if (argument.in_memory)
                on_stack++;
            else if (argument.is_float[piece])
                floats++;
            else
                integers++;
        }
    }
    native->first_float = on_stack ? C_INTEGER_REGISTERS : integers;
    native->first_on_stack = native->first_float + floats;
    native->word_count = native->first_on_stack + on_stack;
}

static ffi_type *word_type(bool is_float) { return is_float ? &ffi_type_double : &ffi_type_uint64; }

static ffi_type *result_type(Arena *arena, const CValue *result) {
    if (result->in_memory || !result->eightbytes) return &ffi_type_void;
    if (result->eightbytes == 1) return word_type(result->is_float[0]);

    ffi_type **pieces = NEW_ARRAY(arena, ffi_type *, result->eightbytes + 1); // ends with NULL
    for (uint32_t i = 0; i < result->eightbytes; i++) pieces[i] = word_type(result->is_float[i]);
    ffi_type *type = NEW(arena, ffi_type);
    *type = (ffi_type){.type = FFI_TYPE_STRUCT, .elements = pieces};
    return type;
}

static Native *native_for(Machine *machine, const Method *method) {
    Native *native = map_get(&machine->natives, method, NULL);
    if (native) return native;

    native = NEW(machine->arena, Native);
    native->function = FFI_FN(find_function(machine, method));
    native->plan = plan_c_call(machine->arena, machine->program, method);
    count_words(native);

    ffi_type **types = NEW_ARRAY(machine->arena, ffi_type *, native->word_count);
    for (uint32_t i = 0; i < native->word_count; i++)
        types[i] = word_type(native->first_float <= i && i < native->first_on_stack);
    ffi_type *result = result_type(machine->arena, &native->plan.result);
    if (ffi_prep_cif(&native->interface, FFI_DEFAULT_ABI, native->word_count, result, types) != FFI_OK)
        refuse_call(machine, method, "libffi does not accept its signature");
    map_put(machine->arena, &machine->natives, method, NULL, native);
    return native;
}

static Word bits_of(Value value) {
    if (value.type->kind != KIND_F32) return (Word)value.integer;
    Word bits = 0;
    memcpy(&bits, &(float){(float)value.real}, sizeof(float));
    return bits;
}

// A pointer's target, or an array's elements.
static uint8_t *originals_of(Value value) {
    if (value.type->kind == KIND_POINTER) return value.address;
    return value.object ? bil_elements((BilArray *)value.object) : NULL;
}

static int32_t count_of(Value value) {
    return value.type->kind == KIND_POINTER ? 1 : bil_length_or_zero((BilArray *)value.object);
}

static Word to_c(CForm form, Value value) {
    switch (form.form) {
    case FORM_SAME: return bits_of(value);
    case FORM_BOOL: return value.integer != 0;
    case FORM_VARIANT_BOOL: return value.integer ? UINT32_MAX : 0;
    case FORM_ANSI_CHAR: return (Word)bil_to_ansi_char((int32_t)value.integer);
    case FORM_UTF8: return (Word)bil_to_utf8((BilString *)value.object);
    case FORM_UTF16: return (Word)bil_to_utf16((BilString *)value.object);
    case FORM_ELEMENTS: return (Word)originals_of(value);
    case FORM_COPY:
        return (Word)bil_copy_to_c(originals_of(value), count_of(value), form.copy, form.copies_in);
    default: UNREACHABLE("the checker refuses this parameter");
    }
}

static Value from_c(Machine *machine, const CValue *result, const uint8_t *bytes) {
    CForm form = result->form;
    if (form.kind == KIND_VOID) return no_value(machine);
    switch (form.form) {
    case FORM_SAME: return load(machine, result->type, bytes);
    case FORM_BOOL:
    case FORM_VARIANT_BOOL: {
        Value truth = load(machine, primitive(machine, form.kind), bytes);
        return number(machine, KIND_I32, truth.integer != 0);
    }
    case FORM_ANSI_CHAR: return number(machine, KIND_I32, bil_from_ansi_char(*bytes));
    case FORM_UTF8: return reference(machine, (BilObject *)bil_from_utf8(READ(char *, bytes)));
    case FORM_UTF16: return reference(machine, (BilObject *)bil_from_utf16(READ(uint16_t *, bytes)));
    default: UNREACHABLE("the checker refuses this result");
    }
}

// The last piece of a struct may be short.
static Word piece_of(Value value, uint32_t piece) {
    uint32_t offset = piece * EIGHTBYTE;
    uint32_t rest = type_size(value.type) - offset;
    Word word = 0;
    memcpy(&word, value.address + offset, rest < EIGHTBYTE ? rest : EIGHTBYTE);
    return word;
}

// Where the next word of each sort goes.
typedef struct {
    Word *integer, *real, *on_stack;
} Cursors;

// Returns the last word, which is all of any argument but a struct.
static Word place_argument(Cursors *next, const CValue *planned, Value value) {
    Word word = 0;
    for (uint32_t piece = 0; piece < planned->eightbytes; piece++) {
        word = planned->form.kind == KIND_VALUE ? piece_of(value, piece) : to_c(planned->form, value);
        if (planned->in_memory)
            *next->on_stack++ = word;
        else if (planned->is_float[piece])
            *next->real++ = word;
        else
            *next->integer++ = word;
    }
    return word;
}

// The runtime's functions trust `this` and their pointers. A program's own may be passed a zeroed pointer.
static Value checked_argument(Machine *machine, const Method *method, uint32_t index, Value argument) {
    Type *type = argument_type(method, index);
    Value value = coerce(machine, argument, type);
    if (type->kind == KIND_POINTER) {
        if (value.address || !method_has(method, METHOD_PINVOKE)) follow(machine, value);
    } else if (!index && method_has_this(method)) {
        non_null(machine, value);
    }
    return value;
}

Value call_into_c(Machine *machine, Method *method, const Value *arguments) {
    Native *native = native_for(machine, method);
    const CCall *plan = &native->plan;
    if (method_has(method, METHOD_PINVOKE) && method_triggers_initializer(method))
        ensure_initialized(machine, method->owner);

    // On the C stack, the words keep the copies of strings alive. libffi copies them once more.
    uint32_t count = native->word_count;
    require_stack(machine, count * (2 * sizeof(Word) + sizeof(void *)));
    Word words[count + 1];
    void *addresses[count + 1];
    for (uint32_t i = 0; i < count; i++) {
        words[i] = 0;
        addresses[i] = &words[i];
    }

    Cursors next = {words, words + native->first_float, words + native->first_on_stack};
    Word registers[MOST_EIGHTBYTES] = {0};
    uint8_t *result = (uint8_t *)registers;
    if (plan->result.in_memory) {
        result = bil_allocate(type_size(plan->result.type), holds_reference(plan->result.type));
        *next.integer++ = (Word)result;
    }
    Word passed[plan->arguments.count + 1];
    for (uint32_t i = 0; i < plan->arguments.count; i++) {
        Value argument = checked_argument(machine, method, i, arguments[i]);
        passed[i] = place_argument(&next, &plan->arguments.items[i], argument);
    }

    ffi_call(&native->interface, native->function, registers, addresses);
    for (uint32_t i = 0; i < plan->arguments.count; i++) {
        const CForm *form = &plan->arguments.items[i].form;
        if (!form->copies_out) continue;
        bil_copy_from_c(originals_of(arguments[i]), count_of(arguments[i]), form->copy,
                        READ(void *, &passed[i]));
    }
    return from_c(machine, &plan->result, result);
}
