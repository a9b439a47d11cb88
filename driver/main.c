// The pipeline: read, parse and check a program, and then do whatever the options ask.
//
//   parse or read -> check -+-> world -> lower -> link
//                           +-> interp
//                           +-> -emit-il
#include "driver/driver.h"
#include "interp/interp.h"
#include "parse/parse.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// The first source's name, without its folder or extension.
static const char *stem(const Options *options) {
    const char *name = basename(options->sources.items[0]);
    const char *dot = strrchr(name, '.');
    if (!strcmp(name, "-")) return "a";
    return dot && dot > name ? arena_print(options->arena, "%.*s", (int)(dot - name), name) : name;
}

static const char *output_path(const Options *options) {
    static const char *const extensions[] = {[EMIT_OBJECT] = "o", [EMIT_ASSEMBLY] = "s", [EMIT_LLVM] = "ll"};
    if (options->output) return options->output;
    switch (mode_info(options->mode).output) {
    case OUTPUT_A_OUT: return "a.out";
    case OUTPUT_BESIDE:
        return arena_print(options->arena, "%s.%s", stem(options), extensions[options->lower.emit]);
    case OUTPUT_STANDARD:
    case OUTPUT_NOWHERE: return "-"; // which is where --dump-types writes
    }
    UNREACHABLE("these are all the places for output");
}

static bool overwrites_any(Program *program, const char *output, Strings inputs) {
    struct stat written, read;
    if (!strcmp(output, "-") || stat(output, &written) || !S_ISREG(written.st_mode)) return false;
    EACH (input, inputs) {
        bool exists = strcmp(input, "-") ? !stat(input, &read) : !fstat(STDIN_FILENO, &read);
        if (!exists || read.st_dev != written.st_dev || read.st_ino != written.st_ino) continue;
        error_at(&program->diagnostics, 0, TAG_FILE, "the output '%s' would overwrite the input '%s'", output,
                 input);
        return true;
    }
    return false;
}

static void report_from_interpreter(Program *program, const void *options) {
    report_diagnostics(program, options);
}

static char **terminated(Arena *arena, Strings strings) {
    PUSH(arena, strings, NULL);
    return (char **)strings.items;
}

static _Noreturn void run_in_interpreter(Program *program, Checker *checker, const Options *options) {
    char **directories = terminated(program->arena, options->library_directories);
    interpret(program, checker,
              &(InterpretOptions){.argument_count = (int)options->program_arguments.count,
                                  .arguments = terminated(program->arena, options->program_arguments),
                                  .shows_lines = options->lower.has_debug_info,
                                  .library_directories = (const char **)directories,
                                  .report = report_from_interpreter,
                                  .context = options});
}

static void link_and_finish(Program *program, const char *support, const Options *options,
                            const Text *object) {
    int executable = link_executable(program, support, options, object);
    if (executable < 0) return;
    Text bytes = {.arena = program->arena};
    if (options->mode == MODE_RUN) {
        if (program->diagnostics.warnings.count) report_diagnostics(program, options);
        fexecve(executable, terminated(program->arena, options->program_arguments), environ);
        error_at(&program->diagnostics, 0, TAG_LINK, "cannot run the program: %s", strerror(errno));
    } else if (read_file(program, arena_print(program->arena, "/proc/self/fd/%d", executable), SIZE_MAX,
                         &bytes)) {
        write_file(program, output_path(options), &bytes, true);
    }
    close(executable);
}

static void compile(Program *program, Checker *checker, const Options *options) {
    const World *world = build_world(program, checker);
    if (!world) return;
    char directory[PATH_MAX];
    LowerOptions lower = options->lower;
    lower.directory = getcwd(directory, sizeof directory) ? directory : "";
    Text code = {.arena = program->arena};
    const char *support = find_support_folder(program);
    if (!support || !run_back_end(program, world, support, &lower, &code)) return;
    if (options->mode == MODE_LINK || options->mode == MODE_RUN)
        link_and_finish(program, support, options, &code);
    else
        write_file(program, output_path(options), &code, false);
}

static void write_standard_il(Program *program, Checker *checker, const Options *options) {
    type_unverified_methods(checker);
    if (program_has_errors(program)) return;
    Text il = {.arena = program->arena};
    emit_il(program, stem(options), &il);
    if (!program_has_errors(program)) write_file(program, output_path(options), &il, false);
}

// Returns NULL unless the program is accepted.
static Checker *read_and_check(Program *program, const Options *options) {
    const char *output = output_path(options);
    if (overwrites_any(program, output, options->sources)) return NULL;
    if (overwrites_any(program, output, options->link_inputs)) return NULL;
    if (!add_inputs(program, options)) return NULL;

    Checker *checker = finish_program(program);
    if (checker && (options->mode == MODE_CHECK || options->mode == MODE_IL)) check_inputs(checker);
    if (options->dumps_types) {
        Text listing = {.arena = program->arena};
        dump_types(program, &listing);
        write_file(program, output, &listing, false);
    }
    return program_has_errors(program) ? NULL : checker;
}

static void write_reasons(Program *program, Checker *checker, const Options *options) {
    const World *world = build_world(program, checker);
    Text chains = {.arena = program->arena};
    if (world && !explain_reach(world, options->why, &chains))
        error_at(&program->diagnostics, 0, TAG_UNKNOWN, "the program reaches no method '%s'", options->why);
    if (!program_has_errors(program)) write_file(program, "-", &chains, false);
}

static void process(Program *program, const Options *options) {
    Checker *checker = read_and_check(program, options);
    if (!checker || options->mode == MODE_CHECK) return;
    if (options->mode == MODE_IL)
        write_standard_il(program, checker, options);
    else if (!require_entry_point(program))
        return;
    else if (options->why)
        write_reasons(program, checker, options);
    else if (options->mode == MODE_INTERPRET)
        run_in_interpreter(program, checker, options);
    else
        compile(program, checker, options);
}

int main(int argc, char **argv) {
    Arena arena = {0};
    Options options = parse_options(&arena, argc, argv);
    // A file that cannot grow is an error to report. A program that runs would inherit that, so it is left
    // out.
    if (!mode_info(options.mode).runs) signal(SIGXFSZ, SIG_IGN);

    Program *program = program_new(&arena, options.level);
    program->trusted = options.trusted;
    program->confined = !options.is_unconfined;
    process(program, &options);
    report_diagnostics(program, &options);
    int status = program_has_errors(program) ? STATUS_REFUSED : 0;
    arena_free(&arena);
    return status;
}
