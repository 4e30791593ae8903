#include "grammar/puzzlescript/parser.hpp"

#include <algorithm>

#include "grammar/puzzlescript/headings.hpp"
#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/puzzlescript/sections.hpp"
#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

template <class Node>
void append_if_read(std::vector<Node>& nodes, std::optional<Node> node) {
    if (node) nodes.push_back(std::move(*node));
}

DeclaredNames names_in(const syntax::Tree& tree) {
    DeclaredNames names;
    for (const syntax::Object& object : tree.objects) {
        names.insert(lower_case(object.name.text));
        for (const syntax::Word& alias : object.aliases) names.insert(lower_case(alias.text));
    }
    for (const syntax::LegendEntry& entry : tree.legend) names.insert(lower_case(entry.name.text));
    return names;
}

/// Follows the headings, and hands each other line to its section's reader.
class FileReader {
public:
    FileReader(std::string_view text, Diagnostics& diagnostics)
        : reporter_(diagnostics), scanner_(text, reporter_) {}

    syntax::Tree read() {
        while (scanner_.next_line()) {
            if (section_ == Section::Levels) {
                screens_.read(scanner_, reporter_);
            } else if (scanner_.matches(LineForm::Heading)) {
                read_heading(scanner_.tokens());
            } else if (section_ == Section::Objects) {
                objects_.read(scanner_, reporter_);
            } else if (!scanner_.line().empty()) {
                read_line();
            }
        }
        return std::move(tree_);
    }

private:
    void read_heading(Tokens tokens) {
        if (tokens.size() > 1) {
            reporter_.error(tokens[1].at, "only a comment can follow {} on its line",
                            quote(tokens[0].text));
        }
        const auto found = find_keyword(section_names, lower_case(tokens[0].text));
        if (!found) return;
        const auto section = static_cast<Section>(*found);
        if (seen_[*found]) {
            reporter_.error(tokens[0].at, "there is a {} section already", heading_of(section));
        } else if (*found > 0 && !seen_[*found - 1]) {
            reporter_.error(tokens[0].at, "{} must come after a {} heading, even an empty one",
                            heading_of(section), heading_of(static_cast<Section>(*found - 1)));
        }
        if (section == Section::Rules && !seen_[*found]) declared_ = names_in(tree_);
        section_ = section;
        seen_[*found] = true;
    }

    void read_line() {
        if (!section_) {
            append_if_read(tree_.prelude, read_setting(scanner_, reporter_));
        } else if (section_ == Section::Legend) {
            append_if_read(tree_.legend, read_legend_entry(scanner_, reporter_));
        } else if (section_ == Section::Sounds) {
            append_if_read(tree_.sounds, read_sound(scanner_, reporter_));
        } else if (section_ == Section::CollisionLayers) {
            append_if_read(tree_.layers, read_layer(scanner_, reporter_));
        } else if (section_ == Section::Rules) {
            append_if_read(tree_.rules, read_statement(scanner_, reporter_, &declared_));
        } else {
            append_if_read(tree_.win_conditions, read_win_condition(scanner_, reporter_));
        }
    }

    Reporter reporter_;
    Scanner scanner_;
    syntax::Tree tree_;
    ObjectReader objects_{tree_.objects};
    ScreenReader screens_{tree_.screens};
    DeclaredNames declared_;
    /// Empty in the prelude.
    std::optional<Section> section_;
    std::array<bool, section_names.size()> seen_{};
};

}  // namespace

syntax::Tree parse(std::string_view text, Diagnostics& diagnostics) {
    return FileReader(text, diagnostics).read();
}

std::vector<syntax::Statement> parse_rules(std::string_view text, Diagnostics& diagnostics) {
    Reporter reporter(diagnostics);
    std::vector<syntax::Statement> statements;
    for (Scanner scanner(text, reporter); scanner.next_line();) {
        if (scanner.line().empty() || scanner.matches(LineForm::Ruler)) continue;
        append_if_read(statements, read_statement(scanner, reporter, nullptr));
    }
    return statements;
}

std::vector<syntax::Screen> parse_screens(std::string_view text, Diagnostics& diagnostics) {
    Reporter reporter(diagnostics);
    std::vector<syntax::Screen> screens;
    ScreenReader reader(screens);
    for (Scanner scanner(text, reporter); scanner.next_line();) reader.read(scanner, reporter);
    return screens;
}

}  // namespace rulewright::puzzlescript
