"""Leaves out the tests of other systems, says which, and ends with one plain line of counts."""

import os
from collections import Counter, defaultdict

import pytest

import effort
from program import EMULATED, ON_WINDOWS

# A sanitizer's report must not look like the exit status of a finding.
for sanitizer in ("ASAN_OPTIONS", "UBSAN_OPTIONS", "TSAN_OPTIONS"):
    os.environ.setdefault(sanitizer, "exitcode=99:halt_on_error=1")

left_out = Counter()


def reason_to_leave_out(test):
    if test.get_closest_marker("windows") and not ON_WINDOWS:
        return "are about Windows (`make test-wine`)"
    if (marker := test.get_closest_marker("posix")) and ON_WINDOWS:
        return f"need {marker.args[0]}"
    if test.get_closest_marker("address_limit") and EMULATED:
        return "limit the address space, which the emulator shares"
    return None


def beyond_the_effort(tests):
    """Those about Windows run nowhere else, so they all stay."""
    tables = defaultdict(list)
    for test in tests:
        if not test.get_closest_marker("windows"):
            tables[test.function].append(test)
    return [test for table in tables.values() for test in set(table) - set(effort.sample(table))]


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    reasons = {test: reason for test in items if (reason := reason_to_leave_out(test))}
    if EMULATED:
        spare = beyond_the_effort(test for test in items if test not in reasons)
        reasons |= dict.fromkeys(spare, f"are further cases, beyond TEST_EFFORT={effort.PERCENT}")
    left_out.update(reasons.values())
    items[:] = [test for test in items if test not in reasons]
    config.hook.pytest_deselected(items=list(reasons))
    if hasattr(config, "workeroutput"):
        config.workeroutput["left_out"] = dict(left_out)


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    """Each worker has collected the same tests."""
    if not left_out:
        left_out.update(getattr(node, "workeroutput", {}).get("left_out", {}))


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter is None or hasattr(config, "workerinput"):
        return
    for reason, count in left_out.most_common():
        print(f"Left out: {count} that {reason}")
    passed = len(reporter.stats.get("passed", []))
    failed = sum(len(reporter.stats.get(kind, [])) for kind in ("failed", "error"))
    print(f"{passed} passed, {failed} failed")
