"""A first look at the data folder: what is there, and what will be skipped."""

import hashlib
import json
import re
from pathlib import Path

import pyarrow as pa

from ukdemog.errors import InputError, listing
from ukdemog.readers.boundary import InputFolder
from ukdemog.readers.boundary.files import TABLE_SUFFIXES, is_clutter
from ukdemog.readers.boundary.folder import subfolder_name
from ukdemog.readers.catalogue import (
    INPUTS,
    PROVIDER_ANALYSIS_NAME,
    SUBFOLDERS,
    SUBJECTS,
    is_wanted,
    unfetched_files,
    waiting_files,
)

DEMO_MANIFEST = "FICTIONAL_DEMO.json"
_PROVIDER_ANALYSIS = ", as it is the provider-level analysis, and not the table by provider"


def demo_hashes(root: Path) -> set[str]:
    """The files that the demo generator wrote here. One that a user replaces is not among them."""
    manifest = root / DEMO_MANIFEST
    if not manifest.exists():
        return set()
    try:
        return set(json.loads(manifest.read_bytes())["sha256"].values())
    except (ValueError, LookupError, TypeError, AttributeError):
        raise InputError(f"{DEMO_MANIFEST}: damaged. Delete it, or write the demo again.") from None


def take_inventory(folder: InputFolder) -> pa.Table:
    """One row for each input, with a digest that changes when its files do."""
    if not folder.root.is_dir():
        raise InputError(f"data_dir '{folder.root}' does not exist, or is not a folder.")
    files = {name: entry.files(folder) for name, entry in INPUTS.items()}
    if not any(files.values()):
        raise InputError(
            f"data_dir '{folder.root}' holds no input. Files go in these sub-folders: "
            f"{listing(SUBFOLDERS, len(SUBFOLDERS))}."
        )
    waiting = waiting_files(folder)
    _warn_of_strays(folder, waiting | {file.path for found in files.values() for file in found})
    for entry in unfetched_files(folder):
        folder.warn(f"{entry.path}: could not be fetched. {entry.advice}")
    if waiting:
        folder.warn(
            f"Passed over until the missing files are there: {listing(sorted(waiting), 4)}."
        )
    for subject in SUBJECTS:
        if not is_wanted(folder, subject):
            subfolders = listing(dict.fromkeys(f"{INPUTS[n].subfolder}/" for n in subject.own))
            folder.inform(f"Skipped {subject.name}: no files for it in {subfolders}.")
    has_rates = any(files[name] for name in ("activity_rates", "activity_counts", "hes"))
    if (files["dfle_65"] or files["metalog"]) and not (has_rates and files["activity"]):
        folder.inform(
            "Skipped demand_forecast: it needs catchments/, and activity_counts.csv, "
            "activity_rates.csv or NHS England's HES file in health/."
        )
    demo = demo_hashes(folder.root)
    rows = [
        {
            "input": name,
            "files": len(found),
            "digest": files_digest([(file.path, file.sha256) for file in found]),
            "is_demo": any(file.sha256 in demo for file in found),
        }
        for name, found in files.items()
    ]
    if any(row["is_demo"] for row in rows):
        folder.inform("Building from the FICTIONAL DEMO. Set data_dir to use your own files.")
    return pa.Table.from_pylist(rows)


def _warn_of_strays(folder: InputFolder, recognised: set[str]) -> None:
    for subfolder in SUBFOLDERS:
        expected = [entry.description for entry in INPUTS.values() if entry.subfolder == subfolder]
        for file in folder.contents(subfolder):
            if file.suffix == ".txt" and not file.is_table:
                folder.inform(f"{file.path}: ignored, as it is not a table.")
            elif file.path not in recognised:
                is_analysis = re.search(f"^hosp_epis.*{PROVIDER_ANALYSIS_NAME}", file.stem)
                cause = _PROVIDER_ANALYSIS if is_analysis else ""
                folder.warn(f"{file.path}: ignored{cause}. This folder takes {listing(expected)}.")
    for path in sorted(folder.root.iterdir()):
        if is_clutter(path.name) or path.name.startswith("_"):
            continue
        if path.is_dir() and subfolder_name(path) not in SUBFOLDERS:
            folder.warn(f"{path.name}/: ignored, as it is not one of the input folders.")
        elif path.suffix.lower() in {*TABLE_SUFFIXES, ".zip"} - {".txt"}:
            folder.warn(f"{path.name}: ignored, as it is not in one of the input folders.")


def files_digest(files: list[tuple[str, str]]) -> str:
    return hashlib.sha256(json.dumps(files).encode()).hexdigest()
