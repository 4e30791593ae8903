#include "interpreter/puzzlescript/compiler/draft.hpp"

#include <algorithm>
#include <utility>

#include "grammar/puzzlescript/extensions.hpp"
#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/text.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

using syntax::Modifier;

struct WrittenCell {
    Items items;
    bool ellipsis = false;
};

using WrittenBracket = std::vector<WrittenCell>;

/// A glyph such as `v` or `|` is a name that a rule's text would read as something else.
bool reads_as_name(const std::string& text) {
    if (text.find_first_of("[|]") != std::string::npos || text.find("->") != std::string::npos) {
        return false;
    }
    return text != "..." && (text[0] != '+' || text.size() == 1) &&
           !find_keyword(modifier_names, lower_case(text));
}

std::optional<NameId> look_up(const syntax::Word& word, RuleContext& context) {
    const std::optional<NameId> id = context.names.find(word.text, Use::Rule);
    if (id && reads_as_name(word.text)) return id;
    if (id) {
        context.reporter.error(word.at, "{} cannot be named in a rule", quote(word.text));
    } else if (const auto missing = missing_extension(ExtensionSite::Rule, word.text)) {
        context.reporter.error(word.at, "{}", *missing);
    } else if (word.text.size() > 1 && word.text.find_first_of("<>^") == 0) {
        context.reporter.error(word.at, "put a space after the arrow in {}", quote(word.text));
    } else {
        context.names.report_unknown(word);
    }
    return std::nullopt;
}

void add_item(Items& items, Item item, const syntax::Word& word, Reporter& reporter) {
    const auto earlier = std::ranges::find(items, item.name, &Item::name);
    if (earlier != items.end() && item.modifier == Modifier::No && *earlier == item) {
        reporter.warning(word.at, "this cell excludes {} twice", quote(word.text));
    } else if (earlier != items.end()) {
        reporter.error(word.at, "{} appears twice in one cell", quote(word.text));
    }
    items.push_back(item);
}

/// Official PuzzleScript skips an unknown name but not the modifier before it. That modifier goes
/// to the next name, and the cell does not end until then.
WrittenBracket read_bracket(const syntax::Bracket& bracket, bool late, RuleContext& context) {
    WrittenBracket cells;
    WrittenCell cell;
    Modifier waiting = Modifier::None;
    for (const syntax::Cell& written : bracket) {
        for (const syntax::Term& term : written.terms) {
            if (late && term.modifier > Modifier::RandomDir) {
                context.reporter.error(term.name.at,
                                       "a late rule runs after everything has moved, "
                                       "so it cannot use {}",
                                       quote(spelling(term.modifier)));
            } else if (waiting == Modifier::None) {
                waiting = term.modifier;
            }
            if (const std::optional<NameId> name = look_up(term.name, context)) {
                add_item(cell.items, {std::exchange(waiting, Modifier::None), *name}, term.name,
                         context.reporter);
            }
        }
        cell.ellipsis = written.ellipsis;
        if (waiting == Modifier::None) cells.push_back(std::exchange(cell, {}));
    }
    return cells;
}

std::vector<WrittenBracket> read_side(const std::vector<syntax::Bracket>& side,
                                      const syntax::Rule& rule, RuleContext& context) {
    std::vector<WrittenBracket> brackets;
    brackets.reserve(side.size());
    for (const syntax::Bracket& bracket : side) {
        brackets.push_back(read_bracket(bracket, rule.late, context));
    }
    return brackets;
}

std::size_t written_length(const std::vector<syntax::Bracket>& side) {
    std::size_t length = 0;
    for (const syntax::Bracket& bracket : side) {
        for (const syntax::Cell& cell : bracket) length += 1 + cell.terms.size();
    }
    return length;
}

Commands read_commands(const syntax::Rule& rule, RuleContext& context) {
    Commands commands;
    for (const syntax::Command& command : rule.commands) {
        const std::string_view word = spelling(command);
        const bool hidden = context.names.find(word).has_value();
        const bool is_message = command.kind == syntax::CommandKind::Message;
        if (commands.message || (hidden && is_message) ||
            find_command(lower_case(word)) != command.kind ||
            command.text.find_first_of("\r\n") != std::string::npos) {
            context.reporter.error(command.at, "the command {} cannot be written here",
                                   quote(word));
        } else if (hidden) {
            context.reporter.warning(command.at, "{} is a name in this game, so it is no command",
                                     quote(word));
        } else if (is_message) {
            commands.message = command.text;
        } else {
            commands.again |= command.kind == syntax::CommandKind::Again;
            commands.cancel |= command.kind == syntax::CommandKind::Cancel;
            commands.checkpoint |= command.kind == syntax::CommandKind::Checkpoint;
            commands.restart |= command.kind == syntax::CommandKind::Restart;
            commands.win |= command.kind == syntax::CommandKind::Win;
            commands.sound |= command.kind == syntax::CommandKind::Sound;
        }
    }
    return commands;
}

