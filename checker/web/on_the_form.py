"""What the laboratory adds to a draft's form, for `templates/web/laboratory/on_the_form.html`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.laboratory.equipment import Instrument, equipment_of
from checker.laboratory.log import Act
from checker.laboratory.settings import logo_of
from checker.register import reviews
from checker.register.store import AMENDS, NUMBER
from checker.web.checking.instruments import TICK, Measurand, measurands_in
from checker.web.checking.orders import FROM_ACCOUNTS, TODAYS_LIMITS, original_limits
from checker.web.form.fields import Option
from checker.web.form.form import Form
from checker.web.site import site, visitor
from checker.web.workflow import still_to_state


@dataclass(frozen=True)
class OnTheForm:
    """What the laboratory's settings, accounts and equipment add to a form.

    `items` are the forms of the rows, if the draft is a lot.
    """

    form: Form
    items: Sequence[Form] = ()

    todays_limits = TODAYS_LIMITS
    still_to_state = staticmethod(still_to_state)

    @property
    def is_numbered(self) -> bool:
        return bool(site().checks.numbering)

    @cached_property
    def decided(self) -> set[str]:
        """The particulars that the form does not ask for, since they are set elsewhere."""
        keys = {f"laboratory.{key}" for key in site().settings.for_a_job}
        if logo_of(site().store.laboratory):
            keys.add("laboratory.logo")
        if visitor().has_accounts:
            keys.update(FROM_ACCOUNTS)
        if self.form.draft.corrects:
            keys.add(AMENDS)
        if self.is_numbered and not self.form[NUMBER]:
            keys.add(NUMBER)
        return keys

    @property
    def returned(self) -> Act | None:
        return reviews.return_of(self.form.draft, site().store.laboratory.log())

    @property
    def have_limits_changed(self) -> bool:
        """Whether this amends a report that was judged against other limits than today's."""
        draft = self.form.draft
        return bool(original_limits(site().store, draft, site().spec(draft.spec)))

    @cached_property
    def instruments(self) -> list[Instrument]:
        """The instruments that are in use, and any other that this draft has chosen."""
        answers, equipment = self.form.draft.answers, equipment_of(site().store.laboratory)
        return [
            one
            for one in equipment.values()
            if not one.is_retired or one.id in answers.values() or self.form[self.tick_of(one)]
        ]

    @staticmethod
    def tick_of(instrument: Instrument) -> str:
        return TICK + instrument.id

    @cached_property
    def menus(self) -> list[tuple[Measurand, list[Option]]]:
        """Each value that has been given, with the instruments that could have measured it."""
        found = []
        for measurand, is_read in self._measurands().values():
            fitting = [one for one in self.instruments if measurand.takes(one.calibrations[-1])]
            if self.form[measurand.key] or (fitting and is_read):
                found.append((measurand, [("", ""), *((one.id, str(one)) for one in fitting)]))
        return found

    def _measurands(self) -> dict[str, tuple[Measurand, bool]]:
        """What the form and its lot's items can measure, by key, and whether each has a value."""
        found: dict[str, tuple[Measurand, bool]] = {}
        for form in (self.form, *self.items):
            for own in measurands_in(form.inputs, form.spec):
                is_read = not own.is_column or form.previews[own.input].source_of(own.entry.name)
                if is_read or own.key not in found:
                    found[own.key] = own, bool(is_read)
        return found
