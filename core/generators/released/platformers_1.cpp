// Version 1 of the platformer generators. The learners mix all settings and may get into a rut. Finishing leaves two
// columns at the goal, and may ask for a climb before a pit.
#include "finish/footing.hpp"
#include "markov/column_search.hpp"
#include "patterns/scenery.hpp"

namespace tw {

Generator patternsGenerator();
// NOLINTNEXTLINE(readability-redundant-declaration): only where the generators are compiled as one unit
Grid generatePatterns(Job& job, Grid (*draw)(const SliceLevel&, const Job&));
Generator ngramGenerator();
Generator markovGenerator();
Generator shapesGenerator();
Generator platformerGanGenerator();
Generator lstmGenerator();

namespace {

Generator withFirstCorpus(const Generator& second) {
  Generator old = withoutSureFooting(second.previousVersion());
  old.rules = RuleSet::Classic;
  old.assets.corpus = "corpus-1";
  old.fixParam("mix", "true");
  return old;
}

/// For the learners, which had no settings and no limit on repeats.
Generator withRuts(const Generator& second) {
  Generator old = withFirstCorpus(second);
  old.fixParam("setting", "open");
  old.fixParam("limit_repeats", "false");
  return old;
}

void dropLinesOf(Generator& old, std::string_view heading) {
  std::erase_if(old.pseudocode, [&](const CodeLine& line) { return line.stage == heading; });
}

/// The roof is one row that stops short of both ends. In the treetops, the ground changes height at each pit.
Grid drawPlainly(const SliceLevel& level, const Job& job) {
  const std::string& names = level.slices;
  const std::string& setting = job.text("setting");
  Grid tiles(static_cast<int>(names.size()), kPlatformerRows, kSky);
  Rng rng = job.stream("heights");
  const auto lastPit = static_cast<int>(names.rfind('.'));
  for (int x = 0, lift = 0; x < tiles.width; ++x) {
    const bool pitEnds = x > 0 && names[x - 1] == '.' && names[x] == kFlatSlice;
    if (setting == "treetops" && pitEnds)
      lift = x > lastPit ? 0 : std::clamp(lift + rng.between(-2, 3), lift == 0 ? 1 : 0, 5);
    drawSlice(tiles, x, names[x], lift);
  }
  if (setting == "underground") tiles.fill({5, 2, tiles.width - 10, 1}, kBrick);
  return tiles;
}

}  // namespace

Generator patternsVersion1() {
  Generator old = withFirstCorpus(patternsGenerator());
  old.generate = [](Job& job) { return generatePatterns(job, drawPlainly); };
  // Links list parameters in the order of their declaration, where the setting came just before the width.
  const auto width =
      std::find_if(old.params.begin(), old.params.end(), [](const Param& p) { return p.name == "width"; });
  std::rotate(old.params.begin(), old.params.begin() + 1, width);
  return old;
}

Generator ngramVersion1() {
  Generator old = withRuts(ngramGenerator());
  for (const Param& param : columnSearchParams()) old.fixParam(param.name, param.defaultValue);
  dropLinesOf(old, "Search");
  return old;
}

Generator markovVersion1() {
  Generator old = withRuts(markovGenerator());
  old.fixParam("imply", "false");
  old.fixParam("context", "");
  old.fixParam("likeliest", "false");
  dropLinesOf(old, "Most probable");
  return old;
}

Generator shapesVersion1() {
  Generator old = withRuts(shapesGenerator());
  old.fixParam("whole", "false");
  return old;
}

Generator platformerGanVersion1() {
  Generator old = withRuts(platformerGanGenerator());
  old.assets.weights = {"platformer-gan-1"};
  return old;
}

Generator lstmVersion1() {
  Generator old = withRuts(lstmGenerator());
  old.assets.weights = {"lstm-1"};
  return old;
}

}  // namespace tw
