#include "verify/temporal/property.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "grammar/formula/parser.hpp"
#include "grammar/text.hpp"

namespace rulewright::temporal {
namespace {

using formula::Kind;
using formula::Node;

/// The position of an equal item, which is added if there is none.
template <class Item>
std::size_t intern(std::vector<Item>& items, const Item& item) {
    const auto position = static_cast<std::size_t>(std::ranges::find(items, item) - items.begin());
    if (position == items.size()) items.push_back(item);
    return position;
}

Inequality negated(Inequality sum) {
    sum.constant = -sum.constant;
    sum.factor = -sum.factor;
    for (auto& [cell_count, weight] : sum.cell_counts) weight = -weight;
    return sum;
}

class Binder {
public:
    Binder(const Source& source, const GameInfo& game, const WorldInfo& world)
        : source_(source), game_(game), world_(world) {}

    Property bind(const std::vector<Node>& nodes) && {
        std::vector<FormulaPair> bound(nodes.size());
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            bound[i] = translate(nodes[i], bound[nodes[i].left], bound[nodes[i].right]);
            if (property_.logic.futures().size() > max_bits) {
                source_.fail(
                    nodes[i].at,
                    fmt::format("a formula can have {} temporal operators at most", max_bits));
            }
        }
        property_.root = bound.back();
        return std::move(property_);
    }

private:
    FormulaPair translate(const Node& node, FormulaPair left, FormulaPair right) {
        Logic& logic = property_.logic;
        switch (node.kind) {
            case Kind::True: return Logic::truth;
            case Kind::False: return !Logic::truth;
            case Kind::Win: return atom(Outcome::Won, node.at);
            case Kind::Lose: return atom(Outcome::Lost, node.at);
            case Kind::Fired: return firing(node);
            case Kind::Compare: return comparison(node);
            case Kind::Not: return !right;
            case Kind::Next: return logic.next(right);
            case Kind::Eventually: return logic.until(Logic::truth, right);
            case Kind::Always: return !logic.until(Logic::truth, !right);
            case Kind::And: return logic.both(left, right);
            case Kind::Or: return logic.either(left, right);
            case Kind::Implies: return logic.either(!left, right);
            case Kind::Equivalent: {
                const FormulaPair neither = logic.both(!left, !right);
                return logic.either(logic.both(left, right), neither);
            }
            case Kind::Until: return logic.until(left, right);
            case Kind::WeakUntil: return !logic.until(!right, logic.both(!left, !right));
            case Kind::Release: return !logic.until(!left, !right);
            case Kind::StrongRelease: break;
        }
        return logic.until(right, logic.both(left, right));
    }

    FormulaPair atom(const Atom& atom, Position at) {
        const std::size_t number = intern(property_.atoms, atom);
        if (number >= max_bits)
            source_.fail(at, fmt::format("a formula can have {} atoms at most", max_bits));
        return property_.logic.atom(static_cast<std::uint32_t>(number));
    }

    FormulaPair firing(const Node& node) {
        const auto [number, by_line] = node.firing;
        std::optional<FormulaPair> any;
        for (std::size_t rule = 0; rule < game_.rules.size(); ++rule) {
            if (number != (by_line ? game_.rules[rule].line : static_cast<int>(rule) + 1)) continue;
            any = property_.logic.either(any.value_or(!Logic::truth),
                                         atom(make_id<RuleId>(rule), node.at));
        }
        if (any) return *any;
        source_.fail(node.at,
                     by_line
                         ? fmt::format("there is no rule on line {}", number)
                         : fmt::format("there is no rule {0}: the game has {1}, counted from 1; "
                                       "for the rule on a line, write fired(line {0})",
                                       number, game_.rules.size()));
    }

    FormulaPair comparison(const Node& node) {
        using enum formula::Relation;
        const Inequality sum = sum_of(node);
        const auto at_least = [&] { return atom(sum, node.at); };
        const auto at_most = [&] { return atom(negated(sum), node.at); };
        switch (node.comparison.relation) {
            case AtLeast: return at_least();
            case Less: return !at_least();
            case AtMost: return at_most();
            case Greater: return !at_most();
            default: break;
        }
        const FormulaPair from_below = at_least();
        const FormulaPair equal = property_.logic.both(from_below, at_most());
        return node.comparison.relation == Equal ? equal : !equal;
    }

