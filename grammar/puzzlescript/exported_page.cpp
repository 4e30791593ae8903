#include "grammar/puzzlescript/exported_page.hpp"

#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/unescape.hpp>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

namespace page {

using namespace tao::pegtl;  // NOLINT(google-build-using-namespace)

// The editor writes `sourceCode="..."` into a script, with the game as a JSON string.
struct Assignment : seq<TAO_PEGTL_STRING("sourceCode"), pad<one<'='>, space>, one<'"'>> {};
struct CodeUnits : list<seq<one<'u'>, rep<4, xdigit>>, one<'\\'>> {};
struct Escaped : one<'"', '\'', '\\', '/', 'b', 'f', 'n', 'r', 't'> {};
struct Plain : plus<not_one<'"', '\\', '\n'>> {};
struct Page
    : seq<until<Assignment>, until<one<'"'>, sor<Plain, seq<one<'\\'>, sor<Escaped, CodeUnits>>>>> {
};

template <class Rule>
struct Unescape : nothing<Rule> {};
template <>
struct Unescape<Plain> : unescape::append_all {};
template <>
struct Unescape<CodeUnits> : unescape::unescape_j {};
template <>
struct Unescape<Escaped>
    : unescape::unescape_c<Escaped, '"', '\'', '\\', '/', '\b', '\f', '\n', '\r', '\t'> {};

}  // namespace page

}  // namespace

std::optional<std::string> game_in_page(std::string_view text) {
    if (!trim(text).starts_with('<')) return std::nullopt;
    tao::pegtl::memory_input input(text.data(), text.size(), "");
    std::string game;
    try {
        if (tao::pegtl::parse<page::Page, page::Unescape>(input, game) && !game.empty())
            return game;
    } catch (const tao::pegtl::parse_error&) {
        return std::nullopt;  // half of a surrogate pair
    }
    return std::nullopt;
}

bool is_web_page(std::string_view text) {
    constexpr std::size_t head_bytes = 4096;
    const std::string head = lower_case(trim(text).substr(0, head_bytes));
    return head.starts_with('<') &&
           (head.starts_with("<!doctype html") || head.find("<html") != std::string::npos);
}

bool is_engine_page(std::string_view text) {
    return is_web_page(text) && (text.find("gameCanvas") != std::string_view::npos ||
                                 text.find("setGameState") != std::string_view::npos);
}

}  // namespace rulewright::puzzlescript
