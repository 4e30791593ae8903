#include "cli/play/session.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cli/console.hpp"
#include "cli/play/keys.hpp"

namespace rulewright::cli {
namespace {

/// Why play could not go on, in words for the status line.
std::string describe_stop(const LimitReached& stop) {
    return stop.limit() == Limit::Time ? "its rules did not finish" : describe_limit(stop.limit());
}

/// On one line, or nothing if there is none.
std::string first_of(const Diagnostics& diagnostics, Severity severity) {
    const auto found = std::ranges::find(diagnostics, severity, &Diagnostic::severity);
    const std::string text = found != diagnostics.end() ? format_diagnostic(*found) : "";
    return text.substr(0, text.find('\n'));
}

}  // namespace

Session::Session(std::shared_ptr<const Game> game, LevelId level, const api::HintOptions& hints,
                 BoardStyle style)
    : game_(std::move(game)),
      seed_(hints.seed),
      hinter_(hints),
      style_(style),
      screen_(*game_, style) {
    start_level(index(level));
}

void Session::start_level(std::size_t level) {
    level_ = make_id<LevelId>(level);
    hinter_.forget();
    attempt_.reset();
    notice_.clear();
    paused_ = true;
    const std::vector<std::string> before = game_->messages_before(level_);
    messages_.assign(before.begin(), before.end());
    if (level == game_->level_count()) return;
    try {
        attempt_.emplace(game_, level_, seed_);
        show_footage();
    } catch (const LimitReached& stop) {
        notice_ = fmt::format("This level does not start: {}.", describe_stop(stop));
    } catch (const FaultyLevel& fault) {
        notice_ = first_of(fault.diagnostics(), Severity::Error);
    }
}

void Session::press(Key key) {
    const std::optional<Move> move = move_of(key);
    if (attempt_) frame_ = attempt_->recorder().footage().frames.size() - 1;
    if (key == Key{'q'} || key == Key::Escape) {
        over_ = true;
    } else if (key == Key{'n'}) {
        start_level(std::min(index(level_) + 1, game_->level_count() - 1));
    } else if (key == Key{'p'}) {
        start_level(std::max<std::size_t>(index(level_), 1) - 1);
    } else if (key == Key{'v'}) {
        style_ = screen_.other_style();
        screen_ = Screen(*game_, style_);
    } else if (attempt_ && (move == Move::Undo || move == Move::Restart)) {
        messages_.clear();
        make(*move);
    } else if (!running()) {
        // Not by any key, or an arrow still held down would skip what there is to read.
        if (move == Move::Action) carry_on();
    } else if (key == Key{'h'} || key == Key{'?'}) {
        paused_ = true;
        hinter_.ask(game_, level_, attempt_->moves());
    } else if (move && !has_rooms()) {
        make(*move);
    } else {
        choose_from_menu(key);
    }
}

void Session::carry_on() {
    if (!messages_.empty()) {
        messages_.pop_front();
    } else if (index(level_) == game_->level_count()) {
        over_ = true;
    } else if (attempt_ && attempt_->outcome() == Outcome::Won) {
        start_level(index(level_) + 1);
    }
}

void Session::choose_from_menu(Key key) {
    const Moves& menu = attempt_->menu();
    if (menu.empty()) return;
    const std::optional<Move> move = move_of(key);
    if (move == Move::Up) chosen_ = (chosen_ + menu.size() - 1) % menu.size();
    if (move == Move::Down) chosen_ = (chosen_ + 1) % menu.size();
    const std::size_t number = move == Move::Action ? chosen_ : index(key) - '1';
    if (number < menu.size() && (move == Move::Action || key <= Key{'9'})) make(menu[number]);
}

void Session::make(Move move) {
    notice_.clear();
    paused_ = true;
    hinter_.played(move);
    try {
        attempt_->step(move);
    } catch (const LimitReached& stop) {
        notice_ = fmt::format("That move was taken back: {}.", describe_stop(stop));
    } catch (const InputError&) {
        notice_ = fmt::format("This game has no \"{}\" move.", move_words(move, {}));
    }
    if (!notice_.empty()) {
        hinter_.forget();
        return;
    }
    show_footage();
    paused_ = move == Move::Undo || move == Move::Restart || !messages_.empty();
    if (attempt_->outcome() == Outcome::Won) wins_.push_back({level_, attempt_->moves()});
}

void Session::show_footage() {
    const std::vector<std::string>& said = attempt_->recorder().footage().messages;
    messages_.insert(messages_.end(), said.begin(), said.end());
    frame_ = 0;
    chosen_ = 0;
}

void Session::advance() {
    if (animating()) ++frame_;
    if (const std::optional<Solution> answer = hinter_.take_answer()) show_hint(*answer);
}

void Session::show_hint(const Solution& answer) {
    if (answer.status == Status::Unsolvable) {
        notice_ = attempt_->moves().empty()
                      ? "This level cannot be won."
                      : "This level can no longer be won. Z undoes, R restarts.";
    } else if (answer.moves.empty()) {
        notice_ =
            fmt::format("No hint: {}.", describe_limit(answer.limit.value_or(Limit::Incomplete)));
    } else {
        const Move next = answer.moves.front();
        notice_ =
            fmt::format("Hint: {}. You can win in {}.", move_words(next, attempt_->known_moves()),
                        counted(answer.moves.size(), "move"));
        const Moves& menu = attempt_->menu();
        const auto listed = std::ranges::find(menu, next);
        if (listed != menu.end()) chosen_ = static_cast<std::size_t>(listed - menu.begin());
    }
}

std::optional<Seconds> Session::tick_interval() const {
    return running() && !paused_ && !animating() ? game_->info().tick : std::nullopt;
}

void Session::tick() {
    make(Move::Wait);
}

void Session::reload(const api::OpenedGame& loaded) {
    if (!loaded.game) {
        notice_ = "Not reloaded: " + first_of(loaded.diagnostics, Severity::Error);
        paused_ = true;
        return;
    }
    const std::size_t wins = wins_.size();
    const std::optional<api::Attempt> earlier = std::move(attempt_);
    game_ = loaded.game;
    screen_ = Screen(*game_, style_);
    start_level(std::min(index(level_), game_->level_count() - 1));
    if (earlier && attempt_ && earlier->start() == attempt_->start()) {
        for (const Move move : earlier->moves()) {
            if (notice_.empty() && attempt_->outcome() == Outcome::Running) make(move);
        }
    }
    wins_.resize(wins);
    messages_.clear();
    paused_ = true;
    notice_ = "Reloaded. " +
              (notice_.empty() ? first_of(loaded.diagnostics, Severity::Warning) : notice_);
}

bool Session::has_rooms() const {
    return api::has_rooms(*game_);
}

bool Session::running() const {
    return attempt_ && messages_.empty() && attempt_->outcome() == Outcome::Running;
}

bool Session::animating() const {
    // A level's start is played behind the messages that come before it.
    return attempt_ && frame_ + 1 < attempt_->recorder().footage().frames.size() &&
           (messages_.empty() || !attempt_->moves().empty());
}

std::string Session::heading() const {
    std::string text = game_->info().title;
    if (index(level_) == game_->level_count()) return text;
    text += fmt::format("{}Level {} of {}", text.empty() ? "" : "  |  ", level_number(level_),
                        game_->level_count());
    if (!attempt_) return text;
    text += "  |  " + counted(attempt_->count(), "move");
    const std::optional<int> score = attempt_->recorder().play().score();
    return score ? fmt::format("{}  |  Score {}", text, *score) : text;
}

std::string Session::status() const {
    if (hinter_.thinking()) return "Thinking...";
    if (!messages_.empty()) return notice_ + (notice_.empty() ? "Enter continues." : "");
    if (!notice_.empty()) return notice_;
    if (!attempt_) return "Enter quits.";
    if (attempt_->outcome() == Outcome::Won) return "You won! Enter continues.";
    if (attempt_->outcome() == Outcome::Lost) return "You lost. Z undoes, R restarts.";
    return paused_ && game_->info().tick ? "Paused until you move." : "";
}

/// A dungeon has a line for each move and a cursor. A picture leaves room for one line only.
std::vector<std::string> Session::menu_lines() const {
    std::vector<std::string> lines;
    for (const Move move : attempt_->menu()) {
        const char* cursor = !has_rooms() ? "" : lines.size() == chosen_ ? "> " : "  ";
        lines.push_back(fmt::format("{}{} {}", cursor, lines.size() + 1,
                                    move_words(move, attempt_->known_moves())));
    }
    if (has_rooms() || lines.empty()) return lines;
    return {fmt::format("{}", fmt::join(lines, "  "))};
}

std::vector<Letters> Session::draw(const Display& display) {
    Scene scene{.heading = heading(), .status = status()};
    if (attempt_) scene.help = key_help(attempt_->known_moves());
    if (!messages_.empty() && !animating()) {
        scene.lines = {messages_.front()};
    } else if (attempt_) {
        const std::vector<Snapshot>& frames = attempt_->recorder().footage().frames;
        scene.board = &frames[std::min(frame_, frames.size() - 1)];
        scene.focus = chosen_;
        if (running()) scene.lines = menu_lines();
    } else if (index(level_) == game_->level_count()) {
        scene.lines = {"The end."};
    }
    return screen_.draw(scene, display);
}

}  // namespace rulewright::cli
