# SPDX-License-Identifier: GPL-2.0-only
"""The models replay every recording that was made for one of our panels."""
import gzip
import re

import pytest

from support.model_rig import replay
from support.recordings import OWN_GLASS, all_recordings
from tables.panels import all_tables

OURS = [recording for recording in all_recordings() if set(recording.panels) & set(all_tables())]


@pytest.mark.parametrize("recording", OURS, ids=lambda recording: recording.name)
def test_recording_gives_its_pictures(tmp_path, recording):
    text = gzip.decompress(recording.path.read_bytes()).decode()
    if recording.name in OWN_GLASS:
        text = re.sub("# set panel=.*", f"# set panel={OWN_GLASS[recording.name]}", text)
    (tmp_path / "pictures").symlink_to(recording.path.parent / "pictures")
    (tmp_path / "t").write_text(text)

    result = replay(tmp_path / "t")
    assert result.returncode == 0, result.stderr
    assert f"pictures: {len(re.findall(r'(?m)^[0-9]+ expect ', text))}," in result.stdout
