// The choice of vehicle, the steps, and turning by finger or mouse. Text only ever goes in as textContent.

const element = (id) => document.getElementById(id);
const { words, loads } = JSON.parse(element("plan").textContent);
const picture = new Picture(element("picture"));
const VIEWS = { corner: [38, 24], door: [0, 6], side: [90, 0], above: [90, 90] };
const LOADED = [240, 242, 245], FIXED = [120, 126, 136], CHOSEN = [255, 214, 0];
const AROUND = 800;
const view = {};
const fingers = new Map();
let load, chosen, dragged, waiting;

// One place past the last step, the slider shows the whole load.
const stepInHand = () => load.steps[element("slider").value - 1];
const rgb = (colour) => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

function add(parent, tag, text = "") {
  return Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text });
}

function solidOf([x, y, z, length, width, height, goods, axis = null]) {
  return { low: [x, y, z], high: [x + length, y + width, z + height], goods: load.goods[goods], axis };
}

function draw() {
  waiting = false;
  const step = stepInHand();
  const solids = load.pieces.slice(0, step ? step.end : undefined).map((piece, index) => {
    const solid = solidOf(piece), old = step && index < step.start;
    const colour = solid.goods === chosen ? CHOSEN : old ? LOADED : rgb(solid.goods.colour);
    return { ...solid, colour, label: old ? "" : solid.goods.mark };
  });
  // A wall is seen from close by, and a single pallet in the whole vehicle.
  const wall = step && load.steps.length < load.pieces.length ? solids.slice(step.start) : [];
  view.from = wall.length ? Math.min(...wall.map((each) => each.low[0])) - AROUND : 0;
  view.to = wall.length ? Math.max(...wall.map((each) => each.high[0])) + AROUND : load.room[0];
  const fixed = load.obstacles.map((each) => ({ ...solidOf(each), colour: FIXED }));
  // Coarser while it moves, so that it keeps up with the finger.
  const ratio = fingers.size && dragged ? 1 : Math.min(Math.max(devicePixelRatio, 1.5), 2);
  picture.draw([...solids, ...fixed], load.size, load.room, view, ratio, words.door);
}

function redraw() {
  if (!waiting) requestAnimationFrame(draw);
  waiting = true;
}

function choose(goods) {
  chosen = goods === chosen ? undefined : goods;
  element("chosen").textContent = chosen ? `${chosen.mark}: ${chosen.name}` : words.hint;
  redraw();
}

function look(name) {
  Object.assign(view, { turn: VIEWS[name][0], tilt: VIEWS[name][1], zoom: 1, shift: [0, 0] });
  redraw();
}

function showStep() {
  const step = stepInHand(), list = element("goods");
  element("step").textContent = step ? step.title : words.whole;
  element("where").textContent = step ? step.where : "";
  element("next").textContent = step ? words.next : words.begin;
  element("back").disabled = element("slider").value === "1";
  list.textContent = "";
  for (const [row, count, turned] of step ? step.list : load.list) {
    const goods = load.goods[row], entry = add(list, "li");
    add(entry, "b", goods.mark).style.background = goods.colour;
    const text = add(entry, "span", `${count} × ${goods.name}`);
    for (const note of [turned, goods.notes].filter(Boolean)) add(text, "small", note);
    entry.onclick = () => choose(goods);
  }
  choose(undefined);
}

function showLoad() {
  load = loads[element("loads").selectedIndex];
  element("facts").textContent = load.facts;
  Object.assign(element("warning"), { textContent: load.warning, hidden: !load.warning, className: load.broken ? "" : "caution" });
  element("slider").max = load.steps.length + 1;
  element("slider").value = load.steps.length + 1;
  look("corner");
  showStep();
}

function move(steps) {
  const slider = element("slider");
  slider.value = steps > 0 && !stepInHand() ? 1 : Number(slider.value) + steps;
  showStep();
}

function zoom(factor) {
  view.zoom = Math.min(Math.max(view.zoom * factor, 1), 8);
  if (view.zoom === 1) view.shift = [0, 0];
}

// One finger turns the load. Two move it and change its size.
function drag(event) {
  const before = fingers.get(event.pointerId);
  if (!before) return;
  const across = event.clientX - before.clientX, down = event.clientY - before.clientY;
  if (!dragged && Math.hypot(across, down) < 6) return;
  dragged = true;
  fingers.set(event.pointerId, event);
  const other = [...fingers.values()].find((finger) => finger !== event);
  if (other || event.shiftKey) {
    view.shift[0] += across / fingers.size / event.target.clientWidth;
    view.shift[1] += down / fingers.size / event.target.clientHeight;
    const apart = (finger) => Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY) || 1;
    if (other) zoom(apart(event) / apart(before));
  } else {
    view.turn += 0.4 * across;
    view.tilt = Math.min(Math.max(view.tilt + 0.3 * down, 0), 90);
  }
  redraw();
}

function lift(event) {
  if (fingers.delete(event.pointerId) && !dragged) {
    const solid = picture.solidAt(event.offsetX / event.target.clientWidth, event.offsetY / event.target.clientHeight);
    choose(solid && solid.goods);
  }
  redraw();
}

for (const each of loads) add(element("loads"), "option", each.name);
for (const name of Object.keys(VIEWS)) add(element("views"), "button", words[name]).onclick = () => look(name);
for (const id of ["loads", "slider", "picture"]) element(id).setAttribute("aria-label", words[id]);
element("loads").onchange = showLoad;
element("slider").oninput = showStep;
element("next").onclick = () => move(1);
Object.assign(element("back"), { textContent: words.back, onclick: () => move(-1) });
Object.assign(element("picture"), { onpointermove: drag, onpointerup: lift, onpointercancel: lift });
element("picture").onpointerdown = (event) => {
  dragged = fingers.size > 0;
  fingers.set(event.pointerId, event);
  event.target.setPointerCapture(event.pointerId);
};
element("picture").onwheel = (event) => {
  event.preventDefault();
  zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2);
  redraw();
};
onkeydown = (event) => {
  const steps = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  if (steps && !["INPUT", "SELECT"].includes(event.target.tagName)) move(steps);
};
onresize = redraw;
showLoad();
