"""The things that the 3D view draws. Each is one buffer and one call, however many boxes it holds."""

import numpy as np
from OpenGL import GL
from pyqtgraph.opengl.GLGraphicsItem import GLGraphicsItem
from PySide6.QtGui import QImage, QOpenGLContext
from PySide6.QtOpenGL import QOpenGLBuffer, QOpenGLShader, QOpenGLShaderProgram

from loadplanner.editing.sight import Floats
from loadplanner.ui.editor.mesh import VERTEX_WIDTH, Vertices, rgb

_VERTEX = """#version 120
uniform mat4 view;
attribute vec3 position;
attribute vec4 colour;
attribute vec4 place;
varying vec4 tint;
varying vec4 spot;
void main() { gl_Position = view * vec4(position, 1.0); tint = colour; spot = place; }
"""
_FRAGMENT = "#version 120\nuniform float opacity;\nvarying vec4 tint;\nvarying vec4 spot;\n"
# Edges are shaded into the faces, which software OpenGL draws much faster than lines.
_FACES = """
void main() {
    vec2 pixels = min(spot.xy, spot.zw - spot.xy) / fwidth(spot.xy);
    float edge = min(pixels.x, pixels.y);
    float faulty = step(1.5, tint.a);
    float selected = step(0.5, tint.a - 2.0 * faulty);
    float stripe = faulty * step(7.0, mod(gl_FragCoord.x - gl_FragCoord.y, 9.0));
    vec3 face = mix(mix(tint.rgb, vec3(1.0), 0.45 * stripe), vec3(0.3, 0.56, 1.0), 0.3 * selected);
    vec3 line = mix(tint.rgb * 0.45, vec3(0.04, 0.34, 0.82), selected);
    gl_FragColor = vec4(mix(line, face, clamp(edge - 1.2 * selected, 0.0, 1.0)), opacity);
}
"""
# A label is left out when it is too small to read.
_LABELS = """
uniform sampler2D letters;
void main() {
    float legible = smoothstep(5.5, 6.5, 1.0 / length(vec2(dFdx(spot.w), dFdy(spot.w))));
    gl_FragColor = vec4(tint.rgb, legible * opacity * texture2D(letters, spot.xy, -0.6).a);
}
"""
_LINES = "void main() { gl_FragColor = vec4(tint.rgb, opacity); }"
_ATTRIBUTES = (("position", 0, 3), ("colour", 3, 4), ("place", 7, 4))


class Faces(GLGraphicsItem):
    """Triangles from `mesh`. With `through` they show even behind others."""

    shader, primitive = _FACES, GL.GL_TRIANGLES

    def __init__(self, opacity: float = 1.0, through: bool = False) -> None:
        super().__init__()
        self._opacity, self._through = opacity, through
        self.vertices: Vertices = np.zeros((0, VERTEX_WIDTH), dtype=np.float32)
        self.forget_context()

    def forget_context(self) -> None:
        """A view that moves to another window gets a new context, in which nothing of the old one exists."""
        self._buffer, self._sent = QOpenGLBuffer(), False

    def draw(self, vertices: Vertices) -> None:
        self.vertices, self._sent = np.ascontiguousarray(vertices), False

    def paint(self) -> None:
        if not len(self.vertices):
            return
        program = _program(self.shader)
        program.bind()
        self._buffer.create()
        self._buffer.bind()
        if not self._sent:
            self._buffer.allocate(self.vertices.tobytes(), self.vertices.nbytes)
            self._sent = True
        program.setUniformValue(program.uniformLocation("view"), self.mvpMatrix())
        program.setUniformValue1f(program.uniformLocation("opacity"), self._opacity)
        for location, (_, start, width) in enumerate(_ATTRIBUTES):
            program.enableAttributeArray(location)
            program.setAttributeBuffer(location, int(GL.GL_FLOAT), 4 * start, width, 4 * VERTEX_WIDTH)
        self._prepare()
        GL.glDrawArrays(self.primitive, 0, len(self.vertices))
        for location in range(len(_ATTRIBUTES)):
            program.disableAttributeArray(location)
        self._buffer.release()
        program.release()

    def _prepare(self) -> None:
        _switch(GL.GL_DEPTH_TEST, not self._through)
        _switch(GL.GL_BLEND, self._opacity < 1)
        GL.glEnable(GL.GL_CULL_FACE)
        GL.glDepthFunc(GL.GL_LEQUAL)
        GL.glDepthMask(self.shader is _FACES)
        GL.glBlendFuncSeparate(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA, GL.GL_ONE, GL.GL_ONE)
        # Faces step back a little, so that the lines and labels that lie on them win.
        _switch(GL.GL_POLYGON_OFFSET_FILL, self.shader is _FACES)
        GL.glPolygonOffset(1.0, 2.0)


class Labels(Faces):
    shader = _LABELS

    def __init__(self) -> None:
        super().__init__(opacity=0.9)
        self.image = QImage()

    def forget_context(self) -> None:
        super().forget_context()
        self._texture, self._image_sent = 0, 0

    def _prepare(self) -> None:
        super()._prepare()
        self._texture = self._texture or GL.glGenTextures(1)
        GL.glActiveTexture(GL.GL_TEXTURE0)
        GL.glBindTexture(GL.GL_TEXTURE_2D, self._texture)
        if self._image_sent != self.image.cacheKey():
            self._image_sent, image = self.image.cacheKey(), self.image
            GL.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_GENERATE_MIPMAP, GL.GL_TRUE)
            GL.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, GL.GL_LINEAR_MIPMAP_NEAREST)
            size, pixels = (image.width(), image.height()), bytes(image.constBits())
            GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA, *size, 0, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, pixels)


class Lines(Faces):
    shader, primitive = _LINES, GL.GL_LINES

    def __init__(self, opacity: float = 1.0, through: bool = False, width: float = 1.0) -> None:
        super().__init__(opacity, through)
        self._width = width

    def join(self, points: Floats, colour: str) -> None:
        """A line between each two points."""
        vertices = np.zeros((len(points), VERTEX_WIDTH), dtype=np.float32)
        vertices[:, :3], vertices[:, 3:6] = points, rgb([colour])
        self.draw(vertices)

    def _prepare(self) -> None:
        super()._prepare()
        GL.glEnable(GL.GL_BLEND)
        GL.glEnable(GL.GL_LINE_SMOOTH)
        GL.glLineWidth(self._width * self.view().devicePixelRatioF())


def _switch(feature: int, on: bool) -> None:
    (GL.glEnable if on else GL.glDisable)(feature)


def _program(shader: str) -> QOpenGLShaderProgram:
    """Compiled once for all the views that share their OpenGL resources, and deleted with those."""
    group = QOpenGLContext.currentContext().shareGroup()
    program = group.findChild(QOpenGLShaderProgram, shader)
    if program is None:
        program = QOpenGLShaderProgram(group)
        program.setObjectName(shader)
        program.addShaderFromSourceCode(QOpenGLShader.ShaderTypeBit.Vertex, _VERTEX)
        program.addShaderFromSourceCode(QOpenGLShader.ShaderTypeBit.Fragment, _FRAGMENT + shader)
        for location, (name, _, _) in enumerate(_ATTRIBUTES):
            program.bindAttributeLocation(name, location)
        program.link()
    return program
