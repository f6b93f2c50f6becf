"""`sigfss watch`, `replay` and `mark`, called in this process."""

import json
import re
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from sigfss.engine import command
from sigfss.engine.support.dates import written
from sigfss.engine.surveillance import watch as watching
from sigfss.engine.surveillance.history import History
from tests.daily import (
    COUNTED,
    DAYS,
    LISTED,
    TOWN,
    day,
    quiet,
    with_outbreak,
    write_counts,
    write_list,
)
from tests.office import flags
from tests.released.recorded import assert_as_recorded
from tests.samples import ROOT

DAILY, HISTORY = Path("daily.csv"), Path("signals.gpkg")
pytestmark = pytest.mark.usefixtures("counts")


@pytest.fixture
def counts(office):
    write_counts(with_outbreak(), DAILY)


def watch(last=DAYS - 1, data=COUNTED, **options):
    """Give the summary, whose exit status is the command's."""
    end = None if last is None else day(last)
    given = {**data, "end_date": end, "history": HISTORY, "summary": "today.json", **options}
    status = command.main(["watch", "--quiet", *flags(given)])
    summary = json.loads(Path("today.json").read_text(encoding="utf-8"))
    assert status == summary["exit_status"]
    return summary


def set_today(monkeypatch, date):
    for module in ("reading.timing.baseline", "surveillance.freshness", "surveillance.streams"):
        monkeypatch.setattr(f"sigfss.engine.{module}.today", lambda: date)


def signals(summary, *keys):
    return [tuple(each[key] for key in keys or ("signal", "status")) for each in summary["signals"]]


def rows(query, path=HISTORY):
    with closing(sqlite3.connect(str(path))) as database:
        return database.execute(query).fetchall()


def page(name="today.html"):
    """Give a page's words, with [picture] for each picture."""
    body = Path(name).read_text(encoding="utf-8").partition("<body")[2].partition(">")[2]
    plain = re.sub(
        r"<[^>]+>", " ", re.sub(r"<img[^>]+>", "[picture]", re.sub("</?span.*?>", "", body))
    )
    return " ".join(plain.split())


def test_three_mornings_with_a_mark():
    calm = watch(97, report="today.html")
    assert (calm["status"], calm["exit_status"]) == ("quiet", 0)
    assert re.match(r"Cases · Analysed on \d+ \w+ \d+ No signal up to 7 April 2024. Each", page())
    new = watch(98, report="today.html")
    assert (new["exit_status"], signals(new, "status", "areas")) == (3, [("new", ["015"])])
    assert "1 new signal up to 8 April 2024: Écart Cc. No. Status Where" in page()
    assert page().count("[picture]") == 2
    words = ["--history", str(HISTORY), "--signal", "1", "--comment", "A <b>wedding"]
    assert command.main(["mark", *words]) == 0
    later = watch(99, report="today.html")
    assert later["exit_status"] == 0
    assert signals(later, "status", "comments") == [("growing", ["A <b>wedding"])]
    assert "A &lt;b&gt;wedding" in page()


def test_the_summary_holds_all_that_version_1_did():
    expected = json.loads((ROOT / "tests/data/morning_v1.json").read_text(encoding="utf-8"))
    summary, cases = watch(), expected["signals"][0].pop("expected")
    # The headline is for people. A program has the day in `last_time`.
    assert_as_recorded(
        summary, {**expected, "headline": "1 new signal up to 9 April 2024: Écart Cc."}
    )
    assert summary["signals"][0]["expected"] == pytest.approx(cases, rel=0.1)


def test_a_day_that_is_run_again_gives_the_same_answer_and_adds_nothing():
    first, second = watch(98), watch(99)
    before = HISTORY.read_bytes()
    assert (watch(99), watch(98)) == (second, first)
    assert HISTORY.read_bytes() == before


def test_a_late_correction_is_recorded_beside_the_first_answer():
    (observed,) = signals(watch(98), "observed")[0]
    write_counts(with_outbreak(more=(40, 60)), DAILY)
    more = watch(98)
    assert signals(more, "signal", "status", "observed") == [(1, "new", observed + 10)]
    assert [each["code"] for each in more["notices"]] == ["corrected"]
    write_counts(quiet(), DAILY)
    none = watch(98)
    assert (none["exit_status"], signals(none)) == (0, [(1, "withdrawn")])
    assert rows("SELECT sf_status, sf_obs, sf_current FROM sigfss_signals") == [
        ("new", observed, 0),
        ("new", observed + 10, 0),
        ("withdrawn", observed + 10, 1),
    ]
    assert signals(watch(99)) == []


def test_the_next_morning_tells_of_cases_that_were_taken_back():
    (observed,) = signals(watch(98), "observed")[0]
    write_counts(quiet(), DAILY)
    ((status, note),) = signals(watch(99), "status", "note")
    assert status == "ended"
    assert f"corrected to {observed - 30:.0f}" in note


