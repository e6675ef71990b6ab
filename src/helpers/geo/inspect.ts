import {
  applyFilter,
  cloneProperties,
  collectionOf,
  containsNumber,
  coordAll,
  featureOf,
  filterProperties,
  findPoint,
  findSegment,
  geojsonType,
  getCoord,
  getCoords,
  getGeom,
  getType,
  isNumber,
  isObject,
  propertiesContainsFilter,
  validateBBox,
  validateId,
} from "@turf/turf";
import { turfHelper } from "./define.js";
import { boulder, box, denver, park, route, towns } from "./samples.js";

// Turf's checks return nothing, which would print as a missing value.
function passed(_nothing: unknown): string {
  return "";
}

const checkType = (shape: never, type: string, name = "the template") => passed(geojsonType(shape, type, name));
const checkFeature = (shape: never, type: string, name = "the template") => passed(featureOf(shape, type, name));
const checkCollection = (shape: never, type: string, name = "the template") => passed(collectionOf(shape, type, name));
const checkBox = (box: unknown) => passed(validateBBox(box));
const checkId = (id: unknown) => passed(validateId(id));

export const turfGetCoord = turfHelper(getCoord, {
  names: ["getCoord", "turfGetCoord"],
  summary: "A point's position: longitude, then latitude.",
  params: { point: "anyShapeOrCoordinates" },
  examples: [{ template: "{{getCoord boulder}}", data: { boulder }, output: "-105.27,40.01" }],
});

export const turfGetCoords = turfHelper(getCoords, {
  names: ["getCoords", "turfGetCoords"],
  summary: "The coordinates of a geometry or a Feature.",
  params: { shape: "anyShapeOrCoordinates" },
  examples: [{ template: "{{last (getCoords route)}}", data: { route }, output: "-104.6,39.7" }],
});

export const turfCoordAll = turfHelper(coordAll, {
  names: ["coordAll", "turfCoordAll"],
  summary: "Every position of a shape, in one list.",
  params: { shape: "anyShape" },
  examples: [{ template: "{{length (coordAll park)}}", data: { park }, output: "5" }],
});

export const turfGetGeom = turfHelper(getGeom, {
  names: ["getGeom", "turfGetGeom"],
  summary: "A Feature's geometry.",
  params: { shape: "anyShape" },
  examples: [{ template: "{{keys (getGeom (point denver))}}", data: { denver }, output: "type,coordinates" }],
});

export const turfGetType = turfHelper(getType, {
  names: ["getType", "turfGetType"],
  summary: "The type of a geometry, of a Feature's geometry, or of a collection.",
  params: { shape: "anyShape" },
  examples: [{ template: "{{getType route}}", data: { route }, output: "LineString" }],
});

export const turfFindPoint = turfHelper(findPoint, {
  names: ["findPoint", "turfFindPoint"],
  summary: "The Point at an index of a shape. A negative index counts from the end.",
  params: { shape: "shape" },
  options: {
    featureIndex: "integer",
    multiFeatureIndex: "integer",
    geometryIndex: "integer",
    coordIndex: "integer",
    properties: "properties",
    bbox: "box",
    id: "json",
  },
  examples: [{ template: "{{getCoord (findPoint route coordIndex=-1)}}", data: { route }, output: "-104.6,39.7" }],
});

export const turfFindSegment = turfHelper(findSegment, {
  names: ["findSegment", "turfFindSegment"],
  summary: "The straight piece at an index of a shape.",
  params: { shape: "shape" },
  options: {
    featureIndex: "integer",
    multiFeatureIndex: "integer",
    geometryIndex: "integer",
    segmentIndex: "integer",
    properties: "properties",
    bbox: "box",
    id: "json",
  },
  examples: [
    { template: "{{getCoords (findSegment route segmentIndex=1)}}", data: { route }, output: "-105,39.8,-104.6,39.7" },
  ],
});

