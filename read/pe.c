// The Windows executable that wraps an assembly (ECMA-335 II.25). A ReadyToRun image is the same with machine
// code added, which is ignored.
#include "read/image.h"

#include <string.h>

enum { HEADER_OFFSET_AT = 0x3c, SECTION_NAME_BYTES = 8, SECTION_HEADER_BYTES = 40 };
enum { MAGIC_32 = 0x10b, MAGIC_64 = 0x20b, DIRECTORIES_AT_32 = 96, DIRECTORIES_AT_64 = 112 };
enum { DIRECTORY_BYTES = 8, DEBUG_DIRECTORY = 6, CLI_DIRECTORY = 14 };
enum { NATIVE_ENTRY_POINT = 0x10, MOST_SECTIONS = 96 };

bool is_binary_file(const char *bytes, size_t length) { return length >= 2 && !memcmp(bytes, "MZ", 2); }

Cursor bytes_at(Image *image, uint32_t address) {
    EACH (section, image->sections)
        if (address >= section.address && address - section.address < bytes_left(section.bytes))
            return bytes_from(section.bytes, address - section.address);
    damaged(image, "the address 0x%x is in none of its sections", address);
}

// An address and a size.
static Cursor take_directory(Cursor *cursor) {
    uint32_t address = take_u32(cursor);
    uint32_t size = take_u32(cursor);
    if (!address || !size) return (Cursor){.image = cursor->image};
    Cursor bytes = bytes_at(cursor->image, address);
    return take_bytes(&bytes, size);
}

static void read_section(Image *image, Cursor header) {
    take_bytes(&header, SECTION_NAME_BYTES);
    take_u32(&header); // its size once loaded
    uint32_t address = take_u32(&header);
    uint32_t size = take_u32(&header);
    Cursor bytes = bytes_from(image->file, take_u32(&header));
    PUSH(image->arena, image->sections, {address, take_bytes(&bytes, size)});
}

static Cursor find_directory(Cursor optional_header, size_t number) {
    Cursor start = optional_header;
    uint16_t magic = take_u16(&start);
    if (magic != MAGIC_32 && magic != MAGIC_64)
        damaged(start.image, "its optional header is of no known sort");
    size_t offset = (magic == MAGIC_32 ? DIRECTORIES_AT_32 : DIRECTORIES_AT_64) + number * DIRECTORY_BYTES;
    if (offset >= bytes_left(optional_header)) return (Cursor){.image = start.image};
    Cursor entry = bytes_from(optional_header, offset);
    return take_directory(&entry);
}

static void read_cli_header(Image *image, Cursor header) {
    if (!bytes_left(header))
        refuse_image(image, TAG_ASSEMBLY,
                     "is native code for Windows, not a .NET assembly; if 'dotnet build' made it, name the "
                     "'.dll' beside it");
    take_u32(&header); // the header's size
    take_u32(&header); // the runtime's version
    Cursor metadata = take_directory(&header);
    uint32_t flags = take_u32(&header);
    if (flags & NATIVE_ENTRY_POINT)
        refuse_image(image, TAG_UNSUPPORTED, "mixes IL with native code for Windows, which is not supported");
    image->entry_point = take_u32(&header);
    image->resources = take_directory(&header);
    read_metadata(image, metadata);
}

void read_pe_file(Image *image) {
    Cursor link = bytes_from(image->file, HEADER_OFFSET_AT);
    Cursor header = bytes_from(image->file, take_u32(&link));
    if (memcmp(take_bytes(&header, 4).at, "PE\0", 4) != 0) damaged(image, "it has no PE header");
    take_u16(&header); // the machine
    uint16_t section_count = take_u16(&header);
    take_bytes(&header, 3 * sizeof(uint32_t)); // a time, and a table of symbols
    uint16_t optional_size = take_u16(&header);
    take_u16(&header); // flags
    Cursor optional_header = take_bytes(&header, optional_size);

    if (section_count > MOST_SECTIONS) damaged(image, "it has %u sections", section_count);
    while (section_count--) read_section(image, take_bytes(&header, SECTION_HEADER_BYTES));
    image->debug_directory = find_directory(optional_header, DEBUG_DIRECTORY);
    read_cli_header(image, find_directory(optional_header, CLI_DIRECTORY));
}
