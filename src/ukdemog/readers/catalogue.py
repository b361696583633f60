"""Every input, declared once: its files, its reader, its subject and what else it needs."""

import re
from dataclasses import dataclass

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder
from ukdemog.readers.boundary.folder import refuse_unreadable
from ukdemog.readers.boundary.signs import Signs, is_damaged
from ukdemog.readers.boundary.unfetched import Unfetched, still_unfetched


@dataclass(frozen=True)
class Input:
    subfolder: str
    pattern: str
    """Searched for in the file's name, lower-cased and with underscores between words."""
    description: str
    reader: str = ""
    """`module.read_x` in this package, which fills the model `raw_x`."""
    subject: str | None = None
    needs: tuple[str, ...] = ()
    """The inputs that it is no use without. `a|b` is either."""
    is_optional: bool = False
    signs: Signs | None = None
    """Where the pattern is loose, what sets this input apart from a stray file."""
    suffix: str | None = None
    """For an input that is not a table."""

    def files(self, folder: InputFolder) -> list[InputFile]:
        found = self.recognised(folder)
        refuse_unreadable(found)
        waiting = waiting_files(folder)
        return [file for file in found if file.path not in waiting]

    def recognised(self, folder: InputFolder) -> list[InputFile]:
        """Its files, with any that cannot be read or that wait for a download."""
        contents = folder.contents(self.subfolder)
        found = self._candidates(contents)
        return self._without_strays(found, contents) if self.signs and found else found

    def file(self, folder: InputFolder) -> InputFile | None:
        files = self.files(folder)
        return folder.single(files, self.description) if files else None

    def _candidates(self, contents: list[InputFile]) -> list[InputFile]:
        return [
            file
            for file in contents
            if re.search(self.pattern, file.stem)
            and (
                file.suffix == self.suffix
                if self.suffix
                else file.is_table or file.is_unreadable_table
            )
        ]

    def _knows(self, file: InputFile) -> bool:
        signs = self.signs
        return not signs or signs.in_name(file) or (file.is_table and signs.in_headings(file))

    def _without_strays(self, found: list[InputFile], contents: list[InputFile]) -> list[InputFile]:
        siblings = [entry for entry in INPUTS.values() if entry.subfolder == self.subfolder]
        if len(contents) == 1 and siblings == [self]:
            return found
        known = {f for entry in siblings for f in entry._candidates(contents) if entry._knows(f)}
        if not known:
            # The folder's main reader then says what is wrong with its files.
            return found if self == siblings[0] else []
        # A damaged file cannot show its headings, and may be the one that matters.
        takes_damaged = self == siblings[0] and self.signs and self.signs.headings
        return [
            file
            for file in found
            if self._knows(file)
            or (takes_damaged and file not in known and file.is_table and is_damaged(file))
        ]


_DISTRICT = r"(lad|ltla)(\d\d)?cd|gss_code"
_PARENT = r"(rgn|ctry|itl2|utla|ctyua|cty|cauth)(\d\d)?cd|(region|country|itl2|county)_code"
LSOA_HEADING = r"lsoa_?(\d\d|\d{4})?_?(cd|code)"
MSOA_HEADING = LSOA_HEADING.replace("lsoa", "msoa")
WARD_HEADING = LSOA_HEADING.replace("lsoa", "(wd|ward|electoral_ward)")
SMALL_AREA_HEADINGS = (LSOA_HEADING, MSOA_HEADING, WARD_HEADING)
OHID_NAME = "catchment_populations"
LSOA_POPULATION_HEADING = "population|all_ages|total"
OLD_CODE_HEADING = r"(\w+_)?(old_code|code_old)"
NEW_CODE_HEADING = r"(\w+_)?(new_code|code_new)"
HES_PROVIDER_HEADING = r"(hospital_)?provider_code(_and_description)?"
EPISODES_HEADING = r"finished_consultant_episodes(_fces?)?"
PROVIDER_ANALYSIS_NAME = "(prov(ider)?_leve|_pla_)"
_DWELLINGS_NAME = "(lt|table)_?125|dwellings"
_PLAN_NAME = "plan|trajector"
_PLAN_HEADING = rf"plan(_name)?|site(_\w+)?|(gss_)?code_ward|{WARD_HEADING}"
_LIVES = "life_tables|life_expectancy|npp"
_SERIES = (_LIVES, "dfle_65", "le_65")
_HEALTH = (_LIVES, "dfle_65|metalog", "le_65|metalog")
_ESTIMATES = Signs(
    "mye|estimates",
    (r"(area_|geography_|gss_)?code|lad.*|mnemonic", r"all_ages|(c_)?age(_name)?|89"),
)
_SIMPLE = ("base_population", "mortality", "birth_rates", "migration_rates")
_SURVEY = ("respondents", "survey_counts|estimates|npp")

