import gc

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)

import sigfss
from sigfss.engine import scan
from sigfss.engine.catalog.registry import MODELS
from sigfss.engine.support.about import RESOURCES
from sigfss.sigfss_plugin.writing import project_entries
from tests.plugin.layers import (
    AREAS,
    CORNER,
    FIELDS,
    column,
    content,
    legend,
    members,
    memory,
    records,
    saved,
    square,
)

TEMPORARY = "TEMPORARY_OUTPUT"


def test_only_input_fields_and_output_are_needed(user):
    import processing

    layer = memory()
    before = content(layer)
    outputs = processing.run("sigfss:scan", {"INPUT": layer, "FIELDS": FIELDS, "OUTPUT": TEMPORARY})
    assert members(outputs["OUTPUT"]) == CORNER
    assert legend(outputs["OUTPUT"])[0] == "Cluster 1: higher, 9 areas, p = 0.001"
    assert outputs["P_VALUE"] == 0.001
    assert content(layer) == before


@pytest.mark.parametrize(
    "options",
    [
        {"COMPONENTS": 3, "SEED": 7, "ALPHA": 1},
        {"METHOD": "urbfss", "MAX_AREAS": 5, "ALPHA": 0.5},
        {
            "INERTIA": 0.9,
            "WINDOW_SHAPE": "ellipse",
            "SECONDARY": "sequential",
            "LOG_TRANSFORM": True,
        },
    ],
)
def test_processing_gives_the_engines_result(process, options):
    values = [[row[field] for field in FIELDS] for row in records()]
    centres = [list(square(index).centroid().asPoint()) for index in range(AREAS)]
    expected = scan(centres, values, permutations=99, **{k.lower(): v for k, v in options.items()})
    outputs = process(INPUT=memory(), CLUSTERS=TEMPORARY, **options)
    found = [
        (f["sf_areas"], f["sf_pvalue"], f["sf_type"]) for f in outputs["CLUSTERS"].getFeatures()
    ]
    assert found == [(len(c.members), c.p_value, c.kind) for c in expected.clusters]
    assert outputs["CLUSTER_COUNT"] == len(found) > 0
    assert outputs["STATISTIC"] == pytest.approx(expected.clusters[0].statistic)


def test_a_cluster_is_one_dissolved_feature_with_its_figures(process):
    outputs = process(INPUT=memory(), CLUSTERS=TEMPORARY)
    cluster = next(outputs["CLUSTERS"].getFeatures())
    inside = np.mean(
        [[row[field] for field in FIELDS] for row in records() if row["code"] in CORNER]
    )
    assert cluster.geometry().area() == 9e8
    assert len(cluster.geometry().asMultiPolygon()) == 1
    assert (cluster["sf_var1"], cluster["sf_diff1"], cluster["sf_in1"]) == (
        "rate",
        "higher",
        pytest.approx(inside),
    )
    assert 14 < cluster["sf_radius"] < 29
    assert "6 years from 2000 to 2005" in outputs["log"]


def test_no_cluster_is_a_clear_result(process):
    outputs = process(INPUT=memory(records(shift=0)), CLUSTERS=TEMPORARY, ALPHA=0.01)
    assert outputs["CLUSTER_COUNT"] == outputs["CLUSTERS"].featureCount() == 0
    assert legend(outputs["OUTPUT"]) == [f"No significant cluster (p = {outputs['P_VALUE']:g})"]
    assert set(column(outputs["OUTPUT"], "sf_type").values()) == {"none"}


def test_higher_and_lower_are_not_swapped_on_negative_values(process):
    rows = [{**row, **{field: -row[field] for field in FIELDS}} for row in records()]
    output = process(INPUT=memory(rows))["OUTPUT"]
    assert {column(output, "sf_type")[code] for code in CORNER} == {"lower"}
    categories = output.renderer().categories()
    colour = categories[0].symbol().color()
    assert colour.blue() > colour.red()


@pytest.mark.parametrize("suffix", [".gpkg", ".shp", ".geojson"])
def test_a_file_that_is_not_loaded_carries_its_style(process, tmp_path, suffix):
    path = str(tmp_path / f"résultat{suffix}")
    process(INPUT=memory(), OUTPUT=path)
    output = QgsVectorLayer(path)
    assert members(output) == CORNER
    assert legend(output)[0] == "Cluster 1: higher, 9 areas, p = 0.01"
    assert set(column(output, "sf_pvalue").values()) >= {0.01, None}


def test_a_style_file_of_the_users_is_kept(process, tmp_path):
    (tmp_path / "out.qml").write_text("mine")
    process(INPUT=memory(), OUTPUT=str(tmp_path / "out.shp"))
    assert (tmp_path / "out.qml.bak").read_text() == "mine"


TABLE_IN = "ogr:dbname='{}.gpkg' table=\"{}\" (geom)"


