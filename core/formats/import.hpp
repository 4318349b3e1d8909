#pragma once

#include <optional>

#include "formats/file.hpp"
#include "recipe/corpus.hpp"

namespace tw {

struct ImportedLevel {
  std::string file;
  /// What the file was taken for, such as "text" or "dataset CSV".
  std::string format;
  Level level;
};

struct Import {
  std::vector<ImportedLevel> levels;
  std::vector<std::string> notices;

  /// The levels as examples to learn from. Throws InputError if they are of different kinds.
  Corpus asCorpus() const;
};

/// Reads levels, telling each file's format from its content. `kind` overrides the guess at what the levels are.
/// Throws InputError, naming the file and the line.
Import importFiles(const std::vector<File>& files, std::optional<Kind> kind = {});

}  // namespace tw
