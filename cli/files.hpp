#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "formats/file.hpp"

namespace tw::cli {

/// Windows would otherwise change line ends, also in a PNG.
void keepBytesInPipes();

struct Output {
  std::string format;
  /// Empty for standard output.
  std::filesystem::path path;
  /// Pixels to a tile in a PNG, or 0.
  int scale = 0;
  bool keepsTileSets = false;

  /// For one of many levels, with `path` as their folder.
  Output named(const std::string& stem) const;
  Output numbered(int number) const { return named(std::to_string(number)); }
};

/// Each file, and all that is in each folder, with "2" before "10". "-" is standard input.
std::vector<std::string> listFiles(const std::vector<std::string>& paths);
/// A file in a folder that is too large or cannot be read is skipped with a notice.
std::vector<File> readFiles(const std::vector<std::string>& paths, unsigned threads = 1);
/// For what a map refers to: nothing unless it is an ordinary file within the limit.
std::optional<std::string> readReferenced(const std::string& path);
void writeFile(const std::filesystem::path& path, std::string_view bytes);
/// Writes beside the file, and then renames. So whenever the command ends, the file is whole.
void replaceFile(const std::filesystem::path& path, std::string_view bytes);
/// Refuses now a path that `replaceFile` could not write later. A file that is there stays as it is.
void requireReplaceable(const std::filesystem::path& path);
/// Refuses a path whose extension promises a well-known format that we do not write. A format that is named goes.
void requireWritable(const Output& output);
/// Whether the path ends as such a format's files do.
bool namesForeignFormat(const std::filesystem::path& path);
/// A level's files, made but not yet written.
struct Export {
  Level level;
  Output output;
  std::string format;
  std::vector<File> files;
};
/// `writeLevel` in two halves. The first prints and writes nothing, so any thread may do it.
Export exportFor(Level level, const Output& output);
void writeExport(const Export& exported);
/// Without a format, the path's extension chooses one, and otherwise it is txt.
void writeLevel(const Level& level, const Output& output);
void writeOutput(const Output& output, std::string_view bytes);
void printNotices(const std::vector<std::string>& notices);

}  // namespace tw::cli
