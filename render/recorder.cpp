#include "render/recorder.hpp"

namespace rulewright {
namespace {

constexpr std::size_t most_frames_a_move = 64;

}  // namespace

Recorder::Recorder(const Game& game, LevelId level, const std::string& seed, Budget& budget) {
    const auto observer = [this](const Event& event, const Play& play) { observe(event, play); };
    play_ = game.play(level, {.seed = seed, .observer = observer}, budget);
    keep(play_->snapshot());
}

void Recorder::step(Move move, Budget& budget) {
    footage_ = {};
    turns_ = 0;
    turns_a_frame_ = 1;
    footage_.led_somewhere = play_->step(move, budget);
    keep(play_->snapshot());
}

void Recorder::observe(const Event& event, const Play& play) {
    if (event.kind == Event::Kind::Message) footage_.messages.push_back(event.text);
    if (event.kind != Event::Kind::TurnEnd || ++turns_ % turns_a_frame_ != 0) return;
    keep(play.snapshot());
    if (footage_.frames.size() < most_frames_a_move) return;
    for (std::size_t i = 0; i < most_frames_a_move / 2; ++i) {
        footage_.frames[i] = std::move(footage_.frames[2 * i + 1]);
    }
    footage_.frames.resize(most_frames_a_move / 2);
    turns_a_frame_ *= 2;
}

void Recorder::keep(Snapshot frame) {
    if (footage_.frames.empty() || footage_.frames.back() != frame) {
        footage_.frames.push_back(std::move(frame));
    }
}

}  // namespace rulewright
