// Frames, and the loop that runs instructions.
#include "interp/values.h"

#include <alloca.h>
#include <assert.h>

static Value variable_pointer(Activation *self, uint32_t variable) {
    Frame *frame = self->frame;
    if (!frame->lifetime) {
        frame->lifetime = bil_allocate(sizeof(Lifetime), false);
        frame->lifetime->method = frame->method;
    }
    return pointer(self->machine, frame->method->variables.items[variable].type,
                   frame->variables + frame->routine->offsets[variable], frame->lifetime);
}

static bool is_true(Activation *self) {
    Value test = pop(self);
    if (test.type->kind == KIND_VALUE || kind_is_float(test.type->kind))
        stuck_on(self->machine, "an integer, a reference or a pointer", test);
    return test.integer != 0;
}

static Value finish(Activation *self) {
    Type *type = self->frame->method->signature->result;
    Value result = type->kind == KIND_VOID ? number(self->machine, KIND_VOID, 0)
                                           : coerce(self->machine, pop(self), type);
    if (self->top != self->bottom || self->instr->region)
        stuck(self->machine, "'ret' leaves operands or a handler behind");
    return result;
}

static _Noreturn void rethrow(Activation *self) {
    const Region *region = self->instr->region;
    while (region->kind != REGION_CATCH) region = region->parent;
    while (self->handler && self->handler->depth > region->depth) self = self->caller;
    assert(self->caught);
    throw_object(self->machine, self->caught[region->depth], true);
}

// Most arithmetic is on two int32s and cannot fail, so it takes a short cut.
static inline bool has_two_words(const Activation *self, const Type *word) {
    return self->top - self->bottom >= 2 && self->top[-1].type == word && self->top[-2].type == word &&
           !(self->instr->flags & (INSTR_CHECKED | INSTR_UNSIGNED));
}

#define BINARY(operator)                   \
    if (!has_two_words(self, word))        \
        push(self, evaluate_binary(self)); \
    else                                   \
        self->top--, self->top[-1].integer = (int32_t)(self->top[-1].integer operator self->top->integer)
#define COMPARE(operator)                                                                             \
    (has_two_words(self, word) ? (self->top -= 2, self->top[0].integer operator self->top[1].integer) \
                               : evaluate_comparison(self))

// (Eval Seq). Runs until the method returns, or the filter or handler ends.
static Value execute(Activation *self) { // NOLINT(readability-function-cognitive-complexity): one flat switch
    Machine *machine = self->machine;
    const Type *word = machine->program->primitives[KIND_I32];
    const Instr *code = self->frame->method->code.items;
    const Variable *variables = self->frame->method->variables.items;
    const size_t *offsets = self->frame->routine->offsets;
    uint8_t *storage = self->frame->variables;
    for (const Instr *instr = self->instr;; self->instr = instr) {
        bool branches = false;
        switch ((Op)instr->op) {
        case OP_NOP: break;
        case OP_DUP: pop(self), self->top++, push(self, self->top[-1]); break;
        case OP_POP: pop(self); break;
        case OP_LDC_I4: push(self, number(machine, KIND_I32, instr->integer)); break; // (Eval ldc)
        case OP_LDC_I8: push(self, number(machine, KIND_I64, instr->integer)); break;
        case OP_LDC_R4: push(self, real_number(machine, KIND_F32, instr->real)); break;
        case OP_LDC_R8: push(self, real_number(machine, KIND_F64, instr->real)); break;
        case OP_LDNULL: push(self, reference(machine, NULL)); break;
        case OP_SIZEOF: push(self, number(machine, KIND_I32, type_size(instr->type))); break;
        case OP_LDARG:
        case OP_LDLOC:
            push(self, load(machine, variables[instr->variable].type, storage + offsets[instr->variable]));
            break;
        case OP_LDARGA: // (Eval ldarga)
        case OP_LDLOCA: push(self, variable_pointer(self, instr->variable)); break;
        case OP_STARG: // (Eval starg)
        case OP_STLOC:
            store(machine, variables[instr->variable].type, storage + offsets[instr->variable], pop(self));
            break;
        case OP_ADD: BINARY(+); break;
        case OP_SUB: BINARY(-); break;
        case OP_MUL: BINARY(*); break;
        case OP_AND: BINARY(&); break;
        case OP_OR: BINARY(|); break;
        case OP_XOR: BINARY(^); break;
        case OP_DIV:
        case OP_REM:
        case OP_SHL:
        case OP_SHR: push(self, evaluate_binary(self)); break;
        case OP_NEG ... OP_CKFINITE: push(self, evaluate_unary(self)); break;
        case OP_CEQ ... OP_CLT: push(self, number(machine, KIND_I32, evaluate_comparison(self))); break;
        case OP_BEQ: branches = COMPARE(==); break;
        case OP_BNE: branches = evaluate_comparison(self); break;
        case OP_BGE: branches = COMPARE(>=); break;
        case OP_BGT: branches = COMPARE(>); break;
        case OP_BLE: branches = COMPARE(<=); break;
        case OP_BLT: branches = COMPARE(<); break;
        case OP_BRTRUE: branches = is_true(self); break;   // (Eval Cond)
        case OP_BRFALSE: branches = !is_true(self); break; // (Eval While 0) and (Eval While 1)
        case OP_BR: branches = true; break;
        case OP_SWITCH: {
            uint64_t index = (uint64_t)pop_integer(self);
            instr = index < instr->targets->count ? &code[instr->targets->items[index]] : instr + 1;
            continue;
        }
        case OP_RET: return finish(self);
        case OP_LDSTR:
        case OP_LDTOKEN:
        case OP_LDIND ... OP_ISINST: execute_memory(self); break;
        case OP_NEWOBJ ... OP_LDVIRTFTN:
            if (!execute_call(self)) return (Value){0};
            break;
        case OP_NEWARR ... OP_ARRAY_AT: execute_array(self); break;
        case OP_THROW: bil_throw(object_of(machine, pop(self)));
        case OP_RETHROW: rethrow(self);
        case OP_LEAVE:
            run_finally_handlers(self, instr->target);
            branches = true;
            break;
        case OP_ENDFINALLY: return (Value){0};
        case OP_ENDFILTER: return number(machine, KIND_I32, (int32_t)pop_integer(self));
        default: stuck(machine, "'%s' is only a prefix", instr->mnemonic);
        }
        instr = branches ? &code[instr->target] : instr + 1;
    }
}

