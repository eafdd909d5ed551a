"""What a careful clerk would notice on comparing a payday with the ones before it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from payday_desktop.domain.findings import Finding, query, warning
from payday_desktop.domain.pay import cycles
from payday_desktop.domain.pay.payday import PayLine
from payday_desktop.domain.payroll import several_periods
from payday_desktop.domain.payroll.employer_records import EmployerRecords
from payday_desktop.domain.payroll.other_paydays import OtherPayday, PastPay, regular_part_of
from payday_desktop.domain.submission.forms import on_line
from payday_desktop.domain.values.dates import show_date
from payday_desktop.domain.values.money import dollars
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.i18n import tr

_DAYS_BACK, _DAYS_AHEAD = 70, 35
_MOST_LINES_READ = 60_000
"""A large employer is compared with its nearest payday only, so that checking stays quick."""
_WORTH_NOTICING = 200_00
_MOST_NAMED = 10

History = Sequence[tuple[OtherPayday, PastPay]]


def _nearby(books: EmployerRecords, pay_date: date) -> dict[str, list[tuple[OtherPayday, PastPay]]]:
    """Each person's pays on the paydays around this one, the nearest first."""
    paydays = books.paydays(pay_date - timedelta(_DAYS_BACK), pay_date + timedelta(_DAYS_AHEAD))
    nearby: dict[str, list[tuple[OtherPayday, PastPay]]] = defaultdict(list)
    read = 0
    for payday in sorted(paydays, key=lambda each: abs(each.pay_date - pay_date)):
        if read and read + payday.line_count > _MOST_LINES_READ:
            break
        read += payday.line_count
        for person, pays in books.pays(payday).items():
            nearby[person] += [(payday, pay) for pay in pays if pay.regular_pay]
    return nearby


def compare(lines: Sequence[PayLine], pay_date: date, books: EmployerRecords) -> Iterator[Finding]:
    nearby = _nearby(books, pay_date)
    for line in lines:
        if line.gross and (found := _noticed(line, pay_date, nearby.get(books.person_now(line), ()), books)):
            yield on_line(found, line)
    paid = {books.person_now(line): line for line in lines}
    yield from _missing({p: h for p, h in nearby.items() if p not in paid}, lines, pay_date, books)
    for notice in books.open_notices():
        if notice.person in paid and (notice.applies_from or pay_date) <= pay_date:
            message = tr(
                "A notice from IR is waiting: {summary} Act on it under Notices.", summary=notice.summary
            )
            waiting = query("name", f"{notice.misreading} {message}") if notice.misreading else None
            yield on_line(waiting or warning("name", message), paid[notice.person])


def _noticed(line: PayLine, pay_date: date, history: History, books: EmployerRecords) -> Finding | None:
    regular = regular_part_of(line)
    if not regular:
        return None
    finish = books.finish_date(line)
    if finish and line.period_start and finish < line.period_start:
        message = tr(
            "They left on {date}, before this pay period. Remove the line, or correct their finish date.",
            date=show_date(finish),
        )
        return warning("period_start", message)
    period = (line.period_start, line.period_end, line.tax_code)
    for payday, pay in history:
        if (pay.period_start, pay.period_end, pay.tax_code) == period:
            if line.calculated and books.paid_earlier(line, pay_date):
                break
            message = tr(
                "They are also paid for this period on the payday of {date}. Check the period's dates.",
                date=show_date(payday.pay_date),
            )
            return warning("period_start", message)
    if line.calculated and (earlier := books.paid_earlier(line, pay_date)):
        message = tr(
            "They were paid for this period on the payday of {date}, so this is taxed as a top-up. "
            "Check the period's dates.",
            date=show_date(earlier.pay_date),
        )
        return warning("period_start", message)
    if not line.advance_as_extra_pay:
        regular //= line.periods
    usual = books.settings(line, pay_date).usual_pay
    if line.calculated and not usual:
        before = [(payday.pay_date, pay) for payday, pay in history if payday.pay_date < pay_date]
        if doubt := several_periods.check(line, pay_date, before, books):
            return doubt
    if line.employment_start or books.is_last_pay(line, pay_date):
        return _part_period(line) if regular == usual else None
    usuals = [usual] if usual else []
    usuals += [
        pay.regular_pay
        for payday, pay in history
        if payday.filed
        and payday.pay_date < pay_date
        and (pay.frequency, pay.tax_code) == (line.frequency, line.tax_code)
    ]
    if usuals and all(_far(regular, each) for each in usuals) and not min(usuals) < regular < max(usuals):
        message = tr(
            "This is far from their usual {usual}. Check the hours and the gross.", usual=dollars(usuals[0])
        )
        return warning("gross", message)
    return None


def _far(pay: int, usual: int) -> bool:
    return abs(pay - usual) >= _WORTH_NOTICING and not usual < 2 * pay < 4 * usual


def _part_period(line: PayLine) -> Finding | None:
    start, finish = line.employment_start, line.employment_finish
    # Two days either way may be no more than a weekend.
    late = start and line.period_start and (start - line.period_start).days > 2
    early = finish and line.period_end and (line.period_end - finish).days > 2
    if late or early:
        return warning(
            "gross", tr("This is their usual pay, but they worked only part of the period. Check it.")
        )
    return None


def _missing(
    absent: dict[str, History], lines: Sequence[PayLine], pay_date: date, books: EmployerRecords
) -> Iterator[Finding]:
    frequencies = {line.frequency for line in lines if line.gross > line.lump_sums}
    names = []
    for person, history in absent.items():
        earlier = [
            (payday.pay_date, pay) for payday, pay in history if payday.filed and payday.pay_date < pay_date
        ]
        if not earlier or history[0][0].pay_date >= pay_date:
            continue
        last_paid, last = earlier[0]
        if (
            last.finished
            or last.frequency not in frequencies
            or not cycles.is_due(last_paid, last.frequency, pay_date)
        ):
            continue
        cycle = cycles.CYCLE_DAYS[last.frequency]
        who = PayLine(name=last.name, ird_number=person if person.isdecimal() else "")
        finish, settings = books.finish_date(who), books.settings(who, pay_date)
        days_paid = (last.period_end - last.period_start).days if last.period_start and last.period_end else 0
        paid_in_advance = days_paid > (pay_date - last_paid).days + cycle // 2
        if paid_in_advance or (finish and finish <= (last.period_end or last_paid)):
            continue
        if settings.child_support:
            message = tr(
                "{name} pays child support, but has no pay on this payday. "
                "To tell IR why, give their line a child support code, such as Short absence.",
                name=last.name,
            )
            yield warning("", message)
        elif len(earlier) > 1 and not settings.casual:
            gap = max(pay_date - last_paid, last_paid - earlier[1][0])
            if gap.days <= cycle * 3 // 2:
                names.append(last.name)
    if len(names) > _MOST_NAMED:
        message = tr(
            "{n} people who are usually paid are not on this payday, among them {names}. "
            "Check that none is left out.",
            n=f"{len(names):,}",
            names=in_a_row(names[:3]),
        )
        yield warning("", message)
        return
    for name in names:
        yield warning(
            "",
            tr(
                "{name} is usually paid but is not on this payday. "
                "Pay them if they worked, or enter their finish date if they have left.",
                name=name,
            ),
        )
