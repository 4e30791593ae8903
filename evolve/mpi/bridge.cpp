#include "evolve/mpi/bridge.hpp"

#include <mpi.h>

#include <chrono>
#include <thread>

namespace {

void start(int* rank, int* size) {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, rank);
    MPI_Comm_size(MPI_COMM_WORLD, size);
}

void gather(const void* mine, void* all, const int* sizes, const int* offsets) {
    int rank = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Iallgatherv(mine, sizes[rank], MPI_BYTE, all, sizes, offsets, MPI_BYTE, MPI_COMM_WORLD,
                    &request);
    // MPI's own wait spins, which takes a core from a rank that still has work.
    int done = 0;
    while (MPI_Test(&request, &done, MPI_STATUS_IGNORE) == MPI_SUCCESS && done == 0) {
        std::this_thread::sleep_for(std::chrono::microseconds(100));
    }
}

void finish() {
    MPI_Finalize();
}

}  // namespace

extern "C" const rulewright::evolve::MpiBridge rulewright_mpi_bridge_1{start, gather, finish};
