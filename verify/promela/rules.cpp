#include "verify/promela/rules.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "interpreter/puzzlescript/survey.hpp"
#include "interpreter/puzzlescript/turn_limits.hpp"

namespace rulewright::promela {
namespace {

using puzzlescript::CellRule;
using puzzlescript::Pattern;
using puzzlescript::Program;
using puzzlescript::Rule;

/// These three are by `Direction`.
constexpr std::string_view direction_words[] = {"up", "down", "left", "right"};
constexpr std::string_view strides[] = {"- WIDTH *", "+ WIDTH *", "-", "+"};
/// How many cells there are from `cell` to the edge, itself included.
constexpr std::string_view cells_to_edge[] = {"cell / WIDTH + 1", "HEIGHT - cell / WIDTH",
                                              "cell % WIDTH + 1", "WIDTH - cell % WIDTH"};

class RuleWriter {
public:
    RuleWriter(Code& code, const Program& program, const Rule& rule)
        : code_(code), program_(program), rule_(rule) {}

    void write() {
        const RuleInfo& source = program_.info.rules[index(rule_.source)];
        code_.line("{}",
                   comment(fmt::format("line {}, {}: {}", source.line,
                                       direction_words[index(rule_.direction)], source.text)));
        code_.block("PART {", "};", [&] {
            std::vector<std::string> all_found;
            for (std::size_t bracket = 0; bracket < rule_.patterns.size(); ++bracket) {
                code_.line("count{} = 0;", bracket);
                code_.when(all_hold(all_found), [&] { write_scan(bracket); });
                all_found.push_back(fmt::format("count{} > 0", bracket));
            }
            code_.when(all_hold(all_found), [&] {
                if (rule_.rewrites) write_rewrites();
                write_commands();
            });
        });
    }

private:
    [[nodiscard]] std::string ahead(std::string_view cell, const std::string& steps) const {
        return steps == "0" ? std::string(cell)
                            : fmt::format("{} {} {}", cell, strides[index(rule_.direction)], steps);
    }

    /// Calls `visit(cell rule, expression for its cell)`.
    template <class Visit>
    void for_each_cell_of(std::size_t bracket, std::size_t segment, Visit visit) const {
        std::size_t steps = 0;
        for (const CellRule& cell : rule_.patterns[bracket][segment]) {
            visit(cell, ahead(fmt::format("at{}_{}", bracket, segment), std::to_string(steps++)));
        }
    }

    void add_tests(std::size_t bracket, std::size_t segment,
                   std::vector<std::string>& tests) const {
        for_each_cell_of(bracket, segment, [&](const CellRule& rule, const std::string& cell) {
            const puzzlescript::CellTest& test = rule.test;
            for (const auto& [layer, motions] : test.moving) {
                tests.push_back(
                    fmt::format("(motion{0}[{1}] & {2}) == {2}", index(layer), cell, motions));
            }
            for (const auto layer : test.stationary)
                tests.push_back(fmt::format("motion{}[{}] == 0", index(layer), cell));
            if (!test.present.empty()) tests.push_back(has_all(test.present, cell));
            if (!test.absent.empty()) tests.push_back('!' + has_any(test.absent, cell));
            for (const auto& objects : test.any_of) tests.push_back(has_any(objects, cell));
        });
    }

    void write_scan(std::size_t bracket) {
        code_.for_range("i", "0", "CELLS - 1", [&] {
            code_.line("cell = {}; room = {};",
                       is_horizontal(rule_.direction) ? "i" : "BY_COLUMN(i)",
                       cells_to_edge[index(rule_.direction)]);
            write_segment(bracket, 0, "0");
        });
    }

    /// Tries a segment `offset` cells along, and then each later one at every distance.
    void write_segment(std::size_t bracket, std::size_t segment, const std::string& offset) {
        const Pattern& pattern = rule_.patterns[bracket];
        const std::string end =
            fmt::format("{}{}", segment > 0 ? offset + " + " : "", pattern[segment].size());
        std::vector<std::string> tests{end + " <= room"};
        add_tests(bracket, segment, tests);
        code_.line("at{}_{} = {};", bracket, segment, ahead("cell", offset));
        code_.when(all_hold(tests), [&] {
            if (segment + 1 < pattern.size()) {
                const std::string next = fmt::format("offset{}", segment + 1);
                code_.for_range(next, end, "room - 1",
                                [&] { write_segment(bracket, segment + 1, next); });
                return;
            }
            for (std::size_t part = 0; part < pattern.size(); ++part)
                code_.line("found{0}_{1}[count{0}] = at{0}_{1};", bracket, part);
            code_.line("count{}++;", bracket);
        });
    }

    /// Writes the loop that applies each combination of matches, with the first bracket's changing
    /// fastest. Each match is tested again first, since an earlier rewrite may have spoilt it.
    void write_rewrites() {
        std::vector<std::string> counts;
        for (std::size_t bracket = 0; bracket < rule_.patterns.size(); ++bracket)
            counts.push_back(fmt::format("count{}", bracket));
        code_.for_range("i", "0", fmt::format("{} - 1", fmt::join(counts, " * ")), [&] {
            std::string number = "i";
            std::vector<std::string> tests;
            for (std::size_t bracket = 0; bracket < rule_.patterns.size(); ++bracket) {
                for (std::size_t segment = 0; segment < rule_.patterns[bracket].size(); ++segment) {
                    code_.line("at{0}_{1} = found{0}_{1}[{2} % count{0}];", bracket, segment,
                               number);
                    add_tests(bracket, segment, tests);
                }
                number += " / " + counts[bracket];
            }
            code_.when(all_hold(tests), [&] { write_edits(); });
        });
    }

