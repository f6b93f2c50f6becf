"""The dialog, qgis_process, the command and Python give one result, and one error.

The last two run where there is no QGIS, installed from a wheel and from a git URL.
"""

import json
import os
import shutil
import subprocess

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from sigfss.engine.catalog.settings import Settings
from sigfss.engine.workflow.qgis_command import assignments
from tests.installs import run
from tests.office import CASE_LIST, POINTS, STRATA, flags, write_files
from tests.plugin.layers import column, legend, saved
from tests.plugin.released_runs import columns
from tests.released.recorded import assert_as_recorded
from tests.samples import ROOT, shared

OHIO = {**STRATA, "area_key": "NAME", "table_key": "NAME", "table_fields": ["y"]}
OHIO |= {"table_population": ["n"], "strata": ["gender", "race"]}
OHIO |= {"input": "fe_2007_39_county.shp", "table": "dataohiocomplete.csv"}
MEXICO = {**STRATA, "input": "nm_counties.geojson", "table": "nm_brain_cancer.csv", "alpha": 0.9}
MEXICO |= {"area_key": "county", "table_key": "county", "table_fields": ["cases"]}
MEXICO |= {"table_population": ["population"], "strata": ["age", "sex"], "method": "poisson"}
MEXICO |= {"period": "any", "secondary": None, "outline": None}
RUNS = {"strata": STRATA, "case list": CASE_LIST, "Ohio": OHIO, "New Mexico": MEXICO}
THIRD_PARTY = {"Ohio": "data/as_published", "New Mexico": "data"}
# Prints, for each call, the result fields of the areas or the error.
PYTHON = """
import json, sys, sigfss
def outcome(options):
    try:
        areas = sigfss.run(**options).areas
    except sigfss.SigFSSError as error:
        return str(error)
    fields = areas.filter(like="sf_").astype(object)
    return fields.where(fields.notna(), None).to_dict("list")
print(json.dumps([outcome(options) for options in json.loads(sys.argv[1])]))
"""


@pytest.fixture
def office(tmp_path, monkeypatch):
    write_files(tmp_path)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def upper(options):
    return {name.upper(): value for name, value in options.items() if value is not None}


def fields(layer):
    return {name: values for name, values in columns(layer).items() if name.startswith("sf_")}


def in_python(programs, folder, *calls):
    return json.loads(run(programs / "python", "-c", PYTHON, json.dumps(calls), cwd=folder).stdout)


def by_qgis_process(folder, options):
    settings = folder / "config/profiles/default/QGIS/QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text("[PythonPlugins]\nsigfss=true\n")
    (folder / "plugins").mkdir()
    (folder / "plugins" / "sigfss").symlink_to(ROOT)
    places = {"QGIS_CUSTOM_CONFIG_PATH": "config", "QGIS_PLUGINPATH": "plugins"}
    variables = {**os.environ, **{name: str(folder / each) for name, each in places.items()}}
    words = assignments({**upper(options), "OUTPUT": "processed.gpkg"})
    program = shutil.which("qgis_process.bin") or "qgis_process"
    subprocess.run([program, "run", "sigfss:scan", "--", *words], env=variables, check=True)
    return QgsVectorLayer(str(folder / "processed.gpkg"))


@pytest.mark.parametrize(
    ("source", "name"), [(source, name) for source in ("git", "wheel") for name in RUNS]
)
def test_every_route_gives_the_same_result(user, install, office, monkeypatch, source, name):
    options, programs = RUNS[name], install(source)
    for file in (options["input"], options["table"]) if name in THIRD_PARTY else ():
        for part in shared(THIRD_PARTY[name]).glob(f"{file.partition('.')[0]}.*"):
            shutil.copy(part, office)
    user.open(QgsVectorLayer(str(office / options["input"]), "Areas"))
    chosen = {"INPUT": "Areas", "TABLE": str(office / options["table"]), "DESTINATION": "temporary"}
    user.dialog.set_settings(Settings(**{**upper(options), **chosen}))
    user.look()
    monkeypatch.setattr("sigfss.ui.dialog.window.ask_where", lambda *_: str(office / "saved.json"))
    user.dialog._save()
    user.dialog.run_button.click()
    dialog = user.finish()
    expected = fields(dialog)
    assert 1 in expected["sf_cluster"]

    given = flags(options) if source == "wheel" else ["--settings", "saved.json"]
    run(programs / "sigfss", "scan", *given, "--output", "command.gpkg", cwd=office)
    written = QgsVectorLayer(str(office / "command.gpkg"))
    results = [fields(written), *in_python(programs, office, options)]
    if source == "wheel":
        results.append(fields(by_qgis_process(office, options)))
    for found in results:
        assert list(found) == list(expected)
        assert_as_recorded(found, expected)
        assert found["sf_pvalue"] == expected["sf_pvalue"]
    assert set(legend(written)) <= set(legend(dialog))
    assert legend(written)[0].startswith("Cluster 1")
    assert written.labelsEnabled()


