import { deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { MOST_PACKED_BYTES, pack } from "../../../core/certificates/packing.js";
import { Random } from "../../../core/random.js";
import { unpack } from "../../../src/verify/unpacking.js";

function readAll(text) {
  const integers = [];
  for (const reader = unpack(text); !reader.isAtEnd;) integers.push(reader.next());
  return integers;
}

const fromBytes = (bytes) => deflateRawSync(Buffer.from(bytes), { level: 1 }).toString("base64");

test("integers of any sign and size come back as they went in", () => {
  const integer = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.integer({ min: 1 - 2 ** 52, max: 2 ** 52 - 1 }));
  const roundTrip = (integers) => void expect(readAll(pack(integers))).toEqual(integers);
  fc.assert(fc.property(fc.array(integer), roundTrip), { seed: 1, numRuns: 50 });
});

test("a list of many chunks comes back whole", () => {
  const random = new Random("packing");
  const integers = Array.from({ length: 200_000 }, (_, i) => (i % 50_000 < 20_000 ? 7 : random.below(100_000) - 500));
  expect(readAll(pack(integers)).join()).toBe(integers.join());
});

test("the format is the documented one", () => {
  expect(readAll(fromBytes([0, 1, 2, 0xd8, 0x04]))).toEqual([0, -1, 1, 300]);
});

test("data that was stored without compression is read", () => {
  expect(readAll(deflateRawSync(Buffer.alloc(200_000), { level: 0 }).toString("base64"))).toHaveLength(200_000);
});

test("only exact integers are packed", () => {
  for (const value of [0.5, NaN, 2 ** 52]) expect(() => pack([value])).toThrow("cannot pack");
});

test.each([
  ["is damaged", "not base64!"],
  ["is damaged", pack(Array.from({ length: 999 }, (_, i) => i * i)).slice(0, 400)],
  ["is damaged", Buffer.concat([deflateRawSync("ab"), Buffer.alloc(200_000)]).toString("base64")],
  ["ends too soon", fromBytes([0x80])],
  ["too large", fromBytes(Array(9).fill(0xff))],
  ["too large", fromBytes([...Array(7).fill(0xff), 0x7f])],
  ["is not text", 5],
])("bad data is refused: %s", (cause, text) => {
  expect(() => readAll(text)).toThrow(cause);
});

test("data that inflates beyond the limit is refused", () => {
  const longest = Buffer.from([...Array(7).fill(0x80), 0]);
  const reader = unpack(fromBytes(Buffer.alloc(MOST_PACKED_BYTES + 8, longest)));
  expect(() => {
    for (;;) reader.next();
  }).toThrow("longer than the limit of 128 MiB");
});
