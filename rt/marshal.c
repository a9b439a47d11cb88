// Conversions for calls into C, as .NET makes them on Linux.
#include "rt/marshal.h"

#include "rt/runtime.h"

#include <errno.h>
#include <string.h>

enum { LAST_ASCII = 0x7f, REPLACEMENT_CHARACTER = 0xfffd };

// The first byte of its encoding.
int32_t bil_to_ansi_char(int32_t character) {
    const uint16_t unit = (uint16_t)character;
    const uint16_t *at = &unit;
    char bytes[sizeof(uint32_t)];
    bil_encode_utf8(bil_next_utf16(&at, at + 1), bytes);
    return (uint8_t)bytes[0];
}

int32_t bil_from_ansi_char(int32_t byte) { return byte <= LAST_ASCII ? byte : REPLACEMENT_CHARACTER; }

enum { MOST_UTF8_BYTES_PER_CHAR = 3 };

static size_t room_for_one(BilCopy copy) {
    switch (copy) {
    case BIL_COPY_BYTE_BOOLS: return sizeof(int8_t);
    case BIL_COPY_VARIANT_BOOLS: return sizeof(int16_t);
    case BIL_COPY_INT_BOOLS: return sizeof(int32_t);
    case BIL_COPY_ANSI_CHARS: return MOST_UTF8_BYTES_PER_CHAR;
    case BIL_COPY_UTF8_STRINGS:
    case BIL_COPY_UTF16_STRINGS: break;
    }
    return sizeof(void *);
}

static bool is_strings(BilCopy copy) {
    return copy == BIL_COPY_UTF8_STRINGS || copy == BIL_COPY_UTF16_STRINGS;
}

static void bools_to_c(char *buffer, const uint8_t *bools, int32_t count, BilCopy copy) {
    const int32_t truth = copy == BIL_COPY_VARIANT_BOOLS ? -1 : 1;
    size_t size = room_for_one(copy);
    for (int32_t i = 0; i < count; i++)
        if (bools[i]) memcpy(buffer + i * size, &truth, size);
}

static void bools_from_c(uint8_t *bools, const char *buffer, int32_t count, BilCopy copy) {
    size_t size = room_for_one(copy);
    for (int32_t i = 0; i < count; i++) {
        int32_t value = 0;
        memcpy(&value, buffer + i * size, size);
        bools[i] = value != 0;
    }
}

// Characters are converted as one text, so one of them may take several bytes.
static void chars_to_c(char *buffer, const uint16_t *chars, int32_t count) {
    for (const uint16_t *at = chars; at < chars + count;)
        buffer += bil_encode_utf8(bil_next_utf16(&at, chars + count), buffer);
}

// As on .NET, only as many bytes are read as there are characters.
static void chars_from_c(uint16_t *chars, const char *buffer, int32_t count) {
    const BilString *text = bil_decode_utf8(buffer, (size_t)count);
    memcpy(chars, text->chars, (size_t)text->length * sizeof *chars);
}

// On the heap, only a pointer to its start keeps an object alive.
static void *utf16_copy(const BilString *string) {
    if (!string) return NULL;
    size_t size = (size_t)string->length * sizeof *string->chars;
    void *chars = bil_allocate(size + sizeof *string->chars, false);
    return memcpy(chars, string->chars, size);
}

// C may overwrite the pointers, so a second row of them keeps the copies alive.
static void strings_to_c(void **buffer, BilString *const *strings, int32_t count, BilCopy copy) {
    void **kept = buffer + count;
    for (int32_t i = 0; i < count; i++) {
        kept[i] = copy == BIL_COPY_UTF8_STRINGS ? bil_to_utf8(strings[i]) : utf16_copy(strings[i]);
        buffer[i] = kept[i];
    }
}

static void strings_from_c(BilString **strings, void *const *buffer, int32_t count, BilCopy copy) {
    for (int32_t i = 0; i < count; i++)
        strings[i] = copy == BIL_COPY_UTF8_STRINGS ? bil_from_utf8(buffer[i]) : bil_from_utf16(buffer[i]);
}

int32_t bil_length_or_zero(const BilArray *array) { return array ? array->length : 0; }

void *bil_copy_to_c(const void *values, int32_t count, BilCopy copy, int32_t is_filled) {
    if (!values) return NULL;
    size_t rows = is_strings(copy) ? 2 : 1;
    void *buffer = bil_allocate((rows * (size_t)count + 1) * room_for_one(copy), is_strings(copy));
    if (!is_filled) return buffer;

    if (is_strings(copy))
        strings_to_c((void **)buffer, (BilString *const *)values, count, copy);
    else if (copy == BIL_COPY_ANSI_CHARS)
        chars_to_c(buffer, values, count);
    else
        bools_to_c(buffer, values, count, copy);
    return buffer;
}

void bil_copy_from_c(void *values, int32_t count, BilCopy copy, const void *buffer) {
    if (!values) return;
    if (is_strings(copy))
        strings_from_c((BilString **)values, (void *const *)buffer, count, copy);
    else if (copy == BIL_COPY_ANSI_CHARS)
        chars_from_c(values, buffer, count);
    else
        bools_from_c(values, buffer, count, copy);
}

// What Marshal.GetLastPInvokeError returns. errno itself may change whenever the program allocates.
static int32_t last_error;

int32_t bil_last_error(void) { return last_error; }

void bil_set_last_error(int32_t error) { last_error = error; }

void bil_clear_errno(void) { errno = 0; }

void bil_keep_errno(void) { last_error = errno; }
