#pragma once

#include <string>

#include "art/image.hpp"

namespace tw {

std::string encodePng(const Image& image);

}  // namespace tw
