#include "verify/temporal/logic.hpp"

#include "interpreter/grid.hpp"

namespace rulewright::temporal {
namespace {

bool is_constant(Polar claim) {
    return claim.yes == Logic::truth.yes || claim.yes == Logic::truth.no;
}

}  // namespace

Logic::Logic() {
    add({Claim::Kind::True});
    add({Claim::Kind::False});
}

ClaimId Logic::add(const Claim& claim) {
    const auto [found, added] = ids_.emplace(claim, make_id<ClaimId>(claims_.size()));
    if (added) claims_.push_back(claim);
    return found->second;
}

Polar Logic::atom(std::uint32_t number) {
    return {add({.kind = Claim::Kind::Literal, .atom = number, .value = true}),
            add({.kind = Claim::Kind::Literal, .atom = number, .value = false})};
}

Polar Logic::both(Polar left, Polar right) {
    if (left.yes == truth.yes || right.no == truth.yes || left.yes == right.yes) return right;
    if (right.yes == truth.yes || left.no == truth.yes) return left;
    return {add({Claim::Kind::And, left.yes, right.yes}),
            add({Claim::Kind::Or, left.no, right.no})};
}

Polar Logic::next(Polar operand) {
    if (is_constant(operand)) return operand;
    futures_.push_back(operand);
    return {add({Claim::Kind::Next, operand.yes, operand.yes}),
            add({Claim::Kind::Next, operand.no, operand.no})};
}

Polar Logic::until(Polar left, Polar right) {
    if (is_constant(right) || left.no == truth.yes) return right;
    return futures_.emplace_back(Polar{add({Claim::Kind::Until, left.yes, right.yes}),
                                       add({Claim::Kind::Release, left.no, right.no})});
}

bool Logic::needs_loops(ClaimId claim) const {
    std::vector<bool> needs(claims_.size());
    for (std::size_t i = 0; i < claims_.size(); ++i) {
        const Claim& part = claims_[i];
        needs[i] = part.kind == Claim::Kind::Release || needs[index(part.left)] ||
                   needs[index(part.right)];
    }
    return needs[index(claim)];
}

std::vector<bool> Logic::evaluate(std::span<const Letter> letters,
                                  std::optional<std::size_t> loop_from) const {
    using enum Claim::Kind;
    // By subformula, then by moment, with one more moment for what follows the last.
    std::vector<std::vector<bool>> holds(claims_.size(), std::vector<bool>(letters.size() + 1));
    std::vector<bool> at_first;
    for (std::size_t i = 0; i < claims_.size(); ++i) {
        const Claim& claim = claims_[i];
        const std::vector<bool>& left = holds[index(claim.left)];
        const std::vector<bool>& right = holds[index(claim.right)];
        std::vector<bool>& self = holds[i];
        const auto value_at = [&](std::size_t now) -> bool {
            switch (claim.kind) {
                case True: return true;
                case False: return false;
                case Literal: return claim.among(letters[now].possible);
                case And: return left[now] && right[now];
                case Or: return left[now] || right[now];
                case Next: return right[now + 1];
                case Until: return right[now] || (left[now] && self[now + 1]);
                case Release: break;
            }
            return right[now] && (left[now] || self[now + 1]);
        };
        // Evaluate backwards, twice. The first pass settles the loop's first moment, and the second
        // all the others.
        self.back() = loop_from && claim.kind == Release;
        for (int round = 0; round < 2; ++round) {
            for (std::size_t now = letters.size(); now-- > 0;) self[now] = value_at(now);
            if (loop_from) self.back() = self[*loop_from];
        }
        at_first.push_back(self.front());
    }
    return at_first;
}

}  // namespace rulewright::temporal
