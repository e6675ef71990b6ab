// Data for the examples.

export const teas = ["mint", "chai", "sencha", "rooibos"];

export const stores = [
  { name: "Oak", city: "Denver", open: true, staff: "12" },
  { name: "Elm", city: "Boulder", open: false, staff: "9" },
  { name: "Ash", city: "Denver", open: true, staff: "30" },
];

export const store = { name: "Oak", address: { city: "Denver", zip: "80123" }, open: true };
