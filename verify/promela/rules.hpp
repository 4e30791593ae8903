#pragma once

#include "verify/promela/code.hpp"

namespace rulewright::promela {

/// The variables in which `write_phase` keeps matches.
void declare_matches(Code& code, const puzzlescript::Program& program, Size size);

/// Runs the rules as the plain engine's `Rewriter` does, and gathers their `commands`.
void write_phase(Code& code, const puzzlescript::Program& program,
                 const puzzlescript::Phase& phase);

}  // namespace rulewright::promela
