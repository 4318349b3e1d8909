#include "formats/read_ahead.hpp"

#include "formats/png.hpp"

namespace tw {
namespace {

/// Files that are read before their turn are not yet counted against the limits, so they are few and small.
constexpr std::size_t kFilesAtOnce = 128;
constexpr std::size_t kMostBytes = 1 << 16;

/// Only spares reading a map twice. One in UTF-16 slips through.
bool seemsToBeMap(const File& file) { return file.bytes.find("tileset") != std::string::npos; }

bool isMap(const FileContent& content) {
  return !content.drafts.empty() && content.drafts.front().imported.format == "Tiled map";
}

}  // namespace

std::optional<FileContent> ReadAhead::take(std::size_t index) {
  if (!options_.inParallel) return std::nullopt;
  if (const std::size_t first = contents_.size(); index >= first) {
    contents_.resize(std::min(index + kFilesAtOnce, files_.size()));
    options_.inParallel(static_cast<int>(contents_.size() - first),
                        [&](int i) { contents_[first + i] = contentAlone(files_[first + i]); });
  }
  return std::exchange(contents_[index], std::nullopt);
}

std::optional<FileContent> ReadAhead::contentAlone(const File& file) const {
  if (file.bytes.size() > kMostBytes || isPng(file.bytes) || seemsToBeMap(file)) return std::nullopt;
  try {
    References none({});
    std::optional<FileContent> content = reader_(file, none);
    if (content && isMap(*content)) content.reset();
    return content;
  } catch (const InputError&) {
    return std::nullopt;  // it fails again in its turn, which reports it
  }
}

}  // namespace tw
