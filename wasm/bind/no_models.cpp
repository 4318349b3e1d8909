// For a starter whose generators run no model. Defining this here keeps the model reader and its JSON parser out of it.
#include "base/error.hpp"
#include "nn/model.hpp"

namespace tw {

Model readModel(std::string_view /*bytes*/) { refuse("this starter module reads no models; load the whole module"); }

}  // namespace tw
