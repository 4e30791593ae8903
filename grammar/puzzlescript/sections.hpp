#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grammar/puzzlescript/scanner.hpp"

/// A reader for each section. Each takes the scanner's current line. After a mistake it keeps
/// what official PuzzleScript keeps, which is what `--lenient` plays.
namespace rulewright::puzzlescript {

[[nodiscard]] std::optional<syntax::Setting> read_setting(Scanner& scanner, Reporter& reporter);
[[nodiscard]] std::optional<syntax::LegendEntry> read_legend_entry(Scanner& scanner,
                                                                   Reporter& reporter);
[[nodiscard]] std::optional<syntax::Sound> read_sound(Scanner& scanner, Reporter& reporter);
[[nodiscard]] std::optional<syntax::Layer> read_layer(Scanner& scanner, Reporter& reporter);
[[nodiscard]] std::optional<syntax::WinCondition> read_win_condition(Scanner& scanner,
                                                                     Reporter& reporter);

/// In lower case. A declared name hides a command that is spelt the same.
using DeclaredNames = std::set<std::string, std::less<>>;

/// Without `declared`, any word in a cell is taken for a name.
[[nodiscard]] std::optional<syntax::Statement> read_statement(Scanner& scanner, Reporter& reporter,
                                                              const DeclaredNames* declared);

/// Takes blank lines too.
class ObjectReader {
public:
    explicit ObjectReader(std::vector<syntax::Object>& objects) : objects_(objects) {}

    void read(Scanner& scanner, Reporter& reporter);

private:
    enum class Expect { Names, Colours, Sprite };

    void read_names(Tokens tokens, Reporter& reporter);
    void read_sprite_row(Tokens tokens, Reporter& reporter);
    void add_aliases(Tokens tokens, Reporter& reporter);

    std::vector<syntax::Object>& objects_;
    Expect expect_ = Expect::Names;
};

/// Takes blank lines too.
class ScreenReader {
public:
    explicit ScreenReader(std::vector<syntax::Screen>& screens) : screens_(screens) {}

    void read(Scanner& scanner, Reporter& reporter);

private:
    std::vector<syntax::Screen>& screens_;
    bool in_level_ = false;
};

}  // namespace rulewright::puzzlescript
