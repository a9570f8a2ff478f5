"""Text that has a second reading is never taken for something that its author did not mean."""

import os

import pytest

from cli_support import reports, rules_of, run_in
from program import check_text

FOREIGN = {
    "TLSF": 'INFO {\n  TITLE: "door"\n}\nMAIN {\n  INPUTS { a; }\n}\n',
    "SMV": "MODULE main\nVAR\n  a : boolean;\nLTLSPEC G a\n",
    "Spectra": "spec Door\nenv boolean a;\ngar alw a;\n",
    "C2PO": "INPUT\n  a: bool;\nFTSPEC\n  a;\n  !a;\n",
    "MINERful's CSV": "'Constraint';'Template';'Activation'\n'Init(a)';'Init';'a'\n",
    "PDDL": "(define (problem door)\n (:goal (open)))\n",
    "Promela": "bool a;\nltl safe { [] a }\n",
    "HOA": 'HOA: v1\nAP: 1 "a"\n--BODY--\n',
    "XES": '<?xml version="1.0"?>\n<log xes.version="1.0">\n</log>\n',
    ".xml": '<?xml version="1.0"?>\n<model></model>\n',
    ".json": '{"constraints": []}\n',
}
SUMS = "var x, y, z: real\nG(x < y & y < z)\nF(z < x)\n"


@pytest.mark.parametrize("name", FOREIGN)
def test_a_format_that_is_not_read_gets_one_refusal(tmp_path, name):
    result = run_in(tmp_path, {"other.txt": FOREIGN[name]}, "check", "other.txt")
    assert result.returncode == 2
    assert name in result.stderr
    assert "-->" not in result.stdout


def test_names_that_other_formats_reserve_are_only_names(tmp_path):
    report = check_text(tmp_path, "MODULE & INFO\nVAR -> MAIN\nINPUT | FTSPEC\nbroken &\n")
    assert "syntax" in rules_of(report)


def test_fix_deletes_nothing_while_the_step_of_reading_is_in_doubt(tmp_path):
    text = "atoms a, b, spare\nweak: H(a -> O b)\nstrong: H(a -> b)\n"
    run_in(tmp_path, {"past.ltlf": text}, "check", "--fix")
    assert (tmp_path / "past.ltlf").read_text() == text
    run_in(tmp_path, {}, "check", "--fix", "--read-at", "last")
    assert (tmp_path / "past.ltlf").read_text() == "atoms a, b\nstrong: H(a -> b)\n"


def test_the_weak_next_is_offered_only_where_it_repairs(tmp_path):
    def offered(text):
        [finding] = check_text(tmp_path, text)["diagnostics"]
        return any("weak next" in fix["title"] for fix in finding["fixes"])

    assert offered("G X tick\n")
    assert offered("G(a -> X b)\nF(a & last)\n")
    assert not offered("G(a -> X b)\nG !b\nF a\n")


def test_without_z3_sums_are_partly_checked_and_the_finding_says_what_to_install(tmp_path):
    assert check_text(tmp_path, SUMS)["verdict"] == "unsat"
    files = {"sums.ltlf": SUMS, "plain.ltlf": "G(x < 1)\nF(abs(x - 5) < 2)\n"}
    found = reports(tmp_path, files, env={**os.environ, "LTLF_LINT_Z3": str(tmp_path / "none")})
    assert (found["sums.ltlf"]["verdict"], found["sums.ltlf"]["partlyChecked"]) == ("sat", 2)
    assert rules_of(found["sums.ltlf"]) == ["unchecked-condition"] * 2
    assert "Z3" in found["sums.ltlf"]["diagnostics"][0]["help"]
    assert rules_of(found["plain.ltlf"]) == ["unsatisfiable"]


def test_no_counterexample_rests_on_an_unknown_value(tmp_path):
    report = check_text(tmp_path, "G(x > 2)\nassert G(x * x > 4)\nassert G(sin(x) = sin(x))\n")
    assert rules_of(report) == ["unchecked-condition"]


def test_values_are_small_round_and_steady(tmp_path):
    text = "var v: 0..250\nvar m: {off, on}\nv > 120 & X X m = on & G v != 0\nF(3 * t = 1)\n"
    values = check_text(tmp_path, text)["witnessValues"]
    assert values == [{"v": "130", "m": "on", "t": "1/3"}] * 3
