// Project files, which carry a recipe together with the examples or weights that are too large for its link.
#pragma once

#include <string>
#include <string_view>

#include "recipe/generator.hpp"
#include "recipe/library.hpp"

namespace tw {

/// A link, and the user's own corpus or model that it names.
struct Project {
  std::string link;
  /// At most one of these is set: an encoded corpus, or a model file's bytes.
  std::string corpus;
  std::string model;
};

Project projectOf(const Recipe& recipe, Library& library);
std::string projectJson(const Project& project);
Project readProject(std::string_view text);
/// Puts the project's corpus or model in the library, under the name that its link uses.
void openProject(const Project& project, Library& library);

}  // namespace tw
