// The front, its filters and its table.

const isText = (key) => typeof designs[0].values[key] === "string";
const levels = (key) => [...new Set(designs.map((design) => design.values[key]))].sort();
const varying = fields.filter(({ key }) => levels(key).length > 1);
// A word is plotted by its place among the field's words.
const numberOf = (design, key) => (isText(key) ? levels(key).indexOf(design.values[key]) : design.values[key]);

class Explorer {
  ranges = new Map();
  order = { key: "", sign: 1 };
  chosen = [];
  axes = varying.filter(({ key, searched }) => searched || objectives.includes(key));

  constructor(onChoose) {
    this.onChoose = onChoose;
    const keys = [...new Set([...objectives, ...varying.map(({ key }) => key), ...fields.map(({ key }) => key)])];
    const colour = objectives[2] ?? keys.slice(2).find((key) => isText(key) && levels(key).length > 1) ?? keys[2];
    for (const [id, key] of Object.entries({ up: keys[0], across: keys[1], colour })) {
      $(`#${id}`).append(...fields.map((field) => new Option(label(field), field.key, false, field.key === key)));
      $(`#${id}`).onchange = () => Promise.all([this.drawFront(), id === "colour" && this.drawParallel()]);
    }
    $("#clear").onclick = () => {
      this.ranges.clear();
      this.drawParallel();
      this.show(this.chosen);
    };
  }

  async start() {
    await Promise.all([this.drawFront(), this.drawParallel()]);
    $("#front").on("plotly_click", ({ points }) => this.onChoose(designs[points[0].customdata]));
    $("#parallel").on?.("plotly_restyle", () => {
      $("#parallel").data[0].dimensions.forEach(({ name, constraintrange: range }) => {
        if (range?.length) this.ranges.set(name, Array.isArray(range[0]) ? range : [range]);
        else this.ranges.delete(name);
      });
      this.show(this.chosen);
    });
  }

  passes(design) {
    const within = (value, ranges) => ranges.some(([low, high]) => value >= low && value <= high);
    return [...this.ranges].every(([key, ranges]) => within(numberOf(design, key), ranges));
  }

  show(chosen) {
    this.chosen = chosen;
    const kept = designs.filter((design) => this.passes(design));
    $("#count").value = `${kept.length} of ${designs.length} designs`;
    $("#clear").disabled = !this.ranges.size;
    this.drawTable(kept);
    return this.drawFront();
  }

  drawFront() {
    const [across, up, colour] = ["#across", "#up", "#colour"].map((id) => fieldOf($(id).value));
    const place = (design, key) => (isText(key) ? plain(design.values[key]) : design.values[key]);
    const hover = (design) =>
      [design.name, ...[up, across, colour].map(({ key, name, unit }) => `${name}: ${design.shown[key]} ${unit}`)]
        .map(plain)
        .join("<br>");
    const points = (some, marker, more) => ({
      mode: "markers",
      x: some.map((design) => place(design, across.key)),
      y: some.map((design) => place(design, up.key)),
      customdata: some.map((design) => designs.indexOf(design)),
      hovertext: some.map(hover),
      hoverinfo: "text",
      showlegend: false,
      marker: { size: 9, ...marker },
      ...more,
    });
    const kept = designs.filter((design) => this.passes(design));
    const coloured = isText(colour.key)
      ? levels(colour.key).map((word, index) => {
          const some = kept.filter((design) => design.values[colour.key] === word);
          return points(some, { color: colours[index % colours.length] }, { name: plain(word), showlegend: true });
        })
      : [points(kept, { ...shades(kept, colour.key), colorbar: colourBar(colour) })];
    const picks = designs.filter((design) => design.picks.length);
    const ring = (size, color, width) => ({ size, color, symbol: "circle-open", line: { width } });
    const traces = [
      points(designs.filter((design) => !kept.includes(design)), { color: "#d5dce2", size: 7 }),
      ...coloured,
      points(picks, ring(15, "#1b2832", 1), { name: "best on an objective, or the knee", showlegend: true }),
      points(this.chosen, ring(22, "#e8710a", 3), { name: "shown", showlegend: true }),
    ];
    const along = (field) => ({ ...axis(label(field)), type: isText(field.key) ? "category" : "linear", zeroline: false });
    const legend = { orientation: "h", x: 0, y: 1, yanchor: "bottom", itemclick: false, itemdoubleclick: false };
    const layout = { xaxis: along(across), yaxis: along(up), showlegend: true, legend, uirevision: across.key + up.key };
    return draw($("#front"), traces, layout, ["resetScale2d", "toImage"]);
  }

