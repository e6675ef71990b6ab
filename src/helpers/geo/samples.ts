// Data for the examples.

export const denver = [-104.99, 39.74];
export const boulder = { latitude: 40.01, longitude: -105.27 };
export const box = [-105.5, 39.5, -104.5, 40.5];

export const towns = [
  { name: "Boulder", county: "Boulder", lat: 40.01, lng: -105.27, elevation: 1655 },
  { name: "Golden", county: "Jefferson", lat: 39.76, lng: -105.22, elevation: 1730 },
  { name: "Aurora", county: "Arapahoe", lat: 39.73, lng: -104.83, elevation: 1668 },
  { name: "Longmont", county: "Boulder", lat: 40.17, lng: -105.1, elevation: 1519 },
];

export const route = {
  type: "LineString",
  coordinates: [
    [-105.4, 39.6],
    [-105, 39.8],
    [-104.6, 39.7],
  ],
};
export const creek = {
  type: "LineString",
  coordinates: [
    [-105.2, 39.5],
    [-105.2, 40],
  ],
};
export const park = {
  type: "Polygon",
  coordinates: [
    [
      [-105.3, 39.6],
      [-104.9, 39.6],
      [-104.9, 39.9],
      [-105.3, 39.9],
      [-105.3, 39.6],
    ],
  ],
};
export const lake = {
  type: "Polygon",
  coordinates: [
    [
      [-105, 39.7],
      [-104.7, 39.7],
      [-105, 40],
      [-105, 39.7],
    ],
  ],
};
export const bowtie = {
  type: "Polygon",
  coordinates: [
    [
      [0, 0],
      [2, 0],
      [0, 2],
      [2, 2],
      [0, 0],
    ],
  ],
};
