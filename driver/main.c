// The pipeline: read, parse, check, and then whatever the options ask for.
#include "core/limits.h"
#include "driver/driver.h"
#include "interp/interp.h"
#include "parse/parse.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool read_sources(Program *program, const Options *options) {
    size_t room = LIMIT_SOURCE_BYTES;
    EACH (path, options->sources) {
        Text bytes = {.arena = program->arena};
        if (read_file(program, path, room, &bytes))
            source_add(&program->sources, strcmp(path, "-") ? path : "<stdin>", text_string(&bytes),
                       bytes.length);
        if (bytes.length > room) break;
        room -= bytes.length;
    }
    return !program_has_errors(program);
}

// The first source's name, without its folder or extension.
static const char *stem(const Options *options) {
    const char *name = basename(options->sources.items[0]), *dot = strrchr(name, '.');
    if (!strcmp(name, "-")) return "a";
    return dot && dot > name ? arena_print(options->arena, "%.*s", (int)(dot - name), name) : name;
}

static const char *output_path(const Options *options) {
    static const char *const extensions[] = {[EMIT_OBJECT] = "o", [EMIT_ASSEMBLY] = "s", [EMIT_LLVM] = "ll"};
    if (options->output) return options->output;
    if (options->mode == MODE_LINK) return "a.out";
    if (options->mode >= MODE_IL) return "-";
    return arena_print(options->arena, "%s.%s", stem(options), extensions[options->lower.emit]);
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

static void process(Program *program, const Options *options) {
    const char *output = output_path(options);
    if (overwrites_any(program, output, options->sources) ||
        overwrites_any(program, output, options->link_inputs) || !read_sources(program, options))
        return;
    Checker *checker = finish_program(program);
    Text listing = {.arena = program->arena};
    if (options->dumps_types) {
        dump_types(program, &listing);
        write_file(program, output, &listing, false);
    }
    if (!checker || options->mode == MODE_CHECK) return;
    if (options->mode == MODE_IL) {
        emit_il(program, stem(options), &listing);
        if (!program_has_errors(program)) write_file(program, output, &listing, false);
    } else if (require_entry_point(program)) {
        if (options->mode == MODE_INTERPRET) run_in_interpreter(program, checker, options);
        compile(program, checker, options);
    }
}

int main(int argc, char **argv) {
    Arena arena = {0};
    Options options = parse_options(&arena, argc, argv);
    if (options.mode < MODE_RUN) signal(SIGXFSZ, SIG_IGN); // a file that cannot grow is an error to report
    Program *program = start_program(&arena, options.level);
    program->confined = !options.is_unconfined;
    process(program, &options);
    report_diagnostics(program, &options);
    int status = program_has_errors(program) ? STATUS_REFUSED : 0;
    arena_free(&arena);
    return status;
}
