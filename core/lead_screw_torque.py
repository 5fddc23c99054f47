"""The motor torque for a load on a lead screw, and the checks on that screw."""

from core.machines.steady_load import Inputs, Model, work
from core.sheet import Result, run

__all__ = ["Inputs", "Model", "calculate", "work"]


def calculate(inputs: Inputs, find: str | None = None) -> Result[Model]:
    return run(work, inputs).headed_by(find).answered()
