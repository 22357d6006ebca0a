"""Plants faults in a copy of the solver, one at a time, and shows that the tests catch each.

Usage: python3 .ci/faults.py [WORD ...]   (only the faults whose names hold one of the words)
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent


class Fault(NamedTuple):
    """In one file under crates/cubic-core/src/solve, the text to replace."""

    name: str
    file: str
    right: str
    wrong: str


FAULTS = [
    Fault("discriminant bound zero", "steps/invariants.rs", "times(128.0 * U)", "times(0.0)"),
    Fault("precise bound zero", "steps/invariants.rs", "= power_of_two(-100)", "= 0.0"),
    Fault("evaluation bound zero", "steps/certify.rs", "[16.0 * U; 2]", "[0.0; 2]"),
    Fault("curvature bound zero", "steps/certify.rs", "(n8 * reciprocal.abs())", "n8.times(0.0)"),
    Fault("f32 bound zero", "steps/certify.rs", "[V, 8.0 * V]", "[0.0, 0.0 * V]"),
    Fault(
        "pair bound zero", "problems/pair/mod.rs", "let omega = mu *", "let omega = x.splat(0.0) *"
    ),
    Fault(
        "interval margin zero",
        "problems/interval.rs",
        "mul_add(margin,",
        "mul_add(margin.times(0.0),",
    ),
    Fault(
        "hull margin zero", "problems/bezier.rs", "log2 + 4 - format.precision() as i32", "-1000"
    ),
    Fault(
        "tolerance margin zero",
        "problems/tolerance/mod.rs",
        "tolerance + 32.0 * U",
        "tolerance + 0.0 * U",
    ),
    Fault(
        "complex bound ignored",
        "problems/complex/certify.rs",
        "is_proved.then_some",
        "true.then_some",
    ),
    Fault(
        "lower range guard removed", "steps/poly.rs", "least: power_of_two(-128)", "least: 5e-324"
    ),
    Fault(
        "upper range guard removed", "steps/poly.rs", "most: power_of_two(128)", "most: f64::MAX"
    ),
    Fault(
        "batch range guard removed",
        "problems/real/stages.rs",
        "(is_proved & range::<T>().has_cubics(coefficients))",
        "is_proved",
    ),
    Fault("roots split too soon", "ladder/careful/rescale.rs", "GAP: i32 = 120", "GAP: i32 = 90"),
    Fault("tails dropped", "steps/certify.rs", "last + horner(tails, x)", "last"),
    Fault(
        "fast root one ulp off",
        "ladder/fast.rs",
        "then_some(root.0)",
        "then_some(root.0.next_up())",
    ),
    Fault(
        "doubtful root one ulp off",
        "ladder/exact/real.rs",
        "sign != sign_above",
        "sign == sign_above",
    ),
    Fault("tie rounded to odd", "ladder/exact/real.rs", "is_even(rank + 1)", "is_even(rank)"),
    Fault(
        "exact tie rounded to odd", "ladder/exact/settle.rs", "is_even(rank + 1)", "is_even(rank)"
    ),
]


def failing_test(checkout: Path) -> str | None:
    """Run the core's tests, without the debug assertions that could give a fault away."""
    settings = {"CARGO_PROFILE_TEST_DEBUG_ASSERTIONS": "false", "CARGO_PROFILE_TEST_OPT_LEVEL": "1"}
    done = subprocess.run(
        ["cargo", "test", "-p", "cubic-core", "--tests"],
        cwd=checkout,
        env=os.environ | settings | {"CARGO_TARGET_DIR": str(ROOT / "target" / "faults")},
        capture_output=True,
        text=True,
        check=False,
    )
    failed = re.search(r"^test (\S+) \.\.\. FAILED", done.stdout, re.MULTILINE)
    if done.returncode and not failed:
        sys.exit(f"the tests did not run:\n{done.stderr}")
    return failed[1] if failed else None


def main() -> None:
    """Exit with 1 if any fault survives."""
    words = sys.argv[1:] or [""]
    faults = [fault for fault in FAULTS if any(word in fault.name for word in words)]
    survivors = 0
    with tempfile.TemporaryDirectory() as folder:
        checkout = Path(folder) / "cubic"
        shutil.copytree(ROOT, checkout, ignore=shutil.ignore_patterns("target", ".git", "corpus"))
        if not faults or failing_test(checkout):
            sys.exit("no fault has such a name, or the tests fail without one")
        for fault in faults:
            path = checkout / "crates/cubic-core/src/solve" / fault.file
            source = path.read_text()
            if source.count(fault.right) != 1:
                sys.exit(f"{fault.file} does not hold {fault.right!r} exactly once")
            path.write_text(source.replace(fault.right, fault.wrong))
            caught = failing_test(checkout)
            path.write_text(source)
            survivors += caught is None
            print(f"{fault.name:28} {f'caught by {caught}' if caught else 'SURVIVED'}", flush=True)
    sys.exit(1 if survivors else 0)


if __name__ == "__main__":
    main()
