// DWARF. Methods and positions are always described, because stack traces are made from them after inlining;
// they reach the output, with types and variables, only under -g.
#include "lower/debug.h"

#include "model/descriptor.h"
#include "model/names.h"

#include <llvm-c/DebugInfo.h>
#include <string.h>

typedef LLVMMetadataRef Node;

typedef struct Debug {
    LLVMDIBuilderRef builder;
    Node file, unit, plain_function;
    Map files;        // by path
    Map numbers;      // by type
    Map records;      // by type: the placeholders of `unfinished`
    Types unfinished; // those that a reference or pointer has named, and that are described later
} Debug;

// From DWARF: encodings of numbers, a tag and an operation.
enum { BOOLEAN = 0x02, FLOAT = 0x04, SIGNED = 0x05, UNSIGNED = 0x07, UTF = 0x10 };
enum { STRUCTURE_TAG = 0x13, DEREFERENCE = 0x06, POINTER_BITS = 64 };

static Node file_node(Unit *unit, const char *path) {
    Node file = map_get(&unit->debug->files, path, NULL);
    const char *directory = unit->options->has_debug_info ? unit->options->directory : "";
    if (!file)
        map_put(unit->arena, &unit->debug->files, path, NULL,
                file = LLVMDIBuilderCreateFile(unit->debug->builder, TEXT(path), TEXT(directory)));
    return file;
}

void begin_debug_info(Unit *unit) {
    Debug *debug = unit->debug = NEW(unit->arena, Debug);
    debug->builder = LLVMCreateDIBuilder(unit->module);
    debug->file =
        file_node(unit, source_at(&unit->program->sources, unit->program->entry_point->def->pos)->path);
    // Debuggers understand `Class::method` and inheritance only in C++.
    debug->unit = LLVMDIBuilderCreateCompileUnit(
        debug->builder, LLVMDWARFSourceLanguageC_plus_plus, debug->file, TEXT("bilcc"),
        unit->options->optimization > 0, TEXT(""), 0, TEXT(""),
        unit->options->has_debug_info ? LLVMDWARFEmissionFull : LLVMDWARFEmissionNone, 0, false, false,
        TEXT(""), TEXT(""));
    debug->plain_function =
        LLVMDIBuilderCreateSubroutineType(debug->builder, debug->file, (Node[]){NULL}, 1, LLVMDIFlagZero);
    LLVMAddModuleFlag(unit->module, LLVMModuleFlagBehaviorWarning, TEXT("Debug Info Version"),
                      LLVMValueAsMetadata(const_i32(unit, LLVMDebugMetadataVersion())));
    LLVMAddModuleFlag(unit->module, LLVMModuleFlagBehaviorWarning, TEXT("Dwarf Version"),
                      LLVMValueAsMetadata(const_i32(unit, 4)));
}

static Node type_node(Unit *unit, Type *type);

static Node member_node(Unit *unit, const char *name, Node type, uint64_t offset, uint64_t size) {
    return LLVMDIBuilderCreateMemberType(unit->debug->builder, unit->debug->file, TEXT(name), NULL, 0,
                                         8 * size, 0, 8 * offset, LLVMDIFlagZero, type);
}

static const char *record_name(Unit *unit, const Type *type) {
    if (type->kind == KIND_ARRAY) return type_name(unit->arena, type);
    return type->kind == KIND_CLASS && is_value_class(type->class)
               ? arena_print(unit->arena, "boxed %s", class_name(unit->arena, type->class))
               : class_name(unit->arena, type->class);
}

// The fields of a value, or of the object that a reference points to.
static Node record_node(Unit *unit, Type *type) {
    LLVMDIBuilderRef builder = unit->debug->builder;
    const Program *program = unit->program;
    uint64_t start = is_reference(type) ? sizeof(BilObject) : 0, size = start + type->class->size;
    LIST(Node) members = {0};
    Fields fields = instance_fields(unit->arena, type->class);
    EACH (field, fields)
        PUSH(unit->arena, members,
             member_node(unit, field->name, type_node(unit, field->type), start + field->offset,
                         type_size(field->type)));
    if (type->kind == KIND_ARRAY || type->class == program->known.string) {
        Type *element = type->element ? type->element : program->primitives[KIND_CHAR];
        Node extent = LLVMDIBuilderGetOrCreateSubrange(builder, 0, -1);
        size = elements_offset(type);
        PUSH(unit->arena, members,
             member_node(unit, "length", type_node(unit, program->primitives[KIND_I32]),
                         offsetof(BilArray, length), sizeof(int32_t)));
        PUSH(unit->arena, members,
             member_node(unit, type->element ? "items" : "chars",
                         LLVMDIBuilderCreateArrayType(builder, 0, 0, type_node(unit, element), &extent, 1),
                         size, 0));
    }
    const char *name = record_name(unit, type);
    return LLVMDIBuilderCreateStructType(builder, NULL, TEXT(name), NULL, 0, 8 * size, 0,
                                         LLVMDIFlagTypePassByValue, NULL, members.items, members.count, 0,
                                         NULL, TEXT(""));
}

