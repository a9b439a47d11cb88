// What compiled code, the interpreter and the runtime's own files call. The other `bil_` functions are the
// native methods of the core library, which names them in library/builtin.
//
// A native method may assume that its `this` and its managed pointers are not null, for whoever calls C
// checks those. Any other reference may be null, unless the IL that passes it has just made it or tested it.
#pragma once

#include "rt/layout.h"

#include <string.h>

// start.c
extern const BilProgram *bil_program;
void bil_start(const BilProgram *program, int argc, char **argv);
BilArray *bil_arguments(bool with_command);
_Noreturn void bil_exit(int32_t status);
int32_t bil_exit_code(void);
void bil_set_exit_code(int32_t code);
int64_t bil_nanoseconds(void); // on the monotonic clock

// input.c
bool bil_has_input_at_hand(void); // so that reading will not wait

// collector.c. The first allocation does this, if nothing has before.
void bil_start_collector(void);

// heap.c. Everything but the characters of a string comes zeroed, and failure is an OutOfMemoryException.
extern void *bil_free_lists[2][BIL_SMALL_GRANULES + 1]; // by whether the collector scans them, then by size
void *bil_allocate(size_t size, bool is_scanned);
void *bil_try_allocate(size_t size, bool is_scanned); // fails by returning NULL
__attribute__((returns_nonnull)) BilObject *bil_new_object(const BilClass *class);
BilArray *bil_new_vector(const BilClass *class, int64_t length);
BilArray *bil_new_array(const BilClass *class, const BilBound *bounds);
BilString *bil_new_string(int64_t length);

// builder.c. This is System.Text.StringBuilder, which C also uses on its own stack, starting from zeros.
typedef struct {
    const BilClass *class;
    BilString *buffer;
    int32_t length;
} BilBuilder;

void bil_append_char(BilBuilder *builder, uint16_t character);
void bil_append_chars(BilBuilder *builder, const uint16_t *chars, int32_t count);
BilBuilder *bil_append(BilBuilder *builder, const BilString *string);
BilBuilder *bil_append_repeated(BilBuilder *builder, uint16_t character, int32_t count);
void bil_append_utf8(BilBuilder *builder, const char *text);
// Replaces `count` characters from `index` with a string.
BilBuilder *bil_builder_splice(BilBuilder *builder, int32_t index, int32_t count, const BilString *string);
BilString *bil_builder_string(const BilBuilder *builder);

// exceptions.c
_Noreturn void bil_throw(BilObject *exception);
// Throws with the class's usual message.
_Noreturn void bil_fail(BilClassName name);
__attribute__((format(printf, 2, 3))) _Noreturn void bil_raise(BilClassName name, const char *format, ...);
// For a message that quotes a string of the program's, which may hold NUL or half of a surrogate pair.
_Noreturn void bil_raise_quoting(BilClassName name, const char *start, const BilString *text,
                                 const char *end);
_Noreturn void bil_fail_cast(const BilClass *from, const BilClass *to);
_Noreturn void bil_fail_cast_to(const BilClass *from, const char *to);
// These throw ArgumentException and its subclasses, and take the name of the parameter at fault.
_Noreturn void bil_fail_argument(const char *name, const char *message);
_Noreturn void bil_fail_null(const char *name);
_Noreturn void bil_fail_range(const char *name);
_Noreturn void bil_fail_bounds(void); // an index and a count that are wrong only together
BilObject *bil_initializer_failed(const BilClass *class, BilObject *cause);
// Does nothing to an object that is not an Exception.
void bil_set_trace(BilObject *object, BilBuilder *lines, bool is_rethrown);
_Noreturn void bil_unhandled(BilObject *exception);

static inline void bil_require(const void *argument, const char *name) {
    if (!argument) bil_fail_null(name);
}

// Requires `count` items from `start` to lie within `length`.
static inline void bil_require_range(int32_t length, int32_t start, int32_t count, const char *start_name,
                                     const char *count_name) {
    if (start < 0 || start > length) bil_fail_range(start_name);
    if (count < 0 || count > length - start) bil_fail_range(count_name);
}

// subtyping.c
bool bil_is_subclass(const BilClass *class, const BilClass *super);

// objects.c
// The class of the boxes that a value of this class makes.
static inline const BilClass *bil_boxed_as(const BilClass *class) {
    return class->flags & BIL_NULLABLE ? class->element : class;
}
bool bil_can_unbox(const BilClass *class, const BilClass *wanted);
// The object for a stored value: its box, or itself if it is a reference.
BilObject *bil_load_object(const BilClass *class, Kind kind, const void *place);
int64_t bil_load_integer(Kind kind, const void *place);
const BilClass *bil_class_of(const BilObject *object);

static inline bool bil_is_string(const BilObject *object) {
    return object->class == bil_program->classes[BIL_STRING];
}

// arrays.c
void bil_check_store(const BilClass *element, const BilClass *stored);

static inline uint8_t *bil_elements(const BilArray *array) {
    return (uint8_t *)array->data + array->class->rank * sizeof(BilBound);
}

// The elements of a `string[]`.
static inline BilString **bil_strings(const BilArray *array) { return (BilString **)array->data; }

// compare.c
bool bil_same_chars(const BilString *a, const BilString *b);
int32_t bil_string_hash(const BilString *string);

// text.c
BilString *bil_string_of(const uint16_t *chars, int64_t length);
enum { BIL_INTEGER_CHARS = 20, BIL_LONGEST_UTF8 = 4 };
// Writes an integer in decimal so that it ends at `end`, and returns where it starts.
uint16_t *bil_write_decimal(int64_t value, Kind kind, uint16_t *end);
BilString *bil_decode_utf8(const char *bytes, size_t length);
// The result is on the collected heap, and a zero follows it.
char *bil_encode_string(const BilString *string, size_t *length);
// To and from C's strings, which end at their first zero. NULL gives NULL, in both directions.
BilString *bil_from_utf8(const char *text);
char *bil_to_utf8(const BilString *string);
const uint16_t *bil_to_utf16(const BilString *string);
BilString *bil_from_utf16(const uint16_t *chars);
// Returns how many bytes the code point took.
size_t bil_encode_utf8(uint32_t code_point, char *bytes);
// These read one code point and move past it. An ill-formed sequence gives U+FFFD.
uint32_t bil_next_utf8(const uint8_t **at, const uint8_t *end);
uint32_t bil_next_utf16(const uint16_t **at, const uint16_t *end);

static inline int32_t bil_length(const BilString *string) { return string ? string->length : 0; }

// output.c. A stream is the descriptor of standard output or standard error.
void bil_write(int32_t stream, const BilString *string, bool ends_line);
void bil_flush(void);
// These two ignore a failure to write, and so suit a program that is failing already.
void bil_try_flush(void);
void bil_write_error(const BilString *message);
// Ends the program with a message, keeping the output so far.
_Noreturn void bil_crash(int status, const char *message);
// After a failed read or write: waits for an event of `poll` if that will help, and says whether to try
// again.
bool bil_should_retry(int descriptor, short event);
