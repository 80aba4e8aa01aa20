const lowerOf = piece => piece.lower ?? -Infinity;
const upperOf = piece => piece.upper ?? Infinity;

function spliced(pieces, change, fresh) {
  return [...pieces.filter(piece => upperOf(piece) <= lowerOf(change)), ...fresh, ...pieces.filter(piece => lowerOf(piece) >= upperOf(change))];
}

function changed(hull, change) {
  return change
    ? {nodes: [...hull.nodes, ...change.nodes], envelope: spliced(hull.envelope, change, change.envelope), squeeze: spliced(hull.squeeze, change, change.squeeze)}
    : hull;
}

/**
 * The run at a position of the slider, from the service's trace alone. At position k, `hull` includes what proposal k
 * changed, and `before` is the hull that it was drawn from, if that differs. Past the last step it is the final hull.
 */
export function momentOf(answer, position) {
  const {initialHull, steps} = answer.trace;
  const isEnd = position > steps.length;
  const past = steps.slice(0, position);
  const isFixed = answer.hull.envelope[0]?.kind === 'curve';
  const after = some => some.reduce((hull, step) => changed(hull, step.change), initialHull);
  return {
    isEnd,
    position,
    past,
    step: isEnd ? undefined : past.at(-1),
    hull: isEnd || isFixed ? answer.hull : after(past),
    before: !isEnd && past.at(-1)?.change ? after(past.slice(0, -1)) : undefined,
    draws: past.map(step => step.draw).filter(draw => draw !== null),
  };
}

const LOG_HEIGHT = {
  exponential: (piece, x) => piece.logHeight + piece.slope * (x - piece.origin),
  power: (piece, x) => piece.logHeight + (piece.exponent && piece.exponent * Math.log((x - piece.pole) / (piece.origin - piece.pole))),
};

/** Points [x, log height] along pieces, within the grid's ends; a height of -Infinity marks a gap. */
export function pointsAlong(pieces, grid) {
  const points = [];
  for (const piece of pieces) {
    const from = Math.max(grid[0], lowerOf(piece));
    const to = Math.min(grid.at(-1), upperOf(piece));
    if (piece.kind === 'curve') {
      points.push(...piece.x.map((x, i) => [x, piece.logHeights[i] ?? -Infinity]));
    } else if (from < to && Object.hasOwn(LOG_HEIGHT, piece.kind)) {
      if (points.length && points.at(-1)[0] < from) {
        points.push([points.at(-1)[0], -Infinity], [from, -Infinity]);
      }
      const inside = grid.slice(d3.bisectRight(grid, from), d3.bisectLeft(grid, to));
      points.push(...[from, ...inside, to].map(x => [x, LOG_HEIGHT[piece.kind](piece, x)]));
    }
  }
  return points;
}
