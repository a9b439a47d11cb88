// What -std=bil and -std=bil-liberal ask beyond verification: the paper's declarations, and its tree grammar.
#include "check/verifier.h"

static void refuse_feature(Checker *checker, Pos pos, const char *feature) {
    error_at(checker->diagnostics, pos, TAG_NOT_BIL, "BIL has no %s; -std=il has them", feature);
}

static const char *method_feature(const MethodDef *method) {
    if (method->flags & METHOD_CONSTRUCTOR) return "declared constructors";
    if (method->flags & (METHOD_ABSTRACT | METHOD_NEW_SLOT | METHOD_FINAL | METHOD_RUNTIME | METHOD_PINVOKE))
        return "abstract, newslot, final, runtime or pinvokeimpl methods";
    bool is_virtual = method->flags & METHOD_VIRTUAL;
    if (!(method->flags & METHOD_STATIC))
        return is_virtual ? NULL : "methods that are not virtual, other than the entry point";
    // A body with a syntax error may have lost its `.entrypoint`.
    bool may_be_entry = method == method->owner->assembly->entry_point || (method->flags & METHOD_UNPARSED);
    if (may_be_entry && !is_virtual && *method->name != '.') return NULL;
    return "static methods, other than the entry point";
}

static const char *class_feature(const Known *known, const Class *class) {
    const ClassDef *def = class->def;
    if (is_interface(class) || def->interfaces.count || def->overrides.count)
        return "interfaces or explicit overrides";
    if (is_abstract(class) && !is_module(def)) return "abstract classes";
    if (def->enclosing) return "nested classes";
    if (class_has(class, CLASS_EXPLICIT) || def->pack || def->size) return "layout directives";
    if (is_in_library(class->super) && class->super != known->object && class->super != known->value_type)
        return "library classes but System.Object";
    return NULL;
}

void check_strict_class(Checker *checker, const Class *class) {
    const char *own_feature = class_feature(&checker->program->known, class);
    if (own_feature) refuse_feature(checker, class->def->pos, own_feature);
    EACH (field, class->def->fields)
        if (field->flags & (FIELD_STATIC | FIELD_LITERAL | FIELD_INIT_ONLY))
            refuse_feature(checker, field->pos, "static, literal or initonly fields");
    EACH (method, class->methods) {
        const char *feature = method_feature(method->def);
        if (!feature) continue;
        refuse_feature(checker, method->def->pos, feature);
        method->is_broken = true;
    }
}

// Finds the branches that have the shape of `cond` or `while`, however they were written, so that errors in
// them carry the paper's names at every level. Each shape is a forward test whose target follows a `br`:
//
//   a brtrue L1  b br L2  L1: c  L2:        L1: a brfalse L2  b br L1  L2:
void mark_abbreviations(Body *body) {
    Instr *code = body->code.items;
    for (uint32_t i = 0; i < body->code.count; i++) {
        Instr *test = &code[i];
        if ((test->op != OP_BRTRUE && test->op != OP_BRFALSE) || test->target <= i + 1) continue;
        Instr *jump = &code[test->target - 1];
        if (jump->op != OP_BR || (jump->flags & (INSTR_COND | INSTR_WHILE))) continue;
        uint16_t shape = 0;
        if (test->op == OP_BRTRUE && jump->target >= test->target) shape = INSTR_COND;
        if (test->op == OP_BRFALSE && jump->target <= i) shape = INSTR_WHILE;
        test->flags |= shape;
        jump->flags |= shape;
    }
}

// A verified body is read again as the paper's tree of expressions. The verifier has checked its types, so
// what is left is its shape: every branch belongs to a `cond` or a `while`, and each block is one expression.
typedef struct {
    Checker *checker;
    const Method *method;
    const Instr *code;
    uint32_t *loop_at;    // by first instruction: the test of the outermost loop not yet read, plus one
    uint32_t *inner_loop; // by test: likewise for the next loop that starts at the same place
    uint32_t nesting;
    jmp_buf refused;
} Grammar;

// The expressions of one block, read so far.
typedef struct {
    uint32_t values;
    const Instr *statement; // a void expression that has followed the last value
} Sequence;

static _Noreturn void refuse_shape(Grammar *grammar, const Instr *instr, Tag tag, const char *message) {
    error_at(grammar->checker->diagnostics, instr->pos, tag, "%s", message);
    longjmp(grammar->refused, 1);
}