@pytest.mark.parametrize("spelling", ["{}.gpkg", "{}", TABLE_IN])
def test_the_input_is_never_overwritten(process, tmp_path, spelling):
    layer = saved(memory(), tmp_path / "towns.gpkg")
    with pytest.raises(QgsProcessingException, match="which is an input"):
        process(INPUT=layer, OUTPUT=spelling.format(tmp_path / "towns", "towns"))
    assert "sf_cluster" not in QgsVectorLayer(layer.source()).fields().names()


def test_outputs_share_a_file_only_as_tables_of_their_own(process, tmp_path):
    layer, other = saved(memory(), tmp_path / "towns.gpkg"), str(tmp_path / "out.gpkg")
    with pytest.raises(QgsProcessingException, match="overwrite each other"):
        process(INPUT=layer, OUTPUT=other, CLUSTERS=other)
    tables = {name: TABLE_IN.format(tmp_path / "out", name) for name in ("OUTPUT", "CLUSTERS")}
    process(INPUT=layer, **tables)
    layers = (QgsVectorLayer(f"{other}|layername={name}") for name in tables)
    assert [each.featureCount() for each in layers] == [36, 1]


def test_two_loaded_outputs_each_get_their_style_and_the_panel_its_result(user):
    import processing

    parameters = {
        "INPUT": memory(),
        "FIELDS": "rate",
        "PERMUTATIONS": 99,
        "OUTPUT": TEMPORARY,
        "CLUSTERS": TEMPORARY,
    }
    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda: gc.collect(0))
    outputs = processing.runAndLoadResults("sigfss:scan", parameters, feedback=feedback)
    areas, clusters = (
        QgsProject.instance().mapLayer(outputs[name]) for name in ("OUTPUT", "CLUSTERS")
    )
    assert legend(areas) == [*legend(clusters), "Not in a cluster"]
    assert project_entries.layers_with_results() == [areas.id()]
    user.window.setActiveLayer(areas)
    assert user.panel.findings.result.clusters[0].kind == "higher"


def test_selected_features_only(process):
    layer = QgsProject.instance().addMapLayer(memory())
    layer.selectByExpression("code > '006'")
    output = process(INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True))["OUTPUT"]
    assert output.featureCount() == AREAS - 6
    assert members(output) == CORNER


def test_a_repeated_fid_drops_no_row(process, tmp_path):
    path = str(tmp_path / "out.gpkg")
    process(INPUT=memory([{"fid": 5, **row} for row in records()]), OUTPUT=path)
    assert list(column(QgsVectorLayer(path), "old_fid").values()) == [5] * AREAS


def test_fields_that_are_in_the_way_are_kept(process, tmp_path):
    path = str(tmp_path / "out.shp")
    process(
        INPUT=memory([{**row, "sf_type": "mine", "sf_cluster_note": "x"} for row in records()]),
        OUTPUT=path,
    )
    output = QgsVectorLayer(path)
    assert members(output) == CORNER
    assert set(column(output, "old_sf_typ").values()) == {"mine"}


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"METHOD": "best"}, "METHOD cannot be 'best'. Use one of: sigfss, omnibus"),
        ({"ALPHA": 5}, "ALPHA cannot be 5"),
        ({"METHOD": "mdffss"}, "“towns” cannot be scanned. MDFFSS needs two or more variables"),
        ({"METHOD": "pfss", "COMPONENTS": 3}, "does not take the option components"),
        ({"FIELDS": None}, "No field of “towns” was chosen"),
        ({"FIELDS": ["rte"]}, "“towns” has no field “rte”"),
        ({"MAX_POPULATION_SHARE": 0.2}, "none was given"),
        ({"MAX_RADIUS": 1e-9, "MAX_AREAS": 1, "COMPONENTS": 500}, "500 components"),
        ({"TABLE_KEY": "code"}, "but no table"),
    ],
)
def test_bad_parameters_name_the_cause(process, tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message) as caught:
        process(INPUT=memory(), OUTPUT=str(tmp_path / "out.gpkg"), **parameters)
    assert "Traceback" not in str(caught.value)
    assert not list(tmp_path.iterdir())


def test_cancelling_writes_nothing(user, tmp_path):
    import processing

    feedback = QgsProcessingFeedback()
    feedback.progressChanged.connect(lambda percent: percent > 30 and feedback.cancel())
    parameters = {"INPUT": memory(), "FIELDS": "rate", "OUTPUT": str(tmp_path / "out.gpkg")}
    assert processing.run("sigfss:scan", parameters, feedback=feedback) == {}
    assert not list(tmp_path.iterdir())


