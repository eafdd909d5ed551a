"""The pages a person sees in the browser."""

from collections.abc import Mapping
from html import escape
from http import HTTPStatus

from payday_desktop.i18n import tr
from payday_desktop.simulator.server import Response

_STYLE = """
:root { color-scheme: light dark; --page: #f2f4f5; --card: #fff; --ink: #1b2428; --line: #aab4ba }
@media (prefers-color-scheme: dark) {
  :root { --page: #15191c; --card: #22282c; --ink: #e9edef; --line: #5d686f }
}
body { margin: 0; background: var(--page); color: var(--ink); font: 16px/1.5 system-ui, sans-serif }
header { padding: .6rem 1rem; background: #ffd666; color: #3b2c00; font-weight: 600; text-align: center }
main { max-width: 28rem; margin: 10vh auto; padding: 2rem; background: var(--card); border-radius: 12px;
       box-shadow: 0 2px 16px #0002 }
h1 { margin-top: 0; font-size: 1.5rem; line-height: 1.25 }
form { display: flex; gap: .75rem; margin-top: 1.5rem }
button { flex: 1; padding: .7rem; border: 1px solid var(--line); border-radius: 8px; background: none;
         color: inherit; font: inherit; cursor: pointer }
button[value=allow] { border-color: #0b6e75; background: #0b6e75; color: #fff; font-weight: 600 }
button:focus-visible { outline: 3px solid #3aa7b0; outline-offset: 2px }
"""
# Like IR's, these refuse to load in a frame.
_HEADERS = {
    "X-Frame-Options": "DENY",
    "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
}


def _tag(name: str, words: str) -> str:
    return f"<{name}>{escape(words)}</{name}>"


def _page(status: int, title: str, *inner: str) -> Response:
    band = _tag("header", tr("Practice only. This is not Inland Revenue, and nothing leaves this computer."))
    html = (
        '<!DOCTYPE html><html lang="en-NZ"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"{_tag('title', title)}<style>{_STYLE}</style>{band}"
        f"<main>{_tag('h1', title)}{''.join(inner)}</main></html>"
    )
    return Response(status, html, "text/html", _HEADERS)


def consent(query: Mapping[str, str]) -> Response:
    return _page(
        HTTPStatus.OK,
        tr("Sign in to the practice gateway"),
        _tag(
            "p", tr("When you file for real, this is where you sign in to myIR. Here you need no password.")
        ),
        _tag("p", tr("For the next eight hours, Payday Desktop asks to:")),
        "<ul>",
        _tag("li", tr("file and amend practice returns")),
        _tag("li", tr("read those returns and their status")),
        _tag("li", tr("keep practice employees up to date")),
        '</ul><form method="post">',
        *(
            f'<input type="hidden" name="{escape(name)}" value="{escape(value)}">'
            for name, value in query.items()
            if name != "decision"
        ),
        f'<button name="decision" value="allow" autofocus>{escape(tr("Allow"))}</button>',
        f'<button name="decision" value="deny">{escape(tr("Deny"))}</button></form>',
    )


def cannot_sign_in(why: str) -> Response:
    return _page(HTTPStatus.BAD_REQUEST, tr("This sign-in cannot go ahead"), _tag("p", why))


def welcome() -> Response:
    return _page(
        HTTPStatus.OK,
        tr("The practice gateway is running"),
        _tag("p", tr("There is nothing to do on this page. File from Payday Desktop.")),
    )
