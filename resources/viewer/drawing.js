// Draws a load into a canvas with a depth buffer of its own, since an old tablet may have no WebGL.
// A solid is {low, high, axis, colour, label}. Its axis is 0, 1 or 2 for a cylinder, and null for a box.

const SIDES_OF_A_CYLINDER = 20;
const LIGHT = [0.93, 0.82, 1];
const FLOOR = { low: [0, 0, 0], colour: [226, 229, 234], axis: null };

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

// `turn` is from the door towards the left side and `tilt` above the floor, both in degrees.
// The picture is filled by the stretch of the vehicle between `from` and `to`.
function cameraOf(view, room, width, height) {
  const turn = (view.turn * Math.PI) / 180, tilt = (view.tilt * Math.PI) / 180;
  const eye = [Math.cos(turn) * Math.cos(tilt), -Math.sin(turn) * Math.cos(tilt), Math.sin(tilt)];
  const right = [Math.sin(turn), Math.cos(turn), 0];
  const down = [Math.cos(turn) * Math.sin(tilt), -Math.sin(turn) * Math.sin(tilt), -Math.cos(tilt)];
  const extent = (axis) => dot(axis.map(Math.abs), [view.to - view.from, room[1], room[2]]);
  const scale = view.zoom * Math.min((0.88 * width) / extent(right), (0.74 * height) / extent(down));
  const middle = [(view.from + view.to) / 2, room[1] / 2, room[2] / 2];
  const x = width * (0.5 + view.shift[0]) - scale * dot(right, middle);
  const y = height * (0.52 + view.shift[1]) - scale * dot(down, middle);
  return { eye, project: (point) => [x + scale * dot(right, point), y + scale * dot(down, point), dot(eye, point)] };
}

// The faces of a solid that look towards the eye: their corners, their shade, and which surface they belong to.
function facesOf(solid, eye) {
  const { low, high } = solid, faces = [];
  for (let axis = 0; axis < 3; axis++) {
    if (Math.abs(eye[axis]) < 1e-6 || (solid.axis !== null && solid.axis !== axis)) continue;
    const level = eye[axis] > 0 ? high[axis] : low[axis];
    const shares = solid.axis === null ? [[0, 0], [1, 0], [1, 1], [0, 1]] : circle();
    faces.push({ corners: shares.map((share) => pointOn(solid, axis, level, share)), shade: LIGHT[axis], surface: axis });
  }
  if (solid.axis !== null) {
    const axis = solid.axis, rim = circle();
    rim.forEach((from, index) => {
      const to = rim[(index + 1) % rim.length], outwards = [from[0] + to[0] - 1, from[1] + to[1] - 1];
      const facing = outwards[0] * eye[(axis + 1) % 3] + outwards[1] * eye[(axis + 2) % 3];
      const ends = [[low, from], [low, to], [high, to], [high, from]];
      const corners = ends.map(([end, share]) => pointOn(solid, axis, end[axis], share));
      if (facing > 0) faces.push({ corners, shade: 0.72 + 0.24 * facing, surface: 3 });
    });
  }
  return faces;
}

function circle() {
  const angles = Array.from({ length: SIDES_OF_A_CYLINDER }, (_, side) => (2 * Math.PI * side) / SIDES_OF_A_CYLINDER);
  return angles.map((angle) => [(1 + Math.cos(angle)) / 2, (1 + Math.sin(angle)) / 2]);
}

function pointOn(solid, axis, level, shares) {
  const point = [];
  point[axis] = level;
  shares.forEach((share, turn) => {
    const side = (axis + 1 + turn) % 3;
    point[side] = solid.low[side] + share * (solid.high[side] - solid.low[side]);
  });
  return point;
}

// Leaves out each face that lies against an equal face, which is most of them in a wall of cartons.
function uncovered(solids, eye) {
  const key = (solid, axis, level) => {
    const one = (axis + 1) % 3, other = (axis + 2) % 3;
    return [axis, level, solid.low[one], solid.high[one], solid.low[other], solid.high[other]].join();
  };
  const backs = new Set();
  for (const solid of solids.filter((each) => each.axis === null)) {
    for (let axis = 0; axis < 3; axis++) backs.add(key(solid, axis, (eye[axis] > 0 ? solid.low : solid.high)[axis]));
  }
  return (solid, { surface, corners }) => surface === 3 || !backs.has(key(solid, surface, corners[0][surface]));
}

class Picture {
  constructor(canvas) {
    this.canvas = canvas;
    this.context = canvas.getContext("2d");
    this.solids = [];
  }

