// The JSON that tells other programs what the generators are, and how a level was judged.
#pragma once

#include "play/evaluate.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// The newest version of each generator, or every version, as a JSON list.
std::string catalogueJson(const std::vector<Generator>& generators, bool everyVersion);
/// One entry of that list. `all` supplies its other versions.
std::string declarationJson(const Generator& generator, const std::vector<Generator>& all);
std::string paramsJson(const std::vector<Param>& params);
/// One line: the file's name, the level's kind and size, the verdict and each metric.
std::string evaluationJson(std::string_view file, std::string_view format, const Level& level,
                           const Evaluation& evaluation, bool withRoute);

}  // namespace tw
