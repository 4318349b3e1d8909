// A learner is in a rut when it repeats one column for longer than its examples ever do.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "base/grid.hpp"

namespace tw {

/// From the top down.
std::string columnOf(const Grid& tiles, int x);
/// Whether column `x` is the same as the one before it.
bool repeatsColumn(const Grid& tiles, int x);

/// How many times in a row each column may stand.
class RepeatLimits {
 public:
  /// With no examples there is no limit.
  explicit RepeatLimits(const std::vector<Grid>& examples = {});

  int of(const std::string& column) const;
  /// The limit of a column that the examples lack, which is the highest.
  int longest() const { return longest_; }
  /// The stretches that pass their limit.
  std::vector<Rect> rutsIn(const Grid& tiles) const;

 private:
  std::map<std::string, int> limits_;
  int longest_;
};

}  // namespace tw
