import {
  azimuthToBearing,
  bearingToAzimuth,
  convertArea,
  convertLength,
  degreesToRadians,
  lengthToDegrees,
  lengthToRadians,
  radiansToDegrees,
  radiansToLength,
  round,
} from "@turf/helpers";
import { turfHelper } from "./define.js";

export const turfConvertLength = turfHelper(convertLength, {
  names: ["convertLength", "turfConvertLength"],
  summary: "A length in another unit. Both units default to kilometers.",
  params: { length: "number", from: "units?", to: "units?" },
  examples: [{ template: "{{round (convertLength 10 'miles' 'kilometers') 1}}", output: "16.1" }],
});

export const turfConvertArea = turfHelper(convertArea, {
  names: ["convertArea", "turfConvertArea"],
  summary: "An area in another unit; by default from square meters to square kilometers.",
  params: { area: "number", from: "areaUnits?", to: "areaUnits?" },
  examples: [{ template: "{{round (convertArea 2 'hectares' 'acres') 1}}", output: "4.9" }],
});

export const turfLengthToDegrees = turfHelper(lengthToDegrees, {
  names: ["lengthToDegrees", "turfLengthToDegrees"],
  summary: "A length on the globe, in degrees.",
  params: { length: "number", units: "units?" },
  examples: [{ template: "{{round (lengthToDegrees 500 'miles') 1}}", output: "7.2" }],
});

export const turfLengthToRadians = turfHelper(lengthToRadians, {
  names: ["lengthToRadians", "turfLengthToRadians"],
  summary: "A length on the globe, in radians.",
  params: { length: "number", units: "units?" },
  examples: [{ template: "{{round (lengthToRadians 5000 'miles') 1}}", output: "1.3" }],
});

export const turfRadiansToLength = turfHelper(radiansToLength, {
  names: ["radiansToLength", "turfRadiansToLength"],
  summary: "An arc of the globe, as a length.",
  params: { radians: "number", units: "units?" },
  examples: [{ template: "{{round (radiansToLength 0.1 'miles') 1}}", output: "395.9" }],
});

export const turfDegreesToRadians = turfHelper(degreesToRadians, {
  names: ["degreesToRadians", "turfDegreesToRadians"],
  summary: "An angle in radians.",
  params: { degrees: "number" },
  examples: [{ template: "{{round (degreesToRadians 180) 1}}", output: "3.1" }],
});

export const turfRadiansToDegrees = turfHelper(radiansToDegrees, {
  names: ["radiansToDegrees", "turfRadiansToDegrees"],
  summary: "An angle in degrees.",
  params: { radians: "number" },
  examples: [{ template: "{{round (radiansToDegrees 1) 1}}", output: "57.3" }],
});

export const turfBearingToAzimuth = turfHelper(bearingToAzimuth, {
  names: ["bearingToAzimuth", "turfBearingToAzimuth"],
  summary: "A direction as an angle from 0 to 360.",
  params: { bearing: "number" },
  examples: [{ template: "{{bearingToAzimuth -90}}", output: "270" }],
});

export const turfAzimuthToBearing = turfHelper(azimuthToBearing, {
  names: ["azimuthToBearing", "turfAzimuthToBearing"],
  summary: "A direction as an angle from -180 to 180.",
  params: { azimuth: "number" },
  examples: [{ template: "{{azimuthToBearing 270}}", output: "-90" }],
});

export const turfRound = turfHelper(round, {
  names: ["turfRound"],
  summary: "A number rounded by Turf's rule, in which halves go up.",
  params: { number: "number", places: "count?" },
  examples: [{ template: "{{turfRound 24.36 1}}", output: "24.4" }],
});
