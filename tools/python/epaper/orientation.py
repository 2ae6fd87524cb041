# SPDX-License-Identifier: GPL-2.0-only
"""Turns a photograph as its EXIF data says, unless the program has done so."""
from PIL import Image

ORIENTATION, EXIF_IFD, STORED_WIDTH, STORED_HEIGHT = 0x0112, 0x8769, 0xa002, 0xa003
TURNS = {2: Image.Transpose.FLIP_LEFT_RIGHT, 3: Image.Transpose.ROTATE_180,
         4: Image.Transpose.FLIP_TOP_BOTTOM, 5: Image.Transpose.TRANSPOSE,
         6: Image.Transpose.ROTATE_270, 7: Image.Transpose.TRANSVERSE, 8: Image.Transpose.ROTATE_90}
FIRST_SIDEWAYS = 5


def is_turned(image: Image.Image, exif: Image.Exif, panel_size: tuple[int, int]) -> bool:
    """Pillow copies the tag to the result of rotate(), so only the shape can tell."""
    # An image has a format only while it is the one that was opened.
    if image.format or exif[ORIENTATION] < FIRST_SIDEWAYS:
        return False
    details = exif.get_ifd(EXIF_IFD)
    if STORED_WIDTH in details and STORED_HEIGHT in details:
        wider_by = details[STORED_WIDTH] - details[STORED_HEIGHT]
        return bool(wider_by * (image.width - image.height) < 0)
    return bool(image.size == panel_size and image.width != image.height)


def upright(image: Image.Image, panel_size: tuple[int, int]) -> Image.Image:
    """getexif() would also find the tag in XMP, and in a TIFF that Pillow has turned already."""
    exif = Image.Exif()
    try:
        exif.load(image.info["exif"])
        turn = TURNS[exif[ORIENTATION]]
        if is_turned(image, exif, panel_size):
            return image
    except Exception:
        # There is no tag, or the data is damaged, for which Pillow has many exceptions.
        return image
    return image.transpose(turn)
