"""What is added to an answer. An extra that cannot be finished is left out with a note, and the answer stands."""

from collections.abc import Iterator
from contextlib import contextmanager

from configurator.errors import InputError
from configurator.results.models import Result
from configurator.solver.deadline import OutOfTimeError


class Extras:
    """Gathers a sentence on each extra that is left out."""

    def __init__(self) -> None:
        self.left_out: list[str] = []

    @contextmanager
    def attempt(self, what: str) -> Iterator[None]:
        """Ends the block where the deadline passes or a limit on size is met. `what` names the extra in the note."""
        try:
            yield
        except InputError as error:
            self.left_out.append(f"Left out: {what}, since {why_unfinished(error)}")

    def noted_in(self, result: Result) -> Result:
        """The result with these sentences, which stand among its notes too."""
        fields = ("left_out", "cautions", "notes")
        return result.model_copy(update={name: [*getattr(result, name), *self.left_out] for name in fields})


def why_unfinished(error: InputError) -> str:
    """The end of a sentence on why something could not be worked out."""
    return "the time limit ended." if isinstance(error, OutOfTimeError) else error.faults[0].message
