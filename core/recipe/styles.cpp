#include "recipe/styles.hpp"

#include "base/error.hpp"
#include "recipe/edits.hpp"

namespace tw {
namespace {

/// The tiles that one latent cell stands for. `painted` is written as edits are, on the grid of these patches.
constexpr Point kPatch{8, 6};
constexpr char kFirstStyle = '0';

int channelOf(const std::string& style, const Model& model) {
  const auto found = std::find(model.styles.begin(), model.styles.end(), style);
  if (found == model.styles.end())
    refuse({ErrorCode::BadModel, "model"}, "this model has no style ", quote(style), ", only ", join(model.styles));
  return model.noiseChannels() + static_cast<int>(found - model.styles.begin());
}

}  // namespace

std::vector<Param> styleParams(const char* names, const char* other) {
  Param otherStyle = choiceParam("other_style", "Other style", names, "The style at the far end of the morph.");
  otherStyle.defaultValue = other;
  return {choiceParam("style", "Style", names, "One network has learned them all."),
          floatParam("morph", "Morph", 0, 0, 1, "Turns this style into the other one."), otherStyle,
          textParam("painted", "Painted styles", "", "Parts of the map that have a style of their own.")
              .editedWith("brush", 20'000, [](std::string_view text) { parseEdits(text); })};
}

std::string paintStyle(std::string_view painted, const std::vector<Point>& tiles, int style) {
  std::vector<Edit> patches = parseEdits(painted);
  for (const Point tile : tiles)
    patches.push_back({{tile.x / kPatch.x, tile.y / kPatch.y}, static_cast<char>(style < 0 ? 0 : kFirstStyle + style)});
  return formatEdits(std::move(patches));
}

Tensor withStyles(const Tensor& noise, const Model& model, Job& job) {
  const Param& choice = *job.find("style");
  const auto morph = static_cast<float>(job.number("morph"));
  if (model.styles.empty()) {
    if (job.text("style") != choice.defaultValue || morph > 0 || !job.text("painted").empty())
      job.notice("This network has no styles, so they change nothing.");
    return noise;
  }
  if (morph > 0 && job.text("style") == job.text("other_style"))
    job.notice("Morph changes nothing while Style and Other style are the same.");
  Grid painted(noise.width, noise.height);
  applyEdits(painted, parseEdits(job.text("painted")));
  Tensor input(noise.width, noise.height, model.network.inputs());
  for (int i = 0; i < painted.area(); ++i) {
    const auto [x, y] = painted.pointAt(i);
    float* cell = input.at(x, y);
    std::copy_n(noise.at(x, y), noise.channels, cell);
    const int style = painted.cells[i] - kFirstStyle;
    if (painted.cells[i] == 0) {
      cell[channelOf(job.text("style"), model)] = 1 - morph;
      if (morph > 0) cell[channelOf(job.text("other_style"), model)] += morph;
    } else if (style >= 0 && style < static_cast<int>(choice.choices.size())) {
      cell[channelOf(choice.choices[style], model)] = 1;
    } else {
      refuse({ErrorCode::BadValue, "painted"}, "painted takes the codes ", int{kFirstStyle}, " to ",
             kFirstStyle + choice.choices.size() - 1, ", for ", join(choice.choices));
    }
  }
  return input;
}

}  // namespace tw
