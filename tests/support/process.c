#include "tests/support/process.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void require(bool succeeded, const char *what) {
    if (succeeded) return;
    perror(what);
    abort();
}

static Text drain(Arena *arena, int file) {
    Text text = {.arena = arena};
    char buffer[1 << 16];
    text_append(&text, "", 0);
    for (ssize_t count = 0; (count = pread(file, buffer, sizeof buffer, (off_t)text.length)) > 0;)
        text_append(&text, buffer, (size_t)count);
    close(file);
    return text;
}

static _Noreturn void start_child(Setting setting, const char *const *command, int output, int errors) {
    enum { LARGEST_FILE = 128 << 20 };
    int input = open(setting.input ? setting.input : "/dev/null", O_RDONLY | O_CLOEXEC);
    require(input >= 0 && dup2(input, STDIN_FILENO) >= 0 && dup2(output, STDOUT_FILENO) >= 0 &&
                dup2(errors, STDERR_FILENO) >= 0,
            "redirect");
    require(!setting.directory || !chdir(setting.directory), "chdir");
    if (setting.variable) putenv((char *)setting.variable);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){LARGEST_FILE, LARGEST_FILE});
    signal(SIGPIPE, SIG_DFL);
    alarm(setting.seconds ? setting.seconds : 120);
    execvp(command[0], (char **)command);
    perror(command[0]);
    _exit(127);
}

Outcome run_command(Arena *arena, Setting setting, const char *const *command) {
    int output = memfd_create("output", MFD_CLOEXEC), errors = memfd_create("errors", MFD_CLOEXEC),
        status = 0;
    pid_t child = fork();
    require(output >= 0 && errors >= 0 && child >= 0, "fork");
    if (!child) start_child(setting, command, output, errors);
    require(waitpid(child, &status, 0) == child, "waitpid");
    return (Outcome){WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status), drain(arena, output),
                     drain(arena, errors)};
}

bool has_command(Arena *arena, const char *name) {
    return !run_command(arena, (Setting){0}, COMMAND("sh", "-c", "command -v \"$0\"", name)).status;
}

Text read_whole(Arena *arena, const char *path) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    return file < 0 ? (Text){0} : drain(arena, file);
}

void write_whole(const char *path, const void *bytes, size_t length) {
    int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0777);
    require(file >= 0 && write(file, bytes, length) == (ssize_t)length && !close(file), path);
}

const char *make_scratch_folder(Arena *arena) {
    char *path = (char *)arena_print(arena, "/tmp/bilcc-test-XXXXXX");
    require(mkdtemp(path) != NULL, path);
    return path;
}

void remove_folder(Arena *arena, const char *path) {
    run_command(arena, (Setting){0}, COMMAND("rm", "-rf", path));
}
