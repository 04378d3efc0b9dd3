"""Where the pictures go, and how they are kept small."""

import io

from PIL import Image

from tests.support.server import ROOT

FOLDER = ROOT / "docs" / "pictures"


def photograph(target, **options):
    """A page or an element as an image, without the messages that come and go over it."""
    picture = target.screenshot(style=".ftgs-banner { display: none }", **options)
    return Image.open(io.BytesIO(picture)).convert("RGB")


def with_palette(image, colours=255):
    """This method keeps rare colours, such as a small mark's, true."""
    return image.quantize(colours, Image.Quantize.MAXCOVERAGE, kmeans=2, dither=Image.Dither.NONE)


def save(name, image):
    path = FOLDER / f"{name}.png"
    path.parent.mkdir(parents=True, exist_ok=True)
    with_palette(image).save(path, optimize=True)
