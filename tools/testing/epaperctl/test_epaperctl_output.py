# SPDX-License-Identifier: GPL-2.0-only
"""Writing files, which all the tools do through one function. A preview stands for them."""
import os
import pty
import subprocess

import pytest

OLD = "printf old >out.png"
# In namespaces of its own, anyone can mount. Without capabilities, even root obeys modes.
AS_A_USER = "setpriv --bounding-set=-all --inh-caps=-all"
PLACES = {
    "plain": (OLD, ""),
    "link": ("mkdir d; printf old >d/real; ln -s real d/link; ln -s d/link out.png", ""),
    "hard-link": (f"{OLD}; ln out.png twin", ""),
    "own-mode": (f"{OLD}; chmod 640 out.png", ""),
    "closed-folder": (f"{OLD}; chmod 555 .", AS_A_USER),
    "mounted": ("printf old >real; touch out.png; mount --bind real out.png", ""),
}
LISTING = "find . -printf '%p %y %m %n\\n' | sort"


@pytest.fixture
def shell(prefix, tmp_path):
    """Runs a script on a small disk. `$DRAW FILE` writes what ../right holds."""
    (tmp_path / "disk").mkdir()

    def run(script):
        return subprocess.check_output(["unshare", "-rm", "sh", "-ec", f"""
            mount -t tmpfs -o size=256k none disk; mkdir disk/work; cd disk/work
            DRAW='{prefix}/bin/epaperctl show ../noise --size 64x64 --preview'
            (echo P6 64 64 255; head -c 12288 /dev/urandom) >../noise
            $DRAW - >../right
            {script}"""], cwd=tmp_path, text=True, stderr=subprocess.STDOUT, timeout=20)
    return run


@pytest.mark.parametrize("place", PLACES)
def test_a_file_changes_only_its_content_and_only_if_all_of_it_fits(shell, place):
    prepare, user = PLACES[place]
    assert shell(f"""{prepare}; {LISTING} >../before
        {user} prlimit --fsize=1000 $DRAW out.png || echo $?; cat out.png
        cat /dev/zero >../filler 2>&- || {user} $DRAW out.png || echo $?; cat out.png
        rm ../filler; {user} $DRAW out.png; cmp out.png ../right; {LISTING} | diff ../before -
    """) == "".join(f"epaperctl: cannot write out.png: {cause}\n1\nold"
                    for cause in ("File too large", "No space left on device"))


@pytest.mark.parametrize("script", [
    "$DRAW /dev/stdout | cat >got",
    "echo first >log; $DRAW /dev/stdout >>log; tail -n +2 log >got",
    "exec 3>gone 4<gone; rm gone; $DRAW /dev/fd/3; cat <&4 >got",
    "mkfifo fifo; cat fifo >got & $DRAW fifo; wait; test -p fifo",
    "ln -s got new; $DRAW new; test -L new",
    "umask 027; $DRAW got; test $(stat -c %a got) = 640",
    "name=$(printf %0255d 0); $DRAW $name; mv $name got",
    "head -c 40000 /dev/zero >got; ln got twin; $DRAW twin",
    "$DRAW ./-; mv ./- got",
])
def test_every_kind_of_target_gets_the_picture(shell, script):
    assert shell(f"{script}; cmp got ../right; head -c 4 got | tail -c 3") == "PNG"


@pytest.mark.parametrize("prepare, cause, status", [
    (f"{OLD}; chmod 444 out.png", "Permission denied", 6),
    ("ln -s /dev/full out.png", "No space left on device", 1),
    ("ln -s out.png out.png", "Too many levels of symbolic links", 1),
    ("mkdir out.png", "Is a directory", 1),
])
def test_a_target_that_cannot_be_written_stays(shell, prepare, cause, status):
    assert shell(f"""{prepare}; {LISTING} >../before; {AS_A_USER} $DRAW out.png || echo $?
        {LISTING} | diff ../before -""") == f"epaperctl: cannot write out.png: {cause}\n{status}\n"


@pytest.mark.parametrize("arguments", ["--help", "--version", "clear --size 16x16 --preview -"])
def test_lost_output_is_a_failure(prefix, arguments):
    with open("/dev/full", "w") as full:
        done = subprocess.run([prefix / "bin/epaperctl", *arguments.split()], stdout=full,
                              stderr=subprocess.PIPE, text=True)
    assert done.returncode == 1 and "cannot write standard output: No space" in done.stderr


def test_a_report_that_cannot_be_kept_tries_no_refresh(ctl):
    assert ctl("report", ".") == (1, "epaperctl: cannot write .: Is a directory\n")


def test_a_png_is_kept_off_a_terminal(ctl):
    ends = pty.openpty()
    status, said = ctl("clear", "--size", "16x16", "--preview", os.ttyname(ends[1]))
    for end in ends:
        os.close(end)
    assert status == 1 and "terminal" in said
