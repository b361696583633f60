"""A server on loopback that behaves as the publishers do, with small fictional files."""

import io
import json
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

ADMISSIONS = "hosp-epis-stat-admi-hosp-prov-2024-25-tab.xlsx"
BOUNDARIES = "Local_Authority_Districts_May_2024_Boundaries_UK_BUC.geojson"
CATCHMENTS = "nhs-acute-hospital-trust-catchment-populations-data_tables-april-2026.ods"
QUARTER_ENDS = ("June", "September", "December", "March")
PAGE_ROWS = 2
BODIES = {
    "page": b"\n<!DOCTYPE html><html>Sorry</html>\n",
    "json": b'{"error": {"code": 400, "message": "Invalid URL"}}\n',
    "text": b"Service unavailable, try later\n",
}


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
    **{
        source.file_name: as_bytes(".xlsx", samples.beds_sheet(month))
        for source, month in zip(choose(["beds"], "2022"), QUARTER_ENDS, strict=True)
    },
    "LiveTable125.ods": as_bytes(".ods", samples.live_table_125()),
    "sapelsoasyoa20222024.xlsx": as_bytes(".xlsx", samples.small_area_workbook()),
}
[LOOKUP] = samples.geography().values()


def lookup_page(offset):
    header, *rows = LOOKUP
    features = [{"attributes": dict(zip(header, row, strict=True))} for row in rows[offset:]]
    more = {"exceededTransferLimit": True} if len(features) > PAGE_ROWS else {}
    return json.dumps({"features": features[:PAGE_ROWS], **more}).encode()


class Publisher(BaseHTTPRequestHandler):
    """Answers with each of a file's planned faults in turn, and then with the file."""

    def do_GET(self):
        address = urlsplit(self.path)
        name = address.path.removeprefix("/files/")
        self.server.requests[name] += 1
        self.server.on_request(self)
        fault = next(self.server.faults.get(name, iter(())), None)
        fault, retry_after = fault if isinstance(fault, tuple) else (fault, None)
        [offset] = parse_qs(address.query).get("resultOffset", [0])
        offset = 0 if fault == "first page" else int(offset)
        body = BODIES.get(fault) or self.server.content.get(name) or lookup_page(offset)
        self.send_response(fault if isinstance(fault, int) else 200)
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
        started.content = content
        if tls:
            started.socket = tls.wrap_socket(started.socket, server_side=True)
        threading.Thread(target=started.serve_forever, args=[0.01]).start()
        try:
            yield started
        finally:
            started.shutdown()