export const turfCloneProperties = turfHelper(cloneProperties, {
  names: ["cloneProperties", "turfCloneProperties"],
  summary: "A copy of an object of properties.",
  params: { properties: "properties" },
  examples: [{ template: "{{get (cloneProperties towns.0) 'name'}}", data: { towns }, output: "Boulder" }],
});

export const turfFilterProperties = turfHelper(filterProperties, {
  names: ["filterProperties", "turfFilterProperties"],
  summary: "The properties with only the keys in a list.",
  params: { properties: "properties", keys: "json" },
  examples: [
    { template: "{{keys (filterProperties towns.0 (list 'name' 'county'))}}", data: { towns }, output: "name,county" },
  ],
});

export const turfApplyFilter = turfHelper(applyFilter, {
  names: ["applyFilter", "turfApplyFilter"],
  summary: "Whether properties have a name, match an object, or pass a list of those.",
  params: { properties: "properties", filter: "json" },
  examples: [{ template: "{{applyFilter towns.0 'county'}}", data: { towns }, output: "true" }],
});

export const turfPropertiesContainsFilter = turfHelper(propertiesContainsFilter, {
  names: ["propertiesContainsFilter", "turfPropertiesContainsFilter"],
  summary: "Whether properties have all the values of an object.",
  params: { properties: "properties", filter: "properties" },
  examples: [
    { template: "{{propertiesContainsFilter towns.3 (pick towns.0 'county')}}", data: { towns }, output: "true" },
  ],
});

export const turfIsNumber = turfHelper(isNumber, {
  names: ["turfIsNumber"],
  summary: "Whether Turf takes a value for a number.",
  params: { value: "json" },
  examples: [{ template: "{{turfIsNumber '12'}}", output: "true" }],
});

export const turfIsObject = turfHelper(isObject, {
  names: ["isObject", "turfIsObject"],
  summary: "Whether a value is an object and not a list.",
  params: { value: "json" },
  examples: [{ template: "{{isObject boulder}}", data: { boulder }, output: "true" }],
});

export const turfContainsNumber = turfHelper(containsNumber, {
  names: ["containsNumber", "turfContainsNumber"],
  summary: "True, or fails the render unless the coordinates start with two numbers.",
  params: { coordinates: "json" },
  examples: [{ template: "{{containsNumber route.coordinates}}", data: { route }, output: "true" }],
});

export const turfGeojsonType = turfHelper(checkType, {
  names: ["geojsonType", "turfGeojsonType"],
  summary: "Prints nothing, or fails the render unless GeoJSON has this type.",
  params: { shape: "json", type: "text", name: "text?" },
  examples: [{ template: "{{geojsonType park 'Polygon'}}ok", data: { park }, output: "ok" }],
});

export const turfFeatureOf = turfHelper(checkFeature, {
  names: ["featureOf", "turfFeatureOf"],
  summary: "Prints nothing, or fails the render unless a Feature's geometry has this type.",
  params: { feature: "json", type: "text", name: "text?" },
  examples: [{ template: "{{featureOf (point denver) 'Point'}}ok", data: { denver }, output: "ok" }],
});

export const turfCollectionOf = turfHelper(checkCollection, {
  names: ["collectionOf", "turfCollectionOf"],
  summary: "Prints nothing, or fails the render unless every Feature's geometry has this type.",
  params: { features: "json", type: "text", name: "text?" },
  examples: [{ template: "{{collectionOf (points towns) 'Point'}}ok", data: { towns }, output: "ok" }],
});

export const turfValidateBBox = turfHelper(checkBox, {
  names: ["validateBBox", "turfValidateBBox"],
  summary: "Prints nothing, or fails the render unless a box has 4 or 6 numbers.",
  params: { box: "json" },
  examples: [{ template: "{{validateBBox box}}ok", data: { box }, output: "ok" }],
});

export const turfValidateId = turfHelper(checkId, {
  names: ["validateId", "turfValidateId"],
  summary: "Prints nothing, or fails the render unless an id is a number or a text.",
  params: { id: "json" },
  examples: [{ template: "{{validateId 'store-1'}}ok", output: "ok" }],
});