  drawParallel() {
    const holder = $("#parallel");
    if (!hasWebGL) return needsWebGL(holder);
    const dimension = ({ key, name }) => ({
      name: key,
      label: plain(name.split(".").at(-1).replaceAll("_", " ")),
      values: designs.map((design) => numberOf(design, key)),
      constraintrange: this.ranges.get(key),
      tickformat: ",~g",
      ...(isText(key) && { tickvals: levels(key).map((_, index) => index), ticktext: levels(key).map(plain) }),
    });
    holder.style.minWidth = `${46 * this.axes.length + 60}px`;
    const trace = {
      type: "parcoords",
      dimensions: this.axes.map(dimension),
      line: shades(designs, $("#colour").value),
      unselected: { line: { color: "#c5ced6", opacity: 0.35 } },
      labelangle: -25,
      labelfont: { size: 11 },
    };
    return draw(holder, [trace], { margin: { l: 45, r: 55, t: 75, b: 20 } });
  }

  drawTable(kept) {
    const { key, sign } = this.order;
    const value = (design) => (key === "governing" ? design.governing : key ? design.values[key] : designs.indexOf(design));
    const sorted = [...kept].sort((a, b) => sign * ((value(a) > value(b)) - (value(a) < value(b))));
    const heading = (name, own, style) => {
      const sort = () => {
        this.order = { key: own, sign: own === key ? -sign : 1 };
        this.drawTable(kept);
        $("#designs [aria-sort] button").focus();
      };
      const ariaSort = own === key ? (sign > 0 ? "ascending" : "descending") : null;
      return element("th", { className: style, ariaSort }, element("button", { onclick: sort }, breakable(name)));
    };
    const style = (field) => (isText(field.key) ? "code" : "number");
    const row = (design) =>
      element(
        "tr",
        { className: this.chosen.includes(design) ? "chosen" : "", onclick: () => this.onChoose(design) },
        element("td", {}, element("button", {}, design.name)),
        varying.map((field) => element("td", { className: style(field) }, design.shown[field.key])),
        element("td", {}, design.governing),
      );
    const headings = varying.map((field) => heading(label(field), field.key, style(field)));
    const head = element("tr", {}, heading("design", "", ""), headings, heading("tightest check", "governing", ""));
    $("#designs").replaceChildren(element("thead", {}, head), element("tbody", {}, sorted.map(row)));
  }
}

// The scale spans every design, so that a filter changes no colour.
function shades(some, key) {
  const all = designs.map((design) => numberOf(design, key));
  const [cmin, cmax] = [Math.min(...all), Math.max(...all)];
  const stops = isText(key)
    ? levels(key).map((_, index) => colours[index % colours.length])
    : ["#3b2a70", "#14608f", "#2a9d8f", "#b5bd2f"];
  if (stops.length === 1) stops.push(stops[0]);
  const colorscale = stops.map((colour, index) => [index / (stops.length - 1), colour]);
  return { color: some.map((design) => numberOf(design, key)), cmin, cmax: cmax > cmin ? cmax : cmin + 1, colorscale };
}

const colourBar = (field) => ({ title: { text: plain(label(field)), side: "right" }, thickness: 10, outlinewidth: 0 });

function drawSeeds(holder) {
  const [up, across] = objectives;
  const traces = data.seeds.map(({ seed, front }, index) => ({
    name: `seed ${seed}`,
    mode: "markers",
    x: front.map((point) => point[across]),
    y: front.map((point) => point[up]),
    marker: { size: 9, color: colours[index % colours.length], symbol: 100 + (index % 8) },
  }));
  return draw(holder, traces, { xaxis: axis(label(fieldOf(across))), yaxis: axis(label(fieldOf(up))), showlegend: true });
}