// Types can refer to each other in a cycle, so what lies behind a pointer starts as a placeholder.
static Node deferred_record(Unit *unit, Type *type) {
    Debug *debug = unit->debug;
    Node node = map_get(&debug->records, type, NULL);
    if (node) return node;
    node = LLVMDIBuilderCreateReplaceableCompositeType(debug->builder, STRUCTURE_TAG, TEXT(""), NULL, NULL,
                                                       debug->unfinished.count, 0, 0, 0, LLVMDIFlagZero,
                                                       TEXT(""));
    map_put(unit->arena, &debug->records, type, NULL, node);
    PUSH(unit->arena, debug->unfinished, type);
    return node;
}

static unsigned encoding_of(Kind kind) {
    if (kind == KIND_BOOL) return BOOLEAN;
    if (kind == KIND_CHAR) return UTF;
    return kind_is_float(kind) ? FLOAT : kind_is_signed(kind) ? SIGNED : UNSIGNED;
}

static Node number_node(Unit *unit, const Type *type) {
    LLVMDIBuilderRef builder = unit->debug->builder;
    Kind kind = type->kind;
    const char *name = kind == KIND_CHAR ? "char16_t" : primitive_keyword(kind);
    Node number = LLVMDIBuilderCreateBasicType(builder, TEXT(name), 8UL * kind_size(kind), encoding_of(kind),
                                               LLVMDIFlagZero);
    if (!is_enum(type->class)) return number;
    LIST(Node) constants = {0};
    EACH (field, type->class->fields)
        if (field_has(field, FIELD_LITERAL))
            PUSH(unit->arena, constants,
                 LLVMDIBuilderCreateEnumerator(builder, TEXT(field->name), field->def->constant,
                                               !kind_is_signed(kind)));
    return LLVMDIBuilderCreateEnumerationType(builder, NULL, TEXT(class_name(unit->arena, type->class)), NULL,
                                              0, 8UL * kind_size(kind), 0, constants.items, constants.count,
                                              number);
}

// Only placeholders and numbers are cached: LLVM may replace a node that points to a placeholder.
static Node type_node(Unit *unit, Type *type) {
    if (type->kind == KIND_VOID) return NULL;
    if (type->kind == KIND_VALUE) return deferred_record(unit, type);
    if (!kind_is_number(type->kind))
        return LLVMDIBuilderCreatePointerType(unit->debug->builder,
                                              is_reference(type) ? deferred_record(unit, type)
                                                                 : type_node(unit, type->element),
                                              POINTER_BITS, 0, 0, TEXT(""));
    Node node = map_get(&unit->debug->numbers, type, NULL);
    if (!node) map_put(unit->arena, &unit->debug->numbers, type, NULL, node = number_node(unit, type));
    return node;
}

static Node scope_of(Unit *unit, const Class *class) {
    return is_module(class->def) ? unit->debug->file
                                 : LLVMDIBuilderCreateNameSpace(unit->debug->builder, NULL,
                                                                TEXT(class_name(unit->arena, class)), false);
}

static Node signature_node(Unit *unit, const Method *method) {
    if (!unit->options->has_debug_info) return unit->debug->plain_function;
    Node *types = NEW_ARRAY(unit->arena, Node, method->argument_count + 1);
    types[0] = type_node(unit, method->signature->result);
    for (uint32_t i = 0; i < method->argument_count; i++)
        types[i + 1] = type_node(unit, method->body->variables.items[i].type);
    return LLVMDIBuilderCreateSubroutineType(unit->debug->builder, unit->debug->file, types,
                                             method->argument_count + 1, LLVMDIFlagZero);
}

// The core library has no lines, so a debugger steps over it.
static Location location_of(const Function *fn, Pos pos) {
    bool has_lines = fn->method && fn->unit->options->has_debug_info && !is_in_library(fn->method->owner);
    return has_lines ? method_location(fn->unit->program, fn->method, pos) : (Location){0};
}

