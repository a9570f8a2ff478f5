"""Declare models from end to end: three formats, any encoding, and --fix."""

import json
import random
import re
import resource
import unicodedata
from pathlib import Path

import pytest

from effort import assert_variety, rounds
from program import ROOT, check, check_text, run

MODELS = Path(__file__).parent / "models"
FORMATS = ["decl", "json", "xml"]
TABLE = re.findall(
    r"^\| `([\w -]+)\[(a|a, b)\]` \| (.+?) \| `(.+?)` \|",
    (ROOT / "docs" / "declare.md").read_text(),
    re.MULTILINE,
)


def findings(report):
    """What was found, apart from where."""
    return report["verdict"], sorted(
        (
            d["rule"],
            d["severity"],
            re.sub(r"line \d+", "line", d["message"]),
            len(d.get("core", [])),
        )
        for d in report["diagnostics"]
    )


def test_one_model_gives_the_same_findings_in_every_format():
    first, *others = (findings(check(MODELS / f"claims.{suffix}")) for suffix in FORMATS)
    assert others == [first, first]
    assert first[0] == "sat"
    assert [rule for rule, *_ in first[1]] == [
        *["dead-activity"] * 2,
        "redundant",
        "tautology",
        "vacuous",
    ]


def curl_quotes(text):
    return re.sub(r'"([^"]*)"', "\u201c\\1\u201d", text)


SAVED_AS = {
    "marked": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no-final-newline": lambda text: text.rstrip().encode(),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "no-break-spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "zero-width-spaces": lambda text: text.replace(" ", " \u200b").encode(),
    "curly-quotes": lambda text: curl_quotes(text).encode(),
    "one-accent-decomposed": lambda text: text.replace(
        "é", unicodedata.normalize("NFD", "é"), 1
    ).encode(),
}


@pytest.mark.parametrize("way", SAVED_AS)
@pytest.mark.parametrize("suffix", FORMATS)
def test_how_a_model_was_saved_does_not_matter(tmp_path, suffix, way):
    original, saved = MODELS / f"claims.{suffix}", tmp_path / f"claims.{suffix}"
    saved.write_bytes(SAVED_AS[way](original.read_text(encoding="utf-8")))
    assert findings(check(saved)) == findings(check(original))


@pytest.mark.parametrize(("name", "text"), [("a.json", '{"name": "x"}'), ("a.xml", "<project/>")])
def test_other_json_and_xml_is_refused_by_name_and_skipped_in_folders(tmp_path, name, text):
    (tmp_path / name).write_text(text)
    (tmp_path / "model.decl").write_text("Init[a]\n")
    named = run("check", tmp_path / name)
    assert named.returncode == 2
    assert "not a Declare model" in named.stderr
    assert run("check", tmp_path).returncode == 0


def test_xml_in_an_encoding_that_is_not_known_says_how_it_was_read(tmp_path):
    text = (MODELS / "claims.xml").read_text(encoding="utf-8").replace("UTF-8", "ISO-8859-2")
    (tmp_path / "m.xml").write_bytes(text.replace("Café", "Přestávka").encode("iso-8859-2"))
    result = run("check", tmp_path / "m.xml")
    assert "read as Windows-1252, although it declares ISO-8859-2" in result.stdout + result.stderr


def test_the_guessed_dialect_is_said_and_the_option_overrides_it(tmp_path):
    path = tmp_path / "model.decl"
    path.write_text("/ b needs an a\nInit[a]\nPrecedence[b, a]\n")
    guessed = run("check", path)
    assert guessed.returncode == 0
    assert "guessed the Alloy dialect" in guessed.stdout + guessed.stderr
    chosen = run("check", "--dialect", "rum", path)
    assert chosen.returncode == 1
    assert "guessed the" not in chosen.stdout + chosen.stderr


def test_a_conflict_among_constraints_of_no_confidence_says_so(tmp_path):
    def notes(confidence):
        constraints = [
            {"template": "Init", "parameters": [[name]], "confidence": confidence} for name in "ab"
        ]
        text = json.dumps({"constraints": constraints})
        (conflict,) = check_text(tmp_path, text, name="m.json")["diagnostics"]
        return [note for note in conflict.get("notes", []) if "-prune none" in note]

    assert [len(notes(confidence)) for confidence in (0, 0.0, 0.01, 1, None)] == [1, 1, 0, 0, 0]


