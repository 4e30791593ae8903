#pragma once

namespace rulewright::evolve {

/// All that evolution asks of MPI. It lives in a module of its own, since loading MPI's libraries
/// would slow the start of every command.
struct MpiBridge {
    void (*start)(int* rank, int* size);
    /// Gathers `sizes[r]` bytes from each rank r, on every rank, at `offsets[r]` in `all`.
    void (*gather)(const void* mine, void* all, const int* sizes, const int* offsets);
    void (*finish)();
};

inline constexpr const char* mpi_module_name = "rulewright-mpi.so";
inline constexpr const char* mpi_bridge_symbol = "rulewright_mpi_bridge_1";

}  // namespace rulewright::evolve
