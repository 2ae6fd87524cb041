# SPDX-License-Identifier: GPL-2.0-only
"""Boots the simulator with other people's programs in it."""
from support.guest_run import boot


def run_with(software, folder, panel, script, kernel="debian", real_time=False):
    """The script runs among the folder's files."""
    options = ["--root", software.root(), "--memory", "1024",
               *(f"--put={file}" for file in folder.iterdir())]
    return boot(folder / "boot", panel, script, kernel=kernel, real_time=real_time,
                options=options, timeout=1800)
