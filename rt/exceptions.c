// The exceptions that the runtime raises, their messages, and the end of a program that does not catch one.
#include "rt/runtime.h"

#include <stdarg.h>
#include <stdio.h>

// What an exception says if it was made without a message, in .NET's words.
static const struct {
    const char *class, *message;
} usual_messages[] = {
    {"System.ArgumentException", "Value does not fall within the expected range."},
    {"System.ArgumentNullException", "Value cannot be null."},
    {"System.ArgumentOutOfRangeException", "Specified argument was out of the range of valid values."},
    {"System.ArithmeticException", "Overflow or underflow in the arithmetic operation."},
    {"System.ArrayTypeMismatchException",
     "Attempted to access an element as a type incompatible with the array."},
    {"System.Collections.Generic.KeyNotFoundException", "The given key was not present in the dictionary."},
    {"System.DivideByZeroException", "Attempted to divide by zero."},
    {"System.EntryPointNotFoundException", "Entry point was not found."},
    {"System.FieldAccessException", "Attempted to access a field that is not accessible by the caller."},
    {"System.FormatException", "One of the identified items was in an invalid format."},
    {"System.IO.EndOfStreamException", "Attempted to read past the end of the stream."},
    {"System.IndexOutOfRangeException", "Index was outside the bounds of the array."},
    {"System.InvalidCastException", "Specified cast is not valid."},
    {"System.InvalidOperationException", "Operation is not valid due to the current state of the object."},
    {"System.InvalidProgramException", "Common Language Runtime detected an invalid program."},
    {"System.MemberAccessException", "Cannot access member."},
    {"System.MethodAccessException", "Attempt to access the method failed."},
    {"System.MissingFieldException", "Attempted to access a non-existing field."},
    {"System.MissingMemberException", "Attempted to access a missing member."},
    {"System.MissingMethodException", "Attempted to access a missing method."},
    {"System.NotFiniteNumberException", "Number encountered was not a finite quantity."},
    {"System.NotImplementedException", "The method or operation is not implemented."},
    {"System.NotSupportedException", "Specified method is not supported."},
    {"System.NullReferenceException", "Object reference not set to an instance of an object."},
    {"System.ObjectDisposedException", "Cannot access a disposed object."},
    {"System.OperationCanceledException", "The operation was canceled."},
    {"System.OutOfMemoryException", "Insufficient memory to continue the execution of the program."},
    {"System.OverflowException", "Arithmetic operation resulted in an overflow."},
    {"System.RankException", "Attempted to operate on an array with the incorrect number of dimensions."},
    {"System.Runtime.AmbiguousImplementationException", "Ambiguous implementation found."},
    {"System.Runtime.CompilerServices.RuntimeWrappedException",
     "An object that does not derive from System.Exception has been wrapped in a RuntimeWrappedException."},
    {"System.Security.SecurityException", "Security error."},
    {"System.Security.VerificationException", "Operation could destabilize the runtime."},
    {"System.StackOverflowException", "Operation caused a stack overflow."},
    {"System.TimeoutException", "The operation has timed out."},
    {"System.TypeLoadException", "Failure has occurred while loading a type."},
    {"System.UnauthorizedAccessException", "Attempted to perform an unauthorized operation."},
};

// That of the class, or else of its nearest ancestor that has one.
static const char *usual_message(const BilClass *class) {
    for (; class; class = class->super)
        for (size_t i = 0; i < sizeof usual_messages / sizeof *usual_messages; i++)
            if (!strcmp(class->name, usual_messages[i].class)) return usual_messages[i].message;
    return NULL;
}

static BilString *sentence(const char *start, const BilString *middle, const char *end) {
    BilBuilder text = {0};
    bil_append_utf8(&text, start);
    bil_append(&text, middle);
    bil_append_utf8(&text, end);
    return bil_builder_string(&text);
}

BilString *bil_exception_message(const BilException *exception) {
    if (exception->message) return exception->message;
    const char *usual = usual_message(exception->class);
    if (usual) return bil_from_utf8(usual);
    return sentence("Exception of type '", bil_from_utf8(exception->class->name), "' was thrown.");
}

static BilException *new_exception(BilClassName name, BilString *message) {
    BilException *exception = (BilException *)bil_new_object(bil_program->classes[name]);
    exception->message = message;
    return exception;
}

void bil_throw(BilObject *exception) {
    if (!exception) bil_fail(BIL_NULL_REFERENCE);
    bil_program->throw(bil_program, exception);
    __builtin_unreachable();
}

// There may be no room for a new one. .NET's own class has more fields than the runtime knows of.
enum { LARGEST_EXCEPTION = 256 };
static union {
    BilException exception;
    uint8_t room[LARGEST_EXCEPTION];
} out_of_memory;

void bil_fail(BilClassName name) {
    if (name != BIL_OUT_OF_MEMORY) bil_throw((BilObject *)new_exception(name, NULL));
    out_of_memory.exception.class = bil_program->classes[name];
    bil_throw((BilObject *)&out_of_memory);
}

