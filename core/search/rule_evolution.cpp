#include "search/rule_evolution.hpp"

#include <cmath>
#include <numeric>

#include "base/error.hpp"
#include "search/cave_fitness.hpp"

namespace tw {
namespace {

constexpr int kLeaders = 8;
/// Rules nearer than this share a niche.
constexpr double kNiche = 0.06;

struct Gene {
  int comparison = 0;
  int thousandths = 0;
  /// Bit n: the condition holds with n cells of rock. Two genes with the same bits act the same.
  std::uint64_t truth = 0;
};
using Genome = std::vector<Gene>;

Genome genomeOf(const std::string& text, const Settings& settings) {
  const Rule rule = parseRule(text);
  const auto& conditions = rule.phases.front().conditions;
  const int radius = settings.integer("radius");
  if (rule.phases.size() > 1 || conditions.front().shape != Neighbourhood::Ring || rule.radius() != radius)
    refuse(quote(text), " is not a ring rule of radius ", radius);
  Genome genome;
  for (const Condition& condition : conditions) {
    Gene& gene =
        genome.emplace_back(Gene{condition.comparison, static_cast<int>(std::floor(condition.threshold * 1000 + 0.5))});
    for (int rock = 0; rock <= condition.size(); ++rock)
      gene.truth |= static_cast<std::uint64_t>(condition.holds(rock)) << rock;
  }
  return genome;
}

std::string textOf(const Genome& genome) {
  std::vector<std::string> tests;
  for (const Gene& gene : genome) tests.push_back(cat(kComparisons[gene.comparison], gene.thousandths / 1000.0));
  return join(tests, " ");
}

/// The share of rock counts on which two rules' conditions disagree, averaged over the rings.
double distance(const Genome& a, const Genome& b) {
  double total = 0;
  for (int ring = 0; ring < static_cast<int>(a.size()); ++ring)
    total += __builtin_popcountll(a[ring].truth ^ b[ring].truth) / (ring == 0 ? 2.0 : 8.0 * ring + 1);
  return total / static_cast<double>(a.size());
}

/// The paper redraws a mutated gene. Most of our mutations are nudges, which can refine a good rule.
std::string childOf(const Genome& mother, const Genome& father, double mutation, bool nudges, Rng& rng) {
  Genome child;
  for (std::size_t ring = 0; ring < mother.size(); ++ring) {
    Gene& gene = child.emplace_back(rng.chance(0.5) ? mother[ring] : father[ring]);
    if (!rng.chance(mutation)) continue;
    if (nudges && rng.chance(0.7)) {
      gene.thousandths = std::clamp(gene.thousandths + rng.between(-120, 120), 0, 1000);
    } else {
      gene = {rng.below(4), rng.between(0, 1000)};
    }
  }
  return textOf(child);
}

Population refill(const std::vector<Genome>& parents, const Settings& settings, bool nudges, Rng rng) {
  Population next;
  for (const Genome& parent : parents) next.push_back(textOf(parent));
  const double mutation = settings.number("mutation");
  for (const std::size_t size = settings.integer("population"); next.size() < size;) {
    const Genome mother = rng.pick(parents);
    const Genome father = rng.pick(parents);
    next.push_back(childOf(mother, father, mutation, nudges, rng));
  }
  return next;
}

/// Up to `count` of `ranked`, best first, with no two in one niche.
std::vector<int> nicheLeaders(const std::vector<int>& ranked, const std::vector<Genome>& genomes, std::size_t count) {
  std::vector<int> leaders;
  for (const int candidate : ranked) {
    const auto isNear = [&](int leader) { return distance(genomes[leader], genomes[candidate]) < kNiche; };
    if (leaders.size() < count && std::none_of(leaders.begin(), leaders.end(), isNear)) leaders.push_back(candidate);
  }
  return leaders;
}

}  // namespace

const Generator& evolutionLab() {
  const auto weight = [](const char* name, const char* label, double value, const char* help) {
    return floatParam(name, label, value, 0, 5, help).onlyWhen("fitness=graded");
  };
  static const Generator lab{
      .id = "evolve",
      .name = "Evolution lab",
      .kind = Kind::Cave,
      .summary = "Breed cave rules by survival of the fittest.",
      .credit = "Kosiński 2019",
      .params =
          {
              textParam("seed", "Seed", "1", "The same seed and settings repeat the same run."),
              intParam("radius", "Rings", 3, 1, kLargestRadius, "How far a cell looks (M)."),
              choiceParam("fitness", "Fitness", "graded paper", "Weighted, graded terms, or the paper's three points."),
              weight("connected", "Connected", 3, "Rewards floor that lies in one region."),
              weight("solid", "Solid shapes", 2, "Rewards thick walls and wide ways over specks."),
              weight("walk", "Winding", 1, "Rewards a walk much longer than the straight line."),
              weight("balance", "Balance", 2, "Rewards the wanted open share."),
              floatParam("open", "Wanted open share", 0.55, 0.1, 0.9, "What Balance aims for.")
                  .onlyWhen("fitness=graded")
                  .advanced(),
              weight("escape", "Escape", 0.5, "Rewards regions that reach two sides.").advanced(),
              weight("distance", "Distance", 0.5, "Rewards regions that span most of the map.").advanced(),
              weight("border", "No border corridors", 1, "Punishes ways that only run along the edge.").advanced(),
              choiceParam("selection", "Selection", "varied paper", "One survivor for each niche, or simply the best.")
                  .advanced(),
              intParam("generations", "Generations", 60, 1, 5000, "When to stop.").advanced(),
              intParam("population", "Population", 200, 4, 1000, "Rules in each generation.").advanced(),
              intParam("maps", "Maps", 20, 1, 100, "Maps that each rule is scored on.").advanced(),
              floatParam("drop", "Dropped", 0.6, 0, 1, "The share that dies in each generation.").advanced(),
              floatParam("min_score", "Minimum score", 0.2, 0, 1, "Rules below it die too. Two always survive.")
                  .advanced(),
              floatParam("mutation", "Mutation", 0.4, 0, 1, "The chance that a ring's condition changes in a child.")
                  .advanced(),
              intParam("size", "Map size", 50, 16, kLargestScoredMap, "Tiles along a scored map's side.").advanced(),
              floatParam("fill", "Starting rock", 0.45, 0, 1, "The share of cells that start as rock.").advanced(),
              intParam("steps", "Steps", 8, 1, 32, "How often a rule is applied.").advanced(),
          },
      .presets = {{"Improved", ""}, {"As published", "fitness=paper&selection=paper&radius=2&generations=500"}},
  };
  return lab;
}

Population firstPopulation(const Settings& settings) {
  const auto weighs = [&](const Param& p) {
    return p.condition == "fitness=graded" && p.name != "open" && settings.number(p.name) > 0;
  };
  if (settings.text("fitness") == "graded" &&
      std::none_of(settings.params().begin(), settings.params().end(), weighs)) {
    refuse("the graded fitness needs at least one weight above 0");
  }
  Rng rng(settings.text("seed"), "first population");
  const Genome blank(settings.integer("radius") + 1);
  Population rules(settings.integer("population"));
  for (std::string& rule : rules) rule = childOf(blank, blank, 1, false, rng);
  return rules;
}

std::vector<double> scoreRules(const Settings& settings, int generation, const Population& rules) {
  CaveFitness fitness(settings, generation);
  std::vector<double> scores;
  for (const std::string& rule : rules) scores.push_back(fitness.score(parseRule(rule)));
  return scores;
}

Generation breed(const Settings& settings, int generation, const Population& rules, const std::vector<double>& scores) {
  const int size = static_cast<int>(rules.size());
  if (size < 2 || scores.size() != rules.size()) refuse("breeding needs at least two rules, and a score for each");
  std::vector<Genome> genomes;
  for (const std::string& rule : rules) genomes.push_back(genomeOf(rule, settings));
  std::vector<int> ranked(size);
  std::iota(ranked.begin(), ranked.end(), 0);
  std::stable_sort(ranked.begin(), ranked.end(), [&](int a, int b) { return scores[a] > scores[b]; });

  Generation result{.best = scores[ranked[0]], .mean = std::accumulate(scores.begin(), scores.end(), 0.0) / size};
  for (int a = 0; a < size; ++a) {
    for (int b = 0; b < a; ++b) result.diversity += distance(genomes[a], genomes[b]) * 2 / (size * (size - 1));
  }
  for (const int leader : nicheLeaders(ranked, genomes, kLeaders)) {
    result.leaders.push_back(rules[leader]);
    result.leaderScores.push_back(scores[leader]);
  }

  const bool varied = settings.text("selection") == "varied";
  const auto places = static_cast<std::size_t>(std::floor((1 - settings.number("drop")) * size + 0.5));
  const double minimum = settings.number("min_score");
  std::vector<Genome> survivors;
  for (const int index : varied ? nicheLeaders(ranked, genomes, places) : ranked) {
    if (survivors.size() < places && scores[index] >= minimum) survivors.push_back(genomes[index]);
  }
  if (survivors.size() < 2) survivors = {genomes[ranked[0]], genomes[ranked[1]]};
  result.next = refill(survivors, settings, varied, Rng(settings.text("seed"), cat("breed ", generation)));
  return result;
}

Population breedFavourites(const Settings& settings, int generation, const Population& favourites) {
  if (favourites.empty()) refuse("pick at least one favourite to breed from");
  std::vector<Genome> parents;
  for (const std::string& rule : favourites) parents.push_back(genomeOf(rule, settings));
  return refill(parents, settings, true, Rng(settings.text("seed"), cat("favourites ", generation)));
}

}  // namespace tw
