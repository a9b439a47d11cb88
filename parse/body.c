// A method body: its blocks and directives. Braces, `cond`, `while`, `.try` and prefixes all end up in one
// flat array of instructions.
#include "parse/body.h"

static void parse_entry_point(BodyReader *body, Pos pos) {
    Program *program = body->parser->program;
    Assembly *assembly = body->parser->assembly;
    if (assembly->entry_point && assembly->entry_point != body->method) {
        error_at(&program->diagnostics, pos, TAG_DUPLICATE, "a program can have only one '.entrypoint'");
        note_at(&program->diagnostics, assembly->entry_point->pos, "the first entry point is here");
    } else {
        assembly->entry_point = body->method;
    }
}

// native = ".native" ("pure" | "boxing")? c-function
static void parse_native(Parser *parser, MethodDef *method) {
    if (accept_word(parser, "pure")) method->flags |= METHOD_PURE;
    if (accept_word(parser, "boxing")) method->flags |= METHOD_BOXING;
    method->native = expect_name(parser, "a C function");
}

// unsupported = ".unsupported" string, which completes "the method ..."
static const char *parse_reason(Parser *parser) {
    const char *reason = parser->token.text;
    expect(parser, TOKEN_STRING);
    return intern(parser->program, reason);
}

// directive = locals | try | line | data | metadata | ".entrypoint" | ".zeroinit" | ".maxstack" integer
//           | ".override" override-target
// The core library also has `native` and `unsupported`. The verifier finds the stack's true depth, so
// `.maxstack` is ignored.
static void parse_directive(BodyReader *body) {
    Parser *parser = body->parser;
    MethodDef *method = body->method;
    Token token = parser->token;
    LineMark mark;
    bool is_library = parser->file->is_library;
    if (program_is_strict(parser->program) && !is_library &&
        token_is_among(token, " .locals .try .override "))
        fail_at(parser, token.pos, TAG_NOT_BIL, "'%s' is not part of BIL; -std=il has it", token.text);
    if (is_library && accept_word(parser, ".native"))
        parse_native(parser, method);
    else if (is_library && accept_word(parser, ".unsupported"))
        method->unsupported = parse_reason(parser);
    else if (accept_word(parser, ".locals"))
        parse_locals(body);
    else if (accept_word(parser, ".try"))
        parse_try(body);
    else if (accept_word(parser, ".entrypoint"))
        parse_entry_point(body, token.pos);
    else if (accept_word(parser, ".maxstack"))
        expect_integer(parser, INT32_MIN, UINT32_MAX);
    else if (accept_word(parser, ".override"))
        PUSH(body->arena, method->overrides, parse_override_target(parser));
    else if (token_is(token, ".data"))
        parse_data(parser);
    else if (parse_line(parser, &mark))
        PUSH(body->arena, method->lines, mark);
    else if (!accept_word(parser, ".zeroinit") && !accept_metadata(parser))
        fail_expected(parser, "an instruction or '}'");
}

static void place_branch(BodyReader *body, uint32_t index, Op op, uint32_t target) {
    const Token *keyword = &body->parser->token;
    body->parser->code.items[index] = (InstrDef){
        .mnemonic = keyword->text, .op = op, .pos = keyword->pos, .target = label_at(body, target)};
}

// The paper's abbreviations:
//   a {b0} {b1} cond  =  a brtrue L1  b0 br L2  L1: b1  L2:
//   {a} {b} while     =  L1: a brfalse L2  b br L1  L2:
static void expand_abbreviation(BodyReader *body, Block first, Block second) {
    if (at_word(body->parser, "cond")) {
        place_branch(body, first.open, OP_BRTRUE, second.open);
        place_branch(body, first.close, OP_BR, second.close);
    } else {
        place_branch(body, first.close, OP_BRFALSE, here(body));
        place_branch(body, second.close, OP_BR, first.open);
    }
    body->has_abbreviation = true;
    advance(body->parser);
}

static bool at_abbreviation(const Parser *parser) {
    return (at_word(parser, "cond") || at_word(parser, "while")) && peek(parser).kind != ':';
}

// blocks = block* (block block ("cond" | "while"))?; any other block is only a scope.
static void parse_blocks(BodyReader *body) {
    Parser *parser = body->parser;
    Pos pos = parser->token.pos;
    Block previous = {0};
    Block last = {0};
    uint32_t count = 0;
    for (; parser->token.kind == '{'; count++) {
        previous = last;
        last = parse_braces(body);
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
    const char *next = parser->reader.lexer.at;
    while (*next == ' ' || *next == '\t' || *next == '\n') next++;
    bool may_follow =
        *next == ':' || *next == '/' || *next < ' '; // a comment, a rarer space, or a macro's end
    return may_follow && token_is_name(parser->token) && peek(parser).kind == ':';
}

static uint32_t add_placeholder(BodyReader *body) {
    if (body->prefix.pos) fail_expected(body->parser, "an instruction after the prefix");
    add_instruction(body, &(InstrDef){.op = PLACEHOLDER, .pos = body->parser->token.pos}, 0);
    advance(body->parser);
    return here(body) - 1;
}

// block = "{" (label | instruction | directive | blocks | ";")* "}"
Block parse_braces(BodyReader *body) {
    Parser *parser = body->parser;
    uint32_t outer_locals = body->scope.count;
    enter_nesting(parser);
    Block block = {.open = add_placeholder(body)};
    while (parser->token.kind != '}') {
        if (at_label(parser))
            parse_label(body);
        else if (parser->token.kind == TOKEN_DIRECTIVE || alias_here(parser, ALIAS_ATTRIBUTE))
            parse_directive(body);
        else if (parser->token.kind == '{' || at_abbreviation(parser))
            parse_blocks(body);
        else if (at_semicolon(parser))
            advance(parser);
        else
            parse_instruction(body);
    }
    block.close = add_placeholder(body);
    parser->nesting--;
    leave_scope(body, outer_locals);
    return block;
}

void parse_body(Parser *parser, void *method) {
    BodyReader body = {.parser = parser, .arena = parser->arena, .method = method};
    bind_arguments(&body);
    parser->code.count = 0;
    parser->offsets.count = 0;
    parse_braces(&body);

    // A body returns by reaching its end, so the closing brace is a `ret`.
    InstrDef *end = &LAST(parser->code);
    *end = implicit_return(parser->program, end->pos);
    finish_code(&body);
}
