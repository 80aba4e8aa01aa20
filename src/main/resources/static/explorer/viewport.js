import {button, one} from './dom.js';
import {located, percent} from './words.js';

const ZOOM_STEP = 2;
const PAN_STEP = 0.25;
/** A peak narrower than this share of the whole gets a button of its own. */
export const NARROW = 0.25;
/** The narrowest view, in doubles. */
const FEWEST_DOUBLES = 64;
const WIDEST = 1e6;

/** The range of x that all plots of a target show, and the ways to change it. */
export class Viewport {
  /** @type {Pair} */
  range = [0, 1];
  /** @type {Pair} */
  #whole = [0, 1];
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
    one('#zoom-in').onclick = () => this.#move(1 / ZOOM_STEP, 0);
    one('#zoom-out').onclick = () => this.#move(ZOOM_STEP, 0);
    one('#pan-left').onclick = () => this.#move(1, -PAN_STEP);
    one('#pan-right').onclick = () => this.#move(1, PAN_STEP);
    one('#zoom-all').onclick = () => this.#show(this.#whole);
  }

  /** @param {Overview} overview */
  load({lower, upper, peaks, rejected, x, listsEveryValue}) {
    // Where proposals were rejected matters too.
    const busy = rejected ? [0.005, 0.995].map(share => x[Math.min(x.length - 1, d3.bisectLeft(rejected, Math.max(1, share * rejected[x.length - 1])))]) : [];
    const reach = rejected?.[x.length - 1] ? upper - lower : 0;
    const pad = upper - lower < FEWEST_DOUBLES * Number.EPSILON * Math.abs(lower) + 1e-300 ? Math.max(1, Math.abs(lower) / 1e9) : listsEveryValue ? (upper - lower) / 16 : 0;
    this.range = this.#whole = [Math.max(lower - reach, Math.min(lower, ...busy)) - pad, Math.min(upper + reach, Math.max(upper, ...busy)) + pad];
    one('#peaks').replaceChildren(...peaks.filter(peak => peak.upper > peak.lower && peak.upper - peak.lower < NARROW * (upper - lower)).map(peak => {
      const margin = (peak.upper - peak.lower) / 10;
      const unit = 10 ** Math.floor(Math.log10(margin));
      return button(`Peak at ${located(Math.round(peak.x / unit) * unit, margin)} (${percent(peak.probability, 2)})`, () => this.#show([peak.lower - margin, peak.upper + margin]));
    }));
  }

  /** Dragging pans; a pinch, or the wheel with Ctrl, zooms. The page still scrolls. @param {HTMLElement} plot @param {() => Pair} pixels where the range lies in it */
  attach(plot, pixels) {
    let start = {scale: d3.scaleLinear(), transform: d3.zoomIdentity};
    plot.classList.add('zoomable');
    d3.select(plot).call(/** @type {d3.ZoomBehavior<HTMLElement, unknown>} */ (d3.zoom())
      .filter(event => (event.type === 'wheel' ? event.ctrlKey || event.metaKey : event.type === 'touchstart' ? event.touches.length > 1 : !event.button))
      .wheelDelta(event => Math.max(-0.5, Math.min(0.5, -event.deltaY * (event.deltaMode ? 0.2 : 0.02))))
      .on('start', ({transform}) => (start = {scale: d3.scaleLinear(pixels(), this.range), transform}))
      .on('zoom', ({transform}) => this.#show(start.scale.domain().map(pixel => start.scale(start.transform.applyX(transform.invertX(pixel)))))));
  }

  /** @param {number} factor @param {number} shift in widths */
  #move(factor, shift) {
    const [from, to] = this.range;
    const middle = from + (0.5 + shift) * (to - from);
    this.#show([middle - factor * (to - from) / 2, middle + factor * (to - from) / 2]);
  }

  /** @param {number[]} range */
  #show([from, to]) {
    const width = to - from;
    if (Number.isFinite(width) && width > FEWEST_DOUBLES * Number.EPSILON * Math.abs(from) && width <= WIDEST * (this.#whole[1] - this.#whole[0])) {
      this.range = [from, to];
      this.#changed();
    }
  }
}
