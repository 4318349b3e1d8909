// From a recipe to its chain.
#include "markov/examples.hpp"

#include "analysis/scene.hpp"
#include "base/error.hpp"
#include "markov/context.hpp"
#include "markov/inference.hpp"

namespace tw {
namespace {

/// A chain does not know how far along it is. In the treetops it would lay the goal's ground anywhere, and at length.
Rect withoutLastGround(const Grid& level) {
  if (sceneOf(level) != Scene::Treetops) return level.bounds();
  int end = level.width;
  while (end > 1 && isSolid(level(end - 1, level.height - 1))) --end;
  return {0, 0, end, level.height};
}

template <class Tile>
auto learnChain(const Settings& settings, Library& library, std::vector<GridOf<Tile>> (Corpus::*levels)() const) {
  const bool perRow = settings.flag("per_row");
  const bool deep = settings.flag("deep");
  const double temperature = settings.number("temperature");
  const std::string picture = settings.find("context") != nullptr ? settings.text("context") : "";
  return library.remember(settings, cat("chain ", sizeof(Tile), perRow, deep, temperature, ' ', picture), [&] {
    return ChainOf<Tile>((examplesForChain(settings, library).*levels)(),
                         {perRow, deep, temperature, parseContext(picture)});
  });
}

}  // namespace

Corpus examplesForChain(const Settings& settings, Library& library) {
  Corpus examples = *library.corpus(examplesNameOf(settings));
  for (std::size_t i = 0; examples.kind == Kind::Platformer && !settings.flag("mix") && i < examples.levels.size(); ++i)
    examples.crop(i, withoutLastGround(examples.levels[i]));
  return examples;
}

std::shared_ptr<const ChainOf<char16_t>> chainOfCodesFor(const Settings& settings, Library& library) {
  return learnChain(settings, library, &Corpus::alignedCodes);
}

std::shared_ptr<const Chain> chainFor(const Settings& settings, Library& library) {
  if (library.corpus(corpusNameOf(settings))->palette)
    refuse("exact inference takes levels in symbols, not in tiles of your own");
  return learnChain(settings, library, &Corpus::aligned);
}

}  // namespace tw
