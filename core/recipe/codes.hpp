// What the learners that take any alphabet share. They work in codes, which are our symbols or the user's own tiles.
#pragma once

#include "base/palette.hpp"
#include "recipe/edits.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// The job's `pins` or `edits`, if it has them, with the role of each own tile. Those that its palette lacks are left
/// out.
std::vector<Edit> drawnTiles(const Job& job, const char* param);
/// Gives a notice if `drawnTiles` leaves any edit or pin out.
void mentionLostDrawings(Job& job);

/// Ends a method: gives the level its entries, and returns its symbols.
Grid keepCodes(Job& job, const CodeGrid& codes);
/// For a step that the trace wants.
void recordCodes(Job& job, Step step, const CodeGrid& codes);

/// As `Job::show`.
template <class Describe>
void showCodes(Job& job, const char* line, const CodeGrid& codes, Describe describe) {
  if (job.trace == nullptr || !job.trace->wants(line, codes.area())) return;
  Step step{.line = line};
  describe(step);
  recordCodes(job, std::move(step), codes);
}

/// "brick", or the name of a palette's entry.
std::string nameOfCode(Code code, const Level& level);
/// For `Bar::tiles`: a character for each code, in UTF-8.
std::string textOfCodes(std::u16string_view codes);

}  // namespace tw
