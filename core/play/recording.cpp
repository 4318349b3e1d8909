#include "play/recording.hpp"

#include "base/error.hpp"
#include "play/attempt.hpp"
#include "play/crawl.hpp"

namespace tw {
namespace {

constexpr char kFirstInputLetter = 'a';
constexpr int kInputLetters = 16;

void requireShortRun(std::size_t inputs, std::size_t characters) {
  if (inputs > kMostRunInputs) refuse({ErrorCode::TooLarge}, "a run has at most ", kMostRunInputs, " frames or moves");
  if (characters > kLongestRunText)
    refuse({ErrorCode::TooLarge}, "a run takes at most ", kLongestRunText, " characters");
}

}  // namespace

std::string packRun(const std::vector<std::uint8_t>& inputs) {
  std::string text;
  for (auto first = inputs.begin(); first != inputs.end();) {
    if (*first >= kInputLetters) refuse("an input is a number from 0 to ", kInputLetters - 1);
    const auto end = std::find_if(first, inputs.end(), [&](std::uint8_t input) { return input != *first; });
    text += static_cast<char>(kFirstInputLetter + *first);
    if (end - first > 1) text += cat(end - first);
    first = end;
  }
  requireShortRun(inputs.size(), text.size());
  return text;
}

std::vector<std::uint8_t> unpackRun(std::string_view text) {
  requireShortRun(0, text.size());
  std::vector<std::uint8_t> inputs;
  for (std::size_t at = 0; at < text.size();) {
    const int input = text[at] - kFirstInputLetter;
    if (input < 0 || input >= kInputLetters) refuse({ErrorCode::BadLink}, "the run is damaged at character ", at + 1);
    const std::size_t digits = ++at;
    std::size_t count = 0;
    for (; at < text.size() && text[at] >= '0' && text[at] <= '9'; ++at) {
      count = count * 10 + (text[at] - '0');
      requireShortRun(inputs.size() + count, 0);
    }
    inputs.insert(inputs.end(), at == digits ? 1 : count, static_cast<std::uint8_t>(input));
  }
  requireShortRun(inputs.size(), 0);
  return inputs;
}

RunResult judgeRun(const Level& level, RuleSet rules, const std::vector<std::uint8_t>& inputs) {
  if (isPlatformer(level.kind)) {
    Attempt attempt(Game(level.tiles, level.ends, rules));
    for (const std::uint8_t input : inputs) attempt.step(input);
    return {attempt.game().world().outcome == Outcome::Won, attempt.frames(), attempt.game().coins(),
            static_cast<int>(attempt.deaths().size())};
  }
  if (!isTopDown(level.kind)) refuse("these tiles have no rules of play");
  Crawl crawl(level.tiles, rules);
  for (const std::uint8_t input : inputs) crawl.take(input);
  const Walker& walker = crawl.standing().walker;
  return {walker.won, crawl.turns(), walker.treasure, static_cast<int>(crawl.deaths().size())};
}

}  // namespace tw
