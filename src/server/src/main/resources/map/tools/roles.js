/** The kinds of point that tools take from the map. */
import { BAD, GOOD, INK, category } from "./palette.js";

const MANY = 50;

/** @type {(input: string, noun: string, sign: string, colour: string) => Role} */
export const single = (input, noun, sign, colour) => ({
  input,
  noun,
  least: 1,
  most: 1,
  sign: () => sign,
  colour: () => colour,
});

/** @type {(input: string, noun: string, least?: number) => Role} */
export const several = (input, noun, least = 1) => ({
  input,
  noun,
  least,
  most: MANY,
  sign: (index) => String(index + 1),
  colour: least > 0 ? category : () => INK,
});

export const START = single("sources", "start", "A", GOOD);
export const END = single("targets", "destination", "B", BAD);

/** What a status calls the ends of a trip. */
export const ENDS = { source: START.noun, target: END.noun, via: "stop" };
