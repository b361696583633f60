"""Every file that `fetch` asks for: the publisher's own where we have one, or else made from it."""

import csv
import gzip
import re

import pandas as pd
from python_calamine import CalamineWorkbook
from readers import samples
from readers.saving import as_bytes, rds_bytes

from support.builds import PROJECT
from support.publisher import ADMISSIONS, BOUNDARIES, CATCHMENTS, CONTENT, HOUSEHOLDS, zipped
from ukdemog.demo.workbook import Sheet, workbook_bytes
from ukdemog.fetch.sources import choose
from ukdemog.readers import InputFolder
from ukdemog.readers.beds import read_beds

AS_PUBLISHED = {
    "LAD23_RGN23_EN_LU.csv": "real/geography/*to_Region*",
    "LAD24_CTRY24_UK_LU.csv": "real/geography/*to_Country*",
    "LTLA23_UTLA23_EW_LU.csv": "recent/geography/*to_County*",
    "LAD23_LAU121_ITL321_ITL221_ITL121_UK_LU.csv": "real/geography/*ITL2*",
    "MSOA21_LAD23_EW_LU.csv": "planning/geography/MSOA*",
    "LSOA21_WD24_LAD24_EW_LU.csv": "planning/geography/LSOA*",
    "LSOA21_SICBL26_ICB26_NHSER26_LAD26.csv": "recent/geography/LSOA21_SICBL*",
    BOUNDARIES: "recent/geography/*.geojson",
    "life_expectancy.csv": "recent/life_tables/*.csv",
    "hsa_metalog_parameters.json": "recent/health/*.json",
    "HES_M13_OPEN_DATA_AGE_GROUPS.csv": "reported/health/HES_M13_OPEN*",
    HOUSEHOLDS: "reported/housing/2022-based*",
    "etr.csv": "recent/catchments/etr.csv",
    "succ.csv": "planning/catchments/succ.csv",
    "births_lad.csv": "real/births/births_lad.csv",
}


def files(shared):
    def path(pattern):
        [found] = shared.glob(pattern)
        return found

    nations = {
        file.name[:2]: {f"{file.name[:2]}/{file.name}": file.read_bytes()}
        for file in shared.glob("recent/npp_2022/*")
    }
    real = shared / "real"
    patients = pd.read_csv(path("real/births/gp*"), dtype=str)
    dwellings = CalamineWorkbook.from_path(path("planning/housing/LT_125.xlsx"))
    with path("planning/hospitals/*prov-2019-20.csv").open(encoding="utf-8") as file:
        admissions = [[cell.replace("2019-20", "2024-25") for cell in r] for r in csv.reader(file)]
    return {
        **CONTENT,
        **{name: path(pattern).read_bytes() for name, pattern in AS_PUBLISHED.items()},
        **{f.name: f.read_bytes() for f in shared.glob("planning/hospitals/Beds*2024-25*")},
        **{
            source.file_name: a_year_later(path(f"planning/hospitals/Beds*{quarter}-2024-25*"))
            for source in choose(["beds"], "2022")
            for quarter in re.findall(r"(Q\d)-2025-26", source.file_name)
        },
        **bed_series(shared / "planning"),
        **{f"{nation}.zip": zipped(members) for nation, members in nations.items()},
        "en1.zip": zipped(
            {"en_ppp_machine_readable.xlsx": two_years_later(path("recent/npp_2022/en*"))}
        ),
        **subnational(real),
        "myebtablesuk20112025.xlsx": estimates(path("recent/estimates/*")),
        CATCHMENTS: catchments(real, path("planning/geography/MSOA*")),
        ADMISSIONS: as_bytes(".xlsx", {"Hospital Providers": admissions}),
        "LiveTable125.ods": as_bytes(
            ".ods", {n: dwellings.get_sheet_by_name(n).to_python() for n in dwellings.sheet_names}
        ),
        "gp_sya_lad.rds": gzip.compress(rds_bytes(patients.to_dict("list"))),
    }


