// A whole program that uses the installed library: it makes a level, measures it, and takes it through a file.
#include <iostream>
#include <tilewright/tilewright.hpp>

int main() {
  try {
    tilewright::Engine engine;
    const tilewright::Level level =
        engine.generate({.generator = "dungeon-gan", .seed = "moss", .params = {{"width", 48}}});
    std::cout << level.link << '\n' << level.text();
    std::cout << "path " << engine.evaluate(level).metric("path").value_or(0) << '\n';

    const tilewright::Import read = engine.read(tilewright::exportLevel(level, "tmj"));
    const std::string corpus = engine.addCorpus(read.levels);
    std::cout << engine.generate({.generator = "ngram", .params = {{"corpus", corpus}, {"width", 20}}}).text();

    engine.generate({.generator = "cave@1", .params = {{"fill", 2.5}}});
  } catch (const tilewright::Error& error) {
    std::cout << error.code << ' ' << error.param << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
