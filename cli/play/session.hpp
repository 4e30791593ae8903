#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "api/attempt.hpp"
#include "api/drawing.hpp"
#include "api/game.hpp"
#include "api/hinter.hpp"

namespace rulewright::cli {

struct Win {
    LevelId level{};
    Moves moves;
};

/// A game being played: what each key does, and what there is to see. It knows no clock.
class Session {
public:
    Session(std::shared_ptr<const Game> game, LevelId level, const api::HintOptions& hints,
            BoardStyle style);

    void press(Key key);
    /// Call every few hundredths of a second, to move animations and hints on.
    void advance();
    /// How often `tick` is due. Empty unless a real-time game is running.
    [[nodiscard]] std::optional<Seconds> tick_interval() const;
    void tick();

    /// Keeps the player's place if the level starts as it did, and the old game if the new one
    /// was refused.
    void reload(const api::OpenedGame& loaded);

    [[nodiscard]] std::vector<Letters> draw(const Display& display);
    [[nodiscard]] bool over() const { return over_; }
    [[nodiscard]] const std::vector<Win>& wins() const { return wins_; }

private:
    void start_level(std::size_t level);
    void carry_on();
    void make(Move move);
    void choose_from_menu(Key key);
    void show_footage();
    void show_hint(const Solution& answer);

    [[nodiscard]] bool has_rooms() const;
    [[nodiscard]] bool running() const;
    [[nodiscard]] bool animating() const;
    [[nodiscard]] std::string heading() const;
    [[nodiscard]] std::string status() const;
    [[nodiscard]] std::vector<std::string> menu_lines() const;

    std::shared_ptr<const Game> game_;
    std::string seed_;
    api::Hinter hinter_;
    BoardStyle style_;
    Screen screen_;

    /// `level_count()` once the last is won.
    LevelId level_{};
    /// Empty there, and if the level would not start.
    std::optional<api::Attempt> attempt_;
    std::size_t frame_ = 0;
    std::size_t chosen_ = 0;
    std::deque<std::string> messages_;
    std::string notice_;
    /// A real-time game waits for a move at its start, and after an undo, a message or a hint.
    bool paused_ = true;
    bool over_ = false;
    std::vector<Win> wins_;
};

}  // namespace rulewright::cli
