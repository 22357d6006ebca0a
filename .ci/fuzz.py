"""Usage:
    .ci/fuzz SECONDS [TARGET...]    fuzz each target for so long, collecting inputs in fuzz/corpus
    .ci/fuzz replay TARGET FILE     run one input, and show its numbers
    .ci/fuzz minimise [TARGET...]   drop the inputs in fuzz/corpus that add nothing
    .ci/fuzz seeds [TARGET...]      rewrite fuzz/seeds from itself and the corpus
    .ci/fuzz coverage               list the lines of the library that no seed reaches

The targets are quick, solver, batch, c_abi and c_abi_asan."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

import fuzzers
from fuzzers import PROGRAMS, ROOT, TARGETS, Run


def corpus(target: str) -> Path:
    """Where the target's inputs collect."""
    folder = ROOT / "fuzz/corpus" / fuzzers.program(target)
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def show(binary: Path, file: Path) -> Run:
    """Run one input, and have it print its numbers."""
    return fuzzers.run(binary, [file.resolve()], {"CUBIC_FUZZ_SHOW": "1"})


def fail(target: str, binary: Path, failed: Run, file: Path | None) -> NoReturn:
    """End with the assertion, the numbers, and the command that replays them."""
    print(f"\nFAILED: the fuzz target {target}")
    print(failed.failure() or "\n".join(failed.log.splitlines()[-30:]))
    if file:
        print(*re.findall(r"^input (.*)", show(binary, file).log, re.MULTILINE), sep="\n")
        words = [os.path.relpath(ROOT / ".ci/fuzz"), "replay", target, os.path.relpath(file)]
        print(f"To replay it: bash {shlex.join(words)}")
    sys.exit(1)


def fuzz(seconds: int, targets: Sequence[str], scratch: Path) -> None:
    """Fuzz each target in turn, and stop at the first failure."""
    start = time.monotonic()
    print("\n=== building the fuzz targets", flush=True)
    binaries = fuzzers.build(targets)
    for target in targets:
        print(
            f"\n=== fuzzing {target} for {seconds} s ({time.monotonic() - start:.0f} s)", flush=True
        )
        artifacts = ROOT / "fuzz/artifacts" / target
        artifacts.mkdir(parents=True, exist_ok=True)
        seeds = fuzzers.unpack_seeds(target, scratch / target)
        options = [f"-max_total_time={seconds}", f"-artifact_prefix={artifacts}/"]
        run = fuzzers.run(binaries[target], [*options, corpus(target), seeds])
        done = re.search(r"^Done (\d+) runs.*", run.log, re.MULTILINE)
        if run.status or not done:
            saved = re.findall(r"Test unit written to (.*)", run.log)
            fail(target, binaries[target], run, Path(saved[-1]) if saved else None)
        print(f"{done[0]}\n{int(done[1]) / run.seconds:,.0f} runs a second of processor time")


def replay(target: str, file: Path) -> None:
    """Run one input."""
    if not file.is_file():
        sys.exit(f"{file} is not a file")
    binary = fuzzers.build([target])[target]
    run = show(binary, file)
    print(run.log, end="")
    if run.status:
        fail(target, binary, run, file)


def minimise(targets: Sequence[str], scratch: Path, into_seeds: bool) -> None:
    """Keep a small set of inputs that reaches all that the corpus and the seeds do."""
    for target, binary in sorted(fuzzers.build(map(fuzzers.program, targets)).items()):
        seeds, kept = fuzzers.unpack_seeds(target, scratch / target), scratch / f"{target}-kept"
        kept.mkdir()
        # Seeds are committed, so they are not kept for how often they take a branch.
        options = ["-set_cover_merge=1", f"-use_counters={int(not into_seeds)}"]
        run = fuzzers.run(binary, [*options, kept, corpus(target), seeds])
        if run.status or run.failure():
            fail(target, binary, run, None)
        lines = sorted(f"{file.read_bytes().hex()}\n" for file in kept.iterdir())
        if into_seeds:
            fuzzers.seed_file(target).write_text("".join(lines))
        else:
            shutil.rmtree(corpus(target))
            shutil.copytree(kept, corpus(target), dirs_exist_ok=True)
        print(f"{target}: {len(lines)} inputs")


def coverage(scratch: Path) -> None:
    """Report the lines of the two library crates that the seeds run, and list the others."""
    folder = fuzzers.compile_programs(ROOT, "-Cinstrument-coverage -Copt-level=0", PROGRAMS)
    for target in PROGRAMS:
        seeds = sorted(fuzzers.unpack_seeds(target, scratch / target).iterdir())
        run = fuzzers.run(folder / target, seeds, {"LLVM_PROFILE_FILE": f"{scratch}/{target}.raw"})
        if run.status:
            fail(target, folder / target, run, None)
    profile = scratch / "profile"
    subprocess.run(["llvm-profdata", "merge", "-o", profile, *scratch.glob("*.raw")], check=True)
    objects = [f"--object={folder / target}" for target in PROGRAMS]
    export = ["llvm-cov", "export", "--format=lcov", f"--instr-profile={profile}", *objects]
    lines: dict[tuple[Path, int], bool] = {}
    for record in subprocess.check_output(export, text=True).split("SF:")[1:]:
        file = Path(record.partition("\n")[0]).resolve()
        if any(file.is_relative_to(ROOT / "crates" / name) for name in ("cubic-core", "cubic-ffi")):
            for number, count in re.findall(r"^DA:(\d+),(\d+)", record, re.MULTILINE):
                lines[file, int(number)] = lines.get((file, int(number))) or count != "0"
    for file, line in sorted(place for place, is_run in lines.items() if not is_run):
        print(f"{file.relative_to(ROOT)}:{line}: {file.read_text().splitlines()[line - 1].strip()}")
    for part in ("cubic-core/src/solve", "cubic-core/src/methods", "cubic-ffi", ""):
        runs = [
            run for (file, _), run in lines.items() if file.is_relative_to(ROOT / "crates" / part)
        ]
        print(f"{part or 'in all'}: {sum(runs)} of {len(runs)} lines, {sum(runs) / len(runs):.1%}")


def main(scratch: Path) -> None:
    """Do as the arguments say."""
    match sys.argv[1:]:
        case ["replay", target, file] if target in TARGETS:
            replay(target, Path(file))
        case ["coverage"]:
            coverage(scratch)
        case ["minimise" | "seeds" as command, *targets] if set(targets) <= set(TARGETS):
            minimise(targets or PROGRAMS, scratch, into_seeds=command == "seeds")
        case [seconds, *targets] if re.fullmatch("0*[1-9][0-9]{0,8}", seconds) and set(
            targets
        ) <= set(TARGETS):
            fuzz(int(seconds), list(dict.fromkeys(targets or TARGETS)), scratch)
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(Path(temporary))
