# SPDX-License-Identifier: GPL-2.0-only
"""A flat chain of `?:` reads as "and then". With a ternary in it, or two nested, nothing does."""
import re

import pytest

from support.guest_run import ROOT

NOT_CODE = r"""/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'"""


def statements(source):
    """Each one's offset and text. A directive, and an item of an initialiser, count as one."""
    code = re.sub(NOT_CODE, lambda match: ("0", " ")[match[0][0] == "/"] * len(match[0]), source,
                  flags=re.S)
    code = re.sub(r"(?m)^(#(?:.*\\\n)*.*)\n", r"\1;", code)
    start = depth = 0
    for mark in re.finditer(r"[(\[\]),;{}]", code):
        depth += (mark[0] in "([") - (mark[0] in ")]")
        if mark[0] == ";" or (mark[0] in ",{}" and not depth):
            yield start, code[start:mark.start()]
            start = mark.end()


def is_tangled(statement):
    flat = re.sub(r"\?\s*:", "", statement)
    if "?" in flat and flat != statement:
        return True
    # From the innermost brackets outwards, with @ for a ternary within them.
    flat = f"({flat})"
    while inner := re.search(r"[(\[{]([^()\[\]{}]*)[)\]}]", flat):
        if any("?" in part and part.count("?") + part.count("@") > 1
               for part in inner[1].split(",")):
            return True
        flat = flat.replace(inner[0], "@" if re.search("[?@]", inner[1]) else "")
    return False


def tangled_lines(source):
    return [source.count("\n", 0, start + text.index("?")) + 1
            for start, text in statements(source) if "?" in text and is_tangled(text)]


@pytest.mark.parametrize("source, lines", [
    ("return a() ?: b() ?:\n c();", []),
    ("f(a ? 1 : 2, b ? 3 : 4); x = (a ? 1 : 2) + (b ? 3 : 4);", []),
    ("s = { a ?: 1, b ? '?' : 2 }; /* why? */ puts(a ?: \"?\");", []),
    ('f(a ? " " : "", b ? 1 : 2);', []),
    ("#define A a ?: b\nint c = d ? 1 : 2;", []),
    ("\nreturn ret ?: packed == 1 ? 0 : set_up();", [2]),
    ("return a() ?: b(c ? 1 : 2);", [1]),
    ("x = a ? 1 : b ? 2 : 3;\ny = a ? f(b ? 1 : 2) : 3;", [1, 2]),
])
def test_the_search_tells_them_apart(source, lines):
    assert tangled_lines(source) == lines


@pytest.mark.parametrize("folder", ["drivers", "kunit", "tools"])
def test_no_ternary_is_mixed_with_a_chain_or_nested(folder):
    assert [f"{path.relative_to(ROOT)}:{line}" for path in sorted((ROOT / folder).rglob("*.[ch]"))
            for line in tangled_lines(path.read_text())] == []
