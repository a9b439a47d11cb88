// Types, methods and operand stacks as IL spells them, for messages, listings and symbols.
#pragma once

#include "model/body.h"

const char *primitive_keyword(Kind kind);
// "value class Pair`2<int32, string>[]"
const char *type_name(Arena *arena, const Type *type);
// "Pair`2<int32, string>"
const char *class_name(Arena *arena, const Class *class);
// "swap<int32>"
const char *method_own_name(Arena *arena, const Method *method);
// "Class::swap<int32>"
const char *method_name(Arena *arena, const Method *method);
// "int32 Class::method(int32)"
const char *method_description(Arena *arena, const Method *method);
const char *signature_description(Arena *arena, const char *name, const Signature *signature);
// The operand stack, bottom first, with no more than `most` entries.
const char *stack_description(Arena *arena, const Stack *stack, uint32_t most);