    Inequality sum_of(const Node& node) {
        Inequality sum;
        Counters weights{};
        for (const formula::Term& term : node.comparison.terms) {
            if (const auto* count = std::get_if<formula::Count>(&term.quantity)) {
                sum.cell_counts.emplace_back(intern(property_.cell_counts, cell_count_of(*count)),
                                             term.factor);
            } else if (const auto* counter = std::get_if<Counter>(&term.quantity)) {
                weights[index(*counter)] += term.factor;
            } else {
                sum.constant += term.factor;
            }
        }
        if (weights != Counters{}) attach_counter_sum(sum, weights, node.at);
        return sum;
    }

    /// Reduces the weights to lowest terms, with the first positive, so that different comparisons
    /// can share one counter sum.
    void attach_counter_sum(Inequality& sum, Counters weights, Position at) {
        constexpr std::int64_t largest_weight = 1'000'000;
        constexpr double furthest = 1e15;
        for (const std::int64_t weight : weights) sum.factor = std::gcd(sum.factor, weight);
        const auto used = [](std::int64_t weight) { return weight != 0; };
        if (*std::ranges::find_if(weights, used) < 0) sum.factor = -sum.factor;
        for (std::int64_t& weight : weights) {
            weight /= sum.factor;
            if (std::abs(weight) > largest_weight)
                source_.fail(at, "these counters' factors are too far apart");
        }
        if (CounterSum{weights}.resets()) {
            if (std::ranges::count_if(weights, used) > 1) {
                source_.fail(at, "since_progress cannot be compared with another counter");
            }
            if (world_.goals.empty())
                source_.fail(at, "this game has no win condition to measure progress by");
        }
        std::vector<CounterSum>& counter_sums = property_.counter_sums;
        sum.counter_sum = static_cast<std::size_t>(
            std::ranges::find(counter_sums, weights, &CounterSum::weights) - counter_sums.begin());
        if (sum.counter_sum == counter_sums.size()) counter_sums.push_back({weights});

        double rest = std::abs(static_cast<double>(sum.constant));
        for (const auto& [cell_count, weight] : sum.cell_counts) {
            rest += std::abs(static_cast<double>(weight)) * static_cast<double>(world_.size.area());
        }
        const double turning_point = rest / std::abs(static_cast<double>(sum.factor));
        if (turning_point > furthest)
            source_.fail(at, "the numbers in this comparison are too far apart");
        std::int64_t& threshold = counter_sums[sum.counter_sum].threshold;
        threshold = std::max(threshold, static_cast<std::int64_t>(turning_point) + 1);
    }

    [[nodiscard]] CellCount cell_count_of(const formula::Count& count) const {
        CellCount cell_count{thing_named(count.subject)};
        if (count.on) cell_count.place = thing_named(*count.on);
        if (count.at) {
            const Point point{count.at->first, count.at->second};
            if (!world_.size.contains(point)) {
                source_.fail(
                    count.subject.at,
                    fmt::format("({}, {}) is off the board, which runs from (0, 0) to ({}, {})",
                                point.x, point.y, world_.size.width - 1, world_.size.height - 1));
            }
            cell_count.cell = world_.size.cell(point);
        }
        return cell_count;
    }

    [[nodiscard]] Thing thing_named(const formula::Name& name) const {
        const std::string wanted = lower_case(name.text);
        std::vector<ObjectId> objects;
        for (std::size_t object = 0; object < world_.objects.size(); ++object) {
            if (world_.objects[object] == wanted) objects.push_back(make_id<ObjectId>(object));
        }
        if (!objects.empty()) return {objects};
        std::vector<std::string> known = world_.objects;
        for (const GroupInfo& group : game_.groups) {
            if (group.name == wanted && !group.objects.empty())
                return {group.objects, group.together};
            known.push_back(group.name);
        }
        if (wanted == "player" && !game_.player.empty()) return {game_.player};
        known.insert(known.end(), std::begin(formula::counter_names),
                     std::end(formula::counter_names));
        known.insert(known.end(), {"player", "win", "lose"});
        source_.fail(name.at, fmt::format("this game has no object \"{}\"{}", name.text,
                                          did_you_mean(name.text, known)));
    }

    const Source& source_;
    const GameInfo& game_;
    const WorldInfo& world_;
    Property property_;
};

}  // namespace

bool CounterSum::only_rises() const {
    return !resets() && weights[index(Counter::Score)] == 0 && std::ranges::min(weights) >= 0;
}

bool Property::uses(Counter counter) const {
    return std::ranges::any_of(counter_sums, [&](const CounterSum& counter_sum) {
        return counter_sum.weights[index(counter)] != 0;
    });
}

Property bind(const formula::Formula& formula, const GameInfo& game, const WorldInfo& world) {
    return Binder(formula.source, game, world).bind(formula.nodes);
}

}  // namespace rulewright::temporal
