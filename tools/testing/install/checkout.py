# SPDX-License-Identifier: GPL-2.0-only
"""The repository that a root clones into /tmp/clone, and later pulls from."""
import shutil

from debian_root import Root
from vm.common import ROOT, call

# The first release: its source is one folder, and it leaves the initramfs alone.
RELEASE = "b5e459c"
# A fixed date is a fixed version, and so a path that ccache has seen.
RELEASE_DAY, WORK_TREE_DAY = 1, 2


def version(day: int) -> str:
    return f"0.1.202601{day:02}.000000"


def publish(root: Root, day: int) -> None:
    origin = root.path / "tmp/origin"
    call("git", "init", "-q", cwd=origin)
    call("git", "add", "-A", cwd=origin)
    call("env", f"GIT_COMMITTER_DATE=2026-01-{day:02}T00:00Z", "git", "-c", "user.name=test",
         "-c", "user.email=test@localhost", "commit", "-qm", "Test", cwd=origin)
    root.run("git -C /tmp/clone pull -q" if (root.path / "tmp/clone").exists()
             else "git clone -q file:///tmp/origin /tmp/clone")


def get_release(root: Root) -> None:
    origin = root.path / "tmp/origin"
    origin.mkdir()
    call("git", "archive", "-o", origin.with_suffix(".tar"), RELEASE, cwd=ROOT)
    call("tar", "-xf", origin.with_suffix(".tar"), cwd=origin)
    publish(root, RELEASE_DAY)


def get_work_tree(root: Root) -> None:
    """As it stands, committed or not."""
    origin = root.path / "tmp/origin"
    if origin.exists():
        call("git", "rm", "-qr", ".", cwd=origin)
    for name in call("git", "ls-files", "-co", "--exclude-standard", cwd=ROOT).splitlines():
        if (ROOT / name).is_file():
            (origin / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, origin / name)
    publish(root, WORK_TREE_DAY)
