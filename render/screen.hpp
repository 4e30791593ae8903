#pragma once

#include <optional>
#include <string>
#include <vector>

#include "render/image.hpp"
#include "render/terminal.hpp"
#include "render/text.hpp"

namespace rulewright {

/// What a player sees. Its text may be a game's own: drawing makes it safe.
struct Scene {
    std::string heading;
    /// Null to show `lines` alone, as for a message.
    const Snapshot* board = nullptr;
    std::vector<std::string> lines;
    /// The one of `lines` to keep in view if they do not all fit.
    std::size_t focus = 0;
    std::string status;
    std::string help;
};

/// `Best` is sprites, unless they would show too little of the level.
enum class BoardStyle { Best, Sprites, Letters };

/// The part of a board to show, at most `size` cells: it moves from `corner` just enough to keep
/// the player away from its edges.
[[nodiscard]] Window follow(Point player, Point corner, Size size, Window bounds);

/// Lays scenes out for a terminal, remembering where the view has scrolled to.
class Screen {
public:
    /// The game must outlive it.
    explicit Screen(const Game& game, BoardStyle style = BoardStyle::Best);

    /// A row for each of the display's.
    [[nodiscard]] std::vector<Letters> draw(const Scene& scene, const Display& display);

    /// The style to switch to: whichever was not drawn last.
    [[nodiscard]] BoardStyle other_style() const {
        return drew_sprites_ ? BoardStyle::Letters : BoardStyle::Sprites;
    }

private:
    [[nodiscard]] std::vector<Letters> draw_board(const Snapshot& board, const Display& room);
    [[nodiscard]] std::vector<Letters> draw_sprites(const Snapshot& board, Window window,
                                                    int scale) const;
    [[nodiscard]] std::vector<Letters> draw_letters(const Snapshot& board, Window window,
                                                    bool spaced) const;
    [[nodiscard]] Window authors_view(const Snapshot& board) const;
    void find_player(const Snapshot& board);

    const Game* game_;
    Tileset tiles_;
    Lettering lettering_;
    BoardStyle style_;
    bool drew_sprites_ = false;
    Point player_;
    Point corner_;
};

}  // namespace rulewright
