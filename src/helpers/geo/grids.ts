import {
  hexGrid,
  interpolate,
  isobands,
  isolines,
  pointGrid,
  randomLineString,
  randomPoint,
  randomPolygon,
  randomPosition,
  rectangleGrid,
  squareGrid,
  triangleGrid,
} from "@turf/turf";
import type { Shape } from "./costs.js";
import { gridCost, interpolateCost, rectangleGridCost, sizeOf, triangleGridCost } from "./costs.js";
import { turfHelper } from "./define.js";
import { box, towns } from "./samples.js";

const contourCost = (grid: Shape, breaks: readonly number[]) => sizeOf(grid) * breaks.length;
const randomShapesCost = (count: number | undefined, { num_vertices = 10 }) => (count ?? 1) * (num_vertices + 2);

export const turfPointGrid = turfHelper(pointGrid, {
  names: ["pointGrid", "turfPointGrid"],
  summary: "Points at even distances over a box.",
  params: { box: "box", side: "size" },
  options: { units: "units", mask: "shape", properties: "properties" },
  cost: gridCost,
  examples: [{ template: "{{get (pointGrid box 30) 'features.length'}}", data: { box }, output: "12" }],
});

export const turfSquareGrid = turfHelper(squareGrid, {
  names: ["squareGrid", "turfSquareGrid"],
  summary: "Squares over a box.",
  params: { box: "box", side: "size" },
  options: { units: "units", mask: "shape", properties: "properties" },
  cost: gridCost,
  examples: [{ template: "{{get (squareGrid box 30) 'features.length'}}", data: { box }, output: "9" }],
});

export const turfRectangleGrid = turfHelper(rectangleGrid, {
  names: ["rectangleGrid", "turfRectangleGrid"],
  summary: "Rectangles over a box.",
  params: { box: "box", width: "size", height: "size" },
  options: { units: "units", mask: "shape", properties: "properties" },
  cost: rectangleGridCost,
  examples: [{ template: "{{get (rectangleGrid box 30 50) 'features.length'}}", data: { box }, output: "6" }],
});

export const turfTriangleGrid = turfHelper(triangleGrid, {
  names: ["triangleGrid", "turfTriangleGrid"],
  summary: "Triangles over a box.",
  params: { box: "box", side: "size" },
  options: { units: "units", mask: "shape", properties: "properties" },
  cost: triangleGridCost,
  examples: [{ template: "{{get (triangleGrid box 30) 'features.length'}}", data: { box }, output: "24" }],
});

export const turfHexGrid = turfHelper(hexGrid, {
  names: ["hexGrid", "turfHexGrid"],
  summary: "Hexagons over a box.",
  params: { box: "box", side: "size" },
  options: { units: "units", mask: "shape", properties: "properties", triangles: "flag" },
  cost: gridCost,
  examples: [{ template: "{{get (hexGrid box 15) 'features.length'}}", data: { box }, output: "11" }],
});

export const turfInterpolate = turfHelper(interpolate, {
  names: ["interpolate", "turfInterpolate"],
  summary: "A grid with a property of the points estimated for each cell; by default `elevation`.",
  params: { points: "shape", side: "size" },
  options: { gridType: "text", property: "property", weight: "number", units: "units", bbox: "box", mask: "shape" },
  cost: interpolateCost,
  examples: [{ template: "{{get (interpolate towns 10) 'features.length'}}", data: { towns }, output: "16" }],
});

export const turfIsolines = turfHelper(isolines, {
  names: ["isolines", "turfIsolines"],
  summary: "The contour lines of a grid of points, at each of the `breaks`.",
  params: { grid: "shape", breaks: "numbers" },
  options: { zProperty: "property", commonProperties: "properties", breaksProperties: "json" },
  cost: contourCost,
  examples: [
    {
      template: "{{get (isolines (interpolate towns 10 gridType='point') (list 1600 1650)) 'features.length'}}",
      data: { towns },
      output: "2",
    },
  ],
});

export const turfIsobands = turfHelper(isobands, {
  names: ["isobands", "turfIsobands"],
  summary: "The areas of a grid of points that lie between the `breaks`.",
  params: { grid: "shape", breaks: "numbers" },
  options: { zProperty: "property", commonProperties: "properties", breaksProperties: "json" },
  cost: contourCost,
  examples: [
    {
      template: "{{get (isobands (interpolate towns 10 gridType='point') (list 1600 1650)) 'features.length'}}",
      data: { towns },
      output: "1",
    },
  ],
});

export const turfRandomPosition = turfHelper(randomPosition, {
  names: ["randomPosition", "turfRandomPosition"],
  summary: "A random position. The `seed` option does not fix Turf's random shapes.",
  params: { box: "box?" },
  examples: [{ template: "{{length (randomPosition box)}}", data: { box }, output: "2" }],
});

export const turfRandomPoint = turfHelper(randomPoint, {
  names: ["randomPoint", "turfRandomPoint"],
  summary: "Random points.",
  params: { count: "count?" },
  options: { bbox: "box" },
  cost: (count = 1) => count * 2,
  examples: [{ template: "{{get (randomPoint 3 bbox=box) 'features.length'}}", output: "3" }],
});

export const turfRandomLineString = turfHelper(randomLineString, {
  names: ["randomLineString", "turfRandomLineString"],
  summary: "Random lines.",
  params: { count: "count?" },
  options: { bbox: "box", num_vertices: "steps", max_length: "number", max_rotation: "number" },
  cost: randomShapesCost,
  examples: [{ template: "{{get (randomLineString 3) 'features.length'}}", output: "3" }],
});

export const turfRandomPolygon = turfHelper(randomPolygon, {
  names: ["randomPolygon", "turfRandomPolygon"],
  summary: "Random polygons.",
  params: { count: "count?" },
  options: { bbox: "box", num_vertices: "steps", max_radial_length: "number" },
  cost: randomShapesCost,
  examples: [{ template: "{{get (randomPolygon 3) 'features.length'}}", output: "3" }],
});
