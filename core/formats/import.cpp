#include "formats/import.hpp"

#include "base/error.hpp"
#include "formats/text_level.hpp"

namespace tw {

Corpus Import::asCorpus() const {
  if (levels.empty()) refuse("there are no levels to learn from");
  Corpus corpus{levels.front().level.kind};
  for (const ImportedLevel& imported : levels) corpus.levels.push_back(imported.level.tiles);
  return corpus;
}

Import importFiles(const std::vector<File>& files, std::optional<Kind> kind) {
  Import result;
  for (const File& file : files) {
    const std::string text = decodeText(file.bytes);
    result.levels.push_back({file.name, "text", readTextLevel(contentLines(text))});
    if (kind) result.levels.back().level.kind = *kind;
  }
  return result;
}

}  // namespace tw
