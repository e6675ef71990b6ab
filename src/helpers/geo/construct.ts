import {
  feature,
  featureCollection,
  geometry,
  geometryCollection,
  lineString,
  lineStrings,
  multiLineString,
  multiPoint,
  multiPolygon,
  point,
  points,
  polygon,
  polygons,
} from "@turf/helpers";
import type { HelperCall } from "../../runtime/helper.js";
import { turfHelper } from "./define.js";
import { boulder, lake, park, route, towns } from "./samples.js";
import { readGeometryCoordinates } from "./shapes.js";

type Feature = ReturnType<typeof feature>;
type Shape = Feature | NonNullable<Feature["geometry"]> | { type: "FeatureCollection"; features: Feature[] };
type Properties = Parameters<typeof feature>[1];
type Options = Parameters<typeof feature>[2];

function featuresOf(shape: Shape): Feature[] {
  if (shape.type === "FeatureCollection") return shape.features;
  return [shape.type === "Feature" ? shape : feature(shape)];
}

function geometryOf(type: Parameters<typeof geometry>[0], coordinates: unknown, call: HelperCall) {
  return geometry(type, readGeometryCoordinates(type, coordinates, call));
}

function wrapGeometry(shape: Shape, properties: Properties, options: Options) {
  if (shape.type === "FeatureCollection") throw new Error("a Feature has one geometry.");
  return feature(shape.type === "Feature" ? shape.geometry : shape, properties, options);
}

function collectGeometries(shape: Shape, properties: Properties, options: Options) {
  const geometries = featuresOf(shape).map((part) => part.geometry);
  return geometryCollection(geometries as Parameters<typeof geometryCollection>[0], properties, options);
}

function collectFeatures(shape: Shape, options: Options) {
  return featureCollection(featuresOf(shape), options);
}

export const turfPoint = turfHelper(point, {
  names: ["point", "turfPoint"],
  summary: "A GeoJSON Point from a point in any form.",
  params: { position: "position", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [{ template: "{{getCoord (point boulder)}}", data: { boulder }, output: "-105.27,40.01" }],
});

export const turfPoints = turfHelper(points, {
  names: ["points", "turfPoints"],
  summary: "A FeatureCollection of Points.",
  params: { positions: "positions", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [{ template: "{{get (points towns) 'features.length'}}", data: { towns }, output: "4" }],
});

export const turfMultiPoint = turfHelper(multiPoint, {
  names: ["multiPoint", "turfMultiPoint"],
  summary: "A MultiPoint.",
  params: { positions: "positions", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [{ template: "{{getType (multiPoint towns)}}", data: { towns }, output: "MultiPoint" }],
});

export const turfLineString = turfHelper(lineString, {
  names: ["lineString", "turfLineString"],
  summary: "A line through points.",
  params: { positions: "positions", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [{ template: "{{round (turfLength (lineString towns)) 1}}", data: { towns }, output: "115.7" }],
});

export const turfLineStrings = turfHelper(lineStrings, {
  names: ["lineStrings", "turfLineStrings"],
  summary: "A FeatureCollection of lines, one for each list of points.",
  params: { lines: "rings", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [{ template: "{{get (lineStrings (chunk towns 2)) 'features.length'}}", data: { towns }, output: "2" }],
});

export const turfMultiLineString = turfHelper(multiLineString, {
  names: ["multiLineString", "turfMultiLineString"],
  summary: "A MultiLineString from lists of points.",
  params: { lines: "rings", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [{ template: "{{getType (multiLineString (chunk towns 2))}}", data: { towns }, output: "MultiLineString" }],
});

export const turfPolygon = turfHelper(polygon, {
  names: ["polygon", "turfPolygon"],
  summary: "A Polygon from closed rings of points: the outline, then any holes.",
  params: { rings: "rings", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [
    { template: "{{round (convertArea (area (polygon park.coordinates)))}} km²", data: { park }, output: "1141 km²" },
  ],
});

export const turfPolygons = turfHelper(polygons, {
  names: ["polygons", "turfPolygons"],
  summary: "A FeatureCollection of Polygons, one for each list of rings.",
  params: { polygons: "polygons", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [
    {
      template: "{{get (polygons (list park.coordinates lake.coordinates)) 'features.length'}}",
      data: { lake, park },
      output: "2",
    },
  ],
});

export const turfMultiPolygon = turfHelper(multiPolygon, {
  names: ["multiPolygon", "turfMultiPolygon"],
  summary: "A MultiPolygon from lists of rings.",
  params: { polygons: "polygons", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [
    {
      template: "{{getType (multiPolygon (list park.coordinates lake.coordinates))}}",
      data: { lake, park },
      output: "MultiPolygon",
    },
  ],
});

export const turfGeometry = turfHelper(geometryOf, {
  names: ["geometry", "turfGeometry"],
  summary: "A geometry of a type, such as `Point` or `LineString`.",
  params: { type: "text", coordinates: "json" },
  takesCall: true,
  examples: [{ template: "{{getType (geometry 'LineString' towns)}}", data: { towns }, output: "LineString" }],
});

export const turfGeometryCollection = turfHelper(collectGeometries, {
  names: ["geometryCollection", "turfGeometryCollection"],
  summary: "A Feature that holds several geometries.",
  params: { geometries: "shape", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [
    {
      template: "{{getType (geometryCollection (list park route))}}",
      data: { park, route },
      output: "GeometryCollection",
    },
  ],
});

export const turfFeature = turfHelper(wrapGeometry, {
  names: ["feature", "turfFeature"],
  summary: "A Feature from a geometry and its properties.",
  params: { geometry: "shape", properties: "properties?" },
  options: { bbox: "box", id: "json" },
  examples: [{ template: "{{get (feature park towns.1) 'properties.name'}}", data: { park, towns }, output: "Golden" }],
});

export const turfFeatureCollection = turfHelper(collectFeatures, {
  names: ["featureCollection", "turfFeatureCollection"],
  summary: "A FeatureCollection from a list of features, geometries, points or rows.",
  params: { features: "shape" },
  options: { bbox: "box", id: "json" },
  examples: [
    { template: "{{get (featureCollection towns) 'features.1.properties.name'}}", data: { towns }, output: "Golden" },
  ],
});
