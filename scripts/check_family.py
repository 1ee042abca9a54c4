#!/usr/bin/env python3
"""Checks a family of chain decompositions of the n-cube by the definitions.

Reads any format that oscd writes, plain or compressed. Exits 0 if the family
is of the kind, 1 if it is not, and 2 if the file cannot be read.

As a module, in Python or Sage, it opens such a file in one line:

    import check_family; family = check_family.load("Q7_4_ortho.scd")
"""
import argparse
import bz2
import gzip
import json
import lzma
import math
import re
import sys
from collections import Counter
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Union

Chain = list[int]  # Bottom first. Bit i of a set stands for element i + 1.
Family = list[list[Chain]]
KINDS = ["edge-disjoint", "almost-orthogonal", "good", "orthogonal"]


def require(condition: object, fault: str) -> None:
    """Raises for a file that is malformed."""
    if not condition:
        raise ValueError(fault)


def bitstring(x: int, n: int) -> str:
    """Writes a set with element 1 leftmost."""
    return f"{x:0{n}b}"[::-1]


def read_lists(text: str) -> tuple[int, Family]:
    """Reads the formats that list every set: authors, json, sets, lines."""
    if text.startswith("["):
        family = json.loads(text.replace("'", '"'))
    else:
        family = [[line.split() for line in member.splitlines()]
                  for member in re.split(r"\n\s*\n", text)]
    require(all(type(c) is list for m in family for c in m), "bad nesting")
    sets = [x for member in family for chain in member for x in chain]
    if type(sets[0]) is list:
        n = max(e for x in sets for e in x)
        require(n <= 26 and all(len(set(x)) == len(x) for x in sets),
                "an element is repeated or past 26")
        chains = [[[sum(1 << e - 1 for e in x) for x in c] for c in m]
                  for m in family]
    else:
        n = len(sets[0])
        require(all(len(x) == n and not x.strip("01") for x in sets),
                "the sets are not bitstrings of one length")
        chains = [[[int(x[::-1], 2) for x in c] for c in m] for m in family]
    return n, [[c[::-1] if c[:1] > c[-1:] else c for c in m] for m in chains]


def read_chain(bottom: int, letters: str) -> Chain:
    """A letter adds its element, and a small one also ends a step."""
    require(re.fullmatch(r"((\+?[A-Z])*\+?[a-z])*", letters), "a bad chain")
    chain, x = [bottom], bottom
    for plus, letter in re.findall(r"(\+?)(.)", letters):
        x |= 1 << ord(letter.lower()) - ord("a") + 26 * len(plus)
        chain += [x] if letter.islower() else []
    return chain


def read_compact(text: str) -> tuple[int, Family]:
    """Reads the compact format, and spells out every rotation."""
    stripped = map(str.strip, text.splitlines())
    lines = (s for s in stripped if not re.match(r"note\b|#|%|//|$", s))

    def field(name: str) -> int:
        word, number = next(lines).split()
        require(word == name, f"expected '{name}' but found '{word}'")
        return int(number)

    largest = {1: 26, 2: 31}.get(field("oscd-compact"), 0)
    n, s, p = field("dimension"), field("members"), field("rotate")
    require(1 <= p <= n <= largest and s >= 1, "a bad version or header")
    low = 2**p - 1
    family: Family = [[] for _ in range(s)]
    for member in family:
        field("member")
        for section, copies in ("orbits", p), ("singles", 1):
            bottom = 0
            for _ in range(field(section)):
                gap, letters = re.findall(r"^(\d+)\s*(.*)", next(lines))[0]
                bottom += int(gap)
                chain = read_chain(bottom, letters)
                require(chain[-1] < 2**n, "a set outside the cube")
                for _ in range(copies):  # Rename 1 -> 2 -> ... -> p -> 1.
                    member.append(chain)
                    chain = [x & ~low | x << 1 & low | (x & low) >> p - 1
                             for x in chain]
    require(list(lines) == ["end"], "expected 'end' as the last line")
    return n, family


