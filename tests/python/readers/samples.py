"""A small, clean, fictional input for every reader.

A sample maps paths to tables. A table is a list of rows; a workbook maps sheet names to tables.
"""

import datetime as dt
import json
from itertools import product

AREAS = {"E06000901": "Ashby, City of", "E07000902": "King's Wyvern"}
SEXES = ("male", "female")
MONTHS = [dt.date(year, month, 1) for year in (2020, 2021) for month in (1, 7)]
ABPE_SHEETS = dict(
    zip("12345", ("population", "births", "deaths", "emigration", "immigration"), strict=True)
)
NPP_FILE = "npp/en_ppp_opendata2018.xlsx"
SNPP_FOLDER = "snpp/principal_proj"


def people(sex, age):
    """Boys outnumber girls and old women old men, so that the data shows its sex coding."""
    return 4000.25 - 35 * age if sex == "male" else 3500.25 - 15 * age


def geography():
    header = ["LAD23CD", "LAD23NM", "RGN23CD", "RGN23NM"]
    rows = [[code, name, "E12000901", "Far North"] for code, name in AREAS.items()]
    return {"geography/regions.csv": [header, *rows, ["E08000903", "Elm", "E12000902", "Wessex"]]}


def npp_workbook(base=2018, codes=(1, 2)):
    pairs = [f"{year} - {year + 1}" for year in (base, base + 1)]
    sexes = dict(zip(codes, SEXES, strict=True))
    ages = {age: age for age in range(105)} | {"105 - 109": 105, "110 and over": 110}
    mothers = range(15, 47)
    return {
        "Notes": [["These figures are fictional."]],
        "Population": [["Sex", "Age", base, base + 1, base + 2]]
        + [
            [code, label, *(people(sex, age) + step for step in range(3))]
            for (code, sex), (label, age) in product(sexes.items(), ages.items())
        ],
        "Births": [["Sex", "Age", *pairs]] + [[codes[1], a, 50 * a, 51 * a] for a in mothers],
        "Fertility_assumptions": [["Sex", "Age", *pairs]]
        + [[codes[1], age, age + 0.5, age + 0.75] for age in mothers],
        "Mortality_assumptions": [["Sex", "Age", *pairs]]
        + [
            [code, age, 300.5 + len(sex), 1200.5]
            for (code, sex), age in product(sexes.items(), ["Birth", *range(126)])
        ],
        "Total_migration": [["Sex", "Age", "Flow", *pairs]]
        + [
            [code, age, flow, size * len(sex), size]
            for flow, size in {"In": 10, "Out": 13, "Net": -3}.items()
            for (code, sex), age in product(sexes.items(), [*range(105), "105+"])
        ],
    }


def npp():
    return {NPP_FILE: npp_workbook()}


def snpp_table(sex, component="Population", years=(2018, 2019, 2020)):
    ages = range(91) if component == "Population" else range(15, 45)
    rows = [["AREA_CODE", "AREA_NAME", "COMPONENT", "SEX", "AGE_GROUP", *years]]
    for code, name in {"E92000001": "England", **AREAS}.items():
        counts = {"90 and over" if a == 90 else a: people(sex, a) for a in ages}
        for age, count in {**counts, "All ages": sum(counts.values())}.items():
            rows.append([code, name, component, f"{sex}s", age, *(count + y % 100 for y in years)])
    return rows


def snpp():
    return {f"{SNPP_FOLDER}/2018 SNPP Population {sex}s.csv": snpp_table(sex) for sex in SEXES}


def activity():
    cells = product(("RAA", "RBB"), AREAS, SEXES, ("0-4", "5-9", "10-64", "65+"))
    rows = [[*cell, 990.5 + 7 * number] for number, cell in enumerate(cells)]
    return {
        "catchments/activity.csv": [["provider_code", "area_code", "sex", "age", "activity"], *rows]
    }


def life_tables():
    sheets = {
        f"{sex.title()}s {kind} ex": [
            ["Expectation of life, 2018-based"],
            ["Attained age (years)", 2017, 2018, 2019],
            *([age, *(top - 0.75 * age + step for step in range(3))] for age in range(101)),
        ]
        for kind, sex, top in (
            ("period", "male", 79),
            ("period", "female", 83),
            ("cohort", "male", 88),
        )
    }
    return {"life_tables/engppp18ex.xlsx": sheets}


def health_series():
    return {
        f"health/longrun_ts_{measure}_65.csv": [["start", "end", "source", "m", "f"]]
        + [[2015 + step, 2017 + step, "APS", years + step / 4, years + 2] for step in range(4)]
        for measure, years in (("le", 18.5), ("dfle", 9.5))
    }


