// The styles of a conditional GAN: one for the whole map, a morph towards another, and patches painted over them.
#pragma once

#include "nn/model.hpp"
#include "recipe/generator.hpp"

namespace tw {

/// `style`, `other_style`, `morph` and `painted`. `names` are parted by spaces.
std::vector<Param> styleParams(const char* names, const char* other);

/// Adds to the text of `painted` the patches that these tiles lie in. `style` counts from 0, and -1 erases.
std::string paintStyle(std::string_view painted, const std::vector<Point>& tiles, int style);

/// The noise, with each cell's share of each of the model's styles after it.
Tensor withStyles(const Tensor& noise, const Model& model, Job& job);

}  // namespace tw