def read(path: Union[str, Path]) -> tuple[int, Family]:
    """Returns n and the family in a file, whatever the file's name."""
    data = Path(path).read_bytes()
    for start, module in (b"\x1f\x8b", gzip), (b"\xfd7z", lzma), (b"BZh", bz2):
        if data.startswith(start):
            data = module.decompress(data)
    wide = data.startswith((b"\xff\xfe", b"\xfe\xff"))
    text = data.decode("utf-16" if wide else "utf-8-sig", "replace")
    text = re.sub(r"\r\n?", "\n", text).strip()
    compact = re.search(r"^\s*oscd-compact", text, re.MULTILINE)
    try:
        require(text, "it is empty")
        return (read_compact if compact else read_lists)(text)
    except (ValueError, LookupError, TypeError, StopIteration) as error:
        cause = str(error) or "it is cut short"
        raise ValueError(
            f"the file is not as oscd writes one ({cause});"
            " 'oscd convert' reads more forms, and can rewrite it") from None


def load(path: Union[str, Path],
         sets: str = "bitstrings") -> list[list[list[object]]]:
    """Returns the family in a file, without checking it.

    That is a list of decompositions, each a list of chains, each a list of
    sets from the bottom up. The set {2, 3} of Q_4 is given as

        '0110'             with sets="bitstrings", as in the authors' files;
        frozenset({2, 3})  with sets="elements";
        6                  with sets="numbers", where element i counts 2^(i-1).
    """
    forms: dict[str, Callable[[int], object]] = {
        "bitstrings": lambda x: bitstring(x, n),
        "elements": lambda x: frozenset(i + 1 for i in range(n) if x >> i & 1),
        "numbers": lambda x: x}
    require(sets in forms, f"sets must be one of {', '.join(forms)}")
    n, family = read(path)
    form = cache(forms[sets])  # The members share one object for each set.
    return [[[form(x) for x in chain] for chain in m] for m in family]


def fault(n: int, family: Family, kind: str) -> str:
    """Returns why the family is not of the kind, or the empty string."""
    def name(x: int) -> str:
        return bitstring(x, n)

    for i, member in enumerate(family, 1):
        sets = [x for chain in member for x in chain]
        if not len(sets) == len(set(sets)) == 2**n or not all(member):
            return f"decomposition {i} is no partition of the cube"
        if len(member) != math.comb(n, n // 2):
            return f"decomposition {i} has more chains than the minimum"
        for chain in member:
            if any(x & ~y for x, y in zip(chain, chain[1:])):
                return f"{name(chain[0])} starts no chain in decomposition {i}"
            sizes = [bin(x).count("1") for x in chain]
            symmetric = sizes == list(range(sizes[0], n - sizes[0] + 1))
            if not symmetric and kind != "orthogonal":
                return f"{name(chain[0])} starts no symmetric chain in {i}"

    # No two chains share a pair x < y; if edge-disjoint, no cover pair.
    reach = 1 if kind == "edge-disjoint" else n
    above: list[list[int]] = [[] for _ in range(2**n)]
    for chain in (chain for member in family for chain in member):
        for k, x in enumerate(chain, 1):
            above[x] += chain[k:k + reach]
    for x, ys in enumerate(above):
        for y, count in Counter(ys).items():
            exempt = (x, y) == (0, 2**n - 1) and n > 1 and kind != "orthogonal"
            if count > 1 and not exempt:
                return f"two chains hold both {name(x)} and {name(y)}"
    return crowded(n, family) if kind == "good" else ""


def crowded(n: int, family: Family) -> str:
    """Good: the chains of one or two sets, as loops and edges, form a graph
    in which no component has more edges than vertices."""
    parent = list(range(2**n))

    def root(x: int) -> int:
        while parent[x] != x:
            parent[x] = parent[parent[x]]
            x = parent[x]
        return x

    short = [chain for member in family for chain in member if len(chain) <= 2]
    for chain in short:
        parent[root(chain[0])] = root(chain[-1])
    edges = Counter(root(chain[0]) for chain in short)
    vertices = Counter(map(root, range(2**n)))
    if any(edges[r] > vertices[r] for r in edges):
        return "the short chains form two cycles in one component"
    return ""


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--kind", choices=KINDS, required=True)
    args = parser.parse_args()
    try:
        n, family = read(args.file)
        why = fault(n, family, args.kind)
    except Exception as error:  # Left alone, Python would exit 1, a verdict.
        print(f"cannot check {args.file}: {error}", file=sys.stderr)
        return 2
    verdict = f"not {args.kind}: {why}" if why else args.kind
    print(f"{len(family)} decompositions of Q_{n}, {verdict}")
    return 1 if why else 0


if __name__ == "__main__":
    sys.exit(main())
