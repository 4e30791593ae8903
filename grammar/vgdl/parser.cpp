#include "grammar/vgdl/parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <tao/pegtl.hpp>

#include "grammar/text.hpp"

namespace rulewright::vgdl {
namespace {

namespace peg = tao::pegtl;

// Each section has its own form of line. Comments are gone by now.
struct Blanks : peg::star<peg::blank> {};
struct Letters : peg::plus<peg::not_one<' ', '\t', '>', '='>> {};
struct Name : peg::seq<Letters, peg::not_at<Blanks, peg::one<'='>>> {};
struct Subject : Name {};
struct Glyph : peg::utf8::any {};
struct Callee : Name {};
struct Key : Letters {};
struct Value : Letters {};
struct Arrow : peg::one<'>'> {};
struct End : peg::eof {};
struct Setting : peg::seq<Key, peg::one<'='>, Value> {};
struct Settings : peg::star<Setting, Blanks> {};
struct Subjects : peg::star<Subject, Blanks> {};

struct CallLine : peg::seq<Blanks, Callee, Blanks, Settings, End> {};
struct SpriteLine
    : peg::seq<Blanks, Subject, Blanks, Arrow, Blanks, peg::opt<Callee, Blanks>, Settings, End> {};
struct InteractionLine : peg::seq<Blanks, peg::rep<2, Subject, Blanks>, Subjects, Arrow, CallLine> {
};
struct MappingLine : peg::seq<Blanks, Glyph, Blanks, Arrow, Blanks, Subjects, End> {};

/// What the grammar finds in one line.
struct Parts {
    std::string_view line;
    /// The position of the end of the last part that was understood.
    Position reached;
    std::size_t bytes_reached = 0;
    std::vector<Word> subjects;
    Call call;

    Word take(std::string_view text) {
        const auto offset = static_cast<std::size_t>(text.data() - line.data());
        reach(offset);
        Word word{std::string(text), reached};
        reach(offset + text.size());
        return word;
    }

    void reach(std::size_t offset) {
        for (; bytes_reached < offset; ++bytes_reached) {
            const bool continues_character = (line[bytes_reached] & 0xC0) == 0x80;
            if (!continues_character) ++reached.column;
        }
    }
};

template <class Rule>
struct Collect : peg::nothing<Rule> {};

template <>
struct Collect<Subject> {
    static void apply(const auto& in, Parts& parts) {
        parts.subjects.push_back(parts.take(in.string_view()));
    }
};

template <>
struct Collect<Glyph> : Collect<Subject> {};

template <>
struct Collect<Callee> {
    static void apply(const auto& in, Parts& parts) {
        parts.call.name = parts.take(in.string_view());
    }
};

template <>
struct Collect<Key> {
    static void apply(const auto& in, Parts& parts) {
        parts.call.parameters.push_back({parts.take(in.string_view()), {}});
    }
};

template <>
struct Collect<Value> {
    static void apply(const auto& in, Parts& parts) {
        parts.call.parameters.back().value = parts.take(in.string_view());
    }
};

enum class Section { Sprites, Interactions, Mappings, Terminations };

const std::array<std::string, 4> section_names{"SpriteSet", "InteractionSet", "LevelMapping",
                                               "TerminationSet"};

std::optional<Section> section_named(std::string_view text) {
    const auto found = std::ranges::find(section_names, lower_case(text), lower_case);
    if (found == section_names.end()) return std::nullopt;
    return static_cast<Section>(found - section_names.begin());
}

std::string_view without_comment(std::string_view line) {
    return line.substr(0, line.find('#'));
}

/// Puts lines together by their indentation, in which a tab is one column.
class Outline {
public:
    void read(std::string_view line, int number) {
        if (trim(line).empty()) return;
        line_ = line;
        at_ = {number, static_cast<int>(line.find_first_not_of(" \t")) + 1};
        if (game_column_ == 0) return read_game();
        if (const auto section = section_named(trim(line))) return open(*section);
        if (at_.column <= section_column_ || !section_) return read_stray();
        if (section_ == Section::Sprites) return read_sprite();
        if (entry_column_ != 0 && at_.column > entry_column_) {
            return fail(at_,
                        "this line is indented under the one above, which only sprites may be");
        }
        entry_column_ = at_.column;
        read_entry();
    }

    [[nodiscard]] bool gave_up() const { return errors_.size() >= most_errors; }

