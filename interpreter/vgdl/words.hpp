#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/vgdl/syntax.hpp"

/// Reading a description's words, in any letter case, and saying what is wrong with them.
namespace rulewright::vgdl {

[[nodiscard]] bool same_name(std::string_view a, std::string_view b);

void add_error(Diagnostics& found, Position at, const std::string& message);
void add_warning(Diagnostics& found, Position at, const std::string& message);

/// Refuses a word that is not among `known`: as a feature that we lack if GVGAI or py-vgdl has it,
/// and otherwise with the nearest name.
void refuse_word(Diagnostics& found, const Word& word, std::string_view kind,
                 const std::vector<std::string>& known);

/// The row of a table that has the word for its `name`, or null after refusing the word.
template <class Table>
[[nodiscard]] const Table::value_type* look_up(const Table& table, const Word& word,
                                               std::string_view kind, Diagnostics& found) {
    for (const auto& row : table) {
        if (same_name(row.name, word.text)) return &row;
    }
    std::vector<std::string> known;
    known.reserve(table.size());
    for (const auto& row : table) known.emplace_back(row.name);
    refuse_word(found, word, kind, known);
    return nullptr;
}

/// A call's parameters. Of two with one name, the later counts. A bad value is reported, and the
/// fallback stands in for it.
class Parameters {
public:
    Parameters(const Call& call, Diagnostics& found);

    [[nodiscard]] const Word* find(std::string_view name);
    /// Null, with an error, if it is missing.
    [[nodiscard]] const Word* require(std::string_view name);
    [[nodiscard]] int integer(std::string_view name, int fallback, int low = -most,
                              int high = most);
    [[nodiscard]] bool boolean(std::string_view name, bool fallback = false);
    /// Whether a probability is 1, as it is by default, rather than 0. Others are refused.
    [[nodiscard]] bool certain(std::string_view name);

    /// For those that have no bearing on play.
    void ignore(std::initializer_list<std::string_view> names);
    /// Reports the parameters that nothing has asked for.
    void finish();

    static constexpr int most = 1'000'000'000;

private:
    [[nodiscard]] std::optional<double> number(std::string_view name);

    const Call& call_;
    Diagnostics& found_;
    std::vector<bool> asked_;
};

}  // namespace rulewright::vgdl
