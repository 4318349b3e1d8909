#include "recipe/library.hpp"

#include "base/error.hpp"
#include "recipe/builtin_files.hpp"

namespace tw {
namespace {

std::string_view builtinModel(const std::string& name) {
  for (const BuiltinFile& file : builtinFiles()) {
    if (file.path == cat("models/", name, ".safetensors")) return file.bytes;
  }
  return {};
}

}  // namespace

void Library::addBuiltinModel(const std::string& name, std::string_view bytes) {
  models_.emplace(name, readModel(bytes));
}

bool Library::hasModel(const std::string& name) const { return models_.contains(name) || !builtinModel(name).empty(); }

const Model& Library::model(const std::string& name) {
  if (!hasModel(name)) refuse("the model ", quote(name), " has not been loaded");
  if (!models_.contains(name)) addBuiltinModel(name, builtinModel(name));
  return models_.at(name);
}

}  // namespace tw
