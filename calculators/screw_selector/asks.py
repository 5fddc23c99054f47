"""The Find menu."""

from calculators.common.declaration.asking import Ask

ASKS = (
    Ask("", "A screw for the job"),
    Ask("required_torque", "The torque that it needs"),
    Ask("screw_speed", "How fast it must turn"),
    Ask(
        "handle_force",
        "The pull on a handle",
        ("load", "handle_length", "length", "support", "must_hold"),
    ),
    Ask("passing", "How many screws pass"),
)
