// The programs that `rules` offers as presets.
#pragma once

#include <vector>

namespace tw {

struct ExampleProgram {
  const char* name;
  /// Other parameters that suit it, as in a preset.
  const char* settings;
  /// A preset is parted at each "&", so no program here has one.
  const char* text;
};

/// The first is the default, so links rely on its text.
const std::vector<ExampleProgram>& examplePrograms();

}  // namespace tw
