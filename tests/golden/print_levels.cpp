// Prints the level of each link on standard input, and a form feed after it. A refused recipe prints no level.
#include <iostream>

#include "base/error.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

int main() {
  tw::Library library;
  for (std::string link; std::getline(std::cin, link); std::cout << '\f') {
    try {
      std::cout << tw::toText(tw::generate(tw::recipeOf(link, tw::generators()), library).tiles);
    } catch (const tw::InputError&) {
      continue;
    }
  }
}
