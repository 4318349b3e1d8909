#include "base/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace tw {
namespace {

constexpr std::string_view kSpace = " \t\r\n";
bool isContinuation(char byte) { return (byte & 0xC0) == 0x80; }

double powerOfTen(int exponent) {
  double power = 1;
  for (int i = 0; i < exponent; ++i) power *= 10;
  return power;
}

}  // namespace

std::string formatNumber(double value, int places) {
  const double scale = powerOfTen(places);
  const auto units = static_cast<std::int64_t>(std::min(std::floor(std::fabs(value) * scale + 0.5), 9e18));
  const auto one = static_cast<std::int64_t>(scale);
  std::string text = (value < 0 && units != 0 ? "-" : "") + std::to_string(units / one);
  if (units % one == 0) return text;
  text += '.' + std::to_string(one + units % one).substr(1);
  return text.erase(text.find_last_not_of('0') + 1);
}

std::optional<int> parseInt(std::string_view text) {
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  int value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

std::optional<double> parseNumber(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  int exponent = 0;
  if (const auto mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    const auto written = parseInt(text.substr(mark + 1));
    if (!written) return std::nullopt;
    exponent = std::clamp(*written, -1000, 1000);
    text = text.substr(0, mark);
  }
  double digits = 0;
  bool afterPoint = false;
  for (const char c : text) {
    if (c == '.' && !afterPoint) {
      afterPoint = true;
    } else if (c < '0' || c > '9') {
      return std::nullopt;
    } else if (digits < 1e17) {
      digits = digits * 10 + (c - '0');
      exponent -= afterPoint ? 1 : 0;
    } else {
      exponent += afterPoint ? 0 : 1;
    }
  }
  if (text.empty() || text == ".") return std::nullopt;
  const int shift = std::clamp(exponent + 6, -100, 100);
  const double millionths = std::floor((shift >= 0 ? digits * powerOfTen(shift) : digits / powerOfTen(-shift)) + 0.5);
  return (negative ? -millionths : millionths) / 1e6;
}

std::string_view trim(std::string_view text) {
  const auto first = text.find_first_not_of(kSpace);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (auto end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::vector<std::string_view> words(std::string_view text) {
  std::vector<std::string_view> found;
  for (text = trim(text); !text.empty(); text = trim(text.substr(found.back().size()))) {
    found.push_back(text.substr(0, text.find_first_of(kSpace)));
  }
  return found;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string out;
  for (const auto& part : parts) out.append(&part == parts.data() ? "" : separator).append(part);
  return out;
}

std::string lowercase(std::string_view text) {
  std::string out(text);
  for (char& c : out) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return out;
}

bool isUtf8(std::string_view text) {
  for (std::size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i++]);
    if (lead < 0x80) continue;
    if (lead < 0xC2 || lead > 0xF4) return false;
    const int extra = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    int code = lead & (0x3F >> extra);
    for (int k = 0; k < extra; ++k) {
      if (i == text.size() || !isContinuation(text[i])) return false;
      code = code << 6 | (text[i++] & 0x3F);
    }
    const bool overlong = (extra == 2 && code < 0x800) || (extra == 3 && code < 0x10000);
    if (overlong || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) return false;
  }
  return true;
}

std::string quote(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 60);
  while (length > 0 && length < text.size() && isContinuation(text[length])) --length;
  std::string shown(text.substr(0, length));
  const bool readable = isUtf8(shown);
  for (char& c : shown) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ' || byte == 127 || (byte > 127 && !readable)) c = '?';
  }
  return cat('"', shown, length < text.size() ? "…" : "", '"');
}

std::string percent(double share) { return formatNumber(share * 100, share < 0.095 ? 1 : 0) + "%"; }
std::string countOf(int count, std::string_view noun) { return cat(count, ' ', noun, count == 1 ? "" : "s"); }

void appendPart(std::string& out, std::string_view part) { out += part; }
void appendPart(std::string& out, char part) { out += part; }
void appendPart(std::string& out, double part) { out += formatNumber(part); }

void appendUtf8(std::string& out, std::uint32_t code) {
  const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  out += static_cast<char>(extra == 0 ? code : (0xFF80 >> extra & 0xFF) | code >> 6 * extra);
  for (int i = extra - 1; i >= 0; --i) out += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

}  // namespace tw
