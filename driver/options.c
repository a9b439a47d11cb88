// The command line.
#include "core/guess.h"
#include "driver/driver.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char help[] =
    "Usage: bilcc [OPTION...] FILE... [-- ARGUMENT...]\n"
    "Verify BIL, IL text or a .NET assembly, and compile it to a native executable.\n"
    "  -o FILE             write the output here, or '-' for standard output\n"
    "  -std=LEVEL          bil, bil-liberal, or il (the default)\n"
    "  --library=NAME      builtin, or dotnet: the default if an input is an assembly\n"
    "  --framework=FOLDER  where .NET is, if not at DOTNET_ROOT or on PATH\n"
    "  --trust=NAME,...    let these assemblies, or 'all', use unsafe code\n"
    "  -O0 -O1 -O2 -O3     how hard to optimise; -O2 by default\n"
    "  -march=CPU          the CPU to compile for; this one by default\n"
    "  -g                  add debug information, and lines to stack traces\n"
    "  -c, -S              write an object, or assembly; IR with -S -emit-llvm\n"
    "  -emit-il            write standard IL that ilasm assembles\n"
    "  --check             only verify; --dump-types lists the operand stacks\n"
    "  --run               compile and run\n"
    "  --interpret         verify and run in the reference interpreter;\n"
    "                      --no-confinement lets pointers dangle there\n"
    "  --why=CLASS::METHOD print the calls that bring a method into the program\n"
    "  -lNAME -LDIR FILE.o link with C code; -static uses no shared libraries\n"
    "  -fdiagnostics-color=auto|always|never   -fdiagnostics-format=text|json\n"
    "  --explain TAG       describe the rule that an error names, or 'list' all\n"
    "  --help, --version\n"
    "Status: 1 refused, 2 wrong usage, 70 interpreter stuck, 134 unhandled exception.\n";

typedef struct {
    Options options;
    char **next; // the rest of the arguments
    bool emits_llvm;
} Reader;

PRINTF_LIKE(2) static _Noreturn void fail_usage(Reader *reader, const char *format, ...) {
    Text message = {.arena = reader->options.arena};
    Text shown = {.arena = reader->options.arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprint(&message, format, arguments);
    va_end(arguments);
    append_printable(&shown, message.bytes, message.length);
    fprintf(stderr, "bilcc: error: %s\nTry 'bilcc --help'.\n", shown.bytes);
    exit(STATUS_USAGE);
}

static _Noreturn void answer(const char *text) {
    if (write_all(STDOUT_FILENO, text, strlen(text))) exit(0);
    perror("bilcc: error: cannot write to standard output");
    exit(STATUS_REFUSED);
}

static const char *after(const char *argument, const char *prefix) {
    return strncmp(argument, prefix, strlen(prefix)) ? NULL : argument + strlen(prefix);
}

// The value of an option: attached, as in -oFILE and --explain=TAG, or else the next argument. Returns NULL
// for any other option.
static const char *value_of(Reader *reader, const char *argument, const char *option) {
    const char *rest = after(argument, option);
    if (!rest) return NULL;
    bool is_long = option[1] == '-';
    if (*rest) return is_long ? after(rest, "=") : rest;
    if (!*reader->next || !**reader->next) fail_usage(reader, "'%s' needs a value", option);
    return *reader->next++;
}

// One of the values of an option such as -std=. A list of them ends with a null word.
typedef struct {
    const char *word;
    int meaning;
} Choice;

static int choose(Reader *reader, const char *argument, const Choice *choices) {
    const char *value = strchr(argument, '=') + 1;
    Text all = {.arena = reader->options.arena};
    for (const Choice *choice = choices; choice->word; choice++) {
        if (!strcmp(value, choice->word)) return choice->meaning;
        if (choice != choices) text_print(&all, choice[1].word ? ", " : " or ");
        text_print(&all, "'%s'", choice->word);
    }
    fail_usage(reader, "'%.*s' takes %s, not '%s'", (int)(value - argument), argument, all.bytes, value);
}

static bool terminal_has_color(void) {
    const char *forbidden = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    if ((forbidden && *forbidden) || (terminal && !strcmp(terminal, "dumb"))) return false;
    return isatty(STDERR_FILENO);
}

static bool read_choice(Reader *reader, const char *argument) {
    static const Choice levels[] = {
        {"bil", LEVEL_BIL}, {"bil-liberal", LEVEL_BIL_LIBERAL}, {"il", LEVEL_IL}, {0}};
    static const Choice libraries[] = {{"builtin", LIBRARY_BUILTIN}, {"dotnet", LIBRARY_DOTNET}, {0}};
    static const Choice formats[] = {{"text", false}, {"json", true}, {0}};
    Options *options = &reader->options;
    if (after(argument, "-std=")) {
        options->level = (Level)choose(reader, argument, levels);
    } else if (after(argument, "--library=")) {
        options->library = (Library)choose(reader, argument, libraries);
    } else if (after(argument, "-fdiagnostics-format=")) {
        options->reports_json = choose(reader, argument, formats);
    } else if (after(argument, "-fdiagnostics-color=")) {
        const Choice colors[] = {{"never", false}, {"always", true}, {"auto", terminal_has_color()}, {0}};
        options->has_color = choose(reader, argument, colors);
    } else {
        return false;
    }
    return true;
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
        "-emit-llvm", "-static", "--no-confinement", "--dump-types", "--explain", "--help", "--version",
        "-O2", "-std=il", "-std=bil", "-std=bil-liberal", "-march=native",
        "--library=builtin", "--library=dotnet", "--trust=all",
        "-fdiagnostics-color=always", "-fdiagnostics-color=never", "-fdiagnostics-format=json"};
    // clang-format on
    Guess guess = {.misspelt = argument};
    for (size_t i = 0; i < COUNT_OF(others); i++) guess_consider(&guess, others[i]);
    for (Mode mode = 0; mode < MODE_COUNT; mode++) {
        const char *option = mode_info(mode).option;
        if (option && strlen(option) > strlen("-c"))
            guess_consider(&guess, option); // any letter is near those
    }
    fail_usage(reader, "unknown option '%s'%s", argument, guess_text(reader->options.arena, &guess));
}

