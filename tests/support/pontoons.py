"""The landing pontoon under its own book alone, with the sizes of the worked section."""

ALONE = {"rules.unece-inland": None}
SIZES = {
    "structure.framing": "transverse",
    "structure.girders": 1,
    "structure.plating": {"bottom": 6, "keel": 6, "side": 5, "deck": 4},
    "structure.sections": {"bottom_girder": "flat 200x10", "deck_girder": "flat 100x10"},
}
