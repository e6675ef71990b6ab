import { render } from "cuecard";
import { describe, expect, test } from "vitest";
import { fails, testCases, warns } from "../../support/cases.js";
import { frozen } from "../../support/frozen.js";

class Place {
  #at = [-104.99, 39.74];
  get name() {
    return "Denver";
  }
  get longitude() {
    return this.#at[0];
  }
  get latitude() {
    return this.#at[1];
  }
}

const point = { type: "Point", coordinates: [-104.99, 39.74] };
const data = frozen({
  denver: [-104.99, 39.74],
  saltLake: [-111.89, 40.76],
  swapped: [39.74, -104.99],
  miles: { units: "miles" },
  box: [-110, 35, -100, 45],
  world: [-180, -90, 180, 90],
  rows: [
    { name: "Salt Lake", lat: "40.76", lng: "-111.89", distance: "far" },
    new Place(),
    { name: "Boulder", type: "Point", latitude: 40.01, longitude: -105.27 },
  ],
  gaps: [{ name: "Online" }, { name: "Blank", lat: "", lng: "" }, { name: "Denver", lat: 39.74, lng: -104.99 }],
  none: [],
});

describe("points", () => {
  test.each([
    [[-104.99, 39.74]],
    [["-104.99", " 39.74"]],
    [[-104.99, 39.74, 1609]],
    [point],
    [{ type: "Point", coordinates: ["-104.99", "39.74"] }],
    [{ type: "Feature", properties: null, geometry: point }],
    [{ latitude: 39.74, longitude: -104.99, coordinateAccuracy: 10 }],
    [{ lat: "39.74", lng: "-104.99" }],
    [{ lat: 39.74, lon: -104.99 }],
    [new Place()],
  ])("%j is a point", async (here) => {
    const template = "{{round (distance here saltLake) 1}} {{getCoord (centroid here)}}";
    expect(await render(template, { ...data, here: frozen(here) })).toBe("596.3 -104.99,39.74");
  });

  const latitude = fails("bad-argument", { message: /latitude -104.99 is beyond ±90.*\[longitude, latitude\]/ });
  testCases(
    [
      ["{{distance swapped denver}}", latitude],
      ["{{point swapped}}", latitude],
      ["{{nearest (list swapped) denver}}", latitude],
      ["{{turfLength (list denver swapped)}}", latitude],
      ["{{area (flip (bboxPolygon (list -104.99 1 -100 2)))}}", latitude],
      ["{{squareGrid (list 39 -104.99 40 -100) 10}}", latitude],
      ["{{round (distance (flip swapped) saltLake)}}", "596"],
      ["{{distance '80123' denver}}", fails("bad-argument", { hint: /getZipcode/ })],
      ["{{distance (bboxPolygon box) denver}}", fails("bad-argument", { hint: /centroid/ })],
      ["{{distance miles denver}}", fails("bad-argument", { message: /an object is not a point/ })],
      ["{{distance (list 'x' 1) denver}}", fails("bad-argument", { message: /"x" is not a number/ })],
      ["{{distance nothing denver}}", warns("", "missing-value")],
      ["{{distance gaps.1 denver}}", warns("", "missing-value")],
      ["{{distance (jsonParse '{}') denver}}", warns("", "missing-value")],
      ["{{center none}}", warns("", "missing-value")],
    ],
    data,
  );
});

describe("options", () => {
  testCases(
    [
      ["{{round (distance denver saltLake miles) 1}} {{round (distance denver saltLake units='mi') 1}}", "370.5 370.5"],
      ["{{round (distance denver saltLake miles units='kilometers') 1}}", "596.3"],
      ["{{length (coordAll (circle denver '5' steps='8'))}}", "9"],
      ["{{distance denver saltLake units='mile'}}", fails("bad-argument", { hint: /miles/ })],
      ["{{distance denver saltLake 'miles'}}", fails("bad-argument", { hint: /units=/ })],
      ["{{distance denver saltLake unit='miles'}}", fails("unknown-option", { hint: /units/ })],
    ],
    data,
  );
});

