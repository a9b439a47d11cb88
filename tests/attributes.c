// What the parser records of custom attributes, before the checker gives them a meaning.
#include "parse/parse.h"
#include "tests/support/fixture.h"

SUITE(attributes);

static Program *parsed(const char *name) {
    Program *program = program_new(&arena, LEVEL_IL);
    const char *text = contents(FORMAT(SOURCE_ROOT "/tests/attributes/%s", name));
    parse_source(program, source_add(&program->sources, name, text, strlen(text)), program->assembly);
    cr_assert(!program_has_errors(program), "%s", program->diagnostics.errors.items[0].message);
    return program;
}

static uint32_t inline_length(Program *program, const char *name) {
    const ClassDef *class = map_get(&program->assembly->classes_by_name, intern(program, name), NULL);
    return class->inline_length;
}

Test(attributes, only_the_assembly_itself_asks_for_wrapped_throws) {
    cr_expect(parsed("recorded.il")->assembly->wraps_throws);
    cr_expect(parsed("wrapping.il")->assembly->wraps_throws);
    cr_expect(!parsed("not-wrapping.il")->assembly->wraps_throws);
}

Test(attributes, an_inline_array_has_its_length_in_either_form) {
    Program *program = parsed("recorded.il");
    cr_expect_eq(inline_length(program, "Length300"), 300);
    cr_expect_eq(inline_length(program, "Length7"), 7);
    cr_expect_eq(inline_length(program, "Length0"), 0);
}

Test(attributes, a_method_does_not_get_those_of_its_parameters_or_properties) {
    Program *program = parsed("recorded.il");
    cr_assert_eq(program->assembly->methods.count, 5);
    EACH (method, program->assembly->methods) {
        bool is_preserving = method->flags & METHOD_PRESERVES_OVERRIDES;
        cr_expect_eq(is_preserving, !strcmp(method->name, "preserving"), "method %u", method_index);
    }
}
