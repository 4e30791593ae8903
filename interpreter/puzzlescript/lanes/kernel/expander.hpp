#pragma once

#include "interpreter/puzzlescript/lanes/kernel/turns.hpp"

namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL {

/// Turns states into lanes, plays every move on them, and turns the lanes into successors.
///
/// A full batch takes one pass for each move, which skips whole the rules of other directions. A
/// small one is loaded several times over, so that one pass plays several moves.
class Expander final : public Kernel {
public:
    explicit Expander(const KernelSetup& setup)
        : plan_(setup.plan),
          moves_(setup.info.moves),
          slots_(setup.slots),
          keep_idle_(setup.options.keep_idle_moves),
          planes_(plan_),
          dice_(Chance(setup.options.seed), plan_.on_trial.ways_to_draw),
          fired_(setup.options.track_rules ? (setup.info.rule_count / 64 + 1) * 64 : 0),
          turns_(plan_, planes_, dice_, fired_),
          firings_(fired_.size() * max_moves) {}

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        out.clear();
        slots_.catch_up();
        for (std::size_t first = 0; first < states.size(); first += lane_count) {
            batch_ = {&states, first, std::min(lane_count, states.size() - first)};
            copies_ = std::min(moves_.size(), lane_count / batch_.count);
            load();
            for (std::size_t pass = 0; pass * copies_ < moves_.size(); ++pass)
                play(pass, out, budget);
            emit(out);
        }
    }

    [[nodiscard]] bool worn() const override { return planes_.worn(); }

private:
    /// The inputs, a wait, the restart key, and a spare pass for playing a move over.
    static constexpr std::size_t max_moves = motion_count + 3;
    static constexpr std::size_t spare_pass = max_moves - 1;

    struct Batch {
        const StateBatch* states = nullptr;
        std::size_t first = 0;
        std::size_t count = 0;
    };

    struct Pass {
        Word kept{};
        Word won{};
    };

    /// Copies one word of each state to that state's lanes.
    template <class Item>
    void spread(std::size_t word, Item* lanes) const {
        const std::size_t width = batch_.states->width();
        const std::size_t count = word < width ? batch_.count : 0;
        const std::uint64_t* const words = (*batch_.states)[batch_.first].data();
        for (std::size_t i = 0; i < count; ++i) lanes[i] = words[i * width + word];
        for (std::size_t copy = 1; copy < copies_; ++copy)
            std::copy_n(lanes, count, lanes + copy * count);
        std::fill(lanes + copies_ * count, lanes + lane_count, Item{0});
    }

    void load() {
        const std::vector<Slots::Slot>& slots = slots_.all();
        const Word used = lanes_below(copies_ * batch_.count);
        std::array<Word, 64> block;
        for (std::size_t first = 0; first < slots.size(); first += 64) {
            spread(slots_.first_word() + first / 64, elements(block.data()));
            transpose(block.data());
            for (std::size_t i = 0; i < std::min<std::size_t>(64, slots.size() - first); ++i) {
                const Slots::Slot& slot = slots[first + i];
                planes_.load(slot.target, slot.set_at_start ? block[i] ^ used : block[i]);
            }
        }
        if (plan_.features.chance) spread(0, draws_before_.data());
    }

    /// For a word of the states and a pass: what the move changed, 64 words of it.
    Word* changes(std::size_t word, std::size_t pass) {
        return &changes_[(word * max_moves + pass) * 64];
    }

    void widen_changes() {
        if (slots_.state_words() <= width_) return;
        width_ = slots_.state_words();
        changes_.resize(width_ * max_moves * 64);
        in_use_.resize(width_ * max_moves);
    }

    void play(std::size_t pass, Successors& out, Budget& budget) {
        Inputs inputs{};
        Word lanes{};
        Word pressed{};
        for (std::size_t copy = 0; copy < copies_ && pass * copies_ + copy < moves_.size();
             ++copy) {
            const Word so_far = lanes;
            lanes = lanes_below((copy + 1) * batch_.count);
            const Move move = moves_[pass * copies_ + copy].move;
            if (const auto motion = input_of(move)) inputs[index(*motion)] = lanes ^ so_far;
            if (move == Move::Restart) pressed = lanes ^ so_far;
        }
        lanes ^= pressed;
        pressed &= turns_.may_restart();
        for (std::size_t lane = 0; plan_.features.chance && lane < lane_count; ++lane) {
            dice_.draws[lane] = plan_.start_draws + draws_before_[lane];
        }

        const MoveResult result = turns_.play(inputs, lanes, pressed, budget);
        if (any(result.too_long)) out.cut = Limit::AgainTurns;
        const Word ended = (lanes | pressed) & ~(result.cycling | result.too_long);
        const Word changed = collect_changes(pass, ended);
        passes_[pass] = {keep_idle_ ? ended : changed | result.won, result.won};
        for (std::size_t word = 0; word < fired_.size() / 64; ++word) {
            Word* const block = &firings_[(word * max_moves + pass) * 64];
            for (std::size_t i = 0; i < 64; ++i) block[i] = take(fired_[word * 64 + i]);
            transpose(block);
        }
        for (Word others = dice_.next_ways(); any(others); others = dice_.next_ways()) {
            const MoveResult other = turns_.play(inputs, lanes & others, pressed & others, budget);
            require_same_end(pass, others, result, other);
        }
    }

    /// For lanes that have played their move over, with their draws falling another way.
    void require_same_end(std::size_t pass, const Word& lanes, const MoveResult& first,
                          const MoveResult& other) {
        collect_changes(spare_pass, lanes);
        bool is_same = !any(lanes & ((first.won ^ other.won) | first.cycling | first.too_long |
                                     other.cycling | other.too_long));
        for (std::size_t word = 0; word < width_; ++word) {
            const Element* const ours = elements(changes(word, pass));
            const Element* const theirs = elements(changes(word, spare_pass));
            for_each_lane(lanes, [&](std::size_t lane) { is_same &= ours[lane] == theirs[lane]; });
        }
        if (!is_same) throw DecorationMatters();
    }

    /// Moves the journal into `changes`, which leaves the planes as loaded. Returns the lanes
    /// changed.
    Word collect_changes(std::size_t pass, const Word& lanes) {
        widen_changes();
        for (std::size_t word = 0; word < width_; ++word) {
            if (std::exchange(in_use_[word * max_moves + pass], 0) != 0)
                std::memset(changes(word, pass), 0, 64 * sizeof(Word));
        }
        Word changed{};
        const std::size_t first_word = slots_.first_word();
        planes_.for_each_write([&](Target word, const Word& old) {
            const Word difference = (planes_[word.offset] ^ old) & lanes;
            planes_.load(word, old);
            if (!any(difference)) return;
            const std::size_t slot = first_word * 64 + slots_.slot_of(word);
            if (slot / 64 >= width_) widen_changes();
            changes(slot / 64, pass)[slot % 64] = difference;
            in_use_[slot / 64 * max_moves + pass] = 1;
            changed |= difference;
        });
        for (std::size_t word = first_word; word < width_; ++word) {
            if (in_use_[word * max_moves + pass] != 0) transpose(changes(word, pass));
        }
        if (!plan_.features.chance) return changed;
        for_each_lane(lanes, [&](std::size_t lane) {
            const std::uint64_t difference =
                (dice_.draws[lane] - plan_.start_draws) ^ draws_before_[lane];
            elements(changes(0, pass))[lane] = difference;
            if (difference != 0) add_lane(changed, lane);
        });
        return changed;
    }

    /// Lists the successors that are kept, by parent and then by move.
    std::size_t choose(std::vector<Step>& steps) {
        const std::size_t known = steps.size();
        steps.resize(known + batch_.count * moves_.size());
        sources_.resize(batch_.count * moves_.size());
        struct Source {
            std::size_t pass;
            std::size_t first_lane;
            Move move;
        };
        std::array<Source, max_moves> by_move{};
        for (std::size_t move = 0; move < moves_.size(); ++move) {
            by_move[move] = {move / copies_, move % copies_ * batch_.count, moves_[move].move};
        }
        const std::span moves(by_move.data(), moves_.size());
        Step* const added = steps.data() + known;
        std::uint32_t* const sources = sources_.data();
        std::size_t count = 0;
        for (std::size_t i = 0; i < batch_.count; ++i) {
            for (const Source& source : moves) {
                const std::size_t lane = source.first_lane + i;
                added[count] = {static_cast<std::uint32_t>(batch_.first + i), source.move};
                sources[count] = static_cast<std::uint32_t>(source.pass * lane_count + lane);
                count += has_lane(passes_[source.pass].kept, lane) ? 1U : 0U;
            }
        }
        steps.resize(known + count);
        Word won{};
        for (const Source& source : moves) won |= passes_[source.pass].won;
        for (std::size_t i = 0; any(won) && i < count; ++i) {
            if (has_lane(passes_[sources[i] / lane_count].won, sources[i] % lane_count))
                added[i].outcome = Outcome::Won;
        }
        return count;
    }

    void emit(Successors& out) {
        const std::size_t known = out.steps.size();
        const std::size_t count = choose(out.steps);
        if (count == 0) return;
        const StateBatch& parents = *batch_.states;
        out.states.widen(std::max(width_, parents.width()));
        out.states.resize(known + count);
        const std::size_t width = out.states.width();
        const std::size_t parent_width = parents.width();
        const Step* const steps = &out.steps[known];
        const std::uint32_t* const sources = sources_.data();
        for (std::size_t word = 0; word < width; ++word) {
            std::uint64_t* const to = out.states.row(known).data() + word;
            if (word >= width_) {
                for (std::size_t i = 0; i < count; ++i) to[i * width] = 0;
                continue;
            }
            const Element* const changed = elements(changes(word, 0));
            if (word >= parent_width) {
                for (std::size_t i = 0; i < count; ++i) to[i * width] = changed[sources[i]];
                continue;
            }
            const std::uint64_t* const from = parents[0].data() + word;
            for (std::size_t i = 0; i < count; ++i)
                to[i * width] = from[steps[i].parent * parent_width] ^ changed[sources[i]];
        }
        if (!fired_.empty()) emit_firings(out.fired, count);
    }

    void emit_firings(StateBatch& fired, std::size_t count) {
        OwnedState rules(fired_.size() / 64);
        for (std::size_t i = 0; i < count; ++i) {
            for (std::size_t word = 0; word < rules.size(); ++word) {
                rules[word] = elements(&firings_[word * max_moves * 64])[sources_[i]];
            }
            fired.push_back(rules);
        }
    }

    const Plan& plan_;
    const std::vector<MoveInfo>& moves_;
    Slots& slots_;
    bool keep_idle_;
    Planes planes_;
    Dice dice_;
    Words fired_;
    Turns turns_;

    Batch batch_;
    /// How many times the batch is loaded.
    std::size_t copies_ = 1;
    std::array<std::uint64_t, lane_count> draws_before_{};
    std::array<Pass, max_moves> passes_{};
    std::size_t width_ = 0;
    Words changes_;
    /// For each block of `changes_`, whether it holds anything but zeros.
    std::vector<std::uint16_t> in_use_;
    Words firings_;
    /// For each successor, `pass * lane_count + lane`.
    std::vector<std::uint32_t> sources_;
};

}  // namespace rulewright::puzzlescript::lanes::RULEWRIGHT_KERNEL
