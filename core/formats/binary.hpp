#pragma once

#include "formats/file.hpp"

namespace tw {

/// These throw InputError, and never read past the end.
std::uint32_t readLittle(std::string_view bytes, std::size_t at, int size);
std::uint32_t readBig(std::string_view bytes, std::size_t at, int size);
std::uint32_t crc32(std::string_view bytes);

std::string toBase64(std::string_view bytes);
std::string fromBase64(std::string_view text);

enum class Wrapping : std::uint8_t { Bare, Zlib, Gzip };
/// Unpacks deflated data that must come to exactly `size` bytes, so a small file cannot fill memory.
std::string inflate(std::string_view packed, Wrapping wrapping, std::size_t size);

/// The files of a zip archive, by name. `budget` counts down the unzipped bytes still allowed.
std::vector<File> unzip(std::string_view archive, std::size_t& budget);

}  // namespace tw
