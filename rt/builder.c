// System.Text.StringBuilder, and the composite formats of String.Format.
#include "rt/runtime.h"

__attribute__((noinline)) static void grow(BilBuilder *builder, int64_t length) {
    enum { LEAST_CAPACITY = 16 };
    int64_t doubled = builder->buffer ? 2 * (int64_t)builder->buffer->length : LEAST_CAPACITY;
    BilString *larger = bil_new_string(length > doubled ? length : doubled);
    if (builder->buffer)
        memcpy(larger->chars, builder->buffer->chars, (size_t)builder->length * sizeof(uint16_t));
    builder->buffer = larger;
}

// Makes room for `count` more characters, and returns where they go.
static inline uint16_t *extend(BilBuilder *builder, int32_t count) {
    int64_t length = (int64_t)builder->length + count;
    if (!builder->buffer || length > builder->buffer->length) grow(builder, length);
    builder->length = (int32_t)length;
    return builder->buffer->chars + length - count;
}

int32_t bil_builder_reserve(BilBuilder *builder, int32_t capacity) {
    int32_t length = builder->length;
    if (capacity < 0) bil_fail_range("capacity");
    extend(builder, capacity > length ? capacity - length : 0);
    builder->length = length;
    return builder->buffer->length;
}

void bil_append_chars(BilBuilder *builder, const uint16_t *chars, int32_t count) {
    bil_copy_chars(extend(builder, count), chars, (size_t)count);
}

BilBuilder *bil_append(BilBuilder *builder, const BilString *string) {
    if (string) bil_append_chars(builder, string->chars, string->length);
    return builder;
}

BilBuilder *bil_append_integer(BilBuilder *builder, int64_t value, Kind kind) {
    uint16_t digits[BIL_INTEGER_CHARS], *end = digits + BIL_INTEGER_CHARS,
                                        *start = bil_write_decimal(value, kind, end);
    bil_append_chars(builder, start, (int32_t)(end - start));
    return builder;
}

BilBuilder *bil_append_repeated(BilBuilder *builder, uint16_t character, int32_t count) {
    if (count < 0) bil_fail_range("repeatCount");
    uint16_t *chars = extend(builder, count);
    for (int32_t i = 0; i < count; i++) chars[i] = character;
    return builder;
}

void bil_append_utf8(BilBuilder *builder, const char *text) {
    int32_t count = 0;
    while (text[count] > 0) count++;
    uint16_t *chars = extend(builder, count);
    for (int32_t i = 0; i < count; i++) chars[i] = (uint16_t)text[i];
    if (text[count]) bil_append(builder, bil_from_utf8(text + count));
}

BilString *bil_builder_string(const BilBuilder *builder) {
    return builder->buffer ? bil_string_of(builder->buffer->chars, builder->length) : bil_new_string(0);
}

void bil_builder_set_length(BilBuilder *builder, int32_t length) {
    if (length < 0) bil_fail_range("value");
    if (length > builder->length) bil_append_repeated(builder, 0, length - builder->length);
    builder->length = length;
}

// Replaces `count` characters from `index` with a string.
BilBuilder *bil_builder_splice(BilBuilder *builder, int32_t index, int32_t count, const BilString *string) {
    bil_require_range(builder->length, index, count, "index", "length");
    int32_t kept = builder->length - index - count, added = bil_length(string);
    extend(builder, added);
    uint16_t *place = builder->buffer->chars + index;
    memmove(place + added, place + count, (size_t)kept * sizeof *place);
    if (string) memcpy(place, string->chars, (size_t)added * sizeof *place);
    builder->length -= count;
    return builder;
}

static _Noreturn void fail_format(void) {
    bil_raise(BIL_FORMAT, "Input string was not in a correct format.");
}

static const uint16_t *skip_spaces(const uint16_t *at) {
    while (*at == ' ') at++;
    return at;
}

// Every string is followed by a zero, which stops these scans.
static const uint16_t *read_number(const uint16_t *at, int32_t *number) {
    enum { LIMIT = 1000000 };
    if (*at < '0' || *at > '9') fail_format();
    for (*number = 0; *at >= '0' && *at <= '9' && *number < LIMIT; at++) *number = *number * 10 + *at - '0';
    return skip_spaces(at);
}

// item = "{" index ("," width)? (":" format)? "}"
static const uint16_t *read_item(const uint16_t *at, const uint16_t *end, int32_t *index, int32_t *width,
                                 BilString **format) {
    at = read_number(at + 1, index);
    *width = 0;
    *format = NULL;
    if (*at == ',') {
        at = skip_spaces(at + 1);
        bool is_left = *at == '-';
        at = read_number(at + is_left, width);
        if (is_left) *width = -*width;
    }
    if (*at == ':') {
        const uint16_t *start = ++at;
        while (at < end && *at != '}' && *at != '{') at++;
        *format = bil_string_of(start, at - start);
    }
    if (*at != '}') fail_format();
    return at + 1;
}

// Appends the text from `*position` up to the next item. Returns the item's index, or -1 at the end.
int32_t bil_next_format_item(BilBuilder *builder, const BilString *text, int32_t *position, int32_t count,
                             int32_t *width, BilString **format) {
    bil_require(text, "format");
    for (const uint16_t *at = text->chars + *position, *end = text->chars + text->length; at < end; at++) {
        if (*at == '{' && at[1] != '{') {
            int32_t index = 0;
            *position = (int32_t)(read_item(at, end, &index, width, format) - text->chars);
            if (index >= count)
                bil_raise(BIL_FORMAT,
                          "Index (zero based) must be greater than or equal to zero and less than the size "
                          "of the argument list.");
            return index;
        }
        if (*at == '}' && at[1] != '}') fail_format();
        if (*at == '{' || *at == '}') at++;
        *extend(builder, 1) = *at;
    }
    return -1;
}

void bil_append_padded(BilBuilder *builder, const BilString *string, int32_t width) {
    int32_t length = bil_length(string);
    if (width > length) bil_append_repeated(builder, ' ', width - length);
    bil_append(builder, string);
    if (-width > length) bil_append_repeated(builder, ' ', -width - length);
}
