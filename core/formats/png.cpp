#include "formats/png.hpp"

#include <stb_image_write.h>

#include <new>

namespace tw {

std::string encodePng(const Image& image) {
  std::string bytes;
  const auto append = [](void* out, void* data, int size) {
    static_cast<std::string*>(out)->append(static_cast<char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &bytes, image.width, image.height, 4, image.cells.data(), 0) == 0)
    throw std::bad_alloc();
  return bytes;
}

}  // namespace tw
