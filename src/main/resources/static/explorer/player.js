import {control, one} from './dom.js';

const FIRST_PAUSE_MILLIS = 1500;
const LEAST_PAUSE_MILLIS = 70;
/** @type {Record<string, number>} */
const ARROWS = {ArrowLeft: -1, ArrowRight: 1};

/** The buttons and the slider over a run's steps. The last position is the end of the run. */
export class Player {
  #slider = control('#step');
  #show;
  /** @type {number | undefined} */
  #timer;

  /** @param {() => void} show */
  constructor(show) {
    this.#show = show;
    this.#slider.addEventListener('input', () => this.#jumpTo(this.position));
    one('#play').addEventListener('click', () => (this.#timer ? this.#pause() : this.#playFrom(this.isAtEnd ? 1 : this.position + 1)));
    one('#back').addEventListener('click', () => this.#jumpTo(this.position - 1));
    one('#forward').addEventListener('click', () => this.#jumpTo(this.position + 1));
    one('#end').addEventListener('click', () => this.#jumpTo(this.#end));
    document.addEventListener('keydown', event => {
      const isFree = !(event.target instanceof Element && event.target.closest('input, select, textarea')) && !event.altKey && !event.metaKey;
      if (isFree && Object.hasOwn(ARROWS, event.key) && one('#player').offsetParent) {
        this.#jumpTo(this.position + ARROWS[event.key]);
      }
    });
  }

  get position() {
    return this.#slider.valueAsNumber;
  }

  /** Whether a replay has been taken to its end. */
  get isAtEnd() {
    return this.#end > 1 && this.position === this.#end;
  }

  get #end() {
    return Number(this.#slider.max);
  }

  /** @param {number} steps @param {boolean} atEnd */
  load(steps, atEnd) {
    one('#player').hidden = steps === 0;
    this.#slider.max = String(steps + 1);
    this.#jumpTo(atEnd ? steps + 1 : 1);
  }

  /** @param {number} position */
  #jumpTo(position) {
    this.#pause();
    this.#moveTo(position);
  }

  /** @param {number} position */
  #moveTo(position) {
    this.#slider.valueAsNumber = position;
    const label = this.position === this.#end ? 'End of the run' : `Step ${this.position} of ${this.#end - 1}`;
    one('#step-label').textContent = label;
    this.#slider.ariaValueText = label;
    this.#show();
  }

  /** Slowly at first, where the hull changes most. @param {number} position */
  #playFrom(position) {
    this.#moveTo(position);
    one('#play').textContent = 'Pause';
    this.#timer = window.setTimeout(() => this.#playFrom(position + 1), Math.max(LEAST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS * 0.93 ** position));
    if (position >= this.#end) {
      this.#pause();
    }
  }

  #pause() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    one('#play').textContent = 'Play';
  }
}
