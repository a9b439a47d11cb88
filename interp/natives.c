// Calls into C, through libffi: the core library's native methods, and `pinvokeimpl`.
#include "interp/values.h"

#include <dlfcn.h>
#include <ffi.h>

typedef struct {
    ffi_cif interface;
    void (*function)(void);
} Native;

static _Noreturn void refuse_call(Machine *machine, const Method *method, const char *reason) {
    stop(machine, 1, TAG_UNSUPPORTED,
         arena_print(machine->arena, "the interpreter cannot call '%s': %s; compile the program instead",
                     method->native, reason));
}

static ffi_type *c_type(Machine *machine, const Method *method, const Type *type);

static ffi_type *c_struct(Machine *machine, const Method *method, const Class *class) {
    ffi_type *type = map_get(&machine->natives, class, NULL);
    if (type) return type;
    Fields fields = instance_fields(machine->arena, class);
    size_t *offsets = NEW_ARRAY(machine->arena, size_t, fields.count);
    map_put(machine->arena, &machine->natives, class, NULL, type = NEW(machine->arena, ffi_type));
    *type = (ffi_type){.type = FFI_TYPE_STRUCT,
                       .elements = NEW_ARRAY(machine->arena, ffi_type *, fields.count + 1)};
    EACH (field, fields) type->elements[field_index] = c_type(machine, method, field->type);
    bool is_natural =
        ffi_get_struct_offsets(FFI_DEFAULT_ABI, type, offsets) == FFI_OK && type->size == class->size;
    EACH (field, fields) is_natural &= offsets[field_index] == field->offset;
    if (!is_natural) refuse_call(machine, method, "it passes a value class with a packed or explicit layout");
    return type;
}

static ffi_type *c_type(Machine *machine, const Method *method, const Type *type) {
    static ffi_type *const numbers[] = {
        &ffi_type_void,   &ffi_type_uint32, &ffi_type_uint16, &ffi_type_sint8,  &ffi_type_uint8,
        &ffi_type_sint16, &ffi_type_uint16, &ffi_type_sint32, &ffi_type_uint32, &ffi_type_sint64,
        &ffi_type_uint64, &ffi_type_sint64, &ffi_type_uint64, &ffi_type_float,  &ffi_type_double};
    return type->kind < KIND_VALUE    ? numbers[type->kind]
           : type->kind == KIND_VALUE ? c_struct(machine, method, type->class)
                                      : &ffi_type_pointer;
}

// Tries the library's name as it is and as "libNAME.so", where the system looks and in each directory given.
static void *find_in_library(Machine *machine, const Method *method) {
    const char *const *directory = machine->options->library_directories;
    for (const char *prefix = "";; prefix = arena_print(machine->arena, "%s/", *directory++)) {
        void *library = dlopen(arena_print(machine->arena, "%s%s", prefix, method->native_library), RTLD_NOW);
        if (!library)
            library =
                dlopen(arena_print(machine->arena, "%slib%s.so", prefix, method->native_library), RTLD_NOW);
        if (library || !*directory) return library ? dlsym(library, method->native) : NULL;
    }
}

static Native *prepare(Machine *machine, const Method *method) {
    Native *native = NEW(machine->arena, Native);
    void *function = method->native_library ? find_in_library(machine, method) : NULL;
    if (!function) function = dlsym(RTLD_DEFAULT, method->native);
    if (!function) refuse_call(machine, method, "it is in no shared library that can be found");
    native->function = FFI_FN(function);
    ffi_type **parameters = NEW_ARRAY(machine->arena, ffi_type *, method->argument_count);
    EACH (parameter, method->variables)
        if (parameter_index < method->argument_count)
            parameters[parameter_index] = c_type(machine, method, parameter.type);
    ffi_prep_cif(&native->interface, FFI_DEFAULT_ABI, method->argument_count,
                 c_type(machine, method, method->signature->result), parameters);
    map_put(machine->arena, &machine->natives, method, NULL, native);
    return native;
}

// Returns where the argument is, for libffi.
static void *to_c(Machine *machine, const Method *method, const Type *type, Value *value) {
    bool is_foreign = method->flags & IS_PINVOKE;
    if (type->kind == KIND_VALUE) return value->address;
    if (type->kind == KIND_F32) memcpy(&value->integer, &(float){(float)value->real}, sizeof(float));
    if (type->kind == KIND_POINTER && (value->address || !is_foreign)) follow(machine, *value);
    if (is_foreign && type->kind == KIND_ARRAY && value->object) value->address += sizeof(BilArray);
    if (is_foreign && type->kind == KIND_CLASS)
        value->address = method->flags & IS_UNICODE ? (uint8_t *)bil_to_utf16((BilString *)value->object)
                                                    : (uint8_t *)bil_to_utf8((BilString *)value->object);
    return &value->integer;
}

static Value from_c(Machine *machine, const Method *method, uint8_t *result) {
    Type *type = method->signature->result;
    if (type->kind == KIND_VOID) return number(machine, KIND_VOID, 0);
    if (!(method->flags & IS_PINVOKE)) return load(machine, type, result);
    if (type->kind == KIND_BOOL) return number(machine, KIND_I32, *(uint32_t *)result != 0);
    if (type->kind == KIND_CHAR && !(method->flags & IS_UNICODE)) return number(machine, KIND_I32, *result);
    if (type->kind != KIND_CLASS) return load(machine, type, result);
    return reference(machine, (BilObject *)(method->flags & IS_UNICODE ? bil_from_utf16(*(uint16_t **)result)
                                                                       : bil_from_utf8(*(char **)result)));
}

Value call_into_c(Machine *machine, Method *method, const Value *arguments) {
    Native *native = map_get(&machine->natives, method, NULL);
    if (!native) native = prepare(machine, method);
    if (method->flags & IS_PINVOKE && method_triggers_initializer(method))
        ensure_initialized(machine, method->owner);
    Value values[method->argument_count + 1];
    void *addresses[method->argument_count + 1];
    for (uint32_t i = 0; i < method->argument_count; i++) {
        Type *type = method->variables.items[i].type;
        values[i] = coerce(machine, arguments[i], type);
        if (!i && method_has_this(method)) non_null(machine, values[i]);
        addresses[i] = to_c(machine, method, type, &values[i]);
    }
    uint64_t word = 0;
    const Type *type = method->signature->result;
    uint8_t *result =
        type->kind == KIND_VALUE ? bil_allocate(type_size(type) + sizeof word, false) : (uint8_t *)&word;
    ffi_call(&native->interface, native->function, result, addresses);
    return from_c(machine, method, result);
}
