// Turf itself is the judge here.
import * as turfExports from "@turf/turf";
import { CuecardError, compile } from "cuecard";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PROPERTY } from "../../support/cases.js";
import { resultOf } from "../../support/result.js";

const turf = { ...turfExports };

const LEFT_OUT = {
  "needs a callback": ["cluster", "coord", "feature", "flatten", "geom", "line", "prop", "segment"].flatMap((part) => [
    `${part}Each`,
    `${part}Reduce`,
  ]),
  "makes an index that is used through methods, which a template may not call": ["geojsonRbush"],
};
const EVERYDAY = ["difference", "flatten", "isNumber", "length", "round", "sample", "truncate", "union"];

const a = turf.point([-104.99, 39.74], { name: "a", z: 1 });
const b = turf.point([-105.27, 40.01], { name: "b", z: 5 });
const c = turf.point([-104.83, 39.73], { name: "c", z: 3 });
const points = turf.featureCollection([a, b, c, turf.point([-105.1, 40.17], { name: "a", z: 9 })]);
const box = [-105.5, 39.5, -104.5, 40.5];
const park = turf.bboxPolygon([-105.3, 39.6, -104.9, 39.9], { properties: { zone: "west" } });
const lake = turf.bboxPolygon([-105, 39.7, -104.7, 40]);
const both = turf.featureCollection([park, lake]);
const ring = park.geometry.coordinates[0];
const bowtie = turf.polygon([[ring[0], ring[1], ring[3], ring[2], ring[0]]]);
const route = turf.lineString(turf.coordAll(points));
const creek = turf.lineString([ring[0], [-104.7, 40.1]]);
const grid = turf.interpolate(points, 10, { gridType: "point", property: "z" });
const miles = { units: "miles" };
const id = { id: "x", bbox: box };

/** Names, then the arguments for each of them. */
const CALLS = [
  ["distance rhumbDistance", a, b, miles],
  ["bearing rhumbBearing", a, b, { final: true }],
  ["destination rhumbDestination", a, 50, 30, { ...miles, properties: { x: 1 } }],
  ["midpoint", a, b],
  ["angle", a, b, c, { explementary: true, mercator: true }],
  ["greatCircle", a, b, { npoints: 5, properties: { x: 1 } }],
  ["shortestPath", b, c, { obstacles: lake, resolution: 3, ...miles }],
  ["convertLength convertArea", 10, "miles", "feet"],
  ["lengthToDegrees lengthToRadians radiansToLength", 2, "miles"],
  ["degreesToRadians radiansToDegrees bearingToAzimuth azimuthToBearing isNumber isObject", -200],
  ["round", 2.345, 2],
  ["point", ring[0], { x: 1 }, id],
  ["points multiPoint lineString", ring, { x: 1 }, id],
  ["lineStrings multiLineString polygon", [ring], { x: 1 }, id],
  ["polygons multiPolygon", [[ring]], { x: 1 }, id],
  ["geometry", "Polygon", [ring]],
  ["geometryCollection", [a.geometry, park.geometry], { x: 1 }, id],
  ["feature", park.geometry, { x: 1 }, id],
  ["featureCollection", [a, park], id],
  ["area bbox envelope center centroid centerOfMass pointOnFeature explode clone coordAll", bowtie],
  ["getCoords getGeom getType polygonToLine lineSegment kinks unkinkPolygon booleanConcave booleanValid", bowtie],
  ["tesselate mask toMercator flatten", park],
  ["toWgs84", turf.toMercator(park)],
  ["flip cleanCoords", route, { mutate: true }],
  ["getCoord", a],
  ["containsNumber booleanClockwise", ring],
  ["square bboxPolygon", box],
  ["length", route, miles],
  ["along lineOffset lineChunk", route, 5, miles],
  ["lineSliceAlong", route, 5, 9, miles],
  ["lineSlice", b, c, route],
  ["bezierSpline", route, { resolution: 500, sharpness: 0.5 }],
  ["lineToPolygon", route, { properties: { x: 1 } }],
  ["polygonize", turf.lineSegment(park)],
  ["lineSplit lineIntersect lineOverlap booleanCrosses booleanParallel", route, creek],
  [
    "booleanContains booleanWithin booleanDisjoint booleanIntersects booleanOverlap booleanTouches booleanEqual",
    park,
    lake,
  ],
  ["booleanPointInPolygon polygonTangents", c, lake],
  ["booleanPointOnLine", a, route, { ignoreEndVertices: true }],
  ["pointToLineDistance", b, creek, { ...miles, method: "planar" }],
  ["pointToPolygonDistance", b, park, miles],
  ["nearestPoint", turf.point(ring[2]), points, miles],
  ["nearestPointOnLine", creek, b, miles],
  ["nearestPointToLine", points, creek, miles],
  ["planepoint", a, turf.tin(points, "z").features[0]],
  ["pointsWithinPolygon", points, park],
  ["tag", points, both, "zone", "in"],
  ["collect", both, points, "name", "names"],
  ["circle buffer", a, 5, { steps: 6, ...miles }],
  ["ellipse", a, 5, 3, { steps: 8, angle: 20, ...miles }],
  ["sector lineArc", a, 5, 10, 100, { steps: 6, ...miles }],
  ["convex combine quadratAnalysis", points],
  ["concave", points, { maxEdge: 50, ...miles }],
  ["voronoi", points, { bbox: box }],
  ["tin createBins", points, "z"],
  ["union intersect difference dissolve", both],
  ["bboxClip", route, turf.bbox(lake)],
  ["polygonSmooth", park, { iterations: 2 }],
  ["transformTranslate", park, 5, 30, { ...miles, zTranslation: 2 }],
  ["transformRotate", park, 30, { pivot: ring[0] }],
  ["transformScale", park, 2, { origin: "sw" }],
  ["rewind", park, { reverse: true }],
  ["simplify", route, { tolerance: 0.3, highQuality: true }],
  ["truncate", route, { precision: 1 }],
  ["pointGrid squareGrid triangleGrid hexGrid", box, 8, { ...miles, mask: park, properties: { x: 1 } }],
  ["rectangleGrid", box, 10, 20, miles],
  ["interpolate", points, 5, { gridType: "hex", property: "z", weight: 2, ...miles }],
  ["isolines isobands", grid, [3, 5, 7], { zProperty: "z" }],
  ["centerMean centerMedian standardDeviationalEllipse", points, { weight: "z" }],
  ["clustersKmeans", points, { numberOfClusters: 2 }],
  ["clustersDbscan", points, 15, { minPoints: 2, ...miles }],
  ["getCluster", points, { name: "a" }],
  ["directionalMean", turf.featureCollection([route, creek]), { planar: true }],
  ["distanceWeight", points, { p: 1, standardization: true }],
  ["moranIndex", points, { inputField: "z" }],
  ["nearestNeighborAnalysis", points, miles],
  ["findPoint", route, { coordIndex: 2 }],
  ["findSegment", route, { segmentIndex: -1 }],
  ["cloneProperties", a.properties],
  ["filterProperties applyFilter", a.properties, ["z"]],
  ["propertiesContainsFilter", a.properties, { z: 1 }],
];

