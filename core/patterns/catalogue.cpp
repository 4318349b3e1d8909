#include "patterns/catalogue.hpp"

#include "base/text.hpp"

namespace tw {
namespace {

/// Forms are parted by "|". In a form, "abc:2-4" is two to four slices, each a, b or c.
Pattern pattern(std::string_view name, Family family, double difficulty, std::string_view forms) {
  Pattern result{name, family, difficulty, {}};
  for (const auto form : split(forms, '|')) {
    auto& stretches = result.forms.emplace_back();
    for (const auto word : words(form)) {
      const auto parts = split(word, ':');
      const auto range = split(parts.size() > 1 ? parts[1] : "1", '-');
      stretches.push_back({parts[0], parseInt(range.front()).value(), parseInt(range.back()).value()});
    }
  }
  return result;
}

}  // namespace

const std::array<Slice, 24>& slices() {
  static constexpr std::array<Slice, 24> kAll{{
      {'_', "X"},      {'e', "XE"},    {'o', "X-o"},       {'c', "XbB"},         // ground
      {'.', ""},       {'*', "----o"}, {'^', "--X"},       {'~', "----So"},      // pits
      {'1', "XX"},     {'2', "XXX"},   {'3', "XXXX"},      {'4', "XXXXX"},       // walls
      {'(', "X[<"},    {')', "X]>"},   {'{', "X[[<"},      {'}', "X]]>"},        // pipes
      {'r', "X---S"},  {'R', "XE--S"}, {'?', "X---Q"},     {'f', "X---SE"},      // roofs
      {'$', "X---So"}, {'#', "XE--?"}, {'=', "X---S---S"}, {'h', "X---S---So"},  // rewards and upper ways
  }};
  return kAll;
}

const std::vector<Pattern>& patterns() {
  using F = Family;
  static const std::vector<Pattern> all{
      pattern("Enemy", F::Enemies, 0.1, "_ e _"),
      pattern("2-horde", F::Enemies, 0.3, "_ e:2 _ | _ e _ e _"),
      pattern("3-horde", F::Enemies, 0.6, "_ e:3 _ | _ e _ e:2 _"),
      pattern("4-horde", F::Enemies, 0.9, "_ e:4 _ | _ e:2 _ e:2 _"),
      pattern("Roof", F::Enemies, 0.5, "r?:1-2 R:1-2 r?:1-3"),
      pattern("Gap", F::Gaps, 0.15, "_ .:2-4 _ | _ . *:1-2 . _"),
      pattern("Several gaps", F::Gaps, 0.5, "_ .:2 _:2-3 .:2 _:2-3 .:2 _ | _ .:2-3 ^:3-4 .:2-3 ^:2-4 .:2 _"),
      pattern("Varying gaps", F::Gaps, 0.7, "_ . _:2 .:2-3 _:2-3 .:3-4 _ | _ .:3-4 _:2 .:1-2 _"),
      pattern("Gap and enemy", F::Gaps, 0.6, "_ .:2-3 _:3-4 e _"),
      pattern("Pillar gaps", F::Gaps, 0.85, "_ 2:1-2 .:2-3 3:1-2 .:2-3 2:1-2 _ | _ ( ) .:2-3 { } _"),
      pattern("Valley", F::Valleys, 0.2, "2 _:2 o:2-3 _:1-2 23 | ( ) _:2 ?:1-2 _:2 2"),
      pattern("Pipe valley", F::Valleys, 0.4, "( ) _:2-4 e _:1-2 { } | { } _:4-6 ( )"),
      pattern("Empty valley", F::Valleys, 0.1, "23 _:3-6 34 | { } _:3-5 23"),
      pattern("Enemy valley", F::Valleys, 0.65, "23c _:2-3 e:1-3 _:1-3 23c | { } _:2 e:1-2 _:2-3 2c"),
      pattern("Roof valley", F::Valleys, 0.8, "2 _:2 r R:1-2 r?:1-2 _:2 2c | ( ) _:2 r R r? _:2 ( )"),
      pattern("Stair up", F::Stairs, 0.1, "1 2 3 4:0-2"),
      pattern("Stair down", F::Stairs, 0.2, "4:0-1 3:1-2 2 1"),
      pattern("Stair valley", F::Stairs, 0.35, "1 2 3:0-1 _:2-4 3:0-1 2 1"),
      pattern("Enemy stair valley", F::Stairs, 0.65, "1 2 3:0-1 _:1-2 e:1-2 _:1-2 3:0-1 2 1"),
      pattern("Gap stair valley", F::Stairs, 0.8, "1 2 3:0-2 .:2-3 3:0-1 2 1"),
      pattern("Two paths", F::Paths, 0.2, "rr?:4-7 | r $:3-5 r"),
      pattern("Three paths", F::Paths, 0.45, "r:2-3 =:1-2 h:2-4 = r?:1-2"),
      pattern("Risk and reward", F::Paths, 0.75, "r?:1-2 #:1-2 $:1-3 | _ . ~:3-5 . _"),
  };
  return all;
}

}  // namespace tw
