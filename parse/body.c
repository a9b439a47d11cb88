// A method body. Braces, `cond`, `while`, `.try` and prefixes all end up in one flat array of instructions.
#include "core/limits.h"
#include "parse/parser.h"

#include <assert.h>

typedef struct {
    Name name;
    Pos pos; // of its definition, or until then of its first use
    uint32_t index;
    bool is_defined, is_after_prefix;
} Label;

// A local's name, and what it hides until its block ends.
typedef struct Binding {
    Name name;
    uint32_t number;
    struct Binding *hidden;
} Binding;

// A pair of braces. Each brace holds a place in the code, in case a later `cond` or `while` needs a branch
// there.
typedef struct {
    uint32_t open, close;
} Block;

typedef struct {
    Parser *parser;
    Arena *arena;
    Method *method;
    LIST(Label) labels; // until the body ends, branches and clauses hold indices into this
    Map label_numbers, arguments, locals;
    LIST(Binding *) scope;
    Instr prefix; // the flags and `constrained.` type that wait for an instruction
} Body;

enum { PLACEHOLDER = OP_COUNT };

static Block parse_block(Body *body);

static uint32_t here(const Body *body) { return body->parser->code.count; }

static void add_instruction(Body *body, Instr instr) {
    if (++body->parser->program->instruction_count > LIMIT_INSTRUCTIONS)
        fail_at(body->parser, instr.pos, TAG_LIMIT, "a program may have at most %d instructions",
                LIMIT_INSTRUCTIONS);
    PUSH(body->arena, body->parser->code, instr);
}

static uint32_t label_at(Body *body, uint32_t index) {
    PUSH(body->arena, body->labels, {.index = index, .is_defined = true});
    return body->labels.count - 1;
}

static uint32_t parse_label_use(Body *body) {
    Parser *parser = body->parser;
    if (parser->token.kind == TOKEN_INTEGER) fail_unsupported(parser, "byte offsets in place of labels");
    Pos pos = parser->token.pos;
    Name name = expect_name(parser, "a label");
    uint32_t *number = map_get(&body->label_numbers, name, NULL);
    if (!number) {
        number = arena_copy(body->arena, &body->labels.count, sizeof *number);
        map_put(body->arena, &body->label_numbers, name, NULL, number);
        PUSH(body->arena, body->labels, {.name = name, .pos = pos});
    }
    return *number;
}

// label = name ":"
static void parse_label(Body *body) {
    Pos pos = body->parser->token.pos;
    uint32_t number = parse_label_use(body);
    assert(body->labels.items);
    Label *label = &body->labels.items[number];
    if (label->is_defined)
        fail_at(body->parser, pos, TAG_DUPLICATE, "label '%s' is defined twice", label->name);
    *label = (Label){label->name, pos, here(body), true, body->prefix.pos != 0};
    advance(body->parser);
}

static Binding *bind_name(Body *body, Map *names, Name name, uint32_t number) {
    Binding *binding = NEW(body->arena, Binding);
    *binding = (Binding){name, number, map_get(names, name, NULL)};
    map_put(body->arena, names, name, NULL, binding);
    return binding;
}

// local = ("[" number "]")? type name?
static void parse_local(Body *body) {
    Parser *parser = body->parser;
    Method *method = body->method;
    uint32_t number = method->variables.count - method->argument_count;
    if (parser->token.kind == '[' && peek(parser).kind == TOKEN_INTEGER) {
        advance(parser);
        number = (uint32_t)expect_integer(parser, 0, number);
        expect(parser, ']');
    }
    if (number >= LIMIT_VARIABLES)
        fail_at(parser, parser->token.pos, TAG_LIMIT, "a method may have at most %d locals", LIMIT_VARIABLES);
    Variable local = {.type_ref = parse_type(parser)};
    if (token_is_name(parser->token)) {
        local.name = expect_name(parser, "a name");
        PUSH(body->arena, body->scope, bind_name(body, &body->locals, local.name, number));
    }
    // A number that is in use gives its local another name.
    if (method->argument_count + number == method->variables.count)
        PUSH(body->arena, method->variables, local);
}

