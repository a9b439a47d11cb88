// Where assemblies are found: among the inputs, beside them, and in the installed .NET.
#include "read/image.h"

#include <dirent.h>
#include <jansson.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { FRAMEWORK_VERSION = 10 }; // the replacements in library/dotnet fit one major version

static const char *folder_of(Arena *arena, const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? arena_print(arena, "%.*s", (int)(slash - path), path) : ".";
}

const char *without_extension(Arena *arena, const char *path) {
    const char *dot = strrchr(basename(path), '.');
    return dot ? arena_print(arena, "%.*s", (int)(dot - path), path) : path;
}

// NULL unless the file is there.
static const char *path_in(Arena *arena, const char *folder, const char *name, const char *extension) {
    const char *path = arena_print(arena, "%s/%s%s", folder, name, extension);
    return access(path, F_OK) ? NULL : path;
}

// A package may have an assembly for each platform, in a folder that its entry in `.deps.json` names. The
// most specific comes last, and so wins.
static void add_platform_assets(Program *program, const char *folder, json_t *assets) {
    static const char *const platforms[] = {"any", "unix", "linux", "linux-x64"};
    for (size_t i = 0; i < COUNT_OF(platforms); i++) {
        const char *relative = NULL;
        json_t *asset = NULL;
        json_object_foreach(assets, relative, asset) {
            const char *platform = json_string_value(json_object_get(asset, "rid"));
            const char *path = path_in(program->arena, folder, relative, "");
            if (!path || !platform || strcmp(platform, platforms[i]) != 0) continue;
            Name key = assembly_key(program, without_extension(program->arena, basename(path)));
            map_put(program->arena, &program->assembly_paths, key, NULL, (void *)path);
        }
    }
}

// The build copies every other dependency to the input's own folder.
void add_search_paths(Program *program, const char *input) {
    const char *folder = folder_of(program->arena, input);
    PUSH(program->arena, program->folders, folder);
    const char *path = arena_print(program->arena, "%s.deps.json", without_extension(program->arena, input));
    if (access(path, F_OK)) return;
    json_error_t problem;
    json_t *root = json_load_file(path, 0, &problem);
    if (!root)
        fatal_error(&program->diagnostics, TAG_ASSEMBLY, "'%s' is damaged: %s; build it again", path,
                    problem.text);
    const char *name = NULL;
    json_t *target = NULL;
    json_t *package = NULL;
    json_object_foreach(json_object_get(root, "targets"), name, target) {
        const char *package_name = NULL;
        json_object_foreach(target, package_name, package)
            add_platform_assets(program, folder, json_object_get(package, "runtimeTargets"));
    }
    json_decref(root);
}

static const char *path_beside_inputs(Program *program, Name name) {
    const char *path = map_get(&program->assembly_paths, assembly_key(program, name), NULL);
    EACH (folder, program->folders) {
        if (!path) path = path_in(program->arena, folder, name, ".dll");
        if (!path) path = path_in(program->arena, folder, name, ".exe");
    }
    return path;
}

// As on .NET, a program's own copy of a framework assembly is used only if it is newer.
static Assembly *locate_assembly(Program *program, Name name) {
    if (strchr(name, '/')) return NULL;
    const char *own = path_beside_inputs(program, name);
    const char *installed =
        program->framework ? path_in(program->arena, program->framework, name, ".dll") : NULL;
    Assembly *assembly = own ? open_assembly(program, own, false) : NULL;
    if (assembly && (!installed || assembly->identity.version[0] > FRAMEWORK_VERSION)) return assembly;
    return installed ? open_assembly(program, installed, true) : NULL;
}

// The map holds the program itself for an assembly that is nowhere, and is asked first by the name as spelt.
Assembly *find_assembly(Program *program, Name name) {
    void *found = map_get(&program->assemblies, name, NULL);
    if (!found) {
        Name key = assembly_key(program, name);
        found = map_get(&program->assemblies, key, NULL);
        if (!found) found = locate_assembly(program, name);
        if (!found) found = program;
        map_put(program->arena, &program->assemblies, key, NULL, found);
        map_put(program->arena, &program->assemblies, name, NULL, found);
    }
    return found == program ? NULL : found;
}

// The folder of the real `dotnet` that PATH leads to.
static const char *root_on_path(Arena *arena) {
    const char *folders = getenv("PATH");
    while (folders && *folders) {
        size_t length = strcspn(folders, ":");
        char resolved[PATH_MAX];
        if (realpath(arena_print(arena, "%.*s/dotnet", (int)length, folders), resolved) &&
            !access(resolved, X_OK))
            return folder_of(arena, resolved);
        folders += length + (folders[length] == ':');
    }
    return NULL;
}

// The latest release of the right major version under an installation's root, or NULL.
static const char *latest_framework(Arena *arena, const char *root) {
    const char *versions = arena_print(arena, "%s/shared/Microsoft.NETCore.App", root);
    DIR *folder = opendir(versions);
    if (!folder) return NULL;
    const char *latest = NULL;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        bool is_later = !latest || strverscmp(entry->d_name, latest) > 0;
        if (strtol(entry->d_name, NULL, 10) == FRAMEWORK_VERSION && is_later)
            latest = arena_print(arena, "%s", entry->d_name);
    }
    closedir(folder);
    return latest ? arena_print(arena, "%s/%s", versions, latest) : NULL;
}

// `folder` may be the library's own, or the root of an installation.
static const char *find_framework(Arena *arena, const char *folder) {
    if (folder && path_in(arena, folder, CORE_ASSEMBLY_NAME, ".dll")) return folder;
    return folder ? latest_framework(arena, folder) : NULL;
}

static void report_missing_framework(Program *program, const char *given) {
    Diagnostics *diagnostics = &program->diagnostics;
    if (given)
        fatal_error(diagnostics, TAG_ASSEMBLY, "'%s' has no .NET %d; name the folder that has %s.dll", given,
                    FRAMEWORK_VERSION, CORE_ASSEMBLY_NAME);
    else
        fatal_error(
            diagnostics, TAG_ASSEMBLY,
            "cannot find .NET %d, whose library is compiled with the program; install it, or say where "
            "it is with --framework=FOLDER or DOTNET_ROOT",
            FRAMEWORK_VERSION);
}

bool use_framework(Program *program, const char *folder) {
    Arena *arena = program->arena;
    program->framework = find_framework(arena, folder ? folder : getenv("DOTNET_ROOT"));
    if (!folder && !program->framework) program->framework = find_framework(arena, root_on_path(arena));
    if (!program->framework) {
        report_missing_framework(program, folder);
        return false;
    }
    const char *path = arena_print(arena, "%s/%s.dll", program->framework, CORE_ASSEMBLY_NAME);
    Assembly *core = open_assembly(program, path, true);
    if (!core) return false;
    if (core->identity.version[0] != FRAMEWORK_VERSION) {
        fatal_error(&program->diagnostics, TAG_ASSEMBLY,
                    "'%s' is .NET %u, but bilcc needs .NET %d; install that", program->framework,
                    core->identity.version[0], FRAMEWORK_VERSION);
        return false;
    }
    program->library = core;
    map_put(arena, &program->assemblies, assembly_key(program, CORE_ASSEMBLY_NAME), NULL, core);
    return true;
}
