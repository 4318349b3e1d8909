#include "formats/file.hpp"

#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::size_t kMostLines = kMostLevelCells + 100;

std::string fromWide(std::string_view bytes, std::size_t unit, bool bigEndian) {
  if (bytes.size() % unit != 0) refuse("it looks like UTF-", unit * 8, " text, but is cut off in a character");
  std::string out;
  std::uint32_t high = 0;
  for (std::size_t at = 0; at < bytes.size(); at += unit) {
    std::uint32_t code = 0;
    for (std::size_t i = 0; i < unit; ++i)
      code = code << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? i : unit - 1 - i)]);
    if (code >> 10 == 0x36) {
      high = code & 0x3FF;
    } else {
      appendUtf8(
          out, code >> 10 == 0x37 ? 0x10000 + (high << 10 | (code & 0x3FF)) : std::min<std::uint32_t>(code, 0x10FFFF));
    }
  }
  return out;
}

std::string toUtf8(std::string_view bytes) {
  using std::literals::operator""sv;
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
    return fromWide(bytes, 4, bytes[0] == 0);
  const bool bigEndian = bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == 0);
  if (bigEndian || bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[1] == 0))
    return fromWide(bytes, 2, bigEndian);
  if (isUtf8(bytes)) return std::string(bytes);
  std::string out;  // a legacy code page: which one matters little, as tiles only need to stay distinct
  for (const char byte : bytes) appendUtf8(out, static_cast<unsigned char>(byte));
  return out;
}

/// Text copied from a chat or a README comes between two lines of ```. Line numbers stay as they were.
std::string withoutCodeFence(std::string text) {
  const std::string_view content = trim(text);
  if (!content.starts_with("```") || !content.ends_with("\n```")) return text;
  const std::size_t opening = text.find("```");
  text.resize(text.rfind("```"));
  return text.erase(opening, text.find('\n', opening) - opening);
}

}  // namespace

Grid blankLevel(double width, double height) {
  if (width < 1 || height < 1) refuse("it holds no tiles");
  if (std::max(width, height) > kLongestLevelSide || width * height > kMostLevelCells) {
    refuse({ErrorCode::TooLarge}, "a level has at most ", kMostLevelCells, " tiles and ", kLongestLevelSide,
           " a side, but this is ", width, "×", height);
  }
  return {static_cast<int>(width), static_cast<int>(height)};
}

std::string decodeText(std::string_view bytes) {
  const std::string utf8 = toUtf8(bytes);
  std::string_view rest = utf8;
  while (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  while (!rest.empty() && (rest.back() == '\x1A' || rest.back() == 0)) rest.remove_suffix(1);
  std::string text;
  text.reserve(rest.size());
  for (std::size_t i = 0; i < rest.size(); ++i) {
    const char c = rest[i];
    if (c >= 0 && c < ' ' && c != '\t' && c != '\n' && c != '\r')
      refuse("it is not text, nor any kind of file that Tilewright reads");
    if (c == '\xC2' && rest.substr(i, 2) == "\xC2\xA0") {  // a no-break space
      text += ' ';
      ++i;
    } else if (c != '\r' || rest.substr(i + 1, 1) != "\n") {
      text += c == '\r' ? '\n' : c;
    }
  }
  return withoutCodeFence(std::move(text));
}

std::vector<Line> contentLines(std::string_view text) {
  std::vector<Line> lines;
  for (int number = 1; !text.empty(); ++number) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    if (const auto last = line.find_last_not_of(" \t"); last != std::string_view::npos)
      lines.push_back({number, line.substr(0, last + 1)});
    if (lines.size() > kMostLines) refuse({ErrorCode::TooLarge}, "it has more than ", kMostLines, " lines");
  }
  return lines;
}

}  // namespace tw
