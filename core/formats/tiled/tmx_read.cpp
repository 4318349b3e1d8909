// Turns Tiled's XML into the shape of its JSON, so that one reader serves both.
#include <rapidxml/rapidxml.hpp>

#include "base/error.hpp"
#include "formats/file.hpp"
#include "formats/tiled/tmx.hpp"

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

std::string_view attributeOf(const Node& node, const char* name, std::string_view otherwise = "") {
  const auto* attribute = node.first_attribute(name);
  return attribute != nullptr ? attribute->value() : otherwise;
}

template <class Visit>
void forEachChild(const Node& node, const char* name, Visit visit) {
  for (const Node* child = node.first_node(name); child != nullptr; child = child->next_sibling(name)) visit(*child);
}

bool isAmong(std::string_view name, std::string_view names) {
  return cat(' ', names, ' ').find(cat(' ', name, ' ')) != std::string::npos;
}

Json numberOrText(std::string_view text) {
  const auto number = parseNumber(trim(text));
  return number ? jsonNumber(*number) : Json(std::string(text));
}

/// XML has only text, so an attribute's type goes by its name.
Json attributesOf(const Node& node) {
  constexpr std::string_view kTexts =
      "name type class source template version tiledversion color backgroundcolor tintcolor fontfamily";
  constexpr std::string_view kFlags =
      "infinite visible locked repeatx repeaty hflip vflip dflip rotate preferuntransformed wrap bold italic underline "
      "strikeout kerning";
  constexpr std::string_view kLists =
      "tilesets tiles properties layers objects chunks animation wangsets wangtiles colors "
      "cornercolors edgecolors terrains data polygon polyline";
  Json out = Json::object();
  for (const auto* attribute = node.first_attribute(); attribute != nullptr; attribute = attribute->next_attribute()) {
    const std::string_view name = attribute->name();
    if (isAmong(name, kLists)) continue;
    out[attribute->name()] = isAmong(name, kTexts)   ? Json(attribute->value())
                             : isAmong(name, kFlags) ? Json(isAmong(attribute->value(), "1 true"))
                                                     : numberOrText(attribute->value());
  }
  return out;
}

Json idsIn(const Node& data, bool isBase64) {
  if (isBase64) return data.value();
  Json ids = Json::array();
  if (data.value_size() > 12ULL * kMostLevelCells)
    refuse({ErrorCode::TooLarge}, "a level has at most ", kMostLevelCells, " tiles");
  for (const auto id : split(data.value(), ',')) {
    if (!trim(id).empty()) ids.push_back(idJson(id));
  }
  forEachChild(data, "tile", [&](const Node& tile) { ids.push_back(idJson(attributeOf(tile, "gid", "0"))); });
  return ids;
}

void readData(const Node& data, Json& layer) {
  const bool isBase64 = attributeOf(data, "encoding") == "base64";
  if (const auto* compression = data.first_attribute("compression")) layer["compression"] = compression->value();
  layer["data"] = idsIn(data, isBase64);
  forEachChild(data, "chunk", [&](const Node& chunk) {
    layer["chunks"].emplace_back(attributesOf(chunk))["data"] = idsIn(chunk, isBase64);
  });
}

void readImage(const Node& image, Json& owner) {
  const Node* data = image.first_node("data");
  owner["image"] =
      data != nullptr ? cat(kEmbeddedPicture, trim(data->value())) : std::string(attributeOf(image, "source"));
  for (const char* side : {"width", "height"}) {
    if (image.first_attribute(side) != nullptr) owner[cat("image", side)] = numberOrText(attributeOf(image, side));
  }
  if (const auto colour = attributeOf(image, "trans"); !colour.empty())
    owner["transparentcolor"] = cat(colour.starts_with('#') ? "" : "#", colour);
}

Json propertyJson(const Node& property) {
  Json out = attributesOf(property);
  const std::string_view type = attributeOf(property, "type", "string");
  const std::string_view value = attributeOf(property, "value", property.value());
  out["type"] = std::string(type);
  out["value"] = type == "bool"                      ? Json(value == "true")
                 : isAmong(type, "int float object") ? numberOrText(value)
                                                     : Json(std::string(value));
  if (type != "class") return out;
  out["value"] = Json::object();
  forEachChild(property, "properties", [&](const Node& members) {
    forEachChild(members, "property", [&](const Node& member) {
      out["value"][std::string(attributeOf(member, "name"))] = propertyJson(member)["value"];
    });
  });
  return out;
}

