"""What IR last said was due, kept so that it shows offline."""

from collections.abc import Iterable
from datetime import date

from payday_desktop.domain.other_forms.obligations import FORMS_WITH_OBLIGATIONS, Obligation
from payday_desktop.domain.submission.form_catalogue import form_named
from payday_desktop.store.database import Store

_RETURNS_FOR_IT = """returns JOIN revisions ON return_id = returns.id
    WHERE returns.employer_id = due.employer_id AND returns.form = due.form AND day = due.period_end"""


def outstanding(store: Store, employer_id: int | None = None) -> list[Obligation]:
    """One employer's obligations, or everyone's, that have not since been filed here. The soonest first."""
    rows = store.rows(
        f"""SELECT due.*, (SELECT max(returns.id) FROM {_RETURNS_FOR_IT}) AS started
            FROM obligations AS due
            WHERE (?1 IS NULL OR employer_id = ?1)
              AND NOT EXISTS (SELECT 1 FROM {_RETURNS_FOR_IT} AND state = 'filed')
            ORDER BY due_date, employer_id, form""",
        [employer_id],
    )
    return [
        Obligation(
            row["employer_id"],
            form_named(row["form"]),
            date.fromisoformat(row["period_end"]),
            date.fromisoformat(row["due_date"]),
            row["status"],
            row["started"],
        )
        for row in rows
    ]


def forms_used(store: Store, employer_id: int) -> list[str]:
    """The forms that IR has confirmed this employer files, or that it has filed from here."""
    sql = """SELECT form FROM enrolments WHERE employer_id = ?1
        UNION SELECT form FROM returns JOIN revisions ON return_id = returns.id
        WHERE employer_id = ?1 AND form != 'payday' AND state = 'filed'"""
    used = {row["form"] for row in store.rows(sql, [employer_id])}
    return [key for key in FORMS_WITH_OBLIGATIONS if key in used]


def replace(store: Store, employer_id: int, form: str, obligations: Iterable[Obligation]) -> None:
    enrolment = {"employer_id": employer_id, "form": form}
    rows = (
        {
            **enrolment,
            "period_end": each.period_end.isoformat(),
            "due_date": each.due_date.isoformat(),
            "status": each.status,
        }
        for each in obligations
    )
    with store.writing() as db:
        forget(store, employer_id, form)
        db.table("enrolments").insert(enrolment)
        db.table("obligations").insert_all(rows, replace=True)


def forget(store: Store, employer_id: int, form: str) -> None:
    with store.writing():
        for table in ("obligations", "enrolments"):
            store.write(f"DELETE FROM {table} WHERE employer_id = ? AND form = ?", [employer_id, form])
