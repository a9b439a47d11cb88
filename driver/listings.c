// What --dump-types and --explain print.
#include "driver/driver.h"
#include "model/names.h"
#include "model/subtyping.h"

#include <string.h>

__asm__(".pushsection .rodata\n"
        "rules_page: .incbin \"" RULES_PATH "\"\n"
        ".byte 0\n"
        ".popsection");
extern const char rules_page[];

// A tag's explanation is its section of docs/rules.md, less the markup.
bool explain_tag(const char *tag, Text *output) {
    const char *line =
        strchr(tag, '\n') ? NULL : strstr(rules_page, arena_print(output->arena, "\n### %s\n", tag));
    if (!line) return false;
    line += strlen("\n### ");
    for (bool is_code = false; *line && *line != '#'; line = strchr(line, '\n') + 1) {
        if (!strncmp(line, "```", 3))
            is_code = !is_code;
        else
            text_print(output, "%s%.*s\n", is_code ? "    " : "", (int)strcspn(line, "\n"), line);
    }
    while (output->bytes[output->length - 2] == '\n') output->bytes[--output->length] = 0;
    return true;
}

// As in `ldarg.0`, `ldc.i4.m1` and `ldelem.u2`.
static bool mnemonic_has_operand(const Instr *instr) {
    if (instr->op == OP_LDC_I4) return !is_among(instr->mnemonic, " ldc.i4 ldc.i4.s ");
    return instr->suffix || (instr_names_variable(instr) && strpbrk(instr->mnemonic, "0123"));
}

static const char *operand_text(Arena *arena, const Method *method, const Instr *instr) {
    if (mnemonic_has_operand(instr)) return "";
    switch (op_info[instr->op].operand) {
    case OPERAND_INTEGER: return arena_print(arena, "%ld", instr->integer);
    case OPERAND_REAL: return arena_print(arena, "%g", instr->real);
    case OPERAND_ARGUMENT: return arena_print(arena, "%u", instr->variable);
    case OPERAND_LOCAL: return arena_print(arena, "%u", instr->variable - method->argument_count);
    case OPERAND_LABEL: return arena_print(arena, "-> #%u", instr->target);
    case OPERAND_TYPE: return type_name(arena, instr->type);
    case OPERAND_FIELD: return instr->field->name;
    case OPERAND_METHOD: return method_name(arena, instr->method);
    case OPERAND_NONE: return op_has(instr->op, TRAIT_MEMBER) ? op_info[instr->op].name : "";
    case OPERAND_STRING:
    case OPERAND_SIGNATURE:
    case OPERAND_LABELS:
    case OPERAND_TOKEN: return "";
    }
    UNREACHABLE("these are all the kinds of operand");
}

static void append_line(Text *output, const char *line) {
    append_printable(output, line, strlen(line));
    text_print(output, "\n");
}

static const char *instruction_line(Program *program, const Method *method, uint32_t index) {
    enum { SHOWN_OPERANDS = 32 };
    Arena *arena = program->arena;
    const Instr *instr = &method->verified->code.items[index];
    const char *text = arena_print(arena, "%s %s", instr->mnemonic, operand_text(arena, method, instr));
    const char *stack = instr->stack ? stack_description(arena, instr->stack, SHOWN_OPERANDS) : "not reached";
    uint32_t line = source_line(&program->sources, instr->pos).line;
    return arena_print(arena, "  #%-3u line %-5u %-36s %s", index, line, text, stack);
}

// After an error, a method is listed as far as the verifier got.
void dump_types(Program *program, Text *output) {
    EACH (method, program->methods) {
        const Body *body = method->verified;
        if (!body || !body->code.count || !body->code.items[0].stack) continue;
        if (output->length) text_print(output, "\n");
        append_line(output, method_description(program->arena, method));
        EACH (instr, body->code)
            if (instr.stack || !(instr.flags & INSTR_IMPLICIT))
                append_line(output, instruction_line(program, method, instr_index));
    }
}

// A generic class or method may be named with its arguments or without, and a class without its namespace.
static bool is_named(Arena *arena, const Method *method, const char *member) {
    const char *bare = arena_print(arena, ".%s::%s", method->owner->def->name, method->name);
    const char *wanted = arena_print(arena, ".%s", member);
    bool ends_so = strlen(bare) >= strlen(wanted) && !strcmp(bare + strlen(bare) - strlen(wanted), wanted);
    return ends_so || !strcmp(method_name(arena, method), member);
}

bool explain_reach(const World *world, const char *member, Text *output) {
    EACH (method, world->methods) {
        if (!is_named(output->arena, method, member)) continue;
        const char *description = method_description(output->arena, method);
        append_printable(output, description, strlen(description));
        for (const Method *at = method_facts(world, method)->reason; at;
             at = method_facts(world, at)->reason) {
            const char *name = method_name(output->arena, at);
            text_print(output, "\n  needed by ");
            append_printable(output, name, strlen(name));
        }
        text_print(output, "\n");
    }
    return output->length;
}
