# SPDX-License-Identifier: GPL-2.0-only
"""A folder that stands for a Raspberry Pi's boot partition, and epaper-setup run on it."""
import subprocess

STOCK = b"dtparam=audio=on\ndtoverlay=vc4-kms-v3d\n\n[cm4]\notg_mode=1\n\n[all]\n"
PANEL = "gdew075t8"


def block(panel=PANEL):
    return (f"# BEGIN epaper-setup\n[all]\ndtoverlay=epaper,panel={panel}\ndtoverlay=\n"
            "# END epaper-setup\n").encode()


def windows(text):
    return text.replace(b"\n", b"\r\n")


class Partition:
    def __init__(self, folder, program):
        self.folder, self.program = folder, program
        self.config = folder / "config.txt"
        self.config.write_bytes(STOCK)

    def setup(self, *arguments, status=0):
        done = subprocess.run([self.program, "--boot", self.folder, *arguments],
                              capture_output=True, text=True)
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    def files(self):
        return {str(path.relative_to(self.folder)): path.read_bytes()
                for path in self.folder.rglob("*") if path.is_file()}

    def refusal(self, *arguments):
        before = self.files()
        message = self.setup(*arguments, status=1)
        assert self.files() == before
        return message
