#include "../fuzz/targets.hpp"
#include "support.hpp"

namespace tw {

TEST_CASE("what the fuzzer found stays mended") {
  int replayed = 0;
  for (const auto& entry : std::filesystem::directory_iterator(TILEWRIGHT_ROOT "/tests/fuzz/findings")) {
    const std::string name = entry.path().filename().string();
    CAPTURE(name);
    CHECK_NOTHROW(fuzzOne(name.substr(0, name.find('-')), readFile("tests/fuzz/findings/" + name)));
    ++replayed;
  }
  CHECK(replayed > 0);
}

}  // namespace tw
