#pragma once

#include "formats/file.hpp"

namespace tw {

inline constexpr std::array<std::string_view, 6> kFormats{"txt", "json", "csv", "png", "tmj", "tmx"};

/// "txt, json, …".
std::string formatNames();

/// The level's file, named `stem` plus the format's extension, and then any files that belong beside it.
std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem);

}  // namespace tw
