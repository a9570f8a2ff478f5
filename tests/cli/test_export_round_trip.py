"""An export has the verdict, and as .ltlf the findings, of what was exported."""

import json
import random
import re
from pathlib import Path

import pytest

from effort import assert_variety, rounds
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


UNARY = [*"!XNFGYZOH", "F[1,2]", "G[0,2]", "G[2,3]", "X[2]", "O[1,2]", "H[0,2]", "O[2,2]"]
BINARY = [*"&|URWMST", "->", "<->", "U[1,3]", "S[0,2]", "S[1,3]", "R[1,2]", "xor"]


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
    for _ in rounds(120):
        text = f"{random_word(rng)}\n{rng.choice('FGX')} {random_formula(rng, 3)}\n"
        exported = export(tmp_path, text, "formula").stdout
        assert PORTABLE.fullmatch(exported)
        seen.append(verdict(text))
        assert verdict(exported) == seen[-1], text
    assert_variety(min(seen.count("sat"), seen.count("unsat")) > 30)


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


def test_a_formula_keeps_the_order_and_the_domains_of_values(tmp_path):
    rng, seen = random.Random(1), []
    declared = "var n: 0..3\nvar r: 0.0..3.0\nvar hue: {red, green, blue}\n"
    tests = [f"{x} {sign} {k}" for x in "nr" for sign in ("<", "<=", "=") for k in (-1, 1, 1.5, 3)]
    tests += [f"hue = {value}" for value in ("red", "green", "blue")] * 3
    for _ in rounds(60):
        chosen = [f"{rng.choice(['', '!', '!'])}({test})" for test in rng.sample(tests, 3)]
        text = declared + f"F({' & '.join(chosen)})\n"
        result = export(tmp_path, text, "formula")
        assert PORTABLE.fullmatch(result.stdout)
        assert "weakened" not in result.stderr
        seen.append(verdict(text))
        assert verdict(result.stdout) == seen[-1], text
    assert_variety(min(seen.count("sat"), seen.count("unsat")) > 10)


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("G(speed > 120)", "`speed > 120` is written as `speed_above_120`"),
        ("x + y > 2 & x < 1 & y < 1", "weakened, as a sum"),
        ("x * y > 2", "weakened, as a term beyond linear arithmetic"),
        ("inputs a\nassume G a & F b\n", "line 2: an assumption is written as a constraint"),
    ],
)
def test_a_formula_says_what_it_loses(tmp_path, text, remark):
    assert export(tmp_path, text, "formula").stderr.count(remark) == 1


@pytest.mark.parametrize("target", ["ltlf", "formula"])
@pytest.mark.parametrize(
    ("text", "flags", "expected"),
    [
        ("a\nY !a\n", "--read-at last", "sat"),
        ("# ltlf-lint: read-at last\nY a\n", "", "sat"),
        ("# ltlf-lint: read-at last\nY a\n", "--read-at first", "unsat"),
        ("# ltlf-lint: next weak\nlast & X[!] a\n", "", "unsat"),
        ("# ltlf-lint: next weak\nlast & X a\n", "--next strong", "unsat"),
        ("# ltlf-lint: alphabet closed\nactivities a\n!a\n", "--alphabet open", "sat"),
        ("activities a\nY !a\n", "--alphabet closed --read-at last", "unsat"),
    ],
)
def test_settings_need_no_flag_afterwards(tmp_path, target, text, flags, expected):
    assert verdict(text, *flags.split()) == expected
    assert verdict(export(tmp_path, text, target, *flags.split()).stdout) == expected


def test_conditions_become_comparisons(tmp_path):
    text = (
        "bind Weigh, Wrap: mass, box\nmass: integer between 1 and 30\nbox: small, Wrap, 7\n"
        "Precedence[Weigh, Wrap] |A.mass >= 20 and A.box is not 7 |T.mass = 3 |\n"
    )
    result = export(tmp_path, text, "ltlf", name="m.decl")
    assert result.stdout.splitlines() == [
        "activities Weigh, Wrap",
        "var Wrap.mass: 1..30",
        'var box: {"7", Wrap_6, small}',
        "var Weigh.mass: 1..30",
        "",
        'Precedence(Weigh & Weigh.mass = 3, Wrap & Wrap.mass >= 20 & box != "7")',
    ]
    assert (result.stderr, check_text(tmp_path, result.stdout)["diagnostics"]) == ("", [])


