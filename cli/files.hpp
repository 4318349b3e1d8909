#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "base/level.hpp"

namespace tw::cli {

struct Output {
  std::string format;
  /// Empty for standard output.
  std::filesystem::path path;
};

void writeFile(const std::filesystem::path& path, std::string_view bytes);
/// Without a format, the path's extension chooses one, and otherwise it is txt.
void writeLevel(const Level& level, const Output& output);
void printNotices(const std::vector<std::string>& notices);

}  // namespace tw::cli
