import {element, one} from './dom.js';

const MARGIN = {top: 12, right: 14, bottom: 38, left: 56};
const PIXELS_PER_TICK = 75;
/** Browsers drop paths with coordinates far off the canvas. */
const FARTHEST_PIXEL = 1e5;
let clipCount = 0;

/** @type {Record<string, d3.SymbolType>} */
const SYMBOLS = {node: d3.symbolTriangle, accepted: d3.symbolCircle, rejected: d3.symbolCross, mass: d3.symbolDiamond, point: d3.symbolCircle};

/** @typedef {d3.ScaleContinuousNumeric<number, number>} Scale */

/** @param {d3.NumberValue} value */
const exponential = value => (Number(value) === 0 ? '0' : d3.format('.4~e')(value));

/** @param {Scale} scale */
function tickFormat(scale) {
  const size = Math.max(...scale.domain().map(Math.abs));
  return size >= 1e6 || size < 1e-3 ? exponential : size >= 1e4 ? d3.format('~s') : scale.tickFormat(5);
}

/** What to take off the values of a far, narrow range so that its ticks stay short; usually 0. @param {number[]} range */
function shiftFor([from, to]) {
  const unit = 10 ** Math.ceil(Math.log10(to - from));
  return Math.abs(from) > 300 * (to - from) ? Number((Math.round((from / 2 + to / 2) / unit) * unit).toPrecision(15)) : 0;
}

/** @param {string} label @param {number} shift */
const shifted = (label, shift) => (shift ? `${label} ${shift > 0 ? '−' : '+'} ${Math.abs(shift)}` : label);

/** Where a plot's range of x lies in it. @param {HTMLElement} plot @returns {Pair} */
export const pixelsOf = plot => [MARGIN.left, plot.clientWidth - MARGIN.right];

/** An empty figure for a Chart. @param {string} className @param {string} caption */
export const figureFor = (className, caption) =>
  element('figure', {className: `card ${className}`}, element('figcaption', {}, caption), element('div', {className: 'plot'}));

/** A plot with labelled axes and a legend, drawn afresh into a figure. */
export class Chart {
  #figure;
  #svg;
  #area;
  #legend = element('ul', {className: 'legend'});
  #width;
  #height;

