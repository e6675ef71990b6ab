import {
  cleanCoords,
  clone,
  combine,
  explode,
  flatten,
  flip,
  removeBbox,
  rewind,
  simplify,
  toMercator,
  toWgs84,
  transformRotate,
  transformScale,
  transformTranslate,
  truncate,
} from "@turf/turf";
import { turfHelper } from "./define.js";
import { boulder, creek, denver, park, route, towns } from "./samples.js";

function withoutBoxes(copy: Parameters<typeof removeBbox>[0]) {
  removeBbox(copy);
  return copy;
}

export const turfTransformTranslate = turfHelper(transformTranslate, {
  names: ["transformTranslate", "turfTransformTranslate"],
  summary: "A shape moved by a distance on a bearing.",
  params: { shape: "shape", distance: "number", bearing: "number" },
  options: { units: "units", zTranslation: "number", mutate: "flag" },
  examples: [
    {
      template: "{{getCoords (turfTruncate (transformTranslate creek 10 90) precision=2)}}",
      data: { creek },
      output: "-105.08,39.5,-105.08,40",
    },
  ],
});

export const turfTransformRotate = turfHelper(transformRotate, {
  names: ["transformRotate", "turfTransformRotate"],
  summary: "A shape turned clockwise around its centroid or a `pivot`.",
  params: { shape: "shape", angle: "number" },
  options: { pivot: "position", mutate: "flag" },
  examples: [
    {
      template: "{{getCoords (turfTruncate (transformRotate creek 90) precision=2)}}",
      data: { creek },
      output: "-105.53,39.75,-104.87,39.75",
    },
  ],
});

export const turfTransformScale = turfHelper(transformScale, {
  names: ["transformScale", "turfTransformScale"],
  summary: "A shape made larger or smaller. `origin` is a point, `centroid`, `center` or a corner such as `sw`.",
  params: { shape: "shape", factor: "number" },
  options: { origin: "origin", mutate: "flag" },
  examples: [
    {
      template: "{{getCoords (turfTruncate (transformScale creek 2) precision=2)}}",
      data: { creek },
      output: "-105.2,39.25,-105.2,40.25",
    },
  ],
});

export const turfFlip = turfHelper(flip, {
  names: ["flip", "turfFlip"],
  summary: "A shape with the two numbers of each position swapped.",
  params: { shape: "anyShape" },
  options: { mutate: "flag" },
  examples: [{ template: "{{getCoord (flip (list 39.74 -104.99))}}", output: "-104.99,39.74" }],
});

export const turfRewind = turfHelper(rewind, {
  names: ["rewind", "turfRewind"],
  summary: "A shape with outlines counterclockwise and holes clockwise.",
  params: { shape: "shape" },
  options: { reverse: "flag", mutate: "flag" },
  examples: [
    { template: "{{booleanClockwise (first (getCoords (rewind park reverse=true)))}}", data: { park }, output: "true" },
  ],
});

export const turfSimplify = turfHelper(simplify, {
  names: ["simplify", "turfSimplify"],
  summary: "A shape with fewer positions.",
  params: { shape: "line" },
  options: { tolerance: "number", highQuality: "flag", mutate: "flag" },
  examples: [{ template: "{{length (coordAll (simplify route tolerance=0.5))}}", data: { route }, output: "2" }],
});

export const turfCleanCoords = turfHelper(cleanCoords, {
  names: ["cleanCoords", "turfCleanCoords"],
  summary: "A shape without repeated or needless positions.",
  params: { shape: "line" },
  options: { mutate: "flag" },
  examples: [
    {
      template: "{{length (coordAll (cleanCoords (list denver denver boulder)))}}",
      data: { boulder, denver },
      output: "2",
    },
  ],
});

export const turfTruncate = turfHelper(truncate, {
  names: ["turfTruncate"],
  summary: "A shape with its coordinates rounded to `precision` decimals; by default 6.",
  params: { shape: "anyShape" },
  options: { precision: "count", coordinates: "steps", mutate: "flag" },
  examples: [{ template: "{{getCoord (turfTruncate denver precision=1)}}", data: { denver }, output: "-105,39.7" }],
});

export const turfToMercator = turfHelper(toMercator, {
  names: ["toMercator", "turfToMercator"],
  summary: "A shape or a position in Web Mercator meters.",
  params: { shape: "shapeOrCoordinates" },
  options: { mutate: "flag" },
  examples: [{ template: "{{round (first (toMercator denver))}}", data: { denver }, output: "-11687433" }],
});

export const turfToWgs84 = turfHelper(toWgs84, {
  names: ["toWgs84", "turfToWgs84"],
  summary: "A shape or a position from Web Mercator meters, in degrees.",
  params: { shape: "anyShapeOrCoordinates" },
  options: { mutate: "flag" },
  examples: [
    {
      template: "{{getCoord (turfTruncate (toWgs84 (toMercator denver)) precision=2)}}",
      data: { denver },
      output: "-104.99,39.74",
    },
  ],
});

export const turfCombine = turfHelper(combine, {
  names: ["combine", "turfCombine"],
  summary: "The features merged into one MultiPoint, MultiLineString and MultiPolygon.",
  params: { features: "shape" },
  examples: [{ template: "{{getType (get (combine towns) 'features.0')}}", data: { towns }, output: "MultiPoint" }],
});

export const turfFlatten = turfHelper(flatten, {
  names: ["turfFlatten"],
  summary: "A collection with a Feature for each part of a shape.",
  params: { shape: "shape" },
  examples: [{ template: "{{get (turfFlatten (multiPoint towns)) 'features.length'}}", data: { towns }, output: "4" }],
});

export const turfExplode = turfHelper(explode, {
  names: ["explode", "turfExplode"],
  summary: "A Point for each position of a shape.",
  params: { shape: "shape" },
  examples: [{ template: "{{get (explode route) 'features.length'}}", data: { route }, output: "3" }],
});

export const turfClone = turfHelper(clone, {
  names: ["clone", "turfClone"],
  summary: "A copy of a shape.",
  params: { shape: "anyShape" },
  examples: [{ template: "{{getType (clone park)}}", data: { park }, output: "Polygon" }],
});

export const turfRemoveBbox = turfHelper(withoutBoxes, {
  names: ["removeBbox", "turfRemoveBbox"],
  summary: "A copy of a shape without the boxes noted in it.",
  params: { shape: "anyShape" },
  examples: [
    { template: "{{keys (removeBbox (point denver bbox=box))}}", data: { denver }, output: "type,properties,geometry" },
  ],
});
