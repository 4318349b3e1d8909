#pragma once

#include <map>
#include <string>
#include <string_view>

#include "nn/model.hpp"

namespace tw {

/// The models that recipes refer to by name.
class Library {
 public:
  /// Supplies a built-in model that was not compiled in.
  void addBuiltinModel(const std::string& name, std::string_view bytes);
  bool hasModel(const std::string& name) const;
  const Model& model(const std::string& name);

 private:
  std::map<std::string, Model> models_;
};

}  // namespace tw
