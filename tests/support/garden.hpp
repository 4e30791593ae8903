#pragma once

#include <string_view>

namespace rulewright::testing {

/// A small game that is written as published ones are: with comments, facings, shadows, wall tiles,
/// level numbers, a marker and a flicker, around two mechanics.
inline constexpr std::string_view garden_text = R"(title  Garden
author A Gardener
noaction
run_rules_on_level_start

(A game about pots.
 This comment runs on.)

=======
OBJECTS
=======

Grass
darkgreen

Bed
brown

Lever
red

Gardener
blue

GardenerLeft
lightblue

Hedge
green

HedgeTop
lightgreen

One
white

Two
white

Three
white

Pot
orange

Gate
grey

OpenGate
lightgrey

Pressed
transparent

Shade
black

Bee1
yellow

Bee2
yellow

======
LEGEND
======

Background = Grass
Player = Gardener or GardenerLeft
Wall   = Hedge or HedgeTop
Bee    = Bee1 or Bee2
. = Grass
# = Hedge
1 = One
2 = Two
3 = Three
P = Gardener
* = Pot
O = Bed
@ = Pot and Bed
L = Lever
G = Gate

======
SOUNDS
======

===============
COLLISIONLAYERS
===============

Background
Bed, Lever, OpenGate
Player, Wall, One, Two, Three, Pot, Gate
Pressed
Shade
Bee

=====
RULES
=====

[ left Player ]  -> [ left GardenerLeft ]
[ right Player ] -> [ right Gardener ]

[ >  Player | Pot ] -> [ >  Player | > Pot ]    (the one rule that everybody knows)

(Gates)
late [ Pot Lever ] -> [ Pot Lever Pressed ]
late [ OpenGate no Player no Pot ] -> [ Gate ]
late [ Pressed ] [ Gate ] -> [ Pressed ] [ OpenGate ]
late [ Pressed ] -> [ ]

(Looks)
late up [ Hedge | no Wall ] -> [ HedgeTop | ]
late [ Shade ] -> [ ]
late down [ Pot | ] -> [ Pot | Shade ]
late random [ Bed ] -> [ Bed random Bee ]

=============
WINCONDITIONS
=============

All Bed on Pot

======
LEVELS
======

message Put a pot in every bed.

1######
#P.*.O#
#.....#
#######

(The gate comes in here.)

2########
#....#..#
#P*.LG.O#
#.*..#.O#
#....G..#
#########

3#######
#......#
#.*#*..#
#P..O.O#
########
)";

}  // namespace rulewright::testing
