// The exceptions that the runtime raises, their messages, and the end of a program that does not catch one.
#include "rt/runtime.h"

#include <stdarg.h>
#include <stdio.h>

static const struct {
    const char *class, *message;
} usual_messages[] = {
    {"System.ApplicationException", "Error in the application."},
    {"System.ArgumentException", "Value does not fall within the expected range."},
    {"System.ArgumentNullException", "Value cannot be null."},
    {"System.ArgumentOutOfRangeException", "Specified argument was out of the range of valid values."},
    {"System.ArithmeticException", "Overflow or underflow in the arithmetic operation."},
    {"System.ArrayTypeMismatchException",
     "Attempted to access an element as a type incompatible with the array."},
    {"System.Collections.Generic.KeyNotFoundException", "The given key was not present in the dictionary."},
    {"System.DivideByZeroException", "Attempted to divide by zero."},
    {"System.EntryPointNotFoundException", "Entry point was not found."},
    {"System.FormatException", "One of the identified items was in an invalid format."},
    {"System.IO.EndOfStreamException", "Attempted to read past the end of the stream."},
    {"System.IO.IOException", "I/O error occurred."},
    {"System.IndexOutOfRangeException", "Index was outside the bounds of the array."},
    {"System.InvalidCastException", "Specified cast is not valid."},
    {"System.InvalidOperationException", "Operation is not valid due to the current state of the object."},
    {"System.NotImplementedException", "The method or operation is not implemented."},
    {"System.NotSupportedException", "Specified method is not supported."},
    {"System.NullReferenceException", "Object reference not set to an instance of an object."},
    {"System.OutOfMemoryException", "Insufficient memory to continue the execution of the program."},
    {"System.OverflowException", "Arithmetic operation resulted in an overflow."},
    {"System.RankException", "Attempted to operate on an array with the incorrect number of dimensions."},
    {"System.Runtime.AmbiguousImplementationException", "Ambiguous implementation found."},
    {"System.Runtime.CompilerServices.RuntimeWrappedException",
     "An object that does not derive from System.Exception has been wrapped in a RuntimeWrappedException."},
    {"System.SystemException", "System error."},
    {"System.TimeoutException", "The operation has timed out."},
    {"System.TypeLoadException", "Failure has occurred while loading a type."},
    {"System.UnauthorizedAccessException", "Attempted to perform an unauthorized operation."},
};

static const char *usual_message(const BilClass *class) {
    for (; class; class = class->super)
        for (size_t i = 0; i < sizeof usual_messages / sizeof *usual_messages; i++)
            if (!strcmp(class->name, usual_messages[i].class)) return usual_messages[i].message;
    return NULL;
}

static BilString *sentence_about(const char *start, const BilClass *class, const char *end) {
    BilBuilder text = {0};
    bil_append_utf8(&text, start);
    bil_append_utf8(&text, class->name);
    bil_append_utf8(&text, end);
    return bil_builder_string(&text);
}

BilString *bil_exception_message(const BilException *exception) {
    if (exception->message) return exception->message;
    const char *usual = usual_message(exception->class);
    return usual ? bil_from_utf8(usual)
                 : sentence_about("Exception of type '", exception->class, "' was thrown.");
}

void bil_throw(BilObject *exception) {
    if (!exception) bil_fail(BIL_NULL_REFERENCE);
    bil_program->throw(bil_program, exception);
    __builtin_unreachable();
}

static BilException out_of_memory; // there may be no room for a new one

void bil_fail(BilClassName name) {
    const BilClass *class = bil_program->classes[name];
    if (name == BIL_OUT_OF_MEMORY) out_of_memory.class = class;
    bil_throw(name == BIL_OUT_OF_MEMORY ? (BilObject *)&out_of_memory : bil_new_object(class));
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
    BilException *exception = (BilException *)bil_new_object(bil_program->classes[name]);
    exception->message = bil_from_utf8(message);
    bil_throw((BilObject *)exception);
}

void bil_fail_cast(const BilClass *from, const BilClass *to) {
    bil_raise(BIL_INVALID_CAST, "Unable to cast object of type '%s' to type '%s'.", from->name, to->name);
}

static _Noreturn void fail_argument(BilClassName class, const char *name) {
    bil_raise(class, "%s (Parameter '%s')", usual_message(bil_program->classes[class]), name);
}

void bil_fail_range(const char *name) { fail_argument(BIL_ARGUMENT_RANGE, name); }

void bil_fail_null(const char *name) { fail_argument(BIL_ARGUMENT_NULL, name); }

static bool is_exception(const BilObject *object) {
    return bil_is_subclass(object->class, bil_program->classes[BIL_EXCEPTION]);
}

BilObject *bil_initializer_failed(const BilClass *class, BilObject *cause) {
    BilException *exception = (BilException *)bil_new_object(bil_program->classes[BIL_TYPE_INITIALIZATION]);
    exception->message = sentence_about("The type initializer for '", class, "' threw an exception.");
    exception->inner = is_exception(cause) ? (BilException *)cause : NULL;
    return (BilObject *)exception;
}

void bil_set_trace(BilObject *object, BilBuilder *lines, bool is_rethrown) {
    BilException *exception = (BilException *)object;
    if (!is_exception(object) || exception == &out_of_memory) return;
    if (is_rethrown && exception->trace)
        bil_builder_splice(bil_builder_splice(lines, 0, 0, bil_from_utf8("\n")), 0, 0, exception->trace);
    lines->length -= lines->length > 0; // the last newline
    exception->trace = lines->length ? bil_builder_string(lines) : NULL;
}

static void describe(BilBuilder *text, BilException *exception) {
    bil_append_utf8(text, exception->class->name);
    const BilString *message = bil_program->message_of(bil_program, (BilObject *)exception);
    if (bil_length(message)) bil_append_utf8(text, ": ");
    bil_append(text, message);
    if (exception->inner) {
        bil_append_utf8(text, "\n ---> ");
        describe(text, exception->inner);
        bil_append_utf8(text, "\n   --- End of inner exception stack trace ---");
    }
    if (exception->trace) bil_append(bil_append_repeated(text, '\n', 1), exception->trace);
}

BilString *bil_exception_string(BilException *exception) {
    BilBuilder text = {0};
    describe(&text, exception);
    return bil_builder_string(&text);
}

void bil_unhandled(BilObject *exception) {
    static const BilClass *first; // set if describing one exception has thrown another
    if (exception == (BilObject *)&out_of_memory)
        bil_crash(BIL_STATUS_CRASHED, "Unhandled exception. System.OutOfMemoryException: Out of memory.\n");
    bool is_described = !first && is_exception(exception);
    if (!first) first = exception->class;
    BilBuilder text = {0};
    bil_append_utf8(&text, "Unhandled exception. ");
    if (is_described)
        describe(&text, (BilException *)exception);
    else
        bil_append_utf8(&text, first->name);
    bil_crash(BIL_STATUS_CRASHED, bil_to_utf8(bil_builder_string(bil_append_repeated(&text, '\n', 1))));
}
