"""What `replay` makes of XES files and CSV files, sound and broken."""

import gzip

import pytest

from cli_support import run_raw, write
from event_logs import column, complaint, event, replay, report, xes

ORDERED = "Init[a]\nChain Response[a, b]\nEnd[b]\n"
SOUND = xes({f"case {number}": ["a", "b"] for number in range(2000)})


def activities(folder, log, *flags, case="1"):
    steps = report(folder, ORDERED, log, "--case", case, *flags)["case"]["steps"]
    return [step["activity"] for step in steps]


def test_xes_as_public_logs_write_it(tmp_path):
    log = """<?xml version="1.0"?><!-- exported -->
<x:log xmlns:x="http://www.xes-standard.org/">
<x:global scope="event"><x:string key="concept:name" value="?"/>
<x:int key="n" value="9"/></x:global>
<x:string key="concept:name" value="the log"/>
<x:trace>
  <x:event>
    <x:string key="concept:name" value="R&amp;D">
      <x:string key="concept:name" value="no"/></x:string>
    <x:list key="all"><x:values><x:int key="n" value="9"/></x:values></x:list>
    <x:date key="time:timestamp" value="2024-03-02T00:00:00"/>
  </x:event>
  <x:event>
    <x:date key="time:timestamp" value="2024-03-01T00:00:00"/><x:boolean key="ok" value="1"/>
    <x:string key="concept:name" value="b"/>
  </x:event>
  <x:string key="concept:name" value="late id"/><x:string key="kind" value="gold"/>
</x:trace>
<x:trace><x:string key="concept:name" value="empty"/></x:trace>
</x:log>"""
    spec = (
        "Init[R&D]\nAbsence[R&D] |A.n > 0 |\nAbsence[b] |A.ok is true and A.case:kind is gold |\n"
    )
    found = report(tmp_path, spec, log)
    assert (found["cases"], found["events"], found["emptyCases"]) == (1, 2, 1)
    assert column(found, "examples") == [[], [], ["late id"]]
    assert "1 case has no events, and is skipped" in found["notes"]


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16", "ISO-8859-1", "windows-1252"])
def test_encodings(tmp_path, encoding):
    log = xes({"1": ["café"]}).replace("UTF-8", encoding).encode(encoding)
    table = "case,activity\n1,café\n".encode(encoding)
    for content in log, table:
        assert column(report(tmp_path, "Init[cafe\u0301]\n", content)) == [0]


def test_gzip_in_one_member_or_several_and_from_standard_input(tmp_path):
    plain = SOUND.encode()
    for log in gzip.compress(plain), gzip.compress(plain[:999]) + gzip.compress(plain[999:]):
        assert report(tmp_path, ORDERED, log)["conforming"] == 2000
    result = run_raw("replay", "spec.decl", "-", input=log, cwd=tmp_path)
    assert b"2,000 of 2,000 cases conform" in result.stdout


def with_bad_checksum(packed):
    return packed[:-8] + bytes([packed[-8] ^ 1]) + packed[-7:]


