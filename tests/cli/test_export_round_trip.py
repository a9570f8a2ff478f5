"""An export has the verdict, and as .ltlf the findings, of what was exported."""

import json
import random
import re
from pathlib import Path

import pytest

from program import check, check_text, run

MODELS = Path(__file__).parent / "models"
PORTABLE = re.compile(r"(?:[()!&|XFGUR ]|<?->|[a-z]\w*+)+\n", re.ASCII)


def export(folder, text, target, *flags, name="spec.ltlf"):
    (folder / name).write_text(text, encoding="utf-8")
    return run("export", folder / name, "--to", target, *flags)


def verdict(text, *flags):
    return json.loads(run("sat", "-", "--format", "json", *flags, stdin=text).stdout)["verdict"]


def rules(report):
    return sorted(d["rule"] for d in report["diagnostics"])


@pytest.mark.parametrize("suffix", ["decl", "json", "xml"])
def test_a_model_as_ltlf_has_the_same_findings(tmp_path, suffix):
    model = MODELS / f"claims.{suffix}"
    exported = run("export", model, "--to", "ltlf").stdout
    assert 'Response("Open claim", Pay | Reject)\n' in exported
    assert rules(check_text(tmp_path, exported)) == rules(check(model))


def test_what_was_weakened_is_said(tmp_path):
    text = "Exactly2[a] | |0,1,h\n!Existence[a] |A.x < 1 |0,1,h\n!End[a]\n"
    result = export(tmp_path, text, "ltlf", name="m.decl")
    assert result.stdout.splitlines() == [
        "activities a",
        "",
        "Existence2(a) # Without its conditions.",
        "# Left out, as it has conditions: !Existence(a)",
        "!End(a)",
    ]
    for said in (result.stderr, export(tmp_path, text, "formula", name="m.decl").stderr):
        assert "line 1: weakened to `Existence2(a)`" in said
        assert "line 2: left out `!Existence(a)`" in said


def test_names_become_safe_and_stay_distinct(tmp_path):
    names = ["Pay out", "pay_out", "pay-out", "Tail", "true", "X", "4 café", "支払", "返金"]
    result = export(tmp_path, "".join(f"Existence[{n}]\n" for n in names), "formula", name="m.decl")
    assert PORTABLE.fullmatch(result.stdout)
    atoms = set(re.findall(r"\b[a-z]\w*", result.stdout))
    assert len(atoms) == len(names)
    assert {"pay_out", "p_4_cafe"} <= atoms
    assert not atoms & {"tail", "true"}
    assert "`4 café` is written as `p_4_cafe`" in result.stderr


@pytest.mark.parametrize("target", ["ltlf", "formula"])
def test_the_alphabet_is_spelt_out(tmp_path, target):
    declared = "activities a, b, c, d, e\n"
    for first, second in ("ab", "ae", "cd", "de"):
        assert (
            verdict(export(tmp_path, f"{declared}F({first} & {second})", target).stdout) == "unsat"
        )
    idle = declared + "F !(a | b | c | d | e)"
    assert verdict(export(tmp_path, idle, target).stdout) == "sat"
    assert verdict(export(tmp_path, idle, target, "--alphabet", "closed").stdout) == "unsat"


def test_the_reading_of_next_needs_no_option_afterwards(tmp_path):
    result = export(tmp_path, "GXF a # why\nX[!](X b)\n", "ltlf", "--next", "weak")
    assert result.stdout == "G N F a # why\nX(N b)\n"


UNARY = [*"!XNFGYZOH", "F[1,2]", "G[0,2]", "G[2,3]", "X[2]"]
BINARY = [*"&|URWMST", "->", "<->", "U[1,3]"]


def random_formula(rng, depth):
    if depth == 0:
        return rng.choice([*"aabb", "!a", "!b", "true", "false", "last"])
    left, right = (random_formula(rng, rng.randrange(depth)) for _ in range(2))
    operator = rng.choice(UNARY + BINARY)
    return f"({operator} {left})" if operator in UNARY else f"({left} {operator} {right})"


def random_word(rng):
    """A formula with one trace, so that the verdict is the other formula's value on it."""
    word = "last"
    for position in range(rng.randint(1, 5)):
        step = f"{rng.choice(['a', '!a'])} & {rng.choice(['b', '!b'])}"
        word = f"{step} & {'X' if position else ''}({word})"
    return word


def test_a_formula_keeps_the_meaning_of_every_operator(tmp_path):
    rng, seen = random.Random(1), []
    for _ in range(120):
        text = f"{random_word(rng)}\n{rng.choice('FGX')} {random_formula(rng, 3)}\n"
        exported = export(tmp_path, text, "formula").stdout
        assert PORTABLE.fullmatch(exported)
        seen.append(verdict(text))
        assert verdict(exported) == seen[-1], text
    assert min(seen.count("sat"), seen.count("unsat")) > 30


def test_assertions_are_no_part_of_the_formula(tmp_path):
    result = export(tmp_path, "assert a\nallow false\n", "formula")
    assert verdict(result.stdout) == "sat"
    assert "line 2: left out an `allow`" in result.stderr


@pytest.mark.parametrize(
    ("text", "cause"),
    [("F[0,9999] F[0,9999] a", "longer than the limit"), ("a &", "expected")],
)
def test_nothing_is_written_when_the_export_fails(tmp_path, text, cause):
    result = export(tmp_path, text, "formula")
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr
