// Levels and runs of training have links of one form.
#pragma once

#include "common/convert.hpp"
#include "recipe/link.hpp"

namespace tw::js {

/// `values` is an object of strings.
inline val linkFromJs(const Generator& generator, const std::string& seed, const val& values) {
  Recipe recipe(generator);
  recipe.setSeed(seed);
  settingsFromJs(recipe.settings, values);
  return val(linkTo(recipe));
}

inline val linkToJs(const CheckedLink& checked) {
  const auto& [recipe, faults] = checked;
  Object values;
  for (const Param& param : recipe.generator->params) values(param.name.c_str(), recipe.settings.text(param.name));
  return Object()("id", recipe.generator->id)("version", recipe.generator->version)("seed", recipe.seed)(
      "values", values.value())("link", linkTo(recipe))("faults", faults);
}

}  // namespace tw::js
