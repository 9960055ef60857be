// The editor's picture of one channel: its trace, each peak's area and baseline, and a standard laid over it.
import { indexAt, minutesAt, signalAt, valueAt } from "./edits.js";
import { FONT, INK, axis, drawSegments, figureRoom } from "./plots.js";

const FILLS = { plain: "#1f4e7914", doubted: "#d9900040", manual: "#6b3fa024", selected: "#1f4e7926" };
const STANDARD = "#21693c";
const extremes = (values) => values.reduce(([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);

export class EditorPlot {
  /** Each is { line, time, label, kind, selected }. */
  peaks = [];
  /** A standard's Plot, and whether it is scaled to the trace's height. */
  overlay = {};
  #gain = 1;

  /** `drawn` is called after each drawing, and `picked` with the time of a click. */
  constructor(box, channel, xLabel, { drawn, picked }) {
    this.channel = channel;
    const { trace } = channel;
    this.whole = [trace.startMin, minutesAt(trace, trace.values.length - 1)];
    const size = () => ({ width: box.clientWidth, height: box.clientHeight });
    this.chart = new uPlot(
      {
        ...size(),
        padding: [8, 12, 0, 0],
        legend: { show: false },
        cursor: { y: false, points: { show: false }, drag: { dist: 6 } },
        scales: { x: { time: false }, y: { range: (_, low, high) => this.#heightRange(low, high) } },
        axes: [{ ...axis(xLabel), size: 24 }, { ...axis(channel.label), space: 28, size: figureRoom }],
        series: [{}, { stroke: INK, width: 1.25, pxAlign: false, points: { show: false } }],
        hooks: { draw: [(chart) => this.#paint(chart), drawn] },
      },
      [trace.values.map((_, i) => minutesAt(trace, i)), trace.values],
      box,
    );
    const { over, ctx } = this.chart;
    ctx.canvas.setAttribute("role", "img");
    ctx.canvas.setAttribute("aria-label", [channel.label, xLabel].join(" / "));
    over.addEventListener("click", (event) => event.target === over && picked(this.chart.posToVal(event.offsetX, "x")));
    over.addEventListener("dblclick", () => this.show(this.whole, 1));
    this.resizing = new ResizeObserver(() => box.clientWidth && this.chart.setSize(size()));
    this.resizing.observe(box);
  }

  destroy() {
    this.resizing.disconnect();
    this.chart.destroy();
  }

  get view() {
    return [this.chart.scales.x.min, this.chart.scales.x.max];
  }

  /** `gain` enlarges the foot of the peaks, where a baseline is judged. */
  show([from, to], gain = this.#gain) {
    const [first, last] = this.whole;
    const width = Math.min(last - first, Math.max(to - from, 10 * this.channel.trace.stepMin));
    const min = Math.max(first, Math.min(last - width, (from + to - width) / 2));
    this.#gain = Math.max(1, Math.min(1e6, gain));
    this.chart.batch(() => {
      this.chart.setScale("x", { min, max: min + width });
      this.chart.setScale("y", { min: null, max: null });
    });
  }

  enlarge(factor) {
    this.show(this.view, this.#gain * factor);
  }

  redraw() {
    this.chart.redraw(false);
  }

  #heightRange(signalLow, signalHigh) {
    const [from, to] = this.chart ? this.view : this.whole;
    const ends = this.peaks.flatMap(({ line, selected }) => (selected && line && line.startMin < to && from < line.endMin ? [line.startValue, line.endValue] : []));
    const [low, high] = extremes([signalLow ?? 0, signalHigh ?? 1, ...ends]);
    const height = (high - low || 1) / this.#gain;
    return [low - 0.14 * height, low + 1.12 * height];
  }

  #paint(chart) {
    const { ctx, bbox } = chart;
    const { trace } = this.channel;
    const at = (x, y) => [chart.valToPos(x, "x", true), chart.valToPos(y, "y", true)];
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    for (const { line, kind, selected } of this.peaks.filter((peak) => peak.line)) {
      const first = indexAt(trace, line.startMin);
      const signal = trace.values.slice(first, indexAt(trace, line.endMin) + 1).map((value, i) => at(minutesAt(trace, first + i), value));
      const base = Array.from({ length: 25 }, (_, i) => line.endMin + ((line.startMin - line.endMin) * i) / 24).map((x) => at(x, valueAt(line, x)));
      for (const fill of selected ? [kind, "selected"] : [kind]) {
        ctx.fillStyle = FILLS[fill];
        ctx.fill(path([...signal, ...base]));
      }
      Object.assign(ctx, { strokeStyle: "#a4262c", lineWidth: (selected ? 1.75 : 1) * uPlot.pxRatio });
      ctx.stroke(path([signal.at(-1), ...base, signal[0]]));
    }
    if (this.overlay.plot) this.#paintStandard(chart, at);
    ctx.restore();
    const { min, max } = chart.scales.y;
    const labels = this.peaks.filter(({ time, label }) => label && time !== undefined).map(({ time, label }) => {
      const y = Math.min(signalAt(trace, time), max - 0.06 * (max - min));
      return { x1: time, y1: y, x2: time, y2: y, kind: "label", label };
    });
    drawSegments(chart, labels);
  }

  /** Its foot is put on the trace's, since a detector's zero drifts. One that came with no signal shows only its times. */
  #paintStandard(chart, at) {
    const { ctx, bbox } = chart;
    const { plot, fit } = this.overlay;
    const { trace } = this.channel;
    const [from, to] = this.view;
    const px = uPlot.pxRatio;
    const [zero, top] = footAndTop(plot.ys.filter((_, i) => from <= plot.xs[i] && plot.xs[i] <= to));
    const [foot, own] = footAndTop(trace.values.slice(indexAt(trace, from), indexAt(trace, to) + 1));
    const scale = fit && top > zero ? (own - foot) / (top - zero) : 1;
    Object.assign(ctx, { strokeStyle: STANDARD, fillStyle: STANDARD, lineWidth: px, font: FONT.replace("11", 11 * px), textAlign: "left", textBaseline: "bottom" });
    ctx.setLineDash([5 * px, 3 * px]);
    ctx.stroke(path(plot.xs.map((x, i) => at(x, foot + (plot.ys[i] - zero) * scale))));
    ctx.setLineDash([px, 3 * px]);
    for (const { x1, label } of plot.segments.filter((segment) => segment.label)) {
      const [x] = at(x1, 0);
      ctx.stroke(path([[x, bbox.top], [x, bbox.top + bbox.height]]));
      ctx.fillText(label, x + 3 * px, bbox.top + bbox.height - 2 * px);
    }
  }
}

/** The foot is a tenth of the way up the sorted points, so that a dip does not set it. */
function footAndTop(values) {
  const sorted = Float64Array.from(values).sort();
  return [sorted[Math.floor(sorted.length / 10)], sorted.at(-1)];
}

function path(points) {
  const line = new Path2D();
  points.forEach((point) => line.lineTo(...point));
  return line;
}
