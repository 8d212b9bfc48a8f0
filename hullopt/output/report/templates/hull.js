// The 3D view. A shape holds half sections in millimetres; every point here is [x, y, z].

function halves(body) {
  const half = (centre, side) =>
    body.x.map((x, station) => body.y[station].map((y, point) => [x, centre + side * y, body.z[station][point]]));
  return body.centres.flatMap((centre) => [half(centre, 1), half(centre, -1)].map((grid) => ({ grid, centre })));
}

function quads(grid, from, to) {
  const found = [];
  for (let station = 1; station < grid.length; station++) {
    const [aft, fore] = [grid[station - 1], grid[station]];
    for (let point = from; point < to; point++) found.push([aft[point], aft[point + 1], fore[point + 1], fore[point]]);
  }
  return found;
}

function endFaces(grid, centre) {
  return [grid[0], grid.at(-1)].map((section) => [...section, [section[0][0], centre, section.at(-1)[2]]]);
}

function sectionAt(grid, x) {
  const after = Math.max(grid.findIndex((section) => section[0][0] >= x), 1);
  const [aft, fore] = [grid[after - 1], grid[after]];
  const share = (x - aft[0][0]) / (fore[0][0] - aft[0][0] || 1);
  return aft.map((point, index) => between(point, fore[index], share));
}

const between = (a, b, share) => a.map((value, index) => value + share * (b[index] - value));

// The part of a convex face, or of a line of two points, on one side of a plane square to an axis.
function clipped(face, axis, level, side) {
  const height = (point) => side * (point[axis] - level);
  const kept = face.flatMap((a, corner) => {
    const b = face[(corner + 1) % face.length];
    const crosses = height(a) * height(b) < 0 && (face.length > 2 || corner === 0);
    return [...(height(a) >= 0 ? [a] : []), ...(crosses ? [between(a, b, height(a) / (height(a) - height(b)))] : [])];
  });
  return kept.length > 1 ? kept : [];
}

// What holes leave of convex faces or of lines, above each hole's `floor`. What lies on an edge stays.
function lessHoles(faces, holes) {
  const without = (face, { x, y, floor }) => {
    const planes = [[0, x[0], -1], [0, x[1], 1], [1, y[0], -1], [1, y[1], 1], [2, floor ?? -1e9, -1]];
    if (planes.some(([axis, level, side]) => face.every((point) => side * (point[axis] - level) >= 0))) return [face];
    let rest = face;
    return planes.flatMap(([axis, level, side]) => {
      const beyond = rest.some((point) => side * (point[axis] - level) > 0) ? [clipped(rest, axis, level, side)] : [];
      rest = clipped(rest, axis, level, -side);
      return beyond;
    });
  };
  return holes.reduce((left, hole) => left.flatMap((face) => without(face, hole)), faces);
}

const segments = (path) => path.slice(1).map((point, index) => [path[index], point]);

// The edges of faces that no other face shares.
function borders(faces) {
  const seen = new Map();
  for (const edge of faces.flatMap((face) => segments([...face, face[0]]))) {
    const key = edge.map(String).sort().join(" ");
    if (!seen.delete(key)) seen.set(key, edge);
  }
  return [...seen.values()];
}

// Where the water's plane cuts each face.
function waterline(faces, [nx, ny, nz, offset]) {
  const height = ([x, y, z]) => nx * x + ny * y + nz * z - offset;
  const crossings = (face) =>
    face.flatMap((a, corner) => {
      const b = face[(corner + 1) % face.length];
      return height(a) < 0 === height(b) < 0 ? [] : [between(a, b, height(a) / (height(a) - height(b)))];
    });
  return faces.map(crossings).filter((cut) => cut.length > 1);
}

function coordinates(points) {
  const along = (index) => points.map((point) => point && point[index] / 1000);
  return { x: along(0), y: along(1), z: along(2), hoverinfo: "skip" };
}

function surface(name, faces, color, opacity = 1) {
  const [i, j, k] = [[], [], []];
  let first = 0;
  for (const face of faces) {
    for (let corner = 2; corner < face.length; corner++) {
      i.push(first);
      j.push(first + corner - 1);
      k.push(first + corner);
    }
    first += face.length;
  }
  const lighting = { ambient: 0.75, diffuse: 0.35, specular: 0, fresnel: 0, facenormalsepsilon: 0 };
  return { type: "mesh3d", name, ...coordinates(faces.flat()), i, j, k, color, opacity, flatshading: true, lighting };
}

function strokes(name, paths, color, width) {
  const points = paths.flatMap((path) => [...path, null]);
  return { type: "scatter3d", mode: "lines", name, ...coordinates(points), line: { color, width } };
}

// A house over a sunken floor is seen through.
function houseTraces({ house: [x, y, z], canopy, holes }) {
  const ring = (height) => [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]].map(([a, b]) => [x[a], y[b], height]);
  const [floor, roof] = z.map(ring);
  const posts = floor.map((corner, index) => [corner, roof[index]]);
  const faces = [roof, ...(canopy ? [] : quads([floor, roof], 0, 4))];
  const opacity = holes.some((hole) => hole.kind === "cabin") ? 0.3 : 1;
  return [surface("house", faces, "#f3ead8", opacity), strokes("house edges", [floor, roof, ...posts], "#8d8168", 2)];
}

