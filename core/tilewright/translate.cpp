#include "tilewright/translate.hpp"

#include "base/palette.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"

namespace tilewright {
namespace {

tw::Grid gridOf(const Level& level, const std::string& tiles) {
  if (level.width < 1 || level.height < 1 || 1.0 * level.width * level.height != static_cast<double>(tiles.size()))
    tw::refuse("a level of ", level.width, "×", level.height, " cannot have ", tiles.size(), " tiles");
  if (!std::all_of(tiles.begin(), tiles.end(), [](char tile) { return tile > ' ' && tile <= '~'; }))
    tw::refuse("a level's tiles must be visible ASCII symbols, with no line ends");
  tw::Grid grid(level.width, level.height);
  std::copy(tiles.begin(), tiles.end(), grid.cells.begin());
  return grid;
}

class HeldPalette final : public Palette {
 public:
  explicit HeldPalette(std::shared_ptr<const tw::Palette> palette) : inner(std::move(palette)) {
    for (const auto& [name, role, symbol] : inner->entries) entries_.push_back({name, role, symbol});
  }
  const std::vector<PaletteEntry>& entries() const override { return entries_; }

  const std::shared_ptr<const tw::Palette> inner;

 private:
  std::vector<PaletteEntry> entries_;
};

template <class To, class From>
std::optional<To> asCell(const std::optional<From>& cell) {
  return cell ? std::optional(To{cell->x, cell->y}) : std::nullopt;
}

}  // namespace

tw::Recipe inward(const Recipe& recipe) { return inward(recipe, tw::findVersion(recipe.generator, tw::generators())); }

tw::Recipe inward(const Recipe& recipe, const tw::Generator& declared) {
  tw::Recipe inner(declared);
  inner.setSeed(recipe.seed);
  if (!recipe.preset.empty()) inner.applyPreset(recipe.preset);
  for (const auto& [name, value] : recipe.params) inner.settings.set(name, value.text);
  return inner;
}

tw::Level inward(const Level& level) {
  tw::Level inner{.kind = tw::kindNamed(level.kind),
                  .tiles = gridOf(level, level.tiles),
                  .raw = level.raw.empty() ? tw::Grid() : gridOf(level, level.raw),
                  .link = level.link,
                  .frame = level.frame,
                  .ends = {asCell<tw::Point>(level.start), asCell<tw::Point>(level.finish)},
                  .doubt = level.doubt};
  if (const auto* held = dynamic_cast<const HeldPalette*>(level.palette.get()))
    tw::attachPalette(inner, held->inner, level.entries);
  for (const auto& [id, label, value] : level.stats) inner.stats.push_back({id, label, value});
  return inner;
}

Recipe outward(const tw::Recipe& recipe) {
  Recipe outer{.generator = recipe.generator->versionedId(), .seed = recipe.seed};
  for (const tw::Param& param : recipe.generator->params) {
    const std::string& value = recipe.settings.text(param.name);
    if (value != param.defaultValue) outer.params[param.name] = value;
  }
  return outer;
}

Level outward(const tw::Level& level) {
  return {.kind = std::string(tw::nameOf(level.kind)),
          .width = level.tiles.width,
          .height = level.tiles.height,
          .tiles = {level.tiles.cells.begin(), level.tiles.cells.end()},
          .raw = {level.raw.cells.begin(), level.raw.cells.end()},
          .link = level.link,
          .notices = level.notices,
          .stats = outward(level.stats),
          .palette = level.palette ? std::make_shared<const HeldPalette>(level.palette) : nullptr,
          .entries = level.entries.cells,
          .frame = level.frame,
          .start = asCell<Cell>(level.ends.start),
          .finish = asCell<Cell>(level.ends.finish),
          .doubt = level.doubt};
}

std::vector<Metric> outward(const std::vector<tw::Metric>& metrics) {
  std::vector<Metric> plain;
  plain.reserve(metrics.size());
  for (const tw::Metric& metric : metrics) plain.push_back({metric.id, metric.label, metric.value});
  return plain;
}

GeneratorInfo outward(const tw::Generator& generator) {
  GeneratorInfo info{.id = generator.id,
                     .version = generator.version,
                     .name = generator.name,
                     .kind = std::string(tw::nameOf(generator.kind)),
                     .summary = generator.summary,
                     .credit = generator.credit,
                     .idea = tw::nameOf(generator.idea),
                     .use = generator.use};
  for (const tw::Generator* other : tw::versionsOf(generator.id, tw::generators()))
    info.versions.push_back(other->version);
  for (const tw::Param& param : generator.params) {
    if (param.isFixed) continue;
    info.params.push_back({param.name, param.label, param.help, tw::nameOf(param.type), param.defaultValue, param.min,
                           param.max, param.choices});
  }
  for (const tw::Preset& preset : generator.presets) info.presets.push_back(preset.name);
  for (const tw::Can capability : generator.capabilities)
    info.capabilities.emplace_back(tw::contractOf(capability).name);
  return info;
}

Error outward(const tw::InputError& error) {
  Error plain(error.what());
  const tw::Fault& fault = error.fault;
  plain.code = tw::nameOf(fault.code);
  plain.param = fault.param;
  plain.file = fault.file;
  plain.line = fault.line;
  if (fault.cell) plain.cell = Cell{fault.cell->x, fault.cell->y};
  return plain;
}

}  // namespace tilewright
