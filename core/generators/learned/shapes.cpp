#include "base/error.hpp"
#include "finish/footing.hpp"
#include "finish/platformer.hpp"
#include "play/platformer_solver.hpp"
#include "recipe/library.hpp"
#include "recipe/repeats.hpp"
#include "recipe/setting.hpp"
#include "shapes/shape_model.hpp"

namespace tw {
namespace {

constexpr int kAttempts = 60;
constexpr int kMostMisses = 4;
constexpr int kJumpRows = 3;
constexpr int kSolverEffortPerSection = 8;

struct Placed {
  const Piece* piece;
  Point anchor;
  /// The earlier shapes whose offsets to this one were seen in the corpus.
  std::vector<Point> backers;

  Point corner() const { return anchor - Point{0, piece->tiles.height - 1}; }
};

void draw(Grid& tiles, const Placed& shape, Point origin) {
  const Grid& cells = shape.piece->tiles;
  for (int i = 0; i < cells.area(); ++i) {
    const Point cell = origin + shape.corner() + cells.pointAt(i);
    if (cells.cells[i] != 0 && tiles.contains(cell)) tiles[cell] = cells.cells[i];
  }
}

/// One section, growing shape by shape towards the sprite counts of `goal`.
struct Draft {
  const ShapeModel& model;
  const Section& goal;
  bool wholeShapes;
  Grid tiles{kSectionWidth, goal.tiles.height, kSky};
  std::vector<int> wanted = goal.counts;
  std::vector<Placed> shapes;

  void add(Placed shape) {
    draw(tiles, shape, {});
    wanted[shape.piece->sprite] -= shape.piece->size;
    shapes.push_back(std::move(shape));
  }

  /// Whether it is a floating platform less than a jump over or under another.
  bool isCrowded(const Placed& shape) const {
    const Piece& piece = *shape.piece;
    if (model.sprites[piece.sprite] != kGround || shape.anchor.y + 1 == tiles.height) return false;
    const Point corner = shape.corner();
    const Grid near = tiles.window(
        {corner.x - 1, corner.y - kJumpRows, piece.tiles.width + 2, piece.tiles.height + 2 * kJumpRows}, kSky);
    return near.count(kGround) > 0;
  }

  bool fits(const Placed& shape) const {
    const Piece& piece = *shape.piece;
    if (wanted[piece.sprite] * 2 < piece.size) return false;
    // Offsets add up, and would walk shapes into the sky.
    if (wholeShapes && (std::abs(shape.anchor.y - piece.anchor.y) > 1 || isCrowded(shape))) return false;
    for (int i = 0; i < piece.tiles.area(); ++i) {
      if (piece.tiles.cells[i] == 0) continue;
      const Point cell = shape.corner() + piece.tiles.pointAt(i);
      const char above = tiles.valueOr(cell + Point{0, -1}, kSky);
      const bool isFoot = cell.y == shape.anchor.y && cell.y + 1 < tiles.height;
      if (tiles.valueOr(cell, 0) != kSky || isSolid(above) ||
          (isFoot && piece.isSupported != isSolid(tiles[cell + Point{0, 1}])))
        return false;
    }
    return true;
  }

  /// Takes an offset from a source shape in the style of one placed, and a shape in the style that it leads to.
  Placed propose(Rng& rng) const {
    const auto inStyleOf = [&](const Piece& piece) -> const Piece& {
      return model.pieces[rng.pick(model.piecesOf[goal.cluster][piece.style])];
    };
    const Placed& from = shapes[rng.below(static_cast<int>(shapes.size()))];
    const Piece& source = inStyleOf(*from.piece);
    const Piece& neighbour = model.pieces[rng.pick(model.sections[source.section].pieces)];
    const Point anchor = from.anchor + neighbour.anchor - source.anchor;
    const Piece& other = inStyleOf(neighbour);
    return {other.anchor.y == neighbour.anchor.y ? &other : &neighbour, anchor};
  }

  /// A roof, or ground at a section's edge, is part of something longer. It means nothing anywhere else.
  bool isFrame(const Piece& piece) const {
    const bool isGround = model.sprites[piece.sprite] == kGround;
    const bool atEdge = piece.anchor.x == 0 || piece.anchor.x + piece.tiles.width == kSectionWidth;
    return piece.tiles.width == kSectionWidth || (isGround && atEdge);
  }