static bool read_mode(Reader *reader, const char *argument) {
    Options *options = &reader->options;
    for (Mode mode = 0; mode < MODE_COUNT; mode++) {
        const char *option = mode_info(mode).option;
        if (!option || strcmp(argument, option) != 0) continue;
        if (options->mode != MODE_LINK && options->mode != mode)
            fail_usage(reader, "'%s' cannot be used with '%s'", argument, mode_info(options->mode).option);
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
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        if (strcmp(argument, flags[i].name) != 0) continue;
        *flags[i].flag = true;
        return true;
    }
    return false;
}

static bool read_valued(Reader *reader, const char *argument) {
    Options *options = &reader->options;
    const char *output = value_of(reader, argument, "-o");
    const char *library = value_of(reader, argument, "-l");
    const char *directory = value_of(reader, argument, "-L");
    if (output) options->output = output;
    if (library) PUSH(options->arena, options->link_inputs, arena_print(options->arena, "-l%s", library));
    if (directory) PUSH(options->arena, options->library_directories, directory);
    return output || library || directory;
}

static bool read_assembly_option(Reader *reader, const char *argument) {
    Options *options = &reader->options;
    const char *framework = value_of(reader, argument, "--framework");
    const char *why = value_of(reader, argument, "--why");
    const char *trusted = value_of(reader, argument, "--trust");
    if (framework) options->framework = framework;
    if (why) options->why = why;
    char *names = trusted ? (char *)arena_print(options->arena, "%s", trusted) : NULL;
    while (names) PUSH(options->arena, options->trusted, strsep(&names, ","));
    return framework || why || trusted;
}

static bool read_code_option(LowerOptions *lower, const char *argument) {
    const char *level = after(argument, "-O");
    const char *cpu = after(argument, "-march=");
    if (level && *level >= '0' && *level <= '3' && !level[1]) {
        lower->optimization = (unsigned)(*level - '0');
        return true;
    }
    if (cpu && *cpu) lower->cpu = strcmp(cpu, "native") ? cpu : NULL;
    return cpu && *cpu;
}

