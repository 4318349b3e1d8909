#include "formats/strays.hpp"

#include <set>

#include "formats/paths.hpp"

namespace tw {

bool isClutter(const std::string& name) {
  const std::string base = lowercase(baseName(name));
  for (const char* start : {".", "~$", "readme", "read me", "license", "licence", "copying", "credits", "changelog",
                            "notes", "thumbs.db", "desktop.ini"}) {
    if (base.starts_with(start)) return true;
  }
  return name.find("__MACOSX/") != std::string::npos || name.find("/.git/") != std::string::npos ||
         hasExtension(name,
                      "~ .md .pdf .html .doc .docx .rtf .jpg .jpeg .gif .tsx .tsj .py .js .sh .bak .log .tiled-project "
                      ".tiled-session");
}

bool isModelFile(const File& file) {
  return hasExtension(file.name, ".safetensors") ||
         (file.bytes.size() > 10 && file.bytes.substr(4, 6) == std::string_view("\0\0\0\0{\"", 6));
}

bool looksLikeJson(std::string_view text) {
  if (text.starts_with('{')) return trim(text.substr(1)).starts_with('"');
  const auto first = text.find_first_not_of("[ \t\n");
  return text.starts_with('[') && first > 1 && first != std::string_view::npos && text[first] >= '0' &&
         text[first] <= '9';
}

bool looksLikeLevel(const Entries& cells, int padding) {
  constexpr std::size_t kFewSorts = 4;
  constexpr double kLeastInRuns = 0.3;
  std::vector<int> sorts;
  int counted = 0;
  int inRuns = 0;
  for (int y = 0; y < cells.height; ++y) {
    const auto* row = cells.row(y);
    for (int x = 0; x < cells.width; ++x) {
      if (row[x] == padding) continue;
      ++counted;
      if (sorts.size() <= kFewSorts && std::count(sorts.begin(), sorts.end(), row[x]) == 0) sorts.push_back(row[x]);
      inRuns +=
          static_cast<int>(x > 0 && row[x - 1] == row[x]) | static_cast<int>(y > 0 && row[x - cells.width] == row[x]);
    }
  }
  return cells.height > 1 && cells.width > 1 &&
         ((sorts.size() <= kFewSorts && counted > 2 * static_cast<int>(sorts.size())) ||
          inRuns >= kLeastInRuns * counted);
}

}  // namespace tw
