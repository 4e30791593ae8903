#pragma once

#include "evolve/script/context.hpp"

namespace rulewright::evolve {

/// Adds objects to a mechanic, each with its layer, its glyphs and a level that shows its use.
class ObjectAdder {
public:
    ObjectAdder(Mechanic& mechanic, const DesignContext& context);

    /// The game's vocabulary, including the names that were just added.
    [[nodiscard]] Vocabulary& words() { return words_; }

    enum class Height { Floor, Solid, Overlay };
    /// Adds an object and returns its name, which is changed if it was taken. Objects with the same
    /// `layer` and height share a layer.
    std::string add(syntax::Object object, Height height, std::size_t layer);

    /// Finds or adds a glyph for these objects together, using `preferred` if it is free. Empty if
    /// no glyph is free.
    std::optional<Glyph> glyph_for(const std::vector<std::string>& names, Glyph preferred);
    /// Adds glyphs for the player and the game's crates standing on a new kind of floor.
    void let_pieces_stand_on(const std::string& floor);

    /// Finds or adds a legend name that stands for any one of these objects.
    std::string property_for(const std::vector<std::string>& names, const std::string& preferred);

    /// Adds an example level, written in the new glyphs and the game's own floor and wall.
    void add_example(const Layout& layout);

private:
    Mechanic& mechanic_;
    const DesignContext& context_;
    Vocabulary words_;
    /// The first object of each layer that has been added.
    std::map<std::pair<Height, std::size_t>, std::string> layers_;
};

/// Adds a solid piece or a floor, with a shape and a colour that no sprite of the game has. Returns
/// its name, or nothing if the legend is full.
std::optional<std::string> invent_object(Mechanic& mechanic, const DesignContext& context,
                                         Random& random);

}  // namespace rulewright::evolve
