#include <new>

#include "generators/registry.hpp"
#include "recipe/edits.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

Level run(const Recipe& recipe, Library& library, Trace* trace) {
  Job job(recipe, library, trace);
  Grid tiles;
  runStages(job.generator.stages, false, tiles, job);
  const bool finishes = job.generator.finish != nullptr && job.flag("finish");
  const auto edits = parseEdits(job.find("edits") != nullptr ? job.text("edits") : "");
  if (finishes || !edits.empty()) job.level.raw = tiles;
  if (finishes) job.generator.finish(tiles, job);
  if (const int outside = applyEdits(tiles, edits); outside > 0) {
    job.notice(
        cat("At this size the level leaves out ", countOf(outside, "drawn tile"), ". The link still holds them."));
  }
  job.show("done", tiles, [&](Step& step) {
    step.say(!edits.empty() ? "Done, with your edits on top."
             : finishes     ? "The level is finished."
                            : "This is what the method alone made.");
  });
  job.level.tiles = std::move(tiles);
  job.level.link = linkTo(recipe);
  return std::move(job.level);
}

}  // namespace

Level generate(const Recipe& recipe, Library& library, Trace* trace) {
  try {
    return blaming({ErrorCode::NoLevel}, [&] { return run(recipe, library, trace); });
  } catch (const std::bad_alloc&) {
    library.forgetRemembered();  // or it could leave no room for the next level either
    throw outOfMemory();
  }
}

std::shared_ptr<const Likeness> likenessFor(const Level& level, Library& library) {
  const Settings settings = checkLink(level.link, generators()).recipe.settings;
  const std::string corpus = level.link.empty() ? "" : corpusNameOf(settings);
  const bool isAtHand = !corpus.starts_with("file:") || library.has(corpus);
  const bool isOwn = isAtHand && !corpus.empty() && !corpus.starts_with(kBuiltinPrefix);
  return isOwn || level.kind == Kind::Platformer ? library.likeness(isAtHand ? corpus : "") : nullptr;
}

Recipe learningFrom(Recipe recipe, const std::string& corpus, Library& library) {
  const Generator& generator = *recipe.generator;
  if (recipe.settings.text("corpus") == corpus) return recipe;  // a link that asked for these keeps its level
  recipe.settings.set("corpus", corpus);
  if (generator.can(Can::TakePins)) recipe.settings.set("pins", "");
  if (generator.suitExamples != nullptr) generator.suitExamples(recipe.settings, *library.corpus(corpus));
  return recipe;
}

}  // namespace tw
