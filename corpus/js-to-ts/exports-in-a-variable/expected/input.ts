export type Shelf = { name: string; size: number };

const shelves = {
  label: (shelf: Shelf) => shelf.name,
};

shelves.label({ name: "top", size: 1 });

export default shelves;