@pytest.mark.parametrize(("first", "has_ended"), [(98, False), (84, True)])
def test_the_news_of_days_without_a_run_is_not_lost(first, has_ended):
    write_counts(cases := with_outbreak(first=first), DAILY)
    watch(82)
    summary = watch(99, report="today.html")
    ((status, since, start, observed, note),) = signals(
        summary, "status", "since", "start", "observed", "note"
    )
    assert (summary["exit_status"], status, since, start) == (3, "new", *[str(day(first))] * 2)
    assert observed in cases[TOWN, first:].cumsum()[1:7]
    assert note.startswith(f"It came up on {written(day(first))}, for which there was no run.")
    assert ("It no longer stands out" in note) == has_ended
    assert watch(99, report="today.html") == summary
    assert len(History(HISTORY).ledgers()["cases"].days) == 18


def test_a_look_at_an_earlier_day_changes_nothing():
    summary, before = watch(99), HISTORY.read_bytes()
    earlier = watch(98)
    assert (signals(earlier), earlier["notices"][0]["code"]) == ([(1, "new")], "not_recorded")
    assert (watch(99), HISTORY.read_bytes()) == (summary, before)


def test_a_signal_keeps_its_number_if_a_correction_moves_its_start():
    write_counts(with_outbreak(more=(0, 60)), DAILY)
    assert [signals(watch(last)) for last in (98, 99)] == [[], [(1, "new")]]
    write_counts(with_outbreak(), DAILY)
    assert [signals(watch(last)) for last in (98, 99)] == [[(1, "new")], [(1, "growing")]]


def test_a_disease_that_leaves_the_table_with_a_signal_is_no_quiet_day():
    flu, options = quiet(mean=0.3), {"data": LISTED, "disease_field": "disease"}
    write_list({"Flu": flu, "Mumps": with_outbreak(flu)}, DAILY)
    watch(98, **options)
    write_list({"Flu": flu}, DAILY)
    summary = watch(99, **options)
    assert (summary["status"], "cases of Mumps" in summary["notices"][0]["text"]) == ("stale", True)


def test_a_run_that_another_overtakes_starts_over(monkeypatch):
    written = watching.summary_json

    def overtaken(bulletin):
        monkeypatch.setattr(watching, "summary_json", written)
        watch(98)
        return written(bulletin)

    monkeypatch.setattr(watching, "summary_json", overtaken)
    assert signals(watch(99)) == [(1, "growing")]
    assert rows("SELECT sf_day FROM sigfss_runs") == [("2024-04-08",), ("2024-04-09",)]


@pytest.mark.parametrize(("today", "status"), [(DAYS, "new"), (DAYS + 9, "stale")])
@pytest.mark.parametrize("end_date", [None, "yesterday"])
@pytest.mark.parametrize("data", [COUNTED, LISTED], ids=["counts", "list"])
def test_a_file_that_is_out_of_date_is_no_quiet_day(monkeypatch, today, status, end_date, data):
    set_today(monkeypatch, day(today))
    if data is LISTED:
        write_list({"Flu": with_outbreak(quiet(mean=1))}, DAILY)
    summary = watch(data=data, end_date=end_date)
    assert (summary["status"], summary["last_time"]) == (status, "2024-04-09")
    assert (summary["exit_status"], summary["warning_count"]) == {"new": (3, 0)}.get(status, (4, 1))


@pytest.mark.parametrize(("count_by", "slip"), [("week", ""), ("day", "x,001,Flu,2042-04-09,\n")])
def test_no_morning_lies_in_the_future(monkeypatch, count_by, slip):
    set_today(monkeypatch, day(DAYS))
    write_list({"Flu": with_outbreak(quiet(mean=1))}, DAILY)
    DAILY.write_text(DAILY.read_text(encoding="utf-8") + slip, encoding="utf-8")
    summary = watch(None, LISTED, count_by=count_by)
    assert (summary["last_time"], signals(summary, "place")) == ("2024-04-09", [("Écart Cc",)])
    told = "stray_dates" if slip else "future_times"
    assert told in [each["code"] for each in summary["notices"]]


def test_a_rare_disease_without_recent_cases_is_quiet():
    write_list({"Plague": quiet(mean=1 / 250)}, DAILY)
    summary = watch(DAYS + 9, LISTED)
    assert (summary["status"], summary["last_time"]) == ("quiet", str(day(DAYS + 9)))


def test_several_diseases_share_a_history_and_their_cases_are_listed_on_request():
    mumps = with_outbreak(quiet(1, mean=0.02), 3, more=(3, 3))
    write_list(
        {"Flu": with_outbreak(quiet(mean=1)), "Mumps": mumps, "Polio": quiet(2, mean=0.01)}, DAILY
    )
    options = {"data": LISTED, "disease_field": "disease", "report": "today.html"}
    found = signals(watch(**options), "disease", "signal", "place")
    assert found == [("Flu", 1, "Écart Cc"), ("Mumps", 1, "Écart Ad")]
    assert set(History(HISTORY).ledgers()) == {"Flu", "Mumps", "Polio"}
    assert "M-3-" not in page()
    watch(**options, list_cases=True)
    assert len(re.findall(r"M-\d+-", page())) == mumps[3, -2:].sum()


