// Tilewright's C++ API: list the generators, make levels and links, measure levels, read and write files, and train.
// It needs C++20 and the standard library only. docs/api.md has an example.
#pragma once

#include <concepts>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace tilewright {

/// A cell. x grows to the right and y grows downwards.
struct Cell {
  int x = 0;
  int y = 0;
};

/// Thrown for any bad input. `what()` is one line for people, and the members are for programs.
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;

  /// Such as "bad-value" or "too-large". docs/api.md lists them.
  std::string code;
  /// Where the fault lies, as far as that is known. Lines count from 1.
  std::string param;
  std::string file;
  int line = 0;
  std::optional<Cell> cell;
};

/// A parameter's value, from a number, a bool or text. It is kept as the text that a link would hold.
struct Value {
  Value() = default;
  Value(std::string value) : text(std::move(value)) {}
  Value(const char* value) : text(value) {}
  Value(bool value) : text(value ? "true" : "false") {}
  Value(double value);
  Value(std::integral auto value) : text(std::to_string(value)) {}

  std::string text;
};

struct Parameter {
  std::string name;
  std::string label;
  std::string help;
  /// "int", "float", "bool", "choice" or "text".
  std::string type;
  Value defaultValue;
  /// For a number.
  double min = 0;
  double max = 0;
  std::vector<std::string> choices;
};

struct GeneratorInfo {
  std::string id;
  int version = 1;
  /// Every version of this generator, oldest first.
  std::vector<int> versions;
  std::string name;
  /// "dungeon", "cave", "platformer" or "any".
  std::string kind;
  std::string summary;
  std::string credit;
  std::vector<Parameter> params;
  std::vector<std::string> presets;
  /// Such as "endless" or "corpus".
  std::vector<std::string> capabilities;
  /// "construct", "grow", "search" or "learn", and a line on when to use it.
  std::string idea = {};
  std::string use = {};
};

/// A level is a pure function of its recipe.
struct Recipe {
  /// "cave" is the newest version, and "cave@1" names one.
  std::string generator;
  std::string seed = "1";
  /// Applied before `params`.
  std::string preset = {};
  std::map<std::string, Value> params = {};
};

struct Metric {
  std::string id;
  std::string label;
  double value = 0;
};

/// One of the user's own tiles.
struct PaletteEntry {
  /// A colour as "#rrggbb", a number, a word, or an id for each of a Tiled map's layers, as in "7+0+12".
  std::string name;
  /// Such as "wall" or "start", or empty.
  std::string role;
  /// What `Level::tiles` has for it.
  char symbol = 0;
};

/// The user's own tiles, with their tile sets and pictures. Levels share it, and it never changes.
class Palette {
 public:
  /// Commonest first.
  virtual const std::vector<PaletteEntry>& entries() const = 0;
  virtual ~Palette() = default;
};

struct Level {
  /// "dungeon", "cave", "platformer" or "any".
  std::string kind;
  int width = 0;
  int height = 0;
  /// A symbol for each tile, row by row from the top. docs/formats.md lists them.
  std::string tiles;
  /// The tiles before finishing and edits, or empty if there were none.
  std::string raw = {};
  /// Empty for a level from a file that holds no recipe.
  std::string link = {};
  /// Things that a user should be told about this level.
  std::vector<std::string> notices = {};
  /// Figures that only its generator knows.
  std::vector<Metric> stats = {};
  /// Set for a level in the user's own tiles. `entries` then has each cell's place in it, and `tiles` their roles.
  std::shared_ptr<const Palette> palette = {};
  std::vector<std::uint16_t> entries = {};
  /// For a level from a Tiled map: the rest of that map, for writing it again.
  std::string frame = {};
  /// Where a platformer's file marks them.
  std::optional<Cell> start = {};
  std::optional<Cell> finish = {};
  /// What it has in its own game that our rules lack. Usually empty.
  std::string doubt = {};

  /// Throws std::out_of_range outside the level.
  char at(int x, int y) const;
  /// Rows of symbols, each ending in a newline.
  std::string text() const;
};

struct Evaluation {
  /// Empty when undecided.
  std::optional<bool> completable;
  std::string reason;
  std::vector<Metric> metrics;
  /// The solver's way through the level, or as far as it got.
  std::vector<Cell> route;
  /// The inputs that play that way: one for each frame of a platformer, or each move of an arcade dungeon.
  std::vector<std::uint8_t> inputs;
  /// "classic" or "arcade".
  std::string rules = {};

  /// Empty if this kind of level has no such metric.
  std::optional<double> metric(std::string_view id) const;
};

/// Floor that is wider than the level's corridors. A room need not fill its bounds.
struct Room {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  /// One of its own cells, near the middle.
  Cell centre;
  int cells = 0;
};

