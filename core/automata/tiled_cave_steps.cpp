// The steps of a tile-by-tile cave: each tile of the window in its turn, from noise to frozen.
#include "automata/cave_settings.hpp"
#include "automata/tiled_cave.hpp"

namespace tw {
namespace {

/// The first tile sees only noise, and the second a frozen border too. Later ones would teach nothing new.
constexpr int kTilesShownByGeneration = 2;

class Uncovering {
 public:
  Uncovering(TiledCave& cave, Job& job)
      : cave_(cave), job_(job), window_(caveWindow(job)), shown_(window_.width, window_.height, kUndecided) {}

  Grid run() {
    int number = 0;
    for (const Point tile : cave_.inOrder(cave_.tilesUnder(window_))) {
      surroundWithNoise(tile);
      stepAndFreeze(tile, ++number);
    }
    return shown_;
  }

 private:
  Rect inView(Point tile) const {
    const Rect cells = cave_.cellsOf(tile).clippedTo(window_);
    return {cells.x - window_.x, cells.y - window_.y, cells.width, cells.height};
  }

  void surroundWithNoise(Point tile) {
    std::vector<Point> frozen;
    for (const Point near : cave_.inOrder(cellAt(tile).grown(1))) {
      if (cave_.comesBefore(near, tile)) {
        frozen.push_back(near);
      } else {
        shown_.paste(cave_.noise(cave_.cellsOf(near)), cave_.cellsOf(near).corner() - window_.corner());
      }
    }
    job_.show("surround", shown_, [&](Step& step) {
      const int count = static_cast<int>(frozen.size());
      step.say("Chunk (", tile.x, ", ", tile.y, ") is next. It has ", countOf(count, "frozen neighbour"), ", and ",
               8 - count, " of noise.");
      for (const Point near : frozen) {
        if (inView(near).area() > 0) step.mark(Shape::Box, inView(near), Tone::Good);
      }
      step.mark(Shape::Box, inView(tile));
      step.bars = {{"Frozen neighbours", count / 8.0}, {"Noise", 1 - count / 8.0}};
    });
  }

  void stepAndFreeze(Point tile, int number) {
    const Point corner = cave_.cellsOf(tile).corner() - window_.corner();
    if (number <= kTilesShownByGeneration) {
      for (Automaton automaton = cave_.aboutToUncover(tile); automaton.generation() < job_.integer("steps");) {
        automaton.step();
        shown_.paste(automaton.tiles(), corner);
        job_.show("alone", shown_, [&](Step& step) {
          step.say("Generation ", automaton.generation(),
                   " of this chunk alone. It reads its neighbours' borders, and they stand still.");
          step.generation = automaton.generation();
          step.mark(Shape::Box, inView(tile));
        });
      }
    }
    shown_.paste(cave_.window(cave_.cellsOf(tile)), corner);
    job_.show("freeze", shown_, [&](Step& step) {
      step.say("After ", countOf(job_.integer("steps"), "step"), ", chunk (", tile.x, ", ", tile.y,
               ") is frozen. Later neighbours cannot change it, so any seam along its edge stays.");
      step.keep(Shape::Label, inView(tile), Tone::Plain, cat(number));
      step.mark(Shape::Box, inView(tile), Tone::Good);
    });
  }

  TiledCave& cave_;
  Job& job_;
  Rect window_;
  Grid shown_;
};

}  // namespace

Grid uncoverCave(Job& job) {
  const auto cave = tiledCave(job, job.seed, job.library);
  cave->requireInReach(caveWindow(job));
  return job.trace == nullptr ? cave->window(caveWindow(job)) : Uncovering(*cave, job).run();
}

}  // namespace tw
