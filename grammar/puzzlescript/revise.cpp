#include "grammar/puzzlescript/revise.hpp"

#include <algorithm>

#include "grammar/common_subsequence.hpp"
#include "grammar/puzzlescript/comments.hpp"
#include "grammar/puzzlescript/headings.hpp"
#include "grammar/puzzlescript/parser.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

/// The lines that a node stands on, from 1, both ends included.
struct LineSpan {
    int first = 0;
    int last = 0;
};

LineSpan span_of(const syntax::Word& word) {
    return {word.at.line, word.at.line};
}
LineSpan span_of(const syntax::Setting& setting) {
    return span_of(setting.key);
}
LineSpan span_of(const syntax::LegendEntry& entry) {
    return span_of(entry.name);
}
LineSpan span_of(const syntax::Layer& layer) {
    return span_of(layer.members.front());
}
LineSpan span_of(const syntax::WinCondition& condition) {
    return span_of(condition.subject);
}

LineSpan span_of(const syntax::Object& object) {
    LineSpan span = span_of(object.name);
    for (const syntax::Word& colour : object.colours)
        span.last = std::max(span.last, colour.at.line);
    for (const syntax::Origin& row : object.sprite_at) span.last = std::max(span.last, row.line);
    return span;
}

LineSpan span_of(const syntax::Statement& statement) {
    const int line = std::visit([](const auto& node) { return node.at.line; }, statement);
    return {line, line};
}

LineSpan span_of(const syntax::Screen& screen) {
    const auto* level = std::get_if<syntax::Level>(&screen);
    if (level == nullptr) return span_of(std::get<syntax::Message>(screen).text);
    return {level->rows.front().at.line, level->rows.back().at.line};
}

/// A file's lines, each with what is to become of it.
class LineEditor {
public:
    explicit LineEditor(std::string_view text)
        : lines_(commented_lines(text)),
          edits_(lines_.size() + 1),
          headings_(find_headings(text)) {}

    /// Objects and screens are `blocks`, with blank lines between them.
    template <class Node>
    void revise(const std::vector<Node>& old, const std::vector<Node>& now,
                std::optional<Section> section, bool blocks = false) {
        const auto matches = common_subsequence(old, now);
        int last_line = old.empty() ? end_of_heading(section) : span_of(old.front()).first - 1;
        std::size_t next = 0;
        for (std::size_t position = 0; position <= old.size(); ++position) {
            // The new nodes up to the next kept one are inserted here, in place of any that are
            // removed.
            const auto kept = std::ranges::find_if(
                matches.begin() + static_cast<std::ptrdiff_t>(position), matches.end(),
                [](const auto& match) { return match.has_value(); });
            const std::size_t until = kept == matches.end() ? now.size() : **kept;
            const bool goes = position < old.size() && !matches[position];
            if (goes) remove(span_of(old[position]), blocks);
            if (goes && !blocks && next < until) {
                edit_at(span_of(old[position]).first).code = print(now[next++]);
            } else {
                if (goes && next < until) last_line = span_of(old[position]).first - 1;
                std::string run;
                for (; next < until; ++next)
                    run += (run.empty() ? "" : blocks ? "\n\n" : "\n") + print(now[next]);
                // New rules are a paragraph of their own, as a mechanic of the author's would be.
                if (!run.empty()) insert(last_line, run, blocks || section == Section::Rules);
            }
            if (position == old.size()) break;
            last_line = span_of(old[position]).last;
            if (!goes) ++next;
        }
    }

    [[nodiscard]] std::string text() const {
        std::string text;
        for (std::size_t number = 0; number < edits_.size(); ++number) {
            const Edit& edit = edits_[number];
            if (number > 0) {
                const CommentedLine& line = lines_[number - 1];
                std::string edited(line.text);
                if (edit.code)
                    edited = std::string(line.before) + *edit.code + std::string(line.after);
                if (!edit.code || !trim(edited).empty()) text += edited + '\n';
            }
            for (const auto& [added, is_block] : edit.added) {
                if (is_block && !text.ends_with("\n\n")) text += '\n';
                text += added + '\n';
            }
            if (!edit.added.empty() && edit.added.back().second && !blank_follows(number))
                text += '\n';
        }
        return text;
    }

private:
    struct Edit {
        /// Replaces the line's code. A line that is left empty is removed.
        std::optional<std::string> code;
        /// After the line, each with whether it is a block.
        std::vector<std::pair<std::string, bool>> added;
    };

    Edit& edit_at(int line) { return edits_.at(static_cast<std::size_t>(line)); }
    [[nodiscard]] const CommentedLine* line_at(int line) const {
        return line > 0 && line <= std::ssize(lines_) ? &lines_[static_cast<std::size_t>(line - 1)]
                                                      : nullptr;
    }
    [[nodiscard]] bool is_blank(int line) const {
        return line_at(line) != nullptr && trim(line_at(line)->text).empty();
    }

    /// Whether the next line that stays is blank, or the file ends.
    [[nodiscard]] bool blank_follows(std::size_t number) const {
        for (++number; number < edits_.size(); ++number) {
            if (!edits_[number].code) return is_blank(static_cast<int>(number));
            if (!lines_[number - 1].comment.empty()) return false;
        }
        return true;
    }

    /// The last line of a section's heading, counting the ruler and the blank line under it.
    [[nodiscard]] int end_of_heading(std::optional<Section> section) const {
        if (!section) return 0;
        const auto found = headings_.find(*section);
        int line = found == headings_.end() ? static_cast<int>(lines_.size()) : found->second.line;
        while (line_at(line + 1) != nullptr && line_at(line + 1)->code.starts_with('=')) ++line;
        return is_blank(line + 1) ? line + 1 : line;
    }

    void remove(LineSpan span, bool is_block) {
        for (int line = span.first; line <= span.last; ++line) edit_at(line).code = "";
        for (int line = span.last + 1; is_block && is_blank(line); ++line) edit_at(line).code = "";
    }

    void insert(int after, std::string text, bool is_block) {
        while (line_at(after + 1) != nullptr && after > 0 && line_at(after)->ends_in_comment)
            ++after;
        edit_at(after).added.emplace_back(std::move(text), is_block);
    }

    std::vector<CommentedLine> lines_;
    /// By line number. The first is for what goes before the first line.
    std::vector<Edit> edits_;
    std::map<Section, Position> headings_;
};

}  // namespace

std::string revise(std::string_view text, const syntax::Tree& original,
                   const syntax::Tree& revised) {
    if (revised == original) return std::string(text);
    LineEditor editor(text);
    editor.revise(original.prelude, revised.prelude, std::nullopt);
    editor.revise(original.objects, revised.objects, Section::Objects, true);
    editor.revise(original.legend, revised.legend, Section::Legend);
    editor.revise(original.layers, revised.layers, Section::CollisionLayers);
    editor.revise(original.rules, revised.rules, Section::Rules);
    editor.revise(original.win_conditions, revised.win_conditions, Section::WinConditions);
    editor.revise(original.screens, revised.screens, Section::Levels, true);
    std::string edited = editor.text();
    Diagnostics diagnostics;
    return parse(edited, diagnostics) == revised ? edited : print(revised);
}

}  // namespace rulewright::puzzlescript
