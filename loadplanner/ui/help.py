"""The Help menu: the manual's pages, read from disk, the log, and the About box."""

from importlib import metadata
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QTextCursor, QTextDocument, QTextFormat, QTextTable
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QMessageBox, QTextBrowser, QWidget

from loadplanner.bundled import resource
from loadplanner.files.log import log_path
from loadplanner.model.language import tr
from loadplanner.ui.icons import icon
from loadplanner.ui.theme import resize_within_screen, tone

_PICTURE_WIDTH = 760
# In the order of a supervisor's day. The reference pages follow.
_FIRST_PAGES = (
    "guide",
    "importing",
    "site",
    "rules",
    "editor",
    "changes",
    "balance",
    "load-sheets",
    "securing",
    "containers",
    "pallets",
    "trucks-and-ltl",
    "courier",
    "how-many-fit",
)


def docs_folder() -> Path:
    return resource("docs")


def _reading_order(page: Path) -> tuple[int, str]:
    return _FIRST_PAGES.index(page.stem) if page.stem in _FIRST_PAGES else len(_FIRST_PAGES), page.stem


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        """Shrinks screenshots smoothly to the width of the page."""
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        picture, ratio = QImage(str(docs_folder() / QUrl(name).path())), self.devicePixelRatioF()
        if picture.width() > _PICTURE_WIDTH:
            picture = picture.scaledToWidth(int(_PICTURE_WIDTH * ratio), Qt.TransformationMode.SmoothTransformation)
            picture.setDevicePixelRatio(ratio)
        return picture


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("LoadPlanner help"))
        self.pages = sorted(docs_folder().glob("*.md"), key=_reading_order)
        self.list, self.browser = QListWidget(), _Browser(openLinks=False)
        self.list.setProperty("role", "plain")
        self.list.setWordWrap(True)
        self.list.setFixedWidth(200)
        self.list.addItems([page.read_text("utf-8").partition("\n")[0].lstrip("# ") for page in self.pages])
        layout = QHBoxLayout(self)
        layout.addWidget(self.list)
        layout.addWidget(self.browser, 1)
        resize_within_screen(self, 1060, 660)
        self.list.currentRowChanged.connect(self._show_page)
        self.browser.anchorClicked.connect(self.follow)
        self.list.setCurrentRow(0)

    def follow(self, link: QUrl) -> None:
        """Only links within the manual lead anywhere, since LoadPlanner stays off the network."""
        names = [page.name for page in self.pages]
        if link.isRelative() and link.fileName() in names:
            self.list.setCurrentRow(names.index(link.fileName()))
        block, wanted = self.browser.document().begin(), link.fragment().replace("-", " ")
        while link.isRelative() and wanted and block.isValid():
            if block.blockFormat().headingLevel() and block.text().casefold().replace("-", " ") == wanted:
                top = self.browser.document().documentLayout().blockBoundingRect(block).top()
                self.browser.verticalScrollBar().setValue(int(top))
            block = block.next()

    def _show_page(self, row: int) -> None:
        self.browser.setMarkdown(self.pages[row].read_text("utf-8"))
        _give_air(self.browser.document())


def _give_air(page: QTextDocument) -> None:
    """Qt sets Markdown tightly, and draws heavy frames round its tables."""
    page.setDocumentMargin(18)
    block = page.begin()
    while block.isValid():
        style = block.blockFormat()
        if style.headingLevel():
            style.setTopMargin(20)
            style.setBottomMargin(8)
        elif not style.hasProperty(QTextFormat.Property.BlockCodeLanguage) and not QTextCursor(block).currentTable():
            style.setBottomMargin(8)
        QTextCursor(block).setBlockFormat(style)
        block = block.next()
    for table in page.rootFrame().childFrames():
        if isinstance(table, QTextTable):
            frame = table.format()
            frame.setBorderCollapse(True)
            frame.setBorderBrush(tone("line"))
            frame.setCellPadding(5)
            frame.setBottomMargin(8)
            table.setFormat(frame)


def show_guide(window: QWidget) -> None:
    manual = window.findChild(Manual) or Manual(window)
    manual.show()
    manual.raise_()


def show_log(window: QWidget) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(log_path()))


def _version() -> str:
    try:
        return metadata.version("loadplanner")
    except metadata.PackageNotFoundError:
        return ""


def show_about(window: QWidget) -> None:
    lines = (
        f"LoadPlanner {_version()}",
        tr("Plans containers, trucks, pallets and courier cartons. Your orders never leave this computer."),
        tr("Free software under the MIT licence. It is built with Qt (LGPL), the CBC solver (EPL) and numba (BSD)."),
    )
    box = QMessageBox(QMessageBox.Icon.NoIcon, tr("About LoadPlanner"), "\n\n".join(lines), parent=window)
    box.setIconPixmap(icon("loadplanner").pixmap(64, 64))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