def two_years_later(path):
    workbook, sheets = CalamineWorkbook.from_path(path), {}
    for name in samples.npp_workbook().keys() & set(workbook.sheet_names) - {"Notes"}:
        header, *rows = workbook.get_sheet_by_name(name).to_python()
        header = [re.sub(r"\d{4}", lambda year: str(int(year[0]) + 2), str(c)) for c in header]
        sheets[name] = [header, *rows]
    return as_bytes(".xlsx", sheets)


def a_year_later(path):
    name = "NHS Trust by Sector"
    rows = CalamineWorkbook.from_path(path).get_sheet_by_name(name).to_python()
    return as_bytes(
        ".xlsx", {name: [["2025-26" if c == "2024-25" else c for c in r] for r in rows]}
    )


def bed_series(planning):
    """The real quarters from 2015 to June 2024, in the series' layout."""
    beds = read_beds(InputFolder(planning)).to_pandas().dropna(subset="provider_code")
    starts = pd.to_datetime(beds.year.astype(str) + "-04-01").dt.to_period("Q")
    ends = (starts + beds.quarter - 1).dt.end_time
    table = pd.DataFrame(
        {
            "Organisation_Code": beds.provider_code,
            "Sector": beds.sector.map(
                {"general_acute": "General & Acute", "maternity": "Maternity"}
            ),
            "Effective_Snapshot_Date": ends.dt.strftime("%d/%m/%Y"),
        }
    )
    return {
        f"KH03-{block}-Overnight-only.csv": table.assign(
            Number_Of_Beds=beds[column].map("{:,.0f}".format, na_action="ignore")
        )[ends.between("2015-04-01", "2024-07-01")]
        .to_csv(index=False)
        .encode()
        for block, column in (("Available", "beds_open"), ("Occupied", "beds_occupied"))
    }


def subnational(real):
    """The 2018-based principal projection, moved on four years."""
    people = pd.concat(map(pd.read_csv, (real / "snpp/principal_proj").glob("*.csv")))
    people = people.rename(columns=lambda name: str(int(name) + 4) if name.isdigit() else name)
    mothers = people[(people.SEX == "females") & people.AGE_GROUP.isin(map(str, range(15, 45)))]
    births = mothers.drop(columns="2022").assign(COMPONENT="Births by age of mother", SEX="persons")
    births = births.assign(**{year: 0.05 * births[year] for year in births if year.isdigit()})
    return {
        name: zipped({f"2022 SNPP {component}.csv": table.to_csv(index=False)})
        for name, component, table in (
            ("2022snpppopulationsyoamigcat23.zip", "Population", people),
            ("2022snppbirthsmigcat23.zip", "Births", births),
        )
    }


def estimates(path):
    long = pd.read_parquet(path).query("year >= 2011")
    wide = long.pivot(index=["area_code", "sex", "age"], columns="year", values="population")
    wide[2024], wide[2025] = 1.01 * wide[2023], 1.02 * wide[2023]
    table = wide.add_prefix("population_").reset_index().rename(columns={"area_code": "ladcode23"})
    return workbook_bytes({"MYEB1": Sheet(table.to_dict("list"), ["Table MYEB1"])})


def catchments(real, msoas):
    """The catchments of 2019, shared out among up to three MSOAs of each district."""
    changes = pd.read_csv(PROJECT / "seeds/district_changes.csv").query("year <= 2023")
    activity = pd.read_csv(real / "catchments/activity.csv")
    for _, year in changes.groupby("year"):
        activity = activity.replace(
            {"area_code": dict(zip(year.old_code, year.new_code, strict=True))}
        )
    activity = activity.groupby(["provider_code", "area_code"], as_index=False).sum()
    places = pd.read_csv(msoas).groupby("LAD23CD").head(3)
    rows = activity.merge(places, left_on="area_code", right_on="LAD23CD")
    rows["activity"] /= rows.groupby(["provider_code", "area_code"]).activity.transform("size")
    sheets = samples.ohid_workbook()
    sheets["All_admissions"][3:] = [
        [2024, "All admissions", row.provider_code, "A trust", row.MSOA21CD, row.activity, 999]
        for row in rows.itertuples()
    ]
    return as_bytes(".ods", sheets)
