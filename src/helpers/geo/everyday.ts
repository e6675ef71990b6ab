// These import their own packages, which load in a fraction of the time that all of Turf takes.

import { bearing } from "@turf/bearing";
import { booleanPointInPolygon } from "@turf/boolean-point-in-polygon";
import { destination } from "@turf/destination";
import { distance } from "@turf/distance";
import { midpoint } from "@turf/midpoint";
import { turfHelper } from "./define.js";
import { boulder, denver, park } from "./samples.js";

export const turfDistance = turfHelper(distance, {
  names: ["distance", "turfDistance"],
  summary: "The distance between two points over the globe; in kilometers unless `units` is given.",
  params: { from: "point", to: "point" },
  options: { units: "units" },
  examples: [
    { template: "{{round (distance denver boulder units='miles') 1}}", data: { boulder, denver }, output: "23.8" },
  ],
});

export const turfBearing = turfHelper(bearing, {
  names: ["bearing", "turfBearing"],
  summary: "The direction from one point to another, in degrees clockwise from north, from -180 to 180.",
  params: { from: "point", to: "point" },
  options: { final: "flag" },
  examples: [{ template: "{{round (bearing denver boulder) 1}}", data: { boulder, denver }, output: "-38.4" }],
});

export const turfDestination = turfHelper(destination, {
  names: ["destination", "turfDestination"],
  summary: "The point at a distance and a bearing from another.",
  params: { from: "point", distance: "number", bearing: "number" },
  options: { units: "units", properties: "properties" },
  examples: [
    {
      template: "{{getCoord (turfTruncate (destination denver 50 90) precision=2)}}",
      data: { denver },
      output: "-104.41,39.74",
    },
  ],
});

export const turfMidpoint = turfHelper(midpoint, {
  names: ["midpoint", "turfMidpoint"],
  summary: "The point halfway between two others.",
  params: { from: "point", to: "point" },
  examples: [
    {
      template: "{{getCoord (turfTruncate (midpoint denver boulder) precision=2)}}",
      data: { boulder, denver },
      output: "-105.13,39.88",
    },
  ],
});

export const turfBooleanPointInPolygon = turfHelper(booleanPointInPolygon, {
  names: ["booleanPointInPolygon", "turfBooleanPointInPolygon"],
  summary: "Whether a point is in a polygon.",
  params: { point: "point", polygon: "shape" },
  options: { ignoreBoundary: "flag" },
  examples: [
    {
      template: "{{#booleanPointInPolygon denver park}}We deliver.{{/booleanPointInPolygon}}",
      data: { denver, park },
      output: "We deliver.",
    },
  ],
});
