"""The study: its map, its shortcuts against the engine, and how it runs and resumes."""

from dataclasses import replace

import numpy as np
import pytest
from threadpoolctl import threadpool_limits

from benchmarks.study import comparison, design, figure, gumbel, page, secondary
from benchmarks.study.__main__ import PAGE, ROOT, TABLES, cells_by_part, main
from benchmarks.study.france import LOIRE_VALLEY, PARIS_REGION, SOUTH_WEST, france
from benchmarks.study.runner import Cell, run
from benchmarks.study.scanning import (
    detected,
    feature_sets_of,
    labellings,
    options_of,
    variants,
    windows_of,
)
from benchmarks.study.tables import percentage, recovery
from sigfss.engine import scan, simulate
from sigfss.engine.inference.feature_scan.scanner import FeatureScanner
from sigfss.engine.inference.feature_scan.statistic import Statistic
from sigfss.engine.support.progress import Progress


@pytest.fixture(autouse=True)
def one_blas_thread(monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")
    with threadpool_limits(1):
        yield


def test_the_map_is_mainland_france():
    assert len(france().names) == 94
    assert [france().region(r).sum() for r in (PARIS_REGION, LOIRE_VALLEY, SOUTH_WEST)] == [8, 7, 8]
    assert france().contiguity[france().names.index("Paris")].nnz == 3


@pytest.mark.parametrize("variables", [1, 2])
def test_the_shortcuts_agree_with_the_engine(variables):
    values = simulate(france().region(PARIS_REGION), intensity=1.5, variables=variables, times=12)
    # In the engine's own order of the areas, a seed gives both routes the same permutations.
    order = np.lexsort(france().centroids.T[::-1])
    shuffles = order[labellings(1, 19)][:, order.argsort()]
    for key, feature_sets in feature_sets_of(values, variants(variables)[:6]):
        result = scan(
            france().centroids,
            values,
            permutations=19,
            **{n.lower(): v for n, v in options_of(key).changed().items()},
        )
        maxima = FeatureScanner(Statistic(feature_sets), windows_of(), compiled=True).maxima(
            shuffles, Progress()
        )
        np.testing.assert_allclose(maxima, result.null_distribution, rtol=1e-5)
        expected = list(result.clusters[0].members) if result.clusters else []
        assert detected(feature_sets, windows_of(), shuffles) == expected


def test_a_run_resumes_after_a_line_was_cut_short(tmp_path):
    calls = []

    def trial(rng):
        calls.append(rng.random())
        return {"draw": calls[-1]}

    whole = run([Cell("Δ, a", trial, 5)], tmp_path / "whole", 1, 1)
    run([Cell("Δ, a", trial, 3)], tmp_path / "part", 1, 1)
    (file,) = (tmp_path / "part").iterdir()
    file.write_bytes(file.read_bytes()[:-9])
    for _ in range(2):
        assert run([Cell("Δ, a", trial, 5)], tmp_path / "part", 1, 1) == whole
    assert calls[8:] == calls[2:5]
    assert run([Cell("Δ, a", trial, 5)], tmp_path / "other", 2, 1) != whole


def test_processes_give_the_same_records(tmp_path):
    cells = [replace(secondary.cells(19)[-1], data_sets=8)]
    alone = run(cells, tmp_path / "alone", 1, 1)
    assert len({str(record) for record in alone[cells[0].name]}) > 1
    assert run(cells, tmp_path / "together", 1, 2) == alone


def test_a_tiny_run_writes_its_tables_outside_the_docs(tmp_path):
    before = (ROOT / "docs" / PAGE).read_bytes()
    main(["--only", "secondary", "--data-sets", "1", "--workers", "1", "--state", str(tmp_path)])
    assert "| PFSS, one level shift | false | 1 |" in next(tmp_path.glob(f"*/{PAGE}")).read_text()
    assert (ROOT / "docs" / PAGE).read_bytes() == before


# One trial of the thinning scans all the US counties three ways, which is too long for a test.
@pytest.mark.parametrize("part", [part for part in TABLES if part != "thinning"])
def test_every_part_still_runs_on_the_engine(part, tmp_path):
    cells = gumbel.cells(gumbel.FITTED) if part == "gumbel" else cells_by_part(19)[part]
    first = replace(cells[0], data_sets=1)
    (record,) = run([first], tmp_path, 1, 1)[first.name]
    assert record


def test_the_whole_grid_is_the_papers():
    paper = [cell for cell in design.cells(999, whole_grid=True) if cell.name not in design.ADDED]
    assert len({cell.name for cell in paper}) == 4 * 3 * (1 + 4 * 4)
    assert {cell.data_sets for cell in paper} == {200}


def test_the_comparison_fills_the_page_and_draws_the_figure(tmp_path):
    results = {
        cell.name: [
            dict.fromkeys(variants(1 + ("ρ" in cell.name or "lag" in cell.name)), areas)
            for areas in ([], [0, 1])
        ]
        for cell in design.cells(19, whole_grid=False)
    }
    tables = comparison.tables(results)
    text = page.filled((ROOT / "docs" / PAGE).read_text(encoding="utf-8"), tables)
    assert "| Δ1, α = 0.5, normal | 50 | 50 |" in text
    assert page.filled(text, tables) == text
    figure.draw(results, tmp_path / "power.png")
    assert (tmp_path / "power.png").read_bytes().startswith(b"\x89PNG")


def test_the_rates_count_only_detections():
    cluster = np.arange(10) < 2
    rates = recovery([[0, 1, 2, 3], [], [0]], cluster)
    assert [rate.split()[0] for rate in rates] == ["75.0", "12.5", "75.0"]
    assert percentage([True] * 5 + [False] * 95) == "5.0 (2.2–11.2)"
