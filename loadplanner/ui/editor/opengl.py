"""Whether this computer can draw in 3D. Without OpenGL, a 3D widget would turn the whole window black."""

import ctypes
import functools
import sys

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QGuiApplication, QOffscreenSurface, QOpenGLContext

_GL_RENDERER = 0x1F01
_FALLBACK = "opengl32sw.dll"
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
    _follow_qt()
    return None if context.isOpenGLES() or (form.majorVersion(), form.minorVersion()) < (2, 1) else name


def uses_fallback_renderer() -> bool:
    """Whether Qt has loaded its own renderer, as it does on Windows where the driver has no OpenGL 2."""
    return has_opengl() and _fallback_library() is not None


def _follow_qt() -> None:
    """PyOpenGL would go on calling the system's library, where Qt has no context, and the view would stay black."""
    if library := _fallback_library():
        from OpenGL.platform import PLATFORM

        PLATFORM.GL = library


def _fallback_library() -> ctypes.CDLL | None:
    library = None
    if sys.platform == "win32":
        find = ctypes.WinDLL("kernel32").GetModuleHandleW
        find.argtypes, find.restype = [ctypes.c_wchar_p], ctypes.c_void_p
        if handle := find(_FALLBACK):
            library = ctypes.WinDLL(_FALLBACK, handle=handle)
    return library
