import {
  along,
  angle,
  area,
  bbox,
  bboxPolygon,
  center,
  centerMean,
  centerMedian,
  centerOfMass,
  centroid,
  envelope,
  length,
  nearestPoint,
  nearestPointOnLine,
  nearestPointToLine,
  planepoint,
  pointOnFeature,
  pointToLineDistance,
  pointToPolygonDistance,
  polygonTangents,
  rhumbBearing,
  rhumbDestination,
  rhumbDistance,
  square,
} from "@turf/turf";
import { type Shape, sizeOf } from "./costs.js";
import { turfHelper } from "./define.js";
import { boulder, box, denver, lake, park, route, towns } from "./samples.js";

export const turfAlong = turfHelper(along, {
  names: ["along", "turfAlong"],
  summary: "The point at a distance along a line.",
  params: { line: "line", distance: "number" },
  options: { units: "units" },
  examples: [
    { template: "{{getCoord (turfTruncate (along route 20) precision=2)}}", data: { route }, output: "-105.2,39.7" },
  ],
});

export const turfAngle = turfHelper(angle, {
  names: ["angle", "turfAngle"],
  summary: "The angle at the middle point, clockwise from the start to the end.",
  params: { start: "point", middle: "point", end: "point" },
  options: { explementary: "flag", mercator: "flag" },
  examples: [
    { template: "{{round (angle boulder denver towns.2) 1}}", data: { boulder, denver, towns }, output: "133" },
  ],
});

export const turfArea = turfHelper(area, {
  names: ["area", "turfArea"],
  summary: "The area in square meters.",
  params: { shape: "shape" },
  examples: [{ template: "{{round (area park)}}", data: { park }, output: "1140745856" }],
});

export const turfLength = turfHelper(length, {
  names: ["turfLength"],
  summary: "The length of a line, or around a polygon.",
  params: { line: "line" },
  options: { units: "units" },
  examples: [{ template: "{{round (turfLength route units='miles') 1}}", data: { route }, output: "47.7" }],
});

export const turfBbox = turfHelper(bbox, {
  names: ["bbox", "turfBbox"],
  summary: "The box around a shape: west, south, east, north.",
  params: { shape: "shape" },
  options: { recompute: "flag" },
  examples: [{ template: "{{bbox towns}}", data: { towns }, output: "-105.27,39.73,-104.83,40.17" }],
});

export const turfBboxPolygon = turfHelper(bboxPolygon, {
  names: ["bboxPolygon", "turfBboxPolygon"],
  summary: "A box as a Polygon.",
  params: { box: "box" },
  options: { properties: "properties", id: "json" },
  examples: [{ template: "{{round (convertArea (area (bboxPolygon box)))}} km²", data: { box }, output: "9472 km²" }],
});

export const turfEnvelope = turfHelper(envelope, {
  names: ["envelope", "turfEnvelope"],
  summary: "The box around a shape, as a Polygon.",
  params: { shape: "shape" },
  examples: [{ template: "{{round (convertArea (area (envelope towns)))}} km²", data: { towns }, output: "1835 km²" }],
});

export const turfSquare = turfHelper(square, {
  names: ["square", "turfSquare"],
  summary: "The smallest square box around a box.",
  params: { box: "box" },
  examples: [{ template: "{{square (list 0 0 2 1)}}", output: "0,-0.5,2,1.5" }],
});

export const turfCenter = turfHelper(center, {
  names: ["center", "turfCenter"],
  summary: "The middle of the box around a shape.",
  params: { shape: "shape" },
  options: { properties: "properties", bbox: "box", id: "json" },
  examples: [
    { template: "{{getCoord (turfTruncate (center towns) precision=2)}}", data: { towns }, output: "-105.05,39.95" },
  ],
});

export const turfCentroid = turfHelper(centroid, {
  names: ["centroid", "turfCentroid"],
  summary: "The mean of a shape's positions.",
  params: { shape: "shape" },
  options: { properties: "properties" },
  examples: [
    { template: "{{getCoord (turfTruncate (centroid lake) precision=2)}}", data: { lake }, output: "-104.9,39.8" },
  ],
});

export const turfCenterOfMass = turfHelper(centerOfMass, {
  names: ["centerOfMass", "turfCenterOfMass"],
  summary: "The point on which a shape would balance.",
  params: { shape: "shape" },
  options: { properties: "properties" },
  examples: [
    { template: "{{getCoord (turfTruncate (centerOfMass lake) precision=2)}}", data: { lake }, output: "-104.9,39.8" },
  ],
});

export const turfCenterMean = turfHelper(centerMean, {
  names: ["centerMean", "turfCenterMean"],
  summary: "The mean of the points, weighted by the property that `weight` names.",
  params: { shape: "shape" },
  options: { weight: "property", properties: "properties", bbox: "box", id: "json" },
  examples: [
    {
      template: "{{getCoord (turfTruncate (centerMean towns weight='elevation') precision=2)}}",
      data: { towns },
      output: "-105.11,39.91",
    },
  ],
});

export const turfCenterMedian = turfHelper(centerMedian, {
  names: ["centerMedian", "turfCenterMedian"],
  summary: "The point with the least total distance to the features.",
  params: { shape: "shape" },
  options: { weight: "property", tolerance: "number", counter: "steps" },
  cost: (shape: Shape, { counter = 10 }) => sizeOf(shape) * counter,
  examples: [
    {
      template: "{{getCoord (turfTruncate (centerMedian towns) precision=2)}}",
      data: { towns },
      output: "-105.17,39.94",
    },
  ],
});

export const turfPointOnFeature = turfHelper(pointOnFeature, {
  names: ["pointOnFeature", "turfPointOnFeature"],
  summary: "A point that is sure to lie on a shape.",
  params: { shape: "shape" },
  examples: [
    {
      template: "{{getCoord (turfTruncate (pointOnFeature park) precision=2)}}",
      data: { park },
      output: "-105.1,39.75",
    },
  ],
});

export const turfRhumbDistance = turfHelper(rhumbDistance, {
  names: ["rhumbDistance", "turfRhumbDistance"],
  summary: "The distance between two points on a course that never turns.",
  params: { from: "point", to: "point" },
  options: { units: "units" },
  examples: [{ template: "{{round (rhumbDistance denver boulder) 1}}", data: { boulder, denver }, output: "38.4" }],
});

export const turfRhumbBearing = turfHelper(rhumbBearing, {
  names: ["rhumbBearing", "turfRhumbBearing"],
  summary: "The bearing of the course that never turns.",
  params: { from: "point", to: "point" },
  options: { final: "flag" },
  examples: [{ template: "{{round (rhumbBearing denver boulder) 1}}", data: { boulder, denver }, output: "-38.5" }],
});

export const turfRhumbDestination = turfHelper(rhumbDestination, {
  names: ["rhumbDestination", "turfRhumbDestination"],
  summary: "The point at a distance on a course that never turns.",
  params: { from: "point", distance: "number", bearing: "number" },
  options: { units: "units", properties: "properties" },
  examples: [
    {
      template: "{{getCoord (turfTruncate (rhumbDestination denver 50 90) precision=2)}}",
      data: { denver },
      output: "-104.41,39.74",
    },
  ],
});

export const turfPointToLineDistance = turfHelper(pointToLineDistance, {
  names: ["pointToLineDistance", "turfPointToLineDistance"],
  summary: "The distance from a point to the nearest part of a line.",
  params: { point: "point", line: "line" },
  options: { units: "units", method: "text" },
  examples: [{ template: "{{round (pointToLineDistance boulder route) 1}}", data: { boulder, route }, output: "32.1" }],
});

export const turfPointToPolygonDistance = turfHelper(pointToPolygonDistance, {
  names: ["pointToPolygonDistance", "turfPointToPolygonDistance"],
  summary: "The distance from a point to a polygon's edge; negative inside it.",
  params: { point: "point", polygon: "shape" },
  options: { units: "units", method: "text" },
  examples: [
    { template: "{{round (pointToPolygonDistance boulder park) 1}}", data: { boulder, park }, output: "12.2" },
  ],
});

export const turfNearestPoint = turfHelper(nearestPoint, {
  names: ["nearestPoint", "turfNearestPoint"],
  summary: "The nearest of the points, with `distanceToPoint` and `featureIndex` among its properties.",
  params: { point: "point", points: "shape" },
  options: { units: "units" },
  examples: [
    { template: "{{get (nearestPoint denver towns) 'properties.name'}}", data: { denver, towns }, output: "Aurora" },
  ],
});

export const turfNearestPointOnLine = turfHelper(nearestPointOnLine, {
  names: ["nearestPointOnLine", "turfNearestPointOnLine"],
  summary: "The place on a line that is nearest to a point.",
  params: { line: "line", point: "point" },
  options: { units: "units" },
  examples: [
    {
      template: "{{getCoord (turfTruncate (nearestPointOnLine route boulder) precision=2)}}",
      data: { boulder, route },
      output: "-105.06,39.77",
    },
  ],
});

export const turfNearestPointToLine = turfHelper(nearestPointToLine, {
  names: ["nearestPointToLine", "turfNearestPointToLine"],
  summary: "The one of the points that is nearest to a line.",
  params: { points: "shape", line: "line" },
  options: { units: "units", properties: "properties" },
  cost: (points: Shape, line: Shape) => sizeOf(points) * sizeOf(line),
  examples: [
    {
      template: "{{get (nearestPointToLine towns route) 'properties.name'}}",
      data: { route, towns },
      output: "Aurora",
    },
  ],
});

export const turfPolygonTangents = turfHelper(polygonTangents, {
  names: ["polygonTangents", "turfPolygonTangents"],
  summary: "The two corners of a polygon that bound the view from a point.",
  params: { point: "point", polygon: "shape" },
  examples: [
    { template: "{{coordAll (polygonTangents boulder lake)}}", data: { boulder, lake }, output: "-105,39.7,-105,40" },
  ],
});

export const turfPlanepoint = turfHelper(planepoint, {
  names: ["planepoint", "turfPlanepoint"],
  summary: "The height at a point of a triangle whose corners have the heights `a`, `b` and `c`.",
  params: { point: "point", triangle: "shape" },
  examples: [
    {
      template: "{{round (planepoint denver (get (tin towns 'elevation') 'features.0')) 1}}",
      data: { denver, towns },
      output: "1637.5",
    },
  ],
});
