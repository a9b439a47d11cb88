// Comparing references before they are resolved.
#include "model/program.h"

Name type_key(Program *program, const TypeRef *type) {
    if (is_parameter_ref(type)) return intern_pair(program, number_key(type->form), number_key(type->number));
    if (type->name) {
        Name key = type->name;
        EACH (argument, type->arguments) key = intern_pair(program, key, type_key(program, argument));
        return key;
    }
    if (!type->element) return intern_pair(program, NULL, number_key(type->primitive));
    Name wrapped = intern_pair(program, type_key(program, type->element), number_key(type->form));
    return intern_pair(program, wrapped, number_key(type->rank));
}

bool same_member_types(Program *program, const MemberRef *a, const MemberRef *b) {
    if (a->parameters.count != b->parameters.count) return false;
    EACH (parameter, a->parameters)
        if (type_key(program, parameter) != type_key(program, b->parameters.items[parameter_index]))
            return false;
    return type_key(program, a->type) == type_key(program, b->type);
}

// All the modifiers of a signature are folded into one key, each with the number of its parameter.
void fold_modifier(Program *program, Name *modifiers, Name modifier, uint32_t parameter_number) {
    Name placed = intern_pair(program, modifier, number_key(parameter_number));
    *modifiers = intern_pair(program, *modifiers, placed);
}

// The bytes of a pair's name are its two pointers. Read as a string they end early, at a zero byte, and so
// give another name.
Modifiers unfold_modifiers(Program *program, Name modifiers) {
    Modifiers latest_first = {0};
    while (modifiers) {
        Name chain[2];
        Name placed[2];
        memcpy((void *)chain, modifiers, sizeof chain);
        memcpy((void *)placed, chain[1], sizeof placed);
        bool is_class = intern(program, placed[0]) == placed[0];
        PUSH(program->arena, latest_first, {placed[0], is_class, (uint32_t)(uintptr_t)placed[1]});
        modifiers = chain[0];
    }
    Modifiers in_order = {0};
    for (uint32_t i = latest_first.count; i--;) PUSH(program->arena, in_order, latest_first.items[i]);
    return in_order;
}

// Two required modifiers mean something more.
uint32_t marks_of_modifier(const TypeRef *modifier) {
    if (!modifier->name) return 0;
    if (!strcmp(modifier->name, "System.Runtime.InteropServices.InAttribute")) return MARK_READ_ONLY;
    return strcmp(modifier->name, "System.Runtime.CompilerServices.IsExternalInit") ? 0 : MARK_INIT;
}
