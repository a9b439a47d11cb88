// The compiler's parts, called directly.
#include "core/guess.h"
#include "driver/driver.h"
#include "parse/lexer.h"
#include "parse/parse.h"
#include "rt/mirrors.h"
#include "tests/support/fixture.h"

#include <glob.h>

SUITE(units);

static Program *checked(const char *text) {
    Program *program = start_program(&arena, LEVEL_IL);
    source_add(&program->sources, "test.il", text, strlen(text));
    cr_assert(finish_program(program), "%s", program->diagnostics.errors.items[0].message);
    return program;
}

static Class *class_named(Program *program, const char *name) {
    EACH (class, program->classes)
        if (!strcmp(class->def->name, name)) return class;
    cr_assert_fail("there is no class %s", name);
    return NULL;
}

Test(units, a_map_keeps_every_entry_as_it_grows) {
    static int values[5000];
    Map map = {0};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        map_put(&arena, &map, &values[i % 7], number_key(i), &values[i]);
    for (size_t i = 0; i < COUNT_OF(values); i++)
        cr_assert_eq(map_get(&map, &values[i % 7], number_key(i)), &values[i]);
    cr_expect_null(map_get(&map, &values[1], number_key(0)));
}

Test(units, equal_bytes_intern_to_one_name) {
    Interner interner = {0};
    cr_expect_eq(intern_bytes(&arena, &interner, "a\0b", 3), intern_bytes(&arena, &interner, "a\0bc", 3));
    cr_expect_neq(intern_bytes(&arena, &interner, "a\0b", 3), intern_bytes(&arena, &interner, "a", 1));
}

Test(units, a_column_counts_characters) {
    Sources sources = {.arena = &arena};
    source_add(&sources, "first", "x", 1);
    const Source *source = source_add(&sources, "second", "a\r\nb\r\xc3\xa9=", 8);
    Location location = source_locate(&sources, source->start + source->length - 1);
    cr_expect_str_eq(location.path, "second");
    cr_expect(location.line == 3 && location.column == 2);
}

Test(units, a_guess_is_the_nearest_name_or_none) {
    Guess near = {.misspelt = "ldfdla"}, far = {.misspelt = "xyz"};
    for (Op op = 0; op < OP_COUNT; op++)
        guess_consider(&near, op_info[op].name), guess_consider(&far, op_info[op].name);
    cr_expect_str_eq(near.best, "ldflda");
    cr_expect_null(far.best);
}

Test(units, the_lexer_tells_names_numbers_and_directives_apart) {
    static const char text[] = "A.'b c'::.ctor /* */ 0...-0x10 1.e2 \"\\101\"";
    Program *program = program_new(&arena, LEVEL_IL);
    const Source *source = source_add(&program->sources, "", text, strlen(text));
    Lexer lexer = {program, source, source->text};
    cr_expect_str_eq(lex_token(&lexer).text, "A.b c");
    const int kinds[] = {TOKEN_SCOPE, TOKEN_DIRECTIVE, TOKEN_INTEGER, TOKEN_ELLIPSIS};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) cr_expect_eq(lex_token(&lexer).kind, kinds[i]);
    cr_expect_eq(lex_token(&lexer).integer, -16);
    cr_expect_eq(lex_token(&lexer).real, 100);
    cr_expect_str_eq(lex_token(&lexer).text, "A");
    cr_expect_eq(lex_token(&lexer).kind, TOKEN_END);
}

Test(units, references_and_their_arrays_are_covariant_but_pointers_are_not) {
    Program *program = checked(".class A { } .class B extends A { }");
    Type *a = class_named(program, "A")->type, *b = class_named(program, "B")->type;
    cr_expect(is_subtype(b, a) && !is_subtype(a, b) && is_subtype(program->null_type, b));
    cr_expect(is_subtype(array_of(program, b, 0), array_of(program, a, 0)) &&
              !is_subtype(array_of(program, b, 0), array_of(program, a, 2)));
    cr_expect(!is_assignable(pointer_to(program, b), pointer_to(program, a)));
}

