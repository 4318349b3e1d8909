// The evolution lab's settings. A link holds only what differs from the defaults, so a version freezes them.
#include "base/error.hpp"
#include "search/cave_fitness.hpp"
#include "search/rule_evolution.hpp"

namespace tw {
namespace {

Generator newestLab() {
  const auto weight = [](const char* name, const char* label, double value, const char* help) {
    return floatParam(name, label, value, 0, 5, help).onlyWhen("fitness=graded");
  };
  return {
      .id = "evolve",
      .version = 2,
      .name = "Evolution lab",
      .kind = Kind::Cave,
      .summary = "Breed cave rules by survival of the fittest.",
      .credit = "Kosiński 2019",
      .params =
          {
              textParam("seed", "Seed", "1", "The same seed and settings repeat the same run."),
              intParam("radius", "Rings", 4, 1, kLargestRadius, "How far a cell looks (M)."),
              intParam("phases", "Phases", 2, 1, 3, "Rules that take turns, such as one to shape and one to smooth."),
              choiceParam("fitness", "Fitness", "graded paper", "Weighted, graded terms, or the paper's three points."),
              weight("connected", "Connected", 5, "Rewards floor that lies in one region."),
              weight("solid", "Solid shapes", 5, "Rewards thick walls and wide ways over specks."),
              weight("walk", "Winding", 1, "Rewards a walk much longer than the straight line."),
              weight("balance", "Balance", 5, "Rewards the wanted open share."),
              floatParam("open", "Wanted open share", 0.45, 0.1, 0.9, "What Balance aims for.")
                  .onlyWhen("fitness=graded")
                  .advanced(),
              floatParam("precision", "Precision", 25, 0, 100, "At 25, Balance halves when the open share is 1/25 off.")
                  .onlyWhen("fitness=graded")
                  .advanced(),
              weight("escape", "Escape", 0.5, "Rewards regions that reach two sides.").advanced(),
              weight("distance", "Distance", 0.5, "Rewards regions that span most of the map.").advanced(),
              weight("border", "No border corridors", 1, "Punishes ways that only run along the edge.").advanced(),
              choiceParam("selection", "Selection", "varied paper mu-plus-lambda",
                          "One survivor for each niche; simply the best; or (μ+λ), the best and their mutated copies.")
                  .advanced(),
              intParam("generations", "Generations", 50, 1, 5000, "When to stop.").advanced(),
              intParam("population", "Population", 120, 4, 1000, "Rules in each generation.").advanced(),
              intParam("maps", "Maps", 8, 1, 100, "Maps that each rule is scored on.").advanced(),
              boolParam("fresh_maps", "New maps each generation", false, "Then luck can make the best score fall.")
                  .advanced(),
              boolParam("wrap", "Wrap the maps", true, "Without it, a rule can win by working only near an edge.")
                  .advanced(),
              floatParam("drop", "Dropped", 0.85, 0, 1, "The share that dies in each generation.").advanced(),
              floatParam("min_score", "Minimum score", 0, 0, 1,
                         "Rules below it die too. Two always survive. (μ+λ) ignores it.")
                  .advanced(),
              floatParam("mutation", "Mutation", 0.2, 0, 1, "The chance that a ring's condition changes in a child.")
                  .advanced(),
              intParam("size", "Map size", 50, 16, kLargestScoredMap, "Tiles along a scored map's side.").advanced(),
              floatParam("fill", "Starting rock", 0.45, 0, 1, "The share of cells that start as rock.").advanced(),
              intParam("steps", "Steps", 8, 1, 32, "How often a rule is applied.").advanced(),
          },
      .presets = {{"Improved", ""},
                  {"As published",
                   "fitness=paper&selection=paper&radius=2&phases=1&generations=500&population=200&maps=20&fresh_maps="
                   "true&wrap="
                   "false&drop=0.6&min_score=0.2&mutation=0.4"},
                  // With no crossover, the usual mutation is too little to keep it varied.
                  {"Evolution strategy", "selection=mu-plus-lambda&mutation=0.5"}},
  };
}

Generator firstLab() {
  Generator old = newestLab().previousVersion();
  for (const auto& [name, value] : {std::pair("radius", "3"),
                                    {"connected", "3"},
                                    {"solid", "2"},
                                    {"balance", "2"},
                                    {"open", "0.55"},
                                    {"generations", "60"},
                                    {"population", "200"},
                                    {"maps", "20"},
                                    {"drop", "0.6"},
                                    {"min_score", "0.2"},
                                    {"mutation", "0.4"}})
    old.setDefault(name, value);
  old.fixParam("fresh_maps", "true");
  old.fixParam("precision", "0");
  old.fixParam("phases", "1");
  old.fixParam("wrap", "false");
  old.presets = {{"Improved", ""}, {"As published", "fitness=paper&selection=paper&radius=2&generations=500"}};
  return old;
}

}  // namespace

const std::vector<Generator>& evolutionLabs() {
  static const std::vector labs{firstLab(), newestLab()};
  return labs;
}

const Generator& evolutionLab() { return evolutionLabs().back(); }

const Generator& evolutionLab(std::string_view version) {
  for (const Generator& lab : evolutionLabs()) {
    if (cat(lab.version) == version) return lab;
  }
  refuse({ErrorCode::UnknownVersion}, "the evolution lab has versions 1 to ", evolutionLab().version, ", not ",
         quote(version));
}

}  // namespace tw
