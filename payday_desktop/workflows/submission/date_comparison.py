"""Comparing all that IR holds for one date with our records of it."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from functools import cached_property, partial
from itertools import combinations

from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.differences import Pay, repeats
from payday_desktop.domain.submission.discrepancies import Discrepancy, Kind
from payday_desktop.domain.submission.forms import AnyContents, AnyForm
from payday_desktop.domain.submission.returns import REVERSED_BY_IR, Route, State, StoredReturn
from payday_desktop.domain.submission.statuses import CODE_STATUSES, is_finished
from payday_desktop.domain.submission.waiting import LISTING
from payday_desktop.gateway.return_service import ReturnAtIR, ReturnService
from payday_desktop.store import date_checks, discrepancies, returns, revisions
from payday_desktop.store.date_checks import AT_ONCE, DateCheck
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.joining import earlier_system
from payday_desktop.workflows.submission import reconcile, returns_at_ir
from payday_desktop.workflows.submission.returns_at_ir import FEW_LINES, ReturnsAtIR

# IR can put a processed return under review, so a refresh that the clerk asks for looks this far back.
RECENT = timedelta(days=35)
_RETRY = timedelta(hours=4)


@dataclass(frozen=True, slots=True)
class Compared:
    copies: dict[str | None, ReturnAtIR] = field(default_factory=dict)
    """What was read, by key."""
    unsure: str = ""
    """Why some of it could not be compared."""
    failure: Problem | None = None
    """Why none of it could."""


def compare(desk: Desk, ir: ReturnService, form: AnyForm, day: date, *, afresh: bool = False) -> Compared:
    """Store what differs. Unless `afresh`, a large return is read only if IR's list or ours has changed."""
    return _Comparison(desk, ir, form, day).run(afresh)


def _in_flight(stored: StoredReturn) -> bool:
    return stored.latest.state in (State.SENDING, State.UNCONFIRMED, State.EXPORTED)


@dataclass
class _AtIR:
    """A return that IR is known to hold."""

    desk: Desk
    key: str | None
    stored: StoredReturn | None
    copy: ReturnAtIR | None
    """None when it is as we have it, and so was not read."""
    stands_for: Sequence[StoredReturn] = ()
    """The already-filed paydays that it is IR's copy of."""

    @property
    def names(self) -> set[str | None]:
        """Whatever a query may have called it."""
        return {self.key, *(each.uid for each in (self.stored, *self.stands_for) if each)}

    @cached_property
    def contents(self) -> AnyContents:
        if self.copy:
            return self.copy.contents
        assert self.stored
        return revisions.contents(self.desk.store, self.stored.form, self.stored.standing)

    @cached_property
    def pay(self) -> Pay:
        return Pay(self.contents)

    def carries(self, uid: str) -> bool:
        return any(revisions.carries(line, uid) for line in self.contents.lines)

    def doubles(self, other: "_AtIR") -> bool:
        for one, two in ((self, other), (other, self)):
            if one.stored and one.carries(one.stored.uid) and two.carries(one.stored.uid):
                return True
            if one.stored and two.names & discrepancies.separate_from(self.desk.store, one.stored):
                return False
        return bool(self.contents.lines) and self.pay.repeats(other.pay)


