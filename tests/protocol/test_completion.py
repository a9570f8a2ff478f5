import pytest

from editing import Document

LTLF = 'atoms request, "log in"\nlet soon(what) = F what\n'
DECL = "activity Pack box\nactivity Ship\n"


def complete(client, text, language="ltlf", **params):
    document = Document(client, text.replace("‸", ""), language=language)
    items = document.request("completion", position=document.position(text.index("‸")), **params)
    return document, {item["label"]: item for item in items}


@pytest.mark.parametrize(
    ("before", "typed", "label", "expected"),
    [
        (LTLF, "G(réq‸", "request", "G(request"),
        (LTLF, "G(a ->‸)", "log in", 'G(a ->"log in")'),
        (LTLF, 'F "log i‸"', "log in", 'F "log in"'),
        (LTLF, 'F "x" & so‸', "soon", 'F "x" & soon'),
        (LTLF, "let g(arg) = G a‸", "arg", "let g(arg) = G arg"),
        (LTLF, "r: Chain‸", "ChainResponse", "r: ChainResponse(${1:A}, ${2:B})"),
        (LTLF, "r: Ini‸(a)", "Init", "r: Init(a)"),
        (LTLF, "a; ass‸", "assert", "a; assert"),
        (LTLF, "/* x */‸", "last", "/* x */last"),
        (
            LTLF,
            "# ltlf-lint: ignore syntax, vac‸",
            "vacuous",
            "# ltlf-lint: ignore syntax, vacuous",
        ),
        (LTLF, "# ltl‸", "ltlf-lint:", "# ltlf-lint:"),
        (LTLF, "# ltlf-lint: ign‸", "ignore-file", "# ltlf-lint: ignore-file"),
        (LTLF, "# ltlf-lint: read-‸", "read-at", "# ltlf-lint: read-at"),
        (LTLF, "//ltlf-lint: read-at l‸", "last", "//ltlf-lint: read-at last"),
        (LTLF, "# ltlf-lint: next weak,‸", "alphabet", "# ltlf-lint: next weak,alphabet"),
        (DECL, "# ltlf-lint: dialect=‸", "alloy", "# ltlf-lint: dialect=alloy"),
        (DECL, "Chain Re‸", "Chain Response", "Chain Response[${1:A}, ${2:B}] | | |"),
        (DECL, "!In‸", "Init", "!Init[${1:A}] | |"),
        (DECL, "Response[Ship, Pack b‸", "Pack box", "Response[Ship, Pack box"),
        (DECL, "Init[‸] | |", "Ship", "Init[Ship] | |"),
        (DECL, "bind Pa‸", "Pack box", "bind Pack box"),
        (DECL, "act‸", "activity", "activity"),
    ],
)
def test_an_item_replaces_what_was_typed(client, before, typed, label, expected):
    document, items = complete(client, before + typed, "decl" if before == DECL else "ltlf")
    assert document.apply([items[label]["textEdit"]]) == before + expected
    is_snippet = "$" in expected or " " in label
    assert items[label].get("insertTextFormat") == (2 if is_snippet else None)
    assert items[label]["filterText"].strip('"') == label


@pytest.mark.parametrize(
    ("text", "absent"),
    [("F req‸", "req"), ("F w‸", "what"), ("F a‸", "assert"), ('F "‸"', "Response")],
)
def test_what_does_not_fit_is_not_offered(client, text, absent):
    _, items = complete(client, LTLF + text)
    assert "request" in items and absent not in items


@pytest.mark.parametrize(
    ("text", "language", "trigger"),
    [
        (LTLF + "# re‸", "ltlf", 1),
        (LTLF + "# ltlf-lint: next weak ‸", "ltlf", 1),
        (LTLF + "F[‸", "ltlf", 2),
        (DECL + "Init[Ship] | A.‸", "decl", 1),
        (DECL + "bind Ship: w‸", "decl", 1),
    ],
)
def test_comments_bounds_and_conditions_have_no_items(client, text, language, trigger):
    assert complete(client, text, language, context={"triggerKind": trigger})[1] == {}


def test_a_template_is_described_in_the_order_of_its_dialect(connect):
    details = [
        complete(connect(initializationOptions={"dialect": dialect}), "Prec‸", "decl")[1][
            "Precedence"
        ]["detail"]
        for dialect in ("rum", "alloy")
    ]
    assert details[0] != details[1] == details[0].translate(str.maketrans("AB", "BA"))


def test_a_client_without_snippets_gets_none(connect):
    _, items = complete(connect({"textDocument.completion": None}), DECL + "‸", "decl")
    assert items["Response"]["textEdit"]["newText"] == "Response"
    assert not any("insertTextFormat" in item or item["kind"] > 18 for item in items.values())


def test_a_name_with_a_blank_is_a_snippet_that_expands_to_itself(client):
    _, items = complete(client, 'atoms "pay $5 {now}"\nF p‸')
    assert items["pay $5 {now}"]["textEdit"]["newText"] == r'"pay \$5 {now\}"'
