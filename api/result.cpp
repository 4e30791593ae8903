#include "api/result.hpp"

namespace rulewright::api {

Verdict verdict_of(Status status) {
    if (status == Status::Solved) return Verdict::Done;
    return status == Status::Unsolvable ? Verdict::ProvedNo : Verdict::Undecided;
}

Verdict verdict_of(Limit limit) {
    return limit == Limit::Interrupt ? Verdict::Interrupted : Verdict::Undecided;
}

}  // namespace rulewright::api
