#include "search/push/portfolio.hpp"

#include <algorithm>

#include "search/push/feature_search.hpp"
#include "search/push/fewest_search.hpp"
#include "search/push/solution.hpp"

namespace rulewright::push {
namespace {

/// One of the searches that take turns.
struct Member {
    Way way;
    /// For a feature search. Without them, it is the search for the fewest pushes.
    std::optional<Preferences> preferences;
    /// Work is shared out in proportion to this.
    std::uint64_t share;
    /// The work it has done. Starting above zero delays a search, so that a small level is solved
    /// before the dearer searches are set up.
    std::uint64_t spent;
    std::unique_ptr<Searcher> searcher;
};

std::vector<Member> choose_members(const Floor& floor, bool fewest_pushes) {
    constexpr std::uint64_t delay = 1'000'000;
    std::vector<Member> members;
    members.push_back({Way::Push, std::nullopt, 1, 0});
    members.push_back({Way::Pull, std::nullopt, 1, delay / 10});
    if (!fewest_pushes) {
        members.push_back({Way::Push, Preferences{true, Novelty::Route}, 6, 6 * delay});
        members.push_back({Way::Push, Preferences{true, Novelty::Destination}, 4, 8 * delay});
        members.push_back({Way::Push, Preferences{false, Novelty::None}, 4, 8 * delay});
        members.push_back({Way::Pull, Preferences{true, Novelty::Route}, 2, 4 * delay});
    }
    // With boxes or goals to spare there is no one arrangement to pull from.
    if (floor.start.boxes.size() != floor.goals.size()) {
        std::erase_if(members, [](const Member& member) { return member.way == Way::Pull; });
    }
    return members;
}

class Portfolio {
public:
    Portfolio(const Floor& floor, const SearchOptions& options, Budget& budget,
              SearchResult& result)
        : floor_(floor),
          options_(options),
          budget_(budget),
          result_(result),
          starts_(problem(Way::Push).roots()),
          members_(choose_members(floor, options.fewest_pushes)) {}

    void run() {
        constexpr std::uint64_t turn = 50'000;
        while (result_.status == Status::Unknown) {
            Member& member = *std::ranges::min_element(
                members_, {}, [](const Member& one) { return one.spent / one.share; });
            const std::uint64_t before = budget_.spent();
            if (!member.searcher) {
                const Problem& its_problem = problem(member.way);
                member.searcher =
                    member.preferences
                        ? make_feature_search(its_problem, *member.preferences, budget_)
                        : make_fewest_search(its_problem, budget_);
            }
            while (result_.status == Status::Unknown && budget_.spent() < before + turn) {
                advance(member);
            }
            member.spent += budget_.spent() - before;
            if (options_.on_progress) options_.on_progress({result_.expanded, result_.states});
        }
    }

private:
    const Problem& problem(Way way) {
        std::optional<Problem>& made = problems_[index(way)];
        if (!made) made.emplace(floor_, way, budget_);
        return *made;
    }

    void advance(const Member& member) {
        if (budget_.limits().expansions && result_.expanded >= *budget_.limits().expansions) {
            throw LimitReached(Limit::Expansions);
        }
        budget_.check_states(result_.states);
        budget_.check_memory(result_.bytes);
        const std::optional<StateId> id = member.searcher->advance(budget_);
        count();
        if (!id) {
            result_.status = Status::Unsolvable;
            return;
        }
        ++result_.expanded;
        const Tree& tree = member.searcher->tree();
        tree.read(*id, now_);
        if (member.way == Way::Push ? floor_.is_won(now_.boxes)
                                    : std::ranges::count(starts_, now_) > 0) {
            finish(member.way, tree.ancestry(*id), {now_});
            result_.fewest_pushes = !member.preferences;
        } else if (member.preferences) {
            look_for_meeting(member, *id);
        }
    }

    void count() {
        result_.states = 0;
        std::size_t bytes = 0;
        for (const Member& member : members_) {
            if (!member.searcher) continue;
            result_.states += member.searcher->tree().size();
            bytes += member.searcher->bytes();
        }
        for (const std::optional<Problem>& made : problems_) bytes += made ? made->bytes() : 0;
        result_.bytes = std::max(result_.bytes, bytes);
    }

    void look_for_meeting(const Member& member, StateId id) {
        const Tree& tree = member.searcher->tree();
        for (const Member& other : members_) {
            if (other.way == member.way || !other.searcher) continue;
            if (const std::optional<StateId> met = other.searcher->tree().find(tree, id)) {
                finish(member.way, tree.ancestry(id), other.searcher->tree().ancestry(*met));
                return;
            }
        }
    }

    /// Both halves begin with the same arrangement.
    void finish(Way way, std::vector<Arrangement> own, std::vector<Arrangement> other) {
        if (way == Way::Pull) std::swap(own, other);
        std::ranges::reverse(own);
        own.insert(own.end(), other.begin() + 1, other.end());
        if (floor_.is_won(floor_.start.boxes)) own.insert(own.begin(), floor_.start);
        std::vector<Push> pushes = pushes_along(floor_, own);
        if (options_.shorten) save_walking(floor_, pushes, budget_);
        result_.moves = spell_out(floor_, pushes);
        result_.status = Status::Solved;
    }

    const Floor& floor_;
    const SearchOptions& options_;
    Budget& budget_;
    SearchResult& result_;
    std::array<std::optional<Problem>, 2> problems_;
    /// Where pulling ends, as a tree would give them back.
    std::vector<Arrangement> starts_;
    std::vector<Member> members_;
    Arrangement now_;
};

}  // namespace

void run_portfolio(const Floor& floor, const SearchOptions& options, Budget& budget,
                   SearchResult& result) {
    Portfolio(floor, options, budget, result).run();
}

}  // namespace rulewright::push
