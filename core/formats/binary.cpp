#include "formats/binary.hpp"

#include <stb_image.h>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::string_view kBadlyPacked = "its compressed data is damaged, or not of the size it should be";

std::string_view withoutGzipHeader(std::string_view packed) {
  const std::uint32_t flags = readLittle(packed, 3, 1);
  std::size_t at = 10;
  if ((flags & 4) != 0) at += 2 + readLittle(packed, at, 2);
  for (const unsigned hasText : {8, 16}) {
    while ((flags & hasText) != 0 && readLittle(packed, at++, 1) != 0) {
    }
  }
  at += flags & 2;
  return packed.substr(slice(packed, 0, at).size());
}

}  // namespace

std::string_view slice(std::string_view bytes, std::uint64_t at, std::uint64_t size) {
  if (at > bytes.size() || size > bytes.size() - at) refuse("it is cut off or damaged");
  return bytes.substr(at, size);
}

std::uint32_t readBig(std::string_view bytes, std::size_t at, int size) {
  std::uint32_t value = 0;
  for (const char byte : slice(bytes, at, size)) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

std::uint32_t readLittle(std::string_view bytes, std::size_t at, int size) {
  return __builtin_bswap32(readBig(bytes, at, size)) >> 8 * (4 - size);
}

std::uint32_t crc32(std::string_view bytes) {
  static const auto table = [] {
    std::array<std::uint32_t, 256> entries{};
    for (std::uint32_t i = 0; i < 256; ++i) {
      entries[i] = i;
      for (int bit = 0; bit < 8; ++bit) entries[i] = entries[i] >> 1 ^ (entries[i] & 1) * 0xEDB88320;
    }
    return entries;
  }();
  std::uint32_t crc = ~0U;
  for (const char byte : bytes) crc = crc >> 8 ^ table[(crc ^ byte) & 255];
  return ~crc;
}

std::string inflateAtMost(std::string_view packed, Wrapping wrapping, std::size_t size) {
  // stb reads a few bytes ahead, and takes the end of a bare stream for damage.
  const std::string padded =
      std::string(wrapping == Wrapping::Gzip ? withoutGzipHeader(packed) : packed) + std::string(8, 0);
  constexpr std::uint64_t kBestRatio = 1032;
  std::string bytes(std::min<std::uint64_t>(size, kBestRatio * padded.size()), 0);
  const auto decode = wrapping == Wrapping::Zlib ? stbi_zlib_decode_buffer : stbi_zlib_decode_noheader_buffer;
  const int length =
      decode(bytes.data(), static_cast<int>(bytes.size()), padded.data(), static_cast<int>(padded.size()));
  if (length < 0) refuse(kBadlyPacked);
  bytes.resize(length);
  return bytes;
}

std::string inflate(std::string_view packed, Wrapping wrapping, std::size_t size) {
  std::string bytes = inflateAtMost(packed, wrapping, size);
  if (bytes.size() != size) refuse(kBadlyPacked);
  return bytes;
}

}  // namespace tw
