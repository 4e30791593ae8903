#include "tests/support/puzzlescript_games.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <vector>

#include "interpreter/load.hpp"

namespace rulewright::testing {
namespace {

using Words = std::vector<std::string>;

class RuleWriter {
public:
    explicit RuleWriter(Random& random)
        : random_(random),
          chance_(random.chance(0.25)),
          rigid_(random.chance(0.2)),
          again_(random.chance(0.3)) {}

    std::string rules() {
        std::string text =
            random_.chance(0.5) ? "[ > player | crate ] -> [ > player | > crate ]\n" : "";
        for (int blocks = random_.between(1, 3); blocks > 0; --blocks) {
            const bool loops = random_.chance(0.2);
            text += loops ? "startloop\n" : "";
            for (int groups = random_.between(1, 2); groups > 0; --groups) text += group();
            text += loops ? "endloop\n" : "";
        }
        return text + maybe(0.4, {"late [ player no mark ] -> [ player b ]",
                                  "[ > crate ] -> [ > crate c ]"});
    }

private:
    std::string one_of(const Words& words) { return random_.pick(words); }
    std::string maybe(double probability, const Words& words) {
        return random_.chance(probability) ? one_of(words) + " " : "";
    }

    std::string group() {
        late_ = random_.chance(0.3);
        std::string text = maybe(chance_ ? 0.3 : 0, {"random"}) + rule();
        while (random_.chance(0.2)) text += "+ " + rule();
        return text;
    }

    std::string rule() {
        std::string left;
        std::string right;
        for (int brackets = random_.chance(0.25) ? random_.between(2, 3) : 1; brackets > 0;
             --brackets) {
            Words before;
            Words after;
            for (int cells = random_.between(1, 3); cells > 0; --cells) {
                add_cell(before, after);
                if (cells == 1 || !random_.chance(0.15)) continue;
                before.emplace_back("...");
                after.emplace_back("...");
            }
            if (before.size() == 2 && random_.chance(0.2)) std::swap(after[0], after[1]);
            left += fmt::format("[ {} ] ", fmt::join(before, " | "));
            right += fmt::format("[ {} ] ", fmt::join(after, " | "));
        }
        std::string commands = maybe(again_ ? 0.4 : 0, {"again"});
        commands += maybe(
            0.12, {"cancel", "restart", "checkpoint", "checkpoint", "win", "cancel message no"});
        std::string text = late_ ? "late " : maybe(rigid_ ? 0.6 : 0, {"rigid"});
        text += maybe(0.4, {"up", "down", "left", "right", "horizontal", "vertical"});
        return text + left + "-> " + (commands.empty() || random_.chance(0.8) ? right : "") +
               commands + "\n";
    }

    /// A term for each layer, or none.
    void add_cell(Words& before, Words& after) {
        static const std::vector<Words> layers{
            {"target"}, {"player", "crate", "crate", "wall"}, {"a", "b", "c"}};
        static const Words properties{"target", "solid", "mark"};
        std::string left;
        std::string right;
        for (std::size_t layer = 0; layer < layers.size(); ++layer) {
            std::string name = random_.chance(0.2) ? properties[layer] : one_of(layers[layer]);
            const bool sought = random_.chance(layer == 1 ? 0.55 : 0.25);
            left += sought ? maybe(late_ ? 0 : 0.35, {">", ">", "<", "moving", "stationary",
                                                      "action", "perpendicular"}) +
                                 name + " "
                           : maybe(0.15, {"no " + name});
            if (chance_ && layer > 0 && random_.chance(0.08)) {
                right += one_of({"random " + properties[layer], "random loose",
                                 "randomdir " + layers[layer][0]}) +
                         " ";
            } else if (random_.chance(sought ? 0.85 : 0.15)) {
                if (!sought || random_.chance(0.2)) name = one_of(layers[layer]);
                right +=
                    maybe(late_ ? 0 : 0.35, {">", ">", "<", "^", "down", "stationary", "action"}) +
                    name + " ";
            }
        }
        before.push_back(left);
        after.push_back(right);
    }

    Random& random_;
    bool chance_;
    bool rigid_;
    bool again_;
    bool late_ = false;
};

}  // namespace

std::string sketch_text(const Sketch& sketch) {
    std::string objects;
    for (const char* name : {"background", "target", "player", "crate", "wall", "a", "b", "c"}) {
        objects += fmt::format("{}\nred\n\n", name);
    }
    return fmt::format(
        "{}\nOBJECTS\n\n{}LEGEND\n. = background\n# = wall\np = player\n* = crate\no = target\n"
        "@ = crate and target\n+ = player and target\nsolid = player or crate or wall\n"
        "mark = a or b or c\nloose = crate or a\nSOUNDS\nCOLLISIONLAYERS\nbackground\ntarget\n"
        "solid\nmark\nRULES\n{}\nWINCONDITIONS\n{}\nLEVELS\n{}\n",
        sketch.prelude, objects, sketch.rules, sketch.win, sketch.level);
}

std::shared_ptr<const Game> load_text(const std::string& text) {
    Loaded loaded = load({"test", text});
    if (!loaded.game) throw InputError(std::move(loaded.diagnostics));
    return loaded.game;
}

std::shared_ptr<const Game> load_sketch(const Sketch& sketch) {
    return load_text(sketch_text(sketch));
}

Sketch random_sketch(Random& random) {
    Sketch sketch{RuleWriter(random).rules()};
    // Now and then a board of over 64 cells, whose sets of cells span several words.
    const Size size =
        random.chance(0.05) ? Size{9, 8} : Size{random.between(2, 5), random.between(1, 4)};
    const std::string_view glyphs = ".........##**o@abcp";
    const std::size_t player = random.below(size.area());
    for (std::size_t cell = 0; cell < size.area(); ++cell) {
        sketch.level += cell == player ? 'p' : random.pick(glyphs);
        if (size.point(make_id<Cell>(cell)).x == size.width - 1) sketch.level += '\n';
    }
    const Words conditions{"all target on crate",
                           "no a",
                           "some player on target",
                           "all loose on target",
                           "no crate on mark\nsome c",
                           "all target on @",
                           ""};
    sketch.win = random.pick(conditions);
    for (const char* setting : {"run_rules_on_level_start\n", "require_player_movement\n",
                                "noaction\n", "realtime_interval 1\n"}) {
        if (random.chance(0.2)) sketch.prelude += setting;
    }
    return sketch;
}

}  // namespace rulewright::testing
