"""The test customers that IR supplies, read from one small file."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from payday_desktop.bundled import RESOURCES
from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem, Unreadable
from payday_desktop.domain.values.field_kinds import DAY, IRD, Kind, Text
from payday_desktop.domain.values.records import Record, cell
from payday_desktop.files import toml_tables
from payday_desktop.i18n import mark, tr

PRACTICE_FILE = RESOURCES / "onboarding" / "customers.toml"
ROLES = (
    *("employer", "stranger", "one_employee", "no_employees", "several_employees", "several_lines"),
    *("client", "closing", "version_1", "unreferenced", "bankrupt"),
)


class Lacking(Exception):
    """The file does not give something that a scenario needs."""

    def __init__(self, what: str) -> None:
        super().__init__(tr("The data file does not give {what}.", what=what))


class _Numbers(Kind):
    blank = ()

    def parse(self, text: str) -> tuple[str, ...]:
        numbers = tuple(dict.fromkeys(IRD.parse(each.strip()) for each in text.split(",")))
        for number in numbers:
            if problem := IRD.problem(number):
                raise Unreadable(tr("{place}: {message}", place=number, message=problem))
        return numbers


@dataclass(frozen=True, slots=True, kw_only=True)
class Customer(Record):
    ird: str = cell(mark("IRD number"), IRD, required=True)
    logon: str = cell(mark("myIR logon"), Text(255))
    account_id: str = cell(
        mark("Account id"),
        Text(15, pattern=r"\d{9}EMP\d{3}", advice=mark("Write the account id like 123456785EMP002.")),
    )
    intermediary: str = cell(mark("PAYE intermediary's IRD number"), IRD)
    payday: date | None = cell(mark("Payday"), DAY)
    submission_key: str = cell(mark("Submission key"), Text(20))

    @property
    def employer(self) -> Employer:
        return Employer(ird=self.ird, account_id=self.account_id, intermediary=self.intermediary)


@dataclass(frozen=True, slots=True, kw_only=True)
class _People(Record):
    paid: tuple[str, ...] = cell(mark("Employees"), _Numbers())
    starters: tuple[str, ...] = cell(mark("Employees"), _Numbers())


@dataclass(frozen=True, slots=True, kw_only=True)
class _Software(Record):
    unregistered_platform: str = cell(
        mark("Software platform"), Text(50), default="Sample Unapproved", required=True
    )


@dataclass(frozen=True, slots=True)
class Customers:
    by_role: Mapping[str, Customer]
    paid: tuple[str, ...]
    starters: tuple[str, ...]
    unregistered_platform: str

    def playing(self, role: str) -> Customer:
        if role not in self.by_role:
            raise Lacking(f"[{role}]")
        return self.by_role[role]


def read(path: Path) -> Customers:
    tables = toml_tables.read(path)
    toml_tables.require_known(tables, ("people", "software", *ROLES), path.name)
    people = toml_tables.record(_People, tables.pop("people", {}), f"{path.name} [people]")
    software = toml_tables.record(_Software, tables.pop("software", {}), f"{path.name} [software]")
    if set(people.paid) & set(people.starters):
        text = tr("Nobody may be among both the paid and the starters.")
        raise Problem(tr("{place}: {message}", place=f"{path.name} [people]", message=text))
    by_role = {
        role: toml_tables.record(Customer, table, f"{path.name} [{role}]") for role, table in tables.items()
    }
    return Customers(by_role, people.paid, people.starters, software.unregistered_platform)
