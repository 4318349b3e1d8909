#include <rapidxml/rapidxml.hpp>

#include "base/error.hpp"
#include "formats/tiled.hpp"

namespace tw {
namespace {

using Node = rapidxml::xml_node<>;
constexpr int kDeepestNesting = 64;

/// The parser recurses, so depth is checked first. This skips what the parser skips, or it could be misled.
void checkNesting(std::string_view text) {
  int depth = 0;
  for (std::size_t at = text.find('<'); at != std::string_view::npos; at = text.find('<', at)) {
    const std::string_view rest = text.substr(at);
    if (rest.starts_with("<!DOCTYPE") && rest.substr(0, rest.find('>')).find('[') != std::string_view::npos)
      refuse("its XML declares entities, which Tiled never does");
    if (rest.starts_with("<!") || rest.starts_with("<?")) {
      at = text.find(rest.starts_with("<!--")        ? "-->"
                     : rest.starts_with("<![CDATA[") ? "]]>"
                     : rest[1] == '?'                ? "?>"
                                                     : ">",
                     at + (rest.starts_with("<!--") ? 4 : 2));
      continue;
    }
    while (at < text.size() && text[at] != '>')
      at = text[at] == '"' || text[at] == '\'' ? std::min(text.find(text[at], at + 1), text.size()) + 1 : at + 1;
    if (at >= text.size()) return;
    depth += rest[1] == '/' ? -1 : text[at - 1] == '/' ? 0 : 1;
    if (depth > kDeepestNesting)
      refuse({ErrorCode::TooLarge}, "its XML is nested more than ", kDeepestNesting, " deep");
  }
}

Json idJson(std::string_view text) {
  const auto id = parseNumber(trim(text));
  if (!id || *id < 0 || *id > UINT32_MAX) refuse(quote(text), " is not a tile id");
  return static_cast<std::uint32_t>(*id);
}

void readData(const Node& data, Json& layer) {
  const auto* encoding = data.first_attribute("encoding");
  if (const auto* compression = data.first_attribute("compression")) layer["compression"] = compression->value();
  if (encoding != nullptr && std::string_view(encoding->value()) == "base64") {
    layer["data"] = data.value();
    return;
  }
  Json& ids = layer["data"] = Json::array();
  if (data.value_size() > 12ULL * kMostLevelCells)
    refuse({ErrorCode::TooLarge}, "a level has at most ", kMostLevelCells, " tiles");
  for (const auto id : split(data.value(), ',')) {
    if (!trim(id).empty()) ids.push_back(idJson(id));
  }
  for (const Node* tile = data.first_node("tile"); tile != nullptr; tile = tile->next_sibling("tile")) {
    ids.push_back(idJson(tile->first_attribute("gid") != nullptr ? tile->first_attribute("gid")->value() : "0"));
  }
}

/// Keeps what `readTiledMap` needs, under the names that the JSON form has.
Json toJson(const Node& node) {
  Json out = Json::object();
  for (const auto* attribute = node.first_attribute(); attribute != nullptr; attribute = attribute->next_attribute()) {
    const std::string_view name = attribute->name();
    const auto number = name == "width" || name == "height" || name == "firstgid" || name == "id"
                            ? parseInt(attribute->value())
                            : std::nullopt;
    if (name == "tilesets" || name == "tiles" || name == "properties" || name == "layers") continue;
    out[attribute->name()] = number               ? Json(*number)
                             : name == "infinite" ? Json(attribute->value()[0] == '1')
                                                  : Json(attribute->value());
  }
  for (const Node* child = node.first_node(); child != nullptr; child = child->next_sibling()) {
    const std::string_view name = child->name();
    if (name == "data") readData(*child, out);
    if (name == "tileset" || name == "tile") out[name == "tile" ? "tiles" : "tilesets"].push_back(toJson(*child));
    if (name == "layer" || name == "group")
      out["layers"].emplace_back(toJson(*child))["type"] = name == "layer" ? "tilelayer" : "group";
    if (name != "properties") continue;
    for (const Node* entry = child->first_node("property"); entry != nullptr; entry = entry->next_sibling("property"))
      out["properties"].push_back(toJson(*entry));
  }
  return out;
}

}  // namespace

Json fromTmx(std::string text) {
  checkNesting(text);
  const std::string original = text;
  const auto document = std::make_unique<rapidxml::xml_document<>>();
  try {
    document->parse<rapidxml::parse_validate_closing_tags>(text.data());
  } catch (const rapidxml::parse_error& error) {
    const auto at =
        std::clamp<std::ptrdiff_t>(error.where<char>() - text.data(), 0, static_cast<std::ptrdiff_t>(text.size()));
    const int line = 1 + static_cast<int>(std::count(original.begin(), original.begin() + at, '\n'));
    refuse({.line = line}, "its XML is cut off or damaged at line ", line, ": ", error.what());
  }
  const Node* map = document->first_node("map");
  if (map == nullptr) refuse("it is XML, but not a Tiled map");
  return toJson(*map);
}

}  // namespace tw
