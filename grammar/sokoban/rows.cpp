#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "grammar/sokoban/lines.hpp"
#include "grammar/sokoban/tokens.hpp"
#include "grammar/text.hpp"

namespace rulewright::sokoban {
namespace {

struct Stray : peg::utf8::any {};
struct Spelling : peg::star<peg::sor<Token, Stray>> {};

/// Undoes run-length encoding, a token at a time.
class Expansion {
public:
    explicit Expansion(Position at) : at_(at) {}

    template <class Rule>
    void take(std::string_view token) {
        if constexpr (std::is_same_v<Rule, Count>) {
            set_count(token);
        } else if constexpr (std::is_same_v<Rule, GroupStart>) {
            groups_.push_back({cells_.size(), take_count()});
        } else if constexpr (std::is_same_v<Rule, GroupEnd>) {
            close_group();
        } else if constexpr (std::is_same_v<Rule, Stray>) {
            fail(token == "\t" ? "a tab in a board could be any width; use spaces"
                               : fmt::format("\"{}\" is not one of a board's characters, which are "
                                             "# @ + $ * . and space, - or _ for floor",
                                             printable(token)));
        } else {
            append(std::string(1, std::is_same_v<Rule, FloorCell> ? glyph::floor : usual(token[0])),
                   take_count());
        }
        at_.column += std::is_same_v<Rule, Count> ? static_cast<int>(token.size()) : 1;
    }

    [[nodiscard]] std::string finish() const {
        if (count_ != 0) fail("this count has nothing to repeat");
        if (!groups_.empty()) fail("a \"(\" in this row is never closed");
        return cells_;
    }

private:
    static constexpr std::size_t most_cells = max_board_side * (max_board_side + 1);

    struct Group {
        std::size_t start;
        std::size_t count;
    };

    static char usual(char letter) {
        switch (letter) {
            case 'p': return glyph::player;
            case 'P': return glyph::player_on_goal;
            case 'b': return glyph::box;
            case 'B': return glyph::box_on_goal;
            default: return letter;
        }
    }

    [[noreturn]] void fail(const std::string& message) const {
        throw InputError(Diagnostics{{.at = at_, .message = message}});
    }

    void set_count(std::string_view digits) {
        for (const char digit : digits) {
            count_ = std::min(count_ * 10 + static_cast<std::size_t>(digit - '0'), most_cells + 1);
        }
        if (count_ == 0) fail("a count must be 1 or more");
    }

    std::size_t take_count() { return std::max<std::size_t>(std::exchange(count_, 0), 1); }

    void append(const std::string& cells, std::size_t times) {
        if (cells_.size() + cells.size() * times > most_cells) {
            fail(fmt::format("a board may have at most {0} by {0} cells", max_board_side));
        }
        for (std::size_t i = 0; i < times; ++i) cells_ += cells;
    }

    void close_group() {
        if (groups_.empty()) fail("this \")\" closes nothing");
        if (count_ != 0) fail("this count has nothing to repeat");
        const Group group = groups_.back();
        groups_.pop_back();
        if (group.start == cells_.size()) fail("these brackets hold nothing");
        if (group.count > 1) append(cells_.substr(group.start), group.count - 1);
    }

    Position at_;
    std::string cells_;
    std::vector<Group> groups_;
    std::size_t count_ = 0;
};

template <class Rule>
struct TakeToken {
    template <class Input>
    static void apply(const Input& input, Expansion& expansion) {
        expansion.take<Rule>(input.string_view());
    }
};

template <class Rule, class... Listed>
constexpr bool is_among = (std::is_same_v<Rule, Listed> || ...);

template <class Rule>
struct OnToken : std::conditional_t<is_among<Rule, FloorCell, PieceCell, LetterCell, WallCell,
                                             Count, GroupStart, GroupEnd, RowBreak, Stray>,
                                    TakeToken<Rule>, peg::nothing<Rule>> {};

}  // namespace

std::vector<Row> expand_rows(std::string_view text, Position at) {
    text = text.substr(0, text.find_last_not_of(" \t") + 1);
    Expansion expansion(at);
    peg::parse<Spelling, OnToken>(peg::memory_input(text.data(), text.size(), ""), expansion);
    std::string cells = expansion.finish();
    std::ranges::replace(cells, '|', '\n');
    std::vector<Row> rows;
    for (const std::string_view row : split_lines(cells))
        rows.push_back({std::string(row), at.line});
    if (rows.empty()) rows.push_back({"", at.line});
    return rows;
}

}  // namespace rulewright::sokoban
