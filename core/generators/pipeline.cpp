// From a recipe to a level: the method, then finishing, then the user's edits, with another try after an unlucky seed.
#include <new>

#include "finish/dress.hpp"
#include "generators/method_cache.hpp"
#include "generators/registry.hpp"
#include "recipe/codes.hpp"
#include "recipe/link.hpp"

namespace tw {
namespace {

void mentionUnusedBrief(Job& job, bool finishes) {
  if (!job.generator.can(Can::TakeBrief) || (finishes && isTopDown(job.level.kind))) return;
  for (const char* name : {"corridor", "entrance", "exit"}) {
    const Param* param = job.find(name);
    if (param != nullptr && !param->condition.empty() && job.text(name) != param->defaultValue)
      job.notice(cat(param->label, " changes nothing here: it needs a finished dungeon or cave."));
  }
}

Level runOnce(Job& job) {
  Grid tiles = runMethodOnce(job);
  const bool finishes = job.generator.finish != nullptr && job.flag("finish") && !job.skipsFinishing;
  mentionLostDrawings(job);
  const auto edits = drawnTiles(job, "edits");
  if (finishes || !edits.empty()) job.level.raw = tiles;
  if (finishes) job.generator.finish(tiles, job);
  mentionUnusedBrief(job, finishes);
  if (const int outside = (job.generator.draw != nullptr ? job.generator.draw : applyEdits)(tiles, edits);
      outside > 0) {
    job.notice(
        cat("At this size the level leaves out ", countOf(outside, "drawn tile"), ". The link still holds them."));
  }
  if (job.level.palette) dress(tiles, edits, job);
  job.show("done", tiles, [&](Step& step) {
    step.say(!edits.empty() ? "Done, with your edits on top."
             : finishes     ? "The level is finished."
                            : "This is what the method alone made.");
  });
  if (job.level.palette && job.trace != nullptr) job.trace->recordEntries(job.level.entries);
  job.level.tiles = std::move(tiles);
  return std::move(job.level);
}

struct Success {
  Level level;
  std::string seed;
};

Success runUntilLucky(const Recipe& recipe, Library& library, Trace* trace) {
  for (int attempt = 1;; ++attempt) {
    Job job(recipe, library, trace);
    if (attempt > 1) {
      job.seed += cat("\n", attempt);
      job.notice(cat("This seed was unlucky, so the level is from try ", attempt, ". The link always gives this one."));
      if (trace != nullptr) *trace = Trace();
    }
    try {
      Success success{runOnce(job), job.seed};
      success.level.link = linkTo(recipe);
      return success;
    } catch (const InputError& error) {
      if (!error.fault.isLuck || attempt >= recipe.generator->attempts) throw;
    }
  }
}

}  // namespace

Recipe luckyRecipe(Recipe recipe, Library& library) {
  if (recipe.generator->attempts > 1)
    recipe.seed =
        *library.remember("seed " + linkTo(recipe), [&] { return runUntilLucky(recipe, library, nullptr).seed; });
  return recipe;
}

Level generate(const Recipe& recipe, Library& library, Trace* trace) {
  try {
    return blaming({ErrorCode::NoLevel}, [&] { return runUntilLucky(recipe, library, trace).level; });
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
  if (!isOwn && level.kind != Kind::Platformer) return nullptr;
  return library.likeness(isAtHand && !corpus.empty() ? examplesNameOf(settings) : "");
}

RuleSet rulesFor(const Level& level) {
  return level.link.empty() ? RuleSet::Classic : checkLink(level.link, generators()).recipe.generator->rules;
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
