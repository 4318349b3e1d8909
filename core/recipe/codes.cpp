#include "recipe/codes.hpp"

namespace tw {
namespace {

Entries entriesOf(const CodeGrid& codes) {
  return mapped<std::uint16_t>(codes, [](Code code) { return std::max(code - kFirstOwnCode, 0); });
}

}  // namespace

std::vector<Edit> drawnTiles(const Job& job, const char* param) {
  const Palette* palette = job.level.palette.get();
  std::vector<Edit> edits = parseEdits(job.find(param) != nullptr ? job.text(param) : "");
  const std::size_t codeCount = kFirstOwnCode + (palette != nullptr ? palette->entries.size() : 0);
  std::erase_if(edits, [&](const Edit& edit) { return edit.ownCode >= codeCount; });
  for (Edit& edit : edits) edit.tile = symbolOf(edit.code(), palette);
  return edits;
}

void mentionLostDrawings(Job& job) {
  for (const char* param : {"edits", "pins"}) {
    if (job.find(param) != nullptr && drawnTiles(job, param).size() < parseEdits(job.text(param)).size())
      return job.notice("Some drawn tiles are left out: these examples do not have them.");
  }
}

Grid keepCodes(Job& job, const CodeGrid& codes) {
  if (job.level.palette) job.level.entries = entriesOf(codes);
  return symbolsOf(codes, job.level.palette.get());
}

void recordCodes(Job& job, Step step, const CodeGrid& codes) {
  job.trace->record(std::move(step), symbolsOf(codes, job.level.palette.get()));
  if (job.level.palette) job.trace->recordEntries(entriesOf(codes));
}

std::string nameOfCode(Code code, const Level& level) {
  if (code < kFirstOwnCode) return nameOfTile(static_cast<char>(code), level.kind);
  return level.palette->entries[code - kFirstOwnCode].name;
}

std::string textOfCodes(std::u16string_view codes) {
  std::string text;
  for (const Code code : codes) appendUtf8(text, code);
  return text;
}

}  // namespace tw
