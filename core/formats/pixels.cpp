#include "formats/pixels.hpp"

#include <charconv>
#include <numeric>
#include <set>

#include "base/error.hpp"
#include "footage/find_lattice.hpp"
#include "formats/file.hpp"

namespace tw {
namespace {

/// No game's screen has as few pixels as the first, and no sample more than the second.
constexpr int kSurelySample = 128 * 128;
constexpr int kLargestSample = 512 * 512;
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
  const int size = picture.area() > kSurelySample ? blockSizeOf(picture) : 1;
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

PictureKind kindOfPicture(const Image& picture) {
  const Image small = withoutBlocks(picture);
  if (small.area() <= kSurelySample) return PictureKind::Pixels;
  if (small.area() > kLargestSample) return PictureKind::Footage;
  if (std::set(small.cells.begin(), small.cells.end()).size() > kMostColoursOfLargeSample) return PictureKind::Footage;
  return showsTiles(small) ? PictureKind::Unsure : PictureKind::Pixels;
}

NamedGrid readPixels(const Image& picture, std::vector<std::string>& notices) {
  const Image small = withoutBlocks(picture);
  blankLevel(small.width, small.height);
  if (const int size = picture.width / small.width; size > 1)
    notices.push_back(cat("each block of ", size, "×", size, " pixels was taken for one tile"));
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
