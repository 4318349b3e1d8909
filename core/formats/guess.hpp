// Guesses the roles of a palette's entries, from their names, their tile sets and where they lie.
#pragma once

#include "formats/draft.hpp"

namespace tw {

struct Guess {
  Kind kind = Kind::Any;
  /// For each entry. Empty is none.
  std::vector<std::string> roles;
  /// What the guess rests on, for a notice. Empty if the files state the roles.
  std::string reason = {};
  /// The files are in the numbers that we write, so they need no palette.
  bool isOurs = false;
};

/// `wanted` is the kind that the user has asked for, if any.
Guess guessRoles(const Palette& palette, const std::vector<Draft*>& drafts, std::optional<Kind> wanted);

}  // namespace tw
