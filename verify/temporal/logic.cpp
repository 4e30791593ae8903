#include "verify/temporal/logic.hpp"

#include "interpreter/grid.hpp"

namespace rulewright::temporal {
namespace {

bool is_constant(FormulaPair subformula) {
    return subformula.positive == Logic::truth.positive ||
           subformula.positive == Logic::truth.negative;
}

}  // namespace

Logic::Logic() {
    add({Subformula::Kind::True});
    add({Subformula::Kind::False});
}

SubformulaId Logic::add(const Subformula& subformula) {
    const auto [found, added] =
        ids_.emplace(subformula, make_id<SubformulaId>(subformulas_.size()));
    if (added) subformulas_.push_back(subformula);
    return found->second;
}

FormulaPair Logic::atom(std::uint32_t number) {
    return {add({.kind = Subformula::Kind::Literal, .atom = number, .value = true}),
            add({.kind = Subformula::Kind::Literal, .atom = number, .value = false})};
}

FormulaPair Logic::both(FormulaPair left, FormulaPair right) {
    if (left.positive == truth.positive || right.negative == truth.positive ||
        left.positive == right.positive)
        return right;
    if (right.positive == truth.positive || left.negative == truth.positive) return left;
    return {add({Subformula::Kind::And, left.positive, right.positive}),
            add({Subformula::Kind::Or, left.negative, right.negative})};
}

FormulaPair Logic::next(FormulaPair operand) {
    if (is_constant(operand)) return operand;
    futures_.push_back(operand);
    return {add({Subformula::Kind::Next, operand.positive, operand.positive}),
            add({Subformula::Kind::Next, operand.negative, operand.negative})};
}

FormulaPair Logic::until(FormulaPair left, FormulaPair right) {
    if (is_constant(right) || left.negative == truth.positive) return right;
    return futures_.emplace_back(
        FormulaPair{add({Subformula::Kind::Until, left.positive, right.positive}),
                    add({Subformula::Kind::Release, left.negative, right.negative})});
}

bool Logic::needs_loops(SubformulaId subformula) const {
    std::vector<bool> needs(subformulas_.size());
    for (std::size_t i = 0; i < subformulas_.size(); ++i) {
        const Subformula& part = subformulas_[i];
        needs[i] = part.kind == Subformula::Kind::Release || needs[index(part.left)] ||
                   needs[index(part.right)];
    }
    return needs[index(subformula)];
}

std::vector<bool> Logic::evaluate(std::span<const Letter> letters,
                                  std::optional<std::size_t> loop_from) const {
    using enum Subformula::Kind;
    // By subformula, then by moment, with one more moment for what follows the last.
    std::vector<std::vector<bool>> holds(subformulas_.size(),
                                         std::vector<bool>(letters.size() + 1));
    std::vector<bool> at_first;
    for (std::size_t i = 0; i < subformulas_.size(); ++i) {
        const Subformula& subformula = subformulas_[i];
        const std::vector<bool>& left = holds[index(subformula.left)];
        const std::vector<bool>& right = holds[index(subformula.right)];
        std::vector<bool>& self = holds[i];
        const auto value_at = [&](std::size_t now) -> bool {
            switch (subformula.kind) {
                case True: return true;
                case False: return false;
                case Literal: return subformula.among(letters[now].possible);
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
        self.back() = loop_from && subformula.kind == Release;
        for (int round = 0; round < 2; ++round) {
            for (std::size_t now = letters.size(); now-- > 0;) self[now] = value_at(now);
            if (loop_from) self.back() = self[*loop_from];
        }
        at_first.push_back(self.front());
    }
    return at_first;
}

}  // namespace rulewright::temporal
