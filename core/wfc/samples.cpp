#include "wfc/samples.hpp"

#include "base/text.hpp"

namespace tw {

std::shared_ptr<const Corpus> sampleFor(const Settings& settings, Library& library) {
  if (!settings.text("corpus").empty()) return library.corpus(settings.text("corpus"));
  const std::string& name = settings.text("sample");
  if (name == kPlatformerSample) return library.corpus(corpusNameOf(settings));
  const std::string& folder = settings.edition().assets.samples;
  return std::make_shared<const Corpus>(
      Corpus{name == "halls"    ? Kind::Dungeon
             : name == "grotto" ? Kind::Cave
                                : Kind::Any,
             builtinLevels(cat(folder.empty() ? kUsualSamples : folder, '/', name, '.'))});
}

}  // namespace tw