function craftTraces(shape) {
  const [skin, deck, edges, walls] = [[], lessHoles(shape.panels, shape.holes), [], []];
  const recesses = shape.holes.filter((hole) => hole.kind === "recess").map((hole) => ({ ...hole, floor: hole.sole }));
  for (const body of shape.bodies) {
    // Tubes lie clear under their deck, and floaters have none.
    const top = Math.max(...body.z.flat());
    const holes = body === shape.bodies[0] && shape.panels.every((panel) => panel[0][2] <= top) ? shape.holes : [];
    for (const { grid, centre } of halves(body)) {
      skin.push(...quads(grid, 0, body.sheer), ...endFaces(grid, centre));
      deck.push(...lessHoles(quads(grid, body.sheer, grid[0].length - 1), holes));
      const creases = body.creases.filter((point) => point < grid[0].length);
      edges.push(grid[0], grid.at(-1), ...creases.map((point) => grid.map((section) => section[point])));
      if (body !== shape.bodies[0]) continue;
      const sections = shape.bulkheads.map((x) => sectionAt(grid, x));
      edges.push(...sections);
      if (shape.seen_into) walls.push(...sections.map((each) => [...each, [each[0][0], centre, each.at(-1)[2]]]));
    }
  }
  const { sole = [], well = [], coaming = [], hatch_cover: cover = [] } = shape.linings;
  const rims = [sole, [...well, ...coaming], cover].flatMap(borders);
  return [
    surface("hull", lessHoles(skin, recesses), "#7d9cb2"),
    surface("deck", deck, "#d3c4a5"),
    surface("bulkheads", lessHoles(walls, recesses), "#8fb5aa"),
    surface("soles", sole, "#b58f5e"),
    surface("wells and coamings", [...well, ...coaming], "#a9b6bf"),
    surface("covers", cover, "#6f8f7c"),
    strokes("edges", [...lessHoles(edges.flatMap(segments), recesses), ...rims], "#22313d", 2),
    strokes("beams", lessHoles(shape.bars, shape.holes), "#8a6a3b", 5),
    strokes("waterline", shape.water ? waterline(skin, shape.water) : [], "#0090d4", 7),
    ...(shape.house ? houseTraces(shape) : []),
  ];
}

function extent(traces, name) {
  const all = traces.flatMap((trace) => trace[name]).filter((value) => value !== null);
  return [all.reduce((a, b) => Math.min(a, b)), all.reduce((a, b) => Math.max(a, b))];
}

function sizeOf(shape) {
  const traces = craftTraces(shape);
  const [x, y, z] = ["x", "y", "z"].map((name) => extent(traces, name)).map(([low, high]) => high - low);
  return Math.hypot(x, 1.4 * y, 2 * z);
}

// A sheet of water without the hull's waterplane, so that a hull that is seen into does not look flooded.
function waterOutside({ bodies: [body], water }, sheet) {
  const [nx, ny, nz, offset] = water;
  const at = (x, y) => [x, y, (offset - nx * x - ny * y) / nz];
  const centres = [...body.centres].sort((a, b) => a - b);
  // The water beside each hull reaches to the edge of the sheet, or half way to the next.
  const limits = [sheet[0][1], ...centres.slice(1).map((centre, index) => (centre + centres[index]) / 2), sheet[2][1]];
  const beside = halves(body).flatMap(({ grid, centre }, index) => {
    const limit = limits[centres.indexOf(centre) + 1 - (index % 2)];
    return waterline(quads(grid, 0, body.sheer), water).map(([a, b]) => [a, b, at(b[0], limit), at(a[0], limit)]);
  });
  if (!beside.length) return [sheet];
  const xs = beside.flat().map(([x]) => x);
  return [...beside, clipped(sheet, 0, Math.min(...xs), -1), clipped(sheet, 0, Math.max(...xs), 1)];
}

// `together` are the shapes that are drawn to one scale.
function drawHull(holder, shape, together) {
  if (!hasWebGL) return needsWebGL(holder);
  const traces = craftTraces(shape);
  const [x, y] = [extent(traces, "x"), extent(traces, "y")];
  const size = Math.max(...together.map(sizeOf));
  if (shape.water) {
    const [nx, ny, nz, offset] = shape.water;
    const at = (a, b) => {
      const [along, across] = [1000 * x[a] + 100 * size * (a - 0.5), 1000 * y[b] + 100 * size * (b - 0.5)];
      return [along, across, (offset - nx * along - ny * across) / nz];
    };
    const sheet = [at(0, 0), at(1, 0), at(1, 1), at(0, 1)];
    traces.push(surface("water", shape.seen_into ? waterOutside(shape, sheet) : [sheet], "#58b4e0", 0.3));
  }
  const scale = 2.4 * Math.min(1, holder.clientWidth / holder.clientHeight / 1.9);
  const scene = { aspectmode: "manual", aspectratio: {}, camera: { eye: { x: 1.0, y: -1.5, z: 0.62 }, center: { z: -0.14 } } };
  for (const name of "xyz") {
    const [low, high] = extent(traces, name);
    scene[`${name}axis`] = { visible: false, showspikes: false, range: [low - 0.1, high + 0.1] };
    scene.aspectratio[name] = (scale * (high - low + 0.2)) / size;
  }
  const layout = { scene, margin: { l: 0, r: 0, t: 0, b: 0 }, hovermode: false, uirevision: "kept" };
  return draw(holder, traces.filter((trace) => trace.x.length), layout, ["resetCameraLastSave3d", "toImage"]);
}
