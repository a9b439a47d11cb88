// Positions in an assembly. It has a range of them, as a text has, and each class, member and byte of code
// takes the next as it is read. An offset in the file would not do, since methods may share their code.
#include "read/image.h"

Pos add_place(Image *image, Place place, uint32_t count) {
    const Source *source = image->assembly->source;
    if (count > source->start + source->length - image->next_pos)
        refuse_image(image, TAG_LIMIT, "has methods that share more code than is supported");
    place.start = image->next_pos;
    PUSH(image->arena, image->places, place);
    image->pos = place.start;
    image->next_pos += count;
    return place.start;
}

// The last place that starts at or before the position.
static Place place_at(const Image *image, Pos pos) {
    uint32_t low = 0;
    for (uint32_t high = image->places.count; high - low > 1;) {
        uint32_t middle = (low + high) / 2;
        if (image->places.items[middle].start <= pos)
            low = middle;
        else
            high = middle;
    }
    return image->places.items[low];
}

static const Image *image_at(const Program *program, Pos pos) {
    const Source *source = source_at(&program->sources, pos);
    EACH (assembly, program->binaries)
        if (assembly->source == source) return assembly->image;
    UNREACHABLE("the position is in an assembly");
}

const char *describe_binary_position(const Program *program, Pos pos, Location *location) {
    const Image *image = image_at(program, pos);
    Place place = place_at(image, pos);
    *location = (Location){.path = image->path};
    if (!place.class) return NULL;
    if (!place.member) return place.class->name;
    const char *member = arena_print(image->arena, "%s::%s", place.class->name, place.member);
    if (!place.method) return member;
    if (place.method->lines.count) *location = definition_location(program, place.method, pos);
    return arena_print(image->arena, "%s, IL_%04x", member, pos - place.start);
}
