// Turns a map or tile set in the shape of Tiled's JSON into its XML, so that the writers need build only JSON.
#include <set>

#include "formats/tiled/tmx.hpp"

namespace tw {
namespace {

std::string escapeXml(std::string_view text) {
  std::string out;
  for (const char c : text)
    out += c == '&'                 ? "&amp;"
           : c == '<'               ? "&lt;"
           : c == '>'               ? "&gt;"
           : c == '"'               ? "&quot;"
           : c == '\n' || c == '\t' ? cat("&#", static_cast<int>(c), ';')
           : c >= 0 && c < ' '      ? "_"
                                    : cat(c);
  return out;
}

std::string attribute(std::string_view name, const Json& value) {
  const std::string text = value.is_string()    ? value.get<std::string>()
                           : value.is_boolean() ? (value == true ? "1" : "0")
                                                : dumpJson(value);
  return cat(' ', name, "=\"", escapeXml(text), '"');
}

/// Every plain member, but for those that are elements in XML and those at their defaults.
std::string attributes(const Json& object, std::string_view tag) {
  static const std::set<std::string, std::less<>> elsewhere{
      "image",       "imagewidth", "imageheight", "transparentcolor", "ellipse",  "point", "text", "encoding",
      "compression", "data",       "startx",      "starty",           "firstgid", "id",    "name"};
  const bool isLayer = tag == "layer" || tag == "group" || tag == "objectgroup" || tag == "imagelayer";
  std::string out;
  for (const char* first : {"firstgid", "id", "name"}) {
    if (object.contains(first)) out += attribute(first, object[first]);
  }
  for (const auto& [name, value] : object.get_ref<const Json::object_t&>()) {
    const bool isName =
        !name.empty() && std::all_of(name.begin(), name.end(), [](char c) { return c >= 'a' && c <= 'z'; });
    const bool isDefault = isLayer && (name == "visible"   ? value == true
                                       : name == "opacity" ? value == 1
                                                           : name.size() == 1 && value == 0);
    const bool isTag = name == "type" && (isLayer || tag == "map" || tag == "tileset");
    if (isName && !value.is_structured() && !value.is_null() && !elsewhere.contains(name) && !isDefault && !isTag)
      out += attribute(name, value);
  }
  return out;
}

std::string element(std::string_view tag, const std::string& attributes, const std::string& content = "") {
  if (content.empty()) return cat('<', tag, attributes, "/>\n");
  return cat('<', tag, attributes, content.starts_with('<') ? ">\n" : ">", content, "</", tag, ">\n");
}

std::string wrapped(std::string_view tag, const std::string& content) {
  return content.empty() ? "" : element(tag, "", content);
}

std::string propertyXml(const Json& property) {
  const Json value = property.value("value", Json(""));
  std::string head = attribute("name", textIn(property, "name"));
  for (const char* key : {"type", "propertytype"}) head += property.contains(key) ? attribute(key, property[key]) : "";
  if (!value.is_object())
    return element("property", head + attribute("value", value.is_boolean() ? Json(dumpJson(value)) : value));
  std::string members;
  for (const auto& [name, member] : value.get_ref<const Json::object_t&>()) {
    const char* type = member.is_object()           ? "class"
                       : member.is_boolean()        ? "bool"
                       : member.is_number_integer() ? "int"
                       : member.is_number()         ? "float"
                                                    : "string";
    members += propertyXml({{"name", name}, {"type", type}, {"value", member}});
  }
  return element("property", head, wrapped("properties", members));
}

std::string imageXml(const Json& owner) {
  const std::string source = textIn(owner, "image");
  if (source.empty()) return "";
  const bool isEmbedded = source.starts_with(kEmbeddedPicture);
  std::string head = isEmbedded ? attribute("format", "png") : attribute("source", source);
  if (const std::string colour = textIn(owner, "transparentcolor"); !colour.empty())
    head += attribute("trans", colour.substr(1));
  for (const char* side : {"width", "height"})
    head += owner.contains(cat("image", side)) ? attribute(side, owner[cat("image", side)]) : "";
  return element(
      "image", head,
      isEmbedded ? element("data", attribute("encoding", "base64"), escapeXml(source.substr(kEmbeddedPicture.size())))
                 : "");
}

std::string idsXml(const Json& owner) {
  const auto width = std::max(static_cast<std::size_t>(numberIn(owner, "width")), std::size_t{1});
  std::string out;
  std::size_t index = 0;
  for (const std::uint32_t id : listIn(owner, "data")) {
    out += cat(index == 0 ? "" : ",", index % width == 0 ? "\n" : "", id);
    ++index;
  }
  return out + '\n';
}

std::string dataXml(const Json& layer) {
  std::string chunks;
  for (const Json& chunk : listIn(layer, "chunks"))
    chunks += element("chunk", attributes(chunk, "chunk"), idsXml(chunk));
  return element("data", attribute("encoding", "csv"), layer.contains("chunks") ? chunks : idsXml(layer));
}

std::string shapeXml(const Json& object) {
  std::string out;
  for (const char* shape : {"ellipse", "point"}) out += object.value(shape, Json()) == true ? element(shape, "") : "";
  for (const char* shape : {"polygon", "polyline"}) {
    std::vector<std::string> points;
    for (const Json& point : listIn(object, shape))
      points.push_back(cat(numberIn(point, "x"), ',', numberIn(point, "y")));
    if (!points.empty()) out += element(shape, attribute("points", join(points, " ")));
  }
  if (object.contains("text"))
    out += element("text", attributes(object["text"], "text"), escapeXml(textIn(object["text"], "text")));
  return out;
}

/// A tile's corners, or a Wang tile's corners and edges.
std::string coloursXml(const Json& owner) {
  std::string out;
  for (const char* key : {"terrain", "wangid"}) {
    std::vector<std::string> colours;
    for (const int colour : listIn(owner, key)) colours.push_back(colour < 0 ? "" : cat(colour));
    if (!colours.empty()) out += attribute(key, join(colours, ","));
  }
  return out;
}

std::string toXml(const Json& object, std::string_view tag) {
  const auto listed = [&](const char* list, std::string_view innerTag) {
    std::string out;
    for (const Json& inner : listIn(object, list)) out += toXml(inner, innerTag);
    return out;
  };
  std::string content;
  for (const Json& property : listIn(object, "properties")) content += propertyXml(property);
  content = wrapped("properties", content);
  for (const char* part : {"tileoffset", "grid", "transformations"})
    content += object.contains(part) && object[part].is_object() ? toXml(object[part], part) : "";
  content += imageXml(object) + listed("tilesets", "tileset") + wrapped("terraintypes", listed("terrains", "terrain"));
  content += listed("tiles", "tile") + wrapped("wangsets", listed("wangsets", "wangset"));
  content +=
      listed("colors", "wangcolor") + listed("edgecolors", "wangedgecolor") + listed("cornercolors", "wangcornercolor");
  content += listed("wangtiles", "wangtile") + listed("objects", "object") + shapeXml(object);
  if (object.contains("objectgroup")) content += toXml(object["objectgroup"], "objectgroup");
  content += wrapped("animation", listed("animation", "frame"));
  for (const Json& layer : listIn(object, "layers")) {
    const std::string type = textIn(layer, "type");
    content += toXml(layer, type == "group" || type == "objectgroup" || type == "imagelayer" ? type : "layer");
  }
  if (tag == "layer") content += dataXml(object);
  return element(tag, attributes(object, tag) + coloursXml(object), content);
}

}  // namespace

std::string toTmx(const Json& map, const char* root) {
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + trustingShape("the map", [&] { return toXml(map, root); });
}

}  // namespace tw
