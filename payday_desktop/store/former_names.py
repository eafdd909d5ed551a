"""Following someone with no IRD number, whose pay is known only by their name, through a change of name.

`employees.former_names` holds each such name with the last payday that there was when it was given up, so
that pay under it afterwards is somebody else's.
"""

import json

from payday_desktop.domain.staff.employee import Employee
from payday_desktop.domain.staff.told_to_ir import StoredEmployee
from payday_desktop.domain.values.ird import is_supplied, person_key
from payday_desktop.domain.values.names import folded
from payday_desktop.store.database import Store, load, to_json

_UNNUMBERED = "ltrim(ird_number, '0') = ''"


def _is_in_use(store: Store, employer_id: int, name: str, besides: str) -> bool:
    sql = f"""SELECT 1 FROM employees WHERE employer_id = ? AND uid != ? AND status != 'withdrawn'
              AND {_UNNUMBERED} AND instr(search, ? || char(9)) = 1"""
    return bool(store.rows(sql, [employer_id, besides, folded(name)]))


def note_change(store: Store, stored: StoredEmployee) -> None:
    """Call it before `stored` is written."""
    sql = f"SELECT cells, former_names FROM employees WHERE id = ? AND {_UNNUMBERED}"
    for cells, so_far in store.rows(sql, [stored.id]):
        before, now = load(Employee, cells).name, stored.employee
        if before.casefold() == now.name.casefold():
            return
        names = json.loads(so_far or "{}")
        # What is held under a name that two people share could be either's.
        if not _is_in_use(store, stored.employer_id, before, now.uid):
            sql = "SELECT max(day) FROM returns WHERE employer_id = ? AND form = 'payday'"
            names[before] = store.rows(sql, [stored.employer_id])[0][0]
            _move_opening_balances(store, stored.employer_id, before, now)
        store.update("employees", stored.id, former_names=to_json(names))


def _move_opening_balances(store: Store, employer_id: int, before: str, now: Employee) -> None:
    cells = {"name": now.name} | ({"ird_number": now.ird_number} if is_supplied(now.ird_number) else {})
    store.write(
        """UPDATE OR IGNORE opening_balances SET person = ?, cells = json_patch(cells, ?)
           WHERE employer_id = ? AND person = ?""",
        [person_key(now.ird_number, now.name), to_json(cells), employer_id, person_key("", before)],
    )


def people_now(store: Store, employer_id: int) -> dict[str, str]:
    """From the `person_key` of each former name that nobody has now, to the person's present one."""
    sql = "SELECT cells, former_names FROM employees WHERE employer_id = ? AND former_names IS NOT NULL"
    found = {}
    for cells, names in store.rows(sql, [employer_id]):
        now = load(Employee, cells)
        for name in json.loads(names):
            if not _is_in_use(store, employer_id, name, now.uid):
                found[person_key("", name)] = person_key(now.ird_number, now.name)
    return found
