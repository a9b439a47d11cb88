// Standard input. It goes through stdio's buffer, so that a C function can read what the program has not. It
// is decoded a whole line at a time, so that no character is cut in two.
#include "rt/runtime.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

static struct {
    char *bytes; // of the line so far; they outlast an exception
    size_t length, capacity;
    BilString *line;  // the last whole one, with its ending
    int32_t position; // of its next character
} input;

static size_t bytes_at_hand(void) { return (size_t)(stdin->_IO_read_end - stdin->_IO_read_ptr); }

// Waits until stdio has some input, and returns false if there will be no more.
static bool wait_for_input(void) {
    while (!bytes_at_hand()) {
        bil_flush(); // a prompt must show before the program waits
        int byte = getc_unlocked(stdin);
        if (byte != EOF) {
            ungetc(byte, stdin);
        } else if (feof_unlocked(stdin)) {
            return false;
        } else {
            clearerr_unlocked(stdin);
            if (!bil_should_retry(STDIN_FILENO, POLLIN)) bil_raise(BIL_IO, "%s", strerror(errno));
        }
    }
    return true;
}

static void take_bytes(size_t count) {
    if (input.length + count > input.capacity) {
        size_t capacity = 2 * (input.length + count);
        char *larger = bil_allocate(capacity, false);
        if (input.length) memcpy(larger, input.bytes, input.length);
        input.bytes = larger;
        input.capacity = capacity;
    }
    memcpy(input.bytes + input.length, stdin->_IO_read_ptr, count);
    input.length += count;
    stdin->_IO_read_ptr += count;
}

// Returns false at the end of the input.
static bool fetch_line(void) {
    const char *newline = NULL;
    while (!newline && wait_for_input()) {
        const char *start = stdin->_IO_read_ptr;
        newline = memchr(start, '\n', bytes_at_hand());
        take_bytes(newline ? (size_t)(newline + 1 - start) : bytes_at_hand());
    }
    if (!input.length) return false;

    input.line = bil_decode_utf8(input.bytes, input.length);
    input.position = 0;
    input.length = 0;
    return true;
}

static bool has_input(void) { return input.position < bil_length(input.line) || fetch_line(); }

bool bil_has_input_at_hand(void) { return input.position < bil_length(input.line) || bytes_at_hand(); }

// Returns how many it has read, which is zero only at the end. As on .NET, this does not see what has been
// decoded already.
int32_t bil_read_input(char *bytes, int32_t capacity) {
    if (!capacity || !wait_for_input()) return 0;
    size_t count = bytes_at_hand() < (size_t)capacity ? bytes_at_hand() : (size_t)capacity;
    memcpy(bytes, stdin->_IO_read_ptr, count);
    stdin->_IO_read_ptr += count;
    return (int32_t)count;
}

int32_t bil_peek(void) { return has_input() ? input.line->chars[input.position] : -1; }

int32_t bil_read(void) { return has_input() ? input.line->chars[input.position++] : -1; }

// A line ends at "\n", "\r\n" or a lone "\r".
BilString *bil_read_line(void) {
    if (!has_input()) return NULL;
    const uint16_t *chars = input.line->chars;
    int32_t start = input.position;
    int32_t end = start;
    while (end < input.line->length && chars[end] != '\n' && chars[end] != '\r') end++;

    input.position = end;
    if (chars[input.position] == '\r') input.position++;
    if (chars[input.position] == '\n') input.position++;
    return bil_string_of(chars + start, end - start);
}

BilString *bil_read_to_end(void) {
    BilBuilder text = {0};
    while (has_input()) {
        bil_append_chars(&text, input.line->chars + input.position, input.line->length - input.position);
        input.position = input.line->length;
    }
    return bil_builder_string(&text);
}
