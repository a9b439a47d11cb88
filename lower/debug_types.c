// Describes types in DWARF. A number is a basic type or an enumeration, a value class is a struct, and a
// reference is a pointer to a struct that starts after the class word.
#include "lower/debug_types.h"

#include "model/descriptor.h"
#include "model/names.h"

#include <limits.h>
#include <string.h>

struct TypeNodes {
    Unit *unit;
    LLVMDIBuilderRef builder;
    Node file;
    Map numbers;      // by type
    Map placeholders; // by type
    Types unfinished; // those that have a placeholder
};

typedef LIST(Node) Nodes;

// From DWARF: the encodings of numbers, and a tag.
enum { BOOLEAN = 0x02, FLOAT = 0x04, SIGNED = 0x05, UNSIGNED = 0x07, UTF = 0x10 };
enum { STRUCTURE_TAG = 0x13 };

static uint64_t in_bits(uint64_t bytes) { return CHAR_BIT * bytes; }

TypeNodes *begin_type_nodes(Unit *unit, LLVMDIBuilderRef builder, Node file) {
    TypeNodes *nodes = NEW(unit->arena, TypeNodes);
    *nodes = (TypeNodes){.unit = unit, .builder = builder, .file = file};
    return nodes;
}

static unsigned encoding_of(Kind kind) {
    if (kind == KIND_BOOL) return BOOLEAN;
    if (kind == KIND_CHAR) return UTF;
    if (kind_is_float(kind)) return FLOAT;
    return kind_is_signed(kind) ? SIGNED : UNSIGNED;
}

static Node enum_node(TypeNodes *nodes, const Class *class, Node number) {
    Arena *arena = nodes->unit->arena;
    Kind kind = class->type->kind;
    Nodes constants = {0};
    EACH (field, class->fields) {
        if (!field_has(field, FIELD_LITERAL)) continue;
        Node constant = LLVMDIBuilderCreateEnumerator(nodes->builder, TEXT(field->name), field->def->constant,
                                                      !kind_is_signed(kind));
        PUSH(arena, constants, constant);
    }

    const char *name = class_name(arena, class);
    return LLVMDIBuilderCreateEnumerationType(nodes->builder, NULL, TEXT(name), NULL, 0,
                                              in_bits(kind_size(kind)), 0, constants.items, constants.count,
                                              number);
}

static Node number_node(TypeNodes *nodes, const Type *type) {
    Node node = map_get(&nodes->numbers, type, NULL);
    if (node) return node;

    Kind kind = type->kind;
    const char *name = kind == KIND_CHAR ? "char16_t" : primitive_keyword(kind);
    node = LLVMDIBuilderCreateBasicType(nodes->builder, TEXT(name), in_bits(kind_size(kind)),
                                        encoding_of(kind), LLVMDIFlagZero);
    if (is_enum(type->class)) node = enum_node(nodes, type->class, node);
    map_put(nodes->unit->arena, &nodes->numbers, type, NULL, node);
    return node;
}

// Types can refer to each other in a cycle, so a struct starts as a placeholder. Its line is only there to
// make it differ from the others.
static Node placeholder_for(TypeNodes *nodes, Type *type) {
    Node node = map_get(&nodes->placeholders, type, NULL);
    if (node) return node;

    unsigned line = nodes->unfinished.count;
    node = LLVMDIBuilderCreateReplaceableCompositeType(nodes->builder, STRUCTURE_TAG, TEXT(""), NULL, NULL,
                                                       line, 0, 0, 0, LLVMDIFlagZero, TEXT(""));
    map_put(nodes->unit->arena, &nodes->placeholders, type, NULL, node);
    PUSH(nodes->unit->arena, nodes->unfinished, type);
    return node;
}

// Only placeholders and numbers are cached: LLVM may replace a node that points to a placeholder.
Node type_node(TypeNodes *nodes, Type *type) {
    if (type->kind == KIND_VOID) return NULL;
    if (type->kind == KIND_VALUE) return placeholder_for(nodes, type);
    if (kind_is_number(type->kind)) return number_node(nodes, type);

    Node target = is_reference(type) ? placeholder_for(nodes, type) : type_node(nodes, type->element);
    return LLVMDIBuilderCreatePointerType(nodes->builder, target, in_bits(sizeof(void *)), 0, 0, TEXT(""));
}

static void add_member(TypeNodes *nodes, Nodes *members, const char *name, Node type, uint64_t offset,
                       uint64_t size) {
    Node member = LLVMDIBuilderCreateMemberType(nodes->builder, nodes->file, TEXT(name), NULL, 0,
                                                in_bits(size), 0, in_bits(offset), LLVMDIFlagZero, type);
    PUSH(nodes->unit->arena, *members, member);
}

// An array or a string shows as its length, and then a C array of unknown size.
static void add_elements(TypeNodes *nodes, Nodes *members, const Type *type) {
    const Program *program = nodes->unit->program;
    Node length = type_node(nodes, program->primitives[KIND_I32]);
    add_member(nodes, members, "length", length, offsetof(BilArray, length), sizeof(int32_t));

    Node element = type_node(nodes, type->element ? type->element : program->primitives[KIND_CHAR]);
    Node extent = LLVMDIBuilderGetOrCreateSubrange(nodes->builder, 0, -1);
    Node elements = LLVMDIBuilderCreateArrayType(nodes->builder, 0, 0, element, &extent, 1);
    add_member(nodes, members, type->element ? "items" : "chars", elements, elements_offset(type), 0);
}

static const char *record_name(Arena *arena, const Type *type) {
    if (type->kind == KIND_ARRAY) return type_name(arena, type);
    const char *name = class_name(arena, type->class);
    bool is_box = type->kind == KIND_CLASS && is_value_class(type->class);
    return is_box ? arena_print(arena, "boxed %s", name) : name;
}

// The fields of a value, or of the object that a reference points to.
static Node record_node(TypeNodes *nodes, const Type *type) {
    Unit *unit = nodes->unit;
    uint64_t start = is_reference(type) ? sizeof(BilObject) : 0;
    Nodes members = {0};
    Fields fields = instance_fields(unit->arena, type->class);
    EACH (field, fields) {
        Node field_type = type_node(nodes, field->type);
        add_member(nodes, &members, field->name, field_type, start + field->offset, type_size(field->type));
    }

    bool has_elements = type->kind == KIND_ARRAY || type->class == unit->program->known.string;
    if (has_elements) add_elements(nodes, &members, type);
    uint64_t size = has_elements ? elements_offset(type) : start + type->class->size;
    const char *name = record_name(unit->arena, type);
    return LLVMDIBuilderCreateStructType(nodes->builder, NULL, TEXT(name), NULL, 0, in_bits(size), 0,
                                         LLVMDIFlagTypePassByValue, NULL, members.items, members.count, 0,
                                         NULL, TEXT(""));
}

// Describing one type may name more, so no placeholder goes until all are described. As values, the records
// are tracked while LLVM merges nodes.
void finish_type_nodes(TypeNodes *nodes) {
    Unit *unit = nodes->unit;
    Values records = {0};
    EACH (type, nodes->unfinished)
        PUSH(unit->arena, records, LLVMMetadataAsValue(unit->context, record_node(nodes, type)));

    EACH (type, nodes->unfinished) {
        Node record = LLVMValueAsMetadata(records.items[type_index]);
        LLVMMetadataReplaceAllUsesWith(placeholder_for(nodes, type), record);
    }
}
