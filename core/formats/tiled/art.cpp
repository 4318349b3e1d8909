// Cuts the sprites of a palette's tiles out of its tile sets.
#include "formats/pixels.hpp"
#include "formats/png.hpp"
#include "formats/tiled/palette.hpp"
#include "formats/tiled/tmx.hpp"

namespace tw {
namespace {

constexpr int kLargestTile = 4096;
/// Past this many pixels of pictures and sprites, further tiles are drawn as symbols.
constexpr double kMostArtPixels = 3.0 * kMostPixels;

/// Tiled puts alpha first: "#aarrggbb".
Colour tiledColour(const std::string& text, Colour otherwise) {
  if (text.size() == 9) return colourNamed(cat('#', text.substr(3), text.substr(1, 2)));
  return text.size() == 7 ? colourNamed(text) : otherwise;
}

Image flipped(const Image& source, Gid id) {
  const bool transposes = (id & kTransposed) != 0;
  Image out(transposes ? source.height : source.width, transposes ? source.width : source.height);
  for (int i = 0; i < out.area(); ++i) {
    Point p = out.pointAt(i);
    if ((id & kFlippedAcross) != 0) p.x = out.width - 1 - p.x;
    if ((id & kFlippedDown) != 0) p.y = out.height - 1 - p.y;
    out.cells[i] = transposes ? source(p.y, p.x) : source[p];
  }
  return out;
}

void tint(Image& image, const Json& layer) {
  const Colour colour = tiledColour(textIn(layer, "tintcolor"), ~0U);
  const auto alpha = static_cast<Colour>((colour >> 24) * std::clamp(numberIn(layer, "opacity", 1), 0.0, 1.0));
  const Colour factors = (colour & 0xFFFFFF) | alpha << 24;
  for (Colour& pixel : image.cells) {
    Colour out = 0;
    for (int shift = 0; shift < 32; shift += 8) out |= (pixel >> shift & 255) * (factors >> shift & 255) / 255 << shift;
    pixel = out;
  }
}

class SpriteCutter {
 public:
  SpriteCutter(const Palette& palette, const TiledPalette& tiled) : palette_(palette), tiled_(tiled) {}

  /// Its image is empty if the picture is missing.
  OwnArt::Sprite spriteOf(Gid id, const Json& layer, Point cell) {
    const int place = tiled_.setOf(id);
    if (place < 0 || pixels_ > kMostArtPixels) return {};
    const Json& set = tiled_.sets[place]["content"];
    const int local = static_cast<int>((id & kIdBits) - tiled_.sets[place]["firstgid"].get<Gid>());
    Image image = flipped(set.contains("image") ? cutFromSheet(set, local) : cutFromOwnPicture(tiled_.tileOf(id)), id);
    pixels_ += image.area();
    if (image.area() == 0) return {};
    tint(image, layer);
    // The page's grid is square, so a diamond or a hexagon is drawn inside its cell.
    if (textIn(tiled_.map, "orientation") != "orthogonal" || textIn(set, "tilerendersize") == "grid")
      return {resized(image, cell.x, cell.y), {}};
    const Json offset = set.value("tileoffset", Json::object());
    const Point corner{placeIn(offset, "x") + placeIn(layer, "offsetx"),
                       placeIn(offset, "y") + placeIn(layer, "offsety") + cell.y - image.height};
    return {std::move(image), Rect{0, 0, 1, 1}.grown(kLargestTile).nearest(corner)};
  }

 private:
  const Image& pictureOf(const Json& owner) {
    const std::string path = textIn(owner, "image");
    const auto [known, isNew] = pictures_.try_emplace(path + textIn(owner, "transparentcolor"));
    Image& picture = known->second;
    if (!isNew) return picture;
    const auto asset =
        std::find_if(palette_.assets.begin(), palette_.assets.end(), [&](const auto& one) { return one.path == path; });
    try {
      if (path.starts_with(kEmbeddedPicture)) picture = decodePng(fromBase64(path.substr(kEmbeddedPicture.size())));
      if (asset != palette_.assets.end()) picture = decodePng(asset->bytes);
    } catch (const InputError&) {
      return picture;  // reading the map has said so
    }
    pixels_ += picture.area();
    std::replace(picture.cells.begin(), picture.cells.end(), tiledColour(textIn(owner, "transparentcolor"), 0),
                 Colour{0});
    return picture;
  }

  Image cutFromSheet(const Json& set, int local) {
    const Image& sheet = pictureOf(set);
    const Point size{placeIn(set, "tilewidth"), placeIn(set, "tileheight")};
    const int margin = std::max(placeIn(set, "margin"), 0);
    const int spacing = std::max(placeIn(set, "spacing"), 0);
    if (std::min(size.x, size.y) < 1) return {};
    const int columns = (sheet.width - margin + spacing) / (size.x + spacing);
    if (columns < 1 || local / columns > sheet.height / (size.y + spacing)) return {};
    return cut(sheet, {margin + local % columns * (size.x + spacing), margin + local / columns * (size.y + spacing),
                       size.x, size.y});
  }

  Image cutFromOwnPicture(const Json& tile) {
    const Image& picture = pictureOf(tile);
    return cut(picture, {placeIn(tile, "x"), placeIn(tile, "y"), placeIn(tile, "width", picture.width),
                         placeIn(tile, "height", picture.height)});
  }

  static Image cut(const Image& picture, Rect area) {
    const bool fits = area.clippedTo(picture.bounds()) == area && std::max(area.width, area.height) <= kLargestTile;
    return fits ? picture.window(area) : Image();
  }

  const Palette& palette_;
  const TiledPalette& tiled_;
  std::map<std::string, Image> pictures_;
  double pixels_ = 0;
};

}  // namespace

OwnArt tiledArt(const Palette& palette) {
  const TiledPalette tiled(palette);
  const int entries = static_cast<int>(palette.entries.size());
  const auto side = [&](const char* key) { return std::clamp(placeIn(tiled.map, key), 1, kLargestTile); };
  OwnArt art{.cell = {side("tilewidth"), side("tileheight")},
             .background = tiledColour(textIn(tiled.map, "backgroundcolor"), 0),
             .spriteOf = GridOf<int>(static_cast<int>(tiled.layers.size()), entries, -1),
             .isMissing = std::vector<char>(entries)};
  SpriteCutter cutter(palette, tiled);
  for (int slot = 0; slot < art.spriteOf.width; ++slot) {
    std::map<Gid, int> known;
    for (int entry = 0; entry < entries && numberIn(tiled.layers[slot], "visible") != 0; ++entry) {
      const Gid id = tiled.stacks[entry][slot];
      if (id == 0) continue;
      const auto [sprite, isNew] = known.try_emplace(id, -1);
      OwnArt::Sprite cut;
      if (isNew) cut = trustingShape("the palette", [&] { return cutter.spriteOf(id, tiled.layers[slot], art.cell); });
      if (cut.image.area() > 0) {
        sprite->second = static_cast<int>(art.sprites.size());
        art.sprites.push_back(std::move(cut));
      }
      art.spriteOf(slot, entry) = sprite->second;
      if (sprite->second < 0) art.isMissing[entry] = 1;
    }
  }
  return art;
}

}  // namespace tw
