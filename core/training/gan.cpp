#include "training/gan.hpp"

namespace tw {

Gan::Gan(const Recipe& recipe, const Examples& examples, Method method)
    : steps_(recipe.settings.integer("steps")),
      batch_(recipe.settings.integer("batch")),
      alphabet_(examples.alphabet()),
      styles_(method.isAutoencoder ? examples.settings() : std::vector<std::string>()),
      plan_{recipe.settings.text("network") == "usual" ? method.usualNetwork : recipe.settings.text("network"),
            recipe.settings.integer("channels"), static_cast<int>(alphabet_.size()), static_cast<int>(styles_.size()),
            method.isAutoencoder},
      nets_(buildNetworks(plan_, examples, Rng(recipe.seed, "weights"))),
      cropper_(examples, nets_.framing, styles_, method.isAutoencoder && !nets_.makesScreens),
      generatorOptimiser_(joined({nets_.generator.parameters(), nets_.encoder.parameters()}), method.generator),
      criticOptimiser_(nets_.critic.parameters(), method.critic) {}

std::string Gan::stage(int number) const {
  if (hasCritic(0)) return "against the critic";
  return hasCritic(number) ? "2: against the critic" : "1: copying examples";
}

State Gan::state() {
  return joined({nets_.generator.state(), nets_.critic.state(), nets_.encoder.state(), generatorOptimiser_.state(),
                 criticOptimiser_.state()});
}

SafeTensors Gan::model() {
  SafeTensors file;
  keptGenerator().write(file);
  file.metadata["alphabet"] = alphabet_;
  file.metadata["rows"] = cat(nets_.framing.crop.y);
  if (nets_.makesScreens) file.metadata["screen"] = cat(nets_.framing.crop.x);
  if (!styles_.empty()) file.metadata["styles"] = join(styles_, " ");
  return file;
}

Directions Gan::directions() {
  constexpr int kCrops = 48;
  Directions all;
  for (int style = 0; style < std::max(plan_.styles, 1) && !nets_.makesScreens; ++style) {
    Rng rng("", "directions");
    const Batch input = withStyles(drawNoise(kCrops, rng), std::vector(kCrops, style));
    for (const auto& [name, push] : findDirections(keptGenerator(), input, nets_.latents, alphabet_))
      all[styles_.empty() ? name : cat(styles_[style], ' ', name)] = push;
  }
  return all;
}

Batch Gan::drawNoise(int count, Rng& rng) const {
  Batch noise(count, nets_.noiseCells(), nets_.latents);
  for (float& value : noise.values) value = static_cast<float>(rng.normal());
  return noise;
}

Batch Gan::withStyles(const Batch& noise, const std::vector<int>& styles) const {
  if (styles_.empty()) return noise;
  Batch input(noise.count, noise.size, noise.channels + plan_.styles);
  for (int i = 0; i < noise.cells(); ++i)
    std::copy_n(noise.cell(i), noise.channels, input.cell(i))[styles[i / noise.area()]] = 1;
  return input;
}

Batch Gan::asShown(Batch tiles) const {
  if (nets_.output == Output::MinusOneOrOne) {
    for (float& value : tiles.values) value = 2 * value - 1;
  }
  return tiles;
}

Batch Gan::judge(Batch crops, const std::vector<int>& styles, Rng* chance) {
  const Batch inEveryStyle = nets_.critic.forward(std::move(crops), chance);
  Batch scores(inEveryStyle.count, inEveryStyle.size, 1);
  for (int i = 0; i < scores.cells(); ++i) scores.values[i] = inEveryStyle.cell(i)[styles[i / scores.area()]];
  return scores;
}

Batch Gan::blame(const Batch& gradient, const std::vector<int>& styles, Wanted wanted) {
  Batch inEveryStyle(gradient.count, gradient.size, std::max(plan_.styles, 1));
  for (int i = 0; i < gradient.cells(); ++i) inEveryStyle.cell(i)[styles[i / gradient.area()]] = gradient.values[i];
  return nets_.critic.backward(std::move(inEveryStyle), wanted);
}

double Gan::teachCritic(const Crops& real, Batch made, double rate, Rng& rng) {
  const auto learnFrom = [&](Batch crops, bool isReal) {
    const Loss loss = verdictLoss(judge(std::move(crops), real.styles, &rng), isReal);
    blame(loss.gradient, real.styles, kWeightsOnly);
    return loss.value;
  };
  const double onReal = learnFrom(asShown(real.channels), true);
  const double onMade = learnFrom(std::move(made), false);
  criticOptimiser_.step(static_cast<float>(rate));
  return onReal + onMade;
}

Loss Gan::foolingLoss(Batch made, const std::vector<int>& styles, Rng& rng) {
  const Loss loss = verdictLoss(judge(std::move(made), styles, &rng), true);
  return {loss.value, blame(loss.gradient, styles, kInputOnly)};
}

Batch Gan::make(const Batch& noise, Rng* chance) {
  Batch output = nets_.generator.forward(noise, chance);
  return nets_.output == Output::Scores ? softmax(std::move(output)) : output;
}

void Gan::teachGenerator(const Batch& made, Batch gradient, double rate) {
  if (nets_.output == Output::Scores) gradient = softmaxBackward(made, std::move(gradient));
  nets_.generator.backward(std::move(gradient), kWeightsOnly);
  generatorOptimiser_.step(static_cast<float>(rate));
}

Losses Gan::contest(double generatorRate, double criticRate, Rng& rng) {
  const Crops real = cropper_.draw(batch_, rng);
  const Batch noise = drawNoise(batch_, rng);
  const Batch made = make(noise, &rng);
  const double criticLoss = teachCritic(real, made, criticRate, rng);
  Loss fooling = foolingLoss(made, real.styles, rng);
  teachGenerator(made, std::move(fooling.gradient), generatorRate);
  return {{"generator", fooling.value}, {"critic", criticLoss}};
}

std::vector<Verdict> Gan::verdicts(int count) {
  Rng rng("", "verdicts");
  const Crops real = cropper_.draw(count, rng);
  const Batch output = make(withStyles(drawNoise(count, rng), real.styles), nullptr);
  const Batch made = plan_.isAutoencoder ? oneHot(likeliest(output), output) : output;
  std::vector<Verdict> all;
  for (const bool isReal : {true, false}) {
    const Batch crops = isReal ? asShown(real.channels) : made;
    const Choices tiles = likeliest(crops);
    const Batch scores = judge(crops, real.styles, nullptr);
    Batch evenly = scores.zerosLike();
    std::fill(evenly.values.begin(), evenly.values.end(), 1 / static_cast<float>(scores.area()));
    const Batch slopes = blame(evenly, real.styles, kInputOnly);
    for (int image = 0; image < count; ++image) {
      Verdict& verdict = all.emplace_back(Verdict{isReal, cropper_.gridOf(tiles, image)});
      for (const float score : scores.part(image, 1).values) verdict.score += score / static_cast<float>(scores.area());
      for (int i = 0; i < verdict.tiles.area(); ++i) {
        const auto [x, y] = verdict.tiles.pointAt(i);
        const int cell = image * crops.area() + y * crops.size.x + x;
        double& lead = verdict.tileScores.emplace_back(slopes.cell(cell)[tiles[cell]]);
        for (int c = 0; c < slopes.channels; ++c) lead -= slopes.cell(cell)[c] / static_cast<float>(slopes.channels);
      }
    }
  }
  return all;
}

}  // namespace tw
