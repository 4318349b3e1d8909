#include "../fuzz/targets.hpp"
#include "base/palette.hpp"
#include "support.hpp"

namespace tw {

TEST_CASE("the fuzzer's seeds for maps are read, drawn and written") {
  for (const char* name : {"finite", "infinite"}) {
    const std::string input = readFile(cat("tests/fixtures/maps/", name));
    const auto parts = split(input, '\f');
    const Import imported = importFiles(
        {{"map", std::string(parts[0])}, {"mine.tsx", std::string(parts[1])}, {"sheet.png", fromBase64(parts[2])}});
    CHECK(imported.levels.at(0).level.palette->assets.size() == 2);
    CHECK_NOTHROW(fuzzOne("maps", input));
  }
}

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
