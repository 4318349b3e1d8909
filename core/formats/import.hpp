// The one way in to all the readers. Zips are unpacked, each file is read into drafts (draft.hpp), and then the drafts'
// tiles are given their meanings.
#pragma once

#include <functional>
#include <optional>

#include "formats/file.hpp"
#include "formats/project.hpp"

namespace tw {

struct ImportedLevel {
  std::string file;
  /// What the file was taken for, such as "text" or "dataset CSV".
  std::string format;
  Level level;
};

/// A tile as its file names it, and what it was taken for.
struct TileMeaning {
  std::string name;
  /// Empty if it has none.
  std::string role;
  char symbol = 0;
  /// In the levels' palette, or -1 if they have none.
  int entry = -1;
};

struct Import {
  std::vector<ImportedLevel> levels;
  /// A project file, or a model as a project with no link.
  std::optional<Project> project;
  std::vector<std::string> notices;
  /// The tiles that a legend can name.
  std::vector<TileMeaning> legend = {};
  /// The same files as release 1 read them, taken for this kind if one is given. Its links need those tiles.
  std::function<std::optional<Corpus>(std::optional<Kind>)> asReleased = {};
  /// The one that was asked for.
  std::optional<Kind> kind = {};

  /// The levels as examples to learn from.
  Corpus asCorpus() const;
  /// So that a link from release 1 finds its examples in the library, if today they are read otherwise.
  void keepAsReleased(Library& library) const;
  /// The examples that release 1 made of these files and gave this name, with whatever kind was chosen then.
  std::optional<Corpus> releasedCorpusNamed(const std::string& name) const;
};

struct ImportOptions {
  /// Overrides the guess at what the levels are.
  std::optional<Kind> kind;
  /// Which tile is which, as in "1=#,0=floor".
  std::string legend;
  /// Settles what a file is: "mario-ai" or "plain" for text, and "pixels" for a picture.
  std::string readAs;
  /// Gives a file that a map refers to, or nothing. Without this, and for maps in a zip, only the files given count.
  std::function<std::optional<std::string>(const std::string& path)> fetch;
  /// Files that were asked for by name. A fault in one is an error, where any other file of several is only skipped.
  std::vector<std::string> named;
  /// Calls `work` for each number below `count`, on any threads, and throws what the lowest one threw. Without this,
  /// files are read one by one. The result is the same.
  std::function<void(int count, const std::function<void(int)>& work)> inParallel = {};
};

/// Reads levels, telling each file's format from its content. `kind` overrides the guess at what the levels are.
/// Throws InputError, naming the file and the line.
Import importFiles(std::vector<File> files, std::optional<Kind> kind = {});
Import importFilesWith(std::vector<File> files, const ImportOptions& options);

}  // namespace tw
