#pragma once

#include <span>

#include "interpreter/random.hpp"

/// Every way in which evolution changes a design, with the relative weight by which it is chosen.
/// "Add a mutation" in docs/development.md gives the steps for a new one.
namespace rulewright::evolve {

template <class Choice>
struct Weighted {
    Choice choice;
    std::size_t weight = 1;
};

template <class Choice, std::size_t Count>
[[nodiscard]] Choice choose(const Weighted<Choice> (&table)[Count], Random& random) {
    std::size_t total = 0;
    for (const Weighted<Choice>& row : table) total += row.weight;
    const Weighted<Choice>* row = table;
    for (std::size_t roll = random.below(total); roll >= row->weight; ++row) roll -= row->weight;
    return row->choice;
}

/// How likely one mutation is to be followed by another.
inline constexpr double chance_of_another = 0.4;

// Edits of a board, which `BoardEditor` in levels/edits.hpp carries out.

enum class BoardEdit {
    MovePiece,
    ToggleWall,
    AddPiece,
    TakePiece,
    ChangePiece,
    SwapPieces,
    PaintTerrain
};

inline constexpr Weighted<BoardEdit> board_edits[] = {
    {BoardEdit::MovePiece, 8},    {BoardEdit::ToggleWall, 7},  {BoardEdit::AddPiece, 2},
    {BoardEdit::TakePiece, 1},    {BoardEdit::ChangePiece, 1}, {BoardEdit::SwapPieces, 2},
    {BoardEdit::PaintTerrain, 2},
};

// Inventing and editing single rules, which `RuleEditor` in script/rule_edits.cpp carries out.

/// What makes an invented rule fire.
enum class Trigger { PlayerAhead, PlayerBehind, PlayerActs, PieceMoves, Always, Late };

inline constexpr Weighted<Trigger> triggers[] = {
    {Trigger::PlayerAhead, 9}, {Trigger::PlayerBehind, 3}, {Trigger::PlayerActs, 3},
    {Trigger::PieceMoves, 3},  {Trigger::Always, 1},       {Trigger::Late, 1},
};

enum class RuleEffect { SetMotion, SwapCells, Relocate, Transform, Destroy, Create };

inline constexpr Weighted<RuleEffect> rule_effects[] = {
    {RuleEffect::SetMotion, 8}, {RuleEffect::SwapCells, 3}, {RuleEffect::Relocate, 3},
    {RuleEffect::Transform, 2}, {RuleEffect::Destroy, 1},   {RuleEffect::Create, 1},
};

enum class RuleEdit {
    AddEffect,
    UndoEffect,
    Rename,
    AddCondition,
    DropName,
    AddCell,
    DropCell,
    AddBracket,
    RequireMotion,
    SetDirection,
    ChangeTrigger,
    SwapSides,
    ToggleAgain,
    ToggleLate,
    ToggleRigid,
};

inline constexpr Weighted<RuleEdit> rule_edits[] = {
    {RuleEdit::AddEffect, 10},   {RuleEdit::UndoEffect, 3},    {RuleEdit::Rename, 4},
    {RuleEdit::AddCondition, 3}, {RuleEdit::DropName, 4},      {RuleEdit::AddCell, 4},
    {RuleEdit::DropCell, 2},     {RuleEdit::AddBracket, 2},    {RuleEdit::RequireMotion, 2},
    {RuleEdit::SetDirection, 2}, {RuleEdit::ChangeTrigger, 2}, {RuleEdit::SwapSides, 1},
    {RuleEdit::ToggleAgain, 1},  {RuleEdit::ToggleLate, 1},    {RuleEdit::ToggleRigid, 1},
};

// Edits of a whole set of rules, which `MechanicEditor` in script/mechanic_edits.cpp carries out.

enum class MechanicEdit {
    Borrow,
    AddRule,
    AddObject,
    AddVariant,
    ChangeRule,
    DropRule,
    JoinGroup,
    Loop,
    ChangeGoals,
};

/// The edits of the author's own game.
inline constexpr Weighted<MechanicEdit> first_edits[] = {
    {MechanicEdit::Borrow, 8},     {MechanicEdit::AddRule, 6},    {MechanicEdit::AddObject, 2},
    {MechanicEdit::AddVariant, 2}, {MechanicEdit::ChangeRule, 2}, {MechanicEdit::ChangeGoals, 4},
};

/// The edits of a twist that is already in the archive.
inline constexpr Weighted<MechanicEdit> later_edits[] = {
    {MechanicEdit::ChangeRule, 8}, {MechanicEdit::Borrow, 3},      {MechanicEdit::AddRule, 2},
    {MechanicEdit::AddVariant, 2}, {MechanicEdit::DropRule, 2},    {MechanicEdit::JoinGroup, 1},
    {MechanicEdit::Loop, 1},       {MechanicEdit::ChangeGoals, 3},
};

}  // namespace rulewright::evolve
