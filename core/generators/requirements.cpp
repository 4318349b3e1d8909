#include "generators/requirements.hpp"

#include "base/error.hpp"
#include "play/evaluate.hpp"

namespace tw {
namespace {

constexpr std::string_view kCompletable = "completable";

struct Relation {
  std::string_view sign;
  bool takesLess;
  bool takesEqual;
  bool takesMore;
};

/// Longer signs first, since ">=" starts with ">".
constexpr std::array<Relation, 8> kRelations{{{">=", false, true, true},
                                              {"<=", true, true, false},
                                              {"==", false, true, false},
                                              {"≥", false, true, true},
                                              {"≤", true, true, false},
                                              {">", false, false, true},
                                              {"<", true, false, false},
                                              {"=", false, true, false}}};

struct Requirement {
  std::string metric;
  Relation relation;
  double bound;
  bool isPercent = false;

  bool accepts(double value) const {
    return value < bound ? relation.takesLess : value > bound ? relation.takesMore : relation.takesEqual;
  }
};

Fault badRequirement() { return {ErrorCode::BadValue, "require"}; }

Requirement requirementIn(std::string_view written) {
  const std::string text = lowercase(trim(written));
  if (text == kCompletable) return {text, kRelations[0], 1};
  for (const Relation& relation : kRelations) {
    const auto at = text.find(relation.sign);
    if (at == std::string::npos || at == 0) continue;
    std::string_view number = trim(std::string_view(text).substr(at + relation.sign.size()));
    const bool isPercent = number.ends_with('%');
    if (isPercent) number = trim(number.substr(0, number.size() - 1));
    if (const auto bound = parseNumber(number == "true" ? "1" : number == "false" ? "0" : number))
      return {std::string(trim(text.substr(0, at))), relation, isPercent ? *bound / 100 : *bound, isPercent};
  }
  refuse(badRequirement(),
         "a requirement is a metric, >= or <=, and a number, as in 'path>=200' (in quotes, for a shell), not ",
         quote(written));
}

std::vector<Metric> metricsWithVerdict(const Level& level, Library& library) {
  Evaluation evaluation = evaluate(level, rulesFor(level), likenessFor(level, library).get());
  if (level.kind != Kind::Any)
    evaluation.metrics.push_back({std::string(kCompletable), "", evaluation.completable == true ? 1.0 : 0.0});
  return std::move(evaluation.metrics);
}

/// Refuses what no seed could change: a metric that such levels lack, or a number on the wrong scale.
const Metric& metricFor(const Requirement& wanted, const std::vector<Metric>& metrics) {
  std::vector<std::string> names;
  for (const Metric& metric : metrics) {
    names.push_back(metric.id);
    if (metric.id != wanted.metric) continue;
    if (metric.isShare && wanted.bound > 1)
      refuse(badRequirement(), metric.id, " is a share, so it runs from 0 to 1, or from 0% to 100%");
    if (!metric.isShare && wanted.isPercent) refuse(badRequirement(), metric.id, " is not a share, so it takes no %");
    return metric;
  }
  refuse(badRequirement(), "these levels have no metric ", quote(wanted.metric), "; they have ", join(names));
}

SeedSearch tested(const Recipe& recipe, const std::vector<Requirement>& requirements, Library& library) {
  SeedSearch trial{true, generate(recipe, library), recipe.seed};
  const std::vector<Metric> metrics = metricsWithVerdict(trial.level, library);
  std::vector<std::string> figures;
  for (const Requirement& wanted : requirements) {
    const Metric& metric = metricFor(wanted, metrics);
    const std::string figure =
        cat(metric.id, ' ', metric.isShare ? formatNumber(100 * metric.value, 2) + '%' : formatNumber(metric.value, 4));
    if (std::find(figures.begin(), figures.end(), figure) == figures.end()) figures.push_back(figure);
    if (wanted.accepts(metric.value)) continue;
    trial.isMet = false;
    trial.shortfall += std::abs(metric.value - wanted.bound) / (wanted.bound == 0 ? 1 : std::abs(wanted.bound));
  }
  trial.reached = join(figures);
  return trial;
}

}  // namespace

std::string seedAfter(std::string seed) {
  const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
  if (seed.empty() || !isDigit(seed.back())) return seed + "-2";
  std::size_t end = seed.size();
  for (; end > 0 && seed[end - 1] == '9'; --end) seed[end - 1] = '0';
  if (end == 0 || !isDigit(seed[end - 1])) return seed.insert(end, "1");
  ++seed[end - 1];
  return seed;
}

SeedSearch searchSeeds(Recipe recipe, const std::vector<std::string>& requirements, int mostTries, Library& library) {
  if (mostTries < 1 || mostTries > kMostSeedsTried)
    refuse({ErrorCode::BadValue, "tries"}, "tries must be a whole number from 1 to ", kMostSeedsTried);
  std::vector<Requirement> wanted;
  for (const std::string& list : requirements) {
    for (const auto one : split(list, ',')) wanted.push_back(requirementIn(one));
  }
  std::optional<SeedSearch> best;
  std::optional<InputError> firstRefusal;
  int tries = 0;
  for (; tries < mostTries && !(best && best->isMet); ++tries) {
    try {
      SeedSearch trial = tested(recipe, wanted, library);
      if (!best || trial.isMet || trial.shortfall < best->shortfall) best = std::move(trial);
    } catch (const InputError& error) {
      if (error.fault.code != ErrorCode::NoLevel) throw;  // any other would be the same for every seed
      if (!firstRefusal) firstRefusal = error;
    }
    recipe.setSeed(seedAfter(recipe.seed));
  }
  if (!best) throw InputError(firstRefusal.value());
  best->tries = tries;
  best->nextSeed = recipe.seed;
  return std::move(*best);
}

}  // namespace tw
