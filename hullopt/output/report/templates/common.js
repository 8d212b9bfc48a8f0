// These scripts are joined into one module, in the order that each page's template gives.

const packed = Uint8Array.from(atob(document.getElementById("data").textContent), (letter) => letter.charCodeAt(0));
const data = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
const { designs, fields, objectives, colours } = data;

const $ = (selector) => document.querySelector(selector);
const fieldOf = (key) => fields.find((field) => field.key === key);
const label = (field) => (field.unit ? `${field.name}, ${field.unit}` : field.name);
const digits = (number) =>
  number.toLocaleString("en", Math.abs(number) < 1000 ? { maximumSignificantDigits: 4 } : { maximumFractionDigits: 0 });

// Children are nodes or text, never markup.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat(2).filter(Boolean));
  return made;
}

const breakable = (name) => name.split(/(?<=\.)/).flatMap((step) => [step, element("wbr")]);

// Plotly reads tags in its labels.
const plain = (text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function tableOf({ title, note, columns, rows }) {
  const hasWorking = columns.at(-1)[1] === "working";
  const shown = hasWorking ? columns.slice(0, -1) : columns;
  const cell = (style, text) => element("td", { className: style === "status" ? `status ${text}` : style }, text);
  const working = (text) =>
    element("tr", {}, element("td"), element("td", { className: "working", colSpan: shown.length - 1 }, text));
  const head = element("tr", {}, shown.map(([name, style]) => element("th", { className: style }, name)));
  const bodies = rows.map((row) => {
    const cells = shown.map(([, style], column) => cell(style, row[column]));
    return element("tbody", {}, element("tr", {}, cells), hasWorking && row.at(-1) && working(row.at(-1)));
  });
  return element(
    "div",
    { className: title ? "block" : "" },
    title && element("h3", {}, title),
    note && element("p", { className: "note" }, note),
    element("div", { className: "scroll" }, element("table", {}, element("thead", {}, head), bodies)),
  );
}

const axis = (title) => ({
  title: { text: plain(title), standoff: 8 },
  gridcolor: "#e6ebef",
  zerolinecolor: "#8795a1",
  automargin: true,
  exponentformat: "none",
  separatethousands: true,
});

function draw(holder, traces, layout, buttons = []) {
  const font = { family: getComputedStyle(document.body).fontFamily, size: 12, color: "#3b4a57" };
  const margin = { l: 50, r: 10, t: 10, b: 40 };
  const config = { responsive: true, displaylogo: false, displayModeBar: buttons.length ? "hover" : false };
  config.modeBarButtons = [buttons];
  return Plotly.react(holder, traces, { font, margin, showlegend: false, hovermode: "closest", ...layout }, config);
}

const hasWebGL = Boolean(document.createElement("canvas").getContext("webgl"));
const needsWebGL = (holder) => {
  holder.style.height = "auto";
  holder.replaceChildren(element("p", { className: "note" }, "This view needs WebGL, which this browser has turned off."));
};
