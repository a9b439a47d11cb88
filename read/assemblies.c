// Opening assemblies, and finding classes in them.
#include "read/image.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { POSITIONS_PER_BYTE = 4 }; // more than one, because methods may share their code

bool map_file(const char *path, Cursor *bytes) {
    int file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file < 0) return false;
    struct stat status;
    const uint8_t *start = MAP_FAILED;
    if (!fstat(file, &status)) start = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, file, 0);
    int reason = errno;
    close(file);
    errno = reason;
    if (start == MAP_FAILED) return false;
    *bytes = (Cursor){.at = start, .end = start + status.st_size};
    return true;
}

static void read_entry_point(Image *image) {
    Token token = image->entry_point;
    if (!token_row(token)) return;
    if (token_table(token) != TABLE_METHOD) damaged(image, "its entry point is not a method");
    uint32_t row = owner_of(image, COL_TYPE_DEF_METHODS, token_row(token));
    uint32_t index = token_row(token) - run_of(image, COL_TYPE_DEF_METHODS, row).first;
    image->assembly->entry_point = read_class(image, row)->methods.items[index];
}

// A key would have to be hashed into a token, so an assembly that has one has no full name here.
static void read_identity(Image *image) {
    static const Column parts[VERSION_PARTS] = {COL_ASSEMBLY_MAJOR, COL_ASSEMBLY_MINOR, COL_ASSEMBLY_BUILD,
                                                COL_ASSEMBLY_REVISION};
    Identity *identity = &image->assembly->identity;
    for (size_t i = 0; i < VERSION_PARTS; i++) identity->version[i] = (uint16_t)cell(image, parts[i], 1);
    bool is_plain =
        !bytes_left(blob_cell(image, COL_ASSEMBLY_KEY, 1)) && !*name_cell(image, COL_ASSEMBLY_CULTURE, 1);
    if (is_plain) identity->name = image->assembly->name;
}

static void read_manifest(Image *image, void *context) {
    (void)context;
    Assembly *assembly = image->assembly;
    size_t size = bytes_left(image->file);
    if (size <= LIMIT_SOURCE_BYTES)
        assembly->source =
            source_reserve(&image->program->sources, image->path, POSITIONS_PER_BYTE * size + 1);
    if (!assembly->source) refuse_image(image, TAG_LIMIT, "is too large, or comes after too many others");
    assembly->source->is_library = assembly->is_library;
    assembly->data = (Text){.bytes = (char *)image->file.at, .length = size};
    PUSH(image->arena, image->program->binaries, assembly);
    image->next_pos = assembly->source->start;
    add_place(image, (Place){0}, 1);

    read_pe_file(image);
    index_classes(image);
    if (row_count(image, TABLE_ASSEMBLY)) {
        assembly->name = name_cell(image, COL_ASSEMBLY_NAME, 1);
        read_identity(image);
        read_attributes(image, make_token(TABLE_ASSEMBLY, 1), (AttributeTarget){.kind = ON_ASSEMBLY});
    } else {
        assembly->name = name_cell(image, COL_MODULE_NAME, 1);
    }
    if (assembly->is_reference)
        refuse_image(image, TAG_ASSEMBLY,
                     "is a reference assembly, which has no code; use the one that the build puts in 'bin'");
    assembly->is_trusted = assembly->is_library || program_trusts(image->program, assembly->name);
    assembly->module = read_class(image, 1);
    if (!assembly->is_library) read_entry_point(image);
}

static Assembly *read_assembly(Program *program, const char *path, Cursor bytes, bool is_library) {
    Assembly *assembly = NEW(program->arena, Assembly);
    Image *image = NEW(program->arena, Image);
    *assembly = (Assembly){.image = image, .is_library = is_library};
    *image = (Image){.program = program, .arena = program->arena, .path = path, .assembly = assembly};
    image->file = (Cursor){image, bytes.at, bytes.end};
    return try_reading(image, read_manifest, NULL) ? assembly : NULL;
}

Assembly *open_assembly(Program *program, const char *path, bool is_library) {
    Cursor bytes;
    if (map_file(path, &bytes)) return read_assembly(program, path, bytes, is_library);
    fatal_error(&program->diagnostics, TAG_FILE, "cannot read '%s': %s", path, strerror(errno));
    return NULL;
}

Assembly *add_input_assembly(Program *program, const char *path, const void *bytes, size_t size) {
    const uint8_t *start = bytes;
    Assembly *assembly = read_assembly(program, path, (Cursor){.at = start, .end = start + size}, false);
    if (!assembly) return NULL;
    const Assembly *namesake = map_get(&program->assemblies, assembly_key(program, assembly->name), NULL);
    if (namesake && namesake->image) {
        fatal_error(&program->diagnostics, TAG_DUPLICATE, "'%s' and '%s' are both the assembly '%s'",
                    namesake->image->path, path, assembly->name);
        return NULL;
    }
    map_put(program->arena, &program->assemblies, assembly_key(program, assembly->name), NULL, assembly);
    PUSH(program->arena, program->inputs, assembly);
    add_search_paths(program, path);
    return assembly;
}

static void read_wanted_class(Image *image, void *context) {
    read_class(image, (uint32_t)(uintptr_t)context);
}

static const ClassDef *find_defined_class(Program *program, const Assembly *assembly, Name name) {
    Image *image = assembly->image;
    if (!image) return map_get(&assembly->classes_by_name, name, NULL);
    void *row = map_get(&image->rows_by_name, name, NULL);
    if (!row) return assembly == program->library ? find_added_class(program, name) : NULL;
    if (!image->classes[(uintptr_t)row]) try_reading(image, read_wanted_class, row);
    return image->classes[(uintptr_t)row];
}

// Forwards chain, as from netstandard to System.Runtime to the core library, and could go round for ever.
const ClassDef *find_class(Program *program, const Assembly *assembly, Name name) {
    for (int steps = 0; assembly && steps < LIMIT_NESTING; steps++) {
        const ClassDef *class = find_defined_class(program, assembly, name);
        if (class || !assembly->image) return class;
        Name outermost = intern_bytes(program->arena, &program->interner, name, strcspn(name, "/"));
        Name next = map_get(&assembly->image->forwards, outermost, NULL);
        assembly = next ? find_assembly(program, next) : NULL;
    }
    return NULL;
}

static void list_classes(Image *image, void *context) {
    (void)context;
    Assembly *assembly = image->assembly;
    for (uint32_t row = assembly->classes.count + 1; row <= row_count(image, TABLE_TYPE_DEF); row++) {
        ClassDef *class = read_class(image, row);
        PUSH(image->arena, assembly->classes, class);
        EACH (method, class->methods) PUSH(image->arena, assembly->methods, method);
    }
}

void read_all_classes(const Assembly *assembly) {
    if (assembly->image) try_reading(assembly->image, list_classes, NULL);
}