/** Those whose result cannot simply be compared: their arguments, what to look at, and what it must be. */
const count = (collection) => collection.features.length;
const OTHERS = [
  ["randomPoint", [3], count, 3],
  ["randomLineString", [3, { num_vertices: 4 }], (lines) => turf.coordAll(lines).length, 12],
  ["randomPolygon", [2, { num_vertices: 4 }], (polygons) => turf.coordAll(polygons).length, 10],
  ["randomPosition", [box], (position) => turf.booleanPointInPolygon(position, turf.bboxPolygon(box)), true],
  ["sample", [points, 99], count, 4],
  ["removeBbox", [park], Object.keys, ["type", "properties", "geometry"]],
  ["geojsonType", [park, "Feature"], String, ""],
  ["featureOf", [park, "Polygon"], String, ""],
  ["collectionOf", [points, "Point"], String, ""],
  ["validateBBox", [box], String, ""],
  ["validateId", ["x"], String, ""],
];

const prefixed = (name) => `turf${name[0].toUpperCase()}${name.slice(1)}`;
const compared = CALLS.flatMap(([names, ...args]) => names.split(" ").map((name) => [name, args]));

test.each(compared)("%s agrees with Turf under each of its names", async (name, args) => {
  const expected = turf[name](...JSON.parse(JSON.stringify(args)));
  expect(expected).not.toBeNull();
  expect(await resultOf(prefixed(name), ...args)).toEqual(expected);
  if (!EVERYDAY.includes(name)) expect(await resultOf(name, ...args)).toEqual(expected);
});

test.each(OTHERS)("%s works", async (name, args, look, expected) => {
  expect(look(await resultOf(prefixed(name), ...args))).toEqual(expected);
  if (!EVERYDAY.includes(name)) expect(look(await resultOf(name, ...args))).toEqual(expected);
});

test("each of Turf's functions is a helper, or is left out for a reason", async () => {
  const judged = [...compared, ...OTHERS].map(([name]) => name);
  const rest = Object.keys(turf).filter((name) => typeof turf[name] === "function" && !judged.includes(name));
  expect(rest.sort()).toEqual(Object.values(LEFT_OUT).flat().sort());
  for (const name of rest) await expect(compile(`{{${prefixed(name)} a}}`)).rejects.toThrow(/helper/);
});

test("with any argument swapped for an odd one, a helper gives finite numbers or a clear error", async () => {
  const odd = fc.constantFrom(
    ...[
      undefined,
      "",
      "x",
      "3",
      0,
      -1,
      0.5,
      1e-300,
      1e300,
      true,
      [],
      {},
      [[]],
      [0, 0],
      [0, 0, 0, 0],
      [0, 0, 9, 0],
      [1e300, 0],
    ],
    ...[
      a,
      route,
      park,
      bowtie,
      points,
      both,
      ring,
      [a],
      [a, a, a],
      [a, turf.point([-104, 39.74])],
      turf.lineString([ring[0], ring[0]]),
    ],
    ...[
      turf.feature(null),
      turf.featureCollection([]),
      { type: "Polygon", coordinates: [[]] },
      { type: "Point", coordinates: 1 },
    ],
    ...[
      { steps: 1e9, npoints: 1e9, iterations: 99, resolution: 1e-9, num_vertices: 1e9, obstacles: lake },
      { units: "constructor" },
    ],
  );
  const call = fc.constantFrom(...compared, ...OTHERS);
  const survives = fc.asyncProperty(call, fc.nat(), odd, async ([name, args], place, value) => {
    const outcome = await resultOf(prefixed(name), ...args.with(place % args.length, value)).catch((error) => error);
    if (outcome instanceof Error) {
      expect(outcome).toBeInstanceOf(CuecardError);
      expect(outcome.code).toMatch(/^bad-argument$|limit/);
      expect(outcome.message).not.toMatch(/Cannot read|is not a function|is not iterable/);
    } else {
      JSON.stringify(outcome, (_, part) => {
        if (typeof part === "number") expect(Number.isFinite(part)).toBe(true);
        return part;
      });
    }
  });
  await fc.assert(survives, PROPERTY);
});
