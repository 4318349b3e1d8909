#include "finish/brief.hpp"

#include "analysis/bodies.hpp"
#include "base/error.hpp"
#include "recipe/codes.hpp"

namespace tw {
namespace {

std::optional<Point> parseCell(std::string_view text) {
  if (trim(text).empty()) return std::nullopt;
  const auto parts = split(text, ',');
  const Point cell{parseInt(trim(parts.front())).value_or(-1), parseInt(trim(parts.back())).value_or(-1)};
  if (parts.size() != 2 || cell.x < 0 || cell.y < 0)
    refuse("a place is a column and a row, counted from 0 at the top left, such as 3,12, not ", quote(text));
  return cell;
}

std::optional<Point> fixedStair(const Job& job, const char* name, const Grid& tiles) {
  const auto cell = parseCell(job.text(name));
  if (cell && !tiles.contains(*cell)) {
    refuse({.code = ErrorCode::NoLevel, .param = name, .cell = cell}, name, " ", cell->x, ",", cell->y,
           " is outside a level of ", tiles.width, "×", tiles.height);
  }
  return cell;
}

Param stairParam(const char* name, const char* label) {
  return textParam(name, label, "", "A column and a row, such as 3,12. Leave it empty to have one chosen.")
      .editedWith("", 20, [](std::string_view text) { parseCell(text); })
      .advanced();
}

/// A level has one entrance and one exit, so the last that is drawn takes the place of all others.
int drawMovingStairs(Grid& tiles, const std::vector<Edit>& edits) {
  const int outside = applyEdits(tiles, edits);
  for (const char stair : {kEntrance, kExit}) {
    const auto last = std::find_if(edits.rbegin(), edits.rend(), [&](const Edit& edit) {
      return edit.tile == stair && tiles.valueOr(edit.cell, 0) == stair;
    });
    if (last == edits.rend()) continue;
    std::replace(tiles.cells.begin(), tiles.cells.end(), stair, kFloor);
    tiles[last->cell] = stair;
  }
  return outside;
}

}  // namespace

bool Brief::pinsWalls() const {
  return std::any_of(pins.begin(), pins.end(), [](const Edit& pin) { return pin.tile == kWall; });
}

std::vector<Point> Brief::anchors() const {
  std::vector<Point> cells;
  for (const auto& stair : {entrance, exit}) {
    if (stair) cells.push_back(*stair);
  }
  for (const Edit& pin : pins) {
    if (pin.tile != kWall) cells.push_back(pin.cell);
  }
  return cells;
}

Brief briefOf(const Job& job, const Grid& tiles) {
  if (!job.generator.can(Can::TakeBrief)) return {};
  Brief brief{job.integer("corridor"), job.wraps, fixedStair(job, "entrance", tiles), fixedStair(job, "exit", tiles)};
  for (const Edit& pin : job.generator.can(Can::TakePins) ? drawnTiles(job, "pins") : std::vector<Edit>()) {
    if (!tiles.contains(pin.cell)) continue;
    if (isStair(pin.tile)) {
      (pin.tile == kEntrance ? brief.entrance : brief.exit) = pin.cell;
    } else {
      brief.pins.push_back(pin);
    }
  }
  std::erase_if(brief.pins, [&](const Edit& pin) { return pin.cell == brief.entrance || pin.cell == brief.exit; });
  if (brief.entrance && brief.entrance == brief.exit)
    refuse({.code = ErrorCode::NoLevel, .param = "exit", .cell = brief.exit}, "exit must not be where the entrance is");
  return brief;
}

Param corridorParam() {
  return intParam("corridor", "Corridor width", 1, 1, kWidestCorridor, "A square body of this size gets through.")
      .advanced();
}

std::vector<Param> briefParams() {
  return {corridorParam(), stairParam("entrance", "Entrance at"), stairParam("exit", "Exit at")};
}

void takeBrief(Generator& generator) {
  generator.capabilities.push_back(Can::TakeBrief);
  generator.draw = drawMovingStairs;
}

}  // namespace tw
