"""Where the data lives, and whether that is a safe place for a database."""

import os
import re
import sys
from pathlib import Path

from platformdirs import user_data_path

_SYNCED = re.compile(
    r"onedrive( ?-.*)?|dropbox( \(.*\))?|google ?drive.*|my drive|icloud ?drive|mobile documents|cloudstorage"
    r"|box sync|nextcloud|owncloud",
    re.IGNORECASE,
)
_NETWORK_FILE_SYSTEMS = ("nfs", "cifs", "smb", "afp", "webdav", "fuse.sshfs", "fuse.rclone", "9p")
_DRIVE_REMOTE = 4


def data_folder() -> Path:
    chosen = os.environ.get("PAYDAY_DATA")
    return (
        Path(chosen).expanduser().resolve() if chosen else user_data_path("Payday Desktop", appauthor=False)
    )


def is_synced_or_remote(folder: Path) -> bool:
    """Sync tools and network drives copy or lock the file behind SQLite's back, which can damage it."""
    folder = folder.resolve()
    return any(_SYNCED.fullmatch(part) for part in folder.parts) or _is_remote(folder)


def _is_remote(folder: Path) -> bool:
    if sys.platform == "win32":
        import ctypes

        return bool(ctypes.windll.kernel32.GetDriveTypeW(folder.anchor) == _DRIVE_REMOTE)
    return file_system_of(folder, _mount_table()).startswith(_NETWORK_FILE_SYSTEMS)


def _mount_table() -> list[tuple[str, str]]:
    """Each mount point with its file system."""
    if sys.platform == "darwin":
        import subprocess

        listing = subprocess.run(["/sbin/mount"], capture_output=True, text=True, check=False).stdout
        return re.findall(r" on (.+) \((\w+)", listing)
    table = Path("/proc/mounts")
    rows = [row.split() for row in table.read_text(errors="replace").splitlines()] if table.exists() else []
    return [(row[1].replace(r"\040", " "), row[2]) for row in rows]


def file_system_of(folder: Path, mounts: list[tuple[str, str]]) -> str:
    """Of two mounts at one point, the later hides the earlier."""
    holding = [(point, system) for point, system in reversed(mounts) if folder.is_relative_to(point)]
    return max(holding, key=lambda mount: len(mount[0]), default=("", ""))[1]
