"""Where each public file comes from, and where it belongs."""

from collections.abc import Sequence
from dataclasses import dataclass

from ukdemog.errors import UkdemogError, listing

_ONS = "https://www.ons.gov.uk/file?uri=/peoplepopulationandcommunity/populationandmigration"
_PROJECTIONS = f"{_ONS}/populationprojections/datasets"
_ESTIMATES = f"{_ONS}/populationestimates/datasets"
_EDITION_2022 = "2022basedmigrationcategoryvarianton2023localauthoritygeographies"
_GLA = "https://data.london.gov.uk/download"
_GOV_UK = "https://assets.publishing.service.gov.uk/media"
_NHS_FILES = "https://files.digital.nhs.uk"
_BEDS = "https://www.england.nhs.uk/statistics/wp-content/uploads/sites/2"
_ODS = "https://www.odsdatasearchandexport.nhs.uk/api/getReport?report="
_MYE = f"{_ESTIMATES}/estimatesofthepopulationforenglandandwales"
PORTAL = "https://services1.arcgis.com/ESMARspQHYMw9BZ9/arcgis/rest/services"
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
    """Where the address does not end in a file's name."""
    is_default: bool = True
    needs: tuple[str, ...] = ()
    """The names of files that it is no use without, beyond what the catalogue can tell."""
    caveat: str = ""
    is_fixed: bool = False
    """It is wanted for its year, so a later edition is not a newer one of it."""

    @property
    def is_paged(self) -> bool:
        """The portal sends a lookup as pages of JSON, and we save it as one CSV."""
        return self.url.endswith("f=json")

    @property
    def input(self) -> str:
        return self.catalogued_as or self.name

    @property
    def page(self) -> str:
        return _PAGES[self.input]

    @property
    def advice(self) -> str:
        """For when the address is dead."""
        return f"Look for it at {self.page}, and save it in {self.folder}/."

    @property
    def file_name(self) -> str:
        return self.saved_as or self.url.rpartition("/")[2]

    @property
    def path(self) -> str:
        return f"{self.folder}/{self.file_name}"

    def address(self, mirror: str | None) -> str:
        return f"{mirror.rstrip('/')}/{self.file_name}" if mirror else self.url


def _lookup(service: str, same_input: str, catalogued_as: str | None = None) -> Source:
    form, suffix = ("geojson", "geojson") if catalogued_as == "outlines" else ("json", "csv")
    url = f"{PORTAL}/{service}/FeatureServer/0/query?where=1%3D1&outFields=*&f={form}"
    saved_as = f"{service}.{suffix}"
    return Source("geography", "geography", url, same_input, None, catalogued_as, saved_as)


def _beds(month: str, quarter: int, year: str, ending: str = "") -> Source:
    url = f"{_BEDS}/{month}/Beds-Open-Overnight-Web_File-Q{quarter}-{year}{ending}.xlsx"
    return Source("beds", "hospitals", url, f"overnight.*q{quarter}_{year.replace('-', '_')}")


def _bed_series(block: str) -> Source:
    url = f"{_BEDS}/2024/09/KH03-{block}-Overnight-only.csv"
    return Source("beds", "hospitals", url, f"kh03_{block.lower()}_overnight")


def _national(table: int, nation: str, edition: int, file: str, is_fixed: bool = False) -> Source:
    dataset = f"z{table}zippedpopulationprojectionsdatafiles{nation}"
    url = f"{_PROJECTIONS}/{dataset}/{edition}based/{file}"
    return Source("npp", f"npp/{edition}", url, f"(^|_){file[:2]}_?ppp", is_fixed=is_fixed)


