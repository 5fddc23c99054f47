"""One-click examples. An empty page shows the first."""

from calculators.common.declaration.calculator import Example

EXAMPLES = (
    Example(
        "Router axis",
        {
            "screw": "BTK2005-2.6",
            "grade": "C7",
            "travel": "700mm",
            "load": "500N",
            "backlash": "0.05mm",
            "required_accuracy": "0.25mm",
            "length": "800mm",
            "support": "fixed-simple",
            "support_unit": "BK15",
            "mass": "50kg",
            "temperature_rise": "3K",
            "tilt": "10arcsec",
            "tilt_offset": "150mm",
        },
    ),
    Example(
        "Ground screw",
        {
            "screw": "SFU2505",
            "grade": "C3",
            "travel": "500mm",
            "load": "1500N",
            "required_accuracy": "0.07mm",
            "length": "700mm",
            "support": "fixed-fixed",
            "support_unit": "BK20",
            "nut_stiffness": "300N/um",
            "preload": "600N",
            "housing_stiffness": "800N/um",
            "mass": "120kg",
            "temperature_rise": "2K",
        },
        assumed=("nut_stiffness", "housing_stiffness", "preload"),
    ),
    Example(
        "THK's error budget",
        {
            "grade": "C7",
            "travel": "1000mm",
            "temperature_rise": "5K",
            "tilt": "10arcsec",
            "tilt_offset": "150mm",
        },
    ),
)
