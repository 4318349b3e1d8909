#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>

namespace tw {
void registerTestsOfEachVersion();
}

int main(int argc, char** argv) {
  try {
    tw::registerTestsOfEachVersion();
    return Catch::Session().run(argc, argv);
  } catch (const std::exception& error) {
    Catch::cerr() << error.what() << '\n';
    return 1;
  }
}
