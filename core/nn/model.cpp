#include "nn/model.hpp"

#include "base/error.hpp"
#include "nn/layers.hpp"

namespace tw {

Model readModel(std::string_view bytes) {
  const SafeTensors file = readSafeTensors(bytes);
  if (file.text("tilewright") != "1")
    refuse("the model has format version ", quote(file.text("tilewright")), "; this Tilewright reads version 1");
  Model model{.architecture = file.text("architecture"),
              .kind = kindNamed(file.text("kind")),
              .alphabet = file.text("alphabet")};
  if (model.architecture != "gan")
    refuse("the model has the unknown architecture ", quote(model.architecture), "; use gan");
  if (!std::all_of(model.alphabet.begin(), model.alphabet.end(), [](char tile) { return tile > ' ' && tile <= '~'; })) {
    refuse("the model's alphabet must be visible ASCII symbols");
  }
  model.network = buildNetwork(file, file.text("layers"));
  if (model.network.outputs() != static_cast<int>(model.alphabet.size())) {
    refuse("the model has ", model.network.outputs(), " outputs, but its alphabet has ", model.alphabet.size(),
           " symbols");
  }
  for (const auto& [name, tensor] : file.tensors) model.weightCount += static_cast<int>(tensor.values.size());
  if (file.metadata.contains("training")) model.training = file.text("training");
  return model;
}

}  // namespace tw
