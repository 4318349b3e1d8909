// What has just happened in a game, for the page's dust and sounds. No rule reads these.
#pragma once

#include <utility>
#include <vector>

#include "base/geometry.hpp"

namespace tw {

struct PlayEvent {
  /// wasm/play-types.ts lists them.
  const char* type;
  Point cell;
};

/// Holds the newest few, so a game that nobody watches does not grow.
class PlayEvents {
 public:
  void add(const char* type, Point cell) {
    if (events_.size() == kMost) events_.erase(events_.begin());
    events_.push_back({type, cell});
  }
  std::vector<PlayEvent> take() { return std::exchange(events_, {}); }

 private:
  static constexpr std::size_t kMost = 32;
  std::vector<PlayEvent> events_;
};

}  // namespace tw
