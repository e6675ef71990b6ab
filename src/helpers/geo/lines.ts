import {
  bezierSpline,
  greatCircle,
  kinks,
  lineArc,
  lineChunk,
  lineIntersect,
  lineOffset,
  lineOverlap,
  lineSegment,
  lineSlice,
  lineSliceAlong,
  lineSplit,
  lineToPolygon,
  polygonize,
  polygonToLine,
  shortestPath,
} from "@turf/turf";
import {
  chunkCost,
  curveCost,
  greatCircleCost,
  pairsCost,
  pathCost,
  type Shape,
  selfPairsCost,
  sizeOf,
} from "./costs.js";
import { turfHelper } from "./define.js";
import { boulder, bowtie, creek, denver, park, route, towns } from "./samples.js";

export const turfGreatCircle = turfHelper(greatCircle, {
  names: ["greatCircle", "turfGreatCircle"],
  summary: "The shortest way over the globe between two points, as a line.",
  params: { from: "point", to: "point" },
  options: { npoints: "steps", offset: "number", properties: "properties" },
  cost: greatCircleCost,
  examples: [
    {
      template: "{{length (coordAll (greatCircle denver boulder npoints=10))}}",
      data: { boulder, denver },
      output: "10",
    },
  ],
});

export const turfShortestPath = turfHelper(shortestPath, {
  names: ["shortestPath", "turfShortestPath"],
  summary: "A way between two points that goes around `obstacles`.",
  params: { from: "point", to: "point" },
  options: { obstacles: "shape", resolution: "size", units: "units" },
  cost: pathCost,
  examples: [
    {
      template: "{{round (turfLength (shortestPath boulder towns.2 obstacles=lake resolution=5)) 1}}",
      data: { boulder, towns },
      output: "48.8",
    },
  ],
});

export const turfBezierSpline = turfHelper(bezierSpline, {
  names: ["bezierSpline", "turfBezierSpline"],
  summary: "A smooth curve through a line's points.",
  params: { line: "line" },
  options: { resolution: "size", sharpness: "number", properties: "properties" },
  cost: (line: Shape, { resolution = 10_000 }) => sizeOf(line) + resolution / 10,
  examples: [{ template: "{{getType (bezierSpline route)}}", data: { route }, output: "LineString" }],
});

export const turfLineArc = turfHelper(lineArc, {
  names: ["lineArc", "turfLineArc"],
  summary: "An arc of a circle between two bearings.",
  params: { center: "point", radius: "number", from: "number", to: "number" },
  options: { steps: "steps", units: "units" },
  cost: curveCost,
  examples: [{ template: "{{round (turfLength (lineArc denver 10 0 90)) 1}}", data: { denver }, output: "15.7" }],
});

export const turfLineChunk = turfHelper(lineChunk, {
  names: ["lineChunk", "turfLineChunk"],
  summary: "A line cut into pieces of one length.",
  params: { line: "line", length: "size" },
  options: { units: "units", reverse: "flag" },
  cost: chunkCost,
  examples: [{ template: "{{get (lineChunk route 20) 'features.length'}}", data: { route }, output: "4" }],
});

export const turfLineSlice = turfHelper(lineSlice, {
  names: ["lineSlice", "turfLineSlice"],
  summary: "The part of a line between the places nearest to two points.",
  params: { from: "point", to: "point", line: "line" },
  examples: [
    {
      template: "{{round (turfLength (lineSlice boulder denver route)) 1}}",
      data: { boulder, denver, route },
      output: "3.7",
    },
  ],
});

export const turfLineSliceAlong = turfHelper(lineSliceAlong, {
  names: ["lineSliceAlong", "turfLineSliceAlong"],
  summary: "The part of a line between two distances along it.",
  params: { line: "line", from: "number", to: "number" },
  options: { units: "units" },
  examples: [{ template: "{{round (turfLength (lineSliceAlong route 5 20)) 1}}", data: { route }, output: "15" }],
});

export const turfLineSplit = turfHelper(lineSplit, {
  names: ["lineSplit", "turfLineSplit"],
  summary: "A line cut where another shape meets it.",
  params: { line: "line", splitter: "shape" },
  cost: pairsCost,
  examples: [
    {
      template: "{{get (lineSplit (feature route) (feature creek)) 'features.length'}}",
      data: { creek, route },
      output: "2",
    },
  ],
});

export const turfLineSegment = turfHelper(lineSegment, {
  names: ["lineSegment", "turfLineSegment"],
  summary: "Each straight piece of a line or an outline.",
  params: { shape: "line" },
  examples: [{ template: "{{get (lineSegment park) 'features.length'}}", data: { park }, output: "4" }],
});

export const turfLineIntersect = turfHelper(lineIntersect, {
  names: ["lineIntersect", "turfLineIntersect"],
  summary: "The points where two lines or outlines cross.",
  params: { first: "line", second: "line" },
  options: { removeDuplicates: "flag", ignoreSelfIntersections: "flag" },
  examples: [{ template: "{{get (lineIntersect route park) 'features.length'}}", data: { park, route }, output: "2" }],
});

export const turfLineOverlap = turfHelper(lineOverlap, {
  names: ["lineOverlap", "turfLineOverlap"],
  summary: "The stretches that two lines or outlines share.",
  params: { first: "line", second: "line" },
  options: { tolerance: "number" },
  examples: [{ template: "{{get (lineOverlap park park) 'features.length'}}", data: { park }, output: "1" }],
});

export const turfLineOffset = turfHelper(lineOffset, {
  names: ["lineOffset", "turfLineOffset"],
  summary: "A line moved to one side.",
  params: { line: "line", distance: "number" },
  options: { units: "units" },
  examples: [
    {
      template: "{{getCoords (turfTruncate (lineOffset creek 2) precision=2)}}",
      data: { creek },
      output: "-105.18,39.5,-105.18,40",
    },
  ],
});

export const turfLineToPolygon = turfHelper(lineToPolygon, {
  names: ["lineToPolygon", "turfLineToPolygon"],
  summary: "The polygon that a line encloses.",
  params: { line: "line" },
  options: { properties: "properties", autoComplete: "flag", orderCoords: "flag", mutate: "flag" },
  examples: [
    { template: "{{round (convertArea (area (lineToPolygon route)))}} km²", data: { route }, output: "571 km²" },
  ],
});

export const turfPolygonToLine = turfHelper(polygonToLine, {
  names: ["polygonToLine", "turfPolygonToLine"],
  summary: "A polygon's outline.",
  params: { polygon: "shape" },
  options: { properties: "properties" },
  examples: [{ template: "{{getType (polygonToLine park)}}", data: { park }, output: "LineString" }],
});

export const turfPolygonize = turfHelper(polygonize, {
  names: ["polygonize", "turfPolygonize"],
  summary: "The polygons that lines enclose between them.",
  params: { lines: "shape" },
  cost: selfPairsCost,
  examples: [{ template: "{{get (polygonize (lineSegment park)) 'features.length'}}", data: { park }, output: "1" }],
});

export const turfKinks = turfHelper(kinks, {
  names: ["kinks", "turfKinks"],
  summary: "The points where a line or a polygon crosses itself.",
  params: { shape: "line" },
  cost: selfPairsCost,
  examples: [{ template: "{{coordAll (kinks bowtie)}}", data: { bowtie }, output: "1,1" }],
});
