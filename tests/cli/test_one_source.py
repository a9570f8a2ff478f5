"""Whatever repeats a fact of the language or a rule's name is held to where that fact stands."""

import json
import re

import pytest

from cli_support import rule_names
from program import ROOT, run

EXTENSION = ROOT / "editors" / "vscode"
TABLE = (ROOT / "grammar" / "ltlf" / "src" / "vocabulary.def").read_text()
ROWS = [
    (kind, json.loads(text), role)
    for kind, text, role in re.findall(r'^([A-Z_]+)\((".*"), (\w+)', TABLE, re.MULTILINE)
]
SPELLINGS = [(text, role) for kind, text, role in ROWS if kind in ("SIGN", "WORD", "TERM_SIGN")]
KEYWORDS = [text for kind, text, _ in ROWS if kind == "KEYWORD"]
TEXTMATE = json.loads((EXTENSION / "syntaxes" / "ltlf.tmLanguage.json").read_text())
SCOPES = {"CONSTANT": "constant", "PREFIX": "keyword.control", "INFIX": "keyword.control"}


USES = {"CONSTANT": "{} | a", "PREFIX": "{} a | b", "NOT": "{} a", "MEMBER": "a {} {{1, 2}}"}
USES |= dict.fromkeys(["SUM", "PRODUCT", "POWER"], "a {} 2 > 0")


def textmate_rules(rule):
    if "include" in rule:
        yield from textmate_rules(TEXTMATE["repository"][rule["include"][1:]])
    elif "match" in rule:
        yield rule
    else:
        for inner in rule.get("patterns", []):
            yield from textmate_rules(inner)


def first_token(line, start=0):
    """The text and the scope that the TextMate grammar finds there."""
    for rule in textmate_rules(TEXTMATE):
        if found := re.compile(rule["match"]).match(line, start):
            if "name" in rule:
                return found[0], rule["name"]
            return found[1], rule["captures"]["1"]["name"]
    return "", ""


@pytest.mark.parametrize(("text", "role"), SPELLINGS)
def test_textmate_and_the_reader_know_each_spelling(text, role):
    use = USES.get(role, "a {} b").format(text)
    token, scope = first_token(use, use.index(text))
    assert token == text
    assert scope.startswith(SCOPES.get(role, "keyword.operator"))
    assert run("sat", "-f", use).returncode == 0


def test_textmate_knows_no_other_operator():
    letters = "ABCDEHIJKLMNOPQRSTUVWYZwxyz"
    candidates = [*letters, *(a + b for a in letters for b in letters + "X")]
    candidates += [text for kind, text, _ in ROWS if kind == "FOREIGN"]
    coloured = {c for c in candidates if first_token(c)[0] == c and "keyword" in first_token(c)[1]}
    assert coloured <= {text for text, _ in SPELLINGS}


@pytest.mark.parametrize("keyword", KEYWORDS)
def test_each_keyword_is_highlighted(keyword):
    token, scope = first_token(f"{keyword} a")
    assert (token, scope.split(".")[0]) == (keyword, "storage")
    assert f'"{keyword}"' in (ROOT / "grammar/ltlf/queries/highlights.scm").read_text()


@pytest.mark.parametrize("rest", [" {a}", "{}", " SYS-1: {a}", ' "a b": {a}', " U: {a}"])
def test_textmate_sees_where_a_scenario_starts(rest):
    assert first_token(f"reject{rest}") == ("reject", "storage.type.scenario.ltlf")


@pytest.mark.parametrize("rest", ["", ": a", " U b", " -> b", " in {a}", " xor b", "(a)"])
def test_textmate_takes_the_word_for_a_name_elsewhere(rest):
    assert not first_token(f"reject{rest}")[1].startswith("storage")


def test_the_manual_has_each_spelling():
    manual = (ROOT / "docs" / "language.md").read_text().replace("\\|", "|")
    shown = {word for code in re.findall(r"`([^`\n]+)`", manual) for word in code.split()}
    assert {text for text, _ in SPELLINGS} | set(KEYWORDS) <= shown


def test_the_extension_lists_the_rules_of_the_program():
    settings = json.loads((EXTENSION / "package.json").read_text())["contributes"]["configuration"]
    assert settings["properties"]["ltlf-lint.rules"]["propertyNames"]["enum"] == rule_names()
