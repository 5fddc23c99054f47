"""The machinery of a calculation, which knows no screw: inputs, formulas, checks and searches."""

from core.sheet.result import Flag, Remark, Result, Value
from core.sheet.running import run, sketch
from core.sheet.sheet import Scratch, Sheet

__all__ = ["Flag", "Remark", "Result", "Scratch", "Sheet", "Value", "run", "sketch"]
