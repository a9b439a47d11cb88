// System.Text.StringBuilder. Its buffer is a string that nothing else sees, so it can be written to, and the
// buffer's length is the builder's capacity. Only a builder on C's own stack can lack one.
#include "rt/chars.h"

enum { USUAL_CAPACITY = 16 };

static void resize(BilBuilder *builder, int64_t capacity) {
    BilString *buffer = bil_new_string(capacity);
    if (builder->buffer) memcpy(buffer->chars, builder->buffer->chars, bytes_in_chars(builder->length));
    builder->buffer = buffer;
}

// Doubling makes a long run of appends take linear time.
__attribute__((noinline)) static void grow(BilBuilder *builder, int64_t length) {
    int64_t doubled = builder->buffer ? 2 * (int64_t)builder->buffer->length : USUAL_CAPACITY;
    resize(builder, length > doubled ? length : doubled);
}

// Makes room for `count` more characters, and returns where they go.
static inline uint16_t *extend(BilBuilder *builder, int32_t count) {
    int64_t length = (int64_t)builder->length + count;
    if (!builder->buffer || length > builder->buffer->length) grow(builder, length);
    builder->length = (int32_t)length;
    return builder->buffer->chars + length - count;
}

// The constructor.
void bil_builder_start(BilBuilder *builder, const BilString *string, int32_t capacity) {
    if (capacity < 0) bil_fail_range("capacity");
    if (!capacity) capacity = USUAL_CAPACITY;
    builder->buffer = bil_new_string(capacity > bil_length(string) ? capacity : bil_length(string));
    if (string) bil_append(builder, string);
}

int32_t bil_builder_reserve(BilBuilder *builder, int32_t capacity) {
    if (capacity < 0) bil_fail_range("capacity");
    if (capacity > bil_length(builder->buffer)) resize(builder, capacity);
    return bil_length(builder->buffer);
}

void bil_builder_set_capacity(BilBuilder *builder, int32_t capacity) {
    if (capacity < builder->length) bil_fail_range("value");
    if (capacity != bil_length(builder->buffer)) resize(builder, capacity);
}

void bil_builder_set_length(BilBuilder *builder, int32_t length) {
    if (length < 0) bil_fail_range("value");
    if (length > builder->length) bil_append_repeated(builder, 0, length - builder->length);
    builder->length = length;
}

void bil_append_char(BilBuilder *builder, uint16_t character) { *extend(builder, 1) = character; }

void bil_append_chars(BilBuilder *builder, const uint16_t *chars, int32_t count) {
    copy_chars(extend(builder, count), chars, (size_t)count);
}

BilBuilder *bil_append(BilBuilder *builder, const BilString *string) {
    if (string) bil_append_chars(builder, string->chars, string->length);
    return builder;
}

// Of a string, but not of a `char[]`, .NET takes no characters from any index at all.
BilBuilder *bil_append_part(BilBuilder *builder, const BilString *string, int32_t start, int32_t count) {
    if (start < 0) bil_fail_range("startIndex");
    if (count < 0) bil_fail_range("count");
    if (!string && !start && !count) return builder;
    bil_require(string, "value");
    bool is_string = bil_is_string((const BilObject *)string);
    if (!count && is_string) return builder;

    if (count > string->length - start) bil_fail_range(is_string ? "startIndex" : "charCount");
    bil_append_chars(builder, string->chars + start, count);
    return builder;
}

BilBuilder *bil_append_integer(BilBuilder *builder, int64_t value, Kind kind) {
    uint16_t digits[BIL_INTEGER_CHARS];
    uint16_t *end = digits + BIL_INTEGER_CHARS;
    uint16_t *start = bil_write_decimal(value, kind, end);
    bil_append_chars(builder, start, (int32_t)(end - start));
    return builder;
}

BilBuilder *bil_append_repeated(BilBuilder *builder, uint16_t character, int32_t count) {
    if (count < 0 || count > INT32_MAX - builder->length) bil_fail_range("repeatCount");
    uint16_t *chars = extend(builder, count);
    for (int32_t i = 0; i < count; i++) chars[i] = character;
    return builder;
}

// ASCII, which is nearly all that comes here, needs no string made of it first.
void bil_append_utf8(BilBuilder *builder, const char *text) {
    int32_t count = 0;
    while (text[count] && is_ascii((uint8_t)text[count])) count++;
    uint16_t *chars = extend(builder, count);
    for (int32_t i = 0; i < count; i++) chars[i] = (uint8_t)text[i];
    if (text[count]) bil_append(builder, bil_from_utf8(text + count));
}

BilBuilder *bil_builder_splice(BilBuilder *builder, int32_t index, int32_t count, const BilString *string) {
    bil_require_range(builder->length, index, count, "index", "length");
    int32_t kept = builder->length - index - count;
    int32_t added = bil_length(string);
    int64_t length = (int64_t)builder->length - count + added;
    if (!builder->buffer || length > builder->buffer->length) grow(builder, length);

    uint16_t *place = builder->buffer->chars + index;
    memmove(place + added, place + count, bytes_in_chars(kept));
    if (string) memcpy(place, string->chars, bytes_in_chars(added));
    builder->length = (int32_t)length;
    return builder;
}

BilBuilder *bil_builder_remove(BilBuilder *builder, int32_t start, int32_t count) {
    if (start < 0 && count >= 0) bil_fail_range("startIndex");
    bil_require_range(builder->length, start, count, "length", "length");
    return bil_builder_splice(builder, start, count, NULL);
}

BilBuilder *bil_builder_replace(BilBuilder *builder, const BilString *old, const BilString *new,
                                int32_t start, int32_t count) {
    bil_require_old_value(old);
    bil_require_range(builder->length, start, count, "startIndex", "count");
    BilString *part = bil_string_of(builder->buffer->chars + start, count);
    return bil_builder_splice(builder, start, count, bil_replace(part, old, new));
}

BilBuilder *bil_builder_replace_char(BilBuilder *builder, uint16_t old, uint16_t new, int32_t start,
                                     int32_t count) {
    bil_require_range(builder->length, start, count, "startIndex", "count");
    uint16_t *chars = builder->buffer->chars;
    for (int32_t i = start; i < start + count; i++)
        if (chars[i] == old) chars[i] = new;
    return builder;
}

BilBuilder *bil_insert_repeated(BilBuilder *builder, int32_t index, const BilString *string, int32_t count) {
    if (count < 0) bil_fail_range("count");
    bil_require_range(builder->length, index, 0, "index", "index");
    int32_t length = bil_length(string);
    if (!length) return builder;

    BilString *copies = bil_new_string((int64_t)length * count);
    for (int32_t i = 0; i < copies->length; i += length)
        memcpy(copies->chars + i, string->chars, bytes_in_chars(length));
    return bil_builder_splice(builder, index, 0, copies);
}

BilString *bil_builder_string(const BilBuilder *builder) {
    return builder->buffer ? bil_string_of(builder->buffer->chars, builder->length) : bil_new_string(0);
}

BilString *bil_builder_substring(const BilBuilder *builder, int32_t start, int32_t count) {
    bil_require_range(builder->length, start, count, "startIndex", "length");
    return count ? bil_string_of(builder->buffer->chars + start, count) : NULL;
}
