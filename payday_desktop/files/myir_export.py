"""A payday as a HEI2 file, and its corrections as an EIA2 file, for uploading in myIR."""

import re
from collections.abc import Mapping, Sequence

from payday_desktop.domain.admin.employer import Employer
from payday_desktop.domain.errors import Problem
from payday_desktop.domain.pay.payday import CONTACT_PHONE, Payday, PaydayHeader, PayLine, total_deducted
from payday_desktop.domain.pay.payday_form import PAYDAY
from payday_desktop.domain.submission.differences import Pair
from payday_desktop.domain.values.records import fields_of
from payday_desktop.files import hei2
from payday_desktop.files.myir_writer import (
    FORMAT_VERSION,
    PACKAGE,
    Upload,
    Writer,
    as_written,
    check_email,
    needs_spelling,
)
from payday_desktop.i18n import tr

_MOST_EMAIL = 60


def _require(header: PaydayHeader, *names: str) -> None:
    if missing := [fields_of(PaydayHeader)[name].title for name in names if not getattr(header, name)]:
        raise Problem(
            tr(
                "myIR needs to know who to contact. Add these to the employer's details: {fields}.",
                fields=", ".join(missing),
            )
        )


def _dialled(phone: str) -> str:
    """The header takes only letters, digits, spaces and hyphens."""
    at_home = re.sub(r"^\(?\+64\)? ?(\(?0\)?)? ?", "0", phone).replace("+", "00")
    plain = " ".join(re.sub(r"[^A-Za-z0-9-]", " ", at_home).split())
    if len(plain) > CONTACT_PHONE.most:
        plain = re.sub("[ -]", "", plain)
    if len(plain) > CONTACT_PHONE.most:
        raise Problem(tr("myIR cannot take the phone number {phone}. Use a New Zealand one.", phone=phone))
    return plain


def _add_line(file: Writer, code: str, line: PayLine | None) -> None:
    file.add(code, hei2.LINE_WIDTH, line or PayLine(), no_yes="01")


def payday_file(employer: Employer, payday: Payday, spellings: Mapping[str, str] | None = None) -> Upload:
    _require(payday.header, "contact_name", "contact_phone", "contact_email")
    check_email(payday.header.contact_email, _MOST_EMAIL)
    totals = PAYDAY.totals(payday.lines)
    columns: dict[int, object] = {
        hei2.EMPLOYER: employer.account,
        fields_of(PaydayHeader)["contact_phone"].column: _dialled(payday.header.contact_phone),
        hei2.LINE_COUNT: len(payday.lines),
        hei2.TOTAL_DEDUCTED: total_deducted(totals),
        hei2.PACKAGE: PACKAGE,
        hei2.VERSION: FORMAT_VERSION,
    }
    columns |= {f.total_column: totals[name] for name, f in fields_of(PayLine).items() if f.total_column}
    file = Writer(spellings)
    file.add("HEI2", hei2.VERSION, payday.header, columns)
    for line in payday.lines:
        _add_line(file, "DEI", line)
    return file.upload()


def _as_filed(line: PayLine | None, spellings: Mapping[str, str]) -> PayLine | None:
    if line and needs_spelling(line.name):
        return line.changed(name=as_written(spellings.get(line.name, line.name)))
    return line


def amendment_file(
    employer: Employer,
    header: PaydayHeader,
    pairs: Sequence[Pair[PayLine]],
    spellings: Mapping[str, str] | None = None,
    spellings_filed: Mapping[str, str] | None = None,
) -> Upload:
    """Each pair is the line as filed and as it should be. The missing side of one is written blank."""
    _require(header, "contact_name", "contact_phone")
    values = (
        employer.account,
        header.pay_date,
        header.intermediary,
        header.contact_name,
        _dialled(header.contact_phone),
        FORMAT_VERSION,
    )
    file = Writer(spellings)
    file.add("EIA2", len(values) + 1, others=dict(enumerate(values, 2)))
    for pair in pairs:
        _add_line(file, "DTI", _as_filed(pair.before, spellings_filed or {}))
        _add_line(file, "DAI", pair.after)
    return file.upload()
