#define CATCH_CONFIG_RUNNER
#include <iostream>

#include "catch.hpp"

namespace tw {
void registerTestsOfEachVersion();
}

int main(int argc, char** argv) {
  try {
    tw::registerTestsOfEachVersion();
    return Catch::Session().run(argc, argv);
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
