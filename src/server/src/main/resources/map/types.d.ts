/** All that the address holds. Beside the page's own few keys, they are the names of the process's inputs. */
type State = Readonly<Record<string, string>>;

/** A key with no value is removed. */
type Changes = Record<string, string | undefined>;

/** Why the state is looked at anew. A link, which may be one that Back leads to, brings its own view. */
type Cause = "step" | "passing" | "link" | "run";

type Place = { lat: number; lng: number };
type Point = Place & { height?: number };
type Corners = [[number, number], [number, number]];
type Feature = GeoJSON.Feature<any, Record<string, any>>;

/** An input or an output, as a process defines it. */
interface Parameter {
  name: string;
  flag: string;
  type: "raster" | "layer" | "crs" | "boolean" | "number" | "integer" | "text";
  label: string;
  description: string;
  required: boolean;
  advanced?: boolean;
  default?: string | number | boolean;
  min?: number;
  options?: string[];
  unit?: string;
  group?: string;
  /** The kind of prepared data that it names. */
  prepared?: "terrain" | "index" | "volume";
  /** Whether it names where the result is to be stored. */
  isDestination?: boolean;
  /** For a layer of places, what one of them is called. */
  onePlace?: string;
  /** What the page says when it has no value. */
  blank?: string;
}

interface Process {
  name: string;
  command: string;
  title: string;
  family: string;
  description: string;
  alternatives: string[][];
  inputs: Parameter[];
  outputs: Parameter[];
}

interface Ramp {
  least: number;
  most: number;
  colours: string[];
}

interface TerrainFacts {
  version: string;
  bounds: Corners;
  ramp: Ramp;
  /** The interval at each zoom. */
  contours: number[];
}

interface VectorFacts {
  version: string;
  bounds: Corners | [];
  fields: string[];
  hasTags: boolean;
}

type SunPosition = { time: string; azimuth: number; altitude: number };

/** One run of a process. */
interface Order {
  process: string;
  inputs: Record<string, string | Point[]>;
  /** The MIME type of each output that is wanted. */
  outputs: Record<string, string>;
  /** Whether it is quick enough to follow a drag. */
  isLive?: boolean;
}

interface Answer {
  order: Order;
  layers: Record<string, Feature[]>;
  /** Each output that is no raster, as it came. */
  texts: Record<string, string>;
  /** The job that keeps the rasters, if there are any. */
  job?: string;
  warnings: string[];
}

/** An input that takes points from the map. */
interface Role {
  input: string;
  noun: string;
  least: number;
  most: number;
  /** What a point's pin says. */
  sign(index: number): string;
  colour(index: number): string;
  hasHeights?: boolean;
  /** Where a point goes that is put at a place, within so many metres of it. */
  snap?(place: Place, metres: number, state: State): Promise<Place>;
}

/** Something on the map that can be dragged. */
interface Pin {
  key: string;
  place: Place;
  sign: string;
  title: string;
  colour: string;
  isHandle?: boolean;
  isChosen?: boolean;
  moved(place: Place): Changes;
  snap?(place: Place, metres: number): Promise<Place>;
  removed?(): Changes;
  clicked?(): Changes;
}

interface Drawing {
  features: Feature[];
  style(row: Record<string, any>): L.PathOptions;
  /** Whether its lines get a white edge. */
  isCased?: boolean;
  /** Whether a feature shows its fields under the pointer. */
  isLabelled?: boolean;
}

type LegendEntry = { label: string; colour: string; isLine?: boolean } | { label: string; ramp: Ramp; unit?: string };

/** Answers as they are shown. */
interface Presentation {
  headline: string;
  isProblem?: boolean;
  facts?: [string, string][];
  notes?: string[];
  drawings?: Drawing[];
  rasters?: { job: string; output: string; bounds: Corners }[];
  legend?: LegendEntry[];
  chart?: Chart;
  table?: Feature[];
  isSketch?: boolean;
}

interface Tool {
  id: string;
  tab: string;
  title: string;
  process(state: State): string;
  roles(state: State): Role[];
  /** The role that a click goes to once all that are needed have their points. Default: the last that is needed. */
  clickRole?: string;
  /** What to say then. */
  hint?: string;
  /** The inputs that are shown first. Default: those that the process calls basic. */
  basics?(state: State): string[];
  /** The inputs that it sets by itself, or has no use for. */
  hidden?: string[];
  /** Its own words for inputs, and inputs of its own. */
  wording?(state: State): Record<string, Partial<Parameter>>;
  /** What the dock says until it has a chart. With nothing to say there is no dock. */
  chartHint?(state: State): string | undefined;
  /** Whether it waits to be told to run. */
  isManual?: boolean;
  /** The values of what the address leaves out. */
  defaults?(state: State): Changes | Promise<Changes>;
  orders(state: State): Order[] | Promise<Order[]>;
  /** The first answer is there; the others may be still to come. */
  present(answers: [Answer, ...(Answer | undefined)[]], state: State): Presentation | Promise<Presentation>;
  /** What is shown while the first answer is not that of the settings. The others are passed. */
  sketch?(answers: (Answer | undefined)[], state: State): Promise<Presentation>;
  handles?(state: State): Pin[];
  outlines?(state: State): Place[][];
}

/** From a chart's values to pixels. */
interface Scale {
  x(value: number): number;
  y(value: number): number;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A spot in a chart, and the same on the map. */
interface Mark {
  x: number;
  y: number;
  text: string;
  place?: Place;
  /** The line that it lies on, and the place from which it is seen. */
  line?: Place[];
  eye?: Place;
}

interface Chart {
  title: string;
  domain: [number, number];
  isZoomable?: boolean;
  range(from: number, to: number): [number, number];
  xTicks(from: number, to: number, count: number): [number, string][];
  yUnit: string;
  paint(pen: CanvasRenderingContext2D, scale: Scale): void;
  /** What is at a spot of the chart. With no y, what is on top. */
  probe(x: number, y?: number): Mark | undefined;
  /** What is within so many metres of a place. */
  find(place: Place, metres: number): Mark | undefined;
}

/** How a tool's runs stand. */
interface Outcome {
  isBusy: boolean;
  orders: Order[];
  answers: (Answer | undefined)[];
  notes: string[];
  /** Those of the processes. */
  warnings: string[];
  /** What the user must do before there is anything to run. */
  prompt?: string;
  failure?: string;
  presentation?: Presentation;
}

/** All that the panel shows, and what its controls can do beside changing the state. */
interface Desk {
  tool: Tool;
  state: State;
  outcome: Outcome;
  day?: SunPosition[];
  /** Those of the layers in use, to be offered where a field is named. */
  fieldNames: string[];
  /** The role to which the next click adds. */
  armed?: string;
  /** What was wrong with the last thing that the user did. */
  complaint?: string;
  /** Whether a phone shows the settings. */
  isUnfolded: boolean;
  complain(error: unknown): void;
  arm(role: string | undefined): void;
  fold(): void;
  run(): void;
  stop(): void;
}
