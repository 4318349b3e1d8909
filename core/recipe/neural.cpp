#include "recipe/neural.hpp"

#include <cmath>

#include "base/error.hpp"
#include "nn/latent.hpp"
#include "recipe/library.hpp"

namespace tw {
namespace {

constexpr int kLongestModelName = 20'000;

std::vector<float> parsePushes(std::string_view text) {
  std::vector<float> pushes;
  if (text.empty()) return pushes;
  for (const auto part : split(text, ',')) {
    const auto value = parseNumber(trim(part));
    if (!value || std::fabs(*value) > 10)
      refuse("latent must be numbers from -10 to 10, with commas between, not ", quote(part));
    pushes.push_back(static_cast<float>(*value));
  }
  return pushes;
}

}  // namespace

Param modelParam() {
  return textParam("model", "Model", "", "The trained weights. Drop your own .safetensors file on the page.")
      .editedWith("model", kLongestModelName, [](std::string_view text) {
        if (!text.empty() && !text.starts_with("file:") && !text.starts_with(kRecipePrefix))
          refuse("model must be empty, or a name that --model or training gave, not ", quote(text));
      });
}

std::string onlyWeights(const Settings& settings) { return settings.edition().assets.weights.at(0); }

std::string modelNameOf(const Generator& generator, const Settings& settings) {
  if (generator.model == nullptr) return "";
  return settings.text("model").empty() ? generator.model(settings) : settings.text("model");
}

const Model& modelFor(const Generator& generator, const Settings& settings, Library& library,
                      std::string_view architecture) {
  const Model& model = library.model(modelNameOf(generator, settings));
  if (!model.generator.empty() && model.generator != generator.id)
    refuse({ErrorCode::BadModel, "model"}, "this model is for ", quote(model.generator), ", not for ", generator.id);
  const bool isOfAnotherAlphabet = model.kind == Kind::Any && !model.generator.empty();
  if (model.architecture != architecture || (model.kind != generator.kind && !isOfAnotherAlphabet)) {
    refuse({ErrorCode::BadModel, "model"}, generator.id, " runs a ", nameOf(generator.kind), " ", architecture,
           ", but this model is a ", nameOf(model.kind), " ", model.architecture);
  }
  return model;
}

const Model& modelToRun(Job& job) {
  const Model& model = modelFor(job.generator, job, job.library, job.generator.architecture);
  job.level.kind = model.kind;
  job.skipsFinishing = model.kind != job.generator.kind;
  return model;
}

Recipe plainRecipeOfModel(Recipe recipe) {
  const Generator& generator = *recipe.generator;
  const std::string name = modelNameOf(generator, recipe.settings);
  for (const Param& param : generator.params) {
    Settings reset = recipe.settings;
    reset.set(param.name, param.defaultValue);
    if (modelNameOf(generator, reset) == name) recipe.settings = reset;
  }
  return recipe;
}

Generator withLatentSpace(Generator generator) {
  generator.architecture = "gan";
  for (const Can capability : {Can::RunModel, Can::SearchLatent}) generator.capabilities.push_back(capability);
  generator.add({
      floatParam("variety", "Variety", 1, 0, 2, "Low repeats what is most typical; high gets strange."),
      floatParam("blend", "Blend", 0, 0, 1, "Morphs this seed's level into the other seed's."),
      textParam("other_seed", "Other seed", "other", "The level at the far end of the blend.").advanced(),
      modelParam(),
      textParam("latent", "Search result", "", "Pushes on the latent channels, as a search found them.")
          .editedWith("search", 8000, [](std::string_view text) { parsePushes(text); }),
  });
  generator.explain({{"latent", "Network", "z ← a grid of random numbers"},
                     {"layer", "Network", "for each layer: z ← activation(weights · z + bias)"},
                     {"odds", "Network", "odds ← softmax(z)"},
                     {"argmax", "Network", "each cell ← its most probable tile"}});
  return generator;
}

Point latentZones(Kind kind) { return kind == Kind::Platformer ? Point{4, 1} : Point{2, 2}; }

void steerLatent(Tensor& latent, const Job& job) {
  if (const double share = job.number("blend"); share > 0) {
    blendLatents(latent,
                 latentNoise({latent.width, latent.height}, latent.channels, Rng(job.text("other_seed"), "latent")),
                 share);
  }
  const auto variety = static_cast<float>(job.number("variety"));
  for (float& value : latent.values) value *= variety;

  const std::vector<float> pushes = parsePushes(job.text("latent"));
  if (pushes.empty()) return;
  const Point zones = latentZones(job.generator.kind);
  const int needed = zones.x * zones.y * latent.channels;
  if (static_cast<int>(pushes.size()) != needed)
    refuse({ErrorCode::BadValue, "latent"}, "latent has ", pushes.size(), " numbers, but this model needs ", needed,
           "; search again, or clear it");
  for (int y = 0; y < latent.height; ++y) {
    for (int x = 0; x < latent.width; ++x) {
      const int zone = y * zones.y / latent.height * zones.x + x * zones.x / latent.width;
      for (int c = 0; c < latent.channels; ++c) latent.at(x, y)[c] += pushes[zone * latent.channels + c];
    }
  }
}

}  // namespace tw
