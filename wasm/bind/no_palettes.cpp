// A starter holds no level in the user's own tiles. Defining these here keeps all the code for them out of it.
#include "common/palettes.hpp"
#include "finish/dress.hpp"
#include "recipe/own_corpus.hpp"

namespace tw {
namespace {

// The JavaScript side takes this code, from a starter, to mean that the whole module is needed.
[[noreturn]] void needWholeModule() { refuse({ErrorCode::UnknownGenerator}, "your own tiles need the whole module"); }

}  // namespace

std::string encodeOwnCorpus(const Corpus& /*corpus*/) { needWholeModule(); }
Corpus decodeOwnCorpus(std::string_view /*text*/) { needWholeModule(); }
void sortOwnLevels(Corpus& /*corpus*/) { needWholeModule(); }
void dress(const Grid& /*tiles*/, const std::vector<Edit>& /*edits*/, Job& /*job*/) { needWholeModule(); }

void js::paletteFromJs(const val& /*given*/, Level& /*level*/) { needWholeModule(); }
void js::paletteToJs(const Level& /*level*/, Object& /*out*/) { needWholeModule(); }
bool js::paintOwn(const Level& /*level*/, Style /*style*/, const Viewport& /*view*/, Image& /*picture*/) {
  needWholeModule();
}

}  // namespace tw
