#include "patterns/evolve.hpp"

#include <algorithm>
#include <cmath>
#include "base/text.hpp"

namespace tw {
namespace {

constexpr int kPopulation = 12;
constexpr int kParents = 4;
constexpr int kMargin = 4;
/// Sections compete on their own, so that one child's luck in one place is not lost to its damage in another.
constexpr int kSection = 28;

/// The slices that `form` takes from the start of `text`, or 0.
int matchLength(const std::vector<Stretch>& form, std::string_view text) {
  std::size_t at = 0;
  for (const Stretch& stretch : form) {
    int count = 0;
    for (; count < stretch.most && at < text.size() &&
           std::find(stretch.choices.begin(), stretch.choices.end(), text[at]) != stretch.choices.end();
         ++at)
      ++count;
    if (count < stretch.least) return 0;
  }
  return static_cast<int>(at);
}

struct Candidate {
  int pattern;
  const std::vector<Stretch>* form;
};

/// The forms that can start with each slice.
const std::vector<Candidate>& candidatesFor(char slice) {
  static const auto table = [] {
    std::array<std::vector<Candidate>, 128> lists;
    for (int i = 0; i < static_cast<int>(patterns().size()); ++i) {
      for (const auto& form : patterns()[i].forms) {
        for (const char first : cat(form[0].choices, form[0].least == 0 ? form[1].choices : ""))
          lists[first].push_back({i, &form});
      }
    }
    return lists;
  }();
  return table[slice];
}

/// Calls `visit(pattern, at, length)` for each pattern, and with -1 for each slice outside any.
template <class Visit>
void scan(std::string_view text, Visit visit) {
  for (int at = 0; at < static_cast<int>(text.size());) {
    int best = -1;
    int longest = 1;
    for (const Candidate& candidate : candidatesFor(text[at])) {
      const int length = matchLength(*candidate.form, text.substr(at));
      if (length <= longest) continue;
      best = candidate.pattern;
      longest = length;
    }
    visit(best, at, longest);
    at += longest;
  }
}

/// Overwrites a few slices with one slice, with a small piece such as a pipe or a stair, or with nearby slices.
void mutate(std::string& text, int from, int to, Rng& rng) {
  static constexpr std::array<std::string_view, 12> kPieces{"()",  "{}", "123",  "321",  "12",   "21",
                                                            "_e_", "__", "____", "_.._", "2___", "___2"};
  const int at = rng.between(from, to - 1);
  const int length = rng.between(1, 3);
  const double kind = rng.unit();
  const std::string piece = kind < 0.35  ? std::string(length, rng.pick(slices()).name)
                            : kind < 0.8 ? std::string(rng.pick(kPieces))
                                         : text.substr(at + rng.between(-2, 2), length + 2);
  std::copy_n(piece.begin(), std::min<std::size_t>(piece.size(), to - at), text.begin() + at);
}

}  // namespace

std::vector<Occurrence> findPatterns(std::string_view slices) {
  std::vector<Occurrence> found;
  scan(slices, [&](int pattern, int at, int length) {
    if (pattern >= 0) found.push_back({std::string(patterns()[pattern].name), at, length});
  });
  return found;
}

SliceLevel evolveSlices(const std::vector<double>& difficulty, const FamilyWeights& weights, int generations, Rng rng,
                        const std::function<void(int, const std::string&, double)>& observe) {
  const int width = static_cast<int>(difficulty.size());
  const int sections = (width - 2 * kMargin + kSection - 1) / kSection;
  const auto edge = [&](int section) { return kMargin + (width - 2 * kMargin) * section / sections; };
  const auto score = [&](const std::string& text, int section) {
    std::array<int, 5> uses{};
    double total = 0;
    const int from = edge(section);
    scan(std::string_view(text).substr(from, edge(section + 1) - from), [&](int index, int at, int length) {
      if (index < 0) {
        total -= text[from + at] == kFlatSlice ? 0 : 0.5;
        return;
      }
      const Pattern& pattern = patterns()[index];
      const int family = static_cast<int>(pattern.family);
      total += length * weights[family] * (1.2 - std::fabs(pattern.difficulty - difficulty[from + at])) /
                   (1 + 3 * uses[family]++) -
               (weights[family] == 0 ? length : 0);
    });
    return total;
  };

  std::vector<std::string> population(kPopulation, std::string(width, kFlatSlice));
  for (std::string& text : population)
    std::generate(text.begin() + kMargin, text.end() - kMargin, [&] { return rng.pick(slices()).name; });
  for (int generation = 0;; ++generation) {
    std::vector<std::string> next = population;
    double best = 0;
    for (int section = 0; section < sections; ++section) {
      const int from = edge(section);
      const int to = edge(section + 1);
      std::array<std::pair<double, int>, kPopulation> ranked;
      for (int i = 0; i < kPopulation; ++i) ranked[i] = {score(population[i], section), i};
      std::sort(ranked.rbegin(), ranked.rend());  // on a tie the child wins, which lets the search drift
      best += ranked[0].first;
      for (int i = 0; i < kPopulation; ++i) {
        const std::string& mother = population[ranked[i < kParents ? i : rng.below(kParents)].second];
        const std::string& father = i < kParents ? mother : population[ranked[rng.below(kParents)].second];
        const int cut = rng.between(from, to);
        std::copy(mother.begin() + from, mother.begin() + cut, next[i].begin() + from);
        std::copy(father.begin() + cut, father.begin() + to, next[i].begin() + cut);
        for (int count = i < kParents ? 0 : rng.between(1, 2); count > 0; --count) mutate(next[i], from, to, rng);
      }
    }
    population = std::move(next);
    observe(generation, population[0], best);
    if (generation == generations) return {population[0], findPatterns(population[0])};
  }
}

}  // namespace tw
