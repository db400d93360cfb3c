"""Makes `core` and `reports` importable, without putting their folder, and so its other names, on the path.

Where the caller has a module of either name, ours are loaded as `factloom.core` and `factloom.reports` instead, and
the import statements in Factloom's own modules are led there. The source keeps its plain imports for mypy and editors.
"""

import builtins
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import ModuleType
from typing import Any

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE if (_PACKAGE / "app.py").is_file() else _PACKAGE.parent
"""The folder that holds app.py, core, reports and pages: this package in a wheel, its parent in a checkout."""
_ROOMS = ("core", "reports")


def install() -> None:
    sys.meta_path.insert(0, _PrivateFinder() if any(map(_is_the_callers, _ROOMS)) else _Finder())


def _is_the_callers(name: str) -> bool:
    if name in sys.modules:
        origin = getattr(sys.modules[name], "__file__", None)
    elif spec := PathFinder.find_spec(name):
        origin = spec.origin
    else:
        return False
    return origin is None or Path(origin).resolve().parent != ROOT / name


class _Finder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        return PathFinder.find_spec(name, [str(ROOT)]) if name in _ROOMS else None


class _PrivateFinder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        package, _, rest = name.partition(".")
        if package != "factloom":
            return None
        spec = PathFinder.find_spec(name, [str(ROOT)] if rest in _ROOMS else path)
        if spec and spec.origin and isinstance(spec.loader, SourceFileLoader):
            spec.loader = _PrivateLoader(name, spec.origin)
        return spec


class _PrivateLoader(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__builtins__"] = {**vars(builtins), "__import__": _private_import}
        super().exec_module(module)


def _private_import(name: str, *details: Any, **named: Any) -> ModuleType:
    """Factloom only writes `from core… import …`, which takes the innermost module."""
    return builtins.__import__(
        f"factloom.{name}" if name.partition(".")[0] in _ROOMS else name, *details, **named
    )
