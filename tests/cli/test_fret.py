"""FRET projects, as the engineer who wrote them meets the findings."""

import json

import pytest

from cli_support import rules_of, run_in
from fret_project import project, requirement, variable
from program import check_text, run

DRY = requirement("P-1", "(LAST V (dry -> (! on)))", "The pump shall always satisfy dry => !on")
RUNS = requirement("P-2", "((! LAST) U (dry & on))", "The pump shall eventually satisfy dry & on")


def report_on(folder, requirements, variables=None):
    return check_text(folder, project(requirements, variables), name="project.json")


def verdict_of(folder, *formulas, variables=None):
    requirements = [requirement(f"R{i}", formula) for i, formula in enumerate(formulas)]
    report = report_on(folder, requirements, variables)
    assert "syntax" not in rules_of(report)
    return report["verdict"], report.get("partlyChecked", 0) > 0


def text_at(folder, place):
    saved = (folder / "project.json").read_bytes()
    return saved[place["start"]["offset"] : place["end"]["offset"]].decode()


def test_a_conflict_stands_on_the_sentences_and_quotes_them(tmp_path):
    [finding] = report_on(tmp_path, [DRY, RUNS])["diagnostics"]
    assert finding["message"] == "`P-1` and `P-2` cannot hold together"
    sentences = [DRY["fulltext"], RUNS["fulltext"]]
    assert [text_at(tmp_path, member["range"]) for member in finding["core"]] == sentences
    assert all(sentence in " ".join(finding["notes"]) for sentence in sentences)


def test_each_component_is_a_specification_by_itself(tmp_path):
    short, long = requirement("A", "(LAST & on)"), requirement("B", "(X on)", component="valve")
    rows = [variable("on", "Output", "boolean"), variable("on", "Output", "boolean", "", "valve")]
    assert report_on(tmp_path, [short, long], rows)["verdict"] == "sat"
    assert run("sat", tmp_path / "project.json").returncode == 0
    report = report_on(tmp_path, [DRY, long, RUNS])
    assert report["verdict"] == "unsat"
    assert [m["name"] for m in report["diagnostics"][0]["core"]] == ["P-1", "P-2"]
    answer = json.loads(run("sat", "--core", "--format=json", tmp_path / "project.json").stdout)
    assert [m["name"] for m in answer["core"]] == ["P-1", "P-2"]


def test_a_name_may_have_another_type_in_another_component(tmp_path):
    both = [requirement("A", "level"), requirement("B", "(level > 3)", component="valve")]
    report = report_on(tmp_path, both)
    assert (report["verdict"], report["diagnostics"]) == ("sat", [])


@pytest.mark.parametrize(
    "formulas",
    [
        ["(LAST V <b><i>(a xor b)</i></b>)", "(a & b)"],
        ["(a XOR b)", "(a = b)"],
        ["(FTP -> a)", "(! a)"],
        ["(X FTP)"],
        ["(absReal((x - 1.5)) < 0.0)"],
        ["(maxInt(i, 3) < minInt(j, 2))"],
        ["preBool(FALSE, a)"],
        ["(a & (X (! preBool(TRUE, a))))"],
        ["(X persisted(2, a))"],
        ["((! a) & (X (X persisted(2, a))))"],
        ["(a & (X (X (! occurred(2, a)))))"],
        ["((R > S) & (S > T))", "(T > R)"],
        ["((F = 1) & (last & (G > F)))", "(G < 0)"],
        ["(LAST V (U -> V))", "(U & (! V))"],
        ["((7 mod 4) != 3)"],
        ["(flag = TRUE)", "(! flag)"],
    ],
)
def test_these_mean_what_fret_means(tmp_path, formulas):
    assert verdict_of(tmp_path, *formulas) == ("unsat", False)


@pytest.mark.parametrize(
    "formula",
    [
        "(preReal(0.0, x) > x)",
        "in_range(x, 2)",
        "(abs(x) < 0)",
        "(Init(x) & (! x))",
        "(mixed & (mixed > 3))",
    ],
)
def test_what_is_not_decided_is_partly_checked(tmp_path, formula):
    assert verdict_of(tmp_path, formula) == ("sat", True)


