// DWARF. Methods and positions are always described, because stack traces are made from them after inlining;
// they reach the output, with types and variables, only under -g.
#include "lower/debug.h"

#include "lower/debug_types.h"
#include "model/names.h"

#include <string.h>

typedef struct Debug {
    LLVMDIBuilderRef builder;
    Node file;           // of the entry point, which stands in wherever there is no other
    Node plain_function; // the type of every function, when types are not described
    Map files;           // by path
    TypeNodes *types;
} Debug;

enum { DWARF_VERSION = 4, DWARF_DEREFERENCE = 0x06 };

static Node file_node(Unit *unit, const char *path) {
    Debug *debug = unit->debug;
    Node file = map_get(&debug->files, path, NULL);
    if (file) return file;

    const char *directory = unit->options->has_debug_info ? unit->options->directory : "";
    file = LLVMDIBuilderCreateFile(debug->builder, TEXT(path), TEXT(directory));
    map_put(unit->arena, &debug->files, path, NULL, file);
    return file;
}

static void add_version(Unit *unit, const char *name, unsigned version) {
    Node number = LLVMValueAsMetadata(const_i32(unit, version));
    LLVMAddModuleFlag(unit->module, LLVMModuleFlagBehaviorWarning, TEXT(name), number);
}

// Debuggers understand `Class::method` and inheritance only in C++.
static void describe_unit(Unit *unit) {
    const LowerOptions *options = unit->options;
    LLVMDWARFEmissionKind emission = options->has_debug_info ? LLVMDWARFEmissionFull : LLVMDWARFEmissionNone;
    LLVMDIBuilderCreateCompileUnit(unit->debug->builder, LLVMDWARFSourceLanguageC_plus_plus,
                                   unit->debug->file, TEXT("bilcc"), options->optimization > 0, TEXT(""), 0,
                                   TEXT(""), emission, 0, false, false, TEXT(""), TEXT(""));
    add_version(unit, "Debug Info Version", LLVMDebugMetadataVersion());
    add_version(unit, "Dwarf Version", DWARF_VERSION);
}

// The types are the result's, and then the arguments'.
static Node function_type(const Debug *debug, Node *types, unsigned count) {
    return LLVMDIBuilderCreateSubroutineType(debug->builder, debug->file, types, count, LLVMDIFlagZero);
}

void begin_debug_info(Unit *unit) {
    const Program *program = unit->program;
    Debug *debug = NEW(unit->arena, Debug);
    unit->debug = debug;
    debug->builder = LLVMCreateDIBuilder(unit->module);
    debug->file = file_node(unit, source_at(&program->sources, program->entry_point->def->pos)->path);
    describe_unit(unit);

    debug->plain_function = function_type(debug, NODES(NULL));
    debug->types = begin_type_nodes(unit, debug->builder, debug->file);
}

static Node scope_of(Unit *unit, const Class *class) {
    if (is_module(class->def)) return unit->debug->file;
    const char *name = class_name(unit->arena, class);
    return LLVMDIBuilderCreateNameSpace(unit->debug->builder, NULL, TEXT(name), false);
}

static Node signature_node(Unit *unit, const Method *method) {
    Debug *debug = unit->debug;
    if (!unit->options->has_debug_info) return debug->plain_function;

    Node *types = NEW_ARRAY(unit->arena, Node, method->argument_count + 1);
    types[0] = type_node(debug->types, method->signature->result);
    for (uint32_t i = 0; i < method->argument_count; i++)
        types[i + 1] = type_node(debug->types, method->body->variables.items[i].type);
    return function_type(debug, types, method->argument_count + 1);
}

// The core library has no lines, so a debugger steps over it.
static Location location_of(const Function *fn, Pos pos) {
    bool has_lines = fn->method && fn->unit->options->has_debug_info && !is_in_library(fn->method->owner);
    return has_lines ? method_location(fn->unit->program, fn->method, pos) : (Location){0};
}

// A function that the compiler made up has no name, which keeps it out of traces.
static void describe_supplied(Function *fn) {
    const Debug *debug = fn->unit->debug;
    bool optimizes = fn->unit->options->optimization > 0;
    fn->scope =
        LLVMDIBuilderCreateFunction(debug->builder, debug->file, TEXT(""), TEXT(""), debug->file, 0,
                                    debug->plain_function, true, true, 0, LLVMDIFlagArtificial, optimizes);
    locate(fn, 0);
}

