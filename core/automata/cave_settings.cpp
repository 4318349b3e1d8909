#include "automata/cave_settings.hpp"

#include <cstring>
#include <utility>

#include "base/error.hpp"

namespace tw {

Generator withCaveRules(Generator generator) {
  generator.params.insert(
      generator.params.begin(),
      {
          floatParam("fill", "Starting rock", 0.5, 0, 1, "The share of cells that start as rock."),
          intParam("steps", "Steps", 4, 0, 32, "How often the rule is applied. More steps smooth the noise away."),
          textParam(
              "rule", "Rule", "moore 1 >=5",
              "A cell becomes rock if any condition holds, and floor otherwise. B678/S345678 is a Life-like rule.")
              .editedWith("rule", 400, [](std::string_view text) { parseRule(text); }),
          choiceParam("pockets", "Sealed pockets", "tunnel fill keep",
                      "Dig through to them, fill them in, or leave them.")
              .onlyWhen("finish=true"),
          intParam("smallest", "Smallest pocket", 8, 1, 200, "Smaller pockets are filled, not tunnelled to.")
              .onlyWhen("pockets=tunnel")
              .advanced(),
      });
  generator.capabilities.push_back(Can::FollowRule);
  const auto ring = [](const char* name, const char* rule) {
    return Preset{name, cat("fill=0.45&steps=8&rule=", rule)};
  };
  generator.presets = {
      {"Johnson", ""},
      {"RogueBasin", "fill=0.45&steps=7&rule=4: moore 1 >=5 or moore 2 <=2; moore 1 >=5"},
      ring("Winding", "<=0.136 <0.438 >=0.991 >0.8"),
      ring("Long tunnels", "<=0.855 <=0.679 <=0.169 >0.892"),
      ring("Fine maze", "<=0.588 >=0.989 >0.889 <0.397"),
      ring("Boulders", "<=0.656 <0.306"),
      ring("Lattice", "<=0.86 >=0.956 >0.917 <0.337"),
      ring("Pillars", "<=0.007 >0.972 <=0.184 <0.347"),
      ring("Evolved: islets", "<0 <0.583 <=0.201 >0.848"),
      ring("Evolved: warren", "<0.105 <0.497 <0 >=0.868"),
      ring("Evolved: ruins", ">1 <0.741 <0.019 >=1 >=1"),
      ring("Evolved: sponge", "<=0.596 <0.417 >=0.892 >=0.96"),
      {"Life-like: crags", "steps=12&rule=B678/S345678"},
      {"Life-like: caverns", "steps=12&rule=B4678/S35678"},
  };
  generator.pseudocode.insert(
      generator.pseudocode.begin(),
      {
          {"noise", "Automaton", "each cell ← rock by chance, else floor"},
          {"step", "Automaton", "repeat, for all cells at once: rock if any condition holds, else floor"},
      });
  return generator;
}

CaveSetup caveSetup(const Settings& settings, std::string_view seed) {
  Edge edge = Edge::Endless;
  if (settings.find("edge") != nullptr)
    edge = settings.text("edge") == "rock" ? Edge::Rock : settings.text("edge") == "wrap" ? Edge::Wrap : Edge::Noise;
  return {parseRule(settings.text("rule")), Rng(seed, "noise").next(), settings.number("fill"),
          settings.integer("steps"), edge};
}

Rect caveWindow(const Settings& settings) {
  const bool endless = settings.find("x") != nullptr;
  return {endless ? settings.integer("x") : 0, endless ? settings.integer("y") : 0, settings.integer("width"),
          settings.integer("height")};
}

Grid growCave(Job& job) {
  const CaveSetup setup = caveSetup(job, job.seed);
  job.wraps = setup.edge == Edge::Wrap;
  Automaton automaton(setup, caveWindow(job));
  if (job.trace == nullptr) return automaton.run().tiles();

  Grid tiles = automaton.tiles();
  job.show("noise", tiles, [&](Step& step) {
    step.say("Generation 0 is noise: each cell is rock with a ", percent(setup.fill), " chance.");
    step.generation = 0;
  });
  while (automaton.generation() < setup.steps) {
    automaton.step();
    const Grid before = std::exchange(tiles, automaton.tiles());
    job.show("step", tiles, [&](Step& step) {
      int changed = 0;
      for (int i = 0; i < tiles.area(); ++i) changed += before.cells[i] == tiles.cells[i] ? 0 : 1;
      step.say("Generation ", automaton.generation(), ": every cell looks at its neighbours, and ", changed,
               " change. Point at a cell to see why.");
      step.generation = automaton.generation();
      const double rock = static_cast<double>(tiles.count(kWall)) / tiles.area();
      step.bars = {{"Rock", rock}, {"Changed", static_cast<double>(changed) / tiles.area()}};
    });
  }
  return tiles;
}

Fault barren(const Grid& tiles) {
  constexpr int kLargestUnluckyCave = 256 * 256;
  return {.code = ErrorCode::NoLevel, .isLuck = tiles.area() <= kLargestUnluckyCave};
}

void requireRockAndFloor(const Grid& tiles) {
  const auto has = [&](char tile) { return std::memchr(tiles.cells.data(), tile, tiles.cells.size()) != nullptr; };
  if (!has(kFloor))
    refuse(barren(tiles),
           "the rule leaves no floor: everything turns to rock. Change fill or steps, or make its conditions harder to "
           "meet");
  if (!has(kWall))
    refuse(barren(tiles),
           "the rule leaves no rock: everything turns to floor. Change fill or steps, or make its conditions easier to "
           "meet");
}

}  // namespace tw
