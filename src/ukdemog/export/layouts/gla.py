"""The births nowcast as the Greater London Authority publishes it."""

from collections.abc import Iterator

from ukdemog.export.contents import Table
from ukdemog.source import Source

_FILES = {
    "actual_and_predicted_births": (
        "births_nowcast",
        "type, annual_births, interval_lower, interval_upper",
    ),
    "birth_gp_ratios": (
        "births_ratios",
        "ratio, ratio_lower, ratio_upper, ratio_type, gp_count, actual_births",
    ),
}


def contents(source: Source) -> Iterator[Table]:
    source.require(
        "births_nowcast", "births_ratios", "areas", layout="gla", folders="geography/ and births/"
    )
    boundary = source.boundary_suffix()
    for name, (mart, columns) in _FILES.items():
        query = f"""
            select
                area_code as gss_code,
                area_name as gss_name,
                case area_level
                    when 'district' then 'LAD{boundary}'
                    when 'itl2' then 'ITL221'
                    when 'region' then 'RGN21'
                    when 'country' then 'CTRY21'
                end as geography,
                'persons' as sex,
                date,
                {columns}
            from {mart}
            left join areas using (area_code)
            order by gss_code, date
        """
        yield Table(name, query)
