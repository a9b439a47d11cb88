// What compiled code, the interpreter and the runtime's own files call. The other `bil_` functions are the
// native methods of the core library, which names them in library/builtin.
#pragma once

#include "rt/layout.h"

#include <string.h>

// start.c
extern const BilProgram *bil_program;
void bil_start(const BilProgram *program, int argc, char **argv);
BilArray *bil_arguments(bool with_command);
_Noreturn void bil_exit(int32_t status);
int32_t bil_exit_code(void);
// Ends the program with a message, keeping the output so far.
_Noreturn void bil_crash(int status, const char *message);

// heap.c. Everything but the characters of a string comes zeroed, and failure is an OutOfMemoryException.
extern void *bil_free_lists[2][BIL_SMALL_GRANULES + 1]; // by whether the collector scans them, then by size
void *bil_allocate(size_t size, bool is_scanned);
void *bil_try_allocate(size_t size, bool is_scanned);
void bil_start_collector(void);
__attribute__((returns_nonnull)) BilObject *bil_new_object(const BilClass *class);
BilArray *bil_new_vector(const BilClass *class, int64_t length);
BilArray *bil_new_array(const BilClass *class, const BilBound *bounds);
BilString *bil_new_string(int64_t length);

// builder.c. This is System.Text.StringBuilder, which C also uses on its own stack.
typedef struct {
    const BilClass *class;
    BilString *buffer;
    int32_t length;
} BilBuilder;

void bil_append_chars(BilBuilder *builder, const uint16_t *chars, int32_t count);
BilBuilder *bil_append(BilBuilder *builder, const BilString *string);
BilBuilder *bil_append_repeated(BilBuilder *builder, uint16_t character, int32_t count);
void bil_append_utf8(BilBuilder *builder, const char *text);
BilBuilder *bil_builder_splice(BilBuilder *builder, int32_t index, int32_t count, const BilString *string);
BilString *bil_builder_string(const BilBuilder *builder);

// exceptions.c
_Noreturn void bil_throw(BilObject *exception);
// Throws with the class's usual message.
_Noreturn void bil_fail(BilClassName name);
__attribute__((format(printf, 2, 3))) _Noreturn void bil_raise(BilClassName name, const char *format, ...);
_Noreturn void bil_fail_cast(const BilClass *from, const BilClass *to);
_Noreturn void bil_fail_null(const char *name);
static inline void bil_require(const void *argument, const char *name) {
    if (!argument) bil_fail_null(name);
}
_Noreturn void bil_fail_range(const char *name);
// Requires `count` items from `start` to lie within `length`.
static inline void bil_require_range(int32_t length, int32_t start, int32_t count, const char *start_name,
                                     const char *count_name) {
    if (start < 0 || start > length) bil_fail_range(start_name);
    if (count < 0 || count > length - start) bil_fail_range(count_name);
}
BilObject *bil_initializer_failed(const BilClass *class, BilObject *cause);
// Does nothing to an object that is not an Exception.
void bil_set_trace(BilObject *object, BilBuilder *lines, bool is_rethrown);
_Noreturn void bil_unhandled(BilObject *exception);

// objects.c
bool bil_is_subclass(const BilClass *class, const BilClass *super);
bool bil_can_unbox(const BilClass *class, const BilClass *wanted);
// The object for a stored value: its box, or itself if it is a reference.
BilObject *bil_load_object(const BilClass *class, Kind kind, const void *place);
int64_t bil_load_integer(Kind kind, const void *place);

// arrays.c
void bil_check_store(const BilClass *element, const BilClass *stored);
static inline uint8_t *bil_elements(const BilArray *array) {
    return (uint8_t *)array->data + array->class->rank * sizeof(BilBound);
}

// text.c
BilString *bil_string_of(const uint16_t *chars, int64_t length);
enum { BIL_INTEGER_CHARS = 20 };
// Writes an integer in decimal so that it ends at `end`, and returns where it starts.
uint16_t *bil_write_decimal(int64_t value, Kind kind, uint16_t *end);
BilString *bil_decode_utf8(const char *bytes, size_t length);
BilString *bil_from_utf8(const char *text);
// The result is on the collected heap. NULL gives NULL, in both directions.
char *bil_to_utf8(const BilString *string);
// Returns how many bytes the code point took, at most 4.
size_t bil_encode_utf8(uint32_t code_point, char *bytes);
// Reads one code point and moves past it. An ill-formed sequence gives U+FFFD.
uint32_t bil_next_utf8(const uint8_t **at, const uint8_t *end);
uint32_t bil_next_utf16(const uint16_t **at, const uint16_t *end);
const uint16_t *bil_to_utf16(const BilString *string);
BilString *bil_from_utf16(const uint16_t *chars);
static inline int32_t bil_length(const BilString *string) { return string ? string->length : 0; }

// Returns the end of the copy. Most strings are so short that calling memcpy would cost more than the
// copying.
static inline uint16_t *bil_copy_chars(uint16_t *to, const uint16_t *from, size_t count) {
    enum { GROUP = 4 };
    if (count > 4 * (size_t)GROUP) return mempcpy(to, from, count * sizeof *to);
    if (count >= GROUP) { // four groups, which may overlap
        size_t last = count - GROUP, second = (last + 1) / 3, third = last - second;
        memcpy(to, from, GROUP * sizeof *to);
        memcpy(to + second, from + second, GROUP * sizeof *to);
        memcpy(to + third, from + third, GROUP * sizeof *to);
        memcpy(to + last, from + last, GROUP * sizeof *to);
    } else if (count) {
        to[0] = from[0];
        to[count / 2] = from[count / 2];
        to[count - 1] = from[count - 1];
    }
    return to + count;
}

// unicode.c
bool bil_is_white_space(uint16_t character);
uint16_t bil_to_upper(uint16_t character);
uint16_t bil_to_lower(uint16_t character);
int32_t bil_collate(const BilString *a, const BilString *b, bool ignores_case);

// strings.c
BilString *bil_trim(BilString *string, const BilString *set, bool at_start, bool at_end);
BilString *bil_replace(BilString *string, const BilString *old, const BilString *new);

// format.c and parse.c
BilString *bil_format_integer(int64_t value, Kind kind, const BilString *text);
int64_t bil_parse_integer(const BilString *text, int32_t styles, Kind kind);
bool bil_try_parse_integer(const BilString *text, int32_t styles, Kind kind, void *result);
double bil_parse_real(const BilString *text, Kind kind);
bool bil_parse_bool(BilString *text);
enum { BIL_INTEGER_STYLE = 7 }; // NumberStyles.Integer

// convert.c
bool bil_fits(uint64_t magnitude, bool is_negative, Kind kind);
_Noreturn void bil_fail_overflow(Kind kind);

// console.c
void bil_flush(void);
void bil_write(int32_t stream, const BilString *string, bool ends_line);
