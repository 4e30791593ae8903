#include "grammar/formula/parser.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/formula/grammar.hpp"
#include "grammar/text.hpp"

namespace rulewright::formula {
namespace {

/// Higher binds tighter.
int precedence(Kind kind) {
    switch (kind) {
        case Kind::Equivalent: return 1;
        case Kind::Implies: return 2;
        case Kind::Or: return 3;
        case Kind::And: return 4;
        case Kind::Until:
        case Kind::WeakUntil:
        case Kind::Release:
        case Kind::StrongRelease: return 5;
        default: return 6;
    }
}

std::string_view words_for(grammar::Wanted wanted) {
    using enum grammar::Wanted;
    switch (wanted) {
        case Operand: return "a formula, such as win, crate on target or moves < 10";
        case Operator: return "an operator such as &&, ||, -> or U, or the end";
        case Relation: return "a comparison such as <= (write a ratio as turns >= 0.2 * moves)";
        case Term: return "a number, a counter or a count";
        case Name: return "a name";
        case Number: return "a number";
        case Open: return "\"(\"";
        case Close: return "\")\"";
        case Comma: return "\",\"";
        case On: return "\"on\"";
        case Quote: break;
    }
    return "a closing quotation mark";
}

/// Puts the nodes in order by the shunting-yard method. Each `text` is a part of the source's.
struct Builder {
    struct Waiting {
        /// Empty for an open bracket.
        std::optional<Kind> kind;
        Position at;
    };

    const Source& source;
    std::vector<Node> nodes;
    std::vector<std::size_t> operands;
    std::vector<Waiting> operators;
    /// The atom and the term being read, and the sign of that side of the comparison.
    Node atom;
    Term term;
    int side = 1;

    [[nodiscard]] Position position(std::string_view text) const {
        const std::string_view whole = source.text;
        const std::string_view before(whole.begin(), text.begin());
        const std::string_view line = before.substr(before.rfind('\n') + 1);
        return {static_cast<int>(std::ranges::count(before, '\n')) + 1,
                static_cast<int>(to_code_points(line).size()) + 1};
    }

    void add(Node node) {
        if (nodes.size() == max_nodes) source.fail(node.at, "the formula is too long");
        operands.push_back(nodes.size());
        nodes.push_back(std::move(node));
    }

    void wait(std::optional<Kind> kind, std::string_view text) {
        if (operators.size() == max_nodes) source.fail(position(text), "the formula is too deep");
        operators.push_back({kind, position(text)});
    }

    /// Applies the waiting operators that bind tighter than this, back to the last open bracket.
    void reduce(int looser) {
        while (!operators.empty() && operators.back().kind &&
               precedence(*operators.back().kind) > looser) {
            Node node{*operators.back().kind, operators.back().at};
            operators.pop_back();
            node.right = operands.back();
            if (precedence(node.kind) < precedence(Kind::Not)) operands.pop_back();
            node.left = operands.back();
            operands.pop_back();
            add(std::move(node));
        }
    }

    void finish_atom(Kind kind, std::string_view text) {
        atom.kind = kind;
        atom.at = position(text);
        side = 1;
        add(std::exchange(atom, {}));
    }

    void finish_term() {
        if (atom.comparison.terms.size() == max_nodes) source.fail({}, "the formula is too long");
        term.factor *= side;
        atom.comparison.terms.push_back(std::exchange(term, {}));
    }

    [[nodiscard]] Name name(std::string_view text) const {
        return {std::string(text.starts_with('"') ? text.substr(1, text.size() - 2) : text),
                position(text)};
    }

    /// The count being read.
    Count& count(std::string_view text) {
        if (auto* counted = std::get_if<Count>(&term.quantity)) return *counted;
        source.fail(position(text), "a counter is not an object; put an object's name in quotes");
    }

    [[nodiscard]] int whole_number(std::string_view digits) const {
        constexpr std::size_t most_digits = 9;
        if (digits.size() > most_digits) source.fail(position(digits), "this number is too large");
        return std::stoi(std::string(digits));
    }

