// The list of all generators, and the calls that turn a recipe into a level. A new generator is one line in
// registry.cpp.
#pragma once

#include "recipe/generator.hpp"
#include "recipe/library.hpp"

namespace tw {

/// Every version of every generator.
const std::vector<Generator>& generators();

/// Runs the method, then finishing, then the user's edits. Throws InputError for settings that conflict.
Level generate(const Recipe& recipe, Library& library, Trace* trace = nullptr);

/// The recipe with the seed that its level was really made from, which differs after an unlucky one.
Recipe luckyRecipe(Recipe recipe, Library& library);

/// The corpus to measure a level against: its recipe's own, or for a platformer its version's. May be null.
std::shared_ptr<const Likeness> likenessFor(const Level& level, Library& library);

/// Those of the version that its link names. A level with no link plays by the classic ones.
RuleSet rulesFor(const Level& level);

/// The recipe with other examples, named by `Library::addCorpus`. Its pins go, and its settings suit the examples.
Recipe learningFrom(Recipe recipe, const std::string& corpus, Library& library);

/// Throws std::logic_error, naming the first mistake, unless the declarations are sound in themselves and together.
void checkDeclarations(const std::vector<Generator>& all);

}  // namespace tw