/// Whether the rule can be kept.
bool check_ellipses(const WrittenBracket& left, const WrittenBracket* right, Position at,
                    Reporter& reporter) {
    const auto crowded = [](const WrittenCell& cell) {
        return cell.ellipsis && !cell.items.empty();
    };
    if (right != nullptr &&
        !std::ranges::equal(left, *right, {}, &WrittenCell::ellipsis, &WrittenCell::ellipsis)) {
        reporter.error(at, "each \"...\" needs another in the same place across the arrow");
    }
    const bool lost = std::ranges::any_of(left, crowded);
    if (lost || (right != nullptr && std::ranges::any_of(*right, crowded))) {
        reporter.error(at, "\"...\" needs a cell to itself");
    }
    if (left.front().ellipsis || left.back().ellipsis) {
        reporter.error(at, "\"...\" needs a cell on each side of it");
        return false;
    }
    if (std::ranges::count(left, true, &WrittenCell::ellipsis) > 2) {
        reporter.error(at, "a bracket can hold \"...\" at most twice");
        return false;
    }
    return !lost;
}

/// Checks the numbers of cells, for a rule with as many brackets on each side or with none on the
/// right.
void check_lengths(const syntax::Rule& rule, Reporter& reporter) {
    for (std::size_t i = 0; i < rule.left.size(); ++i) {
        const std::size_t cells = rule.left[i].size();
        if (cells == 0) reporter.error(rule.at, "bracket {} has no cell", i + 1);
        if (rule.right.empty() || rule.right[i].size() == cells) continue;
        reporter.error(
            rule.at,
            "bracket {} differs in its number of cells: {} before the arrow and {} after it", i + 1,
            cells, rule.right[i].size());
    }
}

/// Pairs the cells of the two sides. Empty if the rule cannot be kept. If lengths differ here, an
/// error has already been reported.
std::vector<CellPair> pair_cells(std::vector<WrittenBracket> left,
                                 std::vector<WrittenBracket> right, Position at,
                                 RuleContext& context) {
    std::vector<CellPair> cells;
    bool sound = true;
    for (std::size_t i = 0; i < left.size(); ++i) {
        WrittenBracket* after = right.empty() ? nullptr : &right[i];
        if (after != nullptr && after->size() != left[i].size()) context.playable = false;
        if (left[i].empty() || (after != nullptr && after->size() != left[i].size())) return {};
        sound = check_ellipses(left[i], after, at, context.reporter) && sound;
        for (std::size_t j = 0; j < left[i].size(); ++j) {
            CellPair& cell = cells.emplace_back();
            cell.left = std::move(left[i][j].items);
            cell.ellipsis = left[i][j].ellipsis;
            cell.opens = j == 0;
            if (after != nullptr && !cell.ellipsis) cell.right = std::move((*after)[j].items);
        }
    }
    if (!sound) cells.clear();
    return cells;
}

bool depends_on_direction(const CellPair& cell) {
    return !cell.opens || std::ranges::any_of(cell.left, is_relative, &Item::modifier) ||
           std::ranges::any_of(cell.right, is_relative, &Item::modifier);
}

std::vector<Direction> read_directions(const syntax::Rule& rule, Reporter& reporter) {
    using enum Direction;
    if (rule.directions.empty()) return {Up, Down, Left, Right};
    std::vector<Direction> directions;
    for (const Modifier word : rule.directions) {
        if (!is_compass(word)) {
            reporter.error(rule.at, "{} cannot stand before a rule", quote(spelling(word)));
        } else if (word <= Modifier::Right) {
            directions.push_back(make_id<Direction>(index(word) - index(Modifier::Up)));
        } else {
            if (word != Modifier::Horizontal) directions.insert(directions.end(), {Up, Down});
            if (word != Modifier::Vertical) directions.insert(directions.end(), {Left, Right});
        }
    }
    return directions;
}

}  // namespace

std::optional<Draft> draft_rule(const syntax::Rule& rule, RuleContext& context) {
    Reporter& reporter = context.reporter;
    enforce(rule_length_limit, written_length(rule.left) + written_length(rule.right), rule.at,
            reporter);
    Draft draft{.directions = read_directions(rule, reporter), .late = rule.late, .at = rule.at};
    std::vector<WrittenBracket> left = read_side(rule.left, rule, context);
    std::vector<WrittenBracket> right = read_side(rule.right, rule, context);
    draft.frame.commands = read_commands(rule, context);
    draft.frame.rewrites = !right.empty();
    draft.frame.rigid = rule.rigid && !rule.late;
    if (rule.late && rule.rigid) reporter.error(rule.at, "a late rule cannot be rigid");
    if (left.empty()) reporter.error(rule.at, "a rule needs a pattern in square brackets");
    if (left.size() != right.size() && (!right.empty() || draft.frame.commands == Commands{})) {
        reporter.warning(rule.at, "this rule is ignored: its sides have {} and {} brackets",
                         left.size(), right.size());
        return std::nullopt;
    }
    check_lengths(rule, reporter);
    draft.cells = pair_cells(std::move(left), std::move(right), rule.at, context);
    if (draft.directions.size() > 1 && std::ranges::none_of(draft.cells, depends_on_direction)) {
        draft.directions.resize(1);
    }
    for (CellPair& cell : draft.cells) simplify(cell, rule.at, context);
    return draft;
}

}  // namespace rulewright::puzzlescript::compiler
