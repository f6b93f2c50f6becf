"""Where there is no button for a remedy, name the option, as each route spells it."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..catalog.on_screen import without_parameters
from ..catalog.registry import OPTIONS
from ..catalog.settings import Settings
from ..data.result import Notice
from ..reading.tables.doubts import Answers, Proposal
from ..reading.tables.questions import QuestionError
from ..support.errors import SigFSSError
from ..support.text import tr
from .qgis_command import assignments
from .remedies import answers_for, differing


class Spelling(NamedTuple):
    """How a route writes an option's name, and some options with their values."""

    name: Callable[[str], str]
    assigned: Callable[[Mapping[str, object]], str]
    # What is left of a message, which names parameters in brackets.
    message: Callable[[str], str] = str

    def warning(self, notice: Notice, settings: Settings) -> str:
        """Give a notice's text, with the option that settles it if there is just one."""
        return self.message(self._warning(notice, settings))

    def _warning(self, notice: Notice, settings: Settings) -> str:
        if isinstance(notice, Proposal):
            return " ".join([notice.text, *self._ways(notice.answers)])
        answers = answers_for(notice.code, settings).values()
        names = {name for changes in answers for name in differing(changes, settings)}
        if len(names) != 1 or (name := names.pop()) in notice.text:
            return notice.text
        return f"{notice.text} {tr('The parameter is {name}.', name=self.name(name))}"

    def error(self, error: SigFSSError) -> SigFSSError:
        """Add to a question the options that answer it."""
        if not isinstance(error, QuestionError):
            return SigFSSError(error.message, self.message(error.remedy)) if self is FORM else error
        named = tr("The parameter is {name}.", name=self.name(error.option.upper()))
        named *= error.option != "confirmed"
        parts = error.remedy, named, *self._ways(error.answers)
        return SigFSSError(error.message, self.message(" ".join(filter(None, parts))))

    def _ways(self, answers: Answers) -> list[str]:
        """Spell each answer out. One that only empties a setting leads a dialog to it."""
        usable = (pair for pair in answers.items() if any(pair[1].values()))
        return [f"{text}: {self.assigned(changes)}." for text, changes in usable]


def _label(name: str) -> str:
    return tr("“{name}”", name=tr(OPTIONS[name].label))


PROCESSING = Spelling(str, lambda values: " ".join(assignments(values)))
# The toolbox's form shows labels.
FORM = Spelling(_label, lambda values: ", ".join(map(_label, values)), without_parameters)
PYTHON = Spelling(
    str.lower, lambda values: ", ".join(f"{n.lower()}={v!r}" for n, v in values.items())
)
