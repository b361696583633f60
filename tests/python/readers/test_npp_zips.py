"""A zip of national projections keeps the variants that read."""

import csv

import pytest
from readers import samples
from readers.saving import as_bytes, read_alone

from support.builds import PROJECT
from support.publisher import zipped
from ukdemog.errors import InputError

with (PROJECT / "seeds/npp_variants.csv").open() as seed:
    CODES = ["ppp", *(row["npp_variant"] for row in csv.DictReader(seed))]


@pytest.fixture(scope="module")
def zip_with(saved):
    sound = as_bytes(".xlsx", samples.npp_workbook(2022))

    def folder(**others):
        members = {f"en/en_{c}_machine_readable.xlsx": others.get(c, sound) for c in CODES}
        return saved({"npp/en.zip": zipped(members)})

    return folder


def test_the_variants_that_read_are_kept_and_the_rest_named(zip_with):
    short = samples.npp_workbook(2022)
    del short["Births"]
    bad = {"hpp": short, "lll": b"PK not a workbook", "ppz": samples.npp_workbook(2024)}
    folder = zip_with(**bad)
    found = read_alone(folder, "npp").to_pandas().groupby("npp_variant", observed=True).value.sum()
    assert len(CODES) == 18
    assert found.to_dict() == dict.fromkeys(set(CODES) - set(bad), found["ppp"])
    warnings = "\n".join(note.message for note in folder.notes if note.level == "warning")
    for code in bad:
        assert f"Left out the national variant {code}. npp/en.zip/en/en_{code}_" in warnings
    assert "missing sheet 'Births'" in warnings
    assert len(folder.rows_read) == 15


def test_nothing_stands_without_the_principal(zip_with):
    with pytest.raises(InputError, match=r"en_ppp_machine_readable\.xlsx: missing sheet"):
        read_alone(zip_with(ppp={"Other": [[1]]}), "npp")
