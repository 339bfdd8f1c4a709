const FIRST_NAMES = "Ada Bea Cal Dot Eli Fay Gus Hal Ivy Jon".split(" ");

export function nameOf(index) {
  const letter = (place) => String.fromCharCode(97 + (Math.floor(index / place) % 26));
  return `${FIRST_NAMES[index % 10]} ${letter(10).toUpperCase()}${letter(260)}ley`;
}

/** Cells as a spreadsheet copies them. With `friends`, the lowest cost is too hard to prove. */
export function roster(people, friends = false) {
  const rows = Array.from({ length: people }, (_, i) => [
    nameOf(i),
    i % 2 ? "M" : "F",
    40 + ((i * 37) % 60),
    i % 5 === 0 ? nameOf((i + 7) % people) : "",
    friends ? [(i * i + 1) % people, (i * 31 + 11) % people].map(nameOf).join("; ") : "",
  ]);
  return [["Name", "Gender", "Score", "Keep apart from", "Friends"], ...rows].map((row) => row.join("\t")).join("\n");
}
