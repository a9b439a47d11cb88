// The command line.
#include "core/guess.h"
#include "driver/driver.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] =
    "Usage: bilcc [OPTION...] FILE... [-- ARGUMENT...]\n"
    "Verify BIL or IL text and compile it to a native executable.\n"
    "\n"
    "  -o FILE             write the output here, or '-' for standard output\n"
    "  -std=LEVEL          bil, bil-liberal, or il (the default)\n"
    "  -O0 -O1 -O2 -O3     how hard to optimise; -O2 by default\n"
    "  -march=CPU          the CPU to compile for; this one by default\n"
    "  -g                  add debug information, and lines to stack traces\n"
    "  -c, -S              write an object, or assembly; IR with -S -emit-llvm\n"
    "  -emit-il            write standard IL that ilasm assembles\n"
    "  --check             only verify; --dump-types lists the operand stacks\n"
    "  --run               compile and run\n"
    "  --interpret         verify and run in the reference interpreter;\n"
    "                      --no-confinement lets pointers dangle there\n"
    "  -lNAME -LDIR FILE.o link with C code\n"
    "  -static             link with no shared libraries\n"
    "  -fdiagnostics-color=auto|always|never   -fdiagnostics-format=text|json\n"
    "  --explain TAG       describe the rule that an error names, or 'list' all\n"
    "  --help, --version\n"
    "\n"
    "Status: 1 refused, 2 wrong usage, 70 interpreter stuck, 134 unhandled exception.\n";

static const char *const mode_flags[] = {[MODE_OBJECT] = "-c", "-S", "-emit-il", "--check", "--run",
                                         "--interpret"};

typedef struct {
    Options options;
    char **next; // the rest of the arguments
    bool emits_llvm;
} Reader;

PRINTF_LIKE(2) static _Noreturn void fail_usage(Reader *reader, const char *format, ...) {
    Text message = {.arena = reader->options.arena}, shown = message;
    va_list arguments;
    va_start(arguments, format);
    text_vprint(&message, format, arguments);
    va_end(arguments);
    append_printable(&shown, message.bytes, message.length);
    fprintf(stderr, "bilcc: error: %s\nTry 'bilcc --help'.\n", shown.bytes);
    exit(STATUS_USAGE);
}

static _Noreturn void answer(const char *text) {
    if (fputs(text, stdout) >= 0 && !fflush(stdout)) exit(0);
    perror("bilcc: error: cannot write to standard output");
    exit(STATUS_REFUSED);
}

static const char *after(const char *argument, const char *prefix) {
    return strncmp(argument, prefix, strlen(prefix)) ? NULL : argument + strlen(prefix);
}

// The value of an option such as -o, attached or in the next argument. Returns NULL for any other option.
static const char *value_of(Reader *reader, const char *argument, const char *option) {
    const char *value = after(argument, option);
    if (!value || *value) return value && option[1] == '-' ? after(value, "=") : value;
    if (!*reader->next || !**reader->next) fail_usage(reader, "'%s' needs a value", option);
    return *reader->next++;
}

static int choose(Reader *reader, const char *argument, const char *const *choices, int count) {
    const char *value = strchr(argument, '=') + 1;
    Text all = {.arena = reader->options.arena};
    for (int i = 0; i < count; i++) {
        if (!strcmp(value, choices[i])) return i;
        text_print(&all, "%s'%s'", !i ? "" : i < count - 1 ? ", " : " or ", choices[i]);
    }
    fail_usage(reader, "'%.*s' takes %s, not '%s'", (int)(value - argument), argument, all.bytes, value);
}
#define CHOOSE(reader, argument, ...) \
    choose(reader, argument, (const char *[]){__VA_ARGS__}, COUNT_OF(((const char *[]){__VA_ARGS__})))

static bool terminal_has_color(void) {
    const char *forbidden = getenv("NO_COLOR"), *terminal = getenv("TERM");
    return !(forbidden && *forbidden) && !(terminal && !strcmp(terminal, "dumb")) && isatty(STDERR_FILENO);
}

static bool read_color(Reader *reader, const char *argument) {
    enum { NEVER, ALWAYS, AUTO } choice = CHOOSE(reader, argument, "never", "always", "auto");
    return choice == AUTO ? terminal_has_color() : choice == ALWAYS;
}

static _Noreturn void explain(Reader *reader, const char *tag) {
    Text text = {.arena = reader->options.arena};
    if (explain_tag(tag, &text)) answer(text.bytes);
    for (Tag known = 0; known < TAG_COUNT; known++) text_print(&text, "%s\n", tag_name(known));
    if (!strcmp(tag, "list")) answer(text.bytes);
    Guess guess = {.misspelt = tag};
    for (Tag known = 0; known < TAG_COUNT; known++) guess_consider(&guess, tag_name(known));
    fail_usage(reader, "there is no tag '%s'%s", tag, guess_text(text.arena, &guess));
}

static _Noreturn void fail_unknown(Reader *reader, const char *argument) {
    // clang-format off
    static const char *const others[] = {
        "-emit-llvm", "-static", "--no-confinement", "--dump-types", "--explain", "--help", "--version", "-O2",
        "-std=il", "-std=bil", "-std=bil-liberal", "-march=native",
        "-fdiagnostics-color=always", "-fdiagnostics-color=never", "-fdiagnostics-format=json"};
    // clang-format on
    Guess guess = {.misspelt = argument};
    for (size_t i = 0; i < COUNT_OF(others); i++) guess_consider(&guess, others[i]);
    for (Mode mode = MODE_IL; mode <= MODE_INTERPRET; mode++) guess_consider(&guess, mode_flags[mode]);
    fail_usage(reader, "unknown option '%s'%s", argument, guess_text(reader->options.arena, &guess));
}

