#!/usr/bin/env python3
"""Cross-compiles checkbit for Windows, and tries its commands and --plain under Wine.

On Debian 12:
    apt-get install rustc-web cargo-web rust-web-src gcc-mingw-w64-x86-64 wine wine64
    cargo build --release && scripts/wine.py
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

ROOT: Path = Path(__file__).resolve().parent.parent
TARGET: str = "x86_64-pc-windows-gnu"
BUILD: Path = ROOT / "target/windows"
PROGRAM: Path = BUILD / TARGET / "release/checkbit.exe"

# Rust's standard library needs ProcessPrng, which Wine 8 lacks.
RANDOM_BYTES: str = """#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE to, SIZE_T size) { return SystemFunction036(to, size); }
"""
QUIZ: str = """format: 2
problems:
  - {id: sum, parts: [{task: xor, words: [1100, 1010], marks: 2}]}
"""


def build() -> None:
    tools = {"RUSTC_BOOTSTRAP": "1", "RUSTC": "/usr/bin/rustc", "CARGO_TARGET_DIR": str(BUILD)}
    cargo = ["/usr/bin/cargo", "build", "--locked", "--release", "-Zbuild-std", "--target", TARGET]
    subprocess.run(cargo, cwd=ROOT, env=os.environ | tools, check=True)
    library = PROGRAM.with_name("bcryptprimitives.dll")
    compiler = ["x86_64-w64-mingw32-gcc", "-shared", "-xc", "-", "-o", str(library), "-ladvapi32"]
    subprocess.run(compiler, input=RANDOM_BYTES, text=True, check=True)


def run(folder: Path, *arguments: str, typed: str = "") -> str:
    wine = {"WINEDEBUG": "-all", "WINEPREFIX": str(BUILD / "prefix"), "LANG": "C.UTF-8"}
    environment = os.environ | wine | {"CHECKBIT_HOME": "my home\\progress"}
    command = ["wine", str(PROGRAM), *arguments]
    done = subprocess.run(command, cwd=folder, env=environment, input=typed.encode(), capture_output=True, timeout=120)
    assert done.returncode == 0, (done.stdout + done.stderr).decode()
    return done.stdout.decode()


def the_course_checks(folder: Path) -> None:
    run(folder, "check", "Z:" + str(ROOT / "problems").replace("/", "\\"))


def a_seed_gives_what_it_does_on_linux(folder: Path) -> None:
    arguments = ["generate", "--all", "--count", "500", "--seed", "7"]
    native = subprocess.run([ROOT / "target/release/checkbit", *arguments], capture_output=True, check=True)
    assert run(folder, *arguments) == native.stdout.decode()


def paths_may_have_backslashes_and_spaces(folder: Path) -> None:
    (folder / "week 1").mkdir()
    run(folder, "new", "week 1\\my quiz.yaml")
    run(folder, "export", "week 1\\my quiz.yaml", "--to", "html", "--output", "week 1\\my quiz.html")
    assert "<html" in (folder / "week 1/my quiz.html").read_text(encoding="utf-8")


def lines_may_end_in_crlf_and_progress_is_kept(folder: Path) -> None:
    (folder / "quiz.yaml").write_bytes(QUIZ.replace("\n", "\r\n").encode())
    assert "Right" in run(folder, "quiz.yaml", "--plain", typed="1\r\n0110\r\n")
    assert (folder / "my home/progress/progress.sqlite").exists()
    assert "xor" in run(folder, "stats", "--json")


def any_student_id_makes_a_file_that_is_graded(folder: Path) -> None:
    (folder / "quiz.yaml").write_text(QUIZ)
    students = ["CON", "aux.1", 'EE\\21/07:a*?"<b>|.']
    for student in students:
        run(folder, "exam", "quiz.yaml", "--student", student, "--plain", typed="\r\n1\r\n0110\r\n:hand-in\r\nyes\r\n")
    hand_ins = [path.name for path in folder.glob("*answers*.yaml")]
    report = run(folder, "grade", "quiz.yaml", *hand_ins, "--json", "--feedback", "pages")
    assert {result["student"]: result["marks"] for result in json.loads(report)["results"]} == dict.fromkeys(students, 2)

    # Wine allows some names that Windows does not.
    for name in hand_ins + [page.name for page in (folder / "pages").iterdir()]:
        assert not set(name) & set('\\/:*?"<>|') and name.split(".")[0].upper() not in ("CON", "AUX"), name


def a_file_that_is_open_elsewhere_is_replaced_or_kept_whole(folder: Path) -> None:
    (folder / "quiz.yaml").write_text(QUIZ)
    (folder / "hold.bat").write_text(f'"Z:{PROGRAM}" new quiz.yaml --force < quiz.yaml 2> said.txt\r\n'.replace("/", "\\"))
    wine = {"WINEDEBUG": "-all", "WINEPREFIX": str(BUILD / "prefix")}
    subprocess.run(["wine", "cmd", "/c", "hold.bat"], cwd=folder, env=os.environ | wine, capture_output=True, timeout=120)
    if (folder / "quiz.yaml").read_text(encoding="utf-8") == QUIZ:
        said = (folder / "said.txt").read_text(encoding="utf-8")
        assert "close" in said, said
    run(folder, "check", "quiz.yaml")
    assert not list(folder.glob(".*")), "a temporary file is left"


TRIALS: list[Callable[[Path], None]] = [
    the_course_checks,
    a_seed_gives_what_it_does_on_linux,
    paths_may_have_backslashes_and_spaces,
    lines_may_end_in_crlf_and_progress_is_kept,
    any_student_id_makes_a_file_that_is_graded,
    a_file_that_is_open_elsewhere_is_replaced_or_kept_whole,
]


def main() -> int:
    build()
    failures = 0
    for trial in TRIALS:
        with tempfile.TemporaryDirectory() as folder:
            try:
                trial(Path(folder))
                print("ok    ", trial.__name__)
            except AssertionError as failure:
                failures += 1
                print("FAILED", trial.__name__, failure)
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main())
