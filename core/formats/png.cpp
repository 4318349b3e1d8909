#include "formats/png.hpp"

#include <stb_image.h>
#include <stb_image_write.h>

#include <cstring>
#include <new>

#include "base/error.hpp"
#include "formats/binary.hpp"

namespace tw {
namespace {

/// The chunk's type and keyword; then no compression, no language and no translated keyword.
constexpr std::string_view kNoteHeader{"iTXtTilewright\0\0\0\0\0", 19};
constexpr std::size_t kSignatureSize = 8;
constexpr std::size_t kAfterImageHeader = 33;

std::string bigEndian(std::uint32_t value) {
  return {static_cast<char>(value >> 24), static_cast<char>(value >> 16), static_cast<char>(value >> 8),
          static_cast<char>(value)};
}

/// An optimiser may compress the note, or move it to a chunk of another type.
std::optional<std::string> noteInChunk(std::string_view chunk) {
  constexpr std::string_view kKeyword = kNoteHeader.substr(4, 11);
  if (chunk.size() < 6 + kKeyword.size() || !chunk.substr(4).starts_with(kKeyword)) return std::nullopt;
  std::string_view text = chunk.substr(4 + kKeyword.size());
  bool isPacked = chunk.starts_with("zTXt");
  if (chunk.starts_with("iTXt")) {
    isPacked = text[0] != 0;
    text.remove_prefix(2);
    for (int label = 0; label < 2; ++label) text.remove_prefix(text.find('\0') + 1);
  } else if (isPacked) {
    text.remove_prefix(1);
  } else if (!chunk.starts_with("tEXt")) {
    return std::nullopt;
  }
  return isPacked ? inflateAtMost(text, Wrapping::Zlib, kLargestFile) : std::string(text);
}

}  // namespace

std::string encodePng(const Image& image, std::string_view note) {
  std::string bytes;
  const auto append = [](void* out, void* data, int size) {
    static_cast<std::string*>(out)->append(static_cast<char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &bytes, image.width, image.height, 4, image.cells.data(), 0) == 0)
    throw std::bad_alloc();
  if (note.empty()) return bytes;
  const std::string chunk = cat(kNoteHeader, note);
  return bytes.insert(kAfterImageHeader, bigEndian(chunk.size() - 4) + chunk + bigEndian(crc32(chunk)));
}

bool isPng(std::string_view bytes) { return bytes.starts_with("\x89PNG\r\n\x1A\n"); }

std::optional<std::string> noteInPng(std::string_view bytes) {
  for (std::uint64_t at = kSignatureSize; at + 12 <= bytes.size(); at += 12ULL + readBig(bytes, at, 4)) {
    const std::string_view chunk =
        bytes.substr(at + 4, std::min<std::uint64_t>(4ULL + readBig(bytes, at, 4), bytes.size()));
    if (auto note = noteInChunk(chunk)) return note;
  }
  return std::nullopt;
}

Image decodePng(std::string_view bytes) {
  if (!isPng(bytes)) refuse("it is not a PNG picture");
  if (1.0 * readBig(bytes, 16, 4) * readBig(bytes, 20, 4) > kMostPixels)
    refuse({ErrorCode::TooLarge}, "a picture has at most ", kMostPixels, " pixels");
  int width = 0;
  int height = 0;
  stbi_uc* pixels = stbi_load_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()),
                                          static_cast<int>(bytes.size()), &width, &height, nullptr, 4);
  if (pixels == nullptr) refuse("the PNG picture is cut off or damaged");
  Image image(width, height);
  std::memcpy(image.cells.data(), pixels, image.cells.size() * sizeof(Colour));
  stbi_image_free(pixels);
  return image;
}

}  // namespace tw
