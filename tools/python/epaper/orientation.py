# SPDX-License-Identifier: GPL-2.0-only
"""Turns a photograph as its EXIF data says, unless the program has done so."""
import io

from PIL import Image, ImageChops, ImageOps, ImageStat

ORIENTATION, EXIF_IFD, STORED_WIDTH, STORED_HEIGHT = 0x0112, 0x8769, 0xa002, 0xa003
TURNS = {2: Image.Transpose.FLIP_LEFT_RIGHT, 3: Image.Transpose.ROTATE_180,
         4: Image.Transpose.FLIP_TOP_BOTTOM, 5: Image.Transpose.TRANSPOSE,
         6: Image.Transpose.ROTATE_270, 7: Image.Transpose.TRANSVERSE, 8: Image.Transpose.ROTATE_90}
FIRST_SIDEWAYS = 5
NEARLY_BLACK = 24
JPEG_START = b"\xff\xd8\xff"


def sketch(image: Image.Image) -> Image.Image:
    """The middle, in a form that resizing, cropping to fit and a change of tone leave alike."""
    grey = image.convert("L")
    # Some cameras pad their thumbnails with black.
    grey = grey.crop(grey.point(lambda level: level > NEARLY_BLACK).getbbox())
    return ImageOps.autocontrast(ImageOps.fit(grey, (8, 8), Image.Resampling.BOX))


def is_turned_by_thumbnail(image: Image.Image) -> bool | None:
    """A camera's EXIF data has a small JPEG of the picture as stored. None if that cannot tell."""
    data = image.info["exif"]
    try:
        stored = sketch(Image.open(io.BytesIO(data[data.index(JPEG_START):])))
        own = sketch(image)
    except (OSError, ValueError):
        return None
    unturned, *turned = (ImageStat.Stat(ImageChops.difference(own, way)).mean[0]
                         for way in (stored, *map(stored.transpose, TURNS.values())))
    closer, further = sorted((unturned, min(turned)))
    return closer < unturned if 2 * closer < further else None


def is_turned_by_shape(image: Image.Image, exif: Image.Exif, panel_size: tuple[int, int]) -> bool:
    if exif[ORIENTATION] < FIRST_SIDEWAYS or image.width == image.height:
        return False
    details = exif.get_ifd(EXIF_IFD)
    width, height = stored = details.get(STORED_WIDTH), details.get(STORED_HEIGHT)
    # Cropping to the panel's size hides a turn, and another would spoil the program's layout.
    if image.size == panel_size:
        return bool(image.size != stored)
    if width and height:
        return bool((width - height) * (image.width - image.height) < 0)
    # A camera's sensor is wider than high.
    return bool(image.width < image.height and image.size != panel_size[::-1])


def is_turned(image: Image.Image, exif: Image.Exif, panel_size: tuple[int, int]) -> bool:
    """Pillow copies the tag to the result of rotate(), as to that of convert()."""
    # An image has a format only while it is the one that was opened.
    if image.format:
        return False
    turned = is_turned_by_thumbnail(image)
    return is_turned_by_shape(image, exif, panel_size) if turned is None else turned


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
