"""What the setup.py of both Python packages does. Each is one install component of CMake."""

import os
import re
import subprocess
import sys
from pathlib import Path

from setuptools import Distribution, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parents[1]


def version() -> str:
    project = re.search(r"project\(hull2d VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())
    assert project is not None
    return project[1]


def cmake(*arguments: object) -> None:
    subprocess.run(["cmake", *map(str, arguments)], cwd=ROOT, check=True)


def setup_with_cmake(package: str, preset: str, target: str, is_tied_to_python: bool) -> None:
    folder = ROOT / "build" / (f"{preset}-{sys.implementation.cache_tag}" if is_tied_to_python else preset)
    scratch = folder / "setuptools"
    scratch.mkdir(parents=True, exist_ok=True)

    class Build(build_ext):  # type: ignore[misc]
        def run(self) -> None:
            python = [f"-DPython_EXECUTABLE={sys.executable}"] if is_tied_to_python else []
            cmake("--preset", preset, "-B", folder, "--log-level=WARNING", *python)
            cmake("--build", folder, "--target", target, "-j", len(os.sched_getaffinity(0)))
            place = Path(self.build_lib).resolve() / package
            cmake("-E", "rm", "-rf", place)
            cmake("--install", folder, "--component", "wheel", "--strip", "--prefix", place)

    class Binary(Distribution):  # type: ignore[misc]
        def has_ext_modules(self) -> bool:
            return True

    commands = {"build_ext": Build}
    if not is_tied_to_python:
        from wheel.bdist_wheel import bdist_wheel

        class ForAnyPython(bdist_wheel):  # type: ignore[misc]
            def get_tag(self) -> tuple[str, str, str]:
                return "py3", "none", super().get_tag()[2]

        commands["bdist_wheel"] = ForAnyPython
    setup(
        version=version(),
        packages=[],
        distclass=Binary,
        cmdclass=commands,
        options={"build": {"build_base": str(scratch)}, "egg_info": {"egg_base": str(scratch)}},
    )
