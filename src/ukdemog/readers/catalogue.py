"""Which files each input is, and which inputs each subject needs."""

from dataclasses import dataclass

from ukdemog.errors import InputError
from ukdemog.readers.boundary import InputFile, InputFolder


@dataclass(frozen=True)
class Input:
    subfolder: str
    pattern: str
    """Searched for in the file's name, lower-cased and with underscores between words."""
    description: str

    def files(self, folder: InputFolder) -> list[InputFile]:
        return folder.files(self.subfolder, self.pattern)

    def file(self, folder: InputFolder) -> InputFile | None:
        files = self.files(folder)
        return folder.single(files, self.description) if files else None


INPUTS = {
    "geography": Input("geography", "", "ONS's district lookups"),
    "npp": Input("npp", "", "ONS's national projections (en_ppp_opendata2018.xls and the like)"),
    "snpp": Input("snpp", "", "ONS's subnational projections"),
    "activity": Input("catchments", "", "activity.csv"),
    "life_tables": Input("life_tables", "", "ONS's life expectancy workbooks (engppp18ex.xls)"),
    "dfle_65": Input("health", r"(^|_)dfle(_|65|$)", "longrun_ts_dfle_65.csv"),
    "le_65": Input("health", r"(^|_)le(_|65|$)", "longrun_ts_le_65.csv"),
    "activity_rates": Input("health", "rates", "activity_rates.csv"),
    "mye": Input("mye", r"^(?!.*(confidence|myeb_?[13-9](?!\d)))", "ONS's table MYEB2"),
    "confidence": Input("mye", "confidence", "confidence.csv"),
    "abpe": Input("abpe", "", "the admin-based population estimates"),
    "base_population": Input("cohort", "^(?!.*scenario).*population", "the base population"),
    "mortality": Input("cohort", "^(?!.*scenario).*(mortalit|life_?table)", "mortality by sex"),
    "birth_rates": Input("cohort", "^(?!.*scenario).*birth", "the birth rates"),
    "migration_rates": Input("cohort", "^(?!.*scenario).*migration", "the net migration rates"),
    "scenarios": Input("cohort", "scenario", "scenarios.csv"),
    "respondents": Input("survey", "respondent", "respondents.csv"),
    "survey_counts": Input("survey", "^(?!.*respondent).*count", "age_sex_counts.csv"),
    "ethnic_groups": Input("survey", "^(?!.*(count|respondent)).*group", "ethnic_groups.csv"),
    "entrant_caps": Input("survey", "caps", "entrant_caps.csv"),
    "births": Input("births", "^(?!.*(gp|patient)).*births", "births_lad.csv"),
    "patients": Input("births", "gp|patient", "gp_sya_lad.csv or .rds"),
}
SUBFOLDERS = tuple(dict.fromkeys(entry.subfolder for entry in INPUTS.values()))


@dataclass(frozen=True)
class Subject:
    name: str
    own: tuple[str, ...]
    """Required inputs, any of which shows that the user wants this subject."""
    shared: tuple[str, ...] = ()
    """Required inputs that may be there for another subject."""
    optional: tuple[str, ...] = ()


SUBJECTS = (
    Subject("district projections", ("snpp",), ("geography", "npp")),
    Subject("hospital catchments", ("activity",), ("snpp", "geography", "npp")),
    Subject("health status", ("life_tables", "dfle_65", "le_65"), optional=("activity_rates",)),
    Subject("migration", ("mye",), optional=("abpe", "confidence")),
    Subject("ONS's and users' scenarios", ("npp",), optional=("scenarios",)),
    Subject(
        "the simple scenario", ("base_population", "mortality", "birth_rates", "migration_rates")
    ),
    Subject(
        "survey weights",
        ("respondents", "survey_counts"),
        optional=("ethnic_groups", "entrant_caps"),
    ),
    Subject("the births nowcast", ("births", "patients"), ("geography",)),
)


def is_wanted(folder: InputFolder, subject: Subject) -> bool:
    return any(INPUTS[name].files(folder) for name in (*subject.own, *subject.optional))


def require_companions(folder: InputFolder, input_name: str) -> None:
    """Refuse a subject of this input that has only some of its required files."""
    for subject in SUBJECTS:
        if input_name in (*subject.own, *subject.optional) and is_wanted(folder, subject):
            needed = [INPUTS[name] for name in (*subject.own, *subject.shared)]
            missing = [f"{e.description} in {e.subfolder}/" for e in needed if not e.files(folder)]
            if missing:
                raise InputError(f"Cannot build {subject.name}: missing {'; '.join(missing)}.")
