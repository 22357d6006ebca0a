"""Writes the third-party notices that go with our binaries: generate.py [--check].

They are made from Cargo.lock and the crates' own files. A crate counts if cargo hands it to the
linker on any target, so build scripts and macros do not. It counts whole, whatever the linker
drops. With --check nothing is written, and it fails if a file here is stale.
Either way it fails if the wheel's licence expression is not that of its crates.
"""

import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
# Each binary's name, and the crate that it is built from.
PRODUCTS = {"libcubic": "cubic-ffi", "cubic-roots": "cubic-python"}
# What we take where a crate offers a choice. Any other offer needs a look before it is added.
TAKEN = {
    "MIT": "MIT",
    "MIT OR Apache-2.0": "MIT",
    "MIT/Apache-2.0": "MIT",
    "Apache-2.0 OR MIT": "MIT",
    "BSD-2-Clause": "BSD-2-Clause",
}
RULE = "=" * 80


def cargo(*arguments: str) -> str:
    """Return what a command of cargo prints."""
    return subprocess.check_output(["cargo", *arguments, "-q", "--locked"], cwd=ROOT, text=True)


def linked(crate: str) -> list[tuple[str, str, Path]]:
    """Return the title, the licence and the folder of each outside crate in a binary."""
    options = ["--edges=normal,no-proc-macro", "--target=all", "--prefix=none"]
    tree = set(re.findall(r"(?m)^(\S+) v(\S+)", cargo("tree", "-p", crate, *options)))
    found = []
    for package in json.loads(cargo("metadata", "--format-version=1"))["packages"]:
        if package["source"] and (package["name"], package["version"]) in tree:
            title = f"{package['name']} {package['version']}"
            if package["license"] not in TAKEN:
                sys.exit(f"{title} is under {package['license']}, which is new to this script")
            found.append((title, TAKEN[package["license"]], Path(package["manifest_path"]).parent))
    return sorted(found)


def licence_text(folder: Path) -> str:
    """Return the text of the licence that we take a crate under."""
    for name in ("LICENSE-MIT", "LICENSE", "LICENSE.txt"):
        if (folder / name).exists():
            return (folder / name).read_text(encoding="utf-8").strip()
    sys.exit(f"found no licence in {folder}")


def notices_in_source(folder: Path) -> list[str]:
    """Return the notices with terms of their own in a crate's source, then its copyright lines."""
    with_terms, lines = set(), set()
    for path in folder.glob("src/**/*.rs"):
        source = path.read_text(encoding="utf-8")
        text = re.sub(r"(?m)^[ \t]*(?:/\*+|\*+/?|//[/!]?) ?|[ \t]+$", "", source)
        found = re.findall(r"(?ms)^Copyright .*?(?:is preserved|SUCH\sDAMAGE)\.", text)
        with_terms.update(found)
        if not found:
            lines.update(re.findall(r"(?m)^Copyright .*", text))
    return sorted(with_terms) + (["\n".join(sorted(lines))] if lines else [])


def notices(product: str, crates: list[tuple[str, str, Path]]) -> str:
    """Return the whole file for a binary."""
    rust = (ROOT / "notices/rust.txt").read_text(encoding="utf-8").strip()
    sections = [("The Rust standard library (MIT)", rust)]
    for title, licence, folder in crates:
        texts = [licence_text(folder), *notices_in_source(folder)]
        sections.append((f"{title} ({licence})", "\n\nFrom its source:\n\n".join(texts)))
    head = (
        f"Third-party notices\n\n{product} is linked with the following, on some or all systems.\n"
    )
    return head + "".join(f"\n{RULE}\n{title}\n{RULE}\n\n{text}\n" for title, text in sections)


def check_expression(crates: list[tuple[str, str, Path]]) -> None:
    """Fail unless the wheel's licence is ours and those of its crates."""
    needed = {"(MIT OR Apache-2.0)"} | {licence for _, licence, _ in crates}
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    [expression] = re.findall(r'(?m)^license = "(.*)"', project)
    if set(expression.split(" AND ")) != needed:
        sys.exit(f"the license in pyproject.toml should be: {' AND '.join(sorted(needed))}")


def main(arguments: list[str]) -> None:
    """Write or check each file."""
    if arguments not in ([], ["--check"]):
        sys.exit(__doc__)
    crates = {product: linked(crate) for product, crate in PRODUCTS.items()}
    for product in PRODUCTS:
        path, text = ROOT / f"notices/{product}.txt", notices(product, crates[product])
        if not arguments:
            path.write_text(text, encoding="utf-8", newline="\n")
        elif not path.exists() or path.read_text(encoding="utf-8") != text:
            sys.exit(f"{path} is stale. Run: python3 notices/generate.py")
    check_expression(crates["cubic-roots"])


if __name__ == "__main__":
    main(sys.argv[1:])
