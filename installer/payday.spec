# One folder with both programs, which share their libraries. Build it with `python3 run.py package`.

import os
import sys
from pathlib import Path

import font_roboto
from PyInstaller.utils.hooks import collect_data_files, collect_submodules

from installer import licences, windows
from installer.product import HERE, ICNS, ICO, IDENTIFIER, NAME, ROOT, VERSION, WORK

WINDOW, COMMAND = "payday-desktop", "payday"
BUNDLED = ("schemas", "resources", "i18n", "docs")
SCRIPTS = {WINDOW: "start_window", COMMAND: "start_command"}

analysis = Analysis(
    [str(HERE / "frozen" / f"{script}.py") for script in SCRIPTS.values()],
    pathex=[str(ROOT)],
    hookspath=[str(HERE / "hooks")],
    runtime_hooks=[str(HERE / "frozen" / "prepare.py")],
    # Screens, dialogs, commands, forms, migrations and countries are all imported by name.
    hiddenimports=[
        *collect_submodules("payday_desktop", lambda name: not name.endswith("__main__"), "raise"),
        *collect_submodules("holidays"),
        *collect_submodules("sqlcipher3"),
    ],
    datas=[
        *((str(ROOT / each), f"payday_desktop/_bundled/{each}") for each in BUNDLED),
        *collect_data_files("tzdata"),
        *collect_data_files("holidays", includes=["locale/*/LC_MESSAGES/NZ.mo"]),
        *(
            (f"{font_roboto.font_directory}/Roboto-{weight}.ttf", "font_roboto/files")
            for weight in ("Regular", "Bold")
        ),
    ],
    # Libraries import these only for features that we do not use, or only if they happen to be installed.
    excludes=[
        *("PIL", "PySide6.QtDBus", "lxml.isoschematron", "lxml.objectify"),
        *("phonenumbers.carrier", "phonenumbers.geocoder", "phonenumbers.timezone"),
        *("_distutils_hack", "distutils", "pkg_resources", "setuptools", "pip"),
        *("hypothesis", "mypy", "numpy", "pandas", "pygments", "pytest", "rich"),
        *("curses", "readline", "tkinter", "unittest", "pydoc_data"),
    ],
)

# Linux's own must be used: they have to match its graphics drivers and its print server.
SYSTEM = ("libstdc++", "libgcc_s", "libcups")
ONLY_FOR_CUPS = (
    *("libavahi-client", "libavahi-common", "libgmp", "libgnutls", "libhogweed"),
    *("libidn2", "libnettle", "libp11-kit", "libtasn1", "libunistring"),
)


def is_used(entry):
    path = Path(entry[0])
    if entry[0].partition(".so")[0] in (*SYSTEM, *ONLY_FOR_CUPS):
        return False
    # Qt has no te reo Māori, we draw nothing with OpenGL, and stdnum's tables are for other countries.
    return not (path.suffix == ".qm" or path.name == "opengl32sw.dll" or path.match("stdnum/*.dat"))


binaries, datas = [*filter(is_used, analysis.binaries)], [*filter(is_used, analysis.datas)]
notices = WORK / "THIRD-PARTY-LICENCES.txt"
licences.write(notices, [source for _, source, _ in (*analysis.pure, *binaries, *datas)])
datas += [(notices.name, str(notices), "DATA"), ("LICENSE.txt", str(ROOT / "LICENSE"), "DATA")]
modules = PYZ(analysis.pure)


def program(name):
    others = set(SCRIPTS.values()) - {SCRIPTS[name]}
    return EXE(
        modules,
        [script for script in analysis.scripts if script[0] not in others],
        [("X utf8", None, "OPTION")],
        name=name,
        console=name == COMMAND,
        exclude_binaries=True,
        icon=str(ICO) if sys.platform == "win32" else None,
        version=windows.version_resource(name) if sys.platform == "win32" else None,
        codesign_identity=os.environ.get("MACOS_SIGNING_IDENTITY") or None,
        entitlements_file=str(HERE / "entitlements.plist"),
    )


folder = COLLECT(
    program(COMMAND), program(WINDOW), binaries, datas, name=WINDOW, strip=sys.platform == "linux"
)

if sys.platform == "darwin":
    app = BUNDLE(
        folder,
        name=f"{NAME}.app",
        icon=str(ICNS),
        bundle_identifier=IDENTIFIER,
        version=VERSION,
        info_plist={
            "CFBundleDisplayName": NAME,
            "CFBundleExecutable": WINDOW,
            "CFBundleVersion": VERSION,
            "LSApplicationCategoryType": "public.app-category.finance",
            "LSBackgroundOnly": False,
            "NSHighResolutionCapable": True,
        },
    )