void bil_raise(BilClassName name, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);

    char *message = bil_allocate(size, false);
    va_start(arguments, format);
    vsnprintf(message, size, format, arguments);
    va_end(arguments);
    bil_throw((BilObject *)new_exception(name, bil_from_utf8(message)));
}

void bil_raise_quoting(BilClassName name, const char *start, const BilString *text, const char *end) {
    bil_throw((BilObject *)new_exception(name, sentence(start, text, end)));
}

// .NET leaves out the classes that one is nested in, though not those of its type arguments.
static const char *innermost(const char *name) {
    const char *plus = memrchr(name, '+', strcspn(name, "["));
    return plus ? plus + 1 : name;
}

void bil_fail_cast_to(const BilClass *from, const char *to) {
    bil_raise(BIL_INVALID_CAST, "Unable to cast object of type '%s' to type '%s'.", innermost(from->name),
              innermost(to));
}

void bil_fail_cast(const BilClass *from, const BilClass *to) { bil_fail_cast_to(from, to->name); }

static _Noreturn void blame_parameter(BilClassName class, const char *name, const char *message) {
    BilArgumentException *exception = (BilArgumentException *)new_exception(class, bil_from_utf8(message));
    exception->parameter = bil_from_utf8(name);
    bil_throw((BilObject *)exception);
}

void bil_fail_argument(const char *name, const char *message) {
    blame_parameter(BIL_ARGUMENT, name, message);
}

void bil_fail_range(const char *name) { blame_parameter(BIL_ARGUMENT_RANGE, name, NULL); }

void bil_fail_null(const char *name) { blame_parameter(BIL_ARGUMENT_NULL, name, NULL); }

void bil_fail_bounds(void) {
    bil_fail_argument(NULL, "Offset and length were out of bounds for the array or count is greater than the "
                            "number of elements from index to the end of the source collection.");
}

// IL can throw any object.
static bool is_exception(const BilObject *object) {
    return bil_is_subclass(object->class, bil_program->classes[BIL_EXCEPTION]);
}

BilObject *bil_initializer_failed(const BilClass *class, BilObject *cause) {
    size_t length = class->definition ? strcspn(class->name, "[") : strlen(class->name); // without arguments
    BilString *name = bil_decode_utf8(class->name, length);
    BilString *message = sentence("The type initializer for '", name, "' threw an exception.");
    BilException *exception = new_exception(BIL_TYPE_INITIALIZATION, message);
    exception->inner = is_exception(cause) ? (BilException *)cause : NULL;
    return (BilObject *)exception;
}

// After `rethrow`, the new lines follow those that the exception has already.
void bil_set_trace(BilObject *object, BilBuilder *lines, bool is_rethrown) {
    BilException *exception = (BilException *)object;
    if (!is_exception(object) || exception == &out_of_memory.exception) return;
    if (is_rethrown && exception->trace)
        bil_builder_splice(lines, 0, 0, sentence("", exception->trace, "\n"));
    if (lines->length) lines->length--; // the last newline
    exception->trace = lines->length ? bil_builder_string(lines) : NULL;
}

static void describe(BilBuilder *text, BilException *exception) {
    const BilString *message = bil_program->message_of(bil_program, (BilObject *)exception);
    bil_append_utf8(text, exception->class->name);
    if (bil_length(message)) {
        bil_append_utf8(text, ": ");
        bil_append(text, message);
    }
    if (exception->inner) {
        bil_append_utf8(text, "\n ---> ");
        describe(text, exception->inner);
        bil_append_utf8(text, "\n   --- End of inner exception stack trace ---");
    }
    if (exception->trace) {
        bil_append_char(text, '\n');
        bil_append(text, exception->trace);
    }
}

BilString *bil_exception_string(BilException *exception) {
    BilBuilder text = {0};
    describe(&text, exception);
    return bil_builder_string(&text);
}

void bil_fail_fast(const BilString *message) {
    bil_try_flush();
    bil_write_error(message);
    bil_crash(BIL_STATUS_CRASHED, "\n");
}

// Describing an exception runs the program's `Message`, which may throw another and so come back here. Then
// the first is only named.
void bil_unhandled(BilObject *exception) {
    static const BilClass *first;
    if (exception == (BilObject *)&out_of_memory)
        bil_crash(BIL_STATUS_CRASHED, "Unhandled exception. System.OutOfMemoryException: Out of memory.\n");
    bool can_describe = !first && is_exception(exception);
    if (!first) first = exception->class;

    BilBuilder text = {0};
    bil_append_utf8(&text, "Unhandled exception. ");
    if (can_describe)
        describe(&text, (BilException *)exception);
    else
        bil_append_utf8(&text, first->name);
    bil_append_char(&text, '\n');

    bil_try_flush();
    bil_write_error(bil_builder_string(&text));
    bil_crash(BIL_STATUS_CRASHED, "");
}
