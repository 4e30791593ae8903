#pragma once

#include "interpreter/puzzlescript/decoration/reduction.hpp"

/// The lane engine plays up to 512 boards at once, and gives on each exactly what the plain engine
/// would. Start reading here.
///
/// The method is bit-slicing, as in Biham's "A Fast New DES Implementation in Software" (1997). A
/// machine word holds the same fact about many boards, such as "cell 2 has a crate". Each bit
/// position is a *lane*, and holds one board. The words for one fact in every cell make a *plane*.
/// There is a plane for each object, and one for each way that a layer can be about to move. A rule
/// then becomes a few ANDs and ORs of words, which test and rewrite every board together.
///
/// A batch step, by example
///
/// Take a corridor of four cells that starts as `PC..` (player, crate, floor, floor), and the rule
/// `[ > player | crate ] -> [ > player | > crate ]`. A search hands over two states, `PC..` and
/// `.PC.`. To keep it short, the only moves are left and right.
///
/// 1. Load (`kernel/packer.hpp`). A state has a bit for each fact that differs from the start. The
///    states are transposed, and XORed with the start, to give the planes. In a batch this small,
///    each state gets one lane for each move: lanes 0 and 1 will go left, and lanes 2 and 3 right.
///    (A batch that fills the lanes is loaded once, and steps 2 to 6 are repeated for each move.)
///    Words are written here with lane 0 first.
///
///                      cell 0   cell 1   cell 2   cell 3
///        player         1010     0101     0000     0000
///        crate          0000     1010     0101     0000
///
/// 2. Input (`kernel/turn_runner.hpp`). The plane "moving right" becomes `player & 0011`, and
///    "moving left" becomes `player & 1100`.
///
///        right          0010     0001     0000     0000
///
/// 3. Match (`kernel/matcher.hpp`). The rule's rightward form matches at cell c in the lanes
///    `right[c] & player[c] & crate[c + 1]`. That is 0010 at cell 0 and 0001 at cell 1. Cells 2 and
///    3 are never looked at, because one bit beside each word says that no lane has a player there.
///
/// 4. Rewrite (`kernel/match_writer.hpp`). `right[c + 1] |= lanes` for each match. Matches are
///    taken in the official order of cells, so each lane sees its own in the order that it would
///    alone. `kernel/rule_runner.hpp` repeats steps 3 and 4 for all the rules.
///
///        right          0010     0011     0001     0000
///
/// 5. Move (`kernel/mover.hpp`). Whatever has a motion steps on, in the lanes where the next cell
///    is free. Then `kernel/turn_runner.hpp` runs the late rules, tests the win conditions, and
///    plays more turns in the lanes that asked for `again`. Commands are masks of lanes too.
///
///        player         1100     0010     0001     0000
///        crate          0000     1000     0110     0001
///
/// 6. Unload (`kernel/packer.hpp`). A journal has kept the old value of each word that was
///    written. Old XOR new, transposed, tells each lane which bits of its state to flip. The old
///    values are then put back, so that another move can be played without loading again.
///
/// 7. Write (`successor_writer.hpp`). Each successor is its parent with those bits flipped, and
///    they are listed by parent and then by move. Lane 0 walked into the edge and changed nothing,
///    so it is dropped. That leaves `.PC.` for the first state, and `P.C.` and `..PC` for the
///    second.
///
/// Where things are
///
/// - Setting a level up: `reach.hpp` finds the rules that can fire, `outline.hpp` turns them into
///   tests and writes of planes, and `planner.hpp` lays those out in memory as a `Plan`.
/// - States: `state_layout.hpp` says what each bit means.
/// - Stepping: `batch_player.hpp` shares a batch out among passes of a `Kernel`, which does steps 1
///   to 6. `kernel/` is compiled once for each word width, and `kernels.hpp` chooses among them.
namespace rulewright::puzzlescript {

/// The word widths that this processor can run, narrowest first.
[[nodiscard]] std::vector<Engine> lane_engines();

/// A World that starts where the level stands. Throws `InputError` if the options ask for a width
/// that the processor lacks, and `LimitReached`.
[[nodiscard]] std::unique_ptr<World> make_lane_world(const decoration::ReducedLevel& reduced,
                                                     bool won, const WorldOptions& options,
                                                     const Budget& budget);

}  // namespace rulewright::puzzlescript
