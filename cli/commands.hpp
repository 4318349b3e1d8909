#pragma once

#include "files.hpp"

namespace tw::cli {

/// Everything the command line can say. Each command reads its own part.
struct Options {
  std::string id;
  std::optional<std::string> seed;
  std::optional<std::string> link;
  std::string preset;
  std::vector<std::string> settings;
  int count = 0;
  bool json = false;
  bool printLink = false;
  Output output;
};

void listCommand(const Options& options);
void generateCommand(const Options& options);

}  // namespace tw::cli
