#include "grammar/puzzlescript/printer.hpp"

#include "grammar/puzzlescript/headings.hpp"
#include "grammar/puzzlescript/keywords.hpp"

namespace rulewright::puzzlescript {
namespace {

/// Adds a word to a line, after a space if it is not the first.
void put(std::string& line, std::string_view word) {
    if (word.empty()) return;
    if (!line.empty()) line += ' ';
    line += word;
}

std::string joined(const std::vector<syntax::Word>& words, std::string_view separator) {
    std::string line;
    for (const syntax::Word& word : words) {
        if (!line.empty()) line += separator;
        line += word.text;
    }
    return line;
}

void put(std::string& line, const syntax::Bracket& bracket) {
    put(line, "[");
    for (const syntax::Cell& cell : bracket) {
        if (&cell != &bracket.front()) put(line, "|");
        for (const syntax::Term& term : cell.terms) {
            put(line, spelling(term.modifier));
            put(line, term.name.text);
        }
        if (cell.ellipsis) put(line, "...");
    }
    put(line, "]");
}

std::string print(const syntax::Sound& sound) {
    return joined(sound.words, " ");
}

using puzzlescript::print;

template <class Node>
std::string print_all(const std::vector<Node>& nodes, std::string_view separator) {
    std::string text;
    for (const Node& node : nodes) {
        if (!text.empty()) text += separator;
        text += print(node) + '\n';
    }
    return text;
}

void add_section(std::string& text, Section section, const std::string& body) {
    const std::string heading = heading_of(section);
    const std::string ruler = std::string(heading.size(), '=') + '\n';
    if (!text.empty()) text += '\n';
    text += ruler + heading + '\n' + ruler;
    if (!body.empty()) text += '\n' + body;
}

}  // namespace

std::string print(const syntax::Setting& setting) {
    std::string line = setting.key.text;
    put(line, setting.value);
    return line;
}

std::string print(const syntax::Object& object) {
    std::string text = object.name.text;
    put(text, joined(object.aliases, " "));
    if (!object.colours.empty()) text += '\n' + joined(object.colours, " ");
    for (const std::string& row : object.sprite) text += '\n' + row;
    return text;
}

std::string print(const syntax::LegendEntry& entry) {
    const bool together = entry.kind == syntax::LegendKind::Aggregate;
    return entry.name.text + " = " + joined(entry.members, together ? " and " : " or ");
}

std::string print(const syntax::Layer& layer) {
    return joined(layer.members, ", ");
}

std::string print(const syntax::Screen& screen) {
    if (const auto* level = std::get_if<syntax::Level>(&screen)) return joined(level->rows, "\n");
    std::string line = "message";
    put(line, std::get<syntax::Message>(screen).text.text);
    return line;
}

std::string print(const syntax::Statement& statement) {
    if (const auto* mark = std::get_if<syntax::LoopMark>(&statement)) {
        return mark->starts ? "startloop" : "endloop";
    }
    const auto& rule = std::get<syntax::Rule>(statement);
    std::string line;
    line.reserve(96);
    if (rule.joins_group) put(line, "+");
    if (rule.late) put(line, "late");
    if (rule.rigid) put(line, "rigid");
    if (rule.random) put(line, "random");
    for (const syntax::Modifier direction : rule.directions) put(line, spelling(direction));
    for (const syntax::Bracket& bracket : rule.left) put(line, bracket);
    put(line, "->");
    for (const syntax::Bracket& bracket : rule.right) put(line, bracket);
    for (const syntax::Command& command : rule.commands) {
        put(line, spelling(command));
        if (command.kind == syntax::CommandKind::Message) put(line, command.text);
    }
    return line;
}

std::string print(const syntax::WinCondition& condition) {
    constexpr std::array<const char*, 3> quantifiers{"all ", "some ", "no "};
    return quantifiers[static_cast<std::size_t>(condition.quantifier)] + condition.subject.text +
           (condition.place ? " on " + condition.place->text : "");
}

std::string print(const syntax::Tree& tree) {
    std::string text = print_all(tree.prelude, "");
    add_section(text, Section::Objects, print_all(tree.objects, "\n"));
    add_section(text, Section::Legend, print_all(tree.legend, ""));
    add_section(text, Section::Sounds, print_all(tree.sounds, ""));
    add_section(text, Section::CollisionLayers, print_all(tree.layers, ""));
    add_section(text, Section::Rules, print_all(tree.rules, ""));
    add_section(text, Section::WinConditions, print_all(tree.win_conditions, ""));
    add_section(text, Section::Levels, print_all(tree.screens, "\n"));
    return text;
}

}  // namespace rulewright::puzzlescript
