"""Whether this computer can draw in 3D. Without OpenGL, a 3D widget would turn the whole window black."""

import functools

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QGuiApplication, QOffscreenSurface, QOpenGLContext


def prepare_opengl() -> None:
    """Call before the application exists, or a second 3D view stays blank."""
    if QCoreApplication.instance() is None:
        QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_ShareOpenGLContexts)


@functools.cache
def has_opengl() -> bool:
    if QGuiApplication.platformName() in ("offscreen", "minimal"):
        return False
    context, surface = QOpenGLContext(), QOffscreenSurface()
    surface.create()
    if not (context.create() and context.makeCurrent(surface)):
        return False
    context.doneCurrent()
    form = context.format()
    return not context.isOpenGLES() and (form.majorVersion(), form.minorVersion()) >= (2, 1)
