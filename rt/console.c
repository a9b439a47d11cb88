// The standard streams. They go through stdio, so that output keeps its order with that of C functions.
#include "rt/runtime.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static _Noreturn void fail_output(void) {
    char message[128];
    snprintf(message, sizeof message, "Unhandled exception. System.IO.IOException: standard output: %s\n",
             strerror(errno));
    bil_crash(BIL_STATUS_CRASHED, message);
}

void bil_flush(void) {
    if (fflush_unlocked(stdout) || ferror_unlocked(stdout)) fail_output();
}

static void write_bytes(int32_t stream, const char *bytes, size_t length) {
    if (stream == STDERR_FILENO) {
        bil_flush();
        fwrite_unlocked(bytes, 1, length, stderr);
    } else if (fwrite_unlocked(bytes, 1, length, stdout) < length) {
        fail_output();
    }
}

static void write_chars(int32_t stream, const uint16_t *at, const uint16_t *end, bool ends_line) {
    static uint16_t waiting[STDERR_FILENO + 1]; // the first half of a pair, from the end of the last write
    char bytes[512];
    size_t length = 0;
    if (waiting[stream] && (at < end || ends_line)) {
        const uint16_t pair[] = {waiting[stream], at < end ? *at : 0}, *next = pair;
        length = bil_encode_utf8(bil_next_utf16(&next, pair + 2), bytes);
        at += next - pair - 1;
        waiting[stream] = 0;
    }
    if (at < end && !ends_line && (end[-1] & 0xfc00) == 0xd800) waiting[stream] = *--end;
    while (at < end) {
        if (*at < 0x80)
            bytes[length++] = (char)*at++;
        else
            length += bil_encode_utf8(bil_next_utf16(&at, end), bytes + length);
        if (length > sizeof bytes - 8) {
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

// Makes no string, so that a program that prints only integers never starts the collector.
void bil_write_integer(int32_t stream, int64_t value, bool ends_line) {
    uint16_t digits[BIL_INTEGER_CHARS], *end = digits + BIL_INTEGER_CHARS;
    write_chars(stream, bil_write_decimal(value, KIND_I64, end), end, ends_line);
}

// The input that has been decoded, a line at a time, but not yet read.
static BilString *input;
static int32_t input_position;

int32_t bil_peek(void) {
    static char *line;
    static size_t capacity;
    if (input_position == bil_length(input)) {
        // A prompt must show before the program waits, but input that is at hand needs no wait.
        if (stdin->_IO_read_ptr == stdin->_IO_read_end) bil_flush();
        ssize_t length = getline(&line, &capacity, stdin);
        if (length <= 0) return -1;
        input = bil_decode_utf8(line, (size_t)length);
        input_position = 0;
    }
    return input->chars[input_position];
}

int32_t bil_read(void) {
    int32_t character = bil_peek();
    input_position += character >= 0;
    return character;
}

BilString *bil_read_line(void) {
    if (bil_peek() < 0) return NULL;
    int32_t start = input_position, end = start;
    while (end < input->length && input->chars[end] != '\n' && input->chars[end] != '\r') end++;
    input_position =
        end + (end < input->length) + (input->chars[end] == '\r' && input->chars[end + 1] == '\n');
    return bil_string_of(input->chars + start, end - start);
}

BilString *bil_read_to_end(void) {
    BilBuilder text = {0};
    for (; bil_peek() >= 0; input_position = input->length)
        bil_append_chars(&text, input->chars + input_position, input->length - input_position);
    return bil_builder_string(&text);
}
