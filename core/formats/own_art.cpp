#include "formats/own_art.hpp"

#include "formats/pixels.hpp"
#include "formats/tiled/palette.hpp"

namespace tw {

OwnArt artOf(const Palette& palette) {
  if (palette.source == Palette::Source::Tiled) return tiledArt(palette);
  if (palette.source != Palette::Source::Colours) return {};
  const int count = static_cast<int>(palette.entries.size());
  OwnArt art{.spriteOf = GridOf<int>(1, count), .isMissing = std::vector<char>(count)};
  for (int entry = 0; entry < count; ++entry) {
    art.sprites.push_back({Image(1, 1, colourNamed(palette.entries[entry].name)), {}});
    art.spriteOf(0, entry) = entry;
  }
  return art;
}

}  // namespace tw
