#include "rewriting/interpreter.hpp"

#include "rewriting/matcher.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostMarkedMatches = 150;

/// Rules that are joined by `or`, as places in their block.
struct Rank {
  int first;
  int end;
};

std::vector<Rank> ranksOf(const RuleBlock& block) {
  std::vector<Rank> ranks;
  for (int rule = 0; rule < static_cast<int>(block.rules.size()); ++rule) {
    if (!block.rules[rule].sharesRank) ranks.push_back({rule, rule});
    ++ranks.back().end;
  }
  return ranks;
}

/// The first cell along one axis, and how many.
std::pair<int, int> spanOf(Coordinate coordinate, int length) {
  if (coordinate.from == Coordinate::From::Everywhere) return {0, length};
  if (coordinate.from == Coordinate::From::Middle) return {length / 2, 1};
  const int distance = std::min(coordinate.distance, length);
  return {coordinate.from == Coordinate::From::Start ? distance : length - 1 - distance, 1};
}

char blankTileOf(Kind kind) { return isTopDown(kind) ? kWall : isPlatformer(kind) ? kSky : kFloor; }

class Interpreter {
 public:
  Interpreter(const RuleProgram& program, Point size, int budget, Rng rng, Trace* trace)
      : program_(program), budget_(budget), rng_(rng), trace_(trace) {
    run_.tiles = Grid(size.x, size.y, blankTileOf(program.kind));
  }

  ProgramRun run() {
    for (const RuleBlock& block : program_.blocks) {
      // Each block is thinned out on its own, so that a long one leaves the next its detail.
      traceKey_ = cat("line ", block.line);
      if (block.placement) {
        place(*block.placement, block.line);
      } else if (!runBlock(block)) {
        break;
      }
    }
    run_.effort = kMostRuleEffort - effort_;
    return std::move(run_);
  }

 private:
  void place(const TilePlacement& placement, int line) {
    Grid& tiles = run_.tiles;
    const auto [x, width] = spanOf(placement.x, tiles.width);
    const auto [y, height] = spanOf(placement.y, tiles.height);
    const Rect area = Rect{x, y, width, height}.clippedTo(tiles.bounds());
    const Grid inside = placement.isBorder ? tiles.window(tiles.bounds().grown(-1)) : Grid();
    tiles.fill(area, placement.tile);
    tiles.paste(inside, {1, 1});
    effort_ -= area.area();
    if (area.area() == 0) run_.notices.push_back(cat("Line ", line, " puts its tile outside the level."));
    if (trace_ == nullptr) return;
    Step step = stepOf("put", line);
    step.say("Line ", line, ": put ", placement.tile, " on ",
             placement.isBorder ? "the border" : countOf(area.area(), "cell"), '.');
    step.mark(Shape::Box, area);
    record(std::move(step));
  }

  /// Returns false if the budget ended it.
  bool runBlock(const RuleBlock& block) {
    if (block.rules.empty()) return true;
    const double wanted = block.count.value_or(INT32_MAX);
    const double count = block.countIsPercent ? wanted * run_.tiles.area() / 100 : wanted;
    const std::vector<Rank> ranks = ranksOf(block);
    RuleMatcher matcher(program_, block, run_.tiles, effort_);
    int steps = 0;
    for (; steps < count && !isCutShort_; ++steps) {
      const auto takesStep = [&](Rank rank) {
        return block.takesAll ? rewriteAll(block, rank, matcher) : rewriteOne(block, rank, matcher);
      };
      isCutShort_ = effort_ <= 0;
      if (isCutShort_ || std::none_of(ranks.begin(), ranks.end(), takesStep)) break;
    }
    const std::string ending = endingOf(block, steps, steps >= count);
    if (isCutShort_ || (steps == 0 && count > 0)) run_.notices.push_back(ending);
    if (trace_ != nullptr) {
      Step step = stepOf("next", block.line);
      step.sentence = ending;
      record(std::move(step));
    }
    return !isCutShort_;
  }

  std::string endingOf(const RuleBlock& block, int steps, bool reachedCount) const {
    const std::string name = cat("The block at line ", block.line);
    if (isCutShort_) {
      return cat(name, " was still running ",
                 effort_ <= 0 ? cat("after looking at ", kMostRuleEffort / 1'000'000, " million cells")
                              : cat("when the budget of ", countOf(budget_, "rewrite"), " ran out"),
                 ". This is what the program had made by then.");
    }
    if (reachedCount) return cat(name, " has taken its ", countOf(steps, "step"), '.');
    if (steps == 0) return cat(name, " did nothing: none of its rules matches.");
    return cat(name, " ends after ", countOf(steps, "step"), ", since nothing matches any more.");
  }