// A function that the compiler made up has no name, which keeps it out of traces.
void describe_function(Function *fn) {
    Unit *unit = fn->unit;
    Debug *debug = unit->debug;
    const Method *method = fn->method;
    if (!debug) return;
    Location location = location_of(fn, method ? method->def->pos : 0);
    const char *name = method ? method_own_name(unit->arena, method) : "";
    fn->scope = LLVMDIBuilderCreateFunction(
        debug->builder, method ? scope_of(unit, method->owner) : debug->file, TEXT(name), TEXT(""),
        location.path ? file_node(unit, location.path) : debug->file, location.line,
        method ? signature_node(unit, method) : debug->plain_function, true, true, location.line,
        method ? LLVMDIFlagPrototyped : LLVMDIFlagArtificial, unit->options->optimization > 0);
    LLVMSetSubprogram(fn->value, fn->scope);
    locate(fn, method ? method->def->pos : 0);
    // The stores of arguments have no position, so that a breakpoint on the method stops after them.
    if (location.line && !body_has_filter(method->body)) LLVMSetCurrentDebugLocation2(fn->builder, NULL);
}

void locate(Function *fn, Pos pos) {
    Unit *unit = fn->unit;
    Location location = location_of(fn, pos);
    Node scope = fn->scope, file = location.path ? file_node(unit, location.path) : NULL;
    if (file && file != LLVMDIScopeGetFile(scope))
        scope = LLVMDIBuilderCreateLexicalBlockFile(unit->debug->builder, scope, file, 0);
    fn->line = location.line;
    LLVMSetCurrentDebugLocation2(fn->builder, LLVMDIBuilderCreateDebugLocation(unit->context, location.line,
                                                                               location.column, scope, NULL));
}

static Node variable_node(Function *fn, uint32_t index) {
    Unit *unit = fn->unit;
    LLVMDIBuilderRef builder = unit->debug->builder;
    Variable variable = fn->method->body->variables.items[index];
    Node file = LLVMDIScopeGetFile(fn->scope), type = type_node(unit, variable.type);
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

void describe_variables(Function *fn) {
    Unit *unit = fn->unit;
    LLVMDIBuilderRef builder = unit->debug->builder;
    locate(fn, fn->method->body->code.items[0].pos);
    if (!fn->line) return;
    Node place = LLVMDIBuilderCreateDebugLocation(unit->context, fn->line, 0, fn->scope, NULL);
    for (uint32_t i = 0; i < fn->method->body->variables.count; i++) {
        Value address = fn->variables[i];
        if (!address) continue;                            // this part of the method does not use it
        bool is_passed = LLVMIsAArgument(address) != NULL; // by an address that a register would not keep
        if (is_passed)
            LLVMBuildStore(fn->builder, fn->variables[i], address = new_slot(fn, unit->ptr, sizeof(void *)));
        Node path = LLVMDIBuilderCreateExpression(builder, &(uint64_t){DEREFERENCE}, is_passed);
        LLVMDIBuilderInsertDeclareRecordAtEnd(builder, address, variable_node(fn, i), path, place,
                                              current_block(fn));
    }
}

void describe_static_field(Unit *unit, const Field *field, Value global) {
    if (!unit->options->has_debug_info) return;
    LLVMDIBuilderRef builder = unit->debug->builder;
    Node node = LLVMDIBuilderCreateGlobalVariableExpression(
        builder, scope_of(unit, field->owner), TEXT(field->name), TEXT(""), unit->debug->file, 0,
        type_node(unit, field->type), true, LLVMDIBuilderCreateExpression(builder, NULL, 0), NULL, 0);
    LLVMGlobalSetMetadata(global, LLVMGetMDKindIDInContext(unit->context, "dbg", 3), node);
}

void finish_debug_info(Unit *unit) {
    Debug *debug = unit->debug;
    // Describing one type may name more, so no placeholder goes until all are described. As values, the
    // records are tracked while LLVM merges nodes.
    Values records = {0};
    EACH (type, debug->unfinished)
        PUSH(unit->arena, records, LLVMMetadataAsValue(unit->context, record_node(unit, type)));
    EACH (type, debug->unfinished)
        LLVMMetadataReplaceAllUsesWith(deferred_record(unit, type),
                                       LLVMValueAsMetadata(records.items[type_index]));
    LLVMDIBuilderFinalize(debug->builder);
    LLVMDisposeDIBuilder(debug->builder);
    unit->debug = NULL;
}