  // `ratio` is the dots to a CSS pixel.
  draw(solids, size, room, view, ratio, doorWord) {
    this.resize(Math.max(1, Math.round(this.canvas.clientWidth * ratio)), Math.max(1, Math.round(this.canvas.clientHeight * ratio)));
    const camera = cameraOf(view, room, this.width, this.height), shows = uncovered(solids, camera.eye), labels = [];
    this.solids = solids;
    this.dots.fill(0xffffffff);
    this.depths.fill(-Infinity);
    this.surfaces.fill(-8);
    const floor = facesOf({ ...FLOOR, high: [size[0], size[1], -1] }, [0, 0, 1])[0];
    this.fill(floor.corners.map(camera.project), FLOOR.colour, 1, -4);
    solids.forEach((solid, index) => {
      for (const face of facesOf(solid, camera.eye).filter((each) => shows(solid, each))) {
        const corners = face.corners.map(camera.project), surface = 4 * index + face.surface;
        this.fill(corners, solid.colour, face.shade, surface);
        if (solid.label && face.surface < 3) labels.push({ corners, surface, text: solid.label });
      }
    });
    this.outline();
    this.context.putImageData(this.image, 0, 0);
    for (const label of labels) this.write(label, ratio);
    this.frame(camera, size, ratio, doorWord);
  }

  // The solid that shows at a place, given as shares of the width and the height.
  solidAt(x, y) {
    return this.solids[this.surfaces[Math.floor(y * this.height) * this.width + Math.floor(x * this.width)] >> 2];
  }

  resize(width, height) {
    if (width === this.width && height === this.height) return;
    this.width = this.canvas.width = width;
    this.height = this.canvas.height = height;
    this.image = this.context.createImageData(width, height);
    this.dots = new Uint32Array(this.image.data.buffer);
    this.depths = new Float32Array(width * height);
    this.surfaces = new Int32Array(width * height);
  }

  // A flat, convex face, one row of dots at a time.
  fill(corners, colour, shade, surface) {
    const { width, dots, depths, surfaces } = this;
    const [red, green, blue] = colour.map((part) => Math.round(part * shade));
    const paint = (255 << 24) | (blue << 16) | (green << 8) | red, rows = corners.map((corner) => corner[1]);
    const last = Math.min(this.height, Math.round(Math.max(...rows)));
    for (let row = Math.max(0, Math.round(Math.min(...rows))); row < last; row++) {
      let left = Infinity, right = -Infinity, leftDepth = 0, rightDepth = 0;
      for (let index = 0; index < corners.length; index++) {
        const from = corners[index], to = corners[(index + 1) % corners.length];
        if (from[1] < row + 0.5 === to[1] < row + 0.5) continue;
        const share = (row + 0.5 - from[1]) / (to[1] - from[1]);
        const x = from[0] + share * (to[0] - from[0]), depth = from[2] + share * (to[2] - from[2]);
        if (x < left) { left = x; leftDepth = depth; }
        if (x > right) { right = x; rightDepth = depth; }
      }
      const slope = (rightDepth - leftDepth) / (right - left), start = Math.max(0, Math.round(left));
      const end = row * width + Math.min(width, Math.round(right));
      let depth = leftDepth + slope * (start + 0.5 - left);
      for (let at = row * width + start; at < end; at++, depth += slope) {
        if (depth > depths[at]) { depths[at] = depth; dots[at] = paint; surfaces[at] = surface; }
      }
    }
  }

  // Darkens the dots at which one surface ends and another begins.
  outline() {
    const { width, dots, surfaces } = this;
    for (let at = 0; at < dots.length - width; at++) {
      if (surfaces[at] !== surfaces[at + 1] || surfaces[at] !== surfaces[at + width]) {
        dots[at] = 0xff000000 | ((dots[at] >>> 1) & 0x7f7f7f);
      }
    }
  }

  // On the middle of a face, if all of the label would be on it.
  write({ corners, surface, text }, ratio) {
    const [x, y] = [0, 1].map((side) => corners.reduce((sum, corner) => sum + corner[side], 0) / corners.length);
    for (const size of [15 * ratio, 10 * ratio]) {
      const around = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([across, down]) => {
        return Math.round(y + 0.42 * size * down) * this.width + Math.round(x + 0.34 * size * text.length * across);
      });
      if (around.every((at) => this.surfaces[at] === surface)) return this.text(text, x, y, size);
    }
  }

  text(text, x, y, size) {
    Object.assign(this.context, { font: `bold ${size}px sans-serif`, textAlign: "center", textBaseline: "middle", fillStyle: "#1b2330" });
    this.context.fillText(text, x, y);
  }

  frame(camera, size, ratio, doorWord) {
    const context = this.context;
    for (let axis = 0; axis < 3; axis++) {
      for (const shares of [[0, 0], [1, 0], [1, 1], [0, 1]]) {
        const ends = [0, size[axis]].map((level) => pointOn({ low: [0, 0, 0], high: size }, axis, level, shares));
        const door = ends.every((end) => end[0] === size[0]);
        Object.assign(context, { lineWidth: (door ? 2.5 : 1) * ratio, strokeStyle: door ? "#0b57d0" : "#1b233055" });
        context.beginPath();
        for (const [x, y] of ends.map(camera.project)) context.lineTo(x, y);
        context.stroke();
      }
    }
    const [x, y] = camera.project([size[0] + size[1] / 6, size[1] / 2, 0]);
    this.text(doorWord, x, y + 12 * ratio, 14 * ratio);
  }
}