HEADER = "case,activity,time\n"
BROKEN = {
    "log:8003: the log breaks off before `</log>`": SOUND.removesuffix("</log>\n"),
    "log:8: this is not valid XML: a bare `&`": xes({"1": "ab", "2": ["R+D"]}).replace("+", "&"),
    "log:8002: this is not valid XML: mismatched tag": SOUND.replace("</trace>\n</log>", "</log>"),
    "log:8004: this is not valid XML: junk after": SOUND + "<log/>",
    "the gzip data breaks off": gzip.compress(SOUND.encode())[:-4],
    "the gzip data is damaged": with_bad_checksum(gzip.compress(SOUND.encode())),
    "log:1: expected an XES log, whose root is `log`, found `model`": "<model/>",
    "log:1: XES has no DTD": '<!DOCTYPE log [<!ENTITY a "b">]><log/>',
    "log:2: expected an attribute, found `<trace>` inside a trace": "<log><trace>\n<trace>",
    "log:1: elements are nested past the limit": "<log>" + "<list>" * 2000,
    "log: this log has no case with an event": "<log><trace/></log>",
    "log: no event has a name": "<log><trace><event/></trace></log>",
    "log: expected a log, but the file is empty": "",
    "log: this is a ZIP archive or a workbook": b"PK\3\4\0\0",
    "log:3: expected 3 fields, as in the header, found 2": HEADER + "1,a,1\n1,b",
    "log:4: expected 3 fields, as in the header, found 4": HEADER + '1,"a\nb",1\n1,b,2,3\n',
    "log:2: a quotation mark is never closed": HEADER + '1,"a,1\n1,b,2\n',
    "log:3: this row has no case": HEADER + "1,a,1\n,b,2\n",
    "log:2: expected a time such as `2024-03-09 08:05:00`, found `2023-02-29`": HEADER
    + "1,a,2023-02-29\n",
    "log:3: expected all times to be dates, or all to be numbers": HEADER
    + "1,a,2024-01-01\n1,b,45300\n",
    "log:3: `1/13/2024` is no date in the order that": HEADER + "1,a,13/1/2024\n1,b,1/13/2024\n",
    "log:1: found no column of cases; name one with `--case-column`; the columns are `who`,": (
        "who,activity,time\n1,a,1\n"
    ),
}


@pytest.mark.parametrize("message", BROKEN)
def test_a_broken_log_gets_the_line_and_the_cause_and_no_count(tmp_path, message):
    assert message in complaint(replay(tmp_path, ORDERED, BROKEN[message]))


def test_a_broken_log_spoils_the_counts_of_the_others(tmp_path):
    write(tmp_path, {"cut.xes": SOUND[:-20]})
    assert complaint(replay(tmp_path, ORDERED, SOUND, "cut.xes")).startswith("cut.xes:8001: ")
    assert complaint(replay(tmp_path, ORDERED, SOUND, "no")) == "no: No such file or directory"


@pytest.mark.parametrize(
    "log",
    [
        "Case ID,Activity,End Time\n1,b,2024/03/09 10:00\n2,b,2024/01/01\n1,a,2024/03/09 9:00",
        "case:concept:name;concept:name;time:timestamp\r\n1;b;2,5\r\n1;a;2,25\r\n",
        "\ufeffsep=;\ncase;task;date\n1;b;13.3.10 8:05\n1;a;9.3.10 8:05\n",
        'Orders in March,,\n\n"case", "event" ,time\n1,"b",1:05 pm\n,,\n1,a,11:00 am\n',
        "1\tb\t2024-03-09T08:30:00Z\n1\ta\t2024-03-09T09:00:00+01:00\n",
        "case|activity|timestamp\r1|a|2 Apr 2024\r1|b|April 2, 2024\r",
        "activity,case\na,1\nb,1\n",
    ],
)
def test_csv_cases_are_gathered_and_sorted_stably_by_time(tmp_path, log):
    assert activities(tmp_path, log) == ["a", "b"]


def test_columns_by_name_and_by_number(tmp_path):
    log = "when,what,who,time\n2,b,1,x\n1,a,1,y\n"
    flags = ["--case-column", "who", "--activity-column", "2", "--time-column", "WHEN"]
    assert activities(tmp_path, log, *flags) == ["a", "b"]
    assert "there is no column `whom`" in complaint(
        replay(tmp_path, ORDERED, log, flags[0], "whom")
    )


def test_an_ambiguous_date_needs_a_flag(tmp_path):
    log = HEADER + "1,a,9.3.10 8:05\n1,b,3.9.10 8:05\n"
    assert complaint(replay(tmp_path, ORDERED, log)) == (
        "log:2: the date `9.3.10 8:05` is ambiguous; give `--date-order` as `dmy` for 2010-03-09 "
        "or `mdy` for 2010-09-03"
    )
    assert activities(tmp_path, log, "--date-order", "dmy") == ["a", "b"]
    assert activities(tmp_path, log, "--date-order", "mdy") == ["b", "a"]


