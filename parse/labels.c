// The places that branches and exception clauses name. A place may be named before it is reached, so each is
// a numbered label until the body ends, and only then the index of an instruction.
#include "parse/body.h"

#include <assert.h>

static uint32_t add_label(BodyReader *body, Label label) {
    PUSH(body->arena, body->labels, label);
    return body->labels.count - 1;
}

uint32_t label_at(BodyReader *body, uint32_t index) {
    return add_label(body, (Label){.kind = LABEL_PLACED, .index = index});
}

static uint32_t parse_label_name(BodyReader *body) {
    Pos pos = body->parser->token.pos;
    Name name = expect_name(body->parser, "a label");
    uint32_t *number = map_get(&body->label_numbers, name, NULL);
    if (!number) {
        number = NEW(body->arena, uint32_t);
        *number = add_label(body, (Label){.kind = LABEL_UNDEFINED, .name = name, .pos = pos});
        map_put(body->arena, &body->label_numbers, name, NULL, number);
    }
    return *number;
}

// label-use = name | integer
uint32_t parse_label_use(BodyReader *body, LabelKind offset_kind) {
    Parser *parser = body->parser;
    if (parser->token.kind != TOKEN_INTEGER) return parse_label_name(body);
    refuse_if_strict(parser, "a byte offset");
    Label label = {.kind = offset_kind, .pos = parser->token.pos, .index = here(body)};
    label.offset = (int32_t)expect_integer(parser, INT32_MIN, UINT32_MAX);
    return add_label(body, label);
}

// label = name ":"
void parse_label(BodyReader *body) {
    Pos pos = body->parser->token.pos;
    uint32_t number = parse_label_name(body);
    assert(body->labels.items);
    Label *label = &body->labels.items[number];
    if (label->kind != LABEL_UNDEFINED)
        fail_at(body->parser, pos, TAG_DUPLICATE, "label '%s' is defined twice", label->name);
    label->kind = LABEL_PLACED;
    label->pos = pos;
    label->index = here(body);
    label->is_after_prefix = body->prefix.pos != 0;
    expect(body->parser, ':');
}

// Finds the instruction that would start at this offset if the body were assembled as it is written. In
// `br.s 1  nop  ret`, the branch ends at byte 2, so it goes to byte 3, which is the `ret`. Offsets never
// decrease, so a binary search will do.
static uint32_t index_at_offset(BodyReader *body, const Label *label, int64_t offset) {
    Parser *parser = body->parser;
    if (body->has_abbreviation)
        fail_at(parser, label->pos, TAG_SYNTAX, "a body with 'cond' or 'while' has no byte offsets");
    uint32_t low = 0;
    uint32_t high = here(body) - 1;
    while (low < high) {
        uint32_t middle = (low + high) / 2;
        if (parser->offsets.items[middle] < offset)
            low = middle + 1;
        else
            high = middle;
    }
    if (parser->offsets.items[low] != offset)
        fail_at(parser, label->pos, TAG_UNKNOWN, "no instruction starts at byte %lld", (long long)offset);
    return low;
}

static _Noreturn void fail_undefined(BodyReader *body, const Label *label) {
    Guess guess = {.misspelt = label->name};
    EACH (other, body->labels)
        if (other.name && other.kind == LABEL_PLACED) guess_consider(&guess, other.name);
    fail_at(body->parser, label->pos, TAG_UNKNOWN, "there is no label '%s'%s", label->name,
            guess_text(body->arena, &guess));
}

// The index of a label's instruction, counting placeholders.
static uint32_t label_index(BodyReader *body, uint32_t number) {
    assert(body->labels.items);
    const Label *label = &body->labels.items[number];
    if (label->is_after_prefix)
        fail_at(body->parser, label->pos, TAG_SYNTAX,
                "a label between a prefix and its instruction cannot be a target");
    switch (label->kind) {
    case LABEL_UNDEFINED: fail_undefined(body, label);
    case LABEL_PLACED: return label->index;
    case LABEL_ABSOLUTE: return index_at_offset(body, label, label->offset);
    case LABEL_RELATIVE: {
        int64_t end = body->parser->offsets.items[label->index + 1]; // at least the closing brace follows
        return index_at_offset(body, label, end + label->offset);
    }
    }
    UNREACHABLE("a label has one of these kinds");
}

static void resolve_label(BodyReader *body, const uint32_t *new_indices, uint32_t *target) {
    *target = new_indices[label_index(body, *target)];
}

void finish_code(BodyReader *body) {
    MethodDef *method = body->method;
    uint32_t *new_indices = NEW_ARRAY(body->arena, uint32_t, here(body));
    uint32_t kept = 0;
    method->code.items = NEW_ARRAY(body->arena, InstrDef, here(body));
    EACH (instr, body->parser->code) {
        new_indices[instr_index] = kept; // so a placeholder stands for the instruction after it
        if (instr.op != PLACEHOLDER) method->code.items[kept++] = instr;
    }
    method->code.count = kept;
    method->code.capacity = kept;

    for (uint32_t i = 0; i < kept; i++) {
        InstrDef *instr = &method->code.items[i];
        if (op_info[instr->op].operand == OPERAND_LABEL) resolve_label(body, new_indices, &instr->target);
        if (op_info[instr->op].operand != OPERAND_LABELS) continue;
        for (uint32_t j = 0; j < instr->targets->count; j++)
            resolve_label(body, new_indices, &instr->targets->items[j]);
    }
    EACH (clause, method->clauses) {
        resolve_label(body, new_indices, &clause->try_start);
        resolve_label(body, new_indices, &clause->try_end);
        resolve_label(body, new_indices, &clause->handler_start);
        resolve_label(body, new_indices, &clause->handler_end);
        if (clause->kind == REGION_FILTER) resolve_label(body, new_indices, &clause->filter_start);
    }
}
