// A body's arguments and locals, and their names.
//
// A local has a numbered slot, which lasts for the whole method, and perhaps a name, which lasts to the end
// of its block. A name means its first declaration in the innermost block that has one.
#include "core/limits.h"
#include "parse/body.h"

// Returns NULL if the name is already taken in this block.
static Binding *bind_name(BodyReader *body, Map *names, Name name, uint32_t number) {
    Binding *earlier = map_get(names, name, NULL);
    if (earlier && earlier->nesting == body->parser->nesting) return NULL;
    Binding *binding = NEW(body->arena, Binding);
    *binding = (Binding){name, number, body->parser->nesting, earlier};
    map_put(body->arena, names, name, NULL, binding);
    return binding;
}

// `this` comes last, because a parameter may have that name.
void bind_arguments(BodyReader *body) {
    const MethodDef *method = body->method;
    bool has_this = !(method->flags & METHOD_STATIC);
    EACH (argument, method->variables) {
        bool is_this = has_this && argument_index == 0;
        if (argument.name && !is_this) bind_name(body, &body->arguments, argument.name, argument_index);
    }
    if (has_this) bind_name(body, &body->arguments, method->variables.items[0].name, 0);
}

void leave_scope(BodyReader *body, uint32_t count) {
    for (; body->scope.count > count; body->scope.count--) {
        const Binding *binding = LAST(body->scope);
        map_put(body->arena, &body->locals, binding->name, NULL, binding->hidden);
    }
}

static uint32_t slot_count(const MethodDef *method) {
    return method->variables.count - method->argument_count;
}

// slot = ("[" number "]")?; by default, the one after the highest so far.
// Slots that are passed over take memory but no text, so they count towards the program's size.
static uint32_t parse_slot(BodyReader *body) {
    Parser *parser = body->parser;
    Pos pos = parser->token.pos;
    uint32_t next = slot_count(body->method);
    uint32_t slot = next;
    if (parser->token.kind == '[' && peek(parser).kind == TOKEN_INTEGER) {
        advance(parser);
        slot = (uint32_t)expect_integer(parser, 0, INT32_MAX);
        expect(parser, ']');
    }
    if (slot >= LIMIT_VARIABLES)
        fail_at(parser, pos, TAG_LIMIT, "a method may have at most %d locals", LIMIT_VARIABLES);
    if (slot > next) count_instructions(parser, pos, slot - next);
    return slot;
}

// local = slot type marshal? name?
static void parse_local(BodyReader *body) {
    Parser *parser = body->parser;
    MethodDef *method = body->method;
    uint32_t slot = parse_slot(body);
    VariableDef local = {.type = parse_type(parser)};
    parse_marshalling(parser);
    if (token_is_name(parser->token)) {
        local.name = expect_name(parser, "a name");
        Binding *binding = bind_name(body, &body->locals, local.name, slot);
        if (binding) PUSH(body->arena, body->scope, binding);
    }

    // A slot that is in use only gets another name.
    while (slot_count(method) <= slot) PUSH(body->arena, method->variables, {0});
    VariableDef *variable = &method->variables.items[method->argument_count + slot];
    if (!variable->type) *variable = local;
}

// locals = ".locals" "init"? "(" (local ("," local)*)? ")"
void parse_locals(BodyReader *body) {
    Parser *parser = body->parser;
    accept_word(parser, "init");
    expect(parser, '(');
    if (accept_kind(parser, ')')) return;
    do parse_local(body);
    while (accept_kind(parser, ','));
    expect(parser, ')');
}

// A slot that nothing declares is an int32.
void fill_unused_slots(Parser *parser, MethodDef *method) {
    for (uint32_t i = method->argument_count; i < method->variables.count; i++) {
        VariableDef *local = &method->variables.items[i];
        if (local->type) continue;
        local->type = NEW(parser->arena, TypeRef);
        *local->type = (TypeRef){.form = NAMED_PRIMITIVE, .pos = method->pos, .primitive = KIND_I32};
    }
}

// variable = number | name
uint32_t parse_variable(BodyReader *body, bool is_local) {
    Parser *parser = body->parser;
    if (parser->token.kind == TOKEN_INTEGER) return (uint32_t)expect_integer(parser, 0, INT32_MAX);
    Pos pos = parser->token.pos;
    Name name = expect_name(parser, "a number or a name");
    const Binding *binding = map_get(is_local ? &body->locals : &body->arguments, name, NULL);
    if (binding) return binding->number;

    Guess guess = {.misspelt = name};
    EACH (variable, body->method->variables) {
        bool is_same_sort = (variable_index >= body->method->argument_count) == is_local;
        if (is_same_sort && variable.name && variable.name != name) guess_consider(&guess, variable.name);
    }
    fail_at(parser, pos, TAG_UNKNOWN, "there is no %s named '%s'%s", is_local ? "local" : "argument", name,
            guess_text(body->arena, &guess));
}