def test_the_provider_needs_no_window_and_explains_every_parameter(qgis_app):
    plugin, registry = sigfss.classFactory(None), QgsApplication.processingRegistry()
    plugin.initProcessing()
    algorithms = registry.providerById("sigfss").algorithms()
    helps = [each.help() for algorithm in algorithms for each in algorithm.parameterDefinitions()]
    ids = {algorithm.id() for algorithm in algorithms}
    plugin.unload()
    keys = "scan", "compare", "simulate", "importsatscan", "runsatscan"
    keys += "watch", "replay", "marksignal"
    assert ids == {f"sigfss:{key}" for key in keys}
    assert all(helps)
    assert registry.providerById("sigfss") is None


def test_compare_runs_every_method_that_suits(process):
    rows = records()
    rows[0].update(dict.fromkeys(FIELDS))
    outputs = process("compare", INPUT=memory(rows), COMPARISON=TEMPORARY, COMPONENTS=2)
    suitable = [key for key, method in MODELS.items() if method.suits(1) and not method.scans_cases]
    suitable.remove("sigterms")
    table, votes = list(outputs["COMPARISON"].getFeatures()), column(outputs["OUTPUT"], "sf_votes")
    assert [row["method"] for row in table if row["cluster"] == 1] == suitable
    assert votes["036"] == outputs["METHOD_COUNT"] == len(suitable)
    assert votes.pop("001") is None
    assert sum(votes.values()) == sum(row["areas"] for row in table)
    assert legend(outputs["OUTPUT"])[0] == "7 of 7 methods"


def test_compare_takes_a_list_and_refuses_an_unsuitable_method(process):
    output = process("compare", INPUT=memory(), METHODS=["pfss", "npfss"])["OUTPUT"]
    assert column(output, "sf_methods")["036"] == "pfss, npfss"
    with pytest.raises(QgsProcessingException, match="MRBFSS needs two or more"):
        process("compare", INPUT=memory(), METHODS=["pfss", "mrbfss"])


def test_simulated_series_hold_the_selected_cluster(process):
    layer = memory()
    layer.selectByIds([int(code) for code in CORNER])
    made = process("simulate", INPUT=layer, INTENSITY=6, VARIABLES=2, TIME_COUNT=12)["OUTPUT"]
    assert {code for code, truth in column(made, "sim_truth").items() if truth} == CORNER
    assert (
        members(process(INPUT=made, FIELDS=["sima", "simb"], METHOD="mdffss")["OUTPUT"]) == CORNER
    )


def test_simulate_takes_an_expression_and_needs_a_cluster(process):
    assert process("simulate", INPUT=memory(), CLUSTER="code < '004'")["AREAS_IN_CLUSTER"] == 3
    assert process("simulate", INPUT=memory(), INTENSITY=0)["AREAS_IN_CLUSTER"] == 0
    with pytest.raises(QgsProcessingException, match="holds 0 of the 36 areas"):
        process("simulate", INPUT=memory())
    with pytest.raises(QgsProcessingException, match="nowhere"):
        process("simulate", INPUT=memory(), CLUSTER="nowhere = 1")


def test_the_example_model(user, tmp_path):
    import processing

    model, report = QgsProcessingModelAlgorithm(), tmp_path / "report.html"
    assert model.fromFile(str(RESOURCES / "models" / "scan_and_report.model3"))
    assert model.validate() == (True, [])
    # QGIS 3.22 puts the name of a step before that of its output.
    clusters, areas, page = (
        each.name()
        for each in sorted(
            model.destinationParameterDefinitions(), key=lambda each: each.description()
        )
    )
    rows = records(shift=0)
    for index, row in enumerate(rows):
        shift = 40 * (row["code"] in CORNER) - 50 * (index % 6 < 3 and index < 18)
        row.update({field: row[field] + shift for field in FIELDS})
    given = {"areas": memory(rows), "series": FIELDS, page: str(report)}
    outputs = processing.run(model, {**given, clusters: TEMPORARY, areas: TEMPORARY})
    kinds = column(outputs[clusters], "sf_cluster", key="sf_type")
    assert members(outputs[areas], kinds["higher"]) == CORNER
    for layer in (outputs[areas], outputs[clusters]):
        categories = layer.renderer().categories()
        higher, lower = (categories[kinds[k] - 1].symbol().color() for k in ("higher", "lower"))
        assert higher.red() > higher.blue()
        assert lower.blue() > lower.red()
    assert "9 areas" in report.read_text(encoding="utf-8")


def test_html_is_announced_only_after_a_run_with_a_report(user, tmp_path):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("sigfss:scan")
    given = {"INPUT": memory(), "FIELDS": FIELDS, "OUTPUT": TEMPORARY}
    for report in (None, str(tmp_path / "report.html")):
        algorithm.checkParameterValues({**given, "REPORT": report}, QgsProcessingContext())
        assert algorithm.hasHtmlOutputs() == bool(report)
