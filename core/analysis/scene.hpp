// Where a platformer takes place, read from its tiles. The parameter `setting` names a scene.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "base/grid.hpp"

namespace tw {

enum class Scene : std::uint8_t { Open, Underground, Treetops };
inline constexpr std::array<std::string_view, 3> kSceneNames{"open", "underground", "treetops"};

inline std::string_view nameOf(Scene scene) { return kSceneNames[static_cast<int>(scene)]; }
std::optional<Scene> sceneNamed(std::string_view name);

/// The lowest row near the top that is mostly solid, or -1.
int roofRow(const Grid& tiles);

/// Underground if it has a roof, and in the treetops if most of its footing floats. Its work is the same for any
/// length.
Scene sceneOf(const Grid& tiles);

}  // namespace tw