describe("nearest", () => {
  testCases(
    [
      ["{{#each (nearest rows denver)}}{{name}} {{round distance}};{{/each}}", "Denver 0;Boulder 38;Salt Lake 596;"],
      ["{{round (get (nearest rows denver units='miles') 'last.distance') 1}} {{rows.0.distance}}", "370.5 far"],
      ["{{map (nearest (featureCollection rows) saltLake) 'properties.name'}}", "Salt Lake,Boulder,Denver"],
      ["{{map (nearest (list saltLake denver) denver) 'latitude'}}", "39.74,40.76"],
      ["{{map (nearest gaps denver) 'name'}}", warns("Denver", "missing-position")],
      ["{{#each (nearest nothing denver)}}x{{else}}none{{/each}}", "none"],
      ["{{nearest rows nothing}}", warns("", "missing-value")],
    ],
    data,
  );
});

describe("failures", () => {
  testCases(
    [
      [
        "{{turfUnion (list (bboxPolygon box))}}",
        fails("bad-argument", { message: /turfUnion: Turf refused/, line: 1 }),
      ],
      ["{{tin denver}}", fails("bad-argument", { message: "tin: Turf cannot work with these values." })],
      ["{{polygon (list denver saltLake)}}", fails("bad-argument", { hint: /nested/ })],
      ["{{tin rows 'constructor'}}", fails("bad-argument", { message: /a property/ })],
      ["[{{get (dissolve (list (bboxPolygon box)) propertyName='zone') 'features.0.properties.zone'}}]", "[]"],
      ["{{pointGrid box -1}}", fails("bad-argument", { message: /above zero/ })],
      ["{{collectionOf (points rows) 'Polygon'}}", fails("bad-argument", { message: /must be a Polygon/ })],
      ["{{#if (intersect (list (circle denver 1) (circle saltLake 1)))}}y{{else}}n{{/if}}", "n"],
    ],
    data,
  );

  const unbounded = [
    ...["pointGrid", "squareGrid", "triangleGrid", "hexGrid"].map((grid) => `${grid} world 1`),
    "rectangleGrid world 1000 0.001",
    "triangleGrid (list 100 40 100.00000000000003 40.00000000000003) '1e-13'",
    "interpolate rows 0.001",
    "circle denver 1 steps=1000000000",
    "ellipse denver 1 2 steps=1000000000",
    "sector denver 1 0 90 steps=1000000000",
    "lineArc denver 1 0 90 steps=1000000000",
    "buffer denver 1 steps=100000",
    "standardDeviationalEllipse rows steps=1000000000",
    "greatCircle denver saltLake npoints=1000000000",
    "bezierSpline rows resolution=1000000000",
    "lineChunk rows 0.00001",
    "polygonSmooth (bboxPolygon box) iterations=40",
    "shortestPath denver saltLake obstacles=(bboxPolygon box) resolution=0.01",
    "centerMedian rows counter=1000000000",
    "randomPoint 1000000000",
    "randomPolygon 1 num_vertices=1000000000",
    "randomLineString 10000 num_vertices=10000",
    "distanceWeight (randomPoint 5000)",
    "pointsWithinPolygon (pointGrid box 10) (squareGrid box 10)",
    "booleanIntersects (squareGrid box 10) (squareGrid box 11)",
    "nearestPointToLine (pointGrid box 10) (circle denver 1 steps=10000)",
    "booleanValid (circle denver 1 steps=50000)",
    "kinks (circle denver 1 steps=50000)",
    "greatCircle denver saltLake npoints=999000",
    "buffer (randomPoint 20000) 1",
    "voronoi (randomPoint 100000)",
    "clustersDbscan (randomPoint 3000) 5000",
    ...["turfUnion", "intersect", "turfDifference", "dissolve", "mask"].map((name) => `${name} (randomPolygon 2000)`),
  ];
  testCases(
    unbounded.map((call) => [`{{getType (${call})}}`, fails("step-limit")]),
    data,
  );

  test("turfSample repeats with a seed", async () => {
    const draw = (seed) => render("{{coordAll (turfSample (pointGrid box 100) 5)}}", data, { seed });
    expect(await draw(1)).toBe(await draw(1));
    expect(await draw(1)).not.toBe(await draw(2));
  });
});
