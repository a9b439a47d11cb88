// The errors of the lifetime rule. Each says which pointer would outlive which frame, and has notes at where
// the pointer comes from and where it would leave.
#include "check/lifetimes/lifetimes.h"

void refuse_here(Tracker *tracker, Tag tag, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    verror_at(tracker->checker->diagnostics, tracker->instr->pos, tag, format, arguments);
    va_end(arguments);
    longjmp(tracker->refused, 1);
}

// Parameters count from 1, as in `.param`, and locals from 0, as in `ldloc`.
const char *variable_description(Arena *arena, const Method *method, uint32_t variable) {
    if (method_has_this(method) && !variable) return "'this'";
    bool is_local = variable >= method->argument_count;
    Name name = variable < method->def->variables.count ? method->def->variables.items[variable].name : NULL;
    if (name) return arena_print(arena, "%s '%s'", is_local ? "local" : "parameter", name);
    if (is_local) return arena_print(arena, "local %u", variable - method->argument_count);
    return arena_print(arena, "parameter %u", variable + !method_has_this(method));
}

static const char *own_variable(const Tracker *tracker, uint32_t variable) {
    return variable_description(tracker->arena, tracker->method, variable);
}

static Pos argument_pos(const Method *method, uint32_t argument) {
    const TypeRef *written = method->def->variables.items[argument].type;
    return written ? written->pos : method->def->pos;
}

// A pointer that is too young, in words.
typedef struct {
    const char *subject;
    const char *danger;
    Pos pos;
    const char *note;
} Account;

static Account account_of_instruction(const Tracker *tracker, Pointer pointer) {
    Arena *arena = tracker->arena;
    const Instr *instr = &tracker->body->code.items[pointer.origin];
    const char *frame = arena_print(arena, "the frame of '%s'", method_name(arena, tracker->method));
    if (pointer.maker == MADE_BY_CONFINEMENT)
        return (Account){
            "a pointer that is reached through a confined type",
            arena_print(arena, "it may point into %s, and would outlive it", frame), instr->pos,
            "only a carrier, or a pointer to one, has pointers with known ages; this is neither"};
    if (pointer.maker == MADE_BY_STACKALLOC)
        return (Account){"a pointer into memory from 'localloc'",
                         arena_print(arena, "it would outlive %s", frame), instr->pos,
                         "the span is made here"};
    return (Account){arena_print(arena, "a pointer to %s", own_variable(tracker, instr->variable)),
                     arena_print(arena, "it would outlive %s", frame), instr->pos,
                     "the pointer is made here"};
}

static const char *lending_note(const Tracker *tracker, Pointer pointer) {
    if (pointer.maker == MADE_BEHIND_PARAMETER)
        return pointer.age == AGE_LOCAL ? "it is [out], and may not have been filled yet"
                                        : "what lies behind it may be returned, but not kept elsewhere";
    if (pointer.age == AGE_RETURNABLE) return "it may be returned, but not kept behind another parameter";
    if (argument_marks(tracker->method, pointer.origin) & MARK_SCOPED)
        return "it is scoped, so it is lent only for this call";
    return "it is lent only for this call, unless it is marked 'UnscopedRef'";
}

static Account account_of(const Tracker *tracker, Pointer pointer) {
    assert(pointer.age != AGE_OUTER);
    if (pointer.maker != MADE_BY_PARAMETER && pointer.maker != MADE_BEHIND_PARAMETER)
        return account_of_instruction(tracker, pointer);
    Arena *arena = tracker->arena;
    const char *from = pointer.maker == MADE_BY_PARAMETER ? "from" : "from behind";
    return (Account){arena_print(arena, "a pointer %s %s", from, own_variable(tracker, pointer.origin)),
                     arena_print(arena, "it could outlive the frame of the method that calls '%s'",
                                 method_name(arena, tracker->method)),
                     argument_pos(tracker->method, pointer.origin),
                     arena_print(arena, "the pointer comes in here; %s", lending_note(tracker, pointer))};
}

// (Good methods)
void refuse_return(Tracker *tracker, Pointer result) {
    Diagnostics *diagnostics = tracker->checker->diagnostics;
    Account account = account_of(tracker, result);
    error_at(diagnostics, tracker->instr->pos, TAG_GOOD_METHODS, "a method cannot return %s: %s",
             account.subject, account.danger);
    note_at(diagnostics, account.pos, "%s", account.note);
    note_at(diagnostics, tracker->method->def->signature.type->pos, "it would leave as this result");
    longjmp(tracker->refused, 1);
}

// A store that breaks one of the paper's rules has that rule's tag.
static Tag store_rule(const Instr *instr) {
    Family family = op_info[instr->op].family;
    if (family == FAMILY_POINTER) return TAG_BODY_STIND;
    if (family == FAMILY_FIELD) return TAG_VAL_STFLD;
    assert(family == FAMILY_CALL);
    bool builds_in_place = instr->op == OP_CALL && method_has(instr->method, METHOD_PAPER_CONSTRUCTOR);
    return builds_in_place ? TAG_VAL_STFLD : TAG_LIFETIME;
}

static const char *store_description(const Tracker *tracker) {
    const Instr *instr = tracker->instr;
    if (op_info[instr->op].family != FAMILY_CALL)
        return arena_print(tracker->arena, "'%s' cannot store", instr->mnemonic);
    return arena_print(tracker->arena, "this call would let '%s' store",
                       method_name(tracker->arena, instr->method));
}

void refuse_store(Tracker *tracker, uint32_t slot, Pointer stored) {
    Diagnostics *diagnostics = tracker->checker->diagnostics;
    Tag tag = store_rule(tracker->instr);
    const char *action = store_description(tracker);
    if (slot == CONFINED_SLOT)
        refuse_here(
            tracker, tag,
            "%s a pointer in a carrier that is reached through a confined type: it may be in an older "
            "frame",
            action);

    SlotOwner owner = tracker->slots.items[slot];
    const char *parameter = own_variable(tracker, owner.argument);
    if (owner.use == CELLS_READ_ONLY) {
        error_at(
            diagnostics, tracker->instr->pos, tag,
            "%s a pointer behind %s, which is read-only: it could outlive its frame there, unknown to the "
            "caller",
            action, parameter);
    } else {
        Account account = account_of(tracker, stored);
        error_at(diagnostics, tracker->instr->pos, tag, "%s %s behind %s: %s", action, account.subject,
                 parameter, account.danger);
        note_at(diagnostics, account.pos, "%s", account.note);
    }
    note_at(diagnostics, argument_pos(tracker->method, owner.argument), "it would leave through %s",
            parameter);
    longjmp(tracker->refused, 1);
}

void refuse_unfilled(Tracker *tracker, uint32_t argument) {
    Diagnostics *diagnostics = tracker->checker->diagnostics;
    error_at(diagnostics, tracker->instr->pos, TAG_LIFETIME,
             "'%s' may return without filling every pointer behind %s: an old one could outlive the frame of "
             "its caller",
             method_name(tracker->arena, tracker->method), own_variable(tracker, argument));
    note_at(diagnostics, argument_pos(tracker->method, argument),
            "it is [out], so the caller forgets what it held");
    longjmp(tracker->refused, 1);
}
