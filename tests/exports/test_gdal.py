import numpy as np
import pytest
from PIL import Image

from tests.exports.subjects import OFF_CENTRE, assert_faithful, boundaries, code, each_subject, values
from tests.support import assert_near, levels, needs, run

pytestmark = needs("gdaldem")

NO_DATA = -99999.5


def relief(subject, data, folder):
    (folder / "table.txt").write_text(code(subject, "gdal"), encoding="utf-8")
    header = f"ncols {len(data)}\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value {NO_DATA}\n"
    (folder / "grid.asc").write_text(header + " ".join(repr(float(value)) for value in data) + "\n")
    run("gdaldem", "color-relief", "-alpha", "-of", "PNG", "grid.asc", "table.txt", "out.png", cwd=folder)
    return np.asarray(Image.open(folder / "out.png"))[0].astype(int)


@each_subject
def test_gdaldem_gives_the_palettes_colours_and_leaves_no_data_clear(subject, tmp_path):
    edges, above = boundaries(subject)
    data = np.concatenate([values(subject), values(subject, edges), values(subject, [-1, 2]), [NO_DATA]]).round(12)
    found = relief(subject, data, tmp_path)
    assert_faithful(found[:256, :3], subject)
    assert_near(found[256:-1, :3], np.vstack([above, levels(subject.colors())[[0, -1]]]), 0)
    assert found[:, 3].tolist() == [255] * (len(data) - 1) + [0]


@pytest.mark.parametrize(("subject", "centre"), [(OFF_CENTRE, 271.3), (OFF_CENTRE.reversed(), 228.7)])
def test_an_off_centre_white_is_exact(subject, centre, tmp_path):
    assert relief(subject, [centre], tmp_path).tolist() == [[255, 255, 255, 255]]
