#include "generators/method_cache.hpp"

namespace tw {

struct MethodResult {
  std::string version;
  Grid (*method)(Job&);
  std::string seed;
  /// Each setting that it read, with the value that it had.
  std::vector<std::pair<std::string, std::string>> readings;
  Grid tiles;
  Level level;
  bool wraps;
  bool skipsFinishing;

  bool holdsFor(const Job& job) const {
    const auto isUnchanged = [&](const auto& reading) { return job.text(reading.first) == reading.second; };
    return seed == job.seed && method == job.generator.generate && version == job.generator.versionedId() &&
           std::all_of(readings.begin(), readings.end(), isUnchanged);
  }
};

Grid runMethodOnce(Job& job) {
  // A second copy of a larger level would cost more memory than the time is worth.
  constexpr int kMostCellsKept = 1 << 20;
  if (const auto last = job.library.lastMethod; last && job.trace == nullptr && last->holdsFor(job)) {
    job.level = last->level;
    job.wraps = last->wraps;
    job.skipsFinishing = last->skipsFinishing;
    return last->tiles;
  }
  const bool hasMoreToCome = job.generator.finish != nullptr && job.flag("finish");
  const auto wasRead = job.noteReadings();
  Grid tiles;
  runStages(job.generator.stages, false, tiles, job);
  if (!hasMoreToCome || tiles.area() > kMostCellsKept) return tiles;

  MethodResult result{job.generator.versionedId(), job.generator.generate, job.seed, {}, tiles, job.level, job.wraps,
                      job.skipsFinishing};
  for (std::size_t i = 0; i < job.params().size(); ++i) {
    if ((*wasRead)[i] != 0) result.readings.emplace_back(job.params()[i].name, job.text(job.params()[i].name));
  }
  job.library.lastMethod = std::make_shared<const MethodResult>(std::move(result));
  return tiles;
}

}  // namespace tw