// (Body Seq): in `a b`, it is `a` that must be void.
static void require_value_last(Grammar *grammar, const Sequence *sequence) {
    if (sequence->statement)
        refuse_shape(
            grammar, sequence->statement, TAG_BODY_SEQ,
            "in BIL, a void expression cannot follow a value unless another operand follows it in turn");
}

static void apply(Grammar *grammar, Sequence *sequence, const Instr *instr, uint32_t pops, uint32_t pushes) {
    if (pops > sequence->values)
        refuse_shape(grammar, instr, TAG_STACK, "in BIL, a block cannot use operands from outside itself");
    if (pops) require_value_last(grammar, sequence);
    sequence->values += pushes - pops;
    sequence->statement = !pushes && sequence->values ? instr : NULL;
}

static uint32_t read_block(Grammar *grammar, uint32_t start, uint32_t end);

static _Noreturn void refuse_control(Grammar *grammar, const Instr *instr) {
    refuse_shape(grammar, instr, TAG_NOT_BIL,
                 instr->op == OP_RET
                     ? "in BIL, 'ret' can only end a body"
                     : "in BIL, a branch must belong to a 'cond' or a 'while'; -std=il has others");
}

// (Body While). Returns where the loop ends.
static uint32_t read_while(Grammar *grammar, Sequence *sequence, uint32_t start, uint32_t end) {
    uint32_t test = grammar->loop_at[start] - 1;
    const Instr *branch = &grammar->code[test];
    grammar->loop_at[start] = grammar->inner_loop[test];
    if (branch->target > end) refuse_control(grammar, branch);
    if (read_block(grammar, start, test) != 1 || read_block(grammar, test + 1, branch->target - 1) != 0)
        refuse_shape(grammar, branch, TAG_BODY_WHILE,
                     "the test of a 'while' must be an 'int32' and its body void");
    apply(grammar, sequence, branch, 0, 0);
    return branch->target;
}

// (Body Cond). The verifier has seen that both branches leave the same.
static uint32_t read_cond(Grammar *grammar, Sequence *sequence, uint32_t at, uint32_t end) {
    const Instr *branch = &grammar->code[at];
    uint32_t join = grammar->code[branch->target - 1].target;
    if (join > end) refuse_control(grammar, branch);
    read_block(grammar, at + 1, branch->target - 1);
    apply(grammar, sequence, branch, 1, read_block(grammar, branch->target, join));
    return join;
}

// Returns how many values the block leaves: none or one.
static uint32_t read_block(Grammar *grammar, uint32_t start, uint32_t end) {
    if (++grammar->nesting > LIMIT_NESTING + 1)
        refuse_shape(grammar, &grammar->code[start], TAG_LIMIT, "blocks nest too deeply");
    Sequence sequence = {0};
    for (uint32_t at = start; at < end;) {
        const Instr *instr = &grammar->code[at];
        if (grammar->loop_at[at]) {
            at = read_while(grammar, &sequence, at, end);
        } else if (instr->op == OP_BRTRUE && (instr->flags & INSTR_COND)) {
            at = read_cond(grammar, &sequence, at, end);
        } else {
            if (op_info[instr->op].flow != FLOW_NEXT) refuse_control(grammar, instr);
            apply(grammar, &sequence, instr, instr_pops(grammar->method, instr), instr->result != NULL);
            at++;
        }
    }
    if (sequence.values > 1)
        refuse_shape(
            grammar, &grammar->code[end], TAG_BODY_SEQ,
            "in BIL, a block can leave only one value: all of a sequence but its last part must be void");
    require_value_last(grammar, &sequence);
    grammar->nesting--;
    return sequence.values;
}

void check_strict_body(Checker *checker, const Method *method, const Body *body) {
    const Instr *code = body->code.items;
    uint32_t count = body->code.count;
    Grammar grammar = {.checker = checker,
                       .method = method,
                       .code = code,
                       .loop_at = NEW_ARRAY(checker->arena, uint32_t, count),
                       .inner_loop = NEW_ARRAY(checker->arena, uint32_t, count)};
    for (uint32_t test = 0; test < count; test++) {
        if (code[test].op != OP_BRFALSE || !(code[test].flags & INSTR_WHILE)) continue;
        uint32_t start = code[code[test].target - 1].target;
        grammar.inner_loop[test] = grammar.loop_at[start];
        grammar.loop_at[start] = test + 1;
    }

    // The expression ends before the implicit `ret`, and before a written one if that comes last.
    bool ends_with_ret = count > 1 && code[count - 2].op == OP_RET;
    if (!setjmp(grammar.refused)) read_block(&grammar, 0, ends_with_ret ? count - 2 : count - 1);
}