def test_the_table_gives_types_and_constants(tmp_path):
    between = "((n > low) & (n < 3))"
    low = variable("low", "Internal", "integer", "2")
    assert verdict_of(tmp_path, between, variables=[low]) == ("sat", False)
    whole = [low, variable("n", "Output", "integer"), variable("n", "", "double")]
    assert verdict_of(tmp_path, between, variables=whole) == ("unsat", False)
    unsigned = [variable("n", "Output", "unsigned integer")]
    assert verdict_of(tmp_path, "(n < 0)", variables=unsigned) == ("unsat", False)
    computed = [variable("n", "Internal", "double", "0.0 -> pre n + 1.0")]
    assert verdict_of(tmp_path, "(n < 0)", variables=computed) == ("sat", True)


def test_untyped_names_are_reals_and_not_booleans(tmp_path):
    assert verdict_of(tmp_path, "((a != b) & ((b != c) & (a != c)))") == ("sat", False)


def test_scope_and_condition_are_the_trigger(tmp_path):
    sentence = "Upon jam the pump shall eventually satisfy stop"
    jam = {"regular_condition": "(jam)", "conditionTextRange": [0, 7]}
    upon = requirement("UPON", "(LAST V (jam -> (F stop)))", sentence, **jam)
    in_mode = {"scope": {"type": "in"}, "scope_mode": "test"}
    scoped = requirement("IN", "(LAST V ((! test) | beep))", **in_mode)
    never = requirement("NEVER", "(LAST V (! (jam | test)))")
    found = report_on(tmp_path, [upon, scoped, never])["diagnostics"]
    assert [f["message"] for f in found] == [
        "`UPON` never applies: its condition cannot happen, because of `NEVER`",
        "`IN` never applies: its scope cannot happen, because of `NEVER`",
    ]
    assert text_at(tmp_path, found[0]["range"]) == "Upon jam"


def test_inputs_and_assumptions_come_from_the_project(tmp_path):
    clash = [DRY, requirement("P-3", "(LAST V (start -> on))")]
    rows = [variable(name, "Input", "boolean") for name in ("dry", "start")]
    assert rules_of(report_on(tmp_path, clash, rows)) == ["unrealizable"]
    calm = requirement("Assumption-1", "(LAST V (! (dry & start)))")
    assert rules_of(report_on(tmp_path, [*clash, calm], rows)) == []


def test_a_requirement_without_a_formula_is_left_out_with_a_note(tmp_path):
    draft = {"reqid": "DRAFT", "project": "Demo", "fulltext": '"to do"', "semantics": {}}
    report = report_on(tmp_path, [draft, DRY])
    assert report["verdict"] == "sat"
    assert "`DRAFT`" in report["notes"][0]


@pytest.mark.parametrize("formula", ["(a &", "a; b", "a # b", "(a SI b)", "a) & (b", "(a -- b)"])
def test_a_broken_formula_is_an_error_on_its_sentence_and_hides_no_other(tmp_path, formula):
    broken = requirement("BROKEN", formula)
    report = report_on(tmp_path, [broken, DRY, RUNS])
    assert rules_of(report) == ["syntax", "unsatisfiable"]
    assert text_at(tmp_path, report["diagnostics"][0]["range"]) == broken["fulltext"]


def test_broken_json_is_an_error_at_its_place(tmp_path):
    report = check_text(tmp_path, project([DRY])[:-1], name="project.json")
    assert (report["verdict"], rules_of(report)) == ("invalid", ["syntax"])


def test_export_writes_a_file_with_the_same_findings(tmp_path):
    limit = requirement("limit assumption", "(LAST V (R <= top))")
    rows = [variable("dry", "Input", "boolean"), variable("top", "Internal", "double", "2.5")]
    files = {"project.json": project([DRY, RUNS, limit], rows)}
    exported = run_in(tmp_path, files, "export", "--to", "ltlf", "project.json").stdout
    assert f"# {DRY['fulltext']}\nP-1: last V (dry -> (!on))\n" in exported
    assert 'assume "limit assumption": last V ("R" <= top)\n' in exported
    assert {"inputs dry", "const top = 2.5", 'var "R": real'} <= set(exported.splitlines())
    [finding] = check_text(tmp_path, exported)["diagnostics"]
    assert [member["name"] for member in finding["core"]] == ["P-1", "P-2"]
