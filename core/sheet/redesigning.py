"""One change that mends every fault: the nearest size that will do, with the parts to suit it.

The job stays as it is: only accessories are changed, and only as far as they must be.
"""

from collections.abc import Iterator

from core.sheet.checks import Check
from core.sheet.fix_finder import FixFinder, troubles_of
from core.sheet.fixes import Fix, Lever, Redesign, Swap
from core.sheet.sheet import Sheet
from core.units import SYSTEMS
from core.writing.text import with_article

MOST_PARTS = 5


def redesign(finder: FixFinder) -> Redesign | None:
    faults = _faults(finder.sheet)
    if not faults or any(not (c.topic.by_size or _levers(finder, c)) for c in faults):
        return None
    sizes = (None, *finder.sheet.other_sizes(True))
    suited = (_suited(finder, Redesign(size)) for size in sizes)
    return next((each for each in suited if each and _is_proved(finder, each)), None)


def _suited(finder: FixFinder, design: Redesign) -> Redesign | None:
    """Mends one fault after another, and gives up at one that no accessory can reach."""
    sound = {name for name, check in finder.sheet.checks.items() if not check.is_fault}
    for _ in range(MOST_PARTS + 1):
        sheet = finder.trial(design.changes())
        if sheet is None:
            return None
        faults = _faults(sheet)
        if not faults:
            return design
        if not all(_levers(finder, check) for check in faults):
            return None
        # An accessory that has a ceiling may not reach, so it is the one to try first.
        first = max(faults, key=lambda c: any(v.name in sheet.ceilings for v in _levers(finder, c)))
        change = next(_changes(FixFinder(finder.work, sheet), first), None)
        # It adds no part, such as a brake, for a fault of its own making.
        if change is None or (first.name in sound and getattr(finder.inputs, change.name) is None):
            return None
        fixes = tuple(fix for fix in design.fixes if fix.name != change.name)
        if isinstance(change, Fix):
            design = design._replace(fixes=(*fixes, change))
        else:
            design = design._replace(swaps=(*design.swaps, change))
    return None


def _changes(finder: FixFinder, check: Check) -> Iterator[Fix | Swap]:
    """Those that mend it; then an accessory as large as it goes, for another to finish."""
    inputs, topic = finder.inputs, check.topic
    levers = _levers(finder, check)
    yield from filter(None, (finder.fix(lever, [check.name]) for lever in levers))
    swaps = [swap for swap in topic.swaps if swap.name in inputs.accessories()]
    yield from finder.proved(swaps, [check.name], 1)
    for name, upward, wording in levers if len(levers) > 1 else ():
        ceiling, present = finder.sheet.ceilings.get(name), getattr(inputs, name)
        if ceiling and present and ceiling > present * 1.01 and (rule := finder.range_of(name)):
            yield Fix(name, wording or with_article(inputs.noun(name)), rule.kind(ceiling), upward)


def _levers(finder: FixFinder, check: Check) -> list[Lever]:
    return [lever for lever in check.topic.levers if lever.name in finder.inputs.accessories()]


def _faults(sheet: Sheet) -> list[Check]:
    return [check for check in sheet.checks.values() if check.is_fault]


def _is_proved(finder: FixFinder, design: Redesign) -> bool:
    """As printed in either system, it has no fault, and turns none into an open question."""
    trials = [finder.trial(design.changes(system)) for system in SYSTEMS]
    before = troubles_of(finder.sheet) - {("lacks", c.name) for c in _faults(finder.sheet)}
    return all(trial and not _faults(trial) and troubles_of(trial) <= before for trial in trials)
