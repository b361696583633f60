"""The places that people plan for: counties, ICBs, a user's own area, and hospitals' names."""

import json
import math

import numpy as np

from ukdemog.demo import names
from ukdemog.demo.catchments import provider_code
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.small_areas import LSOAS_PER_DISTRICT, lsoa_code
from ukdemog.demo.world import World

CLOSED_PROVIDER = "DEMOSHUT"
_MOST_AREAS = 42


def write(folder: DemoFolder, world: World) -> None:
    _write_councils(folder, world)
    _write_nhs_areas(folder, world)
    _write_providers(folder, world)
    _write_outlines(folder, world)
    folder.write_csv(
        "geography/my_areas.csv",
        {
            "area_code": ["PATCH"] * 2,
            "area_name": ["Our patch"] * 2,
            "district_code": world.districts.codes[1:3],
            "share": [1, 0.5],
        },
    )


def _icb_count(world: World) -> int:
    return min(len(world.districts) // 3, _MOST_AREAS)


def counties_of(world: World) -> list[tuple[str, str]]:
    """The code and name of each district's county, which for a unitary authority is itself."""
    districts = world.districts
    shires = [i * _icb_count(world) // len(districts) for i in range(len(districts))]
    return [
        (code, name) if code.startswith("E06") else (f"E109{i + 1:05}", names.county_name(i))
        for code, name, i in zip(districts.codes, districts.names, shires, strict=True)
    ]


def _write_councils(folder: DemoFolder, world: World) -> None:
    districts, counties = world.districts, counties_of(world)
    folder.write_csv(
        "geography/Local_Authority_District_to_County_and_Unitary_Authority.csv",
        {
            "LTLA23CD": districts.codes,
            "LTLA23NM": districts.names,
            "UTLA23CD": [code for code, _ in counties],
            "UTLA23NM": [name for _, name in counties],
        },
    )
    folder.write_csv(
        "geography/Local_Authority_District_to_Combined_Authority.csv",
        {
            "LAD23CD": districts.codes[:2],
            "LAD23NM": districts.names[:2],
            "CAUTH23CD": ["E47900001"] * 2,
            "CAUTH23NM": [f"Greater {districts.names[0]}"] * 2,
        },
    )


def _write_nhs_areas(folder: DemoFolder, world: World) -> None:
    districts, count = world.districts, _icb_count(world)
    lsoas = np.arange(len(districts) * LSOAS_PER_DISTRICT)
    codes, district = [lsoa_code(int(i)) for i in lsoas], lsoas // LSOAS_PER_DISTRICT
    # The offset of one LSOA makes a district straddle each border.
    icb = np.minimum((lsoas + 1) * count // len(lsoas), count - 1)
    icb_codes = [f"E549{i + 1:05}" for i in range(count)]
    icb_names = [f"NHS {names.itl2_name(i)} Integrated Care Board" for i in range(count)]
    folder.write_csv(
        "geography/LSOA21_ICB24_LAD24_EN_LU.csv",
        {
            "LSOA21CD": codes,
            "ICB24CD": [icb_codes[i] for i in icb],
            "ICB24NM": [icb_names[i] for i in icb],
            "LAD24CD": [districts.codes[i] for i in district],
        },
    )
    people = districts.people[district] / LSOAS_PER_DISTRICT
    people *= world.random("lsoas").uniform(0.8, 1.2, len(lsoas))
    folder.write_csv(
        "geography/lsoa21_population.csv", {"LSOA21CD": codes, "population": people.round()}
    )
    regions = [i // 6 for i in range(count)]
    folder.write_csv(
        "geography/Integrated_Care_Boards_to_NHS_England_Region.csv",
        {
            "ICB24CD": icb_codes,
            "ICB24CDH": [f"Z{i:02}" for i in range(count)],
            "ICB24NM": icb_names,
            "NHSER24CD": [f"E409{i + 1:05}" for i in regions],
            "NHSER24CDH": [f"ZR{i}" for i in regions],
            "NHSER24NM": [f"NHS {names.region_name(i)}" for i in regions],
        },
    )


def provider_names(world: World) -> list[str]:
    count, names = world.size.providers, world.districts.names
    towns = (names[(2 * i + 1) * len(names) // (2 * count)] for i in range(count))
    return [f"{town} Hospitals NHS Trust".upper() for town in towns]


def _write_providers(folder: DemoFolder, world: World) -> None:
    providers = range(world.size.providers)
    folder.write_csv(
        "catchments/providers.csv",
        {
            "provider_code": [provider_code(i) for i in providers],
            "provider_name": provider_names(world),
            "icb_code": [f"Z{i * _icb_count(world) // len(providers):02}" for i in providers],
        },
    )
    folder.write_csv(
        "catchments/mergers.csv", {"old_code": [CLOSED_PROVIDER], "new_code": [provider_code(0)]}
    )


def _write_outlines(folder: DemoFolder, world: World) -> None:
    """A honeycomb in the North Sea."""
    codes = world.districts.codes + world.wales.codes
    rows = math.isqrt(len(codes))
    size = 0.4 / rows

    def hexagon(index: int) -> list[list[float]]:
        column, row = divmod(index, rows)
        angles = np.pi / 3 * (np.arange(7) % 6)
        east = 1.5 * column + np.cos(angles)
        north = math.sqrt(3) * (row + column % 2 / 2) + np.sin(angles)
        return list(np.column_stack([2 + 1.75 * size * east, 55 + size * north]).round(4).tolist())

    features = [
        {
            "type": "Feature",
            "properties": {"LAD23CD": code},
            "geometry": {"type": "Polygon", "coordinates": [hexagon(index)]},
        }
        for index, code in enumerate(codes)
    ]
    collection = {"type": "FeatureCollection", "features": features}
    folder.write("geography/districts.geojson", json.dumps(collection).encode())
