// Which definition a class's name stands for.
//
// A binary names the assembly of every class but its own. Text need not, and may name any framework assembly
// for any of the library's classes.
#include "check/checker.h"
#include "read/read.h"

#include <string.h>

bool names_framework(const TypeRef *ref) {
    return ref->assembly && (is_among(ref->assembly, " mscorlib netstandard System ") ||
                             !strncmp(ref->assembly, "System.", strlen("System.")));
}

static const ClassDef *find_in_named(Program *program, Name assembly_name, Name name) {
    const Assembly *assembly = find_assembly(program, assembly_name);
    return assembly ? find_class(program, assembly, name) : NULL;
}

// Between them, these two forward nearly every public class of the framework.
static const ClassDef *find_in_library(Program *program, const TypeRef *ref) {
    const ClassDef *def = find_class(program, program->library, ref->name);
    if (!program->framework) return def;
    if (names_framework(ref) && (!def || def->access != ACCESS_PUBLIC)) {
        const ClassDef *named = find_in_named(program, ref->assembly, ref->name);
        if (named) return named;
    }
    if (!def) def = find_in_named(program, intern(program, "netstandard"), ref->name);
    if (!def) def = find_in_named(program, intern(program, "mscorlib"), ref->name);
    return def;
}

static const ClassDef *find_public(Program *program, const TypeRef *ref) {
    const ClassDef *def = find_in_library(program, ref);
    return def && def->access == ACCESS_PUBLIC ? def : NULL;
}

// A program's own class hides a library class of the same name, unless the reference names a framework
// assembly.
static const ClassDef *find_from_text(Program *program, const TypeRef *ref) {
    bool may_be_binary = program->framework || program->inputs.count;
    const ClassDef *def = NULL;
    if (names_framework(ref)) def = find_public(program, ref);
    if (!def && ref->assembly && may_be_binary) def = find_in_named(program, ref->assembly, ref->name);
    if (!def) def = find_class(program, program->assembly, ref->name);
    return def ? def : find_public(program, ref);
}

static const ClassDef *find_from_binary(Program *program, const Assembly *own, const TypeRef *ref) {
    if (!ref->assembly) return find_class(program, own, ref->name);
    const ClassDef *def = find_in_named(program, ref->assembly, ref->name);
    return def || !names_framework(ref) ? def : find_public(program, ref);
}

// The library includes the replacements, which are text.
const ClassDef *find_definition(const Scope *scope, const TypeRef *ref) {
    Program *program = scope->checker->program;
    const Assembly *own = scope->class->assembly;
    if (!ref->name) return NULL;
    if (!own->is_library)
        return own->image ? find_from_binary(program, own, ref) : find_from_text(program, ref);
    const ClassDef *def = own->image ? find_from_binary(program, own, ref) : NULL;
    return def ? def : find_in_library(program, ref);
}