def activity_rates():
    cells = product(("Elective", "A&E"), SEXES, ("0-4", "5-9", "10-84", "85+"))
    rows = [[*cell, (number + 1) / 16] for number, cell in enumerate(cells)]
    return {"health/activity_rates.csv": [["activity_type", "sex", "age", "rate"], *rows]}


def activity_counts():
    cells = product(("Elective", "A&E"), ["RAA"], [2023], SEXES, ("0-4", "5-84", "85+", "Unknown"))
    header = ["activity_type", "provider_code", "year", "sex", "age", "count"]
    rows = [[*cell, 1000.5 + number] for number, cell in enumerate(cells)]
    return {"health/activity_counts.csv": [header, *rows]}


def metalog():
    form = {"boundedness": 4, "lower_bound": 0, "upper_bound": 100, "num_terms": 2}
    by_sex = {sex: {"a": [a, 0.25], "metalog_params": form} for sex, a in (("f", 0), ("m", 0.5))}
    return {"health/hsa_metalog_parameters.json": json.dumps({2022: by_sex, 2023: by_sex})}


def mye_table(codes=(1, 2)):
    flows = {"deaths": 3, "internal_in": 1200.5, "internal_out": 1100, "unattrib": -2.25}
    flows |= {"international_in": 40, "international_out": 30}
    names = ["population_2011", "population_2012", "births_2012", *(f"{n}_2012" for n in flows)]
    rows = [["ladcode23", "laname23", "country", "sex", "age", *names]]
    for area, (code, sex), age in product(AREAS, zip(codes, SEXES, strict=True), range(91)):
        count = people(sex, age)
        births = 0 if age else count
        rows.append([area, AREAS[area], "E", code, age, count, count + 5, births, *flows.values()])
    return rows


def mye():
    return {"mye/myeb2.csv": mye_table()}


def _abpe_rows(component):
    years = (2011, 2012) if component == "population" else (2012,)
    ages = [0] if component == "births" else range(91)
    divisor = 1 if component == "population" else len(component)
    return [
        [area, year, sex, "90+" if age == 90 else str(age), round(people(sex, age) / divisor, 2)]
        for area, year, sex, age in product(AREAS, years, SEXES, ages)
    ]


def abpe():
    rows = [
        [*row[:4], component, row[4]]
        for component in ABPE_SHEETS.values()
        for row in _abpe_rows(component)
    ]
    return {"abpe/abpe.csv": [["area_code", "year", "sex", "age", "component", "value"], *rows]}


def abpe_workbook():
    sheets = {"Contents": [["Table 1"], ["Table 2"]]}
    for number, component in ABPE_SHEETS.items():
        bounds = ["95% interval, lower bound", "95% interval, upper bound"] * (number in "145")
        rows = [["LAD code 2021", "LAD name", "Year", "Sex", "Age", component.title(), *bounds]]
        rows += [
            [area, AREAS[area], *cell, value, *[value / 2, value * 2][: len(bounds)]]
            for area, *cell, value in _abpe_rows(component)
        ]
        if component == "births":
            rows = [row[:4] + row[5:] for row in rows]
        titles = [[f"Table {number}"], ["Sorted by LAD code"]] + [["A note."]] * (3 + bool(bounds))
        sheets[number] = titles + rows
    return sheets


def confidence():
    return {
        "mye/confidence.csv": [
            ["series", "direction", "area_code", "sex", "age_from", "age_to", "year", "confidence"],
            ["upc_by_type", "in", None, None, None, None, None, 0.5],
            ["upc_by_type", "out", "E06000901", "male", 18, 24, None, 0.25],
            ["abpe_split", "in", "E07000902", "female", 0, 15, 2012, 2],
        ]
    }


def base_population():
    rows = [[age, people("male", age), people("female", age)] for age in range(91)]
    rows[-1][0] = ">90"
    return {"cohort/population_1991.csv": [["Age", "Male", "Female"], *rows]}


def mortality():
    return {
        f"cohort/mortalities_{sex}.csv": [["Age", 2018, 2017, 2016]]
        + [[age, *((age + len(sex) + step) / 400 for step in range(3))] for age in range(101)]
        for sex in SEXES
    }


