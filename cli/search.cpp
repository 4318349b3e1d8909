#include <iostream>

#include "base/error.hpp"
#include "commands.hpp"
#include "generators/registry.hpp"
#include "search/latent_search.hpp"

namespace tw::cli {

void searchCommand(const Options& options) {
  Library library;
  SearchOptions search{.generations = options.generations, .atRandom = options.atRandom};
  for (const std::string& target : options.targets) {
    const auto parts = split(target, '=');
    if (parts.size() != 2) refuse("expected --target NAME=VALUE, not ", quote(target));
    search.targets[std::string(parts[0])] = parts[1];
  }
  const SearchProgress result =
      searchLatent(recipeFrom(options, library), library, generate, search, [](const SearchProgress& progress) {
        std::cout << cat("{\"generation\":", progress.generation, ",\"best\":", progress.best,
                         ",\"mean\":", progress.mean);
        for (const auto& [name, value] : progress.reached) std::cout << cat(",\"", name, "\":", value);
        return static_cast<bool>(std::cout << ",\"link\":\"" << progress.link << "\"}" << std::endl);
      });
  printNotices(result.notices);
}

}  // namespace tw::cli
