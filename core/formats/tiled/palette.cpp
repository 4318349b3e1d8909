#include "formats/tiled/palette.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostLayersRead = 256;

}  // namespace

std::string nameOfStack(const Stack& stack) {
  std::string name;
  for (const Gid id : stack) name += cat(name.empty() ? "" : "+", id);
  return name;
}

Stack stackNamed(std::string_view name, std::size_t layers) {
  Stack stack;
  for (const auto id : split(name, '+'))
    stack.push_back(static_cast<Gid>(std::clamp<double>(parseNumber(id).value_or(0), 0, UINT32_MAX)));
  stack.resize(layers);
  return stack;
}

TiledPalette::TiledPalette(const Palette& palette) {
  const Json json = parseJson(palette.tiled, "the palette");
  sets = listIn(json, "sets");
  layers = listIn(json, "layers");
  map = member(json, "map", "the palette");
  if (layers.size() > kMostLayersRead)
    refuse({ErrorCode::TooLarge}, "a palette has at most ", kMostLayersRead, " layers");
  for (const Json& set : sets) {
    const Gid first = wholeNumber(member(set, "firstgid", "a tile set"), 1, kIdBits, "firstgid");
    for (const Json& tile : listIn(member(set, "content", "a tile set"), "tiles"))
      tiles_[first + placeIn(tile, "id")] = tile;
  }
  for (const Palette::Entry& entry : palette.entries) stacks.push_back(stackNamed(entry.name, layers.size()));
}

int TiledPalette::setOf(Gid id) const {
  for (std::size_t i = 0; i < sets.size(); ++i) {
    const double place = (id & kIdBits) - numberIn(sets[i], "firstgid");
    if (place >= 0 && place < numberIn(sets[i], "span")) return static_cast<int>(i);
  }
  return -1;
}

const Json& TiledPalette::tileOf(Gid id) const {
  static const Json nothing = Json::object();
  const auto found = tiles_.find(id & kIdBits);
  return found == tiles_.end() ? nothing : found->second;
}

Stack TiledPalette::visibleIds(const Stack& stack) const {
  Stack ids;
  for (std::size_t slot = 0; slot < stack.size(); ++slot) {
    if (stack[slot] != 0 && numberIn(layers[slot], "visible") != 0) ids.push_back(stack[slot] & kIdBits);
  }
  return ids;
}

std::vector<std::string> topIdsOf(const Palette& palette) {
  const TiledPalette tiled(palette);
  std::vector<std::string> ids;
  for (const Stack& stack : tiled.stacks) {
    Gid top = 0;
    for (std::size_t slot = 0; slot < stack.size(); ++slot)
      top = stack[slot] != 0 && numberIn(tiled.layers[slot], "visible") != 0 ? stack[slot] : top;
    ids.push_back(cat(top));
  }
  return ids;
}

}  // namespace tw
