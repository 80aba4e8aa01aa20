import {element} from './dom.js';

const MARGIN = {top: 10, right: 14, bottom: 38, left: 56};
const PIXELS_PER_TICK = 85;
/** Browsers drop paths with coordinates far off the canvas. */
const FARTHEST_PIXEL = 1e5;
let clipCount = 0;

export const SYMBOLS = {node: d3.symbolTriangle, accepted: d3.symbolCircle, rejected: d3.symbolCross};

function tickFormat(scale) {
  const [from, to] = scale.domain();
  const size = Math.max(Math.abs(from), Math.abs(to));
  return size >= 1e6 || size < 1e-3 ? d3.format('.4~g') : scale.tickFormat(5);
}

/** What to take off the values of a far, narrow range so that its ticks stay short; usually 0. */
export function shiftFor([from, to]) {
  const unit = 10 ** Math.ceil(Math.log10(to - from));
  return Math.abs(from) > 300 * (to - from) ? Number((Math.round((from / 2 + to / 2) / unit) * unit).toPrecision(15)) : 0;
}

const shifted = (label, shift) => (shift ? `${label} ${shift > 0 ? '−' : '+'} ${Math.abs(shift)}` : label);

/** A plot with labelled axes and a legend, drawn afresh into a figure. */
export class Chart {
  #figure;
  #svg;
  #area;
  #legend = element('ul', {className: 'legend'});
  #width;
  #height;

  constructor(figure, {x, y, xLabel, yLabel, rightMargin = MARGIN.right, logX = false}) {
    this.#figure = figure;
    figure.querySelectorAll(':scope > :not(figcaption)').forEach(old => old.remove());
    const width = Math.max(240, figure.clientWidth - 24);
    const height = Math.round(Math.min(250, Math.max(200, width * 0.44)));
    this.#width = width - rightMargin;
    this.#height = height - MARGIN.bottom;
    this.x = (logX ? d3.scaleLog() : d3.scaleLinear()).domain(x).range([MARGIN.left, this.#width]);
    this.y = d3.scaleLinear(y, [this.#height, MARGIN.top]);
    this.#svg = d3.select(figure).append('svg').attr('viewBox', `0 0 ${width} ${height}`).attr('role', 'img').attr('aria-label', `${yLabel} against ${xLabel}`);
    this.#drawAxes(xLabel, yLabel, logX);
    const clip = `clip-${clipCount++}`;
    this.#svg.append('clipPath').attr('id', clip).append('rect')
      .attr('x', MARGIN.left - 1).attr('y', MARGIN.top - 2).attr('width', this.#width - MARGIN.left + 2).attr('height', this.#height - MARGIN.top + 3);
    this.#area = this.#svg.append('g').attr('clip-path', `url(#${clip})`);
    figure.append(this.#legend);
  }

  #drawAxes(xLabel, yLabel, logX) {
    const [xShift, yShift] = [this.x, this.y].map(scale => shiftFor(scale.domain()));
    const moved = (scale, shift) => scale.copy().domain(scale.domain().map(value => value - shift));
    const [x, y] = [moved(this.x, xShift), moved(this.y, yShift)];
    const ticks = Math.max(2, Math.floor((this.#width - MARGIN.left) / PIXELS_PER_TICK));
    const bottom = logX
      ? d3.axisBottom(x).tickValues(d3.range(0, Math.log10(x.domain()[1]) + 1e-9).map(power => 10 ** power)).tickFormat(d3.format('~s'))
      : d3.axisBottom(x).ticks(ticks).tickFormat(tickFormat(x));
    this.#svg.append('g').selectAll('line').data(y.ticks(5)).join('line').attr('class', 'grid').attr('x1', MARGIN.left).attr('x2', this.#width).attr('y1', y).attr('y2', y);
    this.#svg.append('g').attr('class', 'axis').attr('transform', `translate(0,${this.#height})`).call(bottom.tickSizeOuter(0));
    this.#svg.append('g').attr('class', 'axis').attr('transform', `translate(${MARGIN.left},0)`).call(d3.axisLeft(y).ticks(5).tickFormat(tickFormat(y)).tickSizeOuter(0));
    this.#label(shifted(xLabel, xShift), `translate(${(MARGIN.left + this.#width) / 2},${this.#height + 33})`);
    this.#label(shifted(yLabel, yShift), `translate(10,${(MARGIN.top + this.#height) / 2}) rotate(-90)`);
  }

  #label(text, transform) {
    this.#svg.append('text').attr('class', 'axis-label').attr('transform', transform).text(text);
  }

  /** A second scale, of whole numbers, on the right. */
  rightAxis(most, label) {
    const scale = d3.scaleLinear([0, most], this.y.range()).nice(5);
    this.#svg.append('g').attr('class', 'axis').attr('transform', `translate(${this.#width},0)`)
      .call(d3.axisRight(scale).tickValues(scale.ticks(5).filter(Number.isInteger)).tickFormat(d3.format('~s')).tickSizeOuter(0));
    this.#label(label, `translate(${this.#width + 38},${(MARGIN.top + this.#height) / 2}) rotate(90)`);
    return scale;
  }

  #key(name, draw) {
    if (name) {
      const item = element('li');
      draw(d3.select(item).append('svg').attr('width', 18).attr('height', 12));
      item.append(name);
      this.#legend.append(item);
    }
  }

  line(points, style, name, {y = this.y, curve = d3.curveLinear} = {}) {
    const [from, to] = y.domain();
    const reach = (to - from) * FARTHEST_PIXEL / this.#height;
    const path = d3.line().curve(curve).defined(([, value]) => !Number.isNaN(value))
      .x(([value]) => this.x(value)).y(([, value]) => y(Math.max(from - reach, Math.min(to + reach, value))));
    if (points.length) {
      this.#area.append('path').attr('class', `line ${style}`).attr('d', path(points));
      this.#key(name, svg => svg.append('path').attr('class', `line ${style}`).attr('d', 'M0,6H18'));
    }
  }

  /** A point above or below the plot is drawn on its edge. */
  marks(points, style, name, size = 22) {
    const [from, to] = this.x.domain();
    const y = this.y.copy().clamp(true);
    const shape = area => d3.symbol(SYMBOLS[style.split(' ')[0]], area)();
    this.#svg.append('g').selectAll('path').data(points.filter(([x]) => x >= from && x <= to)).join('path').attr('class', style).attr('d', shape(size))
      .attr('transform', ([x, value]) => `translate(${this.x(x)},${y(Math.max(y.domain()[0], Math.min(y.domain()[1], value)))})`);
    this.#key(points.length && name, svg => svg.append('path').attr('class', style).attr('d', shape(40)).attr('transform', 'translate(9,7)'));
  }

  bars(edges, heights, name) {
    const y = this.y.copy().clamp(true);
    this.#area.append('g').selectAll('rect').data(heights).join('rect').attr('class', 'bar')
      .attr('x', (_, i) => this.x(edges[i])).attr('width', (_, i) => Math.max(0.5, this.x(edges[i + 1]) - this.x(edges[i]) - 0.6))
      .attr('y', height => y(height)).attr('height', height => y(0) - y(height));
    this.#key(name, svg => svg.append('rect').attr('class', 'bar').attr('x', 3).attr('width', 12).attr('height', 12));
  }

  note(text, className = '') {
    this.#figure.append(element('p', {className: `note ${className}`}, text));
  }
}