@pytest.mark.parametrize("suffix", ["decl", "json", "xml"])
def test_a_model_as_decl_has_the_same_findings(tmp_path, suffix):
    model = MODELS / f"claims.{suffix}"
    result = run("export", model, "--to", "decl")
    assert "Response[Open claim, {Pay, Reject}] | | |\n" in result.stdout
    assert "other tools do not read `{a, b}`" in result.stderr
    assert rules(check_text(tmp_path, result.stdout, name="m.decl")) == rules(check(model))


def designer_model(template, condition, *names):
    parameters = "".join(
        f'<parameter templateparameter="{i}">'
        f'<branches><branch name="{name}"/></branches></parameter>'
        for i, name in enumerate(names, 1)
    )
    return (
        '<model><assignment><constraintdefinitions><constraint mandatory="true">'
        f"<condition>{condition}</condition><name>{template}</name>"
        f"<constraintparameters>{parameters}</constraintparameters>"
        "</constraint></constraintdefinitions></assignment></model>"
    )


@pytest.mark.parametrize(
    ("model", "line"),
    [
        (
            ("chain response", "[A.by=='Bo' || A.n&lt;2][T.by != 'p and q'][1,5,h]", "a", "b"),
            "Chain Response[a, b] |A.by is Bo or A.n < 2 |T.by is not 'p and q' |1,5,h",
        ),
        (("exactly1", "[A.id == '007'][][0,1,d]", "a, b"), "Exactly1[a, b] |A.id is '007' |0,1,d"),
    ],
)
def test_conditions_of_xml_are_written_as_rum_writes_them(tmp_path, model, line):
    result = export(tmp_path, designer_model(*model), "decl", name="m.xml")
    assert result.stdout.splitlines()[-1] == line


def test_the_alloy_dialect_becomes_rums(tmp_path):
    declared = "activity a\nactivity b\nbind a: n\n"
    text = f"/ ltlf-lint: dialect alloy\n{declared}/why\nChainPrecedence[b P, a Q]||Q.n>1 // so\n"
    result = export(tmp_path, text + "Absence[a, 2];0.5\n", "decl", name="m.decl")
    assert result.stdout == (
        f"# ltlf-lint: dialect rum\n{declared}# why\nChain Precedence[a, b] | |T.n > 1 | # so\n"
        "Absence3[a] | |;0.5\n"
    )


def test_templates_over_activities_become_decl(tmp_path):
    text = 'activities a, "b c"\nfirst: Init(a) & !Response(a, "b c")\nallow F a\n'
    result = export(tmp_path, text, "decl")
    assert result.stdout == "activity a\nactivity b c\nInit[a] | |\n!Response[a, b c] | | |\n"
    for remark in ("constraints' names", "negated constraint", "line 3: left out an `allow`"):
        assert remark in result.stderr


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("s.ltlf", "activities a\nInit(a)\nF a", "line 3: a .decl file has only Declare templates"),
        ("s.ltlf", "Init(a)", "takes only activities"),
        ("s.ltlf", "# ltlf-lint: read-at last\nactivities a\nInit(a)", "read at the start"),
        ("m.xml", designer_model("init", "", "in|out"), "rename an activity"),
        ("m.xml", designer_model("init", "[A.x == 'p|q'][][]", "a"), "cannot hold this condition"),
        ("m.xml", designer_model("init", "A.x == 1", "a"), "cannot hold this condition"),
        ("m.json", '{"tasks": ["a ", "a"], "constraints": []}', "cannot spell the name"),
    ],
)
def test_what_decl_cannot_say_is_refused(tmp_path, name, text, cause):
    result = export(tmp_path, text, "decl", name=name)
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr
