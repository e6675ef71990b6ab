import {
  booleanClockwise,
  booleanConcave,
  booleanContains,
  booleanCrosses,
  booleanDisjoint,
  booleanEqual,
  booleanIntersects,
  booleanOverlap,
  booleanParallel,
  booleanPointOnLine,
  booleanTouches,
  booleanValid,
  booleanWithin,
  collect,
  pointsWithinPolygon,
  tag,
} from "@turf/turf";
import { pairsCost, sweepCost, validityCost } from "./costs.js";
import { turfHelper } from "./define.js";
import { boulder, creek, denver, lake, park, route, towns } from "./samples.js";

export const turfBooleanPointOnLine = turfHelper(booleanPointOnLine, {
  names: ["booleanPointOnLine", "turfBooleanPointOnLine"],
  summary: "Whether a point is on a line.",
  params: { point: "point", line: "line" },
  options: { ignoreEndVertices: "flag", epsilon: "number" },
  examples: [{ template: "{{booleanPointOnLine denver route}}", data: { denver, route }, output: "false" }],
});

export const turfBooleanContains = turfHelper(booleanContains, {
  names: ["booleanContains", "turfBooleanContains"],
  summary: "Whether the second shape lies wholly in the first.",
  params: { first: "shape", second: "shape" },
  cost: pairsCost,
  examples: [{ template: "{{booleanContains park denver}}", data: { denver, park }, output: "true" }],
});

export const turfBooleanWithin = turfHelper(booleanWithin, {
  names: ["booleanWithin", "turfBooleanWithin"],
  summary: "Whether the first shape lies wholly in the second.",
  params: { first: "shape", second: "shape" },
  cost: pairsCost,
  examples: [{ template: "{{booleanWithin boulder park}}", data: { boulder, park }, output: "false" }],
});

export const turfBooleanCrosses = turfHelper(booleanCrosses, {
  names: ["booleanCrosses", "turfBooleanCrosses"],
  summary: "Whether the shapes cross, as a road crosses a park.",
  params: { first: "shape", second: "shape" },
  cost: pairsCost,
  examples: [{ template: "{{booleanCrosses route park}}", data: { park, route }, output: "true" }],
});

export const turfBooleanDisjoint = turfHelper(booleanDisjoint, {
  names: ["booleanDisjoint", "turfBooleanDisjoint"],
  summary: "Whether the shapes have no point in common.",
  params: { first: "shape", second: "shape" },
  options: { ignoreSelfIntersections: "flag" },
  cost: sweepCost,
  examples: [{ template: "{{booleanDisjoint creek lake}}", data: { creek, lake }, output: "true" }],
});

export const turfBooleanIntersects = turfHelper(booleanIntersects, {
  names: ["booleanIntersects", "turfBooleanIntersects"],
  summary: "Whether the shapes have any point in common.",
  params: { first: "shape", second: "shape" },
  options: { ignoreSelfIntersections: "flag" },
  cost: sweepCost,
  examples: [{ template: "{{booleanIntersects park lake}}", data: { lake, park }, output: "true" }],
});

export const turfBooleanOverlap = turfHelper(booleanOverlap, {
  names: ["booleanOverlap", "turfBooleanOverlap"],
  summary: "Whether two shapes of one kind share a part, and neither holds the other.",
  params: { first: "shape", second: "shape" },
  cost: pairsCost,
  examples: [{ template: "{{booleanOverlap park lake}}", data: { lake, park }, output: "true" }],
});

export const turfBooleanTouches = turfHelper(booleanTouches, {
  names: ["booleanTouches", "turfBooleanTouches"],
  summary: "Whether the shapes meet only at their edges.",
  params: { first: "shape", second: "shape" },
  cost: pairsCost,
  examples: [{ template: "{{booleanTouches park lake}}", data: { lake, park }, output: "false" }],
});

export const turfBooleanEqual = turfHelper(booleanEqual, {
  names: ["booleanEqual", "turfBooleanEqual"],
  summary: "Whether two shapes have the same coordinates.",
  params: { first: "shape", second: "shape" },
  options: { precision: "count" },
  examples: [{ template: "{{booleanEqual park park}}", data: { park }, output: "true" }],
});

export const turfBooleanParallel = turfHelper(booleanParallel, {
  names: ["booleanParallel", "turfBooleanParallel"],
  summary: "Whether each segment of a line is parallel to its match in another.",
  params: { first: "line", second: "line" },
  examples: [{ template: "{{booleanParallel route creek}}", data: { creek, route }, output: "false" }],
});

export const turfBooleanClockwise = turfHelper(booleanClockwise, {
  names: ["booleanClockwise", "turfBooleanClockwise"],
  summary: "Whether a ring runs clockwise.",
  params: { ring: "line" },
  examples: [{ template: "{{booleanClockwise park.coordinates.0}}", data: { park }, output: "false" }],
});

export const turfBooleanConcave = turfHelper(booleanConcave, {
  names: ["booleanConcave", "turfBooleanConcave"],
  summary: "Whether a polygon has a dent.",
  params: { polygon: "shape" },
  examples: [{ template: "{{booleanConcave park}}", data: { park }, output: "false" }],
});

export const turfBooleanValid = turfHelper(booleanValid, {
  names: ["booleanValid", "turfBooleanValid"],
  summary: "Whether GeoJSON is valid by the OGC's rules for simple features.",
  params: { shape: "json" },
  cost: validityCost,
  examples: [{ template: "{{booleanValid park}}", data: { park }, output: "true" }],
});

export const turfPointsWithinPolygon = turfHelper(pointsWithinPolygon, {
  names: ["pointsWithinPolygon", "turfPointsWithinPolygon"],
  summary: "Those of the points that are in the polygons.",
  params: { points: "shape", polygons: "shape" },
  cost: sweepCost,
  examples: [
    {
      template: "{{map (get (pointsWithinPolygon towns park) 'features') 'properties.name'}}",
      data: { park, towns },
      output: "Golden",
    },
  ],
});

export const turfTag = turfHelper(tag, {
  names: ["tag", "turfTag"],
  summary: "The points, each with a property of the polygon that it is in.",
  params: { points: "shape", polygons: "shape", field: "property", outField: "property" },
  cost: sweepCost,
  examples: [
    {
      template: "{{get (tag towns (feature park towns.1) 'county' 'zone') 'features.1.properties.zone'}}",
      data: { park, towns },
      output: "Jefferson",
    },
  ],
});

export const turfCollect = turfHelper(collect, {
  names: ["collect", "turfCollect"],
  summary: "The polygons, each with a list of a property of the points in it.",
  params: { polygons: "shape", points: "shape", field: "property", outField: "property" },
  cost: sweepCost,
  examples: [
    {
      template: "{{get (collect (list park) towns 'name' 'towns') 'features.0.properties.towns'}}",
      data: { park, towns },
      output: "Golden",
    },
  ],
});