// These options only ask for information, and end the process.
static void answer_question(Reader *reader, const char *argument) {
    if (!strcmp(argument, "--help") || !strcmp(argument, "-h")) answer(help);
    if (!strcmp(argument, "--version"))
        answer(arena_print(reader->options.arena, "bilcc %s (LLVM %s)\n", BILCC_VERSION, llvm_version()));
    const char *tag = value_of(reader, argument, "--explain");
    if (tag) explain(reader, tag);
}

static void read_option(Reader *reader, const char *argument) {
    answer_question(reader, argument);
    bool is_known = read_code_option(&reader->options.lower, argument) || read_choice(reader, argument) ||
                    read_mode(reader, argument) || read_flag(reader, argument) ||
                    read_valued(reader, argument) || read_assembly_option(reader, argument);
    if (!is_known) fail_unknown(reader, argument);
}

static bool is_link_input(const char *path) {
    const char *extension = strrchr(path, '.');
    return extension && (!strcmp(extension, ".o") || !strcmp(extension, ".a") || !strcmp(extension, ".so"));
}

static void check_combination(Reader *reader) {
    const Options *options = &reader->options;
    Mode mode = options->mode;
    if (reader->emits_llvm && mode != MODE_ASSEMBLY) fail_usage(reader, "'-emit-llvm' needs '-S'");
    if (options->is_unconfined && mode != MODE_INTERPRET)
        fail_usage(reader, "'--no-confinement' needs '--interpret': compiled code would be unsafe");
    if (options->why && mode != MODE_LINK)
        fail_usage(reader, "'--why' cannot be used with '%s'", mode_info(mode).option);
    if (options->trusted.count && mode == MODE_INTERPRET)
        fail_usage(reader, "'--trust' cannot be used with '--interpret', which runs only verified code");
    if (options->dumps_types && mode != MODE_CHECK) fail_usage(reader, "'--dump-types' needs '--check'");
    if (options->output && mode_info(mode).output == OUTPUT_NOWHERE)
        fail_usage(reader, "'%s' writes no file, so it cannot be used with '-o'", mode_info(mode).option);
    if (options->program_arguments.count > 1 && !mode_info(mode).runs)
        fail_usage(reader, "arguments after '--' need '--run' or '--interpret'");
    if (options->lower.cpu && !is_known_cpu(options->lower.cpu))
        fail_usage(reader, "'%s' is not an x86-64 CPU that LLVM knows; try 'native', 'x86-64' or 'x86-64-v3'",
                   options->lower.cpu);
}

static Emit emit_for(const Reader *reader) {
    if (reader->emits_llvm) return EMIT_LLVM;
    return reader->options.mode == MODE_ASSEMBLY ? EMIT_ASSEMBLY : EMIT_OBJECT;
}

// Reads up to `--`, or to the end.
static void read_own_arguments(Reader *reader) {
    Options *options = &reader->options;
    while (*reader->next) {
        const char *argument = *reader->next++;
        if (!strcmp(argument, "--")) return;
        if (argument[0] == '-' && argument[1]) // a lone '-' is standard input
            read_option(reader, argument);
        else if (is_link_input(argument))
            PUSH(options->arena, options->link_inputs, argument);
        else
            PUSH(options->arena, options->sources, argument);
    }
}

Options parse_options(Arena *arena, int argc, char **argv) {
    Reader reader = {.next = argc > 0 ? argv + 1 : argv};
    Options *options = &reader.options;
    *options = (Options){.arena = arena,
                         .mode = MODE_LINK,
                         .level = LEVEL_IL,
                         .lower.optimization = 2,
                         .has_color = terminal_has_color()};
    read_own_arguments(&reader);
    if (!options->sources.count) fail_usage(&reader, "no input files");

    PUSH(arena, options->program_arguments, options->sources.items[0]);
    for (char **rest = reader.next; *rest; rest++) PUSH(arena, options->program_arguments, *rest);
    check_combination(&reader);
    options->lower.emit = emit_for(&reader);
    return *options;
}
