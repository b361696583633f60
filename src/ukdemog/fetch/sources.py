"""Where each public file comes from, and where it belongs."""

from collections.abc import Sequence
from dataclasses import dataclass

from ukdemog.errors import UkdemogError, listing

_ONS = "https://www.ons.gov.uk/file?uri=/peoplepopulationandcommunity/populationandmigration"
_PROJECTIONS = f"{_ONS}/populationprojections/datasets"
_ESTIMATES = f"{_ONS}/populationestimates/datasets"
_EDITION_2022 = "2022basedmigrationcategoryvarianton2023localauthoritygeographies"
_GLA = "https://data.london.gov.uk/download"


@dataclass(frozen=True)
class Source:
    name: str
    folder: str
    url: str
    same_input: str
    """Matches the names of files in the folder that would clash with this one."""
    snpp_edition: str | None = None

    @property
    def file_name(self) -> str:
        return self.url.rpartition("/")[2]

    @property
    def path(self) -> str:
        return f"{self.folder}/{self.file_name}"

    def address(self, mirror: str | None) -> str:
        return f"{mirror.rstrip('/')}/{self.file_name}" if mirror else self.url


SOURCES = (
    Source(
        "snpp",
        "snpp/principal_proj",
        f"{_PROJECTIONS}/localauthoritiesinenglandz1/2018based/2018snpppopulation.zip",
        "population",
        snpp_edition="2018",
    ),
    Source(
        "snpp",
        "snpp/migration_category",
        f"{_PROJECTIONS}/localauthoritiesinenglandz1/{_EDITION_2022}"
        "/2022snpppopulationsyoamigcat23.zip",
        "population",
        snpp_edition="2022",
    ),
    Source(
        "snpp",
        "snpp/migration_category",
        f"{_PROJECTIONS}/birthsbyageofmotherz3/{_EDITION_2022}/2022snppbirthsmigcat23.zip",
        "births",
        snpp_edition="2022",
    ),
    Source(
        "mye",
        "mye",
        f"{_ESTIMATES}/estimatesofthepopulationforenglandandwales"
        "/mid2011tomid2023detailedtimeserieseditionofthisdataset"
        "/myebtablesenglandwales20112023.xlsx",
        "mye",
    ),
    Source(
        "abpe",
        "abpe",
        f"{_ESTIMATES}/adminbasedpopulationestimatesforlocalauthoritiesinenglandandwales"
        "/mid2011tomid2023/abpe15072024.xlsx",
        "",
    ),
    Source(
        "births",
        "births",
        f"{_GLA}/0720a1d9-6b21-4f87-b70e-f577b206011f/227e9976-4f01-4f93-a9d1-d5644f135714"
        "/births_lad.csv",
        "^births",
    ),
    Source(
        "patients",
        "births",
        f"{_GLA}/e561x/f47d4a48-4b03-447e-a9ac-918a8d0eecab/gp_sya_lad.rds",
        "gp|patient",
    ),
)
NAMES = tuple(dict.fromkeys(source.name for source in SOURCES))
SNPP_EDITIONS = ("2018", "2022")
DEFAULT_SNPP_EDITION = "2022"

BY_HAND = {
    "geography/": "ONS's Open Geography Portal: lookups from district to region, country and ITL",
    "npp/": "ONS's 'Zipped population projections data files, England', of the same base year as "
    "snpp/",
    "snpp/": "other variants, from ONS's 'Population projections for local authorities: Z1'",
    "life_tables/": "ONS's 'Expectation of life' workbooks for England, such as engppp18ex.xls",
    "health/": "the two series at 65, from The-Strategy-Unit/nhp_demogr_module_inputs on GitHub",
    "cohort/": "the population and rates files, from padj/Age_Structure_Predictor on GitHub",
    "catchments/": "your own admissions by provider and district",
    "survey/": "your own survey, and the population counts to weight it to",
}


def choose(names: Sequence[str], snpp_edition: str) -> list[Source]:
    """The sources with these names, or all of them, with one edition of the SNPP."""
    if unknown := [name for name in names if name not in NAMES]:
        raise UkdemogError(f"Cannot fetch {listing(unknown)}. The choices are {listing(NAMES)}.")
    if snpp_edition not in SNPP_EDITIONS:
        raise UkdemogError(f"The SNPP edition must be {' or '.join(SNPP_EDITIONS)}.")
    return [
        source
        for source in SOURCES
        if source.name in (names or NAMES) and source.snpp_edition in (None, snpp_edition)
    ]
