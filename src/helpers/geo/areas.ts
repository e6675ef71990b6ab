import {
  bboxClip,
  buffer,
  circle,
  concave,
  convex,
  difference,
  dissolve,
  ellipse,
  intersect,
  mask,
  polygonSmooth,
  sector,
  tesselate,
  tin,
  union,
  unkinkPolygon,
  voronoi,
} from "@turf/turf";
import { bufferCost, clipCost, curveCost, type Shape, selfPairsCost, sizeOf, voronoiCost } from "./costs.js";
import { turfHelper } from "./define.js";
import { boulder, bowtie, creek, denver, lake, park, route, towns } from "./samples.js";

/** Polygons without the property merge under empty text, where Turf would write the word "undefined". */
function dissolveCopy(polygons: Parameters<typeof dissolve>[0], { propertyName }: { propertyName?: string }) {
  if (propertyName) {
    for (const { properties } of polygons.features) if (properties) properties[propertyName] ??= "";
  }
  return dissolve(polygons, { propertyName });
}

export const turfCircle = turfHelper(circle, {
  names: ["circle", "turfCircle"],
  summary: "A circle around a point, as a Polygon.",
  params: { center: "point", radius: "number" },
  options: { steps: "steps", units: "units", properties: "properties" },
  cost: curveCost,
  examples: [
    {
      template: "{{booleanPointInPolygon boulder (circle denver 30 units='miles')}}",
      data: { boulder, denver },
      output: "true",
    },
  ],
});

export const turfEllipse = turfHelper(ellipse, {
  names: ["ellipse", "turfEllipse"],
  summary: "An ellipse around a point, as a Polygon.",
  params: { center: "point", xSemiAxis: "number", ySemiAxis: "number" },
  options: { steps: "steps", units: "units", angle: "number", pivot: "position", properties: "properties" },
  cost: curveCost,
  examples: [
    { template: "{{round (convertArea (area (ellipse denver 10 5)))}} km²", data: { denver }, output: "157 km²" },
  ],
});

export const turfSector = turfHelper(sector, {
  names: ["sector", "turfSector"],
  summary: "A slice of a circle between two bearings.",
  params: { center: "point", radius: "number", from: "number", to: "number" },
  options: { steps: "steps", units: "units", properties: "properties" },
  cost: curveCost,
  examples: [
    { template: "{{round (convertArea (area (sector denver 10 0 90)))}} km²", data: { denver }, output: "79 km²" },
  ],
});

export const turfBuffer = turfHelper(buffer, {
  names: ["buffer", "turfBuffer"],
  summary: "All that lies within a distance of a shape.",
  params: { shape: "shape", radius: "number" },
  options: { steps: "steps", units: "units" },
  cost: bufferCost,
  examples: [{ template: "{{round (convertArea (area (buffer route 1)))}} km²", data: { route }, output: "157 km²" }],
});

export const turfConvex = turfHelper(convex, {
  names: ["convex", "turfConvex"],
  summary: "The smallest polygon without dents around a shape.",
  params: { shape: "shape" },
  options: { concavity: "number", properties: "properties" },
  examples: [{ template: "{{round (convertArea (area (convex towns)))}} km²", data: { towns }, output: "1014 km²" }],
});

export const turfConcave = turfHelper(concave, {
  names: ["concave", "turfConcave"],
  summary: "A polygon that hugs the points, with no edge over `maxEdge`.",
  params: { points: "shape" },
  options: { maxEdge: "size", units: "units" },
  cost: selfPairsCost,
  examples: [
    { template: "{{round (convertArea (area (concave towns maxEdge=100)))}} km²", data: { towns }, output: "1014 km²" },
  ],
});

export const turfUnion = turfHelper(union, {
  names: ["turfUnion"],
  summary: "A list or collection of polygons merged into one shape.",
  params: { polygons: "shape" },
  options: { properties: "properties" },
  cost: clipCost,
  examples: [
    {
      template: "{{round (convertArea (area (turfUnion (list park lake))))}} km²",
      data: { lake, park },
      output: "1378 km²",
    },
  ],
});

