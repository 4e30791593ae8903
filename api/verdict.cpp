#include "api/verdict.hpp"

#include <algorithm>
#include <array>

namespace rulewright::api {

Verdict worse(Verdict a, Verdict b) {
    constexpr std::array order{Verdict::Done, Verdict::Undecided, Verdict::ProvedNo,
                               Verdict::BadInput, Verdict::Interrupted};
    return *std::max(std::ranges::find(order, a), std::ranges::find(order, b));
}

std::string_view verdict_name(Verdict verdict) {
    switch (verdict) {
        case Verdict::Done: return "done";
        case Verdict::ProvedNo: return "proved-no";
        case Verdict::BadInput: return "bad-input";
        case Verdict::Undecided: return "undecided";
        case Verdict::Interrupted: break;
    }
    return "interrupted";
}

}  // namespace rulewright::api
