#pragma once

#include <string>

namespace rulewright::puzzlescript {

/// A game for tests, one line to a part so that the parts' line numbers are known.
struct SmallGame {
    std::string prelude;                       // line 1
    std::string objects;                       // line 13
    std::string legend;                        // line 19
    std::string sounds;                        // line 21
    std::string layers = "Player, Wall, Box";  // line 25
    std::string rules;                         // line 27
    std::string wins;                          // line 29
    std::string levels = "p*.";                // line 31

    [[nodiscard]] std::string text() const {
        return prelude +
               "\nOBJECTS\n"
               "Background .\nblack\nPlayer p\nblue\nWall #\ngrey\nBox *\nbrown\nFly f\nred\n" +
               objects +
               "\nLEGEND\n"
               "Crate = Box\nSolid = Wall or Box\nLoose = Box or Fly\nPair = Box and Fly\n" +
               legend + "\nSOUNDS\n" + sounds + "\nCOLLISIONLAYERS\nBackground\nFly\n" + layers +
               "\nRULES\n" + rules + "\nWINCONDITIONS\n" + wins + "\nLEVELS\n" + levels + "\n";
    }
};

}  // namespace rulewright::puzzlescript
