#include "model/names.h"

#include <string.h>

static void print_type(Text *text, const Type *type);

const char *primitive_keyword(Kind kind) {
    // clang-format off
    static const char *const keywords[KIND_COUNT] = {
        [KIND_VOID] = "void",      [KIND_BOOL] = "bool",   [KIND_CHAR] = "char",
        [KIND_I8] = "int8",        [KIND_U8] = "uint8",
        [KIND_I16] = "int16",      [KIND_U16] = "uint16",
        [KIND_I32] = "int32",      [KIND_U32] = "uint32",
        [KIND_I64] = "int64",      [KIND_U64] = "uint64",
        [KIND_INT] = "native int", [KIND_UINT] = "native unsigned int",
        [KIND_F32] = "float32",    [KIND_F64] = "float64",
    };
    // clang-format on
    assert(kind_is_primitive(kind));
    return keywords[kind];
}

static void print_types(Text *text, Type *const *types, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (i) text_print(text, ", ");
        print_type(text, types[i]);
    }
}

static void print_with_arguments(Text *text, const char *name, const TypeList *arguments) {
    text_print(text, "%s", name);
    if (!arguments) return;
    text_print(text, "<");
    print_types(text, arguments->items, arguments->count);
    text_print(text, ">");
}

static void print_class(Text *text, const Class *class) {
    if (class->sort == SORT_JOIN) {
        print_class(text, class->super);
        EACH (interface, class->own_interfaces) {
            text_print(text, " and ");
            print_class(text, interface);
        }
        return;
    }
    if (class->parameter) text_print(text, class->parameter->is_of_method ? "!!" : "!");
    print_with_arguments(text, class->def->name, class->arguments);
}

static void print_named_type(Text *text, const Type *type) {
    const Class *class = type->class;
    if (is_in_library(class) && !strcmp(class->def->name, "System.String")) {
        text_print(text, "string");
    } else if (kind_is_primitive(type->kind) && !is_enum(class)) {
        text_print(text, "%s", primitive_keyword(type->kind));
    } else {
        if (type->kind == KIND_CLASS) text_print(text, class->parameter ? "boxed " : "class ");
        if (type->kind != KIND_CLASS && !class->parameter) text_print(text, "value class ");
        print_class(text, class);
    }
}

static void print_suffix(Text *text, const Type *type) {
    if (type->kind != KIND_ARRAY) {
        text_print(text, type->kind == KIND_POINTER ? "&" : "*");
        return;
    }
    text_print(text, type->rank == 1 ? "[..." : "[");
    for (uint32_t i = 1; i < type->rank; i++) text_print(text, ",");
    text_print(text, "]");
}

static void print_type(Text *text, const Type *type) {
    switch (type->role) {
    case ROLE_PLAIN: break;
    case ROLE_UNBUILT: text_print(text, "unconstructed "); break;
    case ROLE_READONLY: text_print(text, "readonly "); break;
    case ROLE_ERROR: text_print(text, "?"); return;
    case ROLE_NULL: text_print(text, "null"); return;
    }
    if (type->element) {
        print_type(text, type->element);
        print_suffix(text, type);
    } else {
        print_named_type(text, type);
    }
}

const char *type_name(Arena *arena, const Type *type) {
    Text text = {.arena = arena};
    print_type(&text, type);
    return text.bytes;
}

const char *class_name(Arena *arena, const Class *class) {
    Text text = {.arena = arena};
    print_class(&text, class);
    return text.bytes;
}

const char *method_own_name(Arena *arena, const Method *method) {
    Text text = {.arena = arena};
    print_with_arguments(&text, method->name, method->arguments);
    return text.bytes;
}

const char *method_name(Arena *arena, const Method *method) {
    const char *own = method_own_name(arena, method);
    if (is_module(method->owner->def)) return own;
    return arena_print(arena, "%s::%s", class_name(arena, method->owner), own);
}

const char *signature_description(Arena *arena, const char *name, const Signature *signature) {
    Text text = {.arena = arena};
    print_type(&text, signature->result);
    text_print(&text, " %s(", name);
    print_types(&text, signature->parameters, signature->count);
    text_print(&text, ")");
    return text.bytes;
}

const char *method_description(Arena *arena, const Method *method) {
    return signature_description(arena, method_name(arena, method), method->signature);
}

const char *stack_description(Arena *arena, const Stack *stack, uint32_t most) {
    uint32_t count = stack->depth < most ? stack->depth : most;
    Type **types = NEW_ARRAY(arena, Type *, count);
    for (uint32_t i = count; i--; stack = stack->below) types[i] = stack->type;

    Text text = {.arena = arena};
    text_print(&text, stack->depth ? "[..., " : "[");
    print_types(&text, types, count);
    text_print(&text, "]");
    return text.bytes;
}
