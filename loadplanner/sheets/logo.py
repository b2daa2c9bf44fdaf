"""The company's logo."""

import os

from PySide6.QtCore import QBuffer, QIODevice, QSize, Qt
from PySide6.QtGui import QImageReader, QImageWriter

from loadplanner.model.errors import InputError
from loadplanner.model.language import tr

# About 600 dots an inch at the size that it is printed.
_LARGEST = QSize(840, 280)


def read_logo(path: str | os.PathLike[str]) -> bytes:
    """The picture as a PNG no larger than a page needs, for `Options.logo`."""
    reader = QImageReader(os.fspath(path))
    reader.setAutoTransform(True)
    reader.setDecideFormatFromContent(True)
    if reader.size().isValid():
        reader.setScaledSize(reader.size().scaled(_LARGEST, Qt.AspectRatioMode.KeepAspectRatio))
    image = reader.read()
    if image.isNull():
        raise InputError(tr("{path}: cannot be read as a picture. Choose a PNG or JPEG file.", path=path))
    content = QBuffer()
    content.open(QIODevice.OpenModeFlag.WriteOnly)
    QImageWriter(content, b"png").write(image)
    return bytes(content.data().data())