def national_life_tables():
    return {
        f"{first}-{first + 2}": [
            ["National Life Tables"],
            ["Age", "Males", None, None, "Females", None],
            ["x", "mx", "qx", None, "mx", "qx"],
            *([age, 0.9, (age + 4) / 400, None, 0.8, (age + 6) / 400] for age in range(101)),
        ]
        for first in (2017, 2016)
    }


def crude_rates():
    years = [1991, 1992, 1993]
    return {
        "cohort/birth_rates.csv": [years, [0.0135, 0.013, 0.0125]],
        "cohort/net_migration.csv": [years, [-0.0005, 0.001, 0.0025]],
    }


def scenarios():
    return {
        "cohort/scenarios.csv": [
            ["scenario", "fertility_scale", "mortality_scale", "migration_scale", "from_year"],
            ["baby_boom", 1.2, 1, 1, 2025],
            ["long_lives", 1, 0.85, 1, 2030],
            ["closed_borders", 1, 1, 0, 2028],
        ]
    }


def local_scenarios():
    return {
        "cohort/local_scenarios.csv": [
            ["scenario", "area_code", "fertility_scale", "extra_migrants", "from_year", "to_year"],
            ["campus", "E06000901", 0.85, 1500.5, 2026, 2030],
            ["campus", "E07000902", None, -200, None, None],
            ["baby_boom", "E07000902", 1.2, None, 2028, None],
        ]
    }


def components():
    header = ["Code", "Births", "Deaths", "Internal Migration Net", "International Migration Net"]
    rows = [[area, 1500.5 + n, 1200 + n, -40, 75] for n, area in enumerate(AREAS)]
    return {"estimates/MYE3_mid-2022.csv": [header, *rows]}


def respondents():
    cells = product(("5-9", "16-19", "70+"), SEXES, ("White", "Black Caribbean"))
    rows = [
        [101 + number, *cell, 995.5 + number, number % 3, "Far North", dt.date(2015, 2, 9 + number)]
        for number, cell in enumerate(cells)
    ]
    header = ["person_id", "age", "sex", "ethnicity", "weight", "degree", "region", "seen"]
    return {"survey/respondents.csv": [header, *rows]}


def survey_counts():
    groups = {"WBI": 8, "BLC": 1}
    return {
        "survey/age_sex_counts.csv": [["year", "age", "sex", "count"]]
        + [[y, a, s, people(s, a)] for y, a, s in product((2018, 2019), range(16, 91), SEXES)],
        "survey/ethnic_counts.csv": [["ethnicity", "sex", "age", "count"]]
        + [[g, s, a, groups[g] * 150.5 + a] for g, s, a in product(groups, SEXES, range(16, 20))],
    }


def ethnic_groups():
    return {
        "survey/ethnic_groups.csv": [
            ["count_group", "survey_group"],
            ["WBI", "White"],
            ["BLC", "Black Caribbean"],
            ["Any other ethnic group", "White"],
        ]
    }


def entrant_caps():
    return {"survey/entrant_caps.csv": [["column", "maximum"], ["degree", 1], ["income", 2500.5]]}


def births():
    header = ["gss_code", "gss_name", "year_ending_date", "measure", "sex", "value"]
    rows = [
        [area, AREAS[area], date, "annual_births", "persons", 1500 + 11 * number]
        for number, (area, date) in enumerate(product(AREAS, MONTHS))
    ]
    return {"births/births_lad.csv": [header, *rows]}


def patients():
    shares = {"female": 1, "male": 1, "persons": 2}
    rows = [
        [area, AREAS[area], date, sex, age, shares[sex] * (700.25 + date.month + 100 * age)]
        for area, date, sex, age in product(AREAS, MONTHS, shares, range(2))
    ]
    header = ["gss_code", "gss_name", "extract_date", "sex", "age", "value"]
    return {"births/gp_sya_lad.csv": [header, *rows]}


def estimates():
    cells = product(AREAS, SEXES, range(91), (2021, 2022))
    rows = [[area, sex, age, year, people(sex, age) + year] for area, sex, age, year in cells]
    return {"estimates/series.csv": [["area_code", "sex", "age", "year", "population"], *rows]}


def life_expectancy():
    cells = product((2021, 2022), (1, 2), range(55, 91))
    rows = [[year, sex, age, 24.5 + 2 * sex - (age - 55) / 2] for year, sex, age in cells]
    return {"life_tables/life_expectancy.csv": [["year", "sex", "age", "ex"], *rows]}


def lsoas():
    header = ["LSOA21CD", "ICB24CD", "ICB24NM", "LAD24CD"]
    rows = [
        [f"E0190000{n}", f"E5490000{n // 2}", "NHS Far North", a]
        for n, a in enumerate([*AREAS] * 2)
    ]
    return {"geography/lsoas.csv": [header, *rows]}