// locals = ".locals" "init"? "(" (local ("," local)*)? ")"
static void parse_locals(Body *body) {
    Parser *parser = body->parser;
    accept_word(parser, "init");
    expect(parser, '(');
    if (accept_kind(parser, ')')) return;
    do parse_local(body);
    while (accept_kind(parser, ','));
    expect(parser, ')');
}

// variable = number | name
static uint32_t parse_variable(Body *body, bool is_local) {
    Parser *parser = body->parser;
    if (parser->token.kind == TOKEN_INTEGER) return (uint32_t)expect_integer(parser, 0, INT32_MAX);
    Pos pos = parser->token.pos;
    Name name = expect_name(parser, "a number or a name");
    const Binding *binding = map_get(is_local ? &body->locals : &body->arguments, name, NULL);
    if (binding) return binding->number;
    Guess guess = {.misspelt = name};
    EACH (variable, body->method->variables)
        if (variable.name && variable.name != name &&
            (variable_index >= body->method->argument_count) == is_local)
            guess_consider(&guess, variable.name);
    fail_at(parser, pos, TAG_UNKNOWN, "there is no %s named '%s'%s", is_local ? "local" : "argument", name,
            guess_text(body->arena, &guess));
}

// targets = "(" (label ("," label)*)? ")"
static Targets *parse_targets(Body *body) {
    Targets *targets = NEW(body->arena, Targets);
    expect(body->parser, '(');
    while (!accept_kind(body->parser, ')')) {
        if (targets->count) expect(body->parser, ',');
        PUSH(body->arena, *targets, parse_label_use(body));
    }
    return targets;
}

// token = "field" field-ref | "method" method-ref | type
static MemberRef *parse_token(Parser *parser, bool may_be_member) {
    if (may_be_member && accept_word(parser, "field")) return parse_field_ref(parser);
    if (may_be_member && accept_word(parser, "method")) return parse_method_ref(parser);
    MemberRef *ref = NEW(parser->arena, MemberRef);
    ref->type = parse_type(parser);
    return ref;
}

// An integer may be given by its bits, as in `ldc.i4 0x80000000`.
static int64_t parse_integer_operand(Parser *parser, const Spelling *spelling) {
    if (spelling->op == OP_LDC_I8) return expect_integer(parser, INT64_MIN, INT64_MAX);
    int32_t value = (int32_t)expect_integer(parser, INT32_MIN, UINT32_MAX);
    return spelling->is_short ? (int8_t)value : value;
}

static void parse_operand(Body *body, const Spelling *spelling, Instr *instr) {
    Parser *parser = body->parser;
    switch (op_info[instr->op].operand) {
    case OPERAND_NONE: break;
    case OPERAND_INTEGER: instr->integer = parse_integer_operand(parser, spelling); break;
    case OPERAND_REAL:
        instr->real = instr->op == OP_LDC_R4 ? (float)parse_real(parser) : parse_real(parser);
        break;
    case OPERAND_STRING: instr->string = parse_string_literal(parser); break;
    case OPERAND_ARGUMENT: instr->variable = parse_variable(body, false); break;
    case OPERAND_LOCAL: instr->variable = parse_variable(body, true); break;
    case OPERAND_LABEL: instr->target = parse_label_use(body); break;
    case OPERAND_LABELS: instr->targets = parse_targets(body); break;
    case OPERAND_TYPE: instr->ref = parse_token(parser, false); break;
    case OPERAND_TOKEN: instr->ref = parse_token(parser, true); break;
    case OPERAND_FIELD: instr->ref = parse_field_ref(parser); break;
    case OPERAND_METHOD: instr->ref = parse_method_ref(parser); break;
    }
}

static void remember_prefix(Body *body, const Instr *prefix) {
    if (!body->prefix.pos) body->prefix.pos = prefix->pos;
    if (prefix->op == OP_TAIL)
        body->prefix.flags |= INSTR_TAIL;
    else if (prefix->op == OP_READONLY)
        body->prefix.flags |= INSTR_READONLY;
    else if (prefix->op == OP_VOLATILE)
        body->prefix.flags |= INSTR_VOLATILE;
    else if (prefix->op == OP_UNALIGNED)
        body->prefix.flags |= INSTR_UNALIGNED;
    else
        body->prefix.ref = prefix->ref;
}

