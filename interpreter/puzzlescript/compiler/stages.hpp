#pragma once

#include "interpreter/puzzlescript/compiler.hpp"
#include "interpreter/puzzlescript/compiler/names.hpp"
#include "interpreter/puzzlescript/compiler/palette.hpp"

/// What `compile` does once the names are known. A stage that cannot go on throws `InputError`
/// through `Reporter::stop`.
namespace rulewright::puzzlescript::compiler {

/// Fills in the switches and what the prelude says of the game. Returns the game's palette.
const Palette& compile_prelude(const std::vector<syntax::Setting>& prelude, Program& program,
                               Reporter& reporter);

[[nodiscard]] Sprite compile_sprite(const syntax::Object& object, const Palette& palette,
                                    Reporter& reporter);

void check_sounds(const std::vector<syntax::Sound>& sounds, const Names& names, Reporter& reporter);

/// Fills in both phases and the rules' descriptions. False if no game can be made of them.
[[nodiscard]] bool compile_rules(const std::vector<syntax::Statement>& statements,
                                 const Names& names, Program& program, Reporter& reporter,
                                 LimitedCount& mentions);

[[nodiscard]] std::vector<GlyphInfo> compile_legend(const Names& names, const syntax::Tree& tree);

/// For `GameInfo::groups` and `GameInfo::walls`.
[[nodiscard]] std::vector<GroupInfo> describe_groups(const Names& names);
[[nodiscard]] std::vector<ObjectId> find_walls(const Program& program);

/// Fills in the levels and messages, by the legend of the program that is there.
void compile_screens(const std::vector<syntax::Screen>& screens, const syntax::Tree& tree,
                     Compiled& compiled, Reporter& reporter);

}  // namespace rulewright::puzzlescript::compiler
