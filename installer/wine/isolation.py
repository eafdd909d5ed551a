"""Wine accepts a certificate from anyone, so what runs under it is given no network but loopback."""

import ctypes
import os
import socket
import struct
import sys
from pathlib import Path

_NEW_NETWORK, _NEW_USER = 0x40000000, 0x10000000
_SET_INTERFACE_FLAGS, _UP = 0x8914, 1


def leave_the_network() -> None:
    """Move this process, and all that it starts from now on, to a network namespace of its own."""
    assert sys.platform == "linux"
    import fcntl

    user, group = os.geteuid(), os.getegid()
    # Only root may make one directly. Anyone else may inside a user namespace.
    if ctypes.CDLL(None, use_errno=True).unshare(_NEW_NETWORK | (_NEW_USER if user else 0)):
        sys.exit(
            f"Wine is run only in a network namespace, and none could be made: "
            f"{os.strerror(ctypes.get_errno())}. A container needs the capability SYS_ADMIN."
        )
    if user:
        maps = {"setgroups": "deny", "uid_map": f"{user} {user} 1", "gid_map": f"{group} {group} 1"}
        for name, text in maps.items():
            Path("/proc/self", name).write_text(text, encoding="utf-8")
    with socket.socket() as any_socket:
        fcntl.ioctl(any_socket, _SET_INTERFACE_FLAGS, struct.pack("16sH22x", b"lo", _UP))
