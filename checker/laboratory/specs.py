"""The laboratory's own specs and confirmations, which its folder holds and its log follows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from checker.confirming.confirmations import ENDING, Confirmation, Confirmations
from checker.engine.library import Library
from checker.files import File
from checker.laboratory.folder import NOBODY, SPECS, Laboratory, hashes_of, unexplained
from checker.laboratory.log import Act, Kind
from checker.laboratory.people import has_accounts


class LibraryWithCopies(Library):
    """A library whose last folder, the laboratory's own, holds copies of the others' files.

    A copy is used only if its original is gone.
    """

    @classmethod
    def of(cls, laboratory: Laboratory) -> LibraryWithCopies:
        own = (laboratory.folder / SPECS).resolve()
        outside = [folder for folder in laboratory.spec_folders if folder != own]
        return cls([*outside, own] if own.is_dir() else outside)

    def _own_files(self) -> Iterator[Path]:
        originals = set()
        for path in super()._own_files():
            if path.parent != self.folders[-1]:
                originals.add(path.stem)
            elif path.stem in originals:
                continue
            yield path


class LibraryWithProposal(LibraryWithCopies):
    """The library as it would be if this file of confirmations were saved."""

    def __init__(self, library: Library, proposal: File) -> None:
        super().__init__(library.folders)
        self._proposal = proposal

    def confirmed_ids(self) -> set[str]:
        return super().confirmed_ids() | {Path(self._proposal.name).stem.removesuffix(ENDING)}

    def find_confirmations(self, spec_id: str) -> File | None:
        is_proposed = Path(self._proposal.name).stem == spec_id + ENDING
        return self._proposal if is_proposed else super().find_confirmations(spec_id)


def follow_specs(laboratory: Laboratory) -> None:
    """In a folder without accounts, log the specs that have been added or edited.

    A file that is lost, or has gone back to an earlier state, is left for a person to explain:
    that is how a limit that was corrected would silently become what it was.
    """
    if has_accounts(laboratory) or not laboratory.unlogged():
        return
    with laboratory.alone():
        unlogged, log = laboratory.unlogged(), laboratory.log()
        new = {
            name: unlogged[name]
            for name, sha256 in hashes_of(unlogged).items()
            if name.startswith(f"{SPECS}/") and sha256 and not log.has_seen(name, sha256)
        }
        if new:
            laboratory.record(Act(Kind.SPECS, NOBODY, details={"changes": "\n".join(new)}), new)


def require_logged(laboratory: Laboratory) -> None:
    """Refuse to go on while limits, settings or equipment are not as the log has them."""
    follow_specs(laboratory)
    if names := list(laboratory.unlogged()):
        raise unexplained(names)


@contextmanager
def confirming(laboratory: Laboratory, spec_id: str, by: str) -> Iterator[None]:
    """Log what the block does to the confirmations of this spec."""
    with laboratory.alone():
        require_logged(laboratory)
        names = [f"{SPECS}/{spec_id}{ENDING}{suffix}" for suffix in (".yaml", ".yml")]
        before = {name: laboratory.read(name) for name in names}
        try:
            yield
        finally:
            for name, data in laboratory.unlogged().items():
                if name in before:
                    old, new = (_parsed(spec_id, own) for own in (before[name], data))
                    details = {"changes": "\n".join(_changes(old, new))}
                    laboratory.record(Act(Kind.CONFIRM, by, spec_id, details), {name: data})


def _parsed(spec_id: str, data: bytes | None) -> Confirmations:
    return Confirmations.read(File(spec_id, data)) if data else Confirmations(spec_id)


def _changes(old: Confirmations, new: Confirmations) -> Iterable[str]:
    yield from (f"Withdrew “{one.label}”." for one in old.entries if one not in new.entries)
    yield from (_described(one) for one in new.entries if one not in old.entries)
    if old.hold_unconfirmed != new.hold_unconfirmed:
        yield f"Unconfirmed limits {'no longer' if old.hold_unconfirmed else 'now'} stop a pass."


def _described(one: Confirmation) -> str:
    if not one.corrected:
        return f"Confirmed “{one.label}” in {one.copy}."
    pairs = "; ".join(f"from {one.stated[key]} to {text}" for key, text in one.corrected.items())
    return f"Corrected “{one.label}” {pairs}, as in {one.copy}."
