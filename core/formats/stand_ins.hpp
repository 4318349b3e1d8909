// Rules and text files know only symbols, so each of the user's own tiles needs one, even if it has no role.
#pragma once

#include "base/palette.hpp"

namespace tw {

/// Gives each entry its symbol: that of its role, or else a stand-in that has no rule in this kind of level.
void chooseSymbols(Palette& palette, Kind kind);

}  // namespace tw