def lsoa_populations():
    rows = [[f"E0190000{n}", 1500.5 + n] for n in range(4)]
    return {"geography/people.csv": [["LSOA21CD", "population"], *rows]}


def icbs():
    header = ["SICBL24CD", "ICB24CD", "ICB24CDH", "NHSER24CD", "NHSER24CDH", "NHSER24NM"]
    rows = [
        [f"E3890000{n}", f"E5490000{n // 2}", f"0{n // 2}Q", "E40900001", "Y99", "North"]
        for n in range(4)
    ]
    return {"geography/sub_icbs.csv": [header, *rows]}


def my_areas():
    header = ["area_code", "area_name", "district_code", "share"]
    rows = [
        ["007", "Bob's <patch>", area, share] for area, share in zip(AREAS, (1, 0.25), strict=True)
    ]
    return {"geography/my_areas.csv": [header, *rows]}


def outlines():
    geometry = {"type": "Polygon", "coordinates": [[[0, 50], [1.234567, 50], [1, 51], [0, 50]]]}
    features = [{"properties": {"LAD24CD": area}, "geometry": geometry} for area in AREAS]
    return {"geography/districts.geojson": json.dumps({"features": features})}


def providers():
    header = ["provider_code", "provider_name", "closed_on"]
    rows = [["RAA", "ST GUY'S AND THE ISLE-OF-ELM NHS TRUST", None], ["RBB", "McAdam", MONTHS[1]]]
    return {"catchments/providers.csv": [header, *rows]}


def successors():
    return {"catchments/mergers.csv": [["old_code", "new_code"], ["RBB", "RAA"], ["RCC", "RBB"]]}


def beds_sheet(month="June", revised=None, scale=1):
    trusts = {"RAA": "ASHBY NHS TRUST", "RBB": "Wyvern NHS Trust"}
    figures = {"RAA": (500.5, 40, 450.25, 20), "RBB": (300, 0, 280, 0)}
    figures[None] = tuple(map(sum, zip(*figures.values(), strict=True)))

    def row(code):
        acute, maternity, *occupied = (scale * figure for figure in figures[code])
        cells = [
            acute + maternity,
            acute,
            maternity,
            None,
            sum(occupied),
            *occupied,
            None,
            0.9,
            0.9,
        ]
        return [None, "2019-20", month, code, trusts.get(code, "England"), *cells, "-"]

    sectors = ["Total ", "General & Acute", "Maternity", None]
    return [
        [None, "Title:", "Average daily number of beds open overnight by sector"],
        [None, "Published:", "22nd August 2019"],
        [None, "Revised:", revised],
        [*[None] * 5, "Available", *[None] * 3, "Occupied", *[None] * 3, "% Occupied"],
        [None, "Year", "Period End", "Org Code", "Org Name", *sectors, *sectors, *sectors[:3]],
        row(None),
        [],
        *map(row, trusts),
    ]


def beds():
    return {"hospitals/q1.xlsx": {"NHS Trust by Sector": beds_sheet(), "Data Quality": [["None"]]}}


def admissions_sheet():
    header = ["Hospital provider code and description†", None, "Finished consultant episodes"]
    header += ["Admissions", "Emergency", "Age 0", "Age 1-64", "Age 65+", "Day case"]
    return [
        ["Admitted Patient Care statistics, 2019-20."],
        [*header, "FCE bed days", "Emergency"],
        [None, "Total", 9000, 7500, 3000, 300, 4700, 4000, 2500, 20000, 900],
        ["Y56", "London", 9000, 7500, 3000, 300, 4700, 4000, 2500, 20000, 900],
        ["RAATC", "ASHBY CLINIC", 1000, 900, "-", "-", 700, 300, 800, 100, 0],
        ["RAA-X", "ASHBY NHS TRUST", 5000, 4100, 2000, 200, 2500, 2300, 1000, 12000, 600],
        ["RBB", "Wyvern NHS Trust", 3000, 2500, 1000, 100, 1500, 1400, 700, 7900, 300],
        [],
        ["Responsible statistician:", *[None] * 10],
    ]


def admissions():
    return {
        "hospitals/hosp-epis-stat-admi-prov-tab.xlsx": {"Hospital Providers": admissions_sheet()}
    }


