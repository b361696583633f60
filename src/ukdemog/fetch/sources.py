"""Where each public file comes from, and where it belongs."""

from collections.abc import Sequence
from dataclasses import dataclass

from ukdemog.errors import UkdemogError, listing

_ONS = "https://www.ons.gov.uk/file?uri=/peoplepopulationandcommunity/populationandmigration"
_PROJECTIONS = f"{_ONS}/populationprojections/datasets"
_ESTIMATES = f"{_ONS}/populationestimates/datasets"
_EDITION_2022 = "2022basedmigrationcategoryvarianton2023localauthoritygeographies"
_GLA = "https://data.london.gov.uk/download"
_PORTAL = "https://services1.arcgis.com/ESMARspQHYMw9BZ9/arcgis/rest/services"
_NHP = (
    "https://raw.githubusercontent.com/The-Strategy-Unit/nhp_model"
    "/0daacc3edbc1775e741e15927aba1f339b220956/src/nhp/model/data/reference"
)


@dataclass(frozen=True)
class Source:
    name: str
    folder: str
    url: str
    same_input: str
    """Matches the names of files in the folder that would clash with this one."""
    snpp_edition: str | None = None
    catalogued_as: str | None = None
    """Its name in the catalogue of inputs, where that is not `name`."""
    saved_as: str | None = None
    """For a lookup, which the portal sends as pages of JSON and we save as one CSV."""
    is_default: bool = True

    @property
    def file_name(self) -> str:
        return self.saved_as or self.url.rpartition("/")[2]

    @property
    def path(self) -> str:
        return f"{self.folder}/{self.file_name}"

    def address(self, mirror: str | None) -> str:
        return f"{mirror.rstrip('/')}/{self.file_name}" if mirror else self.url


def _lookup(service: str, same_input: str) -> Source:
    url = f"{_PORTAL}/{service}/FeatureServer/0/query?where=1%3D1&outFields=*&f=json"
    return Source("geography", "geography", url, same_input, saved_as=f"{service}.csv")


def _national(table: int, nation: str, edition: int, file: str) -> Source:
    dataset = f"z{table}zippedpopulationprojectionsdatafiles{nation}"
    url = f"{_PROJECTIONS}/{dataset}/{edition}based/{file}"
    return Source("npp", f"npp/{edition}", url, f"(^|_){file[:2]}_?ppp")


SOURCES = (
    _lookup("LAD23_RGN23_EN_LU", "district_to_region"),
    _lookup("LAD24_CTRY24_UK_LU", "district_to_country"),
    _lookup("LTLA23_UTLA23_EW_LU", "district_to_county"),
    _lookup("LAD23_LAU121_ITL321_ITL221_ITL121_UK_LU", "to_itl2"),
    _national(3, "england", 2022, "en.zip"),
    _national(4, "wales", 2022, "wa.zip"),
    _national(5, "scotland", 2022, "sc.zip"),
    _national(6, "northernireland", 2022, "ni.zip"),
    _national(3, "england", 2024, "en1.zip"),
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
        "snpp_5yr",
        "snpp/var_proj_5_year_migration",
        f"{_PROJECTIONS}/localauthoritiesinenglandz1/2022basedfiveyearmigrationvariantprojection"
        "/2022snpppopulationsyoa5yr.zip",
        "population",
        snpp_edition="2022",
        catalogued_as="snpp",
        is_default=False,
    ),
    Source(
        "estimates",
        "estimates",
        f"{_ESTIMATES}/populationestimatesforukenglandandwalesscotlandandnorthernireland"
        "/mid2011tomid2025/myebtablesuk20112025.xlsx",
        "myebtablesuk20112025",
    ),
    Source(
        "health",
        "life_tables",
        f"{_NHP}/life_expectancy.csv",
        "^life_expectancy",
        catalogued_as="life_expectancy",
    ),
    Source(
        "health",
        "health",
        f"{_NHP}/hsa_metalog_parameters.json",
        "metalog",
        catalogued_as="metalog",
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
    "geography/": "ONS's Open Geography Portal: lookups to ICBs and combined authorities, and "
    "boundaries",
    "npp/": "for the 2018-based SNPP, ONS's 2018-based 'Zipped population projections data files, "
    "England'",
    "snpp/": "other variants, from ONS's 'Population projections for local authorities: Z1'",
    "life_tables/": "for variants of life expectancy, ONS's 'Expectation of life' workbooks",
    "health/": "for demand, your own activity by age, or the open data by age group from NHS "
    "England's 'Provisional Monthly Hospital Episode Statistics'",
    "cohort/": "the population and rates files, from padj/Age_Structure_Predictor on GitHub",
    "catchments/": "your own admissions by provider and district, and NHS England's etr.csv",
    "survey/": "your own survey",
}


def choose(names: Sequence[str], snpp_edition: str) -> list[Source]:
    """The sources with these names, or the usual ones, with one edition of the SNPP."""
    if unknown := [name for name in names if name not in NAMES]:
        raise UkdemogError(f"Cannot fetch {listing(unknown)}. The choices are {', '.join(NAMES)}.")
    if snpp_edition not in SNPP_EDITIONS:
        raise UkdemogError(f"The SNPP edition must be {' or '.join(SNPP_EDITIONS)}.")
    chosen = [
        source
        for source in SOURCES
        if (source.name in names if names else source.is_default)
        and source.snpp_edition in (None, snpp_edition)
    ]
    if missing := set(names) - {source.name for source in chosen}:
        raise UkdemogError(f"There is no {snpp_edition}-based {listing(sorted(missing))}.")
    return chosen
