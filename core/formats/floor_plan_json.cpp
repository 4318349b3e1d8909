#include "formats/floor_plan_json.hpp"

#include "base/error.hpp"

namespace tw {
namespace {

constexpr double kLeastEntryBytes = 600;

Json boundsJson(Rect area) { return {{"x", area.x}, {"y", area.y}, {"width", area.width}, {"height", area.height}}; }

}  // namespace

Json floorPlanJson(const FloorPlan& plan) {
  requireMemory(kLeastEntryBytes * static_cast<double>(plan.rooms.size() + plan.doors.size()),
                "listing this many rooms");
  Json out{{"rooms", Json::array()}, {"doors", Json::array()}};
  for (const Room& room : plan.rooms) {
    Json& entry = out["rooms"].emplace_back(boundsJson(room.bounds));
    entry["centre"] = {{"x", room.centre.x}, {"y", room.centre.y}};
    entry["cells"] = room.cells;
  }
  for (const Door& door : plan.doors) {
    Json& entry = out["doors"].emplace_back(boundsJson(door.bounds));
    entry["type"] = door.type;
    entry["key"] = door.key;
    entry["rooms"] = door.rooms;
    entry["passage"] = door.passage;
  }
  return out;
}

}  // namespace tw