Json pointsJson(std::string_view text) {
  Json points = Json::array();
  for (const auto pair : words(text))
    points.push_back({{"x", numberOrText(split(pair, ',').front())}, {"y", numberOrText(split(pair, ',').back())}});
  return points;
}

/// A tile's corners, or a Wang tile's corners and edges. Before Tiled 1.5 the latter were one number in hex.
Json coloursJson(std::string_view text) {
  Json colours = Json::array();
  if (text.starts_with("0x")) {
    for (std::size_t i = 1; i <= 8; ++i)
      colours.push_back(
          i + 2 > text.size() ? 0 : std::string_view("0123456789abcdef").find(text[text.size() - i] | 32) & 15);
    return colours;
  }
  for (const auto colour : split(text, ',')) colours.push_back(parseInt(trim(colour)).value_or(-1));
  return colours;
}

/// Tiled's JSON reader takes what is missing for zero, where its XML leaves out what is usual.
Json withDefaults(Json object, const Json& defaults) {
  for (const auto& [key, value] : defaults.get_ref<const Json::object_t&>()) object.emplace(key, value);
  return object;
}

Json toJson(const Node& node);

/// The elements that JSON keeps in a list, and that list's name.
constexpr std::array<std::pair<std::string_view, const char*>, 10> kListedElements{{{"tileset", "tilesets"},
                                                                                    {"tile", "tiles"},
                                                                                    {"object", "objects"},
                                                                                    {"frame", "animation"},
                                                                                    {"terrain", "terrains"},
                                                                                    {"wangset", "wangsets"},
                                                                                    {"wangtile", "wangtiles"},
                                                                                    {"wangcolor", "colors"},
                                                                                    {"wangcornercolor", "cornercolors"},
                                                                                    {"wangedgecolor", "edgecolors"}}};

void readChild(const Node& child, std::string_view parent, Json& out) {
  const std::string_view name = child.name();
  const auto* listed = std::find_if(kListedElements.begin(), kListedElements.end(),
                                    [&](const auto& entry) { return entry.first == name; });
  if (listed != kListedElements.end()) {
    out[listed->second].push_back(toJson(child));
  } else if (isAmong(name, "layer group objectgroup imagelayer")) {
    Json layer = withDefaults(toJson(child), {{"name", ""}, {"opacity", 1}, {"visible", true}, {"x", 0}, {"y", 0}});
    layer["type"] = name == "layer" ? "tilelayer" : child.name();
    if (name == "objectgroup") layer.emplace("objects", Json::array());
    (parent == "tile" ? out["objectgroup"] : out["layers"].emplace_back()) = std::move(layer);
  } else if (isAmong(name, "properties animation terraintypes wangsets")) {
    forEachChild(child, nullptr, [&](const Node& inner) { readChild(inner, name, out); });
  } else if (name == "property") {
    out["properties"].push_back(propertyJson(child));
  } else if (isAmong(name, "tileoffset grid transformations text")) {
    out[child.name()] = attributesOf(child);
    if (name == "text") out["text"]["text"] = child.value();
  } else if (isAmong(name, "polygon polyline")) {
    out[child.name()] = pointsJson(attributeOf(child, "points"));
  } else if (isAmong(name, "ellipse point")) {
    out[child.name()] = true;
  } else if (name == "image") {
    readImage(child, out);
  } else if (name == "data") {
    readData(child, out);
  }
}

Json toJson(const Node& node) {
  Json out = attributesOf(node);
  for (const char* colours : {"terrain", "wangid"}) {
    if (out.contains(colours)) out[colours] = coloursJson(attributeOf(node, colours));
  }
  forEachChild(node, nullptr, [&](const Node& child) { readChild(child, node.name(), out); });
  const bool isWholeObject = std::string_view(node.name()) == "object" && !out.contains("template");
  return isWholeObject
             ? withDefaults(out, {{"name", ""}, {"visible", true}, {"rotation", 0}, {"width", 0}, {"height", 0}})
             : out;
}

}  // namespace

Json fromTmx(std::string text, const char* root) {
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
  const Node* map = document->first_node(root);
  if (map == nullptr) refuse("it is XML, but not a Tiled ", root);
  Json json = toJson(*map);
  json["type"] = root;
  return json;
}

}  // namespace tw
