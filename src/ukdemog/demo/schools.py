"""Pupils on roll in each education authority."""

import numpy as np

from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.places import counties_of
from ukdemog.demo.tables import grid
from ukdemog.demo.world import World

YEARS = range(2012, 2023)
_GROUPS = ["reception", *(f"year_group_{number}" for number in range(1, 12))]
_AGES = slice(4, 16)


def write(folder: DemoFolder, world: World) -> None:
    random = world.random("schools")
    codes, authority = np.unique([code for code, _ in counties_of(world)], return_inverse=True)
    children = np.zeros((len(codes), len(YEARS), len(_GROUPS)))
    by_year = [world.districts.population(year).sum(axis=1)[:, _AGES] for year in YEARS]
    np.add.at(children, authority, np.stack(by_year, axis=1))
    # Some children go to private schools, and more of them from year 7.
    on_roll = np.where(np.arange(len(_GROUPS)) < 7, 0.94, 0.88)
    pupils = children * on_roll * np.exp(random.normal(0, 0.01, children.shape))
    folder.write_csv(
        "schools/pupils.csv",
        grid(
            {"new_la_code": codes.tolist()},
            {"time_period": [f"{year}{(year + 1) % 100:02}" for year in YEARS]},
            {"nc_year": _GROUPS},
        )
        | {"headcount": np.rint(pupils).astype(int).ravel()},
    )
