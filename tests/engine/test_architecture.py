import ast
import re

import pytest

from suberi.engine.version import VERSION

FOUNDATION = {"arrays", "errors", "text", "version"}


def imports(root, path):
    """Dotted names, with relative ones resolved against the checkout."""
    package = path.relative_to(root).parts[:-1]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = package[: len(package) - node.level + 1] if node.level else ()
            for alias in node.names:
                yield ".".join([*base, *filter(None, [node.module]), alias.name])


def test_the_engine_imports_neither_qgis_nor_qt_nor_the_ui(root):
    found = {name for path in (root / "engine").rglob("*.py") for name in imports(root, path)}
    assert not {name for name in found if re.match(r"(qgis|PyQt\d|ui|processing)\b", name)}


@pytest.mark.parametrize(("package", "below"), [("section", set()), ("methods", {"section"})])
def test_imports_point_one_way(root, package, below):
    found = {
        name for path in (root / "engine" / package).rglob("*.py") for name in imports(root, path)
    }
    used = {name.split(".")[1] for name in found if name.startswith("engine.")}
    assert used <= FOUNDATION | below | {package}


def test_the_wheel_lists_every_engine_package(root):
    listed = set(re.findall(r'"(suberi\.engine[\w.]*)"', (root / "pyproject.toml").read_text()))
    folders = (path.parent.relative_to(root) for path in (root / "engine").rglob("__init__.py"))
    assert listed == {".".join(["suberi", *folder.parts]) for folder in folders}


def test_there_is_one_version(root):
    assert f"\nversion={VERSION}\n" in (root / "metadata.txt").read_text()
    assert f'\nversion = "{VERSION}"\n' in (root / "pyproject.toml").read_text()