static void apply_prefix(Body *body, Instr *instr) {
    Op op = instr->op;
    bool is_call = op == OP_CALL || op == OP_CALLVIRT;
    bool is_access = (op >= OP_LDIND && op <= OP_STOBJ) || op == OP_LDFLD || op == OP_STFLD ||
                     op == OP_LDSFLD || op == OP_STSFLD;
    unsigned allowed = (is_call ? INSTR_TAIL : 0) | (is_access ? INSTR_VOLATILE | INSTR_UNALIGNED : 0) |
                       (op == OP_LDELEMA || is_call ? INSTR_READONLY : 0);
    if ((body->prefix.flags & ~allowed) || (body->prefix.ref && op != OP_CALLVIRT))
        fail_at(body->parser, body->prefix.pos, TAG_SYNTAX, "this prefix does not apply to '%s'",
                instr->mnemonic);
    if (body->prefix.ref) instr->ref->constrained = body->prefix.ref->type;
    instr->flags |= body->prefix.flags;
    body->prefix = (Instr){0};
}

// instruction = mnemonic operand?
static void parse_instruction(Body *body) {
    Token token = body->parser->token;
    const Spelling *spelling = expect_mnemonic(body->parser);
    Instr instr = {.mnemonic = token.text,
                   .op = spelling->op,
                   .suffix = spelling->suffix,
                   .flags = spelling->flags,
                   .pos = token.pos};
    if (!spelling->has_operand)
        parse_operand(body, spelling, &instr);
    else if (instr.op == OP_LDC_I4)
        instr.integer = spelling->operand;
    else
        instr.variable = (uint32_t)spelling->operand;

    if (op_info[instr.op].flow == FLOW_PREFIX) {
        remember_prefix(body, &instr);
        return;
    }
    if (body->prefix.pos) apply_prefix(body, &instr);
    add_instruction(body, instr);
}

// range = block | "handler"? label "to" label
static void parse_range(Body *body, uint32_t *start, uint32_t *end) {
    if (body->parser->token.kind == '{') {
        Block block = parse_block(body);
        *start = label_at(body, block.open);
        *end = label_at(body, block.close);
        return;
    }
    if (!token_is(peek(body->parser), "to")) accept_word(body->parser, "handler");
    *start = parse_label_use(body);
    expect_word(body->parser, "to");
    *end = parse_label_use(body);
}

static bool at_handler(const Parser *parser) {
    return token_is_among(parser->token, " catch filter finally fault ") && peek(parser).kind != ':';
}

// try = ".try" range (("catch" type | "filter" (block | label) | "finally" | "fault") range)+
static void parse_try(Body *body) {
    Parser *parser = body->parser;
    Clause protected = {0};
    parse_range(body, &protected.try_start, &protected.try_end);
    if (!at_handler(parser)) fail_expected(parser, "'catch', 'filter', 'finally' or 'fault'");
    while (at_handler(parser)) {
        Clause *clause = arena_copy(body->arena, &protected, sizeof protected);
        clause->pos = parser->token.pos;
        if (accept_word(parser, "catch")) {
            clause->kind = REGION_CATCH;
            clause->caught_ref = parse_type(parser);
        } else if (accept_word(parser, "filter")) {
            clause->kind = REGION_FILTER;
            clause->filter_start =
                parser->token.kind == '{' ? label_at(body, parse_block(body).open) : parse_label_use(body);
        } else {
            clause->kind = at_word(parser, "finally") ? REGION_FINALLY : REGION_FAULT;
            advance(parser);
        }
        parse_range(body, &clause->handler_start, &clause->handler_end);
        PUSH(body->arena, body->method->clauses, clause);
    }
}

