#pragma once

#include <fmt/format.h>

#include <map>
#include <span>
#include <string>

#include "interpreter/puzzlescript/program.hpp"

/// Pieces of Promela. The board is a byte a cell for every eight objects: `board0`, `board1`...
namespace rulewright::promela {

inline constexpr std::size_t objects_a_byte = 8;

/// Indented text. Each block takes a function that writes its inside.
class Code {
public:
    [[nodiscard]] const std::string& text() const { return text_; }

    template <class... Values>
    void line(fmt::format_string<Values...> format, Values&&... values) {
        text_.append(2 * depth_, ' ');
        text_ += fmt::format(format, std::forward<Values>(values)...) + '\n';
    }

    template <class Inside>
    void block(const std::string& open, std::string_view close, Inside inside) {
        line("{}", open);
        ++depth_;
        inside();
        --depth_;
        line("{}", close);
    }

    template <class Inside>
    void when(const std::string& condition, Inside inside) {
        block("if :: " + condition + " ->", ":: else fi;", inside);
    }

    /// The `skip` gives `break` a statement to jump to, since Spin forbids jumps into or out of a
    /// `d_step`.
    template <class Inside>
    void repeat_while(const std::string& condition, Inside inside) {
        block("do :: " + condition + " ->", ":: else -> break od; skip;", inside);
    }

    template <class Inside>
    void for_range(std::string_view name, const std::string& first, const std::string& last,
                   Inside inside) {
        block(fmt::format("for ({} : {} .. {}) {{", name, first, last), "}; skip;", inside);
    }

private:
    std::string text_;
    std::size_t depth_ = 0;
};

/// By the number of a board's array: the objects' bits in it.
[[nodiscard]] std::map<std::size_t, unsigned> masks_of(std::span<const ObjectId> objects);

/// Conditions on the cell that the expression `cell` gives.
[[nodiscard]] std::string has_any(std::span<const ObjectId> objects, std::string_view cell);
[[nodiscard]] std::string has_all(std::span<const ObjectId> objects, std::string_view cell);
[[nodiscard]] std::string has_thing(const Thing& thing, std::string_view cell);

/// Joins the conditions with `&&`. With none, it gives `true`.
[[nodiscard]] std::string all_hold(const std::vector<std::string>& conditions);

/// A comment in which a game's text can neither end it nor upset the preprocessor.
[[nodiscard]] std::string comment(std::string_view text);

}  // namespace rulewright::promela
