#include "interpreter/load.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

/// Each object is a piece in the player's layer.
std::string name_of_only_mechanic(const std::vector<std::string>& pieces, const std::string& legend,
                                  const std::string& rules) {
    std::string objects = "Background .\nblack\n\nPlayer p\nblue\n\nExit x\ngreen\n\n";
    std::string layer = "Player";
    std::string row = "p";
    for (const std::string& piece : pieces) {
        row += static_cast<char>('a' + row.size());
        objects += piece + ' ' + row.back() + "\nred\n\n";
        layer += ", " + piece;
    }
    // Each piece has a win condition of its own, so that no two are of one kind.
    std::string wins = "all Player on Exit\n";
    for (const std::string& piece : pieces) wins += "no " + piece + " on Exit\n";
    const std::string text = "OBJECTS\n" + objects + "LEGEND\n" + legend +
                             "\nSOUNDS\nCOLLISIONLAYERS\nBackground\nExit\n" + layer + "\nRULES\n" +
                             rules + "\nWINCONDITIONS\n" + wins + "LEVELS\n" + row + "..x\n";
    const Loaded loaded = load({"game.txt", text});
    REQUIRE(loaded.game);
    const Anatomy anatomy = loaded.game->anatomy();
    REQUIRE(anatomy.mechanics.size() == 1);
    return anatomy.mechanics.front().name;
}

TEST_CASE("a mechanic of several objects is named for them all, not for the first") {
    CHECK(name_of_only_mechanic({"Wizard", "Crate", "Barrel"}, "Load = Wizard or Crate or Barrel",
                                "[ < Player | Load ] -> [ < Player | < Load ]") == "pull load");
    CHECK(name_of_only_mechanic({"Gem1", "Gem2"}, "Any = Gem1 or Gem2",
                                "[ > Player | Any ] -> [ > Player | > Any ]") == "push gem");
    CHECK(name_of_only_mechanic({"Key", "Crate"}, "Any = Key or Crate",
                                "[ > Player | Any ] -> [ > Player | > Any ]") ==
          "push key and crate");
    const std::string slides =
        "[ StoneUp ] -> [ up StoneUp ]\n[ StoneDown ] -> [ down StoneDown ]\n"
        "[ StoneLeft ] -> [ left StoneLeft ]";
    CHECK(name_of_only_mechanic({"StoneUp", "StoneDown", "StoneLeft"}, "", slides) == "move stone");
    // "move stone" would now be untrue of the stone itself.
    CHECK(name_of_only_mechanic({"StoneUp", "StoneDown", "StoneLeft", "Stone"},
                                "Slider = StoneUp or StoneDown or StoneLeft",
                                slides) == "move slider");
}

}  // namespace
}  // namespace rulewright::testing
