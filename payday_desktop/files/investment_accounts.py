"""Gathering a spreadsheet's rows into accounts, so that a joint account's income is counted once."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from dataclasses import replace

from payday_desktop.domain.findings import Finding, query
from payday_desktop.domain.other_forms.investment import is_one_holder
from payday_desktop.domain.other_forms.investment_lines import MOST_INCOMES, InvestmentLine, JointHolder
from payday_desktop.domain.values.names import in_a_row
from payday_desktop.domain.values.records import fields_of
from payday_desktop.i18n import tr, trn

# IR takes one country for an account.
_A_HOLDERS_OWN = frozenset((*fields_of(JointHolder), "country"))
_LINES_TRIED = 12
_MOST_NAMED = 5
_WITH_A_SUFFIX = re.compile(r"(.*\d)(?:\s*[-/\\._ ]\s*\w{1,2}|[A-Za-z])")


class _Account:
    def __init__(self, line: InvestmentLine) -> None:
        self.line = line
        self.repeated: Counter[tuple[int, tuple[int, ...]]] = Counter()
        """How often each joint holder's rows have repeated each of its payments."""

    def take(self, row: InvestmentLine, given: Set[str]) -> bool:
        """False if something that the row says would be lost by joining this line."""
        line, of_income = self.line, fields_of(row.block_type).keys()
        differing = {name for name in given if getattr(row, name) not in (getattr(line, name), None)}
        if "name" in given and not is_one_holder(row, line):
            return differing <= _A_HOLDERS_OWN | of_income and self._take_holder(row)
        if differing <= of_income and len(line.incomes) < MOST_INCOMES:
            self.line = replace(line, more_income=(*line.more_income, row.first_income()))
            return True
        return False

    def _take_holder(self, row: InvestmentLine) -> bool:
        line = self.line
        known = (place for place, holder in enumerate(line.holders) if is_one_holder(holder, row))
        who = next(known, len(line.holders))
        paid = [income.amounts for income in line.incomes if any(income.amounts)]
        if any(row.amounts):
            if not paid:
                line = line.with_incomes([row.first_income()])
            elif self.repeated[who, row.amounts] < paid.count(row.amounts):
                self.repeated[who, row.amounts] += 1
            else:
                return False
        if who == len(line.holders):
            holder = JointHolder(**{name: getattr(row, name) for name in fields_of(JointHolder)})
            line = replace(line, holders=(*line.holders, holder))
        self.line = line
        return True


def gathered(rows: Iterable[tuple[InvestmentLine, Set[str]]]) -> tuple[list[InvestmentLine], list[Finding]]:
    """Each row comes with the names of the fields that it fills in."""
    accounts: list[_Account] = []
    by_number: defaultdict[str, list[_Account]] = defaultdict(list)
    for row, given in rows:
        earlier = by_number[row.account][-_LINES_TRIED:] if row.account and not row.unreadable else []
        if not any(account.take(row, given) for account in reversed(earlier)):
            accounts.append(_Account(row))
            by_number[row.account].append(accounts[-1])
    shared = [account.line.account for account in accounts if account.repeated]
    lines, asked = [account.line for account in accounts], [_counted_once(shared)] if shared else []
    if alike := _numbered_as_holders(lines):
        asked.append(_counted_apart(alike))
    return lines, asked


def _numbered_as_holders(lines: Iterable[InvestmentLine]) -> list[str]:
    """The numbers like A1/1 and A1/2 that have different holders and the same income."""
    alike: defaultdict[object, list[InvestmentLine]] = defaultdict(list)
    for line in lines:
        if parts := _WITH_A_SUFFIX.fullmatch(line.account):
            paid = sorted(income.amounts for income in line.incomes if any(income.amounts))
            if paid:
                alike[parts[1].casefold(), *paid].append(line)
    return [
        line.account
        for first, *rest in alike.values()
        if any(each.account != first.account and not is_one_holder(each, first) for each in rest)
        for line in (first, *rest)
    ]


def _counted_apart(numbers: list[str]) -> Finding:
    message = tr(
        "These are numbered like the holders of one account, and have the same income: {accounts}. "
        "Each is counted in full. If they are one joint account, give its rows one number and import again.",
        accounts=in_a_row(numbers, _MOST_NAMED),
    )
    return query("", message)


def _counted_once(numbers: list[str]) -> Finding:
    """Equal halves look just like the whole repeated, and only the clerk knows which the sheet has."""
    found = trn(
        "{n} joint account has the same amount beside each holder, so it is counted once: {accounts}.",
        "{n} joint accounts have the same amount beside each holder, so each is counted once: {accounts}.",
        len(numbers),
        accounts=in_a_row(numbers, _MOST_NAMED),
    )
    advice = tr("If a row is only that holder's share, change the line to the account's total.")
    return query("", f"{found} {advice}")
