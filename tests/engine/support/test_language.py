import re
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sigfss.engine.support import dates, language, text
from sigfss.engine.support.language import LANGUAGES, NO_BREAK, fits, spoken, translations
from sigfss.engine.support.restating import restated

CODES = st.sampled_from(list(LANGUAGES))


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("en", "12,345.6|0.003|25%|1 March 2020|0 days|1 day|2 days"),
        ("fr", "12_345,6|0,003|25_%|1er mars 2020|0 jour|1 jour|2 jours"),
        ("es", "12_345,6|0,003|25_%|1 de marzo de 2020|0 días|1 día|2 días"),
    ],
)
def test_numbers_dates_and_plurals(code, expected):
    with spoken(code):
        written = [
            text.figure(12345.6),
            text.probability(0.003),
            text.figure(0.25, ".0%"),
            dates.written(date(2020, 3, 1)),
            *(text.plural(n, "1 day", "{n} days") for n in range(3)),
        ]
    assert "|".join(written).replace(NO_BREAK, "_") == expected


@given(CODES, st.dates(date(1000, 1, 1)), st.integers(-(10**12), 10**12))
def test_what_is_written_can_be_read(code, day, hundredths):
    with spoken(code):
        assert dates.day_of(dates.written(day)) == day
        assert text.value_of(text.figure(hundredths / 100, ",.2f")) == hundredths / 100


@pytest.mark.parametrize(
    ("translation", "fitting"),
    [("{n} en {place}", True), ("1 en {place}", True), ("1 en {lugar}", False), ("1 en", False)],
)
def test_a_translation_keeps_its_placeholders(translation, fitting):
    assert fits("1 in {place}", translation) == fitting


@pytest.mark.parametrize(
    "content",
    ["<TS", "<TS><message><source>{a} b</source><translation>{ c</translation></message></TS>"],
)
def test_a_slip_in_a_correction_brings_the_english_back(monkeypatch, tmp_path, content):
    (tmp_path / "sigfss_fr.ts").write_text(content, encoding="utf-8")
    monkeypatch.setattr(language, "FOLDER", tmp_path)
    assert translations.__wrapped__("fr") == {}


@pytest.mark.parametrize(("first", "second"), [("en", "fr"), ("fr", "es"), ("es", "en")])
def test_a_stored_sentence_is_said_again_in_another_language(first, second):
    def said(code, source):
        with spoken(code):
            return text.tr(source, **dict.fromkeys(re.findall(r"{(\w+)}", source), "Zug"))

    whole = [each for each in translations("fr") if re.fullmatch(r"[A-Z].{60,}\.", each)]
    assert len(whole) > 500
    for source in whole[::7]:
        stored = said(first, source)
        with spoken(second):
            assert restated(stored) == said(second, source)


def test_its_figures_follow_and_what_is_unknown_stays():
    source = "Chance is an unlikely explanation: {p}."
    with spoken("fr"):
        assert restated("Ask Dr Who. Mean population: 1,234.") == "Ask Dr Who. " + text.tr(
            "Mean population: {n}.", n=f"1{NO_BREAK}234"
        )
        assert restated(source.format(p=0.05)) == text.tr(source, p="0,05")


@pytest.mark.parametrize(
    ("code", "name", "expected"),
    [
        ("fr", "le revenu", "du revenu"),
        ("fr", "les prix", "des prix"),
        ("fr", "Le Mans", "de Le Mans"),
        ("fr", "asthme", "d’asthme"),
        ("es", "el paro", "del paro"),
    ],
)
def test_words_are_contracted(code, name, expected):
    with spoken(code):
        assert text.tr("the rate of {name}", name=name).endswith(f" {expected}")
