#include "rewriting/examples.hpp"

namespace tw {

const std::vector<ExampleProgram>& examplePrograms() {
  static const std::vector<ExampleProgram> programs{
      {"Depth-first maze", "", R"(// Dig on while you can.
// When stuck, back up.
put @ at 1,1
one
  @## -> oo@
  @oo -> ..@
one
  @ -> .)"},

      {"Prim-like maze", "", R"(// Any junction may grow a branch.
put o at 1,1
one
  o## -> o.o
all
  o -> .)"},

      {"Braided maze", "", R"(// First a depth-first maze.
put @ at 1,1
one
  @## -> x.@
  @.x -> o.@
  @ -> o
// Then open each dead end.
one
  _#__/.o#o/_#__ -> ____/__._/____
  _.__/#o#o/_#__ -> ____/__._/____
all
  o -> .)"},

      {"Growing cave", "width=72&height=44", R"(kind cave
// Caverns swell from seeds, and
// stop short of each other.
one 0.7%
  #######/#######/#######/#######/####### -> _______/_______/___o___/_______/_______
one 36%
  _###/o###/_### -> ____/_o__/____
  or o__/o##/o__ -> ___/_o_/___
// Water fills one, and breaks
// through to the next.
one 1
  o -> .
one
  .o -> ..
  .#o -> ...
  .##o/.##o -> ..../....
  .####o/_####_ -> ....../_...._
  .######o -> ........
// Smooth the walls.
all
  o -> .
  _._/.#. -> ___/_._
put # at border)"},

      {"Rooms and corridors", "", R"(// Mark every second cell.
put o at 1,1
all
  o### -> o#o#
// Stamp rooms on the marks.
one 0.9%
  o#o#o#o/_______/o#o#o#o/_______/o#o#o#o -> rrrrrrr/rrrrrrr/rrrrrrr/rrrrrrr/rrrrrrr
  or o#o#o/_____/o#o#o -> rrrrr/rrrrr/rrrrr 50%
one 1
  r -> .
// Flood a room, and dig on from it.
one
  .r -> ..
  x#r -> x+.
  x#o -> xxx
  or .#o -> .+x
  or .#r -> .+.
// Fill the dead ends.
let w be x+
all
  _#_/#w# -> ___/_#_
all
  x -> .)"},

      {"River", "width=60&height=36", R"(kind any
fill ,
put @ at 0,middle
// A spring wanders east.
one fixed
  @,, -> ~~@
  or @,/,_/,_ -> ~~/_~/_@ 40%
  or ,_/,_/@, -> _@/_~/~~ 40%
  @, -> ~@
  @ -> ~
// It widens, and leaves sand.
all 1
  ~, -> ~~
all 2
  ~, -> ~: 60%
// People settle by it.
one 0.3%
  _,/:,/_, -> __/_H/__
// Woods and hills spread.
one 0.7%
  ,,,/,,,/,,, -> ,,,/,T,/,,,
  or ,,,/,,,/,,, -> ,,,/,^,/,,, 30%
one 25%
  T,, -> TT,
  or ^,, -> ^^, 50%
all 1
  , -> * 3%)"},

      {"Keys and locks", "", R"(// Three wings grow in turn, and
// each key lies before its lock.
put 1 at 3,3
one 0.5%
  1######### -> 1..+..1###
one 1
  1######### -> 1..A..2###
one 0.6%
  2######### -> 2..+..2###
  1######### -> 1..+..1###
one 1
  2######### -> 2..B..3###
  1######### -> 1..B..3###
one 0.6%
  3######### -> 3..+..3###
  2######### -> 2..+..2###
  1######### -> 1..+..1###
put < at 3,3
// Dead ends hold what matters.
one 1
  _#_/#1# -> ___/_a_
  1 -> a
one 1
  _#_/#2# -> ___/_b_
  2 -> b
one 1
  _#_/#3# -> ___/_>_
// Each mark becomes a room.
let n be 123ab<>
one 1%
  #___#/_____/__n__/_____/#___# -> ...../...../.._../...../.....
all
  #_#/_n_/#_# -> .../._./...
let d be 123
all
  d -> .
one 1
  >. -> >M)"},

      {"Platformer", "width=120&height=14", R"(kind platformer
put = at _,7
put @ at 0,-1
// A builder lays the surface.
one 1 fixed
  @------- -> XXXXXXX@
one fixed
  @------ -> XXXXXX@
  or ----/@--- -> -XX@/X___ 50%
  or ----/----/@--- -> -XX@/____/X___ 30%
  or @----/----- -> X____/_XXX@ 80%
  or @-------- -> XXvvvXXX@ 60%
  @- -> X@
  @ -> X
put - at _,7
// Earth below, coins over pits.
all fixed
  X/- -> X/X
  ---/---/---/vvv -> ooo/---/---/---
// Pipes, blocks and enemies.
one 0.2% fixed
  ----/----/XXXX -> -<>-/-[]-/XXXX
one 0.3% fixed
  -----/-----/-----/-----/XXXXX -> -S?S-/_____/_____/_____/_____
one 0.5% fixed
  ---/XXX -> -E-/XXX)"},

      {"Islands", "width=60&height=36", R"(kind any
fill ~
put w at border
// Land spreads from a few seeds.
one 0.4%
  ~~~~~/~~~~~/~~~~~ -> _____/__,__/_____
one 36%
  ,~~ -> ,,~
all
  ,~, -> ,,,
  w -> ~
// Then come beaches, peaks and woods.
all
  ,~ -> :~
all 1
  _,,,_/,,,,,/,,,,,/,,,,,/_,,,_ -> _____/_____/__^__/_____/_____ 40%
all 2
  ^, -> ^T
  or T,, -> TT,)"},
  };
  return programs;
}

}  // namespace tw
