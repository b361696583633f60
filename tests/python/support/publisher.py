"""A server on loopback that behaves as the publishers do, with small fictional files."""

import gzip
import io
import json
import re
import threading
import zipfile
from collections import Counter
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

from readers import samples
from readers.saving import as_bytes

from ukdemog.fetch.sources import choose
from ukdemog.readers.boundary.unfetched import RECORD

ADMISSIONS = "hosp-epis-stat-admi-hosp-prov-2024-25-tab.xlsx"
BOUNDARIES = "Local_Authority_Districts_May_2024_Boundaries_UK_BUC.geojson"
CATCHMENTS = "nhs-acute-hospital-trust-catchment-populations-data_tables-april-2026.ods"
HOUSEHOLDS = "2022basedhhpsmigrationcategoryvariant.xlsx"
QUARTER_ENDS = ("June", "September", "December", "March")
PAGE_ROWS = 2
BODIES = {
    "page": b"\n<!DOCTYPE html><html>Sorry</html>\n",
    "json": b'{"error": {"code": 400, "message": "Invalid URL"}}\n',
    "text": b"Service unavailable, try later\n",
}


def files_in(folder):
    found = (path for path in folder.rglob("*") if path.is_file() and path.name != RECORD)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def put(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)


def zipped(members):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), as_bytes(Path(name).suffix, content))
    return data.getvalue()


def only(files, suffix):
    [content] = files.values()
    return as_bytes(suffix, content)


def snpp(year, component="Population"):
    years = range(year + (component == "Births"), year + 3)
    return zipped(
        {
            f"{year} SNPP {component} {sex}s.csv": samples.snpp_table(sex, component, years)
            for sex in samples.SEXES
        }
    )


def national(nation, year, folder):
    return zipped({f"{folder}{nation}_ppp_machine_readable.xlsx": samples.npp_workbook(year)})


def monthly_activity():
    months = [(2025 + (month < 4), month) for month in (*range(4, 13), 1, 2, 3)]
    rows = [[f"{y}-{m:02}-28", 202513, band, 100] for y, m in months for band in ("0-64", "65+")]
    return [["Month_Ending", "PARTYEAR", "Age_Band", "FCE"], *rows]


def quarter_of_beds(file_name):
    [(quarter, year)] = re.findall(r"Q(\d)-(\d{4}-\d\d)", file_name)
    sheet = samples.beds_sheet(QUARTER_ENDS[int(quarter) - 1])
    return as_bytes(".xlsx", [[year if c == "2019-20" else c for c in row] for row in sheet])


def bed_series(scale=1):
    """As NHS England's: day first, with thousands commas and blank rows."""
    beds = {"RAA": (1200, 40, 90), "RBB": (300, 0, 10)}
    sectors = ("General & Acute", "Maternity", "Mental Illness")
    rows = [["Organisation_Code", "Sector", "Effective_Snapshot_Date", "Number_Of_Beds"]]
    for day in ("31/12/2023", "31/03/2024", "30/06/2024"):
        for code, figures in beds.items():
            cells = zip(sectors, figures, strict=True)
            rows += [[code, sector, day, f"{scale * n:,.0f}"] for sector, n in cells]
        rows.append([None] * 4)
    return rows


def pupils_by_age():
    header = ["time_period", "geographic_level", "new_la_code", "phase_type_grouping"]
    row = [202425, "Local authority", "E06000901", "State-funded primary"]
    return [[*header, *(f"aged_{age}_pupil_count" for age in range(20))], [*row, *range(100, 120)]]


