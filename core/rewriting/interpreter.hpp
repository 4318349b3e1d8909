// Runs a program's blocks in order. In a block, the first rule that matches anywhere takes the step.
#pragma once

#include "base/random.hpp"
#include "base/trace.hpp"
#include "rewriting/program.hpp"

namespace tw {

/// A program stops after looking at this many cells, which bounds the time and memory of one with large pictures.
inline constexpr std::int64_t kMostRuleEffort = 200'000'000;

struct ProgramRun {
  Grid tiles;
  int rewrites = 0;
  /// How many cells the matching looked at.
  std::int64_t effort = 0;
  /// Each names a line: one that the budget stopped, or one that did nothing.
  std::vector<std::string> notices;
};

/// Stops after `budget` rewrites, with what it has made. Its steps have the tags "put", "one", "all" and "next".
ProgramRun runProgram(const RuleProgram& program, Point size, int budget, Rng rng, Trace* trace = nullptr);

/// A symbol that only the program gives a meaning, such as a digger's head.
bool isWorkingSymbol(char tile, Kind kind);

}  // namespace tw
