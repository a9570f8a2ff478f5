"""Downloads, verifies, unpacks and patches the libraries that a list such as sources.toml pins."""

import argparse
import hashlib
import http.client
import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import tomllib
import urllib.parse
import urllib.request
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

# Debian's main archive and its security archive lay their pools out differently.
POOLS = ("pool/main", "pool/updates/main")


class FetchError(Exception):
    pass


def mirrors() -> list[str]:
    if chosen := os.environ.get("DEBIAN_MIRRORS", "").split():
        return chosen
    if not shutil.which("apt-get"):
        return []
    query = ["apt-get", "indextargets", "--format", "$(REPO_URI)", "Origin: Debian"]
    return sorted(set(subprocess.check_output(query, text=True).split()))


def download(file: str, cached: Path) -> tuple[str, bytes]:
    """The first address that has the file, and what it sent."""
    failures = []
    for mirror in mirrors():
        for pool in POOLS:
            address = f"{mirror.rstrip('/')}/{pool}/{urllib.parse.quote(file, safe='/+')}"
            try:
                with urllib.request.urlopen(address, timeout=60) as response:
                    return address, response.read()
            except (OSError, ValueError, http.client.HTTPException) as error:
                failures.append(f"  {address}: {error}")
    raise FetchError(
        f"cannot download {cached.name}\n"
        + "\n".join(failures or ["  apt knows no Debian mirror (has `apt-get update` run?)"])
        + "\nSet DEBIAN_MIRRORS to the addresses of Debian's main and security archives. If the"
        "\npool has dropped this version, add a dated snapshot of the archive to them, save the"
        f"\nfile as {cached}, or pin a newer version."
    )


def open_verified(pin: dict[str, Any], downloads: Path) -> tarfile.TarFile:
    cached = downloads / Path(pin["file"]).name
    if cached.exists():
        origin, data = str(cached), cached.read_bytes()
    else:
        origin, data = download(pin["file"], cached)
    found = hashlib.sha256(data).hexdigest()
    if found != pin["sha256"]:
        raise FetchError(f"{origin} has the SHA-256 {found}, but {pin['sha256']} is pinned")
    if not cached.exists():
        with tempfile.NamedTemporaryFile(dir=downloads, delete=False) as partial:
            partial.write(data)
        os.replace(partial.name, cached)
    return tarfile.open(fileobj=io.BytesIO(data))


def unpack(archive: tarfile.TarFile, patterns: list[str], folder: Path) -> None:
    for member in archive:
        name = member.name.partition("/")[2]
        wanted = member.isfile() and any(fnmatchcase(name, pattern) for pattern in patterns)
        if wanted and (content := archive.extractfile(member)):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content.read())


def prepare(library: dict[str, Any], downloads: Path, folder: Path) -> None:
    unpack(open_verified(library, downloads), library["keep"] + library["licences"], folder)
    if patches := library.get("patches"):
        names = [f"patches/{name}" for name in patches["apply"]]
        unpack(open_verified(patches, downloads), names, folder)
        for name in names:
            subprocess.run(["patch", "-s", "-p1", "-i", name], cwd=folder, check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pins", type=Path)
    parser.add_argument("downloads", type=Path, help="where the archives are kept")
    parser.add_argument("folder", type=Path, help="appears complete, or not at all")
    arguments = parser.parse_args()
    for needed in arguments.downloads, arguments.folder.parent:
        needed.mkdir(parents=True, exist_ok=True)
    try:
        with tempfile.TemporaryDirectory(dir=arguments.folder.parent) as scratch:
            ready = Path(scratch, "sources")
            for name, library in tomllib.loads(arguments.pins.read_text()).items():
                prepare(library, arguments.downloads, ready / name)
            if not arguments.folder.exists():
                ready.rename(arguments.folder)
    except (FetchError, OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"{arguments.pins}: {error}")


if __name__ == "__main__":
    main()
