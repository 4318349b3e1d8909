// The one way in to all the writers: a level and a format's name go in, and files come out as bytes.
#pragma once

#include "formats/file.hpp"

namespace tw {

inline constexpr std::array<std::string_view, 6> kFormats{"txt", "json", "csv", "png", "tmj", "tmx"};
/// One more format, a plain grid. It has no extension of its own: its files end in csv.
inline constexpr std::string_view kMatrixFormat = "matrix";

/// Those of kFormats: "txt, json, …".
std::string extensionNames();

struct ExportOptions {
  /// Pixels to a tile in a PNG. With 0, it is the art's own size.
  int scale = 0;
  /// A Tiled map comes with copies of the user's tile sets and pictures. Otherwise it refers to them where they were.
  bool copiesAssets = true;
  /// Where those copies go: empty, or ending in "/".
  std::string assetFolder = {};
  /// The user's tile sets get no collision shapes or terrain from the roles, and external ones stay external.
  bool keepsTileSets = false;
};

/// The level's file, named `stem` plus the format's extension, and then any files that belong beside it.
std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem);
std::vector<File> exportLevel(const Level& level, std::string_view format, const std::string& stem,
                              const ExportOptions& options);

}  // namespace tw
