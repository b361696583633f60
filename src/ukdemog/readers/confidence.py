"""Users' overrides of the confidence placed in international flows."""

import numpy as np
import pyarrow as pa

from ukdemog.readers.boundary import InputFolder, Layout, frames, labels, sex_coding
from ukdemog.readers.boundary.text import identifier
from ukdemog.readers.catalogue import INPUTS

_CHOICES = {"series": ("upc_by_type", "abpe_split"), "direction": ("in", "out")}
_RANGES = {"age_from": (0, 130), "age_to": (0, 130), "year": (1900, 2200)}
_LAYOUT = Layout(
    {"series": [], "direction": [], "confidence": []},
    optional={name: [] for name in ("area_code", "sex", *_RANGES)},
    is_typed=True,
)
SCHEMA = pa.schema(
    {
        "row": pa.int32(),
        **dict.fromkeys((*_CHOICES, "area_code", "sex"), pa.string()),
        **dict.fromkeys(_RANGES, pa.int32()),
        "confidence": pa.float64(),
    }
)


def read_confidence(folder: InputFolder) -> pa.Table:
    """One row for each rule; null in a column that the rule does not restrict."""
    file = INPUTS["confidence"].file(folder)
    if file is None:
        return SCHEMA.empty_table()
    table = folder.table(file, _LAYOUT, may_be_empty=True)
    frame = table.frame(confidence=table.numbers("confidence"))
    table.refuse(frame["confidence"].to_numpy() == 0, "confidence", "must be above zero")
    for name, choices in _CHOICES.items():
        frame[name] = table.labels(name, identifier)
        unknown = ~frame[name].isin(choices).to_numpy()
        table.refuse(unknown, name, f"is not one of {', '.join(choices)}")
    frame["area_code"] = frame["sex"] = None
    if "area_code" in table:
        frame["area_code"] = table.labels("area_code", labels.parse_code, required=False)
    if "sex" in table:
        frame["sex"] = sex_coding.unchecked_sexes(folder, table, required=False)
    for name, (least, most) in _RANGES.items():
        frame[name] = np.nan
        if name in table:
            frame[name] = table.numbers(name, least, most, required=False)
            # Only a blank means "all": a marker such as NA must not widen a rule.
            is_blank = table.column(name).blanks()
            table.refuse(
                ~is_blank & (frame[name].to_numpy() % 1 != 0), name, "is not a whole number"
            )
    if "age_to" in table:
        table.refuse(
            (frame["age_from"] > frame["age_to"]).to_numpy(), "age_to", "is below age_from"
        )
    key = [*_CHOICES, "area_code", "sex", *_RANGES]
    return frames.to_arrow([frames.drop_duplicates(frame, key, folder.warn)], SCHEMA)
