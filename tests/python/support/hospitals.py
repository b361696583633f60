"""Reading a sandbox's hospital forecasts, and giving it rules of practice."""

UPDATED = "from hospital_forecast where variant = 'updated' and provider_code = '{}'"


def forecast(box, measure, practice="unchanged", provider="DEMO0001"):
    return dict(
        box.rows(
            f"select year, value {UPDATED.format(provider)} "
            f"and measure = '{measure}' and practice = '{practice}'"
        )
    )


def set_practice(box, *rules, name="mine"):
    """Each is: measure, yearly change, provider, first and last year, total, relative stay."""
    box.change("delete from {raw_practice}")
    box.connection.executemany(
        "insert into main_raw.raw_practice (scenario, place, row, measure, yearly_change, "
        "provider_code, from_year, to_year, change, relative_stay) values "
        f"('{name}', 'practice.csv', ?, ?, ?, ?, ?, ?, ?, ?)",
        [(row, *rule, None, None)[:8] for row, rule in enumerate(rules, 2)],
    )
    box.rebuild("hospital_forecast")


def effect(box, measure, year=2040, provider="DEMO0001"):
    mine, unchanged = (forecast(box, measure, p, provider) for p in ("mine", "unchanged"))
    return mine[year] / unchanged[year]