# fmt: off
INPUTS = {
    "geography": Input(
        "geography", "", "ONS's district lookups", "geography.read_geography",
        signs=Signs(headings=(_DISTRICT, _PARENT)),
    ),
    "lsoas": Input(
        "geography", "", "the lookups from LSOA to district, ICB and ward", "nhs_areas.read_lsoas",
        signs=Signs(headings=(LSOA_HEADING, _DISTRICT)),
    ),
    "msoas": Input(
        "geography", "", "the lookup from MSOA to district", "nhs_areas.read_msoas",
        signs=Signs(headings=(MSOA_HEADING, _DISTRICT)),
    ),
    "lsoa_populations": Input(
        "geography", "", "LSOA populations", "nhs_areas.read_lsoa_populations",
        signs=Signs("^lsoa.*population", (LSOA_HEADING, LSOA_POPULATION_HEADING)),
    ),
    "icbs": Input(
        "geography", "", "the lookup from ICB to NHS region", "nhs_areas.read_icbs",
        signs=Signs(headings=(r"icb(\d\d)?cd", r"icb(\d\d)?cdh|nhser(\d\d)?cd")),
    ),
    "my_areas": Input(
        "geography", "", "my_areas.csv", "own_areas.read_my_areas",
        signs=Signs("^my_?areas", ("area_code", "district_code")),
    ),
    "outlines": Input(
        "geography", "", "district boundaries (.geojson)", "outlines.read_outlines",
        suffix=".geojson",
    ),
    "npp": Input(
        "npp", "", "ONS's national projections (en_ppp_opendata2018.xls and the like)",
        "npp.read_npp", "ONS's and users' scenarios",
        signs=Signs(r"(^|_)(en|uk|gb|ew|wa|sc|ni)_?[a-z]{3}_?(open_?data|machine)"),
    ),
    "snpp": Input(
        "snpp", r"^(?!.*snpp_(deaths|intern|cross))", "ONS's subnational projections for England",
        "snpp.read_snpp", "ONS's district variants", ("geography", "npp"),
        signs=Signs("snpp|population|births", ("area_code", "sex", "age|age_group")),
    ),
    "estimates": Input(
        "estimates", "", "ONS's mid-year estimates", "estimates.read_estimates",
        "population estimates",
        signs=_ESTIMATES,
    ),
    "components": Input(
        "estimates", "^(?!.*myeb)", "their table MYE3", "components.read_components",
        "population estimates", is_optional=True, signs=_ESTIMATES,
    ),
    "activity": Input(
        "catchments", "", "activity.csv or OHID's catchments", "activity.read_activity",
        "hospital catchments", ("snpp|estimates", "geography", "npp"),
        signs=Signs(f"^activity|{OHID_NAME}", ("(provider|trust)_?code", "area_code|[lm]soa.*")),
    ),
    "providers": Input(
        "catchments", r"^(etr(_.*)?|providers?(_names|_list)?(_\d+)?)$", "etr.csv or providers.csv",
        "providers.read_providers",
    ),
    "successors": Input(
        "catchments", f"^(?!.*{OHID_NAME})", "succ.csv or a list of mergers",
        "providers.read_successors",
        signs=Signs("^succ|mergers", (OLD_CODE_HEADING, NEW_CODE_HEADING)),
    ),
    "life_tables": Input(
        "life_tables", "", "ONS's life expectancy workbooks (engppp18ex.xls)",
        "health.read_life_tables", "health status", _HEALTH,
        signs=Signs(r"(^|_)eng_?(ppp|hle|lle)_?\d\d_?ex"),
    ),
    "life_expectancy": Input(
        "life_tables", "^life_expectancy", "life_expectancy.csv", "health.read_life_expectancy",
        "health status", is_optional=True,
    ),
    "dfle_65": Input(
        "health", r"(^|_)dfle(_|65|$)", "longrun_ts_dfle_65.csv", "health.read_health_series",
        "health status", _SERIES,
    ),
    "le_65": Input(
        "health", r"(^|_)le(_|65|$)", "longrun_ts_le_65.csv", "health.read_health_series",
        "health status", _SERIES,
    ),
    "metalog": Input(
        "health", "metalog", "hsa_metalog_parameters.json", "metalog.read_metalog",
        "health status", (_LIVES,), is_optional=True, suffix=".json",
    ),
    "activity_rates": Input(
        "health", "rates", "activity_rates.csv", "health.read_activity_rates",
        "health status", _HEALTH, is_optional=True,
        signs=Signs("activity|^rates$", ("activity_type",)),
    ),
    "activity_counts": Input(
        "health", "^(?!.*rates).*(^|_)counts?(_|$)", "activity_counts.csv",
        "counts.read_activity_counts", "health status", _HEALTH, is_optional=True,
        signs=Signs("activity|^counts?$", ("activity_type",)),
    ),
    "hes": Input(
        "health", "(^|_)hes_(?!.*counts?(_|$)).*age_(group|band)s?", "HES_..._AGE_GROUPS.csv",
        "counts.read_activity_counts", "health status", _HEALTH, is_optional=True,
    ),
    "beds": Input(
        "hospitals", "^(?!hosp_epis|practice)", "NHS England's overnight beds", "beds.read_beds",
        "admissions and beds",
        signs=Signs(
            "beds_open_overnight|nhs_organisations_in_england|kh03_(available|occupied)_overnight",
            ("org_code", "general_(and_)?acute"),
        ),
    ),
    "admissions": Input(
        "hospitals", "^(?!.*beds_open|nhs_organisations|practice)",
        "its admissions by provider (hosp-epis-stat-admi-...prov...)", "admissions.read_admissions",
        "admissions and beds",
        signs=Signs(
            f"hosp_epis_stat_admi(?!.*{PROVIDER_ANALYSIS_NAME}).*_prov",
            (HES_PROVIDER_HEADING, EPISODES_HEADING),
        ),
    ),
    "practice": Input(
        "hospitals", "^(?!hosp_epis|.*beds_open|nhs_organisations)", "practice.csv",
        "practice.read_practice", "admissions and beds", is_optional=True,
        signs=Signs("practice", ("scenario", "(yearly_)?change")),
    ),
    "dwellings": Input(
        "housing", f"^(?!.*(hhp|household|{_PLAN_NAME}))",
        "dwellings (live table 125, or dwellings.csv)",
        "housing.read_dwellings", "housing-led projections",
        signs=Signs(
            _DWELLINGS_NAME, ("(new_ons|la|area)_code", r"dwellings|20\d\d"), unless=_PLAN_HEADING
        ),
    ),
    "households": Input(
        "housing", f"^(?!.*({_PLAN_NAME})).*(hhp|household)", "ONS's household projections",
        "housing.read_households", "housing-led projections", is_optional=True,
    ),
    "planned_homes": Input(
        "housing", f"{_PLAN_NAME}|^(?!.*(hhp|household|{_DWELLINGS_NAME}))",
        "planned_homes.csv or a trajectory", "plans.read_planned_homes",
        "housing-led projections", ("dwellings", "estimates", "npp"), is_optional=True,
        signs=Signs(_PLAN_NAME, (_PLAN_HEADING, r"homes|x?20\d\d(_\w+)?")),
    ),
    "small_areas": Input(
        "small_areas", "", "estimates for LSOAs, MSOAs or wards", "small_areas.read_small_areas",
        "small areas",
    ),
    "rolls": Input(
        "schools", "", "pupils on roll by year group", "rolls.read_rolls", "pupils",
    ),
    "mye": Input(
        "mye", r"^(?!.*(confidence|myeb_?[13-9](?!\d)))", "ONS's table MYEB2", "mye.read_mye",
        "migration", signs=Signs("mye", ("sex", "age", r"population_\d+")),
    ),
    "confidence": Input(
        "mye", "confidence", "confidence.csv", "confidence.read_confidence",
        "migration", ("mye",), is_optional=True,
    ),
    "abpe": Input(
        "abpe", "", "the admin-based population estimates", "abpe.read_abpe",
        "migration", ("mye",), is_optional=True,
        signs=Signs("abpe", ("sex", "year", "area_code|.*lad_code.*")),
    ),
    "base_population": Input(
        "cohort", "^(?!.*scenario).*population", "the base population",
        "cohort.read_base_population", "the simple scenario", _SIMPLE,
    ),
    "mortality": Input(
        "cohort", "^(?!.*scenario).*(mortalit|life_?table)", "mortality by sex",
        "mortality.read_mortality", "the simple scenario", _SIMPLE,
    ),
    "birth_rates": Input(
        "cohort", "^(?!.*scenario).*birth", "the birth rates", "cohort.read_crude_rates",
        "the simple scenario", _SIMPLE,
    ),
    "migration_rates": Input(
        "cohort", "^(?!.*scenario).*migration", "the net migration rates",
        "cohort.read_crude_rates", "the simple scenario", _SIMPLE,
    ),
    "scenarios": Input(
        "cohort", "^(?!.*local_?scenario).*scenario", "scenarios.csv", "cohort.read_scenarios",
        "ONS's and users' scenarios", ("npp",), is_optional=True,
    ),
    "local_scenarios": Input(
        "cohort", "local_?scenario", "local_scenarios.csv", "cohort.read_local_scenarios",
        "ONS's and users' scenarios", ("npp", "estimates"), is_optional=True,
    ),
    "respondents": Input(
        "survey", "respondent", "respondents.csv", "respondents.read_respondents",
        "survey weights", _SURVEY,
    ),
    "survey_counts": Input(
        "survey", "^(?!.*respondent).*count", "age_sex_counts.csv", "survey.read_survey_counts",
        "survey weights", _SURVEY, signs=Signs("(^|_)counts?($|_)", ("age", "sex")),
    ),
    "ethnic_groups": Input(
        "survey", "^(?!.*(count|respondent)).*group", "ethnic_groups.csv",
        "survey.read_ethnic_groups", "survey weights", _SURVEY, is_optional=True,
    ),
    "entrant_caps": Input(
        "survey", "caps", "entrant_caps.csv", "survey.read_entrant_caps",
        "survey weights", _SURVEY, is_optional=True,
    ),
    "births": Input(
        "births", "^(?!.*(gp|patient)).*births", "births_lad.csv", "births.read_births",
        "the births nowcast", ("patients", "geography"),
    ),
    "patients": Input(
        "births", "gp|patient", "gp_sya_lad.csv or .rds", "births.read_patients",
        "the births nowcast", ("births", "geography"),
    ),
}
# fmt: on
SUBFOLDERS = tuple(dict.fromkeys(entry.subfolder for entry in INPUTS.values()))


