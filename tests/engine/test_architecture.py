import ast
import re
from graphlib import TopologicalSorter
from importlib import import_module

from suberi.engine.version import VERSION

FOUNDATION = {"arrays", "errors", "keywords", "printing", "progress", "text", "version"}
PACKAGES = [
    *("section", "methods", "study", "terrain", "wedges", "search", "back_analysis"),
    *("fitting", "design", "reliability", "seismic", "screening", "formats", "columns", "report"),
]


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


def modules(root):
    """The imports of every module of the plugin, by its dotted name."""
    paths = [*(root / "engine").rglob("*.py"), *(root / "ui").rglob("*.py")]
    names = (".".join(path.relative_to(root).with_suffix("").parts) for path in paths)
    return {name: set(imports(root, path)) for name, path in zip(names, paths)}


def test_packages_import_only_those_before_them(root):
    for module, names in modules(root).items():
        layer, *rest = module.split(".")
        if layer == "engine" and len(rest) > 1:
            used = {name.split(".")[1] for name in names if name.startswith("engine.")}
            assert used <= {*FOUNDATION, *PACKAGES[: PACKAGES.index(rest[0]) + 1]}, module


def test_a_package_is_used_only_through_its_front(root):
    found = modules(root)
    packages = [name[:-9] for name in found if re.fullmatch(r"engine\..+\.__init__", name)]
    for module, names in found.items():
        for name in names:
            package = max((p for p in packages if name.startswith(f"{p}.")), key=len, default=None)
            if package and not module.startswith(f"{package}."):
                offered = import_module(f"suberi.{package}").__all__
                assert name[len(package) + 1 :] in offered, f"{module} imports {name}"


def test_no_modules_import_each_other_in_a_ring(root):
    found = modules(root)

    def module_of(name):
        parent = name.rpartition(".")[0]
        options = (name, f"{name}.__init__", parent, f"{parent}.__init__")
        return next((option for option in options if option in found), None)

    graph = {module: set(map(module_of, names)) - {None} for module, names in found.items()}
    assert len(list(TopologicalSorter(graph).static_order())) == len(found)


def test_the_wheel_lists_every_engine_package(root):
    listed = set(re.findall(r'"(suberi\.engine[\w.]*)"', (root / "pyproject.toml").read_text()))
    folders = (path.parent.relative_to(root) for path in (root / "engine").rglob("__init__.py"))
    assert listed == {".".join(["suberi", *folder.parts]) for folder in folders}


def test_there_is_one_version(root):
    assert f"\nversion={VERSION}\n" in (root / "metadata.txt").read_text()
    assert f'\nversion = "{VERSION}"\n' in (root / "pyproject.toml").read_text()
