// A reader gives each different tile of a file a name. Roles come later, for all files together.
#pragma once

#include <map>

#include "base/palette.hpp"

namespace tw {

/// Numbers names in the order that they come.
class Names {
 public:
  /// Throws InputError past kMostEntries.
  std::uint16_t numberOf(const std::string& name);
  const std::vector<std::string>& all() const { return names_; }

 private:
  std::map<std::string, int> numbers_;
  std::vector<std::string> names_;
};

/// A level as its file has it.
struct NamedGrid {
  Palette::Source source = Palette::Source::Numbers;
  /// Places in `names`.
  Entries cells;
  std::vector<std::string> names;
};

/// `nameOf` is asked once for each different value.
template <class Value, class NameOf>
NamedGrid namedGrid(Palette::Source source, const GridOf<Value>& values, NameOf nameOf) {
  Names names;
  std::map<Value, std::uint16_t> known;
  Entries cells = mapped<std::uint16_t>(values, [&](const Value& value) {
    const auto found = known.find(value);
    return found != known.end() ? found->second : known[value] = names.numberOf(nameOf(value));
  });
  return {source, std::move(cells), names.all()};
}

NamedGrid namedNumbers(const GridOf<int>& numbers);

/// One palette for them all, commonest first, with no roles or symbols yet. Their cells become its entries.
Palette sharePalette(const std::vector<NamedGrid*>& grids);

}  // namespace tw