  void grow(int proposals, Rng& rng) {
    const Piece& first = model.pieces[goal.pieces.front()];
    add({&first, first.anchor});
    for (const int index : goal.pieces) {
      const Piece& piece = model.pieces[index];
      if (wholeShapes && &piece != &first && isFrame(piece)) add({&piece, piece.anchor});
    }
    for (int misses = 0; misses<kMostMisses&& * std::max_element(wanted.begin(), wanted.end())> 0;) {
      std::optional<Placed> best;
      const auto score = [&](const Placed& shape) {
        return shape.backers.size() + (model.sprites[shape.piece->sprite] == kGround ? 100 : 0);
      };  // ground first
      for (int i = 0; i < proposals; ++i) {
        Placed shape = propose(rng);
        if (!fits(shape)) continue;
        for (const Placed& earlier : shapes) {
          const std::uint64_t key =
              ShapeModel::relationKey(earlier.piece->style, shape.piece->style, shape.anchor - earlier.anchor);
          if (std::binary_search(model.relations.begin(), model.relations.end(), key))
            shape.backers.push_back(earlier.anchor);
        }
        if (!best || score(shape) > score(*best)) best = std::move(shape);
      }
      if (best) add(std::move(*best));
      misses += best ? 0 : 1;
    }
  }
};

/// Whether the section would stand badly after the columns made so far: in a rut, or with a pipe cut by the level's
/// end.
bool isAwkward(const Grid& section, const Grid& level, int x, const Job& job) {
  const auto limits = repeatLimitsFor(job);
  const int before = std::min(x, limits->longest());
  Grid joined = level.window({x - before, 0, std::min(before + kSectionWidth, level.width - x + before), level.height});
  joined.paste(section, {before, 0});
  for (int y = 0; job.flag("whole") && y < joined.height; ++y) {
    if (joined(joined.width - 1, y) == '<') return true;
  }
  return !limits->rutsIn(joined).empty();
}

Draft draftSection(const ShapeModel& model, const Grid& level, int x, const Job& job, Rng& rng, int& copies) {
  int proposals = job.integer("proposals");
  for (int attempt = 0; attempt < 2 * kAttempts; ++attempt) {
    // With very few examples the best proposal is always the original, so be less choosy.
    if (attempt >= kAttempts) proposals = std::max(1, proposals * 2 / 3);
    Draft draft{model, model.sections[rng.below(static_cast<int>(model.sections.size()))], job.flag("whole")};
    draft.grow(proposals, rng);
    if (model.isCopy(draft.tiles)) {
      ++copies;
    } else if (attempt >= kAttempts || !isAwkward(draft.tiles, level, x, job)) {
      return draft;
    }
  }
  refuse({ErrorCode::NoLevel, "corpus"},
         "the example levels have too few shapes to make a section that is not a copy; give more, or more varied ones");
}

Grid generateFromShapes(Job& job) {
  const auto corpus = examplesOfSetting(job);
  if (corpus->kind != Kind::Platformer)
    refuse({ErrorCode::NoLevel, "corpus"}, "shapes learns from platformers, but these examples are of the kind ",
           nameOf(corpus->kind));
  const auto model = job.library.remember(job, cat("shapes ", job.text("whole")),
                                          [&] { return ShapeModel(corpus->aligned(), job.flag("whole")); });
  Grid tiles(job.integer("width"), model->sections[0].tiles.height, kUndecided);
  Rng rng = job.stream("shapes");
  const int sections = (tiles.width + kSectionWidth - 1) / kSectionWidth;
  double playable = 0;
  double displacement = 0;
  int copies = 0;

  for (Rect area{0, 0, kSectionWidth, tiles.height}; area.x < tiles.width; area.x += kSectionWidth) {
    const Draft draft = draftSection(*model, tiles, area.x, job, rng, copies);
    tiles.fill(area, kSky);
    for (const Placed& shape : draft.shapes) {
      draw(tiles, shape, area.corner());
      const bool isFirst = &shape == draft.shapes.data();
      job.show(isFirst ? "start" : "add", tiles, [&](Step& step) {
        const std::string name = nameOfTile(model->sprites[shape.piece->sprite], Kind::Platformer);
        step.say(isFirst
                     ? cat("A section starts from one shape, and takes its sprite counts from a section of cluster ",
                           draft.goal.cluster + 1, ".")
                     : cat("The best fit is this ", name.substr(0, name.find(" top")),
                           " shape. Each line is an offset that the corpus has between shapes of these styles."));
        step.focus = area;
        step.mark(Shape::Box, area, Tone::Plain);
        step.mark(Shape::Box,
                  {area.x + shape.corner().x, shape.corner().y, shape.piece->tiles.width, shape.piece->tiles.height});
        for (const Point backer : shape.backers)
          step.mark(Shape::Line, lineBetween(backer + area.corner(), shape.anchor + area.corner()), Tone::Good);
      });
    }
    playable += solvePlatformer(draft.tiles, kSolverEffortPerSection).completable == true ? 1 : 0;
    displacement += model->displacement(draft.tiles, draft.goal.cluster);
  }
  job.level.stats = {{"playability", "Playability", playable / sections, true,
                      "The share of unfinished sections that a quick search gets across.", Better::Higher},
                     {"style", "Style", displacement / sections, false,
                      "How many tiles a sprite lies from its like in the nearest source section."},
                     {"copies", "Copies rejected", static_cast<double>(copies), false,
                      "How many sections were thrown away for being copies of an example."}};
  return tiles;
}

}  // namespace

Generator shapesGenerator() {
  return asPlatformer({
      .id = "shapes",
      .version = 2,
      .name = "Shapes and styles",
      .kind = Kind::Platformer,
      .summary = "Learn which shapes stand where, from levels or gameplay footage, and arrange new sections.",
      .credit = "Guzdial and Riedl 2016, as Krmpotić 2021 describes it",
      .params = {intParam("proposals", "Shapes tried", 80, 1, 300,
                          "Candidates for each choice. Few leave it sparse and odd."),
                 platformerWidth(), corpusParam(), limitRepeatsParam(),
                 boolParam("whole", "Keep shapes whole", true, "No half pipes are learned, and roofs stay in place.")
                     .advanced()},
      .presets = {{"Careful", ""}, {"Hasty", "proposals=8"}},
      .pseudocode = {{"start", "Arrange", "for each section: place one shape"},
                     {"add", "Arrange",
                      "  until the sprite counts are met: add the shape whose offsets fit best; reject copies"}},
      .generate = generateFromShapes,
      .assets = {.corpus = "corpus-2"},
      .capabilities = {Can::SetLength, Can::LearnFromCorpus, Can::LearnFromFootage},
      .module = "platformers",
      .exampleKinds = {Kind::Platformer},
      .idea = Idea::Learn,
      .use = "To reuse whole structures from examples or footage.",
  });
}

}  // namespace tw