def test_a_morning_run_goes_on_from_the_other_routes_clusters(process, install, office):
    daily = {**POINTS, "min_recurrence": 50, "previous": "c.gpkg", "clusters": "c.gpkg"}
    assert process(**upper(daily), END_DATE="2024-03-18")["NEW_COUNT"] == 1
    words = install("wheel") / "sigfss", "scan", *flags(daily), "--end-date", "2024-03-19"
    assert "first given for 2024-03-18" in run(*words, cwd=office).stdout
    layer = QgsVectorLayer("c.gpkg")
    assert str(column(layer, "sf_end", "sf_cluster")[1].toPyDate()) == "2024-03-19"
    assert "first given for 2024-03-18" in process(**upper(daily))["log"]


def test_settings_of_a_filtered_layer_are_repeated_with_the_filter(
    user, install, office, monkeypatch
):
    layer = saved(QgsVectorLayer("towns.geojson", "towns"), office / "towns.gpkg")
    layer.setSubsetString("\"code\" > '006'")
    user.open(layer)
    user.dialog.set_settings(
        Settings(**{**upper(STRATA), "INPUT": "towns", "TABLE": str(office / "deaths.csv")})
    )
    monkeypatch.setattr("sigfss.ui.dialog.window.ask_where", lambda *_: str(office / "saved.json"))
    user.dialog._save()
    done = run(install("wheel") / "sigfss", "scan", "--settings", "saved.json", cwd=office)
    assert "among 30 areas" in done.stdout


def spoil(folder):
    """Write bad files, and give the options that read each and a part of its error."""
    text = (folder / "deaths.csv").read_text(encoding="utf-8")
    files = {
        "word.csv": text.replace(",20000", ",many", 1),
        "twice.csv": text + text.splitlines()[1],
        "page.csv": "<!DOCTYPE html><html></html>",
        "empty.csv": "",
        "cut.xlsx": "PK\x03\x04",
        "junk.gpkg": "no database",
    }
    for name, content in files.items():
        (folder / name).write_text(content, encoding="utf-8")
    saved(QgsVectorLayer("towns.geojson"), folder / "short.shp")
    os.truncate(folder / "short.dbf", (folder / "short.dbf").stat().st_size // 2)
    return [
        ({"table": "word.csv"}, "“people” of row 2 (1) holds “many”"),
        ({"table": "twice.csv"}, "has 2 rows for Écart Aa"),
        ({"table": "page.csv"}, "is a web page"),
        ({"table": "empty.csv"}, "“empty.csv”"),
        ({"table": "cut.xlsx"}, "cannot be opened as a workbook"),
        ({"table": "absent.csv"}, "“absent.csv” does not exist"),
        ({"table_key": "age"}, "“deaths.csv”"),
        ({"table_fields": ["dead"]}, "has no field “dead”"),
        ({"input": "junk.gpkg"}, "cannot be read as a map"),
        ({"input": "short.shp"}, "of the 36 features of “short” could be read"),
        ({"area_key": "id"}, "“towns” has no field “id”"),
    ]


def test_a_bad_file_gets_one_error_by_every_route(user, process, install, office):
    programs, cases = install("wheel"), spoil(office)
    calls = [{**STRATA, **changes} for changes, _ in cases]
    errors = [
        text.partition(" The parameter is")[0] for text in in_python(programs, office, *calls)
    ]
    for options, (_, part), error in zip(calls, cases, errors):
        assert part in error
        with pytest.raises(QgsProcessingException) as caught:
            process(**upper(options))
        assert error in str(caught.value)

    user.open(QgsVectorLayer("towns.geojson", "towns"))
    user.dialog.set_settings(
        Settings(**{**upper(STRATA), "INPUT": "towns", "TABLE": str(office / "word.csv")})
    )
    assert " ".join(user.look().split()) == errors[0]
    QgsProject.instance().clear()

    (office / "out.gpkg").write_text("yesterday's")
    for index in (0, -2):
        words = "scan", *flags(calls[index]), "--output", "out.gpkg"
        done = run(programs / "sigfss", *words, cwd=office, check=False)
        assert (done.returncode, done.stdout) == (1, "")
        assert done.stderr.endswith(f"Error: {errors[index]}\n")
        assert "Traceback" not in done.stderr
    assert (office / "out.gpkg").read_text() == "yesterday's"