def test_the_dates_of_report_say_what_was_known_on_a_day():
    rng = np.random.RandomState(1)
    write_list({"Flu": with_outbreak(quiet(mean=1), first=90)}, DAILY, lambda: rng.randint(2, 6))
    assert watch(91, LISTED, history=None)["status"] == "new"
    early, late = (watch(last, LISTED, report_field="reported") for last in (91, 94))
    assert watch(None, LISTED, report_field="reported")["last_time"] == str(day(104))
    assert (early["status"], signals(late, "place")) == ("quiet", [("Écart Cc",)])
    assert "incomplete from 2024-03-31 on" in late["notices"][-1]["text"]


def test_weeks_are_watched_as_days_are():
    write_counts(with_outbreak(), DAILY, step=7)
    summary = watch(7 * DAYS - 1)
    assert signals(summary, "place", "start") == [("Écart Cc", str(day(7 * 98)))]
    write_counts(with_outbreak(), DAILY)
    assert "in steps of 7 days, and this table in 1" in watch()["error"]["message"]


@pytest.mark.parametrize("previous", ["old.gpkg", None], ids=["given", "in place"])
def test_the_clusters_of_a_scan_are_taken_over(previous):
    scan = {**COUNTED, "method": "spacetime_permutation", "period": "latest", "end_date": day(98)}
    scan |= {"min_recurrence": 100, "max_duration": 7, "permutations": 99}
    assert command.main(["scan", *flags({**scan, "clusters": previous or HISTORY})]) == 0
    summary = watch(previous=previous)
    assert signals(summary, "status", "since") == [("growing", str(day(98)))]
    assert command.main(["scan", *flags({**scan, "clusters": previous or HISTORY})]) == 0
    assert watch(previous=previous) == summary
    assert rows("SELECT sf_status FROM signals" if previous is None else "SELECT 'new'") == [
        ("new",)
    ]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"false_alarm_days": 5000}, "Use a number of days from 2 to 1,000"),
        ({"history": "signals.shp"}, "ends in .gpkg"),
        ({"history": "nowhere/signals.gpkg"}, "does not exist"),
        ({"table": "gone.csv"}, "gone.csv"),
        ({"report": "daily.csv"}, "daily.csv"),
        ({"report_field": "day"}, "list of cases"),
        ({"disease_field": "illness"}, "illness"),
        ({"max_areas": "many"}, "whole number"),
    ],
)
def test_a_failure_replaces_the_last_summary_and_keeps_the_history(options, message):
    watch(98)
    before = HISTORY.read_bytes(), DAILY.read_bytes()
    summary = watch(**options)
    assert (summary["status"], summary["exit_status"]) == ("failed", 1)
    assert message in " ".join(summary["error"].values())
    assert (HISTORY.read_bytes(), DAILY.read_bytes()) == before


def test_a_failure_does_not_write_its_summary_over_an_input():
    before = DAILY.read_bytes()
    assert command.main(["watch", *flags({**COUNTED, "summary": DAILY})]) == 1
    assert DAILY.read_bytes() == before


def test_a_replay_gives_the_signals_of_the_mornings(monkeypatch):
    opened = []
    monkeypatch.setattr(command.webbrowser, "open", opened.append)
    write_counts(with_outbreak(first=94), DAILY)
    options = {**COUNTED, "start_date": day(93), "signals": "replay.gpkg", "report": "replay.html"}
    for _ in range(2):
        assert command.main(["replay", "--open", *flags(options)]) == 0
    for last in range(93, 98):
        watch(last)
    query = "SELECT * FROM sigfss_signals WHERE sf_day < '2024-04-08'"
    without_ids = ([(*x[1:16], *x[17:]) for x in rows(query, y)] for y in ("replay.gpkg", HISTORY))
    assert next(without_ids) == next(without_ids) != []
    assert "1 new signal from 3 April 2024 to 9 April 2024" in page("replay.html")
    assert opened[0] == Path("replay.html").resolve().as_uri()


def test_geopandas_reads_the_signals_outlines():
    import geopandas

    watch()
    towns = geopandas.read_file("towns.geojson")
    found = geopandas.read_file(HISTORY, layer="sigfss_signals").to_crs(towns.crs)
    assert found.geometry[0].hausdorff_distance(towns.geometry[TOWN]) < 0.01


def test_a_share_is_watched_and_more_tests_alone_are_no_outbreak():
    rng, tests = np.random.RandomState(3), np.full((36, DAYS), 40)
    tests[TOWN, -2:] = 200
    given = {**COUNTED, "table_population": "tests", "denominator": "total"}
    for share, wanted in ((0.1, []), (0.3, [(1, "new")])):
        shares = np.where(tests > 40, share, 0.1)
        write_counts(rng.binomial(tests, shares), DAILY)
        lines = zip(DAILY.read_text().splitlines(), ["tests", *tests.ravel()])
        DAILY.write_text("\n".join(f"{line},{total}" for line, total in lines))
        assert signals(watch(data=given, history=f"{share}.gpkg", report="today.html")) == wanted
    assert re.search(r"where 4\d\.\d were expected.* allow for the totals", page())
