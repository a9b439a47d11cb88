// Types, signatures and operand stacks as IL spells them, for messages and listings.
#include "model/types.h"

const char *primitive_keyword(Kind kind) {
    // clang-format off
    static const char *const keywords[] = {
        "void", "bool", "char", "int8", "uint8", "int16", "uint16", "int32", "uint32", "int64", "uint64",
        "native int", "native unsigned int", "float32", "float64"};
    // clang-format on
    return keywords[kind];
}

static void print_class_type(Text *text, Program *program, const Class *class) {
    if (class == program->known.string)
        text_print(text, "string");
    else
        text_print(text, "class %s", class->flags & IS_JOIN ? class->super->name : class->name);
    if (class->flags & IS_JOIN)
        EACH (interface, class->own_interfaces) text_print(text, " and %s", interface->name);
}

static void print_type(Text *text, Program *program, const Type *type) {
    static const char *const roles[] = {[ROLE_PLAIN] = "",
                                        [ROLE_ERROR] = "?",
                                        [ROLE_NULL] = "null",
                                        [ROLE_UNBUILT] = "unconstructed ",
                                        [ROLE_READONLY] = "readonly "};
    text_print(text, "%s", roles[type->role]);
    if (type->role == ROLE_ERROR || type->role == ROLE_NULL) return;
    if (type->element) print_type(text, program, type->element);
    if (type->kind == KIND_ARRAY) {
        text_print(text, type->rank == 1 ? "[..." : "[");
        for (uint32_t i = 1; i < type->rank; i++) text_print(text, ",");
        text_print(text, "]");
    } else if (type->element) {
        text_print(text, type->kind == KIND_POINTER ? "&" : "*");
    } else if (type->kind == KIND_CLASS) {
        print_class_type(text, program, type->class);
    } else if (type->kind == KIND_VALUE || (type->class->flags & IS_ENUM)) {
        text_print(text, "value class %s", type->class->name);
    } else {
        text_print(text, "%s", primitive_keyword(type->kind));
    }
}

const char *type_name(Program *program, const Type *type) {
    Text text = {.arena = program->arena};
    print_type(&text, program, type);
    return text.bytes;
}

const char *signature_description(Program *program, const char *name, const Signature *signature) {
    Text text = {.arena = program->arena};
    print_type(&text, program, signature->result);
    text_print(&text, " %s(", name);
    for (size_t i = 0; i < signature->count; i++) {
        if (i) text_print(&text, ", ");
        print_type(&text, program, signature->parameters[i]);
    }
    text_print(&text, ")");
    return text.bytes;
}

const char *stack_description(Program *program, const Stack *stack, uint32_t most) {
    uint32_t count = stack->depth < most ? stack->depth : most;
    const Type **types = NEW_ARRAY(program->arena, const Type *, count);
    for (uint32_t i = count; i--; stack = stack->below) types[i] = stack->type;
    Text text = {.arena = program->arena};
    text_print(&text, stack->depth ? "[..., " : "[");
    for (uint32_t i = 0; i < count; i++) {
        if (i) text_print(&text, ", ");
        print_type(&text, program, types[i]);
    }
    text_print(&text, "]");
    return text.bytes;
}
