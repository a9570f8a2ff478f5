"""What is inside the built package."""

import json
import re
import subprocess
import zipfile

import pytest

from program import BUILD, ROOT

C_LIBRARY = re.compile(r"(libc|libm|libpthread|libdl|librt|ld-linux.*)\.so")


@pytest.fixture(scope="module")
def extension(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked")
    with zipfile.ZipFile(BUILD / "ltlf-lint.vsix") as package:
        for entry in package.infolist():
            package.extract(entry, folder)
            (folder / entry.filename).chmod(entry.external_attr >> 16)
    return folder / "extension"


@pytest.fixture(scope="module")
def manifest(extension):
    return json.loads((extension / "package.json").read_text())


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout


def test_the_server_needs_only_the_c_library(extension):
    server = extension / "server/ltlf-lint"
    libraries = dict(re.findall(r"(\S+) => (.*?)(?: \(0x|$)", output_of("ldd", server), re.M))
    assert "libc.so.6" in libraries
    for name, path in libraries.items():
        assert C_LIBRARY.match(name) or path == str(server.with_name(name))
    assert output_of(server, "sat", "-f", "F a").startswith("sat")


def test_the_versions_agree(extension, manifest):
    version = output_of(extension / "server/ltlf-lint", "--version")
    assert version.split()[:2] == ["ltlf-lint", manifest["version"]]


def test_every_bundled_library_has_its_licence(extension):
    notices = (extension / "THIRD-PARTY-NOTICES").read_text().lower()
    for name in (
        "minisat",
        "cjson",
        "tree-sitter",
        "expat",
        "zlib",
        "utf8proc",
        "vscode-languageclient",
        "semver",
        "preact",
    ):
        assert name in notices


def test_the_settings_are_those_of_the_schema(extension, manifest):
    keys = json.loads((extension / "schema.json").read_text())["properties"]
    settings = {
        name.removeprefix("ltlf-lint."): setting
        for name, setting in manifest["contributes"]["configuration"]["properties"].items()
    }
    assert set(settings) - {"path", "trace.server"} == set(keys) - {"$schema"}
    assert set(settings["rules"]["propertyNames"]["enum"]) == set(keys["rules"]["properties"])
    for name in ("timeout", "next", "alphabet", "dialect", "readAt", "maxConflicts"):
        assert settings[name]["default"] == keys[name]["default"]
        assert settings[name].get("enum") == keys[name].get("enum")


@pytest.mark.parametrize("language", ["ltlf", "decl"])
def test_the_snippets_parse_as_they_are_inserted(extension, tmp_path, language):
    snippets = json.loads((extension / f"snippets/{language}.json").read_text()).values()
    text = "".join(snippet["body"] + "\n" for snippet in snippets)
    path = tmp_path / f"snippets.{language}"
    path.write_text(re.sub(r"\$\{\d[:|](\w+)[^}]*\}", r"\1", text))
    server = extension / "server/ltlf-lint"
    report = json.loads(output_of(server, "check", "--select=syntax", "--format=json", path))
    assert report["files"][0]["diagnostics"] == []


def test_the_lock_files_name_no_host():
    for folder in ("editors/vscode", "tests/editors/vscode"):
        packages = json.loads((ROOT / folder / "package-lock.json").read_text())["packages"]
        assert [name for name, package in packages.items() if "resolved" in package] == []
