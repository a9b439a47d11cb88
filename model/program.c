#include "model/program.h"

#include <ctype.h>
#include <string.h>

Assembly *new_text_assembly(Program *program, bool is_library) {
    Assembly *assembly = NEW(program->arena, Assembly);
    ClassDef *module = NEW(program->arena, ClassDef);
    module->name = intern(program, "<Module>");
    module->flags = CLASS_ABSTRACT | CLASS_SEALED;
    module->assembly = assembly;
    assembly->is_library = is_library;
    assembly->module = module;
    assembly->data.arena = program->arena;
    PUSH(program->arena, assembly->classes, module);
    if (!is_library) map_put(program->arena, &assembly->classes_by_name, module->name, NULL, module);
    return assembly;
}

Program *program_new(Arena *arena, Level level) {
    Program *program = NEW(arena, Program);
    program->arena = arena;
    program->sources.arena = arena;
    program->diagnostics.arena = arena;
    program->level = level;
    program->confined = true;
    program->library = new_text_assembly(program, true);
    program->assembly = new_text_assembly(program, false);
    return program;
}

Name intern(Program *program, const char *text) {
    return intern_bytes(program->arena, &program->interner, text, strlen(text));
}

Name intern_pair(Program *program, const void *first, const void *second) {
    const void *pair[] = {first, second};
    return intern_bytes(program->arena, &program->interner, pair, sizeof pair);
}

Name assembly_key(Program *program, const char *name) {
    char *lowered = arena_copy(program->arena, name, strlen(name) + 1);
    for (char *at = lowered; *at; at++) *at = (char)tolower((unsigned char)*at);
    return intern(program, lowered);
}

bool program_trusts(const Program *program, Name name) {
    EACH (trusted, program->trusted)
        if (!strcmp(trusted, "all") || (name && !strcasecmp(trusted, name))) return true;
    return false;
}

const StringLiteral *string_literal(Program *program, const void *chars, size_t bytes) {
    const void *interned = intern_bytes(program->arena, &program->interner, chars, bytes);
    StringLiteral *literal = map_get(&program->string_literals, interned, NULL);
    if (!literal) {
        literal = NEW(program->arena, StringLiteral);
        *literal = (StringLiteral){interned, (uint32_t)(bytes / sizeof(uint16_t))};
        map_put(program->arena, &program->string_literals, interned, NULL, literal);
    }
    return literal;
}

const StringLiteral *utf8_literal(Program *program, const char *text) {
    Text units = {.arena = program->arena};
    text_append_utf16(&units, text, strlen(text));
    return string_literal(program, units.bytes, units.length);
}

_Static_assert(offsetof(LineMark, pos) == 0, "marks are searched by their first member");

Location definition_location(const Program *program, const MethodDef *method, Pos pos) {
    Location written = source_line(&program->sources, pos);
    if (method->code_start) written.line = pos > method->code_start ? 1 + pos - method->code_start : 1;
    if (!method->lines.count) return written;
    LineMark mark = method->lines.items[LAST_AT_OR_BEFORE(method->lines, pos)];
    return (Location){.path = mark.path ? mark.path : written.path, .line = mark.line, .column = mark.column};
}
