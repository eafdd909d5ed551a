"""The practice gateway as its owner sees it: start it, look inside it, make it fail."""

from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
from email.utils import formatdate
from functools import partial
from http import HTTPStatus
from pathlib import Path
from typing import Self, TypeVar

from payday_desktop.simulator import customers, myir, oauth, pages, services
from payday_desktop.simulator.ei import PaydayForm
from payday_desktop.simulator.faults import Fault, Mishaps
from payday_desktop.simulator.forms import ReturnForm
from payday_desktop.simulator.ledger import HeldReturn
from payday_desktop.simulator.plugin import S, World
from payday_desktop.simulator.returns import ReturnService
from payday_desktop.simulator.server import HOST, LoopbackServer, Request, Responder, Response, json_response
from payday_desktop.simulator.soap import Received, SoapDesk
from payday_desktop.simulator.state import Connect, State

F = TypeVar("F", bound=ReturnForm)

_DELAYS = ("listed_after", "readable_after")
_SWITCHES = ("status_needs_key", "new_key_on_amendment", "keyless_status_row")


def _utc_now() -> datetime:
    return datetime.now(UTC)


class PracticeGateway:
    def __init__(
        self,
        folder: Path,
        *,
        port: int = 0,
        auto_approve: bool = True,
        now: Callable[[], datetime] = _utc_now,
        processing_seconds: float = 3,
        connect: Connect | None = None,
    ) -> None:
        self._port = port
        self._server: LoopbackServer | None = None
        self._world = world = World(State(folder, connect), now, processing_seconds)
        self._returns = ReturnService(world, services.FORMS)
        world.services += [self._returns, *(service(world) for service in services.SERVICES)]
        world.state.create([oauth.TABLES, customers.TABLES, *(service.tables for service in world.services)])
        self._sign_in = oauth.SignIn(world, auto_approve=auto_approve)
        self._mishaps = Mishaps({name for service in world.services for name in service.operations})
        self._soap = SoapDesk(world, self._mishaps)
        self._routes: dict[str, Responder] = {
            "": lambda _: pages.welcome(),
            "/practice/fail": self._fail_on_request,
            "/practice/upload": self._upload_on_request,
            **self._sign_in.routes(),
            **{
                path.rstrip("/"): partial(self._soap.respond, each)
                for each in world.services
                for path in (each.path, *each.other_paths)
            },
        }

    def start(self) -> Self:
        """Raises OSError if the port is taken. After `stop` it comes back at the same address."""
        if self._server is None:
            self._server = LoopbackServer(self._port, self._respond)
            self._port = self._server.port
        return self

    def stop(self) -> None:
        if self._server is not None:
            self._server.stop()
            self._server = None

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *exception: object) -> None:
        self.stop()

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self._port}"

    def _respond(self, request: Request) -> Response | None:
        route = self._routes.get(request.path.rstrip("/"))
        if route is None:
            return Response(HTTPStatus.NOT_FOUND, "There is no such service.")
        # A browser sends Origin, and a web page has no business here.
        if request.path.startswith("/practice/") and (
            request.method != "POST" or "Origin" in request.headers
        ):
            return json_response(HTTPStatus.FORBIDDEN, error="POST a form, and not from a web page")
        if (response := route(request)) is None:
            return None
        now = formatdate(self._world.now().timestamp(), usegmt=True)
        return replace(response, headers={**response.headers, "Date": now})

    def upload(self, content: bytes) -> str:
        """Take a HEI2 or EIA2 file as myIR would, and give its return's key. Raises ValueError to refuse."""
        with self._world.state.transaction() as db:
            return myir.upload(self.form(PaydayForm), db, content, self._world.now())

    def _upload_on_request(self, request: Request) -> Response:
        try:
            return json_response(HTTPStatus.OK, submission_key=self.upload(request.body))
        except ValueError as why:
            return json_response(HTTPStatus.BAD_REQUEST, error=str(why))

    # Looking inside

    @property
    def requests(self) -> list[Received]:
        """The latest SOAP requests, oldest first, whether or not they were acted on."""
        return self._soap.received()

    def returns(self, ird: str | None = None, form: str | None = None) -> list[HeldReturn]:
        """In the order they were first filed. `form` is a majorFormType."""
        forms = [each for each in self._returns.forms if form in (None, each.major_form)]
        with self._world.state.transaction() as db:
            found = [held for each in forms for held in each.held(db, ird)]
        return sorted(found, key=lambda held: int(held.submission_key))

    def service(self, kind: type[S]) -> S:
        return self._world.service(kind)

    def form(self, kind: type[F]) -> F:
        for form in self._returns.forms:
            if isinstance(form, kind):
                return form
        raise LookupError(f"{kind.__name__} is not listed in simulator/services.py")

    # Going wrong

    def fail(self, fault: Fault, *, operation: str = "File", times: int = 1) -> None:
        self._mishaps.add(Fault(fault), operation, times)

    def answer(self, code: int, *, operation: str = "File", times: int = 1) -> None:
        """Reply with a code, without acting."""
        self._mishaps.add(code, operation, times)

    def clear_faults(self) -> None:
        """Forget whatever `fail` and `answer` have left waiting."""
        self._mishaps.clear()

    def expire_tokens(self) -> None:
        self._sign_in.expire_tokens()

    def deny_access(self, ird: str, account: str = "") -> None:
        """Answer code 4 for all of a customer's accounts, or for those of one type."""
        self._world.denied.add(ird + account)

    def also_known_as(self, ird: str, identifier: str) -> None:
        """Give a customer an NZBN or a customer id."""
        self._world.identifiers[identifier] = ird

    def hold(self, submission_key: str) -> None:
        """From now on, answer code 145 about that return."""
        with self._world.state.transaction() as db:
            held = db.execute("UPDATE returns SET on_hold = 1 WHERE submission_key = ?", (submission_key,))
            if not held.rowcount:
                raise LookupError(f"no return has the key {submission_key}")

    @property
    def refuse_sign_in(self) -> bool:
        return self._sign_in.refuse

    @refuse_sign_in.setter
    def refuse_sign_in(self, refuse: bool) -> None:
        self._sign_in.refuse = refuse

    @property
    def readable_after(self) -> float:
        """Seconds for which RetrieveStatus lists a new return that RetrieveReturn cannot show."""
        return self._world.readable_after

    @readable_after.setter
    def readable_after(self, seconds: float) -> None:
        self._world.readable_after = seconds

    def behave(self, **habits: float) -> None:
        """Set how the Return service behaves from now on: delays in seconds, and switches."""
        if unknown := habits.keys() - {*_DELAYS, *_SWITCHES}:
            raise ValueError(f"{', '.join(sorted(unknown))} is not among {', '.join(_DELAYS + _SWITCHES)}")
        for name, value in habits.items():
            setattr(self._world, name, value if name in _DELAYS else bool(value))

    def _fail_on_request(self, request: Request) -> Response:
        form = request.form
        operation, fault = form.get("operation", "File"), form.get("fault", "").lower()
        try:
            times = int(form.get("times", 1))
            if habits := {name: float(form[name]) for name in (*_DELAYS, *_SWITCHES) if name in form}:
                self.behave(**habits)
            elif "code" in form:
                self.answer(int(form["code"]), operation=operation, times=times)
            elif fault == "none":
                self.clear_faults()
            else:
                self.fail(Fault(fault), operation=operation, times=times)
        except ValueError as why:
            return json_response(HTTPStatus.BAD_REQUEST, error=str(why), faults=[*Fault, "none"])
        return json_response(HTTPStatus.OK, ok=True)
