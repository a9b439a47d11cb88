// Child processes and files. A child's output goes to files in memory, which unlike pipes cannot fill up and
// stop it while its parent waits.
#include "tests/support/process.h"

#include <fcntl.h>
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

void require(bool succeeded, const char *what) {
    if (succeeded) return;
    perror(what);
    abort();
}

// Reads a file from its start, and closes it.
static Text drain(Arena *arena, int file) {
    Text text = {.arena = arena};
    text_append(&text, "", 0);
    for (;;) {
        char buffer[1 << 16];
        ssize_t count = pread(file, buffer, sizeof buffer, (off_t)text.length);
        if (count <= 0) break;
        text_append(&text, buffer, (size_t)count);
    }
    close(file);
    return text;
}

// These limits outlast `exec`, so a program that loops or prints for ever is ended by a signal.
static void set_limits(Setting setting) {
    enum { LARGEST_FILE = 128 << 20, USUAL_SECONDS = 120 };
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){LARGEST_FILE, LARGEST_FILE});
    alarm(setting.seconds ? setting.seconds : USUAL_SECONDS);

    struct timeval cpu_time = {.tv_sec = setting.cpu_milliseconds / 1000,
                               .tv_usec = setting.cpu_milliseconds % 1000 * 1000L};
    setitimer(ITIMER_PROF, &(struct itimerval){.it_value = cpu_time}, NULL);
}

static _Noreturn void start_child(Setting setting, const char *const *command, int output, int errors) {
    enum { NO_SUCH_COMMAND = 127 }; // as in the shell
    int input = open(setting.input ? setting.input : "/dev/null", O_RDONLY | O_CLOEXEC);
    require(input >= 0 && dup2(input, STDIN_FILENO) >= 0, "standard input");
    require(dup2(output, STDOUT_FILENO) >= 0, "standard output");
    require(dup2(errors, STDERR_FILENO) >= 0, "standard error");

    if (setting.directory) require(!chdir(setting.directory), setting.directory);
    if (setting.variable) putenv((char *)setting.variable);
    signal(SIGPIPE, SIG_DFL);
    set_limits(setting);

    execvp(command[0], (char **)command);
    perror(command[0]);
    _exit(NO_SUCH_COMMAND);
}

Outcome run_command(Arena *arena, Setting setting, const char *const *command) {
    int output = memfd_create("output", MFD_CLOEXEC);
    int errors = memfd_create("errors", MFD_CLOEXEC);
    require(output >= 0 && errors >= 0, "memfd_create");

    pid_t child = fork();
    require(child >= 0, "fork");
    if (!child) start_child(setting, command, output, errors);

    int status = 0;
    require(waitpid(child, &status, 0) == child, "waitpid");
    return (Outcome){.status = WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status),
                     .output = drain(arena, output),
                     .errors = drain(arena, errors)};
}

bool has_command(Arena *arena, const char *name) {
    Outcome outcome = run_command(arena, (Setting){0}, COMMAND("sh", "-c", "command -v \"$0\"", name));
    return outcome.status == 0;
}

Text read_whole(Arena *arena, const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    return file < 0 ? (Text){0} : drain(arena, file);
}

void write_whole(const char *path, const void *bytes, size_t length) {
    int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0777);
    require(file >= 0, path);
    require(write(file, bytes, length) == (ssize_t)length, path);
    require(!close(file), path);
}

const char *make_scratch_folder(Arena *arena) {
    char *path = (char *)arena_print(arena, "/tmp/bilcc-test-XXXXXX");
    require(mkdtemp(path) != NULL, path);
    return path;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *position) {
    (void)status;
    (void)kind;
    (void)position;
    remove(path);
    return 0;
}

void remove_folder(const char *path) {
    enum { OPEN_FOLDERS = 16 };
    nftw(path, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}
