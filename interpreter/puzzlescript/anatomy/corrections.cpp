#include "interpreter/puzzlescript/anatomy/corrections.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <sstream>

#include "grammar/puzzlescript/comments.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/dictionary.hpp"

namespace rulewright::puzzlescript {
namespace {

constexpr std::string_view comment_prefix = "rulewright:";
constexpr std::string_view mechanic_prefix = "mechanic.";

class CorrectionReader {
public:
    CorrectionReader(const syntax::Tree& tree, const Program& program)
        : rules_(program.info.rules), dictionary_(tree, program) {}

    /// `line` is that of the comment, or 0 for a setting. Throws `InputError`.
    void read(std::string_view text, int line) {
        const std::size_t sign = std::min(text.find('='), text.size());
        const std::string name = lower_case(trim(text.substr(0, sign)));
        std::string values(text.substr(std::min(sign + 1, text.size())));
        std::ranges::replace(values, ',', ' ');
        std::istringstream words(values);
        std::vector<std::string> items{std::istream_iterator<std::string>(words), {}};

        const auto* const role = std::ranges::find(role_names, name);
        if (name == "habits") {
            if (items != std::vector<std::string>{"none"}) throw InputError("expected habits=none");
            corrections.keeps_habits = false;
            if (line == 0) corrections.role_settings.emplace_back(text);
        } else if (name.starts_with(mechanic_prefix) && name != mechanic_prefix) {
            for (const RuleId rule : rules_in(items, line))
                corrections.mechanics[rule] = name.substr(mechanic_prefix.size());
        } else if (name == "decoration" && (items.empty() || is_range(items.front()))) {
            for (const RuleId rule : rules_in(items, line)) corrections.decoration.insert(rule);
        } else if (role != std::end(role_names) && name != "player") {
            give_role(make_id<Role>(static_cast<std::size_t>(role - role_names)), items);
            if (line == 0) corrections.role_settings.emplace_back(text);
        } else {
            throw InputError(fmt::format(
                "there is no setting \"{}\"; a PuzzleScript game takes floor, wall, piece, goal, "
                "marker, fixture, decoration, mechanic.NAME and habits",
                name));
        }
        corrections.spelling += fmt::format("{};", trim(text));
    }

    Corrections corrections;

private:
    [[nodiscard]] bool is_range(const std::string& item) const {
        return item.find_first_not_of("0123456789-") == std::string::npos && !dictionary_.has(item);
    }

    void give_role(Role role, const std::vector<std::string>& names) {
        if (names.empty())
            throw InputError(fmt::format("expected {}=OBJECT", role_names[index(role)]));
        for (const std::string& name : names) {
            if (!dictionary_.has(name))
                throw InputError(fmt::format("the game has no object \"{}\"", name));
            for (const ObjectId object : dictionary_[name].objects)
                corrections.roles[object] = role;
        }
    }

    /// Without ranges, a comment speaks of the rule on its line, or else of the rules that follow
    /// it without a gap.
    [[nodiscard]] std::vector<RuleId> rules_in(const std::vector<std::string>& ranges,
                                               int line) const {
        std::vector<RuleId> rules;
        const auto add = [&](int first, int last) {
            const std::size_t before = rules.size();
            for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
                if (rules_[rule].line >= first && rules_[rule].line <= last)
                    rules.push_back(make_id<RuleId>(rule));
            }
            return rules.size() > before;
        };
        for (const std::string& range : ranges) {
            const char* const end = range.data() + range.size();
            int first = 0;
            const char* stop = std::from_chars(range.data(), end, first).ptr;
            int last = first;
            if (stop != end && *stop == '-') stop = std::from_chars(stop + 1, end, last).ptr;
            if (stop != end)
                throw InputError(fmt::format("expected lines such as 71-75, not \"{}\"", range));
            if (!add(first, last)) throw InputError("there is no rule on line " + range);
        }
        if (ranges.empty() && line > 0 && !add(line, line)) {
            while (add(line + 1, line + 1)) ++line;
        }
        if (rules.empty())
            throw InputError("expected the lines of rules, such as =71-75, or rules just below");
        return rules;
    }

    const std::vector<RuleInfo>& rules_;
    Dictionary dictionary_;
};

}  // namespace

Corrections read_corrections(std::string_view text, std::span<const std::string> settings,
                             const syntax::Tree& tree, const Program& program,
                             Diagnostics& diagnostics) {
    const auto same_letter = [](char a, char b) { return (a | ' ') == (b | ' '); };
    if (settings.empty() && std::ranges::search(text, comment_prefix, same_letter).empty())
        return {};
    CorrectionReader reader(tree, program);
    int number = 0;
    for (const CommentedLine& line : commented_lines(text)) {
        ++number;
        if (!lower_case(line.comment).starts_with(comment_prefix)) continue;
        try {
            reader.read(std::string_view(line.comment).substr(comment_prefix.size()), number);
        } catch (const InputError& error) {
            diagnostics.push_back({Severity::Warning,
                                   {number, 1},
                                   fmt::format("this comment is ignored: {}", error.what())});
        }
    }
    for (const std::string& setting : settings) reader.read(setting, 0);
    return std::move(reader.corrections);
}

}  // namespace rulewright::puzzlescript
