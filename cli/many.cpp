// generate --count: many seeds of one recipe, on every core.
#include <map>

#include "base/error.hpp"
#include "commands.hpp"
#include "generators/requirements.hpp"
#include "parallel.hpp"
#include "progress.hpp"

namespace tw::cli {
namespace {

/// "1-3, 7".
std::string asRanges(const std::vector<int>& rising) {
  std::vector<std::string> ranges;
  for (std::size_t first = 0, last = 0; first < rising.size(); first = ++last) {
    while (last + 1 < rising.size() && rising[last + 1] == rising[last] + 1) ++last;
    ranges.push_back(first == last ? cat(rising[first]) : cat(rising[first], '-', rising[last]));
  }
  return join(ranges);
}

Recipe withSeed(Recipe recipe, int seed) {
  recipe.setSeed(cat(seed));
  return recipe;
}

/// What one seed gave, or why it gave no level.
template <class Result>
struct Made {
  std::optional<Result> result;
  std::string refusal = {};
};

/// Any other error would be the same for every seed.
template <class Make>
auto unlessUnlucky(Make make) -> Made<decltype(make())> {
  try {
    return {make()};
  } catch (const InputError& error) {
    if (error.fault.code != ErrorCode::NoLevel) throw;
    return {std::nullopt, error.what()};
  }
}

}  // namespace

void writeMany(const Recipe& recipe, const Options& options, Library& library) {
  std::vector<int> refused;
  std::string firstCause;
  std::map<std::string, std::vector<int>> seedsOfNotice;
  const auto make = [&](int job, Library& own) {
    return unlessUnlucky(
        [&] { return exportFor(generate(withSeed(recipe, job + 1), own), options.output.numbered(job + 1)); });
  };
  ProgressBar progress(options.count);
  runInOrder(options.count, threadsFor(options.threads), library, make, [&](int job, const Made<Export>& made) {
    if (made.result) {
      for (const std::string& notice : made.result->level.notices) seedsOfNotice[notice].push_back(job + 1);
      writeExport(*made.result);
    } else {
      if (refused.empty()) firstCause = made.refusal;
      refused.push_back(job + 1);
    }
    progress.show(job + 1);
    return true;
  });
  for (const auto& [notice, seeds] : seedsOfNotice)
    printNotices({cat(seeds.size() == 1 ? "seed " : "seeds ", asRanges(seeds), ": ", notice)});
  if (refused.empty()) return;
  refuse({ErrorCode::NoLevel}, refused.size(), " of ", options.count, " seeds made no level: ", asRanges(refused),
         ". For seed ", refused.front(), ", ", firstCause);
}

void writeManyThatMeet(const Recipe& recipe, const Options& options, Library& library) {
  const int budget = options.tries.value_or(kUsualSeedsTried);
  int written = 0;
  int lastSeed = 0;
  const auto test = [&](int job, Library& own) {
    return unlessUnlucky([&] { return searchSeeds(withSeed(recipe, job + 1), options.requirements, 1, own); }).result;
  };
  ProgressBar progress(options.count);
  const int jobs = budget >= 1 && budget <= kMostSeedsTried ? INT32_MAX : 0;
  runInOrder(jobs, threadsFor(options.threads), library, test, [&](int job, std::optional<SeedSearch> found) {
    const int tries = job + 1 - lastSeed;
    if (!found || !found->isMet) return tries < budget;
    found->tries = tries;
    mentionTries(*found);
    printNotices(found->level.notices);
    lastSeed = job + 1;
    writeLevel(found->level, options.output.numbered(lastSeed));
    progress.show(++written);
    return written < options.count;
  });
  // One search over those seeds again knows the nearest miss, and refuses with it.
  if (Recipe rest = withSeed(recipe, lastSeed + 1); written < options.count) meetRequirements(rest, options, library);
}

}  // namespace tw::cli
