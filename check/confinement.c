// Pointer confinement: every route by which a pointer could outlive its target, and the rule that closes it.
// Standard IL reopens three of them, a result and the two stores through a pointer, to whatever the lifetime
// rule can follow. That rule is in check/lifetimes/.
#include "check/checker.h"

static const struct {
    Tag tag;
    const char *subject, *danger;
} routes[] = {
    // (Good fields)
    [ESCAPE_FIELD] =
        {TAG_GOOD_FIELDS, "this field cannot hold",
         "an object on the heap could keep a pointer into a stack frame after its method has returned"},
    [ESCAPE_STATIC] = {TAG_GOOD_FIELDS, "a static field cannot hold",
                       "it could keep a pointer into a stack frame after its method has returned"},
    [ESCAPE_ELEMENT] = {TAG_ARRAY_ELEMENT, "an array cannot hold",
                        "it could keep a pointer into a stack frame after its method has returned"},
    // (Good methods)
    [ESCAPE_RESULT] = {TAG_GOOD_METHODS, "a method cannot return",
                       "it could return a pointer into its own frame, which dies as it returns"},
    // The side conditions of (Body stind), (Ref stfld), (Val stfld) and (Val box)
    [ESCAPE_STIND] = {TAG_BODY_STIND, "a store through a pointer cannot write",
                      "the destination may be in an older frame, which would keep a pointer into this one "
                      "after it has returned"},
    [ESCAPE_REF_STFLD] = {TAG_REF_STFLD, "a store into a boxed object cannot write",
                          "the object would keep a pointer into this frame after it has returned"},
    [ESCAPE_VAL_STFLD] = {TAG_VAL_STFLD, "a store into a field cannot write",
                          "the value may be in an older frame, which would keep a pointer into this one "
                          "after it has returned"},
    [ESCAPE_BOX] =
        {TAG_VAL_BOX, "a box cannot hold",
         "the copy on the heap would keep a pointer into a stack frame after its method has returned"},
    [ESCAPE_TAIL_CALL] = {TAG_TAIL_CALL, "a tail call cannot pass",
                          "it may point into this frame, which dies before the callee runs"},
};

// Section 2 looks no further than the type itself; Section 3 looks inside value classes too.
static bool is_pointer_free(const Program *program, const Type *type) {
    return program->level == LEVEL_BIL ? type->kind != KIND_POINTER : !holds_pointer(type);
}

static void note_pointer_within(Checker *checker, const Class *class) {
    const Field *field = class->pointer_field;
    if (field)
        note_at(checker->diagnostics, field->def->pos, "'%s' contains a pointer because field '%s' is '%s'",
                class->def->name, field->name, type_name(checker->arena, field->type));
    else
        note_at(checker->diagnostics, class->def->pos, "'%s' is 'byreflike', so it may contain a pointer",
                class->def->name);
}

bool confine(Checker *checker, Escape route, const Type *type, Pos pos) {
    if (type->kind == KIND_VALUE) load_class(checker, type->class, STAGE_LAYOUT);
    if (!checker->program->confined || is_pointer_free(checker->program, type)) return true;
    error_at(checker->diagnostics, pos, routes[route].tag, "%s '%s', which %s a pointer: %s",
             routes[route].subject, type_name(checker->arena, type),
             type->kind == KIND_POINTER ? "is" : "contains", routes[route].danger);
    if (type->kind == KIND_VALUE) note_pointer_within(checker, type->class);
    return false;
}
