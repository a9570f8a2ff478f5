"""Ends every run with one plain line of counts."""

import os

# A sanitizer's report must not look like the exit status of a finding.
for sanitizer in ("ASAN_OPTIONS", "UBSAN_OPTIONS", "TSAN_OPTIONS"):
    os.environ.setdefault(sanitizer, "exitcode=99:halt_on_error=1")


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter is None or hasattr(config, "workerinput"):
        return
    passed = len(reporter.stats.get("passed", []))
    failed = sum(len(reporter.stats.get(kind, [])) for kind in ("failed", "error"))
    print(f"{passed} passed, {failed} failed")
