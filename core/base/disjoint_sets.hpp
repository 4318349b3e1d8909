// Keeps track of which things have been joined. It is the textbook forest with path halving, and no member's parent is
// higher than the member itself.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace tw {

/// Union-find. A set is named by its lowest member.
class DisjointSets {
 public:
  explicit DisjointSets(int size) : parent_(size) { std::iota(parent_.begin(), parent_.end(), 0); }

  int find(int member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  /// False if the two were in one set already.
  bool unite(int a, int b) {
    a = find(a);
    b = find(b);
    parent_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  std::vector<int> parent_;
};

}  // namespace tw
