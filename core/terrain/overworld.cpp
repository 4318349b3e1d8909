#include "terrain/overworld.hpp"

#include <climits>

#include "recipe/library.hpp"

namespace tw {
namespace {

constexpr int kSurveyedPlaces = 1024;
constexpr int kSurveyReach = 1'000'000;
constexpr int kMoistureOctaves = 3;
/// Of the water.
constexpr double kDeepShare = 0.62;
/// Of the water or of the lowland, whichever is less.
constexpr double kBeachShare = 0.2;
// Of the mountains.
constexpr double kAboveFoothills = 0.55;
constexpr double kSnowShare = 0.18;

/// The values at places all over the world, in order.
template <class ValueAt>
std::vector<int> surveyOf(Rng rng, ValueAt valueAt) {
  std::vector<int> values(kSurveyedPlaces);
  for (int& value : values) {
    const int x = rng.below(kSurveyReach);
    value = valueAt(Point{x, rng.below(kSurveyReach)});
  }
  std::sort(values.begin(), values.end());
  return values;
}

/// The value that this share of the world lies under.
int thresholdFor(const std::vector<int>& survey, double share) {
  if (share <= 0) return INT_MIN;
  const int rank = static_cast<int>(share * kSurveyedPlaces);
  return rank < kSurveyedPlaces ? survey[rank] : INT_MAX;
}

/// From -kNoiseOne to kNoiseOne across each stretch of 2 × `reach` tiles.
std::int64_t offCentre(int position, int reach) {
  const int within = position - floorDiv(position, 2 * reach) * 2 * reach;
  return std::int64_t{within - reach} * kNoiseOne / reach;
}

}  // namespace

Overworld::Overworld(const Job& job)
    : relief(octavesOf(job.integer("size"), job.integer("octaves"), job.number("roughness"), job.stream("height"))),
      moisture(octavesOf(job.integer("size") / 2, kMoistureOctaves, 0.5, job.stream("moisture"))),
      falloff_(static_cast<int>(job.number("falloff") * kNoiseOne)),
      reach_{job.integer("island") / 2, job.integer("island") / 3} {
  const auto heights = surveyOf(job.stream("survey"), [&](Point place) { return heightAt(place); });
  const double water = job.number("water");
  const double peaks = (1 - water) * job.number("mountains");
  bands = {{kDeepWater, "deep water", thresholdFor(heights, water * kDeepShare)},
           {kShallows, "shallow water", thresholdFor(heights, water)},
           {kSand, "sand", thresholdFor(heights, water + std::min(water, 1 - water - peaks) * kBeachShare)},
           {kGrass, "grass", thresholdFor(heights, 1 - peaks)},
           {kFoothill, "foothills", thresholdFor(heights, 1 - peaks * kAboveFoothills)},
           {kBareRock, "rock", thresholdFor(heights, 1 - peaks * kSnowShare)},
           {kSnow, "snow", INT_MAX}};
  const auto wetness = surveyOf(job.stream("survey"), [&](Point place) { return sumAt(moisture, place); });
  forestFrom_ = thresholdFor(wetness, 1 - job.number("forest"));
}

Overworld overworldOf(const Job& job) {
  std::string key = cat(job.edition().name, " world");
  for (const char* name : {"size", "octaves", "roughness", "falloff", "island", "water", "mountains", "forest"})
    key += cat(' ', job.text(name));
  return *job.library.remember(cat(key, ' ', job.seed), [&] { return Overworld(job); });
}

int Overworld::dropAt(Point place) const {
  if (falloff_ == 0) return 0;
  // The world has no middle, so islands repeat, in rows that are laid like bricks.
  const bool isOddRow = floorDiv(place.y, 2 * reach_.y) % 2 != 0;
  const std::int64_t x = offCentre(place.x + (isOddRow ? reach_.x : 0), reach_.x);
  const std::int64_t y = offCentre(place.y, reach_.y);
  const std::int64_t squared = std::min<std::int64_t>((x * x + y * y) >> kNoiseBits, kNoiseOne);
  // The fourth power leaves the middle to the noise, and is steep at the rim.
  return static_cast<int>((squared * squared >> kNoiseBits) * falloff_ >> kNoiseBits);
}

const HeightBand& Overworld::bandFor(int height) const {
  return *std::find_if(bands.begin(), bands.end(), [&](const HeightBand& band) { return height < band.top; });
}

Grid Overworld::tilesIn(Rect area) const {
  const GridOf<int> heights = sumsIn(relief, area);
  const GridOf<int> wetness = sumsIn(moisture, area);
  return sampled<char>(area, [&](Point place) {
    const Point cell = place - area.corner();
    const char tile = bandFor(heights[cell] - dropAt(place)).tile;
    return tile == kGrass && wetness[cell] >= forestFrom_ ? kForest : tile;
  });
}

}  // namespace tw
