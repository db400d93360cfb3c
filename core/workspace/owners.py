"""Tells whether the process that began some work is still alive."""

import os

import psutil


def this_process() -> str:
    return _token(os.getpid())


def is_alive(owner: str) -> bool:
    try:
        pid = int(owner.split("-")[0])
        return _token(pid) == owner and psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
    except (psutil.Error, ValueError):
        return False


def _token(pid: int) -> str:
    """The age tells a process from a later one with the same number. It survives a change of the clock."""
    return f"{pid}-{round(psutil.Process(pid).create_time() - psutil.boot_time())}"