@pytest.mark.parametrize(
    ("first", "second", "unit"),
    [("45355.375", "45355.4166666667", "d"), ("1709543400000", "1709547000000", "ms")],
)
def test_a_window_needs_the_unit_of_numbers_that_are_hardly_seconds(tmp_path, first, second, unit):
    spec, log = "Response[a, b] | | |1,1,h\n", HEADER + f"1,b,{second}\n1,a,{first}\n"
    assert activities(tmp_path, log) == ["a", "b"]
    assert "is ambiguous; give `--time-unit`" in complaint(replay(tmp_path, spec, log))
    assert column(report(tmp_path, spec, log, "--time-unit", unit)) == [0]
    assert column(report(tmp_path, spec, HEADER + "1,a,0\n1,b,3600\n")) == [0]


STAGES = [("a", "start"), ("a", "COMPLETE"), ("b", "start"), ("b", "COMPLETE")]


@pytest.mark.parametrize(
    "log",
    [
        xes(
            {"1": [event(name, stage=stage) for name, stage in STAGES]},
            '<classifier name="Staged" keys="concept:name lifecycle:transition"/>',
        ),
        "case,activity,lifecycle\n" + "".join(f"1,{name},{stage}\n" for name, stage in STAGES),
    ],
    ids=["xes", "csv"],
)
def test_lifecycle_and_classifiers(tmp_path, log):
    assert activities(tmp_path, log) == ["a", "a", "b", "b"]
    assert "the stages `start` and `COMPLETE`" in replay(tmp_path, ORDERED, log).stdout
    assert activities(tmp_path, log, "--lifecycle", "complete") == ["a", "b"]
    assert "stages" not in replay(tmp_path, ORDERED, log, "--lifecycle", "complete").stdout
    chosen = "Staged" if "<log>" in log else "concept:name,lifecycle:transition"
    assert activities(tmp_path, log, "--classifier", chosen) == list(map("+".join, STAGES))
    assert "`Other`" in complaint(replay(tmp_path, ORDERED, log, "--classifier", "Other"))
    assert "stage `done`" in complaint(replay(tmp_path, ORDERED, log, "--lifecycle", "done"))


SIGNALS = "G(a0 -> N a1)\nF(a2 = -1.5)\n"


@pytest.mark.parametrize(
    "log",
    [
        "a0,a1,a2\n1,0,3\n0,1,-1.5\n",
        "# a0,a1,a2\n@0 1,0,3\n# a remark\n@1 0,1,-15e-1\n",
        "1,0,3\n0,1,-1.5\n",
        "Time;A2;A1;A0\n0,0;3;FALSE;TRUE\n0,1;−1,5;yes;0\n",
        "time,event,a0,a1,a2\n#N/A,go,1.0,off,3\n#N/A,stop,f,on,-1.50\n",
    ],
)
def test_signal_tables(tmp_path, log):
    found = report(tmp_path, SIGNALS, log, name="spec.ltlf")
    assert (found["events"], found["conforming"], column(found, "activated")) == (2, 1, [1, None])


@pytest.mark.parametrize(
    ("log", "message"),
    [
        (
            "a0,a1,a22\n1,1,1\n",
            "log:1: this signal table has no column for `a2`; did you mean `a22`?",
        ),
        ("a0,a1,a2\n1,2,1\n", "log:2: expected 0, 1, `true` or `false` for `a1`, found `2`"),
        (
            'a0,a1,a2\n1,1,"1,250"\n',
            "log:2: expected a number such as `1234.5` for `a2`, found `1,250`",
        ),
        (
            "t,a0,a1,a2\ns,,,-\n1,1,1,1\n",
            "log:2: expected a step, but this row has no value for any",
        ),
        ("#a0,a1,a2\n@0 1,1,1\n@2 1,1,1\n", "log:3: expected the step `@1`"),
        ("a0,a1,a2,a0\n1,1,1,0\n", "log:1: two columns are called `a0`"),
    ],
)
def test_broken_signal_tables(tmp_path, log, message):
    assert complaint(replay(tmp_path, SIGNALS, log, name="spec.ltlf")).startswith(message)
