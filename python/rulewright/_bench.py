"""Measuring the engines."""

from ._calls import call
from ._records import Results
from ._results import EngineSpeed
from ._types import Time


def bench(*, time: Time | None = None) -> Results[EngineSpeed]:
    """Measures each engine that this processor has. `time` is for each game on each engine."""
    return call(
        "bench",
        [],
        {"time": time},
        lambda reply: Results(items=[EngineSpeed._of(*line) for line in reply.lines], **reply.ending),
    )
