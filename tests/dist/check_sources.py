"""Fetching pinned sources, from a mirror that is a folder."""

import hashlib
import os
import subprocess
import sys
import tarfile

import pytest

from program import ROOT


@pytest.fixture
def pool(tmp_path):
    """The file in the mirror, which pins.toml pins."""
    file = tmp_path / "mirror/pool/updates/main/demo_1+b.tar.gz"
    file.parent.mkdir(parents=True)
    with tarfile.open(file, "w:gz") as archive:
        for name in "LICENSE", "Makefile":
            archive.add(ROOT / name, f"demo-1/{name}")
    digest = hashlib.sha256(file.read_bytes()).hexdigest()
    (tmp_path / "pins.toml").write_text(
        f'[demo]\nfile = "{file.name}"\nsha256 = "{digest}"\nkeep = []\nlicences = ["LICENSE"]\n'
    )
    return file


def fetch(folder, name="sources"):
    script = ROOT / "packaging/cross/fetch_sources.py"
    return subprocess.run(
        [sys.executable, script, "pins.toml", "cache/downloads", f"cache/{name}"],
        cwd=folder,
        env={**os.environ, "DEBIAN_MIRRORS": (folder / "mirror").as_uri()},
        capture_output=True,
        text=True,
    )


def test_a_download_outlasts_the_pool(tmp_path, pool):
    assert fetch(tmp_path).returncode == 0
    pool.unlink()
    assert fetch(tmp_path, "again").returncode == 0
    assert os.listdir(tmp_path / "cache/again/demo") == ["LICENSE"]


@pytest.mark.parametrize(
    "damage, complaint",
    [
        (lambda file: file.write_bytes(b"other"), "has the SHA-256"),
        (lambda file: file.unlink(), "Set DEBIAN_MIRRORS"),
    ],
    ids=["changed", "dropped"],
)
def test_a_failure_is_explained_and_leaves_nothing(tmp_path, pool, damage, complaint):
    damage(pool)
    result = fetch(tmp_path)
    assert result.returncode == 1
    assert complaint in result.stderr and pool.name in result.stderr
    assert [path.name for path in (tmp_path / "cache").rglob("*")] == ["downloads"]