    [[nodiscard]] std::int64_t scaled_number(std::string_view text) const {
        const bool percent = text.ends_with('%');
        if (percent) text.remove_suffix(1);
        const std::size_t point = std::min(text.find('.'), text.size());
        std::int64_t place = percent ? unit / 100 : unit;
        std::int64_t value = whole_number(text.substr(0, point)) * place;
        for (const char digit : text.substr(std::min(point + 1, text.size()))) {
            place /= 10;
            if (place == 0) source.fail(position(text), "this number has too many decimal places");
            value += (digit - '0') * place;
        }
        return value;
    }
};

using Text = std::string_view;

// What each rule of the grammar does once it has matched.
template <grammar::Wanted What>
void act(grammar::Missing<What>, Text text, Builder& builder) {
    builder.source.fail(builder.position(text), fmt::format("expected {}", words_for(What)));
}
void act(grammar::Subject, Text text, Builder& builder) {
    const auto* counter = std::ranges::find(counter_names, text);
    if (counter == std::end(counter_names)) {
        builder.term.quantity = Count{builder.name(text)};
    } else {
        builder.term.quantity = static_cast<Counter>(counter - counter_names);
    }
}
void act(grammar::Place, Text text, Builder& builder) {
    builder.count(text).on = builder.name(text);
}
void act(grammar::Column, Text text, Builder& builder) {
    builder.count(text).at = {builder.whole_number(text), 0};
}
void act(grammar::Row, Text text, Builder& builder) {
    builder.count(text).at->second = builder.whole_number(text);
}
void act(grammar::Factor, Text text, Builder& builder) {
    builder.term.factor = builder.term.factor / unit * builder.scaled_number(text);
}
void act(grammar::Minus, Text /*text*/, Builder& builder) {
    builder.term.factor = -unit;
}
void act(grammar::Product, Text /*text*/, Builder& builder) {
    builder.finish_term();
}
template <Relation Which, class Spelling>
void act(grammar::Relate<Which, Spelling>, Text /*text*/, Builder& builder) {
    builder.atom.comparison.relation = Which;
    builder.side = -1;
}
void act(grammar::Compared, Text text, Builder& builder) {
    builder.finish_atom(Kind::Compare, text);
}
void act(grammar::SomeThing, Text text, Builder& builder) {
    builder.finish_term();
    builder.finish_atom(Kind::Compare, text);
}
void act(grammar::NoThing, Text text, Builder& builder) {
    builder.atom.comparison.relation = Relation::AtMost;
    act(grammar::SomeThing{}, text, builder);
}
/// "all A on B" becomes: the count of A is no greater than the count of A on B.
void act(grammar::AllOn, Text text, Builder& builder) {
    builder.atom.comparison.terms.push_back({unit, Count{builder.count(text).subject}});
    builder.side = -1;
    act(grammar::NoThing{}, text, builder);
}
template <Kind Which, class Letters>
void act(grammar::Constant<Which, Letters>, Text text, Builder& builder) {
    builder.finish_atom(Which, text);
}
void act(grammar::LineWord, Text /*text*/, Builder& builder) {
    builder.atom.firing.by_line = true;
}
void act(grammar::RuleNumber, Text text, Builder& builder) {
    builder.atom.firing.number = builder.whole_number(text);
}
void act(grammar::Fired, Text text, Builder& builder) {
    builder.finish_atom(Kind::Fired, text);
}
template <Kind Which, class Spelling>
void act(grammar::Prefix<Which, Spelling>, Text text, Builder& builder) {
    builder.wait(Which, text);
}
/// Operators of equal precedence are left waiting, so chains group to the right.
template <Kind Which, class Spelling>
void act(grammar::Infix<Which, Spelling>, Text text, Builder& builder) {
    builder.reduce(precedence(Which));
    builder.wait(Which, text);
}
void act(grammar::OpenGroup, Text text, Builder& builder) {
    builder.wait(std::nullopt, text);
}
void act(grammar::CloseGroup, Text text, Builder& builder) {
    builder.reduce(0);
    if (builder.operators.empty())
        builder.source.fail(builder.position(text), "this \")\" closes nothing");
    builder.operators.pop_back();
}
void act(grammar::Whole, Text /*text*/, Builder& builder) {
    builder.reduce(0);
    if (builder.operators.empty()) return;
    builder.source.fail(builder.operators.back().at, "this \"(\" is never closed");
}

template <class Rule>
struct Action : tao::pegtl::nothing<Rule> {};

template <class Rule>
    requires requires(Builder& builder) { act(std::declval<Rule>(), Text(), builder); }
struct Action<Rule> {
    template <class Input>
    static void apply(const Input& input, Builder& builder) {
        act(Rule{}, input.string_view(), builder);
    }
};

}  // namespace

Formula parse(const Source& source) {
    Builder builder{source};
    tao::pegtl::memory_input input(source.text.data(), source.text.size(), source.name);
    if (!tao::pegtl::parse<grammar::Whole, Action>(input, builder)) {
        source.fail({}, "this is not a formula");
    }
    return {source, std::move(builder.nodes)};
}

}  // namespace rulewright::formula
