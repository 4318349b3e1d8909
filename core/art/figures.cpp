#include "art/figures.hpp"

#include "art/drawing.hpp"

namespace tw {
namespace {

constexpr std::array kFigures{
    Drawing{"hero-jump", R"(
      ...yy......... ....kk........ ...kkkkkkkk... ..kcccccccck.. .kcwcccccccck. .kcckkkkkkkck. .kckkwwkkwwkk.
      kkckkwwkkwwkkk wkcckkkkkkkckw kkktcccccctkkk ..kYYYYYYYYk.. YYYkcccccck... YYk.ktttttkkk. ..kkttkkktwwk.
      ..kwwk...kwwk. ..kwwk....kk..)"},
    Drawing{"hero-down", R"(
      .......yy... ......kk.... ..kkkkkkkk.. .kcccccccck. kcwcccccccck kcckkkkkkkck kckrkrkrkrkk kckkrkkkrkkk
      kckrkrkrkrkk .ktkkkkkktk. wkYYYYYYYYkw kkkcccccckkk ...ktttttk.. .kkktkkktkk. .kwwk...kwwk ..kk.....kk.)"},
    Drawing{"power-up", R"(
      ....kkkk.... ....kggk.... .kkkkkkkkkk. kreeeeyyeerk kreeeyyeeerk kreeyyeeeerk kreyyyyyyerk kreeeeyyeerk
      kRrrryyrrrRk kRrryyrrrrRk kRRRRRRRRRRk .kkkkkkkkkk.)"},
    Drawing{"empty-block", R"(
      kkkkkkkkkkkkkkkk kbbbbbbbbbbbbbBk kbkbbbbbbbbbbkBk kbbbbbbbbbbbbbBk kbbbbbbbbbbbbbBk kbbbbbbbbbbbbbBk
      kbbbbbbbbbbbbbBk kbbbbbbbbbbbbbBk kbbbbbbbbbbbbbBk kbbbbbbbbbbbbbBk kbbbbbbbbbbbbbBk kbbbbbbbbbbbbbBk
      kbbbbbbbbbbbbbBk kbkbbbbbbbbbbkBk kBBBBBBBBBBBBBBk kkkkkkkkkkkkkkkk)"},
    Drawing{"pennant", R"(
      kkk......... kykkkk...... kgkeeekkk... kgkeeeeeekk. kgkeeweeeeek kgkEEEEEEkk. kgkEEEkkk... kgkkkk......
      kgk......... kgk......... kgk......... kgk......... kgk......... kgk......... kgk......... kkk.........)"},
    Drawing{"alarm", R"(
      .kkkk. kwrrrk krrrrk krrrrk .krrk. .krrk. ..kk.. .krrk. .krrk. ..kk..)"},
    Drawing{"cross", R"(
      .kk......kk. kwwk....kwwk kwrrk..krrwk .krrrkkrrrk. ..krrrrrrk.. ...krrrrk... ...krrrrk... ..krrrrrrk..
      .krrrkkrrrk. kwrrk..krrwk kwwk....kwwk .kk......kk. ............ ............)"},
};

}  // namespace

Image figure(std::string_view name) {
  constexpr std::string_view kGrown = "grown-";
  if (name.starts_with(kGrown) && name.substr(kGrown.size()).starts_with("hero")) {
    Image hero = figure(name.substr(kGrown.size()));
    std::replace(hero.cells.begin(), hero.cells.end(), inkNamed('c'), inkNamed('r'));
    std::replace(hero.cells.begin(), hero.cells.end(), inkNamed('t'), inkNamed('R'));
    return hero;
  }
  const auto* found =
      std::find_if(kFigures.begin(), kFigures.end(), [&](const Drawing& one) { return one.name == name; });
  return found == kFigures.end() ? sprite(name) : found->inked(0);
}

}  // namespace tw
