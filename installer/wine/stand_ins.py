"""Tiny DLLs for what Wine 8 lacks. They live in the prefix's system folder, and never in a bundle."""

import re
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

NAMES = ("bcryptprimitives", "icuuc", "mscms")
_FAILS = "returns_zero"
_CODE = f".text\n.global {_FAILS}\n{_FAILS}:\n  movl $0, %eax\n  ret\n"
_COLOUR_CALLS = ("OpenColorProfileW", "GetColorProfileFromHandle", "WcsCreateIccProfile", "CloseColorProfile")


def _exports(site: Path) -> dict[str, dict[str, str]]:
    converters = re.findall(rb"\0(ucnv_\w+)(?=\0)", (site / "PySide6" / "Qt6Core.dll").read_bytes())
    return {
        # Libraries written in Rust ask for random bytes here. RtlGenRandom takes the same arguments.
        "bcryptprimitives": {"ProcessPrng": "advapi32.SystemFunction036"},
        # Qt will not load without Windows' ICU, but calls it only for text encodings that we never ask for.
        "icuuc": {name.decode(): _FAILS for name in converters},
        # Wine's own aborts when Qt asks for a screen's colour profile.
        "mscms": dict.fromkeys(_COLOUR_CALLS, _FAILS),
    }


def install(system_folder: Path, site: Path) -> None:
    with TemporaryDirectory() as scratch:
        code, listing = Path(scratch, "code.o"), Path(scratch, "exports.def")
        subprocess.run(["x86_64-w64-mingw32-as", "-o", code], input=_CODE.encode(), check=True)
        for name, exports in _exports(site).items():
            lines = ["EXPORTS", *(f"{function} = {target}" for function, target in exports.items()), ""]
            listing.write_text("\n".join(lines), encoding="utf-8")
            (library := system_folder / f"{name}.dll").unlink(missing_ok=True)
            linker = ["x86_64-w64-mingw32-ld", "--dll", "--entry=0", "--output", str(library)]
            subprocess.run([*linker, code, listing], check=True)