static void parse_entry_point(Body *body, Pos pos) {
    Program *program = body->parser->program;
    if (program->entry_point && program->entry_point != body->method) {
        error_at(&program->diagnostics, pos, TAG_DUPLICATE, "a program can have only one '.entrypoint'");
        note_at(&program->diagnostics, program->entry_point->pos, "the first entry point is here");
    } else {
        program->entry_point = body->method;
    }
}

// native = ".native" ("pure" | "boxing")? c-function
static void parse_native(Parser *parser, Method *method) {
    if (accept_word(parser, "pure")) method->flags |= IS_PURE;
    if (accept_word(parser, "boxing")) method->flags |= IS_BOXING;
    method->native = expect_name(parser, "a C function");
}

// directive = locals | try | line | data | ".entrypoint" | ".maxstack" integer | ".override" override-target
// | metadata The core library also has `native`. The verifier finds the stack's true depth, so `.maxstack` is
// ignored.
static void parse_directive(Body *body) {
    Parser *parser = body->parser;
    Method *method = body->method;
    Token token = parser->token;
    LineMark mark;
    bool is_library = parser->lexer.source->is_library;
    if (program_is_strict(parser->program) && !is_library &&
        token_is_among(token, " .locals .try .override "))
        fail_at(parser, token.pos, TAG_NOT_BIL, "'%s' is not part of BIL; -std=il has it", token.text);
    if (is_library && accept_word(parser, ".native"))
        parse_native(parser, method);
    else if (accept_word(parser, ".locals"))
        parse_locals(body);
    else if (accept_word(parser, ".try"))
        parse_try(body);
    else if (accept_word(parser, ".entrypoint"))
        parse_entry_point(body, token.pos);
    else if (accept_word(parser, ".maxstack"))
        expect_integer(parser, 0, INT32_MAX);
    else if (accept_word(parser, ".override"))
        PUSH(body->arena, method->override_refs, parse_override_target(parser));
    else if (token_is(token, ".data"))
        parse_data(parser);
    else if (parse_line(parser, &mark))
        PUSH(body->arena, method->lines, mark);
    else if (!accept_word(parser, ".zeroinit") && !skip_metadata(parser, NULL))
        fail_expected(parser, "an instruction or '}'");
}

static void place_branch(Body *body, uint32_t index, Op op, uint32_t target) {
    const Token *keyword = &body->parser->token;
    body->parser->code.items[index] =
        (Instr){.mnemonic = keyword->text, .op = op, .pos = keyword->pos, .target = label_at(body, target)};
}

// The paper's abbreviations:
//   a {b0} {b1} cond  =  a brtrue L1  b0 br L2  L1: b1  L2:
//   {a} {b} while     =  L1: a brfalse L2  b br L1  L2:
static void expand_abbreviation(Body *body, Block first, Block second) {
    if (at_word(body->parser, "cond")) {
        place_branch(body, first.open, OP_BRTRUE, second.open);
        place_branch(body, first.close, OP_BR, second.close);
    } else {
        place_branch(body, first.close, OP_BRFALSE, here(body));
        place_branch(body, second.close, OP_BR, first.open);
    }
    advance(body->parser);
}

static bool at_abbreviation(const Parser *parser) {
    return (at_word(parser, "cond") || at_word(parser, "while")) && peek(parser).kind != ':';
}

// blocks = block* (block block ("cond" | "while"))?; any other block is only a scope.
static void parse_blocks(Body *body) {
    Parser *parser = body->parser;
    Pos pos = parser->token.pos;
    Block previous = {0}, last = {0};
    uint32_t count = 0;
    for (; parser->token.kind == '{'; count++) {
        previous = last;
        last = parse_block(body);
    }
    if (at_abbreviation(parser)) {
        if (count < 2)
            fail_at(parser, parser->token.pos, TAG_SYNTAX, "'%s' must follow two blocks in braces",
                    parser->token.text);
        expand_abbreviation(body, previous, last);
        count -= 2;
    }
    if (count && program_is_strict(parser->program))
        fail_at(parser, pos, TAG_NOT_BIL, "in BIL, a block must belong to a 'cond' or a 'while'");
}

