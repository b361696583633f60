"""Picking the districts out from among the higher areas."""

from ukdemog.errors import InputError
from ukdemog.readers.boundary import Table, labels


def district_rows(table: Table) -> Table:
    codes = table.labels("area_code", labels.parse_gss_code)
    table = table.where(codes.isin([code for code in codes.categories if labels.is_district(code)]))
    if not len(table):
        raise InputError(f"{table.place}: holds no district (E06 to E09, W06, S12 or N09).")
    return table
