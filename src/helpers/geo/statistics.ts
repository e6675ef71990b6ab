import {
  clustersDbscan,
  clustersKmeans,
  createBins,
  directionalMean,
  distanceWeight,
  getCluster,
  moranIndex,
  nearestNeighborAnalysis,
  quadratAnalysis,
  standardDeviationalEllipse,
} from "@turf/turf";
import type { HelperCall } from "../../runtime/helper.js";
import { drawn } from "../collections/chance.js";
import type { Shape } from "./costs.js";
import { curveCost, dbscanCost, featureCount, quadratCost, selfPairsCost, sizeOf } from "./costs.js";
import { turfHelper } from "./define.js";
import { creek, route, towns } from "./samples.js";

const matrixCost = (features: Shape) => featureCount(features) ** 2;

function kmeansCost(points: Shape, { numberOfClusters }: { numberOfClusters?: number }): number {
  const count = sizeOf(points);
  return count * Math.min(numberOfClusters ?? Math.sqrt(count / 2), count);
}

// Turf's own would draw from Math.random.
function drawFeatures(shape: Shape, count: number, call: HelperCall) {
  if (shape.type !== "FeatureCollection") throw new Error("the features must be a list or a FeatureCollection.");
  return { type: shape.type, features: drawn(shape.features, count, call) };
}

export const turfClustersKmeans = turfHelper(clustersKmeans, {
  names: ["clustersKmeans", "turfClustersKmeans"],
  summary: "The points, each with the number of its `cluster`, for a given number of clusters.",
  params: { points: "shape" },
  options: { numberOfClusters: "steps", mutate: "flag" },
  cost: kmeansCost,
  examples: [
    {
      template: "{{map (get (clustersKmeans towns numberOfClusters=2) 'features') 'properties.cluster'}}",
      data: { towns },
      output: "0,1,1,0",
    },
  ],
});

export const turfClustersDbscan = turfHelper(clustersDbscan, {
  names: ["clustersDbscan", "turfClustersDbscan"],
  summary: "The points, with a `cluster` for those that lie close together.",
  params: { points: "shape", distance: "number" },
  options: { units: "units", minPoints: "steps", mutate: "flag" },
  cost: dbscanCost,
  examples: [
    {
      template: "{{map (get (clustersDbscan towns 25 minPoints=2) 'features') 'properties.dbscan'}}",
      data: { towns },
      output: "core,noise,noise,core",
    },
  ],
});

export const turfGetCluster = turfHelper(getCluster, {
  names: ["getCluster", "turfGetCluster"],
  summary: "The features whose properties match a name, an object or a list of those.",
  params: { features: "shape", filter: "json" },
  examples: [
    { template: "{{get (getCluster towns (pick towns.0 'county')) 'features.length'}}", data: { towns }, output: "2" },
  ],
});

export const turfCreateBins = turfHelper(createBins, {
  names: ["createBins", "turfCreateBins"],
  summary: "For each value of a property, the indexes of the features that have it.",
  params: { features: "shape", property: "property" },
  examples: [{ template: "{{get (createBins towns 'county') 'Boulder'}}", data: { towns }, output: "0,3" }],
});

export const turfSample = turfHelper(drawFeatures, {
  names: ["turfSample"],
  summary: "Some of the features at random, which the `seed` option fixes.",
  params: { features: "shape", count: "count" },
  takesCall: true,
  examples: [
    { template: "{{get (turfSample towns 2) 'features.length'}}", data: { towns }, options: { seed: 1 }, output: "2" },
  ],
});

export const turfDirectionalMean = turfHelper(directionalMean, {
  names: ["directionalMean", "turfDirectionalMean"],
  summary: "The mean direction and length of lines, in the properties of a line.",
  params: { lines: "shape" },
  options: { planar: "flag", segment: "flag" },
  examples: [
    {
      template: "{{round (get (directionalMean (list route creek)) 'properties.bearingAngle') 1}}",
      data: { creek, route },
      output: "40.3",
    },
  ],
});

export const turfDistanceWeight = turfHelper(distanceWeight, {
  names: ["distanceWeight", "turfDistanceWeight"],
  summary: "For each pair of features, a weight that falls with their distance.",
  params: { features: "shape" },
  options: { threshold: "number", p: "number", binary: "flag", alpha: "number", standardization: "flag" },
  cost: matrixCost,
  examples: [{ template: "{{round (get (distanceWeight towns) '0.1') 1}}", data: { towns }, output: "3.9" }],
});

export const turfMoranIndex = turfHelper(moranIndex, {
  names: ["moranIndex", "turfMoranIndex"],
  summary: "How far near features are alike in the property `inputField`.",
  params: { features: "shape" },
  options: {
    inputField: "property",
    threshold: "number",
    p: "number",
    binary: "flag",
    alpha: "number",
    standardization: "flag",
  },
  cost: matrixCost,
  examples: [
    {
      template: "{{round (get (moranIndex towns inputField='elevation') 'moranIndex') 1}}",
      data: { towns },
      output: "-0.3",
    },
  ],
});

export const turfNearestNeighborAnalysis = turfHelper(nearestNeighborAnalysis, {
  names: ["nearestNeighborAnalysis", "turfNearestNeighborAnalysis"],
  summary: "Whether features are clustered or spread, by each one's nearest neighbour.",
  params: { features: "shape" },
  options: { studyArea: "shape", units: "units", properties: "properties" },
  cost: selfPairsCost,
  examples: [
    {
      template:
        "{{round (get (nearestNeighborAnalysis towns) 'properties.nearestNeighborAnalysis.nearestNeighborIndex') 1}}",
      data: { towns },
      output: "2.5",
    },
  ],
});

export const turfQuadratAnalysis = turfHelper(quadratAnalysis, {
  names: ["quadratAnalysis", "turfQuadratAnalysis"],
  summary: "Whether points are spread at random, by counting them in squares.",
  params: { points: "shape" },
  options: { studyBbox: "box", confidenceLevel: "number" },
  cost: quadratCost,
  examples: [{ template: "{{get (quadratAnalysis towns) 'isRandom'}}", data: { towns }, output: "true" }],
});

export const turfStandardDeviationalEllipse = turfHelper(standardDeviationalEllipse, {
  names: ["standardDeviationalEllipse", "turfStandardDeviationalEllipse"],
  summary: "An ellipse that shows how points are spread.",
  params: { points: "shape" },
  options: { weight: "property", steps: "steps", properties: "properties" },
  cost: curveCost,
  examples: [
    {
      template: "{{round (convertArea (area (standardDeviationalEllipse towns)))}} km²",
      data: { towns },
      output: "2220 km²",
    },
  ],
});
