// An endless world, in which each tile follows from the height and the moisture at its own place.
#pragma once

#include "recipe/generator.hpp"
#include "terrain/noise.hpp"

namespace tw {

// The symbols that art/landscape_art.cpp draws.
inline constexpr char kDeepWater = ';';
inline constexpr char kShallows = '~';
inline constexpr char kSand = ':';
inline constexpr char kGrass = ',';
inline constexpr char kForest = 'T';
inline constexpr char kFoothill = '^';
inline constexpr char kBareRock = '&';
inline constexpr char kSnow = '/';
inline constexpr char kStreet = '=';
inline constexpr char kHouse = 'H';
inline constexpr char kFlowers = '*';

/// The tile for heights under `top` that no lower band takes.
struct HeightBand {
  char tile;
  const char* name;
  int top;
};

/// Its thresholds come from a survey of fixed places all over the world, and never from a window. So the settings are
/// shares of the whole world, whatever the octaves add up to, and all windows agree.
class Overworld {
 public:
  explicit Overworld(const Job& job);

  /// How far the falloff lowers this place.
  int dropAt(Point place) const;
  int heightAt(Point place) const { return sumAt(relief, place) - dropAt(place); }
  const HeightBand& bandFor(int height) const;
  Grid tilesIn(Rect area) const;

  std::vector<NoiseOctave> relief;
  std::vector<NoiseOctave> moisture;
  /// From the lowest up.
  std::vector<HeightBand> bands;

 private:
  int falloff_;
  /// Half the width and the height of one island's stretch of sea.
  Point reach_;
  int forestFrom_ = 0;
};

/// The job's world. Its survey is kept, since every piece of the map needs the same one.
Overworld overworldOf(const Job& job);

/// What `valueAt` gives for each place in a part of the world.
template <class Cell, class ValueAt>
GridOf<Cell> sampled(Rect area, ValueAt valueAt) {
  GridOf<Cell> values(area.width, area.height);
  for (int y = 0; y < area.height; ++y) {
    for (int x = 0; x < area.width; ++x) values(x, y) = static_cast<Cell>(valueAt(area.corner() + Point{x, y}));
  }
  return values;
}

inline Rect overworldWindow(const Job& job) {
  return {job.integer("x"), job.integer("y"), job.integer("width"), job.integer("height")};
}

}  // namespace tw
