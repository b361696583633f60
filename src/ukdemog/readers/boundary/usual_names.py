"""What people call the columns of the files that they type, likeliest first."""

_HOSPITAL = "(provider|trust|hospital|org|organi[sz]ation|ods)"
PERCENT = r"(\w+_)?(pct|pc|per_?cent(age)?)(_\w+)?"
MAY_BE_PERCENTAGES = ("share", "yearly_change", "change", "relative_stay")

USUAL_NAMES: dict[str, tuple[str, ...]] = {
    "activity": ("count|counts|admissions|episodes|spells|patients", "value|n"),
    "activity_type": ("type|measure|service|pod|point_of_delivery",),
    "age": ("age_group", "age_?(group|band|range)s?", "ages|band"),
    "age_from": ("from_age|min_age|age_min|start_age|age_start",),
    "age_to": ("to_age|max_age|age_max|end_age|age_end",),
    "area_code": (
        r"(district|lad|la|gss|ons)_?(\d\d)?_?(code|cd)",
        "code|area_id",
        "area|district",
    ),
    "area_level": ("level|area_type|type",),
    "area_name": ("name|label", "area"),
    "closed_on": ("closed|close_date|closing_date|date_closed",),
    "count": ("counts|activity|population|people", "number|value|n"),
    "ethnicity": ("ethnic_group|ethnic",),
    "from_year": ("year_from|start_year|first_year|from|start",),
    "icb_code": (r"icb(\d\d)?cdh?|icb",),
    "maximum": ("max|cap|limit",),
    "new_code": ("successor(_code)?|merged_into", "new|to"),
    "old_code": ("predecessor(_code)?", "old|from"),
    "provider_code": (f"{_HOSPITAL}_?(code|cd|id)|procode[3t]?", _HOSPITAL),
    "provider_name": (f"{_HOSPITAL}_?name", "name"),
    "scenario": ("scenario_name", "name"),
    "sex": ("gender", "sexes|sex_code"),
    "share": ("shares|proportion|fraction|weights?|weighting", PERCENT, r"\w+_share|share_\w+"),
    "to_year": ("year_to|end_year|last_year|final_year|to|end|until",),
    "year": ("f_?year", "financial_year|fy|years|yr"),
}
