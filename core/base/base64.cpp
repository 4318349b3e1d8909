// Base64, for bytes that travel inside text files. It is declared in text.hpp.
#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::string_view kBase64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

}  // namespace

std::string toBase64(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    const int count = static_cast<int>(std::min<std::size_t>(3, bytes.size() - at));
    std::uint32_t group = 0;
    for (int i = 0; i < 3; ++i) group = group << 8 | (i < count ? bytes[at + i] & 255 : 0);
    for (int i = 0; i < 4; ++i) text += i <= count ? kBase64[group >> 6 * (3 - i) & 63] : '=';
  }
  return text;
}

std::string fromBase64(std::string_view text) {
  std::string bytes;
  std::uint32_t bits = 0;
  int count = 0;
  for (const char c : text) {
    if (c == '=' || c == ' ' || c == '\n' || c == '\r' || c == '\t') continue;
    if (kBase64.find(c) == std::string_view::npos) refuse("its base64 data holds ", quote(cat(c)));
    bits = bits << 6 | kBase64.find(c);
    if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

}  // namespace tw
