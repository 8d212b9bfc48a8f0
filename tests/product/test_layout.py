"""The tree stays one that a reader can take in, and find tests in."""

import re
from collections import Counter

from support.designs import ROOT

MOST_MODULES = 16
SOURCE = Counter(
    path.parent.relative_to(ROOT).as_posix()
    for top in ("hullopt", "gen", "rules", "optimize")
    for path in (ROOT / top).rglob("*.py")
)


def test_every_folder_of_modules_is_a_package_of_a_size_to_take_in():
    assert [folder for folder in SOURCE if not (ROOT / folder / "__init__.py").exists()] == []
    assert [folder for folder, modules in SOURCE.items() if modules > MOST_MODULES] == []


def test_tests_have_the_folders_of_the_installed_package():
    found = [path.parent.relative_to(ROOT / "tests") for path in (ROOT / "tests").rglob("test_*.py")]
    folders = {each.as_posix() for folder in found for each in (folder, *folder.parents[:-1])}
    assert folders - {"product", "released"} == {folder.removeprefix("hullopt/") for folder in SOURCE} - {"hullopt"}


def test_the_manual_s_tree_names_every_folder():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    named, above = set(), {}
    for indent, name in re.findall(r"^( *)(\w+)/ ", page.split("```")[1], re.M):
        above[len(indent)] = f"{above[len(indent) - 2]}/{name}" if indent else name
        named.add(above[len(indent)])
    assert named - {"tests"} == set(SOURCE)
