// The terminal, for System.Console. Every terminal is taken to understand ANSI's escape sequences, so there
// is no need for a database of them.
#include "rt/system/system.h"

#include <ctype.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <termios.h>

bool bil_is_terminal(int32_t descriptor) { return isatty(descriptor); }

// With no terminal, .NET gives the usual size of the one that TERM names, or zero.
int32_t bil_window_size(bool wants_width) {
    enum { USUAL_WIDTH = 80, USUAL_HEIGHT = 24 };
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 || ioctl(STDIN_FILENO, TIOCGWINSZ, &size) == 0)
        return wants_width ? size.ws_col : size.ws_row;

    const char *name = getenv("TERM");
    if (!name || !*name) return 0;
    return wants_width ? USUAL_WIDTH : USUAL_HEIGHT;
}

static struct {
    struct termios original;
    bool is_raw;
    bool takes_control_c; // as a key, and not as a signal
} keyboard;

// Goes back to reading whole lines, with echo.
void bil_cook_keyboard(void) {
    if (keyboard.is_raw) tcsetattr(STDIN_FILENO, TCSANOW, &keyboard.original);
    keyboard.is_raw = false;
}

static void cook_and_stop(int number) {
    bil_cook_keyboard();
    raise(number);
}

static void cook_at_end(void) {
    static bool is_arranged;
    if (is_arranged) return;
    is_arranged = true;
    atexit(bil_cook_keyboard);
    const struct sigaction action = {.sa_handler = cook_and_stop, .sa_flags = (int)SA_RESETHAND};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGQUIT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}

// Has each key arrive as it is pressed, without echo. That lasts until the program next reads a line, so
// that a game which polls the keyboard stays tidy.
static void make_keyboard_raw(void) {
    bil_flush();
    if (keyboard.is_raw || tcgetattr(STDIN_FILENO, &keyboard.original) < 0) return;
    cook_at_end();

    struct termios raw = keyboard.original;
    raw.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN | (keyboard.takes_control_c ? ISIG : 0));
    raw.c_iflag &= ~(tcflag_t)(ICRNL | IXON);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    keyboard.is_raw = tcsetattr(STDIN_FILENO, TCSANOW, &raw) == 0;
}

bool bil_takes_control_c(void) { return keyboard.takes_control_c; }

void bil_take_control_c(bool takes) {
    if (!isatty(STDIN_FILENO)) return;
    bil_cook_keyboard();
    keyboard.takes_control_c = takes;
    if (takes) make_keyboard_raw();
}

static bool byte_comes_within(int milliseconds) {
    return UNINTERRUPTED(poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, milliseconds)) > 0;
}

bool bil_key_is_available(void) {
    make_keyboard_raw();
    return byte_comes_within(0);
}

static bool read_byte(char *byte) { return UNINTERRUPTED(read(STDIN_FILENO, byte, 1)) == 1; }

// Whether these bytes start a longer character or escape sequence. The latter is ESC and one character, or
// else ESC, `[` or `O`, some digits and semicolons, and one character.
static bool is_unfinished(const char *bytes, int length) {
    if (bytes[0] != '\033') return length < __builtin_clz(~((unsigned)bytes[0] << 24));
    if (length == 1) return true;
    char last = bytes[length - 1];
    return length == 2 ? last == '[' || last == 'O' : isdigit((uint8_t)last) || last == ';' || last == '[';
}

// What one key sends, which is empty if the terminal has gone. The Escape key is an ESC that nothing follows.
BilString *bil_read_key(void) {
    enum { LONGEST = 32, MILLISECONDS_WITHIN_KEY = 20 };
    make_keyboard_raw();
    char bytes[LONGEST];
    int length = read_byte(bytes);
    while (length && length < LONGEST && is_unfinished(bytes, length)) {
        if (!byte_comes_within(MILLISECONDS_WITHIN_KEY) || !read_byte(&bytes[length])) break;
        length++;
    }
    return bil_decode_utf8(bytes, (size_t)length);
}

// Asks the terminal, which answers `ESC [ row ; column R`. Keys that were typed before the answer are lost.
// Without an answer, the position is left as it was.
void bil_cursor_position(int32_t *left, int32_t *top) {
    enum { MILLISECONDS_TO_ANSWER = 1000 };
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) return;
    make_keyboard_raw();
    bil_write(STDOUT_FILENO, bil_from_utf8("\033[6n"), false);
    bil_flush();
    while (byte_comes_within(MILLISECONDS_TO_ANSWER)) {
        const char *answer = bil_to_utf8(bil_read_key());
        if (!*answer) return;
        if (strncmp(answer, "\033[", 2) != 0 || !strchr(answer, 'R')) continue;
        char *rest = NULL;
        *top = (int32_t)strtol(answer + 2, &rest, 10) - 1;
        *left = (int32_t)strtol(rest + 1, NULL, 10) - 1;
        return;
    }
}
