#include "interpreter/move.hpp"

#include "tests/support/catch.hpp"

namespace rulewright {

TEST_CASE("moves may be run-length encoded") {
    const auto [text, moves] = GENERATE(table<std::string, std::string>({
        {"3R", "RRR"},
        {"u2(ul)D", "UULULD"},
        {"2(2(dr)R)", "DRDRRDRDRR"},
        {"11l, 2\nu (r)", "LLLLLLLLLLLUUR"},
        {"2[12][0]", "[12][12][0]"},
    }));
    CHECK(format_moves(parse_moves(text)) == moves);
}

TEST_CASE("faulty moves are refused with their cause") {
    const auto [text, cause] = GENERATE(table<std::string, std::string>({
        {"R3", "nothing to repeat"},
        {"(R3)L", "nothing to repeat"},
        {"1 2R", "nothing to repeat"},
        {"0R", "1 or more"},
        {"2(ul", "never closed"},
        {"ul)", "closes nothing"},
        {"99999999999999999999999R", "at most"},
        {"9999(9999(R))", "at most"},
        {"2R[x]", "move 3 is \"[\""},
    }));
    CHECK_THROWS_WITH(parse_moves(text), Catch::Contains(cause));
}

}  // namespace rulewright
