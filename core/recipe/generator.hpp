// How a generator declares itself, once. Controls, links, help, types and modules are all made from the declaration.
#pragma once

#include <initializer_list>
#include <string>
#include <vector>

#include "base/level.hpp"
#include "base/params.hpp"
#include "base/random.hpp"

namespace tw {

struct Corpus;
struct Edit;
class Job;
class Library;

struct Preset {
  std::string name;
  /// "name=value&name=value", unescaped.
  std::string settings;
};

/// A line of pseudocode. Trace steps name it by its tag, which no other line of the generator may have.
struct CodeLine {
  const char* tag;
  const char* stage;
  const char* text;
};

/// One step of a version's recipe for a level. It brings its own pseudocode and parameters.
struct Stage {
  using Run = void (*)(Grid&, Job&);

  std::string name;
  Run run = nullptr;
  std::vector<CodeLine> pseudocode;
  std::vector<Param> params;
  /// Finishing comes after the method, and `finish=false` leaves it out.
  bool isFinishing = true;
  /// If set, the stage runs only on levels of these kinds.
  bool (*appliesTo)(Kind) = nullptr;
};

/// The first stage of every version: the one that calls `Generator::generate`.
Stage methodStage();
/// Runs, in order, those of `stages` that are finishing, or else those that are not.
void runStages(const std::vector<Stage>& stages, bool finishing, Grid& tiles, Job& job);

/// What the page may offer for a generator. It asks this, and never guesses from a name.
enum class Can : std::uint8_t {
  Finish,
  TakeEdits,
  TakePins,
  /// Its corridors have a width, and its entrance and exit can be fixed or moved by drawing. See finish/brief.hpp.
  TakeBrief,
  /// Its level is a window on an endless world.
  BeEndless,
  /// It makes platformers of a given length, so that endless play can join them.
  SetLength,
  /// It is a cellular automaton, whose cells can say why they are rock.
  FollowRule,
  LearnFromCorpus,
  /// Its built-in examples are a choice of `assets.samples`.
  ChooseSample,
  /// It is the one to learn from the busy sections of footage.
  LearnFromFootage,
  /// It has a view of its own, which gives exact odds for a window.
  Infer,
  /// It runs a network, which can be trained on the user's levels.
  RunModel,
  /// Styles can be painted on parts of the map.
  PaintStyles,
  SearchLatent,
  MapLatent,
  Reroll,
  /// It runs a program of rewrite rules that the user writes.
  RunProgram,
};

/// The four ways to get a level, by which the picker groups generators.
enum class Idea : std::uint8_t { Construct, Grow, Search, Learn };
/// "construct".
const char* nameOf(Idea idea);

/// A capability's name in listings, and the parameters that it works through, parted by spaces.
struct Contract {
  const char* name;
  const char* params;
};
const Contract& contractOf(Can capability);

/// One version of a generator, declared once. A version freezes its defaults and its output.
struct Generator {
  std::string id;
  int version = 1;
  std::string name;
  Kind kind = Kind::Dungeon;
  std::string summary;
  std::string credit;
  std::vector<Param> params;
  std::vector<Preset> presets;
  std::vector<CodeLine> pseudocode;
  /// The method, which makes the tiles that the later stages change.
  Grid (*generate)(Job&) = nullptr;
  /// Runs after the method unless the parameter `finish` is false. `addStage` sets it to run the finishing stages.
  void (*finish)(Grid&, Job&) = nullptr;
  /// Names the one of `assets.weights` that these settings need, if any.
  std::string (*model)(const Settings&) = nullptr;
  std::vector<Stage> stages{methodStage()};
  Assets assets;
  std::vector<Can> capabilities;
  /// The starter module that holds it, for a small first download. Without one, only the whole module does.
  std::string module;
  /// With Can::RunModel: "gan" or "lstm".
  std::string architecture;
  /// With Can::LearnFromCorpus: the kinds of example that it takes, and how to suit its other settings to some.
  std::vector<Kind> exampleKinds{Kind::Dungeon, Kind::Cave, Kind::Platformer, Kind::Any};
  void (*suitExamples)(Settings&, const Corpus&) = nullptr;

  /// How many seeds it tries, made from the recipe's, while they are refused for bad luck.
  int attempts = 1;
  /// Puts the user's edits on the level, in place of `applyEdits`.
  int (*draw)(Grid&, const std::vector<Edit>&) = nullptr;
  Idea idea = Idea::Construct;
  /// One line for the picker, on when to choose it.
  std::string use = {};
  /// What its levels are played and judged by. A shared run is only inputs, so a released version never changes this.
  RuleSet rules = RuleSet::Arcade;
  /// Its easiest and its hardest settings, spelt like a preset's, for levels that adapt. Numbers slide between the two.
  std::string easiest = {};
  std::string hardest = {};

  /// "cave@1".
  std::string versionedId() const;
  bool can(Can capability) const;

  void add(std::initializer_list<Param> more);
  void explain(std::initializer_list<CodeLine> more);
  /// Adds the stage last, or after the one named.
  void addStage(Stage stage, std::string_view after = "");

  // For declaring an earlier version by how it differs from the next. An unknown name throws std::logic_error.

  /// A copy with the version before this one's, and in no starter.
  Generator previousVersion() const;
  void swapStage(std::string_view stage, Stage::Run run);
  /// Its pseudocode and parameters go with it.
  void dropStage(std::string_view stage);
  void setDefault(std::string_view param, std::string_view value);
  /// For a parameter that came later, but that a shared stage reads. Presets that set it go.
  void fixParam(std::string_view param, std::string_view value);
};

Param finishParam();

/// A level is a pure function of its recipe.
struct Recipe {
  explicit Recipe(const Generator& maker);
  void setSeed(std::string_view text);
  void apply(const Preset& preset);
  /// Finds the preset by its name, in any case. Throws InputError, naming the others.
  void applyPreset(std::string_view name);

  const Generator* generator;
  std::string seed = "1";
  Settings settings;
};

/// One run of a generator: what it may read, and where it reports.
class Job : public Settings {
 public:
  Job(const Recipe& recipe, Library& files, Trace* steps);

  Rng stream(std::string_view name) const { return {seed, name}; }
  void notice(std::string text);
  template <class Describe>
  void show(std::string_view line, const Grid& tiles, Describe describe) {
    tw::show(trace, line, tiles, describe);
  }

  const Generator& generator;
  std::string seed;
  Library& library;
  Trace* trace;
  Level level;
  /// Set by a method whose tiles join at opposite edges.
  bool wraps = false;
  /// Set by a method whose tiles are in an alphabet that its finishing does not know.
  bool skipsFinishing = false;
};

}  // namespace tw
