#include "art/drawing.hpp"

#include <array>

#include "base/text.hpp"

namespace tw {

Colour inkNamed(char name) {
  constexpr std::string_view kInkNames = "kwgGbByYrRpPeEsct";
  static constexpr std::array<std::uint32_t, kInkNames.size()> kInks{
      0x1E1B2E, 0xFFFFFF, 0xB9C0D4, 0x6B7391, 0xB5733C, 0x6F4226, 0xFFD54A, 0xE0921F, 0xF2545B,
      0xA3253C, 0xB57BEE, 0x7444B8, 0x5FE0A0, 0x1F9463, 0xFFD2A8, 0x4CC9F0, 0x1B7FB0};
  return rgb(kInks.at(kInkNames.find(name)));
}

Image Drawing::inked(Colour accent) const {
  const auto lines = words(rows);
  Image image(kSpriteSize, kSpriteSize);
  int y = kSpriteSize - static_cast<int>(lines.size());
  for (const auto line : lines) {
    int x = (kSpriteSize - static_cast<int>(line.size())) / 2;
    for (const char ink : line) image(x++, y) = ink == '.' ? 0 : ink == '*' ? accent : inkNamed(ink);
    ++y;
  }
  return image;
}

}  // namespace tw