    Description finish(const Source& source) {
        if (game_column_ == 0) fail({}, "there is no line \"BasicGame\"");
        if (errors_.empty()) return std::move(description_);
        source.annotate(errors_);
        throw InputError(std::move(errors_));
    }

private:
    static constexpr std::size_t most_errors = 50;

    void fail(Position at, const std::string& message) {
        errors_.push_back({.at = at, .message = message});
    }

    template <class Line>
    std::optional<Parts> match(std::string_view example) {
        Parts parts{.line = line_, .reached = {at_.line, 1}};
        peg::memory_input<peg::tracking_mode::lazy> input(line_.data(), line_.size(), "");
        if (peg::parse<Line, Collect>(input, parts)) return parts;
        fail(std::max(parts.reached, at_), fmt::format("expected a line like \"{}\"", example));
        return std::nullopt;
    }

    void read_game() {
        game_column_ = at_.column;
        if (const auto section = section_named(trim(line_))) {
            fail(at_, "a game starts with the line \"BasicGame\"");
            game_column_ = -1;
            return open(*section);
        }
        if (auto parts = match<CallLine>("BasicGame")) description_.game = std::move(parts->call);
    }

    void open(Section section) {
        if (at_.column <= game_column_) fail(at_, "a section must be indented under BasicGame");
        section_ = section;
        section_column_ = at_.column;
        entry_column_ = 0;
        ancestors_.clear();
        lost_ = false;
    }

    /// What follows an unknown heading cannot be read, and one error is enough for it.
    void read_stray() {
        if (lost_) return;
        const std::string_view text = trim(line_);
        lost_ = !section_ || text.find_first_of(" \t>") == std::string_view::npos;
        if (lost_) {
            section_.reset();
            fail(at_, fmt::format("there is no section \"{}\"{}", text,
                                  did_you_mean(text, section_names)));
        } else {
            fail(at_, "this line must be indented under its section (a tab counts as one space)");
        }
    }

    void read_sprite() {
        auto parts = match<SpriteLine>("box > Passive color=RED");
        if (!parts) return;
        std::vector<Declaration>& sprites = description_.sprites;
        while (!ancestors_.empty() && sprites[ancestors_.back()].name.at.column >= at_.column) {
            ancestors_.pop_back();
        }
        sprites.push_back({parts->subjects.front(), std::move(parts->call),
                           ancestors_.empty() ? std::nullopt : std::optional(ancestors_.back())});
        ancestors_.push_back(sprites.size() - 1);
    }

    void read_entry() {
        const auto rest = [](const Parts& parts) {
            return std::vector(parts.subjects.begin() + 1, parts.subjects.end());
        };
        if (section_ == Section::Interactions) {
            if (const auto parts = match<InteractionLine>("box hole > killBoth scoreChange=1")) {
                description_.interactions.push_back(
                    {parts->subjects.front(), rest(*parts), parts->call, std::string(trim(line_))});
            }
        } else if (section_ == Section::Mappings) {
            if (const auto parts = match<MappingLine>("B > box floor")) {
                description_.mappings.push_back({parts->subjects.front(), rest(*parts)});
            }
        } else if (const auto parts = match<CallLine>("SpriteCounter stype=box win=True")) {
            description_.terminations.push_back(parts->call);
        }
    }

    Description description_;
    Diagnostics errors_;
    std::string_view line_;
    Position at_;
    int game_column_ = 0;
    int section_column_ = 0;
    int entry_column_ = 0;
    std::optional<Section> section_;
    bool lost_ = false;
    std::vector<std::size_t> ancestors_;
};

}  // namespace

bool has_vgdl_heading(const Source& source) {
    return std::ranges::any_of(split_lines(source.text), [](std::string_view line) {
        const std::string_view text = trim(without_comment(line));
        const std::string_view first = text.substr(0, text.find_first_of(" \t"));
        constexpr std::size_t length = std::string_view("BasicGame").size();
        if (first.size() != length) return false;
        return lower_case(first) == "basicgame" || section_named(text) == Section::Sprites;
    });
}

Description parse(const Source& source) {
    Outline outline;
    int number = 0;
    for (const std::string_view line : split_lines(source.text)) {
        if (outline.gave_up()) break;
        outline.read(without_comment(line), ++number);
    }
    return outline.finish(source);
}

}  // namespace rulewright::vgdl
