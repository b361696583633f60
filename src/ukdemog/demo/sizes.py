"""How much the demo holds at each size."""

from collections.abc import Mapping
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Size:
    districts: int
    welsh_districts: int
    """These have estimates and migration, and no subnational projection."""
    itl2_areas: int
    regions: int
    providers: int
    respondents: int
    estimate_years: range
    """The first has a population but no flows."""
    fits_in_excel: bool = True


_ENGLAND = Size(
    districts=296,
    welsh_districts=22,
    itl2_areas=33,
    regions=9,
    providers=140,
    respondents=25_000,
    estimate_years=range(2011, 2024),
)

SIZES: Mapping[str, Size] = {
    "small": Size(
        districts=6,
        welsh_districts=0,
        itl2_areas=3,
        regions=2,
        providers=4,
        respondents=3_000,
        estimate_years=range(2018, 2023),
    ),
    "england": _ENGLAND,
    "tenfold": replace(
        _ENGLAND, districts=2_960, welsh_districts=220, providers=1_400, fits_in_excel=False
    ),
}
