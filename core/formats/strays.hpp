// Tells what a file is before it is read. Folders and zips hold much besides levels.
#pragma once

#include "formats/file.hpp"

namespace tw {

/// By its name alone. Release 1's reading relies on this list, so it stays as it is.
bool isClutter(const std::string& name);
bool isModelFile(const File& file);
/// A level's first tile may well be a bracket, so this looks further.
bool looksLikeJson(std::string_view text);

/// Prose and tables of figures can be read as grids too. But a level has more than one row, and its tiles come in
/// runs or are of few sorts. `padding` does not count.
bool looksLikeLevel(const Entries& cells, int padding = -1);

}  // namespace tw
