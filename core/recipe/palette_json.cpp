#include "recipe/palette_json.hpp"

namespace tw {
namespace {

constexpr std::array<std::string_view, 4> kSourceNames{"colours", "numbers", "words", "tiled"};

}  // namespace

std::string_view nameOf(Palette::Source source) { return kSourceNames[static_cast<int>(source)]; }

Json paletteJson(const Palette& palette) {
  Json json{{"source", std::string(nameOf(palette.source))}};
  for (const auto& [name, role, symbol] : palette.entries)
    json["entries"].push_back(Json::array({name, role, cat(symbol)}));
  if (!palette.tiled.empty()) json["tiled"] = palette.tiled;
  for (const auto& [path, bytes] : palette.assets) json["assets"].push_back(Json::array({path, toBase64(bytes)}));
  return json;
}

std::shared_ptr<const Palette> readPalette(const Json& json) {
  const auto* source = std::find(kSourceNames.begin(), kSourceNames.end(), textMember(json, "source", "the palette"));
  if (source == kSourceNames.end()) refuse("a palette's source is colours, numbers, words or tiled");
  const Json& entries = listIn(json, "entries");
  if (entries.empty() || entries.size() > kMostEntries)
    refuse({ErrorCode::TooLarge}, "a palette has 1 to ", kMostEntries, " entries, not ", entries.size());
  Palette palette{.source = static_cast<Palette::Source>(source - kSourceNames.begin()),
                  .tiled = textIn(json, "tiled")};
  trustingShape("the palette", [&] {
    for (const Json& entry : entries) {
      const std::string symbol = entry.at(2);
      if (symbol.size() != 1 || symbol[0] <= ' ' || symbol[0] > '~')
        refuse("the symbol of a palette's entry must be visible ASCII, not ", quote(symbol));
      palette.entries.push_back({entry.at(0), entry.at(1), symbol[0]});
    }
    for (const Json& asset : listIn(json, "assets"))
      palette.assets.push_back({asset.at(0), fromBase64(asset.at(1).get_ref<const std::string&>())});
  });
  return std::make_shared<const Palette>(std::move(palette));
}

}  // namespace tw
