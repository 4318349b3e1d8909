#include "formats/pixels.hpp"

#include <charconv>
#include <numeric>
#include <set>

#include "base/error.hpp"
#include "footage/find_lattice.hpp"
#include "formats/file.hpp"
#include "formats/png.hpp"

namespace tw {
namespace {

/// No game's screen has as few pixels as the first, and no sample more than the second.
constexpr int kSurelySample = 64 * 64;
constexpr int kLargestSample = 512 * 512;
/// A small sample may well be drawn in strokes of two or three pixels.
constexpr int kLeastBlock = 4;
constexpr std::size_t kMostColoursOfLargeSample = 256;

/// The side of the squares of one colour that the picture is made of.
int blockSizeOf(const Image& picture) {
  int size = std::gcd(picture.width, picture.height);
  for (int i = 0; i < picture.area() && size > 1; ++i) {
    const Point p = picture.pointAt(i);
    if (p.x > 0 && picture[p] != picture(p.x - 1, p.y)) size = std::gcd(size, p.x);
    if (p.y > 0 && picture[p] != picture(p.x, p.y - 1)) size = std::gcd(size, p.y);
  }
  return size;
}

Image withoutBlocks(const Image& picture) {
  int size = blockSizeOf(picture);
  if (picture.area() <= kSmallPicture &&
      (size < kLeastBlock || size * kLeastBlock > std::min(picture.width, picture.height)))
    size = 1;
  Image small(picture.width / size, picture.height / size);
  for (int i = 0; i < small.area(); ++i) small.cells[i] = picture[small.pointAt(i) * size];
  return small;
}

bool showsTiles(const Image& picture) {
  try {
    findLattice(picture);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

bool isPicture(std::string_view bytes) {
  const bool isBitmap =
      bytes.starts_with("BM") && bytes.size() > 18 && bytes.substr(15, 3) == std::string_view("\0\0\0", 3);
  return isPng(bytes) || bytes.starts_with("\xFF\xD8\xFF") || bytes.starts_with("GIF87a") ||
         bytes.starts_with("GIF89a") || isBitmap ||
         (bytes.starts_with("RIFF") && bytes.size() > 12 && bytes.substr(8, 4) == "WEBP");
}

PictureKind kindOfPicture(const Image& picture) {
  const Image small = withoutBlocks(picture);
  if (small.area() <= kSurelySample) return PictureKind::Pixels;
  if (small.area() > kLargestSample) return PictureKind::Footage;
  if (std::set(small.cells.begin(), small.cells.end()).size() > kMostColoursOfLargeSample)
    return small.area() <= kSmallPicture ? PictureKind::Pixels : PictureKind::Footage;
  return showsTiles(small) ? PictureKind::Unsure : PictureKind::Pixels;
}

NamedGrid readPixels(const Image& picture, bool findsBlocks, std::vector<std::string>& notices) {
  const Image small = findsBlocks ? withoutBlocks(picture) : picture;
  blankLevel(small.width, small.height);
  if (const int size = picture.width / small.width; size > 1)
    notices.push_back(
        cat("each block of ", size, "×", size, " pixels was taken for one tile; --read-as pixels keeps them all"));
  return namedGrid(Palette::Source::Colours, small, nameOfColour);
}

std::string nameOfColour(Colour colour) {
  if (colour >> 24 == 0) colour = 0;  // all that is clear is one tile
  std::string name = "#";
  for (int shift = 0; shift < (colour >> 24 == 255 ? 24 : 32); shift += 8)
    name += cat("0123456789abcdef"[colour >> (shift + 4) & 15], "0123456789abcdef"[colour >> shift & 15]);
  return name;
}

Colour colourNamed(std::string_view name) {
  std::uint32_t hex = 0;
  if (name.size() != 7 && name.size() != 9) return 0;
  std::from_chars(name.data() + 1, name.data() + name.size(), hex, 16);
  return name.size() == 7 ? rgb(hex) : (rgb(hex >> 8) & 0xFFFFFF) | hex << 24;
}

}  // namespace tw
