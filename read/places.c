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

_Static_assert(offsetof(Place, start) == 0, "places are searched by their first member");

static const Image *image_at(const Program *program, Pos pos) {
    const Source *source = source_at(&program->sources, pos);
    EACH (assembly, program->binaries)
        if (assembly->source == source) return assembly->image;
    UNREACHABLE("the position is in an assembly");
}

const char *describe_binary_position(const Program *program, Pos pos, Location *location) {
    const Image *image = image_at(program, pos);
    Place place = image->places.items[LAST_AT_OR_BEFORE(image->places, pos)];
    *location = (Location){.path = image->path};
    if (!place.class) return NULL;
    if (!place.member) return place.class->name;
    const char *member = arena_print(image->arena, "%s::%s", place.class->name, place.member);
    if (!place.method) return member;
    if (place.method->lines.count) *location = definition_location(program, place.method, pos);
    return arena_print(image->arena, "%s, IL_%04x", member, pos - place.start);
}
