// A palette crosses as plain data, so that it can go to a worker or into storage. The last few are kept on this side
// by their ids, with their sprites, so that painting a frame decodes nothing.
#include "common/palettes.hpp"

#include <list>

#include "base/random.hpp"
#include "formats/own_art.hpp"
#include "recipe/palette_json.hpp"

namespace tw::js {
namespace {

constexpr std::size_t kMostKept = 4;

struct KeptPalette {
  std::string id;
  std::shared_ptr<const Palette> palette;
  val outside;
  std::optional<OwnPainter> painter = {};
};

/// Finds one, or else makes it. Either way it is then the newest.
template <class Matches, class Make>
KeptPalette& kept(std::list<KeptPalette>& all, Matches matches, Make make) {
  const auto found = std::find_if(all.begin(), all.end(), matches);
  if (found != all.end()) {
    all.splice(all.begin(), all, found);
  } else {
    all.push_front(make());
  }
  if (all.size() > kMostKept) all.pop_back();
  return all.front();
}

std::list<KeptPalette>& keptPalettes() {
  static std::list<KeptPalette> all;
  return all;
}

KeptPalette& keptFor(const std::shared_ptr<const Palette>& palette) {
  return kept(
      keptPalettes(), [&](const KeptPalette& one) { return one.palette == palette; },
      [&] {
        const std::string data = dumpJson(paletteJson(*palette));
        const std::string id = cat(hashText(data));
        std::vector<val> entries;
        for (const auto& [name, role, symbol] : palette->entries)
          entries.push_back(Object()("name", name)("role", role)("symbol", cat(symbol)));
        return KeptPalette{
            id, palette,
            Object()("id", id)("source", nameOf(palette->source))("entries", entries)("data", bytesToJs(data))};
      });
}

}  // namespace

void paletteFromJs(const val& given, Level& level) {
  const val outside = given["palette"];
  const std::string id = outside["id"].as<std::string>();
  const KeptPalette& found = kept(
      keptPalettes(), [&](const KeptPalette& one) { return one.id == id; },
      [&] {
        return KeptPalette{id, readPalette(parseJson(bytesFromJs(outside["data"]), "the palette")), outside};
      });
  std::vector<std::uint16_t> entries(given["entries"].as<bool>() ? given["entries"]["length"].as<unsigned>() : 0);
  if (!entries.empty())
    val(emscripten::typed_memory_view(entries.size(), entries.data())).call<void>("set", given["entries"]);
  attachPalette(level, found.palette, std::move(entries));
  if (given["frame"].isString()) level.frame = given["frame"].as<std::string>();
}

void paletteToJs(const Level& level, Object& out) {
  const auto& cells = level.entries.cells;
  out("palette", keptFor(level.palette).outside)(
      "entries", copyOut("Uint16Array", val(emscripten::typed_memory_view(cells.size(), cells.data()))));
  if (!level.frame.empty()) out("frame", level.frame);
}

bool paintOwn(const Level& level, Style style, const Viewport& view, Image& picture) {
  std::optional<OwnPainter>& painter = keptFor(level.palette).painter;
  if (!painter) painter.emplace(artOf(*level.palette));
  if (painter->hasPictures()) painter->paint(level, style, view, picture);
  return painter->hasPictures();
}

}  // namespace tw::js
