// How a generator shows its work. As it runs, it reports steps: a line of pseudocode, a sentence and marks to draw. The
// trace keeps only the cells that changed at each.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/grid.hpp"
#include "base/text.hpp"

namespace tw {

enum class Shape : std::uint8_t { Box, Fill, Line, Dot, Label };
enum class Tone : std::uint8_t { Plain, Focus, Good, Bad };

/// Something drawn over the level. A line runs from the area's corner by (width, height), which may be negative.
struct Mark {
  Shape shape = Shape::Box;
  Rect area;
  Tone tone = Tone::Focus;
  std::string text;
  /// Stays until the stage ends, not for one step.
  bool kept = false;
};

struct Bar {
  std::string label;
  double share = 0;
  bool chosen = false;
  /// What is being chosen, if that is a tile, or a column from the top down.
  std::string tiles = {};
};

/// Sorts by share, and keeps the first `count` and the chosen one.
void keepLikeliest(std::vector<Bar>& bars, std::size_t count = 6);

struct GraphNode {
  std::string label;
  int parent = -1;
  Tone tone = Tone::Plain;
};

/// Groups give each value its own colour; heat runs from 1 (cold) to 255 (hot).
enum class FieldStyle : std::uint8_t { None, Groups, Heat };

/// What takes the stage.
enum class Subject : std::uint8_t { Level, Tree, Images };

/// What to show at one moment of a run.
struct Step {
  /// The tag of the pseudocode line that was running.
  std::string line;
  std::string sentence;
  /// Cells that differ from the step before, each as index << 8 | value.
  std::vector<std::uint32_t> tileChanges;
  std::vector<std::uint32_t> fieldChanges;
  FieldStyle fieldStyle = FieldStyle::None;
  std::vector<Mark> marks;
  // Shown beside the level.
  std::vector<Bar> bars;
  std::vector<Field> images;
  std::vector<GraphNode> tree;
  /// Handed to the trace, which keeps only its changes.
  Field field;
  /// For a step of a cellular automaton: the generation that it shows.
  std::optional<int> generation;
  Subject subject = Subject::Level;
  /// The part of the level to zoom in on, if any.
  Rect focus;
  /// Steps with a title are the links of one chain, such as a network's layers.
  std::string title;
  /// One for each of `images`.
  std::vector<std::string> captions;
  /// For a network's odds: the first latent cell that each column, and each row, depends on, and how many.
  std::vector<Point> sourceColumns;
  std::vector<Point> sourceRows;
  /// For a level with a palette: the index and the entry of each cell whose entry has changed, in turn.
  std::vector<std::uint32_t> entryChanges = {};
  /// For a step of the user's program: the line that ran, from 1, and the tiles that it found and left.
  int programLine = 0;
  std::vector<std::string> rewritten = {};

  template <class... Parts>
  void say(const Parts&... parts) {
    sentence = cat(parts...);
  }
  void mark(Shape shape, Rect area, Tone tone = Tone::Focus, std::string text = {});
  void keep(Shape shape, Rect area, Tone tone = Tone::Plain, std::string text = {});
  void tint(FieldStyle style, Field values);
};

inline Rect lineBetween(Point from, Point to) { return {from.x, from.y, to.x - from.x, to.y - from.y}; }

/// The record of a run. Replaying its tile changes over undecided cells gives exactly the level.
class Trace {
 public:
  /// Counts a run of `line`, and says whether to record it. A line that runs very often is recorded ever more rarely,
  /// which bounds time and memory; the changes of skipped steps join the next recorded one.
  bool wants(std::string_view line, int area);
  void record(Step step, const Grid& tiles);
  /// Adds to the step that was recorded last.
  void recordEntries(const Entries& entries);
  const std::vector<Step>& steps() const { return steps_; }

 private:
  struct Tally {
    int runs = 0;
    int nextRecorded = 0;
  };
  std::map<std::string, Tally, std::less<>> tallies_;
  std::vector<Step> steps_;
  Grid tiles_;
  Field field_;
  Entries entries_;
};

/// Reports a step. `describe(Step&)` runs only when the step is recorded, so an absent trace costs nothing.
template <class Describe>
void show(Trace* trace, std::string_view line, const Grid& tiles, Describe describe) {
  if (trace == nullptr || !trace->wants(line, tiles.area())) return;
  Step step;
  step.line = line;
  describe(step);
  trace->record(std::move(step), tiles);
}

}  // namespace tw
