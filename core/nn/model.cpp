#include "nn/model.hpp"

#include <cmath>

#include "base/error.hpp"
#include "base/json.hpp"
#include "nn/layers.hpp"

namespace tw {
namespace {

constexpr int kLongestScreen = 256;

std::string optionalText(const SafeTensors& file, const char* key, const std::string& otherwise = "") {
  return file.metadata.contains(key) ? file.text(key) : otherwise;
}

int sideIn(const SafeTensors& file, const char* key, int otherwise) {
  const std::string text = optionalText(file, key, cat(otherwise));
  const int side = parseInt(text).value_or(0);
  if (side < 1 || side > kLongestScreen)
    refuse("the model's ", key, " must be a whole number from 1 to ", kLongestScreen, ", not ", quote(text));
  return side;
}

void readLstm(Model& model, const SafeTensors& file) {
  const Lstm::Reading reading{.tiles = static_cast<int>(model.alphabet.size()),
                              .styles = static_cast<int>(model.styles.size()),
                              .rows = model.rows,
                              .snakes = optionalText(file, "snaking") != "false",
                              .countsDepth = optionalText(file, "depth") != "false"};
  model.lstm = Lstm(file, reading);
  model.routeMark = optionalText(file, "route", "x")[0];
}

void readGan(Model& model, const SafeTensors& file) {
  model.network = buildNetwork(file, file.text("layers"));
  if (file.metadata.contains("screen"))
    model.network.makeScreensOf({sideIn(file, "screen", 0), sideIn(file, "rows", kPlatformerRows)});
  if (model.network.outputs() != static_cast<int>(model.alphabet.size())) {
    refuse("the model has ", model.network.outputs(), " outputs, but its alphabet has ", model.alphabet.size(),
           " symbols");
  }
  if (!model.styles.empty() && model.noiseChannels() < 1)
    refuse("a model with styles must have more inputs than styles");
  if (!file.metadata.contains("directions")) return;
  const Json directions = parseJson(file.text("directions"), "the model's list of directions");
  const auto isSmall = [](const Json& value) { return value.is_number() && std::fabs(value.get<double>()) <= 100; };
  if (!directions.is_object()) refuse("the model's directions must be an object");
  for (const auto& [name, push] : directions.get_ref<const Json::object_t&>()) {
    if (!push.is_array() || static_cast<int>(push.size()) != model.noiseChannels() ||
        !std::all_of(push.begin(), push.end(), isSmall)) {
      refuse("the model's direction ", quote(name), " must be ", model.noiseChannels(), " numbers from -100 to 100");
    }
    for (const Json& value : push) model.directions[name].push_back(value.get<float>());
  }
}

Model decodeModel(std::string_view bytes) {
  const SafeTensors file = readSafeTensors(bytes);
  if (file.text("tilewright") != "1")
    refuse({ErrorCode::NewerFile}, "the model has format version ", quote(file.text("tilewright")),
           "; this Tilewright reads version 1");
  Model model{.architecture = file.text("architecture"),
              .kind = kindNamed(file.text("kind")),
              .alphabet = file.text("alphabet")};
  if (model.alphabet.empty() ||
      !std::all_of(model.alphabet.begin(), model.alphabet.end(), [](char tile) { return tile > ' ' && tile <= '~'; })) {
    refuse("the model's alphabet must be visible ASCII symbols");
  }
  if (file.metadata.contains("styles")) {
    const std::string& names = file.text("styles");
    for (const auto name : words(names)) model.styles.emplace_back(name);
  }
  model.rows = sideIn(file, "rows", kPlatformerRows);
  model.generator = optionalText(file, "generator");
  if (model.architecture == "gan") {
    readGan(model, file);
  } else if (model.architecture == "lstm") {
    readLstm(model, file);
  } else {
    refuse("the model has the unknown architecture ", quote(model.architecture), "; use gan or lstm");
  }
  for (const auto& [name, tensor] : file.tensors) model.weightCount += static_cast<int>(tensor.values.size());
  model.training = optionalText(file, "training");
  return model;
}

}  // namespace

Model readModel(std::string_view bytes) {
  return blaming({ErrorCode::BadModel}, [&] { return decodeModel(bytes); });
}

}  // namespace tw
