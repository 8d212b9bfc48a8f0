// One design, shown alone or beside another.

function figures(design, other, shown) {
  const entry = ({ key, name, unit }) => {
    const [own, others] = [design.values[key], other?.values[key]];
    const gap = typeof own === "number" && typeof others === "number" ? own - others : 0;
    const difference = `${gap > 0 ? "+" : "−"}${digits(Math.abs(gap))}`;
    const value = element(
      "dd",
      {},
      design.shown[key],
      unit && element("small", {}, ` ${unit}`),
      design.bounds[key] && element("small", { className: "bound" }, ` at ${design.bounds[key]}`),
      Math.abs(gap) > 1e-9 && element("small", { className: "difference" }, difference),
    );
    return element("div", {}, element("dt", {}, breakable(name)), value);
  };
  return element("dl", {}, shown.map(entry));
}

function boundsNote({ bounds }) {
  const ends = Object.entries(bounds).map(([name, side]) => `the ${side} of ${name}`);
  if (!ends.length) return element("p", { className: "note" }, "It sits on no bound of the study.");
  return element("p", { className: "note bounds" }, `It sits on ${ends.join(", ")}. A wider range may do better.`);
}

function massBars(design, pair) {
  const total = design.masses.reduce((sum, [, kg]) => sum + kg, 0);
  const most = Math.max(...pair.flatMap(({ masses }) => masses.map(([, kg]) => kg)));
  const row = ([group, kg]) => [
    element("span", {}, group),
    element("i", { className: group, style: `width: ${(100 * kg) / most}%` }),
    element("span", { className: "number" }, `${digits(Math.round(kg))} kg`),
    element("span", { className: "number note" }, `${((100 * kg) / total).toFixed(0)} %`),
  ];
  return element("div", { className: "masses" }, design.masses.map(row));
}

function reasons({ name, why, compliant }) {
  if (why) return [why.lines.map((line) => `${line} `), why.tables.map(tableOf)];
  const command = element("code", {}, `hullopt explain ${compliant ? `designs/${name}/` : ""}design.yaml`);
  return element("p", { className: "note" }, "To see what holds this design, run ", command, " in this folder.");
}

function bookNote({ name, book }) {
  if (book) return element("a", { href: book }, "Calculation book");
  const command = element("code", {}, `hullopt export designs/${name}/design.yaml -o ${name}`);
  return ["Calculation book and CAD: ", command];
}

const RIGHTING = { across: "heel, °", up: "GZ, m", hover: "%{x:.1f}°, %{y:.3f} m" };
const POWER = { across: "speed, km/h", up: "power, kW", hover: "%{x:.1f} km/h, %{y:.3g} kW" };

// A band has the colour of the curve that it surrounds.
const colourOf = (style, index) => colours[style === "band" ? 0 : index % colours.length];

// `together` are the curves that must share their axes.
function drawCurve(holder, curve, together, titles) {
  const span = (name, room) => {
    const all = together.flatMap(({ lines }) => lines.flatMap((line) => line[name] ?? []));
    const [low, high] = [Math.min(0, ...all), Math.max(0, ...all)];
    return [low - room * (high - low), high + room * (high - low)];
  };
  const [across, up] = [span("x", 0), span("y", 0.06)];
  const traces = curve.lines.map(({ name, x, y, style }, index) => {
    const color = colourOf(style, index);
    const dash = { limit: "6px,3px", mark: "2px,3px" }[style];
    return {
      name: plain(name),
      x: x ? (y ? x : [x[0], x[0]]) : across,
      y: y ? (x ? y : [y[0], y[0]]) : up,
      mode: style === "point" ? "markers" : "lines",
      line: { color, dash, width: { curve: 2.5, band: 0 }[style] ?? 1.4 },
      ...(style === "band" && { fill: "toself", fillcolor: `${color}29`, hoveron: "points" }),
      marker: { color, size: 9 },
      cliponaxis: false,
      hovertemplate: `${titles.hover}<extra></extra>`,
      hoverinfo: x && y ? "all" : "skip",
    };
  });
  const shade = { type: "rect", yref: "paper", y0: 0, y1: 1, x0: curve.floods, x1: across[1], layer: "below" };
  return draw(holder, traces, {
    xaxis: { ...axis(titles.across), range: across },
    yaxis: { ...axis(titles.up), range: up },
    shapes: (curve.floods ?? null) === null ? [] : [{ ...shade, fillcolor: "rgba(86,101,115,.1)", line: { width: 0 } }],
  });
}

function curveLegend({ lines, floods = null }, plot) {
  const key = ({ name, style }, index) =>
    element("span", {}, element("i", { className: style, style: `color: ${colourOf(style, index)}` }), name);
  const shaded = floods !== null && element("span", { className: "note" }, "Shaded: past the flooding angle");
  const entries = lines.length ? [lines.map(key), shaded] : "No curve: it does not float.";
  return element("div", { className: `key ${plot}-key` }, entries);
}

class Panel {
  // The plots are kept from one design to the next, since a browser allows only a few WebGL canvases.
  view = element("div", { className: "view" });
  gz = element("div", { className: "gz" });
  speed = element("div", { className: "speed" });
  node = element("article", { className: "card panel" });

  show(design, pair, condition, { actions, onCondition }) {
    const other = pair[0] === design ? undefined : pair[0];
    const curveOf = ({ curves }) => curves.find(({ name }) => name === condition) ?? curves[0];
    const curve = curveOf(design);
    const section = (name, title, ...children) =>
      element("section", { className: name }, element("h3", {}, title), ...children);
    const options = design.curves.map(({ name }) => new Option(name, name, false, name === curve.name));
    const choice = element("select", { onchange: () => onCondition(choice.value) }, options);
    const searched = fields.filter((field) => field.searched);
    const { lines, notes, rows } = design.power;
    const power = [
      lines.length > 0 && [this.speed, curveLegend(design.power, "speed")],
      notes.length > 0 && element("p", { className: "note" }, notes.join(" ")),
      rows.rows.length > 0 && tableOf(rows),
    ].filter(Boolean);
    const heading = element(
      "h2",
      {},
      element("span", { className: "name" }, design.name),
      design.picks.map((pick) => element("small", { className: "tag" }, pick)),
      element("small", { className: design.compliant ? "good" : "bad" }, design.verdict),
      element("span", { className: "actions" }, actions),
    );
    this.node.replaceChildren(
      element("div", {}, heading, element("p", { className: "note" }, bookNote(design))),
      this.view,
      element("section", { className: "figures" }, figures(design, other, fields.filter((field) => !field.searched))),
      searched.length ? section("layout", "Searched values", figures(design, other, searched), boundsNote(design)) : element("div"),
      section("weights", "Mass by group, at full load", massBars(design, pair)),
      section(
        "stability",
        "Righting levers",
        element("label", {}, "Condition", choice),
        this.gz,
        curveLegend(curve, "gz"),
        curve.criteria.rows.length > 0 && tableOf(curve.criteria),
      ),
      power.length ? section("power", notes.length ? "Power and speed" : "Moorings", ...power) : element("div"),
      section("tightest", "Tightest clauses", tableOf(design.tightest)),
      section("why", "Why it weighs what it does", reasons(design)),
    );
    this.gz.hidden = !curve.lines.length;
    const shapes = pair.map(({ shape }) => shape);
    return () =>
      Promise.all([
        drawHull(this.view, design.shape, shapes),
        drawCurve(this.gz, curve, pair.map(curveOf), RIGHTING),
        lines.length && drawCurve(this.speed, design.power, pair.map((each) => each.power), POWER),
      ]);
  }
}
