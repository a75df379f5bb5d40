"""What the setup.py of both Python packages does. Each is one install component of CMake."""

import os
import platform
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from setuptools import Distribution, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

ROOT = Path(__file__).resolve().parents[1]
BUILD_FILES = ("CMakeLists.txt", "CMakePresets.json", "README.md", "cmake")
OLDEST_GLIBC = 17  # The oldest that pip knows on every processor. A static program needs none.


def version() -> str:
    project = re.search(r"project\(hull2d VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())
    assert project is not None
    return project[1]


def run(*words: object) -> None:
    subprocess.run([*map(str, words)], cwd=ROOT, check=True)


def make_libraries_private(place: Path) -> None:
    """Under their own names, they would be taken for those that a later import needs."""
    binaries = list(place.glob("*.so*"))
    names = {path.name: path.name.replace(".so", f"-{place.name}.so") for path in place.glob("lib*.so*")}
    for path in binaries:
        for old, new in names.items():
            run("patchelf", "--replace-needed", old, new, path)
        if path.name in names:
            run("patchelf", "--set-soname", names[path.name], path)
            path.rename(place / names[path.name])


def platform_tag(place: Path) -> str:
    """By the newest version of glibc that a symbol asks for."""
    minors = [OLDEST_GLIBC]
    for path in place.glob("*.so*"):
        minors += map(int, re.findall(r"GLIBC_2\.(\d+)", subprocess.check_output(["objdump", "-p", path], text=True)))
    return f"manylinux_2_{max(minors)}_{platform.machine()}"


def setup_with_cmake(package: str, preset: str, target: str, sources: list[str], is_tied_to_python: bool) -> None:
    folder = ROOT / "build" / (f"{preset}-{sys.implementation.cache_tag}" if is_tied_to_python else preset)
    scratch = folder / "setuptools"
    scratch.mkdir(parents=True, exist_ok=True)

    class Build(build_ext):  # type: ignore[misc]
        def run(self) -> None:
            python = [f"-DPython_EXECUTABLE={sys.executable}"] if is_tied_to_python else []
            run("cmake", "--preset", preset, "-B", folder, "--log-level=WARNING", *python)
            run("cmake", "--build", folder, "--target", target, "-j", len(os.sched_getaffinity(0)))
            place = Path(self.build_lib).resolve() / package
            shutil.rmtree(place, ignore_errors=True)
            run("cmake", "--install", folder, "--component", "wheel", "--strip", "--prefix", place)
            make_libraries_private(place)

    class Sources(sdist):  # type: ignore[misc]
        def make_release_tree(self, base_dir: str, files: list[str]) -> None:
            super().make_release_tree(base_dir, [name for name in files if not Path(name).is_absolute()])
            project = Path(base_dir) / "project"
            project.mkdir()
            for name in (*BUILD_FILES, *sources):
                if (ROOT / name).is_dir():
                    shutil.copytree(ROOT / name, project / name, ignore=shutil.ignore_patterns("__*__", base_dir))
                else:
                    shutil.copy(ROOT / name, project)

    # Its class is in the package wheel or in setuptools, by their versions.
    usual_wheel: Any = Distribution().get_command_class("bdist_wheel")

    class Wheel(usual_wheel):  # type: ignore[misc]
        def get_tag(self) -> tuple[str, str, str]:
            python, interface = super().get_tag()[:2] if is_tied_to_python else ("py3", "none")
            return python, interface, platform_tag(Path(self.get_finalized_command("build_ext").build_lib) / package)

    class Binary(Distribution):  # type: ignore[misc]
        def has_ext_modules(self) -> bool:
            return True

    setup(
        version=version(),
        packages=[],
        distclass=Binary,
        cmdclass={"build_ext": Build, "sdist": Sources, "bdist_wheel": Wheel},
        options={"build": {"build_base": str(scratch)}, "egg_info": {"egg_base": str(scratch)}},
    )
