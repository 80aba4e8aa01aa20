/** @param {{lower: number | null}} piece */
const lowerOf = piece => piece.lower ?? -Infinity;
/** @param {{upper: number | null}} piece */
const upperOf = piece => piece.upper ?? Infinity;

/** @param {Hull} hull @param {Step} step @returns {Hull} */
function changed(hull, {change}) {
  if (!change) {
    return hull;
  }
  const spliced = (/** @type {'envelope' | 'squeeze'} */ part) =>
    [...hull[part].filter(piece => upperOf(piece) <= lowerOf(change)), ...change[part], ...hull[part].filter(piece => lowerOf(piece) >= upperOf(change))];
  return {nodes: [...hull.nodes, ...change.nodes], envelope: spliced('envelope'), squeeze: spliced('squeeze')};
}

/** Whether it passed the rejection test. @param {Step} step */
export const isAccepted = step => step.outcome !== 'rejected';

/**
 * The run at a position of the player, from the service's trace alone. At position k, `hull` includes what proposal k
 * changed, and `before` is the hull that it was drawn from, if that differs. Past the last step it is the final hull.
 * @param {Answer} answer @param {number} position @returns {Moment}
 */
export function momentOf(answer, position) {
  const {initialHull, steps} = answer.trace;
  const isEnd = position > steps.length;
  const past = steps.slice(0, position);
  return {
    isEnd,
    position,
    past,
    step: isEnd ? undefined : past.at(-1),
    hull: isEnd ? answer.hull : past.reduce(changed, initialHull),
    before: !isEnd && past.at(-1)?.change ? past.slice(0, -1).reduce(changed, initialHull) : undefined,
    draws: past.map(step => step.draw).filter(draw => draw !== null),
  };
}

/** @type {Record<string, (piece: Piece, x: number) => number>} */
const LOG_HEIGHT = {
  exponential: (piece, x) => piece.logHeight + piece.slope * (x - piece.origin),
  power: (piece, x) => piece.logHeight + (piece.exponent && piece.exponent * Math.log((x - piece.pole) / (piece.origin - piece.pole))),
};

/** Points [x, log height] along pieces, within the grid's ends; a height of -Infinity marks a gap. @param {Piece[]} pieces @param {number[]} grid */
export function pointsAlong(pieces, grid) {
  /** @type {Pair[]} */
  const points = [];
  for (const piece of pieces) {
    const from = Math.max(grid[0], lowerOf(piece));
    const to = Math.min(grid[grid.length - 1], upperOf(piece));
    if (from < to && Object.hasOwn(LOG_HEIGHT, piece.kind)) {
      const last = points.at(-1)?.[0] ?? from;
      if (last < from) {
        points.push([last, -Infinity], [from, -Infinity]);
      }
      for (const x of [from, ...grid.slice(d3.bisectRight(grid, from), d3.bisectLeft(grid, to)), to]) {
        points.push([x, LOG_HEIGHT[piece.kind](piece, x)]);
      }
    }
  }
  return points;
}