@dataclass(frozen=True)
class Subject:
    name: str
    own: tuple[str, ...]
    """Required inputs, any of which shows that the user wants this subject."""
    shared: tuple[str, ...] = ()
    """Required inputs that may be there for another subject."""
    optional: tuple[str, ...] = ()


def _subject(name: str) -> Subject:
    members = {key: entry for key, entry in INPUTS.items() if entry.subject == name}
    own = tuple(key for key, entry in members.items() if not entry.is_optional)
    needed = dict.fromkeys(need.split("|")[0] for key in own for need in members[key].needs)
    shared = tuple(key for key in needed if key not in members)
    return Subject(name, own, shared, tuple(key for key in members if key not in own))


SUBJECTS = tuple(map(_subject, dict.fromkeys(e.subject for e in INPUTS.values() if e.subject)))


def is_wanted(folder: InputFolder, subject: Subject) -> bool:
    return any(INPUTS[name].files(folder) for name in (*subject.own, *subject.optional))


def require_companions(folder: InputFolder, input_name: str) -> None:
    """Refuse an input that is there without the files that it needs."""
    entry = INPUTS[input_name]
    if missing := _missing_companions(folder, entry):
        raise InputError(f"Cannot build {entry.subject}: missing {'; '.join(missing)}.")


def unfetched_files(folder: InputFolder) -> list[Unfetched]:
    """The downloads that failed, and that nothing saved since stands in for."""

    def files_like(gap: Unfetched) -> list[InputFile]:
        # An earlier release's record does not name the input.
        download = InputFile(gap.path, folder.root / gap.path)
        return [
            file
            for name, entry in INPUTS.items()
            if gap.path.startswith(f"{entry.subfolder}/")
            and (name == gap.input if gap.input else re.search(entry.pattern, download.stem))
            for file in (
                [file for file in folder.contents(entry.subfolder) if file.suffix == entry.suffix]
                if entry.suffix
                else entry.recognised(folder)
            )
        ]

    return still_unfetched(folder.root, files_like)


def waiting_files(folder: InputFolder) -> set[str]:
    """After a download has failed, what needs it is passed over, so that the rest can be built."""
    if folder.waiting is None:
        folder.waiting = set()
        unfetched = unfetched_files(folder)
        paths = tuple(f"{path}/" for entry in unfetched for path in entry.needed_by)
        while unfetched and (
            more := {
                file.path
                for entry in INPUTS.values()
                for is_stuck in [bool(_missing_companions(folder, entry))]
                for file in entry.files(folder)
                if is_stuck or f"{file.path}/".startswith(paths)
            }
        ):
            folder.waiting |= more
    return folder.waiting


def _missing_companions(folder: InputFolder, entry: Input) -> list[str]:
    if not entry.needs or not entry.files(folder):
        return []
    choices = [[INPUTS[name] for name in need.split("|")] for need in entry.needs]
    return [
        ", or ".join(f"{other.description} in {other.subfolder}/" for other in others)
        for others in choices
        if not any(other.files(folder) for other in others)
    ]
