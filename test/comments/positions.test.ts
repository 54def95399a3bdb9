import fc from "fast-check";
import { expect, test } from "vitest";
import { Positions } from "../../src/comments/positions.js";
import { fuzzing } from "../support/arbitraries.js";

test("lines and columns agree with splitting the text", () => {
  // 0x0b differs from LF by one bit, and "Ŋ" holds the byte 0x8a.
  const piece = fc.string({ unit: fc.constantFrom("\n", "\v", "\t", "a", "Ŋ", "😀"), maxLength: 20 });
  const property = fc.property(fc.array(piece), (pieces) => {
    const positions = new Positions(Buffer.from(pieces.join("")));
    let before = "";
    for (const text of pieces) {
      before += text;
      const lines = before.split("\n");
      expect(positions.at(Buffer.byteLength(before))).toEqual({
        line: lines.length,
        column: [...lines.at(-1)].length + 1,
      });
    }
  });
  fc.assert(property, fuzzing(200));
});