    void write_edits() {
        code_.line("skip;");
        for (std::size_t bracket = 0; bracket < rule_.patterns.size(); ++bracket) {
            for (std::size_t segment = 0; segment < rule_.patterns[bracket].size(); ++segment) {
                for_each_cell_of(bracket, segment,
                                 [&](const CellRule& rule, const std::string& cell) {
                                     write_edit(rule.edit, cell);
                                 });
            }
        }
    }

    void write_edit(const puzzlescript::CellEdit& edit, const std::string& cell) {
        struct Bits {
            unsigned clear = 0;
            unsigned set = 0;
        };
        std::map<std::string, Bits> arrays;
        const auto board = [&](std::size_t array) -> Bits& {
            return arrays[fmt::format("board{}", array)];
        };
        const auto motion = [&](puzzlescript::LayerId layer) -> Bits& {
            return arrays[fmt::format("motion{}", index(layer))];
        };
        for (const auto& [array, mask] : masks_of(edit.remove)) board(array).clear |= mask;
        for (const auto layer : edit.vacate) {
            for (const auto& [array, mask] : masks_of(program_.layers[index(layer)]))
                board(array).clear |= mask;
        }
        for (const auto& [array, mask] : masks_of(edit.add)) board(array).set |= mask;
        for (const auto layer : edit.redirect) motion(layer).clear |= puzzlescript::every_motion;
        for (const auto& [layer, motions] : edit.stop) motion(layer).clear |= motions;
        for (const auto& [layer, motions] : edit.start) motion(layer).set |= motions;
        for (const auto& [array, bits] : arrays) {
            code_.line(
                "value = ({0}[{1}] & ~{2}) | {3}; changed = changed || value != {0}[{1}]; {0}[{1}] "
                "= value;",
                array, cell, bits.clear, bits.set);
        }
    }

    /// `cancel` outranks `restart`, which outranks the rest. Sounds and messages change nothing.
    void write_commands() {
        const puzzlescript::Commands& given = rule_.commands;
        std::string bits = "0";
        for (const auto& [is_given, name] : {std::pair{given.again, "AGAIN"},
                                             {given.cancel, "CANCEL"},
                                             {given.checkpoint, "CHECKPOINT"},
                                             {given.restart, "RESTART"},
                                             {given.win, "WIN"}}) {
            if (is_given) bits += fmt::format(" | {}", name);
        }
        if (bits == "0") return code_.line("skip;");
        code_.when(fmt::format("!(commands & ({}))", given.cancel ? "CANCEL" : "CANCEL | RESTART"),
                   [&] {
                       code_.line("commands = {}{};",
                                  given.cancel || given.restart ? "" : "commands | ", bits);
                   });
    }

    Code& code_;
    const Program& program_;
    const Rule& rule_;
};

void write_group(Code& code, const Program& program, const puzzlescript::Group& group) {
    code.line("passes = 0; changed = true;");
    code.repeat_while(fmt::format("changed && passes < {}", puzzlescript::max_group_passes), [&] {
        code.line("changed = false;");
        for (const Rule& rule : group.rules) RuleWriter(code, program, rule).write();
        code.line("repeat = repeat || changed; passes++;");
    });
}

}  // namespace

void declare_matches(Code& code, const Program& program, Size size) {
    // By bracket: the most segments that it has in any rule.
    std::vector<std::size_t> segments;
    puzzlescript::for_each_rule(
        program, [&](const puzzlescript::Group& /*group*/, const Rule& rule) {
            segments.resize(std::max(segments.size(), rule.patterns.size()));
            for (std::size_t i = 0; i < rule.patterns.size(); ++i)
                segments[i] = std::max(segments[i], rule.patterns[i].size());
        });
    for (std::size_t bracket = 0; bracket < segments.size(); ++bracket) {
        std::size_t most = size.area();
        for (std::size_t gap = 1; gap < segments[bracket]; ++gap)
            most *= static_cast<std::size_t>(std::max(size.width, size.height));
        code.line("hidden int count{};", bracket);
        for (std::size_t segment = 0; segment < segments[bracket]; ++segment) {
            code.line("hidden int at{0}_{1}, found{0}_{1}[{2}];", bracket, segment, most);
        }
    }
}

void write_phase(Code& code, const Program& program, const puzzlescript::Phase& phase) {
    code.line("repeat = false; repeats = 0;");
    for (const puzzlescript::Block& block : phase) {
        if (block.groups.empty() && !block.loops) continue;
        const std::string allowed = fmt::format("repeats <= {}", puzzlescript::max_loop_repeats);
        const auto write_groups = [&] {
            for (const puzzlescript::Group& group : block.groups) write_group(code, program, group);
            if (block.loops)
                code.line("if :: repeat -> repeat = false; repeats++ :: else -> break fi;");
        };
        block.loops ? code.repeat_while(allowed, write_groups) : code.when(allowed, write_groups);
    }
}

}  // namespace rulewright::promela
