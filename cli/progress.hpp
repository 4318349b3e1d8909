#pragma once

#include <chrono>

namespace tw::cli {

/// A bar on standard error, if that is a terminal. It is gone when this is.
class ProgressBar {
 public:
  explicit ProgressBar(int total);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { erase(); }

  void show(int done);
  /// Call before printing anything else. The next `show` draws it again.
  static void erase();

 private:
  int total_;
  bool isOnTerminal_;
  std::chrono::steady_clock::time_point drawn_;
};

}  // namespace tw::cli
