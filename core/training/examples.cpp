#include "training/examples.hpp"

#include <utility>

#include "analysis/scene.hpp"
#include "base/error.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

constexpr int kMostMadeLevels = 100;
constexpr int kEnoughMadeTiles = 250'000;
constexpr int kTallestStrip = 64;
/// A network must see a crop in at least this many places.
constexpr int kFewestPlaces = 9;

/// Finished and rich in loops, so that a doorway that the network misses seals nothing.
const char* linkOfStyle(std::string_view style) {
  if (style == "halls") return "#g=quadtree&seed=1&width=128&height=96&min_leaf=6&room=0.75&walls=0.75&loops=1&v=1";
  if (style == "catacombs") return "#g=quadtree&seed=1&width=128&height=96&split=1&room=0.6&walls=1&loops=0.6&v=1";
  return "#g=cave&seed=1&width=128&height=96&fill=0.465&steps=5&smallest=30&v=1";
}

Corpus levelsOfLink(std::string_view link, Library& library) {
  Recipe recipe = recipeOf(link, generators());
  Corpus corpus;
  for (int seed = 1, tiles = 0; seed <= kMostMadeLevels && tiles < kEnoughMadeTiles; ++seed) {
    recipe.setSeed(cat(seed));
    try {
      Level level = generate(recipe, library);
      tiles += level.tiles.area();
      corpus.add(std::move(level.tiles), level.kind);
    } catch (const InputError& error) {
      if (error.fault.code != ErrorCode::NoLevel || (corpus.levels.empty() && !error.fault.isLuck))
        throw InputError({ErrorCode::BadValue, "examples"}, cat("the examples' link makes no level: ", error.what()));
    }
  }
  return corpus;
}

Corpus chosenCorpus(const Settings& settings, Library& library, std::string& origin) {
  const std::string& link = settings.text("examples");
  if (!settings.text("corpus").empty()) {
    if (!link.empty()) refuse({ErrorCode::BadValue, "examples"}, "give a corpus or the link of examples, not both");
    origin = "the user's own";
    return *library.corpus(settings.text("corpus"));
  }
  if (!link.empty()) {
    origin = cat("made by ", recipeOf(link, generators()).generator->id);
    return levelsOfLink(link, library);
  }
  if (settings.find("style") != nullptr) {
    origin = cat("built-in ", settings.text("style"));
    return levelsOfLink(linkOfStyle(settings.text("style")), library);
  }
  const std::string& setting = settings.text("setting");
  origin = setting == "all" ? "built in, of all settings" : cat("built in, of the setting ", setting);
  return *library.corpus(cat(kBuiltinPrefix, "corpus-2", setting == "all" ? "" : " " + setting));
}

void dropSmallLevels(Corpus& corpus, Examples& examples) {
  const Point least = smallestExample(examples.isStrip);
  const auto isSmall = [&](const Grid& level) { return level.width < least.x || level.height < least.y; };
  if (std::all_of(corpus.levels.begin(), corpus.levels.end(), isSmall)) {
    const auto byArea = [](const Grid& a, const Grid& b) { return a.area() < b.area(); };
    const auto largest = std::max_element(corpus.levels.begin(), corpus.levels.end(), byArea);
    refuse("an example must be at least ", least.x, " tiles wide and ", least.y, " high, but ",
           largest == corpus.levels.end() ? "there are none"
                                          : cat("the largest is ", largest->width, "×", largest->height));
  }
  if (const auto dropped = static_cast<int>(std::erase_if(corpus.levels, isSmall)); dropped > 0)
    examples.notices.push_back(
        cat("Left out ", countOf(dropped, "example"), " smaller than ", least.x, "×", least.y, "."));
}

void requireEnough(const Examples& examples) {
  const Point least = smallestExample(examples.isStrip);
  int places = 0;
  for (const Grid& level : examples.levels)
    places += (level.width - least.x + 1) * (examples.isStrip ? 1 : level.height - least.y + 1);
  if (places < kFewestPlaces) {
    refuse("these examples are too few: give one that is at least ", least.x + kFewestPlaces - 1, " tiles wide, or ",
           kFewestPlaces, " that are ", least.x, " wide");
  }
  if (examples.alphabet().size() < 2) {
    refuse("there is nothing to learn: the examples need at least two kinds of tile",
           examples.kind == Kind::Dungeon ? ", wall and floor" : "");
  }
}

}  // namespace

std::vector<std::string> Examples::settings() const {
  std::vector<std::string> names;
  for (const std::string_view name : kSceneNames) {
    const auto isInIt = [&](const Grid& level) { return nameOf(sceneOf(level)) == name; };
    if (kind == Kind::Platformer && std::any_of(levels.begin(), levels.end(), isInIt)) names.emplace_back(name);
  }
  return names;
}

int styleOf(const Grid& level, const std::vector<std::string>& settings) {
  if (settings.empty()) return 0;
  return static_cast<int>(std::find(settings.begin(), settings.end(), nameOf(sceneOf(level))) - settings.begin());
}

Point smallestExample(bool isStrip) { return {16, isStrip ? 4 : 12}; }

Examples examplesFor(const Recipe& recipe, Library& library) {
  Examples examples{.kind = recipe.generator->kind, .isStrip = isPlatformer(recipe.generator->kind)};
  Corpus corpus = chosenCorpus(recipe.settings, library, examples.origin);
  if (std::exchange(corpus.palette, nullptr))
    examples.notices.emplace_back("A network learns the symbols of your tiles, and its levels are not in your art.");
  return blaming({ErrorCode::BadValue, "corpus"}, [&] {
    dropSmallLevels(corpus, examples);
    if (!(examples.isStrip ? isPlatformer : isTopDown)(corpus.kind)) {
      examples.notices.push_back(cat("These examples are not ", examples.isStrip ? "platformers" : "dungeons or caves",
                                     ", so the model's levels will keep their symbols, and not be finished or played.",
                                     isPlatformer(corpus.kind) ? " platformer-gan would suit them." : "",
                                     isTopDown(corpus.kind) ? " dungeon-gan would suit them." : ""));
      examples.kind = Kind::Any;
    }
    if (examples.isStrip && corpus.tallest() > kTallestStrip) {
      refuse(recipe.generator->id, " learns from levels of at most ", kTallestStrip, " rows, not ", corpus.tallest(),
             "; dungeon-gan takes any height");
    }
    examples.levels = examples.isStrip ? corpus.aligned() : corpus.levels;
    // Finishing places the items, so a dungeon's network learns only wall and floor.
    for (Grid& level : examples.levels) {
      for (char& tile : level.cells) tile = examples.kind != Kind::Dungeon || tile == kWall ? tile : kFloor;
    }
    requireEnough(examples);
    return examples;
  });
}

}  // namespace tw
