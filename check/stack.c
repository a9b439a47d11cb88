// The stack of types, and how the verifier refuses an instruction.
#include "check/verifier.h"

const Stack empty_stack = {0};

void abandon(Verifier *verifier) { longjmp(verifier->refused, 1); }

static void note_context(Verifier *verifier) {
    const Instr *instr = verifier->instr;
    Diagnostics *diagnostics = verifier->checker->diagnostics;
    note_at(diagnostics, 0, "the operand stack here is %s",
            stack_description(verifier->arena, instr->stack, SHOWN_OPERANDS));
    OperandKind operand = op_info[instr->op].operand;
    if (operand == OPERAND_FIELD)
        note_at(diagnostics, instr->field->def->pos, "field '%s' is declared here", instr->field->name);
    if (operand == OPERAND_METHOD)
        note_at(diagnostics, instr->method->def->pos, "'%s' is declared here",
                method_name(verifier->arena, instr->method));
}

void refuse(Verifier *verifier, Tag tag, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    verror_at(verifier->checker->diagnostics, verifier->instr->pos, tag, format, arguments);
    va_end(arguments);
    note_context(verifier);
    const Assembly *assembly = verifier->scope.class->assembly;
    bool is_about_trust =
        assembly->image || tag == TAG_UNVERIFIABLE || op_info[verifier->instr->op].family == FAMILY_UNSAFE;
    if (is_about_trust && !verifier->is_trusted) note_trust(verifier->checker, assembly);
    abandon(verifier);
}

void refuse_operand(Verifier *verifier, Tag tag, const char *expected, const Type *found) {
    Name mnemonic = verifier->instr->mnemonic;
    if (is_error(found)) abandon(verifier);
    if (found->role == ROLE_UNBUILT)
        refuse(verifier, TAG_CONSTRUCTOR,
               "'%s' cannot use 'this' before a constructor of this class or its superclass has been called",
               mnemonic);
    refuse(verifier, tag, "'%s' expects %s, but found '%s'", mnemonic, expected,
           type_name(verifier->arena, found));
}

void refuse_type(Verifier *verifier, Tag tag, const Type *expected, const char *purpose, const Type *found) {
    const char *name = type_name(verifier->arena, expected);
    refuse_operand(verifier, tag,
                   arena_print(verifier->arena, "'%s'%s%s", name, *purpose ? " " : "", purpose), found);
}

void require_confined(Verifier *verifier, Escape route, const Type *type) {
    if (verifier->is_trusted) return;
    if (!confine(verifier->checker, route, type, verifier->instr->pos)) abandon(verifier);
}

void require_storable(Verifier *verifier, Escape route, const Type *type, const Type *holder) {
    Checker *checker = verifier->checker;
    if (verifier->is_trusted || !holds_pointer(type)) return;
    if (!is_strict(&verifier->scope) && is_carrier(checker, holder) && !is_confined(checker, type)) {
        verifier->body->needs_lifetimes = true;
    } else if (!confine(checker, route, type, verifier->instr->pos)) {
        note_not_carrier(&verifier->scope, is_confined(checker, holder) ? holder : type);
        abandon(verifier);
    }
}

// An instance of a verified generic body can have looser types than its definition where paths meet: two
// parameters with one bound join at the bound, and their arguments may not. So there, any reference fits.
bool fits_class(const Verifier *verifier, const Type *type, const Type *super) {
    return verifier->is_trusted ? is_reference(type) && is_reference(super) : is_subtype(type, super);
}

// If every argument of a parameter is a reference, boxing changes nothing, and C# uses the box for the value.
const Type *as_reference(const Verifier *verifier, const Type *type) {
    const Parameter *parameter = as_parameter(type);
    return parameter && parameter->is_reference && verifier->program->framework ? type->class->boxed : type;
}

bool fits_place(const Verifier *verifier, const Type *type, const Type *place) {
    if (is_reference(type)) place = as_reference(verifier, place);
    return verifier->is_trusted ? fits_when_trusted(type, place) : is_assignable(type, place);
}

bool may_reach(const Verifier *verifier, const Class *owner, Access access, const Type *receiver) {
    return verifier->is_trusted || may_reach_through(&verifier->scope, owner->def, access, receiver);
}

const Stack *stack_with(Arena *arena, const Stack *below, Type *type) {
    Stack *stack = NEW(arena, Stack);
    *stack = (Stack){type, below, below->depth + 1};
    return stack;
}

void push_type(Verifier *verifier, Type *type) {
    assert(type->kind != KIND_VOID);
    if (verifier->stack->depth == LIMIT_STACK_DEPTH)
        refuse(verifier, TAG_LIMIT, "the operand stack may hold at most %d values", LIMIT_STACK_DEPTH);
    verifier->instr->result = stack_type(verifier->program, type);
    verifier->stack = stack_with(verifier->arena, verifier->stack, verifier->instr->result);
    if (verifier->stack->depth > verifier->body->max_stack)
        verifier->body->max_stack = verifier->stack->depth;
}

Type *pop_type(Verifier *verifier) {
    const Stack *top = verifier->stack;
    if (!top->depth) {
        const Instr *instr = verifier->instr;
        uint32_t needed = instr_pops(verifier->method, instr);
        refuse(verifier, TAG_STACK, "'%s' expects %u operand%s, but found %u", instr->mnemonic, needed,
               needed == 1 ? "" : "s", instr->stack->depth);
    }
    verifier->stack = top->below;
    return top->type;
}

Type *pop_assignable(Verifier *verifier, const Type *place, Tag tag, const char *purpose) {
    Type *type = pop_type(verifier);
    if (fits_place(verifier, type, place)) return type;
    if (is_error(place)) abandon(verifier);
    refuse_type(verifier, tag, place, purpose, type);
}

// (Lifetime 7) Types forget from here on that the pointer is read-only, so the lifetime rule must follow it.
bool accept_read_only(Verifier *verifier, const Type *place) {
    if (!has_read_only_operand(verifier) || is_strict(&verifier->scope)) return false;
    if (!is_assignable(pointer_to(verifier->program, verifier->stack->type->element), place)) return false;
    verifier->body->needs_lifetimes = true;
    pop_type(verifier);
    return true;
}

Type *pop_reference(Verifier *verifier, Tag tag) {
    Type *type = pop_type(verifier);
    if (verifier->is_trusted && is_address(type) && !is_reference(type))
        return verifier->program->known.object->type;
    if (!is_reference(type) || type->role == ROLE_UNBUILT) refuse_operand(verifier, tag, "a reference", type);
    return type;
}

Type *pop_pointer(Verifier *verifier, Tag tag) {
    Type *type = pop_type(verifier);
    if (type->kind != KIND_POINTER) refuse_operand(verifier, tag, "a pointer", type);
    return type;
}

void pop_index(Verifier *verifier) {
    pop_assignable(verifier, verifier->program->primitives[KIND_I32], TAG_OPERAND, "or 'native int'");
}