_MIGRATION_CATEGORY = "2022snpppopulationsyoamigcat23.zip"
_BIRTHS_LOOKUPS = ("LAD23_RGN23_EN_LU.csv", "LAD23_LAU121_ITL321_ITL221_ITL121_UK_LU.csv")
SOURCES = (
    _lookup("LAD23_RGN23_EN_LU", "district_to_region"),
    _lookup("LAD24_CTRY24_UK_LU", "district_to_country"),
    _lookup("LTLA23_UTLA23_EW_LU", "district_to_county"),
    _lookup("LAD23_LAU121_ITL321_ITL221_ITL121_UK_LU", "to_itl2"),
    _lookup("MSOA21_LAD23_EW_LU", "^msoa_2021_to", "msoas"),
    _lookup("LSOA21_WD24_LAD24_EW_LU", "^lsoa_2021_to_electoral_ward", "lsoas"),
    _lookup("LSOA21_SICBL26_ICB26_NHSER26_LAD26", "^lsoa.*icb", "lsoas"),
    _lookup("Local_Authority_Districts_May_2024_Boundaries_UK_BUC", "boundaries", "outlines"),
    _national(3, "england", 2022, "en.zip", is_fixed=True),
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
        is_fixed=True,
    ),
    Source(
        "snpp",
        "snpp/migration_category",
        f"{_PROJECTIONS}/localauthoritiesinenglandz1/{_EDITION_2022}/{_MIGRATION_CATEGORY}",
        "population",
        snpp_edition="2022",
        needs=("en.zip",),
    ),
    Source(
        "snpp",
        "snpp/migration_category",
        f"{_PROJECTIONS}/birthsbyageofmotherz3/{_EDITION_2022}/2022snppbirthsmigcat23.zip",
        "births",
        snpp_edition="2022",
        needs=("en.zip", _MIGRATION_CATEGORY),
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
        needs=("en.zip",),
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
        "health",
        "health",
        f"{_NHS_FILES}/9A/82E85E/HES_M13_OPEN_DATA_AGE_GROUPS.csv",
        "(^|_)hes_.*age_(group|band)",
        catalogued_as="hes",
    ),
    Source(
        "catchments",
        "catchments",
        f"{_GOV_UK}/6a199144050971fbebf3bc3f"
        "/nhs-acute-hospital-trust-catchment-populations-data_tables-april-2026.ods",
        "^activity|catchment_populations",
        catalogued_as="activity",
        needs=("MSOA21_LAD23_EW_LU.csv",),
    ),
    Source("trusts", "catchments", f"{_ODS}etr", "^etr", None, "providers", "etr.csv"),
    Source("trusts", "catchments", f"{_ODS}succ", "^succ$", None, "successors", "succ.csv"),
    Source(
        "admissions",
        "hospitals",
        f"{_NHS_FILES}/DF/EE7338/hosp-epis-stat-admi-hosp-prov-2024-25-tab.xlsx",
        "prov_2024_25",
    ),
    _beds("2024/11", 1, "2024-25", "-revised"),
    _beds("2024/11", 2, "2024-25"),
    _beds("2025/11", 3, "2024-25", "-revised"),
    _beds("2025/05", 4, "2024-25"),
    _beds("2025/11", 1, "2025-26", "-revised"),
    _beds("2025/11", 2, "2025-26"),
    _beds("2026/02", 3, "2025-26"),
    _beds("2026/05", 4, "2025-26"),
    _bed_series("Available"),
    _bed_series("Occupied"),
    Source(
        "households",
        "housing",
        f"{_PROJECTIONS}/householdprojectionsforengland/2022basedmigrationcategoryvariantprojection"
        "/2022basedhhpsmigrationcategoryvariant.xlsx",
        "2022_?based.*(hhp|household)",
    ),
    Source(
        "dwellings",
        "housing",
        f"{_GOV_UK}/6a0dcbf65c3c79da61662e39/LiveTable125.ods",
        "live_?table_?125",
    ),
    Source(
        "small_areas",
        "small_areas",
        f"{_ESTIMATES}/lowersuperoutputareamidyearpopulationestimates"
        "/mid2022revisednov2025tomid2024/sapelsoasyoa20222024.xlsx",
        "sapelsoasyoa20222024",
        is_default=False,
    ),
    Source(
        "schools",
        "schools",
        "https://api.education.gov.uk/statistics/v1/data-sets"
        "/019e7401-bedb-711a-ae3d-836fbca519f3/csv",
        "pupils?_(by_)?age",
        catalogued_as="rolls",
        saved_as="pupils_by_age.csv",
        is_default=False,
    ),
    Source(
        "mye",
        "mye",
        f"{_MYE}/mid2011tomid2025detailedtimeseries/myebtablesenglandwales20112025.xlsx",
        "mye",
    ),
    Source(
        "mye_2023",
        "mye",
        f"{_MYE}/mid2011tomid2023detailedtimeserieseditionofthisdataset"
        "/myebtablesenglandwales20112023.xlsx",
        "mye",
        catalogued_as="mye",
        is_fixed=True,
        is_default=False,
    ),
    Source(
        "abpe",
        "abpe",
        f"{_ESTIMATES}/adminbasedpopulationestimatesforlocalauthoritiesinenglandandwales"
        "/mid2011tomid2023/abpe15072024.xlsx",
        "",
        caveat="ends in 2023, and so does the series abpe_split. It was published beside "
        "mye_2023, whose flows the later edition in mye/ may revise",
    ),
    Source(
        "births",
        "births",
        f"{_GLA}/0720a1d9-6b21-4f87-b70e-f577b206011f/227e9976-4f01-4f93-a9d1-d5644f135714"
        "/births_lad.csv",
        "^births",
        needs=_BIRTHS_LOOKUPS,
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

_NHS_HES = "NHS England's page '{}' (digital.nhs.uk)"
_ONS_PAGE = "ONS's page '{}' (ons.gov.uk)"
_PAGES = {
    **dict.fromkeys(
        ("geography", "lsoas", "msoas", "outlines"), "ONS's Open Geography Portal, under that name"
    ),
    "npp": _ONS_PAGE.format("Zipped population projections data files"),
    "snpp": "ONS's pages 'Population projections for local authorities: Z1' and 'Births by age of "
    "mother: Z3' (ons.gov.uk)",
    "estimates": _ONS_PAGE.format(
        "Estimates of the population for the UK, England, Wales, Scotland and Northern Ireland"
    ),
    "mye": _ONS_PAGE.format("Estimates of the population for England and Wales"),
    "abpe": _ONS_PAGE.format("Admin-based population estimates for local authorities"),
    "small_areas": _ONS_PAGE.format("Lower layer Super Output Area population estimates"),
    **dict.fromkeys(("life_expectancy", "metalog"), "The-Strategy-Unit/nhp_model on GitHub"),
    "hes": _NHS_HES.format("Provisional Monthly Hospital Episode Statistics"),
    "admissions": _NHS_HES.format("Hospital Admitted Patient Care Activity"),
    "beds": "NHS England's page 'Bed Availability and Occupancy Data - Overnight' (england.nhs.uk)",
    "activity": "OHID's page 'NHS acute (hospital) trust catchment populations' (gov.uk)",
    **dict.fromkeys(("providers", "successors"), "NHS England's ODS Data Search and Export"),
    "households": _ONS_PAGE.format("Household projections for England"),
    "rolls": "the Department for Education's 'Schools, pupils and their characteristics' (Explore "
    "Education Statistics)",
    "dwellings": "the page 'Live tables on dwelling stock' (gov.uk)",
    **dict.fromkeys(("births", "patients"), "the London Datastore (data.london.gov.uk)"),
}
BY_HAND = {
    "hospitals/": f"earlier years of admissions, from {_PAGES['admissions']}",
    "housing/": "your planned_homes.csv",
    "small_areas/": "for wards, MSOAs and LSOAs, run: ukdemog fetch small_areas (84 MB)",
    "schools/": "for pupils, run: ukdemog fetch schools, or save your own rolls",
    "geography/": "ONS's Open Geography Portal: the lookup to combined authorities",
    "npp/": "for the 2018-based SNPP, ONS's 2018-based 'Zipped population projections data files, "
    "England'",
    "snpp/": "other variants, from ONS's 'Population projections for local authorities: Z1'",
    "life_tables/": "for variants of life expectancy, ONS's 'Expectation of life' workbooks",
    "cohort/": "the population and rates files, from padj/Age_Structure_Predictor on GitHub",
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
