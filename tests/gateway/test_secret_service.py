"""The keyring, against GNOME's Secret Service on a D-Bus session of the test's own."""

import json
import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack, closing
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest

from payday_desktop.domain.errors import Problem
from payday_desktop.gateway.vault import KeyringRefused, Vault
from payday_desktop.workflows.desk import Desk
from payday_desktop.workflows.privacy import password
from payday_desktop.workflows.privacy.unlocking import PasswordNeeded
from tests.support.privacy import protect, quick_passwords

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or not all(map(shutil.which, ("dbus-daemon", "gnome-keyring-daemon"))),
    reason="needs Linux with dbus-daemon and gnome-keyring, which .ci/run installs",
)
# No service is started on demand, so a prompt to unlock has nobody to show it and is dismissed.
BUS = """<busconfig><type>session</type><listen>unix:path={socket}</listen><policy context="default">
<allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>"""


class SecretService:
    def __init__(self, environment):
        self._environment, self._daemon = environment, None

    def _collection(self, use):
        import secretstorage

        with closing(secretstorage.dbus_init()) as bus:
            return use(secretstorage.Collection(bus))

    def unlock(self):
        """As logging in does."""
        from secretstorage import SecretStorageException

        self.stop()
        command = ["gnome-keyring-daemon", "--foreground", "--unlock", "--components=secrets"]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self._daemon = subprocess.Popen(command, stdin=subprocess.PIPE, env=self._environment, **quiet)
        self._daemon.stdin.write(b"sample login")
        self._daemon.stdin.close()
        for _ in range(600):
            try:
                if not self._collection(lambda each: each.is_locked()):
                    return
            except SecretStorageException:
                pass
            time.sleep(0.05)
        raise TimeoutError("gnome-keyring-daemon did not answer")

    def lock(self):
        self._collection(lambda each: each.lock())

    def count(self):
        return self._collection(lambda each: len(list(each.get_all_items())))

    def stop(self):
        if self._daemon:
            self._daemon.terminate()
            self._daemon.wait()


@pytest.fixture
def service(monkeypatch):
    from keyring.backends.SecretService import Keyring

    with ExitStack() as stack:
        # A socket's path must be shorter than pytest's folders.
        home = Path(stack.enter_context(TemporaryDirectory()))
        (home / "bus.conf").write_text(BUS.format(socket=home / "bus"))
        environment = {"PATH": os.environ["PATH"], "HOME": str(home), "XDG_RUNTIME_DIR": str(home)}
        command = ["dbus-daemon", "--nofork", "--print-address", f"--config-file={home / 'bus.conf'}"]
        bus = stack.enter_context(
            subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, text=True)
        )
        stack.callback(bus.terminate)
        address = bus.stdout.readline().strip()
        assert address.startswith(f"unix:path={home}")
        monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", address)
        monkeypatch.setattr("keyring.get_keyring", Keyring)
        buses = {"DBUS_SESSION_BUS_ADDRESS": address, "DBUS_SYSTEM_BUS_ADDRESS": address}
        running = SecretService(environment | buses)
        stack.callback(running.stop)
        running.unlock()
        yield running


def test_a_refusal_is_not_remembered_and_a_failed_write_spares_the_old_secret(service):
    long = json.dumps(list(range(600)))
    assert Vault("Sample").put("token", long)
    service.lock()
    vault = Vault("Sample")
    with pytest.raises(KeyringRefused):
        vault.read("token")
    assert not Vault("Sample").put("token", "new") and not Vault("Sample").put("token", "")
    service.unlock()
    assert vault.get("token") == long
    assert vault.put("token", "") and service.count() == 0


def test_signing_out_with_a_locked_keyring_holds_at_the_next_launch(service, desk, employer, clerk, clock):
    token = desk.sessions.sign_in(employer.gateway, clerk)
    service.lock()
    with Desk(desk.folder, clock) as locked:
        assert locked.sessions.current(employer.gateway) is None
        service.unlock()
        assert locked.sessions.current(employer.gateway, attended=False) is None
        assert locked.sessions.current(employer.gateway) == token
    service.lock()
    with Desk(desk.folder, clock) as locked:
        assert not locked.sessions.sign_out(employer.gateway), (
            "the token could not be read, so IR was not told"
        )
    service.unlock()
    with Desk(desk.folder, clock) as later:
        assert later.sessions.current(employer.gateway) is None
        assert later.sessions.sign_out(employer.gateway) and service.count() == 0
        token = later.sessions.sign_in(employer.gateway, clerk)
    with Desk(desk.folder, clock) as later:
        assert later.sessions.current(employer.gateway) == token


def test_a_remembered_password_opens_the_data_until_it_is_forgotten(service, desk):
    with quick_passwords():
        protect(desk)
        password.remember(desk, True)
        password.change(desk, "another sample")
        Desk(desk.folder).close()
        service.lock()
        with pytest.raises(PasswordNeeded):
            Desk(desk.folder)
        with pytest.raises(Problem, match="could not be forgotten"):
            password.remember(desk, False)
        service.unlock()
        password.remove(desk)
    assert service.count() == 0
