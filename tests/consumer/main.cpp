#include <iostream>

#include "generators/registry.hpp"
#include "recipe/link.hpp"

int main() {
  tw::Library library;
  const tw::Recipe recipe = tw::recipeOf("#g=dungeon-gan&seed=moss&v=1", tw::generators());
  std::cout << tw::toText(tw::generate(recipe, library).tiles);
}
