"""seeds/national_errors.csv, from ONS's editions. To write it anew:

python tests/python/support/national_errors.py ../shared/data > seeds/national_errors.csv
"""

import re
import sys
from pathlib import Path

import numpy as np
from python_calamine import CalamineWorkbook
from scipy import stats

from ukdemog.readers import InputFolder, read

BANDS = {
    "all_ages": (0, 999),
    "aged_0_15": (0, 15),
    "aged_16_64": (16, 64),
    "aged_65_84": (65, 84),
    "aged_85_plus": (85, 999),
    "births": (0, 0),
}
EDITIONS = {
    2016: "other_editions/npp/en_ppp_opendata2016.xlsx",
    2018: "real/npp/en_ppp_opendata2018.xls",
    2020: "other_editions/npp/enpppopendata2020.xls",
    2022: "recent/npp_2022/**/en_ppp*",
}
HORIZONS = range(1, 26)
# Four editions are a small sample, so their errors are widened as Student's t would.
FEW_EDITIONS = stats.t.ppf(0.95, len(EDITIONS)) / stats.norm.ppf(0.95)


def by_band(ages, people):
    return np.array([people[(ages >= a) & (ages <= b)].sum() for a, b in BANDS.values()])


def projection(data, pattern):
    """Logs by year. The 2016-based file is its Population sheet alone, which no reader takes."""
    workbook = CalamineWorkbook.from_path(next(data.glob(pattern)))
    name = "Population" if "Population" in workbook.sheet_names else workbook.sheet_names[0]
    header, *rows = workbook.get_sheet_by_name(name).to_python()
    ages = np.array([int(re.search(r"\d+", str(row[1]))[0]) for row in rows])
    return {
        int(year): np.log(by_band(ages, np.array([row[at] for row in rows], float)))
        for at, year in enumerate(header)
        if at > 1 and year
    }


def as_csv(data):
    editions = {base: projection(data, pattern) for base, pattern in EDITIONS.items()}
    high, low = (projection(data, f"real/npp/en_{code}_*") for code in ("hhh", "lll"))
    estimates = {
        year: np.log(by_band(rows["age"].to_numpy(), rows["population"].to_numpy()))
        for year, rows in read(InputFolder(data / "recent"), "estimates")
        .to_pandas()
        .groupby("year")
    }
    lines = [",".join(["known_by", "horizon", *BANDS])]
    for known_by in (2018, 2020, 2022, max(estimates)):
        known = [base for base in editions if base <= known_by]
        deviation = np.zeros(len(BANDS))
        for horizon in HORIZONS:
            # Growth from the base year, against the estimates, or else against each later edition.
            errors = [
                later[base + horizon]
                - estimates[base]
                - editions[base][base + horizon]
                + editions[base][base]
                for base in known
                for later in (
                    [estimates]
                    if base + horizon <= known_by
                    else [editions[b] for b in known if b > base]
                )
            ]
            record = FEW_EDITIONS * np.sqrt(np.mean(np.square(errors), axis=0))
            variants = (high[2018 + horizon] - low[2018 + horizon]) / 2
            deviation = np.max([deviation, record, variants], axis=0)
            lines.append(",".join([f"{known_by},{horizon}", *(f"{d:.4f}" for d in deviation)]))
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    print(as_csv(Path(sys.argv[1])), end="")
