// Standard output and standard error.
//
// Output waits in stdio's own buffer, so that it keeps its order with that of C functions. But when a
// non-blocking pipe is full, stdio gives up and throws its buffer away, and any process that shares a pipe
// can make it non-blocking at any time. So this file empties the buffer itself, and never lets stdio find it
// full. It uses the members of glibc's FILE that `putc_unlocked` has made part of the ABI.
#include "rt/chars.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

bool bil_should_retry(int descriptor, short event) {
    if (errno == EAGAIN) return poll(&(struct pollfd){descriptor, event, 0}, 1, -1) >= 0 || errno == EINTR;
    return errno == EINTR;
}

// These return false on an error, which is then in errno. A signal handler may call them.
static bool write_all(int descriptor, const char *bytes, size_t length) {
    while (length) {
        ssize_t written = write(descriptor, bytes, length);
        if (written >= 0) {
            bytes += written;
            length -= (size_t)written;
        } else if (!bil_should_retry(descriptor, POLLOUT)) {
            return false;
        }
    }
    return true;
}

static bool drain(FILE *file, int descriptor) {
    size_t length = (size_t)(file->_IO_write_ptr - file->_IO_write_base);
    file->_IO_write_ptr = file->_IO_write_base;
    return write_all(descriptor, file->_IO_write_base, length);
}

void bil_try_flush(void) { drain(stdout, STDOUT_FILENO); }

// There is nowhere to report that standard error has failed.
static void write_error(const char *bytes, size_t length) {
    drain(stderr, STDERR_FILENO);
    write_all(STDERR_FILENO, bytes, length);
}

void bil_write_error(const BilString *message) {
    size_t length = 0;
    const char *bytes = bil_encode_string(message, &length);
    write_error(bytes, length);
}

void bil_crash(int status, const char *message) {
    bil_try_flush();
    write_error(message, strlen(message));
    _exit(status);
}

static _Noreturn void fail_output(void) {
    char message[128];
    snprintf(message, sizeof message, "Unhandled exception. System.IO.IOException: standard output: %s\n",
             strerror(errno));
    bil_crash(BIL_STATUS_CRASHED, message);
}

void bil_flush(void) {
    if (!drain(stdout, STDOUT_FILENO) || ferror_unlocked(stdout)) fail_output();
}

// A stream that is unbuffered, or buffered by line as a terminal's is, never has room.
static bool has_room(size_t length) {
    return stdout->_IO_write_end - stdout->_IO_write_ptr >= (ptrdiff_t)length;
}

static void write_output(const char *bytes, size_t length) {
    if (!has_room(length)) {
        bil_flush();
        __overflow(stdout, EOF); // with nothing to write, this only makes the buffer ready
    }
    if (has_room(length))
        stdout->_IO_write_ptr = mempcpy(stdout->_IO_write_ptr, bytes, length);
    else if (!write_all(STDOUT_FILENO, bytes, length))
        fail_output();
}

static void write_bytes(int32_t stream, const char *bytes, size_t length) {
    if (!length) return;
    if (stream == STDOUT_FILENO) {
        write_output(bytes, length);
    } else {
        bil_flush();
        write_error(bytes, length);
    }
}

void bil_write_output(int32_t stream, const char *bytes, int32_t count) {
    write_bytes(stream, bytes, (size_t)count);
}

// A surrogate pair may be written in two halves. The first waits here for the second, by stream.
static uint16_t waiting_half[STDERR_FILENO + 1];

// Writes the half that was waiting, and returns how many of these characters went with it.
static int write_waiting_half(int32_t stream, const uint16_t *at, const uint16_t *end) {
    const uint16_t pair[] = {waiting_half[stream], at < end ? *at : 0};
    const uint16_t *next = pair;
    uint32_t code_point = bil_next_utf16(&next, pair + 2);
    waiting_half[stream] = 0;

    char bytes[BIL_LONGEST_UTF8];
    write_bytes(stream, bytes, bil_encode_utf8(code_point, bytes));
    return next == pair + 2;
}

static void write_chars(int32_t stream, const uint16_t *at, const uint16_t *end, bool ends_line) {
    if (waiting_half[stream] && (at < end || ends_line)) at += write_waiting_half(stream, at, end);
    if (at < end && !ends_line && is_high_surrogate(end[-1])) waiting_half[stream] = *--end;

    enum { BATCH = 512 };
    char bytes[BATCH + BIL_LONGEST_UTF8];
    size_t length = 0;
    while (at < end) {
        if (is_ascii(*at))
            bytes[length++] = (char)*at++;
        else
            length += bil_encode_utf8(bil_next_utf16(&at, end), bytes + length);
        if (length >= BATCH) {
            write_bytes(stream, bytes, length);
            length = 0;
        }
    }
    if (ends_line) bytes[length++] = '\n';
    write_bytes(stream, bytes, length);
}

void bil_write(int32_t stream, const BilString *string, bool ends_line) {
    static const BilString empty;
    if (!string) string = &empty;
    write_chars(stream, string->chars, string->chars + string->length, ends_line);
}

void bil_write_char(int32_t stream, uint16_t character, bool ends_line) {
    write_chars(stream, &character, &character + 1, ends_line);
}

void bil_write_part(int32_t stream, const BilString *buffer, int32_t index, int32_t count, bool ends_line) {
    bil_require(buffer, "buffer");
    if (index < 0) bil_fail_range("index");
    if (count < 0) bil_fail_range("count");
    if (count > buffer->length - index) bil_fail_bounds();
    write_chars(stream, buffer->chars + index, buffer->chars + index + count, ends_line);
}

void bil_write_span(int32_t stream, const uint16_t *chars, int32_t count, bool ends_line) {
    write_chars(stream, chars, chars + count, ends_line);
}

// Makes no string, so that a program that prints only integers never starts the collector.
void bil_write_integer(int32_t stream, int64_t value, bool ends_line) {
    uint16_t digits[BIL_INTEGER_CHARS];
    uint16_t *end = digits + BIL_INTEGER_CHARS;
    write_chars(stream, bil_write_decimal(value, KIND_I64, end), end, ends_line);
}
