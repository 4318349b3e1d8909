#pragma once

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

struct Import {
  std::vector<ImportedLevel> levels;
  /// A project file, or a model as a project with no link.
  std::optional<Project> project;
  std::vector<std::string> notices;

  /// The levels as examples to learn from.
  Corpus asCorpus() const;
};

/// Reads levels, telling each file's format from its content. `kind` overrides the guess at what the levels are.
/// Throws InputError, naming the file and the line.
Import importFiles(std::vector<File> files, std::optional<Kind> kind = {});

}  // namespace tw
