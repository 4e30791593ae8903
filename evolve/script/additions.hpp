#pragma once

#include "evolve/script/context.hpp"

namespace rulewright::evolve {

/// Adds objects to a mechanic, each with its layer, its glyphs and a level that shows its use.
class ObjectAdder {
public:
    ObjectAdder(Mechanic& mechanic, const DesignContext& context);

    /// The names so far, those just added included.
    [[nodiscard]] Vocabulary& words() { return words_; }

    enum class Height { Floor, Solid, Overlay };
    /// Returns the name that it got. Objects with the same `layer` and height share a layer.
    std::string add(syntax::Object object, Height height, std::size_t layer);

    /// A glyph for these objects together, by their names: the `preferred` one if it is free. Empty
    /// if none is.
    std::optional<Glyph> glyph_for(const std::vector<std::string>& names, Glyph preferred);
    /// Glyphs for the player and the game's crates on a floor that has been added.
    void let_pieces_stand_on(const std::string& floor);

    /// A name for any one of these objects.
    std::string property_for(const std::vector<std::string>& names, const std::string& preferred);

    /// In the glyphs above and the game's own floor and wall.
    void add_example(const Layout& layout);

private:
    Mechanic& mechanic_;
    const DesignContext& context_;
    Vocabulary words_;
    /// What each layer that has been added begins with.
    std::map<std::pair<Height, std::size_t>, std::string> layers_;
};

/// Adds a solid piece or a floor, with a shape and a colour that no sprite of the game has. Returns
/// its name, or nothing if the legend is full.
std::optional<std::string> invent_object(Mechanic& mechanic, const DesignContext& context,
                                         Random& random);

}  // namespace rulewright::evolve
