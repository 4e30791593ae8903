#include "verify/promela/model.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "grammar/diagnostic.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "interpreter/puzzlescript/plain/engine.hpp"
#include "interpreter/puzzlescript/survey.hpp"
#include "verify/promela/rules.hpp"
#include "verify/promela/turn.hpp"

namespace rulewright {
namespace promela {
namespace {

constexpr std::string_view instructions = R"(/* To go through every state:
 *   spin -a model.pml && cc -O2 -DSAFETY -DNOCLAIM -DVECTORSZ={0} -o pan pan.c && ./pan -m10000000
 * To check a formula, add a line such as `ltl {{ [] !win }}` at the end, then:
 *   spin -a model.pml && cc -O2 -DVECTORSZ={0} -o pan pan.c && ./pan -a -m10000000
 * `spin -t model.pml` prints a counterexample's moves. Formulas can use `win` and the macros
 * `has_OBJECT(x, y)`. A step of the model is a whole move. */
)";

constexpr std::string_view definitions = R"(#define CELLS (WIDTH * HEIGHT)
#define BY_COLUMN(i) ((i) % HEIGHT * WIDTH + (i) / HEIGHT)

/* Motions */
#define UP 1
#define DOWN 2
#define LEFT 4
#define RIGHT 8
#define ACTION 16
#define AHEAD(c, m) (m == UP -> c - WIDTH : (m == DOWN && c + WIDTH < CELLS -> c + WIDTH : \
  (m == LEFT && c % WIDTH > 0 -> c - 1 : (m == RIGHT && c % WIDTH < WIDTH - 1 -> c + 1 : -1))))

/* Commands */
#define AGAIN 1
#define CANCEL 2
#define CHECKPOINT 4
#define RESTART 8
#define WIN 16
)";

constexpr std::string_view scratch = R"(
/* These matter only within a move, so they are no part of a state. */
hidden int i, cell, room, offset1, offset2, value, passes, repeats, turns;
hidden byte input, commands, changed, repeat, again, restarts, restarting, judged, met, undisturbed;
hidden byte directed[CELLS];)";

void require_supported(const puzzlescript::Program& program) {
    for (const auto* phase : {&program.early, &program.late}) {
        puzzlescript::for_each_rule(*phase, [&](const auto& group, const auto& rule) {
            puzzlescript::Features features;
            features.add(group, rule, phase == &program.late);
            if (!features.chance && !features.rigid) return;
            throw InputError(fmt::format(
                "the rule on line {} uses {}, which has no form in Promela here",
                program.info.rules[index(rule.source)].line, features.chance ? "chance" : "rigid"));
        });
    }
}

void define_objects(Code& code, const GameInfo& info) {
    code.line("/* Objects */");
    for (std::size_t i = 0; i < info.objects.size(); ++i) {
        const std::string& name = info.objects[i].name;
        const bool plain =
            name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_") == std::string::npos;
        const auto object = make_id<ObjectId>(i);
        code.line("#define has_{}(x, y) {}{}", plain ? name : fmt::format("Object{}", i + 1),
                  has_any({&object, 1}, "(y) * WIDTH + (x)"), plain ? "" : ' ' + comment(name));
    }
}

void declare_board(Code& code, const std::string& declaration, const Snapshot& board) {
    const auto width = static_cast<std::size_t>(board.size.width);
    for (std::size_t first = 0; first < board.cells.size(); first += objects_a_byte) {
        std::vector<unsigned> bytes(board.size.area());
        for (std::size_t object = first;
             object < std::min(first + objects_a_byte, board.cells.size()); ++object) {
            for (const Cell cell : board.cells[object])
                bytes[index(cell)] |= 1U << (object - first);
        }
        code.block(fmt::format("{}{}[CELLS] = {{", declaration, first / objects_a_byte), "};", [&] {
            for (std::size_t row = 0; row < bytes.size(); row += width) {
                code.line("{:3}{}", fmt::join(std::span(bytes).subspan(row, width), ","),
                          row + width < bytes.size() ? "," : "");
            }
        });
    }
}

void declare_variables(Code& code, const puzzlescript::PlainEngine& engine) {
    const puzzlescript::Program& program = engine.program();
    const puzzlescript::Features features = features_of(program);
    puzzlescript::Board board = engine.situation().board;
    code.line("\n/* The state: a bit for each object in each cell. */");
    code.line("bool win = {};", engine.won());
    declare_board(code, "byte board", board.snapshot());
    if (features.restart) {
        board.restore(engine.situation().checkpoint);
        declare_board(code, "byte checkpoint", board.snapshot());
    }
    code.line("{}", scratch);
    for (std::size_t i = 0; i < board_arrays(program); ++i)
        code.line("hidden byte before{0}[CELLS], origin{0}[CELLS], kept{0}[CELLS];", i);
    for (std::size_t layer = 0; layer < program.layers.size(); ++layer)
        code.line("hidden byte motion{}[CELLS];", layer);
    declare_matches(code, program, board.size());
}

Code process_of(const puzzlescript::Program& program) {
    Code code;
    code.block("active proctype play() {", "}", [&] {
        code.block("end: do :: atomic { !win ->", "} od", [&] {
            code.block("if", "fi;", [&] {
                for (const MoveInfo& move : moves_of(program.switches)) {
                    const auto motion = puzzlescript::input_of(move.move);
                    code.line(R"(:: input = {}; printf("{}\n"))", motion ? motion_bit(*motion) : 0,
                              format_move(move.move));
                }
            });
            code.block("WHOLE {", "}", [&] { write_move(code, program); });
        });
    });
    return code;
}

/// Defines which part runs as one `d_step`. A whole move in one is much the fastest, but Spin
/// allows it only about 2,000 statements.
void define_steps(Code& code, const std::string& process) {
    constexpr std::ptrdiff_t most_semicolons = 600;
    const bool fits = std::ranges::count(process, ';') <= most_semicolons;
    code.line(
        "\n/* Which runs as one step: a whole move or, if that is too long for Spin, each part. "
        "*/");
    code.line("#define WHOLE{}\n#define PART{}\n", fits ? " d_step" : "", fits ? "" : " d_step");
}

}  // namespace
}  // namespace promela

std::string promela_model(const std::shared_ptr<const Game>& game, LevelId level, Budget& budget) {
    const puzzlescript::PuzzleScriptGame* script = game->as_puzzlescript();
    if (script == nullptr)
        throw InputError("only PuzzleScript games and Sokoban levels can be exported as Promela");
    game->require_playable(level);
    const puzzlescript::Program& program = script->program();
    promela::require_supported(program);
    puzzlescript::PlainEngine engine({game, &program}, script->layout(level), "0");
    if (engine.start(budget) != puzzlescript::Ending::Settled)
        throw LimitReached(Limit::AgainTurns);

    constexpr std::size_t spin_default_vector = 1024;
    const Size size = engine.situation().board.size();
    promela::Code code;
    code.line("{}", promela::comment(
                        fmt::format("{}, level {}", game->info().title, level_number(level))));
    code.line(promela::instructions,
              spin_default_vector + 2 * size.area() * promela::board_arrays(program));
    code.line("#define WIDTH {}\n#define HEIGHT {}\n{}", size.width, size.height,
              promela::definitions);
    promela::define_objects(code, program.info);
    promela::declare_variables(code, engine);
    const promela::Code process = promela::process_of(program);
    promela::define_steps(code, process.text());
    return code.text() + process.text();
}

}  // namespace rulewright
