// Text for links, files and messages. Nothing here depends on the locale.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace tw {

/// At most `places` decimals and no trailing zeros, whatever the locale.
std::string formatNumber(double value, int places = 6);
/// A decimal number, rounded to six places so that it prints back the same.
std::optional<double> parseNumber(std::string_view text);
std::optional<int> parseInt(std::string_view text);

std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
/// The pieces between white space.
std::vector<std::string_view> words(std::string_view text);
struct Assignment {
  std::string_view name;
  std::string_view value;
};
/// From "a=1, b=2". A name or a value may itself be one comma or equals sign. Throws InputError.
std::vector<Assignment> assignmentsIn(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator = ", ");
std::string lowercase(std::string_view text);
bool isUtf8(std::string_view text);
void appendUtf8(std::string& out, std::uint32_t code);
std::string toBase64(std::string_view bytes);
/// Throws InputError.
std::string fromBase64(std::string_view text);
/// Users' text made fit for a one-line message: in quotes, short, without control characters.
std::string quote(std::string_view text);
std::string percent(double share);
/// "1 room", "2 rooms".
std::string countOf(int count, std::string_view noun);

void appendPart(std::string& out, std::string_view part);
void appendPart(std::string& out, char part);
void appendPart(std::string& out, double part);
template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
void appendPart(std::string& out, Integer part) {
  out += std::to_string(part);
}

template <class... Parts>
std::string cat(const Parts&... parts) {
  std::string out;
  (appendPart(out, parts), ...);
  return out;
}

}  // namespace tw
