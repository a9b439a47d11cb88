// The words that give a class, a field or a method its attributes, such as `public` and `sealed`.
//
// Each word stands for some bits of a number in metadata (ECMA-335 II.23.1), and `flags(N)` gives the whole
// number. So a declaration is read in two steps: its words make the number, and the same table then says
// what the number means. For a method, `private static` and `flags(0x11)` are the same.
#include "parse/parser.h"

enum { ACCESS_MASK = 0x7, LAYOUT_MASK = 0x18, CODE_MASK = 0x3 };
enum { NATIVE_CODE = 0x1, UNMANAGED_CODE = 0x4, INTERNAL_CALL = 0x1000 };
// Metadata has no bits for these two, so they borrow some that it does not use.
enum { VALUE_BIT = 1 << 28, ENUM_BIT = 1 << 29 };

// clang-format off
#define ACCESS(word, bits, access) {word, ACCESS_MASK, bits, 0, ACCESS_##access}
#define CHOICE(word, mask, bits, flags) {word, mask, bits, flags, ACCESS_PUBLIC}
#define FLAG(word, bit, flags) CHOICE(word, bit, bit, flags)
#define IGNORED(word) FLAG(word, 0, 0)

// A table starts with the row that holds when nothing is said, and ends with a null word.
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

// These follow a method's parameters.
static const Keyword implementation_keywords[] = {
    IGNORED("cil"), IGNORED("il"), IGNORED("optil"), IGNORED("managed"),
    CHOICE("native", CODE_MASK, NATIVE_CODE, 0),
    CHOICE("runtime", CODE_MASK, 0x3, METHOD_RUNTIME),
    FLAG("unmanaged", UNMANAGED_CODE, 0),
    FLAG("internalcall", INTERNAL_CALL, 0),
    FLAG("noinlining", 0x8, METHOD_NO_INLINE),
    IGNORED("preservesig"), IGNORED("synchronized"), IGNORED("forwardref"), IGNORED("nooptimization"),
    IGNORED("aggressiveinlining"), IGNORED("aggressiveoptimization"),
    {0}};

// These stand in brackets before the type of a parameter or a result.
static const Keyword parameter_keywords[] = {
    FLAG("in", 0x1, PARAMETER_IN),
    FLAG("out", 0x2, PARAMETER_OUT),
    FLAG("opt", 0x10, 0),
    {0}};
// clang-format on

static const Keyword *find_keyword(const Keyword *table, Token token) {
    for (const Keyword *row = table; row->word; row++)
        if (token_is(token, row->word)) return row;
    return NULL;
}

static uint32_t parse_bits(Parser *parser) { return (uint32_t)expect_integer(parser, INT32_MIN, UINT32_MAX); }

// keyword = word | "flags" "(" integer ")"
static bool accept_keyword(Parser *parser, Keywords *keywords) {
    if (at_word(parser, "flags") && peek(parser).kind == '(') {
        advance(parser);
        advance(parser);
        keywords->bits = parse_bits(parser);
        expect(parser, ')');
        return true;
    }
    const Keyword *row = find_keyword(keywords->table, parser->token);
    if (!row) return false;
    keywords->bits = (keywords->bits & ~row->mask) | row->bits;
    advance(parser);
    return true;
}

Keywords no_keywords(const Keyword *table) { return (Keywords){table, table->bits}; }

// A class may have a keyword for its name, as in `.class value { }`.
static bool at_class_name(const Parser *parser) {
    Token next = peek(parser);
    return next.kind == '{' || next.kind == '<' || token_is(next, "extends") || token_is(next, "implements");
}

void parse_keywords(Parser *parser, Keywords *keywords) {
    bool is_class = keywords->table == class_keywords;
    while (parser->token.kind == TOKEN_WORD) {
        if (is_class && at_class_name(parser)) return;
        if (!accept_keyword(parser, keywords)) return;
    }
}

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

// implementation = keyword*
void parse_implementation(Parser *parser, MethodDef *method) {
    Keywords keywords = no_keywords(implementation_keywords);
    Pos pos = parser->token.pos;
    parse_keywords(parser, &keywords);
    method->flags |= keyword_flags(keywords);

    bool is_native = (keywords.bits & CODE_MASK) == NATIVE_CODE;
    bool is_il = !is_native && !(keywords.bits & (UNMANAGED_CODE | INTERNAL_CALL));
    if (!is_il && !(method->flags & METHOD_PINVOKE))
        fail_unsupported_at(parser, pos, "methods that are neither IL nor 'pinvokeimpl'");
}

// parameter-keywords = ("[" (word | integer) "]")*
uint32_t parse_parameter_keywords(Parser *parser) {
    if (parser->token.kind != '[') return 0;
    Keywords keywords = {.table = parameter_keywords};
    while (parser->token.kind == '[') {
        Token next = peek(parser);
        if (next.kind != TOKEN_INTEGER && !find_keyword(parameter_keywords, next)) break;
        advance(parser);
        // Microsoft's assembler adds one to the number, because it reads the slots of locals by this rule.
        if (!accept_keyword(parser, &keywords)) keywords.bits = parse_bits(parser) + 1;
        expect(parser, ']');
    }
    return keyword_flags(keywords);
}
