#!/usr/bin/env python3
"""Puts real screens into the README: runs the release binary in tmux, and draws what it shows as SVG.

Usage: cargo build --release && scripts/screens.py [BINARY]
"""

import html
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, replace
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent

# For each picture in docs/: the arguments, the terminal's rows, and the keys to press.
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

WIDTH: int = 9
HEIGHT: int = 18
PAPER: str = "#1c2128"
INK: str = "#d5dbe1"
PALETTE: list[str] = ["#768390", "#ff7b72", "#57c46a", "#e3b341", "#6cb6ff", "#d2a8ff", "#56d4dd", INK]


@dataclass(frozen=True)
class Style:
    colour: str = INK
    is_bold: bool = False
    is_faint: bool = False
    is_reversed: bool = False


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
        screen = tmux(home, "capture-pane", "-p", "-e")
        tmux(home, "kill-server")
    return screen.rstrip()


def styled(style: Style, codes: list[int]) -> Style:
    while codes:
        code = codes.pop(0)
        if code == 0:
            style = Style()
        elif code in (1, 2, 22):
            style = replace(style, is_bold=code == 1, is_faint=code == 2)
        elif code in (7, 27):
            style = replace(style, is_reversed=code == 7)
        elif code == 38:
            style, codes = replace(style, colour=PALETTE[codes[1] % 8]), codes[2:]
        elif code == 39:
            style = replace(style, colour=INK)
        elif 30 <= code <= 37 or 90 <= code <= 97:
            style = replace(style, colour=PALETTE[code % 10])
    return style


def cell(symbol: str, x: int, y: int, style: Style) -> str:
    """Each character is placed by itself, so that the picture lines up in any font."""
    colour = PAPER if style.is_reversed else style.colour
    behind = f'<rect x="{x}" y="{y}" width="{WIDTH}" height="{HEIGHT}" fill="{style.colour}"/>' * style.is_reversed
    looks = ' font-weight="bold"' * style.is_bold + ' opacity=".6"' * style.is_faint
    text = f'<text x="{x}" y="{y + 14}" fill="{colour}"{looks}>{html.escape(symbol)}</text>'
    return behind + text * (symbol != " ")


def picture(screen: str) -> str:
    style, rows = Style(), []
    for row, line in enumerate(screen.split("\n"), start=1):
        cells: list[str] = []
        for codes, symbol in re.findall(r"\x1b\[([\d;]*)m|(.)", line):
            if symbol:
                cells.append(cell(symbol, (len(cells) + 2) * WIDTH, row * HEIGHT, style))
            else:
                style = styled(style, [int(code or 0) for code in codes.split(";")])
        rows.append("".join(cells))
    size = f'width="{84 * WIDTH}" height="{(len(rows) + 2) * HEIGHT}"'
    font = 'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15"'
    head = f'<svg xmlns="http://www.w3.org/2000/svg" {size} {font}><rect {size} rx="8" fill="{PAPER}"/>'
    return "\n".join([head, *rows, "</svg>\n"])


def main() -> None:
    binary = Path(sys.argv[1]).resolve() if len(sys.argv) > 1 else ROOT / "target/release/checkbit"
    for name, (arguments, rows, keys) in SCREENS.items():
        (ROOT / f"docs/{name}.svg").write_text(picture(capture(binary, arguments, rows, keys)), encoding="utf-8")


if __name__ == "__main__":
    main()
