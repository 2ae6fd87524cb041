# SPDX-License-Identifier: GPL-2.0-only
"""From a Pillow image to a file that epaperctl reads."""
import io

from PIL import Image

from .errors import BadPicture

PNG_MODES = ("1", "L", "LA", "I;16", "P", "RGB", "RGBA")


def encode(image: Image.Image) -> bytes:
    if not isinstance(image, Image.Image):
        raise TypeError(f"a Pillow image is needed, not {type(image).__name__}")
    if not image.width or not image.height:
        raise BadPicture(f"the picture is empty: {image.width}x{image.height}")

    # The usual kinds go as PNM, which costs next to nothing to write and to read.
    if image.mode in ("1", "L", "RGB") and not image.info.keys() & {"icc_profile", "transparency"}:
        kind, mode = (b"P6", "RGB") if image.mode == "RGB" else (b"P5", "L")
        pixels: bytes = image.convert(mode).tobytes()
        return b"%b %d %d 255\n%b" % (kind, *image.size, pixels)

    if image.mode not in PNG_MODES:
        # Pillow opens 16-bit greys as "I", and would clip them on the way to RGBA.
        image = image.convert("I;16" if image.mode == "I" else "RGBA")
        image.info.pop("icc_profile", None)
    file = io.BytesIO()
    image.save(file, "PNG", compress_level=0)
    return file.getvalue()
