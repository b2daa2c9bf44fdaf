"""The app's icon in the formats that packages need."""

from pathlib import Path

from PySide6.QtCore import QSize
from PySide6.QtGui import QImageReader

from loadplanner.sheets.printing import start_qt

ICON = Path(__file__).resolve().parents[1] / "resources" / "icons" / "loadplanner.svg"


def write_icon(path: Path, pixels: int) -> None:
    """The format is that of the path's ending."""
    start_qt()
    reader = QImageReader(str(ICON))
    reader.setScaledSize(QSize(pixels, pixels))
    path.parent.mkdir(parents=True, exist_ok=True)
    if not reader.read().save(str(path)):
        raise SystemExit(f"{path}: the icon could not be written.")
