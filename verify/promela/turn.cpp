#include "verify/promela/turn.hpp"

#include <set>

#include "interpreter/puzzlescript/survey.hpp"
#include "interpreter/puzzlescript/turn_limits.hpp"
#include "verify/promela/rules.hpp"

namespace rulewright::promela {
namespace {

using puzzlescript::LayerId;

std::set<LayerId> layers_that_move(const puzzlescript::Program& program) {
    std::set<LayerId> layers;
    for (const ObjectId object : program.player.objects)
        layers.insert(program.layer_of[index(object)]);
    puzzlescript::for_each_rule(program.early, [&](const auto& /*group*/, const auto& rule) {
        puzzlescript::for_each_cell(rule.patterns, [&](const puzzlescript::CellRule& cell) {
            for (const auto& [layer, motions] : cell.edit.start) layers.insert(layer);
        });
    });
    return layers;
}

/// Writes the code for one move. The plain engine tries each `again` turn out before playing it,
/// but without chance that has the same result as just playing it, so the model skips the trial.
/// The turn that follows a restart uses the same loop.
class MoveWriter {
public:
    MoveWriter(Code& code, const puzzlescript::Program& program)
        : code_(code), program_(program), features_(features_of(program)) {}

    void write() {
        const bool keeps_checkpoint = features_.restart && features_.checkpoint;
        code_.block("PART {", "};", [&] {
            code_.line("again = true; restarting = false; turns = 0;");
            if (features_.again) copy("board", "origin");
            if (features_.again && keeps_checkpoint) copy("checkpoint", "kept");
        });
        code_.repeat_while(fmt::format("again && turns <= {}", puzzlescript::max_again_turns), [&] {
            code_.block("PART {", "};", [&] { write_input(); });
            write_phase(code_, program_, program_.early);
            write_movement();
            write_phase(code_, program_, program_.late);
            code_.block("PART {", "};", [&] { write_ending(); });
        });
        if (!features_.again) return;
        code_.line("/* A move whose turns never end is not made. */");
        code_.block("PART {", "};", [&] {
            code_.when("again", [&] {
                copy("origin", "board");
                if (keeps_checkpoint) copy("kept", "checkpoint");
            });
            code_.line("skip;");
        });
    }

private:
    template <class Inside>
    void for_cells(Inside inside) {
        code_.for_range("cell", "0", "CELLS - 1", inside);
    }

    void copy(std::string_view from, std::string_view to) {
        for_cells([&] {
            for (std::size_t i = 0; i < board_arrays(program_); ++i)
                code_.line("{0}{2}[cell] = {1}{2}[cell];", to, from, i);
        });
    }

    void write_input() {
        code_.line("commands = 0;");
        if (program_.switches.must_be_disturbed) {
            write_conditions();
            code_.line("undisturbed = met;");
        }
        copy("board", "before");
        for_cells([&] {
            code_.line("directed[cell] = input != 0 && {};", has_thing(program_.player, "cell"));
            for (const ObjectId object : program_.player.objects) {
                code_.when("directed[cell] && " + has_any({&object, 1}, "cell"), [&] {
                    code_.line("motion{}[cell] = input;", index(program_.layer_of[index(object)]));
                });
            }
        });
        code_.line("input = 0;");
    }

    void write_movement() {
        const std::set<LayerId> layers = layers_that_move(program_);
        code_.line("/* Movement */");
        code_.block("PART {", "};", [&] {
            code_.line("changed = true;");
            code_.repeat_while("changed", [&] {
                code_.line("changed = false;");
                code_.for_range("i", "0", "CELLS - 1", [&] {
                    code_.line("cell = BY_COLUMN(i);");
                    for (const LayerId layer : layers) write_step(layer);
                });
            });
            for_cells([&] {
                for (const LayerId layer : layers) code_.line("motion{}[cell] = 0;", index(layer));
            });
        });
    }

    void write_step(LayerId layer) {
        const std::vector<ObjectId>& objects = program_.layers[index(layer)];
        code_.line("value = AHEAD(cell, motion{}[cell]);", index(layer));
        code_.when("value >= 0 && !" + has_any(objects, "value"), [&] {
            for (const auto& [array, mask] : masks_of(objects)) {
                code_.line("board{0}[value] = board{0}[value] | (board{0}[cell] & {1});", array,
                           mask);
                code_.line("board{0}[cell] = board{0}[cell] & ~{1};", array, mask);
            }
            code_.line("motion{}[cell] = 0; changed = true;", index(layer));
        });
    }

    void write_ending() {
        if (program_.switches.require_player_movement) {
            code_.line("value = false; changed = false;");
            for_cells([&] {
                code_.line("value = value || directed[cell];");
                code_.line("changed = changed || (directed[cell] && !{});",
                           has_any(program_.player.objects, "cell"));
            });
            code_.when("value && !changed", [&] { code_.line("commands = CANCEL;"); });
        }
        code_.line("judged = true; restarts = false;");
        code_.when("commands & CANCEL", [&] {
            copy("before", "board");
            code_.line("commands = 0; judged = restarting;");
        });
        if (features_.restart) {
            code_.when("(commands & RESTART) && !restarting", [&] {
                copy("checkpoint", "board");
                code_.line("commands = 0; restarts = {}; judged = !restarts;",
                           program_.switches.run_rules_on_level_start);
            });
        }
        write_conditions();
        if (program_.switches.must_be_disturbed) code_.line("met = met && !undisturbed;");
        code_.line("win = judged && (met || ((commands & WIN) && !restarting));");
        if (features_.restart && features_.checkpoint) {
            code_.when("(commands & CHECKPOINT) && (restarting || !win)",
                       [&] { copy("board", "checkpoint"); });
        }
        code_.line("changed = false;");
        code_.when("commands & AGAIN", [&] {
            for_cells([&] {
                for (std::size_t i = 0; i < board_arrays(program_); ++i)
                    code_.line("changed = changed || board{0}[cell] != before{0}[cell];", i);
            });
        });
        code_.line(
            "again = !win && (restarts || changed); restarting = restarts; turns = turns + "
            "!restarts;");
    }

    void write_conditions() {
        code_.line("met = {};", !program_.win_conditions.empty());
        for (const Goal& goal : program_.win_conditions) {
            const std::string place = goal.place ? has_thing(*goal.place, "cell") : "true";
            code_.line("value = false;");
            for_cells([&] {
                code_.line("value = value || ({} && {}{});", has_thing(goal.subject, "cell"),
                           goal.quantifier == Quantifier::All ? "!" : "", place);
            });
            code_.line("met = met && {}value;", goal.quantifier == Quantifier::Some ? "" : "!");
        }
    }

    Code& code_;
    const puzzlescript::Program& program_;
    puzzlescript::Features features_;
};

}  // namespace

std::size_t board_arrays(const puzzlescript::Program& program) {
    return (program.layer_of.size() + objects_a_byte - 1) / objects_a_byte;
}

void write_move(Code& code, const puzzlescript::Program& program) {
    MoveWriter(code, program).write();
}

}  // namespace rulewright::promela
