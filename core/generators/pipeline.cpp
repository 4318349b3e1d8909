#include "generators/registry.hpp"
#include "recipe/edits.hpp"
#include "recipe/link.hpp"

namespace tw {

Level generate(const Recipe& recipe, Library& library, Trace* trace) {
  Job job(recipe, library, trace);
  Grid tiles = job.generator.generate(job);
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

std::shared_ptr<const Likeness> likenessFor(const Level& level, Library& library) {
  const Settings settings = readLink(level.link, generators()).recipe.settings;
  const std::string corpus = settings.find("corpus") != nullptr ? settings.text("corpus") : "";
  if (corpus.empty() || (corpus.starts_with("file:") && !library.has(corpus)))
    return level.kind == Kind::Platformer ? library.likeness("") : nullptr;
  return library.likeness(corpus);
}

}  // namespace tw
