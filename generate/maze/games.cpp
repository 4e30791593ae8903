#include "generate/maze/games.hpp"

#include "interpreter/layout_text.hpp"
#include "interpreter/load.hpp"

namespace rulewright::maze {
namespace {

constexpr std::string_view maze_text = R"(# Maze: find the exit.
BasicGame
    SpriteSet
        floor > Immovable color=LIGHTGRAY
        wall > Immovable color=DARKGRAY
        exit > Door color=GREEN
        avatar > MovingAvatar color=BLUE
    InteractionSet
        avatar wall EOS > stepBack
        exit avatar > killSprite scoreChange=1
    TerminationSet
        SpriteCounter stype=exit limit=0 win=True
    LevelMapping
        w > wall
        . > floor
        G > exit floor
        A > avatar floor
)";

constexpr std::string_view race_text =
    R"(# Race: reach the exit no later than the rival, who takes a shortest way there.
BasicGame
    SpriteSet
        floor > Immovable color=LIGHTGRAY
        wall > Immovable color=DARKGRAY
        exit > Door color=GREEN
        rival > LookupChaser stype=exit color=RED
        avatar > MovingAvatar color=BLUE
    InteractionSet
        avatar wall EOS > stepBack
        rival wall > stepBack
        exit avatar > killSprite scoreChange=1
        rival exit > killSprite
    TerminationSet
        SpriteCounter stype=exit limit=0 win=True
        SpriteCounter stype=rival limit=0 win=False
    LevelMapping
        w > wall
        . > floor
        G > exit floor
        E > rival floor
        A > avatar floor
)";

constexpr std::string_view puzzlescript_text = R"(title Maze

OBJECTS

Background
lightgray

Wall
darkgray

Exit
green
.000.
0...0
0...0
0...0
.000.

Player
blue
.000.
.000.
00000
.000.
.0.0.

LEGEND

w = Wall
. = Background
G = Exit
A = Player

SOUNDS

COLLISIONLAYERS

Background
Exit
Player, Wall

RULES

WINCONDITIONS

all Exit on Player

LEVELS
)";

}  // namespace

std::string_view name_of(Kind kind) {
    return kind == Kind::Maze ? "maze" : "race";
}

std::shared_ptr<const GridGame> empty_game(Kind kind) {
    // The loader needs one level, or it would look for files.
    const Loaded loaded =
        load({std::string(name_of(kind)), std::string(kind == Kind::Maze ? maze_text : race_text)},
             {.format = Format::Vgdl, .levels = {{"", "AG"}}});
    return loaded.game->grid()->with_levels({});
}

std::string as_puzzlescript(const GridGame& mazes) {
    std::string text(puzzlescript_text);
    for (std::size_t level = 0; level < mazes.level_count(); ++level) {
        text += '\n' + format_layout(mazes.layout(make_id<LevelId>(level)));
    }
    return text;
}

}  // namespace rulewright::maze
