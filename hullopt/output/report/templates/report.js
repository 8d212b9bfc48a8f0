// Which designs are shown. While comparing, the first stays and a click changes the second.

const panels = [new Panel(), new Panel()];
const explorer = $("#explore") && new Explorer((design) => show([...shown.slice(0, -1), design]));
let shown = [];
let condition = "";

function compare() {
  const others = designs.filter((design) => design !== shown[0]);
  show([shown[0], others.find((design) => design.picks.length) ?? others[0]]);
  $("#panels").scrollIntoView();
}

function actions(place) {
  if (!explorer) return [];
  if (shown.length === 1) return element("button", { id: "compare", onclick: compare }, "Compare");
  const options = designs.map((design) => new Option(design.name, design.name, false, design === shown[place]));
  const change = ({ target }) => show(shown.with(place, designs[target.selectedIndex]));
  return [
    element("select", { ariaLabel: "Design", onchange: change }, options),
    element("button", { onclick: () => show([shown[1 - place]]) }, "Close"),
  ];
}

function onCondition(name) {
  condition = name;
  show(shown);
}

async function show(chosen) {
  const resized = chosen.length !== shown.length;
  shown = chosen;
  $("main").ariaBusy = "true";
  $("main").classList.toggle("comparing", shown.length > 1);
  const plots = shown.map((design, place) =>
    panels[place].show(design, shown, condition, { actions: actions(place), onCondition }),
  );
  if (resized) $("#panels").replaceChildren(...shown.map((_, place) => panels[place].node));
  await Promise.all([...plots.map((plot) => plot()), explorer?.show(shown)]);
  if (resized) window.dispatchEvent(new Event("resize"));
  $("main").ariaBusy = "false";
}

await explorer?.start();
if ($("#seed-fronts")) await drawSeeds($("#seed-fronts"));
await show([designs.find((design) => design.picks.includes("knee")) ?? designs[0]]);