  /// Every rewrite asks first.
  bool canAfford() {
    isCutShort_ = run_.rewrites == budget_ || effort_ <= 0;
    return !isCutShort_;
  }

  bool rewriteOne(const RuleBlock& block, Rank rank, RuleMatcher& matcher) {
    const auto match = matcher.drawOne(rank.first, rank.end, rng_);
    if (!match || !canAfford()) return match.has_value();
    const bool isShown = isWanted();
    const auto choices = isShown ? matcher.peek(rank.first, rank.end) : std::vector<RuleMatch>();
    matcher.rewrite(*match);
    ++run_.rewrites;
    if (!isShown) return true;
    Step step = stepOf("one", block, *match, matcher);
    step.sentence += choices.size() == 1 ? ", at its only match." : cat(", at one of ", choices.size(), " matches.");
    for (std::size_t i = 0; i < choices.size() && choices.size() <= kMostMarkedMatches; ++i)
      step.mark(Shape::Box, matcher.areaOf(choices[i]), Tone::Plain);
    step.mark(Shape::Box, matcher.areaOf(*match));
    record(std::move(step));
    return true;
  }

  /// Takes the matches that there are now, in a random order, but for those that an earlier one has got in the way of.
  bool rewriteAll(const RuleBlock& block, Rank rank, RuleMatcher& matcher) {
    std::vector<RuleMatch> matches = matcher.collect(rank.first, rank.end);
    if (matches.empty()) return false;
    rng_.shuffle(matches);
    changedInSweep_.resize(run_.tiles.area());
    ++sweep_;
    std::vector<RuleMatch> taken;
    for (const RuleMatch match : matches) {
      bool overlaps = false;
      matcher.forEachChange(match, [&](int cell) { overlaps = overlaps || changedInSweep_[cell] == sweep_; });
      if (overlaps || !matcher.holds(match) || !rng_.chance(block.rules[match.rule].chance)) continue;
      if (!canAfford()) break;
      matcher.forEachChange(match, [&](int cell) { changedInSweep_[cell] = sweep_; });
      matcher.rewrite(match);
      ++run_.rewrites;
      taken.push_back(match);
    }
    if (taken.empty() || !isWanted()) return true;
    Step step = stepOf("all", block, taken.front(), matcher);
    step.sentence += cat(rank.end - rank.first > 1 ? ", or its like," : "", " at ", taken.size(), " of ",
                         matches.size(), " matches at once.");
    for (std::size_t i = 0; i < taken.size() && taken.size() <= kMostMarkedMatches; ++i)
      step.mark(Shape::Box, matcher.areaOf(taken[i]));
    record(std::move(step));
    return true;
  }

  bool isWanted() { return trace_ != nullptr && trace_->wants(traceKey_, run_.tiles.area()); }

  static Step stepOf(const char* tag, int line) { return {.line = tag, .programLine = line}; }

  static Step stepOf(const char* tag, const RuleBlock& block, RuleMatch match, const RuleMatcher& matcher) {
    const RewriteRule& rule = block.rules[match.rule];
    Step step = stepOf(tag, rule.line);
    step.say("Line ", rule.line, " fires", matcher.before(match) == rule.before ? "" : ", turned or mirrored");
    step.rewritten = {spelt(matcher.before(match)), spelt(matcher.after(match))};
    return step;
  }

  /// Working symbols have no art of their own, so each gets a colour.
  void record(Step step) {
    std::array<std::uint8_t, 128> colours{};
    for (const char tile : symbolsIn(run_.tiles)) colours[tile] = isWorkingSymbol(tile, program_.kind) ? tile : 0;
    step.tint(FieldStyle::Groups, mapped<std::uint8_t>(run_.tiles, [&](char tile) { return colours[tile]; }));
    trace_->record(std::move(step), run_.tiles);
  }

  const RuleProgram& program_;
  int budget_;
  Rng rng_;
  Trace* trace_;
  std::string traceKey_;
  ProgramRun run_;
  std::int64_t effort_ = kMostRuleEffort;
  bool isCutShort_ = false;
  /// For each cell, the last step of an `all` that changed it.
  std::vector<int> changedInSweep_;
  int sweep_ = 0;
};

}  // namespace

ProgramRun runProgram(const RuleProgram& program, Point size, int budget, Rng rng, Trace* trace) {
  return Interpreter(program, size, budget, rng, trace).run();
}

bool isWorkingSymbol(char tile, Kind kind) { return kind != Kind::Any && nameOfTile(tile, kind).size() == 1; }

}  // namespace tw
