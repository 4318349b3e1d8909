#include "formats/tiled/objects.hpp"

#include <map>

#include "formats/roles.hpp"

namespace tw {
namespace {

/// In the level's cells.
struct ObjectBox {
  double left;
  double top;
  double width;
  double height;
};

template <class Visit>
void forEachObject(const Json& frame, Visit visit) {
  const Point tile{std::max(placeIn(frame, "tilewidth"), 1), std::max(placeIn(frame, "tileheight"), 1)};
  const Json origin = frame.value("origin", Json::object());
  forEachLayer(frame, [&](const Json& layer, const Inherited& look) {
    for (const Json& object : listIn(layer, "objects")) {
      const double height = numberIn(object, "height");
      // A tile object hangs from its bottom left corner, and any other from its top left.
      const double top = look.y + numberIn(object, "y") - (object.contains("gid") ? height : 0);
      visit(object, layer,
            ObjectBox{(look.x + numberIn(object, "x")) / tile.x - placeIn(origin, "x"),
                      top / tile.y - placeIn(origin, "y"), numberIn(object, "width") / tile.x, height / tile.y});
    }
  });
}

/// Its class counts before its name. Our own exports name a key or a lock with its letter, and a boss as such.
std::string roleOfObject(const Json& object) {
  std::string name = lowercase(textIn(object, "name"));
  std::string type = classOf(object).empty() ? textIn(object, "tile class") : classOf(object);
  if ((type == "key" || type == "lock") && name.size() == type.size() + 2 && isKey(name.back()))
    return cat(type == "key" ? name.back() : lockTile(keyNumber(name.back())));
  if (isRoleWord(type) && name != "boss") return type;
  return isRoleWord(name) ? name : "";
}

std::string signatureOf(const Json& box) {
  return cat("solid at ", numberIn(box, "x"), ',', numberIn(box, "y"), ' ', numberIn(box, "width"), 'x',
             numberIn(box, "height"));
}

}  // namespace

std::vector<RoleMark> marksIn(const Json& frame, Rect level) {
  std::vector<RoleMark> marks;
  forEachObject(frame, [&](const Json& object, const Json& /*layer*/, const ObjectBox& box) {
    const std::string role = roleOfObject(object);
    if (role.empty() || isSolidRole(role) || isOpenRole(role) || role == "door") return;
    const double x = box.left + box.width / 2;
    const double y = box.top + box.height - std::min(box.height, 1.0) / 2;
    const bool isInside = x >= 0 && y >= 0 && x < level.width && y < level.height;
    const bool isLastColumn = box.height >= level.height && x >= level.width - 1;
    if (isInside && !isLastColumn) marks.push_back({{static_cast<int>(x), static_cast<int>(y)}, role});
  });
  return marks;
}

void signBox(Json& object) { object["name"] = signatureOf(object); }
bool isOurBox(const Json& object) { return textIn(object, "name") == signatureOf(object); }

bool hasSolidObjects(const Json& frame) {
  bool found = false;
  forEachObject(frame, [&](const Json& object, const Json& layer, const ObjectBox& /*box*/) {
    const std::string role = roleOfObject(object);
    found = found || (role.empty() ? isCollisionLayer(layer) && !isOurBox(object) : isSolidRole(role));
  });
  return found;
}

bool isCollisionLayer(const Json& layer) {
  std::string name = lowercase(textIn(layer, "name"));
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c < 'a' || c > 'z'; }, ' ');
  const auto own = words(name);
  const auto wanted = words("collision collisions collider colliders wall walls solid solids");
  return std::find_first_of(own.begin(), own.end(), wanted.begin(), wanted.end()) != own.end();
}

void noteTileClasses(Json& frame) {
  std::map<Gid, std::string> classes;
  for (const Json& set : frame["tilesets"]) {
    for (const Json& tile : listIn(set["content"], "tiles"))
      classes[set["firstgid"].get<Gid>() + placeIn(tile, "id")] = classOf(tile);
  }
  forEachLayer(frame, [&](Json& layer, const Inherited& /*look*/) {
    for (std::size_t i = 0; i < listIn(layer, "objects").size(); ++i) {
      Json& object = layer["objects"][i];
      const auto found =
          classes.find(static_cast<Gid>(std::clamp<double>(numberIn(object, "gid"), 0, UINT32_MAX)) & kIdBits);
      if (found != classes.end() && isRoleWord(found->second)) object["tile class"] = found->second;
    }
  });
}

}  // namespace tw
