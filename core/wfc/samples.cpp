#include "wfc/samples.hpp"

#include "base/text.hpp"

namespace tw {

std::shared_ptr<const Corpus> sampleFor(const Settings& settings, Library& library) {
  if (!settings.text("corpus").empty()) return library.corpus(settings.text("corpus"));
  const std::string& name = settings.text("sample");
  return std::make_shared<const Corpus>(Corpus{name == "halls"    ? Kind::Dungeon
                                               : name == "grotto" ? Kind::Cave
                                                                  : Kind::Any,
                                               builtinLevels(cat("samples-1/", name, '.'))});
}

}  // namespace tw