// A throw comes back here, having pointed the activation at the catch handler.
static Value execute_with_handlers(Activation *self) {
    BilObject *caught[self->frame->routine->region_depth + 1];
    jmp_buf resume;
    self->resume = &resume;
    self->caught = caught;
    if (_setjmp(resume)) push(self, reference(self->machine, self->exception));
    Value result = execute(self);
    self->resume = NULL;
    self->caught = NULL;
    return result;
}

static void require_stack(const Machine *machine, size_t bytes) {
    if ((const char *)__builtin_frame_address(0) - machine->stack_limit < (ptrdiff_t)bytes)
        bil_crash(BIL_STATUS_CRASHED, "Stack overflow.\n");
}

static Value activate(Machine *machine, Frame *frame, const Region *handler, BilObject *exception) {
    const Method *method = frame->method;
    require_stack(machine, (method->max_stack + 1) * sizeof(Value));
    Value operands[method->max_stack + 1];
    Activation self = {.machine = machine,
                       .caller = machine->running,
                       .frame = frame,
                       .instr = &method->code.items[handler ? handler->start : 0],
                       .handler = handler,
                       .bottom = operands,
                       .top = operands,
                       .limit = operands + method->max_stack + 1};
    if (!handler && frame->routine->triggers_initializer) {
        self.unwound = &(const Region){0}; // no try block has been entered yet
        machine->running = &self;
        ensure_initialized(machine, method->owner);
        self.unwound = NULL;
    }
    machine->running = &self;
    if (exception) push(&self, reference(machine, exception));
    Value result = method->clauses.count ? execute_with_handlers(&self) : execute(&self);
    machine->running = self.caller;
    return result;
}

Value run_handler(const Activation *owner, const Region *handler, BilObject *exception) {
    return activate(owner->machine, owner->frame, handler, exception);
}

static const Routine *routine_of(Machine *machine, const Method *method) {
    Routine *routine = &machine->routines[method->index];
    if (routine->offsets) return routine;
    routine->offsets = variable_offsets(machine->arena, method);
    routine->size = routine->offsets[method->variables.count];
    routine->resolved = NEW_ARRAY(machine->arena, void *, method->code.count);
    routine->triggers_initializer = method_triggers_initializer(method);
    EACH (clause, method->clauses)
        if (clause->handler_region->depth > routine->region_depth)
            routine->region_depth = clause->handler_region->depth;
    return routine;
}

Value run_method(Machine *machine, Method *method, const Value *arguments) {
    const Routine *routine = routine_of(machine, method);
    require_stack(machine, routine->size);
    Frame frame = {method, routine, memset(alloca(routine->size + 1), 0, routine->size), NULL};
    for (uint32_t i = 0; i < method->argument_count; i++)
        store(machine, method->variables.items[i].type, frame.variables + routine->offsets[i], arguments[i]);
    Value result = activate(machine, &frame, NULL, NULL);
    if (frame.lifetime) frame.lifetime->has_ended = true;
    return result;
}
