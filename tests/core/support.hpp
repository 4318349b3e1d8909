#pragma once

#include <filesystem>
#include <fstream>
#include <sstream>

#include "base/error.hpp"
#include "catch.hpp"
#include "generators/registry.hpp"
#include "recipe/library.hpp"
#include "recipe/link.hpp"

namespace tw {

inline Library& testLibrary() {
  static Library library;
  return library;
}

/// `id` may name a version. `settings` is "name=value&name=value".
inline Recipe recipeFor(std::string_view id, int seed, const std::string& settings = "") {
  Recipe recipe(findVersion(id, generators()));
  recipe.setSeed(cat(seed));
  recipe.apply({"", settings});
  return recipe;
}

inline Level make(std::string_view id, int seed, const std::string& settings = "") {
  return generate(recipeFor(id, seed, settings), testLibrary());
}

/// Each number is at an extreme half of the time. Sizes stay under `largestSide`, and text at its default.
inline Recipe randomRecipe(const Generator& generator, int seed, int largestSide) {
  Rng rng(seed);
  Recipe recipe = recipeFor(generator.versionedId(), seed, rng.pick(generator.presets).settings);
  for (const Param& param : generator.params) {
    const bool isSide = param.name == "width" || param.name == "height";
    if (param.isFixed || param.name == "finish" || (!isSide && rng.chance(0.4))) continue;
    const double max = isSide ? std::min<double>(param.max, largestSide) : param.max;
    const double share = std::clamp(rng.unit() * 2 - 0.5, 0.0, 1.0);
    const double number = param.min + share * (max - param.min);
    if (param.type == ParamType::Int) recipe.settings.set(param.name, formatNumber(number, 0));
    if (param.type == ParamType::Float) recipe.settings.set(param.name, formatNumber(number));
    if (param.type == ParamType::Bool) recipe.settings.set(param.name, share < 0.5 ? "false" : "true");
    if (param.type == ParamType::Choice) recipe.settings.set(param.name, rng.pick(param.choices));
  }
  return recipe;
}

/// Rows separated by white space.
inline Grid gridOf(std::string_view text) {
  const auto rows = words(text);
  Grid grid(static_cast<int>(rows[0].size()), static_cast<int>(rows.size()));
  for (int y = 0; y < grid.height; ++y) std::copy(rows[y].begin(), rows[y].end(), grid.row(y));
  return grid;
}

inline Grid randomWalls(int width, int height, double rock, Rng& rng) {
  Grid tiles(width, height);
  for (char& tile : tiles.cells) tile = rng.chance(rock) ? kWall : kFloor;
  return tiles;
}

/// A plain flood fill, independent of the core's.
inline int countRegions(Grid tiles) {
  int regions = 0;
  for (int i = 0; i < tiles.area(); ++i) {
    if (tiles.cells[i] == kWall) continue;
    ++regions;
    for (std::vector<Point> stack{tiles.pointAt(i)}; !stack.empty();) {
      const Point cell = stack.back();
      stack.pop_back();
      if (tiles.valueOr(cell, kWall) == kWall) continue;
      tiles[cell] = kWall;
      for (const Point direction : kDirections) stack.push_back(cell + direction);
    }
  }
  return regions;
}

inline std::string readFile(const std::string& pathFromRoot) {
  std::ostringstream bytes;
  bytes << std::ifstream(TILEWRIGHT_ROOT "/" + pathFromRoot, std::ios::binary).rdbuf();
  return bytes.str();
}

inline bool hasOutsideData() {
  const bool present = std::filesystem::exists(TILEWRIGHT_ROOT "/../shared/data");
  if (!present) WARN("skipped: the outside data is not in ../shared/data");
  return present;
}

}  // namespace tw
