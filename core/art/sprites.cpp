#include "art/sprites.hpp"

#include "art/drawing.hpp"
#include "base/error.hpp"

namespace tw {
namespace {

constexpr std::array kDrawings{
    Drawing{"entrance", R"(
      kkkkkkkkkkkkkkkk kEEEEEEEEEEEEEEk kEeeeeeeeeeeeeEk kEeeeeewweeeeeEk kEeeeewwwweeeeEk kEeeewwwwwweeeEk
      kEeewwwwwwwweeEk kEewwwwwwwwwweEk kEeEEEwwwwEEEeEk kEeeeewwwweeeeEk kEeeeewwwweeeeEk kEeeeewwwweeeeEk
      kEeeeeEEEEeeeeEk kEeeeeeeeeeeeeEk kEEEEEEEEEEEEEEk kkkkkkkkkkkkkkkk)"},
    Drawing{"exit", R"(
      kkkkkkkkkkkkkkkk kYYYYYYYYYYYYYYk kYwwykkkkkkkkkYk kYwwykkkkkkkkkYk kYwwykkkkkkkkkYk kYwwYyyYkkkkkkYk
      kYwwYyyYkkkkkkYk kYwwYyyYkkkkkkYk kYwwYyyBYYBkkkYk kYwwYyyBYYBkkkYk kYwwYyyBYYBkkkYk kYwwYyyBYYBbbkYk
      kYwwYyyBYYBbbkYk kYwwYyyBYYBbbkYk kYYYYYYYYYYYYYYk kkkkkkkkkkkkkkkk)"},
    Drawing{"chest", R"(
      ..kkkkkkkkkk.. .kyybbbbbbyyk. kyybbbbbbbbyyk kYybbbbbbbbyYk kYYBBByyBBBYYk kkkkkkywkkkkkk kyybbkyykbbyyk
      kyybbbkkbbbyyk kYybbbbbbbbyYk kYYBBBBBBBBYYk .kkkkkkkkkkkk. ..............)"},
    Drawing{"monster", R"(
      .....kkkk..... ...kkppppkk... ..kpwppppppk.. .kpwppppppppk. .kppwwppwwppk. kpppwkppwkpppk kpppwkppwkpppk
      kppppppppppppk kPpppkkkkpppPk kPPppppppppPPk .kPPPPPPPPPPk. ..kkkkkkkkkk.. ..............)"},
    Drawing{"boss", R"(
      .kk..........kk. kwwk........kwwk kwgk.kkkkkk.kgwk kwggkrrrrrrkggwk .kgrrrrrrrrrrgk. .krrrrrrrrrrrrk.
      krrkkrrrrrrkkrrk krryykkrrkkyyrrk krryyykrrkyyyrrk krrrrrrrrrrrrrrk kRrkkkkkkkkkkrRk kRrkwkwkkwkwkrRk
      kRRrkkkkkkkkrRRk .kRRrwrrrrwrRRk. ..kRRRRRRRRRRk.. ...kkkkkkkkkk...)"},
    Drawing{"key", R"(
      .kkkkkkk........ k*******k....... k*******k....... k*******kkkkkkk. k**************k k**************k
      k*******kk*kk**k k*******kk*kk**k k*******k.k..kk. .kkkkkkk........ ................ ................
      ................)"},
    Drawing{"lock", R"(
      kkkkkkkkkkkkkkkk kggGggGggGggGggk kg************gk kG************Gk kg************gk kg************gk
      kG************Gk kg************gk kg************gk kG************Gk kg************gk kg************gk
      kG************Gk kg************gk kGGGGGGGGGGGGGGk kkkkkkkkkkkkkkkk)"},
    Drawing{"doorway", R"(
      BBB..........BBB Bbb..........bbB Bb............bB ................ ................ ................
      ................ ................ ................ ................ ................ ................
      ................ Bb............bB Bbb..........bbB BBB..........BBB)"},
    Drawing{"tree", R"(
      .....EEEE..... ...EEeeEEEE... ..EEeeeEEEEE.. .EEEeeEEEEEEE. .EEEEEEEEeEEE. EEeEEEEEEEEEEE EEEEEEEEEEEEkE
      EEEEEeEEEEEkEE .EkEEEEEEkEEk. ..kkEEkEEEkk.. ....kkBBkk.... ......bB...... .....bbBB..... ..............)"},
    Drawing{"mountain", R"(
      .......ww....... ......wwwg...... ......wwwg...... .....wwwwgg..... ....gwgwwGgG.... ....gggwgGGG....
      ...gggggGGGGG... ..ggggggGGGGGG.. ..gggggGGGGGGG.. .ggggggGGGGGGGG. ggggggggGGGGGGGG gggggggGGGGGGGGG
      .ggggGGGGGGGGGG. ................)"},
    Drawing{"house", R"(
      ......RR...... ....RRrrRR.B.. ..RRrrrrrrRB.. RRrrrrrrrrrrRR RrrrrrrrrrrrrR RRRRRRRRRRRRRR .BssssssssssB.
      .BsttsssBBBsB. .BsttsssBbBsB. .BssssssBbBsB. .BssssssBbBsB. .BBBBBBBBBBBB. ..............)"},
    Drawing{"blossom", R"(
      .....rrrr..... ....rrrrrr.... ..rr.rrrr.rr.. .rrrrRyyRrrrr. .rrrryyyyrrrr. .rrrryyYYrrrr. ..rrRRyYRRrr..
      ...rrrRRrrr... ..rrrrEErrrr.. ...rr.EE.rr... ..EE..EE..EE.. ...EEEEEEEE... ......EE......)"},
    Drawing{"beetle", R"(
      .k..k......... ..k.k.kkkkk... ..kkkkpppppkk. .kRRRkpwpppppk kwwRRkppppPppk kkwRRRkpPppppk kwwRRRkpppppPk
      .kRRRRkPPPPPPk ..kkkkkkkkkkk. ...k..k..k.k.. ..kk.kk.kk.kk.)"},
    Drawing{"coin", R"(
      ..YYYY.. .YyyyyY. YywyyyyY YywyYyyY YyyyYyyY YyyyYyyY YyyyYyyY YyyyyyyY .YyyyyY. ..YYYY.. ........ ........
      ........)"},
    Drawing{"cannon", R"(
      kkk..kkkkkk..kkk kgkkkggggggkkkgk kGGGGGGGGGGGGGGk kGkGGGGrrGGGGkGk kGkGGGrwrrGGGkGk kGkGGGrrrRGGGkGk
      kGkGGGGRRGGGGkGk kGGGGGGGGGGGGGGk kGkkkGGGGGGkkkGk kkk.kkkkkkkk.kkk ....kBbbbbBk.... ...kBbbbbbbBk...
      ..kBbbbbbbbbBk.. ..kBBBBBBBBBBk.. ..kkkkkkkkkkkk..)"},
    Drawing{"shot", R"(
      ...kkkkk...... ..kGGGGGk..Y.. .kGwgGGGGk.yY. kGGgGGGGGGkyyY kGGGGGGGGGkyY. kGGGGGGGGGkyyY .kGGGGGGGk.yY.
      ..kGGGGGk..Y.. ...kkkkk...... ..............)"},
    Drawing{"flag", R"(
      kykkkkkkkkkk kgkwwkkwwkkk kgkwwkkwwkkk kgkkkwwkkwwk kgkkkwwkkwwk kgkwwkkwwkkk kgkwwkkwwkkk kgkkkkkkkkkk
      kgk......... kgk......... kgk......... kgk......... kgk......... kgk......... kgk......... kkk.........)"},
    Drawing{"hero-stride", R"(
      ....yy...... .....kk..... ..kkkkkkkk.. .kcccccccck. kcwcccccccck kcckkkkkkkck kckkwwkkwwkk kckkwwkkwwkk
      kcckkkkkkkck kktcccccctk. YYYYYYYYYYk. kkkcccccck.. .kktttttttkk kwwtkkkkktwk kwwk....kwwk .kk......kk.)"},
    Drawing{"hero", R"(
      .....yy..... .....kk..... ..kkkkkkkk.. .kcccccccck. kcwcccccccck kcckkkkkkkck kckkwwkkwwkk kckkwwkkwwkk
      kcckkkkkkkck .ktcccccctk. .kYYYYYYYYk. kYkcccccck.. kk.ktttttk.. ...ktkktk... ..kwwkkwwk.. ..kkkkkkkk..)"},
};

}  // namespace

Image sprite(std::string_view name, Colour accent) {
  const auto* drawing =
      std::find_if(kDrawings.begin(), kDrawings.end(), [&](const Drawing& d) { return d.name == name; });
  if (drawing == kDrawings.end()) refuse("there is no sprite ", quote(name));
  return drawing->inked(accent);
}

void drawGlyph(Image& target, char symbol, Point at, int scale, Colour colour) {
  // From '!' to '`', then '{' to '~'. Each octal digit is a row, top first.
  static constexpr std::array<std::uint16_t, 68> kGlyphs{
      022202, 055000, 057575, 036236, 051245, 025253, 022000, 012221, 042224, 005250, 002720, 000024, 000700, 000002,
      011244, 075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717, 002020, 002024, 012421,
      007070, 042124, 061202, 075743, 025755, 065656, 034443, 065556, 074647, 074644, 034553, 055755, 072227, 011152,
      055655, 044447, 057755, 065555, 025552, 065644, 025563, 065655, 034216, 072222, 055557, 055552, 055775, 055255,
      055222, 071247, 064446, 044211, 031113, 025000, 000007, 042000, 032423, 022222, 062126, 003600};
  if (symbol <= ' ' || symbol > '~') return;
  const int index = symbol - '!' - (symbol > 'z' ? 26 : symbol >= 'a' ? 32 : 0);
  for (int bit = 0; bit < 15; ++bit) {
    if ((kGlyphs[index] >> (14 - bit) & 1) != 0)
      target.fill({at.x + bit % 3 * scale, at.y + bit / 3 * scale, scale, scale}, colour);
  }
}

}  // namespace tw
