#include "grammar/merge.hpp"

#include "grammar/common_subsequence.hpp"

namespace rulewright {
namespace {

/// Hands out a text's lines from the top, each with its newline.
class LineCursor {
public:
    explicit LineCursor(std::string_view text) {
        while (!text.empty()) {
            lines_.push_back(text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1));
            text.remove_prefix(lines_.back().size());
        }
    }

    [[nodiscard]] const std::vector<std::string_view>& lines() const { return lines_; }

    /// The lines up to this one, which is passed over.
    std::string take_until(std::size_t line) {
        std::string taken;
        for (; next_ < std::min(line, lines_.size()); ++next_) taken += lines_[next_];
        ++next_;
        return taken;
    }

private:
    std::vector<std::string_view> lines_;
    std::size_t next_ = 0;
};

}  // namespace

std::optional<std::string> merge_texts(std::string_view base, std::string_view mine,
                                       std::string_view theirs) {
    if (theirs == base || theirs == mine) return std::string(mine);
    if (mine == base) return std::string(theirs);
    LineCursor old(base);
    LineCursor left(mine);
    LineCursor right(theirs);
    const Matches in_left = common_subsequence(old.lines(), left.lines());
    const Matches in_right = common_subsequence(old.lines(), right.lines());
    std::string merged;
    // Between two lines that both sides have kept, only one side may have made a change.
    for (std::size_t line = 0; line <= old.lines().size(); ++line) {
        const bool at_end = line == old.lines().size();
        if (!at_end && (!in_left[line] || !in_right[line])) continue;
        const std::string was = old.take_until(line);
        const std::string one = left.take_until(at_end ? SIZE_MAX : *in_left[line]);
        const std::string other = right.take_until(at_end ? SIZE_MAX : *in_right[line]);
        if (one != was && other != was && one != other) return std::nullopt;
        merged += one == was ? other : one;
        if (!at_end) merged += old.lines()[line];
    }
    return merged;
}

}  // namespace rulewright
