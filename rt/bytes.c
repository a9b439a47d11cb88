// Numbers and arrays of them as bytes, lowest first: System.Buffer, System.BitConverter, and array literals.
#include "rt/arrays.h"

static int64_t byte_length(const BilArray *array, const char *name) {
    bil_require(array, name);
    if (!kind_is_number(array->class->element_kind))
        bil_fail_argument(name, "Object must be an array of primitives.");
    return (int64_t)bytes_in_elements(array, array->length);
}

int32_t bil_array_byte_length(const BilArray *array) {
    int64_t length = byte_length(array, "array");
    if (length > INT32_MAX) bil_fail(BIL_OVERFLOW);
    return (int32_t)length;
}

void bil_block_copy(const BilArray *source, int32_t source_offset, BilArray *destination,
                    int32_t destination_offset, int32_t count) {
    bil_require(source, "src");
    bil_require(destination, "dst");
    int64_t available = byte_length(source, "src") - source_offset;
    int64_t room = byte_length(destination, "dst") - destination_offset;
    if (source_offset < 0) bil_fail_range("srcOffset");
    if (destination_offset < 0) bil_fail_range("dstOffset");
    if (count < 0) bil_fail_range("count");
    if (count > available || count > room) bil_fail_bounds();
    memmove(bil_elements(destination) + destination_offset, bil_elements(source) + source_offset,
            (size_t)count);
}

void bil_array_initialize(BilArray *array, const void *data, int32_t size) {
    int64_t length = byte_length(array, "array");
    if (!data || length > size)
        bil_fail_argument(NULL, "The field is too small for the array, or has no data.");
    memcpy(bil_elements(array), data, (size_t)length);
}

static void require_bytes(const BilArray *bytes, int32_t offset, int32_t count) {
    if (count > bytes->length - offset)
        bil_fail_argument("value", "The array starting from the specified index is not long enough to read a "
                                   "value of the specified type.");
}

int64_t bil_read_bytes(const BilArray *bytes, int32_t offset, int32_t count) {
    bil_require(bytes, "value");
    if (offset < 0 || offset >= bytes->length) bil_fail_range("startIndex");
    require_bytes(bytes, offset, count);
    int64_t value = 0;
    memcpy(&value, bytes->data + offset, (size_t)count);
    return value;
}

// Fills a new array of at most eight bytes.
BilArray *bil_write_bytes(BilArray *bytes, int64_t value) {
    memcpy(bytes->data, &value, (size_t)bytes->length);
    return bytes;
}

// Such as "01-FF".
BilString *bil_bytes_string(const BilArray *bytes, int32_t offset, int32_t count) {
    bil_require(bytes, "value");
    if (offset < 0 || (offset > 0 && offset >= bytes->length)) bil_fail_range("startIndex");
    if (count < 0) bil_fail_range("length");
    require_bytes(bytes, offset, count);

    static const uint8_t digits[] = "0123456789ABCDEF";
    BilBuilder text = {0};
    for (int32_t i = offset; i < offset + count; i++) {
        if (i > offset) bil_append_char(&text, '-');
        bil_append_char(&text, digits[bytes->data[i] / 16]);
        bil_append_char(&text, digits[bytes->data[i] % 16]);
    }
    return bil_builder_string(&text);
}

typedef union {
    double wide;
    int64_t wide_bits;
    float narrow;
    int32_t narrow_bits;
} Bits;

int64_t bil_double_bits(double value) { return (Bits){.wide = value}.wide_bits; }
double bil_bits_double(int64_t bits) { return (Bits){.wide_bits = bits}.wide; }
int32_t bil_single_bits(float value) { return (Bits){.narrow = value}.narrow_bits; }
float bil_bits_single(int32_t bits) { return (Bits){.narrow_bits = bits}.narrow; }
