import {byId} from './dom.js';

const FIRST_PAUSE_MILLIS = 700;
const LEAST_PAUSE_MILLIS = 70;
const ARROWS = {ArrowLeft: -1, ArrowRight: 1};

/** The slider over a run's steps. Its last position is the end of the run. */
export class Player {
  #slider = byId('step');
  #show;
  #timer;

  constructor(show) {
    this.#show = show;
    this.#slider.addEventListener('input', () => this.#jumpTo(this.position));
    byId('play').addEventListener('click', () => (this.#timer ? this.#pause() : this.#playFrom(this.position < this.#end ? this.position + 1 : 0)));
    document.addEventListener('keydown', event => {
      const isFree = !event.target.closest('input, select, textarea') && !event.altKey && !event.metaKey;
      if (isFree && Object.hasOwn(ARROWS, event.key) && !byId('results').hidden) {
        this.#jumpTo(this.position + ARROWS[event.key]);
      }
    });
  }

  get position() {
    return this.#slider.valueAsNumber;
  }

  get #end() {
    return Number(this.#slider.max);
  }

  load(steps) {
    this.#slider.max = steps + 1;
    this.#jumpTo(steps + 1);
  }

  #jumpTo(position) {
    this.#pause();
    this.#moveTo(position);
  }

  #moveTo(position) {
    this.#slider.value = position;
    const label = this.position === this.#end ? 'End of the run' : `Step ${this.position} of ${this.#end - 1}`;
    byId('step-label').textContent = label;
    this.#slider.setAttribute('aria-valuetext', label);
    this.#show(this.position);
  }

  /** Slowly at first, where the hull changes most. */
  #playFrom(position) {
    this.#moveTo(position);
    byId('play').textContent = 'Pause';
    this.#timer = setTimeout(() => this.#playFrom(position + 1), Math.max(LEAST_PAUSE_MILLIS, FIRST_PAUSE_MILLIS * 0.95 ** position));
    if (position >= this.#end) {
      this.#pause();
    }
  }

  #pause() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    byId('play').textContent = 'Play';
  }
}
