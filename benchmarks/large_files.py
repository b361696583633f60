"""Reading generated files of the size of ONS's LSOAs, OHID's catchments and the school census."""

import sys
import zipfile
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv
from builds import run

from ukdemog import readers
from ukdemog.demo.tables import grid
from ukdemog.demo.workbook import Sheet, workbook_bytes
from ukdemog.readers.boundary import InputFolder

LSOAS, MSOAS, TRUSTS_AN_MSOA = 35_672, 6_856, 8
FILES = {
    "small_areas": "small_areas/sapelsoasyoa20222024.xlsx",
    "activity": "catchments/nhs-acute-hospital-trust-catchment-populations.ods",
    "rolls": "schools/pupils_by_age.zip",
}


def measure(work: Path) -> None:
    data, cache = work / "files", work / "read"
    # Each step has its own process, as a child's peak memory starts from its parent's.
    run(data, "python", __file__, "write", str(data))
    print(
        "| File | Size | Unzipped | First read | Peak memory | Again |\n|---|--:|--:|--:|--:|--:|"
    )
    for reader, name in FILES.items():
        first, again = (
            run(cache, "python", __file__, reader, str(data), str(cache), is_cold=is_cold)
            for is_cold in (True, False)
        )
        with zipfile.ZipFile(data / name) as archive:
            unzipped = sum(entry.file_size for entry in archive.infolist())
        print(
            f"| `{name}` | {(data / name).stat().st_size / 1e6:.0f} MB | {unzipped / 1e6:.0f} MB "
            f"| {first.seconds:.0f} s ({first.processor_seconds:.0f} s of processor) "
            f"| {first.peak_bytes / 1e9:.1f} GB | {again.seconds:.1f} s |",
            flush=True,
        )


def _write_lsoas(path: Path, random: np.random.Generator) -> None:
    labels = {
        "LAD 2023 Code": [f"E069{i // 112:05}" for i in range(LSOAS)],
        "LAD 2023 Name": [f"District {i // 112}" for i in range(LSOAS)],
        "LSOA 2021 Code": [f"E019{i:05}" for i in range(LSOAS)],
        "LSOA 2021 Name": [f"District {i}A" for i in range(LSOAS)],
    }
    sheets = {}
    for year in (2022, 2023, 2024):
        people = {f"{sex}{age}": random.poisson(9, LSOAS) for sex in "FM" for age in range(91)}
        total = {"Total": np.sum(list(people.values()), axis=0)}
        sheets[f"Mid-{year} LSOA 2021"] = Sheet(labels | total | people, ["Estimates"] * 3)
    path.write_bytes(workbook_bytes(sheets))


def _write_catchments(path: Path, random: np.random.Generator) -> None:
    def row(*values: object) -> bytes:
        cells = (
            "<table:table-cell office:value-type="
            + ('"string"' if isinstance(value, str) else f'"float" office:value="{value}"')
            + f' table:style-name="ce1"><text:p>{value}</text:p></table:table-cell>'
            for value in values
        )
        return f"<table:table-row>{''.join(cells)}</table:table-row>".encode()

    header = ["Catchment year", "Admission type", "Trust code", "Trust name", "MSOA21CD"]
    header += ["Patients admitted", "Total patients", *(f"Figure {n}" for n in range(7))]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        with archive.open("content.xml", "w") as content:
            content.write(b"<office:document-content><office:body><office:spreadsheet>")
            for kind in ("All_admissions", "Elective", "Emergency"):
                content.write(f'<table:table table:name="{kind}">'.encode() + row(*header))
                for year, msoa, near in np.ndindex(2, MSOAS, TRUSTS_AN_MSOA):
                    trust = (msoa // 52 + near) % 134
                    labels = (2023 + year, kind, f"T{trust}", f"Trust {trust}", f"E029{msoa:05}")
                    content.write(row(*labels, *random.integers(8, 2000, 9).tolist()))
                content.write(b"</table:table>")
            content.write(b"</office:spreadsheet></office:body></office:document-content>")


def _write_rolls(path: Path, random: np.random.Generator) -> None:
    """2.85 million rows, of which few are authorities' totals."""
    cells = grid(
        {"time_period": [f"{year}{year - 1999}" for year in range(2015, 2026)]},
        {
            "geographic_level": ["Local authority"] * 153 + ["Parliamentary constituency"] * 522,
            "new_la_code": [f"E069{i:05}" for i in range(153)] + [""] * 522,
            "area_name": [f"An area with a long name, {i}" for i in range(675)],
        },
        {"phase_type_grouping": ["State-funded primary", "State-funded secondary", "Total"]},
        {"sex_of_school_description": ["Mixed"]},
        {"type_of_establishment": ["Total", "Voluntary controlled school"]},
        {"denomination": ["Total", "No religious character"]},
        {"admissions_policy": ["Total", "Non-selective"]},
        {"urban_rural": ["Total", "Urban city and town"]},
        {"academy_flag": ["Total", "Not academy"]},
        {"attendance_pattern": ["Total", "Full-time"]},
        {"sex": ["Total", "Female"]},
    )
    rows = len(cells["sex"])
    counts = {f"aged_{age}_pupil_count": random.integers(0, 3000, rows) for age in range(20)}
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("pupils_by_age.csv", "w") as content,
    ):
        pyarrow.csv.write_csv(pa.table(cells | counts), content)


def _main(step: str, data: str, cache: str = "") -> None:
    if step != "write":
        readers.READERS[step].read(InputFolder(Path(data), cache=Path(cache)))
        return
    for write, name in zip(
        (_write_lsoas, _write_catchments, _write_rolls), FILES.values(), strict=True
    ):
        (Path(data) / name).parent.mkdir()
        write(Path(data) / name, np.random.default_rng(1))


if __name__ == "__main__":
    _main(*sys.argv[1:])
