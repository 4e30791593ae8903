#include "interpreter/move.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <utility>

#include "grammar/source.hpp"
#include "grammar/text.hpp"

namespace rulewright {

namespace {

/// Reads moves from left to right, undoing run-length encoding as it goes.
class MoveReader {
public:
    explicit MoveReader(std::string_view text) : rest_(text) {}

    Moves read() {
        while (!rest_.empty()) {
            const auto letter = static_cast<unsigned char>(rest_.front());
            if (std::isdigit(letter) != 0) {
                read_count();
            } else if (letter == '[') {
                add(read_numbered_move());
            } else {
                take(letter);
                rest_.remove_prefix(1);
            }
        }
        require_no_count();
        if (!groups_.empty()) throw InputError("a \"(\" in the moves is never closed");
        return std::move(moves_);
    }

private:
    /// As many as the largest file can spell out, so that a few digits cannot fill memory.
    static constexpr std::size_t most_moves = max_file_bytes;

    struct Group {
        std::size_t start;
        std::size_t count;
    };

    void take(unsigned char letter) {
        if (letter == '(') {
            groups_.push_back({moves_.size(), take_count()});
        } else if (letter == ')') {
            close_group();
        } else if (letter == ',') {
            require_no_count();
        } else if (letter < first_numbered_move && std::isalpha(letter) != 0) {
            add(static_cast<Move>(std::toupper(letter)));
        } else if (std::isspace(letter) == 0) {
            refuse_character();
        }
    }

    /// Empty if the number is too large to hold.
    std::optional<std::size_t> read_number() {
        std::size_t number = 0;
        const auto [after, error] =
            std::from_chars(rest_.data(), rest_.data() + rest_.size(), number);
        rest_.remove_prefix(static_cast<std::size_t>(after - rest_.data()));
        return error == std::errc{} ? std::optional(number) : std::nullopt;
    }

    void read_count() {
        require_no_count();
        count_ = std::min(read_number().value_or(SIZE_MAX), most_moves + 1);
        if (count_ == 0) throw InputError("a count in the moves must be 1 or more");
    }

    Move read_numbered_move() {
        const std::string_view start = std::exchange(rest_, rest_.substr(1));
        const std::size_t number = read_number().value_or(max_numbered_moves);
        if (number >= max_numbered_moves || !rest_.starts_with(']')) {
            rest_ = start;
            refuse_character();
        }
        rest_.remove_prefix(1);
        return numbered_move(number);
    }

    void add(Move move) {
        moves_.push_back(move);
        repeat({moves_.size() - 1, take_count()});
    }

    void close_group() {
        require_no_count();
        if (groups_.empty()) throw InputError("a \")\" in the moves closes nothing");
        repeat(groups_.back());
        groups_.pop_back();
    }

    /// Repeats the moves from the group's start to the end.
    void repeat(Group group) {
        const std::size_t length = moves_.size() - group.start;
        const std::size_t total = group.start + length * group.count;
        if (total > most_moves) {
            throw InputError(fmt::format("there may be at most {} moves", most_moves));
        }
        while (moves_.size() < total) moves_.push_back(moves_[moves_.size() - length]);
    }

    std::size_t take_count() { return std::max<std::size_t>(std::exchange(count_, 0), 1); }

    void require_no_count() const {
        if (count_ == 0) return;
        throw InputError(fmt::format(
            "move {} is a count with nothing to repeat: write 3R for RRR, or [3] for move number 3",
            moves_.size() + 1));
    }

    [[noreturn]] void refuse_character() const {
        throw InputError(
            fmt::format("move {} is \"{}\", which is no move: use U D L R, A (action), W (wait), "
                        "Z (undo) or S (start over)",
                        moves_.size() + 1, to_utf8(to_code_points(rest_.substr(0, 4)).front())));
    }

    std::string_view rest_;
    Moves moves_;
    std::vector<Group> groups_;
    /// The count that waits for its move or group, or 0.
    std::size_t count_ = 0;
};

}  // namespace

Moves parse_moves(std::string_view text) {
    return MoveReader(text).read();
}

std::string format_move(Move move) {
    if (index(move) < first_numbered_move) return {static_cast<char>(move)};
    return fmt::format("[{}]", index(move) - first_numbered_move);
}

std::string format_moves(std::span<const Move> moves) {
    std::string text;
    for (const Move move : moves) text += format_move(move);
    return text;
}

}  // namespace rulewright