static bool read_mode(Reader *reader, const char *argument) {
    Options *options = &reader->options;
    for (Mode mode = MODE_OBJECT; mode <= MODE_INTERPRET; mode++) {
        if (strcmp(argument, mode_flags[mode]) != 0) continue;
        if (options->mode && options->mode != mode)
            fail_usage(reader, "'%s' cannot be used with '%s'", argument, mode_flags[options->mode]);
        options->mode = mode;
        return true;
    }
    return false;
}

static bool read_flag(Reader *reader, const char *argument) {
    Options *options = &reader->options;
    const struct {
        const char *name;
        bool *flag;
    } flags[] = {{"-g", &options->lower.has_debug_info},  {"-static", &options->is_static},
                 {"-emit-llvm", &reader->emits_llvm},     {"--no-confinement", &options->is_unconfined},
                 {"--dump-types", &options->dumps_types}, {"-fdiagnostics-color", &options->has_color}};
    for (size_t i = 0; i < COUNT_OF(flags); i++)
        if (!strcmp(argument, flags[i].name)) return *flags[i].flag = true;
    return false;
}

static bool read_valued(Reader *reader, const char *argument) {
    Options *options = &reader->options;
    const char *output = value_of(reader, argument, "-o"), *library = value_of(reader, argument, "-l");
    const char *directory = value_of(reader, argument, "-L"), *tag = value_of(reader, argument, "--explain");
    if (tag) explain(reader, tag);
    if (output) options->output = output;
    if (library) PUSH(options->arena, options->link_inputs, arena_print(options->arena, "-l%s", library));
    if (directory) PUSH(options->arena, options->library_directories, directory);
    return output || library || directory;
}

static void read_option(Reader *reader, const char *argument) {
    Options *options = &reader->options;
    const char *cpu = after(argument, "-march="), *level = after(argument, "-O");
    if (!strcmp(argument, "--help") || !strcmp(argument, "-h")) answer(help);
    if (!strcmp(argument, "--version"))
        answer(arena_print(options->arena, "bilcc %s (LLVM %s)\n", BILCC_VERSION, llvm_version()));
    if (level && *level >= '0' && *level <= '3' && !level[1])
        options->lower.optimization = (unsigned)(*level - '0');
    else if (cpu && *cpu)
        options->lower.cpu = strcmp(cpu, "native") ? cpu : NULL;
    else if (after(argument, "-std="))
        options->level = (Level)CHOOSE(reader, argument, "bil", "bil-liberal", "il");
    else if (after(argument, "-fdiagnostics-format="))
        options->reports_json = CHOOSE(reader, argument, "text", "json");
    else if (after(argument, "-fdiagnostics-color="))
        options->has_color = read_color(reader, argument);
    else if (!read_mode(reader, argument) && !read_flag(reader, argument) && !read_valued(reader, argument))
        fail_unknown(reader, argument);
}

static bool is_link_input(const char *path) {
    const char *extension = strrchr(path, '.');
    return extension && (!strcmp(extension, ".o") || !strcmp(extension, ".a") || !strcmp(extension, ".so"));
}

static void check_combination(Reader *reader) {
    Options *options = &reader->options;
    Mode mode = options->mode;
    if (!options->sources.count) fail_usage(reader, "no input files");
    if (reader->emits_llvm && mode != MODE_ASSEMBLY) fail_usage(reader, "'-emit-llvm' needs '-S'");
    if (options->is_unconfined && mode != MODE_INTERPRET)
        fail_usage(reader, "'--no-confinement' needs '--interpret': compiled code would be unsafe");
    if (options->dumps_types && mode != MODE_CHECK) fail_usage(reader, "'--dump-types' needs '--check'");
    if (options->output && mode >= MODE_CHECK)
        fail_usage(reader, "'%s' writes no file, so it cannot be used with '-o'", mode_flags[mode]);
    if (options->program_arguments.count > 1 && mode < MODE_RUN)
        fail_usage(reader, "arguments after '--' need '--run' or '--interpret'");
    if (options->lower.cpu && !is_known_cpu(options->lower.cpu))
        fail_usage(reader, "'%s' is not an x86-64 CPU that LLVM knows; try 'native', 'x86-64' or 'x86-64-v3'",
                   options->lower.cpu);
    options->lower.emit = reader->emits_llvm      ? EMIT_LLVM
                          : mode == MODE_ASSEMBLY ? EMIT_ASSEMBLY
                                                  : EMIT_OBJECT;
    options->program_arguments.items[0] = options->sources.items[0];
}

Options parse_options(Arena *arena, int argc, char **argv) {
    Reader reader = {.options = {.arena = arena,
                                 .level = LEVEL_IL,
                                 .lower.optimization = 2,
                                 .has_color = terminal_has_color()},
                     .next = argv + (argc > 0)};
    Options *options = &reader.options;
    PUSH(arena, options->program_arguments, NULL);
    while (*reader.next && strcmp(*reader.next, "--") != 0) {
        const char *argument = *reader.next++;
        if (argument[0] == '-' && argument[1])
            read_option(&reader, argument);
        else if (is_link_input(argument))
            PUSH(arena, options->link_inputs, argument);
        else
            PUSH(arena, options->sources, argument);
    }
    for (char **rest = reader.next + (*reader.next != NULL); *rest; rest++)
        PUSH(arena, options->program_arguments, *rest);
    check_combination(&reader);
    return *options;
}
