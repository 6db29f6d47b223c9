#!/usr/bin/env python3
"""Times checkbit beside komm and GAP's GUAVA, whole processes in turn, and checks that they agree.

    python3 -m venv /tmp/peers && /tmp/peers/bin/pip install komm
    cargo build --release
    /tmp/peers/bin/python scripts/compare.py

GAP and GUAVA come from Debian's gap-core and gap-guava.
"""

import argparse
import json
import os
import random
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

GAP = ["gap", "-q", "-A", "--quitonbreak", "-c"]


@dataclass
class Runner:
    name: str
    command: list[str]
    # Picks the answer out of the command's output.
    read: Callable[[str], list[int]]


@dataclass
class Contest:
    work: str
    ours: Runner
    peer: Runner
    times_faster: int


def output_of(command: list[str]) -> str:
    try:
        done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, text=True, check=False)
    except FileNotFoundError:
        sys.exit(f"{command[0]} is missing. The top of this script says how to get it.")
    if done.returncode != 0:
        sys.exit(f"{command[0]} failed:\n{done.stderr}{done.stdout}")
    return done.stdout


def numbers(text: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", text)]


def answer(output: str, name: str) -> str:
    steps = json.loads(output)["problems"][0]["parts"][0]["steps"]
    return next(str(step["answer"]) for step in steps if step["id"].endswith("/" + name))


def encoding(checkbit: str) -> Contest:
    # komm writes x^0 first and puts the message last.
    ours = [checkbit, "ask", "encode", "n=7", "g=1+x+x^3", "m=1001", "order=low-first", "layout=parity-first", "--json"]
    peer = "import komm; print(komm.CyclicCode(length=7, generator_polynomial=0b1011).encode([1, 0, 0, 1]))"
    return Contest(
        "Start to one solved (7,4) encoding",
        Runner("checkbit", ours, lambda output: [int(bit) for bit in answer(output, "codeword")]),
        Runner(f"komm {metadata.version('komm')}", [sys.executable, "-c", peer], numbers),
        100,
    )


def weights(checkbit: str) -> Contest:
    dice = random.Random(1)
    rows = [[int(row == column) for column in range(28)] + [dice.getrandbits(1) for _ in range(28)] for row in range(28)]
    generator = ";".join("".join(map(str, row)) for row in rows)
    load = 'LoadPackage("guava", false);; '
    version = output_of([*GAP, load + 'Display(InstalledPackageVersion("guava")); QUIT;']).strip()
    peer = load + f"Display(WeightDistribution(GeneratorMatCode({rows} * Z(2), GF(2)))); QUIT;"
    ours = [checkbit, "ask", "weights", f"G={generator}", "--json"]
    return Contest(
        "Weights of a random (56,28) code",
        Runner("checkbit", ours, lambda output: numbers(answer(output, "distribution"))),
        Runner(f"GUAVA {version}", [*GAP, peer], numbers),
        25,
    )


def timed(runner: Runner) -> tuple[float, list[int]]:
    start = time.perf_counter()
    output = output_of(runner.command)
    return time.perf_counter() - start, runner.read(output)


def race(contest: Contest, runs: int) -> tuple[float, float]:
    """The median seconds of checkbit and of its peer, after one run of each that warms the caches."""
    ours, theirs = [], []
    for _ in range(runs + 1):
        (our_time, our_answer), (their_time, their_answer) = timed(contest.ours), timed(contest.peer)
        if our_answer != their_answer:
            sys.exit(f"{contest.work}: checkbit gives {our_answer}, and {contest.peer.name} {their_answer}")
        ours.append(our_time)
        theirs.append(their_time)
    return statistics.median(ours[1:]), statistics.median(theirs[1:])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--checkbit", default=str(Path(__file__).parent.parent / "target/release/checkbit"))
    parser.add_argument("--runs", type=int, default=5)
    arguments = parser.parse_args()
    try:
        contests = [encoding(arguments.checkbit), weights(arguments.checkbit)]
    except metadata.PackageNotFoundError:
        sys.exit("This Python has no komm. The top of this script says how to get it.")
    print(f"Load average {os.getloadavg()[0]:.2f}, median of {arguments.runs} runs\n")
    print("| work | checkbit | peer | times faster | target |\n|---|---|---|---|---|")
    for contest in contests:
        ours, theirs = race(contest, arguments.runs)
        cells = [f"{ours * 1e3:.1f} ms", f"{theirs * 1e3:.0f} ms, {contest.peer.name}", f"{theirs / ours:.0f}"]
        print(f"| {contest.work} | {' | '.join(cells)} | {contest.times_faster} |", flush=True)


if __name__ == "__main__":
    main()