// Looks for the colon in the text first, because this is asked of every instruction.
static bool at_label(const Parser *parser) {
    const char *next = parser->lexer.at;
    while (*next == ' ' || *next == '\t' || *next == '\n') next++;
    bool may_follow = *next == ':' || *next == '/' || *next < ' '; // or a comment, or a rarer space
    return may_follow && token_is_name(parser->token) && peek(parser).kind == ':';
}

static uint32_t add_placeholder(Body *body) {
    if (body->prefix.pos) fail_expected(body->parser, "an instruction after the prefix");
    add_instruction(body, (Instr){.op = PLACEHOLDER, .pos = body->parser->token.pos});
    advance(body->parser);
    return here(body) - 1;
}

// block = "{" (label | instruction | directive | blocks)* "}"
static Block parse_block(Body *body) {
    Parser *parser = body->parser;
    uint32_t outer_scope = body->scope.count;
    enter_nesting(parser);
    Block block = {.open = add_placeholder(body)};
    while (parser->token.kind != '}') {
        if (at_label(parser))
            parse_label(body);
        else if (parser->token.kind == TOKEN_DIRECTIVE)
            parse_directive(body);
        else if (parser->token.kind == '{' || at_abbreviation(parser))
            parse_blocks(body);
        else
            parse_instruction(body);
    }
    block.close = add_placeholder(body);
    parser->nesting--;
    for (; body->scope.count > outer_scope; body->scope.count--)
        map_put(body->arena, &body->locals, LAST(body->scope)->name, NULL, LAST(body->scope)->hidden);
    return block;
}

static void resolve_label(Body *body, const uint32_t *new_indices, uint32_t *target) {
    assert(body->labels.items);
    const Label *label = &body->labels.items[*target];
    if (!label->is_defined) {
        Guess guess = {.misspelt = label->name};
        EACH (other, body->labels)
            if (other.name && other.is_defined) guess_consider(&guess, other.name);
        fail_at(body->parser, label->pos, TAG_UNKNOWN, "there is no label '%s'%s", label->name,
                guess_text(body->arena, &guess));
    }
    if (label->is_after_prefix)
        fail_at(body->parser, label->pos, TAG_SYNTAX,
                "a label between a prefix and its instruction cannot be a target");
    *target = new_indices[label->index];
}

// Drops the unused placeholders, and turns labels into indices of instructions.
static void finish_body(Body *body) {
    Method *method = body->method;
    uint32_t *new_indices = NEW_ARRAY(body->arena, uint32_t, here(body)), kept = 0;
    method->code.items = NEW_ARRAY(body->arena, Instr, here(body));
    EACH (instr, body->parser->code) {
        new_indices[instr_index] = kept;
        if (instr.op != PLACEHOLDER) method->code.items[kept++] = instr;
    }
    method->code.capacity = method->code.count = kept;
    for (uint32_t i = 0; i < kept; i++) {
        Targets targets = instr_targets(&method->code.items[i]);
        for (uint32_t j = 0; j < targets.count; j++) resolve_label(body, new_indices, &targets.items[j]);
    }
    EACH (clause, method->clauses) {
        uint32_t *labels[] = {&clause->try_start, &clause->try_end, &clause->handler_start,
                              &clause->handler_end, &clause->filter_start};
        for (size_t i = 0; i < COUNT_OF(labels) - (clause->kind != REGION_FILTER); i++)
            resolve_label(body, new_indices, labels[i]);
    }
}

void parse_body(Parser *parser, void *method) {
    Body body = {.parser = parser, .arena = parser->arena, .method = method};
    EACH (argument, body.method->variables)
        if (argument.name) bind_name(&body, &body.arguments, argument.name, argument_index);
    parser->code.count = 0;
    parse_block(&body);
    // A body returns by reaching its end, so the closing brace is a `ret`.
    Instr *end = &LAST(parser->code);
    *end = (Instr){
        .mnemonic = intern(parser->program, "ret"), .op = OP_RET, .flags = INSTR_IMPLICIT, .pos = end->pos};
    finish_body(&body);
}
