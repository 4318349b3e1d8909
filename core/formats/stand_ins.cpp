#include "formats/stand_ins.hpp"

#include <map>

#include "formats/file.hpp"
#include "formats/roles.hpp"
#include "formats/tiled/palette.hpp"

namespace tw {
namespace {

/// Entries that look the same share a stand-in, and one with a small number gets the symbol that spells it.
struct Face {
  std::string look;
  char preferred;
};

char symbolOfNumber(double number, Kind kind) {
  if (number >= 0 && number < static_cast<double>(kPlainSymbols.size()))
    return kPlainSymbols[static_cast<std::size_t>(number)];
  return number == -1 && kind == Kind::Any ? kFloor : '\0';
}

std::vector<Face> facesOf(const Palette& palette, Kind kind) {
  std::vector<Face> faces;
  if (palette.source == Palette::Source::Tiled) {
    const TiledPalette tiled(palette);
    for (const Stack& stack : tiled.stacks) {
      const Stack ids = tiled.visibleIds(stack);
      faces.push_back({nameOfStack(ids), symbolOfNumber(ids.empty() ? -1.0 : ids.back(), kind)});
    }
    return faces;
  }
  const auto isCode = [](const Palette::Entry& entry) {
    return parseInt(entry.name) > ' ' && parseInt(entry.name) <= '~';
  };
  const bool areCodes = std::all_of(palette.entries.begin(), palette.entries.end(), isCode);
  for (const Palette::Entry& entry : palette.entries) {
    const auto number =
        palette.source == Palette::Source::Colours ? static_cast<int>(faces.size()) : parseInt(entry.name);
    faces.push_back({entry.name, !number    ? entry.name[0]
                                 : areCodes ? static_cast<char>(*number)
                                            : symbolOfNumber(*number, kind)});
  }
  return faces;
}

}  // namespace

void chooseSymbols(Palette& palette, Kind kind) {
  std::string spare = cat("\"',-.;\\`|", kPlainSymbols);
  std::erase_if(spare, [&](char symbol) { return nameOfTile(symbol, kind).size() > 1; });
  for (Palette::Entry& entry : palette.entries) {
    if (!entry.role.empty()) std::erase(spare, entry.symbol = symbolOfRole(entry.role, kind));
  }
  const std::string standIns = spare.empty() ? "~" : spare;
  const std::vector<Face> faces = facesOf(palette, kind);
  std::map<std::string, char> symbolOfLook;
  for (const bool takesAny : {false, true}) {
    for (std::size_t i = 0; i < faces.size(); ++i) {
      Palette::Entry& entry = palette.entries[i];
      if (entry.symbol != 0) continue;
      char& symbol = symbolOfLook[faces[i].look];
      if (symbol == 0 && spare.find(faces[i].preferred) != std::string::npos) symbol = faces[i].preferred;
      if (symbol == 0 && takesAny) symbol = spare.empty() ? standIns[i % standIns.size()] : spare.back();
      std::erase(spare, entry.symbol = symbol);
    }
  }
}

}  // namespace tw