  /**
   * @param {HTMLElement} figure
   * @param {{x: number[], y: number[], xLabel: string, yLabel: string, rightMargin?: number, logX?: boolean, wholeX?: boolean, tallest?: number}} axes
   */
  constructor(figure, {x, y, xLabel, yLabel, rightMargin = MARGIN.right, logX = false, wholeX = false, tallest = 250}) {
    const plot = one('.plot', figure);
    this.#figure = figure;
    figure.querySelectorAll(':scope > :is(.legend, .note), .plot > *').forEach(old => old.remove());
    const width = Math.max(200, plot.clientWidth);
    const height = Math.round(Math.min(tallest, Math.max(200, width * 0.44)));
    this.#width = width - rightMargin;
    this.#height = height - MARGIN.bottom;
    /** @type {Scale} */
    this.x = logX ? d3.scaleLog(x, [MARGIN.left, this.#width]) : d3.scaleLinear(x, [MARGIN.left, this.#width]);
    /** @type {Scale} */
    this.y = d3.scaleLinear(y, [this.#height, MARGIN.top]);
    this.#svg = d3.select(plot).append('svg').attr('viewBox', `0 0 ${width} ${height}`).attr('role', 'img').attr('aria-label', `${yLabel} against ${xLabel}`);
    this.#drawAxes(xLabel, yLabel, logX, wholeX);
    const clip = `clip-${clipCount++}`;
    this.#svg.append('clipPath').attr('id', clip).append('rect')
      .attr('x', MARGIN.left - 1).attr('y', MARGIN.top - 2).attr('width', this.#width - MARGIN.left + 2).attr('height', this.#height - MARGIN.top + 3);
    this.#area = this.#svg.append('g').attr('clip-path', `url(#${clip})`);
    figure.append(this.#legend);
  }

  /** @param {string} xLabel @param {string} yLabel @param {boolean} logX @param {boolean} wholeX */
  #drawAxes(xLabel, yLabel, logX, wholeX) {
    const [xShift, yShift] = [this.x, this.y].map(scale => shiftFor(scale.domain()));
    const moved = (/** @type {Scale} */ scale, /** @type {number} */ shift) => scale.copy().domain(scale.domain().map(value => value - shift));
    const [x, y] = [moved(this.x, xShift), moved(this.y, yShift)];
    const ticks = x.ticks(Math.max(3, Math.floor((this.#width - MARGIN.left) / PIXELS_PER_TICK)));
    const bottom = logX
      ? d3.axisBottom(x).tickValues(d3.range(0, Math.log10(x.domain()[1]) + 1e-9).map(power => 10 ** power)).tickFormat(d3.format('~s'))
      : d3.axisBottom(x).tickValues(ticks.filter(tick => !wholeX || Number.isInteger(tick))).tickFormat(Math.max(...ticks.map(Math.abs)) < 1e-3 ? exponential : d3.format(',.8~g'));
    this.#svg.append('g').selectAll('line').data(y.ticks(5)).join('line').attr('class', 'grid').attr('x1', MARGIN.left).attr('x2', this.#width).attr('y1', y).attr('y2', y);
    this.#svg.append('g').attr('class', 'axis x').attr('transform', `translate(0,${this.#height})`).call(bottom.tickSizeOuter(0));
    this.#svg.append('g').attr('class', 'axis y').attr('transform', `translate(${MARGIN.left},0)`).call(d3.axisLeft(y).ticks(5).tickFormat(tickFormat(y)).tickSizeOuter(0));
    this.#label(shifted(xLabel, xShift), `translate(${(MARGIN.left + this.#width) / 2},${this.#height + 33})`);
    this.#label(shifted(yLabel, yShift), `translate(10,${(MARGIN.top + this.#height) / 2}) rotate(-90)`);
  }

  /** @param {string} text @param {string} transform */
  #label(text, transform) {
    this.#svg.append('text').attr('class', 'axis-label').attr('transform', transform).text(text);
  }

  /** A second scale, of whole numbers, on the right. @param {number} most @param {string} label */
  rightAxis(most, label) {
    const scale = d3.scaleLinear([0, most], this.y.range()).nice(5);
    this.#svg.append('g').attr('class', 'axis').attr('transform', `translate(${this.#width},0)`)
      .call(d3.axisRight(scale).tickValues(scale.ticks(5).filter(Number.isInteger)).tickFormat(d3.format('~s')).tickSizeOuter(0));
    this.#label(label, `translate(${this.#width + 38},${(MARGIN.top + this.#height) / 2}) rotate(90)`);
    return scale;
  }

  /** @param {string} name @param {(svg: d3.Selection<SVGSVGElement, unknown, null, undefined>) => void} draw */
  #key(name, draw) {
    if (name) {
      const item = element('li');
      draw(d3.select(item).append('svg').attr('width', 18).attr('height', 12));
      item.append(name);
      this.#legend.append(item);
    }
  }

  /** @param {number} pixel */
  #near = pixel => Math.max(-FARTHEST_PIXEL, Math.min(FARTHEST_PIXEL, pixel));

  /** @param {Pair[]} points @param {string} style @param {string} name */
  line(points, style, name, {y = this.y, curve = d3.curveLinear} = {}) {
    const [from, to] = y.domain();
    const reach = (to - from) * FARTHEST_PIXEL / this.#height;
    const path = d3.line().curve(curve).defined(([, value]) => !Number.isNaN(value))
      .x(([value]) => this.#near(this.x(value))).y(([, value]) => y(Math.max(from - reach, Math.min(to + reach, value))));
    if (points.length) {
      this.#area.append('path').attr('class', `line ${style}`).attr('d', path(points));
      this.#key(name, svg => svg.append('path').attr('class', `line ${style}`).attr('d', 'M0,6H18'));
    }
  }

  /** A point above or below the plot is drawn on its edge. @param {Pair[]} points @param {string} style @param {string} name */
  marks(points, style, name, size = 22) {
    const [[from, to], [low, high]] = [this.x.domain(), this.y.domain()];
    const shown = points.filter(([x]) => x >= from && x <= to);
    const shape = (/** @type {number} */ area) => d3.symbol(SYMBOLS[style.split(' ')[0]], area)();
    this.#svg.append('g').selectAll('path').data(shown).join('path').attr('class', style).attr('d', shape(size))
      .attr('transform', ([x, value]) => `translate(${this.x(x)},${this.y(Math.max(low, Math.min(high, value)))})`);
    this.#key(shown.length ? name : '', svg => svg.append('path').attr('class', style).attr('d', shape(40)).attr('transform', 'translate(9,7)'));
  }

  /** @param {import('./bins.js').Bar[]} bars @param {string} style @param {string} name */
  bars(bars, style, name) {
    const y = this.y.copy().clamp(true);
    const x = (/** @type {number} */ value) => this.#near(this.x(value));
    this.#area.append('g').selectAll('rect').data(bars.filter(bar => bar.height > 0)).join('rect').attr('class', `bar ${style}`)
      .attr('x', bar => x(bar.from)).attr('width', bar => Math.max(1, x(bar.to) - x(bar.from) - 0.6))
      .attr('y', bar => y(bar.height)).attr('height', bar => y(0) - y(bar.height));
    this.#key(name, svg => svg.append('rect').attr('class', `bar ${style}`).attr('x', 3).attr('width', 12).attr('height', 12));
  }

  /** Words above the plot, at a place on the x axis. @param {number} x @param {string} text */
  flag(x, text) {
    this.#svg.append('text').attr('class', 'flag').attr('x', this.x(x) - 4).attr('y', MARGIN.top - 3).text(`▾${text}`);
  }

  /** @param {string} text */
  note(text) {
    this.#figure.append(element('p', {className: 'note'}, text));
  }
}