class _Comparison:
    def __init__(self, desk: Desk, ir: ReturnService, form: AnyForm, day: date) -> None:
        self.desk, self.ir, self.form, self.day = desk, ir, form, day
        self.place = (ir.employer.id, form.key, day)
        self.discrepancy = partial(Discrepancy, employer_id=ir.employer.id, form=form.key, day=day)
        self.listing = returns_at_ir.listed(ir, day)
        self.statuses = {row.submission_key: row.text for row in self.listing.rows}
        self.before = discrepancies.on(desk.store, *self.place)
        self.ours = self._read_ours()
        self.strangers: list[ReturnAtIR] = []
        self.at_ir: list[_AtIR] = []
        self.found: list[Discrepancy] = []
        self.unsure = ""
        self.put_off = False

    def _read_ours(self) -> list[StoredReturn]:
        stored = returns.between(self.desk.store, *self.place, self.day)
        return [each for each in stored if not each.filed_earlier]

    def _young(self, stored: StoredReturn) -> bool:
        ir_time = self.ir.connection.ir_time
        reconcile.note_sought(self.desk, stored, ir_time)
        return reconcile.may_yet_show(self.desk, stored, ir_time)

    def run(self, afresh: bool) -> Compared:
        store, last = self.desk.store, date_checks.get(self.desk.store, *self.place)
        lines = [
            *(each.standing.line_count for each in self.ours),
            *(each.line_count for each in self.before),
        ]
        small = sum(lines) <= FEW_LINES
        # A status does not tell one amendment from two, so the clerk's refresh reads what is cheap to read.
        afresh = afresh or (small and self.ir.connection.attended)
        if not (afresh or self.listing.failure) and self._fingerprint() == last.seen:
            self._schedule(last, last.seen)
            return Compared()
        held = returns_at_ir.look(
            self.desk, self.ir, self.form, self.day, thorough=small, listing=self.listing
        )
        if held.failure:
            self._retry(last)
            return Compared(unsure=held.unreadable, failure=held.failure)
        self.unsure = held.unreadable
        self.strangers = [
            each
            for each in held.strangers
            if each.amendable and (each.submission_key or self.form.one_per_period)
        ]
        in_hand = {each.submission_key: each for each in held.known}
        for stored in self.ours:
            if stored.filed:
                self._compare_return(stored, in_hand.get(stored.submission_key), afresh)
        self.at_ir += map(self._stranger, self._unclaimed())
        self.found += self._doubles()
        self.found += self._unknown()
        with store.writing():
            discrepancies.add(store, self.found)
            if self.unsure:
                self._retry(last)
            else:
                standing = {each.identity for each in self.found}
                discrepancies.remove(store, [each for each in self.before if each.identity not in standing])
                self.ours = self._read_ours()
                self._schedule(last, self._fingerprint())
        return Compared({each.key: each.copy for each in self.at_ir if each.copy}, self.unsure)

    def _fingerprint(self) -> str:
        theirs = sorted(
            f"{key} {is_finished(text, self.form) and text}" for key, text in self.statuses.items()
        )
        ours = sorted(self._standing(each) for each in self.ours if not each.state.editable)
        return hashlib.sha256(repr((theirs, ours)).encode()).hexdigest()[:32]

    def _standing(self, stored: StoredReturn) -> str:
        # Time matters only while IR's silence about a return is excused by its age.
        excused = not is_finished(self.statuses.get(stored.submission_key), self.form) and self._young(stored)
        version = (stored.uid, stored.standing.filed_at, stored.submission_key, stored.withdrawn)
        return repr((version, _in_flight(stored), excused))

    def _schedule(self, last: DateCheck, seen: str) -> None:
        """After any change to a recent date there is one more look, once IR has had time to list all."""
        now = self.desk.clock.now()
        recent = self.desk.clock.today() - self.day < RECENT or any(map(self._young, self.ours))
        due_at: datetime | None = last.due_at
        if self.put_off:
            due_at = AT_ONCE
        elif recent and (seen != last.seen or due_at == AT_ONCE):
            due_at = now + LISTING
        elif due_at and due_at <= now:
            due_at = None
        if (check := DateCheck(seen, due_at)) != last:
            date_checks.put(self.desk.store, *self.place, check)

    def _retry(self, last: DateCheck) -> None:
        seen = last.seen if last.doubted else ""
        date_checks.put(self.desk.store, *self.place, DateCheck(seen, self.desk.clock.now() + _RETRY))

    def _compare_return(self, stored: StoredReturn, copy: ReturnAtIR | None, afresh: bool) -> None:
        key, store = stored.submission_key, self.desk.store
        if copy is None and stored.ir_status in CODE_STATUSES.values():
            if stored.ir_status == REVERSED_BY_IR:
                self._missing(stored)
            return
        listed = key is not None and key in self.statuses
        seen = f"{stored.standing.filed_at} {self.statuses.get(key)}"
        if copy is None and listed and not afresh:
            processing = not is_finished(self.statuses[key], self.form) and self._young(stored)
            if processing or date_checks.compared(store, stored.id) == seen:
                self.put_off |= processing
                self.at_ir.append(_AtIR(self.desk, key, stored, None))
                return
        if copy is None and key and not (self.form.one_per_period and self.strangers):
            by_key = returns_at_ir.look_up(self.ir, self.day, key)
            copy = next(iter(by_key.strangers), None)
            if copy is None and (listed or by_key.failure):
                self.unsure = self.unsure or by_key.unreadable
                return
        copy = copy or self._under_another_key(stored)
        if copy is None:
            if not (self.unsure or self._young(stored)):
                self._missing(stored)
            return
        self.at_ir.append(_AtIR(self.desk, copy.submission_key, stored, copy))
        if _in_flight(stored):
            return
        same = reconcile.shows(self.desk, stored, revisions.contents(store, self.form, stored.standing), copy)
        date_checks.set_compared(store, stored.id, seen if same else None)
        if not (same or reconcile.lags(self.desk, stored, copy)):
            self.found.append(
                self.discrepancy(Kind.CHANGED, submission_key=copy.submission_key, return_id=stored.id)
            )

    def _missing(self, stored: StoredReturn) -> None:
        if not stored.reversed:
            self.found.append(self.discrepancy(Kind.MISSING, return_id=stored.id))

    def _under_another_key(self, stored: StoredReturn) -> ReturnAtIR | None:
        """An upload has no key at first, and an amendment made elsewhere may have been given a new one."""
        if not self.strangers:
            return None
        held = ReturnsAtIR(self.strangers)
        spare = held.without(each.uid for each in self.ours if each.id != stored.id)
        silent = not (self.unsure or self._young(stored))
        copy = self.strangers[0] if self.form.one_per_period else held.carrying(stored.uid)
        if copy is None and (silent or not stored.submission_key):
            copy = reconcile.by_its_figures(self.desk, stored, spare)
        if copy and copy.submission_key and not _in_flight(stored):
            revisions.follow_key(self.desk.store, stored.id, copy.submission_key)
        if copy is None and (silent or _in_flight(stored) or self._maybe_changed_in_myir(stored)):
            filed = revisions.contents(self.desk.store, self.form, stored.standing)
            # Only a likeness, so its key is not taken unless the clerk takes its figures.
            alike = (
                each
                for each in spare.strangers
                if repeats(filed, each.contents) and not self._earlier_systems(each)
            )
            emptied = (each for each in spare.strangers if stored.submission_key and not each.contents.lines)
            copy = next(alike, None) or next(emptied, None)
        if copy:
            self.strangers.remove(copy)
        return copy

    def _maybe_changed_in_myir(self, stored: StoredReturn) -> bool:
        """Then a likeness is taken for it at once, or the clerk would be told to add it to our records."""
        others_known = any(each.kind == Kind.UNKNOWN for each in self.before)
        return stored.standing.route == Route.MYIR and not (stored.submission_key or others_known)

    def _earlier_systems(self, copy: ReturnAtIR) -> bool:
        return self.form is PAYDAY and earlier_system.filed_it(self.desk, self.ir.employer.id, copy.contents)

    def _unclaimed(self) -> list[ReturnAtIR]:
        """The strangers, less any that is one of ours on its way, or that we had given up for lost."""
        for stored in self.ours:
            if stored.filed or not self.strangers:
                continue
            held = ReturnsAtIR(self.strangers)
            copy = held.carrying(stored.uid) if stored.state != State.EXPORTED else None
            if copy and stored.state.editable:
                reconcile.catch_up(self.desk, stored, copy)
                self.at_ir.append(_AtIR(self.desk, copy.submission_key, stored, copy))
            elif copy is None and _in_flight(stored):
                copy = held.like(revisions.contents(self.desk.store, self.form, stored.latest), self.form)
            if copy:
                self.strangers.remove(copy)
        return self.strangers

    def _stranger(self, copy: ReturnAtIR) -> _AtIR:
        payday = self.form is PAYDAY
        earlier = earlier_system.copies_of(self.desk, self.ir.employer.id, copy.contents) if payday else []
        return _AtIR(self.desk, copy.submission_key, None, copy, earlier)

    def _doubles(self) -> Iterator[Discrepancy]:
        in_order = sorted(self.at_ir, key=lambda each: (len(each.key or ""), each.key or ""))
        for earlier, later in combinations(in_order, 2):
            if later.key != earlier.key and later.doubles(earlier):
                stored = later.stored or earlier.stored
                yield self.discrepancy(
                    Kind.DOUBLE,
                    submission_key=later.key,
                    earlier_key=earlier.key,
                    return_id=stored.id if stored else None,
                    line_count=sum(len(each.contents.lines) for each in (earlier, later) if not each.stored),
                )

    def _unknown(self) -> list[Discrepancy]:
        doubled = {key for each in self.found for key in (each.submission_key, each.earlier_key) if key}
        rest = [each for each in self.strangers if each.submission_key not in doubled]
        return reconcile.unknown(self.desk, self.ir, self.form, self.day, rest)
