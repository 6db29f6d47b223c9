#!/usr/bin/env python3
"""Puts real screens into the README: runs the release binary in tmux and copies what it shows.

Usage: cargo build --release && scripts/screens.py [BINARY]
"""

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent

# For each marker in the README: the arguments, the terminal's rows, and the keys to press.
SCREENS: dict[str, tuple[str, int, list[str]]] = {
    "division": (
        "ask encode n=7 g=x^3+x+1 m=1101",
        19,
        ["x3+x2+1", "Enter", "x6+x5+x3", "Enter", "0110", "Enter", "0001", "Enter"],
    ),
    "trace": (
        "ask encoder-trace n=7 g=1+x+x^3 m=1011 order=low-first",
        21,
        ["3", "Enter", "0 1", "Enter", "110101", "Enter", "10"],
    ),
}


def tmux(home: str, *arguments: str) -> str:
    command = ["tmux", "-u", "-f", "/dev/null", "-S", f"{home}/socket", *arguments]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def capture(binary: Path, arguments: str, rows: int, keys: list[str]) -> str:
    with tempfile.TemporaryDirectory() as home:
        command = f"CHECKBIT_HOME='{home}' '{binary}' {arguments}"
        tmux(home, "new-session", "-d", "-x", "80", "-y", str(rows), command)
        time.sleep(1)
        tmux(home, "send-keys", *keys)
        time.sleep(1)
        screen = tmux(home, "capture-pane", "-p")
        tmux(home, "kill-server")
    return screen.rstrip()


def main() -> None:
    binary = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else ROOT / "target/release/checkbit"
    readme = ROOT / "README.md"
    text = readme.read_text(encoding="utf-8")
    for name, (arguments, rows, keys) in SCREENS.items():
        marker = f"<!-- scripts/screens.py: {name} -->\n```text\n"
        block = f"{marker}{capture(binary, arguments, rows, keys)}\n```"
        text = re.sub(re.escape(marker) + ".*?```", lambda _, block=block: block, text, count=1, flags=re.S)
    readme.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
