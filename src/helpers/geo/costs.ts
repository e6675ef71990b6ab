// Estimates, from above, of the work in those of Turf's functions that can do far more than they are given.
// The unit is one position made, or ten pairs of positions compared.

import { area, bbox, bboxPolygon, coordAll, length, lengthToRadians, type Units } from "@turf/turf";
import { field } from "../../values/fields.js";

export type Shape = Parameters<typeof coordAll>[0];
type Box = readonly number[];

interface GridOptions {
  units?: Units;
  mask?: Shape;
  triangles?: boolean;
}

const PAIRS_PER_STEP = 10;
const CELL_POSITIONS = 5;
// Measured weights, so that the most that the default limit allows takes a few seconds at worst and fits in 256 MB.
const CURVE_POSITION = 5;
const CHUNK = 20;
const BUFFERED_FEATURE = 250;
const CLIPPED_POSITION = 60;
const VORONOI_CELL = 30;

export function sizeOf(shape: Shape | undefined): number {
  return shape ? coordAll(shape).length : 0;
}

/** For comparing each position with each of the other shape. */
export function pairsCost(shape: Shape, other: Shape): number {
  return (sizeOf(shape) * sizeOf(other)) / PAIRS_PER_STEP;
}

export function selfPairsCost(shape: Shape): number {
  return pairsCost(shape, shape);
}

export function featureCount(shape: Shape): number {
  return shape.type === "FeatureCollection" ? shape.features.length : 1;
}

/** For meeting each feature with each of the other shape, in one quick pass over their positions. */
export function sweepCost(shape: Shape, other: Shape): number {
  const passes = featureCount(shape) * sizeOf(other) + featureCount(other) * sizeOf(shape);
  return passes / PAIRS_PER_STEP ** 2;
}

/** The shape is not yet known to be GeoJSON, so its numbers are simply counted. Only rings are compared with themselves. */
export function validityCost(shape: unknown): number {
  const geometry = field(shape, "geometry") ?? shape;
  if (!["Polygon", "MultiPolygon"].includes(field(geometry, "type") as string)) return 0;
  const positions = [field(geometry, "coordinates")].flat(5).length / 2;
  return positions ** 2 / PAIRS_PER_STEP ** 2;
}

function cellsAlong(from: number, to: number, side: number, units: Units | undefined): number {
  const degrees = (lengthToRadians(side, units) * 180) / Math.PI;
  // Turf adds cell to cell, which never ends once a cell is lost in the rounding of a coordinate.
  if (degrees < Math.max(Math.abs(from), Math.abs(to), 1) * 1e-12) return Number.POSITIVE_INFINITY;
  return Math.abs(to - from) / degrees + 1;
}

function cellsIn(
  [west = 0, south = 0, east = 0, north = 0]: Box,
  width: number,
  height: number,
  units?: Units,
): number {
  return cellsAlong(west, east, width, units) * cellsAlong(south, north, height, units);
}

export function rectangleGridCost(box: Box, width: number, height: number, { units, mask }: GridOptions): number {
  return cellsIn(box, width, height, units) * (CELL_POSITIONS + sizeOf(mask));
}

export function gridCost(box: Box, side: number, options: GridOptions): number {
  return rectangleGridCost(box, side, side, options) * (options.triangles ? 2 : 1);
}

export function triangleGridCost(box: Box, side: number, options: GridOptions): number {
  return gridCost(box, side, { ...options, triangles: true });
}

function boxAround(shape: Shape): Box {
  return sizeOf(shape) > 0 ? bbox(shape, { recompute: true }) : [];
}

export function interpolateCost(points: Shape, side: number, options: GridOptions & { bbox?: Box }): number {
  // Turf trusts a box that the points carry.
  const box = options.bbox ?? points.bbox ?? boxAround(points);
  return triangleGridCost(box, side, options) * (1 + sizeOf(points) / PAIRS_PER_STEP / CELL_POSITIONS);
}

export function quadratCost(points: Shape, { studyBbox }: { studyBbox?: Box }): number {
  const box = studyBbox ?? points.bbox ?? boxAround(points);
  const side = Math.sqrt((2 * area(bboxPolygon(box as [number, number, number, number]))) / sizeOf(points));
  if (!(side > 0)) throw new Error("the points must span an area.");
  return cellsIn(box, side, side, "meters") * (CELL_POSITIONS + sizeOf(points) / PAIRS_PER_STEP);
}

export function pathCost(
  start: Shape,
  end: Shape,
  options: { obstacles?: Shape; resolution?: number; units?: Units },
): number {
  const { obstacles, resolution = 100, units } = options;
  if (!obstacles || sizeOf(obstacles) === 0) return 0;
  const coordinates = [start, end, obstacles].flatMap((shape) => coordAll(shape));
  const around = boxAround({ type: "MultiPoint", coordinates });
  // Turf searches a box 15% larger each way, and trusts one that the obstacles carry.
  const cells = Math.max(...[around, obstacles.bbox ?? []].map((box) => cellsIn(box, resolution, resolution, units)));
  return cells * 1.5 * (CELL_POSITIONS + sizeOf(obstacles) / PAIRS_PER_STEP);
}

export function chunkCost(line: Parameters<typeof length>[0], size: number, { units }: { units?: Units }): number {
  // Each chunk is found by walking from the start of its line.
  return (length(line, { units }) / size) * (CHUNK + sizeOf(line) / PAIRS_PER_STEP);
}

/** For a function whose last argument has the number of `steps` in its curve. */
export function curveCost(...args: unknown[]): number {
  return ((args.at(-1) as { steps?: number }).steps ?? 64) * CURVE_POSITION;
}

export function greatCircleCost(_from: Shape, _to: Shape, { npoints = 100 }: { npoints?: number }): number {
  return npoints * CURVE_POSITION;
}

export function voronoiCost(points: Shape): number {
  return sizeOf(points) * VORONOI_CELL;
}

export function dbscanCost(points: Shape): number {
  // Where all points are neighbours, each pair's distance is measured.
  return selfPairsCost(points) * 3;
}

/** For joining or cutting polygons, which Turf does in exact arithmetic. Any two of them may cross. */
export function clipCost(...args: unknown[]): number {
  const shapes = args.filter((arg): arg is Shape => field(arg, "type") !== undefined);
  return shapes.reduce((cost, shape) => cost + sizeOf(shape) * CLIPPED_POSITION + featureCount(shape) ** 2, 0);
}

export function bufferCost(shape: Shape, _radius: number, { steps = 8 }: { steps?: number }): number {
  // Steps are for a quarter circle, and each is joined to the rest at some cost.
  return steps * (4 * sizeOf(shape) + 40) + featureCount(shape) * BUFFERED_FEATURE;
}