def practice():
    return {
        "hospitals/practice.csv": [
            ["scenario", "measure", "yearly_change", "provider_code", "from_year", "to_year"],
            ["Shorter stays", "Beds occupied", "-1%", None, None, 2035],
            ["Shorter stays", "A&E", "2.5%", "RAA", 2026, None],
            ["Shorter stays", "day_cases", "0.5%", "RAA", 2026, 2030],
        ]
    }


def rolls():
    cells = product(AREAS, (202122, 202223), ("reception", "year_group_7", "year_group_12"))
    rows = [[*cell, 1200 + number] for number, cell in enumerate(cells)]
    return {"schools/rolls.csv": [["new_la_code", "time_period", "nc_year", "headcount"], *rows]}


def msoas():
    rows = [[f"E0290000{n}", f"Ashby 00{n}", area] for n, area in enumerate([*AREAS] * 2)]
    return {"geography/msoas.csv": [["MSOA21CD", "MSOA21NM", "LAD23CD"], *rows]}


def ohid_workbook():
    header = ["Catchment \nyear", "Admission \ntype", "Trust \ncode", "Trust name", "MSOA21CD"]

    def sheet(kind, scale):
        cells = enumerate(product((2023, 2024), ("RAA", "RBB"), ("E02900000", "E02900001")))
        rows = [[y, kind, t, "A trust", m, scale * (10 + n), 999] for n, (y, t, m) in cells]
        return [["Table 2"], ["A note."], [*header, "Patients \nadmitted", "Total patients"], *rows]

    return {
        "Cover": [["Fictional"]],
        "Elective": sheet("Elective", 1),
        "All_admissions": sheet("All admissions", 3),
    }


def households():
    bands = ("Under 25 years", "25-84 years", "85 years and over")
    header = [f"Year {year}: {band}" for band in bands for year in (2018, 2043)]
    areas = enumerate({"E92000001": "England", **AREAS}.items())
    rows = [[code, name, *(1000.5 * n + step for step in range(6))] for n, (code, name) in areas]
    return {"housing/household_projections.csv": [["Area code", "Area name", *header], *rows]}


def dwellings():
    cells = enumerate(product(AREAS, (2021, 2022, 2023)))
    rows = [[*cell, 40000.5 + 300 * number] for number, cell in cells]
    return {"housing/dwellings.csv": [["area_code", "year", "dwellings"], *rows]}


def live_table_125():
    def sheet(digits):
        return [
            ["Table 125: Dwelling stock estimates by local authority district"],
            ["Old ONS code", "New ONS code", "Area", 2022, "2023 [r]", "2024 [p]"],
            [None, "E92000001", "England", 9000, 9100, 9200],
            ["00AA", "E06000901", "Ashby", round(5432, digits), 5500, "5,600 [p]"],
            ["00AB", None, "Old Wyvern", 3568, "[x]", "[x]"],
            ["00AC", "E07000902", "King's Wyvern", "[x]", 3600, 3600],
            [None, None, "Contact:"],
        ]

    return {"Cover": [["Fictional"]], "LT_125_rounded": sheet(-3), "LT_125_unrounded": sheet(0)}


def planned_homes():
    return {
        "housing/planned_homes.csv": [
            ["plan", "area_code", "year", "to_year", "homes", "extra"],
            ["Local plan", "E06000901", 2026, 2035, 5000.5, "no"],
            ["Local plan", "E05900001", 2030, None, -40, "yes"],
            ["New town", "E07000902", 2028, 2030, 900, None],
        ]
    }


def small_areas():
    cells = product(("E01900000", "E01900001"), (2021, 2022), SEXES)
    rows = [
        [code, year, sex, *(people(sex, age) + number for age in range(91))]
        for number, (code, year, sex) in enumerate(cells)
    ]
    return {"small_areas/lsoas.csv": [["area_code", "year", "sex", *range(90), "90+"], *rows]}


def small_area_workbook(years=(2021, 2022)):
    header = ["LAD 2023 Code", "LAD 2023 Name", "LSOA 2021 Code", "LSOA 2021 Name", "Total"]
    header += [f"{sex}{age}" for sex in "FM" for age in range(91)]
    [(_, *rows)] = small_areas().values()
    sheets = {"Contents": [["Worksheet name", "Code", "Description", "Link"]]}
    for year in years:
        sheets[f"Mid-{year} LSOA 2021"] = [["Estimates"], ["One table."], [], header] + [
            ["E06000901", "Ashby", male[0], "Ashby 001A", 1, *female[3:], *male[3:]]
            for male, female in zip(rows[::2], rows[1::2], strict=True)
            if male[1] == min(year, 2022)
        ]
    return sheets
