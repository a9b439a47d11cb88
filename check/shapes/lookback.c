// Recognising the parts of a shape.
#include "check/shapes/shapes.h"

// The first instruction of a body starts a block, so this stays within the code.
const Instr *take_op(Lookback *back, Op op) {
    if ((back->at->flags & INSTR_LEADER) || back->at[-1].op != op) return NULL;
    return --back->at;
}

bool take_count(Lookback *back, int64_t *count) {
    Lookback trial = *back;
    const Instr *constant = take_op(&trial, OP_LDC_I4);
    if (!constant || (int32_t)constant->integer < 0) return false;
    *count = (int32_t)constant->integer;
    *back = trial;
    return true;
}

bool take_conversion(Lookback *back, Kind kind) {
    Lookback trial = *back;
    const Instr *conversion = take_op(&trial, OP_CONV);
    if (!conversion || conversion->suffix != kind) return false;
    if (conversion->flags & (INSTR_CHECKED | INSTR_UNSIGNED)) return false;
    *back = trial;
    return true;
}

// check/fields.c gives data only to a static field that holds no reference.
const Field *take_data(Lookback *back, Op op) {
    Lookback trial = *back;
    const Instr *load = take_op(&trial, op);
    bool names_field = load && (op == OP_LDSFLDA || (load->flags & INSTR_OF_FIELD));
    if (!names_field || !load->field->data) return NULL;
    *back = trial;
    return load->field;
}

bool is_plain_call(const Instr *instr) {
    return instr->op == OP_CALL && !(instr->flags & (INSTR_TAIL | INSTR_CONSTRAINED));
}

bool is_library_method(const Method *method, const char *class_name, const char *name) {
    return is_in_library(method->owner) && !strcmp(method->name, name) &&
           !strcmp(method->owner->def->name, class_name);
}

Type *element_of_raw_span(const Instr *instr, const char *class_name) {
    bool constructs = instr->op == OP_NEWOBJ || is_plain_call(instr);
    if (!constructs || !is_library_method(instr->method, class_name, ".ctor")) return NULL;
    const Signature *signature = instr->method->signature;
    if (signature->count != 2 || !is_unmanaged_pointer(signature->parameters[0])) return NULL;
    return instr->method->owner->arguments->items[0];
}

bool creates_constant_span(const Instr *instr) {
    return is_plain_call(instr) &&
           is_library_method(instr->method, "System.Runtime.CompilerServices.RuntimeHelpers", "CreateSpan");
}
