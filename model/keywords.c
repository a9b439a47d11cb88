#include "model/keywords.h"

enum { ACCESS_MASK = 0x7, LAYOUT_MASK = 0x18, CODE_MASK = 0x3 };
enum { NATIVE_CODE = 0x1, UNMANAGED_CODE = 0x4, INTERNAL_CALL = 0x1000 };

// clang-format off
#define ACCESS(word, bits, access) {word, ACCESS_MASK, bits, 0, ACCESS_##access}
#define CHOICE(word, mask, bits, flags) {word, mask, bits, flags, ACCESS_PUBLIC}
#define FLAG(word, bit, flags) CHOICE(word, bit, bit, flags)
#define IGNORED(word) FLAG(word, 0, 0)

const Keyword class_keywords[] = {
    ACCESS("public", 1, PUBLIC),
    ACCESS("private", 0, PRIVATE),
    ACCESS("nested public", 2, PUBLIC),
    ACCESS("nested private", 3, PRIVATE),
    ACCESS("family", 4, FAMILY),
    ACCESS("assembly", 5, ASSEMBLY),
    ACCESS("famandassem", 6, FAMILY_AND_ASSEMBLY),
    ACCESS("famorassem", 7, FAMILY_OR_ASSEMBLY),
    CHOICE("auto", LAYOUT_MASK, 0, 0),
    CHOICE("sequential", LAYOUT_MASK, 0x8, CLASS_SEQUENTIAL),
    CHOICE("explicit", LAYOUT_MASK, 0x10, CLASS_EXPLICIT),
    FLAG("interface", 0x20, CLASS_INTERFACE | CLASS_ABSTRACT),
    FLAG("abstract", 0x80, CLASS_ABSTRACT),
    FLAG("sealed", 0x100, CLASS_SEALED),
    FLAG("beforefieldinit", 0x100000, CLASS_BEFORE_FIELD_INIT),
    FLAG("value", VALUE_BIT, CLASS_VALUE),
    FLAG("valuetype", VALUE_BIT, CLASS_VALUE),
    FLAG("enum", ENUM_BIT, CLASS_ENUM),
    IGNORED("ansi"), IGNORED("unicode"), IGNORED("autochar"),
    IGNORED("nested"), IGNORED("specialname"), IGNORED("rtspecialname"), IGNORED("serializable"),
    IGNORED("import"), IGNORED("windowsruntime"),
    {0}};

#define MEMBER_KEYWORDS(static_flag) \
    ACCESS("public", 6, PUBLIC), \
    ACCESS("privatescope", 0, ASSEMBLY), \
    ACCESS("compilercontrolled", 0, ASSEMBLY), \
    ACCESS("private", 1, PRIVATE), \
    ACCESS("famandassem", 2, FAMILY_AND_ASSEMBLY), \
    ACCESS("assembly", 3, ASSEMBLY), \
    ACCESS("family", 4, FAMILY), \
    ACCESS("famorassem", 5, FAMILY_OR_ASSEMBLY), \
    FLAG("static", 0x10, static_flag), \
    IGNORED("specialname"), IGNORED("rtspecialname")

const Keyword field_keywords[] = {
    MEMBER_KEYWORDS(FIELD_STATIC),
    FLAG("initonly", 0x20, FIELD_INIT_ONLY),
    FLAG("literal", 0x40, FIELD_LITERAL),
    IGNORED("notserialized"),
    {0}};

const Keyword method_keywords[] = {
    MEMBER_KEYWORDS(METHOD_STATIC),
    FLAG("final", 0x20, METHOD_FINAL),
    FLAG("virtual", 0x40, METHOD_VIRTUAL),
    FLAG("newslot", 0x100, METHOD_NEW_SLOT),
    FLAG("abstract", 0x400, METHOD_ABSTRACT),
    IGNORED("hidebysig"), IGNORED("strict"), IGNORED("reqsecobj"), IGNORED("unmanagedexp"),
    {0}};

const Keyword implementation_keywords[] = {
    IGNORED("cil"), IGNORED("il"), IGNORED("optil"), IGNORED("managed"),
    CHOICE("native", CODE_MASK, NATIVE_CODE, 0),
    CHOICE("runtime", CODE_MASK, 0x3, METHOD_RUNTIME),
    FLAG("unmanaged", UNMANAGED_CODE, 0),
    FLAG("internalcall", INTERNAL_CALL, 0),
    FLAG("noinlining", 0x8, METHOD_NO_INLINE),
    IGNORED("preservesig"), IGNORED("synchronized"), IGNORED("forwardref"), IGNORED("nooptimization"),
    IGNORED("aggressiveinlining"), IGNORED("aggressiveoptimization"),
    {0}};

const Keyword parameter_keywords[] = {
    FLAG("in", 0x1, PARAMETER_IN),
    FLAG("out", 0x2, PARAMETER_OUT),
    FLAG("opt", 0x10, 0),
    {0}};
// clang-format on

uint32_t keyword_flags(Keywords keywords) {
    uint32_t flags = 0;
    for (const Keyword *row = keywords.table; row->word; row++)
        if ((keywords.bits & row->mask) == row->bits) flags |= row->flags;
    return flags;
}

Access keyword_access(Keywords keywords) {
    for (const Keyword *row = keywords.table; row->word; row++)
        if (row->mask == ACCESS_MASK && (keywords.bits & ACCESS_MASK) == row->bits) return row->access;
    return ACCESS_PUBLIC; // the one number that no member's word has
}

bool is_implemented_in_il(Keywords keywords) {
    return (keywords.bits & CODE_MASK) != NATIVE_CODE && !(keywords.bits & (UNMANAGED_CODE | INTERNAL_CALL));
}
