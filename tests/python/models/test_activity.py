"""Hospital activity as it is really extracted, from the file to its districts."""

import duckdb
import pytest

from ukdemog.errors import InputError
from ukdemog.readers import READERS
from ukdemog.readers.boundary import InputFolder

A, B = "E06900001", "E07900002"
MERGERS = [f"int_provider__{step}" for step in ("links", "successors", "routes")]
HEADER = "provider_code,area_code,activity"


@pytest.fixture
def place(sandbox, tmp_path):
    """Reads these files of catchments/, and gives the placed activity by the columns named."""

    def run(activity, by="provider_code, area_code", **others):
        (tmp_path / "catchments").mkdir()
        for name, text in {"activity": activity, **others}.items():
            (tmp_path / "catchments" / f"{name}.csv").write_text(text + "\n")
        for name in ("activity", "providers", "successors"):
            sandbox.connection.register("given", READERS[name].read(InputFolder(tmp_path)))
            sandbox.change(f"delete from {{raw_{name}}}; insert into {{raw_{name}}} from given")
        sandbox.run(
            *MERGERS,
            *(f"int_catchment__{step}" for step in ("origins", "placed", "activity", "checks")),
            "int_catchment__providers",
            "providers",
        )
        placed = f"select {by}, sum(activity) from main_intermediate.int_catchment__activity"
        return {tuple(key): count for *key, count in sandbox.rows(f"{placed} group by all")}

    return run


@pytest.fixture
def districts(sandbox):
    return [
        code
        for (code,) in sandbox.rows("from main_intermediate.int_projection__districts order by 1")
    ]


def test_a_hidden_count_is_four(place, districts):
    a, b, c, *_ = districts
    placed = place(f"{HEADER}\nRJ1,{a},600\nRJ1,{b},396\nRJ1,{c},*", "area_code")
    assert placed == {(a,): 600, (b,): 396, (c,): 4}


def test_an_unknown_sex_is_spread_over_its_district_or_else_its_provider(place):
    rows = f"RJ1,{A},10,1\nRJ1,{A},10,2\nRJ1,{A},1,9\nRQX,{A},30,1\nRQX,{A},10,2\nRQX,{B},8,0"
    assert place(f"{HEADER},sex\n{rows}", "provider_code, area_code, sex") == {
        ("RJ1", A, "male"): 10.5,
        ("RJ1", A, "female"): 10.5,
        ("RQX", A, "male"): 30,
        ("RQX", A, "female"): 10,
        ("RQX", B, "male"): 6,
        ("RQX", B, "female"): 2,
    }


def test_an_unknown_age_keeps_its_sex(place):
    rows = (
        f"H,{A},3,M,0-64\nH,{A},1,M,65+\nH,{A},5,F,65+\nH,{A},8,M,Unknown\n"
        f"H,{A},0,Not known,Unknown"
    )
    assert place(f"{HEADER},sex,age\n{rows}", "sex, age_from") == {
        ("male", 0): 9,
        ("male", 65): 3,
        ("female", 65): 5,
    }


def test_districts_published_as_one_share_by_population(place, sandbox):
    people = dict(
        sandbox.rows(
            "select area_code, sum(population) from district_population where year = 2018 "
            f"and variant = 'principal_proj' and area_code in ('{A}', '{B}') group by all"
        )
    )
    expected = {(code,): 600 * size / sum(people.values()) for code, size in people.items()}
    assert place(f'{HEADER}\nRQX,"{B}, {A}",600', "area_code") == pytest.approx(expected)


def test_an_lsoa_belongs_to_its_district(place):
    placed = place(f"{HEADER}\nH,{A},600\nH,E01900001,100\nH,E01900005,400\nH,W01000001,7")
    assert placed == {("H", A): 700, ("H", B): 400}


def test_an_english_lsoa_that_no_lookup_has_is_refused(place):
    with pytest.raises(duckdb.InvalidInputException, match="English LSOAs or MSOAs: E01003002"):
        place(f"{HEADER}\nH,{A},600\nH,E01003002,400")


def test_mergers_follow_chains_and_a_split_is_left_alone(place, sandbox):
    rows = "\n".join(f"{code},{A},{n}" for n, code in enumerate(("raa", "RBB", "rcc", "RSS"), 1))
    succ = "RAA,RBB,O,20190401,X\nRBB,RCC,O,20200401,\nRSS,RCC,R,20200401,\nRSS,RTT,R,20200401,"
    assert place(f"{HEADER}\n{rows}", "provider_code", succ=succ) == {("rcc",): 6, ("RSS",): 4}
    [(warning,)] = sandbox.findings("no_provider_has_closed")
    assert "RSS was split among RCC, RTT" in warning


SPLIT = "RSS,RCC,R,20200401,\nRSS,RTT,R,20200401,\nRTT,RUU,R,20210401,"


