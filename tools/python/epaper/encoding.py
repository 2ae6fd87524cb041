# SPDX-License-Identifier: GPL-2.0-only
"""From a Pillow image to a file that epaperctl reads."""
import io

from PIL import Image

from .errors import BadPicture

PNG_MODES = ("1", "L", "LA", "I;16", "P", "RGB", "RGBA")


def loaded(image: Image.Image) -> Image.Image:
    """Pillow reads a file only when it must, and some EXIF data follows the pixels."""
    if not isinstance(image, Image.Image):
        raise TypeError(f"a Pillow image is needed, not {type(image).__name__}")
    if not image.width or not image.height:
        raise BadPicture(f"the picture is empty: {image.width}x{image.height}")
    try:
        image.load()
    except OSError as error:
        raise BadPicture(f"the picture cannot be read: {error}") from error
    return image


def encode(image: Image.Image) -> bytes:
    """Keeps the colour profile and the transparency, but not the EXIF data."""
    # The usual kinds go as PNM, which costs next to nothing to write and to read.
    if image.mode in ("1", "L", "RGB") and not image.info.keys() & {"icc_profile", "transparency"}:
        kind, mode = (b"P6", "RGB") if image.mode == "RGB" else (b"P5", "L")
        pixels: bytes = image.convert(mode).tobytes()
        return b"%b %d %d 255\n%b" % (kind, *image.size, pixels)

    file = io.BytesIO()
    if image.mode == "CMYK" and image.info.get("icc_profile"):
        # Unlike the opened file, a copy has no TIFF tags to pass on.
        image.copy().save(file, "TIFF", compression="raw")
        return file.getvalue()
    if image.mode not in PNG_MODES:
        # Pillow would clip 16-bit greys on the way to RGBA.
        image = (image.convert("I").convert("I;16") if image.mode.startswith("I")
                 else image.convert("RGBA"))
    image.save(file, "PNG", compress_level=0, exif=b"")
    return file.getvalue()