CONTENT = {
    **{
        f"{nation}.zip": national(nation, 2022, f"{nation}/") for nation in ("en", "wa", "sc", "ni")
    },
    "en1.zip": national("en", 2024, ""),
    "2018snpppopulation.zip": snpp(2018),
    "2022snpppopulationsyoamigcat23.zip": snpp(2022),
    "2022snpppopulationsyoa5yr.zip": snpp(2022),
    "2022snppbirthsmigcat23.zip": snpp(2022, "Births"),
    "myebtablesuk20112025.xlsx": as_bytes(".xlsx", {"MYEB1": samples.mye_table()}),
    "myebtablesenglandwales20112023.xlsx": as_bytes(".xlsx", {"MYEB2": samples.mye_table()}),
    "myebtablesenglandwales20112025.xlsx": as_bytes(".xlsx", {"MYEB2": samples.mye_table()}),
    "abpe15072024.xlsx": as_bytes(".xlsx", samples.abpe_workbook()),
    "life_expectancy.csv": only(samples.life_expectancy(), ".csv"),
    "hsa_metalog_parameters.json": only(samples.metalog(), ".json"),
    "births_lad.csv": only(samples.births(), ".csv"),
    "gp_sya_lad.rds": (Path(samples.__file__).parent / "rds" / "tibble.rds").read_bytes(),
    "MSOA21_LAD23_EW_LU.csv": only(samples.msoas(), ".csv"),
    "LSOA21_WD24_LAD24_EW_LU.csv": b"LSOA21CD,WD24CD,LAD24CD\nE01900000,E05900001,E06000901\n",
    "LSOA21_SICBL26_ICB26_NHSER26_LAD26.csv": only(samples.lsoas(), ".csv"),
    BOUNDARIES: only(samples.outlines(), ".json"),
    "HES_M13_OPEN_DATA_AGE_GROUPS.csv": as_bytes(".csv", monthly_activity()),
    CATCHMENTS: as_bytes(".ods", samples.ohid_workbook()),
    "etr.csv": only(samples.providers(), ".csv"),
    "succ.csv": only(samples.successors(), ".csv"),
    ADMISSIONS: only(samples.admissions(), ".xlsx"),
    **{s.file_name: quarter_of_beds(s.file_name) for s in choose(["beds"], "2022")[:-2]},
    "KH03-Available-Overnight-only.csv": as_bytes(".csv", bed_series()),
    "KH03-Occupied-Overnight-only.csv": as_bytes(".csv", bed_series(0.9)),
    "pupils_by_age.csv": gzip.compress(as_bytes(".csv", pupils_by_age())),
    HOUSEHOLDS: only(samples.households(), ".xlsx"),
    "LiveTable125.ods": as_bytes(".ods", samples.live_table_125()),
    "sapelsoasyoa20222024.xlsx": as_bytes(".xlsx", samples.small_area_workbook()),
}
[LOOKUP] = samples.geography().values()


def lookup_page(offset):
    header, *rows = LOOKUP
    features = [{"attributes": dict(zip(header, row, strict=True))} for row in rows[offset:]]
    more = {"exceededTransferLimit": True} if len(features) > PAGE_ROWS else {}
    return json.dumps({"features": features[:PAGE_ROWS], **more}).encode()


def ons_pages(source, editions):
    """A dataset's page and its editions' pages and files, from editions given newest first."""
    dataset = source.url.partition("uri=")[2].rsplit("/", 2)[0]
    listed = {"datasets": [{"uri": f"{dataset}/{edition}"} for edition in editions]}
    pages = {f"www.ons.gov.uk{dataset}/data": json.dumps(listed).encode()}
    for edition, files in editions.items():
        downloads = json.dumps({"downloads": [{"file": name} for name in files]})
        pages[f"www.ons.gov.uk{dataset}/{edition}/data"] = downloads.encode()
        pages |= {f"www.ons.gov.uk/file?uri={dataset}/{edition}/{n}": files[n] for n in files}
    return pages


class Publisher(BaseHTTPRequestHandler):
    """Answers with each of a file's planned faults in turn, and then with the file.

    A listed file is under its name, and anything else under its address, less `https://`.
    """

    def do_GET(self):
        address = urlsplit(self.path)
        name = address.path.removeprefix("/files/")
        if is_address := "/" in name:
            name = self.path.removeprefix("/files/")
        self.server.requests[name] += 1
        self.server.on_request(self)
        fault = next(self.server.faults.get(name, iter(())), None)
        fault, retry_after = fault if isinstance(fault, tuple) else (fault, None)
        [offset] = parse_qs(address.query).get("resultOffset", [0])
        offset = 0 if fault == "first page" else int(offset)
        body = BODIES.get(fault) or self.server.content.get(name) or lookup_page(offset)
        status = 404 if is_address and name not in self.server.content else 200
        status = 301 if name in self.server.redirects else status
        self.send_response(fault if isinstance(fault, int) else status)
        if status == 301:
            self.send_header("Location", self.server.redirects[name])
        if name in self.server.encodings:
            self.send_header("Content-Encoding", self.server.encodings[name])
        if retry_after:
            self.send_header("Retry-After", retry_after)
        if fault not in ("cut, with no length", "empty"):
            self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        sent = {"cut": body[:-3], "cut, with no length": body[:-3], "empty": b""}
        self.wfile.write(sent.get(fault, body))

    def log_message(self, *_):
        pass


@contextmanager
def serving(tls=None, content=CONTENT):
    with ThreadingHTTPServer(("127.0.0.1", 0), Publisher) as started:
        started.requests, started.faults, started.on_request = Counter(), {}, lambda _: None
        started.content, started.redirects, started.encodings = dict(content), {}, {}
        if tls:
            started.socket = tls.wrap_socket(started.socket, server_side=True)
        threading.Thread(target=started.serve_forever, args=[0.01]).start()
        try:
            yield started
        finally:
            started.shutdown()
