#include "common/convert.hpp"
#include "generators/registry.hpp"
#include "recipe/link.hpp"
#include "recipe/neural.hpp"

namespace tw::js {
namespace {

val addBuiltinModel(const std::string& name, const val& bytes) {
  library().addBuiltinModel(name, bytesFromJs(bytes));
  return val::undefined();
}

val addModel(const val& bytes) { return val(library().addModel(bytesFromJs(bytes))); }

val addTrainedModel(const std::string& name, const val& bytes) {
  if (!name.starts_with(kRecipePrefix)) return addModel(bytes);
  library().addTrainedModel(name, bytesFromJs(bytes));
  return val(name);
}

val modelCard(const std::string& name) {
  const Model& model = library().model(name);
  return Object()("name", name)("architecture", model.architecture)("kind", nameOf(model.kind))(
      "alphabet", model.alphabet)("weights", model.weightCount)("training", model.training)("generator",
                                                                                            model.generator);
}

val plainLink(const std::string& link) { return val(linkTo(plainRecipeOfModel(recipeOf(link, generators())))); }

}  // namespace

EMSCRIPTEN_BINDINGS(models) {
  expose<addBuiltinModel>("addBuiltinModel");
  expose<addModel>("addModel");
  expose<addTrainedModel>("addTrainedModel");
  expose<modelCard>("modelCard");
  expose<plainLink>("plainLink");
}

}  // namespace tw::js
