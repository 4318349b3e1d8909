#include "progress.hpp"

#include <unistd.h>

#include <iostream>
#include <string>
#include <utility>

namespace tw::cli {
namespace {

constexpr int kBarWidth = 30;
/// Work that ends sooner shows no bar at all.
constexpr std::chrono::milliseconds kBetweenDrawings{100};

bool isBarOnScreen = false;

}  // namespace

ProgressBar::ProgressBar(int total)
    : total_(total), isOnTerminal_(isatty(STDERR_FILENO) != 0), drawn_(std::chrono::steady_clock::now()) {}

void ProgressBar::show(int done) {
  const auto now = std::chrono::steady_clock::now();
  if (!isOnTerminal_ || now - drawn_ < kBetweenDrawings) return;
  drawn_ = now;
  const auto filled = static_cast<std::size_t>(1.0 * kBarWidth * done / total_);
  std::cerr << "\r[" + std::string(filled, '#') + std::string(kBarWidth - filled, '.') + "] " << done << " of "
            << total_;
  isBarOnScreen = true;
}

void ProgressBar::erase() {
  if (std::exchange(isBarOnScreen, false)) std::cerr << "\r\033[K";
}

}  // namespace tw::cli
