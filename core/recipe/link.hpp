// A recipe as the fragment of a URL, which lists only the settings that differ from their defaults. A damaged link
// still reads as the nearest valid recipe, with a list of what was wrong.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// "#g=cave&seed=moss&width=96&v=1". The version comes last, so a link that was cut off anywhere is known to be.
std::string linkTo(const Recipe& recipe);

struct LinkReading {
  /// The nearest valid recipe. It is what the link meant only if there are no problems.
  Recipe recipe;
  std::vector<std::string> problems;
};

/// Reads a URL or a fragment, with its keys in any order. Keys that start with "ui." belong to the page.
LinkReading readLink(std::string_view link, const std::vector<Generator>& generators);
/// The same, with each problem's code.
struct CheckedLink {
  Recipe recipe;
  std::vector<InputError> faults;
};
CheckedLink checkLink(std::string_view link, const std::vector<Generator>& generators);

/// Throws InputError at a link's first problem.
Recipe recipeOf(std::string_view link, const std::vector<Generator>& generators);
/// The newest version. Throws InputError for an unknown id.
const Generator& findGenerator(std::string_view id, const std::vector<Generator>& generators);
/// "cave@1" is that version, and "cave" the newest.
const Generator& findVersion(std::string_view name, const std::vector<Generator>& generators);
/// Oldest first.
std::vector<const Generator*> versionsOf(std::string_view id, const std::vector<Generator>& generators);
bool isNewest(const Generator& generator, const std::vector<Generator>& generators);

}  // namespace tw
