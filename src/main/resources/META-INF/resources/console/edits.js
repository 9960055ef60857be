// A run's edits by hand (run.PeakEdit), and what each tool of the editor does to them. It knows nothing of the page.
export const OTHER = "*";
/** A shared limit is a drop line where the signal stands this share of the peak's height over the baseline. */
const DROP = 0.01;

const rounded = (number, digits) => Number(number.toPrecision(digits));
const tidy = ({ startMin, startValue, endMin, endValue }) => ({
  startMin: rounded(startMin, 8),
  startValue: rounded(startValue, 8),
  endMin: rounded(endMin, 8),
  endValue: rounded(endValue, 8),
});
const identity = (edit) => (edit?.otherCompound ? { otherCompound: true } : edit?.name ? { name: edit.name } : {});
const covers = (edit, peak) =>
  edit.baseline && edit.wavelengthNm === peak.wavelengthNm && edit.baseline.startMin <= peak.retentionMin && peak.retentionMin < edit.baseline.endMin;
const pointsAt = (edit, peak) =>
  !edit.baseline && edit.wavelengthNm === peak.wavelengthNm && edit.atMin === peak.retentionMin && (edit.area ?? peak.area) === peak.area;

/** As run.Baseline has it: straight, or a parabola through midValue. */
export function valueAt({ startMin, startValue, endMin, endValue, midValue }, minutes) {
  const share = (minutes - startMin) / (endMin - startMin);
  const bow = midValue === undefined ? 0 : midValue - (startValue + endValue) / 2;
  return startValue + (endValue - startValue) * share + 4 * bow * share * (1 - share);
}

export const indexAt = (trace, minutes) => Math.max(0, Math.min(trace.values.length - 1, Math.round((minutes - trace.startMin) / trace.stepMin)));
export const minutesAt = (trace, index) => trace.startMin + index * trace.stepMin;
export const signalAt = (trace, minutes) => trace.values[indexAt(trace, minutes)];

/** The signal over a baseline, point by point. */
function heights(trace, line) {
  const first = indexAt(trace, line.startMin);
  return trace.values.slice(first, indexAt(trace, line.endMin) + 1).map((value, i) => value - valueAt(line, minutesAt(trace, first + i)));
}

const highest = (values) => values.reduce((best, value, i) => (value > values[best] ? i : best), 0);

/** The deepest valley between two higher points, or else halfway down the longer flank, where a shoulder would be. */
function valley(values) {
  const right = [...values];
  for (let i = right.length - 2; i >= 0; i--) right[i] = Math.max(right[i], right[i + 1]);
  let left = -Infinity;
  const depths = values.map((value, i) => Math.min((left = Math.max(left, value)), right[i]) - value);
  const deepest = highest(depths);
  const apex = highest(values);
  return depths[deepest] > DROP * values[apex] ? deepest : (apex + (2 * apex > values.length ? 0 : values.length)) >> 1;
}

/** The peaks that a run has under some edits, as rows. A tool gives the next Draft, which names the row to select. */
export class Draft {
  constructor(data, edits, selected) {
    Object.assign(this, { data, edits, selected });
    const kept = data.peaks.flatMap((automatic, i) => {
      const { peak } = automatic;
      if (edits.some((edit) => covers(edit, peak))) return [];
      const edit = edits.find((it) => pointsAt(it, peak));
      return [{ key: `peak-${i}`, automatic, edit, time: peak.retentionMin, line: peak.baseline, wavelengthNm: peak.wavelengthNm }];
    });
    const drawn = edits.filter((edit) => edit.baseline).map((edit) => {
      const { baseline: line, wavelengthNm } = edit;
      const trace = this.channelOf(edit)?.trace;
      const time = trace ? minutesAt(trace, indexAt(trace, line.startMin) + highest(heights(trace, line))) : line.startMin;
      return { key: Draft.keyOf(edit), edit, time, line, wavelengthNm };
    });
    this.rows = [...kept, ...drawn].sort((a, b) => (a.wavelengthNm ?? 0) - (b.wavelengthNm ?? 0) || (a.time ?? 0) - (b.time ?? 0) || a.line?.startMin - b.line?.startMin);
    this.row = this.rows.find((row) => row.key === selected);
  }

