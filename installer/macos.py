"""The macOS disk image. PyInstaller has already signed the app, if there is an identity to sign with."""

import os
import platform
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from installer.product import NAME, VERSION


def _run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


def package(app: Path, folder: Path) -> Path:
    image = folder / f"payday-desktop-{VERSION}-{platform.machine()}.dmg"
    with TemporaryDirectory() as staging:
        # Unlike a plain copy, ditto keeps the links and attributes that the signature covers.
        _run("ditto", app, Path(staging, app.name))
        Path(staging, "Applications").symlink_to("/Applications")
        _run("hdiutil", "create", "-volname", NAME, "-srcfolder", staging, "-format", "ULFO", "-ov", image)
    if identity := os.environ.get("MACOS_SIGNING_IDENTITY"):
        _run("codesign", "--verify", "--deep", "--strict", app)
        _run("codesign", "--sign", identity, "--timestamp", image)
        if profile := os.environ.get("MACOS_NOTARY_PROFILE"):
            _run("xcrun", "notarytool", "submit", image, "--keychain-profile", profile, "--wait")
            # This is what fails if Apple refused the image.
            _run("xcrun", "stapler", "staple", image)
    return image