struct Door {
  int x = 0;
  int y = 0;
  int width = 0;
  int height = 0;
  /// "opening", "doorway" or "lock".
  std::string type;
  /// For a lock: the symbol of its key.
  std::string key;
  /// The indices of the rooms that it touches.
  std::vector<int> rooms;
  /// Doors with the same number are joined without crossing a room.
  int passage = 0;
};

struct FloorPlan {
  std::vector<Room> rooms;
  std::vector<Door> doors;
};

/// The library does no I/O: files come and go as bytes.
struct File {
  std::string name;
  std::string bytes;
};

struct ReadOptions {
  /// Overrides the guess at what the levels are.
  std::string kind = {};
  /// Which tile is which, as in "1=#,0=floor".
  std::string legend = {};
  /// "mario-ai" or "plain" for text, and "pixels" for a picture.
  std::string readAs = {};
};

struct Import {
  std::vector<Level> levels;
  /// A project file's link, which the engine that read it can now make. Otherwise empty.
  std::string link;
  /// For a model file: the value for the parameter `model`. Otherwise empty.
  std::string model;
  std::vector<std::string> notices;
};

/// How a run of training stands.
struct TrainingReport {
  int step = 0;
  int steps = 0;
  std::string stage;
  /// Means since the last report.
  std::map<std::string, double> losses;
  /// Unfinished levels from the same few seeds at each report, and measures of them.
  std::vector<Level> levels;
  std::vector<Metric> measures;
};

struct TrainedModel {
  /// A safetensors file.
  std::string file;
  /// Makes a level with this model, in the engine that trained it.
  Recipe recipe;
  /// The steps that it has had.
  int step = 0;
  /// Empty unless the run diverged. The model is then its last good one.
  std::string failure;
  std::vector<std::string> notices;
};

struct Search {
  /// Whether `level` meets the requirements. If not, it is the nearest miss.
  bool met = false;
  Level level;
  std::string seed;
  int tries = 0;
  /// Where a longer search goes on.
  std::string nextSeed;
};

/// The newest version of each generator.
std::vector<GeneratorInfo> list();
/// Takes "cave" or "cave@1".
GeneratorInfo describe(std::string_view generator);
/// The parameters and presets of training "platformer-gan", "dungeon-gan" or "lstm".
GeneratorInfo describeTraining(std::string_view generator);

/// "#g=cave&seed=moss&v=1", without making the level.
std::string linkTo(const Recipe& recipe);
/// Takes a URL or its fragment. The recipe names its version, and holds the parameters that differ from the defaults.
Recipe readLink(std::string_view link);

/// Empty unless the level is a dungeon or a cave.
FloorPlan floorPlan(const Level& level);

/// `format` is txt, json, csv, matrix, png, tmj or tmx, and `scale` a PNG's pixels to a tile. Returns the level's file,
/// then any that belong beside it. With `keepsTileSets`, your Tiled tile sets get no collision shapes or terrain.
std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem = "level",
                              int scale = 0, bool keepsTileSets = false);

/// Makes and measures levels. It holds the user's own examples and models, and what it has learned from them.
/// Use one engine on one thread at a time.
class Engine {
 public:
  Engine();
  Engine(Engine&&) noexcept;
  Engine& operator=(Engine&&) noexcept;
  ~Engine();

  Level generate(const Recipe& recipe);
  Level fromLink(std::string_view link);
  /// `rules` is "classic" or "arcade". The default is that of the level's link, or classic without one.
  Evaluation evaluate(const Level& level, std::string_view rules = "");
  /// Tries seeds in order from the recipe's, until a level meets each requirement, such as "path>=200".
  Search generateAndTest(const Recipe& recipe, const std::vector<std::string>& requirements, int tries = 1000);

  /// Tells each file's format from its content. `kind` overrides the guess at what the levels are.
  Import read(const std::vector<File>& files, std::string_view kind = "");
  Import readWith(const std::vector<File>& files, const ReadOptions& options);
  /// These return the value for the parameter `corpus` or `model`.
  std::string addCorpus(const std::vector<Level>& examples);
  std::string addModel(std::string_view safetensors);
  /// The bytes of a project file, which holds a link and the user's own corpus or model that it needs.
  std::string project(std::string_view link);

  /// Hears of a run some dozens of times, and stops it by returning false.
  using Watcher = std::function<bool(const TrainingReport&)>;
  /// The recipe's parameters are those of `describeTraining`. The same recipe and corpus give the same file anywhere.
  TrainedModel train(const Recipe& run, const Watcher& watch = {});
  /// For a level that is refused with "needs-training": trains the model whose recipe its link holds.
  TrainedModel trainModelOf(std::string_view link, const Watcher& watch = {});

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace tilewright
