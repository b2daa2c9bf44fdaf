"""Whether this computer can draw in 3D. Without OpenGL, a 3D widget would turn the whole window black."""

import functools

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QGuiApplication, QOffscreenSurface, QOpenGLContext

_GL_RENDERER = 0x1F01
_SOFTWARE = ("llvmpipe", "softpipe", "swiftshader", "software", "basic render")


def prepare_opengl() -> None:
    """Call before the application exists, or a second 3D view stays blank."""
    if QCoreApplication.instance() is None:
        QCoreApplication.setAttribute(Qt.ApplicationAttribute.AA_ShareOpenGLContexts)


def has_opengl() -> bool:
    return _renderer() is not None


def has_graphics_card() -> bool:
    """Smooth edges cost a graphics card nothing, and a software renderer a good part of its speed."""
    renderer = _renderer()
    return renderer is not None and not any(name in renderer.lower() for name in _SOFTWARE)


@functools.cache
def _renderer() -> str | None:
    if QGuiApplication.platformName() in ("offscreen", "minimal"):
        return None
    context, surface = QOpenGLContext(), QOffscreenSurface()
    surface.create()
    if not (context.create() and context.makeCurrent(surface)):
        return None
    name, form = str(context.functions().glGetString(_GL_RENDERER)), context.format()
    context.doneCurrent()
    return None if context.isOpenGLES() or (form.majorVersion(), form.minorVersion()) < (2, 1) else name