static void describe_method(Function *fn) {
    Unit *unit = fn->unit;
    const Method *method = fn->method;
    Location location = location_of(fn, method->def->pos);
    const char *name = method_own_name(unit->arena, method);
    Node type = signature_node(unit, method);
    Node file = location.path ? file_node(unit, location.path) : unit->debug->file;
    Node owner = scope_of(unit, method->owner);
    bool optimizes = unit->options->optimization > 0;
    fn->scope =
        LLVMDIBuilderCreateFunction(unit->debug->builder, owner, TEXT(name), TEXT(""), file, location.line,
                                    type, true, true, location.line, LLVMDIFlagPrototyped, optimizes);
    locate(fn, method->def->pos);

    // The stores of arguments have no position, so that a breakpoint on the method stops after them.
    if (location.line && !body_has_filter(method->body)) LLVMSetCurrentDebugLocation2(fn->builder, NULL);
}

// A function that a pass adds, after the information is finished, is not described.
void describe_function(Function *fn) {
    if (!fn->unit->debug) return;
    if (fn->method)
        describe_method(fn);
    else
        describe_supplied(fn);
    LLVMSetSubprogram(fn->value, fn->scope);
}

// A `.line` directive may lead into another file than the method's own, which takes a scope of its own.
void locate(Function *fn, Pos pos) {
    Unit *unit = fn->unit;
    Location location = location_of(fn, pos);
    Node file = location.path ? file_node(unit, location.path) : NULL;
    Node scope = fn->scope;
    if (file && file != LLVMDIScopeGetFile(scope))
        scope = LLVMDIBuilderCreateLexicalBlockFile(unit->debug->builder, scope, file, 0);

    Node place = LLVMDIBuilderCreateDebugLocation(unit->context, location.line, location.column, scope, NULL);
    LLVMSetCurrentDebugLocation2(fn->builder, place);
    fn->line = location.line;
}

static Node variable_node(Function *fn, uint32_t index) {
    Unit *unit = fn->unit;
    LLVMDIBuilderRef builder = unit->debug->builder;
    Variable variable = fn->method->body->variables.items[index];
    Node file = LLVMDIScopeGetFile(fn->scope);
    Node type = type_node(unit->debug->types, variable.type);

    if (index < fn->method->argument_count) {
        const char *name = variable.name ? variable.name : arena_print(unit->arena, "A_%u", index);
        return LLVMDIBuilderCreateParameterVariable(builder, fn->scope, TEXT(name), index + 1, file, fn->line,
                                                    type, true, LLVMDIFlagZero);
    }

    uint32_t local = index - fn->method->argument_count;
    const char *name = variable.name ? variable.name : arena_print(unit->arena, "V_%u", local);
    return LLVMDIBuilderCreateAutoVariable(builder, fn->scope, TEXT(name), file, fn->line, type, true,
                                           LLVMDIFlagZero, 0);
}

// A value class that was passed by address is described through a slot, since a register would not keep that.
static void describe_variable(Function *fn, uint32_t index, Node place) {
    LLVMDIBuilderRef builder = fn->unit->debug->builder;
    Value address = fn->variables[index];
    bool is_passed = LLVMIsAArgument(address) != NULL;
    if (is_passed) {
        address = new_slot(fn, fn->unit->ptr, sizeof(void *));
        LLVMBuildStore(fn->builder, fn->variables[index], address);
    }

    uint64_t dereference = DWARF_DEREFERENCE;
    Node path = LLVMDIBuilderCreateExpression(builder, &dereference, is_passed ? 1 : 0);
    Node variable = variable_node(fn, index);
    LLVMDIBuilderInsertDeclareRecordAtEnd(builder, address, variable, path, place, current_block(fn));
}

// A part of a long method has addresses only for the variables that it uses.
void describe_variables(Function *fn) {
    const Body *body = fn->method->body;
    locate(fn, body->code.items[0].pos);
    if (!fn->line) return;

    Node place = LLVMDIBuilderCreateDebugLocation(fn->unit->context, fn->line, 0, fn->scope, NULL);
    for (uint32_t i = 0; i < body->variables.count; i++)
        if (fn->variables[i]) describe_variable(fn, i, place);
}

void describe_static_field(Unit *unit, const Field *field, Value global) {
    if (!unit->options->has_debug_info) return;
    const Debug *debug = unit->debug;
    Node path = LLVMDIBuilderCreateExpression(debug->builder, NULL, 0);
    Node type = type_node(debug->types, field->type);
    Node owner = scope_of(unit, field->owner);

    Node node = LLVMDIBuilderCreateGlobalVariableExpression(
        debug->builder, owner, TEXT(field->name), TEXT(""), debug->file, 0, type, true, path, NULL, 0);
    LLVMGlobalSetMetadata(global, LLVMGetMDKindIDInContext(unit->context, TEXT("dbg")), node);
}

void finish_debug_info(Unit *unit) {
    Debug *debug = unit->debug;
    finish_type_nodes(debug->types);
    LLVMDIBuilderFinalize(debug->builder);
    LLVMDisposeDIBuilder(debug->builder);
    unit->debug = NULL;
}
