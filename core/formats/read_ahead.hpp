// Files are imported in order, since a map shares its tile sets with others, and limits and faults count in order. But
// most files need no other, so other cores can read them before their turn.
#pragma once

#include "formats/draft.hpp"

namespace tw {

class ReadAhead {
 public:
  /// Gives nothing for a file that is not to be read. It may run on any thread, and may throw InputError.
  using Reader = std::function<std::optional<FileContent>(const File&, References&)>;

  ReadAhead(const std::vector<File>& files, const ImportOptions& options, Reader reader)
      : files_(files), options_(options), reader_(std::move(reader)) {}

  /// That file's content, or nothing if it must be read in its turn. Each file can be taken once.
  std::optional<FileContent> take(std::size_t index);

 private:
  std::optional<FileContent> contentAlone(const File& file) const;

  const std::vector<File>& files_;
  const ImportOptions& options_;
  Reader reader_;
  /// One for each file that has been looked at so far.
  std::vector<std::optional<FileContent>> contents_;
};

}  // namespace tw
