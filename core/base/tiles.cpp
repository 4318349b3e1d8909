#include "base/tiles.hpp"

#include <array>

#include "base/error.hpp"

namespace tw {
namespace {
constexpr std::array<std::string_view, 4> kKindNames{"dungeon", "cave", "platformer", "any"};
}

std::string_view nameOf(Kind kind) { return kKindNames[static_cast<int>(kind)]; }

Kind kindNamed(std::string_view name) {
  for (std::size_t i = 0; i < kKindNames.size(); ++i) {
    if (kKindNames[i] == name) return static_cast<Kind>(i);
  }
  refuse("unknown kind of level ", quote(name), "; use dungeon, cave, platformer or any");
}

}  // namespace tw
