#include "formats/binary.hpp"

#include <stb_image.h>

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::string_view kBase64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

std::string_view slice(std::string_view bytes, std::uint64_t at, std::uint64_t size) {
  if (at + size > bytes.size()) refuse("it is cut off or damaged");
  return bytes.substr(at, size);
}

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

std::string toBase64(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const int count = static_cast<int>(std::min<std::size_t>(3, bytes.size() - at));
    const std::uint32_t group = readBig(bytes, at, count) << 8 * (3 - count);
    for (int i = 0; i < 4; ++i) text += i <= count ? kBase64[group >> 6 * (3 - i) & 63] : '=';
  }
  return text;
}

std::string fromBase64(std::string_view text) {
  std::string bytes;
  std::uint32_t bits = 0;
  int count = 0;
  for (const char c : text) {
    if (c == '=' || c == ' ' || c == '\n' || c == '\r' || c == '\t') continue;
    if (kBase64.find(c) == std::string_view::npos) refuse("its base64 data holds ", quote(cat(c)));
    bits = bits << 6 | kBase64.find(c);
    if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

std::string inflate(std::string_view packed, Wrapping wrapping, std::size_t size) {
  // stb reads a few bytes ahead, and takes the end of a bare stream for damage.
  const std::string padded =
      std::string(wrapping == Wrapping::Gzip ? withoutGzipHeader(packed) : packed) + std::string(8, 0);
  std::string bytes(size, 0);
  const auto decode = wrapping == Wrapping::Zlib ? stbi_zlib_decode_buffer : stbi_zlib_decode_noheader_buffer;
  if (decode(bytes.data(), static_cast<int>(size), padded.data(), static_cast<int>(padded.size())) !=
      static_cast<int>(size)) {
    refuse("its compressed data is damaged, or not of the size it should be");
  }
  return bytes;
}

std::vector<File> unzip(std::string_view archive, std::size_t& budget) {
  const std::size_t end = archive.rfind("PK\5\6");
  if (end == std::string_view::npos) refuse("the zip is cut off: it has no list of contents");
  const std::uint32_t count = readLittle(archive, end + 10, 2);
  if (count > kMostFiles) refuse({ErrorCode::TooLarge}, "the zip holds more than ", kMostFiles, " files");
  std::vector<std::size_t> entries;
  for (std::size_t at = readLittle(archive, end + 16, 4); entries.size() < count;) {
    if (slice(archive, at, 4) != "PK\1\2") refuse("the zip's list of contents is damaged");
    const std::size_t size = readLittle(archive, at + 24, 4);
    if (size > kLargestFile || size > budget)
      refuse({ErrorCode::TooLarge}, "unzipped, it passes the limit of ", kLargestFile >> 20, " MB a file and ",
             kLargestTotal >> 20, " MB in all");
    budget -= size;
    entries.push_back(at);
    at += 46 + readLittle(archive, at + 28, 2) + readLittle(archive, at + 30, 2) + readLittle(archive, at + 32, 2);
  }

  std::vector<File> files;
  for (const std::size_t at : entries) {
    std::string name(slice(archive, at + 46, readLittle(archive, at + 28, 2)));
    std::replace(name.begin(), name.end(), '\\', '/');
    if (name.ends_with('/')) continue;
    const std::uint32_t method = readLittle(archive, at + 10, 2);
    if ((readLittle(archive, at + 8, 2) & 1) != 0) refuse(quote(name), " in the zip needs a password");
    if (method != 0 && method != 8) refuse(quote(name), " in the zip is packed by a method other than deflate");
    const std::uint64_t local = slice(archive, readLittle(archive, at + 42, 4), 30).data() - archive.data();
    const std::size_t size = readLittle(archive, at + 24, 4);
    const std::size_t packedSize =
        method == 0 ? size : std::min<std::size_t>(readLittle(archive, at + 20, 4), 2 * size + 1024);
    const auto packed = slice(
        archive, local + 30 + readLittle(archive, local + 26, 2) + readLittle(archive, local + 28, 2), packedSize);
    files.push_back({name, method == 0 ? std::string(packed) : inflate(packed, Wrapping::Bare, size)});
    if (crc32(files.back().bytes) != readLittle(archive, at + 16, 4)) refuse(quote(name), " in the zip is damaged");
  }
  return files;
}

}  // namespace tw
