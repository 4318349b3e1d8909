#include "search/rule_evolution.hpp"

#include <cmath>
#include <numeric>

#include "base/error.hpp"
#include "search/cave_fitness.hpp"

namespace tw {
namespace {

constexpr int kLeaders = 8;
/// The share of mutations that are nudges, and the most that one moves a threshold, in thousandths.
constexpr double kNudgeShare = 0.7;
constexpr int kLargestNudge = 120;
/// Rules nearer than this share a niche.
constexpr double kNiche = 0.06;
/// Breeding uses the maps of generations from 1.
constexpr int kUnseenGeneration = -1;
constexpr const char* kUnseenMaps = "30";

struct Gene {
  int comparison = 0;
  int thousandths = 0;
  /// Bit n: the condition holds with n cells of rock. Two genes with the same bits act the same.
  std::uint64_t truth = 0;
};
/// A gene for each ring, from the cell itself outwards, for each phase in turn.
using Genome = std::vector<Gene>;

int ringsOf(const Settings& settings) { return settings.integer("radius") + 1; }

/// A rule with fewer rings or phases is filled out so that it acts as before.
Genome genomeOf(const std::string& text, const Settings& settings) {
  const Rule rule = parseRule(text);
  const int radius = settings.integer("radius");
  const std::size_t phases = settings.integer("phases");
  Genome genome;
  for (std::size_t phase = 0; phase < phases; ++phase) {
    const auto& conditions = rule.phases[std::min(phase, rule.phases.size() - 1)].conditions;
    if (rule.phases.size() > phases || conditions.front().shape != Neighbourhood::Ring || rule.radius() > radius)
      refuse(quote(text), " is not a ring rule of radius ", radius);
    for (const Condition& condition : conditions) {
      Gene& gene = genome.emplace_back(
          Gene{condition.comparison, static_cast<int>(std::floor(condition.threshold * 1000 + 0.5))});
      for (int rock = 0; rock <= condition.size(); ++rock)
        gene.truth |= static_cast<std::uint64_t>(condition.holds(rock)) << rock;
    }
    genome.resize((phase + 1) * ringsOf(settings));  // a blank gene is "<0", which never holds
  }
  return genome;
}

/// The phases share the steps evenly.
std::string textOf(const Genome& genome, const Settings& settings) {
  const int rings = ringsOf(settings);
  const int phases = settings.integer("phases");
  std::string text;
  for (int i = 0; i < phases * rings; ++i) {
    if (i > 0) text += i % rings == 0 ? "; " : " ";
    if (i % rings == 0 && i / rings + 1 < phases) text += cat(std::max(1, settings.integer("steps") / phases), ": ");
    text += cat(kComparisons[genome[i].comparison], genome[i].thousandths / 1000.0);
  }
  return text;
}

/// The share of rock counts on which two rules' conditions disagree, averaged over the genes.
double distance(const Genome& a, const Genome& b, int rings) {
  double total = 0;
  for (int i = 0; i < static_cast<int>(a.size()); ++i)
    total += __builtin_popcountll(a[i].truth ^ b[i].truth) / (i % rings == 0 ? 2.0 : 8.0 * (i % rings) + 1);
  return total / static_cast<double>(a.size());
}

/// The paper redraws a mutated gene. Most of our mutations are nudges, which can refine a good rule.
Genome childOf(const Genome& mother, const Genome& father, double mutation, bool nudges, Rng& rng) {
  Genome child;
  for (std::size_t ring = 0; ring < mother.size(); ++ring) {
    Gene& gene = child.emplace_back(rng.chance(0.5) ? mother[ring] : father[ring]);
    if (!rng.chance(mutation)) continue;
    if (nudges && rng.chance(kNudgeShare)) {
      gene.thousandths = std::clamp(gene.thousandths + rng.between(-kLargestNudge, kLargestNudge), 0, 1000);
    } else {
      gene = {rng.below(4), rng.between(0, 1000)};
    }
  }
  return child;
}

/// How children are made.
struct Variation {
  bool crosses;
  bool nudges;
};

Population refill(const std::vector<Genome>& parents, const Settings& settings, Variation variation, Rng rng) {
  Population next;
  for (const Genome& parent : parents) next.push_back(textOf(parent, settings));
  const double mutation = settings.number("mutation");
  for (const std::size_t size = settings.integer("population"); next.size() < size;) {
    const Genome mother = rng.pick(parents);
    const Genome father = variation.crosses ? rng.pick(parents) : mother;
    next.push_back(textOf(childOf(mother, father, mutation, variation.nudges, rng), settings));
  }
  return next;
}

/// Up to `count` of `ranked`, best first, with no two in one niche.
std::vector<int> nicheLeaders(const std::vector<int>& ranked, const std::vector<Genome>& genomes, std::size_t count,
                              int rings) {
  std::vector<int> leaders;
  for (const int candidate : ranked) {
    const auto isNear = [&](int leader) { return distance(genomes[leader], genomes[candidate], rings) < kNiche; };
    if (leaders.size() < count && std::none_of(leaders.begin(), leaders.end(), isNear)) leaders.push_back(candidate);
  }
  return leaders;
}

std::vector<double> scoresOn(CaveFitness fitness, const Population& rules) {
  std::vector<double> scores;
  for (const std::string& rule : rules) scores.push_back(fitness.score(parseRule(rule)));
  return scores;
}

}  // namespace

Population firstPopulation(const Settings& settings) {
  const auto weighs = [&](const Param& p) {
    return p.condition == "fitness=graded" && p.name != "open" && p.name != "precision" && settings.number(p.name) > 0;
  };
  if (settings.text("fitness") == "graded" &&
      std::none_of(settings.params().begin(), settings.params().end(), weighs)) {
    refuse("the graded fitness needs at least one weight above 0");
  }
  return randomRules(settings, 1);
}

Population randomRules(const Settings& settings, int generation) {
  Rng rng(settings.text("seed"), generation == 1 ? "first population" : cat("random search ", generation));
  const Genome blank(static_cast<std::size_t>(settings.integer("phases")) * ringsOf(settings));
  Population rules(settings.integer("population"));
  for (std::string& rule : rules) rule = textOf(childOf(blank, blank, 1, false, rng), settings);
  return rules;
}

std::vector<double> scoreRules(const Settings& settings, int generation, const Population& rules) {
  return scoresOn(CaveFitness(settings, settings.flag("fresh_maps") ? generation : 1), rules);
}

std::vector<double> scoreOnUnseenMaps(Settings settings, const Population& rules) {
  settings.set("maps", kUnseenMaps);
  return scoresOn(CaveFitness(settings, kUnseenGeneration), rules);
}

Generation breed(const Settings& settings, int generation, const Population& rules, const std::vector<double>& scores) {
  const int size = static_cast<int>(rules.size());
  if (size < 2 || scores.size() != rules.size()) refuse("breeding needs at least two rules, and a score for each");
  const int rings = ringsOf(settings);
  std::vector<Genome> genomes;
  for (const std::string& rule : rules) genomes.push_back(genomeOf(rule, settings));
  std::vector<int> ranked(size);
  std::iota(ranked.begin(), ranked.end(), 0);
  std::stable_sort(ranked.begin(), ranked.end(), [&](int a, int b) { return scores[a] > scores[b]; });

  Generation result{.best = scores[ranked[0]], .mean = std::accumulate(scores.begin(), scores.end(), 0.0) / size};
  for (int a = 0; a < size; ++a) {
    for (int b = 0; b < a; ++b) result.diversity += distance(genomes[a], genomes[b], rings) * 2 / (size * (size - 1));
  }
  for (const int leader : nicheLeaders(ranked, genomes, kLeaders, rings)) {
    result.leaders.push_back(rules[leader]);
    result.leaderScores.push_back(scores[leader]);
  }

  const Rng rng(settings.text("seed"), cat("breed ", generation));
  const bool varied = settings.text("selection") == "varied";
  const auto places = static_cast<std::size_t>(std::floor((1 - settings.number("drop")) * size + 0.5));
  std::vector<Genome> survivors;
  if (settings.text("selection") == "mu-plus-lambda") {
    // The best μ of parents and children together live on, and λ mutated copies of them take the other places.
    ranked.resize(std::max<std::size_t>(places, 1));
    for (const int index : ranked) survivors.push_back(genomes[index]);
    result.next = refill(survivors, settings, {.crosses = false, .nudges = true}, rng);
    return result;
  }
  const double minimum = settings.number("min_score");
  for (const int index : varied ? nicheLeaders(ranked, genomes, places, rings) : ranked) {
    if (survivors.size() < places && scores[index] >= minimum) survivors.push_back(genomes[index]);
  }
  if (survivors.size() < 2) survivors = {genomes[ranked[0]], genomes[ranked[1]]};
  result.next = refill(survivors, settings, {.crosses = true, .nudges = varied}, rng);
  return result;
}

Population breedFavourites(const Settings& settings, int generation, const Population& favourites) {
  if (favourites.empty()) refuse("pick at least one favourite to breed from");
  std::vector<Genome> parents;
  for (const std::string& rule : favourites) parents.push_back(genomeOf(rule, settings));
  return refill(parents, settings, {.crosses = true, .nudges = true},
                Rng(settings.text("seed"), cat("favourites ", generation)));
}

}  // namespace tw