Test(units, a_value_keeps_its_order_and_an_object_wastes_no_space) {
    Program *program = checked(".class value V { .field int8 a .field int64 b .field int8 c }\n"
                               ".class C { .field int8 a .field object b .field int8 c }");
    const Class *value = class_named(program, "V"), *object = class_named(program, "C");
    cr_expect(value->size == 24 && value->fields.items[2]->offset == 16 && !value->has_references);
    cr_expect(object->size == 10 && object->fields.items[1]->offset == 0 && object->has_references);
}

Test(units, the_core_library_verifies) {
    Program *program = start_program(&arena, LEVEL_IL);
    check_library(checker_new(program));
    report_diagnostics(program, &(Options){0});
    cr_expect(!program_has_errors(program));
}

Test(units, the_test_programs_use_every_verifiable_instruction) {
    bool is_used[OP_COUNT] = {0};
    glob_t found;
    cr_assert(!glob(SOURCE_ROOT "/tests/programs/*/*il", 0, NULL, &found));
    for (size_t i = 0; i < found.gl_pathc; i++) {
        Program *program = checked(contents(found.gl_pathv[i]));
        EACH (method, program->methods)
            if (method->verified)
                EACH (instr, method->verified->code) is_used[instr.op] |= instr.stack != NULL;
    }
    globfree(&found);
    for (Op op = 0; op < OP_COUNT; op++) {
        bool is_verifiable = op_info[op].family != FAMILY_UNSAFE && op != OP_FAIL;
        bool is_wanted = is_verifiable && op_info[op].flow != FLOW_PREFIX;
        cr_expect(is_used[op] || !is_wanted, "no test program has '%s'", op_info[op].name);
    }
}

static void expect_offset(Checker *checker, const char *class_name, const char *name, size_t offset) {
    EACH (field, library_class(checker, class_name)->fields) {
        if (strcmp(field->name, name) != 0) continue;
        cr_expect_eq(field->offset, offset, "%s::%s", class_name, name);
        return;
    }
    cr_expect_fail("there is no %s::%s", class_name, name);
}

Test(units, library_classes_lie_as_the_runtime_declares_them) {
    Checker *checker = checker_new(start_program(&arena, LEVEL_IL));
#define X(class_name, name, offset) expect_offset(checker, class_name, name, offset);
    BIL_MIRRORED_FIELDS(X)
#undef X
}

static Checker *checker_before_checking(Program **program, const char *text) {
    *program = start_program(&arena, LEVEL_IL);
    const Source *source = source_add(&(*program)->sources, "test.il", text, strlen(text));
    cr_assert(parse_source(*program, source, (*program)->assembly));
    return checker_new(*program);
}

Test(units, a_class_is_loaded_only_as_far_as_it_is_needed) {
    Program *program = NULL;
    Checker *checker = checker_before_checking(&program, ".class Unused { }");
    Class *builder = library_class(checker, "System.Text.StringBuilder");
    cr_expect_eq(builder->stage, STAGE_LAYOUT);
    cr_expect_eq(builder->methods.count, 0);

    Method *length = method_named(checker, builder, "get_Length");
    cr_expect_eq(builder->stage, STAGE_MEMBERS);
    cr_expect_null(length->verified);
    cr_assert(prepare_method(checker, length, NULL));
    cr_expect(length->body->code.items[0].stack);
    cr_expect_null(method_named(checker, builder, "Clear")->verified);
}

Test(units, the_world_knows_why_each_method_is_in_it) {
    Program *program = NULL;
    Checker *checker =
        checker_before_checking(&program, ".method static void main() { .entrypoint call void f() }"
                                          ".method static void f() { call void g() }"
                                          ".method static void g() { }"
                                          ".method static void unused() { call void g() }");
    check_program(checker);
    const World *world = build_world(program, checker);
    Method **methods = program->methods.items;
    cr_expect_null(method_facts(world, methods[0])->reason);
    cr_expect_eq(method_facts(world, methods[2])->reason, methods[1]);
    cr_expect_null(method_facts(world, methods[3]));
}
