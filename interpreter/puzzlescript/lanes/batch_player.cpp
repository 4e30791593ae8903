#include "interpreter/puzzlescript/lanes/batch_player.hpp"

#include <numeric>

namespace rulewright::puzzlescript::lanes {
namespace {

/// The states whose paused moves are pooled. More would crowd their results out of the cache.
constexpr std::size_t states_at_a_time = 512;

}  // namespace

BatchPlayer::BatchPlayer(const Plan& plan, const WorldInfo& info, const WorldOptions& options,
                         StateLayout& layout, std::optional<std::size_t> memory)
    : moves_(info.moves),
      options_(options),
      fired_words_(options.track_rules ? info.rule_count / 64 + 1 : 0),
      layout_(layout),
      kernels_({plan, options, options.track_rules ? info.rule_count : 0, layout, mid_move_layout_,
                just_paused_},
               memory),
      should_pause_([this](int turns, std::size_t lanes) { return should_pause(turns, lanes); }) {}

void BatchPlayer::expand(const StateBatch& states, Successors& out, Budget& budget) {
    begin(states, budget);
    SuccessorWriter writer(states, fired_words_, out);
    for (std::size_t first = 0; first < states.size(); first = end_) {
        end_ = std::min(first + states_at_a_time, states.size());
        loads_.clear();
        passes_ = 0;
        for (std::size_t next = first; next < end_; next += kernels_.most_lanes())
            play_every_move(next, std::min(kernels_.most_lanes(), end_ - next));
        resume_paused();
        for (const Load& load : loads_) write_successors(load, writer);
    }
    writer.finish();
    if (too_long_) out.cut = Limit::AgainTurns;
    is_playing_ = false;
}

void BatchPlayer::step(const StateBatch& states, std::span<const Move> moves, Successors& out,
                       Budget& budget) {
    begin(states, budget);
    out.clear();
    out.states.widen(states.width());
    out.states.resize(states.size());
    for (std::uint32_t row = 0; row < states.size(); ++row) {
        const std::span<std::uint64_t> copy = out.states.row(row);
        std::fill(std::ranges::copy(states[row], copy.begin()).out, copy.end(), 0);
        out.steps.push_back({row, moves[row]});
    }
    for (std::size_t first = 0; first < states.size(); first = end_) {
        end_ = std::min(first + kernels_.most_lanes(), states.size());
        passes_ = 0;
        play_one_move_each(first, moves);
        if (passes_ == 0) continue;
        const std::vector<std::uint32_t> rows = rows_;
        resume_paused();
        out.states.widen(layout_.state_words());
        apply_changes(results_.front(), rows, out);
    }
    if (too_long_) out.cut = Limit::AgainTurns;
    is_playing_ = false;
}

std::size_t BatchPlayer::bytes() const {
    std::size_t total = kernels_.bytes() + resumed_.bytes() + just_paused_.changes.bytes();
    for (const PassResult& result : results_) total += result.bytes();
    return total;
}

void BatchPlayer::begin(const StateBatch& states, Budget& budget) {
    if (std::exchange(is_playing_, true)) {
        kernels_.clear();
        paused_.clear();
    }
    states_ = &states;
    budget_ = &budget;
    too_long_ = false;
    layout_.catch_up();
}

/// A width that was asked for by name begins every move, so that it can be tested and timed.
Kernels::Choice BatchPlayer::kernel_for_new_moves(std::size_t moves) {
    const bool is_free = options_.engine == Engine::Fastest;
    return kernels_.for_boards(is_free ? moves : kernels_.most_lanes(), *budget_);
}

void BatchPlayer::play_every_move(std::size_t first, std::size_t count) {
    const auto [kernel, lanes] = kernel_for_new_moves(count * moves_.size());
    const std::size_t copies = std::min(moves_.size(), lanes / count);
    loads_.push_back({first, count, copies, passes_});
    rows_.resize(copies * count);
    for (std::size_t copy = 0; copy < copies; ++copy)
        std::iota(&rows_[copy * count], &rows_[copy * count] + count,
                  static_cast<std::uint32_t>(first));
    kernel.load(*states_, rows_);

    std::array<MoveRun, most_moves> runs;
    for (std::size_t move = 0; move < moves_.size();) {
        std::size_t used = 0;
        for (; used < copies && move < moves_.size(); ++used, ++move)
            runs[used] = {moves_[move].move, (used + 1) * count};
        begin_pass(rows_.size(), move == moves_.size() && first + count == end_);
        play_pass(kernel, {runs.data(), used});
    }
}

/// A state whose move the game does not offer gets no lane.
void BatchPlayer::play_one_move_each(std::size_t first, std::span<const Move> moves) {
    std::array<MoveRun, most_moves> runs;
    rows_.resize(end_ - first + 1);
    std::size_t lanes = 0;
    for (std::size_t run = 0; run < moves_.size(); ++run) {
        for (std::size_t row = first; row < end_; ++row) {
            rows_[lanes] = static_cast<std::uint32_t>(row);
            lanes += moves[row] == moves_[run].move ? 1U : 0U;
        }
        runs[run] = {moves_[run].move, lanes};
    }
    rows_.resize(lanes);
    if (lanes == 0) return;
    Kernel& kernel = kernel_for_new_moves(lanes).kernel;
    kernel.load(*states_, rows_);
    begin_pass(lanes, true);
    play_pass(kernel, {runs.data(), moves_.size()});
}

void BatchPlayer::play_pass(Kernel& kernel, std::span<const MoveRun> runs) {
    if (passes_ == results_.size()) results_.emplace_back();
    const auto pass = static_cast<std::uint32_t>(passes_++);
    kernel.play(runs, should_pause_, results_[pass], *budget_);
    too_long_ |= results_[pass].too_long;
    keep_paused([&](std::uint32_t lane) { return PausedMoves::Entry{rows_[lane], pass, lane}; });
}

void BatchPlayer::begin_pass(std::size_t boards, bool is_last) {
    boards_ = boards;
    is_last_pass_ = is_last;
    spent_before_pass_ = budget_->spent();
}

bool BatchPlayer::should_pause(int turns, std::size_t lanes) const {
    const bool others_may_join =
        !is_last_pass_ || (!paused_.empty() && paused_.begin()->first <= turns);
    if (others_may_join) return 2 * lanes <= kernels_.most_lanes();
    // Even alone, a few boards play faster without the finished ones beside them, since fewer cells
    // pass the filters. But the turns must be costly enough to pay for loading them again.
    constexpr std::size_t work_to_pause = 1000;
    return 4 * lanes <= boards_ &&
           budget_->spent() - spent_before_pass_ >= work_to_pause + layout_.bits().size();
}

/// Takes over the lanes that the last pass paused. `entry_of(lane)` says whose move a lane played.
template <class EntryOf>
void BatchPlayer::keep_paused(EntryOf entry_of) {
    const std::vector<PausedLanes::Lane>& lanes = just_paused_.lanes;
    if (lanes.empty()) return;
    auto& [entries, changes] = paused_[just_paused_.turns];
    const std::size_t first = entries.size();
    for (const auto [lane, saved_checkpoint] : lanes)
        entries.emplace_back(entry_of(lane)).saved_checkpoint = saved_checkpoint;
    changes.widen(mid_move_layout_->state_words());
    changes.resize(entries.size());
    std::fill_n(changes.row(first).data(), lanes.size() * changes.width(), 0);
    for (const std::uint32_t word : just_paused_.changes.written()) {
        const Element* const column = just_paused_.changes.read(word);
        for (std::size_t i = 0; i < lanes.size(); ++i)
            changes.row(first + i)[word] = column[lanes[i].lane];
    }
}

/// The moves that have played the fewest turns go first, since they may catch up with the others.
void BatchPlayer::resume_paused() {
    while (!paused_.empty()) {
        const auto pool = paused_.extract(paused_.begin());
        const PausedMoves& moves = pool.mapped();
        for (std::size_t first = 0; first < moves.entries.size(); first += rows_.size()) {
            const std::size_t left = moves.entries.size() - first;
            const auto [kernel, lanes] = kernels_.for_boards(left, *budget_);
            const auto entries = std::span(moves.entries).subspan(first, std::min(left, lanes));
            rows_.clear();
            for (const PausedMoves::Entry& entry : entries) rows_.push_back(entry.parent);
            kernel.load(*states_, rows_);
            begin_pass(entries.size(), left <= lanes);
            kernel.resume(moves, first, pool.key(), should_pause_, resumed_, *budget_);
            too_long_ |= resumed_.too_long;
            deliver(entries);
            keep_paused([&](std::uint32_t lane) { return entries[lane]; });
        }
    }
}

/// Adds what resumed moves have done to the results of the passes that began them. A move that is
/// paused has no status and no changes there yet.
void BatchPlayer::deliver(std::span<const PausedMoves::Entry> entries) {
    for (const auto table : {&PassResult::status, &PassResult::changes, &PassResult::fired}) {
        for (const std::uint32_t word : (resumed_.*table).written()) {
            const Element* const column = (resumed_.*table).read(word);
            for (std::size_t lane = 0; lane < entries.size(); ++lane) {
                if (column[lane] == 0) continue;
                (results_[entries[lane].pass].*table).write(word)[entries[lane].lane] |=
                    column[lane];
            }
        }
    }
}

void BatchPlayer::write_successors(const Load& load, SuccessorWriter& writer) {
    std::array<SuccessorWriter::Source, most_moves> sources;
    for (std::size_t move = 0, pass = load.first_pass; move < moves_.size(); ++pass) {
        for (std::size_t copy = 0; copy < load.copies && move < moves_.size(); ++copy, ++move)
            sources[move] = {moves_[move].move, &results_[pass], copy * load.count};
    }
    writer.add(load.first, load.count, {sources.data(), moves_.size()}, layout_.state_words());
}

}  // namespace rulewright::puzzlescript::lanes
