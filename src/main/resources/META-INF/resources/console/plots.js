// Draws a Plot (web.console.Plot) with uPlot. Points are links laid over the canvas, so a keyboard reaches them.
export const INK = "#1f4e79";
const SOFT = "#5b6672";
export const FONT = "11px system-ui, sans-serif";
const STROKES = {
  plain: [INK, []],
  quiet: [SOFT, []],
  warning: ["#8a5a00", [5, 4]],
  action: ["#a4262c", []],
  baseline: ["#a4262c", []],
  bow: ["#a4262c", []],
  label: [SOFT, []],
};
const numbers = new Intl.NumberFormat(document.documentElement.lang, { maximumSignificantDigits: 7, useGrouping: false });
let drawn = [];

export function drawPlots() {
  drawn.filter((plot) => !plot.root.isConnected).forEach((plot) => plot.destroy());
  drawn = drawn.filter((plot) => plot.root.isConnected);
  for (const box of document.querySelectorAll("[data-plot]:empty")) draw(box, JSON.parse(box.dataset.plot));
  for (const box of document.querySelectorAll("[data-plots]:empty")) fetchPlots(box);
}

async function fetchPlots(box) {
  const answer = await fetch(box.dataset.plots);
  const plots = answer.ok ? await answer.json() : [];
  for (const plot of plots) draw(box.appendChild(Object.assign(document.createElement("div"), { className: "plot" })), plot);
  box.hidden = plots.length === 0;
}

function span(values, margin) {
  const [low, high] = values.reduce(([a, b], value) => [Math.min(a, value), Math.max(b, value)], [Infinity, -Infinity]);
  const room = (high - low || Math.abs(high) || 1) * margin;
  return values.length ? [low - room / 2, high + room] : [0, 1];
}

export const axis = (label) => ({
  label: label || undefined,
  font: FONT,
  labelFont: FONT,
  labelSize: 16,
  stroke: SOFT,
  grid: { stroke: "#eef0f3", width: 1 },
  ticks: { stroke: "#d5dae0", width: 1, size: 4 },
  values: (_, ticks) => ticks.map((tick) => numbers.format(tick + 0)),
});

/** The width that an upright axis needs for its figures. */
export const figureRoom = (_, texts) => 14 + 6.5 * Math.max(2, ...(texts ?? []).map((text) => text.length));

function draw(box, plot) {
  const xs = [...plot.xs, ...plot.points.map((p) => p.x), ...plot.segments.flatMap((s) => [s.x1, s.x2])];
  const ys = [...plot.ys, ...plot.points.map((p) => p.y), ...plot.segments.flatMap((s) => [s.y1, s.y2])];
  const whole = span(xs, 0);
  const named = { space: 90, incrs: [1, 2, 5, 10, 20, 50], values: (_, ticks) => ticks.map((tick) => plot.xTicks[tick] ?? "") };
  const marks = plot.points.map(mark);
  const size = () => ({ width: box.clientWidth, height: box.clientHeight });
  const chart = new uPlot(
    {
      ...size(),
      padding: [8, 12, 0, 0],
      legend: { show: false },
      cursor: { show: plot.zoom, y: false, points: { show: false } },
      scales: {
        x: { time: false, range: (_, min, max) => (plot.zoom ? [min, max] : whole) },
        y: { range: (_, min, max) => span(plot.zoom ? [min, max] : ys, 0.14) },
      },
      axes: [
        { ...axis(plot.xLabel), size: 24, ...(plot.xTicks.length ? named : {}) },
        { ...axis(plot.yLabel), space: 28, size: figureRoom },
      ],
      series: [{}, { stroke: INK, width: 1, pxAlign: false, points: { show: false } }],
      hooks: { draw: [(self) => drawSegments(self, plot.segments), (self) => place(self, plot.points, marks)] },
    },
    plot.xs.length > 1 ? [plot.xs, plot.ys] : [whole, [null, null]],
    box,
  );
  chart.over.append(...marks);
  chart.ctx.canvas.setAttribute("role", "img");
  chart.ctx.canvas.setAttribute("aria-label", [plot.yLabel, plot.xLabel].join(" / "));
  new ResizeObserver(() => box.clientWidth && chart.setSize(size())).observe(box);
  drawn.push(chart);
}

function mark({ kind, title, link }) {
  const element = Object.assign(document.createElement(link ? "a" : "span"), { className: `point ${kind}`, title });
  if (link) Object.assign(element, { href: link, ariaLabel: title });
  return element;
}

function place(chart, points, marks) {
  points.forEach(({ x, y }, i) => {
    Object.assign(marks[i].style, { left: `${chart.valToPos(x, "x")}px`, top: `${chart.valToPos(y, "y")}px` });
  });
}

export function drawSegments(chart, segments) {
  const { ctx, bbox } = chart;
  const px = uPlot.pxRatio;
  const at = (x, y) => [chart.valToPos(x, "x", true), chart.valToPos(y, "y", true)];
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, 0, bbox.width, bbox.top + bbox.height);
  ctx.clip();
  Object.assign(ctx, { lineWidth: px, font: `${11 * px}px system-ui, sans-serif`, textBaseline: "bottom" });
  const labels = [];
  for (const { x1, y1, x2, y2, kind, label } of segments) {
    const [colour, dash] = STROKES[kind];
    const [from, to] = [at(x1, y1), at(x2, y2)];
    ctx.strokeStyle = ctx.fillStyle = colour;
    ctx.setLineDash(dash.map((length) => length * px));
    ctx.beginPath();
    ctx.moveTo(...from);
    ctx.lineTo(...to);
    for (const [x, y] of kind === "baseline" ? [from, to] : []) {
      ctx.moveTo(x, y - 4 * px);
      ctx.lineTo(x, y + 4 * px);
    }
    if (kind !== "label") ctx.stroke();
    if (!label) continue;
    // A peak's name stands over it, and a line's at its end. One that would cover another moves up.
    const width = ctx.measureText(label).width;
    const left = x1 === x2 ? to[0] - width / 2 : to[0] - width - 2 * px;
    let bottom = to[1] - 2 * px;
    while (labels.some((it) => left < it.right && it.left < left + width && Math.abs(it.bottom - bottom) < 11 * px)) bottom -= 4 * px;
    labels.push({ left, right: left + width, bottom });
    ctx.textAlign = "left";
    ctx.fillText(label, left, bottom);
  }
  ctx.restore();
}
