/** Glazes, metals and dyes. Every object takes its colours from here. */
export const colors = {
  chalk: '#f8f2e6',
  oat: '#e6d5b8',
  blush: '#dba28b',
  clay: '#c4714b',
  rust: '#9f4b31',
  ochre: '#d6a144',
  sage: '#93a284',
  moss: '#5d6f4f',
  slate: '#74909d',
  indigo: '#3e5268',
  plum: '#7b4f55',
  ink: '#3a3532',
  oak: '#b98a5b',
  brass: '#b8914a',
  light: '#fff3cf',
} as const;
export type Color = keyof typeof colors;

/** Walls and floors: mid-light tints, which neither vanish on a light page nor glare on a dark one. */
export const grounds = {
  sand: { wall: '#e3d2b8', niche: '#ecdfca', floor: '#d3bd9d' },
  rose: { wall: '#e2c3b3', niche: '#ebd3c5', floor: '#d2ab98' },
  sage: { wall: '#c5cbb4', niche: '#d4d8c5', floor: '#afb79c' },
  mist: { wall: '#c3cdcd', niche: '#d3dad8', floor: '#abb8b9' },
  straw: { wall: '#e6cf9f', niche: '#eeddb6', floor: '#d6b981' },
  stone: { wall: '#d4cabe', niche: '#e1d9ce', floor: '#bfb2a3' },
} as const;
export type Ground = keyof typeof grounds;
