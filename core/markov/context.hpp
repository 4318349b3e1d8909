// A chain's context as a little picture, such as "xo/xx": rows from the top down, with x for a cell in the context, a
// dot for one that is not, and o for the cell being drawn.
#pragma once

#include <optional>

#include "base/params.hpp"

namespace tw {

/// A bit for each of kContextCells that the picture has, or nothing for no picture. Throws InputError.
std::optional<unsigned> parseContext(std::string_view picture);
Param contextParam();

}  // namespace tw