@pytest.mark.parametrize(
    ("mergers", "expected"),
    [
        ("old_code,new_code\nRSS,RCC", {("RCC",): 101}),
        ("old_code,new_code,share\nRSS,RCC,70%\nRSS,RTT,30%", {("RCC",): 71, ("RUU",): 30}),
        ("old_code,new_code\nRSS,RSS", {("RCC",): 1, ("RSS",): 100}),
    ],
)
def test_the_users_mergers_win_and_may_share_out_a_split(place, mergers, expected):
    rows = f"{HEADER}\nRSS,{A},100\nRCC,{A},1"
    assert place(rows, "provider_code", succ=SPLIT, mergers=mergers) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("RSS,RCC,0.7\nRSS,RTT,0.7", "must sum to 1"),
        ("RSS,RCC,0.7", "must sum to 1"),
        ("RSS,RCC,1\nRSS,RTT,", "other successors have one"),
        ("RSS,RSS,0.5\nRSS,RTT,0.5", "a trust that goes on"),
        ("RSS,RCC,0.5\nRSS,RCC,0.5", "second share"),
    ],
)
def test_shares_that_would_make_or_lose_patients_are_refused(place, rows, message):
    with pytest.raises(InputError, match=f"mergers.csv.*{message}"):
        place(f"{HEADER}\nRSS,{A},1", mergers=f"old_code,new_code,share\n{rows}")


def test_a_site_is_part_of_its_trust_unless_the_user_lists_it(place):
    rows = "\n".join(f"{code},{A},1" for code in ("RTD00", "rtd02", "RAA01", "RTD09", "ZZZ01"))
    etr = "\n".join(f"{code},A TRUST,Y1,Z00,,,,,,,20170401," for code in ("RTD", "RAA"))
    assert place(
        f"{HEADER}\n{rows}",
        "provider_code",
        etr=etr,
        succ="RAA,RTD,O,20190401,",
        providers="provider_code,provider_name\nRTD09,Ours",
    ) == {("RTD",): 3, ("RTD09",): 1, ("ZZZ01",): 1}


def test_a_mistyped_successor_is_warned_of(place, sandbox):
    place(f"{HEADER}\nRAA,{A},9\nRBB,{A},9", mergers="old_code,new_code\nRAA,RB8")
    [(warning,)] = sandbox.findings("mergers_can_be_followed")
    assert "mergers.csv: nothing else names the successor in RAA to RB8" in warning


def test_proportions_that_pass_through_a_merger_are_warned_of(place, sandbox):
    place(f"{HEADER}\nAAA,{A},1\nBBB,{B},1", mergers="old_code,new_code\nAAA,BBB")
    [(warning,)] = sandbox.findings("mergers_can_be_followed")
    assert "AAA, BBB looks like proportions" in warning


def test_an_own_area_may_not_take_a_hospitals_code(place):
    with pytest.raises(duckdb.InvalidInputException, match="already name a hospital: PATCH"):
        place(f"{HEADER}\npatch,{A},9")


@pytest.mark.parametrize(
    ("new_code", "expected"), [("'E54999999'", "E54999999"), ("'E5' || lsoa_code", None)]
)
def test_an_earlier_icb_leads_to_todays_or_to_none(sandbox, new_code, expected):
    sandbox.change(
        f"insert into {{raw_lsoas}} select * replace ({new_code} as icb_code, 2026 as edition) "
        "from {raw_lsoas}"
    )
    sandbox.run("int_catchment__providers", "providers")
    assert sandbox.rows("select distinct icb_code from providers") == [(expected,)]
    assert bool(sandbox.findings("every_provider_has_a_current_icb")) == (expected is None)


def test_a_circle_of_mergers_is_refused(place):
    with pytest.raises(duckdb.InvalidInputException, match="circle from RAA"):
        place(f"{HEADER}\nRAA,{A},1", mergers="old_code,new_code\nRAA,RBB\nRBB,RAA")


def test_the_users_names_come_before_the_nhs_list_and_a_code_after_both(place, sandbox):
    etr = "\n".join(
        f"{code},{code} NHS TRUST,Y1,Z00,,,,,,,20170401,{closed}"
        for code, closed in (("RAA", "20230331"), ("RBB", ""))
    )
    rows = "\n".join(f"{code},{A},1" for code in ("RAA", "RBB", "RCC"))
    place(f"{HEADER}\n{rows}", etr=etr, providers="provider_code,provider_name\nRBB,Ours")
    assert sandbox.rows("select provider_name, icb_code from providers") == [
        ("Raa NHS Trust", "E54900001"),
        ("Ours", "E54900001"),
        ("RCC", None),
    ]
    assert "RAA (2023-03-31)" in sandbox.findings("no_provider_has_closed")[0][0]


def test_real_trusts_have_names(overlay):
    assert overlay.execute(
        "select count(*), count(*) filter (provider_name like '%NHS%Trust'), count(closed_on) "
        "from providers where has_activity"
    ).fetchall() == [(140, 140, 7)]


def test_real_mergers_leave_no_old_code_and_lose_nothing(overlay_sandbox, shared_data):
    box = overlay_sandbox
    mergers = READERS["successors"].read(InputFolder(shared_data / "other_editions"))
    box.connection.register("mergers", mergers)
    summary = (
        "select sum(activity), count(distinct provider_code) filter "
        "(provider_code in (select old_code from mergers)) from "
        "main_intermediate.int_catchment__placed"
    )
    [(total, merged)] = box.rows(summary)
    box.change("insert into {raw_successors} from mergers")
    box.run(*MERGERS, "int_catchment__placed")
    assert merged > 0
    assert box.rows(summary) == [(pytest.approx(total), 0)]
