// The shapes that the explorer's modules share. Answers are described in full by the OpenAPI document.

type Pair = [number, number];
type Texts = Record<string, string>;
type ApiRequest = Record<string, any>;

/** One sampler's part of the form. */
interface Setting {
  [option: string]: any;
  sampler?: string;
  proposalParameters?: Texts;
}

/** Pasted data, with the answers to questions about it and the names given to its columns. */
interface SheetState {
  text: string;
  choices?: Texts;
  names?: string[];
}

/** The form, as a link holds it. */
interface FormState {
  [field: string]: any;
  kind: string;
  version?: number;
  parameters?: Texts;
  settings?: Setting[];
  sheet?: SheetState;
  /** By variable: lower, upper, start and discrete. */
  limits?: Record<string, Texts>;
}

type Cell = number | boolean | string | null;

interface Column {
  name: string;
  cells: Cell[];
  isNumeric: boolean;
}

interface Sheet {
  columns: Column[];
  rows: number;
  /** How it was read, and what was left out. */
  notes: string[];
}

interface Parameterization {
  origin?: string;
  discrete: boolean;
  parameters: {name: string; required: boolean; default?: number}[];
  constraints: string[];
  support: string;
  formula: string;
  logConcave: string;
}

interface Entry extends Parameterization {
  name: string;
  otherParameterizations: Parameterization[];
}

interface FormulaFunction {
  name: string;
  arguments: {name: string; required: boolean; default?: number}[];
  spellings: string[];
}

interface Piece {
  kind: string;
  lower: number | null;
  upper: number | null;
  origin: number;
  logHeight: number;
  slope: number;
  exponent: number;
  pole: number;
}

interface Hull {
  nodes: number[];
  envelope: Piece[];
  squeeze: Piece[];
}

interface Step {
  x: number | null;
  logHeight: number | null;
  uniform?: number;
  squeezeRatio?: number;
  densityRatio?: number;
  moveProbability?: number;
  outcome: string;
  draw: number | null;
  becameNode: boolean;
  change?: Hull & {lower: number | null; upper: number | null};
}

interface Peak {
  x: number;
  lower: number;
  upper: number;
  probability: number;
}

interface Overview {
  x: number[];
  logDensity: (number | null)[];
  cumulative: number[];
  draws: number[];
  rejected?: number[];
  logEnvelope?: (number | null)[];
  lower: number;
  upper: number;
  peaks: Peak[];
  listsEveryValue: boolean;
}

interface Answer {
  sampler: string;
  seed: number;
  n: number;
  summary: {mean: number | null; sd: number | null};
  diagnostics: {
    guarantee: string;
    variable?: string;
    proposals: number;
    acceptanceRate: number;
    nodes: number;
    densityEvaluations: number;
    elapsedMillis: number;
    ceiling?: number | null;
    effectiveSampleSize?: number | null;
    metropolisAcceptanceRate?: number;
    warnings: string[];
  };
  histogram: {target: {discrete: boolean; logNormalizingConstant: number; quantiles: Record<string, number>}};
  overview: Overview;
  hull: Hull;
  trace: {initialHull: Hull; steps: Step[]; progress: {proposals: number; acceptanceRate: number; nodes: number}[]};
  fit: {draws: number; statistic: number; pValue?: number};
}

interface ScalarSummary {
  mean: number;
  sd: number | null;
  quantiles: Record<string, number>;
  ess?: number | null;
  essTail?: number | null;
  rhat?: number | null;
}

interface GibbsAnswer {
  seed: number;
  chains: number;
  n: number;
  samples: Record<string, number[][]>;
  summary: Record<string, ScalarSummary>;
  diagnostics: {guarantee: string; updates: Texts; warnings: string[]};
}

/** A run at one position of the player. */
interface Moment {
  isEnd: boolean;
  position: number;
  past: Step[];
  step?: Step;
  hull: Hull;
  before?: Hull;
  draws: number[];
}

/** A target within the range of x that is in view. Heights are logs, on the scale of the density as given. */
interface Frame {
  range: Pair;
  grid: number[];
  points: Pair[];
  peaks: Peak[];
  top: number;
  bottom: number;
  highest: number;
  logIntegral: number;
  isCutOff: boolean;
  variable: string;
}

/** The far ends of the axes that compared runs share. Each is the greatest that any run asks for. */
interface Axes {
  logTop: number;
  logDepth: number;
  plainTop: number;
  barTop: number;
  proposedTop: number;
  proposals: number;
  nodes: number;
}

type Exporter = (kind: string, request: ApiRequest) => void;
