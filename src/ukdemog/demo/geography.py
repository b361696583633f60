"""ONS's lookups from district to region, ITL2 area and country."""

from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.tables import Columns
from ukdemog.demo.world import ENGLAND_CODE, Districts, Parent, World

_COUNTRIES = {"E": Parent(ENGLAND_CODE, "England"), "W": Parent("W92000004", "Wales")}


def write(folder: DemoFolder, world: World) -> None:
    def lookup(name: str, parents: Columns, *nations: Districts) -> None:
        folder.write_csv(
            f"geography/Local_Authority_District_{name}.csv",
            {
                "LAD23CD": (codes := [code for nation in nations for code in nation.codes]),
                "LAD23NM": [name for nation in nations for name in nation.names],
                **parents,
                "ObjectId": range(1, len(codes) + 1),
            },
        )

    lookup(
        "to_Region_(December_2023)_Lookup_in_England",
        _columns("RGN23", world.regions),
        world.districts,
    )
    lookup(
        "(April_2023)_to_LAU1_to_ITL3_to_ITL2_to_ITL1_(January_2021)Lookup",
        {
            "LAU121CD": world.districts.codes,
            "LAU121NM": world.districts.names,
            **_columns("ITL321", [Parent(f"{a.code}1", a.name) for a in world.itl2_areas]),
            **_columns("ITL221", world.itl2_areas),
            "ITL121CD": [area.code[:3] for area in world.itl2_areas],
            "ITL121NM": [region.name for region in world.regions],
        },
        world.districts,
    )
    lookup(
        "to_Country_(April_2023)_Lookup_in_the_UK",
        _columns("CTRY23", [_COUNTRIES[c[0]] for c in world.districts.codes + world.wales.codes]),
        world.districts,
        world.wales,
    )


def _columns(prefix: str, parents: list[Parent]) -> Columns:
    return {
        f"{prefix}CD": [parent.code for parent in parents],
        f"{prefix}NM": [parent.name for parent in parents],
    }
