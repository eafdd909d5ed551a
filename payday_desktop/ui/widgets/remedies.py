"""The banner above a draft that offers to mend what one click or one answer can."""

from functools import partial

from payday_desktop.domain.findings import Finding, Remedy
from payday_desktop.domain.submission.statuses import Tone
from payday_desktop.i18n import tr, trn
from payday_desktop.ui.dialogs.pay.expected_pay import ask_expected_pay
from payday_desktop.ui.models.grid import GridModel
from payday_desktop.ui.shell import Shell
from payday_desktop.ui.widgets.badge import Banner
from payday_desktop.workflows.pay import updating
from payday_desktop.workflows.submission.drafts import Draft


class Remedies(Banner):
    def __init__(self, shell: Shell, model: GridModel) -> None:
        super().__init__()
        self._shell, self._model = shell, model

    def offer(self, draft: Draft) -> None:
        # A correction reports what was really paid, whatever the settings have since become.
        found = [each for each in draft.findings() if each.remedy] if not draft.stored.filed else []
        updates = [each for each in found if each.remedy == Remedy.UPDATE]
        stale = sum(each.position is not None for each in updates)
        unknown = [each for each in found if each.remedy == Remedy.EXPECTED_PAY and each.holds]
        if updates:
            text = trn(
                "{n} line was worked out before a change to the person's record or pay.",
                "{n} lines were worked out before changes to people's records or pay.",
                stale,
            )
            said = [text] if stale else []
            said += [each.message for each in updates if each.position is None]
            self.say(" ".join(said), Tone.WARNING, [(tr("Bring up to date"), self.bring_up_to_date)])
        elif unknown:
            self._offer_to_ask(draft, unknown[0])
        else:
            self.say("")

    def bring_up_to_date(self) -> None:
        if draft := self._model.draft:
            self._model.change_all(partial(updating.up_to_date, self._shell.desk, draft))

    def _offer_to_ask(self, draft: Draft, finding: Finding) -> None:
        line = draft.lines[finding.position or 0]
        text = tr("{name} has no usual pay, so their ESCT rate is a guess.", name=line.name)
        ask = (tr("Say what they will earn…"), lambda: ask_expected_pay(self._shell, draft, line))
        self.say(text, Tone.WARNING, [ask])
