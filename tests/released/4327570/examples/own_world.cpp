// A World of your own, which every search can then work on. Here, Lights Out on a 3x3 board:
// pressing a light flips it and its neighbours, and the aim is to put them all out.
#include <iostream>
#include <rulewright.hpp>

namespace rw = rulewright;

/// A state is one word, with a bit for each light that is on.
class LightsOut final : public rw::World {
public:
    LightsOut() {
        for (std::size_t cell = 0; cell < info_.size.area(); ++cell) {
            info_.moves.push_back({.move = rw::numbered_move(cell)});
        }
    }

    [[nodiscard]] const rw::WorldInfo& info() const override { return info_; }
    [[nodiscard]] rw::Start start() const override { return {.state = {0b111'111'111}}; }

    void expand(const rw::StateBatch& states, rw::Successors& out, rw::Budget& budget) override {
        out.clear();
        for (std::uint32_t parent = 0; parent < states.size(); ++parent) {
            budget.spend(info_.size.area());  // lets limits and interrupts stop the search
            for (std::size_t cell = 0; cell < info_.size.area(); ++cell) {
                const std::uint64_t lit =
                    lights(states[parent]) ^ flips(rw::make_id<rw::Cell>(cell));
                out.states.push_back({&lit, 1});
                out.steps.push_back(
                    {.parent = parent,
                     .move = rw::numbered_move(cell),
                     .outcome = lit == 0 ? rw::Outcome::Won : rw::Outcome::Running});
            }
        }
    }

    void locate(rw::State state, rw::ObjectId /*light*/, std::vector<rw::Cell>& cells) override {
        for (std::size_t cell = 0; cell < info_.size.area(); ++cell) {
            if ((lights(state) >> cell & 1) != 0) cells.push_back(rw::make_id<rw::Cell>(cell));
        }
    }

    [[nodiscard]] std::unique_ptr<rw::World> fork() const override {
        return std::make_unique<LightsOut>();
    }

private:
    /// Words of zero may be left off a state's end.
    static std::uint64_t lights(rw::State state) { return state.empty() ? 0 : state[0]; }

    [[nodiscard]] std::uint64_t flips(rw::Cell cell) const {
        std::uint64_t bits = std::uint64_t{1} << rw::index(cell);
        for (const rw::Direction direction : rw::all_directions) {
            bits |= std::uint64_t{1}
                    << rw::index(info_.size.neighbour(cell, direction).value_or(cell));
        }
        return bits;
    }

    rw::WorldInfo info_{.size = {3, 3}, .objects = {"light"}};
};

int main() {
    LightsOut world;
    rw::Budget unlimited;
    const rw::SearchResult found =
        rw::search(world, {.algorithm = rw::Algorithm::BreadthFirst}, unlimited);
    std::cout << "press " << rw::format_moves(found.moves) << '\n';
    return found.status == rw::Status::Solved ? 0 : 1;
}
