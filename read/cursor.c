// Reading bytes within bounds, and giving up on an image.
#include "read/image.h"

#include <string.h>

bool try_reading(Image *image, void (*step)(Image *image, void *context), void *context) {
    if (image->is_damaged) return false;
    jmp_buf here;
    jmp_buf *outer = image->recovery;
    image->recovery = &here;
    if (!setjmp(here)) step(image, context);
    image->recovery = outer;
    return !image->is_damaged;
}

void refuse_image(Image *image, Tag tag, const char *format, ...) {
    Text reason = {.arena = image->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprint(&reason, format, arguments);
    va_end(arguments);
    fatal_error(&image->program->diagnostics, tag, "'%s' %s", image->path, reason.bytes);
    image->is_damaged = true;
    longjmp(*image->recovery, 1);
}

void damaged(Image *image, const char *format, ...) {
    Text reason = {.arena = image->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vprint(&reason, format, arguments);
    va_end(arguments);
    refuse_image(image, TAG_ASSEMBLY, "is damaged: %s; build or copy it again", reason.bytes);
}

Cursor take_bytes(Cursor *cursor, size_t count) {
    if (count > bytes_left(*cursor)) damaged(cursor->image, "a part of it ends too soon");
    Cursor taken = {cursor->image, cursor->at, count ? cursor->at + count : cursor->at};
    cursor->at = taken.end;
    return taken;
}

Cursor bytes_from(Cursor cursor, size_t offset) {
    take_bytes(&cursor, offset);
    return cursor;
}

uint64_t take_fixed(Cursor *cursor, size_t size) {
    uint64_t value = 0;
    assert(size && size <= sizeof value);
    memcpy(&value, take_bytes(cursor, size).at, size);
    return value;
}

int64_t take_signed(Cursor *cursor, size_t size) {
    unsigned unused_bits = 64 - 8 * (unsigned)size;
    return (int64_t)(take_fixed(cursor, size) << unused_bits) >> unused_bits;
}

// The top bits of the first byte say whether there are 1, 2 or 4, most significant first (II.23.2).
uint32_t take_compressed(Cursor *cursor) {
    uint32_t first = take_u8(cursor);
    if (first < 0x80) return first;
    if (first >= 0xe0) damaged(cursor->image, "a compressed number starts with 0x%x", first);
    int more = first < 0xc0 ? 1 : 3;
    uint32_t value = first & (more == 1 ? 0x3f : 0x1f);
    while (more--) value = value << 8 | take_u8(cursor);
    return value;
}

// The sign is rotated into the lowest bit, of 7, 14 or 29.
int32_t take_signed_compressed(Cursor *cursor) {
    static const int32_t most_negative[] = {[1] = -(1 << 6), [2] = -(1 << 13), [4] = -(1 << 28)};
    const uint8_t *start = cursor->at;
    uint32_t value = take_compressed(cursor);
    return (int32_t)(value >> 1) + (value & 1 ? most_negative[cursor->at - start] : 0);
}

const char *take_text(Cursor *cursor) {
    const char *text = (const char *)cursor->at;
    size_t length = bytes_left(*cursor) ? strnlen(text, bytes_left(*cursor)) : 0;
    take_bytes(cursor, length + 1);
    return text;
}