  static keyOf(edit) {
    return `drawn-${edit.wavelengthNm}-${edit.baseline.startMin}`;
  }

  channelOf({ wavelengthNm }) {
    return this.data.channels.find((channel) => channel.wavelengthNm === wavelengthNm);
  }

  /** Whether the selected peak has limits that can be moved. */
  get shaped() {
    return Boolean(this.row?.line && !this.row.edit?.removed && this.channelOf(this.row)?.drawable);
  }

  get trace() {
    return this.channelOf(this.row).trace;
  }

  select(key) {
    return new Draft(this.data, this.edits, key);
  }

  /** The peaks of one channel that have limits, in order. */
  #limited({ wavelengthNm }) {
    return this.rows.filter((row) => row.line && !row.edit?.removed && row.wavelengthNm === wavelengthNm);
  }

  /** The next peak that ends later than the selected one, which a rider on it does not. */
  get next() {
    return this.#limited(this.row).find((row) => row.time >= this.row.time && row.line.endMin > this.row.line.endMin);
  }

  /** Draws these lines in place of those rows, and selects the first. An edit of a peak that is drawn over goes with that peak. */
  #draw(rows, lines) {
    const drawn = lines.map(({ line, like }) => ({ baseline: tidy(line), wavelengthNm: like.wavelengthNm, ...identity(like.edit) }));
    const under = this.rows.filter((row) => row.automatic && drawn.some((edit) => covers(edit, row.automatic.peak)));
    // A peak whose apex is left outside would come back beside the one that was drawn for it.
    const outside = rows.flatMap((row) => (row.automatic ? [row.automatic] : this.data.peaks.filter(({ peak }) => covers(row.edit, peak) && Math.abs(peak.retentionMin - row.time) <= 2 * this.channelOf(row).trace.stepMin)))
      .filter(({ peak }) => !drawn.some((edit) => covers(edit, peak)))
      .map(({ peak }) => ({ atMin: peak.retentionMin, wavelengthNm: peak.wavelengthNm, removed: true }));
    const kept = this.edits.filter((edit) => ![...rows, ...under].some((row) => row.edit === edit));
    return new Draft(this.data, [...kept, ...drawn, ...outside], Draft.keyOf(drawn[0]));
  }

  /** Moves the "start" or the "end" of the selected peak. A neighbour that shares a drop line with it follows. */
  move(end, minutes, value) {
    const { row, trace } = this;
    const other = end === "start" ? "end" : "start";
    const sign = end === "start" ? -1 : 1;
    const [was, wasValue] = [row.line[`${end}Min`], row.line[`${end}Value`]];
    const beyond = this.#limited(row).filter((it) => sign * (it.time - row.time) >= 0 && sign * (it.line[`${end}Min`] - was) > 0);
    const dropLine = signalAt(trace, was) - wasValue > DROP * (signalAt(trace, row.time) - valueAt(row.line, row.time));
    const joined = beyond.find((it) => Math.abs(it.line[`${other}Min`] - was) < trace.stepMin / 2 && (dropLine || !it.automatic));
    const room = 2 * trace.stepMin;
    const stops = beyond.filter((it) => it === joined || !it.automatic).map((it) => (it === joined ? it.line[`${end}Min`] - sign * room : it.line[`${other}Min`]));
    const furthest = Math.min(...[...stops, minutesAt(trace, sign < 0 ? 0 : trace.values.length - 1)].map((stop) => sign * stop));
    const at = minutes === was ? was : sign * Math.min(furthest, Math.max(sign * row.line[`${other}Min`] + room, sign * minutesAt(trace, indexAt(trace, minutes))));
    const moved = { line: { ...row.line, [`${end}Min`]: at, [`${end}Value`]: value }, like: row };
    if (!joined) return this.#draw([row], [moved]);
    const theirs = joined.line[`${other}Value`];
    const level = rounded(theirs, 6) === rounded(wasValue, 6) ? value : theirs;
    return this.#draw([row, joined], [moved, { line: { ...joined.line, [`${other}Min`]: at, [`${other}Value`]: level }, like: joined }]);
  }

  /** Puts both ends of the baseline on the signal. */
  settle() {
    const { row, trace } = this;
    return this.#draw([row], [{ line: { ...row.line, startValue: signalAt(trace, row.line.startMin), endValue: signalAt(trace, row.line.endMin) }, like: row }]);
  }

  /** By a drop line. The part with the apex keeps the name. */
  split() {
    const { row, trace } = this;
    const values = heights(trace, row.line);
    if (values.length < 5) return this;
    const at = minutesAt(trace, indexAt(trace, row.line.startMin) + Math.max(2, Math.min(values.length - 3, valley(values))));
    const value = valueAt(row.line, at);
    const unnamed = { wavelengthNm: row.wavelengthNm };
    return this.#draw([row], [
      { line: { ...row.line, endMin: at, endValue: value }, like: row.time < at ? row : unnamed },
      { line: { ...row.line, startMin: at, startValue: value }, like: row.time < at ? unnamed : row },
    ]);
  }

  join() {
    const { row, next } = this;
    const first = next.line.startMin < row.line.startMin ? next : row;
    const line = { ...first.line, endMin: next.line.endMin, endValue: next.line.endValue };
    const inside = this.#limited(row).filter((it) => !it.automatic && it.line.startMin < line.endMin && line.startMin < it.line.endMin);
    return this.#draw([row, next, ...inside], [{ line, like: row.edit?.name || !next.edit?.name ? row : next }]);
  }

  /** Draws a peak around the highest point of the stretch in view that no peak has. */
  add({ trace, wavelengthNm }, [from, to]) {
    const taken = this.#limited({ wavelengthNm }).map((row) => [indexAt(trace, row.line.startMin), indexAt(trace, row.line.endMin)]);
    const [first, last] = [indexAt(trace, from), indexAt(trace, to)];
    const free = (i) => i > first && i < last && !taken.some(([start, end]) => start <= i && i <= end);
    const chord = { startMin: from, startValue: trace.values[first], endMin: to, endValue: trace.values[last] };
    const top = first + highest(heights(trace, chord).map((height, i) => (free(first + i) ? height : -Infinity)));
    if (!free(top)) return this;
    const reach = Math.max(2, (last - first) >> 3);
    let [start, end] = [top - 1, top + 1];
    while (free(start) && top - start < reach) start--;
    while (free(end) && end - top < reach) end++;
    const line = { startMin: minutesAt(trace, start), startValue: trace.values[start], endMin: minutesAt(trace, end), endValue: trace.values[end] };
    return this.#draw([], [{ line, like: { wavelengthNm } }]);
  }

  /** With a compound's id, OTHER, or "" to leave that to Eluate. */
  name(choice) {
    const said = choice === OTHER ? { otherCompound: true } : choice ? { name: choice } : undefined;
    const { automatic, edit, wavelengthNm } = this.row;
    return this.#say(automatic ? said && this.#pointer(automatic.peak, said) : { baseline: edit.baseline, wavelengthNm, ...said });
  }

  /** The peaks that a drawn one took the place of go with it. */
  remove() {
    const { automatic, edit } = this.row;
    const peaks = automatic ? [automatic] : this.data.peaks.filter(({ peak }) => covers(edit, peak));
    return this.#say(...peaks.map(({ peak }) => this.#pointer(peak, { removed: true })));
  }

  restore() {
    return this.#say();
  }

  #pointer({ retentionMin, area, wavelengthNm }, said) {
    const twins = this.data.peaks.filter(({ peak }) => peak.retentionMin === retentionMin && peak.wavelengthNm === wavelengthNm);
    return { atMin: retentionMin, area: retentionMin === undefined || twins.length > 1 ? area : undefined, wavelengthNm, ...said };
  }

  #say(...edits) {
    return new Draft(this.data, [...this.edits.filter((edit) => edit !== this.row.edit), ...edits.filter(Boolean)], this.selected);
  }
}
