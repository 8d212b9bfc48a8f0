// The hull coloured by stress. Elements are numbered with the shells first, and then the beams.

const { nodes, shells, beams, partOf, parts, cases, allowed } = data;
const colorscale = [[0, "#3d64ad"], [0.2, "#55b1d6"], [0.4, "#8fd18a"], [0.6, "#f5e05a"], [0.8, "#f28e36"], [1, "#c4161c"]];
const greatest = (values) => values.reduce((a, b) => Math.max(a, b), 0);
const worstOfAll = {
  name: "the worst of all cases",
  stress: partOf.map((_, each) => greatest(cases.map(({ stress }) => stress[each]))),
  peaks: parts.map((_, part) => greatest(cases.map(({ peaks }) => peaks[part]))),
};
const choices = [worstOfAll, ...cases];
const boxes = parts.map(() => element("input", { type: "checkbox", onchange: show }));
const peaks = parts.map(() => element("output"));
const places = (points) => Object.fromEntries([..."xyz"].map((name, axis) => [name, points.map((point) => point && point[axis] / 1000)]));

// Each part has nodes of its own, so that hovering can name it.
function partTraces(part, stress) {
  const own = partOf.flatMap((each, number) => (each === part ? [number] : []));
  const name = plain(parts[part].name);
  const middle = (corners, axis) => (corners.reduce((sum, node) => sum + nodes[node][axis], 0) / corners.length / 1000).toFixed(2);
  const about = (number, corners) => `${name}: ${stress[number]} MPa<br>x ${middle(corners, 0)}, y ${middle(corners, 1)}, z ${middle(corners, 2)} m`;
  const [used, i, j, k, intensity, text] = [new Map(), [], [], [], [], []];
  const vertex = (node) => used.get(node) ?? used.set(node, used.size).get(node);
  for (const number of own.filter((each) => each < shells.length)) {
    const [a, b, c, d] = shells[number].map(vertex);
    for (const face of c === d ? [[a, b, c]] : [[a, b, c], [a, c, d]]) {
      [i, j, k].forEach((list, corner) => list.push(face[corner]));
      intensity.push(stress[number]);
      text.push(about(number, shells[number]));
    }
  }
  const surface = {
    type: "mesh3d", name, ...places([...used.keys()].map((node) => nodes[node])), i, j, k,
    intensity, intensitymode: "cell", coloraxis: "coloraxis", flatshading: true,
    text, hoverinfo: "text",
    lighting: { ambient: 0.72, diffuse: 0.4, specular: 0, fresnel: 0, facenormalsepsilon: 0, vertexnormalsepsilon: 0 },
  };
  const bars = own.filter((each) => each >= shells.length);
  const color = bars.flatMap((number) => Array(3).fill(stress[number]));
  const lines = {
    type: "scatter3d", mode: "lines", name, line: { color, coloraxis: "coloraxis", width: 8 },
    ...places(bars.flatMap((number) => [...beams[number - shells.length].map((node) => nodes[node]), null])),
    text: bars.flatMap((number) => Array(3).fill(about(number, beams[number - shells.length]))), hoverinfo: "text",
  };
  return [surface, lines].filter((trace) => trace.x.length);
}

function scene(holder) {
  const ranges = [0, 1, 2].map((axis) => [-1, 1].map((way) => nodes.reduce((most, node) => Math.max(most, way * node[axis]), -1e9) / (1000 * way)));
  const [x, y, z] = ranges.map(([low, high]) => high - low + 0.1);
  const scale = (2.15 * Math.min(1, holder.clientWidth / holder.clientHeight / 1.6)) / Math.hypot(x, 1.4 * y, 2 * z);
  const axes = ranges.map(([low, high], axis) => [`${"xyz"[axis]}axis`, { visible: false, showspikes: false, range: [low - 0.05, high + 0.05] }]);
  const camera = { eye: { x: 0.8, y: -1.45, z: 1.15 }, center: { z: -0.1 } };
  return { aspectmode: "manual", aspectratio: { x: scale * x, y: scale * y, z: scale * z }, camera, ...Object.fromEntries(axes) };
}

async function show() {
  const [holder, chosen] = [$("#view"), choices[$("#case").selectedIndex]];
  peaks.forEach((output, part) => Object.assign(output, { value: Math.round(chosen.peaks[part]), className: chosen.peaks[part] > allowed ? "over" : "" }));
  $("#model").ariaBusy = true;
  if (hasWebGL) {
    const traces = boxes.flatMap((box, part) => (box.checked ? partTraces(part, chosen.stress) : []));
    const shown = greatest(chosen.stress.filter((_, each) => boxes[partOf[each]].checked));
    const cmax = $("#scale").value === "allowed" && allowed ? allowed : Math.max(shown, 1);
    const coloraxis = { colorscale, cmin: 0, cmax, colorbar: { title: { text: "MPa" }, thickness: 14, len: 0.8, outlinewidth: 0 } };
    const layout = { scene: scene(holder), coloraxis, margin: { l: 0, r: 0, t: 0, b: 0 }, uirevision: "kept" };
    // With no trace at all, plotly would put flat axes in the scene's place.
    await draw(holder, traces.length ? traces : [{ type: "mesh3d", x: [], y: [], z: [] }], layout, ["resetCameraLastSave3d", "toImage"]);
  } else needsWebGL(holder);
  $("#model").ariaBusy = false;
}

function pick(wanted) {
  boxes.forEach((box, part) => (box.checked = wanted(parts[part])));
  return show();
}

$("#case").append(...choices.map(({ name }, number) => element("option", {}, number ? `${number}. ${name}` : name)));
const used = new Set(partOf);
$("#parts").append(...parts.flatMap(({ name }, part) => (used.has(part) ? [element("label", {}, boxes[part], name, peaks[part])] : [])));
$("#case").onchange = $("#scale").onchange = show;
$("#all").onclick = () => pick(() => true);
$("#no-deck").onclick = () => pick((part) => !part.deck);
$("#framing").onclick = () => pick((part) => !part.plating);
await pick((part) => !part.deck);
