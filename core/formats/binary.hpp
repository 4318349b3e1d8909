// Tools for binary files: numbers read within bounds, checksums, and unpacking within a limit.
#pragma once

#include "base/error.hpp"
#include "formats/file.hpp"

namespace tw {

/// These throw InputError, and never read past the end.
std::uint32_t readLittle(std::string_view bytes, std::size_t at, int size);
std::uint32_t readBig(std::string_view bytes, std::size_t at, int size);
std::string_view slice(std::string_view bytes, std::uint64_t at, std::uint64_t size);
std::uint32_t crc32(std::string_view bytes);

enum class Wrapping : std::uint8_t { Bare, Zlib, Gzip };
/// Unpacks deflated data that must come to exactly `size` bytes, so a small file cannot fill memory.
std::string inflate(std::string_view packed, Wrapping wrapping, std::size_t size);
/// The same, for data of unknown size.
std::string inflateAtMost(std::string_view packed, Wrapping wrapping, std::size_t size);

/// The files of a zip archive, by name. `budget` counts down the unzipped bytes still allowed. With `skipped`, a file
/// that cannot be unpacked is noted there, and the others are read.
std::vector<File> unzip(std::string_view archive, std::size_t& budget, std::vector<InputError>* skipped = nullptr);

}  // namespace tw