def test_a_closed_alphabet_has_no_spare_activity(tmp_path):
    text = "Existence[a]\nExistence[b]\nNot Chain Response[a, b]\nNot Chain Response[b, a]\n"
    assert check_text(tmp_path, text, name="m.decl")["verdict"] == "sat"
    assert check_text(tmp_path, text, "--alphabet", "closed", name="m.decl")["verdict"] == "unsat"


def test_the_manual_gives_each_template_its_true_formula_and_sentence(tmp_path):
    assert len(TABLE) == 28
    claims = "".join(
        f"assert {re.sub('[ -]', '', name)}({arguments}) <-> ({formula.replace(chr(92), '')})\n"
        for name, arguments, _, formula in TABLE
    )
    assert check_text(tmp_path, "atoms a, b\n" + claims)["diagnostics"] == []
    for name, arguments, sentence, _ in TABLE:
        line = f"{name}[{arguments}]\n"
        (conflict,) = check_text(tmp_path, f"{line}!{line}", name="m.decl")["diagnostics"]
        assert f'"{sentence}"' in conflict["message"]


def random_model(rng):
    """Few activities and many lines, so that most models have implied ones."""
    lines = []
    for name, arguments, *_ in rng.choices(TABLE, k=rng.randint(3, 9)):
        chosen = rng.sample(["pick", "pack", "post", "bill"], arguments.count(",") + 1)
        lines.append((name, ", ".join(chosen)))
    return lines


def as_calls(lines):
    return " & ".join(f"{re.sub('[ -]', '', name)}({arguments})" for name, arguments in lines)


def test_fix_deletes_redundant_lines_and_leaves_an_equivalent_model(tmp_path):
    rng, path, deleted = random.Random(1), tmp_path / "mined.decl", 0
    for _ in rounds(40):
        before = random_model(rng)
        path.write_text("# Mined\n" + "".join(f"{name}[{names}] | |\n" for name, names in before))
        run("check", "--fix", path)
        assert path.read_text().startswith("# Mined\n")
        assert "redundant" not in [d["rule"] for d in check(path)["diagnostics"]]
        after = re.findall(r"^(.+)\[(.+)\]", path.read_text(), re.MULTILINE)
        deleted += len(before) - len(after)
        claim = f"assert same: ({as_calls(before)}) <-> ({as_calls(after) or 'true'})\n"
        report = check_text(tmp_path, "activities pick, pack, post, bill\n" + claim)
        assert report["complete"]
        assert not [d for d in report["diagnostics"] if d["severity"] == "error"]
    assert_variety(deleted > 15)


def test_fix_keeps_constraints_that_were_only_partly_checked(tmp_path):
    path = tmp_path / "model.decl"
    kept = "Existence[a] |A.x > 1 |0,1,h\nAbsence[a] |A.x < 0 |\nExistence[a] |A.x > 2 |\n"
    path.write_text(kept + "Existence[a] |A.x > 1 |\nExistence[a] | |\n")
    run("check", "--fix", path)
    assert path.read_text() == kept


PAST_A_LIMIT = {
    "branches.decl": (lambda: "Init[{" + "a," * 7_000_000 + "a}]", "limit of 1000000 times"),
    "counts.decl": (
        lambda: "".join(f"Exactly1000[a{i}]\n" for i in range(400)),
        "limit of 2000000 subformulas",
    ),
    "deep.json": (lambda: '{"constraints":' + "[" * 1_000_000, "less nesting"),
    "deep.xml": (lambda: "<model><assignment>" + "<a>" * 1_000_000, "less nesting"),
}


@pytest.mark.address_limit
@pytest.mark.parametrize("name", PAST_A_LIMIT)
def test_past_a_limit_comes_a_refusal_in_bounded_memory(tmp_path, name):
    make_text, cause = PAST_A_LIMIT[name]
    (tmp_path / name).write_text(make_text())

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
        resource.setrlimit(resource.RLIMIT_CPU, (30, 30))

    result = run("export", "--to", "ltlf", tmp_path / name, preexec_fn=cap)
    assert (result.returncode, result.stdout) == (2, "")
    assert cause in result.stderr