export const turfIntersect = turfHelper(intersect, {
  names: ["intersect", "turfIntersect"],
  summary: "What a list or collection of polygons have in common; missing if nothing.",
  params: { polygons: "shape" },
  options: { properties: "properties" },
  cost: clipCost,
  examples: [
    {
      template: "{{round (convertArea (area (intersect (list park lake))))}} km²",
      data: { lake, park },
      output: "190 km²",
    },
  ],
});

export const turfDifference = turfHelper(difference, {
  names: ["turfDifference"],
  summary: "The first of a list or collection of polygons, without the others.",
  params: { polygons: "shape" },
  cost: clipCost,
  examples: [
    {
      template: "{{round (convertArea (area (turfDifference (list park lake))))}} km²",
      data: { lake, park },
      output: "951 km²",
    },
  ],
});

export const turfDissolve = turfHelper(dissolveCopy, {
  names: ["dissolve", "turfDissolve"],
  summary: "The polygons, with those that touch merged.",
  params: { polygons: "shape" },
  options: { propertyName: "property" },
  cost: clipCost,
  examples: [{ template: "{{get (dissolve (list park lake)) 'features.length'}}", data: { lake, park }, output: "1" }],
});

export const turfMask = turfHelper(mask, {
  names: ["mask", "turfMask"],
  summary: "The world, or another polygon, with a hole in this shape.",
  params: { polygon: "shape", outside: "shape?" },
  options: { mutate: "flag" },
  cost: clipCost,
  examples: [{ template: "{{booleanPointInPolygon denver (mask park)}}", data: { denver, park }, output: "false" }],
});

export const turfBboxClip = turfHelper(bboxClip, {
  names: ["bboxClip", "turfBboxClip"],
  summary: "The part of a line or a polygon that is in a box.",
  params: { shape: "line", box: "box" },
  examples: [
    {
      template: "{{getCoords (turfTruncate (bboxClip creek (bbox park)) precision=2)}}",
      data: { creek, park },
      output: "-105.2,39.6,-105.2,39.9",
    },
  ],
});

export const turfPolygonSmooth = turfHelper(polygonSmooth, {
  names: ["polygonSmooth", "turfPolygonSmooth"],
  summary: "The polygons with their corners rounded.",
  params: { polygons: "shape" },
  options: { iterations: "steps" },
  cost: (shape: Shape, { iterations = 1 }) => (sizeOf(shape) + 1) * 2 ** (iterations + 1),
  examples: [{ template: "{{length (coordAll (polygonSmooth park iterations=2))}}", data: { park }, output: "17" }],
});

export const turfUnkinkPolygon = turfHelper(unkinkPolygon, {
  names: ["unkinkPolygon", "turfUnkinkPolygon"],
  summary: "A polygon that crosses itself, cut into ones that do not.",
  params: { polygon: "shape" },
  cost: selfPairsCost,
  examples: [{ template: "{{get (unkinkPolygon bowtie) 'features.length'}}", data: { bowtie }, output: "2" }],
});

export const turfTesselate = turfHelper(tesselate, {
  names: ["tesselate", "turfTesselate"],
  summary: "A polygon cut into triangles.",
  params: { polygon: "shape" },
  examples: [{ template: "{{get (tesselate (feature park)) 'features.length'}}", data: { park }, output: "2" }],
});

export const turfTin = turfHelper(tin, {
  names: ["tin", "turfTin"],
  summary: "The triangles that join the points, with a property of each corner as its height.",
  params: { points: "shape", height: "property?" },
  cost: selfPairsCost,
  examples: [{ template: "{{get (tin towns 'elevation') 'features.length'}}", data: { towns }, output: "2" }],
});

export const turfVoronoi = turfHelper(voronoi, {
  names: ["voronoi", "turfVoronoi"],
  summary: "For each point, the polygon of the places nearest to it.",
  params: { points: "shape" },
  options: { bbox: "box" },
  cost: voronoiCost,
  examples: [{ template: "{{get (voronoi towns bbox=box) 'features.length'}}", data: { towns }, output: "4" }],
});
