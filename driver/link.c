// Links an object with the runtime, by running the C compiler's driver.
#include "driver/driver.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

// A temporary folder, and the signals that wait until it is gone.
typedef struct {
    const char *folder;
    sigset_t deferred;
    sigset_t usual_mask;
} Workshop;

// CC may have arguments, but no shell reads it.
static Strings c_compiler(Arena *arena) {
    const char *setting = getenv("CC");
    char *words = (char *)arena_print(arena, "%s", setting ? setting : "");
    const char *separators =
        strchr(words, '/') && !access(words, X_OK) ? "" : " \t"; // a path may have spaces
    Strings command = {0};
    while (words) {
        const char *word = strsep(&words, separators);
        if (*word) PUSH(arena, command, word);
    }
    if (!command.count) PUSH(arena, command, "cc");
    return command;
}

static Strings link_command(const Options *options, const char *support, const char *object,
                            const char *executable) {
    Arena *arena = options->arena;
    Strings command = c_compiler(arena);
    const char *start[] = {"-o", executable, object, options->is_static ? "-static" : "-static-libgcc",
                           "-Wl,--gc-sections,--as-needed"};
    for (size_t i = 0; i < COUNT_OF(start); i++) PUSH(arena, command, start[i]);
    EACH (directory, options->library_directories)
        PUSH(arena, command, arena_print(arena, "-L%s", directory));
    EACH (input, options->link_inputs)
        PUSH(arena, command, *input == '@' ? arena_print(arena, "./%s", input) : input);
    const char *end[] = {arena_print(arena, "%s/libbilrt.a", support),
                         arena_print(arena, "%s/libgc.a", support), "-lm", NULL};
    for (size_t i = 0; i < COUNT_OF(end); i++) PUSH(arena, command, end[i]);
    return command;
}

// A signal that would end bilcc ends the linker first. It is raised again, to arrive once the files are gone.
static int wait_for(pid_t child, const sigset_t *deferred) {
    int status = 0;
    int interruption = 0;
    while (!waitpid(child, &status, WNOHANG)) {
        int number = sigwaitinfo(deferred, NULL);
        if (number <= 0 || number == SIGCHLD) continue;
        interruption = number;
        kill(-child, SIGKILL);
    }
    if (interruption) raise(interruption);
    return status;
}

static char **environment_with_temporary_folder(Arena *arena, const char *folder) {
    Strings environment = {0};
    PUSH(arena, environment, arena_print(arena, "TMPDIR=%s", folder));
    for (char **variable = environ; *variable; variable++)
        if (strncmp(*variable, "TMPDIR=", 7) != 0) PUSH(arena, environment, *variable);
    PUSH(arena, environment, NULL);
    return (char **)environment.items;
}

// Starts a command in a process group of its own, with its output in a log. Returns an error number.
static int spawn(pid_t *child, Strings command, char **environment, const char *log,
                 const sigset_t *signal_mask) {
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_t actions;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, signal_mask);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, log, O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
    int failure =
        posix_spawnp(child, command.items[0], &actions, &attributes, (char **)command.items, environment);
    posix_spawn_file_actions_destroy(&actions);
    posix_spawnattr_destroy(&attributes);
    return failure;
}

// What the linker prints is shown as notes. Its own temporary files go in the folder too.
static bool run_linker(Program *program, Strings command, const Workshop *workshop) {
    const char *log = arena_print(program->arena, "%s/log", workshop->folder);
    char **environment = environment_with_temporary_folder(program->arena, workshop->folder);
    pid_t child = 0;
    int failure = spawn(&child, command, environment, log, &workshop->usual_mask);
    if (failure) {
        error_at(&program->diagnostics, 0, TAG_LINK,
                 "cannot run the linker '%s': %s; install a C compiler, or name one in CC", command.items[0],
                 strerror(failure));
        return false;
    }
    if (!wait_for(child, &workshop->deferred)) return true;
    Text said = {.arena = program->arena};
    read_file(program, log, SIZE_MAX, &said);
    error_at(&program->diagnostics, 0, TAG_LINK, "linking with '%s' failed", command.items[0]);
    for (char *rest = said.bytes; rest;) {
        const char *line = strsep(&rest, "\n");
        if (*line) note_at(&program->diagnostics, 0, "%s", line);
    }
    return false;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *position) {
    (void)status;
    (void)kind;
    (void)position;
    remove(path);
    return 0;
}

static int link_in_folder(Program *program, const char *support, const Options *options, const Text *object,
                          const Workshop *workshop) {
    const char *input = arena_print(program->arena, "%s/program.o", workshop->folder);
    const char *output = arena_print(program->arena, "%s/program", workshop->folder);
    if (!write_file(program, input, object, false)) return -1;
    if (!run_linker(program, link_command(options, support, input, output), workshop)) return -1;
    int executable = open(output, O_RDONLY | O_CLOEXEC);
    if (executable < 0) error_at(&program->diagnostics, 0, TAG_LINK, "the linker wrote no executable");
    return executable;
}

// The executable outlives its folder as an open file, so nothing is left behind however bilcc ends from here.
int link_executable(Program *program, const char *support, const Options *options, const Text *object) {
    enum { MOST_OPEN_FOLDERS = 8 };
    const char *parent = getenv("TMPDIR");
    char *folder =
        (char *)arena_print(program->arena, "%s/bilcc-XXXXXX", parent && *parent == '/' ? parent : "/tmp");
    Workshop workshop = {.folder = folder};
    signal(SIGCHLD, SIG_DFL); // if it were ignored, the linker's status would be lost
    workshop.usual_mask = defer_signals(&workshop.deferred);

    int executable = -1;
    if (mkdtemp(folder)) {
        executable = link_in_folder(program, support, options, object, &workshop);
        nftw(folder, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    } else {
        error_at(&program->diagnostics, 0, TAG_FILE, "cannot make the temporary folder '%s': %s", folder,
                 strerror(errno));
    }
    sigprocmask(SIG_SETMASK, &workshop.usual_mask, NULL);
    return executable;
}
